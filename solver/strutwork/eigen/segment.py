"""The buckling of one unbraced segment out of its plane, as a thin-walled beam: see `elements.thin_walled`.

A check asks this of hundreds of segments under dozens of loads. So the energy is summed over Gauss points in
coordinates that make the elastic stiffness the identity, where each further diagram costs one small symmetric
eigenproblem; and equal segments share their answers to diagrams that are in proportion. All is in SI units.
"""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from scipy.linalg import block_diag, solve_triangular

from strutwork.arrays import Array
from strutwork.codes.sections import Steel
from strutwork.eigen.segment_mesh import SegmentMesh
from strutwork.elements import thin_walled
from strutwork.elements.thin_walled import BeamShapes, TwistConstants, integral
from strutwork.model.members import SIDES

# Diagrams that agree to one part in so many of their peaks are one diagram. Loads times their heights
# are small beside the moments, and are told apart more finely.
_RESOLUTION = 500
_LOAD_RESOLUTION = 50_000
# As multiples of the segment's own stiffness: a firm hold, and the bed that keeps a loose segment solvable.
_FIRM = 1e9
_LOOSE = 1e-4
_MAX_REMEMBERED = 500
# The size of the arrays for one batch of diagrams. A long rafter under every load would fill the memory.
_NUMBERS_AT_ONCE = 200_000


class Placed(NamedTuple):
    """A section in a segment. `way_up` is 1, −1 upside down, or 0 where it lies on its side."""

    steel: Steel
    way_up: int
    flare: float = 0.0
    """In a taper, h′/h along the segment: see `thin_walled.flange_curvature`."""

    @property
    def faces(self) -> tuple[float, float]:
        """The heights above the shear centre of the faces that are now on top and underneath."""
        top, bottom = self.steel.offsets[-2:]
        return (top, bottom) if self.way_up >= 0 else (-bottom, -top)


class _Constants(NamedTuple):
    """What buckling sideways needs of a placed section. `top` and `bottom` are its faces' heights."""

    EI: float
    GJ: float
    EIw: float
    polar: float
    y0: float
    beta_y: float
    top: float
    bottom: float
    flare: float


class SegmentProblem:
    """A diagram is a row of N (tension positive) or of M at the mesh's points.

    A moment's row goes on with each load times its height: at the points, and then at the `load_places`.
    """

    def __init__(self, mesh: SegmentMesh, sections: tuple[Placed, ...]) -> None:
        self.mesh = mesh
        self._of_sections = np.array([_constants(each) for each in sections])
        EI, GJ, EIw, polar, y0, beta_y, _, _, flare = self._of_sections[mesh.section_at(mesh.points)].T
        self._section = TwistConstants(polar, y0, 0 * y0, beta_y, 0 * y0)

        root = np.linalg.cholesky(self._stiffness(EI, GJ, EIw, flare))
        self._w, self._twist = np.split(solve_triangular(root, np.eye(len(root)), lower=True).T, 2)
        value, slope, curvature = mesh.fields
        self._shapes = BeamShapes.sideways(
            slope @ self._w, curvature @ self._w, value @ self._twist, slope @ self._twist
        )
        self._known: dict[bytes, float] = {}

    def factors(self, diagrams: Array, axial: bool) -> Array:
        """The factor on each diagram at which the segment buckles; infinite where it never does."""
        count = len(self.mesh.points)
        peaks = abs(diagrams[:, :count]).max(axis=1)
        resolution = np.where(np.arange(diagrams.shape[1]) < count, _RESOLUTION, _LOAD_RESOLUTION)
        # Adding zero turns −0 into 0, which has other bytes.
        shapes = np.rint(diagrams * resolution / np.where(peaks > 0, peaks, np.inf)[:, None]) + 0.0
        keys = [shape.tobytes() for shape in shapes]
        if len(self._known) > _MAX_REMEMBERED:
            self._known = {}
        known = self._known
        new = list({key: row for row, key in enumerate(keys) if key not in known}.values())
        at_once = max(_NUMBERS_AT_ONCE // (count * self._w.shape[1]), 1)
        for rows in (new[start : start + at_once] for start in range(0, len(new), at_once)):
            greatest = np.linalg.eigvalsh(self._softening(shapes[rows] / resolution, axial))[:, -1]
            known.update(zip((keys[row] for row in rows), greatest.tolist(), strict=True))
        inverse = peaks * [known[key] for key in keys]
        return np.divide(1, inverse, out=np.full(len(keys), np.inf), where=inverse > 0)

    def mode(self, diagram: Array, axial: bool, places: Array) -> tuple[Array, Array]:
        """The sideways displacement of the centroid, and the twist, at `places`."""
        vector = np.linalg.eigh(self._softening(diagram[None], axial)[0])[1][:, -1]
        field = self.mesh.field(places)
        twist, y0 = (
            field @ self._twist @ vector,
            _Constants(*self._of_sections[self.mesh.section_at(places)].T).y0,
        )
        return field @ self._w @ vector - y0 * twist, twist

    def _stiffness(self, EI: Array, GJ: Array, EIw: Array, flare: Array) -> Array:
        """The elastic stiffness over the freedoms of w, and then those of φ."""
        mesh, span = self.mesh, self.mesh.nodes[-1]
        value, slope, curvature = mesh.fields
        own_sideways, own_twist = EI.max() / span**3, GJ.max() / span + EIw.max() / span**3
        bed = integral(value, mesh.weights * _LOOSE / span, value)
        lateral = integral(curvature, mesh.weights * EI, curvature) + own_sideways * bed
        of_flanges = thin_walled.flange_curvature(slope, curvature, flare)
        torsional = (
            thin_walled.twisting_stiffness(slope, of_flanges, mesh.weights * GJ, mesh.weights * EIw)
            + own_twist * bed
        )

        kinks, springs = np.reshape(mesh.kinks, (-1, 2)).T
        at_kinks = mesh.field(kinks)
        torsional += integral(at_kinks, springs * np.interp(kinks, mesh.points, EI), at_kinks)

        places, holds = mesh.held_places
        held, at_root = mesh.field(places), span * mesh.field(mesh.root, 1)
        faces = _Constants(*self._of_sections[mesh.section_at(places)].T)
        side = np.array([SIDES[each.flange] for each in holds])
        fibres = np.hstack([held, np.select([side > 0, side < 0], [faces.top, faces.bottom])[:, None] * held])
        lateral += _FIRM * own_sideways * at_root.T @ at_root
        torsional += _FIRM * own_twist * (EIw.max() > 0) * at_root.T @ at_root
        torsional += integral(
            held, np.array([_FIRM * own_twist * bool(each.k_twist) for each in holds]), held
        )
        sideways = np.array([_FIRM * own_sideways * bool(each.k_lateral) for each in holds])
        return block_diag(lateral, torsional) + integral(fibres, sideways, fibres)

    def _softening(self, diagrams: Array, axial: bool) -> Array:
        """Minus the geometric stiffness of each diagram: (diagrams, freedoms, freedoms)."""
        count = len(self.mesh.points)
        force = diagrams[:, :count] * self.mesh.weights
        if axial:
            return -thin_walled.axial_out_of_plane(self._shapes, force, self._section)
        raised = diagrams[:, count:] * np.append(self.mesh.weights, np.ones(len(self.mesh.load_places)))
        of_heights = thin_walled.raised_loads(self.mesh.at_loads @ self._twist, raised)
        return -thin_walled.major_bending(self._shapes, force, self._section) - of_heights


@lru_cache(maxsize=1024)
def segment_problem(mesh: SegmentMesh, sections: tuple[Placed, ...]) -> SegmentProblem:
    return SegmentProblem(mesh, sections)


@lru_cache(maxsize=4096)
def _constants(section: Placed) -> _Constants:
    steel, way_up, flare = section
    offsets, E = steel.offsets, steel.E.value
    top, bottom = section.faces
    return _Constants(
        EI=E * (steel.I_z if way_up else steel.I_y).value,
        GJ=steel.G.value * steel.I_t.value,
        EIw=E * steel.I_w.value,
        polar=(steel.I_y.value + steel.I_z.value) / steel.A.value + offsets.y0**2 + offsets.z0**2,
        y0=way_up * offsets.y0,
        beta_y=way_up * offsets.beta_y,
        top=top * abs(way_up),
        bottom=bottom * abs(way_up),
        flare=flare,
    )
