"""What documents store never changes. The fixtures were written by the first release: never rebuild them."""

import json
import shutil
from importlib import import_module
from pathlib import Path

import FreeCAD
import pytest

from freecad.strutwork import api
from freecad.strutwork.document import stubs, tree
from freecad.strutwork.drawing import pages
from freecad.strutwork.drawing.spreadsheet import spreadsheet_of
from freecad.strutwork.exchange.result import why_out_of_date
from freecad.strutwork.views import providers
from support import gui
from support.sketches import V, drag, steel_frame

HERE = Path(__file__).parent
STORED = json.loads((HERE / "stored-names.json").read_text())
VIEW_KEYS = "format subject step phase magnification size on_deformed show_labels show_hinges member hinge"
LEDGER_KEYS = "format frame members ghosts traces nodes anchors local_ends issued"


@pytest.fixture
def saved(tmp_path):
    """A frame with every kind of object, five results and a drawing, saved by FreeCAD 1.1."""
    if gui.VERSION.startswith("0."):
        pytest.skip("FreeCAD 0.20 cannot read the sketches and pages of 1.1")
    document = FreeCAD.openDocument(shutil.copy(HERE / "saved-by-1.1.FCStd", tmp_path))
    gui.settle(0.05)
    return document


@pytest.mark.parametrize("path", STORED, ids=lambda path: path.rpartition(".")[2])
def test_each_stored_class_keeps_its_module_properties_and_choices(document, path):
    module, _, name = path.rpartition(".")
    kind = getattr(import_module(module), name)
    assert kind.__module__ == module
    if module == providers.__name__:
        assert STORED[path].items() <= {key: each[0] for key, each in kind.properties.items()}.items()
        return
    obj = kind.create(document)
    for key, stored in STORED[path].items():
        if isinstance(stored, list):
            assert obj.getEnumerationsOfProperty(key)[: len(stored)] == stored
        else:
            assert obj.getTypeIdOfProperty(key) == f"App::Property{stored}"
    document.removeObject(obj.Name)


@pytest.mark.parametrize("path", [path for path in STORED if ".objects." in path])
def test_each_stub_names_only_what_its_object_has(document, path):
    module, _, name = path.rpartition(".")
    obj = getattr(import_module(module), name).create(document)
    stub = getattr(stubs, f"{name}Object")
    assert tree.is_a(obj, stub) and tree.is_a(obj, stubs.StrutworkObject)
    plain = {"str": str, "bool": bool, "float": float, "int": int, "list[str]": list}
    for base in stub.__mro__[:-1]:
        for key, annotation in base.__annotations__.items():
            value = getattr(obj, key)
            assert isinstance(value, plain.get(annotation, object)), key
            assert (annotation == "QuantityProperty") == isinstance(value, FreeCAD.Units.Quantity), key
    assert [key for key in stubs.Document.__annotations__ if not hasattr(document, key)] == []
    document.removeObject(obj.Name)


def test_the_json_in_properties_keeps_its_keys(document):
    _, structure = steel_frame(document, self_weight=True)
    analysis = api.make_analysis(structure, load="Dead")
    solved = api.run(analysis)
    providers.keep_view(solved, providers.view_of(solved))
    assert json.loads(analysis.Options) == {"load": f"@{document.LoadCase.Identity}"}
    assert json.loads(structure.Ledger).keys() >= set(LEDGER_KEYS.split())
    assert json.loads(solved.Run).keys() >= {"id", "fingerprint", "frame", "scale"}
    assert json.loads(solved.ViewObject.View).keys() >= set(VIEW_KEYS.split())


def test_only_the_checks_and_sizings_of_the_first_release_are_out_of_date(saved):
    saved.recompute()
    analyses = tree.children(saved.Structure, "Analysis")
    assert [api.result_of(each.Result).status for each in analyses] == ["completed"] * 5
    stale = {each.Type: cause for each in analyses if (cause := why_out_of_date(each.Result))}
    assert stale.keys() == {"check", "sizing"}
    assert all("could miss a failure" in cause for cause in stale.values())
    assert (providers.view_of(saved.Result).subject, providers.view_of(saved.Result).step) == ("M", 1)


def test_a_result_of_the_first_release_still_goes_out_of_date(saved):
    drag(saved.Sketch, 0, 1, V(0, -500))
    saved.recompute()
    assert "has changed" in why_out_of_date(saved.Result)


def test_the_drawing_of_the_first_release_is_brought_up_to_date(saved):
    page = pages.pages_of(saved.Drawing)[0]
    assert "NOT CHECKED" in " ".join(view.Symbol for view in page.Views)
    assert api.make_drawing(saved.Structure) is saved.Drawing
    assert not api.is_out_of_date(api.check_of(saved.Structure).Result)
    assert page.Template.EditableTexts["Scale"].startswith("1:")
    profiles = {spreadsheet_of(saved.Drawing).getContents(f"B{row}").lstrip("'") for row in (2, 3, 4)}
    assert profiles == {"HEA 200", "IPE 300"}


def test_the_analyses_of_the_first_release_go_into_a_folder_with_the_next_one(saved):
    before = {each: why_out_of_date(each.Result) for each in tree.children(saved.Structure, "Analysis")}
    added = api.make_analysis(saved.Structure, "modal")
    assert added.getParentGroup().Group == [*before, added]
    assert {each: why_out_of_date(each.Result) for each in before} == before
