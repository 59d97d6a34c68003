"""The critical load of every part of a structure, with its joints as stiff as they really are under load.

The loads grow together. Each part stops just short of the critical load that it has on its own, between rigid
holds. If the structure buckles sooner, the parts that drive that mode take its factor, and stop. The others go
on, so a lightly loaded member is not punished for its neighbour.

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
    """The `owner` of each element, and the `line` of each part. A part may be `exempt` from a critical load."""

    owner: Indices
    line: Indices
    exempt: Mask
    """Which of the three each part is exempt from: (parts, 3)."""
    turned: Mask
    """The elements of a plane model that lie on their sides, so that its plane is not that of their webs."""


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
            *(kept * geometric[:3]), kept[IN_PLANE] * kept[OUT_OF_PLANE] * geometric.coupling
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

    def inverses(self, own: Array, ceiling: float, relief: SwayRelief) -> Array:
        """One over each part's critical factors (parts, 3), from the same of the first parts on their `own`.

        No mode is sought beyond the `ceiling`, and none that the `relief` takes away.
        """
        own = np.vstack([own, np.zeros((len(self._parts.line) - len(own), 3))])
        by_plane = np.column_stack([own[:, IN_PLANE], own[:, OUT_OF_PLANE] + own[:, BENDING]])
        stops = np.minimum(ceiling, _SHORT_OF / np.maximum(by_plane, 1e-300))
        factors, bending = stops.copy(), np.zeros(len(own))
        growing = np.ones(stops.shape, bool)
        steps = min(int(np.log(ceiling / stops.min()) / np.log(_STEP)) + 1, _MAX_STEPS)
        bottom = 0.0
        for top in ceiling / _STEP ** np.arange(steps)[::-1]:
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
                self._share_out(modes, relief, high * ~growing, growing, factors, bending)
            bottom = top
        return _lowered(own, stops, factors, bending)

    def _share_out(
        self, modes: Modes, relief: SwayRelief, stopped: Array, growing: Mask, factors: Array, bending: Array
    ) -> None:
        """Lower the `factors` of the parts that drive these modes, and note their `bending`'s share in that."""
        parts = self._parts
        ends = self._field.of_elements(modes.unknowns)
        works = np.stack(
            [self._by_part(-(ends * (each @ ends)).sum(axis=1)) for each in self._geometric[:3]], axis=-1
        )
        relieved = relief.weights[:, None] * (relief.rows @ modes.unknowns.T) ** 2
        np.subtract.at(works, (relief.part, slice(None), relief.plane), relieved)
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
            relevance = _relevance(
                parts.line, work * was_growing, (strains[:, mode] + abs(work)) * was_growing / lengths
            )
            lowered = factor < factors * relevance
            factors[lowered] = factor / relevance[lowered]
            growing &= relevance < 1

            of_lines = [
                np.bincount(parts.line, works[:, mode, each]).clip(min=0) for each in (OUT_OF_PLANE, BENDING)
            ]
            bending[lowered[:, 1]] = (of_lines[1] / (sum(of_lines) + 1e-300))[parts.line[lowered[:, 1]]]
            own = Modes(modes.field, np.array([factor]), modes.unknowns[[mode]], modes.shares)
            self.modes |= dict.fromkeys(map(tuple, np.argwhere(lowered).tolist()), own)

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
        if basis is None:
            return Pencil(stiffness, -scale * geometric, self._poll)
        return Pencil(basis.T @ stiffness @ basis, -scale * (basis.T @ geometric @ basis), self._poll)

    def _modes(self, values: Array, vectors: Array) -> Modes:
        basis = self._field.basis
        return Modes(self._field, values, vectors if basis is None else (basis @ vectors.T).T, self._shares)


def _stable_shift(pencil: Pencil, first: float) -> float:
    """A factor under the lowest, from which tension that steadies a mechanism cannot swamp the search."""
    shifts = first / 4.0 ** (2 ** np.arange(6) - 1)
    return next((float(shift) for shift in shifts if not pencil.count_below(shift)), 0.0)


def _relevance(line: Indices, work: Array, density: Array) -> Array:
    """From 0 to 1: how much each part has to do with a mode, in each plane.

    That is its line's share of the `work` that drives it, and the `density` of energy in the part beside the
    greatest along that line.
    """
    of_lines, densest = np.zeros((2, line.max() + 1, 2))
    np.add.at(of_lines, line, work)
    np.maximum.at(densest, line, density)
    shares = of_lines.clip(min=0) / max(of_lines.max(), 1e-300)
    return np.minimum(shares[line] / _DRIVING, 1) * np.minimum(
        density / (_DRIVING * densest[line] + 1e-300), 1
    )


def _lowered(own: Array, stops: Array, factors: Array, bending: Array) -> Array:
    """The inverse factors, where those of the two planes are `factors`.

    Out of plane, λ/λ_N + (λ/λ_M)² = 1 (Trahair 1993, 11.2), and the two terms do work in the ratio 1 : 2.
    """
    shares = np.column_stack(
        [np.ones(len(own)), 2 * (1 - bending) / (2 - bending), np.sqrt(bending / (2 - bending))]
    )
    plane = [0, 1, 1]
    weights = np.clip((1 - factors / stops) / (1 - _IN_FULL), 0, 1)[:, plane]
    return np.asarray(own + weights * np.maximum(shares / factors[:, plane] - own, 0))
