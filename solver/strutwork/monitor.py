"""How a running analysis tells of its progress, and learns that it is no longer wanted."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any


@dataclass(frozen=True)
class Progress:
    """`fraction` is None while the end is unknown. `point` is the newest row of the history."""

    fraction: float | None
    text: str = ""
    point: Mapping[str, float] = field(default_factory=dict)


class Monitor:
    """Given to `run`. `on_progress` is called in the analysis's thread; `cancel` may be called from any.

    Each report of a path or a motion has its `point`. With `stages`, the work before its first step is
    reported too, with none. `on_preview` is given the `Result` so far, where a slow part is still to come.
    """

    def __init__(
        self,
        on_progress: Callable[[Progress], object] | None = None,
        stages: bool = False,
        on_preview: Callable[[Any], object] | None = None,
    ) -> None:
        self._on_preview = on_preview
        self._on_progress = on_progress
        self._stages = stages
        self._cancelled = False

    @property
    def cancelled(self) -> bool:
        return self._cancelled

    def cancel(self) -> None:
        """Have the analysis stop at its next step, and return what it has reached."""
        self._cancelled = True

    def report(self, progress: Progress) -> None:
        if self._on_progress:
            self._on_progress(progress)

    def preview(self, result: Callable[[], Any]) -> None:
        """Hand on a result that is not yet whole. It is made only if someone wants it, and may be None."""
        if self._on_preview and (made := result()):
            self._on_preview(made)

    def announce(self, stage: str) -> None:
        if self._stages:
            self.report(Progress(None, stage))


class Quiet(Monitor):
    """A monitor for an analysis inside another: cancelled with the outer one, and silent."""

    def __init__(self, outer: Monitor) -> None:
        super().__init__()
        self._outer = outer

    @property
    def cancelled(self) -> bool:
        return self._cancelled or self._outer.cancelled
