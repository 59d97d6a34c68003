"""Where on its section the loads along each member act."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from strutwork.arrays import Array, Indices, Mask
from strutwork.model.members import SIDES, Member
from strutwork.structure.framing.connectivity import Connectivity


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

    @classmethod
    def of(cls, connectivity: Connectivity) -> Self:
        members, upper = list(connectivity.model.members.values()), connectivity.upper_sides
        usual = np.where(upper, upper, [_held_side(member) for member in members])
        unstated = np.array([member.load_height is None for member in members])
        stated = [SIDES[each.load_height] if isinstance(each.load_height, str) else 0 for each in members]
        above = [0.0 if isinstance(each.load_height, str) else each.load_height or 0.0 for each in members]
        either, usual = unstated & (usual == 0), np.where(usual, usual, 1)
        side = np.where(unstated, usual, stated)
        return cls(side, np.array(above), side == usual, either)

    def heights(self, members: Indices, top: Array, bottom: Array) -> Array:
        """Above the shear centres of `members` whose faces are at these heights."""
        side = self.side[members]
        return np.select([side > 0, side < 0], [top, bottom], self.above[members])

    def raised(self, members: Indices, forces: Array, top: Array, bottom: Array) -> Array:
        """Each force along +y times its height, which is negative where it tips the section over."""
        worse = np.minimum(forces * top, forces * bottom)
        return np.where(self.either[members], worse, forces * self.heights(members, top, bottom))


def _held_side(member: Member) -> int:
    return int(np.sign(sum({SIDES[each.flange] for each in member.restraints if each.flange != "both"})))
