"""A few of the benchmark's odd structures: what the code passes stands, and with the proof in full."""

import pytest

from benchmarks.odd_structures import LEAST, collapse_factor


@pytest.mark.parametrize("seed", [0, 11, 22], ids=["canopy", "bracket", "arch"])
def test_what_the_code_alone_passes_does_not_collapse_far_under_its_load(seed):
    assert collapse_factor(seed, proof=False)[0] >= LEAST


def test_a_braced_column_that_the_code_alone_leaves_short_carries_its_load_once_proven():
    assert collapse_factor(20, proof=1)[0] >= 1
