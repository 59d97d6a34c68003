"""Supports that are missing or misplaced get a warning, and those of sound structures get none."""

import pytest

import strutwork
from strutwork.structure.model_warnings import model_warnings
from support.buildings import BUILDINGS, building


def node_at(content, *point):
    return next(name for name, each in content["nodes"].items() if tuple(each) == point)


def warnings_of(content):
    return [(each.text[:18], *each.nodes) for each in model_warnings(strutwork.from_dict(content))]


@pytest.mark.parametrize("name", BUILDINGS)
def test_a_sound_building_gets_no_warning(name):
    assert warnings_of(building(name)) == []


@pytest.mark.parametrize("y", [0, 12], ids=["with rods", "bare"])
def test_a_column_without_its_support_hangs(y):
    hall = building("hall")
    del hall["supports"][foot := node_at(hall, 0, y, 0)]
    assert warnings_of(hall) == [("A column hangs in ", foot)]
    assert strutwork.run(strutwork.from_dict(hall), "modal").model_warnings[0].startswith("A column hangs")


def test_a_column_that_stops_short_hangs_but_a_hanger_does_not():
    hall = building("hall")
    del hall["supports"][foot := node_at(hall, 0, 12, 0)]
    hall["nodes"][foot] = [0, 12, 0.5]
    assert warnings_of(hall) == [("A column hangs in ", foot)]
    hall["nodes"][foot] = [0, 12, 5]
    next(each for each in hall["members"].values() if foot in each["nodes"]).pop("restraints")
    assert warnings_of(hall) == []


@pytest.mark.parametrize("point", [(0, 6, 6), (10, 6, 7)], ids=["eaves", "ridge"])
def test_a_support_in_the_roof_is_warned_of_unless_it_only_holds_sideways(point):
    hall = building("hall")
    hall["supports"][node := node_at(hall, *point)] = "pinned"
    assert warnings_of(hall) == [("A support is up in", node)]
    hall["supports"][node] = {"fix": ["uy"]}
    assert warnings_of(hall) == []


def test_a_support_left_on_a_rod_is_warned_of_but_the_anchor_of_a_guy_is_not():
    hall = building("hall")
    foot = node_at(hall, 20, 0, 0)
    rod = next(
        each for each in hall["members"].values() if each["section"] == "rod" and foot in each["nodes"]
    )
    rod["nodes"] = ["left" if each == foot else each for each in rod["nodes"]]
    hall["nodes"]["left"], hall["supports"]["left"] = [18, 0, 0], "pinned"
    assert warnings_of(hall) == [("A support holds on", "left")]
    hall["nodes"]["left"] = [24, 6, 0]
    assert warnings_of(hall) == []
