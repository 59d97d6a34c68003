"""A few of the benchmark's odd structures: what the code passes stands, and with the proof in full."""

from itertools import pairwise, product

import pytest

from benchmarks.odd_structures import LEAST, collapse_factor
from support.buildings import Steelwork
from support.models import model, run


@pytest.mark.parametrize("seed", [0, 11, 22], ids=["canopy", "bracket", "arch"])
def test_what_the_code_alone_passes_does_not_collapse_far_under_its_load(seed):
    assert collapse_factor(seed, proof=False)[0] >= LEAST


def test_a_braced_column_that_the_code_alone_leaves_short_carries_its_load_once_proven():
    assert collapse_factor(20, proof=1)[0] >= 1


@pytest.mark.parametrize("count", [2, 8], ids=["A-frame", "arch"])
def test_a_decked_roof_that_springs_from_its_supports_passes_at_a_third_of_its_collapse_load(count):
    """A straight beam would twist about the deck far sooner."""
    names = "ABCDEFGHI"[: count + 1]
    nodes = {name: [16 * at / count, 20 * at / count * (1 - at / count)] for at, name in enumerate(names)}
    members = {a + b: {"restraints": [{"flange": "top"}]} for a, b in pairwise(names)}
    loads = [{"member": name, "qy": -10, "axes": "projected"} for name in members]
    data = model(nodes, members, {"A": "pinned", names[-1]: "pinned"}, loads)
    data |= {"sections": {"s": {"profile": "IPE 270"}}, "materials": {"steel": {"grade": "S355"}}}
    collapse = run(data, "collapse", load="main", order=2, out_of_plane=True).details["load_factor"]
    data["combinations"] = {"third": {"main": collapse / 3}, "whole": {"main": collapse}}
    limits = {"code": "EN 1993-1-1", "proof": False}
    passes = [
        run(data, "check", loads=[load], limits=limits).details["passed"] for load in ("third", "whole")
    ]
    assert passes == [True, False]


def test_welded_channel_purlins_do_not_make_the_proof_lose_its_path():
    steel = Steelwork("Carport", {"frame": "IPE 200", "purlin": "UPE 160"}, grade="S235")
    roof = [(x, 2.6 + x / 10) for x in (0, 1.5, 3, 4.5, 6)]
    for y in (0, 5, 10):
        steel.line("frame", [(0, y, 0), *((x, y, z) for x, z in roof), (6, y, 0)])
        for x in (0, 6):
            steel.support((x, y, 0), "fixed")
    for (x, z), y in product(roof, (0, 5)):
        steel.on_members("main", steel.line("purlin", [(x, y, z), (x, y + 5, z)]), qz=2.5, qx=-0.25)
    data = steel.content() | {"combinations": {}}
    result = run(data, "check", loads=["main"], limits={"stress": True, "proof": 1})
    assert result.details["passed"], result.verdict


def test_a_chord_that_overhangs_its_last_hold_has_one_utilisation_in_the_plane_and_in_space():
    """Its pinned end diagonals leave each overhang to the chord that runs on."""

    def utilisation(dimension):
        def at(x, z):
            return (x, z) if dimension == 2 else (x, 0, z)

        steel = Steelwork("Truss", {"chord": "SHS 120x120x5", "web": "SHS 60x60x4"}, dimension)
        top, bottom = [at(x, 1.2) for x in range(0, 13, 3)], [at(x + 1.5, 0) for x in range(0, 12, 3)]
        upper = steel.line("chord", top, restraints=[{"flange": "both"}])
        for index, ends in enumerate(pairwise(bottom)):
            stays = [{"flange": "both", "at": [0, 3]}] if index == 1 and dimension == 2 else []
            steel.line("chord", ends, restraints=stays)
        steel.line(
            "web", [*(each for two in zip(top, bottom, strict=False) for each in two), top[-1]], type="truss"
        )
        steel.on_members("main", upper, **{"qy" if dimension == 2 else "qz": 8})
        held = ["uy"] if dimension == 2 else ["uy", "uz", "rx"]
        steel.support(top[0], {"fix": ["ux", *held]})
        steel.support(top[-1], {"fix": held})
        for point in bottom[1:3] if dimension == 3 else ():
            steel.support(point, {"fix": ["uy", "rx"]})
        limits = {"code": "EN 1993-1-1", "proof": False}
        result = run(steel.content() | {"combinations": {}}, "check", loads=["main"], limits=limits)
        return max(result.details["utilisation"].values())

    assert utilisation(3) == pytest.approx(utilisation(2), rel=0.15)
