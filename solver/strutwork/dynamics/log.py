"""What is kept of a motion: histories and envelopes at every step, whole frames at a bounded number."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from strutwork.arrays import Array
from strutwork.dynamics.energy import EnergyBalance
from strutwork.dynamics.fall import Restart
from strutwork.dynamics.integrator import DynamicState
from strutwork.dynamics.start import slot_of
from strutwork.dynamics.system import System
from strutwork.elements.basic import forces_at
from strutwork.linalg.factors import sparse_rows
from strutwork.model import NodeFreedom
from strutwork.nonlinear.recording import Recording
from strutwork.results import Envelope, Stations

MAX_FRAMES = 500
_MIN_FRAMES = 20


class Log:
    """`cases` (patterns, load cases) is that of `Recording`. The peak of each history is kept as a frame."""

    def __init__(self, system: System, cases: Array, tracked: Sequence[NodeFreedom]) -> None:
        deformable = system.deformable
        structure = system.deformable.structure
        self.system = system
        self.tracked = tracked
        self.recording = Recording(deformable, cases, MAX_FRAMES)
        self.balance = EnergyBalance(system)
        self.times: list[float] = []
        self.reach: list[float] = []
        """How far the node that has moved most is from where it started."""
        self.farthest = (0.0, 0.0, 0)
        """The greatest `reach`, its time and its node."""
        self.broken_at: int | None = None
        """The row of the first break, at which `farthest` and the `envelope` end."""
        self._slots = [
            np.ravel_multi_index(slot_of(structure, each), structure.nodal_shape) for each in tracked
        ]
        self._values: list[Array] = []
        self._records = np.full(2 * len(tracked) + 1, -np.inf)
        self._rising = np.zeros(len(self._records), bool)
        self._origin: Array = np.zeros(0)
        self._translates = 1.0 * (np.arange(structure.nodal_shape[1]) < structure.dimension)
        self._pending: DynamicState | None = None
        self._pins = 0
        self._envelope = _RunningEnvelope(system)

    def add(self, now: DynamicState) -> None:
        if not self.times:
            self._origin = now.state.displacements
        squares = (now.state.displacements - self._origin) ** 2 @ self._translates
        node = int(squares.argmax())
        self.times.append(now.time)
        self.reach.append(float(np.sqrt(squares[node])))
        if self.broken_at is None:
            self.farthest = max(self.farthest, (self.reach[-1], now.time, node), key=lambda each: each[0])
            self._envelope.add(now)
        self._values.append(now.state.displacements.take(self._slots))
        self.balance.add(now)
        # A frame is kept one step late, when it is known whether it was a peak.
        levels = np.concatenate([self._values[-1], -self._values[-1], self.reach[-1:]])
        rising = levels > self._records
        # The steps of a fall are few and long, so each is kept.
        self._keep_pending(peak=self.broken_at is not None or bool((self._rising & ~rising).any()))
        self._records = np.maximum(self._records, levels)
        self._rising = rising
        self._pending = now

    def restart(self, restart: Restart) -> None:
        """Go on with other equations. In the frames so far, each new node moves with its parent."""
        self._keep_pending(peak=True)
        if self.broken_at is None:
            self.broken_at = len(self.times) - 1
        self.system = restart.system
        self.balance.restart(restart.system, restart.now, restart.absorbed)
        recording = self.recording
        if recording.deformable is not restart.system.deformable:
            recording.deformable = restart.system.deformable
            self._origin = self._origin[restart.parents]
            recording.frames = [
                replace(frame, displacements=frame.displacements[restart.parents])
                for frame in recording.frames
            ]

    def close(self, most_numbers: float = np.inf) -> None:
        """Keep frames of so many numbers in all: evenly spread ones, the farthest, and the first break."""
        self._keep_pending(peak=True)
        frames, structure = self.recording.frames, self.system.deformable.structure
        of_axes = 9 * len(structure.mesh.ends) * (structure.dimension == 3)
        most = max(
            most_numbers / (frames[0].displacements.size + frames[0].basic_forces.size + of_axes), _MIN_FRAMES
        )
        if len(frames) > most:
            even = set(np.linspace(0, len(frames) - 1, int(most)).round().tolist())
            marked = self.broken_at, self.times.index(self.farthest[1])
            self.recording.frames = [
                each for rank, each in enumerate(frames) if rank in even or each.row in marked
            ]

    @property
    def latest(self) -> dict[str, float]:
        return {
            "time": self.times[-1],
            **dict(zip(map(str, self.tracked), self._values[-1].tolist(), strict=True)),
        }

    @property
    def history(self) -> dict[str, Array]:
        tracked = dict(zip(map(str, self.tracked), np.transpose(self._values), strict=True))
        return {"time": np.array(self.times), **tracked, **self.balance.histories}

    @property
    def envelope(self) -> Envelope:
        return self._envelope.so_far()

    def _keep_pending(self, peak: bool) -> None:
        if (now := self._pending) is None:
            return
        system = self.system
        beside = now.viscous
        if system.consistent:
            beside = beside + system.inertia.forces(
                system.deformable.freedoms.scatter(now.acceleration + system.mass_damping * now.velocity)
            )
        self._pins += peak
        self.recording.add(now.state, peak and self._pins <= MAX_FRAMES, beside)
        self._pending = None


class _RunningEnvelope:
    """The least and the greatest forces at each station."""

    def __init__(self, system: System) -> None:
        structure = system.deformable.structure
        stations = Stations.along(structure)
        count = structure.nodal_shape[1]
        blocks = forces_at(structure.mesh.length[stations.element], stations.position, structure.dimension)
        spans = np.reshape(
            [stations.values(each.span) for each in system.deformable.patterns], (-1, *blocks.shape[:2])
        )
        # A force that is the same as at the station before, as N and V mostly are, is followed once.
        same = (blocks[1:] == blocks[:-1]).all(axis=2) & (spans[:, 1:] == spans[:, :-1]).all(axis=0)
        new = np.vstack([np.ones(count, bool), ~same | (np.diff(stations.element) != 0)[:, None]])
        station, force = np.nonzero(new)
        self._followed = np.maximum.accumulate(new * (np.cumsum(new).reshape(new.shape) - 1))
        # The basic forces come in Fortran's order.
        columns = stations.element[station, None] + len(structure.mesh.ends) * np.arange(count)
        self._from_basic = sparse_rows(
            blocks[station, force, None], columns, len(structure.mesh.ends) * count
        )
        self._from_factors = spans[:, station, force].T
        self._low, self._high = np.full(len(station), np.inf), np.full(len(station), -np.inf)
        self._has_span_loads = bool(self._from_factors.any())

    def add(self, now: DynamicState) -> None:
        forces = self._from_basic @ now.state.basic_forces.ravel("F")
        if self._has_span_loads:
            forces += self._from_factors @ now.state.factors
        np.minimum(self._low, forces, out=self._low)
        np.maximum(self._high, forces, out=self._high)

    def so_far(self) -> Envelope:
        return Envelope(self._low[self._followed], self._high[self._followed])
