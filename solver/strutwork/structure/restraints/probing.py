"""How firmly the rest of a structure holds the joints of a line, found by pushing on them."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from strutwork.arrays import Array, Mask
from strutwork.structure.braced import BracedStiffness
from strutwork.structure.framing.lines import Line
from strutwork.structure.restraints.junctions import Junctions
from strutwork.structure.restraints.pushes import Plan, Planner, Push
from strutwork.structure.structure import Structure

_PUSHES_AT_ONCE, _CACHED_NUMBERS = 96, 20_000_000


@dataclass(frozen=True)
class Probes:
    """The response of a line to a unit push across it at each joint in turn: arrays (pushes, joints).

    A joint that is `propped` stands on a support, or on a straight line to one, and is not pushed.
    """

    propped: Mask
    movement: Array
    resistance: Array
    """The force that is not taken by the line's own bending."""

    @cached_property
    def share(self) -> Array:
        """(joints,): the part of its own push that the rest takes."""
        return np.where(self.propped, 1.0, np.diag(self.resistance))

    @cached_property
    def stiffness(self) -> Array:
        """(joints,): that of the rest."""
        movement = np.maximum(np.diag(self.movement), 1e-100)
        return np.where(self.propped, np.inf, np.maximum(self.share, 0) / movement)


_Shape = tuple[Array, bool]
"""The displacements; and whether they lean on one-way members that all go slack in one of the senses."""


class Prober:
    """`structure` has one element a member."""

    def __init__(self, structure: Structure, junctions: Junctions) -> None:
        self._structure = structure
        self._braced = BracedStiffness(structure)
        self._planner = Planner(junctions, structure.members.only != 0)
        self._one_way = np.flatnonzero(structure.members.only)
        self._shapes: dict[Push, _Shape] = {}

    def probes(self, wanted: Iterable[tuple[Line, int]]) -> Iterator[Probes]:
        """Of each line, along its depth (axis 1) or its width (2). Many pushes are solved for at once."""
        plans, pushes = list[Plan](), dict[Push, None]()
        for line, axis in wanted:
            plans.append(self._planner.plan(line, axis))
            pushes |= dict.fromkeys(plans[-1].pushes.values())
            if len(pushes) >= _PUSHES_AT_ONCE:
                yield from self._carried_out(plans, pushes)
                plans, pushes = [], {}
        yield from self._carried_out(plans, pushes)

    def flexibility(self, line: Line, station: int, axis: int) -> float:
        push, dimension = self._planner.push_at(line, station, axis), self._structure.dimension
        [(shape, _)] = self._solve([push])
        return float(shape[line.nodes[station], :dimension] @ push[1][:dimension])

    def _carried_out(self, plans: list[Plan], pushes: Iterable[Push]) -> list[Probes]:
        if len(self._shapes) * np.prod(self._structure.nodal_shape) > _CACHED_NUMBERS:
            self._shapes.clear()
        new = [push for push in pushes if push not in self._shapes]
        self._shapes |= zip(new, self._solve(new), strict=True)
        return [self._responses(plan) for plan in plans]

    def _responses(self, plan: Plan) -> Probes:
        line, joints, pushed = plan.line, list(plan.line.joints), list(plan.pushes)
        count, dimension, directions = len(joints), self._structure.dimension, line.station_axes[:, plan.axis]
        movement, resistance = np.zeros((2, count, count))
        if pushed:
            shapes = [self._shapes[push] for push in plan.pushes.values()]
            senses = np.sign((directions[joints][pushed] * [each[1] for each in plan.pushes.values()]).sum(1))
            nodes = np.array(line.nodes)
            moved = np.array([shape.take(nodes, axis=0) for shape, _ in shapes]) * senses[:, None, None]
            movement[pushed] = (moved[..., :dimension] * directions[:, :dimension]).sum(axis=2)[:, joints]
            resistance[pushed] = np.eye(count)[pushed] - self._own_bending(line, moved, plan.axis)[:, joints]
            resistance[[joint for joint, (_, slack) in zip(pushed, shapes, strict=True) if slack]] = 0
        return Probes(plan.propped, movement, resistance)

    def _solve(self, pushes: list[Push]) -> Iterator[_Shape]:
        if not pushes:
            return
        structure, to_nodal = self._structure, self._structure.freedoms.to_nodal
        loads = np.zeros((*structure.nodal_shape, len(pushes)))
        for index, (nodes, direction) in enumerate(pushes):
            loads[list(nodes), : structure.dimension, index] = direction[: structure.dimension]
        forces = to_nodal.T @ loads.reshape(-1, len(pushes))
        unknowns = self._braced.factor.solve(forces) if len(forces) else forces
        shapes = (to_nodal @ unknowns).T.reshape(-1, *structure.nodal_shape)
        stretching = structure.compatibility_matrix[self._one_way * structure.nodal_shape[1]]
        stretch = (stretching @ unknowns).T * structure.members.only[self._one_way]
        energy = self._braced.basic[self._one_way, 0, 0] * stretch**2
        taut, slack = (energy * (stretch > 0)).sum(axis=1), (energy * (stretch < 0)).sum(axis=1)
        leans_on_them = taut + slack > 0.1 * (forces * unknowns).sum(axis=0)
        one_sided = np.minimum(taut, slack) < 0.01 * np.maximum(taut, slack)
        yield from zip(shapes, (leans_on_them & one_sided).tolist(), strict=True)

    def _own_bending(self, line: Line, moved: Array, axis: int) -> Array:
        """The force that the line's bending takes at each station, from its (pushes, stations, ...)."""
        structure, members, dimension = self._structure, list(line.members), self._structure.dimension
        ends = np.stack([moved[:, :-1], moved[:, 1:]], axis=2)
        ends[:, line.backwards] = ends[:, line.backwards, ::-1]
        compatibility = structure.compatibility[members]
        stiffness = self._braced.basic[members] @ compatibility
        basic = np.einsum("mbl,pml->pmb", stiffness, ends.reshape(*ends.shape[:2], -1))
        basic[..., 0] = 0
        forces = np.einsum("mbl,pmb->pml", compatibility, basic).reshape(ends.shape)
        forces[:, line.backwards] = forces[:, line.backwards, ::-1]
        at_stations = np.zeros((len(moved), len(line.nodes), dimension))
        at_stations[:, :-1] += forces[:, :, 0, :dimension]
        at_stations[:, 1:] += forces[:, :, 1, :dimension]
        return np.einsum("psd,sd->ps", at_stations, line.station_axes[:, axis, :dimension])
