"""The views that make an animation."""

from dataclasses import dataclass, replace

import numpy as np

from strutwork.figures.quantities import is_sequence
from strutwork.figures.result_figure import ResultFigures
from strutwork.figures.view import View

_FRAMES_PER_SWING = 28
_FRAME_RATE = 20.0
_SLOWEST_RATE = 1.25
_SECONDS = 6.0


@dataclass(frozen=True)
class Animation:
    views: tuple[View, ...]
    frames_per_second: float
    swings: bool
    """Whether one shape moves to and fro; otherwise the steps go by."""


def animation_of(result_figures: ResultFigures, view: View, most_frames: int = 150) -> Animation | None:
    """The animation of a view; None where nothing would move."""
    view = result_figures.settled(view)
    result = result_figures.result
    subject = result_figures.subjects[view.subject]
    count = len(result.steps)
    if subject.has_steps and result.steps.are_states and count > 1:
        steps = np.linspace(0, count - 1, min(count, most_frames)).round().astype(int).tolist()
        rate = (
            float(np.clip(len(steps) / _SECONDS, _SLOWEST_RATE, 25)) if is_sequence(result) else _SLOWEST_RATE
        )
        return Animation(tuple(replace(view, step=step, hinge=None) for step in steps), rate, swings=False)
    if subject.style not in ("shape", "mechanism"):
        return None
    # A mode swings both ways. A load, or a mechanism that a load drives, goes only one.
    phases = np.cos(np.linspace(0, 2 * np.pi, _FRAMES_PER_SWING, endpoint=False))
    if subject.key != "mode" and result.status != "mechanism":
        phases = (1 + phases) / 2
    return Animation(tuple(replace(view, phase=phase) for phase in phases.tolist()), _FRAME_RATE, swings=True)
