"""How firmly the rest of a structure holds the joints of a line, found by pushing on them.

Parallel lines that are tied together can buckle together, so they are all pushed at once. A tie between
two equal columns then carries nothing, and holds neither.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from strutwork.arrays import Array, Mask
from strutwork.linalg.factors import Factor
from strutwork.structure.framing.connectivity import UPRIGHT
from strutwork.structure.framing.lines import Framing, Line
from strutwork.structure.structure import Structure

# Keeps a mechanism solvable, as a share of the stiffness at each unknown.
_REGULARISATION = 1e-11
_PUSHES_AT_ONCE, _CACHED_NUMBERS = 96, 20_000_000


@dataclass(frozen=True)
class Probes:
    """The response of a line to a unit push across it at each joint in turn: arrays (pushes, joints).

    A joint that is `rigid` is not pushed.
    """

    rigid: Mask
    propped: Mask
    """(joints,): those of them that stand on a support, or on a straight line to one."""
    movement: Array
    resistance: Array
    """The force that is not taken by the line's own bending."""
    moment: Array
    """The size of the bending moment in the line: (pushes, joints, 2), before the joint and after it."""

    @cached_property
    def share(self) -> Array:
        """(joints,): the part of its own push that the rest takes."""
        return np.where(self.rigid, 1.0, np.diag(self.resistance))

    @cached_property
    def stiffness(self) -> Array:
        """(joints,): that of the rest."""
        movement = np.maximum(np.diag(self.movement), 1e-100)
        return np.where(self.rigid, np.inf, np.maximum(self.share, 0) / movement)


_Push = tuple[frozenset[int], tuple[float, ...]]
"""The nodes that are pushed, and the direction."""
_Shape = tuple[Array, bool]
"""The displacements; and whether they lean on one-way members that all go slack in one of the senses."""


@dataclass(frozen=True)
class _Plan:
    line: Line
    axis: int
    rigid: Mask
    propped: Mask
    pushes: dict[int, _Push]
    """By joint."""


def braced_stiffness(structure: Structure) -> Array:
    """The basic stiffness for a motion to either side. Of two crossed rods one acts, so each counts half."""
    return structure.basic.stiffness * np.where(structure.properties.only, 0.5, 1.0)[:, None, None]


def braced_factor(structure: Structure) -> Factor:
    """The factorisation of that stiffness, on springs just stiff enough to hold any mechanism."""
    matrices, springs = structure.element_stiffness(braced_stiffness(structure)), structure.freedoms.springs
    diagonal = structure.assembly.sparse(matrices, springs).diagonal()
    diagonal = np.where(diagonal > 0, diagonal, diagonal.max(initial=1.0))
    shares = (0.0, *(_REGULARISATION * 100.0**power for power in range(7)))
    factors = (structure.assembly.definite(matrices, springs + share * diagonal) for share in shares)
    return next(filter(None, factors))


class Prober:
    """`structure` has one element a member."""

    def __init__(self, structure: Structure, framing: Framing) -> None:
        self._structure, self._framing, self._connectivity = structure, framing, framing.connectivity
        self._one_way = np.flatnonzero(structure.members.only)
        self._shapes: dict[_Push, _Shape] = {}

    def probes(self, wanted: Iterable[tuple[Line, int]]) -> Iterator[Probes]:
        """Of each line, along its depth (axis 1) or its width (2). Many pushes are solved for at once."""
        plans, pushes = list[_Plan](), dict[_Push, None]()
        for line, axis in wanted:
            plans.append(self._plan(line, axis))
            pushes |= dict.fromkeys(plans[-1].pushes.values())
            if len(pushes) >= _PUSHES_AT_ONCE:
                yield from self._carried_out(plans, pushes)
                plans, pushes = [], {}
        yield from self._carried_out(plans, pushes)

    def flexibility(self, line: Line, station: int, axis: int) -> float:
        push, dimension = (
            self._push(line, station, line.station_axes[station, axis]),
            self._structure.dimension,
        )
        [(shape, _)] = self._solve([push])
        return float(shape[line.nodes[station], :dimension] @ push[1][:dimension])

    def _plan(self, line: Line, axis: int) -> _Plan:
        directions = line.station_axes[:, axis]
        propped = np.array([self._is_propped(line, each, directions[each]) for each in line.joints])
        rigid = propped | [self._is_triangulated(line, each, directions[each]) for each in line.joints]
        pushes = {
            joint: self._push(line, station, directions[station])
            for joint, station in enumerate(line.joints)
            if not rigid[joint] and self._may_hold(line, station)
        }
        return _Plan(line, axis, rigid, propped, pushes)

    def _carried_out(self, plans: list[_Plan], pushes: Iterable[_Push]) -> list[Probes]:
        if len(self._shapes) * np.prod(self._structure.nodal_shape) > _CACHED_NUMBERS:
            self._shapes.clear()
        new = [push for push in pushes if push not in self._shapes]
        self._shapes |= zip(new, self._solve(new), strict=True)
        return [self._responses(plan) for plan in plans]

    def _responses(self, plan: _Plan) -> Probes:
        line, joints, pushed = plan.line, list(plan.line.joints), list(plan.pushes)
        count, dimension, directions = len(joints), self._structure.dimension, line.station_axes[:, plan.axis]
        movement, resistance, moment = *np.zeros((2, count, count)), np.zeros((count, count, 2))
        if pushed:
            shapes = [self._shapes[push] for push in plan.pushes.values()]
            senses = np.sign([directions[joints[joint]] @ push[1] for joint, push in plan.pushes.items()])
            moved = np.array([shape[list(line.nodes)] for shape, _ in shapes]) * senses[:, None, None]
            movement[pushed] = (moved[..., :dimension] * directions[:, :dimension]).sum(axis=2)[:, joints]
            shear, moments = self._own_bending(line, moved, plan.axis)
            resistance[pushed], moment[pushed] = np.eye(count)[pushed] - shear[:, joints], moments[:, joints]
            resistance[[joint for joint, (_, slack) in zip(pushed, shapes, strict=True) if slack]] = 0
        return Probes(plan.rigid, plan.propped, movement, resistance, moment)

    def _may_hold(self, line: Line, station: int) -> bool:
        return bool(self._connectivity.supported[line.nodes[station]] or self._framing.others(line, station))

    def _is_propped(self, line: Line, station: int, direction: Array) -> bool:
        framing, along = self._framing, self._connectivity.along
        if self._is_fixed(line.nodes[station], direction):
            return True
        return any(
            self._is_fixed(node, direction)
            for other in framing.others(line, station)
            if abs(along[other] @ direction) >= UPRIGHT
            for node in self._feet[framing.line_of[other]]
        )

    def _is_fixed(self, node: int, direction: Array) -> bool:
        return node in self._fixed and float(np.linalg.norm(self._fixed[node] @ direction)) >= UPRIGHT

    def _is_triangulated(self, line: Line, station: int, direction: Array) -> bool:
        """A web is held at its ends, and a chord in the planes of its webs. Bars need held nodes to stand."""
        framing, own = self._framing, list(line.beside(station))
        if len(own) == 1 and framing.roles[own[0]] in ("web", "brace") and framing.others(line, station):
            return True
        if self._connectivity.bar[own].all():
            return True
        if framing.roles[own[0]] != "chord":
            return False
        others = framing.others(line, station)
        webs = [each for each in others if framing.roles[each] == "web" and each not in self._one_way]
        _, sizes, spanned = np.linalg.svd(self._connectivity.along[[own[0], *webs]], full_matrices=False)
        return float(np.linalg.norm(spanned[sizes > 0.1] @ direction)) > 0.99

    @cached_property
    def _fixed(self) -> dict[int, Array]:
        """For each support, the directions (k, 3) in which it is fixed."""
        model, fixed = self._structure.model, {}
        for name, support in model.supports.items():
            cos, sin = np.cos(np.radians(support.angle)), np.sin(np.radians(support.angle))
            axes = np.array([[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]])
            fixed[model.node_index[name]] = axes[[each in support.fix for each in ("ux", "uy", "uz")]]
        return fixed

    @cached_property
    def _feet(self) -> list[list[int]]:
        """The supports on each line that is straight, and can both push and pull."""
        only = self._structure.members.only
        return [
            feet
            if (feet := [node for node in line.nodes if node in self._fixed])
            and not only[list(line.members)].any()
            and (line.axes[:, 0] @ line.axes[0, 0]).min() >= UPRIGHT
            else []
            for line in self._framing.lines
        ]

    def _push(self, line: Line, station: int, direction: Array) -> _Push:
        sense = 1 if direction[np.abs(direction).argmax()] > 0 else -1
        return self._peers(line, station, direction), tuple((sense * direction).round(9).tolist())

    def _peers(self, line: Line, station: int, direction: Array) -> frozenset[int]:
        """The node, and those at which its ties meet other lines that are parallel and of its role."""
        framing, connectivity, own = self._framing, self._connectivity, line.beside(station)[0]
        others = framing.others(line, station)
        ties = [each for each in others if abs(connectivity.along[each] @ direction) > 0.7] or others
        nodes = {line.nodes[station]}
        for tie in {framing.line_of[each] for each in ties}:
            node, member = self._crossings[tie]
            parallel = np.abs(connectivity.along[member] @ connectivity.along[own]) >= UPRIGHT
            alike = (framing.roles[member] == framing.roles[own]) & (
                framing.line_of[member] != framing.line_of[own]
            )
            nodes.update(node[parallel & alike].tolist())
        return frozenset(nodes)

    @cached_property
    def _crossings(self) -> list[np.ndarray]:
        """For each line (2, k): its nodes, each with each member of another line that it meets there."""
        framing = self._framing
        return [
            np.array([(line.nodes[at], each) for at in line.joints for each in framing.others(line, at)], int)
            .reshape(-1, 2)
            .T
            for line in framing.lines
        ]

    def _solve(self, pushes: list[_Push]) -> Iterator[_Shape]:
        if not pushes:
            return
        structure, to_nodal = self._structure, self._structure.freedoms.to_nodal
        loads = np.zeros((*structure.nodal_shape, len(pushes)))
        for index, (nodes, direction) in enumerate(pushes):
            loads[list(nodes), : structure.dimension, index] = direction[: structure.dimension]
        forces = to_nodal.T @ loads.reshape(-1, len(pushes))
        unknowns = self._factor.solve(forces) if len(forces) else forces
        shapes = (to_nodal @ unknowns).T.reshape(-1, *structure.nodal_shape)
        stretching = structure.compatibility_matrix[self._one_way * structure.nodal_shape[1]]
        stretch = (stretching @ unknowns).T * structure.members.only[self._one_way]
        energy = self._stiffness[self._one_way, 0, 0] * stretch**2
        taut, slack = (energy * (stretch > 0)).sum(axis=1), (energy * (stretch < 0)).sum(axis=1)
        leans_on_them = taut + slack > 0.1 * (forces * unknowns).sum(axis=0)
        one_sided = np.minimum(taut, slack) < 0.01 * np.maximum(taut, slack)
        yield from zip(shapes, (leans_on_them & one_sided).tolist(), strict=True)

    @cached_property
    def _stiffness(self) -> Array:
        return braced_stiffness(self._structure)

    @cached_property
    def _factor(self) -> Factor:
        return braced_factor(self._structure)

    def _own_bending(self, line: Line, moved: Array, axis: int) -> tuple[Array, Array]:
        """From displacements (pushes, stations, freedoms): the force that the line's bending takes at each
        station, and the moment on both sides of it."""
        structure, members, dimension = self._structure, list(line.members), self._structure.dimension
        ends = np.stack([moved[:, :-1], moved[:, 1:]], axis=2)
        ends[:, line.backwards] = ends[:, line.backwards, ::-1]
        compatibility = structure.compatibility[members]
        stiffness = self._stiffness[members] @ compatibility
        basic = np.einsum("mbl,pml->pmb", stiffness, ends.reshape(*ends.shape[:2], -1))
        basic[..., 0] = 0
        forces = np.einsum("mbl,pmb->pml", compatibility, basic).reshape(ends.shape)
        forces[:, line.backwards] = forces[:, line.backwards, ::-1]
        at_stations = np.zeros((len(moved), len(line.nodes), 2, moved.shape[2]))
        at_stations[:, :-1, 1], at_stations[:, 1:, 0] = forces[:, :, 0], forces[:, :, 1]
        across, about = line.station_axes[:, axis, :dimension], line.station_axes[:, 3 - axis]
        shear = np.einsum("psed,sd->ps", at_stations[..., :dimension], across)
        moments = np.einsum("psed,sd->pse", at_stations[..., dimension:], about[:, 3 - 2 * dimension :])
        return shear, np.abs(moments)
