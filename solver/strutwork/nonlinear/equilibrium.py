"""Points of an equilibrium path, and Newton's method under a constraint.

A move along the path is one vector: the free displacements, then the load factor.
"""

from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from strutwork.arrays import Array
from strutwork.linalg.factors import Factor
from strutwork.monitor import Monitor
from strutwork.nonlinear import newton
from strutwork.nonlinear.relaxation import relaxed
from strutwork.nonlinear.strategies import Iteration, Strategy, load_control, normal_flow, on_plane
from strutwork.nonlinear.structure import DeformedState, NonlinearStructure
from strutwork.nonlinear.tangents import TakenUp
from strutwork.nonlinear.tolerance import Tolerance

# The rates of twist need not grow with the load, so a path that was measured by them would lose its way.
_WEIGHT_OF_TWIST_RATES = 0.01
_MAX_DESCENTS = 60


class PathCancelled(Exception):
    pass


@dataclass(frozen=True)
class Point:
    """A state in equilibrium. `position` is the sum of the moves that led to it.

    `negative` counts the negative eigenvalues of the tangent. `critical` is the kind of critical point
    that it is, if any, and `limited` the displacement that turns back at a displacement limit.
    """

    state: DeformedState
    position: Array
    negative: int
    heading: Array
    """The direction in which the path goes on."""
    tangent: Factor
    """Factorised here, or close by."""
    critical: str = ""
    limited: str = ""
    multiplicity: int = 1

    @property
    def load_factor(self) -> float:
        return float(self.position[-1])

    @property
    def stable(self) -> bool:
        return not self.negative


@dataclass(frozen=True)
class Gauge:
    """A quantity along the path: the displacement in a `slot` of (nodes, freedoms), or else the load factor.

    Its change over a small move is the product with `row`.
    """

    name: str
    row: Array
    slot: tuple[int, int] | None = None

    def read(self, state: DeformedState, load_factor: float) -> float:
        return load_factor if self.slot is None else float(state.displacements[self.slot])

    def at(self, point: Point) -> float:
        return self.read(point.state, point.load_factor)


@dataclass(frozen=True)
class Trial:
    state: DeformedState
    move: Array


class Equilibrium:
    """The states whose factors are those of `start`, but for the load factor on one `pattern`.

    That is `first_factor` at the start, where only a cable needs it to be more than zero.
    """

    def __init__(
        self,
        deformable: NonlinearStructure,
        start: DeformedState,
        pattern: int,
        tolerance: float | None,
        monitor: Monitor,
        first_factor: float = 0.0,
    ) -> None:
        self.first_factor = first_factor
        self.deformable, self.start, self.monitor = deformable, start, monitor
        self.rates = np.eye(len(start.factors))[pattern]
        self.tolerance = Tolerance(deformable, tolerance, deformable.load_rate(start, self.rates))
        self.tolerance.note(start)
        structure = deformable.structure
        sliding = deformable.freedoms.slot % structure.nodal_shape[1] < structure.dimension
        self.weights = np.where(sliding, 1 / structure.mesh.extent, 1.0)
        """Of the free freedoms: they make a translation by the structure's size count as a radian."""
        if deformable.twisting:
            self.weights[deformable.twisting.structure.plain.freedoms.size :] = _WEIGHT_OF_TWIST_RATES
        self.load = Gauge("load_factor", np.append(np.zeros(len(sliding)), 1.0))
        self.rescale(1.0, 1.0)

    def rescale(self, displacement_range: float, load_range: float) -> None:
        """Have moves measured as on a plot whose axes span these ranges."""
        self.displacement_range, self.load_range = displacement_range, load_range
        self.scale = np.append(self.weights / displacement_range, 1 / load_range)

    def length(self, move: Array) -> float:
        scaled = move * self.scale
        return float(np.sqrt(scaled @ scaled))

    def cosine(self, one: Array, other: Array) -> float:
        return float((one * self.scale) @ (other * self.scale)) / self.length(one) / self.length(other)

    def reach(self, move: Array) -> float:
        """The largest weighted displacement in a move."""
        return float(np.abs(move[:-1] * self.weights).max(initial=0.0))

    def gauge(self, name: str, node: int, direction: int) -> Gauge:
        unit = np.zeros(self.deformable.structure.nodal_shape)
        unit[node, direction] = 1
        settling = self.deformable.displacement_rates(np.zeros(len(self.weights)), self.rates)[
            node, direction
        ]
        return Gauge(name, np.append(self.deformable.freedoms.gather(unit), settling), (node, direction))

    def examine(self, state: DeformedState, position: Array, onward: Array) -> Point:
        """The point at a converged state, with its heading on the side of the move `onward`."""
        tangent = self.deformable.factorise(state, judging=True)
        heading = np.append(self.deformable.heading(state, tangent, self.rates), 1.0)
        if not np.isfinite(heading).all():
            raise newton.Diverged
        agreement = self.cosine(heading, onward)
        if abs(agreement) < 0.9:
            # At a kink the load may turn sharply, while the displacements go on.
            agreement = (heading[:-1] * self.weights) @ (onward[:-1] * self.weights) or agreement
        return Point(state, position, tangent.negative, heading if agreement >= 0 else -heading, tangent)

    def softest_mode(self, tangent: Factor, guess: Array | None = None) -> tuple[float, Array]:
        """By inverse iteration: the size of the weighted eigenvalue nearest zero, and its displacements."""
        mode = self.probe if guess is None else guess * self.weights
        for _ in range(2):
            mode = tangent.solve(mode * self.weights) * self.weights
            size = float(np.linalg.norm(mode))
            mode /= size
        return 1 / size, mode / self.weights

    @cached_property
    def probe(self) -> Array:
        """Weighted displacements without any symmetry, the same in every run."""
        return np.random.default_rng(0).standard_normal(len(self.weights))


@dataclass
class Corrector:
    """The equations of one step from `origin`, for `newton.solve`.

    The load factor follows `strategy`, unless the step is to end where a gauge reads a `target`.
    """

    equilibrium: Equilibrium
    origin: Point
    strategy: Strategy
    last_heading: Array
    target: tuple[Gauge, float] | None = None
    normal_flow: bool = False
    most_factorisations: int = newton.MAX_FACTORISATIONS
    _loaded: tuple[Factor, Array, Array] | None = None

    def solve(
        self, guess: Array, tangent: Factor, method: str = "adaptive"
    ) -> newton.Solution[Trial, Factor]:
        deformable, first = (
            self.equilibrium.deformable,
            self._moved(Trial(self.origin.state, 0 * guess), guess),
        )
        if not (deformable.one_way and self._holds_load and self.origin.stable):
            return newton.solve(self, first, tangent, method, self.most_factorisations)
        with suppress(newton.Diverged):
            if not isinstance(tangent, TakenUp):
                return newton.solve(self, first, tangent, method)
        state = relaxed(
            deformable,
            first.state,
            lambda each: self.error(Trial(each, guess)),
            deformable.factorise,
            _MAX_DESCENTS,
        )
        return newton.Solution(
            Trial(state, np.append(deformable.step_between(self.origin.state, state), guess[-1])), None, 0, 0
        )

    @property
    def _holds_load(self) -> bool:
        return self.strategy is load_control and (
            self.target is None or self.target[0] is self.equilibrium.load
        )

    def error(self, trial: Trial) -> float:
        if self.equilibrium.monitor.cancelled:
            raise PathCancelled
        error = self.equilibrium.tolerance.error(trial.state.residual, trial.state)
        if self.target is None:
            return error
        gauge, value = self.target
        return max(error, abs(self._gap(trial)) / (1e-12 * (abs(value) + abs(gauge.at(self.origin)))))

    def factorise(self, trial: Trial) -> Factor:
        return self.equilibrium.deformable.factorise(trial.state)

    def correct(self, trial: Trial, tangent: Factor, share: float) -> Trial:
        equilibrium, state = self.equilibrium, trial.state
        if self._holds_load:
            return self._corrected(
                trial, np.append(tangent.solve(state.residual), 0.0), 0 * state.residual, share
            )
        scale, (load, by_load) = equilibrium.scale, self._load_and_response(state, tangent)
        now = Iteration(
            moved=trial.move * scale,
            last_heading=self.last_heading * scale,
            residual=state.residual / scale[:-1],
            load=load / scale[:-1] / scale[-1],
            by_residual=np.append(tangent.solve(state.residual), 0.0) * scale,
            by_load=np.append(by_load, 1.0) * (scale / scale[-1]),
        )
        if self.target is None:
            change = self.strategy(now)
        else:
            change = on_plane(self.target[0].row / scale, now, self._gap(trial))
        correction = now.by_residual + change * now.by_load
        if self.normal_flow:
            correction = normal_flow(now, correction)
        return self._corrected(trial, correction / scale, load, share)

    def _load_and_response(self, state: DeformedState, tangent: Factor) -> tuple[Array, Array]:
        """The load's rate and the tangent's response. Where steel yields, both are as old as the tangent."""
        deformable = self.equilibrium.deformable
        if deformable.response is deformable.formulation.elastic or not (
            self._loaded and self._loaded[0] is tangent
        ):
            load = deformable.load_rate(state, self.equilibrium.rates)
            self._loaded = tangent, load, tangent.solve(load)
        return self._loaded[1:]

    def _corrected(self, trial: Trial, move: Array, load: Array, share: float) -> Trial:
        if share < 1 or self.equilibrium.deformable.smooth:
            return self._moved(trial, share * move)

        def slope(moved: Trial, part: float) -> float:
            """Under the load at the end of the whole move."""
            return float((moved.state.residual + (1 - part) * move[-1] * load) @ move[:-1])

        return newton.without_overshoot(
            lambda part: self._moved(trial, part * move), slope, slope(trial, 0.0)
        )

    def _moved(self, trial: Trial, move: Array) -> Trial:
        equilibrium, total = self.equilibrium, trial.move + move
        gained = self.origin.load_factor + total[-1] - equilibrium.first_factor
        factors = equilibrium.start.factors + gained * equilibrium.rates
        return Trial(equilibrium.deformable.advanced(trial.state, move[:-1], factors), total)

    def _gap(self, trial: Trial) -> float:
        assert self.target is not None
        gauge, value = self.target
        return value - gauge.read(trial.state, self.origin.load_factor + trial.move[-1])
