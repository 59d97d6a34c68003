"""The elastic critical loads of a bay under its real forces."""

from collections.abc import Callable
from functools import cached_property

import numpy as np

from strutwork.arrays import Array, Indices, Mask
from strutwork.codes.sections import Steel
from strutwork.design.members.bays import SAME_PLACE
from strutwork.design.members.diagrams import Diagrams
from strutwork.design.members.eigenproblem import BayProblem, Placed, bay_problem
from strutwork.design.members.lengths import Lengths
from strutwork.model import Model

# A moment of less than this share of a diagram's peak does not count as a change of sign.
_REVERSAL = 0.02


class BayLoads:
    """What acts on one bay under every load, whatever its sections."""

    def __init__(self, model: Model, lengths: Lengths, diagrams: Diagrams, index: int) -> None:
        self._model, self._axis, self._diagrams, self._index = model, lengths.axis, diagrams, index
        self.bay = lengths.bays[index]
        self._ways_up = self._axis.way_up(np.array(self.bay.members), self.bay.axis).tolist()

    def problem(self, steel_of: Callable[[int], Steel]) -> BayProblem:
        return bay_problem(self.bay.mesh, tuple(map(Placed, map(steel_of, self.bay.members), self._ways_up)))

    def axial(self, loads: Indices) -> Array:
        return self._diagrams.along_bay(self._index)[0, loads]

    def bending(self, loads: Indices, steel_of: Callable[[int], Steel]) -> Array:
        """Diagrams for `BayProblem`, about the major principal axis."""
        mesh, (owners, way_up, on_top, on_bottom, fixed, doubtful) = self.bay.mesh, self._places
        sections = [steel_of(member) for member in self.bay.members]
        skew, top, bottom = np.array([(each.skew, *each.offsets[-2:]) for each in sections])[owners].T
        _, M, M_minor, distributed = self._diagrams.along_bay(self._index)[:, loads]
        count = len(mesh.points)
        moments = way_up[:count] * (M * np.cos(skew[:count]) - M_minor * np.sin(skew[:count]))
        heights = abs(way_up) * (on_top * top + on_bottom * bottom + fixed)
        raised = np.hstack([distributed, self._diagrams.point_forces(self._index)[loads]]) * heights
        return np.hstack([moments, np.where(doubtful, np.minimum(raised, 0), raised) * self._free_to_twist])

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
        """At the points and load places: the section, its way up, the loads' height, and whether in doubt.

        A force at a node may be a reaction or a brace's, so the default height is not counted in its favour.
        """
        bay, axis, places = self.bay, self._axis, self._all_places
        margin, start = SAME_PLACE * axis.line_lengths[bay.line], axis.line_starts[bay.line] + bay.start
        members = axis.member_at(start + np.minimum(places + margin, bay.stop - bay.start - margin))
        distinct, which = np.unique(members, return_inverse=True)
        names = list(self._model.members) if len(distinct) else []
        stated = [self._model.members[names[each]].load_height for each in distinct]
        on_top, on_bottom, fixed = np.array(
            [
                (each == "top", each == "bottom", 0 if isinstance(each, str) else each * axis.metre)
                for each in stated
            ]
        )[which].T
        at_node = np.minimum(*abs(start + places - [axis.starts[members], axis.stops[members]])) < margin
        owners = np.array(bay.mesh.owners)[bay.mesh.element_at(places)]
        return owners, axis.way_up(members, bay.axis), on_top, on_bottom, fixed, at_node & (on_top > 0)


def moment_gradient(problem: BayProblem, diagrams: Array, peaks: Array) -> Array:
    """C_1: M_cr with loads at the shear centre, over that of a uniform moment of the worse sign."""
    count = len(problem.mesh.points)
    centred = np.zeros((len(diagrams) + 2, diagrams.shape[1]))
    centred[:2, :count], centred[2:, :count] = [[1], [-1]], diagrams[:, :count]
    sagging, hogging, *factors = problem.factors(centred, axial=False)
    sags, hogs = ((sign * diagrams[:, :count]).max(axis=1) > _REVERSAL * peaks for sign in (1, -1))
    uniform = np.minimum(np.where(sags, sagging, np.inf), np.where(hogs, hogging, np.inf))
    return np.nan_to_num(factors * peaks / uniform, nan=1.0, posinf=1.0).clip(min=1.0)
