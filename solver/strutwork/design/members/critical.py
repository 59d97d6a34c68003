"""The elastic critical loads of a bay under its real forces."""

from collections.abc import Callable
from functools import cached_property

import numpy as np

from strutwork.arrays import Array, Indices, Mask
from strutwork.codes.sections import Steel
from strutwork.design.members.attachments import Attachments, Tipping
from strutwork.design.members.bays import SAME_PLACE
from strutwork.design.members.diagrams import Diagrams
from strutwork.design.members.eigenproblem import BayProblem, Placed, bay_problem
from strutwork.design.members.lengths import Lengths
from strutwork.structure.load_heights import LoadHeights

# A moment of less than this share of a diagram's peak does not count as a change of sign.
_REVERSAL = 0.02


class BayLoads:
    """What acts on one bay under every load, whatever its sections."""

    def __init__(
        self, heights: LoadHeights, lengths: Lengths, diagrams: Diagrams, attachments: Attachments, index: int
    ) -> None:
        self._heights, self._axis, self._diagrams, self._index = heights, lengths.axis, diagrams, index
        self.bay, self._attachments = lengths.bays[index], attachments
        self._ways_up = self._axis.way_up(np.array(self.bay.members), self.bay.axis).tolist()

    @cached_property
    def tipping(self) -> Tipping:
        return self._attachments.on(self.bay)

    def problem(self, steel_of: Callable[[int], Steel]) -> BayProblem:
        return bay_problem(self.bay.mesh, tuple(map(Placed, map(steel_of, self.bay.members), self._ways_up)))

    def axial(self, loads: Indices) -> Array:
        return np.hstack([self._diagrams.along_bay(self._index)[0, loads], self.tipping.leaning[loads]])

    def bending(self, loads: Indices, steel_of: Callable[[int], Steel]) -> Array:
        """Diagrams for `BayProblem`, about the major principal axis."""
        mesh, (owners, members, way_up, doubtful) = self.bay.mesh, self._places
        sections = [steel_of(member) for member in self.bay.members]
        skew, top, bottom = np.array([(each.skew, *each.offsets[-2:]) for each in sections])[owners].T
        _, M, M_minor, distributed = self._diagrams.along_bay(self._index)[:, loads]
        count = len(mesh.points)
        moments = way_up[:count] * (M * np.cos(skew[:count]) - M_minor * np.sin(skew[:count]))
        forces = abs(way_up) * np.hstack([distributed, self._direct_forces[loads]])
        raised = self._heights.raised(members, forces, top, bottom)
        raised = np.where(doubtful, np.minimum(raised, 0), raised)
        raised[:, count:] += self.tipping.twisting[loads]
        return np.hstack([moments, raised * self._free_to_twist, self.tipping.sideways[loads]])

    @cached_property
    def _direct_forces(self) -> Array:
        """(loads, load places): those along y that act on the section itself."""
        depths = self._axis.section_axes[self._places[1][len(self.bay.mesh.points) :], 1]
        return self._diagrams.point_forces(self._index) - (self.tipping.carried * depths).sum(axis=-1)

    @cached_property
    def _all_places(self) -> Array:
        return np.append(self.bay.mesh.points, self.bay.mesh.load_places)

    @cached_property
    def _free_to_twist(self) -> Mask:
        """Where a load's height matters. Leaving out the reactions at forks makes more diagrams alike."""
        forks = [each.start for each in self.bay.mesh.springs if np.isinf(each.twist)]
        return ~np.isin(self._all_places, forks)

    @cached_property
    def _places(self) -> tuple[np.ndarray, ...]:
        """At the points and load places: the section, the member, its way up, and whether in doubt.

        A force at a node may be a reaction or a brace's, so the usual height is not counted in its favour.
        """
        bay, axis, places = self.bay, self._axis, self._all_places
        margin, start = SAME_PLACE * axis.line_lengths[bay.line], axis.line_starts[bay.line] + bay.start
        members = axis.member_at(start + np.minimum(places + margin, bay.stop - bay.start - margin))
        at_node = np.minimum(*abs(start + places - [axis.starts[members], axis.stops[members]])) < margin
        owners = np.array(bay.mesh.owners)[bay.mesh.element_at(places)]
        return owners, members, axis.way_up(members, bay.axis), at_node & self._heights.usual[members]


def moment_gradient(problem: BayProblem, diagrams: Array, peaks: Array) -> Array:
    """C_1: M_cr with loads at the shear centre, over that of a uniform moment of the worse sign."""
    count = len(problem.mesh.points)
    centred = np.zeros((len(diagrams) + 2, diagrams.shape[1]))
    centred[:2, :count], centred[2:, :count] = [[1], [-1]], diagrams[:, :count]
    sagging, hogging, *factors = problem.factors(centred, axial=False)
    sags, hogs = ((sign * diagrams[:, :count]).max(axis=1) > _REVERSAL * peaks for sign in (1, -1))
    uniform = np.minimum(np.where(sags, sagging, np.inf), np.where(hogs, hogging, np.inf))
    return np.nan_to_num(factors * peaks / uniform, nan=1.0, posinf=1.0).clip(min=1.0)
