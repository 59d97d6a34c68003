"""The factorisation by fronts, against numpy's dense solver."""

from itertools import combinations, product

import numpy as np
import pytest

from strutwork.linalg.factors import Pattern
from strutwork.linalg.fronts import Fronts
from strutwork.structure.freedoms import numbered


def lattice(*sides):
    index = np.arange(np.prod(sides)).reshape(sides)
    rows = (np.moveaxis(index, axis, 0) for axis in range(len(sides)))
    return np.concatenate([np.column_stack([each[:-1].ravel(), each[1:].ravel()]) for each in rows])


SHAPES = {
    "block": lattice(6, 5, 7),
    "chain": lattice(200),
    "wheel": np.concatenate([lattice(200), list(product([200], range(200)))]),
    "apart": np.concatenate([lattice(9, 9), 83 + lattice(5, 5, 4)]),
    "complete": np.array(list(combinations(range(40), 2))),
    "scattered": np.random.default_rng(0).permuted(np.tile(np.arange(200), (500, 1)), axis=1)[:, :2],
}


def system(ends):
    """Random elements, with some freedoms and one whole node held."""
    random = np.random.default_rng(1)
    free = random.random((ends.max() + 1, 6)) < 0.9
    free[3] = False
    numbers, size = numbered(free, ends)[ends].reshape(len(ends), -1), int(free.sum())
    roots = random.normal(size=(len(ends), 12, 6))
    matrices, diagonal = roots @ roots.swapaxes(1, 2), random.uniform(0.1, 1, size)
    dense = np.diag(np.append(diagonal, 0))
    np.add.at(dense, (numbers[:, :, None], numbers[:, None, :]), matrices)
    return numbers, matrices, diagonal, dense[:-1, :-1]


@pytest.mark.parametrize("shape", SHAPES)
def test_fronts_solve_for_one_load_and_for_several(shape):
    numbers, matrices, diagonal, dense = system(SHAPES[shape])
    solve = Fronts(numbers, len(dense)).factorise(matrices, diagonal)
    loads = np.random.default_rng(2).normal(size=(len(dense), 3))
    expected = np.linalg.solve(dense, loads)
    assert solve(loads) == pytest.approx(expected, abs=1e-9)
    assert solve(loads[:, 0]) == pytest.approx(expected[:, 0], abs=1e-9)


def test_a_wide_matrix_that_is_not_definite_has_its_negative_eigenvalues_counted():
    numbers, matrices, diagonal, dense = system(SHAPES["wheel"])
    pattern, shift = Pattern(numbers, len(dense)), np.linalg.eigvalsh(dense)[2:4].mean()
    assert pattern.definite(matrices, diagonal - shift) is None
    assert pattern.indefinite(matrices, diagonal - shift).negative == 3
