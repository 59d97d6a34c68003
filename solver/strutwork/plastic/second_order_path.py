"""The path of a yielding frame with large displacements, over its peak and down the other side."""

import numpy as np

from strutwork.arrays import Array
from strutwork.errors import AnalysisError
from strutwork.messages import message
from strutwork.monitor import Monitor, Progress
from strutwork.nonlinear.critical import BIFURCATION
from strutwork.nonlinear.equilibrium import Equilibrium, Point
from strutwork.nonlinear.follower import Follower, Target
from strutwork.nonlinear.formulation import Formulation
from strutwork.nonlinear.preload import preloaded
from strutwork.nonlinear.recording import Recording
from strutwork.nonlinear.structure import NonlinearStructure
from strutwork.plastic.problem import PlasticProblem
from strutwork.plastic.response import GRADUALLY, HingeWatch, Yielding
from strutwork.structure import Structure

CONSTANT, GROWING = range(2)
# As shares of the peak load: where it counts as passed, and where the path ends.
_PASSED, _FALLEN = 0.995, 0.8
_MAX_STEPS_DOWN = 30
# Of the first-order collapse load: where a path that only rises, as members pull taut, is left.
_HIGHEST = 1.1
# A structure has failed when an element has turned by this many radians, or stretched by this share.
GREATEST_TURN = 0.15


class SecondOrderPath:
    """`follow` fills it in. `peak` is the row of the highest load before the first fall."""

    def __init__(self, structure: Structure, options: PlasticProblem, monitor: Monitor) -> None:
        self.structure, self._options, self._monitor = structure, options, monitor
        loads = options.constant, options.growing
        patterns = [structure.loading(load) for load in loads]
        formulation = Formulation.of(structure, "corotational")
        response = Yielding(
            structure, formulation.basic.stiffness, options.frame.capacities.interaction, patterns, GRADUALLY
        )
        self.deformable = NonlinearStructure(structure, patterns, formulation, response)
        self.recording = Recording(
            self.deformable, np.array([structure.case_factors(load) for load in loads]), 300
        )
        self.watch = HingeWatch(structure)
        self.load_factors: list[float] = []
        self.stable: list[bool] = []
        self.peak, self.passed = 0, False
        self.failure: AnalysisError | None = None
        self.sideways: Array | None = None
        """The mode (nodes, freedoms) of a bifurcation on the way up, at which the path was given up."""

    @property
    def highest(self) -> float:
        return self.load_factors[self.peak]

    def follow(self, activity: str, expected: float, descend: bool) -> None:
        """`expected` is the first-order collapse factor. Without `descend`, the path ends at its peak."""
        start = self.deformable.at_rest()
        if self._options.constant:
            start = preloaded(self.deformable, start, CONSTANT, self._monitor)
        equilibrium = Equilibrium(self.deformable, start, GROWING, None, self._monitor)
        follower = Follower(
            equilibrium, [Target(equilibrium.load, _HIGHEST * expected)] * bool(expected < np.inf)
        )
        try:
            for point in follower:
                self._take(point)
                text = message(
                    "{activity}: load factor {load_factor}",
                    activity=activity,
                    load_factor=f"{point.load_factor:.4g}",
                )
                self._monitor.report(Progress(min(self.highest / expected, 1.0), text))
                if self._is_on_a_knife_edge(point):
                    self.sideways = self.structure.freedoms.scatter(
                        equilibrium.softest_mode(point.tangent)[1]
                    )
                    return
                fallen = self._has_descended() if descend else self.passed
                if fallen or self._turn(point) > GREATEST_TURN:
                    return
        except AnalysisError as error:
            if not self.load_factors:
                raise
            self.failure = error

    def _take(self, point: Point) -> None:
        row = len(self.load_factors)
        self.load_factors.append(point.load_factor)
        self.stable.append(point.stable)
        if not self.passed and point.load_factor > self.highest:
            self.peak = row
        self.passed |= point.load_factor < _PASSED * self.highest
        formed = self.watch.add(row, point.state.resistance.history)
        self.recording.add(point.state, pinned=formed or bool(point.critical))
        if row % 100 == 99:
            self.watch.log.keep_only([frame.row for frame in self.recording.frames])

    def _has_descended(self) -> bool:
        is_long = self.passed and len(self.load_factors) > self.peak + _MAX_STEPS_DOWN
        return is_long or self.load_factors[-1] < _FALLEN * self.highest

    def _is_on_a_knife_edge(self, point: Point) -> bool:
        """Whether the load still rises along a path that a real structure would leave."""
        rising = self.peak == len(self.stable) - 1 and point.heading[-1] > 0
        return bool(rising and (point.critical == BIFURCATION or not point.stable))

    def _turn(self, point: Point) -> float:
        mesh = self.structure.mesh
        ends = point.state.displacements[mesh.ends, : mesh.dimension]
        return float((np.linalg.norm(ends[:, 1] - ends[:, 0], axis=1) / mesh.length).max())
