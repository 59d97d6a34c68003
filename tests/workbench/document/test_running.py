"""Running: in a worker thread, live, and knowing when a result no longer fits its model."""

import errno
import threading
from pathlib import Path

import FreeCAD
import pytest

import strutwork
from freecad.strutwork import api, running
from freecad.strutwork.document import events
from freecad.strutwork.document.transactions import transaction
from freecad.strutwork.exchange.result import to_document
from support import gui
from support.sketches import V, answer, drag, reopened, steel_frame

CANTILEVER = [((0, 0), (0, 2000))]


def loaded_post(document):
    sketch, structure = steel_frame(document, CANTILEVER)
    return sketch, api.make_load(structure, "N2", fx=1), api.make_analysis(structure)


def base_moment(analysis):
    return api.result_of(analysis.Result).to_dict()["reactions"]["N1"]["mz"]


def endless(document):
    _, structure = steel_frame(document)
    api.make_load(structure, "N2", fx=1)
    stop = {"load_factor": 1}
    return api.make_analysis(structure, "nonlinear", strategy="load-control", steps=20_000, stop=stop)


def test_self_weight_is_on_by_default_and_is_not_added_again_at_each_run(document):
    _, structure = steel_frame(document, self_weight=True)
    analysis = api.make_analysis(structure)
    weight = 7.0 * 22.4 * 9.81e-3  # 7 m of IPE 200, at the tables' 22.4 kg/m
    for _ in range(3):
        reactions = answer(analysis)["reactions"].values()
        assert sum(each["fy"] for each in reactions) == pytest.approx(weight, rel=5e-3)
    assert api.make_structure(structure.Sources).Group[0].SelfWeight


def test_a_result_goes_out_of_date_with_its_model_and_with_nothing_else(document):
    sketch, load, analysis = loaded_post(document)
    obj = api.run(analysis)
    load.Label = "Wind"
    api.make_load(api.make_load_case(document.Structure, "Unused"), "N2", fy=-1)
    api.set_options(analysis, {"load": "Dead"})
    sketch.Placement.Base = V(500, 0, 0)
    document.recompute()
    assert not api.is_out_of_date(obj)
    assert to_document(obj, [0, 2]) == pytest.approx([500, 0, 2000])

    heard = []
    events.result_changed.connect(heard.append)
    with transaction(document, "Edit"):
        load.Fx = "2 kN"
    gui.settle()
    events.result_changed.disconnect(heard.append)
    assert api.is_out_of_date(obj)
    assert heard == [obj]
    document.undo()
    assert not api.is_out_of_date(obj)


def test_a_run_is_one_undo_step_and_undo_brings_back_the_result_before(document):
    _, load, analysis = loaded_post(document)
    api.run(analysis)
    load.Fx = "3 kN"
    api.run(analysis)
    assert document.UndoNames == ["Run analysis"] * 2
    document.undo()
    assert base_moment(analysis) == pytest.approx(2)
    document.undo()
    assert analysis.Result is None
    document.redo()
    document.redo()
    assert base_moment(analysis) == pytest.approx(6)


def test_a_job_reports_in_the_main_thread_and_keeps_what_it_reached_when_cancelled(document):
    threads = []
    job = running.start(endless(document), lambda _: threads.append(threading.current_thread()))
    gui.wait_until(lambda: len(threads) > 3)
    job.cancel()
    gui.wait_until(lambda: not job.running)
    assert set(threads) == {threading.main_thread()}
    assert job.result_object.Status == "cancelled"
    assert len(api.result_of(job.result_object).history["load_factor"]) > 1


def test_a_cancelled_run_leaves_a_whole_result_that_still_holds(document, monkeypatch):
    _, _, analysis = loaded_post(document)
    api.run(analysis)
    monkeypatch.setattr(strutwork.Monitor, "cancelled", True)
    job = running.start(analysis)
    gui.wait_until(lambda: not job.running)
    assert job.result_object.Status == "completed" and base_moment(analysis) == pytest.approx(2)


def test_a_result_that_cannot_be_stored_leaves_the_last_one(document, monkeypatch):
    def fill_the_disk(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    _, load, analysis = loaded_post(document)
    api.run(analysis)
    load.Fx *= 3
    monkeypatch.setattr(Path, "write_bytes", fill_the_disk)
    job = running.start(analysis)
    gui.wait_until(lambda: not job.running)
    assert "No space left" in str(job.error)
    assert base_moment(analysis) == pytest.approx(2) and api.is_out_of_date(analysis.Result)


@pytest.mark.parametrize("gone", ["document", "analysis"])
def test_a_run_whose_document_or_analysis_goes_is_dropped(document, gone):
    analysis = endless(document)
    job = running.start(analysis)
    FreeCAD.closeDocument(document.Name) if gone == "document" else document.removeObject(analysis.Name)
    gui.wait_until(lambda: not job.running)
    assert (job.result_object, job.error) == (None, None)


def test_what_the_solver_refuses_is_traced_to_its_object_and_members(document):
    _, structure = steel_frame(document)
    bare = api.make_material(structure, {"E": "210 GPa"}, on="M2", name="Unknown steel")
    api.make_load(structure, "N2", fx=1)
    job = running.start(api.make_analysis(structure, "limit"))
    gui.wait_until(lambda: not job.running)
    (finding,) = job.error.findings
    assert (finding.objects, finding.members) == ((bare,), ("M2",))
    assert "fy" in finding.text


def test_live_follows_loads_and_the_open_sketcher_and_leaves_the_undo_stack_alone(document, tmp_path):
    sketch, load, analysis = loaded_post(document)
    api.set_live(analysis, True)

    def settled_moment():
        gui.settle()
        gui.wait_until(lambda: not api.is_out_of_date(analysis.Result))
        return base_moment(analysis)

    assert settled_moment() == pytest.approx(2)
    for force in range(2, 6):
        load.Fx = f"{force} kN"
        gui.QtCore.QCoreApplication.processEvents()
    assert settled_moment() == pytest.approx(10)

    gui.FreeCADGui.ActiveDocument.setEdit(sketch)
    before = document.UndoNames
    with transaction(document, "Drag"):
        drag(sketch, 0, 2, V(0, 3000))
    assert settled_moment() == pytest.approx(15)
    assert document.UndoNames == ["Drag", *before]
    gui.FreeCADGui.ActiveDocument.resetEdit()

    document = reopened(document, tmp_path)
    assert not api.is_out_of_date(document.Result)
    assert base_moment(document.Analysis) == pytest.approx(15)


def test_live_leaves_the_old_result_out_of_date_while_the_model_cannot_run(document):
    sketch, _, analysis = loaded_post(document)
    api.run(analysis)
    api.set_live(analysis, True)
    sketch.delGeometry(0)
    document.recompute()
    gui.settle()
    assert running.job_of(analysis) is None
    assert api.is_out_of_date(analysis.Result)
    assert base_moment(analysis) == pytest.approx(2)


def test_a_quick_live_run_is_never_announced_as_out_of_date(document, monkeypatch):
    monkeypatch.setattr(running, "_SECONDS_FOR_LIVE", 60)
    _, load, analysis = loaded_post(document)
    api.set_live(analysis, True)
    gui.settle()
    stale = []
    events.result_changed.connect(note := lambda obj: stale.append(api.is_out_of_date(obj)))
    load.Fx = "3 kN"
    gui.settle()
    events.result_changed.disconnect(note)
    assert (stale, base_moment(analysis)) == ([False], pytest.approx(6))
