"""The folders of the tree, which never change the model."""

from freecad.strutwork import api
from freecad.strutwork.document import tree
from freecad.strutwork.document.transactions import undo_step
from freecad.strutwork.exchange.export import export
from support import gui
from support.sketches import steel_frame


def folders(structure):
    groups = (each for each in structure.Group if not tree.role_of(each))
    return {folder.Label: [each.Label for each in folder.Group] for folder in groups}


def test_the_second_of_a_kind_makes_a_folder_and_one_undo_takes_it_away(document):
    _, structure = steel_frame(document, self_weight=True)
    solved, before = api.run(api.make_analysis(structure, "linear", load="Dead")), structure.Group
    assert folders(structure) == {}
    with undo_step("More"):
        api.make_load_case(structure, "Snow", "snow")
        api.make_load_case(structure, "Wind", "wind")
        for name in ("One", "Two"):
            api.make_combination(structure, name, {"Dead": 1.35})
        api.make_section(structure, "HEA 100", "M1")
        api.make_analysis(structure, "modal")
    found = folders(structure)
    assert (found["Loads"], found["Combinations"]) == (["Dead", "Snow", "Wind"], ["One", "Two"])
    assert len(found["Sections"]) == len(found["Analyses"]) == 2
    assert tree.structure_of(solved) is structure
    document.undo()
    gui.settle()
    assert structure.Group == before and not api.is_out_of_date(solved)


def test_a_case_that_is_dragged_out_of_its_folder_leaves_the_model(document):
    _, structure = steel_frame(document, self_weight=True)
    snow = api.make_load_case(structure, "Snow", "snow")
    assert list(export(structure).data["load_cases"]) == ["Dead", "Snow"]
    snow.getParentGroup().removeObject(snow)
    assert list(export(structure).data["load_cases"]) == ["Dead"]
