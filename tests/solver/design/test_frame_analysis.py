"""Sway imperfections and second-order forces, against the beam-column's closed forms."""

import math

import numpy as np
import pytest
from scipy.optimize import brentq

import strutwork
from strutwork.design.frame_analysis import FrameAnalysis, Sway
from strutwork.design.load_effects import LoadEffects
from strutwork.design.sway import FrameBuckling, PDelta
from strutwork.model.options.sizing import AISC, EUROCODE, Code
from strutwork.structure import Structure
from strutwork.structure.framing import Framing
from strutwork.structure.statics import Statics
from support.models import FY, I_MINOR, A, E, I, J, answer, beam, model, portal


def analysed(data, name=EUROCODE, **options):
    frame = strutwork.from_dict(data)
    statics = Statics(Structure(frame))
    effects = [LoadEffects(statics, load) for load in frame.load_cases]
    return FrameAnalysis(Code(name=name, **options), PDelta(Framing(frame)), effects)


def moments(sample, force="M"):
    return np.abs(sample.forces[force]).max()


def flagpole(weight, push, height=4.0, members=("AB",)):
    nodes = {"A": [0, 0], "M": [0, 0.3 * height], "B": [0, height]}
    used = {name: nodes[name] for name in nodes if name in "".join(members)}
    return model(used, members, {"A": "fixed"}, [{"node": "B", "fx": push, "fy": -weight}])


def exact(weight, push, rigidity, height=4.0):
    k = math.sqrt(weight / rigidity)
    return push * math.tan(k * height) / k


@pytest.mark.parametrize("members", [["AB"], ["BA"], ["AM", "BM"]])
@pytest.mark.parametrize(("height", "alpha_h"), [(3, 1), (6.25, 0.8), (12, 2 / 3)])
def test_a_flagpole_leans_by_the_eurocodes_sway(members, height, alpha_h):
    weight = 0.3 * math.pi**2 * E * I / (2 * height) ** 2
    frame = analysed(flagpole(weight, 2, height, members))
    found = frame.forces(Sway("main", 0, 1))
    push = 2 + weight * alpha_h / 200
    assert moments(found) == pytest.approx(exact(weight, push, E * I, height), rel=3e-3)
    assert found.reactions[0] == pytest.approx([-2, weight, moments(found)], rel=1e-4)


@pytest.mark.parametrize(("share", "notional"), [(0.45, 0.002), (0.55, 0.003)])
def test_direct_analysis_softens_the_frame_and_adds_notional_loads(share, notional):
    weight = share * A * FY
    found = analysed(flagpole(weight, 8), AISC).forces(Sway("main", 0, 1))
    assert moments(found) == pytest.approx(exact(weight, 8 + notional * weight, 0.8 * E * I), rel=3e-3)


def test_order_one_takes_the_forces_as_they_are():
    frame = analysed(flagpole(500, 8), order=1)
    assert [moments(frame.forces(sway)) for sway in frame.sways] == pytest.approx([32])


def test_a_column_in_space_is_amplified_about_its_minor_axis():
    data = model(
        {"A": [0, 0, 0], "B": [0, 0, 4]}, ["AB"], {"A": "fixed"}, [{"node": "B", "fy": -1, "fz": -60}]
    )
    found = analysed(data).forces(Sway("main", 1, -1))
    assert moments(found, "M_minor") == pytest.approx(exact(60, 1.3, E * I_MINOR), rel=3e-3)


def test_two_columns_in_a_row_lean_less_than_one():
    frame = analysed(portal([{"member": "BC", "qy": -10}]))
    assert frame.angle(Sway("main")) == pytest.approx(math.sqrt(0.75) / 200)


def test_every_load_leans_both_ways_but_not_against_its_own_wind():
    data = portal([{"member": "BC", "qy": -10}])
    data["load_cases"]["light"] = [{"member": "BC", "qy": -5}]
    data["load_cases"]["wind"] = [{"member": "BC", "qy": -5}, {"node": "B", "fx": -3}]
    both_ways = {Sway(load, 0, sense) for load in ("main", "light") for sense in (1, -1)}
    assert set(analysed(data).sways) == {*both_ways, Sway("wind", 0, -1)}


def test_a_leaning_column_draws_on_the_frame_that_holds_it():
    """A cantilever with no load of its own holds 3EI/h² on a pin-ended column."""
    nodes = {"A": [0, 0], "B": [0, 4], "C": [3, 4], "D": [3, 0]}
    members = {"AB": {}, "BC": {"type": "truss"}, "CD": {"type": "truss"}}
    frame = strutwork.from_dict(model(nodes, members, {"A": "fixed", "D": "pinned"}))
    buckling = FrameBuckling(Structure(frame), PDelta(Framing(frame)))
    expected = 4 / (4**3 / (3 * E * I) + 3 / (E * A))
    axial = np.array([0, 0, -1.0])
    assert [buckling.by_sway(axial), buckling.in_any_mode(axial)] == pytest.approx([expected] * 2)


def test_a_portal_agrees_with_the_path_through_large_displacements():
    loads = [{"node": "B", "fx": 20, "fy": -500}, {"node": "C", "fy": -500}, {"member": "BC", "qy": -10}]
    data = portal(loads, feet="pinned")
    frame = analysed(data)
    lean = {"sway": frame.angle(Sway("main"))}
    beam = answer(data, "nonlinear", imperfection=lean)["members"]["BC"]["M"]
    assert moments(frame.forces(Sway("main", 0, 1))) == pytest.approx(-beam["end"], rel=0.01)


def test_the_height_for_the_sway_is_in_metres_whatever_the_units():
    data = flagpole(1, 1, height=625) | {"units": {"length": "cm", "force": "kN"}}
    assert analysed(data).angle(Sway("main")) == pytest.approx(0.8 / 200)


def test_a_support_that_carries_little_is_no_column_of_the_row():
    data = portal([{"node": "B", "fy": -100}, {"node": "C", "fy": -10}])
    assert analysed(data).angle(Sway("main")) == pytest.approx(1 / 200)


def test_a_strong_wind_is_never_leant_against():
    assert analysed(flagpole(100, -5)).sways == [Sway("main", 0, -1)]


@pytest.mark.parametrize(
    "members", [{"AB": {"releases": {"end": ["M"]}}}, {"BA": {"releases": {"start": ["M"]}}}]
)
def test_a_hinge_at_the_top_leaves_a_flagpole_as_it_was(members):
    found = analysed(flagpole(500, 8, members=members)).forces(Sway("main", 0, 1))
    assert moments(found) == pytest.approx(exact(500, 10.5, E * I), rel=3e-3)


@pytest.mark.parametrize(("name", "end"), [("AB", "end"), ("BA", "start")])
def test_a_flagpole_with_a_pin_at_its_head_buckles_near_eulers_load(name, end):
    """The cubic of a load at the tip gives 2.5 EI/h², for π²/4."""
    members = {name: {"releases": {end: ["M"]}}}
    frame = strutwork.from_dict(model({"A": [0, 0], "B": [0, 4]}, members, {"A": "fixed"}))
    found = FrameBuckling(Structure(frame), PDelta(Framing(frame))).by_sway(np.array([-1.0]))
    assert found == pytest.approx(2.5 * E * I / 16)


@pytest.mark.parametrize(("push", "ways"), [(1, [1, -1]), (3, [1])])
def test_a_slight_push_leans_both_ways(push, ways):
    assert [sway.sense for sway in analysed(flagpole(100, push)).sways] == ways


def test_a_frame_that_has_buckled_is_checked_as_if_its_factor_were_one_and_a_half():
    euler = math.pi**2 * E * I / 8**2
    frame, weight = analysed(flagpole(1.2 * euler, 8)), 1.2 * euler
    assert frame.buckling_factor("main") == pytest.approx(1 / 1.2, rel=0.01)
    found = moments(frame.forces(Sway("main", 0, 1)))
    assert found == pytest.approx(exact(euler / 1.5, 8 + weight / 200, E * I), rel=0.01)


def test_a_frame_close_to_buckling_still_finds_its_equilibrium():
    """Each plain iteration would gain only a tenth of what is left."""
    nodes = {"A": [0, 0], "B": [0, 4], "C": [3, 4], "D": [3, 0]}
    members = {"AB": {}, "BC": {"type": "truss"}, "CD": {"type": "truss"}}
    stiffness = 1 / (4**3 / (3 * E * I) + 3 / (E * A))
    weight = 4 * stiffness / 1.1
    data = model(nodes, members, {"A": "fixed", "D": "pinned"}, [{"node": "C", "fx": 1, "fy": -weight}])
    found = moments(analysed(data).forces(Sway("main", 0, 1)))
    assert found == pytest.approx(11 * 4 * (1 + weight / 200), rel=1e-3)


def test_the_rows_of_columns_are_those_along_the_sway():
    """Three columns along x and two along y, in rows that are straight only to rounding."""
    feet = {name: [6 * (at % 3), 40 * (at // 3) + 1e-5 * at, 0] for at, name in enumerate("ABCDEF")}
    heads = {name.lower(): [x, y, 4] for name, (x, y, _) in feet.items()}
    loads = [{"node": name, "fz": -10} for name in heads]
    data = model(feet | heads, [name + name.lower() for name in feet], dict.fromkeys(feet, "fixed"), loads)
    found = [analysed(data).angle(Sway("main", axis)) for axis in (0, 1)]
    assert found == pytest.approx([math.sqrt((1 + 1 / m) / 2) / 200 for m in (3, 2)])


@pytest.mark.parametrize(("lighter", "columns"), [(32, 1), (35, 2)])
def test_a_column_counts_from_half_the_mean_load(lighter, columns):
    data = portal([{"node": "B", "fy": -100}, {"node": "C", "fy": -lighter}], feet="pinned")
    assert analysed(data).angle(Sway("main")) == pytest.approx(math.sqrt((1 + 1 / columns) / 2) / 200)


def test_two_storeys_of_leaning_columns_buckle_as_their_shear_frame_does():
    """Storeys on springs k at both floors, each with P: P = k h (3 − √5) / 2, in a zigzag."""
    nodes = {"A": [0, 0], "B": [0, 4], "C": [0, 8]}
    held = {"A": "pinned", "B": {"springs": {"ux": 100}}, "C": {"springs": {"ux": 100}}}
    for members in (
        {"AB": {"releases": {"end": ["M"]}}, "BC": {}},
        {"AB": {}, "BC": {"releases": {"start": ["M"]}}},
    ):
        frame = strutwork.from_dict(model(nodes, members, held))
        found = FrameBuckling(Structure(frame), PDelta(Framing(frame))).in_any_mode(np.array([-1.0, -1.0]))
        assert found == pytest.approx(400 * (3 - math.sqrt(5)) / 2)


def test_a_heated_strut_that_nothing_bends_is_in_equilibrium():
    frame = analysed(beam("fixed", "fixed", [{"member": "AB", "temperature": 20}]))
    assert frame.forces(Sway("main")).forces["N"] == pytest.approx(-20 * 1.2e-5 * E * A)
    assert frame.buckling_factor("main") == math.inf


def sway_factor(data):
    frame = strutwork.from_dict(data)
    effects = LoadEffects(Statics(Structure(frame)), "main")
    return FrameBuckling(effects.structure, PDelta(Framing(frame))).by_sway(effects.state.basic_forces[:, 0])


def test_a_pinned_portal_sways_at_timoshenkos_load():
    """kh tan kh = 6 h/b, for equal sections: Timoshenko and Gere, 2.4."""
    kh = brentq(lambda kh: kh * math.tan(kh) - 4, 0.1, 1.57)
    data = portal([{"node": "B", "fy": -1}, {"node": "C", "fy": -1}], "pinned")
    assert sway_factor(data) == pytest.approx(kh**2 * E * I / 16, rel=0.015)


def test_a_column_between_rigid_floors_sways_at_eulers_load():
    data = flagpole(1, 0) | {"supports": {"A": "fixed", "B": {"fix": ["rz"]}}}
    assert sway_factor(data) == pytest.approx(math.pi**2 * E * I / 16, rel=0.015)


def test_the_zigzag_of_a_braced_column_is_not_lowered_to_its_own_buckling():
    """Two storeys that are held at the top, and by a spring k between: straight, they sway at k h/2."""
    nodes, spring = {"A": [0, 0], "B": [0, 4], "C": [0, 8]}, 20 * E * I / 4**3
    held = {"A": "pinned", "B": {"springs": {"ux": spring}}, "C": {"fix": ["ux"]}}
    data = model(nodes, ["AB", "BC"], held, [{"node": "C", "fy": -1}])
    assert sway_factor(data) == pytest.approx((spring + 48 * E * I / 8**3) * 2 / 1.2, rel=0.015)


def test_a_light_post_that_sways_first_is_not_hidden_by_a_heavy_frame():
    data = portal([{"node": "B", "fy": -500}, {"node": "C", "fy": -500}, {"node": "F", "fy": -0.2}])
    data["nodes"] |= {"E": [9, 0], "F": [9, 4]}
    data["sections"]["thin"] = data["sections"]["s"] | {"I": I / 2000}
    data["members"]["EF"] = {"nodes": ["E", "F"], "section": "thin", "material": "steel"}
    data["supports"]["E"] = "fixed"
    assert sway_factor(data) == pytest.approx(2.5 * E * I / 2000 / 16 / 0.2, rel=1e-3)


def test_a_symmetric_floor_that_buckles_by_turning_is_found():
    """Four leaning columns at a radius r, about a core that resists a turn with GJ/h: P = GJ / 4r²."""
    corners = {"a": (3, 0), "b": (0, 3), "c": (-3, 0), "d": (0, -3)}
    nodes = {"O": [0, 0, 0], "o": [0, 0, 4]} | {name: [*at, 4] for name, at in corners.items()}
    nodes |= {name.upper(): [*at, 0] for name, at in corners.items()}
    members = {"Oo": {}} | {"o" + name: {} for name in corners}
    members |= {name.upper() + name: {"type": "truss"} for name in corners}
    held = {"O": "fixed"} | {name.upper(): "pinned" for name in corners}
    data = model(nodes, members, held, [{"node": name, "fz": -1} for name in corners])
    assert sway_factor(data) == pytest.approx(E / 2.6 * J / 36, rel=0.01)


def test_direct_analysis_buckles_at_four_fifths_of_the_elastic_factor():
    found = analysed(flagpole(1, 0), AISC).buckling_factor("main")
    assert found == pytest.approx(0.8 * math.pi**2 * E * I / 64, rel=0.01)


@pytest.mark.parametrize("members", [["AM", "BM"], ["MA", "MB"]])
def test_the_moments_of_bowing_are_right_in_a_member_that_runs_against_its_neighbour(members):
    forward = analysed(flagpole(900, 8, members=["AM", "MB"])).forces(Sway("main", 0, 1))
    mixed = analysed(flagpole(900, 8, members=members)).forces(Sway("main", 0, 1))
    assert np.sort(abs(mixed.forces["M"])) == pytest.approx(np.sort(abs(forward.forces["M"])), abs=1e-6)


def test_bowing_lowers_the_sway_factor_by_no_more_than_it_can_between_rigid_floors():
    """A pinned portal resists sway with 12EI/h³ over 2 + b/h. Its beam is compressed a hundredfold."""
    frame = strutwork.from_dict(portal([], "pinned"))
    found = FrameBuckling(Structure(frame), PDelta(Framing(frame))).by_sway(np.array([-1.0, -100, -1]))
    straight = 12 * E * I / 4**3 / 3.5 * 4 / 2
    assert found == pytest.approx(straight * math.pi**2 / 12, rel=0.01)


def test_a_support_that_has_let_go_does_not_brace_the_frame():
    """Two bays of one cubic each are 0.8 % too stiff."""
    nodes, loads = (
        {"A": [0, 0], "B": [3, 0], "C": [6, 0]},
        [{"node": "B", "fy": 1}, {"node": "C", "fx": -100}],
    )
    supports = {"A": "pinned", "B": {"fix": ["uy"], "only": "compression"}, "C": {"fix": ["uy"]}}
    found = analysed(model(nodes, ["AB", "BC"], supports, loads)).buckling_factor("main")
    assert found == pytest.approx(math.pi**2 * E * I / 36 / 100, rel=0.01)


@pytest.mark.parametrize(
    ("name", "order", "least"), [(EUROCODE, 2, 1.25), (EUROCODE, 1, 1.05), (AISC, 2, 1.05), (AISC, 1, 1.05)]
)
def test_a_frame_must_stand_clear_of_its_buckling_load(name, order, least):
    assert analysed(flagpole(1, 1), name, order=order).least_factor == least
