"""The true collapse: beams that tip, bars that buckle, braces that must hold, and the proof of a design."""

from dataclasses import fields

import numpy as np
import pytest
from pytest import approx

import strutwork
from strutwork.plastic.usage import Usage, loads_that_can_govern
from support.models import FY, E, answer, beam, model, run

FORKS = {"A": {"fix": ["ux", "uy", "uz", "rx"]}, "B": {"fix": ["uy", "uz", "rx"]}}
ROLLER = {"fix": ["uy"]}
IPE_300 = {"shape": "i", "b": 0.15, "h": 0.3, "tw": 0.0071, "tf": 0.0107, "J": 15.574e-8}


def of_plates(loads, **options):
    """An IPE 300 of three plates in S235, 4 m long between forks."""
    data = model({"A": [0, 0, 0], "B": [4, 0, 0]}, {"AB": options}, FORKS, loads)
    return data | {"sections": {"s": IPE_300}, "materials": {"steel": {"E": 2.1e8, "nu": 0.3, "fy": 2.35e5}}}


def with_profiles(data, **profiles):
    return data | {"sections": {name: {"profile": profile} for name, profile in profiles.items()}}


# The greatest moments in kNm of OpenSees's dispBeamColumnWarping and of a geometrically exact Vlasov rod,
# with a bow of L/1000 and the residual stresses of ECCS.
@pytest.mark.parametrize(
    ("loads", "height", "moment"),
    [
        ([{"node": "A", "my": 1}, {"node": "B", "my": -1}], 0.0, 91.5),
        ([{"member": "AB", "qz": -0.5}], 0.15, 85.0),
        ([{"member": "AB", "qz": -0.5}], -0.15, 113.6),
        ([{"node": "A", "my": 1}, {"node": "B", "my": -1, "fx": -4}], 0.0, 58.7),
    ],
)
def test_a_beam_tips_over_at_the_reference_moment(loads, height, moment):
    assert answer(of_plates(loads, load_height=height), "collapse", order=2)["load_factor"] == approx(
        moment, rel=0.015
    )


def test_a_plane_beam_keeps_its_plastic_moment_and_is_usable_up_to_where_it_tips():
    data = of_plates([]) | {
        key: beam("pinned", ROLLER, [{"member": "AB", "qy": -0.5}])[key]
        for key in ("nodes", "supports", "load_cases")
    }
    in_plane, lifted = (run(data, "collapse", order=2, out_of_plane=each) for each in (False, True))
    assert in_plane.details["load_factor"] == approx(141.5, rel=0.015)
    assert in_plane.details["usable_load_factor"] == approx(85.0, rel=0.02)
    assert lifted.details["load_factor"] == approx(85.0, rel=0.02)
    assert lifted.details["gives_way"] == {"member": "AB", "kind": "lateral-buckling"}
    stored = strutwork.Result.from_bytes(lifted.to_bytes())
    assert stored.model.dimension == 3
    assert stored.steps.yielded[0].max() == 0 < stored.steps.yielded[-1].max() < 1


@pytest.mark.parametrize(
    ("profile", "radius", "area", "curve"),
    [("SHS", 0.0386, 18.7e-4, 0.666), ("CFSHS", 0.0384, 18.4e-4, 0.540)],
)
def test_a_bar_buckles_between_its_pins_just_above_the_curve_of_its_making(profile, radius, area, curve):
    """At a slenderness of 1: curves a and c of EN 1993-1-1, and the constants of EN 10210 and EN 10219."""
    strut = beam(
        "pinned", ROLLER, [{"node": "B", "fx": -area * FY}], np.pi * np.sqrt(E / FY) * radius, type="truss"
    )
    result = run(with_profiles(strut, s=f"{profile} 100x100x5"), "collapse", order=2)
    assert curve < result.details["load_factor"] < 1.15 * curve
    assert result.model.members["AB"].is_bar


def test_a_bar_bends_under_a_load_along_it():
    """SHS 100x100x5 has Z = 66.4 cm³."""
    bar = beam(
        "pinned", ROLLER, [{"member": "AB", "qy": -0.5}, {"node": "B", "fx": -1e-3}], 4.0, type="truss"
    )
    assert answer(with_profiles(bar, s="SHS 100x100x5"), "collapse", order=2)["load_factor"] == approx(
        66.4e-6 * FY, rel=0.03
    )


def test_a_tube_yields_in_torsion():
    """A thin tube's plastic torque is 2·A_m·t·fy/√3."""
    data = model({"A": [0, 0, 0], "B": [1, 0, 0]}, ["AB"], {"A": "fixed"}, [{"node": "B", "mx": 1}])
    plastic = 2 * np.pi * (0.1143 - 0.004) ** 2 / 4 * 0.004 * FY / np.sqrt(3)
    assert run(with_profiles(data, s="CHS 114.3x4"), "collapse", order=2).details["load_factor"] == approx(
        plastic, rel=0.02
    )


def test_a_bracket_may_swing_as_far_as_its_beam_may_twist():
    """A torque T at the middle of a tube between forks twists it by T·L/(4·G·J)."""
    nodes = {"A": [0, 0, 0], "M": [10, 0, 0], "B": [20, 0, 0], "T": [10, 0.3, 0]}
    supports = FORKS | {"M": {"fix": ["uy", "uz"]}}
    data = model(nodes, {"AM": {}, "MB": {}, "MT": {"section": "t"}}, supports, [{"node": "T", "fz": -1}])
    result = answer(with_profiles(data, s="CHS 48.3x4", t="IPE 200"), "collapse", order=2)
    torque = 0.3 * 4 * E / 2.6 * np.pi / 32 * (0.0483**4 - 0.0403**4) / 20
    assert result["usable_load_factor"] == approx(torque / (0.3 * np.cos(0.3)), rel=0.03)


def test_a_whip_is_usable_until_its_tip_has_moved_by_a_tenth_of_its_length():
    """The tip of a cantilever moves by F·L³/(3·E·I), and this one is still elastic by then."""
    data = model({"A": [0, 0], "B": [6, 0]}, ["AB"], {"A": "fixed"}, [{"node": "B", "fy": -1}])
    result = answer(with_profiles(data, s="CHS 33.7x4"), "collapse", order=2)
    assert result["first_failure"]["kind"] == "deflection"
    inertia = np.pi / 64 * (0.0337**4 - 0.0257**4)
    assert result["usable_load_factor"] == approx(0.6 * 3 * E * inertia / 6**3, rel=0.02)


def test_a_slender_section_is_held_to_the_code_s_resistance():
    """Flanges of 300 by 10 in S235 are of class 4, so it cannot pass its elastic moment."""
    data = of_plates([{"member": "AB", "qz": -0.5}], restraints=[{"flange": "both"}])
    data["sections"] = {"s": {"shape": "i", "b": 0.3, "h": 0.3, "tw": 0.01, "tf": 0.01}}
    elastic = 2.35e5 * (0.3 * 0.3**3 - 0.29 * 0.28**3) / 12 / 0.15
    result = answer(data, "collapse", order=2)
    assert 0.9 * elastic < result["usable_load_factor"] < 1.005 * elastic < result["load_factor"]
    assert "buckles locally" in result["verdict"]


def braced_column(brace, load=1200):
    nodes = {"A": [0, 0, 0], "B": [0, 0, 4], "C": [0, 0, 8], "W": [0, 6, 4]}
    supports = {"A": {"fix": ["ux", "uy", "uz", "rz"]}, "C": {"fix": ["ux", "uy", "rz"]}, "W": "pinned"}
    data = model(
        nodes,
        {"AB": {}, "BC": {}, "BW": {"type": "truss", "section": "t"}},
        supports,
        [{"node": "C", "fz": -load}],
    )
    return with_profiles(data, s="IPE 400", t=brace)


@pytest.mark.parametrize(("brace", "holds"), [("CHS 21.3x2.3", False), ("CHS 76.1x4", True)])
def test_the_proof_asks_a_brace_for_its_force(brace, holds):
    """The column's Euler load is 406 kN unbraced and 1,626 kN braced. The thin tube's is 0.3 kN."""
    result = run(braced_column(brace, 700), "check", loads=["main"], limits={"proof": 1})
    assert result.details["passed"] == holds
    assert result.details["proof"]["loads"] == ["main"]
    if not holds:
        assert 0.8 * 406 < 700 * result.details["proof"]["load_factor"] < 1.15 * 406
        assert next(iter(result.others.values())).steps.kind == "path"


def test_the_proof_finds_a_snap_through():
    """Von Mises's truss snaps at 2·E·A·(f/l)³/(3√3). A bow of L/1000 takes 4 mm of its rise f."""
    nodes = {"A": [0, 0], "B": [2, 0.06], "C": [4, 0]}
    snap = 2 * E * 5e-3 * (0.056 / np.hypot(2, 0.06)) ** 3 / 3**1.5
    bars = {"AB": {"type": "truss"}, "BC": {"type": "truss"}}
    data = model(nodes, bars, {"A": "pinned", "C": "pinned"}, [{"node": "B", "fy": -1.25 * snap}])
    assert answer(data, "check", loads=["main"], limits={"proof": 1})["proof"]["load_factor"] == approx(
        0.8, rel=0.03
    )


@pytest.mark.parametrize(
    ("given", "least"),
    [
        ({}, 0.85),
        ({"proof": True}, 1),
        ({"proof": False}, None),
        ({"code": {"name": "EN 1993-1-1", "order": 1}}, None),
    ],
)
def test_a_code_of_second_order_brings_its_proof(given, least):
    result = answer(
        braced_column("CHS 76.1x4", 500), "check", loads=["main"], limits={"code": "EN 1993-1-1"} | given
    )
    assert result.get("proof", {}).get("least") == least


def test_the_loads_that_are_passed_over_do_not_govern():
    data = of_plates([], load_height=0.15)
    data["load_cases"] = {"down": [{"member": "AB", "qz": -20}], "squeeze": [{"node": "B", "fx": -200}]}
    pairs = np.random.default_rng(3).uniform([-1, 0], [1, 1], (7, 2)).tolist()
    data["combinations"] = {
        str(index): {"down": down, "squeeze": squeeze} for index, (down, squeeze) in enumerate(pairs)
    }
    every = {
        load: answer(data, "collapse", order=2, load=load)["load_factor"] for load in data["combinations"]
    }
    result = run(data, "collapse", order=2, load=list(every))
    assert result.details["load"] == min(every, key=every.get)
    assert len(result.others) < 3
    assert result.details["loads"].keys() == every.keys()


def test_the_proof_runs_the_same_wind_with_more_weight_too():
    """The weight leans on the brace, though linear statics gives that the same force under both."""
    data = braced_column("CHS 48.3x4")
    data["sections"]["s"] = {"profile": "HEB 400"}
    data["supports"]["C"] = {"fix": ["ux", "rz"]}
    data["load_cases"] = {"weight": [{"node": "B", "fz": -600}], "wind": [{"node": "B", "fy": 5}]}
    data["combinations"] = {"light": {"wind": 1.01}, "heavy": {"wind": 1, "weight": 1}}
    assert answer(data, "check", loads=["light", "heavy"], limits={"proof": 1})["proof"]["load"] == "heavy"


def test_the_proof_runs_the_light_load_that_pulls_a_joint_apart():
    """Uplift asks a fiftieth of what the weight does of the column, but twice what its foot can hold."""
    data = braced_column("CHS 76.1x4")
    data["members"]["AB"]["joints"] = {"start": {"N": 10}}
    data["load_cases"] = {"weight": [{"node": "C", "fz": -700}], "uplift": [{"node": "C", "fz": 20}]}
    proof = answer(data, "check", loads=["weight", "uplift"], limits={"proof": 1})["proof"]
    assert (proof["load"], proof["kind"], proof["member"]) == ("uplift", "joint", "AB")
    assert proof["load_factor"] == approx(0.5, rel=0.02)


def test_a_portal_agrees_with_warping_fibres_in_opensees():
    pytest.importorskip("openseespy.opensees")
    from support.tipping_frames import tipping_frame
    from support.warping_peer import WarpingFrame

    result = strutwork.run(strutwork.from_dict(tipping_frame(3)), "collapse")
    assert 0.92 < result.details["load_factor"] / WarpingFrame(result).peak() < 1.03


def test_a_slender_brace_does_not_hide_the_load_that_tips_a_beam():
    def using(**shares):
        return Usage(*(np.array(shares.get(each.name, [0.0, 0.0])) for each in fields(Usage)))

    usages = {"wind": using(buckling=[30.0, 0.0]), "snow": using(sagging=[0.0, 0.3], tipping=[0.0, 0.2])}
    assert loads_that_can_govern(usages) == ["wind", "snow"]
