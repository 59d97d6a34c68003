"""The frame as second-order collapse models it: which members are divided, and how crooked they are."""

from collections.abc import Sequence

import numpy as np

from strutwork.arrays import Array, Mask
from strutwork.codes.elastic import euler_load
from strutwork.nonlinear.imperfection import bows
from strutwork.plastic.capacities import Capacities, yielding_forces
from strutwork.plastic.response import with_nodes_for_hinges
from strutwork.results import Hinge, StepResult
from strutwork.structure import Structure
from strutwork.structure.pieces import highest

BOW = 1 / 1000
# A beam is divided once it uses this share of its plastic capacity, or of its own elastic buckling load.
_YIELDING, _BUCKLING = 0.6, 0.3
# Elements to a beam that is divided, and to one that is shorter than so many radii of gyration.
_DIVISIONS, _DIVISIONS_IF_STOCKY, _STOCKY = 8, 4, 20


def at_risk(sample: StepResult, capacities: Capacities, margin: float = 1.0) -> Mask:
    """(members,): the beams that may yield or buckle between their ends under `margin` times these forces."""
    structure = sample.structure
    of, length = structure.members, structure.mesh.member_length
    member = structure.mesh.member[structure.pieces.element]
    forces = margin * yielding_forces(sample.force_polynomials)
    used = highest(capacities.gradients()[member] @ forces)[0].max(axis=1)
    squeeze, moment = highest(-forces[:, 0])[0], highest(forces[:, 1:2] * [[1], [-1]])[0].max(axis=1)
    euler = euler_load(of.E * (of.I if structure.dimension == 2 else np.minimum(of.I, of.I_minor)), length)
    buckling = squeeze / euler[member]
    if structure.dimension == 3:
        # M_cr of a beam between forks, without warping. Bending about the weaker axis is stable.
        critical = np.where(1.5 * of.I_minor < of.I, np.sqrt(euler * of.G * of.J), np.inf)
        buckling = np.maximum(buckling, (moment / critical[member]) ** 2)
    risky = np.bincount(member, (used > _YIELDING) | (buckling > _BUCKLING), len(length)) > 0
    return risky & ~of.bar & ~of.rigid


def refined(whole: Structure, members: Mask, hinges: Sequence[Hinge]) -> Structure:
    """With these members divided, and a node at each of their restraints and of the likely `hinges`."""
    of, index, length = whole.members, whole.model.member_index, whole.mesh.member_length
    slenderness = length / np.sqrt(of.I / of.A)
    divisions = np.where(slenderness < _STOCKY, _DIVISIONS_IF_STOCKY, _DIVISIONS)
    likely = [(index[each.member], each.at / length[index[each.member]]) for each in hinges]
    for member, each in enumerate(whole.model.members.values()):
        # A restraint needs a node to act on.
        stays = each.restraint_places(length[member]) if each.restraints and whole.dimension == 3 else ()
        likely[:0] = [(member, at / length[member]) for at in stays or ()]
    likely = [(member, place) for member, place in likely if members[member]]
    return with_nodes_for_hinges(whole, np.where(members, divisions, 1), likely)


def crookedness(straight: Structure, displacements: Array, axial: Array) -> Array:
    """Offsets (nodes, dimension) of the compressed beams, and in space of all that are divided."""
    mesh = straight.mesh
    if mesh.dimension == 3:
        divided = (np.diff(mesh.first) > 1)[mesh.member]
        axial = np.where(divided, -(np.abs(axial).max() or 1.0), axial)
    return bows(straight, BOW, displacements, axial)
