import numpy as np
import pytest

from strutwork import InputError
from strutwork.model.surfaces.finding import SurfaceFinder
from strutwork.model.surfaces.polygon import area_vector
from support.buildings import building
from support.decks import deck, rectangle, round_about


def finder_of(data):
    beams = [each["nodes"] for each in data["members"].values() if each.get("type") != "truss"]
    return SurfaceFinder(data["nodes"], beams, data["supports"])


def areas(data, outlines):
    return np.array([area_vector(np.array([data["nodes"][node] for node in each])) for each in outlines])


def nodes_at(data, *points):
    return [name for name, place in data["nodes"].items() if tuple(place) in points]


def test_a_level_gives_its_floor_and_the_span_across_its_joists():
    office = building("office")
    finder = finder_of(office)
    assert finder.levels() == pytest.approx([3.6, 7.2, 10.8, 14.4])
    (floor,) = finder.at_level(7.2)
    assert len(floor) == 4
    assert areas(office, [floor])[0] == pytest.approx([0, 0, 270])
    assert finder.span_of(floor) == (1, 0, 0)


@pytest.mark.parametrize(
    ("picked", "area"),
    [
        (((0, 0, 6), (0, 6, 6), (10, 0, 7)), (-30, 0, 300)),
        (((0, 0, 0), (0, 0, 6), (0, 6, 6)), (-180, 0, 0)),
        (((20, 0, 0), (20, 0, 6), (20, 6, 6)), (180, 0, 0)),
        (((0, 0, 0), (0, 0, 6), (10, 0, 7)), (0, -130, 0)),
    ],
)
def test_slopes_and_walls_face_outwards(picked, area):
    hall = building("hall")
    assert areas(hall, finder_of(hall).through(nodes_at(hall, *picked))) == pytest.approx(np.array([area]))


def test_a_level_follows_reentrant_corners_leaves_stubs_out_and_parts_separate_floors():
    ell = [(0, 0), (8, 0), (8, 4), (4, 4), (4, 8), (0, 8)]
    apart, inside = ([(x + dx, y + 1) for x, y in rectangle(2, 2)] for dx in (20, 1))
    data = deck(ell, [*round_about(ell), ((8, 0), (9, 0)), *round_about(apart), *round_about(inside)])
    assert sorted(areas(data, finder_of(data).at_level(0))[:, 2]) == pytest.approx([4, 48])


def test_joists_that_close_no_loop_get_the_outline_round_them():
    data = deck(rectangle(4, 6), [((x, 0), (x, 6)) for x in (0, 2, 4)])
    assert areas(data, finder_of(data).at_level(0))[:, 2] == pytest.approx([24])


def test_a_loop_may_come_in_any_order_but_must_close():
    data = deck(rectangle(4, 6), round_about(rectangle(4, 6)))
    a, b, c, d = (each["nodes"] for each in data["members"].values())
    assert areas(data, [finder_of(data).of_loop([c[::-1], a, d, b])])[0] == pytest.approx([0, 0, 24])
    with pytest.raises(InputError, match="close no single loop"):
        finder_of(data).of_loop([a, b, c])
    with pytest.raises(InputError, match="one line"):
        finder_of(data).through(a)


@pytest.mark.parametrize(
    ("name", "ends", "area"),
    [
        ("hall", ((2.5, 12, 6.25), (2.5, 18, 6.25)), (-30, 0, 300)),
        ("hall", ((0, 0, 6), (2.5, 0, 6.25)), (-30, 0, 300)),
        ("hall", ((20, 12, 0), (20, 12, 6)), (180, 0, 0)),
        ("office", ((0, 0, 7.2), (0, 6, 7.2)), (0, 0, 270)),
    ],
)
def test_one_member_stands_for_its_level_or_its_outer_face(name, ends, area):
    data = building(name)
    assert areas(data, [finder_of(data).around([nodes_at(data, *ends)])])[0] == pytest.approx(area)


def test_the_outside_of_a_wall_is_away_from_its_beams_wherever_the_rest_stands():
    nodes = {"A": (0, 0, 0), "B": (0, 4, 0), "C": (0, 4, 3), "D": (0, 0, 3), "E": (2, 0, 3), "F": (-50, 0, 3)}
    finder = SurfaceFinder(nodes, ["BC", "CD", "DA", "DE"])
    for corners in ("ABCD", "DCBA"):
        assert areas({"nodes": nodes}, [finder.of_corners(corners)])[0] == pytest.approx([-12, 0, 0])
