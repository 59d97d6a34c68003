"""The boundary of each shape, as loops of straight edges and arcs.

Points are (z, y): across the width, and up the depth. The outer loop comes first and runs
anticlockwise; a hole runs clockwise.
"""

import cmath
import math
from collections.abc import Callable, Mapping
from typing import NamedTuple

import numpy as np

from strutwork.arrays import Array

Corner = tuple[complex, float]  # where two edges would meet, as z + iy, and the radius that rounds it
Point = tuple[float, float]
_FILM = 0.001  # as a share of the wall


class Edge(NamedTuple):
    """A straight line, or an arc that passes through `middle`."""

    start: Point
    end: Point
    middle: Point | None = None


class Bend(NamedTuple):
    """A rounded corner: from `start` about `centre`, through `angle`. A sharp one starts at its centre."""

    centre: complex
    start: complex
    angle: float

    @property
    def is_sharp(self) -> bool:
        return self.start == self.centre

    def at(self, fraction: float) -> complex:
        return self.centre + (self.start - self.centre) * cmath.exp(1j * self.angle * fraction)


def boundary(shape: str, dimensions: Mapping[str, float], taper: float = 0.0) -> list[list[Bend]]:
    """The loops of a shape. `taper` is the slope of the flanges' inner faces."""
    loops = _CORNERS[shape](**dimensions, **({"taper": taper} if taper else {}))
    return [
        [_bend(loop[i - 1][0], *corner, loop[(i + 1) % len(loop)][0]) for i, corner in enumerate(loop)]
        for loop in loops
    ]


def polygon(loop: list[Bend], segments: int) -> Array:
    """The points of a loop, with each arc cut into `segments` chords and no point repeated: (n, 2)."""
    fractions = np.linspace(0, 1, segments + 1)
    points = np.concatenate(
        [
            [centre] if start == centre else centre + (start - centre) * np.exp(1j * angle * fractions)
            for centre, start, angle in loop
        ]
    )
    points = points[np.abs(points - np.roll(points, 1)) > 1e-12 * np.abs(points).max()]
    return np.column_stack([points.real, points.imag])


def exact_edges(loop: list[Bend], origin: complex) -> list[Edge]:
    """The lines and arcs of a loop, end to end, measured from `origin`."""

    def point(bend: Bend, fraction: float) -> Point:
        place = bend.at(fraction) - origin
        return place.real, place.imag

    size = max(abs(bend.start) for bend in loop)
    found = []
    for bend, following in zip(loop, [*loop[1:], loop[0]], strict=True):
        if not bend.is_sharp:
            found.append(Edge(point(bend, 0), point(bend, 1), point(bend, 0.5)))
        if abs(following.start - bend.at(1)) > 1e-9 * size:
            found.append(Edge(point(bend, 1), point(following, 0)))
    return found


def _bend(before: complex, corner: complex, radius: float, after: complex) -> Bend:
    arriving = (corner - before) / abs(corner - before)
    angle = cmath.phase((after - corner) / arriving)
    start = corner - arriving * radius * math.tan(abs(angle) / 2)
    return Bend(start + 1j * arriving * math.copysign(radius, angle), start, angle)


def _with_upper_half(lower: list[Corner]) -> list[Corner]:
    return lower + [(point.conjugate(), radius) for point, radius in reversed(lower)]


def _with_left_half(right: list[Corner]) -> list[Corner]:
    return right + [(-point.conjugate(), radius) for point, radius in reversed(right)]


def _rectangle(b: float, h: float, r: float = 0.0) -> list[list[Corner]]:
    return [_with_left_half(_with_upper_half([(complex(b / 2, -h / 2), r)]))]


def _box(b: float, h: float, t: float, r: float = 0.0, r_inner: float = 0.0) -> list[list[Corner]]:
    (hole,) = _rectangle(b - 2 * t, h - 2 * t, r_inner)
    return [*_rectangle(b, h, r), hole[::-1]]


def _flange(
    toe: float, root: float, gauge: float, h: float, tf: float, r: float, r_toe: float, taper: float
) -> list[Corner]:
    """A lower flange from its toe to the web. It is `tf` thick at `gauge` from the toe."""
    at_toe = tf - taper * gauge
    at_root = at_toe + taper * (toe - root)
    return [
        (complex(toe, -h / 2), 0.0),
        (complex(toe, at_toe - h / 2), r_toe),
        (complex(root, at_root - h / 2), r),
    ]


def _i(
    b: float, h: float, tw: float, tf: float, r: float = 0.0, r_toe: float = 0.0, taper: float = 0.0
) -> list[list[Corner]]:
    return [_with_left_half(_with_upper_half(_flange(b / 2, tw / 2, b / 4, h, tf, r, r_toe, taper)))]


def _haunched_i(
    b: float, h: float, tw: float, tf: float, cutting: float, **rounding: float
) -> list[list[Corner]]:
    """The origin is the middle of the I above the cutting. Near its tip, the cutting is all flange."""
    (whole,) = _i(b, h - cutting, tw, tf, **rounding)
    toe, *above = whole[: len(whole) // 2]
    soffit = toe[0].imag - cutting
    points = [complex(b / 2, soffit)]
    if cutting > tf * (1 + _FILM):
        points += [
            complex(b / 2, soffit + tf),
            complex(tw / 2, soffit + tf),
            complex(tw / 2, toe[0].imag),
            toe[0],
        ]
    return [_with_left_half([*((point, 0.0) for point in points), *above])]


def _unequal_i(
    b: float, h: float, tw: float, tf: float, b_bottom: float, tf_bottom: float
) -> list[list[Corner]]:
    lower = _flange(b_bottom / 2, tw / 2, 0.0, h, tf_bottom, 0.0, 0.0, 0.0)
    upper = [(point.conjugate(), 0.0) for point, _ in _flange(b / 2, tw / 2, 0.0, h, tf, 0.0, 0.0, 0.0)]
    return [_with_left_half(lower + upper[::-1])]


def channel_gauge(b: float, tw: float, taper: float) -> float:
    """How far from its toe a channel's flange is `tf` thick.

    That is the middle of the outstand, but half the width for the 8 % slope of DIN 1026-1.
    """
    return b / 2 if taper == 0.08 else (b - tw) / 2


def _channel(
    b: float, h: float, tw: float, tf: float, r: float = 0.0, r_toe: float = 0.0, taper: float = 0.0
) -> list[list[Corner]]:
    gauge = channel_gauge(b, tw, taper)
    return [_with_upper_half([(complex(0, -h / 2), 0.0), *_flange(b, tw, gauge, h, tf, r, r_toe, taper)])]


def _tee(b: float, h: float, tw: float, tf: float, r: float = 0.0) -> list[list[Corner]]:
    right = [complex(tw / 2, 0), complex(tw / 2, h - tf), complex(b / 2, h - tf), complex(b / 2, h)]
    return [_with_left_half(list(zip(right, [0.0, r, 0.0, 0.0], strict=True)))]


def _angle(b: float, h: float, t: float, r: float = 0.0, r_toe: float = 0.0) -> list[list[Corner]]:
    toe = min(r_toe, t)
    points = [0j, complex(b, 0), complex(b, t), complex(t, t), complex(t, h), complex(0, h)]
    return [list(zip(points, [0.0, 0.0, toe, r, toe, 0.0], strict=True))]


def _double_angle(b: float, h: float, t: float, r: float, r_toe: float, gap: float) -> list[list[Corner]]:
    """A film across the top of the gap, which stands for the packs, keeps the outline in one piece."""
    (upright,) = _angle(b, h, t, r, r_toe)
    _, *right = ((point.conjugate() + complex(gap / 2, h), radius) for point, radius in upright)
    right.reverse()
    slot = [(complex(gap / 2, h - _FILM * t), 0.0)]
    return [_with_left_half(slot + right if gap else right[1:])]


_CORNERS: dict[str, Callable[..., list[list[Corner]]]] = {
    "rectangle": _rectangle,
    "circle": lambda d: _rectangle(d, d, d / 2),
    "tube": lambda d, t: _box(d, d, t, d / 2, d / 2 - t),
    "box": _box,
    "tee": _tee,
    "i": _i,
    "haunched_i": _haunched_i,
    "unequal_i": _unequal_i,
    "channel": _channel,
    "angle": _angle,
    "double_angle": _double_angle,
}
