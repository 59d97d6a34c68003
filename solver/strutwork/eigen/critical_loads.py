"""The critical load of every part of a structure, with its joints as stiff as they really are under load.

The loads grow together. Each part stops just short of the critical load that it has on its own, between
rigid holds. If the structure buckles sooner, the parts that drive that mode take its factor, and stop. The
others go on, so a lightly loaded member is not punished for its neighbour. A beam that lends the mode its
stiffness sideways and in twist, as one does under a loaded post, takes the factor for its moments too.

A *part* is a set of elements. Its loads are scaled apart for buckling in the plane of its web and out of it.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_matrix, diags

from strutwork.arrays import Array, Indices, Mask
from strutwork.eigen.field import ModeField
from strutwork.eigen.modes import Modes
from strutwork.eigen.prestress import Prestress
from strutwork.elements.thin_walled import GeometricParts
from strutwork.linalg.pencil import Pencil

IN_PLANE, OUT_OF_PLANE, BENDING = range(3)
"""A part's critical loads: of its axial force in the plane of its web and out of it, and of its moments."""

# The share of its own critical load at which a part stops.
_SHORT_OF = 0.95
# A mode counts in full up to this share of where its part would have stopped, and then ever less.
_IN_FULL = 0.85
# A part with this share of the greatest part in a mode takes the mode's factor, and a lesser one a higher.
_DRIVING = 0.25
# A part that has stopped keeps this share of its load, which leaves it some stiffness for its neighbours.
_EASED = 0.5
# Moments under this share of a lender's own critical ones have little to do with a mode, and take ever less.
_LENDING_MOMENT = 0.125
_STEP = 3.0
_MAX_STEPS = 5
_MAX_ROUNDS = 6
_MODES_AT_ONCE = 16


class SwayRelief(NamedTuple):
    """The geometric stiffness of sway that a frame analysis takes in: `weights` on the squares of `rows`.

    Each row goes with the loads of one `part`, in one `plane`: 0 for that of its web, 1 for out of it.
    """

    rows: csr_matrix
    weights: Array
    part: Indices
    plane: Indices


@dataclass(frozen=True)
class Parts:
    """The `owner` of each element, and the `line` of each part. A part may be `exempt` from buckling."""

    owner: Indices
    line: Indices
    exempt: Mask
    """Which of the three each part is exempt from: (parts, 3)."""
    turned: Mask
    """The elements of a plane model that lie on their sides, so that its plane is not that of their webs."""


class _Factors(NamedTuple):
    """Each part's factors, as the search lowers them."""

    by_plane: Array
    """The factors in the plane of the web and out of it: (parts, 2)."""
    growing: Mask
    bending: Array
    """The share of bending in the work that a part does on its mode out of plane."""
    of_lenders: Array
    """The factor on the moments of a part that lends a mode its stiffness."""


class CriticalLoads:
    """A structure under one load. `poll` is called now and then, and may raise to end the work."""

    def __init__(
        self, field: ModeField, prestress: Prestress, parts: Parts, poll: Callable[[], None]
    ) -> None:
        self._field, self._parts, self._poll = field, parts, poll
        self._shares = prestress.shares[field.structure.mesh.member]
        self._elastic = prestress.elastic_stiffness(field)
        geometric = prestress.geometric_parts(field)
        if parts.turned.any():
            geometric.out_of_plane[parts.turned] = geometric.in_plane[parts.turned]
            geometric.in_plane[parts.turned] = 0
        self.axial_forces = prestress.state.basic_forces[:, 0]
        kept = ~parts.exempt[parts.owner].T[..., None, None]
        self._geometric = GeometricParts(
            kept[IN_PLANE] * geometric.in_plane,
            kept[OUT_OF_PLANE] * geometric.out_of_plane,
            kept[BENDING] * geometric.bending,
            kept[IN_PLANE] * kept[OUT_OF_PLANE] * geometric.coupling,
        )
        self.modes: dict[tuple[int, int], Modes] = {}
        """By part and plane, the mode that has lowered its critical load."""

    def lowest(self, below: float) -> Modes | None:
        """The lowest mode of the whole structure, if its factor is `below` this."""
        pencil = self._pencil(self._elastic, self._field.assembled(self._geometric.total), below)
        if not pencil.count_below(1.0):
            return None
        values, vectors = pencil.above(_stable_shift(pencil, 0.5), 1)
        return self._modes(below * values, vectors) if len(values) else None

    def inverses(self, own: Array, allowed: Array, ceiling: float, relief: SwayRelief) -> Array:
        """One over each part's critical factors (parts, 3), from the same of each part on its `own`.

        A factor may pass its own by the ratio that is `allowed`. No mode is sought beyond the `ceiling`, and
        none that the `relief` takes away.
        """
        raised = own / allowed
        by_plane = np.column_stack([raised[:, IN_PLANE], raised[:, OUT_OF_PLANE] + raised[:, BENDING]])
        stops = np.minimum(ceiling, _SHORT_OF / np.maximum(by_plane, 1e-300))
        found = _Factors(stops.copy(), np.ones(stops.shape, bool), np.zeros(len(own)), stops[:, 1].copy())
        factors, growing = found.by_plane, found.growing
        bottom = 0.0
        for top in _steps(stops.min(), ceiling):
            for _ in range(_MAX_ROUNDS):
                growing &= factors > bottom
                low = np.where(growing, bottom, np.minimum(_EASED * factors, bottom))
                high = np.where(growing, np.minimum(factors, top), _EASED * factors)
                base = self._elastic + self._scaled(low, relief)
                pencil = self._pencil(base, self._scaled(high - low, relief))
                if not (unstable := pencil.count_below(1.0)) or (bottom and pencil.count_below(0.0)):
                    break
                shift = 0.0 if bottom else _stable_shift(pencil, 1 / _STEP**2)
                values, vectors = pencil.roughly_above(shift, min(unstable, _MODES_AT_ONCE))
                modes = self._modes(bottom + values[values < 1] * (top - bottom), vectors[values < 1])
                self._share_out(modes, relief, own, high * ~growing, found)
            bottom = top
        return _lowered(np.minimum(own, raised / _SHORT_OF), stops, found)

    def _share_out(
        self, modes: Modes, relief: SwayRelief, own: Array, stopped: Array, found: _Factors
    ) -> None:
        """Lower the factors of the parts that drive these modes, or that lend them their stiffness."""
        parts = self._parts
        factors, growing, bending, of_lenders = found
        ends = self._field.of_elements(modes.unknowns)
        works = np.stack(
            [self._by_part(-(ends * (each @ ends)).sum(axis=1)) for each in self._geometric[:3]], axis=-1
        )
        relieved = relief.weights[:, None] * (relief.rows @ modes.unknowns.T) ** 2
        np.subtract.at(works.swapaxes(1, 2), (relief.part, relief.plane), relieved)
        in_web_plane = np.arange(modes.energies.shape[2]) < 3
        strains = np.stack(
            [
                self._by_part(modes.energies[..., each].sum(axis=2).T)
                for each in (in_web_plane, ~in_web_plane)
            ],
            axis=-1,
        )
        lengths = self._by_part(self._field.structure.mesh.length[:, None]) + 1e-300
        elastic = (modes.unknowns.T * (self._elastic @ modes.unknowns.T)).sum(axis=0)

        was_growing = growing.copy()
        for mode, linear in enumerate(modes.values):
            work = np.column_stack([works[:, mode, IN_PLANE], works[:, mode, OUT_OF_PLANE:].sum(axis=1)])
            # Rayleigh's quotient, as if all that still grow had grown alike.
            drive, reserve = (work * was_growing).sum(), elastic[mode] - (work * stopped).sum()
            factor = min(reserve / drive, linear) if min(drive, reserve) > 0 else linear
            density = (strains[:, mode] + abs(work)) * was_growing / lengths
            driving = _by_line(parts.line, work * was_growing).clip(min=0)
            relevance = _relevance(parts.line, driving / max(driving.max(), 1e-300), density)
            lowered = factor < factors * relevance
            factors[lowered] = factor / relevance[lowered]
            growing &= relevance < 1

            of_lines = [
                np.bincount(parts.line, works[:, mode, each]).clip(min=0) for each in (OUT_OF_PLANE, BENDING)
            ]
            bending[lowered[:, 1]] = (of_lines[1] / (sum(of_lines) + 1e-300))[parts.line[lowered[:, 1]]]

            strain = _by_line(parts.line, strains[:, mode])
            of_moments = 1 - np.minimum(factor * of_lines[0] / (strain[:, OUT_OF_PLANE] + 1e-300), 1)
            lending = _relevance(parts.line, strain / elastic[mode], density)[:, OUT_OF_PLANE]
            lending *= np.minimum(factor * own[:, BENDING] / _LENDING_MOMENT, 1) ** 2
            lending *= _moment_share(of_moments)[parts.line] * ~parts.exempt[:, BENDING]
            lends = factor < of_lenders * lending
            of_lenders[lends] = factor / lending[lends]
            lowered[:, OUT_OF_PLANE] |= lends & (of_lenders < factors[:, OUT_OF_PLANE])

            single = Modes(modes.field, np.array([factor]), modes.unknowns[[mode]], modes.shares)
            for part, plane in np.argwhere(lowered).tolist():
                self.modes[part, plane] = single

    def _by_part(self, of_elements: Array) -> Array:
        sums = np.zeros((len(self._parts.line), of_elements.shape[1]))
        np.add.at(sums, self._parts.owner, of_elements)
        return sums

    def _scaled(self, levels: Array, relief: SwayRelief) -> csr_matrix:
        """The geometric stiffness with each part's loads at its factors (parts, 2)."""
        in_plane, out_of_plane = levels[self._parts.owner].T[..., None, None]
        geometric = self._geometric
        matrices = in_plane * geometric.in_plane + out_of_plane * (geometric.out_of_plane + geometric.bending)
        weights = relief.weights * levels[relief.part, relief.plane]
        return self._field.assembled(matrices) + relief.rows.T @ diags(weights) @ relief.rows

    def _pencil(self, stiffness: csr_matrix, geometric: csr_matrix, scale: float = 1.0) -> Pencil:
        basis = self._field.basis
        if basis is not None:
            stiffness, geometric = (basis.T @ each @ basis for each in (stiffness, geometric))
        return Pencil(stiffness, -scale * geometric, self._poll, self._field.order)

    def _modes(self, values: Array, vectors: Array) -> Modes:
        basis = self._field.basis
        return Modes(self._field, values, vectors if basis is None else (basis @ vectors.T).T, self._shares)


def _steps(first_stop: float, ceiling: float) -> Array:
    """The factors by which the loads grow.

    The first step ends where the first part stops, so up to there all forces keep their true proportions.
    Otherwise a tie that grew on would steady the struts beside it by more than it can.
    """
    ratio = max(_STEP, (ceiling / first_stop) ** (1 / (_MAX_STEPS - 1)) * (1 + 1e-9))
    return np.unique(np.minimum(first_stop * ratio ** np.arange(_MAX_STEPS), ceiling))


def _stable_shift(pencil: Pencil, first: float) -> float:
    """A factor under the lowest, from which tension that steadies a mechanism cannot swamp the search."""
    shifts = first / 4.0 ** (2 ** np.arange(6) - 1)
    return next((float(shift) for shift in shifts if not pencil.count_below(shift)), 0.0)


def _by_line(line: Indices, of_parts: Array) -> Array:
    sums = np.zeros((line.max() + 1, 2))
    np.add.at(sums, line, of_parts)
    return sums


def _relevance(line: Indices, shares: Array, density: Array) -> Array:
    """From 0 to 1: how much each part has to do with a mode, in each plane.

    That is its line's share in the mode, and the `density` of energy in the part beside the greatest along
    that line.
    """
    densest = np.zeros(shares.shape)
    np.maximum.at(densest, line, density)
    along_the_line = np.minimum(density / (_DRIVING * densest[line] + 1e-300), 1)
    return np.asarray(np.minimum(shares[line] / _DRIVING, 1) * along_the_line)


def _moment_share(bending: Array) -> Array:
    """λ/λ_M, where the moments do this share of the work on a mode out of plane.

    λ/λ_N + (λ/λ_M)² = 1 (Trahair 1993, 11.2), and the two terms do work in the ratio 1 : 2.
    """
    return np.sqrt(bending / (2 - bending))


def _lowered(own: Array, stops: Array, found: _Factors) -> Array:
    """The inverse factors (parts, 3). A part that has reached its stop keeps its `own`, with no jump."""

    def towards(own: Array, factors: Array, stops: Array, shares: Array | float = 1.0) -> Array:
        nearness = np.clip((factors / stops - _IN_FULL) / (1 - _IN_FULL), 0, 1)
        lowered = shares / factors - nearness * np.maximum(shares / stops - own, 0)
        return np.where(factors < stops, np.maximum(lowered, own), own)

    of_moments, plane = _moment_share(found.bending), [IN_PLANE, OUT_OF_PLANE, OUT_OF_PLANE]
    shares = np.column_stack([np.ones(len(own)), 1 - of_moments**2, of_moments])
    inverses = towards(own, found.by_plane[:, plane], stops[:, plane], shares)
    inverses[:, BENDING] = towards(inverses[:, BENDING], found.of_lenders, stops[:, OUT_OF_PLANE])
    return inverses
