"""Joints that break in a motion, the fall that follows, and what else a member loss must count."""

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import quad

import strutwork
from strutwork.analyses import member_loss
from strutwork.drawing.forces import force_tables
from strutwork.drawing.notes import checked_schedule, checks_in
from strutwork.figures.animation import animation_of
from strutwork.figures.result_figure import ResultFigures
from strutwork.figures.view import View
from support.models import DENSITY, A, model, run

G = 9.80665
WEIGHT = {"gravity": [0, -G]}


def two_spans(load, joint=None, restrained=True):
    """Two spans of IPE 300 in S235, which form their mechanism under 98 kN once the column is lost."""
    options = {"restraints": [{"flange": "both"}]} if restrained else {}
    options |= {"joints": {"start": joint, "end": joint}} if joint else {}
    nodes = {"A": [0, 3.5], "B": [6, 3.5], "C": [12, 3.5], "F": [6, 0]}
    members = {"AB": options, "BC": options, "FB": {}}
    data = model(nodes, members, dict.fromkeys("ACF", "fixed"), [{"node": "B", "fy": -load}])
    return data | {"sections": {"s": {"profile": "IPE 300"}}, "materials": {"steel": {"grade": "S235"}}}


def lose(data, member="FB", **options):
    return run(data, "member-loss", members=[member], **options)


def imbalance(history):
    """The energy that has come from nowhere, at each step."""
    held = sum(history[f"{kind}_energy"] for kind in ("kinetic", "strain", "damped", "plastic"))
    return held - held[0] - history["external_work"]


def test_a_piece_that_tears_off_falls_freely_until_the_ground_stops_it():
    nodes = {"A": [0, 11], "B": [0, 10], "C": [0, 0]}
    bars = {"AB": {"type": "truss", "joints": {"start": {"N": 9}}}, "BC": {"type": "truss"}}
    data = model(nodes, bars, {"A": "pinned", "C": "pinned", "B": {"fix": ["ux"]}}, [{"node": "B", "fy": -9}])
    data["materials"]["steel"]["density"] = 0
    result = lose(data, "BC", track=["B.uy"])
    history = result.history
    assert result.details["outcome"] == "collapses"
    assert [(each["member"], each["end"], each["cause"]) for each in result.details["breaks"]] == [
        ("AB", "start", "tension")
    ]
    flying = (history["time"] > 0.3) & (history["time"] < 1.3)
    assert 2 * np.polyfit(history["time"][flying], history["B.uy"][flying], 2)[0] == approx(-G, rel=1e-3)
    assert history["B.uy"][-1] == approx(-10, rel=0.02)
    assert history["damped_energy"][-1] == approx(history["external_work"][-1], rel=0.01)
    assert "illustration" in result.steps.labels[-1]
    assert "illustration" not in result.steps.labels[0]


def test_a_bar_topples_as_a_rigid_one_would():
    length, lean = 4.0, np.radians(30)
    top = [length * np.sin(lean), length * np.cos(lean)]
    guy = {"type": "truss", "section": "wire", "joints": {"end": {"N": 0.01}}}
    data = model(
        {"A": [0, 0], "B": top, "C": [0, top[1]]},
        {"AB": {}, "CB": guy},
        dict.fromkeys("AC", "pinned"),
        [WEIGHT],
    )
    data["sections"]["wire"] = {"A": 1e-6}
    history = run(data, "dynamic", loads=[{"load": "main"}], plastic=True, duration=0.1).history
    landing = history["kinetic_energy"].argmax()
    falling = quad(lambda angle: (3 * G / length * (np.cos(lean) - np.cos(angle))) ** -0.5, lean, np.pi / 2)[
        0
    ]
    released = DENSITY * A * length * G * top[1] / 2
    assert history["time"][landing] == approx(falling, rel=0.03)
    assert history["kinetic_energy"][landing] == approx(released, rel=0.05)
    assert np.abs(imbalance(history)[: landing + 1]).max() < 0.01 * released


@pytest.fixture(scope="module")
def broken():
    return lose(two_spans(110, {"rotation": 0.04}))


def test_joints_that_cannot_turn_enough_let_the_beams_down_to_the_ground(broken):
    assert broken.details["outcome"] == "collapses"
    assert broken.details["peak_displacement"] < 0.5
    stored = strutwork.Result.from_bytes(broken.to_bytes())
    sample = stored.sample()
    beams = sample.stations.member < 2
    assert np.abs((sample.stations.points + sample.displacements)[beams, 1]).max() < 0.15
    assert imbalance(broken.history).max() < 0.01 * broken.history["external_work"][-1]


def test_without_the_fall_a_motion_ends_at_its_first_break(broken):
    result = lose(two_spans(110, {"rotation": 0.04}), fall=False)
    assert result.history["time"][-1] == broken.details["breaks"][0]["time"]


def test_the_rotation_that_is_asked_of_unstated_joints_is_told_and_drawn():
    data = two_spans(110)
    result = lose(data)
    rotation = result.details["joint_rotation"]
    # The spans turn as rigid bars, but for their elastic 0.01 rad.
    assert rotation == approx(result.details["peak_displacement"] / 6 - 0.01, rel=0.25)
    assert " rad" in result.verdict
    assert "must turn" in result.warnings[0]
    checks = checks_in(run(data, "check", loads=["main"], limits={"stress": 2e5}), result)
    *_, table, _holds = force_tables(result.model, checked_schedule(result.model, checks), checks)
    assert max(float(row[-1]) for row in table.rows[1:]) == approx(rotation, abs=1e-3)


def test_the_first_steps_after_a_loss_raise_no_alarm_about_the_energy():
    nodes = {"A": [0, 0], "B": [0, 2], "C": [3, 2], "D": [3, 0]}
    members = {"AB": {}, "BC": {"joints": {"start": {"M": 20, "rotation": 0.025}}}, "DC": {}}
    data = model(nodes, members, dict.fromkeys("AD", "fixed"), [WEIGHT, {"member": "BC", "qy": -30}])
    result = lose(data | {"sections": {"s": {"profile": "IPE 200"}}}, "DC", fall=False)
    assert abs(imbalance(result.history)[-1]) < 0.01 * result.history["external_work"][-1]
    assert not any("energy" in each for each in result.warnings)


def test_a_weak_joint_yields_in_a_motion():
    result = lose(two_spans(30, {"M": 50}))
    assert np.abs(result.envelope.high[:, 2]).max() == approx(50, rel=0.01)
    assert result.hinges


def test_a_beam_that_would_buckle_sideways_does_not_arrest_the_fall():
    assert lose(two_spans(35)).details["outcome"] == "arrests"
    bare = lose(two_spans(35, restrained=False))
    assert bare.details["outcome"] == "collapses"
    assert "buckles sideways" in bare.verdict


def test_a_coarse_mesh_is_refined_where_a_span_needs_a_hinge(monkeypatch):
    data = two_spans(0)
    data["supports"] |= {"A": "pinned", "C": {"fix": ["uy"]}}
    data["load_cases"]["main"] = [{"member": "AB", "qy": -12}]
    fine = lose(data, duration=0.6)
    monkeypatch.setattr(member_loss, "FEW_BEAMS", 0)
    coarse = lose(data, duration=0.6)
    assert any(0 < each.at < 6 for each in coarse.hinges)
    assert coarse.details["peak_displacement"] == approx(fine.details["peak_displacement"], rel=0.1)


def test_a_rigid_link_does_not_stop_a_loss_at_its_start():
    data = two_spans(20)
    data["nodes"]["E"] = [6.4, 3.9]
    data["members"]["BE"] = {"nodes": ["B", "E"], "type": "rigid"}
    data["load_cases"]["main"] = [{"node": "E", "fy": -20}]
    assert lose(data, duration=0.02, dt=0.002).status == "completed"


def test_a_deck_does_not_ring_when_the_ground_shakes_across_it():
    nodes = {"A": [0, 0, 0], "B": [0, 0, 3.5], "C": [6, 0, 3.5], "D": [6, 0, 0]}
    members = {"AB": {}, "BC": {"restraints": [{"flange": "top"}]}, "DC": {}}
    data = model(nodes, members, dict.fromkeys("AD", "fixed"), [{"member": "BC", "qz": -10}])
    data["sections"]["s"] = {"profile": "HEB 200"}
    ground = {"direction": "y", "factor": 1.5, "function": {"kind": "sine", "period": 0.4}}
    result = run(data, "dynamic", duration=0.3, mass_from="main", ground=ground)
    assert result.details["dt"] > 1e-3
    assert abs(result.details["energy_drift"]) < 0.01


def test_the_film_of_a_loss_opens_on_its_answer_and_ends_on_the_ground(broken):
    for result in (broken, lose(two_spans(35, restrained=False))):
        figures = ResultFigures(result)
        assert " ".join(figures.figure(View()).caption[:2]) == result.verdict
        end = figures.figure(animation_of(figures, View()).views[-1])
        assert end.caption[2] == "The fall is an illustration."
        assert min(each.points[:, 1].min(initial=9) for each in end.lines if each.members is not None) < 0.15
    assert lose(two_spans(35)).wreck is None
