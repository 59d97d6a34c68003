"""The views that make an animation."""

from dataclasses import dataclass, replace

import numpy as np

from strutwork.figures.film_script import FRAMES_PER_SECOND
from strutwork.figures.quantities import is_sequence
from strutwork.figures.result_figure import ResultFigures
from strutwork.figures.view import View

_FRAMES_PER_SWING = 28
_FRAME_RATE = 20.0
_SLOWEST_RATE = 1.25
_SECONDS = 6.0
_SECONDS_OF_REST = 3.0


@dataclass(frozen=True)
class Animation:
    views: tuple[View, ...]
    frames_per_second: float
    swings: bool
    """Whether one shape moves to and fro; otherwise the steps go by."""
    once: bool = False
    """Whether it tells a story, and so rests on its last view."""

    @property
    def rest(self) -> float:
        """The seconds for which a file shows the last view, before its player starts again."""
        return _SECONDS_OF_REST * self.once


def animation_of(result_figures: ResultFigures, view: View, most_frames: int = 150) -> Animation | None:
    """The animation of a view; None where nothing would move."""
    view = result_figures.settled(view)
    result = result_figures.result
    subject = result_figures.subjects[view.subject]
    count = len(result.steps)
    if subject.style == "film":
        frames = range(len(result_figures.film.frames))
        views = (replace(view, frame=frame, hinge=None) for frame in frames)
        return Animation(
            tuple(map(result_figures.settled, views)), FRAMES_PER_SECOND, swings=False, once=True
        )
    if subject.has_steps and result.steps.are_states and count > 1:
        steps = np.linspace(0, count - 1, min(count, most_frames)).round().astype(int).tolist()
        rate = (
            float(np.clip(len(steps) / _SECONDS, _SLOWEST_RATE, 25)) if is_sequence(result) else _SLOWEST_RATE
        )
        views = (replace(view, step=step, hinge=None) for step in steps)
        return Animation(tuple(views), rate, swings=False, once=result.type in ("collapse", "member-loss"))
    if subject.style not in ("shape", "mechanism"):
        return None
    # A mode swings both ways. A load, or a mechanism that a load drives, goes only one.
    phases = np.cos(np.linspace(0, 2 * np.pi, _FRAMES_PER_SWING, endpoint=False))
    if subject.key != "mode" and result.status != "mechanism":
        phases = (1 + phases) / 2
    return Animation(tuple(replace(view, phase=phase) for phase in phases.tolist()), _FRAME_RATE, swings=True)
