"""Rigid members against rigid-body mechanics, in every elastic analysis."""

import numpy as np
import pytest
from scipy.optimize import brentq
from scipy.special import ellipk

import strutwork
from strutwork.errors import InputError
from support.models import A, E, I, J, answer, model, run, table, tangle

G = E / 2.6


def with_rigid(data, *names):
    for name in names:
        member = data["members"][name]
        del member["section"], member["material"]
        member["type"] = "rigid"
    return data


def post(loads, top=(0, 3), **support):
    """A rigid post on a pin, with a spring against its turning."""
    foot = {"fix": ["ux", "uy"], "springs": {"rz": 600}, **support}
    return with_rigid(model({"A": [0, 0], "B": list(top)}, ["AB"], {"A": foot}, loads), "AB")


def test_an_offset_in_space_twists_its_beam_and_carries_its_own_moment():
    nodes = {"A": [0, 0, 0], "B": [4, 0, 0], "C": [4, 0.5, 0]}
    found = answer(with_rigid(model(nodes, ["AB", "BC"], {"A": "fixed"}, [{"node": "C", "fz": -2}]), "BC"))
    sag = 2 * 4**3 / (3 * E * I) + 2 * 0.5**2 * 4 / (G * J)
    assert found["displacements"]["C"]["uz"] == pytest.approx(-sag, rel=1e-10)
    assert found["members"]["BC"]["M"]["start"] == pytest.approx(-1, rel=1e-10)


def test_a_rigid_beam_shares_its_load_between_springs_and_follows_a_settlement():
    supports = {"A": "pinned", "B": {"springs": {"uy": 100}}, "C": {"springs": {"uy": 100}}}
    loads = [{"member": "BC", "qy": -10}, {"node": "A", "uy": -0.01}]
    found = answer(
        with_rigid(model({"A": [0, 0], "B": [1, 0], "C": [2, 0]}, ["AB", "BC"], supports, loads), "AB", "BC")
    )
    slope = (-10 * 1.5 + 100 * 0.01 * 3) / (100 * 5)
    assert found["displacements"]["C"]["uy"] == pytest.approx(-0.01 + 2 * slope, rel=1e-10)
    assert sum(each["fy"] for each in found["reactions"].values()) == pytest.approx(10)


@pytest.mark.parametrize("dimension", [2, 3])
@pytest.mark.parametrize(
    "releases", [{}, {"end": ["M"]}, {"start": {"M": 500}}], ids=["none", "pin", "spring"]
)
@pytest.mark.parametrize("kind", ["linear", "nonlinear"])
def test_rigid_members_are_the_limit_of_stiff_ones(dimension, releases, kind):
    stiff, rigid = tangle(1, dimension), with_rigid(tangle(1, dimension), "CD", "EF")
    stiff["sections"]["huge"] = dict.fromkeys(("A", "I", "I_minor", "J"), 1e3)
    for name in ("CD", "EF"):
        stiff["members"][name] |= {"section": "huge", "releases": releases}
        rigid["members"][name]["releases"] = releases
    one, other = answer(stiff, kind), answer(rigid, kind)
    for key in ("displacements", "reactions"):
        assert table(other[key]) == pytest.approx(table(one[key]), abs=3e-3 * np.abs(table(one[key])).max())
    assert other["members"]["CD"]["N"]["start"] == pytest.approx(one["members"]["CD"]["N"]["start"], rel=3e-3)


def test_a_rigid_post_tips_at_the_springs_stiffness_over_its_height():
    assert answer(post([{"node": "B", "fy": -1}]), "buckling")["load_factors"] == pytest.approx([200])
    path = answer(post([{"node": "B", "fy": -300}]), "nonlinear")
    assert path["critical_points"][0]["load_factor"] == pytest.approx(2 / 3, rel=1e-4)


def test_a_rigid_post_turns_through_a_large_angle_without_stretching():
    found = answer(post([{"node": "B", "fx": 100, "fy": -400}]), "nonlinear")["displacements"]["B"]
    angle = brentq(lambda angle: 600 * angle - 300 * np.cos(angle) - 1200 * np.sin(angle), 0.1, 3)
    assert angle > np.pi / 2
    assert (found["ux"], found["uy"]) == pytest.approx((3 * np.sin(angle), 3 * np.cos(angle) - 3), rel=1e-7)


def test_a_mass_on_a_rigid_post_has_one_mode():
    found = answer(post([]) | {"masses": {"B": 2}}, "modal")
    assert found["frequencies"] == pytest.approx([np.sqrt(600 / (2 * 3**2)) / (2 * np.pi)])


def test_a_rigid_pendulum_swings_from_level_in_its_exact_period():
    data = post([{"node": "B", "fy": -9.81}], top=(1, 0), springs={}) | {"masses": {"B": 1}}
    period = 4 * np.sqrt(1 / 9.81) * ellipk(0.5)
    loads = [{"load": "main", "function": {"kind": "step"}}]
    result = run(data, "dynamic", loads=loads, duration=period / 2, dt=period / 200, track=["B.ux", "B.uy"])
    assert np.hypot(1 + result.history["B.ux"], result.history["B.uy"]) == pytest.approx(1, abs=1e-10)
    assert (result.history["B.ux"][-1], result.history["B.uy"][-1]) == pytest.approx((-2, 0), abs=2e-3)
    assert result.envelope.high[:, 0].max() == pytest.approx(3 * 9.81, rel=5e-3)


def test_a_path_follows_a_settlement_through_a_rigid_member():
    nodes = {"A": [0, 0], "B": [1, 0], "C": [5, 0]}
    data = model(nodes, ["AB", "BC"], {"A": "fixed", "C": {"fix": ["uy"]}}, [{"node": "A", "uy": -0.004}])
    found = answer(with_rigid(data, "AB"), "nonlinear")
    assert found["reactions"]["C"]["fy"] == pytest.approx(3 * E * I * 0.004 / 4**3, rel=1e-4)


def test_a_settlement_that_would_stretch_a_rigid_member_is_refused():
    data = model(
        {"A": [0, 0], "B": [1, 0]}, ["AB"], {"A": "pinned", "B": "pinned"}, [{"node": "B", "ux": 0.1}]
    )
    assert "deform rigid member 'AB'" in run(with_rigid(data, "AB")).verdict


@pytest.mark.parametrize(
    ("member", "load", "words"),
    [
        ({"section": "s"}, {"node": "B"}, "members.AB.section: has no meaning"),
        ({}, {"member": "AB", "temperature": 5}, "'AB' is rigid"),
        ({}, {"member": "AB", "pretension": 5}, "'AB' is rigid"),
        ({"type": "beam"}, {"node": "B"}, "members.AB.section: is missing"),
    ],
)
def test_what_a_rigid_member_cannot_have(member, load, words):
    data = post([load])
    data["members"]["AB"] |= member
    with pytest.raises(InputError, match=words):
        strutwork.from_dict(data)


@pytest.mark.parametrize("constant", [1e4, 1e8, 1e12])
def test_a_link_with_huge_constants_leaves_euler_and_the_secant_formula_alone(constant):
    data = model(
        {"A": [0, 0], "B": [0, 5], "C": [0.15, 5]},
        {"AB": {}, "BC": {"section": "link"}},
        {"A": "fixed"},
        [{"node": "C", "fy": -100}],
    )
    data["sections"]["link"] = {"A": constant, "I": constant}
    assert answer(data, "buckling")["load_factors"][0] == pytest.approx(
        np.pi**2 * E * I / 100 / 100, rel=1e-3
    )
    path = answer(data, "nonlinear")
    assert path["critical_points"] == []
    assert path["displacements"]["B"]["ux"] == pytest.approx(
        0.15 * (1 / np.cos(5 * np.sqrt(100 / E / I)) - 1), rel=2e-3
    )


def test_a_very_fine_mesh_finds_no_snap_through():
    loads = [{"node": "B", "fy": -500, "fx": 1}]
    data = model({"A": [0, 0], "B": [0, 5]}, {"AB": {"divisions": 1000}}, {"A": "fixed"}, loads)
    path, k = answer(data, "nonlinear"), np.sqrt(500 / E / I)
    assert path["critical_points"] == []
    assert path["displacements"]["B"]["ux"] == pytest.approx((np.tan(5 * k) - 5 * k) / (500 * k), rel=3e-3)
    assert answer(data, "buckling", modes=1)["load_factors"][0] == pytest.approx(
        np.pi**2 * E * I / 100 / 500, rel=1e-3
    )


def test_members_that_round_off_would_spoil_are_named():
    supports = {"A": {"fix": ["uy"], "springs": {"ux": 1e-12 * E * A}}, "B": {"fix": ["uy"]}}
    data = model(
        {"A": [0, 0], "B": [4, 0]}, ["AB"], supports, [{"node": "A", "fx": 9}, {"node": "B", "fx": -9}]
    )
    data["supports"]["A"]["springs"]["ux"] *= 1e-4
    result = run(data, "buckling")
    assert result.status == "stopped"
    assert "Round-off" in result.verdict and "'AB'" in result.verdict
