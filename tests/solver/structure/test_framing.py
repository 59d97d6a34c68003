"""Physical members, roles, spans and buckling lengths, on frames whose answers a designer can see."""

import math
from itertools import pairwise
from random import Random

import numpy as np
import pytest

import strutwork
from strutwork.design.load_effects import LoadEffects
from strutwork.design.stability import WholeStability
from strutwork.structure import Structure
from strutwork.structure.framing import Framing
from strutwork.structure.restraints.measured import Restraints
from strutwork.structure.restraints.plane import held_joints
from strutwork.structure.restraints.spans import spans, storeys
from strutwork.structure.statics import Statics
from support.buildings import BUILDINGS, building
from support.models import I_MINOR, E, I, model

BAR, PINS = {"type": "truss"}, {"releases": {"start": ["M"], "end": ["M"]}}
ROLLER, FORK = {"fix": ["uy"]}, {"fix": ["ux", "uy", "uz", "rz"]}


def frame(nodes, beams, supports, bars="", loads=(), **options):
    """Members are named by their two one-letter nodes, and may have `options`."""
    members = {name: {} for name in beams.split()} | dict.fromkeys(bars.split(), BAR)
    supports = supports if isinstance(supports, dict) else dict.fromkeys(supports, "fixed")
    data = model(nodes, members | options, supports, loads)
    # It is as stiff in twist as a tube, so that it buckles by bending.
    data["sections"]["s"]["J"] = I_MINOR
    return strutwork.from_dict(data)


def named(frame, run):
    return " ".join(sorted(list(frame.members)[each] for each in run.members))


def pieces(frame):
    return {named(frame, piece): piece.role for piece in Framing(frame).pieces}


def lengths(frame):
    """The buckling lengths that a check finds under the frame's load: between its holds, if it has none."""
    statics = Statics(Structure(frame))
    forces = {name: LoadEffects(statics, name).sample for name, loads in frame.load_cases.items() if loads}
    stability = WholeStability(Restraints(statics.structure), forces, bending=False)
    return dict(zip(frame.members, stability.buckling_lengths.tolist(), strict=True))


def spans_of(frame):
    upwards = [
        span for span in spans(Restraints(Structure(frame))) if abs(span.across[frame.dimension - 1]) > 0.5
    ]
    return {named(frame, span): round(span.length, 6) for span in upwards}


GABLE = {"a": [0, 0], "m": [0, 1], "b": [0, 4], "c": [5, 6], "d": [10, 4], "e": [10, 0], "f": [12, 4]}
RAFTER = math.hypot(5, 2)


def gable(**options):
    return frame(GABLE, "am mb bc dc de fd", "ae", loads=[{"node": "f", "fy": -1}], **options)


def test_a_straight_run_of_one_section_is_one_piece():
    assert pieces(gable()) == {
        "am mb": "column",
        "bc": "rafter",
        "dc": "rafter",
        "de": "column",
        "fd": "beam",
    }


@pytest.mark.parametrize("options", [{"releases": {"start": ["M"]}}, {"physical": "upper"}, {"roll": 90}])
def test_a_release_a_name_or_a_roll_breaks_a_piece(options):
    assert {"am", "mb"} <= set(pieces(gable(mb=options)))


def test_a_shared_name_joins_members_and_a_stated_role_holds_for_the_piece():
    joined = gable(bc={"physical": "roof", "role": "beam"}, dc={"physical": "roof"})
    assert pieces(joined)["bc dc"] == "beam"


def test_a_gable_spans_from_eave_to_eave_and_its_canopy_is_a_cantilever():
    found = spans_of(gable())
    assert (found["bc dc"], found["fd"]) == (10, 4)
    assert sorted(storey.length for storey in storeys(Framing(gable()))) == [4, 4]


def test_a_ridge_does_not_hold_a_rafter_out_of_its_plane():
    found = lengths(gable())
    assert found["bc"][1] >= 2 * RAFTER * (1 - 1e-9)
    assert found["am"] == found["mb"] == found["fd"] == pytest.approx([4, 4])


def test_braces_are_told_from_rafters_and_make_no_truss():
    nodes = {"a": [0, 0], "b": [0, 3], "c": [4, 3], "d": [4, 0], "e": [2, 4], "k": [0, 2], "l": [1, 3]}
    roles = pieces(frame(nodes, "ak kb bl lc cd be ec ac kl", "ad", bars="bd"))
    found = [roles[name] for name in ("ak kb", "bl lc", "be", "ac", "kl", "bd")]
    assert found == ["column", "beam", "rafter", "brace", "brace", "brace"]


def test_a_stair_spans_through_its_crank_though_a_cross_member_meets_it():
    side = {"a": (0, 0), "b": (4, 3), "c": (6, 3)}
    nodes = {name: [x, 0, z] for name, (x, z) in side.items()}
    nodes |= {name.upper(): [x, 1, z] for name, (x, z) in side.items()}
    feet = dict.fromkeys("aA", "pinned") | {name: {"fix": ["uy", "uz"]} for name in "cC"}
    stair = frame(nodes, "ab bc AB BC aA bB cC", feet)
    assert pieces(stair)["ab"] == "rafter"
    assert spans_of(stair)["ab bc"] == pytest.approx(math.hypot(6, 3))


PRATT = {
    **{name: [2 * index, 0] for index, name in enumerate("abcde")},
    **{name: [2 * index, 1.5] for index, name in enumerate("ABCDE")},
}


@pytest.mark.parametrize("welded", [False, True])
def test_a_truss_has_chords_and_webs_and_no_storeys(welded):
    members = "ab bc cd de AB BC CD DE aA bB cC dD eE Ab Bc Dc Ed"
    truss = frame(PRATT, members * welded, {"a": "pinned", "e": ROLLER}, bars=members * (not welded))
    for name, role in pieces(truss).items():
        assert role == ("chord" if name[:2].islower() or name[:2].isupper() else "web")
    assert storeys(Framing(truss)) == []
    assert spans_of(truss)["ab bc cd de"] == 8
    assert lengths(truss)["bc"][0] == pytest.approx(2)
    assert lengths(truss)["Bc"] == pytest.approx([2.5, 2.5])


@pytest.mark.parametrize(
    ("members", "role", "held"),
    [
        ("ab bc cd de AB BC CD DE aA eE bB cC dD", "web", "AE"),
        ("ab bc cd de aB BC CD De bB cC dD", "web", ""),
        ("ab bc cd de AB BC CD DE aA eE cC", "column", "ACEc"),
    ],
    ids=["Vierendeel girder", "tied arch", "column on a beam"],
)
def test_the_posts_and_hangers_of_a_girder_do_not_hold_it_out_of_its_plane(members, role, held):
    nodes = {name: point for name, point in (PRATT | {"C": [4, 1.8]}).items() if name in members}
    girder = frame(nodes, members, {"a": "pinned", "e": ROLLER})
    assert pieces(girder)["cC"] == role
    holds = {name for name, is_held in zip(nodes, held_joints(Framing(girder)), strict=True) if is_held}
    assert holds - set("ae") == set(held)


def test_a_pinned_hanger_holds_nothing_out_of_the_plane():
    nodes = {"a": [0, 0], "m": [0, 3], "b": [0, 6], "t": [3, 6], "c": [9, 6], "d": [9, 0], "h": [3, 3]}
    portal = frame(nodes, "am mb bt tc cd mh", "ad", ht=PINS)
    assert pieces(portal)["ht"] == "web"
    assert not held_joints(Framing(portal))[[portal.node_index[name] for name in "ht"]].any()


def test_a_truss_that_stands_out_from_a_wall_is_a_cantilever():
    truss = frame(
        PRATT, "", {"a": "pinned", "A": "pinned"}, "ab bc cd de AB BC CD DE bB cC dD eE Ab Bc Cd De"
    )
    assert spans_of(truss)["ab bc cd de"] == 16
    assert lengths(truss)["ab"][0] == pytest.approx(2)


STRUT = {"a": [0, 0, 0], "b": [0, 0, 3], "c": [0, 0, 6]}
ENDS = {"a": FORK, "c": {"fix": ["ux", "uy"]}}
THRUST = [{"node": "c", "fz": -100}]


@pytest.mark.parametrize(("far", "expected"), [([4, 0, 3], [3, 6]), ([0, 4, 3], [6, 3])])
def test_a_tie_holds_a_column_in_its_own_direction_alone(far, expected):
    tied = frame(STRUT | {"d": far}, "ab bc", ENDS | {"d": "pinned"}, "bd", THRUST)
    assert lengths(tied)["ab"] == pytest.approx(expected)


def test_a_tie_to_an_equal_column_holds_neither():
    twin = {name.upper(): [0, 4, z] for name, (_, _, z) in STRUT.items()}
    loads = [*THRUST, {"node": "C", "fz": -100}]
    tied = frame(STRUT | twin, "ab bc AB BC", ENDS | {"A": FORK, "C": ENDS["c"]}, "bB", loads)
    assert lengths(tied)["ab"] == pytest.approx([6, 6], 1e-3)


def test_a_beam_on_a_roller_does_not_hold_a_column_in_the_plane():
    nodes = {"a": [0, 0], "b": [0, 3], "c": [0, 6], "d": [4, 3]}
    supports = {"a": "pinned", "c": {"fix": ["ux"]}, "d": ROLLER}
    found = lengths(frame(nodes, "ab bc bd", supports, loads=[{"node": "c", "fy": -100}]))
    assert found["ab"] == pytest.approx([6, 3], 1e-3)


@pytest.mark.parametrize(("rods", "expected"), [("bd", 6), ("bd be", 3)])
def test_a_rod_holds_only_with_another_that_pulls_the_other_way(rods, expected):
    nodes = STRUT | {"d": [0, 4, 3], "e": [0, -4, 3]}
    slack = {name: {"only": "tension"} for name in rods.split()}
    held = frame(nodes, "ab bc", ENDS | {"d": "pinned", "e": "pinned"}, loads=THRUST, **slack)
    assert lengths(held)["ab"][1] == pytest.approx(expected)


@pytest.mark.parametrize("half_wave", [2.0, 2.5, 2.8, math.pi])
def test_a_spring_at_midheight_holds_as_far_as_it_is_stiff(half_wave):
    """Timoshenko and Gere, 2.6: k = 4P / L / (1 − tan u / u), with u = L/2 √(P/EI)."""
    load = E * I_MINOR * (half_wave / 3) ** 2
    spring = 4 * load / 6 / (1 - math.tan(half_wave) / half_wave)
    found = lengths(frame(STRUT, "ab bc", ENDS | {"b": {"springs": {"uy": spring}}}, loads=THRUST))
    assert found["ab"] == pytest.approx([6, 3 * math.pi / half_wave], rel=2e-3)


def test_columns_that_a_pinned_beam_ties_are_cantilevers_and_those_of_a_portal_are_not():
    nodes = {"a": [0, 0], "b": [0, 4], "c": [6, 4], "d": [6, 0]}
    loads = [{"node": name, "fy": -100} for name in "bc"]
    assert lengths(frame(nodes, "ab cd", "ad", loads=loads, bc=PINS))["ab"] == pytest.approx([8, 4], 1e-3)
    assert lengths(frame(nodes, "ab bc cd", "ad", loads=loads))["ab"] == pytest.approx([4, 4], 1e-3)


@pytest.mark.parametrize(
    ("restraint", "expected"),
    [({"flange": "both", "at": [2]}, 4), ({"flange": "both", "every": 1.5}, 1.5), ({"flange": "both"}, 0)],
)
def test_stated_restraints_shorten_the_minor_length(restraint, expected):
    held = frame({"a": [0, 0], "b": [6, 0]}, "", {"a": "pinned", "b": ROLLER}, ab={"restraints": [restraint]})
    assert lengths(held)["ab"] == pytest.approx([6, expected], abs=1e-4)


def test_rails_on_one_flange_leave_a_column_to_twist_about_them():
    """IPE 300 by the tables: (GJ + π²E (Iw + Iz a²) / L²) / (i0² + a²) = 799 kN."""
    rails = {"ab": {"restraints": [{"flange": "top", "every": 1.5}]}}
    data = model({"a": [0, 0], "b": [6, 0]}, rails, {"a": "pinned", "b": ROLLER})
    data |= {"sections": {"s": {"profile": "IPE 300"}}, "materials": {"steel": {"grade": "S235"}}}
    minor = lengths(strutwork.from_dict(data))["ab"][1]
    assert math.pi**2 * 2.1e8 * 603.8e-8 / minor**2 == pytest.approx(799, rel=0.01)


FLOOR = {"a": [0, 0, 0], "b": [3, 0, 0], "c": [6, 0, 0], "d": [3, 4, 0], "e": [6, 4, 0]}


def test_a_span_runs_on_past_a_joist_which_holds_its_top_flange():
    floor = frame(FLOOR, "ab bc", "acde", bd=PINS, ce=PINS)
    assert spans_of(floor) == {"ab bc": 6, "bd": 4, "ce": 4}
    [middle] = [hold for hold in Restraints(Structure(floor)).holds[0] if hold.start == 3]
    assert (middle.flange, middle.k_lateral, middle.k_major, middle.k_twist) == ("top", math.inf, 0, 0)


def test_the_u_frames_of_a_pony_truss_hold_its_chord_as_an_elastic_foundation():
    """Engesser: N = 2 √(k EI / l), for many springs of stiffness k at a spacing l."""
    names, spring = "abcdefghijklmnopq", 300
    nodes = {name: [index, 0, 0] for index, name in enumerate(names)}
    supports = {name: {"springs": {"uz": spring}} for name in names} | {
        "a": {"fix": ["ux", "uy", "uz", "rx"]},
        "q": {"fix": ["uy", "uz"]},
    }
    chord = frame(nodes, " ".join(map("".join, pairwise(names))), supports, loads=[{"node": "q", "fx": -100}])
    assert math.pi**2 * E * I / lengths(chord)["de"][0] ** 2 == pytest.approx(
        2 * math.sqrt(spring * E * I), rel=0.05
    )


@pytest.mark.parametrize("name", BUILDINGS)
def test_buckling_lengths_do_not_depend_on_the_order_or_the_sense_of_the_members(name):
    def lengths(data):
        found = Restraints(Structure(strutwork.from_dict(data))).buckling_lengths
        return found[np.argsort(list(data["members"]))]

    data, random = building(name), Random(0)
    members = random.sample(list(data["members"].items()), len(data["members"]))
    mixed = {
        name: member
        if set(member) & {"roll", "releases", "restraints"}
        else member | {"nodes": member["nodes"][:: random.choice((1, -1))]}
        for name, member in members
    }
    assert lengths(data | {"members": mixed}) == pytest.approx(lengths(data), rel=1e-6)
