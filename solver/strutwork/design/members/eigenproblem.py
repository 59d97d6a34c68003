"""The buckling of one bay out of its plane, as a thin-walled beam: see `elements.thin_walled`.

A check asks this of hundreds of bays under dozens of loads. So the energy is summed over Gauss's points in
coordinates that make the elastic stiffness the identity, where each further diagram costs one small symmetric
eigenproblem; and equal bays share their answers to diagrams that are in proportion. All is in SI units.
"""

from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from scipy.linalg import solve_triangular

from strutwork.arrays import Array
from strutwork.codes.sections import Steel
from strutwork.design.members.bay_mesh import BayMesh
from strutwork.elements.thin_walled import POINTS

# Diagrams that agree to one part in so many of their peaks are one diagram. Loads times their heights
# are small beside the moments, and are told apart more finely.
_RESOLUTION, _LOAD_RESOLUTION = 500, 50_000
# As multiples of the bay's own stiffness: a firm hold, and the bed that keeps a loose bay solvable.
_FIRM, _LOOSE = 1e9, 1e-4
_MAX_REMEMBERED = 500


class Placed(NamedTuple):
    """A section in a bay. `way_up` is 1, −1 upside down, or 0 where it lies on its side."""

    steel: Steel
    way_up: int


class BayProblem:
    """A diagram is a row of N (tension positive) or of M at the mesh's points.

    A moment's row goes on with each load times its height: at the points, then at the `load_places`. It
    ends with the sideways stiffness, at those places, of the braces that push on the bay. A force's row ends
    with the stiffness in slope, there, of the posts that run on from the bay.
    """

    def __init__(self, mesh: BayMesh, sections: tuple[Placed, ...]) -> None:
        self.mesh = mesh
        self._constants = np.array([_constants(each) for each in sections])[list(mesh.owners)]
        EI, GJ, EIw, self._polar, self._y0, self._beta, *_ = np.repeat(self._constants, len(POINTS), axis=0).T
        stiffness = self._stiffness(EI, GJ, EIw)
        joined = mesh.round_kinks
        basis = solve_triangular(np.linalg.cholesky(joined.T @ stiffness @ joined), joined.T, lower=True).T
        self._w, self._twist = np.split(basis, 2)
        self._known: dict[bytes, float] = {}
        # Holds of one flange round a kink would stop its twist, but only if they were stiffer than a roof.
        doubtful = mesh.kinks and any(each.side for each in mesh.springs)
        self._straight = bay_problem(replace(mesh, kinks=()), sections) if doubtful else None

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
        factors = np.divide(1, inverse, out=np.full(len(keys), np.inf), where=inverse > 0)
        return np.minimum(factors, self._straight.factors(diagrams, axial)) if self._straight else factors

    def mode(self, diagram: Array, axial: bool, places: Array) -> tuple[Array, Array]:
        """The sideways displacement of the centroid, and the twist, at `places`."""
        if self._straight and self._straight.factors(diagram[None], axial) == self.factors(
            diagram[None], axial
        ):
            return self._straight.mode(diagram, axial, places)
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
            softening = -_integral(leaning, force, leaning) - _integral(
                twisting, force * self._polar, twisting
            )
            if diagrams[:, count:].any():
                slopes = self.mesh.field(np.array(self.mesh.load_places), 1) @ self._w
                softening -= _integral(slopes, diagrams[:, count:], slopes)
            return softening
        coupling = _integral(curvature @ self._w, force, value @ self._twist)
        if self.mesh.kinks:
            # The ends of ∫M·φ·w″ that would cancel in a straight line: −½·M·(φ·w′ before − φ·w′ after).
            at_kinks, fields, slopes = self.mesh.at_kinks
            moments = diagrams[:, :count] @ at_kinks.T
            for sign, field, slope in zip((-0.5, 0.5), fields, slopes, strict=True):
                coupling += _integral(slope @ self._w, sign * moments, field @ self._twist)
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
