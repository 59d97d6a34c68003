"""The path follower, on the shallow two-bar truss and the Euler column."""

import numpy as np
import pytest
from pytest import approx

import strutwork
from support.models import A, E, I, answer, beam, model, run

RISE = 0.1
# With Green's strain the load is EA·v(2h − v)(h − v)/L³.
SNAP = 2 * E * A * RISE**3 / (3 * np.sqrt(3) * np.hypot(1, RISE) ** 3)
THROUGH = {"strain": "green", "stop": {"displacement": "B.uy", "value": -2.5 * RISE}}
EULER = np.pi**2 * E * I / 64


def toggle(scale=1.0):
    nodes = {"A": [-scale, 0], "B": [0, RISE * scale], "C": [scale, 0]}
    data = model(
        nodes,
        {name: {"type": "truss"} for name in ("AB", "BC")},
        dict.fromkeys("AC", "pinned"),
        [{"node": "B", "fy": -1}],
    )
    return data | {"materials": {"steel": {"E": "200 GPa"}}, "sections": {"s": {"A": "50 cm2"}}}


def column():
    return beam("fixed", None, [{"node": "B", "fx": -1}])


@pytest.mark.parametrize(
    "options",
    [
        *(
            {"strategy": name}
            for name in (
                "spherical-arc",
                "linear-arc",
                "minimum-norm",
                "orthogonal-residual",
                "generalized-displacement",
                "displacement-control",
            )
        ),
        {"newton": "full"},
        {"newton": "modified"},
        {"normal_flow": True},
        {"step_size": "load"},
        {"step_size": "work"},
    ],
    ids=str,
)
def test_each_method_snaps_through_and_finds_both_limits(options):
    result = answer(toggle(), "nonlinear", **THROUGH, **options)
    assert [each["load_factor"] for each in result["critical_points"]] == approx([SNAP, -SNAP], rel=1e-4)
    sag = -np.array(result["history"]["B.uy"])
    assert (np.diff(sag) > 0).all()
    between_limits = np.abs(sag - RISE) < 0.99 * RISE / np.sqrt(3)
    assert not np.array(result["stable"])[between_limits].any()


def test_the_path_is_the_same_in_any_units():
    metres = answer(toggle(), "nonlinear", **THROUGH)["history"]
    data = toggle(1000) | {"units": {"length": "mm", "force": "N"}}
    millimetres = answer(data, "nonlinear", strain="green", stop={"displacement": "B.uy", "value": -250})[
        "history"
    ]
    assert np.array(millimetres["B.uy"]) / 1000 == approx(metres["B.uy"], abs=1e-6)


def test_load_control_says_that_it_has_met_a_limit():
    result = run(
        toggle(), "nonlinear", strain="green", strategy="load-control", stop={"load_factor": 2 * SNAP}
    )
    assert result.status == "stopped"
    assert "limit point" in result.verdict
    assert result.details["load_factor"] == approx(SNAP, rel=1e-4)


def test_a_passed_bifurcation_is_warned_of_and_can_be_left():
    straight = answer(column(), "nonlinear", stop={"load_factor": 1.2 * EULER})
    assert any("bifurcation" in each for each in straight["warnings"])
    assert straight["critical_points"][0]["load_factor"] == approx(EULER, rel=5e-3)
    bent = answer(column(), "nonlinear", branch="secondary", stop={"load_factor": 1.152 * EULER})
    # Timoshenko and Gere, table 2-4: at this load the tip has turned by 60°.
    assert abs(np.degrees(bent["displacements"]["B"]["rz"])) == approx(60, rel=0.02)


def test_an_imperfection_grows_as_southwell_has_it():
    result = answer(column(), "nonlinear", imperfection={"amplitude": 0.004}, stop={"load_factor": EULER / 2})
    assert abs(result["displacements"]["B"]["uy"]) == approx(0.004, rel=0.01)


def test_a_cancelled_run_keeps_its_path():
    monitor = strutwork.Monitor(lambda progress: progress.point.get("step") == 3 and monitor.cancel())
    result = run(toggle(), "nonlinear", monitor, **THROUGH)
    assert result.status == "cancelled"
    assert len(result.steps) >= 4


def test_a_load_that_moves_nothing_ends_with_a_message():
    result = run(
        beam("fixed", None, [{"node": "A", "fy": 1}], divisions=1), "nonlinear", stop={"critical_points": 1}
    )
    assert "beyond all bounds" in result.verdict
