"""Writing along members so that no label touches another, or any line."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from strutwork.arrays import Array
from strutwork.drawing.depths import Band
from strutwork.drawing.paper import CAP_HEIGHT, SMALL, Block, Caption, Pen, circle, text_width
from strutwork.drawing.schedule import Schedule

_CELL = 0.4  # mm
_CLEAR = 1.6  # between a member's face and the baseline of its label
_LINE = 1.15 * SMALL
_PLACES = (0.5, 0.38, 0.62, 0.27, 0.73, 0.18, 0.82)
_ROOM = 12.0  # that labels may take around the members


def is_legible(schedule: Schedule, scale: float) -> bool:
    """Whether nine tenths of the steel, by length, is in pieces that have room for their profile's name."""
    lengths, needed = np.transpose(
        [
            (piece.length * 1000 / scale, np.clip(text_width(item.profile, SMALL) + 5, 20, 30))
            for item in schedule.items
            for piece in item.pieces
        ]
    )
    return bool(np.average(lengths >= needed, weights=lengths) >= 0.9)


class Lettering:
    """Adds labels to a block, keeping a map of the paper that is already inked."""

    def __init__(self, block: Block, bounds: Array) -> None:
        self._block = block
        self._origin = bounds[0] - _ROOM
        self._inked = np.zeros(np.ceil((bounds[1] + _ROOM - self._origin) / _CELL).astype(int), dtype=bool)
        for stroke in block.strokes:
            self._ink(_along(stroke.points))
        for text in block.texts:
            self._ink(_covered(text))

    def along(self, band: Band, mark: str, profile: str = "") -> bool:
        """Write beside a member, on one line or else on two, and say whether there was room."""
        return any(self._write(option) for option in _options(band, mark, profile))

    def pointing(self, band: Band, mark: str) -> bool:
        """Write a little way off, with a leader, for a member too short or too crowded to write along."""
        clear = max(band.left, -band.right) + 1.5
        for reach, may_cross in (
            (clear + 2.5, False),
            (clear + 5.5, False),
            (clear + 5.5, True),
            (clear + 9, True),
        ):
            for place in _PLACES[:5]:
                point, along = _station(band.line, place)
                for side in np.array([[-1, 1], [1, -1]]) * along[::-1]:
                    end = point + reach * side
                    align = 0.5 - 0.5 * round(side[0])
                    x, y = end + 0.8 * side + [0, (round(side[1]) - 1) * CAP_HEIGHT * SMALL / 2]
                    leader = _along(np.array([point + clear * side, end - 0.5 * side]))
                    if (may_cross or self._is_free(leader)) and self._write(
                        [Caption(mark, x, y, SMALL, align)]
                    ):
                        self._block.line([point, end], Pen.DIMENSION)
                        self._block.line(circle(point, 0.5), Pen.DIMENSION, "#000000")
                        self._ink(leader)
                        return True
        return False

    def _write(self, texts: Sequence[Caption]) -> bool:
        if not all(self._is_free(_covered(text)) for text in texts):
            return False
        for text in texts:
            self._ink(_covered(text))
        self._block.write(texts)
        return True

    def _cells(self, points: Array) -> tuple[tuple[np.ndarray, ...], bool]:
        """The cells under those points that are on the map, and whether all are."""
        cells = np.floor((points - self._origin) / _CELL).astype(int)
        inside = ((cells >= 0) & (cells < self._inked.shape)).all(axis=1)
        return tuple(cells[inside].T), bool(inside.all())

    def _ink(self, points: Array) -> None:
        self._inked[self._cells(points)[0]] = True

    def _is_free(self, points: Array) -> bool:
        cells, inside = self._cells(points)
        return inside and not self._inked[cells].any()


def _options(band: Band, mark: str, profile: str) -> Iterator[list[Caption]]:
    line = band.line
    half_depth = max(band.left, -band.right)
    length = np.linalg.norm(np.diff(line, axis=0), axis=1).sum()
    above = half_depth + _CLEAR
    below = -half_depth - _CLEAR - 0.6 * SMALL
    whole = f"{mark} {profile}".strip()
    layouts = [[(whole, above)], [(whole, below)]]
    if profile:
        layouts += [[(mark, above), (profile, below)], [(profile, above), (mark, below)]]
        layouts += [[(mark, above + _LINE), (profile, above)], [(mark, below), (profile, below - _LINE)]]
    for place in _PLACES:
        point, along = _station(line, place)
        # Text reads from the bottom or the right of the sheet.
        angle = 90 - (90 - round(math.degrees(math.atan2(along[1], along[0])), 3)) % 180
        up = np.array([-math.sin(math.radians(angle)), math.cos(math.radians(angle))])
        for layout in layouts:
            if max(text_width(words, SMALL) for words, _ in layout) < 2 * min(place, 1 - place) * length:
                places = [(words, point + rise * up) for words, rise in layout]
                yield [Caption(words, x, y, SMALL, 0.5, angle) for words, (x, y) in places]


def _station(line: Array, fraction: float) -> tuple[Array, Array]:
    """The point this far along a polyline, and the direction there."""
    spans = np.diff(line, axis=0)
    lengths = np.linalg.norm(spans, axis=1)
    ends = np.cumsum(lengths)
    index = np.searchsorted(ends, fraction * ends[-1])
    along = spans[index] / lengths[index]
    return line[index + 1] - along * (ends[index] - fraction * ends[-1]), along


def _along(line: Array) -> Array:
    """Points on a polyline, closer than the cells."""
    distances = np.concatenate([[0], np.cumsum(np.linalg.norm(np.diff(line, axis=0), axis=1))])
    stations = np.linspace(0, distances[-1], int(2 * distances[-1] / _CELL) + 2)
    return np.column_stack([np.interp(stations, distances, line[:, axis]) for axis in (0, 1)])


def _covered(text: Caption) -> Array:
    """Points all over a text's box and a little beyond its ends, closer than the cells."""
    first, second, _, fourth = text.corners()
    width = math.dist(first, second)
    step = 0.7 * _CELL
    along = np.linspace(-0.5, width + 0.5, int(width / step) + 6) / width
    up = np.linspace(0, 1, int(text.size / step) + 2)
    return (first + along[:, None, None] * (second - first) + up[:, None] * (fourth - first)).reshape(-1, 2)
