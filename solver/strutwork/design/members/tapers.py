"""The sections along tapers and haunches, as the checks take them."""

from typing import NamedTuple

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.catalogue import Profile
from strutwork.catalogue.tapers import flare
from strutwork.codes.sections import Steel, steel_of
from strutwork.eigen.segment import Placed
from strutwork.model import Material, Model, Section
from strutwork.model.tapers import Taper
from strutwork.structure.framing import Line
from strutwork.structure.tapers import SECTIONS, TaperedSections, nearest_section
from strutwork.units import LENGTH

# A station is nudged off the section that it stands for by less than this share of the step to the next.
_NUDGED = 1e-2


class TaperSection(NamedTuple):
    """One of the sections of a taper. `rate` is that of its growth, per metre along its line."""

    taper: Taper
    material: Material
    growth: float
    rate: float = 0.0
    inverted: bool = False

    def placed(self, model: Model, least: Steel, way_up: int) -> Placed:
        """As it buckles, with all its flanges, where the taper grows from the `least` section."""
        sections = self._sections(model, least)
        profile = self.taper.profile(sections, self.growth)
        parting = flare(profile) * self.taper.added_depth(sections) * self.rate
        if self.taper.is_haunch and not self.growth:
            return Placed(least, way_up)
        return Placed(self._steel(model, profile), -way_up if self.inverted else way_up, parting)

    def resisting(self, model: Model, least: Steel) -> Steel:
        """As a code's rules take it."""
        if self.taper.is_haunch and not self.growth:
            return least
        return self._steel(model, self.taper.resisting_profile(self._sections(model, least), self.growth))

    def _sections(self, model: Model, least: Steel) -> dict[str, Section]:
        """Sizing may try another profile for a member with a haunch, which is then cut from that."""
        if self.taper.is_haunch and least.shape == "i":
            return {self.taper.shallow: Section(profile=least.profile)}
        return dict(model.sections)

    def _steel(self, model: Model, profile: Profile) -> Steel:
        return steel_of(Section.of(profile, model.units), self.material, model.units)


class TapersOnLine:
    """The tapers along one line, at places in metres from its start."""

    def __init__(self, tapers: TaperedSections, line: Line) -> None:
        self._tapers = tapers
        self._line = line
        self._distances = line.distances * tapers.model.units.si(LENGTH)
        self.exist = bool(tapers) and bool(tapers.members[list(line.members)].any())

    def places(self, growths: Array) -> Array:
        """The places, in order, at which any taper has one of these growths."""
        if not self.exist:
            return np.empty(0)
        position = {member: index for index, member in enumerate(self._line.members)}
        found = []
        for member, span in self._tapers.spans:
            if (index := position.get(member)) is not None:
                ends = self._distances[index : index + 2][:: -1 if self._line.backwards[index] else 1]
                found.append(np.interp(span.places(growths), (0, 1), ends))
        return np.unique(np.concatenate(found))

    @property
    def steps(self) -> Array:
        """The places at which one of the `SECTIONS` gives way to the next."""
        return self.places(np.convolve(SECTIONS, [0.5, 0.5], "valid"))

    def section_at(self, place: float) -> TaperSection | None:
        """The nearest of the `SECTIONS`, if the place lies in a taper."""
        if not self.exist:
            return None
        index = int(np.searchsorted(self._distances[1:-1], place))
        start, stop = self._distances[index : index + 2]
        sense = -1 if self._line.backwards[index] else 1
        fraction = (place - start if sense > 0 else stop - place) / (stop - start)
        member = self._line.members[index]
        (which,), (growth,) = self._tapers.locate(np.array([member]), np.array([fraction]))
        if which < 0:
            return None
        span = self._tapers.spans[which][1]
        rate = sense * (span.growths[1] - span.growths[0]) / ((span.stop - span.start) * (stop - start))
        material = _material(self._tapers.model, member)
        return TaperSection(span.taper, material, nearest_section(growth), round(rate, 9), span.inverted)


def sections_checked_at(
    tapers: TaperedSections, member: Indices, fraction: Array
) -> tuple[list[TaperSection], Indices]:
    """Some distinct sections, and which of them each place is checked with; −1 outside a taper.

    A place between two of the `SECTIONS` takes the shallower.
    """
    span, growth = tapers.locate(member, fraction)
    step = np.floor(growth / SECTIONS[1] + _NUDGED).astype(int)
    numbers: dict[TaperSection, int] = {}
    table = np.full((len(tapers.spans) + 1, len(SECTIONS)), -1)
    for row, (owner, each) in zip(table, tapers.spans, strict=False):
        material = _material(tapers.model, owner)
        sections = (TaperSection(each.taper, material, growth) for growth in SECTIONS.tolist())
        row[:] = [numbers.setdefault(section, len(numbers)) for section in sections]
    return list(numbers), table[span, step]


def _material(model: Model, member: int) -> Material:
    return model.material_of(model.columns.examples[model.columns.kind[member]])
