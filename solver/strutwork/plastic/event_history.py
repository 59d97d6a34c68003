"""The course of a first-order collapse: its events as steps, its hinges and its mechanism."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.messages import message
from strutwork.model import FREEDOMS
from strutwork.plastic.conditions import locate
from strutwork.plastic.elasticity import Elasticity
from strutwork.plastic.frame import PlasticFrame
from strutwork.plastic.hinges import ONSET, HingeLog
from strutwork.plastic.tracing import Stage, Tracer
from strutwork.results import Hinge, Motion, Steps
from strutwork.results.steps import Kinks
from strutwork.structure.stability import largest_freedom

# A hinge that follows the peak moment moves by less than this share of its member at a time.
NEAR = 0.0075
# Events are thinned out beyond this many numbers in all.
_MAX_NUMBERS = 20_000_000


@dataclass(frozen=True)
class _Event:
    row: int
    factors: Array
    displacements: Array
    forces: Array


class EventHistory:
    """`loads` are the constant one, or None, and the growing one. The load factor is zero under the first."""

    def __init__(self, elasticity: Elasticity, loads: tuple[str | None, str]) -> None:
        self.frame, self._loads = elasticity.frame, loads
        self.structure = structure = self.frame.structure
        self.tracer = Tracer(elasticity)
        self._log = HingeLog(structure, self._locate, np.full(len(structure.members.bar), NEAR))
        rest = _Event(
            0, np.zeros(2), np.zeros(structure.freedoms.size), np.zeros(self.frame.diagonal_stiffness.size)
        )
        self._events: list[_Event] = []
        self._latest, self._eventful = rest, True
        self._factors = [rest.factors]
        self._stride, self._count = 1, 0

    @property
    def factors(self) -> Array:
        """Those reached, on the constant and on the growing load."""
        return self._latest.factors

    def follow(self) -> Iterator[float]:
        """Yields the load factor after each stage. Whenever it is left, `finish` gives what was reached."""
        constant, growing = self._loads
        if constant:
            for stage in self.tracer.apply(self.structure.loading(constant), 1.0):
                self._take(stage, np.array([stage.load_factor, 0.0]))
                yield 0.0
            self._eventful = True
        if not self.tracer.mechanism:
            for stage in self.tracer.apply(self.structure.loading(growing)):
                self._take(stage, np.array([1.0 * bool(constant), stage.load_factor]))
                yield stage.load_factor

    def finish(self) -> tuple[Steps, tuple[Hinge, ...]]:
        if motion := self.tracer.mechanism:
            self._note(motion.stations, np.full(len(motion.stations), ONSET))
        self._keep()
        structure, events = self.structure, self._events
        rows, factors = [event.row for event in events], np.array([event.factors for event in events])
        settlements = np.array([structure.loading(load).settlement for load in self._loads])
        moved = np.array([structure.freedoms.scatter(event.displacements) for event in events])
        forces = np.array([event.forces for event in events]).reshape(
            len(events), *self.frame.conditions.shape
        )
        steps = Steps(
            structure=structure,
            kind="event",
            labels=tuple(_label(*each) for each in factors),
            displacements=moved + np.tensordot(factors, settlements, 1),
            basic_forces=self._without_slack(forces),
            case_factors=factors @ np.array([structure.case_factors(load) for load in self._loads]),
            values=factors[:, 1],
            kinks=self._log.kinks(rows),
        )
        return steps, self._log.hinges(rows, np.array(self._factors)[:, 1])

    def _take(self, stage: Stage, factors: Array) -> None:
        row = self._latest.row
        if not np.allclose(factors, self.factors, rtol=1e-9, atol=0):
            self._count += self._eventful
            if self._eventful and (self._count - 1) % self._stride == 0:
                self._keep()
            self._factors.append(factors)
            self._eventful, row = False, row + 1
        self._latest = _Event(row, factors, stage.displacements, stage.forces)
        flow = np.append(stage.flow, np.full(len(stage.met), ONSET))
        self._note(np.append(stage.flowing, stage.met), flow)

    def _note(self, stations: Indices, flow: Array) -> None:
        conditions, (row, _) = self.frame.conditions, locate(stations)
        chosen = (conditions.limit[row] > 0) & (flow > 0)
        deformation = flow[chosen, None] * conditions.gradient[row[chosen]]
        self._eventful |= self._log.add(self._latest.row, stations[chosen], deformation)

    def _keep(self) -> None:
        if len(self._events) * 3 * self._latest.forces.size > _MAX_NUMBERS:
            self._events, self._stride = self._events[::2], 2 * self._stride
            self._log.keep_only([event.row for event in self._events])
        self._events.append(self._latest)
        self._log.keep(self._latest.row)

    def _locate(self, stations: Indices) -> tuple[Indices, Array]:
        row, t = locate(stations)
        return self.frame.conditions.element[row], self.frame.conditions.position(row, t)

    def _without_slack(self, forces: Array) -> Array:
        """A slack member's force is a rounding error, and a result knows it by an exact zero."""
        only = self.structure.properties.only
        forces[(only != 0) & (only * forces[:, :, 0] < 1e-9 * self.frame.typical_forces[:, 0])] = 0
        return forces


def mechanism_of(frame: PlasticFrame, displacements: Array, row: Indices, t: Array, flow: Array) -> Motion:
    """From the movement of the nodes (nodes, freedoms), and the flow at points of the yield conditions."""
    structure, conditions = frame.structure, frame.conditions
    mesh, member = structure.mesh, conditions.element[row]
    length, position = mesh.member_length[member], conditions.position(row, t)
    deformation = flow[:, None] * conditions.gradient[row] * (conditions.limit[row, None] > 0)
    sizes = np.abs(deformation[:, 0]) + np.abs(deformation[:, 1:]).sum(axis=1) * length
    moved = np.abs(displacements[:, : mesh.dimension]).max(axis=1)
    size = max(moved.max(), sizes.max(initial=0)) or 1.0
    members = (moved > 1e-6 * size)[mesh.ends].any(axis=1)
    flowing = sizes > 1e-6 * size
    members[member[flowing]] = True
    kinks = Kinks(
        member[flowing],
        (position * length)[None, flowing],
        deformation[None, flowing, 1 : mesh.dimension] / size,
    )
    return Motion(
        Steps.shapes(structure, "mechanism", (message("Mechanism"),), displacements[None] / size, kinks),
        members,
    )


def load_curve(steps: Steps, towards: Array) -> dict[str, Array]:
    """The load factor, and the displacement of the node that goes furthest in `towards` (nodes, freedoms)."""
    model = steps.structure.model
    assert steps.values is not None
    freedom = largest_freedom(steps.structure, towards)
    node, direction = model.node_index[freedom.node], FREEDOMS[model.dimension].index(freedom.direction)
    return {"load_factor": steps.values, str(freedom): steps.displacements[:, node, direction]}


def _label(constant: float, growing: float) -> str:
    return (
        message("Constant load, {constant}", constant=f"{constant:.0%}")
        if constant and not growing
        else message("Load factor {load_factor}", load_factor=f"{growing:.5g}")
    )
