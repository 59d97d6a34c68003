"""The outline of a section as polygons: its constants, and which known shape it is.

A loop is a polygon (n, 2) of points across and up the section, in metres. A hole runs clockwise.
"""

import math
from collections.abc import Iterator

import numpy as np

from strutwork.arrays import Array

Dimensions = dict[str, float]

# Points are level, and sides equal, within this share of the section's size.
_LEVEL = 2e-3
_LEAST_CORNERS_OF_A_CIRCLE = 12


def moments(loops: list[Array]) -> tuple[float, Array, Array]:
    """The area, the centroid, and the second moments about that (2, 2), by Green's theorem."""
    start, end = _sides(loops)
    doubled = start[:, 0] * end[:, 1] - end[:, 0] * start[:, 1]
    area = doubled.sum() / 2
    if abs(area) < 1e-12:
        return 0.0, np.zeros(2), np.zeros((2, 2))
    centre = doubled @ (start + end) / (6 * area)
    about_origin = sum(each.T * doubled @ each for each in (start, end, start + end)) / 24
    return abs(area), centre, np.sign(area) * (about_origin - area * np.outer(centre, centre))


def integrated(loops: list[Array]) -> dict[str, float]:
    """The constants of an outline. I_minor is an angle's: the weakest, where the principal axes are skew.

    J is Saint-Venant's estimate, A⁴/(40·Ip).
    """
    area, centre, inertia = moments(loops)
    if not area:
        return {}
    across, up = np.abs(np.vstack(loops) - centre).max(axis=0)
    I_minor = np.linalg.eigvalsh(inertia)[0] if is_skew(loops) else inertia[0, 0]
    found = {"A": area, "I": inertia[1, 1], "I_minor": I_minor, "W": inertia[1, 1] / up}
    found |= {"W_minor": I_minor / across, "J": area**4 / (40 * np.trace(inertia))}
    return {key: float(value) for key, value in found.items()}


def is_skew(loops: list[Array]) -> bool:
    """Whether the principal axes do not run across and up the section, as those of a Z do not."""
    inertia = moments(loops)[2]
    return bool(inertia[0, 1] ** 2 > 0.01 * inertia[0, 0] * inertia[1, 1])


def wound(loop: Array, is_hole: bool) -> Array:
    """The loop running anticlockwise, or clockwise if it is a hole."""
    following = np.roll(loop, -1, axis=0)
    is_clockwise = loop[:, 0] @ following[:, 1] < following[:, 0] @ loop[:, 1]
    return loop if is_clockwise == is_hole else loop[::-1]


def mirrored(loops: list[Array]) -> list[Array]:
    """The loops with left and right exchanged."""
    return [loop[::-1] * [-1, 1] for loop in loops]


def turned_by(loops: list[Array], degrees: float) -> list[Array]:
    """The loops of a section that is turned about its member, as a roll of so many degrees turns it."""
    cosine, sine = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return [loop @ np.array([[cosine, -sine], [sine, cosine]]) for loop in loops]


def square_turns(loops: list[Array]) -> list[float]:
    """The four turns of an upright section that make it square to the outline's longest side, least first."""
    start, end = _sides(loops)
    lengths = np.linalg.norm(end - start, axis=1)
    across, up = (end - start)[lengths.argmax()]
    slant = (round(math.degrees(math.atan2(across, up)), 6) + 45) % 90 - 45
    return sorted((slant + quarter for quarter in (0, 90, -90, 180)), key=abs)


def is_round(loop: Array) -> bool:
    radii = np.linalg.norm(loop - moments([loop])[1], axis=1)
    longest_side = np.linalg.norm(np.diff(loop, axis=0), axis=1).max()
    is_fine = len(loop) >= _LEAST_CORNERS_OF_A_CIRCLE and longest_side < 0.6 * radii.max()
    return bool(is_fine and np.ptp(radii) < 0.02 * radii.max())


def likely_shapes(loops: list[Array]) -> Iterator[tuple[str, Dimensions]]:
    """The shapes that an outline may be as it stands, with the dimensions that it would have.

    They are measured at a few cuts, so the caller must compare each with the whole outline.
    """
    corner = np.vstack(loops).min(axis=0)
    loops = [loop - corner for loop in loops]
    points = np.vstack(loops)
    b, h = points.max(axis=0).tolist()
    if all(map(is_round, loops)):
        diameters = sorted(2 * np.linalg.norm(loop - moments([loop])[1], axis=1).max() for loop in loops)
        wall = (diameters[-1] - diameters[0]) / 2
        yield ("tube", {"d": diameters[-1], "t": wall}) if wall else ("circle", {"d": diameters[0]})
        return
    webs = _cut(loops, 1, 0.501 * h)
    level = _LEVEL * max(b, h)
    top, bottom = (np.ptp(points[np.abs(points[:, 1] - face) < level / 10, 0]) for face in (h, 0.0))
    if len(webs) == 2:
        yield "box", {"b": b, "h": h, "t": np.ptp(webs[0]), "r": _radius((b - top) / 2, level)}
    elif len(webs) == 1 and np.ptp(webs[0]) > b - level:
        yield "rectangle", {"b": b, "h": h}
    elif len(webs) == 1:
        yield from _open_shapes(loops, webs[0], top, bottom)


def _open_shapes(
    loops: list[Array], web: Array, top: float, bottom: float
) -> Iterator[tuple[str, Dimensions]]:
    """The shapes with one `web`, whose outer faces are `top` and `bottom` wide."""
    points = np.vstack(loops)
    b, h = points.max(axis=0).tolist()
    level = _LEVEL * max(b, h)
    tw = float(np.ptp(web))
    if web[0] < level:
        flanges = _cut(loops, 0, (b + tw) / 2)
        if len(flanges) == 2:
            yield "channel", {"b": b, "h": h, "tw": tw, "tf": np.ptp(flanges[0])}
        elif len(flanges) == 1 and flanges[0, 0] < level and h > b - level:
            yield "angle", {"b": b, "h": h, "t": tw}
        return
    narrower = b if bottom < tw + level else min(top, bottom)
    flanges = _cut(loops, 0, b / 2 + max(narrower / 4, (narrower + tw) / 4 if narrower < 4 * tw else 0))
    if abs(web.mean() - b / 2) > level or not len(flanges) or flanges[-1, 1] < h - level:
        return
    tf = float(np.ptp(flanges[-1]))
    straight_to = points[np.abs(points[:, 0] - web[1]) < level / 100, 1].max(initial=0.0)
    r = _radius(h - tf - straight_to, level) if straight_to else 0.0
    if len(flanges) == 1:
        yield "tee", {"b": b, "h": h, "tw": tw, "tf": tf, "r": r}
        return
    tf_bottom = float(np.ptp(flanges[0]))
    if abs(top - bottom) < level and abs(tf - tf_bottom) < level / 10:
        yield "i", {"b": b, "h": h, "tw": tw, "tf": tf, "r": r}
    else:
        yield "unequal_i", {"b": top, "h": h, "tw": tw, "tf": tf, "b_bottom": bottom, "tf_bottom": tf_bottom}


def _radius(measured: float, least: float) -> float:
    return measured if measured > least else 0.0


def _sides(loops: list[Array]) -> tuple[Array, Array]:
    return np.vstack(loops), np.vstack([np.roll(loop, -1, axis=0) for loop in loops])


def _cut(loops: list[Array], axis: int, at: float) -> Array:
    """Where each wall begins and ends along the line on which this coordinate is `at`: (walls, 2)."""
    start, end = _sides(loops)
    crossing = (start[:, axis] < at) != (end[:, axis] < at)
    start, end = start[crossing], end[crossing]
    shares = (at - start[:, axis]) / (end[:, axis] - start[:, axis])
    faces = np.sort(start[:, 1 - axis] + shares * (end[:, 1 - axis] - start[:, 1 - axis]))
    # Plates that touch are one wall.
    touching = np.flatnonzero(faces[2::2] - faces[1:-1:2] < 1e-6) * 2 + 1
    return np.delete(faces, [*touching, *(touching + 1)]).reshape(-1, 2)
