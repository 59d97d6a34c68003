"""Supports in any axes, as a model's, whose axes can only turn about its z."""

import math
from collections.abc import Iterator

import numpy as np

from strutwork.arrays import Array
from strutwork.files.neutral.frame import RIGID, BoundaryCondition, Entry, NeutralFrame, reordered, tidy
from strutwork.messages import message
from strutwork.model import FREEDOMS

# Programs write a spring of this stiffness for a fixed direction.
_FIXED = 0.999e10


def supports_by_node(
    frame: NeutralFrame, same: dict[str, str], nodes: set[str]
) -> dict[str, BoundaryCondition]:
    """One support for each of the `nodes` that has any. Springs add up; a repeated one counts once."""
    found: dict[str, BoundaryCondition] = {}
    for given in frame.supports:
        node = same[given.node]
        stiffness = np.where(given.stiffness >= _FIXED, RIGID, given.stiffness)
        known = found.get(node)
        if not stiffness.any():
            continue
        if node not in nodes:
            frame.notes.left_out(message("supports that hold no member"), given.node)
        elif known is None:
            found[node] = BoundaryCondition(node, stiffness, given.axes, given.only)
        elif not np.allclose(known.axes, given.axes):
            frame.notes.left_out(message("further supports of a node, in other axes"), given.node)
        elif not np.array_equal(known.stiffness, stiffness):
            known.stiffness = known.stiffness + stiffness
            known.only = known.only or given.only
    return found


def support_entry(support: BoundaryCondition, view: Array, dimension: int) -> Entry | None:
    """The support's entry in a model whose axes are the rows of `view`; None if it is too skew for one."""
    for angle in _angles(support.axes @ view.T):
        relative = about_z(angle) @ view @ support.axes.T
        if all(_keeps(relative, three) for three in support.stiffness.reshape(2, 3)):
            stiffness = dict(zip(FREEDOMS[3], reordered(relative, support.stiffness), strict=True))
            held = {name: stiffness[name] for name in FREEDOMS[dimension] if stiffness[name]}
            entry = {
                "fix": [name for name, value in held.items() if value == RIGID],
                "springs": {name: tidy(value) for name, value in held.items() if value != RIGID},
                "angle": angle,
                "only": support.only,
            }
            return {key: value for key, value in entry.items() if value}
    return None


def about_z(degrees: float) -> Array:
    cosine, sine = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return np.array([[cosine, sine, 0.0], [-sine, cosine, 0.0], [0.0, 0.0, 1.0]])


def is_square(axes: Array, stiffness: Array) -> bool:
    """Whether stiffnesses in the rows of `axes` can be given along the global axes."""
    return all(_keeps(axes.T, three) for three in stiffness.reshape(2, 3))


def _angles(axes: Array) -> Iterator[float]:
    yield 0.0
    for axis in axes:
        if abs(axis[2]) < 1e-6:
            yield round(math.degrees(math.atan2(axis[1], axis[0])), 9)


def _keeps(relative: Array, three: Array) -> bool:
    """Whether each new axis is made of old ones that are equally stiff."""
    return all(len(set(three[np.abs(row) > 1e-6])) == 1 for row in relative)
