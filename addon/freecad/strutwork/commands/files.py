"""The commands that bring a model in or take one out, and the preferences."""

from pathlib import Path

import FreeCAD
import FreeCADGui

import strutwork
from freecad.strutwork import api
from freecad.strutwork.commands import needs
from freecad.strutwork.commands.base import Command, ask_for_file, no_open_panel
from freecad.strutwork.document.transactions import undo_step
from freecad.strutwork.exchange.files import kinds_of, read_for_lines, record_warnings, structure_from
from freecad.strutwork.tasks.base import Task
from freecad.strutwork.tasks.exchange_notes import ExchangeNotesTask
from freecad.strutwork.tasks.model_check import ModelCheckTask
from freecad.strutwork.tasks.samples import SamplesTask, sample_files
from freecad.strutwork.views import pointing
from strutwork_panels.qt import QtWidgets, tr

_FIRST_VIEW_MM = 12_000.0


def _some_samples() -> str | None:
    return None if sample_files() else tr("This installation has no samples folder.")


def _model_files() -> str:
    kinds = {
        tr("All models"): "*.json *.toml *.xlsx *.ifc",
        tr("Model files"): "*.json *.toml",
        tr("SAF workbooks"): "*.xlsx",
        tr("IFC analysis models"): "*.ifc",
    }
    return ";;".join(f"{name} ({patterns})" for name, patterns in kinds.items())


def _import() -> None:
    path, _ = QtWidgets.QFileDialog.getOpenFileName(
        FreeCADGui.getMainWindow(), tr("Import a model"), "", _model_files()
    )
    if not path:
        return
    imported = read_for_lines(path)
    if Task.current:
        Task.current.give_way()
    document = FreeCAD.ActiveDocument or FreeCAD.newDocument(Path(path).stem)
    with undo_step(tr("Import a model")):
        structure = needs.work_on(structure_from(imported, document))
    FreeCADGui.getDocument(document.Name).toggleTreeItem(structure, 2)
    pointing.look_at(structure)
    if notes := [*record_warnings(imported.model), *map(str, imported.notes)]:
        verdict = (
            tr("The file is imported, but not all of it as it was.")
            if imported.notes
            else tr("The file is imported, with numbers from another file.")
        )
        ExchangeNotesTask(document, tr("Import a model"), "import-model", verdict, notes)


def _export() -> None:
    structure = needs.needed_structure()
    try:
        model = api.export_model(structure)
    except api.NotReady as error:
        ModelCheckTask(structure, error.findings)
        return
    path = ask_for_file(structure, tr("Export the model"), ("json", "toml", "xlsx", "ifc"))
    if path and (notes := strutwork.export_file(model, path, kinds_of(structure))):
        verdict = tr("The file is written. Pass these notes on with it.")
        ExchangeNotesTask(structure.Document, tr("Export the model"), "export-model", verdict, notes)


def _new_sketch() -> None:
    """Upright, so that up in the sketch is up in the document."""
    if Task.current:
        Task.current.give_way()
    document = FreeCAD.ActiveDocument or FreeCAD.newDocument()
    with undo_step(tr("New sketch")):
        sketch = document.addObject("Sketcher::SketchObject", "Sketch")
        sketch.Placement.Rotation = FreeCAD.Rotation(FreeCAD.Vector(1, 0, 0), 90)
        document.recompute()
    FreeCADGui.getDocument(document.Name).setEdit(sketch)
    camera = FreeCADGui.getDocument(document.Name).ActiveView.getCameraNode()
    if hasattr(camera, "height"):
        camera.height = _FIRST_VIEW_MM


COMMANDS = [
    Command(
        "Samples",
        "samples",
        tr("Samples"),
        tr("Opens a solved example."),
        SamplesTask,
        (no_open_panel, _some_samples),
    ),
    Command(
        "NewSketch",
        "new-sketch",
        tr("New sketch"),
        tr("Starts an upright sketch, at the scale of a building, to draw the lines of a frame in."),
        _new_sketch,
        (no_open_panel,),
    ),
    Command(
        "ImportModel",
        "import-model",
        tr("Import a model") + "…",
        tr("Turns a model file, a SAF workbook or an IFC analysis model into a structure."),
        _import,
        (no_open_panel,),
    ),
    Command(
        "ExportModel",
        "export-model",
        tr("Export the model") + "…",
        tr("Writes the structure as a model file, or as SAF (.xlsx) or IFC for another program."),
        _export,
        needs.TO_EDIT,
    ),
    Command(
        "Preferences",
        "preferences",
        tr("Preferences") + "…",
        tr("Sets the units, the size of symbols, and what new structures start with."),
        lambda: FreeCADGui.showPreferences("Strutwork"),
    ),
]
