"""What the panels ask of the program that shows them."""

from collections.abc import Callable, Mapping, Sequence
from typing import Protocol

from strutwork_panels.measures import Measure, Notation

# Under each title either some names, or several sets of them with a title each.
SimilarSets = Mapping[str, Sequence[str] | Mapping[str, Sequence[str]]]


class Host(Protocol):
    whole_pieces: bool
    """Whether picking a member takes all of its physical member."""

    @property
    def notation(self) -> Notation: ...

    def calculate(self, expression: str, measure: Measure) -> float:
        """The value of `expression` in SI units. Raises ValueError, with a message for the user."""

    def formula(self, key: str) -> str:
        """The expression that the field `key` follows, if any."""

    def set_formula(self, key: str, expression: str, measure: Measure) -> None:
        """Has the field follow `expression` from now on, or no longer any. Raises ValueError."""

    def on_pick(self, kind: str, call: Callable[[Sequence[str]], None]) -> None:
        """Names who is told, from now on, of the "members", "nodes" or "sources" picked in the view."""

    def similar_sets(self, kind: str, chosen: Sequence[str]) -> SimilarSets:
        """The "members" or "nodes" that have something in common, with each other or with the `chosen`."""

    def point_out(self, kind: str, names: Sequence[str]) -> None:
        """Draws the eye to these in the view."""
