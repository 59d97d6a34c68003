"""From the element options to a Structure's kinematics and elastic response."""

from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from strutwork.arrays import Array, Indices, Mask
from strutwork.elements import total_lagrangian
from strutwork.elements.basic import BasicSystem
from strutwork.elements.corotational import Bars, PlaneBeams, SpaceBeams
from strutwork.elements.freedoms import TWIST_RATE
from strutwork.elements.kinematics import Kinematics, Mixed, SmallDisplacements
from strutwork.elements.response import BasicResponse, Elastic
from strutwork.elements.thin_walled import TwistConstants
from strutwork.elements.warping_beam import (
    BASIC,
    CHORD_SLOPES,
    TORQUE,
    WARPING,
    ElasticWarping,
    Seated,
    SecondOrderStrains,
    quadratic_forms,
)
from strutwork.errors import InputError
from strutwork.messages import message
from strutwork.structure import Structure
from strutwork.structure.thin_walled import ThinWalledStructure

# Half its quadratic form in the end rotations is how much longer a cubic is than its chord, per length.
_CUBIC_BOWING = np.array([[4.0, 1.0], [1.0, 4.0]]) / 30


@dataclass(frozen=True)
class Formulation:
    """`name` is "corotational", "total-lagrangian", "linear" (small displacements), or None for the best."""

    name: str | None
    kinematics: Kinematics
    basic: BasicSystem
    elastic: BasicResponse
    forms: Array | None = None
    """The quadratic forms that the first strains gain. See `elements.warping_beam`."""
    structure: ThinWalledStructure | None = None

    @classmethod
    def of(cls, structure: Structure, name: str | None = None, strain: str = "engineering") -> Self:
        one_point = structure.theory == "timoshenko" and name in ("corotational", "total-lagrangian")
        basic = _one_point_timoshenko(structure) if one_point else structure.basic
        bowing = _bowing(structure, basic) if name is None else np.zeros_like(basic.stiffness)
        if strain == "green" and name != "linear":
            bowing[:, 0, 0] = structure.properties.bar / structure.mesh.length
        only = structure.properties.only
        if isinstance(structure, ThinWalledStructure):
            straight = Elastic(basic.stiffness, None, only if only.any() else None)
            forms = _thin_walled_forms(structure, basic, bowing)
            formulation = cls(
                name, _seated(structure, _kinematics(structure, name)), basic, straight, forms, structure
            )
            return replace(formulation, elastic=formulation.around(straight))
        elastic = Elastic(basic.stiffness, bowing if bowing.any() else None, only if only.any() else None)
        return cls(
            name, _kinematics(structure, name), basic, elastic, bowing[:, None] if bowing.any() else None
        )

    def around(self, response: BasicResponse, warps: bool = False) -> BasicResponse:
        """The response to the elements' deformations, from one to their strains that `warps` or is basic."""
        if self.forms is None:
            return response
        if self.structure is None:
            count, _, size, _ = self.forms.shape
            return SecondOrderStrains(response, np.tile(np.eye(size), (count, 1, 1)), self.forms)
        strained = response if warps else ElasticWarping(response, warping_stiffness(self.structure))
        return SecondOrderStrains(strained, _with_flare(self.structure, self.forms.shape[-1]), self.forms)


def warping_stiffness(structure: ThinWalledStructure) -> Array:
    """The stiffness of the two strains of warping: (elements, 2, 2)."""
    return (
        structure.warping_stiffness[:, TWIST_RATE[:, None], TWIST_RATE]
        / structure.mesh.length[:, None, None] ** 2
    )


def _linear_strains(structure: ThinWalledStructure, size: int) -> Array:
    """From the deformations to the strains, and to the chord's slopes: (elements, size, size)."""
    warps, length = structure.warping.elements, structure.mesh.length
    linear = np.tile(np.eye(size), (len(length), 1, 1))
    linear[:, WARPING, WARPING] *= (warps * length / structure.warping.unit)[:, None, None]
    linear[warps, WARPING, TORQUE] = -1
    return linear[:, : WARPING.stop]


def _with_flare(structure: ThinWalledStructure, size: int) -> Array:
    """The `_linear_strains`, where a uniform twist bends the flanges of a taper: see `flange_curvature`."""
    linear = _linear_strains(structure, size)
    parting = structure.warping.elements * structure.properties.flare * structure.mesh.length
    linear[:, WARPING, TORQUE] += np.outer(parting, [-1, 1])
    return linear


def _thin_walled_forms(structure: ThinWalledStructure, basic: BasicSystem, bowing: Array) -> Array:
    """The forms over the deformations. What a release or a rigid element does bends no steel."""
    sections, mesh = structure.properties, structure.mesh
    off_centre = np.hypot(sections.y0, sections.z0)[~sections.bar].any()
    size = CHORD_SLOPES.stop if off_centre else WARPING.stop
    forms = quadratic_forms(mesh.length, structure.compliances, TwistConstants.of(sections), size)
    strains = np.tile(np.eye(size), (len(mesh.ends), 1, 1))
    strains[:, : WARPING.stop] = _linear_strains(structure, size)
    released = basic.released[~sections.bar[basic.released]]
    strains[released, BASIC, BASIC] = np.linalg.solve(basic.unreleased[released], basic.stiffness[released])
    forms = strains.swapaxes(1, 2)[:, None] @ forms @ strains[:, None]
    forms[:, 0, :TORQUE, :TORQUE] = bowing[:, :TORQUE, :TORQUE]
    return forms * ~sections.rigid[:, None, None, None]


def _seated(structure: ThinWalledStructure, beams: Kinematics) -> Kinematics:
    if not len(seats := structure.seats):
        return beams
    seated = np.zeros(structure.mesh.ends.shape, bool)
    seated[seats.element, seats.side] = True
    return Seated(beams, seated, seats.swing[np.lexsort((seats.side, seats.element))])


def bending_rotations(structure: Structure, moments: Array) -> Array:
    """The end rotations (elements, basic, ...) of the elements' own axes under basic forces of that shape."""
    flexibility = np.zeros_like(structure.basic.stiffness)
    for start in range(1, flexibility.shape[1] - 1, 2):
        per_moment = structure.compliances[:, start + 1] * structure.mesh.length
        weights = structure.bending_weights[:, start // 2]
        flexibility[:, start : start + 2, start : start + 2] = per_moment[:, None, None] * weights
    return np.einsum("nab,nb...->na...", flexibility, moments)


def bend_per_force(structure: Structure) -> Array:
    """(elements, basic): the curvature times half the length, or the twist, that each basic force causes."""
    count = structure.nodal_shape[1]
    shares = np.array([0, 0.5, 0.5, 0.5, 0.5, 1])[:count]
    return shares * structure.mesh.length[:, None] * structure.compliances[:, [0, 2, 2, 4, 4, 5][:count]]


def _bowing(structure: Structure, basic: BasicSystem) -> Array:
    """Neither shear nor the turn of a release bends the element's axis, so neither shortens its chord."""
    bent = bending_rotations(structure, basic.stiffness)
    planes = (bent[:, start : start + 2] for start in range(1, bent.shape[1] - 1, 2))
    return structure.mesh.length[:, None, None] * sum(
        each.swapaxes(1, 2) @ _CUBIC_BOWING @ each for each in planes
    )


def _one_point_timoshenko(structure: Structure) -> BasicSystem:
    """One Gauss point sees no bending under opposite end moments: the shear compliance loses L²/12EI."""
    length, compliances = structure.mesh.length, structure.compliances.copy()
    compliances[:, 1:4:2] -= compliances[:, 2::2] * length[:, None] ** 2 / 12
    return structure.basic_system(compliances)


def _kinematics(structure: Structure, name: str | None) -> Kinematics:
    mesh, bars = structure.mesh, structure.properties.bar
    if name == "linear":
        return SmallDisplacements(structure.compatibility)
    spans = np.ascontiguousarray((mesh.points[mesh.ends[:, 1]] - mesh.points[mesh.ends[:, 0]]).T)
    if bars.all():
        # Both descriptions of a bar are exact, and so the same.
        return Bars(spans)
    loose = np.isfinite(structure.joints).reshape(len(bars), 2, -1)
    if structure.dimension == 3:
        if name == "total-lagrangian":
            raise InputError(message("total-Lagrangian beams are plane; in space, use 'corotational'"))
        return SpaceBeams(spans, np.ascontiguousarray(mesh.axes[:, 1:].T), _twist_share(loose))
    rotation_weight = (1 + loose[:, 0, 2] - 1.0 * loose[:, 1, 2]) / 2
    if name != "total-lagrangian":
        return PlaneBeams(spans, rotation_weight)
    # Only a corotational element can turn far past a node that it is released from.
    turning = bars | loose.any(axis=(1, 2))
    strains = (
        total_lagrangian.timoshenko if structure.theory == "timoshenko" else total_lagrangian.euler_bernoulli
    )
    groups: list[tuple[Indices, Kinematics]] = [
        (np.flatnonzero(turning), PlaneBeams(spans[:, turning], rotation_weight[turning])),
        (np.flatnonzero(~turning), total_lagrangian.LagrangianBeams(spans[:, ~turning], strains)),
    ]
    return Mixed([(rows, kinematics) for rows, kinematics in groups if len(rows)])


def _twist_share(loose: Mask) -> Array:
    """A hinge about z leaves its node's y astray, and one about y its z; the twist leans on the others."""
    (start_y, end_y), (start_z, end_z) = ~loose[:, :, 5].T, ~loose[:, :, 4].T
    return (1 + (end_y & start_z) - 1.0 * (end_z & start_y)) / 2
