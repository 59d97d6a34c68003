"""The frame of a building that has no analysis model: its beams and columns, joined where they meet."""

from typing import Any

import numpy as np

from strutwork.arrays import Array
from strutwork.files.ifc.elements import ElementAxis, ElementReader, name_of
from strutwork.files.ifc.opening import instances
from strutwork.files.neutral import near_misses
from strutwork.files.neutral.frame import Bar, Case, NeutralFrame, as_name, unused
from strutwork.files.neutral.geometry import depth_after
from strutwork.messages import message
from strutwork.model.axes import rolled_axes
from strutwork.segments import project_on_segments

_TOLERANCE = 1e-3
_SELF_WEIGHT = "self weight"


def read_building(file: Any) -> NeutralFrame:
    """The frame, with rigid joints, no supports, and one load case: its own weight."""
    reader = ElementReader(file)
    frame = reader.frame
    frame.is_of_solids = True
    frame.title = next((as_name(each.Name) for each in instances(file, "IfcProject")), "")
    axes: dict[str, ElementAxis] = {}
    for element in instances(file, "IfcElement"):
        for axis in reader.axes(element):
            axes[unused(name_of(element), axes)] = axis
    if axes:
        _add_bars(frame, axes)
        frame.cases[_SELF_WEIGHT] = Case("dead", np.array([0.0, 0.0, -1.0]))
        for name in axes:
            frame.notes.doubt(message("members are made of solids, and all their joints are rigid"), name)
    return frame


def _add_bars(frame: NeutralFrame, axes: dict[str, ElementAxis]) -> None:
    fitted, joins = near_misses.join(axes, _TOLERANCE)
    for name, axis in axes.items():
        points = fitted[name]
        depths = [_upright(axis, points[: index + 2]) for index in range(len(points) - 1)]
        frame.bars[name] = Bar(_nodes(frame, points), depths, axis.section, axis.material)
    for one, other, point in near_misses.crossings(fitted, _TOLERANCE):
        (node,) = _nodes(frame, point[None])
        frame.bars[one].inner_nodes.append(node)
        frame.bars[other].inner_nodes.append(node)
    starts = np.vstack([points[:-1] for points in fitted.values()])
    spans = np.vstack([np.diff(points, axis=0) for points in fitted.values()])
    for join in joins:
        pair = " to ".join(join.keys)
        if join.is_link and _lies_on_any(join.points, starts, spans):
            # A third member, such as a column, already runs between the two.
            for name, node in zip(join.keys, _nodes(frame, join.points), strict=True):
                frame.bars[name].inner_nodes.append(node)
        elif join.is_link:
            depth = rolled_axes(join.points[1] - join.points[0], 0.0)[1]
            frame.bars[unused(f"offset {pair}", frame.bars)] = Bar(
                _nodes(frame, join.points), [depth], kind="rigid"
            )
            frame.notes.changed(message("axes that pass each other are joined by rigid offsets"), pair)
        else:
            frame.notes.changed(
                message("axes that stop short of each other, or overshoot, are made to meet"), pair
            )


def _lies_on_any(ends: Array, starts: Array, spans: Array) -> bool:
    gaps = project_on_segments(ends[:, None], starts, spans)[1]
    return bool((gaps.max(axis=0) <= _TOLERANCE).any())


def _upright(axis: ElementAxis, points: Array) -> Array:
    """The depth at the last stretch. A symmetric section that is upside down is turned over."""
    depth = depth_after(points, axis.depth)
    unrolled = rolled_axes(points[-1] - points[-2], 0.0)[1]
    return -depth if axis.is_symmetric and depth @ unrolled < -1e-6 else depth


def _nodes(frame: NeutralFrame, points: Array) -> list[str]:
    return [frame.add_node(f"N{len(frame.nodes) + 1}", point) for point in points]
