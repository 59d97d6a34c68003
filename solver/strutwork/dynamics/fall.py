"""What follows the first break: ends let go, and the pieces fall until the ground stops them.

It is an illustration. Warping and restraints are left out, the mass is lumped, pieces pass through each
other, and a node that lands stays where it is. A broken end gets a node of its own.
"""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from strutwork.arrays import Array, Indices, Mask
from strutwork.dynamics.breaking import JointWatch
from strutwork.dynamics.integrator import DynamicState, Integrator
from strutwork.dynamics.schemes import Scheme
from strutwork.dynamics.system import System
from strutwork.errors import AnalysisError
from strutwork.monitor import Monitor
from strutwork.nonlinear.newton import Diverged
from strutwork.nonlinear.structure import NonlinearStructure
from strutwork.nonlinear.tolerance import Tolerance
from strutwork.structure import Loading, Structure
from strutwork.structure.inertia import Inertia
from strutwork.units import ACCELERATION, STANDARD_GRAVITY

# Both are measured by the time of a free fall from the top of the structure.
_STEPS_TO_A_FREE_FALL = 50
_FREE_FALLS = 3
_MAX_STEPS = 300
_GREATEST_TURN = 0.2
_TOLERANCE = 1e-3
# It ends the ringing of each break and landing at once, and is still of second order for the fall itself.
_SCHEME = Scheme.generalized_alpha(0.0)
# The radius of gyration that keeps a loose piece from spinning at will, as a share of the elements' length.
_GYRATION = 0.05
# The ground's dashpot would stop the whole structure in this share of a step.
_STOPPING = 1e-3
# Nothing falls any more once no node is faster than this share of the speed of a free fall.
_STILL = 0.01

Deforming = Callable[[Structure, Sequence[Loading]], NonlinearStructure]


@dataclass(frozen=True)
class Restart:
    """The same instant with other equations: ends have let go, or nodes have landed.

    `parents` tells, for each node, which one of before it starts from. The ground has `absorbed` some energy.
    """

    system: System
    now: DynamicState
    parents: Indices
    absorbed: float = 0.0


class Fall:
    """`deforming` makes the nonlinear structure of a mesh, without the `lost` elements."""

    def __init__(
        self, system: System, now: DynamicState, deforming: Deforming, lost: Mask, monitor: Monitor
    ) -> None:
        structure = system.deformable.structure
        self._system = system
        self._now = now
        self._deforming = deforming
        self._lost = lost
        self._monitor = monitor
        self._up = structure.dimension - 1
        self._gravity = STANDARD_GRAVITY / structure.model.units.si(ACCELERATION)
        self._masses = _lumped(system.inertia)
        self._held = np.zeros(len(self._masses), bool)
        self.ground = ground_level(structure, self._heights)
        self._free_fall = float(np.sqrt(2 * (self._heights.max() - self.ground) / self._gravity))
        self._dt = self._free_fall / _STEPS_TO_A_FREE_FALL
        self._end = now.time + _FREE_FALLS * self._free_fall
        self.is_finished = False
        """Whether it was followed to its end."""

    def follow(self, breaking: Mask, joints: JointWatch) -> Iterator[DynamicState | Restart]:
        """Each instant after the ends `breaking` (elements, 2) have let go."""
        instants: Iterator[DynamicState] = iter(())
        with suppress(AnalysisError, Diverged):
            for _ in range(_MAX_STEPS):
                if breaking.any():
                    yield self._let_go(breaking)
                if (landing := self._landing()).any():
                    yield self._land(landing)
                if breaking.any() or landing.any():
                    instants = self._integrator().following(self._now, self._end)
                self._now = next(instants)
                yield self._now
                breaking = joints.add(self._now)
                if self._now.time >= self._end or self._has_settled():
                    self.is_finished = True
                    return

    @property
    def _structure(self) -> Structure:
        return self._system.deformable.structure

    @property
    def _heights(self) -> Array:
        return self._structure.mesh.points[:, self._up] + self._now.state.displacements[:, self._up]

    @property
    def _velocities(self) -> Array:
        return self._structure.freedoms.scatter(self._now.velocity)

    def _has_settled(self) -> bool:
        fastest = np.abs(self._velocities[:, : self._up + 1]).max()
        has_had_time = self._now.time > self._end - (_FREE_FALLS - 1) * self._free_fall
        return bool(has_had_time and fastest < _STILL * self._gravity * self._free_fall)

    def _integrator(self) -> Integrator:
        deformable = self._system.deformable
        tolerance = Tolerance(deformable, _TOLERANCE, self._gravity * self._system.inertia.diagonal)
        tolerance.note(self._now.state)
        return Integrator(self._system, _SCHEME, tolerance, self._dt, _GREATEST_TURN, self._monitor)

    def _let_go(self, breaking: Mask) -> Restart:
        """Each of these ends takes its share of its element's mass and load to a node of its own."""
        before, now, mesh = self._structure, self._now, self._structure.mesh
        left = mesh.ends[breaking]
        parents = np.append(np.arange(len(mesh.points)), left)
        ends = mesh.ends.copy()
        ends[breaking] = len(mesh.points) + np.arange(len(left))
        structure = before.on(replace(mesh, points=mesh.points[parents], ends=ends))

        per_length = self._system.inertia.per_length
        taken = (per_length * mesh.length / 2)[np.nonzero(breaking)[0]]
        self._masses = np.maximum(_shared(self._masses, left, taken), 0)
        is_joined = np.bincount(ends[~self._lost].ravel(), minlength=len(parents)) > 0
        patterns = [_on_own_nodes(before, each, breaking) for each in self._system.deformable.patterns]
        patterns[0] = self._with_all_weight(patterns)
        deformable = self._deforming(structure, patterns)
        velocity = structure.freedoms.gather(self._velocities[parents])
        state = deformable.at(now.state.displacements[parents], now.state.factors, now.state.history)
        self._system = System(
            deformable, _with_masses(structure, self._masses, per_length), self._system.factors
        )
        # The stiffest parts set the accelerations of this instant, which a step of ours cannot follow.
        none = 0 * velocity
        self._now = DynamicState(now.time, state, none, velocity, none, none, none, 0.0, none)
        self._held = np.append(self._held, self._held[left])
        return replace(self._land(~is_joined), parents=parents)

    def _with_all_weight(self, patterns: Sequence[Loading]) -> Loading:
        """The constant pattern, with the weight of any mass that the lasting loads leave out."""
        upwards = self._system.factors(self._end) @ np.array([each.nodal[:, self._up] for each in patterns])
        nodal = patterns[0].nodal.copy()
        nodal[:, self._up] -= np.maximum(self._gravity * self._masses + np.minimum(upwards, 0), 0)
        return replace(patterns[0], nodal=nodal)

    def _landing(self) -> Mask:
        """The nodes that are nearer to the ground now than they would be after another step."""
        sinking = self._velocities[:, self._up] * self._dt
        is_supported = self._structure.supports.holding[:, self._up]
        return (self._heights + sinking / 2 < self.ground) & (sinking < 0) & ~self._held & ~is_supported

    def _land(self, nodes: Mask) -> Restart:
        self._held |= nodes
        structure, system, now = self._structure, self._system, self._now
        held = np.zeros(structure.nodal_shape)
        held[self._held, : structure.dimension] = 1
        is_held = held.ravel()[structure.freedoms.slot]
        self._system = replace(system, dashpots=is_held * self._masses.sum() / (_STOPPING * self._dt))
        velocity = now.velocity * (1 - is_held)
        absorbed = float(system.times_mass(now.velocity) @ (now.velocity - velocity)) / 2
        acceleration = now.acceleration * (1 - is_held)
        self._now = replace(
            now, velocity=velocity, acceleration=acceleration, inertia=system.times_mass(acceleration)
        )
        return Restart(self._system, self._now, np.arange(len(nodes)), absorbed)


def ground_level(structure: Structure, heights: Array) -> float:
    """The level of the lowest node as drawn. A floor that is drawn alone gets some room to fall through."""
    drawn = structure.mesh.points[:, -1]
    room = float(structure.mesh.member_length.max()) / 2
    has_feet = np.ptp(drawn) > room / 5 and heights.min() > drawn.min() - room / 100
    return float(drawn.min() if has_feet else heights.min() - room)


def _lumped(inertia: Inertia) -> Array:
    """The mass at each node: (nodes,)."""
    return np.maximum(inertia.carried_along(0)[:, 0], 0)


def _with_masses(structure: Structure, masses: Array, per_length: Array) -> Inertia:
    # A trace of mass keeps a node that has none from leaping.
    nodal = np.repeat(np.maximum(masses, 1e-6 * masses.mean())[:, None], structure.nodal_shape[1], axis=1)
    nodal[:, structure.dimension :] *= (_GYRATION * np.median(structure.mesh.length)) ** 2
    matrices = np.zeros((len(per_length), *[2 * structure.nodal_shape[1]] * 2))
    return Inertia(structure, matrices, nodal, per_length)


def _shared(at_nodes: Array, left: Indices, taken: Array) -> Array:
    """Values at the nodes, of which those that are `left` give what is `taken` to as many new ones."""
    kept = at_nodes.copy()
    np.subtract.at(kept, left, taken)
    return np.concatenate([kept, taken])


def _on_own_nodes(structure: Structure, loading: Loading, breaking: Mask) -> Loading:
    passed_on = -structure.to_global(loading.span_end_forces).reshape(*breaking.shape, -1)[breaking]
    return replace(
        loading,
        nodal=_shared(loading.nodal, structure.mesh.ends[breaking], passed_on),
        settlement=np.vstack([loading.settlement, 0 * passed_on]),
    )
