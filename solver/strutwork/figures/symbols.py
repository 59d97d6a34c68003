"""Symbols for supports and loads, from plain arrays, so that an unfinished structure can show them too.

`size` is the height of a support in the model's units; `symbol_size` gives one that suits a structure.
"""

from collections.abc import Sequence
from functools import cache

import numpy as np

from strutwork.arrays import Array, Mask
from strutwork.figures.figure import Colour, Figure, Labels, Lines

_WIDTH = 1.6
_X, _Y, _Z = np.eye(3)


def symbol_size(ends: Array) -> float:
    """A size for the symbols on members with these `ends` (n, 2, 3): in scale with the whole and its bays."""
    if not len(ends):
        return 1.0
    extent = np.linalg.norm(np.ptp(ends.reshape(-1, ends.shape[-1]), axis=0))
    typical = np.median(np.linalg.norm(ends[:, 1] - ends[:, 0], axis=1))
    return float(np.clip(0.15 * typical, 0.018 * extent, 0.04 * extent)) or 1.0


def supports(
    points: Array,
    fixed: Mask,
    sprung: Mask,
    angles: Array,
    size: float,
    plane: bool,
    colour: Colour,
    *,
    inward: Array | None = None,
) -> Figure:
    """Supports at `points` (n, 3), turned by `angles` (n,) degrees about z.

    `fixed` and `sprung` (n, 6) are in the order ux, uy, uz, rx, ry, rz. `inward` (n, 3) points along the
    members that each support holds, so that a clamp can lie across them.
    """
    segments = [np.empty((0, 2, 3))]
    for index, point in enumerate(points):
        cosine, sine = np.cos(np.radians(angles[index])), np.sin(np.radians(angles[index]))
        axes = np.array([[cosine, sine, 0], [-sine, cosine, 0], _Z])
        along = np.zeros(3) if inward is None else axes @ inward[index]
        segments.append(point + size * _support(fixed[index], sprung[index], along, plane) @ axes)
    return Figure(lines=(Lines.from_segments(np.concatenate(segments), colour, _WIDTH),))


def forces(points: Array, vectors: Array, size: float, colour: Colour, texts: Sequence[str] = ()) -> Figure:
    """Arrows that end at `points` (n, 3), longer for the larger of `vectors` (n, 3)."""
    directions, shares = _directions(vectors)
    reach = size * (1.3 + 1.7 * shares[:, None]) * directions
    shafts = arrows(points, reach, 0.45 * size)
    return _labelled(shafts, points - reach, -directions, shares, colour, texts)


def moments(points: Array, vectors: Array, size: float, colour: Colour, texts: Sequence[str] = ()) -> Figure:
    """Curved arrows round `points` (n, 3), right-handed about `vectors` (n, 3)."""
    axes, shares = _directions(vectors)
    first = _across(axes)
    second = np.cross(axes, first)
    turn = np.radians(np.linspace(-45, 225, 19))[None, :, None]
    arcs = points[:, None] + 1.1 * size * (np.cos(turn) * first[:, None] + np.sin(turn) * second[:, None])
    tangents, _ = _directions(arcs[:, -1] - arcs[:, -2])
    heads = arrows(arcs[:, -1], 0.4 * size * tangents, 0.4 * size)
    segments = np.concatenate([np.stack([arcs[:, :-1], arcs[:, 1:]], axis=2).reshape(-1, 2, 3), heads])
    return _labelled(segments, arcs[:, 3], first, shares, colour, texts)


def line_loads(
    ends: Array, intensities: Array, size: float, colour: Colour, texts: Sequence[str] = ()
) -> Figure:
    """The rows of arrows between `ends` (n, 2, 3), from the `intensities` (n, 2, 3) at those ends."""
    strengths = np.linalg.norm(intensities, axis=2).max(axis=1, initial=0.0)
    shares = strengths / (strengths.max(initial=0.0) or 1.0)
    heights = size * (0.8 + 0.8 * shares) / np.where(strengths > 0, strengths, 1.0)
    reach = intensities * heights[:, None, None]
    spans = ends[:, 1] - ends[:, 0]
    lengths = np.linalg.norm(spans, axis=1)

    # A load along its member would hide in it, so it is drawn just beside.
    sideways = np.linalg.norm(np.cross(spans[:, None], reach), axis=2).max(axis=1, initial=0.0)
    axial = sideways < 0.05 * size * lengths
    ends = ends + (0.35 * size * axial[:, None] * _across(_directions(spans)[0]))[:, None]

    counts = np.clip(np.round(lengths / (size * np.where(axial, 2.2, 1.1))).astype(int), 1, 24) + 1
    load = np.repeat(np.arange(len(ends)), counts)
    along = ((np.arange(len(load)) - (np.cumsum(counts) - counts)[load]) / (counts[load] - 1))[:, None]
    shafts = arrows(
        ends[load, 0] + along * spans[load], (1 - along) * reach[load, 0] + along * reach[load, 1], 0.3 * size
    )
    tails = ends - reach
    away, _ = _directions(-reach.sum(axis=1))
    return _labelled(np.concatenate([shafts, tails[~axial]]), tails.mean(axis=1), away, shares, colour, texts)


def temperatures(ends: Array, size: float, colour: Colour, texts: Sequence[str] = ()) -> Figure:
    """A wave along the middle of each member between `ends` (n, 2, 3)."""
    directions, _ = _directions(ends[:, 1] - ends[:, 0])
    across = _across(directions)
    middles = ends.mean(axis=1)
    along = np.linspace(-1, 1, 25)[None, :, None]
    waves = middles[:, None] + size * (
        along * directions[:, None] + (0.4 + 0.15 * np.sin(3 * np.pi * along)) * across[:, None]
    )
    segments = np.stack([waves[:, :-1], waves[:, 1:]], axis=2).reshape(-1, 2, 3)
    return _labelled(segments, middles + 0.55 * size * across, across, np.ones(len(ends)), colour, texts)


def _labelled(
    segments: Array, points: Array, away: Array, priorities: Array, colour: Colour, texts: Sequence[str]
) -> Figure:
    labels = (Labels(points, texts, priorities, away, colour),) if len(texts) else ()
    return Figure(lines=(Lines.from_segments(segments, colour, _WIDTH),), labels=labels)


def _directions(vectors: Array) -> tuple[Array, Array]:
    """Unit vectors, and each length over the greatest. A zero vector stays zero."""
    lengths = np.linalg.norm(vectors, axis=1)
    return vectors / np.where(lengths > 0, lengths, 1.0)[:, None], lengths / (lengths.max(initial=0.0) or 1.0)


def _across(directions: Array) -> Array:
    """Unit vectors square to `directions`, in the xy plane."""
    across = np.cross(_Z, directions)
    across[np.linalg.norm(across, axis=1) < 1e-6] = _X
    return _directions(across)[0]


def arrows(tips: Array, reach: Array, head: float) -> Array:
    """Segments of arrows with four barbs, so that they read from any side."""
    directions, _ = _directions(reach)
    heads = np.minimum(head, np.linalg.norm(reach, axis=1))[:, None]
    first = _across(directions)
    second = np.cross(directions, first)
    barbs = [tips - heads * (directions + 0.35 * side) for side in (first, -first, second, -second)]
    return np.concatenate([np.stack([tips, tail], axis=1) for tail in (tips - reach, *barbs)])


def _path(*corners: tuple[float, float]) -> Array:
    flat = np.array(corners, dtype=float)
    return np.stack([flat[:-1], flat[1:]], axis=1)


@cache
def _ground(level: float) -> Array:
    hatches = [_path((x, level), (x - 0.25, level - 0.3)) for x in np.linspace(-0.6, 0.8, 6)]
    return np.concatenate([_path((-0.8, level), (0.8, level)), *hatches])


# Glyphs are segments (k, 2, 2) in (sideways, up), for a support of unit size under the origin.
_TRIANGLE = _path((0, 0), (-0.55, -0.9), (0.55, -0.9), (0, 0))
_BLOCK = _path((-0.55, 0), (0.55, 0), (0.55, -0.3), (-0.55, -0.3), (-0.55, 0))
_COIL = _path(
    (0, 0), (0, -0.25), (0.3, -0.37), (-0.3, -0.6), (0.3, -0.83), (-0.3, -1.06), (0, -1.18), (0, -1.4)
)
_SPIRAL = _path(
    *((0.055 * turn * np.cos(turn), 0.055 * turn * np.sin(turn)) for turn in np.linspace(0, 11, 40))
)
_SQUARE = _path((-0.25, -0.25), (0.25, -0.25), (0.25, 0.25), (-0.25, 0.25), (-0.25, -0.25))


def _support(fixed: Mask, sprung: Mask, inward: Array, plane: bool) -> Array:
    """Segments (k, 2, 3) of one support of unit size, in its own axes."""
    translations = [1, 0] if plane else [2, 1, 0]
    rotations = [5] if plane else [3, 4, 5]
    held = [axis for axis in translations if fixed[axis]]
    clamped = bool(fixed[rotations].all())
    parts = [np.empty((0, 2, 3))]

    def stand(glyph: Array, axis: int, sign: float = 1.0) -> None:
        """Adds the glyph with its up along `axis`, once for each direction across it."""
        for side in (each for each in translations if each != axis):
            parts.append(glyph @ np.array([np.eye(3)[side], sign * np.eye(3)[axis]]))

    if held:
        slides = len(held) < len(translations)
        axis = max(held, key=lambda each: abs(inward[each])) if clamped else held[0]
        upright = axis == translations[0] and not clamped
        sign = -1.0 if inward[axis] < -0.5 * np.linalg.norm(inward) and not upright else 1.0
        body = [_BLOCK] if clamped and slides else [] if clamped else [_TRIANGLE]
        foot = min((glyph[..., 1].min() for glyph in body), default=0.0)
        stand(np.concatenate([*body, _ground(foot - 0.25 * slides)]), axis, sign)
    for axis in translations:
        if sprung[axis]:
            stand(np.concatenate([_COIL, _ground(-1.4)]), axis)
    for rotation in rotations:
        about = np.delete(np.eye(3), rotation - 3, axis=0)
        if sprung[rotation]:
            parts.append(_SPIRAL @ about)
        elif fixed[rotation] and not (held and clamped):
            parts.append(_SQUARE @ about)
    return np.concatenate(parts)
