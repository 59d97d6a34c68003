"""The views that make an animation."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import TypeVar

import numpy as np

from strutwork.figures.film_script import FRAMES_PER_SECOND
from strutwork.figures.quantities import is_sequence
from strutwork.figures.result_figure import ResultFigures
from strutwork.figures.view import View

Picture = TypeVar("Picture")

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
    repeats: frozenset[int] = frozenset()
    """The places of the views that look as the one before, while a story waits."""

    def pictures(self, draw: Callable[[View], Picture]) -> Iterator[Picture]:
        """One for each view. A repeat is not drawn again."""
        for place, view in enumerate(self.views):
            if place not in self.repeats:
                picture = draw(view)
            yield picture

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
        frames = result_figures.film.frames
        views = (
            result_figures.settled(replace(view, frame=place, hinge=None)) for place in range(len(frames))
        )
        repeats = frozenset(place for place in range(1, len(frames)) if frames[place] == frames[place - 1])
        return Animation(tuple(views), FRAMES_PER_SECOND, swings=False, once=True, repeats=repeats)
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
