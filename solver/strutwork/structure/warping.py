"""Where sections warp, and the rates of twist that are the unknowns of that.

Warping is continuous along a physical member and free at its ends, but held at a support that fixes every
rotation. A support or a member's end may say otherwise.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np
from scipy.sparse import csr_matrix

from strutwork.arrays import Array, Indices, Mask
from strutwork.elements.freedoms import NODE_ROTATION, TWIST
from strutwork.structure.framing import Framing
from strutwork.structure.freedoms import Freedoms
from strutwork.structure.structure import Structure

# Warping is carried past a node, or held there, if it dies away over more than this share of the member.
_WARPING_REACH = 0.02
# A member shorter than this share of the structure twists uniformly, lest its warping stiffness swamp all.
_SHORTEST = 1e-3
# The kink, in radians, at which a joint passes on a bimoment as well as the beam beyond it resists one.
_HALF_PASSED = np.radians(4)
_NO_KINK = 1e-3


@dataclass(frozen=True)
class MeshWarping:
    """The elements whose twist is a cubic, and the rates of twist at their ends. Others twist uniformly."""

    elements: Mask
    rates: Indices
    """The number of the rate at each end of each element, or −1 if it is held or has none: (elements, 2)."""
    rigidity: Array
    """E·Iw of each element."""
    unit: float
    """The length by which each rate is multiplied, which makes the unknown an angle."""
    kinks: csr_matrix
    """Rows over the unknowns, whose squares are twice the energy of the warping that differs round kinks."""

    @classmethod
    def of(cls, structure: Structure, framing: Framing) -> Self:
        mesh, sections = structure.mesh, structure.properties
        restrained = np.array([bool(each.restraints) for each in structure.model.members.values()])
        elements = (np.isfinite(sections.Iw) | restrained[mesh.member]) & ~sections.bar
        elements &= np.isinf(structure.joints[:, TWIST]).all(axis=1)
        elements &= mesh.member_length[mesh.member] > _SHORTEST * mesh.extent
        rigidity = np.where(elements, sections.E * np.nan_to_num(sections.Iw), 0.0)

        reach = np.sqrt(rigidity * structure.compliances[:, -1])
        carried = reach > _WARPING_REACH * mesh.member_length[mesh.member]
        held, free = _stated_or_supported(structure)
        joined = np.isinf(structure.joints.reshape(len(elements), 2, -1)).all(axis=2) & ~free
        joined &= carried[:, None]
        unknown = elements[:, None] & ~(held & carried[:, None])

        straight = np.array([not piece.curved for piece in framing.pieces])[framing.piece_of[mesh.member]]
        of_piece = framing.piece_of[mesh.member, None]
        owner = np.where(joined & straight[:, None], of_piece, len(framing.pieces) + mesh.member[:, None])
        rates = np.full(mesh.ends.shape, -1)
        rates[unknown] = np.unique((owner * len(mesh.points) + mesh.ends)[unknown], return_inverse=True)[1]

        unit = float(mesh.length.mean())
        resistance = np.divide(rigidity, reach, out=np.zeros_like(reach), where=carried)
        return cls(
            elements, rates, rigidity, unit, _kink_rows(structure, framing, rates, joined, resistance) / unit
        )

    @property
    def count(self) -> int:
        return int(self.rates.max()) + 1


def _stated_or_supported(structure: Structure) -> tuple[Mask, Mask]:
    """The ends of the elements at which warping is held, and those at which it is said to be free."""
    model, mesh = structure.model, structure.mesh
    at_node = np.full(len(mesh.points), "", object)
    at_node[structure.supports.fixed[:, NODE_ROTATION].all(axis=1)] = "held"
    for name, support in model.supports.items():
        at_node[model.node_index[name]] = support.warping or at_node[model.node_index[name]]
    is_hinged = np.isfinite(structure.joints.reshape(len(mesh.ends), 2, -1)).any(axis=2)
    at_ends = np.where(is_hinged, "", at_node[mesh.ends])
    held = at_ends == "held"
    free = np.zeros_like(held)
    for index, member in enumerate(model.members.values()):
        for side, stated in enumerate((member.warping.start, member.warping.end)):
            if stated:
                element = mesh.first[index + side] - side
                held[element, side] = stated == "held"
                free[element, side] = stated == "free"
    return held, free


def _kink_rows(
    structure: Structure, framing: Framing, rates: Indices, joined: Mask, resistance: Array
) -> csr_matrix:
    """A spring between the two rates of twist at each kink in one run of steel.

    It is rigid as the kink vanishes and fades as it grows, so that no angle makes a critical load jump.
    """
    mesh, pairs = structure.mesh, framing.connectivity.pairs
    steel = [
        (each.section, each.material, each.physical, each.roll) for each in structure.model.members.values()
    ]
    kinds = {key: number for number, key in enumerate(steel)}
    alike = pairs.alike(np.array([kinds[key] for key in steel])) & pairs.alike(framing.line_of)
    members = np.column_stack([pairs.one, pairs.other])[alike]
    side = (framing.connectivity.mesh.ends[members, 0] != pairs.node[alike, None]).astype(int)
    element = mesh.first[members + side] - side
    numbers = rates[element, side]
    kept = (joined[element, side] & (numbers >= 0)).all(axis=1) & (numbers[:, 0] != numbers[:, 1])
    kink = np.maximum(np.arccos(pairs.alignment[alike][kept].clip(-1, 1)), _NO_KINK)
    roots = np.sqrt(resistance[element[kept, 0]]) * _HALF_PASSED / kink
    places = np.repeat(np.arange(len(roots)), 2), numbers[kept].ravel()
    return csr_matrix((np.outer(roots, [1, -1]).ravel(), places), (len(roots), rates.max() + 1))


@dataclass(frozen=True)
class WarpingFreedoms(Freedoms):
    """The freedoms of the nodes, and after them the rates of twist. No load and no mass acts on a rate."""

    nodal: Freedoms
    rates: Indices
    """The unknown at each end of each element, or `size` for none: (elements, 2)."""
    rate_nodes: Indices

    @classmethod
    def beside(cls, nodal: Freedoms, warping: MeshWarping, ends: Indices) -> Self:
        size = nodal.size + warping.count
        rate_nodes = np.zeros(warping.count, int)
        rate_nodes[warping.rates[warping.rates >= 0]] = ends[warping.rates >= 0]
        return cls(
            nodal.turned,
            nodal.turns,
            np.where(nodal.number < nodal.size, nodal.number, size),
            size,
            nodal.idle,
            np.pad(nodal.springs, (0, warping.count)),
            np.pad(nodal.one_way, (0, warping.count)),
            nodal,
            np.where(warping.rates >= 0, nodal.size + warping.rates, size),
            rate_nodes,
        )

    @cached_property
    def slot(self) -> Indices:
        """A rate is weighed as a rotation of its node."""
        return np.append(self.nodal.slot, self.number.shape[1] * self.rate_nodes + NODE_ROTATION.start)

    @cached_property
    def to_nodal(self) -> csr_matrix:
        matrix = self.nodal.to_nodal
        return csr_matrix((matrix.data, matrix.indices, matrix.indptr), (matrix.shape[0], self.size))

    def gather(self, nodal: Array) -> Array:
        return np.concatenate([self.nodal.gather(nodal), np.zeros(len(self.rate_nodes))])
