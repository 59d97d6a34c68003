"""Rebuilds the solved documents of this folder. Use the oldest FreeCAD that is supported:

scripts/run-in-freecad --script samples/build.py [NAME ...]
"""

import runpy
import sys
from pathlib import Path

import FreeCAD

from freecad.strutwork import api
from freecad.strutwork.document import tree
from freecad.strutwork.views import pointing, redraw

FOLDER = Path(__file__).resolve().parent

for path in [FOLDER / f"{name}.json" for name in sys.argv[1:]] or sorted(FOLDER.glob("*.json")):
    if (macro := path.with_suffix(".py")).exists():
        structure = runpy.run_path(str(macro))["structure"]
    else:
        structure = api.import_model(path, FreeCAD.newDocument())
    results = [api.run(analysis) for analysis in tree.children(structure, "Analysis")]
    assert all(each.Status == "completed" for each in results), [each.Verdict for each in results]
    redraw.show_alone(results[0])
    pointing.look_at(structure)
    document, target = structure.Document, path.with_suffix(".FCStd")
    document.License = document.LicenseURL = ""
    target.unlink(missing_ok=True)
    document.saveAs(str(target))
    FreeCAD.closeDocument(document.Name)
    print(f"{target.name}: {target.stat().st_size / 1000:.0f} kB")
