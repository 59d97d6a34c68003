"""What the picture of a result holds."""

import json

import numpy as np
import pytest
from pytest import approx

from strutwork.cli import main
from strutwork.figures.colours import FALLING, LIGHT, OVERLOADED, WARNING
from strutwork.figures.display_units import Converter
from strutwork.figures.parts import parts_of, square_on
from strutwork.figures.result_figure import ResultFigures
from strutwork.figures.scales import ColourScale
from strutwork.figures.view import View
from strutwork.units import RATIO, Units
from support.buildings import building
from support.models import beam, portal, run


@pytest.fixture(scope="module")
def hall():
    return ResultFigures(run(building("hall"), "collapse", load="ULS snow"))


def texts(figure):
    return [text for labels in figure.labels for text in labels.texts]


def test_in_the_halls_mechanism_the_middle_frames_fall_and_gables_stay(hall):
    figure = hall.figure(View("mechanism"))
    assert figure.caption[0] == "Mechanism: ULS snow"
    members = [lines for lines in figure.lines if lines.members is not None]
    points, colours = (np.vstack([getattr(each, name) for each in members]) for name in ("points", "colours"))
    assert colours[points[:, 1] < 0.01] == approx(np.tile(FALLING[0], ((points[:, 1] < 0.01).sum(), 1)))
    darkest = points[np.abs(colours - FALLING[-1]).sum(axis=1).argmin()]
    assert darkest[0] == approx(10, abs=0.3)
    assert 11.9 < darkest[1] < 18.1


def test_the_hinges_of_a_portal_frame_show_their_axes_along_the_hall(hall):
    (pins,) = (
        lines for lines in hall.figure(View("mechanism", show_labels=False)).lines if lines.members is None
    )
    axes = np.diff(pins.points.reshape(-1, 2, 3), axis=1)[:, 0]
    assert (np.abs(axes[:, 1]) > 0.95 * np.linalg.norm(axes, axis=1)).all()


def test_only_the_hinges_of_the_mechanism_are_numbered_unless_all_are_asked_for(hall):
    usual, every = (
        {text for text in texts(hall.figure(View("deformed", all_hinges=each))) if text.isdigit()}
        for each in (False, True)
    )
    assert usual < every == {str(number + 1) for number in range(len(hall.result.hinges))}
    assert {hall.result.hinges[int(text) - 1].point[1] for text in usual} == {12, 18}


def test_a_frame_is_cut_out_with_its_own_scale_and_seen_square_on(hall):
    parts = parts_of(hall.result, hall.units)
    assert [key for key in parts if key[0] == "y"] == [f"y={6 * bay}" for bay in range(6)]
    gable, whole = (hall.figure(View("M", members=members)) for members in (parts["y=0"].members, ()))
    assert np.abs(gable.lines[-1].points[:, 1]).max() < 0.5
    assert float(gable.legend.ticks[-1][1]) < 0.7 * float(whole.legend.ticks[-1][1])
    assert square_on(hall.result.model, parts["y=0"].members) == approx(
        np.array([[1, 0, 0], [0, 0, 1], [0, -1, 0]])
    )
    assert square_on(hall.result.model, parts["failing"].members) is None


def test_profiles_have_their_true_depth_and_are_coloured_where_they_have_yielded():
    data = beam("pinned", {"fix": ["uy"]}, [{"member": "AB", "at": 2, "fy": -1}])
    result = run(data | {"sections": {"s": {"profile": "IPE 300"}}}, "collapse")
    (solid,) = ResultFigures(result).figure(View("deformed", profiles=True, magnification=0)).solids
    assert np.ptp(solid.points, axis=0) == approx([4, 0.3, 0.15])
    # The moment passes W/Z = 0.886 of its peak within 0.23 m of the middle.
    yielded = solid.points[(solid.colours == LIGHT.hinge).all(axis=1), 0]
    assert 0.1 < np.abs(yielded - 2).max() < 0.23


def test_a_strut_that_buckles_is_drawn_bowed():
    result = run(beam("pinned", {"fix": ["uy"]}, [{"node": "B", "fx": -1}], type="truss"), "collapse")
    figure = ResultFigures(result).figure(View("mechanism"))
    assert np.abs(np.vstack([each.points for each in figure.lines])[:, 1]).max() > 0.2
    assert figure.caption[1].endswith("in bay A–B buckles.") and any(
        "in bay A–B" in each for each in texts(figure)
    )


@pytest.mark.parametrize("reversed_members", [(), ("CD",), ("AB", "BC")])
def test_both_knees_hog_however_the_members_were_drawn(reversed_members):
    data = portal([{"member": "BC", "qy": -10}], "pinned")
    for name in reversed_members:
        data["members"][name]["nodes"].reverse()
    (labels,) = ResultFigures(run(data)).figure(View("M")).labels
    at_knees = np.abs(labels.points[:, 0] - 3) > 2
    assert {text[0] == "−" for text in np.array(labels.texts)[at_knees]} == {True}
    assert {text[0] == "−" for text in np.array(labels.texts)[~at_knees]} == {False}


def test_nothing_within_its_capacity_is_near_the_colour_of_what_is_beyond_it():
    scale = ColourScale(WARNING, 0, 3)
    assert scale.colours(np.array([1.001, 3])) == approx(np.array([OVERLOADED] * 2))
    assert np.linalg.norm(scale.colours(np.linspace(0, 1, 101)) - OVERLOADED, axis=1).min() > 0.5


def test_the_command_cuts_its_figures_down_and_names_the_parts_that_there_are(tmp_path, capsys):
    (path := tmp_path / "model.json").write_text(json.dumps(building("mezzanine")))
    arguments = ["run", str(path), "--analysis", "limit", "--figures", str(tmp_path), "--show", "mechanism"]
    assert main([*arguments, "--only", "z=3.2", "--profiles", "--seen-from", "corner"]) == 0
    assert (tmp_path / "limit-mechanism.png").exists()
    assert main([*arguments, "--only", "z=9"]) != 0
    assert "z=3.2" in capsys.readouterr().err


@pytest.mark.parametrize("worst", [1.02, 9.5])
def test_the_legend_of_an_overload_marks_1_and_keeps_room_for_what_passes(worst):
    legend = ColourScale(WARNING, 0.0, worst).legend("", RATIO, Converter(Units("m", "kN")))
    places = {text: place for place, text in legend.ticks}
    assert 0.6 < places["1"] < 0.9 and places[f"{worst:.2f}"] == 1
    red = (legend.colours == OVERLOADED).all(axis=1)
    assert red.mean() == pytest.approx(1 - places["1"], abs=0.01) and red[-1]
