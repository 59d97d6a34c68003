"""One step along a path: predict, correct, and cut back until the step is smooth."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from strutwork.arrays import Array
from strutwork.nonlinear import step_size
from strutwork.nonlinear.equilibrium import Corrector, Equilibrium, Gauge, Point
from strutwork.nonlinear.newton import Diverged
from strutwork.nonlinear.segment import PathSegment
from strutwork.nonlinear.strategies import STRATEGIES, Strategy, load_control, on_plane, spherical_arc
from strutwork.nonlinear.tangents import TakenUp

# A step is cut if the path turns by more than this angle in it, or if it ends this share of it off its aim.
SHARPEST_TURN = 0.3
FURTHEST_DRIFT = 0.4
# A step this short may hold a kink: where the response is smooth, and where it yields or goes slack.
SMOOTH_KINK = 1e-6
ROUGH_KINK = 4e-3
SHORTEST = 1e-8
# In radians or sizes of the structure: how far it may fall onto a slack member without having snapped.
FREE_PLAY = 1e-2


@dataclass(frozen=True)
class Method:
    """See the options of a nonlinear analysis. `steered` is what displacement control steers."""

    strategy: str = "cylindrical-arc"
    steered: Gauge | None = None
    step_size: str = "arc-length"
    first_step: float | None = None
    newton: str = "adaptive"
    normal_flow: bool = False
    secondary: bool = False


class Stepper:
    def __init__(self, equilibrium: Equilibrium, method: Method) -> None:
        self.equilibrium = equilibrium
        self.method = method
        self.length = step_size.FIRST
        self.rescues = 0
        """How many steps were taken on a spherical arc, because the strategy had failed twice."""
        self._kink = SMOOTH_KINK if equilibrium.deformable.smooth else ROUGH_KINK
        self._last: PathSegment | None = None
        self._effort = 0.0

    def attempts(self, start: Point, longest: float) -> Iterator[PathSegment]:
        """Ever shorter steps from `start`, for the caller to `accept` one."""
        length = min(self.length, longest)
        failures = 0
        while length > SHORTEST:
            self.rescues += failures == 2
            strategy = spherical_arc if failures > 1 else self._strategy(start)
            for attempt in (partial(self._attempt, strategy=strategy), self._across_free_play):
                try:
                    segment = attempt(start, length)
                except Diverged:
                    continue
                yield segment
                break
            length = length * (0.5 if failures < 2 else 0.3)
            failures = failures + 1

    def accept(self, segment: PathSegment) -> None:
        """Widen the ranges to the path so far, and choose the next length."""
        equilibrium = self.equilibrium
        start = segment.start.point
        end = segment.end.point
        equilibrium.tolerance.note(end.state)
        equilibrium.rescale(
            max(
                equilibrium.displacement_range, float(np.linalg.norm(end.position[:-1] * equilibrium.weights))
            ),
            max(equilibrium.load_range, abs(end.load_factor)),
        )
        turn = np.arccos(min(equilibrium.cosine(start.heading, end.heading), 1.0))
        growth = 2.0 if segment.kinked else step_size.growth(self._effort, turn)
        rise = step_size.MEASURES[self.method.step_size](equilibrium, segment.chord, end, growth)
        # Load and work say nothing of the length where they pass through zero.
        last = equilibrium.length(segment.chord)
        self.length = float(
            np.clip(rise * equilibrium.length(end.heading), min(growth, 1) * last / 1.2, 2 * last)
        )
        self._last = segment

    def _strategy(self, start: Point) -> Strategy:
        equilibrium = self.equilibrium
        name = self.method.strategy
        if name != "load-control" and abs(equilibrium.cosine(start.heading, equilibrium.load.row)) > 1 - 1e-6:
            # With next to no displacement, the other strategies have nothing to hold on to.
            return spherical_arc
        if self.method.steered:
            return partial(on_plane, self.method.steered.row / equilibrium.scale)
        return STRATEGIES[name]

    def _attempt(self, start: Point, length: float, strategy: Strategy) -> PathSegment:
        equilibrium = self.equilibrium
        method = self.method
        last = self._last
        aim = start.heading * (length / equilibrium.length(start.heading))
        before = last.start.point.heading if last and not last.kinked else start.heading
        if last and equilibrium.deformable.smooth:
            bend = aim - before * (length / equilibrium.length(before))
            aim = aim + bend * (length / equilibrium.length(last.chord) / 2)
        flowing = method.normal_flow and strategy is not spherical_arc
        corrector = Corrector(equilibrium, start, strategy, before, normal_flow=flowing)
        solution = corrector.solve(aim, start.tangent, method.newton)
        self._effort = solution.iterations / 3 if method.newton == "modified" else solution.factorisations
        state = solution.trial.state
        move = np.append(equilibrium.deformable.step_between(start.state, state), solution.trial.move[-1])
        end = equilibrium.examine(state, start.position + move, move)
        kinked = not self._is_smooth(start, end, aim)
        if isinstance(start.tangent, TakenUp) and start.stable and move[-1] * aim[-1] <= 0:
            raise Diverged
        if kinked and not (length < self._kink and self._is_onward(move, aim)):
            if not self._only_takes_up(start, end, aim):
                raise Diverged
            end = replace(end, heading=end.heading * np.sign(end.heading[-1] * aim[-1]))
        return PathSegment(equilibrium, start, end, kinked or length < self._kink)

    def _across_free_play(self, start: Point, length: float) -> PathSegment:
        """A step of the load, in which the structure may fall a little way onto members that were slack."""
        equilibrium = self.equilibrium
        if not (equilibrium.deformable.one_way and start.stable):
            raise Diverged
        aim = start.heading * (length / equilibrium.length(start.heading))
        trial = Corrector(equilibrium, start, load_control, start.heading).solve(aim, start.tangent).trial
        move = np.append(equilibrium.deformable.step_between(start.state, trial.state), aim[-1])
        end = equilibrium.examine(trial.state, start.position + move, aim[-1] * equilibrium.load.row)
        if not self._only_takes_up(start, end, aim):
            raise Diverged
        return PathSegment(equilibrium, start, end, kinked=True)

    def _only_takes_up(self, start: Point, end: Point, aim: Array) -> bool:
        """Whether one-way parts that let go or take up explain a kink between two stable points."""
        equilibrium = self.equilibrium
        deformable = self.equilibrium.deformable
        move = end.position - start.position
        if not (deformable.one_way and start.stable and end.stable and move[-1] / (aim[-1] or np.inf) > 0.2):
            return False
        changed = (deformable.idle_parts(start.state) != deformable.idle_parts(end.state)).any()
        in_play = isinstance(start.tangent, TakenUp) or isinstance(end.tangent, TakenUp)
        at_rest = not start.state.basic_forces.any()
        return (
            bool(changed or in_play or at_rest)
            and equilibrium.reach(move) < 3 * equilibrium.reach(aim) + FREE_PLAY
        )

    def _is_smooth(self, start: Point, end: Point, aim: Array) -> bool:
        equilibrium = self.equilibrium
        move = end.position - start.position
        # The largest entry shows one joint snapping, where a length would hide it among the others.
        drift = np.abs((move - aim) * equilibrium.scale)[:-1].max(initial=0.0)
        pairs = (start.heading, end.heading), (start.heading, move), (move, end.heading)
        straight = all(equilibrium.cosine(*pair) > np.cos(SHARPEST_TURN) for pair in pairs)
        return straight and drift <= FURTHEST_DRIFT * np.abs(aim * equilibrium.scale).max()

    def _is_onward(self, move: Array, aim: Array) -> bool:
        """Whether a step with a kink has neither turned back nor leapt."""
        equilibrium = self.equilibrium
        ahead = (move[:-1] * equilibrium.weights) @ (aim[:-1] * equilibrium.weights) > 0
        near = equilibrium.length(move) < 20 * equilibrium.length(aim)
        return near and bool(ahead or equilibrium.cosine(move, aim) > 0)
