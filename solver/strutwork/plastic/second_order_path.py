"""The path of a yielding frame with large displacements, over its peak and down the other side."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cached_property, partial

import numpy as np

from strutwork.arrays import Array
from strutwork.elements.freedoms import NODE_ROTATION, TWIST
from strutwork.monitor import Monitor
from strutwork.nonlinear.equilibrium import Corrector, Equilibrium, PathCancelled, Point
from strutwork.nonlinear.formulation import Formulation
from strutwork.nonlinear.newton import Diverged
from strutwork.nonlinear.preload import preloaded
from strutwork.nonlinear.recording import Recording
from strutwork.nonlinear.strategies import on_plane
from strutwork.nonlinear.structure import NonlinearStructure
from strutwork.nonlinear.twisting import as_it_twists
from strutwork.plastic.problem import PlasticProblem
from strutwork.plastic.response import HingeWatch
from strutwork.plastic.spread import SpreadPlasticity
from strutwork.structure import Structure

CONSTANT, GROWING = range(2)
# As shares of the peak load: where it counts as passed, and where the path ends.
_PASSED, _FALLEN = 0.995, 0.85
_MAX_STEPS, _MAX_STEPS_DOWN, _MAX_CUTS = 200, 10, 7
# Of the first-order collapse load: where a path that only rises, as members pull taut, is left.
_HIGHEST = 1.25
# A structure has failed when an element has turned by this many radians, or stretched by this share.
_GREATEST_TURN = 0.15
# A twist counts as a turn of this share of it, so a path ends at half a radian of twist.
_TWIST_AS_TURN = 0.3
# The most that one step may add to the load, as a share of that expected, and turn any element by.
_LONGEST_RISE, _LONGEST_TURN = 0.15, 0.015
# The same of a path that is only to reach a load.
_LONGEST_RISE_TO_A_LOAD = 0.35
# Peaks and losses of stability are found to within this share of the load.
_RESOLUTION = 0.004
# In a mode whose elements turn by less than this share of its joints, nothing buckles.
_JOINT_ALONE = 0.02
# A path that has kept no more than this share of its first stiffness is at its peak.
_FLAT = 0.1
_TOLERANCE = 1e-4
# A step that needs more than this is sooner done in parts.
_MOST_FACTORISATIONS = 10


class SecondOrderPath:
    """`follow` fills it in, at most `until` a load factor. `peak` is the row of the highest load."""

    def __init__(
        self, structure: Structure, problem: PlasticProblem, monitor: Monitor, until: float = np.inf
    ) -> None:
        structure = as_it_twists(structure, problem.frame.framing)
        self.structure, self._preloaded, self._monitor = structure, bool(problem.constant), monitor
        loads, interaction = (problem.constant, problem.growing), problem.frame.capacities.interaction
        patterns, formulation = [structure.loading(load) for load in loads], Formulation.of(structure)
        self.yielding = SpreadPlasticity(structure, formulation.basic.stiffness, interaction, patterns)
        cases = np.array([structure.case_factors(load) for load in loads])
        response = formulation.around(self.yielding, warps=True)
        self.deformable = NonlinearStructure(structure, patterns, formulation, response, cases=cases)
        self.recording = Recording(self.deformable, cases)
        self.until = until
        drawn = problem.structure.members
        may_twist = ~(drawn.bar | drawn.rigid | drawn.elastic)[structure.mesh.member]
        self._twisting = (
            np.flatnonzero(may_twist & (structure.joints[:, TWIST] > 0).all(axis=1))
            if structure.dimension == 3
            else np.zeros(0, int)
        )
        self.yielded: list[Array] = []
        self.watch = HingeWatch(structure)
        self.load_factors: list[float] = []
        self.stable: list[bool] = []
        self.hinge_deformations: list[Array] = []
        self.peak, self.passed = 0, False
        self.stuck = False
        """Whether the path ended where no step found an equilibrium."""
        self.sideways: Array | None = None
        """The mode (nodes, freedoms) of a bifurcation on the way up, at which the path was given up."""

    @property
    def highest(self) -> float:
        return self.load_factors[self.peak]

    @property
    def is_coarse(self) -> bool:
        """Whether it leapt most of the way to its peak, and so may have missed how the fibres yield."""
        return (
            len(self.load_factors) > 1
            and self.load_factors[1] > self.highest / 2 > 0
            and self.highest < self.until
        )

    @property
    def has_flattened(self) -> bool:
        """Whether its last step had so little of the first one's stiffness that the peak is at hand."""
        frames, rises = self.recording.frames, np.diff(self.load_factors)
        if len(rises) < 2:
            return False
        first, last = (
            np.abs(after.displacements - before.displacements)[:, : self.structure.dimension].max()
            for before, after in (frames[:2], frames[-2:])
        )
        return bool(rises[-1] * first < _FLAT * rises[0] * last)

    def follow(self, expected: float, ceiling: float, on_step: Callable[[float], object]) -> None:
        """Steps suit a peak that is `expected`, and `ceiling` is first order's. Both may be infinite."""
        start = self.deformable.at_rest()
        if self._preloaded:
            start = preloaded(self.deformable, start, CONSTANT, self._monitor, _TOLERANCE)
        equilibrium = Equilibrium(self.deformable, start, GROWING, _TOLERANCE, self._monitor)
        try:
            for point in self._points(equilibrium, expected):
                self._take(point)
                on_step(point.load_factor)
                if self._has_ended(point, ceiling):
                    return
        except Diverged:
            self.stuck = True
        except PathCancelled:
            return

    def _points(self, equilibrium: Equilibrium, expected: float) -> Iterator[Point]:
        """By Riks's method: each step ends on the plane square to its predictor."""
        point = equilibrium.examine(equilibrium.start, 0 * equilibrium.load.row, equilibrium.load.row)
        yield point
        turn_per_load = self._turn(self.structure.freedoms.scatter(point.heading[:-1]))
        reference = expected if np.isfinite(expected) else _LONGEST_TURN / turn_per_load
        equilibrium.rescale(
            reference * np.linalg.norm(point.heading[:-1] * equilibrium.weights) or 1.0, reference
        )
        length, last = np.inf, point.heading
        longest_rise = _LONGEST_RISE if np.isinf(self.until) else _LONGEST_RISE_TO_A_LOAD
        for _ in range(_MAX_STEPS):
            point = replace(point, state=point.state.committed())
            # At a kink the tangent may point anywhere, and the last step is the better guess.
            heading = point.heading if equilibrium.cosine(point.heading, last) > 0.5 else last
            heading = heading / equilibrium.length(heading)
            turn = self._turn(self.structure.freedoms.scatter(heading[:-1]))
            rise = abs(heading[-1]) / max(reference, point.load_factor)
            length = min(length, 1 / max(rise / longest_rise, turn / _LONGEST_TURN))
            if heading[-1] > 0:
                length = min(length, (1.02 * self.until - point.load_factor) / heading[-1])
            after, length = self._step(equilibrium, point, heading, length)
            if after is None:
                return
            point, last = after, after.position - point.position
            equilibrium.tolerance.note(point.state)
            yield point
        raise Diverged

    def _step(
        self, equilibrium: Equilibrium, start: Point, heading: Array, length: float
    ) -> tuple[Point | None, float]:
        """The next point, or None at a bifurcation; and the length for the step after it."""
        normal = heading * equilibrium.scale
        normal[-1] *= bool(not normal[:-1].any())
        corrector = Corrector(
            equilibrium, start, partial(on_plane, normal), heading, most_factorisations=_MOST_FACTORISATIONS
        )
        for cuts in range(_MAX_CUTS):
            try:
                solution = corrector.solve(length * heading, start.tangent)
                move = solution.trial.move
                end = equilibrium.examine(solution.trial.state, start.position + move, move)
            except Diverged:
                if self._is_lost(start, length * heading[-1], cuts):
                    raise
                length /= 3
                continue
            rising = not self.passed and self.peak == len(self.load_factors) - 1
            unstable = rising and end.negative > start.negative and move[-1] > 0 and end.heading[-1] > 0
            turned_over = rising and (move[-1] < 0 or end.heading[-1] < 0)
            # A step that has gained load has taken the path nearer to its peak than one that has lost some.
            allowed = _RESOLUTION * abs(end.load_factor) * (3 if move[-1] > 0 else 1)
            is_rough = max(length * heading[-1], abs(move[-1])) > allowed
            if (unstable or turned_over) and is_rough and cuts < _MAX_CUTS - 1:
                length /= 3
            elif unstable and (mode := self._buckling_mode(equilibrium, end)) is not None:
                self.sideways = mode
                return None, length
            else:
                return end, length * (1.0 if cuts else 1.4 if solution.factorisations > 5 else 2.0)
        raise Diverged

    def _is_lost(self, start: Point, rise: float, cuts: int) -> bool:
        """Whether a step that has failed is worth no more cuts, since the peak is known well enough.

        Near a peak, like members compete to yield or to unload, and Newton's method may not choose.
        """
        if self.passed:
            return cuts > 1
        return cuts > 0 and rise < 2 * _RESOLUTION * start.load_factor and self.has_flattened

    def _buckling_mode(self, equilibrium: Equilibrium, point: Point) -> Array | None:
        """None if only a joint turns, as one between two hinges may without harm."""
        mode = self.structure.freedoms.scatter(equilibrium.softest_mode(point.tangent)[1])
        turning = np.abs(mode[:, self.structure.dimension :]).max()
        return mode if self._turn(mode) > _JOINT_ALONE * turning else None

    def _take(self, point: Point) -> None:
        row = len(self.load_factors)
        self.load_factors.append(point.load_factor)
        self.stable.append(point.stable)
        if not self.passed and point.load_factor > self.highest:
            self.peak = row
        self.passed |= point.load_factor < _PASSED * self.highest
        self.hinge_deformations.append(self.yielding.hinge_deformations(point.state.resistance.history))
        self.yielded.append(self.yielding.yielded_shares(point.state.resistance.history))
        self.watch.add(row, self.hinge_deformations[-1])
        self.recording.add(point.state, pinned=True)

    def _has_ended(self, point: Point, ceiling: float) -> bool:
        is_long = len(self.load_factors) > self.peak + _MAX_STEPS_DOWN
        has_fallen = point.load_factor < _FALLEN * self.highest
        is_taut = point.load_factor >= min(_HIGHEST * ceiling, self.until)
        return is_long or has_fallen or is_taut or self._turn(point.state.displacements) > _GREATEST_TURN

    def twists(self, displacements: Array) -> Array:
        """How far each element has twisted. Bars, links and what is kept elastic do not count."""
        mesh, twists = self.structure.mesh, np.zeros(len(self.structure.mesh.ends))
        if mesh.dimension == 3:
            turned = displacements[mesh.ends[self._twisting], NODE_ROTATION]
            twists[self._twisting] = np.abs(turned @ mesh.axes[self._twisting, 0, :, None]).max(axis=(1, 2))
        return twists

    def turns(self, displacements: Array) -> Array:
        """How far each element has turned or stretched."""
        mesh = self.structure.mesh
        ends = displacements[mesh.ends, : mesh.dimension]
        length = np.maximum(mesh.length * self._stubbiness[mesh.member], np.median(mesh.length) / 4)
        return np.asarray(np.linalg.norm(ends[:, 1] - ends[:, 0], axis=1) / length)

    def drifts(self, displacements: Array) -> Array:
        """How far one end of each member has moved past the other, over its length or the usual one."""
        mesh = self.structure.mesh
        moved = displacements[:, : mesh.dimension]
        apart = moved[mesh.ends[mesh.first[1:] - 1, 1]] - moved[mesh.ends[mesh.first[:-1], 0]]
        length = np.maximum(mesh.member_length * self._stubbiness, np.median(mesh.member_length))
        return np.asarray(np.linalg.norm(apart, axis=1) / length)

    @cached_property
    def _stubbiness(self) -> Array:
        """A bracket goes wherever its joint turns, so it counts as a quarter of the longest member met."""
        mesh = self.structure.mesh
        longest = np.zeros(len(mesh.points))
        np.maximum.at(longest, mesh.ends, mesh.member_length[mesh.member, None])
        met = np.maximum.reduceat(longest[mesh.ends].max(axis=1), mesh.first[:-1])
        return np.asarray(np.maximum(met / 4 / mesh.member_length, 1))

    def _turn(self, displacements: Array) -> float:
        return float(max(self.turns(displacements).max(), _TWIST_AS_TURN * self.twists(displacements).max()))
