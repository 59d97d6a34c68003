"""Whatever is done to a document, nothing breaks and nothing is lost."""

import shutil
import zipfile
from pathlib import Path

import FreeCAD
import pytest

from freecad.strutwork import api
from freecad.strutwork.document import tree
from freecad.strutwork.document.transactions import transaction
from freecad.strutwork.exchange.export import export
from freecad.strutwork.objects.combination import factors_of
from support import gui
from support.freecad_launcher import run_in_freecad
from support.sketches import V, answer, blocking, drag, reopened, steel_frame, where

HERE = Path(__file__).parent


def furnished(document):
    """A portal with one of every kind of object, solved."""
    sketch, structure = steel_frame(document, self_weight=True)
    api.make_section(structure, {"A": "28.5 cm2", "I": "1943 cm4", "Z": "221 cm3"}, on="M2")
    api.make_material(structure, {"E": "29000 ksi", "density": "0.284 lb/in3", "alpha": 1.2e-5}, on="M2")
    api.make_member_options(structure, "M2", releases={"end": {"M": 8000}})
    api.make_mass(structure, "N2", "300 kg")
    wind = api.make_load_case(structure, "Wind", "wind")
    api.make_load(wind, "M1", qx=[1, 2])
    api.make_load(structure, "M2", temperature=20)
    api.make_code_combinations(structure)
    api.run(api.make_analysis(structure))
    document.recompute()
    return sketch, structure


def test_all_is_there_after_saving_and_reopening(document, tmp_path):
    _, structure = furnished(document)
    model, solved = export(structure).data, api.result_of(document.Result).to_dict()
    document = reopened(document, tmp_path)
    gui.settle()
    assert export(document.Structure).data["members"] == model["members"]
    assert api.result_of(document.Result).to_dict() == solved
    assert not api.is_out_of_date(document.Result)
    assert document.Section001.Inertia.getValueAs("cm^4").Value == pytest.approx(1943)
    assert [obj.Name for obj in document.Objects if "Touched" in obj.State] == []


def test_undo_and_redo_lose_no_property(document):
    with transaction(document, "Build"):
        _, structure = furnished(document)
    model = export(structure).data
    with transaction(document, "Delete"):
        for obj in tree.children(structure):
            document.removeObject(obj.Name)
    for step in (document.undo, document.undo, document.redo):
        step()
        gui.settle()
    document.recompute()
    assert export(document.Structure).data == model
    assert api.result_of(document.Result).status == "completed"


def test_a_copy_of_a_structure_is_independent_also_in_another_document(document):
    _, structure = furnished(document)
    model = export(structure).data
    for target in (document, FreeCAD.newDocument("Other")):
        copy = target.copyObject(structure, True)
        gui.settle()
        assert not api.is_out_of_date(tree.children(copy, "Result")[0])
        assert tree.children(copy, "Section")[0].Label in ("IPE 200", "IPE 200 (2)")
        copy.Sources[0].solve()
        drag(copy.Sources[0], 0, 1, V(0, -1000))
        target.recompute()
        assert where(tree.children(copy, "Load")[1]) == [(0, -1000, 0, 2000)]
        assert answer(tree.children(copy, "Analysis")[0])["status"] == "completed"
    assert export(structure).data == model


def test_a_pasted_load_case_is_told_from_its_original(document):
    _, structure = furnished(document)
    copy = document.copyObject(document.LoadCase001, True)
    structure.addObject(copy)
    combination = api.make_combination(structure, "Both", {document.LoadCase001: 1, copy: 2})
    assert factors_of(combination) == [(document.LoadCase001, 1), (copy, 2)]


def test_deleting_the_sketch_blocks_the_run_and_undo_mends_it(document):
    sketch, structure = furnished(document)
    with transaction(document, "Delete"):
        document.removeObject(sketch.Name)
        document.recompute()
    gui.settle()
    assert "no members" in blocking(structure)[0].text
    assert api.is_out_of_date(document.Result)
    document.undo()
    document.recompute()
    assert not api.is_out_of_date(document.Result)


def test_renaming_a_load_case_is_followed_and_deleting_one_is_flagged(document):
    _, structure = furnished(document)
    analysis = api.make_analysis(structure, load="Wind")
    api.make_combination(structure, "By hand", {"Wind": 2})
    document.LoadCase001.Label = "Storm"
    assert api.options_of(analysis) == {"load": "Storm"}
    document.removeObject("LoadCase001")
    flagged = {obj.Role for finding in blocking(structure, analysis) for obj in finding.objects}
    assert flagged >= {"Combination", "Analysis"}


def test_saving_without_the_addon_loses_nothing_for_good(document, tmp_path):
    _, _ = furnished(document)
    path = tmp_path / "frame.FCStd"
    document.saveAs(str(path))
    FreeCAD.closeDocument(document.Name)
    assert run_in_freecad([path], script=HERE / "stretch_without_addon.py", gui=False, addon=False) == 0

    document = FreeCAD.openDocument(str(path))
    gui.settle()
    assert api.result_of(document.Result).status == "completed"
    assert api.is_out_of_date(document.Result)
    assert where(document.Load) == [(0, -500, 0, 2000)]
    assert answer(document.Analysis)["status"] == "completed"


def test_closing_freecad_during_a_run_is_quiet():
    assert run_in_freecad(script=HERE / "quit_during_a_run.py", timeout=60) == 0


@pytest.mark.parametrize("name", ["saved-by-0.20", "saved-by-1.0"])
def test_documents_of_the_first_release_open_and_solve_as_they_did(name, tmp_path):
    document = FreeCAD.openDocument(shutil.copy(HERE / f"{name}.FCStd", tmp_path))
    # 0.20 says this of every sketch and shape that 1.0 saved, with or without the add-on.
    assert all(line.startswith("No extension found of type") for line in gui.take_errors().splitlines())
    stored = api.result_of(document.Result).to_dict()["reactions"]
    assert not api.is_out_of_date(document.Result)
    assert api.check(document.Structure) == []
    for node, reaction in answer(document.Analysis)["reactions"].items():
        assert reaction == pytest.approx(stored[node])


def test_results_are_stored_compactly_and_do_not_pile_up(document, tmp_path):
    furnished(document)
    for _ in range(3):
        api.run(document.Analysis)
    document.saveAs(str(tmp_path / "frame.FCStd"))
    with zipfile.ZipFile(tmp_path / "frame.FCStd") as archive:
        (stored,) = (each for each in archive.infolist() if each.filename.endswith(".strutwork"))
    assert stored.compress_size < 20_000
