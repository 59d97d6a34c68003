"""The errors that a user can meet. Any other exception is a bug."""

import difflib
import errno
import traceback
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import PurePath

from strutwork.templates import joined, message

Place = tuple[str | int, ...]


class StrutworkError(Exception):
    """Something that the user can mend; the message is written for them."""


@dataclass(frozen=True)
class Problem:
    """One wrong thing in the input. `place` is the path to it, such as ("members", "rafter", "section")."""

    place: Place
    cause: str

    def __str__(self) -> str:
        path = "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in self.place)
        return joined(": ", (path.removeprefix("."), self.cause))


class InputError(StrutworkError):
    """The input is wrong, in every way that `problems` lists."""

    def __init__(self, *problems: Problem | str) -> None:
        self.problems = tuple(Problem((), each) if isinstance(each, str) else each for each in problems)
        super().__init__(*self.problems)

    def __str__(self) -> str:
        return joined("\n", map(str, self.problems))


class AnalysisError(StrutworkError):
    """An analysis cannot go on. `run` turns this into a result that says why."""


def nearest(word: str, known: Iterable[str]) -> str:
    """A sentence to end a message with, which offers what the user may have meant by `word`."""
    names = list(known)
    by_lower_case = {name.lower(): name for name in reversed(names)}
    if close := difflib.get_close_matches(word.lower()[:80], by_lower_case, n=1):
        return message(" Did you mean '{name}'?", name=by_lower_case[close[0]])
    return message(" Known: {names}.", names=", ".join(names)) if 0 < len(names) <= 16 else ""


def is_out_of_space(error: Exception) -> bool:
    return isinstance(error, OSError) and error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)


def unforeseen(error: Exception) -> str:
    """What to tell a user of an exception that is none of ours, in place of a traceback."""
    if isinstance(error, MemoryError):
        return message("There is not enough memory for this. Use fewer members, divisions or steps.")
    if is_out_of_space(error):
        return message("There is no space left to write to. Free some on the disk, and try again.")
    frames = traceback.extract_tb(error.__traceback__)
    place = f" in {PurePath(frames[-1].filename).name}, line {frames[-1].lineno}" if frames else ""
    return message(
        "A fault in Strutwork stopped this ({fault}). Please report it.",
        fault=f"{type(error).__name__}{place}: {error}",
    )
