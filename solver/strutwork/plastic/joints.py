"""What is asked of the joints: their tension, and how far they turn beyond the elastic.

A moment joint turns by the plastic hinge at its member's end. Of a pinned one, all the turn counts.
"""

from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from strutwork.arrays import Array, Mask
from strutwork.elements.basic import FREEDOM_OF_FORCE
from strutwork.nonlinear.formulation import Formulation, bending_rotations
from strutwork.results import Hinge, Steps
from strutwork.structure import Loading, Structure

END_MOMENTS = slice(1, 3)
"""The major moments among the basic forces, and their rotations among the basic deformations."""
TAUT = 1 - 1e-4
"""A joint that has reached this share of its resistance to tension is taken to break."""
# A hinge within this share of a member's length from its end is at the joint.
_AT_THE_END = 0.02


def pinned_ends(structure: Structure) -> Mask:
    """The ends that are free to turn in major bending: (elements, 2)."""
    ends = structure.joints.reshape(len(structure.joints), 2, -1)
    return np.asarray(ends[:, :, FREEDOM_OF_FORCE[structure.dimension][2]] == 0)


def pin_rotations(structure: Structure, deformations: Array, basic_forces: Array) -> Array:
    """What the ends turn past their nodes, were they pinned: (elements, 2). Span loads must be taken off."""
    return (deformations - bending_rotations(structure, basic_forces))[:, END_MOMENTS]


def end_tensions(structure: Structure, loading: Loading) -> Array:
    """What the loads along each element add to its mean N at its two ends: (elements, 2)."""
    axial = loading.span[:, 0]
    first = structure.pieces.first
    return np.column_stack([axial[first[:-1], 0], axial[first[1:] - 1].sum(axis=1)])


def tensions_in(steps: Steps) -> Array:
    """N at both ends of each element: (steps, elements, 2)."""
    return steps.basic_forces[:, :, :1] + _of_loads(steps, partial(end_tensions, steps.structure))


def rotations_in(steps: Steps, hinges: Sequence[Hinge]) -> Array:
    """The size of the joints' rotations: (steps, elements, 2). It is zero between a member's ends."""
    structure = steps.structure
    mesh = steps.structure.mesh
    pinned = pinned_ends(structure)
    rotations = np.abs(_pin_rotations_in(steps)) * pinned
    for hinge in (each for each in hinges if each.kind == "hinge"):
        member = structure.model.member_index[hinge.member]
        places = np.append(hinge.places, hinge.at) / mesh.member_length[member]
        for side, element in enumerate((mesh.first[member], mesh.first[member + 1] - 1)):
            if np.abs(places - side).min() <= _AT_THE_END and not pinned[element, side]:
                rotations[:, element, side] += hinge.rotations[: len(steps)]
    return rotations


def _pin_rotations_in(steps: Steps) -> Array:
    structure = steps.structure
    mesh = steps.structure.mesh
    kinematics = Formulation.of(structure, "corotational" if steps.large else "linear").kinematics
    free = _of_loads(steps, lambda loading: loading.free_deformations)
    rotations = np.array(
        [
            pin_rotations(structure, kinematics.deform(moved[mesh.ends]).values - own, forces)
            for moved, own, forces in zip(steps.displacements, free, steps.basic_forces, strict=True)
        ]
    )
    if kinks := steps.kinks:
        for turned, at, angles in zip(rotations, kinks.at, kinks.rotations, strict=True):
            element, position = mesh.locate(kinks.member, at / mesh.member_length[kinks.member])
            np.subtract.at(turned, element, angles[:, :1] * np.column_stack([1 - position, position]))
    return rotations


def _of_loads(steps: Steps, effect: Callable[[Loading], Array]) -> Array:
    """At each step, an effect that is linear in the loads."""
    assert steps.case_factors is not None
    cases = np.diag(1.0 * steps.case_factors.any(axis=0))
    return np.tensordot(
        steps.case_factors, np.array([effect(steps.structure.loading(each)) for each in cases]), 1
    )
