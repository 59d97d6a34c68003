"""The buckling mode of one member, drawn with its real profile moving sideways and twisting."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.catalogue import outline
from strutwork.design.members.modes import BucklingMode
from strutwork.figures import restraints
from strutwork.figures.colours import FALLING, against, palette, shade
from strutwork.figures.figure import Faces, Figure, Lines
from strutwork.figures.model_geometry import ModelGeometry
from strutwork.model import Model
from strutwork.units import LENGTH

# The mode is drawn until it twists by this many radians, or moves by this share of its length.
_TWIST = 0.7
_MOVEMENT = 0.07
# In a mode of the whole structure, a member that moves by less than this share of the most is drawn at rest.
_AT_REST = 0.1
_OUTLINES = 6
# A segment that is longer than so many of its buckles is seen only in part.
_MAX_BUCKLES = 3


class MemberModeFigures:
    """Keep one for a mode, and ask it for each phase of the swing.

    The segment may run on beyond the `own` members of the piece. `focus` (n, 3) is what to look at: a part
    of the segment, or in a mode of the whole structure all that moves.
    """

    def __init__(
        self, model: Model, mode: BucklingMode, caption: tuple[str, ...], own: Sequence[int]
    ) -> None:
        data = model.to_dict()
        self._model = model
        self._mode = mode
        self._caption = caption
        self._geometry = geometry = ModelGeometry(data)
        self._members = np.unique(mode.member)
        start, end = geometry.ends[mode.member].transpose(1, 0, 2)
        self.points = start + mode.fraction[:, None] * (end - start)
        self._axes = geometry.section_axes[mode.member]
        self._seen = _stations_to_show(mode, self.points, own)
        self.focus = self.points[self._seen]
        movement = np.linalg.norm(mode.displacements, axis=1).max() / _distances(self.focus)[-1]
        self._moving = np.zeros(0, int)
        if mode.frame:
            moved = np.linalg.norm(mode.frame.displacements, axis=2).max(axis=1)
            farthest = moved.max()
            self._moving = np.setdiff1d(mode.frame.member[moved > _AT_REST * farthest], self._members)
            self.focus = np.vstack([self.points, geometry.ends[self._moving].reshape(-1, 3)])
            movement = max(movement, farthest / np.linalg.norm(np.ptp(self.focus, axis=0)))
        self._factor = 1 / (max(np.abs(mode.twist).max() / _TWIST, movement / _MOVEMENT) or 1.0)
        names = list(model.members)
        self._stated = [
            (names[each], entry)
            for each in self._members
            for entry in data["members"][names[each]].get("restraints", ())
        ]

    def screen(self) -> Array:
        """Right, up and outward (3, 3) for a look slantwise along the member, which shows the twist."""
        along, depth, width = self._axes[self._seen][len(self.points[self._seen]) // 2]
        up = np.eye(3)[self._model.dimension - 1]
        is_upright = abs(along @ up) > 0.7
        outward = (0.6 * depth + 0.5 * width if is_upright else 0.8 * along + 0.45 * width) + 0.45 * up
        outward /= np.linalg.norm(outward)
        right = np.cross(up, outward)
        right /= np.linalg.norm(right) or 1.0
        return np.array([right, np.cross(outward, right), outward])

    def figure(self, phase: float, dark: bool) -> Figure:
        colours = palette(dark)
        ends = self._geometry.ends
        others = np.delete(np.arange(len(ends)), self._members)
        rest = replace(Lines.from_segments(ends[others], colours.faint, 1.5), members=others)
        figure = Figure(lines=(rest, Lines.from_segments(ends[self._members], colours.ink, dashed=True)))
        figure += restraints.stated(self._geometry, self._stated, colours.support)
        for member in self._members.tolist():
            figure += self._swept(member, phase, dark)
        return figure + self._moved_frame(phase, dark) + Figure(caption=self._caption)

    def _moved_frame(self, phase: float, dark: bool) -> Figure:
        """The centre lines of the other members that move, in a mode of the whole structure."""
        if not (len(self._moving) and (frame := self._mode.frame)):
            return Figure()
        others = np.isin(frame.member, self._moving)
        start, end = self._geometry.ends[frame.member[others], None].transpose(2, 0, 1, 3)
        points = start + frame.fraction[others, :, None] * (end - start)
        points += phase * self._factor * frame.displacements[others]
        segments = np.stack([points[:, :-1], points[:, 1:]], axis=2)
        return Figure(lines=(Lines.from_segments(segments.reshape(-1, 2, 3), palette(dark).moving, 2.0),))

    def _swept(self, member: int, phase: float, dark: bool) -> Figure:
        stations = np.flatnonzero(self._mode.member == member)
        # On to the next member's first station, or a gap would show.
        stations = np.arange(stations[0], min(stations[-1] + 2, len(self.points)))
        if (self.points[stations[-1]] - self.points[stations[0]]) @ self._geometry.section_axes[
            member, 0
        ] < 0:
            stations = stations[::-1]
        profile = self._model.section_of(list(self._model.members.values())[member]).profile
        if profile is None:
            return Figure()
        rim = outline(profile, segments=3 if profile.shape in ("circle", "tube") else 1)[0]
        rim = rim / self._model.units.si(LENGTH)
        points = self._rings(member, stations, rim, phase)
        moved = np.linalg.norm(
            self._rings(member, stations, rim, 1.0) - self._rings(member, stations, rim, 0.0), axis=2
        )
        farthest = (
            self._factor
            * (
                np.linalg.norm(self._mode.displacements, axis=1)
                + np.abs(self._mode.twist) * np.abs(rim).max()
            ).max()
        )
        shades = shade(against(FALLING, dark), moved.ravel() / farthest)
        here = np.arange(len(stations) - 1)[:, None] * len(rim)
        a = here + np.arange(len(rim))
        b = here + np.roll(np.arange(len(rim)), -1)
        walls = np.stack([a, a + len(rim), b + len(rim), a, b + len(rim), b], axis=-1).reshape(-1, 3)
        cuts = points[stations % max(len(self.points[self._seen]) // _OUTLINES, 1) == 0]
        edges = np.stack([cuts, np.roll(cuts, -1, axis=1)], axis=2)
        return Figure(
            solids=(Faces(points.reshape(-1, 3), walls, shades),),
            lines=(Lines.from_segments(edges, palette(dark).moving, 1.5),),
        )

    def _rings(self, member: int, stations: Indices, rim: Array, phase: float) -> Array:
        """The corners (z, y) of `rim` at each station, moved and twisted: (stations, corners, 3)."""
        factor = phase * self._factor
        along, depth, width = self._geometry.section_axes[member]
        twist = factor * (self._mode.twist[stations] * np.sign(self._axes[stations, 0] @ along))[:, None]
        depth, width = (
            np.cos(twist) * depth + np.sin(twist) * width,
            np.cos(twist) * width - np.sin(twist) * depth,
        )
        centres = self.points[stations] + factor * self._mode.displacements[stations]
        return centres[:, None] + rim[:, 1:] * depth[:, None] + rim[:, :1] * width[:, None]


def _stations_to_show(mode: BucklingMode, points: Array, own: Sequence[int]) -> slice:
    """The stations to show of a mode.

    A long segment is cut down to the greatest buckle in the `own` members, and half of each next.
    """
    along = _distances(points)
    moved = np.linalg.norm(mode.displacements, axis=1)
    size = moved if moved.max() > 1e-4 * along[-1] else np.abs(mode.twist)
    peak = int(np.where(np.isin(mode.member, own), size, -1.0).argmax())
    troughs = np.flatnonzero((size[1:-1] < size[:-2]) & (size[1:-1] <= size[2:])) + 1
    start = along[troughs[troughs < peak].max(initial=0)]
    stop = along[troughs[troughs > peak].min(initial=len(size) - 1)]
    buckle = stop - start
    if along[-1] <= _MAX_BUCKLES * buckle:
        return slice(None)
    first, last = np.searchsorted(along, [start - buckle / 2, stop + buckle / 2]).tolist()
    return slice(first, last + 1)


def _distances(points: Array) -> Array:
    return np.append(0.0, np.linalg.norm(np.diff(points, axis=0), axis=1).cumsum())
