"""How much of its stiffness a slack member gives to a frame that starts to move.

Crossed rods are both slack under gravity, yet one takes up whichever way the bay sways. The pair is as stiff
as one rod, so each counts with half. A slack rod that no other slack rod opposes counts for nothing, since
the frame can move in the sense that leaves it slack.
"""

import numpy as np

from strutwork.arrays import Array, Mask
from strutwork.structure.mesh import Mesh
from strutwork.structure.structure import Structure

_TRACE = 1e-6
# Two members move together, or against each other, if their stretches are correlated by more than this.
_CORRELATED = 0.3


def stiffness_shares(structure: Structure, slack: Mask) -> Array:
    """The share of each element's stiffness at work: 1 if it acts, 0 to ½ if it is `slack`: (elements,)."""
    shares = np.where(slack, 0.0, 1.0)
    if np.count_nonzero(slack) > 1:
        whole = (
            structure
            if len(slack) == len(structure.model.members)
            else structure.on(Mesh.of(structure.model))
        )
        shares[slack] = _taken_up(whole, slack[structure.mesh.first[:-1]])
    return shares


def _taken_up(whole: Structure, slack: Mask) -> Array:
    """The shares of the slack members' stiffness.

    They follow from the flexibility of the frame without them, between the ends of each and those of each
    other.
    """
    stiffness = whole.basic.stiffness
    rows = np.flatnonzero(slack)
    softened = whole.element_stiffness(stiffness * np.where(slack, _TRACE, 1.0)[:, None, None])
    factor = whole.assembly.indefinite(softened, whole.freedoms.springs)
    if factor is None or not whole.freedoms.size:
        return np.zeros(len(rows))
    tightening = whole.compatibility_matrix[rows * stiffness.shape[1]].multiply(
        whole.properties.only[rows, None]
    )
    flexibility = tightening @ factor.solve(tightening.T.toarray())
    size = np.sqrt(np.abs(np.diag(flexibility))) + np.finfo(float).tiny ** 0.25
    correlation = flexibility / size / size[:, None]
    axial = stiffness[rows, 0, 0]
    opposed, alike = ((correlation**2 * (sense * correlation > _CORRELATED)) @ axial for sense in (-1, 1))
    return np.asarray(np.minimum(opposed / np.maximum(alike, axial), 1) / 2)
