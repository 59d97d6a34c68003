import itertools
import re
from collections import Counter

import numpy as np
import pytest
from matplotlib.path import Path

import strutwork
from strutwork.drawing.border import TITLE_BLOCK, inside
from strutwork.drawing.composition import lay_out
from strutwork.drawing.notes import Checks, checks_in
from strutwork.drawing.paper import Pen
from strutwork.drawing.rates import Rates
from support.buildings import building
from support.drawn_frames import frame, portal, storeys, truss
from support.floored_office import floored_office
from support.models import beam, run

FRAMES = {
    "portal": portal(),
    "six storeys": storeys(6),
    "space": storeys(3, 3, 2),
    "truss": truss(10),
    "bracket": frame({"a": [0, 0], "b": [0.05, 0]}, [("a", "b", "L 20x20x3")], {"a": "fixed"}),
    "hall": building("hall"),
    "grillage": frame(
        {"a": [0, 0, 0], "b": [3, 0, 0], "c": [3, 2, 0]},
        [("a", "b", "IPE 200"), ("b", "c", "IPE 200")],
        {"a": "fixed"},
    ),
    "beam in space": frame({"a": [0, 0, 0], "b": [3, 2, 0]}, [("a", "b", "IPE 200")], {"a": "fixed"}),
    "mast": frame({"a": [0, 0, 0], "b": [0, 0, 200]}, [("a", "b", "CHS 508x20")], {"a": "fixed"}),
}


def drawn(data, **options):
    return lay_out(strutwork.from_dict(data), **options)


def words(*blocks):
    return [text.text for block in blocks for text in block.texts]


def notes(drawing):
    return " ".join(words(*(block for block in drawing.sheets[0] if block.name == "Notes")))


@pytest.fixture(scope="module", params=[(name, paper) for name in FRAMES for paper in (None, "A3")], ids=str)
def drawing(request):
    name, paper = request.param
    return drawn(FRAMES[name], paper=paper)


def test_blocks_stay_inside_the_border_and_clear_of_each_other(drawing):
    left, bottom, right, top = inside(drawing.paper)
    title = np.array([[right - TITLE_BLOCK[0], bottom], [right, bottom + TITLE_BLOCK[1]]])
    for sheet in drawing.sheets:
        boxes = [block.bounds() for block in sheet]
        assert all((box[0] > [left, bottom]).all() and (box[1] < [right, top]).all() for box in boxes)
        for one, other in itertools.combinations([title, *boxes], 2):
            assert (one[1] < other[0]).any() or (other[1] < one[0]).any()


def test_no_text_touches_another_or_a_member(drawing):
    for block in itertools.chain(*drawing.sheets):
        if block.name.startswith("Schedule"):
            continue
        boxes = [Path(text.corners()[[0, 1, 2, 3, 0]]) for text in block.texts]
        members = [
            Path(stroke.points) for stroke in block.strokes if stroke.pen in (Pen.BEAM, Pen.BAR, Pen.FACE)
        ]
        for index, box in enumerate(boxes):
            assert not any(box.intersects_path(other) for other in boxes[:index]), block.texts[index]
            assert not any(box.intersects_path(line, filled=False) for line in members), block.texts[index]


def test_the_portal_is_true_to_a_standard_scale_and_dimensioned():
    drawing = drawn(portal())
    view = drawing.sheets[0][0]
    members = np.vstack([stroke.points for stroke in view.strokes if stroke.pen is Pen.CENTRE_LINE])
    assert (drawing.paper, drawing.scale) == ("A3", 20)
    assert np.ptp(members, axis=0) == pytest.approx([3000 / 20, 2000 / 20])
    assert Counter(words(view)) == Counter(
        ["C1 IPN 160", "C1 IPN 160", "B1 IPN 200", "3000", "2000", "Elevation", "1:20"]
    )
    assert any(stroke.pen is Pen.SUPPORT for stroke in view.strokes)
    (section,) = (block for block in drawing.sheets[0] if block.name == "IPN 200")
    assert {"200", "90", "tw 7.5", "tf 11.3"} <= set(words(section))


def test_each_label_lies_along_a_member_of_its_own_profile():
    drawing = drawn(storeys(6))
    view = drawing.sheets[0][0]
    corner = np.vstack([stroke.points for stroke in view.strokes if stroke.pen is Pen.CENTRE_LINE]).min(
        axis=0
    )
    for item in drawing.schedule.items:
        labels = np.array([(text.x, text.y) for text in view.texts if text.text.endswith(item.profile)])
        for piece in item.pieces:
            middle_part = corner + 10 * piece.at(np.linspace(0.15, 0.85, 99) * piece.length)[:, :2]
            assert np.linalg.norm(labels[:, None] - middle_part, axis=2).min() < 6.5


def views_of(drawing):
    kinds = ("Base plan", "Plan", "Roof plan", "Elevation")
    return {block.name: block for block in itertools.chain(*drawing.sheets) if block.name.startswith(kinds)}


def test_a_frame_that_differs_gets_an_elevation_of_its_own():
    data = storeys(2, 2, 2)
    data["sections"]["odd"] = {"profile": "HEM 300"}
    data["members"]["1.1.0-1.1.1"]["section"] = "odd"
    views = views_of(drawn(data))
    assert {f"Elevation on grid {each}" for each in ("A, C", "B", "1, 3", "2")} < views.keys()
    showing = [name for name, block in views.items() if any("HEM 300" in each for each in words(block))]
    assert sorted(showing) == ["Base plan", "Elevation on grid 2", "Elevation on grid B"]


def test_the_office_has_one_typical_floor_and_each_member_labelled_in_each_view():
    drawing = drawn(floored_office())
    views = views_of(drawing)
    frames = {f"Elevation on grid {each}" for each in ("A, D", "B, C", "1, 3", "2")}
    assert views.keys() == {"Base plan", "Plan at +3600, +7200, +10800, +14400", *frames}
    assert {"A", "D", "+0", "+14400"} <= set(words(views["Elevation on grid 2"]))
    columns = {
        name: sum(bool(re.match(r"C\d", text)) for text in words(block)) for name, block in views.items()
    }
    assert [columns[name] for name in ("Base plan", "Elevation on grid 2", "Elevation on grid A, D")] == [
        12,
        4,
        3,
    ]
    # Three bays of four floors, though the plan has labelled them already.
    assert sum(bool(re.match(r"B\d", text)) for text in words(views["Elevation on grid 2"])) == 12
    assert "rigid diaphragm" in notes(drawing)


@pytest.mark.parametrize("name", ["hall", "tower", "bridge"])
def test_a_building_fits_one_sheet_with_every_member_labelled(name):
    drawing = drawn(building(name))
    assert len(drawing.sheets) == 1
    assert drawing.paper != "A0" and drawing.scale <= 100
    assert "no room" not in notes(drawing)


def faces(block):
    """The box round each outline, from the least corner of the centre lines, in millimetres on paper."""
    corner = np.vstack([each.points for each in block.strokes if each.pen is Pen.CENTRE_LINE]).min(axis=0)
    loops = [each.points - corner for each in block.strokes if each.pen is Pen.FACE]
    return np.array(sorted([*loop.min(axis=0), *loop.max(axis=0)] for loop in loops))


@pytest.mark.parametrize(("roll", "seen"), [(0, 160), (90, 74)])
def test_a_beam_has_its_depth_and_stops_at_the_faces_of_the_columns(roll, seen):
    """IPN 160, which is 74 wide, under IPN 200, on centre lines of 3000 by 2000 at 1:20."""
    data = portal()
    for column in "a-b", "d-e":
        data["members"][column]["roll"] = roll
    half = seen / 2
    expected = [[-half, 0, half, 2100], [half, 1900, 3000 - half, 2100], [3000 - half, 0, 3000 + half, 2100]]
    assert 20 * faces(drawn(data).sheets[0][0]) == pytest.approx(np.array(expected), abs=0.1)


def test_rafters_are_mitred_at_the_apex():
    nodes = {"a": [0, 0], "b": [4, 3], "c": [8, 0]}
    drawing = drawn(frame(nodes, [("a", "b", "IPE 400"), ("c", "b", "IPE 400")], {"a": "pinned"}))
    left, right = drawing.scale * faces(drawing.sheets[0][0])
    assert (left[2], right[0], left[3]) == pytest.approx((4000, 4000, 3000 + 200 / 0.8))


def test_a_crowded_label_loses_its_profile_but_never_its_roll():
    nodes = {"a": [0, 0], "b": [30, 0], "c": [30, 0.6]}
    data = frame(nodes, [("a", "b", "IPE 400"), ("b", "c", "UPN 260")], {"a": "fixed"})
    data["members"]["b-c"]["roll"] = 90
    drawing = drawn(data, paper="A3")
    said = " ".join(words(drawing.sheets[0][0]))
    assert "roll 90°" in said and "UPN" not in said
    assert "roll 90°" in words(*(block for block in drawing.sheets[0] if block.name == "Schedule"))


def test_the_rates_are_totalled_on_the_drawing():
    """The portal weighs 150.3 kg."""
    blocks = itertools.chain(*drawn(portal(), rates=Rates(2000, 1500)).sheets)
    (totals,) = (words(block) for block in blocks if block.name == "Totals by profile")
    assert {"Price", "301", "CO2e (kg)", "225"} <= set(totals)


def test_the_base_plan_has_the_reactions_of_each_support():
    """A post of 3 m, under 7 kN down and 2 kN across its top."""
    data = frame({"a": [0, 0, 0], "b": [0, 0, 3]}, [("a", "b", "HEB 200")], {"a": "fixed"})
    data["load_cases"] = {"main": [{"node": "b", "fx": 2, "fz": -7}]}
    result = run(data, "check", loads=["main"], limits={"stress": True})
    plan = views_of(lay_out(result.model, checks_in(result)))["Base plan"]
    assert {"A", "1", "down 7.0", "±Fx 2.0", "±My 6.0"} <= set(words(plan))


def test_a_long_schedule_goes_on_further_sheets_and_loses_no_row():
    drawing = drawn(truss(60), paper="A3")
    tables = [block for sheet in drawing.sheets for block in sheet if block.name.startswith("Schedule")]
    cells = Counter(words(*tables))
    assert len(drawing.sheets) > 1 and len(tables) > 2
    assert all(cells[item.mark] == 1 for item in drawing.schedule.items)
    assert (cells["Total"], cells["Profile"]) == (1, len(tables))
    assert "no room for a label" in notes(drawing)


def test_the_notes_say_what_was_checked_and_what_was_not():
    assert "NOT CHECKED" in notes(drawn(portal()))
    failing = drawn(portal(), checks=Checks({"a-b": 1.2}, ["stress"], passed=False))
    for phrase in "NOT FOR CONSTRUCTION", "Checked: stress", "lateral-torsional buckling", "connections":
        assert phrase in notes(failing)
    assert "FAILS 1.20" in words(*failing.sheets[0])


def test_the_drawing_tells_what_must_be_built_and_what_it_must_carry():
    """A cantilever of 3 m, under 4 kN down or 1 kN up at its tip."""
    data = beam("fixed", None, [{"node": "B", "fy": -4}], length=3, restraints=[{"flange": "top", "at": [2]}])
    data["load_cases"] |= {"gust": [{"node": "B", "fy": 1}], "snow": [{"member": "AB", "qy": -2}]}
    result = run(data, "check", loads=["main", "gust"], limits={"stress": True})
    blocks = {
        block.name.split(":")[0]: block
        for sheet in lay_out(result.model, checks_in(result)).sheets
        for block in sheet
    }
    said = {name: " ".join(words(block)) for name, block in blocks.items()}
    assert said["Notes"].startswith("Notes 1. NOT CHECKED under load case 'snow'")
    assert "B1: top flange at 2000." in said["Notes"]
    assert any(stroke.fill == "#000000" for stroke in blocks["Elevation"].strokes)
    assert "snow NOT CHECKED. 2 kN/m along 1 member" in said["Loads"]
    assert said["Combinations"].endswith("main 1 main strength gust 1 gust strength")
    assert said["Base reactions"].endswith("A 0, 0 4.0 1.0 – 12.0")
    assert "B1 all – – 4.0 12.0 Ends: at the two ends" in said["Forces for the connections"]


def test_flanges_are_named_as_a_builder_sees_them():
    """The beam runs from right to left, so its +y side is underneath."""
    data = beam("fixed", None, length=-3, restraints=[{"flange": "bottom", "at": [2]}], load_height="top")
    said = notes(drawn(data))
    assert "B1: top flange at 2000." in said
    assert "B1: on the bottom flange." in said
    data["members"]["AB"]["load_height"] = -0.2
    assert "B1: 200 above the shear centre." in notes(drawn(data))
