"""Where on its section the loads along each member act."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from strutwork.arrays import Array, Indices, Mask
from strutwork.model.members import SIDES, Member
from strutwork.structure.framing import Framing
from strutwork.structure.loading import as_point_forces, forces_of
from strutwork.structure.structure import Structure


@dataclass(frozen=True)
class LoadHeights:
    """Arrays (members,). Where no height is stated, it does not matter which way a member was drawn.

    Loads then act on the upper flange; or, where neither is, on the flange that is held; or on the worse.
    """

    side: Indices
    """1 for the flange on the +y side, −1 for the other, 0 for neither."""
    above: Array
    """A stated length above the shear centre."""
    usual: Mask
    """Those whose loads act where they would if nothing were stated."""
    either: Mask

    nodes: Indices
    """The nodes that lie on one line alone. A load on one acts on that line's section."""
    of_nodes: Indices
    """A member that meets each of those."""

    @classmethod
    def of(cls, framing: Framing) -> Self:
        connectivity = framing.connectivity
        members, upper = list(connectivity.model.members.values()), connectivity.upper_sides
        usual = np.where(upper, upper, [_held_side(member) for member in members])
        unstated = np.array([member.load_height is None for member in members])
        stated = [SIDES[each.load_height] if isinstance(each.load_height, str) else 0 for each in members]
        above = [0.0 if isinstance(each.load_height, str) else each.load_height or 0.0 for each in members]
        either, usual = unstated & (usual == 0), np.where(usual, usual, 1)
        side = np.where(unstated, usual, stated)
        on_one_line = [
            (node, bearing[0])
            for node, bearing in enumerate(connectivity.bearing)
            if len(set(framing.line_of[bearing].tolist())) == 1
        ]
        return cls(side, np.array(above), side == usual, either, *np.array(on_one_line, int).reshape(-1, 2).T)

    def heights(self, members: Indices, top: Array, bottom: Array) -> Array:
        """Above the shear centres of `members` whose faces are at these heights."""
        side = self.side[members]
        return np.select([side > 0, side < 0], [top, bottom], self.above[members])

    def raised(self, members: Indices, forces: Array, top: Array, bottom: Array) -> Array:
        """Each force along +y times its height, which is negative where it tips the section over."""
        worse = np.minimum(forces * top, forces * bottom)
        return np.where(self.either[members], worse, forces * self.heights(members, top, bottom))

    def on_pieces(self, structure: Structure, factors: Array) -> Array:
        """`raised` for the loads of some case `factors` in space, as forces at `loading.POINT_PLACES`.

        A load on a node may be a reaction in truth, so the usual height does not count in its favour.
        """
        mesh, pieces, sections = structure.mesh, structure.pieces, structure.members
        loading, members = forces_of(structure, factors), mesh.member[pieces.element, None]
        along_y = as_point_forces(structure, loading)[1][..., 1]
        top, bottom = structure.piece_sections.top, structure.piece_sections.bottom
        raised = self.raised(members, along_y, top[:, None], bottom[:, None])

        on_nodes = loading.nodal + structure.to_nodes(structure.to_global(loading.span_end_forces))
        member = self.of_nodes
        side = (mesh.ends[mesh.first[member], 0] != self.nodes).astype(int)
        piece = pieces.first[mesh.first[member + side]] - side
        along_y = (on_nodes[self.nodes, :3] * mesh.axes[pieces.element[piece], 1]).sum(axis=1)
        at_nodes = self.raised(member, along_y, top[piece], bottom[piece])
        np.add.at(raised, (piece, -side), np.where(self.usual[member], np.minimum(at_nodes, 0), at_nodes))
        return raised * ~sections.bar[members]


def _held_side(member: Member) -> int:
    return int(np.sign(sum({SIDES[each.flange] for each in member.restraints if each.flange != "both"})))
