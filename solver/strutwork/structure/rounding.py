"""Keeping round-off out of the answers, where elements are far stiffer than the structure as a whole.

A link with huge constants, a member of a millimetre or a very fine mesh makes the stiffness matrix lose the
digits of everything else. Such elements are rigid to all purposes, and stay so with a stiffness that the
matrix can hold. Whether that was true is checked on the forces that come out.
"""

import numpy as np

from strutwork.arrays import Array
from strutwork.elements.basic import forces_at
from strutwork.errors import AnalysisError
from strutwork.messages import listing, message
from strutwork.structure.stability import Mechanism, check_stable, firm_factor
from strutwork.structure.structure import Structure

# The share of the strain energy that may be due to the lessened stiffness.
_HARMLESS = 1e-3
_MAX_DECADES = 60


def conditioned(structure: Structure) -> Structure:
    """`structure` itself, or one whose stiffest elements are capped. Raises Mechanism if it is one."""
    matrices = structure.element_stiffness(structure.basic.stiffness)
    if firm_factor(structure, matrices):
        structure.proved_firm = True
        return structure
    check_stable(structure)
    arms = np.where(
        np.arange(matrices.shape[1]) % structure.nodal_shape[1] < structure.dimension,
        1,
        structure.mesh.extent,
    )
    sizes = (np.einsum("nii->ni", matrices) / arms**2).max(axis=1)
    for decade in range(1, _MAX_DECADES):
        capped = structure.capped(sizes.max() / 10.0**decade)
        if firm_factor(capped, capped.element_stiffness(capped.basic.stiffness)):
            return capped
    raise _too_uneven(structure, sizes)


def conditioned_unless_loose(structure: Structure) -> Structure:
    """The conditioned structure, or a mechanism as it is, for analyses that can follow one."""
    try:
        return conditioned(structure)
    except Mechanism:
        return structure


def check_unspoilt(structure: Structure, basic_forces: Array) -> None:
    """Raise AnalysisError if the cap matters under these forces (elements, basic)."""
    if structure.stiffest == np.inf:
        return
    length = structure.mesh.length
    along = [
        np.einsum("nfb,nb->nf", forces_at(length, at, structure.dimension), basic_forces) for at in (0.2, 0.8)
    ]
    squares = length[:, None] * (along[0] ** 2 + along[1] ** 2)
    added = (squares * (structure.compliances - structure.capped(np.inf).compliances)).sum(axis=1)
    if added.sum() > _HARMLESS * (squares * structure.compliances).sum():
        raise _too_uneven(structure, added)


def _too_uneven(structure: Structure, blame: Array) -> AnalysisError:
    worst = np.argsort(-blame, kind="stable")[: np.count_nonzero(blame > 0.01 * blame.max())]
    return AnalysisError(
        message(
            "Round-off would spoil the answer: the elements of {members} are too stiff or too short beside "
            "what holds them. Make such members rigid, give them fewer divisions, or stiffen their supports.",
            members=listing("member", structure.member_names(worst)),
        )
    )
