"""Slack rods, supports that lift, pretension and cables."""

import numpy as np
import pytest
from scipy.optimize import brentq

from support.models import A, E, I, answer, beam, model, run

ROD = {"only": "tension", "section": "rod"}
LIFTING = {"fix": ["uy"], "only": "compression"}
ROD_AREA = 2e-5


def bay(loads=(), rods=("AC", "DB")):
    """Pinned posts under 100 kN each, which only thin rods keep from swaying."""
    nodes = {"A": [0, 0], "B": [0, 3], "C": [4, 3], "D": [4, 0]}
    members = {"AB": {}, "DC": {}, "BC": {"type": "truss"}} | dict.fromkeys(rods, ROD)
    data = model(
        nodes, members, {"A": "pinned", "D": "pinned"}, [{"node": node, "fy": -100} for node in "BC"]
    )
    data["sections"]["rod"] = {"A": ROD_AREA}
    data["load_cases"]["wind"] = list(loads)
    return data


SWAY_STIFFNESS = E * ROD_AREA / 5 * 0.8**2


def test_crossed_slack_rods_brace_as_one_rod_does():
    result = run(bay(), "buckling", modes=1)
    assert result.details["load_factors"][0] == pytest.approx(SWAY_STIFFNESS * 3 / 200, rel=3e-3)
    assert result.details["modes"][0]["name"] == "sway in x"
    assert any("'AC' and 'DB' slack" in note for note in result.notes)


def test_they_vibrate_so_too():
    data = bay() | {"masses": {"B": 50, "C": 50}}
    data["materials"]["steel"]["density"] = 0
    found = answer(data, "modal", preload="main", modes=1)
    assert found["frequencies"][0] == pytest.approx(
        np.sqrt((SWAY_STIFFNESS - 200 / 3) / 100) / (2 * np.pi), rel=3e-3
    )


def test_one_slack_rod_braces_nothing():
    assert run(bay(rods=["AC"]), "buckling").status == "mechanism"


def test_a_path_under_gravity_alone_is_stable_until_the_bay_would_sway_with_a_rod_taut():
    assert answer(bay(), "nonlinear")["critical_points"] == []
    beyond = run(bay(), "nonlinear", stop={"critical_points": 1})
    assert beyond.critical_points[0].load_factor == pytest.approx(SWAY_STIFFNESS * 3 / 200, rel=0.1)


@pytest.mark.parametrize("wind", [0.5, -0.5])
def test_wind_takes_up_the_free_play(wind):
    found = answer(bay([{"node": "B", "fx": wind}]), "nonlinear", load="wind", constant_load="main")
    play = 100 * 3 / (E * A) * 3 / 4
    sway = (abs(wind) + SWAY_STIFFNESS * play) / (SWAY_STIFFNESS - 200 / 3)
    assert found["displacements"]["B"]["ux"] == pytest.approx(np.sign(wind) * sway, rel=5e-3)
    assert found["critical_points"] == []


def two_spans(*loads):
    supports = {"A": "pinned", "B": {"fix": ["uy"]}, "C": LIFTING}
    return model({"A": [0, 0], "B": [5, 0], "C": [10, 0]}, ["AB", "BC"], supports, loads)


@pytest.mark.parametrize("kind", ["linear", "nonlinear"])
def test_a_support_lets_go_and_bears_again(kind):
    lifted = answer(two_spans({"member": "AB", "qy": -12}), kind)
    assert lifted["displacements"]["C"]["uy"] == pytest.approx(5 * 12 * 5**3 / (24 * E * I), rel=1e-4)
    assert lifted["reactions"]["C"]["fy"] == pytest.approx(0, abs=1e-5)
    bearing = answer(two_spans({"member": "AB", "qy": -12}, {"member": "BC", "qy": -12}), kind)
    assert bearing["reactions"]["C"]["fy"] == pytest.approx(3 / 8 * 12 * 5, rel=1e-4)


@pytest.mark.parametrize("kind", ["linear", "nonlinear"])
@pytest.mark.parametrize(("settlement", "reaction"), [(-0.01, 0), (0.01, 0.01 * 3 * E * I / (2 * 5**3))])
def test_a_bearing_that_settles_pushes_but_does_not_pull(kind, settlement, reaction):
    found = answer(two_spans({"node": "C", "uy": settlement}), kind)
    assert found["reactions"]["C"]["fy"] == pytest.approx(reaction, rel=1e-4, abs=1e-6)


def test_a_structure_that_tips_off_its_supports_is_a_mechanism():
    result = run(beam("pinned", LIFTING, [{"member": "AB", "qy": 1}]))
    assert result.status == "mechanism"
    assert "lifts off" in result.verdict


def test_modes_are_those_of_the_lifted_structure():
    lifted, without = two_spans({"member": "AB", "qy": -12}), two_spans({"member": "AB", "qy": -12})
    del without["supports"]["C"]
    one, other = (answer(each, "modal", preload="main")["frequencies"] for each in (lifted, without))
    assert one == pytest.approx(other, rel=1e-4)


def test_a_mass_leaves_its_bearing_and_flies():
    data = beam("fixed", LIFTING) | {"masses": {"B": 1}}
    data["materials"]["steel"]["density"] = 0
    omega = np.sqrt(3 * E * I / 4**3)
    result = run(
        data,
        "dynamic",
        initial={"velocities": {"B.uy": 0.1}},
        duration=3 / omega,
        dt=0.02 / omega,
        track=["B.uy"],
    )
    assert result.history["B.uy"].max() == pytest.approx(0.1 / omega, rel=0.01)


def test_pretension_is_the_force_between_fixed_ends_and_is_shared_with_a_spring():
    loads = [{"member": "AB", "pretension": 8}]
    assert answer(beam("fixed", "fixed", loads))["members"]["AB"]["N"]["start"] == pytest.approx(8)
    sprung = beam("fixed", {"springs": {"ux": E * A / 4}}, loads)
    assert answer(sprung)["members"]["AB"]["N"]["start"] == pytest.approx(4)


def wire(count, loads=(), pretension=0.0, sag=0.0):
    names = "ABCDEFGHIJKLM"[: count + 1]
    nodes = {
        name: [12 * x, -4 * sag * x * (1 - x)]
        for name, x in zip(names, np.linspace(0, 1, count + 1).tolist(), strict=True)
    }
    members = {names[index : index + 2]: ROD for index in range(count)}
    data = model(nodes, members, dict.fromkeys((names[0], names[-1]), "pinned"), loads)
    data["sections"]["rod"] = {"A": ROD_AREA}
    data["load_cases"]["tight"] = [{"member": name, "pretension": pretension} for name in members]
    return data


@pytest.mark.parametrize("pretension", [0, 8])
def test_a_wire_sags_under_a_load_at_its_middle(pretension):
    def lifting(sag):
        length = np.hypot(6, sag)
        return 2 * (pretension + E * ROD_AREA * (length / 6 - 1)) * sag / length - 2

    found = answer(wire(2, [{"node": "B", "fy": -2}], pretension), "nonlinear", constant_load="tight")
    assert found["displacements"]["B"]["uy"] == pytest.approx(-brentq(lifting, 0, 3), rel=1e-6)
    assert found["critical_points"] == []


def test_a_chain_takes_the_funicular_shape_of_a_load_that_it_was_not_drawn_for():
    loads = [{"node": name, "fy": -0.1} for name in "BCDEFGH"] + [{"node": "C", "fy": -1}]
    data = wire(8, loads, sag=2)
    found = answer(data, "nonlinear")
    x, y = (
        np.array(list(data["nodes"].values()))
        + [[each["ux"], each["uy"]] for each in found["displacements"].values()]
    ).T
    kinks = np.diff(np.diff(y) / np.diff(x)) * found["reactions"]["I"]["fx"]
    assert kinks == pytest.approx([0.1, 1.1, 0.1, 0.1, 0.1, 0.1, 0.1], rel=1e-5)


def test_a_taut_wire_vibrates_as_a_string():
    data = wire(12, pretension=8)
    speed = np.sqrt(8 / (7.85 * ROD_AREA))
    assert answer(data, "modal", preload="tight")["frequencies"][0] == pytest.approx(speed / 24, rel=5e-3)
    assert "nonlinear analysis" in run(data, load="tight").verdict


def test_a_plucked_wire_is_no_mechanism():
    data = wire(2, pretension=8) | {"masses": {"B": 1}}
    period = 2 * np.pi / np.sqrt(2 * 8 / 6)
    result = run(
        data,
        "dynamic",
        constant_load="tight",
        initial={"displacements": {"B.uy": 0.01}},
        duration=period / 2,
        track=["B.uy"],
    )
    assert result.history["B.uy"][-1] == pytest.approx(-0.01, rel=5e-3)
    assert not any("mechanism" in warning for warning in result.warnings)


@pytest.mark.parametrize("wind", [0, 5, 5000])
def test_a_frame_that_would_fall_over_is_no_cable(wind):
    data = bay(rods=())
    data["load_cases"]["main"].append({"node": "B", "fx": wind})
    assert run(data, "nonlinear").status == "mechanism"
