"""The members, nodes and crossings of a wireframe that the mouse aims at. They are found on the screen."""

from collections.abc import Callable

import numpy as np

from freecad.strutwork.scene.mouse import Aim
from freecad.strutwork.wireframe.types import Wireframe
from strutwork.arrays import Array, Mask
from strutwork.segments import project_on_segments

# In pixels.
_REACH_OF_A_LINE = 7.0
_REACH_OF_A_POINT = 10.0

# Gives some members, and those that go with them.
Widen = Callable[[list[str]], list[str]]


def members(wireframe: Wireframe, aim: Aim, widen: Widen) -> list[str]:
    """A box dragged rightwards takes what is wholly inside it, and one dragged leftwards all it touches."""
    if aim.corner is None:
        hit = member_under(wireframe, aim)
        return widen([hit[0]]) if hit else []
    names = np.array(list(wireframe.members))
    segments = wireframe.segments
    starts, ends = map(aim.projection.pixels, (segments.start, segments.start + segments.span))
    if aim.pixel[0] < aim.corner[0]:
        return widen(names[np.unique(segments.owner[_touching(aim, starts, ends)])].tolist())
    sticking_out = ~(_inside(aim, starts) & _inside(aim, ends))
    left_out = set(widen(names[segments.owner[sticking_out]].tolist()))
    return [name for name in wireframe.members if name not in left_out]


def nodes(wireframe: Wireframe, aim: Aim) -> list[str]:
    """A click on a member stands for its nearer end, since a node is a small thing to hit."""
    names = list(wireframe.nodes)
    if found := points(np.reshape(list(wireframe.nodes.values()), (-1, 3)), aim):
        return [names[each] for each in found]
    if aim.corner is not None or (hit := member_under(wireframe, aim)) is None:
        return []
    member = wireframe.members[hit[0]]
    return [min((member.start, member.end), key=lambda end: np.linalg.norm(wireframe.nodes[end] - hit[1]))]


def crossings(wireframe: Wireframe, aim: Aim) -> list[int]:
    """The indices of the crossings under the pointer. Where three lines cross, one point has three."""
    places = np.reshape([each.point for each in wireframe.crossings], (-1, 3))
    found = {places[each].tobytes() for each in points(places, aim)}
    return [index for index, place in enumerate(places) if place.tobytes() in found]


def points(places: Array, aim: Aim) -> list[int]:
    """The indices of the `places` (n, 3) that are in the box, or of the one under the pointer."""
    pixels = aim.projection.pixels(places)
    if aim.corner is not None:
        return np.flatnonzero(_inside(aim, pixels)).tolist()
    nearest = _nearest(np.linalg.norm(pixels - aim.pixel, axis=1), places @ aim.forward, _REACH_OF_A_POINT)
    return [] if nearest is None else [nearest]


def member_under(wireframe: Wireframe, aim: Aim) -> tuple[str, Array] | None:
    """The member under the pointer, and the point of it that is."""
    segments = wireframe.segments
    starts = aim.projection.pixels(segments.start)
    spans = aim.projection.pixels(segments.start + segments.span) - starts
    shares, gaps = project_on_segments(aim.pixel, starts, spans)
    places = segments.start + shares[:, None] * segments.span
    nearest = _nearest(gaps, places @ aim.forward, _REACH_OF_A_LINE)
    return None if nearest is None else (list(wireframe.members)[segments.owner[nearest]], places[nearest])


def _nearest(gaps: Array, depths: Array, reach: float) -> int | None:
    """The index of the least gap within `reach`. Of things that hide each other, the front one wins."""
    if not len(gaps) or gaps.min() > reach:
        return None
    return int(np.where(gaps <= gaps.min() + 0.5, depths, np.inf).argmin())


def _inside(aim: Aim, pixels: Array) -> Mask:
    low, high = np.sort(np.array([aim.corner, aim.pixel]), axis=0)
    return ((low <= pixels) & (pixels <= high)).all(axis=1)


def _touching(aim: Aim, starts: Array, ends: Array) -> Mask:
    """Whether each segment has a stretch that is between the box's sides in both directions."""
    spans = np.where(ends == starts, 1e-9, ends - starts)
    corners = np.array([aim.corner, aim.pixel])[:, None]
    enters, leaves = np.sort((corners - starts) / spans, axis=0)
    return np.maximum(enters.max(axis=1), 0) <= np.minimum(leaves.min(axis=1), 1)
