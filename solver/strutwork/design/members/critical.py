"""The elastic critical loads of a segment under its real forces."""

from collections.abc import Callable
from functools import cached_property

import numpy as np

from strutwork.arrays import Array, Indices, Mask
from strutwork.codes.sections import Steel
from strutwork.design.members.diagrams import Diagrams
from strutwork.design.members.lengths import Lengths
from strutwork.design.members.segments import SAME_PLACE
from strutwork.eigen.segment import Placed, SegmentProblem, segment_problem
from strutwork.structure.load_heights import LoadHeights

# A moment of less than this share of a diagram's peak does not count as a change of sign.
_REVERSAL = 0.02


class SegmentLoads:
    """What acts on one segment under every load, whatever its sections."""

    def __init__(
        self, heights: LoadHeights, lengths: Lengths, diagrams: Diagrams, centred: Array, index: int
    ) -> None:
        """`centred` are the places on the axis where other members bring forces to the shear centre."""
        self._heights = heights
        self._model = lengths.model
        self._axis = lengths.axis
        self._diagrams = diagrams
        self._centred = centred
        self._index = index
        self.segment = lengths.segments[index]
        self._ways_up = self._axis.way_up(np.array(self.segment.members), self.segment.axis).tolist()

    def problem(self, steel_of: Callable[[int], Steel]) -> SegmentProblem:
        return segment_problem(self.segment.mesh, self._placed(steel_of, self._ways_up))

    def _placed(self, steel_of: Callable[[int], Steel], ways_up: list[int]) -> tuple[Placed, ...]:
        return tuple(
            in_taper.placed(self._model, steel_of(member), way_up)
            if in_taper
            else Placed(steel_of(member), way_up)
            for member, in_taper, way_up in zip(
                self.segment.members, self.segment.in_tapers, ways_up, strict=True
            )
        )

    def axial(self, loads: Indices) -> Array:
        return self._diagrams.along_segment(self._index)[0, loads]

    def bending(self, loads: Indices, steel_of: Callable[[int], Steel]) -> Array:
        """Diagrams for `SegmentProblem`, about the major principal axis."""
        mesh, (owners, members, way_up, doubtful) = self.segment.mesh, self._places
        upright = self._placed(steel_of, [1] * len(self._ways_up))
        skew, top, bottom = np.array([(each.steel.skew, *each.faces) for each in upright])[owners].T
        _, M, M_minor, distributed = self._diagrams.along_segment(self._index)[:, loads]
        count = len(mesh.points)
        moments = way_up[:count] * (M * np.cos(skew[:count]) - M_minor * np.sin(skew[:count]))
        forces = abs(way_up) * np.hstack([distributed, self._diagrams.point_forces(self._index)[loads]])
        raised = self._heights.raised(members, forces, top, bottom)
        raised = np.where(doubtful, np.minimum(raised, 0), raised)
        return np.hstack([moments, raised * self._free_to_twist])

    @cached_property
    def _all_places(self) -> Array:
        return np.append(self.segment.mesh.points, self.segment.mesh.load_places)

    @cached_property
    def _free_to_twist(self) -> Mask:
        """Where a load's height matters. Leaving out the reactions at forks makes more diagrams alike."""
        segment, axis = self.segment, self._axis
        forks = [each.start for each in segment.mesh.holds if each.k_twist]
        places = axis.line_starts[segment.line] + segment.start + self._all_places
        margin = SAME_PLACE * axis.line_lengths[segment.line]
        centred = np.diff(np.searchsorted(self._centred, [places - margin, places + margin]), axis=0)[0] > 0
        return ~(np.isin(self._all_places, forks) | centred)

    @cached_property
    def _places(self) -> tuple[np.ndarray, ...]:
        """The section, the member, its orientation, and whether the force may be a reaction, at each place.

        A force at a node may be a reaction or a brace's, so the usual height is not counted in its favour.
        """
        segment, axis, places = self.segment, self._axis, self._all_places
        margin, start = (
            SAME_PLACE * axis.line_lengths[segment.line],
            axis.line_starts[segment.line] + segment.start,
        )
        members = axis.member_at(start + np.minimum(places + margin, segment.stop - segment.start - margin))
        at_node = np.minimum(*abs(start + places - [axis.starts[members], axis.stops[members]])) < margin
        owners = segment.mesh.section_at(places)
        return owners, members, axis.way_up(members, segment.axis), at_node & self._heights.usual[members]


def moment_gradient(problem: SegmentProblem, diagrams: Array, peaks: Array) -> Array:
    """C_1: M_cr with loads at the shear centre, over that of a uniform moment of the worse sign."""
    count = len(problem.mesh.points)
    centred = np.zeros((len(diagrams) + 2, diagrams.shape[1]))
    centred[:2, :count], centred[2:, :count] = [[1], [-1]], diagrams[:, :count]
    sagging, hogging, *factors = problem.factors(centred, axial=False)
    sags, hogs = ((sign * diagrams[:, :count]).max(axis=1) > _REVERSAL * peaks for sign in (1, -1))
    uniform = np.minimum(np.where(sags, sagging, np.inf), np.where(hogs, hogging, np.inf))
    return np.nan_to_num(factors * peaks / uniform, nan=1.0, posinf=1.0).clip(min=1.0)
