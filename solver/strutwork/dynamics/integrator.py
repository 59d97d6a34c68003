"""Stepping a System through time."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from strutwork.arrays import Array
from strutwork.dynamics.schemes import Scheme
from strutwork.dynamics.system import System
from strutwork.eigen.modes import stop_if_cancelled
from strutwork.errors import AnalysisError
from strutwork.linalg.factors import Factor
from strutwork.messages import message, number
from strutwork.monitor import Monitor
from strutwork.nonlinear import newton
from strutwork.nonlinear.newton import Diverged
from strutwork.nonlinear.structure import DeformedState
from strutwork.nonlinear.tolerance import Tolerance

_MAX_HALVINGS = 10
_CALM_STEPS = 8
# A tangent is renewed once its age has cost this many iterations.
_WORTH_A_FACTORISATION = 6
# The first instant is the limit of a step; this share of a real one stands in for it.
_INSTANT = 1e-4
# A node that turns this many times as far as an element may has leapt to another equilibrium.
_NODES_TURN_FASTER = 4


@dataclass(frozen=True)
class DynamicState:
    """Vectors are of the unknowns. `moved` is the step that led here."""

    time: float
    state: DeformedState
    moved: Array
    velocity: Array
    acceleration: Array
    inertia: Array
    damping: Array
    viscous: Array | float
    """The elements' part of the damping forces: (nodes, freedoms)."""
    residual: Array
    """The residual of the equations of the step that led here."""


@dataclass(frozen=True)
class _Step:
    """The equations of one step, in which velocity and acceleration are linear in the displacement."""

    system: System
    tolerance: Tolerance
    monitor: Monitor
    start: DeformedState
    time: float
    factors: Array
    rates: Array
    viscosity: Array | None
    velocity: tuple[Array, float]
    acceleration: tuple[Array, float]
    """`velocity` and `acceleration` are their values for no displacement, and their rates with it."""
    inertia_weight: float = 1.0
    carried_over: Array | None = None
    """The forces carried over from the last instant, in the schemes that weigh it in."""
    is_instant: bool = False
    """Whether it moves so little that the displacements cannot tell by how much."""

    def trial(self, moved: Array) -> DynamicState:
        state = self.system.deformable.advanced(self.start, moved, self.factors)
        if state.constraints and not self.is_instant:
            moved = self.system.deformable.step_between(self.start, state)
        velocity, acceleration = (still + rate * moved for still, rate in (self.velocity, self.acceleration))
        damping, viscous = self.system.damping(state, self.viscosity, velocity, self.rates)
        inertia = self.system.times_mass(acceleration)
        resisting = self._resisting_forces(damping, inertia)
        if state.constraints:
            state = self.system.deformable.balanced(state, state.residual - resisting)
        residual = state.residual - resisting
        return DynamicState(
            self.time, state, moved, velocity, acceleration, inertia, damping, viscous, residual
        )

    def push(self) -> Array:
        """The residual if nothing moved, which takes no new state of the elements."""
        system = self.system
        start = self.start
        damping, _ = system.damping(start, self.viscosity, self.velocity[0], self.rates)
        loaded = start.residual + system.deformable.load_rate(start, self.factors - start.factors)
        return loaded - self._resisting_forces(damping, system.times_mass(self.acceleration[0]))

    def _resisting_forces(self, damping: Array, inertia: Array) -> Array:
        if self.carried_over is None:
            return damping + inertia
        return damping + self.inertia_weight * inertia - self.carried_over

    def error(self, trial: DynamicState) -> float:
        return self.tolerance.error(trial.residual, trial.state)

    def factorise(self, trial: DynamicState) -> Factor:
        of_mass = self.inertia_weight * self.acceleration[1]
        return self.system.factorise(trial.state, of_mass, self.velocity[1], self.viscosity)

    def correct(self, trial: DynamicState, tangent: Factor, share: float) -> DynamicState:
        stop_if_cancelled(self.monitor)
        step = share * tangent.solve(trial.residual)
        if share < 1 or self.system.deformable.smooth:
            return self.trial(trial.moved + step)
        return newton.without_overshoot(
            lambda part: self.trial(trial.moved + part * step),
            lambda each, _: each.residual @ step,
            trial.residual @ step,
        )


class Integrator:
    """A step that fails, or turns an element by more than `greatest_turn` radians, is halved."""

    def __init__(
        self,
        system: System,
        scheme: Scheme,
        tolerance: Tolerance,
        dt: float,
        greatest_turn: float,
        monitor: Monitor,
    ) -> None:
        self.system = system
        self.scheme = scheme
        self.tolerance = tolerance
        self.dt = dt
        self.greatest_turn = greatest_turn
        self._monitor = monitor
        self._tangent: Factor | None = None
        self._recent: list[tuple[Array, Array]] = []
        """The movement of each of the last two steps, and its `push`, which is empty where tangents jump."""
        self._length = 0.0
        self._wasted = 0
        self._usual_iterations = 1 if system.deformable.smooth else 2
        # Without stiffness damping nothing depends on the rates of massless freedoms, which would only grow.
        self._remembered = np.where(system.massless, float(bool(system.stiffness_damping)), 1.0)

    def first(self, state: DeformedState, velocity: Array) -> DynamicState:
        """Just after time zero: accelerations come from equilibrium, which massless freedoms meet at once."""
        system = self.system
        instant = _INSTANT * self.dt
        zero = np.zeros_like(velocity)
        factors = system.factors(0.0)
        self.tolerance.carried = max(
            self.tolerance.carried, 1e-2 * self.tolerance.norm(system.times_mass(velocity)) / self.dt
        )
        step = _Step(
            system,
            self.tolerance,
            self._monitor,
            state,
            0.0,
            factors,
            0 * factors,
            system.viscosity(state),
            (velocity, 1 / instant),
            (zero, instant**-2),
            is_instant=True,
        )
        try:
            found = newton.solve(step, step.trial(zero)).trial
        except Diverged:
            raise AnalysisError(
                message("The parts without mass find no equilibrium at the start. Give them mass.")
            ) from None
        velocity = np.where(system.massless, found.velocity, velocity)
        return self._committed(
            replace(found, velocity=velocity, acceleration=found.acceleration * ~system.massless)
        )

    def following(self, now: DynamicState, duration: float) -> Iterator[DynamicState]:
        """The instants after `now`, up to `duration`. Every multiple of `dt` from now is one of them."""
        whole = 2**_MAX_HALVINGS
        start = now.time
        ticks = 0
        stride = whole
        calm = 0
        while now.time < duration:
            time = start + (ticks + stride) * self.dt / whole
            try:
                now = self._step(
                    now, duration if time > duration - 1e-6 * stride * self.dt / whole else time, stride > 8
                )
            except Diverged:
                if stride == 1:
                    raise AnalysisError(
                        message(
                            "No equilibrium was found after {time} s, even in steps {whole} times shorter.",
                            time=number(now.time),
                            whole=whole,
                        )
                    ) from None
                stride = stride // 2
                calm = 0
                continue
            yield now
            ticks = ticks + stride
            calm = calm + 1
            if stride < whole and calm >= _CALM_STEPS and ticks % (2 * stride) == 0:
                stride = 2 * stride
                calm = 0

    def _step(self, now: DynamicState, time: float, may_refuse: bool) -> DynamicState:
        dt = time - now.time
        if not math.isclose(dt, self._length, rel_tol=1e-6):
            self._tangent = None
            self._recent = []
            self._length = dt
        step = self._equations(now, time)
        solution = None
        push = step.push() if self.system.deformable.smooth else np.zeros(0)
        if len(self._recent) == 2:
            with suppress(Diverged):
                solution = newton.solve(step, step.trial(self._predicted(push)), self._tangent)
        solution = solution or newton.solve(step, step.trial(np.zeros_like(now.moved)))
        if (
            may_refuse
            and self.greatest_turn < math.inf
            and self._turn(now, solution.trial) > self.greatest_turn
        ):
            raise Diverged
        self._tangent = solution.tangent
        self._recent = [*self._recent[-1:], (solution.trial.moved, push)]
        self._wasted = (
            0
            if solution.factorisations
            else self._wasted + max(solution.iterations - self._usual_iterations, 0)
        )
        if self._wasted > _WORTH_A_FACTORISATION:
            self._tangent = None
        return self._committed(solution.trial)

    def _predicted(self, push: Array) -> Array:
        """The last two steps carried on, and the tangent's answer to the part of the push that is new."""
        (moved_before, push_before), (last_moved, last_push) = self._recent
        moved = 2 * last_moved - moved_before
        if self._tangent and len(push):
            moved += self._tangent.solve(push - 2 * last_push + push_before)
        return moved

    def _equations(self, now: DynamicState, time: float) -> _Step:
        scheme = self.scheme
        dt = time - now.time
        factors = self.system.factors(time)
        per_move = 1 / (scheme.beta * dt**2)
        acceleration = -per_move * dt * now.velocity - (0.5 / scheme.beta - 1) * now.acceleration
        velocity = now.velocity + dt * ((1 - scheme.gamma) * now.acceleration + scheme.gamma * acceleration)
        carried_over = None
        if scheme.alpha_m or scheme.alpha_f:
            carried_over = scheme.alpha_f * (now.state.residual - now.damping) - scheme.alpha_m * now.inertia
            carried_over /= 1 - scheme.alpha_f
        return _Step(
            self.system,
            self.tolerance,
            self._monitor,
            now.state,
            time,
            factors,
            rates=(factors - now.state.factors) / dt,
            viscosity=self.system.viscosity(now.state),
            velocity=(velocity, scheme.gamma * dt * per_move),
            acceleration=(acceleration, per_move),
            inertia_weight=(1 - scheme.alpha_m) / (1 - scheme.alpha_f),
            carried_over=carried_over,
        )

    def _committed(self, instant: DynamicState) -> DynamicState:
        self.tolerance.note(instant.state)
        if instant.state.constraints:
            instant = self._along_constraints(instant)
        return replace(
            instant,
            state=instant.state.committed(),
            velocity=instant.velocity * self._remembered,
            acceleration=instant.acceleration * self._remembered,
        )

    def _along_constraints(self, instant: DynamicState) -> DynamicState:
        """The state with the velocities that the rigid members allow.

        Others would swing wider at each step.
        """
        velocity, acceleration = self.system.allowed_rates(
            instant.state, instant.velocity, instant.acceleration
        )
        inertia = self.system.times_mass(acceleration)
        state = self.system.deformable.balanced(instant.state, instant.inertia - inertia)
        return replace(instant, state=state, velocity=velocity, acceleration=acceleration, inertia=inertia)

    def _turn(self, before: DynamicState, after: DynamicState) -> float:
        mesh = self.system.deformable.structure.mesh
        moved = (after.state.displacements - before.state.displacements)[mesh.ends, : mesh.dimension]
        of_elements = np.linalg.norm(moved[:, 1] - moved[:, 0], axis=1) / mesh.length
        of_nodes = np.abs(self.system.deformable.freedoms.scatter(after.moved)[:, mesh.dimension :])
        return float(max(of_elements.max(), of_nodes.max() / _NODES_TURN_FASTER))
