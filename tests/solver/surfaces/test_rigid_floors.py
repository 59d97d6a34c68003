"""A floor of 5 by 6 m on four cantilever columns of 3 m, and the braced office."""

import json

import numpy as np
import pytest

import strutwork
from strutwork.structure import Structure
from strutwork.structure.framing import Framing, Restraints
from support import cases
from support.buildings import building
from support.floored_office import floored_office

EI, HEIGHT, TOPS = 2.1e4, 3, ("A1", "C1", "D1", "F1")
SPRING = 3 * EI / HEIGHT**3
PUSH = [{"node": "A1", "fx": 5}, {"node": "F1", "fx": 5}]


def table(loads, beams=True, J=1e-9, **more):
    data = json.loads((cases.FOLDER / "surfaces" / "surface-rigid-floor.json").read_text(encoding="utf-8"))
    data["sections"]["s"] |= {"J": J, "Z": 1e-3, "Z_minor": 1e-3, "W": 1e-3, "W_minor": 1e-3}
    data["materials"]["m"]["density"] = 0
    data["members"] = {name: each for name, each in data["members"].items() if beams or "0" in name}
    return data | {"load_cases": {"main": loads}} | more


def run(data, kind, **options):
    return strutwork.run(strutwork.from_dict(data | {"analyses": {"a": {"type": kind, **options}}}), "a")


@pytest.mark.parametrize("kind", ["linear", "nonlinear"])
@pytest.mark.parametrize("beams", [True, False])
def test_every_column_takes_its_share(kind, beams):
    found = run(table(PUSH, beams), kind, load="main").to_dict()
    assert [found["reactions"][f"{each[0]}0"]["fx"] for each in TOPS] == pytest.approx([-2.5] * 4, rel=1e-3)
    assert found["displacements"]["D1"]["ux"] == pytest.approx(2.5 / SPRING, rel=1e-3)


def test_a_rigid_link_and_a_floor_act_together():
    data = table([{"node": "top", "fx": 10}])
    data["nodes"]["top"] = [0, 0, 3.5]
    data["members"]["stub"] = {"nodes": ["A1", "top"], "type": "rigid"}
    linear, large = (run(data, kind, load="main").to_dict() for kind in ("linear", "nonlinear"))
    assert linear["members"]["stub"]["M"]["start"] == pytest.approx(
        large["members"]["stub"]["M"]["start"], 1e-3
    )
    assert abs(linear["members"]["stub"]["M"]["start"]) == pytest.approx(5)
    assert sum(each["fx"] for each in linear["reactions"].values()) == pytest.approx(-10)


def test_the_floor_follows_a_support_in_it_that_settles():
    data = table([{"node": "C1", "ux": 0.01}, {"node": "D1", "ux": 0.01}])
    data["supports"] |= {"C1": {"fix": ["ux"]}, "D1": {"fix": ["ux"]}}
    for kind in "linear", "nonlinear":
        assert run(data, kind, load="main").to_dict()["displacements"]["F1"]["ux"] == pytest.approx(0.01)
    data["supports"]["A1"] = {"fix": ["ux"]}
    assert "deform a rigid surface" in run(data, "linear", load="main").verdict


def test_one_loaded_column_leans_on_the_other_three():
    """Its top is held by springs of which the least is over π²EI/L³, so it buckles far above π²EI/4L²."""
    loads = [{"node": node, "fz": -1} for node in TOPS]
    every, one = (
        run(table(each, False, 1e-4), "buckling", load="main").steps.values[0] for each in (loads, loads[:1])
    )
    assert every == pytest.approx(np.pi**2 * EI / 36, rel=2e-3)
    assert one > 2 * every


def test_the_floor_sways_and_twists_as_one_body():
    """It slides along the diagonal with both masses, or turns about either with the other."""
    found = run(table([], False, masses={"A1": 4, "D1": 6}), "modal", modes=3).steps.values
    assert 2 * np.pi * found == pytest.approx(np.sqrt(SPRING * np.array([2 / 6, 4 / 10, 2 / 4])), rel=1e-3)


def test_a_sudden_push_goes_twice_as_far():
    data = table(PUSH, masses=dict.fromkeys(TOPS, 2))
    moved = run(data, "dynamic", loads=[{"load": "main"}], duration=0.12).steps.displacements
    assert moved[:, 6, 0].max() == pytest.approx(5 / SPRING, rel=1e-2)


@pytest.mark.parametrize("options", [{"kind": "collapse"}, {"kind": "collapse", "order": 2}])
def test_it_collapses_when_all_four_feet_have_hinged(options):
    found = run(table(PUSH, False, 1e-4), load="main", **options).to_dict()
    assert found["load_factor"] == pytest.approx(4 * 355 / HEIGHT / 10, rel=0.02)


def test_members_of_very_different_stiffness_obey_the_floor():
    data = table(PUSH)
    data["sections"]["huge"] = {"A": 1e12, "I": 1e12, "I_minor": 1e12, "J": 1e-9}
    data["members"]["A1-C1"]["section"] = "huge"
    assert run(data, "linear", load="main").to_dict()["displacements"]["D1"]["ux"] == pytest.approx(
        2.5 / SPRING, 1e-3
    )


def test_the_office_stands_on_real_floors_as_on_bars_in_plan():
    floored, barred = (strutwork.from_dict(each) for each in (floored_office(), building("office")))
    live = [Structure(model).loading("live").nodal for model in (floored, barred)]
    assert live[0] == pytest.approx(live[1], abs=1e-9)
    restraints = Restraints(Structure(floored), Framing(floored))
    columns = [member.section == "column" for member in floored.members.values()]
    assert restraints.buckling_lengths[columns] == pytest.approx(3.6)


@pytest.mark.parametrize("support", [{"fix": ["ux"]}, {"springs": {"ux": 2 * SPRING}}])
def test_supports_in_the_floor_take_what_it_brings_them(support):
    data = table(PUSH)
    data["supports"] |= {"C1": support, "D1": support}
    found = run(data, "linear", load="main").to_dict()
    assert found["reactions"]["D1"]["fx"] == pytest.approx(-5 if "fix" in support else -2.5, rel=1e-6)
    assert found["imbalance"] < 1e-9


def test_limit_analysis_obeys_the_floor():
    found = run(table(PUSH, False), "limit", load="main").to_dict()
    assert found["load_factor"] == pytest.approx(4 * 355 / HEIGHT / 10, rel=1e-4)
