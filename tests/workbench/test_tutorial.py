from freecad.strutwork import api
from freecad.strutwork.document import tree
from freecad.strutwork.drawing.spreadsheet import spreadsheet_of
from support import tutorial


def test_the_tutorial_ends_with_the_drawing():
    document = tutorial.follow(lambda name: None)
    assert len(api.wireframe_of(document.Structure).members) == 3
    checked = api.result_of(api.check_of(document.Structure).Result)
    assert (checked.details["passed"], checked.details["code"]["name"]) == (True, "EN 1993-1-1")
    assert api.members_of(document.Restraint) == ["M2"]
    schedule = spreadsheet_of(document.Drawing)
    profiles = {section.Profile for section in tree.children(document.Structure, "Section")}
    # Clicks seldom make both columns equally long, so the three members fill two rows or three.
    assert {schedule.getContents(cell).lstrip("'") for cell in ("B2", "B3", "B4")} - {""} == profiles
    assert profiles != {"IPE 200"}
