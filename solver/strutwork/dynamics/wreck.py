"""The fall that follows a collapse: the piece that fails lets go, and takes with it what it can.

It is an illustration, for the film alone, and so is made to take the same second or two whatever happens.
Masses are joined by links that yield and break, and are moved by central differences. The links have the
strength of the steel, and no more stiffness than the time step allows.
"""

from dataclasses import dataclass, fields
from typing import Self

import numpy as np
from scipy.spatial import cKDTree

from strutwork.arrays import Array, Indices, Mask
from strutwork.codes.elastic import euler_load
from strutwork.dynamics.fall import ground_level
from strutwork.elements.rotations import cross
from strutwork.monitor import Monitor
from strutwork.results import Wreck
from strutwork.structure import Structure
from strutwork.structure.floors import floor_nodes
from strutwork.structure.joint_capacities import JointCapacities
from strutwork.structure.mesh import in_space
from strutwork.structure.statics import Statics
from strutwork.units import ACCELERATION, STANDARD_GRAVITY

# The fall lasts so many times as long as a free fall from the top. Wind dies away during the first.
_FREE_FALLS = 3
_FRAMES = 48
_STEPS_TO_A_FRAME = 70
# A joint breaks at this rotation in radians, unless it states less, and a member at this plastic strain.
_BREAKING_ROTATION = 0.3
_BREAKING_STRAIN = 0.03
# Each link can carry at least this many times what it carries at the start.
_RESERVE = 1.05
# A link's stiffness times the step squared, over the mass of its lighter end. Near 1 it would be unstable.
_STIFFNESS = 0.4
# The time for which a link's rate of strain counts towards its force, in steps. It damps the ringing.
_VISCOSITY = 0.5
# No node has less than this share of the mean mass, so that its links are not too soft.
_LIGHTEST = 0.25
# The greatest speeds, and that at which a column that fails is tipped, as shares of that of a free fall.
_SIDEWAYS = 0.8
_UPWARDS = 0.2
_TIPPING = 0.15
_TORSION = 0.2
_MOST_ELEMENTS = 400
_MOST_DIVISIONS = 3
_FLOOR_NEIGHBOURS = 8


@dataclass(frozen=True)
class _Links:
    """Straight links between nodes. Moments are about each link's `axes` (3, 3, links) as it first lay."""

    ends: Indices
    axes: Array
    force: Array
    moments: Array
    """What the ends resist: (3, 2, links)."""
    squeeze: Array
    pull: Array
    bending: Array
    """The greatest moments: (3, 2, links)."""
    rotation: Array
    """The plastic rotation at which each end breaks, infinite inside a member: (2, links)."""

    @classmethod
    def of_elements(cls, structure: Structure, basic_forces: Array) -> Self:
        mesh = structure.mesh
        of = structure.properties
        count = len(mesh.ends)
        turns = slice(structure.dimension, None)
        axes = slice(0 if structure.dimension == 3 else 2, None)
        at_ends = np.einsum("nbl,nb->nl", structure.local_compatibility, basic_forces).reshape(count, 2, -1)
        moments = np.zeros((count, 2, 3))
        moments[..., axes] = at_ends[..., turns]
        is_rigid_joint = np.zeros((count, 2, 3), bool)
        is_rigid_joint[..., axes] = structure.joints.reshape(count, 2, -1)[..., turns] > 0
        plastic = np.column_stack([_TORSION * of.Z_minor, of.Z_minor, of.Z]) * of.fy[:, None]
        bending = np.where(is_rigid_joint & ~of.bar[:, None, None], _unlimited(plastic)[:, None], 0.0)
        squash = _unlimited(of.A * of.fy)
        buckling = euler_load(of.E * np.fmin(of.I, of.I_minor), mesh.member_length[mesh.member])
        stated = JointCapacities.of(structure)
        bending[..., 2] = np.minimum(bending[..., 2], stated.moment)
        is_joint = (mesh.fractions == [0, 1]) & ~of.rigid[:, None]
        force = basic_forces[:, 0]
        squeeze = np.fmin(squash, np.where(of.bar, buckling, np.inf)) * (of.only <= 0)
        return cls(
            ends=mesh.ends.T,
            axes=mesh.axes.transpose(1, 2, 0),
            force=force,
            moments=moments.T,
            squeeze=np.maximum(squeeze, -_RESERVE * force),
            pull=np.maximum(np.minimum(squash, stated.tension.min(axis=1)), _RESERVE * force),
            bending=np.maximum(bending, _RESERVE * np.abs(moments)).T,
            rotation=np.where(is_joint, np.minimum(stated.rotation, _BREAKING_ROTATION), np.inf).T,
        )

    @classmethod
    def of_floors(cls, structure: Structure, strength: float) -> Self:
        """Ties between the neighbouring nodes of each rigid floor, which keep its shape in plan."""
        pairs = [np.zeros((0, 2), int)]
        for nodes in floor_nodes(structure.model).values():
            points = structure.mesh.points[nodes]
            nearest = cKDTree(points).query(points, range(2, min(_FLOOR_NEIGHBOURS + 1, len(nodes)) + 1))[1]
            pairs.append(
                np.stack(np.broadcast_arrays(nodes[:, None], nodes[nearest]), axis=-1).reshape(-1, 2)
            )
        ends = np.unique(np.sort(np.vstack(pairs)), axis=0).T
        count = ends.shape[1]
        return cls(
            ends=ends,
            axes=np.zeros((3, 3, count)),
            force=np.zeros(count),
            moments=np.zeros((3, 2, count)),
            squeeze=np.full(count, strength),
            pull=np.full(count, strength),
            bending=np.zeros((3, 2, count)),
            rotation=np.full((2, count), _BREAKING_ROTATION),
        )

    def __add__(self, other: Self) -> Self:
        parts = ([getattr(each, field.name) for each in (self, other)] for field in fields(self))
        return type(self)(*(np.concatenate(each, axis=-1) for each in parts))


class _Motion:
    """The nodes and links as they move. Vectors are (3, nodes), with a spare node for each end of a link."""

    def __init__(self, structure: Structure, case_factors: Array) -> None:
        mesh = structure.mesh
        loading = structure.loading(case_factors)
        elements = _Links.of_elements(structure, Statics(structure).solve(loading).basic_forces)
        self.links = links = elements + _Links.of_floors(
            structure, float(np.median(elements.pull)) / _FLOOR_NEIGHBOURS
        )
        self.ends = links.ends.copy()
        self._spare = len(mesh.points) + np.arange(links.ends.size).reshape(2, -1)
        self._up = structure.dimension - 1
        self._gravity = STANDARD_GRAVITY / structure.model.units.si(ACCELERATION)
        self.ground = ground_level(structure, mesh.points[:, -1])
        self._free_fall = np.sqrt(2 * (mesh.points[:, -1].max() - self.ground) / self._gravity)
        self._dt = _FREE_FALLS * self._free_fall / (_FRAMES * _STEPS_TO_A_FRAME)
        self.time = 0.0
        # Soft links store more energy than steel would, and must not fling their pieces with it.
        self._speeds = self._gravity * self._free_fall * np.tile([[[-_SIDEWAYS]], [[_SIDEWAYS]]], (1, 3, 1))
        self._speeds[:, self._up, 0] = -np.inf, _UPWARDS * self._gravity * self._free_fall

        self.points = in_space(mesh.points).T[:, np.append(np.arange(len(mesh.points)), links.ends)]
        self._velocities = np.zeros_like(self.points)
        self._spins = np.zeros_like(self.points)
        self._force = links.force.copy()
        self._moments = links.moments.copy()
        self._strain = np.zeros(len(links.force))
        self._turned = np.zeros(links.ends.shape)
        self._is_free = np.ones((6, self.points.shape[1]), bool)
        freedoms = list(range(6)) if structure.dimension == 3 else [0, 1, 5]
        self._is_free[freedoms, : len(mesh.points)] = ~structure.supports.holding.T

        direction, self._length = self._chords()
        self._loads = self._resisted(direction, self._length, self._force, self._moments) * self._is_free
        self._end_masses = self._masses_of_ends(structure, loading.nodal)
        self._end_inertias = self._end_masses * self._length**2 / 6
        self._axial = _STIFFNESS * self._end_masses.min(axis=0) / self._dt**2
        self._flexural = _STIFFNESS * self._end_inertias.min(axis=0) / self._dt**2
        self._gusts = (self._loads / self._inertias()).clip(-2 * self._gravity, 2 * self._gravity)
        self._gusts[3:] = 0
        self._gusts[self._up] += self._gravity
        self._mobility = self._is_free / self._inertias()

    def let_go(self, breaking: Mask) -> None:
        """These ends (2, links) each take their share of the mass to a node of their own."""
        breaking = breaking & (self.ends != self._spare)
        for vectors in (self.points, self._velocities, self._spins, self._gusts):
            vectors[:, self._spare[breaking]] = vectors[:, self.ends[breaking]]
        self.ends[breaking] = self._spare[breaking]
        self._mobility = self._is_free / self._inertias()

    def fail(self, failing: Mask, breaking: Mask) -> None:
        """The links that are `failing` shed their forces, and their ends that are `breaking` let go."""
        self.let_go(breaking)
        self._force[failing] = 0
        self._moments[..., failing] = 0
        level = self.links.axes[1][:, failing] * (np.arange(3) != self._up)[:, None]
        heights = self.points[self._up, self.ends[:, failing]]
        share = (heights - heights.min()) / (np.ptp(heights) or 1.0)
        self._velocities[:, self.ends[:, failing]] = (
            _TIPPING * self._gravity * self._free_fall * share * level[:, None]
        )

    def advance(self) -> None:
        """One frame on, after which the ends that have given too much let go."""
        for _ in range(_STEPS_TO_A_FRAME):
            self._step()
        is_torn = (self._strain > _BREAKING_STRAIN) & np.isfinite(self.links.rotation)
        self.let_go(is_torn | (self._turned > self.links.rotation))

    def _step(self) -> None:
        links = self.links
        dt = self._dt
        direction, length = self._chords()
        relative = self._velocities[:, self.ends[1]] - self._velocities[:, self.ends[0]]
        stretching = dt * self._axial * (relative * direction).sum(axis=0)
        tried = self._force + stretching
        self._force = tried.clip(-links.squeeze, links.pull)
        self._strain += np.maximum(tried - self._force, 0) / (self._axial * self._length)
        self._strain += (
            np.maximum(self._force - tried, 0) / (self._axial * self._length) * (links.squeeze > 0)
        )

        spins = self._spins[:, self.ends]
        twisting = direction * (spins.mean(axis=1) * direction).sum(axis=0)
        turning = spins - (cross(direction, relative) / length + twisting)[:, None]
        bending = dt * self._flexural * np.einsum("adn,den->aen", links.axes, turning)
        tried = self._moments + bending
        self._moments = tried.clip(-links.bending, links.bending)
        self._turned += np.abs(tried[2] - self._moments[2]) / self._flexural * (links.bending[2] > 0)

        force = (self._force + _VISCOSITY * stretching).clip(-links.squeeze, links.pull)
        moments = (self._moments + _VISCOSITY * bending).clip(-links.bending, links.bending)
        accelerations = -self._resisted(direction, length, force, moments) * self._mobility
        pushed = max(1 - self.time / self._free_fall, 0.0) * self._gusts
        pushed[self._up] -= self._gravity
        accelerations += pushed * self._is_free
        self._velocities += dt * accelerations[:3]
        self._spins += dt * accelerations[3:]
        self._velocities *= (self.points[self._up] > self.ground) | (self._velocities[self._up] > 0)
        self._velocities.clip(*self._speeds, out=self._velocities)
        self.points += dt * self._velocities
        self.time += dt

    def _chords(self) -> tuple[Array, Array]:
        chords = self.points[:, self.ends[1]] - self.points[:, self.ends[0]]
        length = np.sqrt((chords * chords).sum(axis=0))
        return chords / length, length

    def _resisted(self, direction: Array, length: Array, force: Array, moments: Array) -> Array:
        """The forces and moments (6, nodes) with which the links resist."""
        about_space = np.einsum("adn,aen->den", self.links.axes, moments)
        at_the_end = force * direction + cross(direction, about_space.sum(axis=1)) / length
        at_ends = np.concatenate([np.stack([-at_the_end, at_the_end], axis=1), about_space])
        return np.array([self._at_nodes(each) for each in at_ends])

    def _masses_of_ends(self, structure: Structure, nodal_loads: Array) -> Array:
        """Each node weighs as much as its load or its steel, and its links share that: (2, links)."""
        mesh = structure.mesh
        steel = np.nan_to_num(structure.properties.density * structure.properties.A) * mesh.length / 2
        masses = np.maximum(
            np.linalg.norm(nodal_loads[:, : structure.dimension], axis=1) / self._gravity,
            np.bincount(mesh.ends.ravel(), np.repeat(steel, 2), len(mesh.points)),
        )
        masses = np.maximum(masses, _LIGHTEST * masses.mean() or 1.0)
        return masses[self.ends] / np.bincount(self.ends.ravel())[self.ends]

    def _inertias(self) -> Array:
        """The mass and the rotary inertia of each node, infinite where no link ends: (6, nodes)."""
        sums = np.repeat([self._at_nodes(self._end_masses), self._at_nodes(self._end_inertias)], 3, axis=0)
        return np.where(sums > 0, sums, np.inf)

    def _at_nodes(self, at_ends: Array) -> Array:
        return np.asarray(np.bincount(self.ends.ravel(), at_ends.ravel(), self.points.shape[1]), float)


def wreck_of(whole: Structure, case_factors: Array, failing: Mask, monitor: Monitor) -> Wreck | None:
    """The fall under these loads, once the members that are `failing` have let go. None if cancelled."""
    divisions = np.clip(_MOST_ELEMENTS // len(failing), 1, _MOST_DIVISIONS)
    structure = whole.on(whole.mesh.divided(np.where(whole.members.bar | whole.members.rigid, 1, divisions)))
    mesh = structure.mesh
    count = len(mesh.ends)
    motion = _Motion(structure, case_factors)
    of_floors = 0, motion.ends.shape[1] - count
    is_failing = np.pad(failing[mesh.member], of_floors)
    motion.fail(is_failing, is_failing & np.pad((mesh.fractions == [0, 1]).T, ((0, 0), of_floors)))
    times = [0.0]
    places = [motion.points[: mesh.dimension, motion.ends[:, :count]].T]
    for _ in range(_FRAMES):
        motion.advance()
        if monitor.cancelled:
            return None
        times.append(motion.time)
        places.append(motion.points[: mesh.dimension, motion.ends[:, :count]].T)
    moved = np.array(places - places[0], np.float32)
    return Wreck(
        member=mesh.member, fractions=mesh.fractions, times=np.array(times), moved=moved, ground=motion.ground
    )


def _unlimited(capacities: Array) -> Array:
    """A member that lacks the constants for a capacity never yields."""
    return np.where(np.isnan(capacities), np.inf, capacities)
