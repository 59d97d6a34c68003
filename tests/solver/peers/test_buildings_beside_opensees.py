"""Frequencies and paths of ordinary buildings beside OpenSeesPy. The benchmark has all six."""

import pytest

from benchmarks.stability import frequency_gap, path_gap


@pytest.mark.parametrize("name", ["mezzanine", "tower"])
def test_frequencies_and_the_path_to_the_design_load(name):
    assert frequency_gap(name) < 0.02
    assert path_gap(name)[0] < 0.02
