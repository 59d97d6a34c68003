"""Opening a document reads no other file and runs nothing; a saved one tells nothing of the user's files."""

import json
import re
import shutil
import sys
import zipfile
from pathlib import Path

import FreeCAD
import FreeCADGui
import pytest

from freecad.strutwork import api, running
from freecad.strutwork.drawing import pages
from freecad.strutwork.drawing.making import make_drawing
from strutwork_panels.qt import QtCore, QtWidgets
from support import gui
from support.driving import press_and_choose
from support.forgeries import described, rezipped, shaken_by, swollen
from support.models import beam
from support.sketches import V, blocking, drag, line, reopened, steel_frame, where

_opened = []
sys.addaudithook(
    lambda event, given: event == "open" and "private" in str(given[0]) and _opened.append(given)
)


@pytest.fixture
def private(tmp_path):
    """A file of the user's. Whenever Python opens it, that is noted."""
    path = tmp_path / "private.csv"
    path.write_text("0 0\n0.01 4321\n0.02 0\n")
    _opened.clear()
    return path


@pytest.fixture
def structure(document):
    _, structure = steel_frame(document, self_weight=True)
    api.run(api.make_analysis(structure))
    return structure


def received(document, folder, changes=None):
    path = folder / "received.FCStd"
    document.saveAs(str(path))
    FreeCAD.closeDocument(document.Name)
    path.write_bytes(rezipped(path.read_bytes(), changes or {}))
    document = FreeCAD.openDocument(str(path))
    gui.settle(0.1)
    return document


def saved_text(document, folder):
    document.saveAs(str(folder / "sent.FCStd"))
    with zipfile.ZipFile(folder / "sent.FCStd") as archive:
        return "".join(archive.read(name).decode("latin-1") for name in archive.namelist())


def test_options_cannot_turn_a_live_analysis_into_one_that_reads(structure, private, tmp_path):
    analysis = structure.Document.Analysis
    analysis.Options, analysis.Live = json.dumps(shaken_by(private)), True
    document = received(structure.Document, tmp_path)
    assert "type" not in api.options_of(document.Analysis)
    assert not _opened


def test_a_stored_result_cannot_read_a_file(structure, private, tmp_path):
    def reading(content):
        return described(content, lambda it: it["model"].update(analyses={"it": shaken_by(private)}))

    document = received(structure.Document, tmp_path, {".strutwork": reading})
    assert api.result_of(document.Result) is None
    assert not _opened


def test_a_result_cannot_name_a_file_as_its_data(structure, private, tmp_path):
    obj = structure.Document.Result
    obj.removeProperty("Data")
    obj.addProperty("App::PropertyString", "Data").Data = str(private)
    assert api.result_of(received(structure.Document, tmp_path).Result) is None
    assert not _opened


def test_a_swollen_result_is_left_packed_and_can_be_run_again(structure, tmp_path):
    document = received(structure.Document, tmp_path, {".strutwork": swollen})
    assert Path(document.FileName).stat().st_size < 20_000
    assert api.result_of(document.Result) is None
    assert api.result_of(api.run(document.Analysis)).status == "completed"


@pytest.mark.parametrize("module", ["samples.portal", "samples.build", "scripts.demo_window"])
def test_a_script_named_as_a_proxy_is_not_run(structure, module, tmp_path):
    def naming(text):
        return text.replace(b"freecad.strutwork.objects.support", module.encode())

    document = received(structure.Document, tmp_path, {"Document.xml": naming})
    gui.take_errors()
    assert list(FreeCAD.listDocuments()) == [document.Name]
    assert module not in sys.modules


def test_a_macros_record_is_kept_as_numbers(structure, private, tmp_path):
    analysis = api.make_analysis(structure, "dynamic")
    api.set_options(analysis, shaken_by(private))
    assert api.options_of(analysis)["ground"]["function"]["points"][1] == [0.01, 4321]
    assert api.result_of(api.run(analysis)).status == "completed"
    assert "private" not in saved_text(structure.Document, tmp_path)


def test_a_recovery_file_written_during_a_sketch_edit_keeps_the_loads_places(structure, tmp_path):
    document, sketch = structure.Document, structure.Sources[0]
    load = api.make_load(structure, "M3", qx=1)
    document.recompute()
    FreeCADGui.ActiveDocument.setEdit(sketch)
    for edit in (
        lambda: sketch.delGeometry(1),
        lambda: drag(sketch, 1, 1, V(3500, 2500)),
        lambda: sketch.addGeometry(line((0, 2000), (3500, 2500))),
    ):
        document.openTransaction("Edit")
        edit()
        sketch.solve()
        document.commitTransaction()
        gui.settle()
    assert where(load) == [(3000, 0, 3500, 2500)]

    # While automatic saving is off, the number of each document's timer is zero.
    for each in QtWidgets.QApplication.instance().findChildren(QtCore.QObject):
        if each.metaObject().className() == "Gui::AutoSaver":
            QtCore.QCoreApplication.sendEvent(each, QtCore.QTimerEvent(0))
    written = Path(document.TransientDir) / "fc_recovery_file.fcstd"
    gui.wait_until(lambda: zipfile.is_zipfile(written), 10)
    copy, name = shutil.copy(written, tmp_path / "recovered.FCStd"), load.Name
    gui.close_documents()
    recovered = FreeCAD.openDocument(str(copy))
    # FreeCAD 1 says this of every sketch in a recovery file.
    assert all("InternalShape" in each for each in gui.take_errors().splitlines())
    recovered.recompute()
    assert where(recovered.getObject(name)) == [(3000, 0, 3500, 2500)]


def test_a_record_named_by_a_document_is_not_read_for_a_run_or_a_panel(structure, private, tmp_path):
    analysis = structure.Document.Analysis
    analysis.Type, analysis.Options = "dynamic", json.dumps(shaken_by(private))
    document = received(structure.Document, tmp_path)
    api.set_options(document.Analysis, api.options_of(document.Analysis))
    assert "may read no other file" in blocking(document.Structure, document.Analysis)[0].text
    assert not _opened


def test_a_live_analysis_waits_for_the_first_edit(structure, tmp_path):
    api.make_load(structure, "N2", fx=1)
    structure.Document.Analysis.Live = True
    document = received(structure.Document, tmp_path, {"Document.xml": _with_another_fingerprint})
    gui.settle(0.3)
    assert running.job_of(document.Analysis) is None
    assert api.is_out_of_date(document.Result)
    api.make_load(document.Structure, "N2", fx=2)
    gui.wait_until(lambda: not api.is_out_of_date(document.Result), 10)


def _with_another_fingerprint(text):
    return re.sub(rb"(fingerprint&quot;: &quot;)\w", rb"\1x", text)


def test_a_drawing_holds_no_path_from_the_users_home(structure, tmp_path):
    make_drawing(structure)
    document = reopened(structure.Document, tmp_path)
    pages.share_title_block(document.Drawing, {"Title": "Sent away"})
    template = pages.pages_of(document.Drawing)[0].Template
    assert template.EditableTexts["Title"] == "Sent away"
    assert template.EditableTexts["Sheet"] == "1 / 1"
    assert template.Width.Value == 420
    assert str(Path.home()) not in saved_text(document, tmp_path)


def test_an_import_names_the_folder_of_an_outside_record_and_does_not_keep_it(document, private, tmp_path):
    (tmp_path / "received").mkdir()
    path = tmp_path / "received" / "model.json"
    path.write_text(json.dumps(beam("fixed", None) | {"analyses": {"it": shaken_by(private)}}))
    notes = press_and_choose("ImportModel", path).form.list
    assert f"{tmp_path.name}/private.csv" in notes.item(0).text()
    gui.screenshot("outside-record")
    assert f"{tmp_path.name}/private" not in saved_text(document, tmp_path)
