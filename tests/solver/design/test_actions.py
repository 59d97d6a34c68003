"""Actions that no load states: bracing forces, bars that bend, warping, every sway, and snap-through."""

import math
import re

import numpy as np
import pytest

import strutwork
from strutwork.catalogue import find_profile
from strutwork.design import code_check
from strutwork.design.members.torsion import bimoments
from strutwork.drawing.forces import force_tables
from strutwork.drawing.notes import checked_schedule, checks_in
from support.buildings import building
from support.models import answer, beam, model, run

EUROCODE = {"code": "EN 1993-1-1"}
FORKS = {"A": {"fix": ["ux", "uy", "uz", "rx"]}, "B": {"fix": ["uy", "uz", "rx"]}}


def of_profiles(data, **profiles):
    sections = {name: {"profile": each} for name, each in profiles.items()}
    return data | {"sections": sections, "materials": {"steel": {"grade": "S355"}}}


def checked(data, **limits):
    return run(data, "check", loads=["main"], limits=EUROCODE | {"proof": False} | limits)


def girder(profile, loads, length=6.0, supports=FORKS, **options):
    nodes = {"A": [0, 0, 0], "B": [length, 0, 0]}
    return of_profiles(model(nodes, {"AB": options}, supports, loads), s=profile)


def braced_column(strut):
    nodes = {"A": [0, 0, 0], "B": [0, 0, 4], "C": [0, 0, 8], "W": [0, 6, 4]}
    members = {"AB": {}, "BC": {}, "BW": {"section": "strut", "type": "truss"}}
    supports = {"A": {"fix": ["ux", "uy", "uz", "rz"]}, "C": {"fix": ["ux", "uy", "rz"]}, "W": "pinned"}
    return of_profiles(
        model(nodes, members, supports, [{"node": "C", "fz": -1200}]), s="IPE 400", strut=strut
    )


def test_a_strut_and_its_support_take_a_hundredth_of_what_the_column_could_not_carry_alone():
    """Over 8 m, Rankine's load of the column is 1/(1/427 + 1/2999) = 374 kN."""
    found = checked(braced_column("CHS 168.3x8")).details
    assert found["design"]["BW"]["compression"]["demand"] == pytest.approx((1200 - 374) / 100, rel=0.02)
    assert max(map(abs, found["reaction_ranges"]["W"]["fy"])) == pytest.approx(8.26, rel=0.02)
    assert found["passed"]


def test_a_strut_with_stiffness_and_no_strength_fails():
    assert re.search("fails. Brace .* in compression", checked(braced_column("CHS 21.3x2.3")).verdict)


def test_first_order_forces_are_taken_as_they_are():
    found = checked(braced_column("CHS 168.3x8"), code={"name": "EN 1993-1-1", "order": 1})
    assert not found.details["design"]["BW"]


@pytest.mark.parametrize(
    ("restraint", "key", "share", "cells"),
    [({"at": [3]}, "force", 0.02, ["3.0", "–"]), ({}, "force_per_length", 0.02 / 6, ["–", "0.5"])],
)
def test_a_stated_restraint_is_told_its_force_in_the_result_and_on_the_drawing(restraint, key, share, cells):
    """The flange's force is M/h = 45 kNm/0.3 m."""
    held = [{"flange": "top", **restraint}]
    data = beam("pinned", {"fix": ["uy"]}, [{"member": "AB", "qy": -10}], length=6, restraints=held)
    result = checked(of_profiles(data, s="IPE 300"))
    [stated] = [each for each in result.details["physical_members"][0]["restraints"] if key in each]
    assert stated[key] == pytest.approx(share * 150)
    checks = checks_in(result)
    *_, table = force_tables(result.model, checked_schedule(result.model, checks), checks)
    assert table.rows[1][1:] == cells


def test_so_are_the_holds_that_a_stated_buckling_length_counts_on():
    loads = [{"node": "B", "fx": -400}]
    data = beam("pinned", {"fix": ["uy"]}, loads, length=6, buckling_length_minor=2)
    assert checks_in(checked(of_profiles(data, s="IPE 300"))).restraint_forces["AB"] == pytest.approx((4, 0))


@pytest.mark.parametrize("tension", [0, 100])
def test_a_bar_bends_under_a_load_along_it_and_tension_straightens_it(tension):
    """Under a load at the middle of a tie, M = P·tanh(kL/2)/2k."""
    loads = [{"member": "AB", "at": 2, "fy": -2}, {"node": "B", "fx": tension}]
    data = of_profiles(beam("pinned", {"fix": ["uy"]}, loads, type="truss"), s="SHS 70x70x3.2")
    k = math.sqrt((tension or 1e-3) / (210e6 * find_profile("SHS 70x70x3.2").constants.I))
    expected = math.tanh(2 * k) / k
    assert checked(data).details["design"]["AB"]["bending"]["demand"] == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    ("section", "length", "counts"),
    [
        ({"profile": "CHS 60.3x3.2"}, 2, False),
        ({"profile": "CHS 60.3x3.2"}, 9, True),
        ({"shape": "circle", "d": 0.02}, 9, False),
    ],
)
def test_only_a_long_bar_that_is_no_rod_bends_under_its_own_weight(section, length, counts):
    loads = [{"gravity": [0, -9.81]}, {"node": "B", "fx": 1}]
    data = of_profiles(beam("pinned", {"fix": ["uy"]}, loads, length=length, type="truss"))
    assert ("bending" in checked(data | {"sections": {"s": section}}).details["design"]["AB"]) == counts


def test_bimoments_agree_with_vlasovs_closed_forms():
    x, reach, free = np.linspace(0, 6, 13), 1.5, np.array([False, False])
    uniform = bimoments(x, (3 - x)[None], reach, free)[0]
    assert uniform == pytest.approx(reach**2 * (1 - np.cosh((x - 3) / reach) / np.cosh(2)))
    cantilever = bimoments(x, np.ones((1, 13)), reach, np.array([True, False]))[0]
    assert cantilever == pytest.approx(-reach * np.sinh((6 - x) / reach) / np.cosh(4))
    assert bimoments(x, np.ones((1, 13)), reach, np.array([False, True]))[0] == pytest.approx(
        -cantilever[::-1]
    )


def reach_of(profile):
    constants = find_profile(profile).constants
    return math.sqrt(210 * constants.Iw / (81 * constants.J))


def test_a_torque_at_mid_span_gives_its_bimoment_and_its_twist():
    data = girder("IPE 400", [{"member": "AB", "at": 3, "fz": -40, "mx": 4}])
    values, a = checked(data).details["design"]["AB"]["warping"]["values"], reach_of("IPE 400")
    assert values["B_Ed"] == pytest.approx(2 * a * math.tanh(3 / a), rel=0.01)
    twist = 2 * (3 - a * math.tanh(3 / a)) / (81e6 * find_profile("IPE 400").constants.J)
    assert values["M_phi_Ed"] == pytest.approx(twist * 60, rel=0.01)


def test_a_built_in_bracket_cannot_warp_at_its_root():
    data = girder("IPE 300", [{"node": "B", "fz": -10, "mx": 1}], length=1, supports={"A": "fixed"})
    values, a = checked(data).details["design"]["AB"]["warping"]["values"], reach_of("IPE 300")
    assert values["B_Ed"] == pytest.approx(a * math.tanh(1 / a), rel=0.01)


@pytest.mark.parametrize("root", [None, "held"])
def test_a_bracket_that_tips_over_is_told_to_hold_its_warping(root):
    nodes = {"A": [0, 0], "B": [0, 3], "C": [0, 4], "K": [0.5, 3]}
    bracket = {"section": "bracket"} | ({"warping": {"start": root}} if root else {})
    members, supports = {"AB": {}, "BC": {}, "BK": bracket}, {"A": "fixed", "C": {"fix": ["ux"]}}
    data = model(nodes, members, supports, [{"node": "K", "fy": -240}])
    result = checked(of_profiles(data, s="HEB 300", bracket="IPE 300"))
    is_advised = any("free to warp" in each for each in result.warnings)
    assert (result.details["passed"], is_advised) == (bool(root), not root)


def test_a_channel_is_twisted_by_a_load_at_its_centroid_unless_that_is_ruled_out():
    loads = [{"member": "AB", "qz": -30}]
    torque, a = 30 * abs(find_profile("UPN 300").constants.offsets.z0), reach_of("UPN 300")
    values = checked(girder("UPN 300", loads, length=3)).details["design"]["AB"]["warping"]["values"]
    assert values["B_Ed"] == pytest.approx(torque * a**2 * (1 - 1 / math.cosh(1.5 / a)), rel=0.01)
    for options in ({"load_height": "centre"}, {"restraints": [{"flange": "top"}]}):
        assert "warping" not in checked(girder("UPN 300", loads, length=3, **options)).details["design"]["AB"]


@pytest.mark.parametrize("load", [{"at": 3, "fy": 12}, {"qy": 2}])
@pytest.mark.parametrize(("height", "arm"), [("top", 0.2), (-0.5, -0.5), ("centre", 0)])
def test_a_side_load_at_a_stated_height_gives_a_torque_in_statics(load, height, arm):
    """12 kN along y, at a height h, turn about x by −12·h, and each fork returns half."""
    reactions = answer(girder("IPE 400", [{"member": "AB", **load}], load_height=height))["reactions"]
    assert [reactions[node]["mx"] for node in "AB"] == pytest.approx([6 * arm] * 2)


def test_so_does_one_on_a_node_that_splits_the_member():
    nodes = {"A": [0, 0, 0], "C": [3, 0, 0], "B": [6, 0, 0]}
    members = {name: {"load_height": "top"} for name in ("AC", "BC")}
    data = of_profiles(model(nodes, members, FORKS, [{"node": "C", "fy": 12}]), s="IPE 400")
    assert answer(data)["reactions"]["A"]["mx"] == pytest.approx(1.2)


@pytest.mark.parametrize(("share", "passes"), [(0.97, True), (1.03, False)])
def test_a_shallow_frame_snaps_through_at_von_misess_load(share, passes):
    limit = 2 * 210e6 * find_profile("HEB 200").constants.A * 0.03**3 / (3 * math.sqrt(3))
    held = {"restraints": [{"flange": "both"}]}
    members = {"AB": {"releases": {"end": ["M"]}, **held}, "BC": held}
    nodes = {"A": [0, 0], "B": [5, 0.15], "C": [10, 0]}
    data = model(nodes, members, {"A": "pinned", "C": "pinned"}, [{"node": "B", "fy": -share * limit}])
    assert checked(of_profiles(data, s="HEB 200")).details["passed"] == passes


def test_the_sways_that_are_left_out_do_not_govern(monkeypatch):
    frame = strutwork.from_dict(building("mezzanine"))
    some = strutwork.run(frame, "check").details
    monkeypatch.setattr(code_check, "_least_resistances", lambda stability: 1e-9)
    every = strutwork.run(frame, "check").details
    assert len(some["checked_forces"]) < len(every["checked_forces"])
    for name, section in some["sections"].items():
        assert section["utilisation"] == pytest.approx(every["sections"][name]["utilisation"], abs=0.01)
