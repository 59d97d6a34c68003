"""The buckling of one bay out of its plane, as a thin-walled beam: see `elements.thin_walled`.

A check asks this of hundreds of bays under dozens of loads. So the energy is summed over Gauss's points in
coordinates that make the elastic stiffness the identity, where each further diagram costs one small symmetric
eigenproblem; and equal bays share their answers to diagrams that are in proportion. All is in SI units.
"""

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np
from scipy.linalg import solve_triangular

from strutwork.arrays import Array, Indices
from strutwork.codes.sections import Steel
from strutwork.elements.thin_walled import POINTS, WEIGHTS, shape_functions

# Diagrams that agree to one part in so many of their peaks are one diagram. Loads times their heights
# are small beside the moments, and are told apart more finely.
_RESOLUTION, _LOAD_RESOLUTION = 500, 50_000
# As multiples of the bay's own stiffness: a firm hold, and the bed that keeps a loose bay solvable.
_FIRM, _LOOSE = 1e9, 1e-4
_MAX_REMEMBERED = 500


class Spring(NamedTuple):
    """A hold from `start` to `stop`, on the top (`side` 1), the shear centre (0) or the bottom (−1).

    Along a stretch, each stiffness is infinite or zero.
    """

    start: float
    stop: float
    sideways: float
    side: int
    twist: float
    clamped: bool = False

    @property
    def is_firm(self) -> bool:
        """Whether the shear centre cannot move sideways."""
        return math.isinf(self.sideways) and not self.side


class Placed(NamedTuple):
    """A section in a bay. `way_up` is 1, −1 upside down, or 0 where it lies on its side."""

    steel: Steel
    way_up: int


@dataclass(frozen=True)
class BayMesh:
    nodes: tuple[float, ...]
    owners: tuple[int, ...]
    """(elements,): which of the bay's sections each has."""
    hinges: tuple[int, ...]
    """The nodes that pass no sideways moment and no bimoment."""
    springs: tuple[Spring, ...]
    load_places: tuple[float, ...]
    """Where a force may act at a point."""

    @cached_property
    def points(self) -> Array:
        """Gauss's points, at which a diagram is given."""
        return (np.array(self.nodes)[:-1, None] + np.outer(np.diff(self.nodes), POINTS)).ravel()

    @cached_property
    def weights(self) -> Array:
        return np.outer(np.diff(self.nodes), WEIGHTS).ravel()

    @cached_property
    def fields(self) -> list[Array]:
        """`field` and its first two derivatives at the `points`."""
        return [self.field(self.points, derivative) for derivative in range(3)]

    @cached_property
    def at_loads(self) -> Array:
        return np.vstack([self.fields[0], self.field(np.array(self.load_places))])

    @cached_property
    def spring_rows(self) -> tuple[Array, Array, Indices]:
        """For each place that is held: its field, its slope and its spring."""
        spread = [
            (at, index)
            for index, spring in enumerate(self.springs)
            for at in (self.points if spring.stop > spring.start else [spring.start])
            if spring.start <= at <= spring.stop
        ]
        places, springs = np.reshape(spread, (-1, 2)).T
        return self.field(places), self.field(places, 1), springs.astype(int)

    def element_at(self, places: Array) -> Indices:
        return np.searchsorted(self.nodes[1:-1], places, "right")

    def field(self, places: Array, derivative: int = 0) -> Array:
        """(places, freedoms): the sideways displacement, or the twist, per unit of each of its freedoms."""
        nodes, element = np.array(self.nodes), self.element_at(places)
        length = np.diff(nodes)[element]
        values = shape_functions(length, ((places - nodes[element]) / length)[:, None], derivative)[:, 0]
        freedoms = 2 * element[:, None] + np.arange(4)
        for extra, hinge in enumerate(self.hinges):
            freedoms[element == hinge, 1] = 2 * len(nodes) + extra
        matrix = np.zeros((len(places), 2 * len(nodes) + len(self.hinges)))
        np.put_along_axis(matrix, freedoms, values, axis=1)
        return matrix


class BayProblem:
    """A diagram is a row of N (tension positive) or of M at the mesh's points.

    A moment's row goes on with each load times its height: at the points, then at the `load_places`. It
    ends with the sideways stiffness, at those places, of the braces that push on the bay.
    """

    def __init__(self, mesh: BayMesh, sections: tuple[Placed, ...]) -> None:
        self.mesh = mesh
        self._constants = np.array([_constants(each) for each in sections])[list(mesh.owners)]
        EI, GJ, EIw, self._polar, self._y0, self._beta, *_ = np.repeat(self._constants, len(POINTS), axis=0).T
        stiffness = self._stiffness(EI, GJ, EIw)
        basis = solve_triangular(np.linalg.cholesky(stiffness), np.eye(len(stiffness)), lower=True).T
        self._w, self._twist = np.split(basis, 2)
        self._known: dict[bytes, float] = {}

    def factors(self, diagrams: Array, axial: bool) -> Array:
        """The factor on each diagram at which the bay buckles; infinite where it never does."""
        count = len(self.mesh.points)
        peaks = abs(diagrams[:, :count]).max(axis=1)
        resolution = np.where(np.arange(diagrams.shape[1]) < count, _RESOLUTION, _LOAD_RESOLUTION)
        # Adding zero turns −0 into 0, which has other bytes.
        shapes = np.rint(diagrams * resolution / np.where(peaks > 0, peaks, np.inf)[:, None]) + 0.0
        keys = [shape.tobytes() for shape in shapes]
        if len(self._known) > _MAX_REMEMBERED:
            self._known = {}
        known = self._known
        if new := {key: row for row, key in enumerate(keys) if key not in known}:
            softening = self._softening(shapes[list(new.values())] / resolution, axial)
            known.update(zip(new, np.linalg.eigvalsh(softening)[:, -1].tolist(), strict=True))
        inverse = peaks * [known[key] for key in keys]
        return np.divide(1, inverse, out=np.full(len(keys), np.inf), where=inverse > 0)

    def mode(self, diagram: Array, axial: bool, places: Array) -> tuple[Array, Array]:
        """The sideways displacement of the centroid, and the twist, at `places`."""
        vector = np.linalg.eigh(self._softening(diagram[None], axial)[0])[1][:, -1]
        field = self.mesh.field(places)
        twist, y0 = field @ self._twist @ vector, self._y0[len(POINTS) * self.mesh.element_at(places)]
        return field @ self._w @ vector - y0 * twist, twist

    def _stiffness(self, EI: Array, GJ: Array, EIw: Array) -> Array:
        mesh, span = self.mesh, self.mesh.nodes[-1]
        value, slope, curvature = mesh.fields
        own_sideways, own_twist = EI.max() / span**3, GJ.max() / span + EIw.max() / span**3
        bed = _integral(value, mesh.weights * _LOOSE / span, value)

        held, held_slope, index = mesh.spring_rows
        start, stop, sideways, side, twist, clamped = np.reshape(mesh.springs, (-1, 6))[index].T
        sideways, twist = np.minimum(sideways, _FIRM * own_sideways), np.minimum(twist, _FIRM * own_twist)
        *_, top, bottom = self._constants[mesh.element_at((start + stop) / 2)].T
        height = np.select([side > 0, side < 0], [top, bottom])

        lateral = _integral(curvature, mesh.weights * EI, curvature) + own_sideways * bed
        lateral += _integral(held, sideways, held)
        lateral += _integral(held_slope, clamped * _FIRM * own_sideways * span**2, held_slope)
        torsional = _integral(slope, mesh.weights * GJ, slope) + _integral(
            curvature, mesh.weights * EIw, curvature
        )
        torsional += own_twist * bed + _integral(held, twist + sideways * height**2, held)
        coupling = _integral(held, sideways * height, held)
        return np.block([[lateral, coupling], [coupling, torsional]])

    def _softening(self, diagrams: Array, axial: bool) -> Array:
        """(diagrams, freedoms, freedoms): minus the geometric stiffness."""
        value, slope, curvature = self.mesh.fields
        count = len(self.mesh.points)
        force, twisting = diagrams[:, :count] * self.mesh.weights, slope @ self._twist
        if axial:
            leaning = slope @ self._w - self._y0[:, None] * twisting
            return -_integral(leaning, force, leaning) - _integral(twisting, force * self._polar, twisting)
        coupling = _integral(curvature @ self._w, force, value @ self._twist)
        turned = self.mesh.at_loads @ self._twist
        raised, pushing = np.split(diagrams[:, count:], [len(turned)], axis=1)
        heights = raised * np.append(self.mesh.weights, np.ones(len(turned) - count))
        softening = -coupling - coupling.swapaxes(1, 2) - _integral(turned, heights, turned)
        if self._beta.any():
            softening += _integral(twisting, force * self._beta, twisting)
        if pushing.any():
            moved = self.mesh.at_loads[count:] @ self._w
            softening -= _integral(moved, pushing, moved)
        return softening


@lru_cache(maxsize=1024)
def bay_problem(mesh: BayMesh, sections: tuple[Placed, ...]) -> BayProblem:
    return BayProblem(mesh, sections)


def _integral(left: Array, weights: Array, right: Array) -> Array:
    """Σ weight · left · right over the points, for one row of weights or several."""
    return (left.T * weights[..., None, :]) @ right


@lru_cache(maxsize=4096)
def _constants(section: Placed) -> tuple[float, ...]:
    """EI sideways, GJ, EIw, (I_y + I_z)/A, y0, β_y, and the heights of the upper and the lower face."""
    steel, way_up = section
    offsets, E = steel.offsets, steel.E.value
    faces = (offsets.top, offsets.bottom) if way_up >= 0 else (-offsets.bottom, -offsets.top)
    return (
        E * (steel.I_z if way_up else steel.I_y).value,
        steel.G.value * steel.I_t.value,
        E * steel.I_w.value,
        (steel.I_y.value + steel.I_z.value) / steel.A.value + offsets.z0**2,
        way_up * offsets.y0,
        way_up * offsets.beta_y,
        *(face * abs(way_up) for face in faces),
    )
