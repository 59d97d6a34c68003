"""Ways in which a check could say "passes" of a structure that fails."""

import copy
import json
import math

import numpy as np
import pytest

from support.buildings import building
from support.models import I_MINOR, E, I, answer, model, portal, run

LIMITS = {"stress": True, "shear": True, "member_buckling": True, "deflection": 250, "drift": 300}


def utilisations(data, limits):
    loads = [name for name in data["combinations"] if name.startswith("ULS")][:2]
    found = answer(data, "check", loads=loads, limits=limits)
    assert not found["verdict"].startswith("No limit")
    return found


def with_a_stub(data, random):
    data = json.loads(json.dumps(data))
    node = random.choice(
        [
            name
            for name, member in data["members"].items()
            if "type" not in member and "releases" not in member
        ]
    )
    root = data["members"][node]["nodes"][1]
    data["nodes"]["tip"] = (
        data["nodes"][root] + random.uniform(0.3, 0.5, len(data["nodes"][root])) * random.choice([-1, 1])
    ).tolist()
    data["materials"]["weightless"] = {"grade": "S355", "density": 0}
    data["members"]["stub"] = {
        "nodes": [root, "tip"],
        "section": data["members"][node]["section"],
        "material": "weightless",
    }
    return data


def with_a_split(data, random):
    data = json.loads(json.dumps(data))
    name = random.choice([name for name, member in data["members"].items() if "type" not in member])
    first, share = data["members"][name], random.uniform(0.1, 0.9)
    start, end = (np.array(data["nodes"][node]) for node in first["nodes"])
    data["nodes"]["split"] = (start + share * (end - start)).tolist()
    second = data["members"]["rest"] = copy.deepcopy(first)
    first["nodes"][1] = second["nodes"][0] = "split"
    first.get("releases", {}).pop("end", None)
    second.get("releases", {}).pop("start", None)
    cut = share * np.linalg.norm(end - start)
    for member, low, high in ((first, 0, cut), (second, cut, math.inf)):
        held = [
            each | {"at": [at - low for at in each["at"] if low <= at < high]} if "at" in each else each
            for each in member.get("restraints", [])
        ]
        member["restraints"] = [each for each in held if each.get("at") != []]
    for loads in data["load_cases"].values():
        loads += [load | {"member": "rest"} for load in loads if load.get("member") == name]
    return data


@pytest.mark.parametrize("limits", [LIMITS, {"code": "EN 1993-1-1"}], ids=["plain", "code"])
@pytest.mark.parametrize("change", [with_a_stub, with_a_split])
@pytest.mark.parametrize("name", ["mezzanine", "truss", "bridge"])
def test_an_unloaded_stub_or_a_split_changes_no_utilisation(name, change, limits):
    """A new node changes the mesh of the whole structure's buckling, which is good to three digits."""
    data, random = building(name), np.random.default_rng(7)
    before = utilisations(data, limits)
    for _ in range(1 if "code" in limits else 2):
        after = utilisations(change(data, random), limits)
        pieces = {piece["name"]: piece["utilisation"] for piece in after["physical_members"]}
        for piece in before["physical_members"]:
            name = piece["name"]
            assert pieces[name] == pytest.approx(piece["utilisation"], rel=1e-3, abs=1e-5), name


def column(force, **options):
    supports = {"A": "pinned", "B": {"fix": ["ux"]}}
    return model({"A": [0, 0], "B": [0, 10]}, {"AB": options}, supports, [{"node": "B", "fy": -force}])


@pytest.mark.parametrize("share", [0.98, 1.02])
@pytest.mark.parametrize(
    ("options", "second_moment"),
    [({}, I_MINOR), ({"type": "truss"}, I_MINOR), ({"buckling_length_minor": 1}, I)],
)
def test_what_buckles_elastically_never_passes_whatever_the_limits(options, second_moment, share):
    data = column(share * math.pi**2 * E * second_moment / 100, **options)
    found = answer(data, "check", loads=["main"], limits={"stress": "1000 MPa"})
    assert found["passed"] == (share < 1)
    assert ("elastic buckling" in found["verdict"]) == (share > 1)


def test_sizing_keeps_clear_of_elastic_buckling_too():
    """I ≥ P L² / π² E = 4825 cm⁴, which IPE 240 lacks."""
    data = column(1000, buckling_length_minor=1) | {"sections": {"s": {"profile": "IPE 400"}}}
    data["materials"] = {"steel": {"grade": "S355"}}
    found = answer(data, "sizing", loads=["main"], limits={"stress": True}, sections={"s": {"family": "IPE"}})
    assert found["sections"]["s"]["new"] == "IPE 270"


@pytest.mark.parametrize(("factor", "warns"), [(9.5, True), (10.5, False)])
def test_a_sway_factor_under_ten_is_warned_of(factor, warns):
    load = {"node": "B", "fy": -(math.pi**2) * E * I / (4 * 16) / factor}
    data = model({"A": [0, 0], "B": [0, 4]}, {"AB": {"buckling_length_minor": 1}}, {"A": "fixed"}, [load])
    found = answer(data, "check", loads=["main"], limits={"stress": True})
    assert any("swaying" in warning for warning in found["warnings"]) == warns


def test_a_forgotten_load_case_leads_the_verdict():
    data = portal([{"node": "B", "fx": 1}])
    data["load_cases"] |= {"snow": [{"member": "BC", "qy": -90}], "empty": []}
    assert run(data, "check", loads=["main"], limits=LIMITS).verdict.startswith(
        "NOT CHECKED under load case 'snow'."
    )


@pytest.mark.parametrize("material", [{"grade": "6061-T6"}, {"E": "70 GPa", "fy": "240 MPa"}])
def test_steels_rules_are_not_applied_to_aluminium(material):
    data = column(1) | {"sections": {"s": {"profile": "SHS 100x100x5"}}, "materials": {"steel": material}}
    found = answer(data, "check", loads=["main"], limits={"stress": True, "member_buckling": True})
    assert found["limits"]["member_buckling"]["utilisation"] == 0
    assert "for steel alone" in found["warnings"][0]
    assert found["verdict"].startswith("The design passes what could be checked.")


def test_c24_says_that_it_is_read_as_concrete():
    found = answer(column(1) | {"materials": {"steel": {"grade": "C24"}}})
    assert any("timber" in note for note in found["notes"])


def test_a_member_shorter_than_its_depth_is_flagged():
    data = column(1) | {"units": {"length": "mm", "force": "N"}, "sections": {"s": {"profile": "IPE 200"}}}
    assert "Check the units" in run(data).warnings[0]
