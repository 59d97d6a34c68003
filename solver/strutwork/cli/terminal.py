"""A progress bar, and Ctrl-C as a request to stop."""

import shutil
import signal
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

from strutwork.monitor import Monitor, Progress

_QUIET_SECONDS = 0.5
_SECONDS_BETWEEN_FRAMES = 0.1
_BAR_WIDTH = 24


@contextmanager
def watching() -> Iterator[Monitor]:
    """The first Ctrl-C cancels the monitor, so that the steps reached are kept. A second one interrupts."""
    bar = _Bar()
    monitor = Monitor(bar.show if sys.stderr.isatty() else None, stages=True)

    def interrupt(*_: object) -> None:
        if monitor.cancelled:
            raise KeyboardInterrupt
        monitor.cancel()

    in_main_thread = threading.current_thread() is threading.main_thread()
    before = signal.signal(signal.SIGINT, interrupt) if in_main_thread else None
    try:
        yield monitor
    finally:
        if in_main_thread:
            signal.signal(signal.SIGINT, before)
        bar.clear()


class _Bar:
    def __init__(self) -> None:
        self._due = time.monotonic() + _QUIET_SECONDS
        self._shown = 0

    def show(self, progress: Progress) -> None:
        if (now := time.monotonic()) < self._due:
            return
        self._due = now + _SECONDS_BETWEEN_FRAMES
        if progress.fraction is None:
            bar = " " * (int(10 * now) % (_BAR_WIDTH - 2)) + "###"
            share = "    "
        else:
            done = min(max(progress.fraction, 0), 1)
            bar = "#" * round(done * _BAR_WIDTH)
            share = f"{done:4.0%}"
        self._write(
            f"[{bar:<{_BAR_WIDTH}}] {share} {progress.text}"[: shutil.get_terminal_size().columns - 1]
        )

    def clear(self) -> None:
        if self._shown:
            self._write("")

    def _write(self, line: str) -> None:
        print(f"\r{line:<{self._shown}}\r", end="", file=sys.stderr, flush=True)
        self._shown = len(line)
