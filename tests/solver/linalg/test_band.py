"""The band's Cholesky factor, which takes many columns in blocks."""

import numpy as np
import pytest

from strutwork.linalg.factors import Pattern


@pytest.mark.parametrize("nodes", [2, 7, 40])
@pytest.mark.parametrize("columns", [3, 50])
def test_any_number_of_columns_is_solved_as_by_a_dense_matrix(nodes, columns):
    random = np.random.default_rng(nodes)
    ends = np.array([(node, min(node + step, nodes - 1)) for node in range(nodes - 1) for step in (1, 3)])
    pattern = Pattern((3 * ends[..., None] + np.arange(3)).reshape(-1, 6), 3 * nodes)
    roots = random.standard_normal((len(ends), 6, 6))
    matrices, diagonal = roots @ roots.swapaxes(1, 2), np.ones(3 * nodes)
    right = random.standard_normal((3 * nodes, columns))
    right[: 2 * nodes] = 0
    expected = np.linalg.solve(pattern.sparse(matrices, diagonal).toarray(), right)
    assert pattern.definite(matrices, diagonal).solve(right) == pytest.approx(expected, abs=1e-12)
