"""The history of a first-order collapse: its events as steps, its hinges and its mechanism."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.messages import message
from strutwork.model import FREEDOMS
from strutwork.monitor import Monitor
from strutwork.plastic.capacities import yielding_forces
from strutwork.plastic.conditions import GRID, evaluate, locate
from strutwork.plastic.deflection import GREATEST_DEFLECTION, Deflections
from strutwork.plastic.flow import PlasticMotion
from strutwork.plastic.hinges import ONSET, HingeLog
from strutwork.plastic.mechanism import mechanism_of
from strutwork.plastic.problem import PlasticProblem
from strutwork.plastic.tracing import Stage, Tracer
from strutwork.results import Hinge, Motion, Steps
from strutwork.structure.rounding import check_unspoilt
from strutwork.structure.stability import largest_freedom

# Sections that yield within this share of a member of each other are one hinge.
NEAR = 0.02
# Events are thinned out beyond this many numbers in all.
_MAX_NUMBERS = 20_000_000


@dataclass(frozen=True)
class _Event:
    row: int
    factors: Array
    displacements: Array
    forces: Array


class EventHistory:
    """The load factor is zero under the constant load.

    The history ends at a mechanism, or where a member deflects beyond reason: past that, first-order theory
    may go on for hundreds of events and metres on what torsion and weak axes still hold.
    """

    def __init__(self, problem: PlasticProblem, monitor: Monitor) -> None:
        self.frame = problem.frame
        self._loads = (problem.constant, problem.growing)
        self.structure = structure = problem.structure
        self.tracer = Tracer(problem.elasticity, monitor)
        near = np.full(len(structure.members.bar), NEAR)
        self._log = HingeLog(structure, self._locate, near, self._peak_of)
        rest = _Event(
            0, np.zeros(2), np.zeros(structure.freedoms.size), np.zeros(self.frame.diagonal_stiffness.size)
        )
        self._events: list[_Event] = []
        self._latest = rest
        self._eventful = True
        self._factors = [rest.factors]
        self._spans = np.array([yielding_forces(structure.loading(load).span)[:, 1:] for load in self._loads])
        self._stride = 1
        self._count = 0
        self._deflections = Deflections(self.frame)
        self._reasonable = np.inf
        self._runaway: PlasticMotion | None = None
        self.overdeflected: int | None = None
        """The member whose deflection ended the history."""

    @property
    def factors(self) -> Array:
        """The factors reached, on the constant and on the growing load."""
        return self._latest.factors

    @property
    def motion(self) -> Motion | None:
        """The mechanism, or how the frame was moving when its deflection went beyond reason."""
        if not (motion := self.tracer.mechanism or self._runaway):
            return None
        moved = self.structure.freedoms.scatter(motion.displacements)
        return mechanism_of(self.frame, moved, *locate(motion.stations), motion.flow)

    def follow(self) -> Iterator[float]:
        """Yields the load factor after each stage. Whenever it is left, `finish` gives what was reached."""
        constant, growing = self._loads
        if constant:
            for stage in self.tracer.apply(self.structure.loading(constant), 1.0):
                self._take(stage, np.array([stage.load_factor, 0.0]))
                yield 0.0
                if self._runaway:
                    return
            self._eventful = True
        if not self.tracer.mechanism:
            for stage in self.tracer.apply(self.structure.loading(growing)):
                self._take(stage, np.array([1.0 * bool(constant), stage.load_factor]))
                yield float(self.factors[1])
                if self._runaway:
                    return

    @property
    def has_yielded(self) -> bool:
        return bool(self._reasonable < np.inf)

    def finish(self) -> tuple[Steps, tuple[Hinge, ...]]:
        if motion := self.tracer.mechanism:
            self._note(motion.stations, np.full(len(motion.stations), ONSET))
        self._keep()
        structure = self.structure
        events = self._events
        rows = [event.row for event in events]
        factors = np.array([event.factors for event in events])
        settlements = np.array([structure.loading(load).settlement for load in self._loads])
        moved = np.array([structure.freedoms.scatter(event.displacements) for event in events])
        moved += np.tensordot(factors, settlements, 1)
        case_factors = factors @ np.array([structure.case_factors(load) for load in self._loads])
        forces = self._without_slack(self.frame.of_elements(np.array([event.forces for event in events])))
        for step in range(len(events)) if structure.members.rigid.any() else ():
            loading = structure.loading(case_factors[step])
            forces[step] = structure.with_rigid_forces(forces[step], moved[step], loading)
        check_unspoilt(structure, forces[-1])
        steps = Steps(
            structure=structure,
            kind="event",
            labels=tuple(_label(*each) for each in factors),
            displacements=moved,
            basic_forces=forces,
            case_factors=case_factors,
            values=factors[:, 1],
            kinks=self._log.kinks(rows),
        )
        return steps, self._log.hinges(rows, np.array(self._factors)[:, 1])

    def _take(self, stage: Stage, factors: Array) -> None:
        if (share := self._deflections.advance(stage, self._reasonable)) < 1:
            stage = self._cut_short(stage, share)
            factors = self.factors + share * (factors - self.factors)
        elif not self.has_yielded and self.frame.conditions.limit[locate(stage.met)[0]].any():
            # A model that is beyond reason before it yields has stiffnesses that were not meant to be real.
            elastic = float(self._deflections.ratios.max())
            self._reasonable = GREATEST_DEFLECTION if elastic < GREATEST_DEFLECTION else 10 * elastic
        row = self._latest.row
        if (abs(factors - self.factors) > 1e-9 * abs(self.factors)).any():
            self._count += self._eventful
            if self._eventful and (self._count - 1) % self._stride == 0:
                self._keep()
            self._factors.append(factors)
            self._eventful = False
            row = row + 1
        self._latest = _Event(row, factors, stage.displacements, stage.forces)
        flow = np.append(stage.flow, np.full(len(stage.met), ONSET))
        self._note(np.append(stage.flowing, stage.met), flow)

    def _cut_short(self, stage: Stage, share: float) -> Stage:
        last = self._latest
        moved = stage.displacements - last.displacements
        self._runaway = PlasticMotion(stage.flowing, stage.flow, moved, endless=False)
        self.overdeflected = int(self._deflections.ratios.argmax())
        return replace(
            stage,
            displacements=last.displacements + share * moved,
            forces=last.forces + share * (stage.forces - last.forces),
            flow=share * stage.flow,
            met=stage.met[:0],
        )

    def _note(self, stations: Indices, flow: Array) -> None:
        conditions = self.frame.conditions
        (row, _) = locate(stations)
        chosen = (conditions.limit[row] > 0) & (flow > 0)
        deformation = flow[chosen, None] * conditions.gradient[row[chosen]]
        moments = self._moments(stations[chosen]) if self.structure.dimension == 3 else None
        self._eventful |= self._log.add(self._latest.row, stations[chosen], deformation, moments)

    def _moments(self, stations: Indices) -> Array:
        """M, M_minor and T (k, 3) at some stations, now."""
        frame = self.frame
        (row, t) = locate(stations)
        basic = frame.of_elements(self._latest.forces)
        position = frame.conditions.position(row, t)
        at_ends = basic[frame.conditions.element[row]][:, [[1, 2], [3, 4], [5, 5]]]
        spans = np.tensordot(self.factors, self._spans[:, frame.piece[row]], 1)
        lines = at_ends[..., 0] + position[:, None] * (at_ends[..., 1] - at_ends[..., 0])
        return lines + evaluate(spans.transpose(2, 0, 1), frame.place_in_piece(row, t)[:, None])

    def _keep(self) -> None:
        if len(self._events) * 3 * self._latest.forces.size > _MAX_NUMBERS:
            self._events, self._stride = self._events[::2], 2 * self._stride
            self._log.keep_only([event.row for event in self._events])
        self._events.append(self._latest)
        self._log.keep(self._latest.row)

    def _locate(self, stations: Indices) -> tuple[Indices, Array]:
        row, t = locate(stations)
        return self.frame.conditions.element[row], self.frame.conditions.position(row, t)

    def _peak_of(self, station: int) -> tuple[int, ...] | None:
        """The stations inside a piece on which M has one sign follow one peak, however far it jumps."""
        row, index = divmod(station, GRID + 1)
        if index in (0, GRID):
            return None
        return int(self.frame.piece[row]), int(self.frame.conditions.gradient[row, 1] > 0)

    def _without_slack(self, forces: Array) -> Array:
        """A slack member's force is a rounding error, and a result knows it by an exact zero."""
        only = self.structure.properties.only
        forces[(only != 0) & (only * forces[:, :, 0] < 1e-9 * self.frame.typical_forces[: len(only), 0])] = 0
        return forces


def load_curve(steps: Steps, towards: Array) -> dict[str, Array]:
    """The load factor, and the displacement of the node that goes furthest in `towards` (nodes, freedoms)."""
    model = steps.structure.model
    assert steps.values is not None
    freedom = largest_freedom(steps.structure, towards)
    node = model.node_index[freedom.node]
    direction = FREEDOMS[model.dimension].index(freedom.direction)
    return {"load_factor": steps.values, str(freedom): steps.displacements[:, node, direction]}


def _label(constant: float, growing: float) -> str:
    return (
        message("Constant load, {constant}", constant=f"{constant:.0%}")
        if constant and not growing
        else message("Load factor {load_factor}", load_factor=f"{growing:.5g}")
    )
