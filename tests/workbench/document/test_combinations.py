"""The combinations of a code follow the load cases, until the user edits them."""

import pytest

from freecad.strutwork import api
from freecad.strutwork.document import tree
from freecad.strutwork.document.transactions import transaction, undo_step
from freecad.strutwork.objects.combination import set_factors
from support.sketches import reopened, steel_frame


@pytest.fixture
def structure(document):
    with transaction(document, "Build"):
        _, structure = steel_frame(document, self_weight=True)
        api.make_code_combinations(structure, "ASCE 7")
    return structure


def strength(structure):
    return {
        tree.model_name(each) for each in tree.children(structure, "Combination") if each.Kind == "strength"
    }


def test_a_new_case_is_combined_also_after_reopening(document, structure, tmp_path):
    structure = reopened(document, tmp_path).Structure
    first = tree.children(structure, "Combination")[0]
    api.make_load_case(structure, "Floor", "live")
    assert strength(structure) == {"LRFD 1.4 Dead", "LRFD 1.2 Dead + 1.6 Floor"}
    assert tree.children(structure, "Combination")[0] is first


def test_they_change_in_the_undo_step_that_changes_a_case(document, structure):
    with undo_step("Add"):
        case = api.make_load_case(structure, "Extra", "live")
    with undo_step("Kind"):
        case.Kind = "dead"
    assert strength(structure) == {"LRFD 1.4 Dead + 1.4 Extra"}
    with undo_step("Delete"):
        document.removeObject(case.Name)
    assert strength(structure) == {"LRFD 1.4 Dead"}
    assert api.check(structure) == []
    document.undo()
    assert strength(structure) == {"LRFD 1.4 Dead + 1.4 Extra"}
    document.undo()
    assert strength(structure) == {"LRFD 1.4 Dead", "LRFD 1.2 Dead + 1.6 Extra"}


def test_edited_ones_are_left_alone_and_the_model_check_says_what_they_lack(document, structure):
    set_factors(tree.children(structure, "Combination")[0], {document.LoadCase: 1.5})
    api.make_load(api.make_load_case(structure, "Floor", "live"), "M2", qy=-5)
    assert strength(structure) == {"LRFD 1.4 Dead"}
    said = " ".join(finding.text for finding in api.check(structure))
    assert "Floor is in no combination" in said
    assert "LRFD 1.2 Dead + 1.6 Floor" in said
    api.make_code_combinations(structure, "ASCE 7")
    assert api.check(structure) == []


def test_asce_loads_never_meet_resistances_without_phi(structure):
    check = api.make_analysis(structure, "check", limits={"code": "EN 1993-1-1"})
    with pytest.raises(api.NotReady, match="AISC 360"):
        api.run(check)
    api.set_options(check, {"limits": {"stress": True}})
    assert "without φ" in api.check(structure)[0].text


def test_a_check_changes_its_code_with_the_combinations(structure):
    check = api.make_analysis(
        structure, "check", limits={"code": {"name": "AISC 360", "phi": 0.8}, "drift": 200}
    )
    api.make_code_combinations(structure, "EN 1990")
    assert api.options_of(check)["limits"] == {"code": "EN 1993-1-1", "drift": 200}


@pytest.mark.parametrize(("code", "factor"), [("EN 1993-1-1", 1.35), ("AISC 360", 1.4)])
def test_a_code_brings_its_factors_where_there_are_no_combinations(document, code, factor):
    _, structure = steel_frame(document, self_weight=True)
    api.make_analysis(structure, "check", limits={"code": code})
    model = api.export_model(structure)
    assert max(model.case_factors(load)["Dead"] for load in model.analyses["Check"].loads) == factor
