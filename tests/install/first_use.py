"""Runs in a FreeCAD that has the add-on installed, and writes what it finds to a JSON file."""

import json
import sys
import tempfile
from importlib.util import find_spec
from pathlib import Path

import FreeCAD
import FreeCADGui

from support import gui


def hide_scipy():
    """Puts a folder with everything else in the place of the one that holds scipy."""
    packages = Path(find_spec("scipy").origin).parents[1]
    others = Path(tempfile.mkdtemp())
    for path in packages.iterdir():
        if path.name != "scipy":
            (others / path.name).symlink_to(path)
    sys.path[:] = [str(others) if Path(entry) == packages else entry for entry in sys.path]


def open_workbench():
    FreeCADGui.activateWorkbench("StrutworkWorkbench")
    gui.settle()
    return {"commands": [name for name in FreeCADGui.listCommands() if name.startswith("Strutwork_")]}


def press_samples():
    from support.driving import press

    listing = press("Samples").form.list
    gui.wait_until(listing.isVisible, 10)  # FreeCAD 1.1 slides its task panel in after a delay
    in_sight = listing.count()
    gui.close_documents()
    return {"samples_in_sight": in_sight}


def run_portal(path):
    import strutwork
    import strutwork_panels
    from freecad.strutwork import api
    from freecad.strutwork.document import tree
    from freecad.strutwork.objects import result
    from freecad.strutwork.scene.overlay import Overlay
    from freecad.strutwork.tasks.result import show_results
    from freecad.strutwork.views import pointing

    document = FreeCAD.newDocument()
    structure = api.import_model(path, document)
    solved = api.run(next(each for each in tree.children(structure, "Analysis") if each.Type == "collapse"))
    pointing.look_at(structure)
    show_results(solved)
    gui.settle(0.2)
    return {
        "load_factor": result.result_of(solved).to_dict()["load_factor"],
        "hinge_labels": sorted(each.text for each in Overlay.of(document).placed if each.text in "123"),
        "origins": [module.__file__ for module in (strutwork, strutwork_panels, api)],
    }


report, task = sys.argv[1:]
seen = {"numpy_at_start": "numpy" in sys.modules}
seen["read_at_start"] = [module.__file__ for name, module in sys.modules.items() if "strutwork" in name]
if task.startswith("--"):
    if task == "--without-scipy":
        hide_scipy()
    else:
        sys.version_info = (3, 10, 12)
    seen |= open_workbench()
    seen["advice"] = FreeCADGui.Command.get("Strutwork_Requirements").getInfo()["toolTip"]
else:
    seen |= open_workbench() | press_samples() | run_portal(task)
Path(report).write_text(json.dumps(seen))
