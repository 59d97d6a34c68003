"""The constants along members that taper, and the places at which such members are divided."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Self

import numpy as np

from strutwork.arrays import Array, Indices, Mask
from strutwork.catalogue import Offsets, Profile
from strutwork.catalogue.tapers import flare
from strutwork.elements.properties import Properties
from strutwork.model import Model, Section
from strutwork.model.sections import SECTION_CONSTANTS
from strutwork.model.tapers import Taper, TaperedSpan
from strutwork.structure.constants import on_their_sides, other_axis
from strutwork.structure.mesh import Mesh
from strutwork.structure.pieces import Pieces
from strutwork.units import LENGTH

SECTIONS = np.linspace(0, 1, 17)
"""The growths at which a taper's sections are worked out. Between them, its constants are interpolated."""
# Pieces end at these growths. The sliver at the shallow end keeps the least section in play.
_SLICES = np.append(np.linspace(0, 1, 33), 1e-3)
_ELEMENTS_IN_A_HAUNCH = 4
_ELEMENTS_IN_A_TAPER = 8
# A node serves for another within this share of such an element, and for a haunch's tip within the second.
_NEAR = 0.4
_NEAR_A_TIP = 0.05

_SCALED = (*SECTION_CONSTANTS, "Iw")
_MODULI = ("W", "Z", "W_minor", "Z_minor")
_TABLED = (*_SCALED, *Offsets._fields, "flare")


@dataclass(frozen=True)
class TaperedSections:
    """Each constant is that of the member's least section, times what the taper makes of it there."""

    model: Model
    sections: Mapping[str, Section]

    @classmethod
    def of(cls, model: Model) -> Self:
        return cls(model, model.sections)

    def __bool__(self) -> bool:
        return bool(self.model.tapers)

    def trying(self, sections: Mapping[str, Section]) -> Self:
        """With other sections. One that has no I's dimensions grows as the model's own does."""
        shaped = {name: each for name, each in sections.items() if each.profile and each.profile.shape == "i"}
        return replace(self, sections={**self.sections, **shaped}) if self else self

    @cached_property
    def spans(self) -> list[tuple[int, TaperedSpan]]:
        """Each with its member, in the order of the members and along each."""
        index = self.model.member_index
        found = [(index[name], span) for name, spans in self.model.tapers.spans.items() for span in spans]
        return sorted(found, key=lambda each: each[0])

    @cached_property
    def members(self) -> Mask:
        """The members whose section varies."""
        found = np.zeros(len(self.model.members), bool)
        found[[member for member, _ in self.spans]] = True
        return found

    def locate(self, member: Indices, fraction: Array) -> tuple[Indices, Array]:
        """The span at each fraction of a member, or −1 where there is none; and the growth there."""
        owner, start, stop, first, last = self._columns
        index = np.searchsorted(2 * owner + start, 2 * member + fraction + 1e-12, "right") - 1
        inside = (index >= 0) & (owner[index] == member) & (fraction <= stop[index] + 1e-12)
        share = ((fraction - start[index]) / (stop - start)[index]).clip(0, 1)
        return np.where(inside, index, -1), (first[index] + share * (last - first)[index]) * inside

    def at(self, members: Properties, member: Indices, fraction: Array) -> Properties:
        """The constants at a `fraction` of each `member`."""
        least = members.take(member)
        if not self:
            return least
        span, growth = self.locate(member, fraction)
        rows = np.flatnonzero(span >= 0)
        below = np.minimum(np.searchsorted(SECTIONS, growth[rows], "right") - 1, len(SECTIONS) - 2)
        share = (growth[rows] - SECTIONS[below]) / SECTIONS[1]
        lower, upper = self._tables[span[rows], below].T, self._tables[span[rows], below + 1].T
        for name, values in zip(_TABLED, lower + share * (upper - lower), strict=True):
            column = getattr(least, name)
            column[rows] = column[rows] * values if name in _SCALED else values
        return least

    def nearest_profiles(
        self, member: Indices, fraction: Array
    ) -> Iterator[tuple[int, TaperedSpan, Profile]]:
        """Each of some places that lies in a taper: its row, its span, and the nearest of the `profiles`."""
        if self:
            index, growth = self.locate(member, fraction)
            for row in np.flatnonzero(index >= 0).tolist():
                span = self.spans[index[row]][1]
                yield row, span, span.taper.profile(self.sections, nearest_section(growth[row]))

    def of_pieces(self, members: Properties, mesh: Mesh, pieces: Pieces) -> Properties:
        """The constants at the middle of each piece."""
        start, rise = pieces.line(*mesh.fractions.T).T
        return self.at(members, mesh.member[pieces.element], start + rise / 2)

    def of_elements(self, members: Properties, mesh: Mesh, pieces: Pieces) -> Properties:
        """The mean of each constant over each element, but the least of its moduli."""
        of_pieces = self.of_pieces(members, mesh, pieces)
        at_ends = [self.at(members, mesh.member, fraction) for fraction in mesh.fractions.T]
        found = members.take(mesh.member)
        varies = self.members[mesh.member]
        for name in _TABLED:
            values = getattr(of_pieces, name)
            if name in _MODULI:
                inside = np.minimum.reduceat(values, pieces.first[:-1])
                values = np.min([inside, *(getattr(each, name) for each in at_ends)], axis=0)
            else:
                values = pieces.mean(values)
            getattr(found, name)[varies] = values[varies]
        return found

    def slices(self, mesh: Mesh) -> tuple[Indices, Array]:
        """The elements, and the positions in them, at which pieces must end to follow the tapers."""
        places = [(member, at) for member, span in self.spans for at in span.places(_SLICES)]
        member, fraction = np.reshape(places, (-1, 2)).T
        return mesh.locate(member.astype(int), fraction)

    def graded(self, mesh: Mesh) -> Mesh:
        """The mesh with a node at the tip of each haunch, and enough along each taper that is divided."""
        cuts: list[tuple[int, float]] = []
        for member, span in self.spans:
            nodes = [0.0, *mesh.fractions[mesh.first[member] : mesh.first[member + 1], 1]]
            count = _ELEMENTS_IN_A_HAUNCH if span.taper.is_haunch else _ELEMENTS_IN_A_TAPER
            step = (span.stop - span.start) / abs(span.growths[1] - span.growths[0]) / count
            tips = [(at, _NEAR_A_TIP) for at in span.places(np.zeros(1))]
            inner = [(at, _NEAR) for at in span.places(np.arange(1, count) / count)]
            nodes += [at for other, at in cuts if other == member]
            for at, near in tips + inner:
                if np.abs(np.subtract(nodes, at)).min() > near * step:
                    cuts.append((member, at))
        if not cuts:
            return mesh
        members, fractions = np.transpose(cuts)
        return mesh.cut(*mesh.locate(members.astype(int), fractions))

    def growth_rate(self, member: int, span: TaperedSpan) -> float:
        """By how much the depth grows per length along a member."""
        columns = self.model.columns
        length = np.linalg.norm(np.diff(columns.points[columns.ends[member]], axis=0))
        rise = (span.growths[1] - span.growths[0]) * span.taper.added_depth(self.sections)
        return float(rise / ((span.stop - span.start) * length * self.model.units.si(LENGTH)))

    def profiles(self, taper: Taper) -> tuple[Profile, ...]:
        """The profiles at the `SECTIONS`."""
        return tuple(taper.profile(self.sections, growth) for growth in SECTIONS.tolist())

    @cached_property
    def _columns(self) -> Array:
        return np.array([(member, span.start, span.stop, *span.growths) for member, span in self.spans]).T

    @cached_property
    def _tables(self) -> Array:
        """The factors on the constants, then the offsets and the flare: (spans, SECTIONS, _TABLED)."""
        metre = self.model.units.si(LENGTH)
        turned = on_their_sides(self.model)
        by_taper = {taper: _table(self.profiles(taper)) for taper in {span.taper for _, span in self.spans}}
        tables = []
        for member, span in self.spans:
            table = dict(by_taper[span.taper])
            table |= {name: table[name] / metre for name in Offsets._fields}
            table["flare"] = table["flare"] * metre * self.growth_rate(member, span)
            if span.inverted:
                flipped = {"y0": "y0", "beta_y": "beta_y", "top": "bottom", "bottom": "top"}
                table |= {name: -table[source] for name, source in flipped.items()}
            tables.append([table[other_axis(name) if turned[member] else name] for name in _TABLED])
        return np.swapaxes(tables, 1, 2)


def nearest_section(growth: float) -> float:
    """The nearest of the `SECTIONS`."""
    return float(SECTIONS[round(growth / SECTIONS[1])])


@lru_cache(maxsize=512)
def _table(profiles: tuple[Profile, ...]) -> dict[str, Array]:
    """The constants of some profiles over those of the first, and their offsets and flares in SI units."""
    table = {}
    for name in _SCALED:
        values = np.array([getattr(each.constants, name) for each in profiles])
        table[name] = values / values[0] if values[0] else np.ones(len(values))
    table |= zip(Offsets._fields, np.transpose([each.constants.offsets for each in profiles]), strict=True)
    table["flare"] = np.array([flare(each) for each in profiles])
    if profiles[-1].shape == "haunched_i":
        table["flare"][0] /= 2  # the limit for three flanges, of which two coincide
    return table
