"""A check does not jump as a node moves, and a plane model has the verdict of the same frame in space."""

import math

import numpy as np
import pytest

from support import cases
from support.buildings import building
from support.models import answer, model, run

CODE = {"code": "EN 1993-1-1", "proof": False}
STRUCTURES = [
    "critical-arch",
    "critical-mansard",
    "critical-twin-girders",
    "sound-beam-over-column-deck-sized",
    "sound-chevron-sized",
    "sound-cranked-stringer-plane",
    "sound-goalpost-space-sized",
]


def checked(data, load="main"):
    return answer(data, "check", loads=[load], limits=CODE)


def utilisation(data, load="main"):
    return checked(data, load)["limits"]["code"]["utilisation"]


@pytest.mark.parametrize("name", STRUCTURES)
def test_moving_a_node_by_a_thousandth_of_the_structure_changes_little(name):
    data, random = cases.model_of(f"stability/{name}"), np.random.default_rng(1)
    load = next(iter(data["analyses"].values()))["loads"][0]
    size = np.linalg.norm(np.ptp(list(data["nodes"].values()), axis=0))
    before = utilisation(data, load)
    for node in random.permutation(list(data["nodes"]))[:2].tolist():
        step = random.normal(size=len(data["nodes"][node]))
        moved = {node: (data["nodes"][node] + 1e-3 * size * step / np.linalg.norm(step)).tolist()}
        assert utilisation(data | {"nodes": data["nodes"] | moved}, load) == pytest.approx(before, rel=0.04)


@pytest.mark.parametrize(("node", "step"), [("F", [-0.004, 0, 0]), ("A", [0, 0, 0.012])])
def test_a_beam_on_a_pin_headed_column_is_neither_saved_nor_condemned_by_a_few_millimetres(node, step):
    """A lean bends the column that holds the beam, and a kink could let the deck lock the beam's twist."""
    data = cases.model_of("stability/critical-deck-beam-over-pinned-column")
    data["combinations"] = {"light": {"ULS": 0.25}}
    moved = data | {"nodes": data["nodes"] | {node: np.add(data["nodes"][node], step).tolist()}}
    assert utilisation(moved, "light") == pytest.approx(utilisation(data, "light"), rel=0.02)


def test_a_load_is_not_judged_by_how_a_lighter_one_buckles():
    """Two columns sway together. Each is critical under a small force while the other carries the weight."""
    nodes = {"A": [0, 0, 0], "B": [0, 0, 4], "C": [0, 5, 4], "D": [0, 5, 0]}
    data = model(nodes, {"AB": {}, "BC": {"type": "truss"}, "DC": {}}, dict.fromkeys("AD", "fixed"), [])
    data |= {"sections": {"s": {"profile": "HEA 200"}}, "materials": {"steel": {"grade": "S355"}}}
    data["load_cases"] = {
        "left": [{"node": "B", "fz": -300}, {"node": "C", "fz": -10}],
        "right": [{"node": "B", "fz": -10}, {"node": "C", "fz": -250}],
    }
    together = answer(data, "check", loads=["left", "right"], limits=CODE)["limits"]["code"]["utilisation"]
    assert together == pytest.approx(utilisation(data, "left"), rel=0.03)


def portal(pitch, span=12.0, height=5.0, load=4.0, feet="pinned", purlins=None):
    ridge = height + span / 2 * math.tan(math.radians(pitch))
    nodes = {"A": [0, 0], "B": [0, height], "C": [span / 2, ridge], "D": [span, height], "E": [span, 0]}
    rafter = {"restraints": [{"flange": "top", "every": purlins}]} if purlins else {}
    loads = [{"member": name, "qy": -load} for name in ("BC", "CD")] + [{"node": "B", "fx": load}]
    data = model(nodes, {"AB": {}, "BC": rafter, "CD": rafter, "DE": {}}, dict.fromkeys("AE", feet), loads)
    return data | {"sections": {"s": {"profile": "IPE 330"}}, "materials": {"steel": {"grade": "S355"}}}


@pytest.mark.parametrize("kink", [0.2, 2, 3, 10, 20, 40])
def test_a_pitch_may_cross_each_angle_by_which_members_are_sorted(kink):
    flatter, steeper = (utilisation(portal(max(kink / 2 + change, 0))) for change in (-0.1, 0.1))
    assert steeper == pytest.approx(flatter, rel=0.04)


def in_space(plane, knees="BD"):
    """With the holds that a plane frame lists: forks at its feet and at its knees."""
    supports = {name: {"fix": ["uy", "rx", "rz"]} for name in knees}
    for name, kind in plane["supports"].items():
        supports[name] = {"fix": ["ux", "uy", "uz", "rz"]} if kind == "pinned" else kind
    upright = {"fy": "fz", "qy": "qz"}
    return plane | {
        "nodes": {name: [x, 0, y] for name, (x, y) in plane["nodes"].items()},
        "supports": supports,
        "load_cases": {
            "main": [
                {upright.get(key, key): value for key, value in load.items()}
                for load in plane["load_cases"]["main"]
            ]
        },
    }


@pytest.mark.parametrize("seed", range(6))
def test_a_plane_portal_has_the_verdict_of_the_same_frame_in_space(seed):
    random = np.random.default_rng(seed)
    plane = portal(
        pitch=random.uniform(0, 25),
        span=random.uniform(8, 16),
        height=random.uniform(3, 7),
        load=random.uniform(3, 10),
        feet=("pinned", "fixed")[seed % 2],
        purlins=(None, 1.5, 2.5)[seed % 3],
    )
    flat, lifted = checked(plane), checked(in_space(plane))
    assert flat["passed"] == lifted["passed"]
    assert flat["limits"]["code"]["utilisation"] == pytest.approx(
        lifted["limits"]["code"]["utilisation"], rel=0.05
    )


def storeys(random):
    """A frame of one or two bays and storeys, with rigid joints."""
    xs, ys = (np.cumsum([0, *random.uniform(*sizes, random.integers(1, 3))]) for sizes in ((4, 9), (3, 5)))
    nodes = {f"{i}{j}": [x, y] for i, x in enumerate(xs.tolist()) for j, y in enumerate(ys.tolist())}
    held = [[], [{"flange": "top"}], [{"flange": "both", "at": [2]}]][random.integers(3)]
    members, loads = {}, []
    for i, j in np.ndindex(len(xs), len(ys) - 1):
        members[f"column{i}{j}"] = {"nodes": [f"{i}{j}", f"{i}{j + 1}"]}
        if i:
            members[f"beam{i}{j}"] = {"nodes": [f"{i - 1}{j + 1}", f"{i}{j + 1}"], "restraints": held}
            loads.append({"member": f"beam{i}{j}", "qy": -random.uniform(5, 20)})
    loads.append({"node": "01", "fx": random.uniform(0, 12), "fy": -random.uniform(0, 300)})
    feet = dict.fromkeys((f"{i}0" for i in range(len(xs))), ("pinned", "fixed")[random.integers(2)])
    data = model(nodes, {}, feet, loads)
    data["members"] = {name: each | {"section": "s", "material": "steel"} for name, each in members.items()}
    return data | {"sections": {"s": {"profile": "IPE 300"}}, "materials": {"steel": {"grade": "S355"}}}


@pytest.mark.parametrize("seed", range(4))
def test_a_plane_frame_of_storeys_has_the_verdict_of_the_same_frame_in_space(seed):
    plane = storeys(np.random.default_rng(seed))
    assert utilisation(plane) == pytest.approx(utilisation(in_space(plane, plane["nodes"])), rel=0.02)


def test_check_buckling_and_a_path_quote_one_factor_out_of_the_plane():
    data = portal(10)
    expected = answer(in_space(data), "buckling")["load_factors"][0]
    path = answer(data, "nonlinear", stop={"load_factor": 1.1 * expected})
    assert checked(data)["buckling"]["load_factor"] == pytest.approx(expected, rel=0.01)
    assert answer(data, "buckling")["out_of_plane"]["load_factor"] == pytest.approx(expected, rel=0.01)
    assert path["out_of_plane"]["load_factor"] == pytest.approx(expected, rel=0.03)


def test_check_buckling_and_collapse_quote_one_factor_for_the_carport():
    data, load = building("carport"), "ULS Dead + 1.5 Wind"
    expected = answer(data, "buckling", load=load, modes=1)["load_factors"][0]
    failures = {each["kind"]: each["load_factor"] for each in answer(data, "collapse", load=load)["failures"]}
    assert failures["frame-buckling"] == pytest.approx(expected, rel=0.002)
    check = answer(data, "check", loads=[load], limits=CODE)
    assert check["buckling"]["load_factor"] == pytest.approx(expected, rel=0.01)


def test_a_plane_path_of_bare_constants_says_that_it_stays_plane():
    data = portal(10) | {"sections": {"s": {"A": 5e-3, "I": 8e-5, "I_minor": 6e-6, "J": 2e-7}}}
    assert any("out of the plane was not sought" in note for note in run(data, "nonlinear").notes)


def test_a_plane_check_says_what_it_takes_to_hold_the_frame():
    assert any(each.startswith("Out of its plane") for each in checked(portal(10))["assumptions"])


def test_only_what_holds_for_sure_is_listed():
    """The ridge may hold the rafters a little, but nothing there is to be built."""
    rows = run(portal(10), "check", loads=["main"], limits=CODE).tables["restraints"].rows
    assert {round(start, 1) for member, start, *_ in rows if member == "BC"} == {0}


@pytest.mark.parametrize(("foot", "advised"), [("pinned", True), ({"fix": ["ux", "uy", "uz", "rz"]}, False)])
def test_a_column_whose_foot_can_twist_is_told_of_the_base_plate(foot, advised):
    supports = {"A": foot, "B": {"fix": ["ux", "uy", "rz"]}}
    data = model({"A": [0, 0, 0], "B": [0, 0, 6]}, ["AB"], supports, [{"member": "AB", "qx": 10}])
    data |= {"sections": {"s": {"profile": "IPE 300"}}, "materials": {"steel": {"grade": "S355"}}}
    assert any("base plate" in warning for warning in checked(data)["warnings"]) == advised
