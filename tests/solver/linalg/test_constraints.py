"""Large clusters of constraints, as a rigid floor has."""

import numpy as np
import pytest
from scipy.linalg import null_space
from scipy.sparse import csr_matrix

from strutwork.linalg.constraints import LinearConstraints


@pytest.mark.parametrize("repeated", [0, 2])
def test_many_nodes_that_follow_three_have_three_motions(repeated):
    random = np.random.default_rng(repeated)
    ties = np.hstack([random.standard_normal((150, 3)), np.eye(150)])
    ties = np.vstack([ties, 0.7 * ties[:repeated]])
    constraints = LinearConstraints(csr_matrix(ties), np.ones(153))
    basis, expected = constraints.basis.toarray(), null_space(ties)
    assert basis @ basis.T == pytest.approx(expected @ expected.T, abs=1e-12)
    values = ties @ random.standard_normal(153)
    assert constraints.particular(values) == pytest.approx(np.linalg.pinv(ties) @ values, abs=1e-10)
    forces = random.standard_normal(153)
    assert constraints.multipliers(forces) == pytest.approx(np.linalg.pinv(ties).T @ forces, abs=1e-10)
