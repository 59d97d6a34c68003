"""Motion against closed forms. The oscillator is a mass on the end of a massless bar."""

import numpy as np
import pytest
from pytest import approx

import strutwork
from support.models import FY, MP, A, E, I, answer, beam, model, run

K, M = E * A / 4, 25.0
OMEGA = np.sqrt(K / M)
PERIOD = 2 * np.pi / OMEGA


def massless(data, masses):
    data["materials"]["steel"]["density"] = 0
    return data | {"masses": masses}


def oscillator(**options):
    data = massless(beam("pinned", {"fix": ["uy"]}, [{"node": "B", "fx": 1}], type="truss"), {"B": M})
    result = answer(data, "dynamic", **{"duration": 3 * PERIOD, "track": ["B.ux"], **options})
    return np.array(result["history"]["time"]), np.array(result["history"]["B.ux"]), result


def pendulum(**options):
    data = model(
        {"A": [0, 0], "B": [1, 0]}, {"AB": {"type": "truss"}}, {"A": "pinned"}, [{"node": "B", "fy": -9.81}]
    )
    return run(massless(data, {"B": 1}), "dynamic", loads=[{"load": "main"}], track=["B.ux"], **options)


@pytest.mark.parametrize("damping", [{"ratio": 0.05}, {"mass": 0.1 * OMEGA}, {"stiffness": 0.1 / OMEGA}])
def test_a_damped_oscillator(damping):
    time, moved, result = oscillator(initial={"displacements": {"B.ux": 0.001}}, damping=damping)
    root = np.sqrt(1 - 0.05**2)
    exact = np.exp(-0.05 * OMEGA * time) * (
        np.cos(root * OMEGA * time) + 0.05 / root * np.sin(root * OMEGA * time)
    )
    assert moved == approx(0.001 * exact, abs=5e-6)
    assert abs(result["energy_drift"]) < 1e-3


@pytest.mark.parametrize("scheme", ["newmark", "generalized-alpha"])
def test_the_error_falls_as_the_square_of_the_step(scheme):
    errors = []
    for steps in (40, 80):
        time, moved, _ = oscillator(loads=[{"load": "main"}], dt=PERIOD / steps, scheme=scheme)
        errors.append(np.abs(moved * K - 1 + np.cos(OMEGA * time)).max())
    assert errors[0] / errors[1] == approx(4, rel=0.05)


def test_a_start_from_a_constant_load_with_a_velocity():
    time, moved, _ = oscillator(constant_load="main", initial={"velocities": {"B.ux": 0.01}})
    assert moved == approx(1 / K + 0.01 / OMEGA * np.sin(OMEGA * time), abs=1e-4 / OMEGA)


def test_an_elastic_plastic_oscillator_under_a_step_load():
    """Under a share p of its yield load it reaches 1 / (2 − 2p) times its yield displacement."""
    _, moved, result = oscillator(loads=[{"load": "main", "factor": 0.8 * A * FY}], plastic=True)
    assert moved.max() == approx(2.5 * A * FY / K, rel=2e-3)
    assert result["history"]["plastic_energy"][-1] == approx(1.5 * (A * FY) ** 2 / K, rel=5e-3)
    assert [each["kind"] for each in result["hinges"]] == ["tension"]


def test_a_hinge_does_the_same_in_a_cantilever():
    data = massless(beam("fixed", None, [{"node": "B", "fy": 0.8 * MP / 4}]), {"B": 1})
    result = answer(data, "dynamic", loads=[{"load": "main"}], duration=0.5, plastic=True, geometry="linear")
    assert max(result["history"]["B.uy"]) == approx(2.5 * MP * 16 / (3 * E * I), rel=3e-3)
    assert [each["at"] for each in result["hinges"]] == [0]


def test_a_pendulum_keeps_its_energy_over_twenty_swings_from_the_horizontal():
    period = 7.4163 / np.sqrt(9.81)  # 4 K(1/√2) √(L/g)
    result = pendulum(dt=period / 100, duration=20 * period)
    assert abs(result.details["energy_drift"]) < 0.01
    assert result.history["B.ux"][50] == approx(-2, abs=1e-3)


def test_a_step_that_lets_the_energy_grow_is_warned_of():
    assert any("energy balance drifts" in each for each in pendulum(dt=0.2, duration=40).warnings)


def test_a_long_run_keeps_every_history_but_few_frames():
    data = massless(beam("pinned", {"fix": ["uy"]}, [{"node": "B", "fx": 1}], type="truss"), {"B": M})
    result = run(data, "dynamic", loads=[{"load": "main"}], dt=PERIOD / 100, duration=20 * PERIOD)
    assert len(result.history["time"]) == 2001
    assert len(result.steps) < 600
    assert result.envelope.high[:, 0] == approx(2, rel=1e-3)


def hanger(load):
    """A weight between a tie above and a strut below."""
    nodes, bars = {"A": [0, 4], "B": [0, 0], "C": [0, -4]}, {name: {"type": "truss"} for name in ("AB", "BC")}
    data = model(
        nodes, bars, {"A": "pinned", "C": "pinned", "B": {"fix": ["ux"]}}, [{"node": "B", "fy": -load}]
    )
    return massless(data, {})


def test_a_sudden_loss_doubles_the_change_of_displacement():
    result = answer(hanger(100), "member-loss", members=["BC"], plastic=False, geometry="linear")
    assert result["outcome"] == "arrests"
    assert result["peak_displacement"] == approx(2 * (100 / K - 50 / K), rel=1e-3)


def test_a_structure_that_cannot_carry_the_load_collapses():
    result = answer(hanger(1.2 * A * FY), "member-loss", members=["BC"])
    assert result["outcome"] == "collapses"
    assert result["members"]["BC"]["N"]["max"] == 0


def test_a_scan_ranks_the_members_by_harm():
    data = hanger(300)
    data["sections"]["thin"] = {"A": A / 5}
    data["members"]["BC"]["section"] = "thin"
    result = run(data, "member-loss", scan=True)
    assert [(each["member"], each["outcome"]) for each in result.details["ranking"]] == [
        ("AB", "collapses"),
        ("BC", "arrests"),
    ]
    assert result.maps["harm"].values[0] > 1 > result.maps["harm"].values[1]
    assert strutwork.Result.from_bytes(result.to_bytes()).to_dict() == result.to_dict()


def test_every_report_has_its_time_unless_stages_are_asked_for():
    data = massless(beam("pinned", {"fix": ["uy"]}, [{"node": "B", "fx": 1}], type="truss"), {"B": M})
    options = {"type": "dynamic", "loads": [{"load": "main"}], "duration": PERIOD}
    oscillating = strutwork.from_dict(data | {"analyses": {"it": options}})
    plain, staged = [], []
    strutwork.run(oscillating, "it", strutwork.Monitor(plain.append))
    strutwork.run(oscillating, "it", strutwork.Monitor(staged.append, stages=True))
    assert all("time" in each.point for each in plain)
    assert not staged[0].point and [each for each in staged if each.point] == plain
