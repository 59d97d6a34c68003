import json
import pickle

import numpy as np
import pytest
from scipy.spatial.transform import Rotation

import strutwork
from strutwork.analyses.surface_notes import surface_notes
from strutwork.model.surfaces.polygon import distances
from support import cases
from support.decks import deck, rectangle, round_about

FOLDER = cases.FOLDER / "surfaces"
EXPECTED = json.loads((FOLDER / "expected.json").read_text(encoding="utf-8"))
ALONG_X = [1, 0, 0]
ELL = [(0, 0), (8, 0), (8, 4), (4, 4), (4, 8), (0, 8)]


def joists(*places, length=6):
    return [((x, 0), (x, length)) for x in places]


def areas(data):
    return strutwork.from_dict(data).tributaries["deck"].areas


def refusal(data):
    with pytest.raises(strutwork.InputError) as raised:
        strutwork.from_dict(data)
    return str(raised.value)


@pytest.mark.parametrize("name", EXPECTED)
def test_reference_case(name):
    model = strutwork.load(FOLDER / f"{name}.json")
    results = {each: strutwork.run(model, each).to_dict() for each in model.analyses}
    for check in EXPECTED[name]["checks"]:
        ours, reference, agree = cases.compared(results, check)
        assert agree, f"{check['at']} is {ours}, not {reference}"


def random_deck(random, one_way):
    """A star-shaped polygon, tilted at random, on some of its edges and on beams that run across it."""
    count = random.integers(3, 9)
    angles = 2 * np.pi * (np.arange(count) + random.uniform(0, 0.45, count)) / count
    corners = random.uniform(2, 9, (count, 1)) * np.column_stack([np.cos(angles), np.sin(angles)])
    edges = round_about(list(corners))
    # Every strip along x meets an edge that rises, so those are enough for a deck that spans one way.
    beams = [ends for ends in edges if ends[1][1] > ends[0][1] or random.random() < 0.7]
    beams += [*random.uniform(-10, 10, (random.integers(0, 5), 2, 2)), corners[:2] / 2, corners[1:3] / 2]
    turn, shift = Rotation.from_rotvec(random.uniform(-2, 2, 3)), random.uniform(-20, 20, 3)
    load = dict(zip(("qx", "qy", "qz", "pressure"), random.uniform(-5, 5, 4).tolist(), strict=True))
    span = {"span": turn.apply(ALONG_X).tolist()} if one_way else {}
    return deck(corners, beams, [load], lambda point: turn.apply([*point, 0]) + shift, **span), load


@pytest.mark.parametrize("one_way", [True, False])
@pytest.mark.parametrize("seed", range(25))
def test_the_reactions_of_a_random_deck_keep_the_resultant_and_its_moment(seed, one_way):
    data, load = random_deck(np.random.default_rng(seed), one_way)
    corners = np.array([data["nodes"][node] for node in data["surfaces"]["deck"]["nodes"]])
    triangles = np.cross(corners[1:-1] - corners[0], corners[2:] - corners[0]) / 2
    area = np.linalg.norm(triangles.sum(axis=0))
    normal = triangles.sum(axis=0) / area
    centroid = (triangles @ normal) @ (corners[0] + corners[1:-1] + corners[2:]) / (3 * area)
    force = area * (np.array([load["qx"], load["qy"], load["qz"]]) - load["pressure"] * normal)

    reactions = strutwork.run(strutwork.from_dict(data), "static").steps.sample(0).reactions
    arms = np.array(list(data["nodes"].values())) - centroid
    assert reactions[:, :3].sum(axis=0) == pytest.approx(-force, rel=1e-7, abs=1e-7 * area)
    assert (np.cross(arms, reactions[:, :3]) + reactions[:, 3:]).sum(axis=0) == pytest.approx(
        0, abs=1e-6 * area
    )


@pytest.mark.parametrize("seed", range(6))
def test_two_way_shares_are_those_of_a_fine_grid_of_points(seed):
    random = np.random.default_rng(seed)
    beams = np.array(round_about(rectangle(8, 6))[: 2 + seed % 3] + list(random.uniform(0.2, 5.8, (3, 2, 2))))
    points = (np.indices((320, 240)).reshape(2, -1).T + random.uniform(0.2, 0.8, (76800, 2))) / 40
    counted = np.bincount(distances(points, beams).argmin(axis=1)) / 1600
    found = areas(deck(rectangle(8, 6), beams))
    assert [found[f"b{index}"] for index in range(len(beams))] == pytest.approx(counted, abs=0.06)


def test_a_rectangle_gives_exact_triangles_and_trapezoids():
    strips = (
        strutwork.from_dict(deck(rectangle(5, 7), round_about(rectangle(5, 7)))).tributaries["deck"].strips
    )
    found = [(each.start, each.stop, *each.widths) for each in strips if each.member in ("b0", "b1")]
    expected = [(0, 2.5, 0, 2.5), (2.5, 5, 2.5, 0), (0, 2.5, 0, 2.5), (2.5, 4.5, 2.5, 2.5), (4.5, 7, 2.5, 0)]
    assert np.array(found) == pytest.approx(np.array(expected), abs=1e-7)


def test_a_reentrant_corner_carries_what_is_nearest_to_it():
    tributary = strutwork.from_dict(deck(ELL, round_about(ELL))).tributaries["deck"]
    # Twice the sector of a parabola r = 4 / (1 + cos θ), over 45°.
    half = np.tan(np.pi / 8)
    assert [each.area for each in tributary.patches] == pytest.approx([8 * (half + half**3 / 3)], rel=1e-3)


def test_an_overhang_follows_the_lever_rule():
    found = areas(deck(rectangle(5, 6), joists(0, 4), span=ALONG_X))
    assert found == pytest.approx({"b0": 30 * 1.5 / 4, "b1": 30 * 2.5 / 4})


def test_a_two_way_balcony_goes_to_its_edge_beam_and_is_told_of():
    beams = round_about(rectangle(4, 6))
    plain, balcony = (strutwork.from_dict(deck(rectangle(width, 6), beams)) for width in (4, 5))
    assert balcony.tributaries["deck"].areas["b1"] == pytest.approx(8 + 6)
    assert ["hangs out" in note for note in surface_notes(balcony)] == [True]
    assert list(surface_notes(plain)) == []


def test_no_strip_spans_a_notch():
    notched = [(0, 0), (6, 0), (6, 6), (4, 6), (4, 2), (2, 2), (2, 6), (0, 6)]
    found = areas(deck(notched, joists(0, 2, 4, 6), span=ALONG_X))
    assert found == pytest.approx({"b0": 6, "b1": 8, "b2": 8, "b3": 6})


def test_a_beam_whose_ends_were_rounded_still_lies_in_the_surface():
    beams = [((-0.001, 0), (0.001, 6)), ((5.001, 0.001), (5.001, 5.999))]
    assert areas(deck(rectangle(5, 6), beams, span=ALONG_X)) == pytest.approx({"b0": 15, "b1": 15}, rel=1e-3)


def test_a_surface_load_counts_as_mass():
    data = deck(rectangle(4, 6), joists(0, 4), [{"qz": "-2 kPa"}], span=ALONG_X)
    data["materials"]["m"] = {"E": 2e8, "G": 8e7, "density": 0}
    data["sections"]["s"] = {"A": 0.01, "I": 1e-4, "I_minor": 1e-3, "J": 1e-4}
    data["analyses"]["modal"] = {"type": "modal", "mass_from": "main", "modes": 1}
    found = strutwork.run(strutwork.from_dict(data), "modal").to_dict()
    assert found["frequencies"][0] == pytest.approx(np.pi / 72 * np.sqrt(2e4 * 9.80665 / 4), rel=5e-3)


@pytest.mark.parametrize(
    ("corners", "beams", "surface", "words"),
    [
        ([(0, 0), (4, 6), (4, 0), (0, 6)], joists(0, 4), {}, "deck.nodes: it crosses itself"),
        ([(0, 0), (2, 0), (4, 0)], joists(0, 4), {}, "deck.nodes: its corners lie in one line"),
        ([*rectangle(4, 6), (0, 0)], joists(0, 4), {}, "deck.nodes: it passes twice"),
        (rectangle(4, 6), joists(5, 6), {}, "deck.nodes: no beam lies in it"),
        (rectangle(4, 6), joists(0), {}, "deck.nodes: its beams lie in one line"),
        (rectangle(4, 6), joists(0, 0, 4), {}, "deck.nodes: it cannot be shared out"),
        (rectangle(4, 6), joists(0, 4), {"span": [0, 1, 0]}, "deck.span: its strip through (2.000, 3.000, 0"),
        (
            rectangle(4, 6),
            joists(0, 4, length=5),
            {"span": ALONG_X},
            "deck.span: its strip through (2.000, 5.5",
        ),
        (rectangle(4, 6), joists(0, 4), {"span": [0, 0, 1]}, "deck.span: must be a direction in the plane"),
        (rectangle(4, 6), joists(0, 4), {"span": [0, 0, 0]}, "deck.span: must be a direction in the plane"),
    ],
)
def test_a_refusal_names_its_field(corners, beams, surface, words):
    assert f"surfaces.{words}" in refusal(deck(corners, beams, **surface))


def test_a_warped_surface_and_one_on_bars_are_refused():
    assert "deck.nodes: it is not flat" in refusal(
        deck(rectangle(4, 6), joists(0, 4), place=lambda at: (*at, np.prod(at) / 99))
    )
    on_bars = deck(rectangle(4, 6), joists(0, 4))
    for member in on_bars["members"].values():
        member["type"] = "truss"
    assert "bars carry no surface" in refusal(on_bars)


def held(data):
    members = strutwork.from_dict(data).members
    return {name: [(each.flange, each.at) for each in member.restraints] for name, member in members.items()}


@pytest.mark.parametrize("order", [1, -1])
def test_a_floor_holds_the_upper_flange_of_the_beams_that_it_loads(order):
    data = deck(rectangle(4, 6)[::order], [*joists(0, 2, 4), ((0, 0), (4, 0))], span=ALONG_X, restrains=True)
    data["members"]["b1"]["roll"], data["members"]["b2"]["roll"] = 180, 90
    assert held(data) == {"b0": [("top", ())], "b1": [("bottom", ())], "b2": [], "b3": []}


@pytest.mark.parametrize(("order", "flange"), [(1, "top"), (-1, "bottom")])
def test_a_wall_holds_the_flange_on_its_outside(order, flange):
    wall = deck(rectangle(4, 6)[::order], joists(0, 4), place=lambda at: (0, *at), restrains=True)
    assert held(wall)["b0"] == [(flange, ())]


def test_a_beam_is_held_only_where_it_is_covered():
    ((_, places),) = held(deck(rectangle(4, 3), joists(0, 4), span=ALONG_X, restrains=True))["b0"]
    assert (places[0], places[-1]) == pytest.approx((0, 3))


def test_a_file_keeps_the_surface_and_not_what_follows_from_it():
    model = strutwork.from_dict(deck(rectangle(4, 6), joists(0, 4), span=ALONG_X, restrains=True))
    assert "restraints" not in model.to_dict()["members"]["b0"]
    assert model.to_dict()["load_cases"] == {"main": [{"surface": "deck", "qz": -1}]}
    assert pickle.loads(pickle.dumps(model)) == model
