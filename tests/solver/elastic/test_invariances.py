"""What holds for any frame, tried on seeded random ones."""

from copy import deepcopy

import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from support.models import answer, run, table, tangle

pytestmark = [pytest.mark.parametrize("dimension", [2, 3]), pytest.mark.parametrize("seed", range(4))]
FORCES = ("fx", "fy", "fz", "mx", "my", "mz")


def close(expected):
    return pytest.approx(expected, rel=1e-7, abs=1e-8 * np.abs(expected).max())


def moved(data):
    return table(answer(data)["displacements"])


def in_space(entry):
    return np.array([entry.get(key, 0.0) for key in FORCES]).reshape(2, 3)


def test_reactions_balance_the_loads(seed, dimension):
    data = tangle(seed, dimension)
    ends = np.array([[*data["nodes"][node], 0][:3] for node in "CD"])
    chord, total = ends[1] - ends[0], np.zeros((2, 3))
    length = np.linalg.norm(chord)
    acting = [([*data["nodes"][load["node"]], 0][:3], in_space(load)) for load in data["load_cases"]["main"]]
    data["load_cases"]["main"] += [
        {"member": "CD", "qx": [0, 6], "from": 0.1 * length, "to": 0.7 * length},
        {"member": "CD", "at": 0.3 * length, "fy": -5, "mz": 4},
        {"member": "CD", "temperature": 30, "gradient": 50},
    ]
    acting += [
        (ends[0] + 0.5 * chord, in_space({"fx": 1.8 * length})),
        (ends[0] + 0.3 * chord, in_space({"fy": -5, "mz": 4})),
    ]
    result = answer(data)
    acting += [([*data["nodes"][node], 0][:3], in_space(each)) for node, each in result["reactions"].items()]
    for point, (force, moment) in acting:
        total += force, moment + np.cross(point, force)
    assert total == pytest.approx(0, abs=1e-7)
    assert result["imbalance"] < 1e-9


def test_reciprocity(seed, dimension):
    data = tangle(seed, dimension)
    one = answer(data | {"load_cases": {"main": [{"node": "C", "fx": 1}]}})["displacements"]["F"]["rz"]
    other = answer(data | {"load_cases": {"main": [{"node": "F", "mz": 1}]}})["displacements"]["C"]["ux"]
    assert one == pytest.approx(other, rel=1e-7)


def test_turning_the_model_turns_the_answer(seed, dimension):
    data = tangle(seed, dimension)
    turn, turned = Rotation.from_rotvec([0, 0, 1 + seed]).as_matrix(), deepcopy(data)
    turned["nodes"] = {
        name: (turn[:dimension, :dimension] @ point).tolist() for name, point in data["nodes"].items()
    }
    for load in turned["load_cases"]["main"]:
        load |= {
            key: value
            for key, value in zip(FORCES, (in_space(load) @ turn.T).ravel().tolist(), strict=True)
            if key in load
        }
    expected = moved(data)
    assert moved(turned) == close((expected.reshape(-1, 3) @ turn.T).reshape(expected.shape))


def test_renumbering_changes_nothing(seed, dimension):
    data = tangle(seed, dimension)
    backwards = data | {key: dict(reversed(data[key].items())) for key in ("nodes", "members")}
    assert moved(backwards)[::-1] == close(moved(data))


def test_other_units_give_the_same_answer(seed, dimension):
    data = tangle(seed, dimension)
    other = deepcopy(data) | {
        "units": {"length": "mm", "force": "N"},
        "materials": {"steel": {"E": "200 GPa"}},
    }
    other["nodes"] = {name: [1000 * x for x in point] for name, point in data["nodes"].items()}
    other["sections"]["s"] = {
        key: f"{data['sections']['s'][key]} m{2 if key == 'A' else 4}" for key in ("A", "I", "I_minor", "J")
    }
    for load in other["load_cases"]["main"]:
        load |= {key: load[key] * (1e3 if key[0] == "f" else 1e6) for key in FORCES if key in load}
    assert moved(other)[:, :dimension] == close(1000 * moved(data)[:, :dimension])


def test_reversing_members_changes_nothing(seed, dimension):
    data = tangle(seed, dimension)
    other = deepcopy(data)
    for member in other["members"].values():
        member |= {"nodes": member["nodes"][::-1], "roll": -member.get("roll", 0)}
        if "releases" in member:
            member["releases"] = {"start": ["M"]}
    assert moved(other) == close(moved(data))


def test_splitting_a_member_changes_nothing(seed, dimension):
    data = tangle(seed, dimension)
    other = deepcopy(data)
    data["load_cases"]["main"].append({"member": "CD", "qy": -3})
    other["nodes"]["M"] = np.average([data["nodes"][node] for node in "CD"], 0, [1, 2]).tolist()
    whole = other["members"].pop("CD")
    for name in ("CM", "MD"):
        other["members"][name] = whole | {"nodes": list(name)}
        other["load_cases"]["main"].append({"member": name, "qy": -3})
    assert moved(other)[:-1] == close(moved(data))


def test_the_members_shares_add_up_to_the_displacement(seed, dimension):
    data = tangle(seed, dimension)
    data["load_cases"]["main"] += [{"member": "CD", "temperature": 30}, {"member": "DE", "qy": -4}]
    result = run(data, virtual_work="F.ux")
    (shares,) = result.maps.values()
    assert shares.values.sum() == pytest.approx(result.to_dict()["displacements"]["F"]["ux"], rel=1e-7)
