"""Where the energy of a motion is, step by step."""

import numpy as np

from strutwork.arrays import Array
from strutwork.dynamics.integrator import DynamicState
from strutwork.dynamics.system import System

NAMES = ("kinetic_energy", "strain_energy", "damped_energy", "plastic_energy", "external_work")
_OVERSHOOTING = 2


class EnergyBalance:
    """Work is counted from time zero. The first four of `NAMES`, less their start, add up to the last."""

    def __init__(self, system: System) -> None:
        self._system = system
        self._rows: list[tuple[float, ...]] = []
        self._last: DynamicState | None = None
        self._damped = self._external = 0.0
        self._trusted: int | None = None
        self._settling = any(pattern.settlement.any() for pattern in system.deformable.patterns)

    def add(self, now: DynamicState) -> None:
        deformable = self._system.deformable
        before = self._last or now
        if self._last:
            self._damped += float(now.moved @ (before.damping + now.damping)) / 2
            self._external += self._work(before, now)
        kinetic = float(now.velocity @ self._system.times_mass(now.velocity)) / 2
        plastic = getattr(now.state.history, "dissipated", 0.0)
        self._rows.append(
            (kinetic, deformable.strain_energy(now.state), self._damped, plastic, self._external)
        )
        self._last = now

    def restart(self, system: System, now: DynamicState, absorbed: float) -> None:
        """Go on with other equations. What the ground has `absorbed` counts as damped."""
        self._trusted = self._trusted or len(self._rows)
        self._system = system
        self._last = now
        self._damped += absorbed

    @property
    def histories(self) -> dict[str, Array]:
        return dict(zip(NAMES, np.transpose(self._rows), strict=True))

    def drift(self, is_dissipative: bool) -> float:
        """The largest gain (positive) or loss of energy, as a share of the most that took part.

        A fall is left out: its scheme is meant to swallow the shocks. So are the first steps of a scheme
        that `is_dissipative`: it overshoots the velocities of the fastest waves before it damps them away.
        """
        changes = np.array(self._rows[: self._trusted]) - self._rows[0]
        gain = changes[:, :4].sum(axis=1) - changes[:, 4]
        gain[: min(_OVERSHOOTING * is_dissipative, len(gain) - 2) + 1] = 0
        # What a constant load has stored takes no part, unless the motion is as nothing beside it.
        size = max(np.abs(changes).max(), self._rows[0][0], 1e-6 * self._rows[0][1])
        return float(gain[np.abs(gain).argmax()] / size) if size else 0.0

    def _work(self, before: DynamicState, now: DynamicState) -> float:
        """The work of loads, temperature and settlements over a step, by the trapezoidal rule."""
        deformable = self._system.deformable
        start = before.state
        end = now.state
        change = end.factors - start.factors
        work = now.moved @ deformable.freedoms.gather(start.applied + end.applied)
        if deformable.free_deformations.any:
            work -= np.vdot(start.basic_forces + end.basic_forces, deformable.free_deformations(change))
        if self._settling:
            work += np.vdot(
                start.resisted + end.resisted, deformable.displacement_rates(0 * now.moved, change)
            )
        return float(work / 2)
