"""The shape of a piece that tapers or has haunches, and what it takes of steel and of paint."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np

from strutwork.arrays import Array
from strutwork.catalogue import Profile, outline
from strutwork.catalogue.tapers import cutting_outline, deepest_cutting
from strutwork.drawing.conventions import Convention
from strutwork.drawing.pieces import Piece
from strutwork.model import Model, Section
from strutwork.structure.framing.tapers import PieceTaper
from strutwork.structure.tapers import SECTIONS


@dataclass(frozen=True, eq=False)
class TaperedPiece:
    """A piece with any `tapers`. Distances are in metres, along it."""

    piece: Piece
    sections: Mapping[str, Section]
    ends: Array
    """The distance at which each of its members ends."""
    own: tuple[Profile, ...]
    """The profile of each member, which it has wherever no taper gives another."""

    @classmethod
    def of(cls, model: Model, piece: Piece) -> "TaperedPiece":
        profiles = (model.section_of(model.members[name]).profile for name in piece.members)
        lengths = np.linalg.norm(np.diff(piece.nodes, axis=0), axis=1)
        return cls(piece, model.sections, lengths.cumsum(), tuple(filter(None, profiles)))

    @property
    def haunches(self) -> list[PieceTaper]:
        return [each for each in self.piece.tapers if each.taper.is_haunch]

    @property
    def corners(self) -> Array:
        """The distances, in order, between which its faces are straight."""
        places = [0.0, self.piece.length, *(at for each in self.piece.tapers for at in each[1:3])]
        if len(self.piece.points) > 2:
            places += self.ends.tolist()
        return np.unique(np.round(places, 6))

    def profile_at(self, distance: float) -> Profile:
        """The profile without any cutting."""
        for each in self.piece.tapers:
            if not each.taper.is_haunch and (growth := _growth(each, distance)) is not None:
                return each.taper.profile(self.sections, growth)
        return self.own[int(np.searchsorted(self.ends[:-1], distance))]

    def points_at(self, distance: float) -> Array:
        """The corners (z, y) of its section, those of a cutting among them."""
        profile = self.profile_at(distance)
        points = outline(profile, segments=3)[0]
        for each in self.haunches:
            if growth := _growth(each, distance):
                tee = cutting_outline(profile, growth * each.taper.added_depth(self.sections))
                points = np.vstack([points, tee * [1, -each.side]])
        return points

    @property
    def volume(self) -> float:
        return self._integral(lambda profile: profile.constants.A)

    @property
    def surface(self) -> float:
        return self._integral(girth)

    def remarks(self, convention: Convention) -> list[str]:
        """The sizes of its haunches, or the places at which its taper changes."""
        if not self.haunches:
            inner = [convention.distance(at) for at in self.corners[1:-1]]
            return [
                f"tapered, changing at {', '.join(inner)}"
                if inner and len(self.piece.points) == 2
                else "tapered"
            ]
        sizes = [self._haunch_words(each, convention) for each in self.haunches]
        if len(sizes) == 2 and sizes[0] == sizes[1]:
            return [f"2 haunches {sizes[0]}"]
        return [f"haunch {each}" for each in sizes]

    def _haunch_words(self, haunch: PieceTaper, convention: Convention) -> str:
        depth = haunch.taper.added_depth(self.sections)
        is_cut = depth <= deepest_cutting(self.own[0]) + self.own[0].dimensions["tf"]
        size = f"{convention.distance(haunch.length)} x {convention.distance(depth)}"
        return size if is_cut else f"{size} of plates"

    def _integral(self, measure: Callable[[Profile], float]) -> float:
        """The integral of a measure of its profile along it."""
        total = float(np.diff(self.ends, prepend=0) @ [measure(each) for each in self.own])
        for each in self.piece.tapers:
            values = np.array(
                [measure(each.taper.profile(self.sections, growth)) for growth in SECTIONS.tolist()]
            )
            low, high = sorted(each[1:3])
            replaced = np.diff(np.clip(self.ends, low, high), prepend=low) @ [
                measure(own) for own in self.own
            ]
            total += each.length * (values[1:] + values[:-1]).mean() / 2 - replaced
        return total


def girth(profile: Profile) -> float:
    """The length around its outside."""
    outside = outline(profile, segments=24)[0]
    return float(np.linalg.norm(outside - np.roll(outside, 1, axis=0), axis=1).sum())


def _growth(taper: PieceTaper, distance: float) -> float | None:
    growth = (distance - taper.shallow) / (taper.deep - taper.shallow)
    return round(min(max(growth, 0.0), 1.0), 5) if -1e-5 < growth < 1 + 1e-5 else None
