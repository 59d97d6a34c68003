import math
from dataclasses import replace

import numpy as np
import pytest
from scipy import sparse
from scipy.sparse.linalg import spsolve

from strutwork.catalogue import FAMILIES, edges, family, outline, shape_profile
from strutwork.errors import InputError

PI = math.pi


@pytest.mark.parametrize(
    ("shape", "size", "expected"),
    [
        (
            "rectangle",
            {"b": 2, "h": 6},
            {"A": 12, "I": 36, "W": 12, "Z": 18, "I_minor": 4, "Z_minor": 6, "shear_factor": 5 / 6},
        ),
        ("rectangle", {"b": 6, "h": 2}, {"I": 4, "I_minor": 36, "depth": 2, "width": 6}),
        ("circle", {"d": 2}, {"A": PI, "I": PI / 4, "W": PI / 4, "Z": 4 / 3, "J": PI / 2}),
        ("tube", {"d": 4, "t": 1}, {"A": 3 * PI, "I": 15 * PI / 4, "Z": 28 / 3, "J": 15 * PI / 2}),
        ("box", {"b": 4, "h": 6, "t": 1}, {"A": 16, "I": 184 / 3, "Z": 28, "I_minor": 88 / 3, "Z_minor": 20}),
        ("i", {"b": 4, "h": 6, "tw": 1, "tf": 1}, {"A": 12, "I": 56, "Z": 24, "I_minor": 11, "Z_minor": 9}),
        # The centroid is 4 above the toe, and the area is halved under the flange.
        ("tee", {"b": 5, "h": 6, "tw": 1, "tf": 1}, {"A": 10, "I": 100 / 3, "W": 25 / 3, "Z": 15}),
        ("tee", {"b": 8, "h": 5, "tw": 1, "tf": 1}, {"A": 12, "Z": 8 * 0.75**2 / 2 + 8 * 0.25**2 / 2 + 9}),
    ],
)
def test_closed_forms(shape, size, expected):
    constants = shape_profile(shape, size).constants
    assert {key: getattr(constants, key) for key in expected} == pytest.approx(expected, rel=1e-7)


@pytest.mark.parametrize(("ratio", "factor"), [(1, 0.1406), (2, 0.229), (10, 0.312)])
def test_torsion_of_rectangles_follows_timoshenko_and_goodier(ratio, factor):
    torsion = shape_profile("rectangle", {"b": 1, "h": ratio}).constants.J
    assert torsion == pytest.approx(factor * ratio, rel=2e-3)


def prandtl_torsion(inside, cell):
    """J from finite differences of the stress function, on the grid points that lie `inside`."""
    rows, columns = (sparse.diags([-1.0, 2.0, -1.0], [-1, 0, 1], shape=(n, n)) for n in inside.shape)
    kept = np.flatnonzero(inside)
    laplacian = sparse.kronsum(columns, rows, format="csr")[kept][:, kept]
    return 2 * spsolve(laplacian, np.full(len(kept), 2.0)).sum() * cell**4


@pytest.mark.parametrize("shape", ["i", "tee"])
@pytest.mark.parametrize(("b", "h", "tw", "tf"), [(150, 300, 8, 12), (100, 100, 10, 10), (200, 200, 30, 20)])
def test_torsion_of_welded_shapes_is_a_little_under_the_stress_function(shape, b, h, tw, tf):
    cell = min(tw, tf) / 20
    y, z = np.meshgrid(np.arange(cell, h - cell / 2, cell), np.arange(cell, b - cell / 2, cell) - b / 2)
    depth = np.minimum(y, h - y) if shape == "i" else y
    exact = prandtl_torsion((abs(z) < tw / 2 - cell / 2) | (depth < tf - cell / 2), cell)
    assert 0.88 < shape_profile(shape, {"b": b, "h": h, "tw": tw, "tf": tf}).constants.J / exact < 1.01


@pytest.mark.parametrize("name", FAMILIES)
def test_outlines_are_centred_closed_and_as_large_as_the_profile(name):
    for profile in family(name)[::7]:
        # test_published.py compares the tabulated constants of American shapes with their outlines.
        size = replace(profile, tabulated={}).constants
        loops = outline(profile, segments=24)
        start, end = np.vstack(loops), np.vstack([np.roll(loop, -1, axis=0) for loop in loops])
        areas = (start[:, 0] * end[:, 1] - start[:, 1] * end[:, 0]) / 2
        assert areas.sum() == pytest.approx(size.A, rel=0.01)
        assert areas @ (start + end) / (3 * size.A) == pytest.approx([0, 0], abs=1e-4 * size.depth)
        assert np.ptp(loops[0], axis=0) == pytest.approx([size.width, size.depth])
        for loop in edges(profile):
            ends = [edge.end for edge in loop]
            assert np.roll(ends, 1, axis=0) == pytest.approx(np.array([edge.start for edge in loop]))


@pytest.mark.parametrize(
    ("shape", "size", "places"),
    [
        ("tube", {"d": 0.1, "t": 0.05}, ["t"]),
        ("i", {"b": 0.1, "h": 0.1, "tw": 0.2, "tf": 0.06}, ["tw", "tf"]),
        ("box", {"b": -1, "h": math.nan, "d": 1}, ["d", "b", "h", "t"]),
        ("circle", {"d": math.inf}, ["d"]),
        ("rectangel", {}, ["shape"]),
    ],
)
def test_every_wrong_dimension_is_named(shape, size, places):
    with pytest.raises(InputError) as error:
        shape_profile(shape, size)
    assert [problem.place for problem in error.value.problems] == [(place,) for place in places]
