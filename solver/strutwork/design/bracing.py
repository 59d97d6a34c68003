"""Bracing forces: what crooked members push into all that holds them, and on down to the supports.

EN 1993-1-1, 5.3.2(5) and 5.3.3; AISC 360, appendix 6. A member's own crookedness is in its buckling curve,
so these forces go to the rest of the structure alone.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, pairwise
from typing import NamedTuple

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.codes.elastic import euler_load
from strutwork.elements.properties import Properties
from strutwork.results import StepResult
from strutwork.structure import Structure
from strutwork.structure.braced import BracedStiffness
from strutwork.structure.constants import on_their_sides
from strutwork.structure.framing import Line
from strutwork.structure.framing.angles import UPRIGHT
from strutwork.structure.restraints.measured import Restraints

# The slope on either side of a kink, which gives its hold 1 % of the force; and a bow over its span.
_SLOPE = 1 / 200
_BOW = 1 / 500
# What a stated restraint takes: at a point, of the compression and of M/h; all along, of both.
_OF_A_STRUT = 0.01
_OF_A_FLANGE = 0.02
_ALL_ALONG = 0.02
# Holds that give way more than this are too soft, which the member's critical load tells.
_MOST_GROWTH = 4.0
# Shares of a push, and of a push times a member's length, that are not worth a check.
_SLIGHT_FORCE = 0.02
_SLIGHT_MOMENT = 0.002
_FAR_STRONGER = 2.0
_LINES_AT_ONCE = 48


class BracingForces(NamedTuple):
    """Sizes that may act in either sense: (members, basic) and (nodes, freedoms)."""

    basic: Array
    reactions: Array

    def added_to(self, structure: Structure, basic_forces: Array) -> Array:
        """Each force moved away from zero. One that they could turn into compression is taken as that."""
        total = basic_forces + np.where(basic_forces < 0, -self.basic, self.basic)
        axial = basic_forces[:, 0]
        pushed = (axial < self.basic[:, 0]) & (structure.members.only <= 0)
        total[pushed, 0] = (np.minimum(axial, 0) - self.basic[:, 0])[pushed]
        return total


class Responses:
    """What small loads of either sense do to a structure. Of two crossed rods, one takes it all."""

    def __init__(self, structure: Structure) -> None:
        self._structure = structure
        self._stiffness = BracedStiffness(structure)

    def to(self, loads: Array) -> tuple[Array, Array]:
        """The basic forces (n, members, basic) under `loads` (n, nodes, freedoms), and their work (n,)."""
        structure = self._structure
        if not structure.freedoms.size:
            return np.zeros((len(loads), len(structure.mesh.ends), loads.shape[2])), np.zeros(len(loads))
        forces = structure.freedoms.to_nodal.T @ loads.reshape(len(loads), -1).T
        unknowns = self._stiffness.factor.solve(forces)
        deformations = (structure.compatibility_matrix @ unknowns).reshape(-1, loads.shape[2], len(loads))
        basic_forces = (self._stiffness.basic @ deformations).transpose(2, 0, 1)
        return basic_forces, (forces * unknowns).sum(axis=0)

    def sizes(self, basic_forces: Array) -> Array:
        return np.abs(basic_forces) * np.where(self._structure.members.only, 2.0, 1.0)[:, None]


@dataclass(frozen=True)
class _HeldLine:
    """A line with a hold along one `axis` at each of some `stations`, and the compression between them."""

    line: Line
    axis: int
    stations: Indices
    compression: Array
    """The force that pushes each gap sideways under each load: (loads, gaps)."""

    @property
    def gaps(self) -> Array:
        return np.diff(self.line.distances[self.stations])

    @property
    def directions(self) -> Array:
        return self.line.station_axes[self.stations, self.axis]

    @property
    def zigzag(self) -> Array:
        return _SLOPE * (-1.0) ** np.arange(len(self.gaps))

    @property
    def bow(self) -> Array:
        """The slope of each gap on a parabola."""
        middles = (np.cumsum(self.gaps) - self.gaps / 2) / self.gaps.sum()
        return 4 * _BOW * (1 - 2 * middles)

    def push(self, loads: Array, forces: Array, slopes: Array) -> float:
        """Add what the gaps' `forces` exert at these slopes to `loads`. Returns Σ N·l·slope²."""
        dimension = 2 if loads.shape[1] == 3 else 3
        pushes = -np.diff(forces * slopes, prepend=0, append=0)
        nodes = np.array(self.line.nodes)[self.stations]
        np.add.at(loads[:, :dimension], nodes, pushes[:, None] * self.directions[:, :dimension])
        return float(forces @ (self.gaps * slopes**2))


class Bracing:
    """The bracing forces of the structure of `restraints`, from its first-order `forces` by their loads.

    One member at a time is kinked at its holds, or all that span bow the same way: the worse counts.
    """

    def __init__(self, restraints: Restraints, forces: Mapping[str, StepResult]) -> None:
        self._restraints = restraints
        self._structure = restraints.structure
        self._forces = forces
        self.responses = Responses(restraints.structure)

    def under(self, load: str) -> BracingForces | None:
        """None where no member is held between its ends by another."""
        if not self._held_lines:
            return None
        index = list(self._forces).index(load)
        return BracingForces(self._sizes.basic[index], self._sizes.reactions[index])

    def force_on_restraint(self, index: int, is_all_along: bool = False) -> float:
        """What a physical member's restraint that is not in the model must take; per length, if all along."""
        piece = self._restraints.framing.pieces[index]
        strut, flange = (each[:, list(piece.members)] for each in self._compression)
        if is_all_along:
            return float(_ALL_ALONG * (strut + flange).max() / piece.length)
        return float((_OF_A_STRUT * strut + _OF_A_FLANGE * flange).max())

    @cached_property
    def _compression(self) -> tuple[Array, Array]:
        """The compression of each member, and M/h of one that can tip over: (loads, members) each."""
        structure = self._structure
        sections = structure.members
        places = np.vander(np.linspace(0, 1, 5), 4, increasing=True).T
        forces = np.array([each.anew().force_polynomials[:, :3:2] @ places for each in self._forces.values()])
        first = structure.pieces.first[:-1]
        strut = np.maximum.reduceat(-forces[:, :, 0].min(axis=2), first, axis=1).clip(min=0)
        moment = np.maximum.reduceat(abs(forces[:, :, 1]).max(axis=2), first, axis=1)
        depth = sections.top - sections.bottom
        # The torsion constant of a closed section is of the order of its second moments.
        tips = (depth > 0) & (sections.I_minor < sections.I) & (sections.I_minor > 2 * sections.J)
        tips &= ~on_their_sides(structure.model)
        return strut * (sections.only <= 0), np.divide(moment, depth, out=0 * moment, where=tips)

    @cached_property
    def _held_lines(self) -> list[_HeldLine]:
        framing = self._restraints.framing
        return [
            held
            for index, line in enumerate(framing.lines)
            if len(line.joints) > 2
            for axis in self._restraints.probes[index]
            if (held := self._held_line(index, axis)) and held.compression.any()
        ]

    def _held_line(self, index: int, axis: int) -> _HeldLine | None:
        line = self._restraints.framing.lines[index]
        holds = [each for each in self._restraints.holds[index] if each.across(axis)]
        joints = [each for each in holds if each.source != "stated"]
        is_decked = any(each.stop > each.start for each in holds) and not self._is_upright(line)
        if is_decked or all(each.across(axis) <= np.finfo(float).tiny for each in joints[1:-1]):
            return None
        stations = np.searchsorted(line.distances, [each.start for each in joints])
        strut, flange = (each[:, list(line.members)] for each in self._compression)
        # What it could carry without its weakest hold needs no holding, but half of its force always does.
        strut = np.maximum(strut - self._unbraced_strength(line, axis, stations), strut / 2)
        pushing = strut + flange * ((axis == 2) != line.crosswise)
        gaps = [pushing[:, first:last].max(axis=1) for first, last in pairwise(stations)]
        return _HeldLine(line, axis, stations, np.column_stack(gaps))

    def _unbraced_strength(self, line: Line, axis: int, stations: Indices) -> float:
        """Rankine's load of a line between the nearest holds that are far stronger than its weakest one."""
        strengths = np.array([self._strength_of_hold(line, station, axis) for station in stations[1:-1]])
        weakest = int(strengths.argmin())
        firm = np.flatnonzero([True, *(strengths > _FAR_STRONGER * strengths[weakest]), True])
        after = np.searchsorted(firm, weakest + 1)
        first, last = stations[firm[after - 1 : after + 1]]
        of = self._structure.members.take(np.array(line.members[first:last]))
        in_depth = ((axis == 1) != line.crosswise[first:last]) | (self._structure.dimension == 2)
        length = line.distances[last] - line.distances[first]
        return float((_rankine_load(of, np.where(in_depth, of.I, of.I_minor), length) * ~of.bar).min())

    def _strength_of_hold(self, line: Line, station: int, axis: int) -> float:
        """Roughly what the members that meet a line could take along one of its axes, as struts."""
        framing = self._restraints.framing
        if framing.connectivity.supported[line.nodes[station]]:
            return np.inf
        others = framing.others(line, station)
        cosines = abs(framing.connectivity.along[others] @ line.station_axes[station, axis])
        return float(self._strut_strengths[others] @ cosines)

    @cached_property
    def _strut_strengths(self) -> Array:
        of = self._structure.members
        return _rankine_load(of, np.fmin(of.I, of.I_minor), self._structure.mesh.length)

    def _is_upright(self, line: Line) -> bool:
        return bool(self._restraints.framing.connectivity.rise[line.members[0]] >= UPRIGHT)

    @cached_property
    def _sizes(self) -> BracingForces:
        """Under every load: the arrays have one more axis in front."""
        structure = self._structure
        shape = len(self._forces), len(structure.mesh.ends), structure.nodal_shape[1]
        basic = np.zeros(shape)
        reactions = np.zeros((len(self._forces), *structure.nodal_shape))
        for factors, found in chain(self._bows(), self._kinks()):
            loaded = np.flatnonzero(found.basic.any(axis=(0, 2)))
            forces = found.basic[:, loaded]
            for load, own in enumerate(factors):
                basic[load, loaded] = np.maximum(
                    basic[load, loaded], (own[:, None, None] * forces).max(axis=0)
                )
                reactions[load, self._supported] = np.maximum(
                    reactions[load, self._supported], (own[:, None, None] * found.reactions).max(axis=0)
                )
        return BracingForces(basic, reactions)

    def _kinks(self) -> Iterator[tuple[Array, BracingForces]]:
        """Batches of lines in zigzags under their greatest forces, after the factors (loads, lines)."""
        for start in range(0, len(self._held_lines), _LINES_AT_ONCE):
            batch = self._held_lines[start : start + _LINES_AT_ONCE]
            kinked, leaning = np.zeros((2, len(batch), *self._structure.nodal_shape))
            energies = np.zeros(len(batch))
            shares = np.zeros((len(self._forces), len(batch)))
            for index, held in enumerate(batch):
                greatest = held.compression.max(axis=0)
                energies[index] = held.push(kinked[index], greatest, held.zigzag)
                shares[:, index] = (held.compression / np.maximum(greatest, 1e-6 * greatest.max())).max(1)
                if self._is_upright(held.line):
                    held.push(leaning[index], greatest, abs(held.zigzag))
            found, work = self._under(kinked)
            # The frame's sway imperfection has given as much as the same column would if it leaned.
            for sizes, known in zip(found, self._under(leaning)[0], strict=True):
                np.maximum(sizes - known, 0, out=sizes)
            for sizes, held in zip(found.basic, batch, strict=True):
                sizes[list(held.line.members)] = 0
            yield shares * _growth(shares * work / energies), found

    def _bows(self) -> Iterator[tuple[Array, BracingForces]]:
        """As `_kinks`, with all the lines that span bowed along one level axis, under each load in turn."""
        structure = self._structure
        spanning = [each for each in self._held_lines if not self._is_upright(each.line)]
        for axis in range(structure.dimension - 1):
            bowed = [each for each in spanning if abs(each.directions.mean(axis=0)).argmax() == axis]
            if not bowed:
                continue
            loads = np.zeros((len(self._forces), *structure.nodal_shape))
            energies = np.full(len(loads), np.finfo(float).tiny)
            for held in bowed:
                slopes = held.bow * np.sign(held.directions.mean(axis=0)[axis])
                energies += [held.push(*each, slopes) for each in zip(loads, held.compression, strict=True)]
            found, work = self._under(loads)
            for held in bowed:
                found.basic[:, list(held.line.members), 1:] = 0
            peaks = np.array([each.compression.max(axis=1) for each in bowed])
            count = (peaks >= peaks.mean(axis=0) / 2).sum(axis=0)
            alpha_m = np.sqrt((1 + 1 / count) / 2)
            yield np.diag(alpha_m * _growth(work / energies)), found

    def _under(self, loads: Array) -> tuple[BracingForces, Array]:
        """The sizes of the forces under `loads`, and their work. Reactions are the supported nodes'."""
        structure = self._structure
        basic_forces, work = self.responses.to(loads)
        reactions = [
            structure.supports.reactions(structure.resistance(forces) - own)[self._supported]
            for forces, own in zip(basic_forces, loads, strict=True)
        ]
        sizes = self.responses.sizes(basic_forces)
        slight = np.outer(_SLIGHT_MOMENT * structure.mesh.length, np.ones(sizes.shape[2]))
        slight[:, 0] = _SLIGHT_FORCE
        sizes[sizes < abs(loads).max(axis=(1, 2))[:, None, None] * slight] = 0
        return BracingForces(sizes, np.abs(reactions)), work

    @cached_property
    def _supported(self) -> Indices:
        return np.flatnonzero(self._restraints.framing.connectivity.supported)


def _rankine_load(sections: Properties, I: Array, length: Array | float) -> Array:
    """The strength of pinned struts, near enough; nil where a constant is not known."""
    return np.nan_to_num(
        1 / (1 / euler_load(sections.E * I, length + 0 * I) + 1 / (sections.A * sections.fy))
    )


def _growth(share: Array) -> Array:
    """How crookedness grows at this share of the load at which its holds would give way."""
    return 1 / np.maximum(1 - share, 1 / _MOST_GROWTH)
