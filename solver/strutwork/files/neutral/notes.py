"""The account of an exchange: what was left out, and what was taken in another form."""

from collections.abc import Iterator
from dataclasses import dataclass

from strutwork.messages import message

_NAMED = 4


@dataclass(frozen=True)
class Note:
    """One kind of thing, and the `names` of all that are of it. `left_out` is false if they were changed.

    It `is_doubt` if they were taken as the file has them, but that may not be what its author meant.
    """

    what: str
    names: tuple[str, ...]
    left_out: bool
    is_doubt: bool = False

    @property
    def count(self) -> int:
        return len(self.names)

    def __str__(self) -> str:
        distinct = list(dict.fromkeys(self.names))
        shown = distinct[: _NAMED if len(distinct[0]) < 16 else 2]
        names = ", ".join(name[:40] for name in shown) + (", …" if shown != distinct else "")
        values = {"what": self.what, "count": self.count, "names": names}
        if self.is_doubt:
            return message("Check: {what} ({count}: {names}).", **values)
        if self.left_out:
            return message("Left out: {what} ({count}: {names}).", **values)
        return message("Changed: {what} ({count}: {names}).", **values)


class Notes:
    """The notes of one exchange. Those of things left out come first, and then the doubts."""

    def __init__(self) -> None:
        self._names: dict[tuple[str, bool, bool], list[str]] = {}

    def left_out(self, what: str, name: str) -> None:
        self._names.setdefault((what, True, False), []).append(name)

    def doubt(self, what: str, name: str) -> None:
        self._names.setdefault((what, False, True), []).append(name)

    def changed(self, what: str, name: str) -> None:
        self._names.setdefault((what, False, False), []).append(name)

    def __iter__(self) -> Iterator[Note]:
        notes = (
            Note(what, tuple(names), left_out, is_doubt)
            for (what, left_out, is_doubt), names in self._names.items()
        )
        return iter(sorted(notes, key=lambda note: (not note.left_out, not note.is_doubt)))
