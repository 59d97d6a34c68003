"""A few of the benchmark's odd structures: what the code passes stands, and with the proof in full."""

from itertools import pairwise

import pytest

from benchmarks.odd_structures import LEAST, collapse_factor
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
