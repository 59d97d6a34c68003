"""The hall's tutorial, by a real mouse, and a change of its span afterwards."""

import FreeCAD
import pytest

from freecad.strutwork import api
from freecad.strutwork.document import tree
from freecad.strutwork.document.transactions import undo_step
from freecad.strutwork.drawing.spreadsheet import spreadsheet_of
from support import gui, hall_tutorial, mouse

pytestmark = pytest.mark.skipif(gui.VERSION < "1.1", reason="The clicks are counted in FreeCAD 1.1.")


def schedule(document):
    sheet = spreadsheet_of(document.Drawing)
    return [
        [sheet.getContents(f"{column}{row}") for column in "ABCDEFG"] for row in range(1, sheet.ScheduleRows)
    ]


def snow(structure):
    (linear,) = (each for each in tree.children(structure, "Analysis") if each.Type == "linear")
    return api.result_of(api.run(linear)).details["totals"]["snow even"]


def test_the_hall_is_drawn_in_80_clicks_and_follows_its_span(monkeypatch):
    actions, act = [], mouse.xdotool
    monkeypatch.setattr(mouse, "xdotool", lambda *words: (actions.append(words[0]), act(*words)))
    document = hall_tutorial.follow(lambda name: None)
    assert actions.count("click") == 70 <= 80
    structure = document.Structure
    assert sum(each.only == "tension" for each in api.export_model(structure).members.values()) == 24
    checked = api.check_of(structure).Result
    assert api.result_of(checked).details["passed"] and not api.is_out_of_date(checked)
    before, members = schedule(document), set(api.wireframe_of(structure).members)

    def change_the_span():
        with undo_step("Span"):
            document.Frame.setDatum("Span", FreeCAD.Units.Quantity("22 m"))
            document.recompute()
        gui.settle(1)

    change_the_span()
    assert set(api.wireframe_of(structure).members) == members
    assert api.is_out_of_date(checked)
    assert any("11045" in cell for row in schedule(document) for cell in row)  # √(11² + 1²) m
    document.undo()
    gui.settle(1)
    assert schedule(document) == before and not api.is_out_of_date(checked)

    change_the_span()
    assert snow(structure)["reactions"]["fz"] == pytest.approx(0.6 * 22 * 30)
