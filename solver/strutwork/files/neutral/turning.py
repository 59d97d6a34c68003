"""Sections that a file turns about their members, such as a tee with its flange below."""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from strutwork.arrays import Array
from strutwork.files.neutral.frame import (
    Action,
    Heating,
    LineAction,
    NeutralFrame,
    PointAction,
    in_axes,
    reordered,
)
from strutwork.files.neutral.supports import is_square
from strutwork.messages import message
from strutwork.model.axes import axes_towards, turned


def roll_with_sections(frame: NeutralFrame) -> None:
    """Roll each bar by its `turn`, and restate in its new axes all that the file gave in its old ones."""
    new_axes = {name: turned(np.eye(3), bar.turn).round(15) for name, bar in frame.bars.items() if bar.turn}
    for name, axes in new_axes.items():
        bar = frame.bars[name]
        stretches = zip(pairwise(frame.points(bar.nodes)), bar.depths, strict=True)
        bar.depths = [axes[1] @ axes_towards(end - start, depth) for (start, end), depth in stretches]
        if not all(is_square(axes.T, stiffness) for stiffness in bar.releases):
            frame.notes.changed(message("releases in skew axes act about the section's nearest ones"), name)
        bar.releases = reordered(axes, bar.releases)
        bar.offsets = bar.offsets @ axes.T
        bar.turn = 0.0
    for case in frame.cases.values():
        case.loads = [_restated(load, new_axes.get(getattr(load, "bar", ""))) for load in case.loads]


def _restated(load: Action, axes: Array | None) -> Action:
    if axes is None:
        return load
    match load:
        case PointAction(axes="local"):
            return replace(load, forces=in_axes(axes, load.forces))
        case LineAction(axes="local"):
            return replace(load, intensities=load.intensities @ axes.T)
        case Heating():
            gradient, across = axes[1:, 1:] @ [load.gradient, load.gradient_across]
            return replace(load, gradient=gradient, gradient_across=across)
    return load
