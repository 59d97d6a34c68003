"""A new structure is checked to a code, and a click shows the working."""

import FreeCAD
import numpy as np
import pytest

from freecad.strutwork import api
from freecad.strutwork.scene.viewport import view_of
from freecad.strutwork.tasks.samples import open_sample, sample_files
from freecad.strutwork.views import pointing
from support import gui
from support.driving import cancel, click, complaints, fill, finished, labels, ok, overflow, press
from support.sketches import sketch_of, steel_frame

PORTAL = [((0, 0), (0, 3000)), ((0, 3000), (6000, 3000)), ((6000, 0), (6000, 3000))]


@pytest.fixture
def structure(document):
    _, structure = steel_frame(document, PORTAL, self_weight=True)
    api.make_load(structure, "M2", qy=-15)
    pointing.look_at(structure)
    return structure


@pytest.mark.parametrize(
    ("units", "combinations", "code"),
    [
        (("m", "kN"), None, "EN 1993-1-1"),
        (("ft", "kip"), None, "AISC 360"),
        (("m", "kN"), "ASCE 7", "AISC 360"),
        (("ft", "kip"), "EN 1990", "EN 1993-1-1"),
    ],
)
def test_the_code_goes_with_the_combinations_or_else_the_units(document, units, combinations, code):
    structure = api.make_structure(sketch_of(document, PORTAL), units=units)
    if combinations:
        api.make_code_combinations(structure, combinations)
    assert api.options_of(api.check_of(structure))["limits"] == {
        "code": code,
        "proof": 1,
        "deflection": 250,
        "drift": 300,
    }


def test_a_bare_beam_shows_its_working_and_twists_out_of_the_plane(document, structure):
    task = press("Check")
    gui.settle(0.5)
    tab, looking = task.panel.calculation, view_of(document).getViewDirection()
    task.panel.show_member("M2")
    assert tab.isVisible() and overflow() == 0
    tab.check.setCurrentIndex(tab.check.findData("bending"))
    assert all(words in tab.text.toPlainText() for words in ("6.3.2", "Mcr", "χLT", "1.35 Dead"))

    tab.mode.click()
    (solid,) = task.scene.result.figure.solids
    middle = solid.points[np.abs(solid.points[:, 0] - 3) < 0.2]
    top, bottom = (np.abs(middle[side * (middle[:, 1] - 3) > 0, 2].mean()) for side in (1, -1))
    assert top > bottom, "the flange in compression moves further"
    gui.screenshot("calculation")

    tab.mode.click()
    gui.settle(0.6)
    assert not task.scene.result.figure.solids
    assert view_of(document).getViewDirection().isEqual(looking, 1e-4)


def test_a_deck_from_the_panel_lowers_the_beams_utilisation(document, structure):
    def bending():
        return press("Check").panel.result.details["design"]["M2"]["bending"]["utilisation"]

    bare = bending()
    press("Restraint")
    click(structure, "Edge2")
    ok()
    assert bending() < 0.6 * bare


def test_a_stay_beyond_the_end_is_refused_in_the_panel(document, structure):
    task = press("Restraint")
    click(structure, "Edge2")
    fill(Kind="Stays, at points", Distances="2; 7 m")
    assert not task.form.validate()
    assert "beyond the end" in complaints()[0]
    cancel()


def test_a_towers_leg_buckles_in_compression_and_is_seen_close_up():
    open_sample(next(each for each in sample_files() if each.stem == "tower"))
    finished()
    task = press("Check")
    task.panel.show_member("upper1")
    gui.settle(0.3)
    task.panel.calculation.mode.click()
    gui.settle(0.3)
    assert (
        task.scene.result.figure.caption[0] == f"Buckling of {task.panel.result_figures.names.of('upper1')}"
    )
    assert view_of(FreeCAD.ActiveDocument).getCameraNode().height.getValue() < 8000, "the tower is 30 m tall"
    gui.screenshot("buckled-leg")


def test_a_member_that_the_code_does_not_cover_says_so_and_shows_no_working(document, structure):
    api.make_material(structure, "6061-T6", on=["M1"])
    task = press("Check")
    task.panel.show_member("M1")
    gui.settle(0.3)
    tab = task.panel.calculation
    assert "not checked" in tab.heading.text() and "steel" in tab.heading.text()
    assert not tab.text.isVisible() and overflow() == 0
    assert "not checked" in labels(document)
