"""A floor of 5 by 6 m on four cantilever columns of 3 m, and the braced office."""

import json

import numpy as np
import pytest
from scipy.optimize import brentq

import strutwork
from strutwork.structure import Structure
from strutwork.structure.framing import Framing
from strutwork.structure.restraints.measured import Restraints
from support import cases
from support.buildings import building
from support.clad_buildings import closed, model_of, resultant, roof_line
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


def round_a_core():
    """Four leaning columns of 4 m, which twist a square floor round one tube at GJ/h = ΣP·r²/h."""
    corners = {"A": (0, 0), "B": (6, 0), "C": (6, 6), "D": (0, 6)}
    pins = dict.fromkeys(("start", "end"), ("M", "M_minor"))
    places = corners | {"E": (3, 3)}
    members = {name: {"nodes": [f"{name}0", name], "section": "core", "material": "m"} for name in places}
    for name in ("AB", "BC", "CD", "DA"):
        members[name] = {"nodes": list(name), "section": "core", "material": "m", "releases": pins}
    return {
        "units": {"length": "m", "force": "kN"},
        "nodes": {name + end: [*at, z] for name, at in places.items() for end, z in (("0", 0), ("", 4))},
        "materials": {"m": {"grade": "S355"}},
        "sections": {"core": {"profile": "SHS 250x250x10"}},
        "members": {
            name: each | ({"type": "truss"} if name in corners else {}) for name, each in members.items()
        },
        "supports": {f"{name}0": "pinned" for name in corners} | {"E0": "fixed"},
        "surfaces": {"floor": {"nodes": list(corners), "rigid": True}},
        "load_cases": {"main": [{"node": name, "fz": -100} for name in corners]},
    }


def test_a_building_that_twists_round_its_core_collapses_at_its_buckling_load():
    data = round_a_core()
    model = strutwork.from_dict(data)
    critical = model.materials["m"].shear_modulus * model.sections["core"].J / (400 * 18)
    assert 0.8 * critical < run(data, "collapse", load="main", order=2).details["load_factor"] < critical


@pytest.mark.parametrize("with_a_link", [False, True])
def test_a_floor_that_turns_far_keeps_its_shape(with_a_link):
    """Two forces of fixed direction have the lever 6·(cos θ + sin θ), and only the core resists them."""
    data = round_a_core() | {"load_cases": {"main": [{"node": "A", "fx": 30}, {"node": "C", "fx": -30}]}}
    data["members"] = {name: each for name, each in data["members"].items() if name not in tuple("ABCD")}
    data["supports"] = {"E0": "fixed"} | {name: {"fix": ["uz", "rx", "ry"]} for name in "ABCD"}
    data["nodes"] = {name: at for name, at in data["nodes"].items() if at[2] or name == "E0"}
    if with_a_link:
        data["nodes"]["T"], data["members"]["T"] = [3, 3, 5], {"nodes": ["E", "T"], "type": "rigid"}
    result = run(data, "nonlinear", load="main")
    stiffness = result.model.materials["m"].shear_modulus * result.model.sections["core"].J / 4
    turn = brentq(lambda each: stiffness * each - 180 * (np.cos(each) + np.sin(each)), 0, 1)
    found = result.to_dict()
    cos, sin = np.cos(turn), np.sin(turn)
    moved = [found["displacements"]["C"][key] for key in ("ux", "uy")]
    assert moved == pytest.approx([3 * (cos - sin) - 3, 3 * (sin + cos) - 3], rel=0.01)
    assert abs(found["members"]["AB"]["N"]["mid"]) < 1e-4 * turn * 2e6


@pytest.mark.parametrize(("on_floors", "restrains"), [(True, True), (True, False), (False, True)])
def test_a_wall_that_bears_on_a_slab_does_not_bend_its_edge_beam_sideways(on_floors, restrains):
    shell = closed(roof_line("flat", 6, 4), 5)
    shell.surfaces["roof 1"] |= {"rigid": True, "restrains": restrains}
    shell.surfaces["left 1"] |= {"span": [0, 0, 1], "on_floors": on_floors}
    shell.members[shell.node((0, 0, 0)), shell.node((0, 5, 0))] = "sill"
    rising = {"region": [[0, 0, 0], [0, 5, 0], [0, 5, 4], [0, 0, 4]], "factors": [0, 1, 1, 0]}
    model = model_of(shell, None, load_cases={"wind": [{"surface": "left 1", "qx": 3, "qz": -1, **rising}]})
    force, moment = resultant(model, "wind")
    assert force == pytest.approx([30, 0, -10])
    assert moment == pytest.approx(np.cross([0, 10 / 3, 2], force))
    on_eaves = [each for each in model.frame_loads("wind") if getattr(each, "member", "sill") != "sill"]
    assert any(max(each.qx) > 1e-9 for each in on_eaves) != (on_floors and restrains)
