import math
from itertools import pairwise

import numpy as np
import pytest

import strutwork
from strutwork.drawing.conventions import Convention
from strutwork.drawing.quantities import totals_by_profile
from strutwork.drawing.rates import Rates
from strutwork.drawing.schedule import schedule_of
from support.buildings import building
from support.drawn_frames import frame, portal, storeys


def rows(data, **options):
    """The first seven columns, which other programs may read by their places."""
    return [row[:7] for row in schedule_of(strutwork.from_dict(data), **options).sheet().rows()]


def test_the_portal_has_two_columns_and_one_beam():
    # The tables give 17.9 and 26.2 kg/m.
    assert rows(portal(), utilisation={"a-b": 0.5, "d-e": 0.904, "b-c": 0.25, "d-c": 0.7}) == [
        ("C1", "IPN 160", "S355", 2000, 2, pytest.approx(4 * 17.9, abs=0.2), 0.91),
        ("B1", "IPN 200", "S355", 3000, 1, pytest.approx(3 * 26.2, abs=0.2), 0.7),
        ("Total", None, None, None, 3, pytest.approx(150.2, abs=0.3), 0.91),
    ]


@pytest.mark.parametrize(
    "change",
    [
        lambda data: data["members"]["b-c"].update(releases={"end": ["M"]}),
        lambda data: data["members"]["b-c"].update(roll=90),
        lambda data: data["members"]["b-c"].update(section="IPN 160"),
        lambda data: data["members"]["b-c"].update(physical="left half"),
        lambda data: data["nodes"].update(c=[1.5, 2.01]),
    ],
)
def test_a_beam_is_two_pieces_where_something_happens_at_the_node(change):
    data = portal()
    change(data)
    assert rows(data)[-1][4] == 4


@pytest.mark.parametrize(
    ("name", "expected"), [("office", ("B", "IPE 500", 7500, 36)), ("hall", ("R", "IPE 450", 10050, 12))]
)
def test_a_building_is_scheduled_in_the_pieces_that_are_made(name, expected):
    assert expected in [
        (mark[0], profile, length, count) for mark, profile, _, length, count, *_ in rows(building(name))
    ]


def test_lengths_are_true_and_not_projected():
    skew = frame({"a": [0, 0, 0], "b": [2, 3, 6]}, [("a", "b", "IPE 100")], {"a": "fixed"})
    assert rows(skew)[0][3] == 7000


def test_the_chords_of_a_curve_are_one_piece():
    nodes = {str(i): [math.cos(i * math.pi / 60), math.sin(i * math.pi / 60)] for i in range(61)}
    data = frame(nodes, [(str(i), str(i + 1), "IPE 100") for i in range(60)], {"0": "fixed"})
    for member in data["members"].values():
        member["physical"] = "arch"
    (mark, *_, length, count, _, _), _ = rows(data)
    assert (mark, length, count) == ("R1", pytest.approx(1000 * math.pi, abs=1), 1)


def test_the_schedule_does_not_depend_on_the_models_units():
    data = storeys(3, deep=1)
    other = {**data, "units": {"length": "mm", "force": "N"}}
    other["nodes"] = {name: [1000 * each for each in point] for name, point in data["nodes"].items()}
    assert rows(other) == rows(data)


def test_a_model_in_feet_is_scheduled_in_inches_and_pounds():
    data = frame({"a": [0, 0], "b": [20, 0]}, [("a", "b", "W12x26")], {"a": "fixed"})
    data["units"] = {"length": "ft", "force": "kip"}
    assert rows(data)[0][3:6] == (240, 1, pytest.approx(20 * 26, rel=0.005))
    assert Convention(imperial=True).distance(150.5 * 0.0254) == "12'-6 1/2\""


def test_what_is_unknown_stays_blank_and_a_failure_never_reads_as_a_pass():
    data = portal() | {"materials": {"steel": {"E": 2e8}}}
    assert [row[5:] for row in rows(data, utilisation={"a-b": 1.001})] == [
        (None, 1.01),
        (None, None),
        (None, 1.01),
    ]


def test_a_yield_stress_that_overrides_the_grade_is_stated():
    assert (
        rows(portal() | {"materials": {"steel": {"grade": "S235", "fy": "300 MPa"}}})[0][2]
        == "S235, fy 300 MPa"
    )


def remarks(points):
    nodes = {str(index): list(point) for index, point in enumerate(points)}
    data = frame(nodes, [(*pair, "IPE 100") for pair in pairwise(nodes)], {"0": "fixed"})
    for member in data["members"].values():
        member["physical"] = "one"
    return schedule_of(strutwork.from_dict(data)).sheet().columns[-1][0]


def test_a_curved_piece_has_its_radius():
    arc = [(7 * math.sin(turn), 7 * math.cos(turn)) for turn in (0, 0.1, 0.25, 0.3, 0.45, 0.6)]
    assert remarks(arc) == "radius 7000"
    assert remarks([arc[0], np.mean(arc[:2], axis=0).tolist(), *arc[1:]]) == "radius 7000"
    # The parabola y = x²/2R has its least radius, R, at the crown.
    assert remarks([(x / 20, -((x / 20) ** 2) / 10) for x in range(-40, 41)]) == "least radius 5000"
    assert remarks([(0, 0), (3, 1), (6, 0)]) == "cranked"
    assert remarks([(0, 0), (3, 1), (6, 2)]) is None


@pytest.mark.parametrize(
    ("profile", "girth"), [("IPE 300", 1.160), ("HEB 200", 1.151), ("CHS 508x20", 1.596)]
)
def test_the_area_to_paint_is_that_of_the_tables(profile, girth):
    data = frame({"a": [0, 0], "b": [10, 0]}, [("a", "b", profile)], {"a": "fixed"})
    assert schedule_of(strutwork.from_dict(data)).items[0].paint_area == pytest.approx(10 * girth, rel=1e-3)


def test_totals_gather_the_marks_of_one_profile():
    """IPE 300 weighs 42.2 kg/m, and IPE 100 8.1."""
    nodes = {"a": [0, 0], "b": [0, 4], "c": [6, 4], "d": [6, 0]}
    members = [("a", "b", "IPE 300"), ("b", "c", "IPE 300"), ("d", "c", "IPE 100")]
    schedule = schedule_of(strutwork.from_dict(frame(nodes, members, {"a": "fixed"})))
    heavy, light, total = totals_by_profile(schedule, Rates(price=2000)).rows()
    assert (heavy[0], light[0]) == ("IPE 300", "IPE 100")
    assert heavy[2:] == pytest.approx((2, 10, 422, 11.6, 844), rel=2e-3)
    assert total[2:] == pytest.approx((3, 14, 454.4, 13.2, 908.8), rel=2e-3)


@pytest.mark.parametrize("rate", [-1, math.nan, math.inf])
def test_a_rate_that_is_no_amount_is_refused(rate):
    with pytest.raises(strutwork.InputError, match="embodied carbon per tonne"):
        Rates(carbon=rate)
