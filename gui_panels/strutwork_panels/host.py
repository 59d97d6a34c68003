"""What the panels ask of the program that shows them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, Protocol

from strutwork_panels.measures import Measure, Notation


@dataclass(frozen=True)
class Pick:
    """Something picked in the view. `handle` means nothing to a panel, which only hands it back."""

    label: str
    handle: Any


class Host(Protocol):
    @property
    def notation(self) -> Notation: ...

    def calculate(self, expression: str, measure: Measure) -> float:
        """The value of `expression` in SI units. Raises ValueError, with a message for the user."""

    def formula(self, key: str) -> str:
        """The expression that the field `key` follows, if any."""

    def set_formula(self, key: str, expression: str, measure: Measure) -> None:
        """Has the field follow `expression` from now on, or no longer any. Raises ValueError."""

    def on_pick(self, call: Callable[[Sequence[Pick]], None]) -> None:
        """Calls with whatever the user picks in the view from now on."""

    def point_out(self, picks: Sequence[Pick]) -> None:
        """Draws the eye to these in the view."""
