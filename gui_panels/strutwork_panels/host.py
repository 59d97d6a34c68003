"""What the panels ask of the program that shows them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, Protocol

from strutwork_panels.measures import Measure, Unit


@dataclass(frozen=True)
class Pick:
    """Something picked in the view. `handle` means nothing to a panel; it goes back to the host as it came."""

    label: str
    handle: Any


class QuantityBox(Protocol):
    """A box in which a quantity is typed."""

    widget: Any

    def value(self) -> float:
        """The value in SI units. Raises ValueError, with a message for the user, if the text is not one."""

    def set_value(self, value: float) -> None: ...

    def on_edit(self, call: Callable[[], None]) -> None: ...


class Host(Protocol):
    def unit(self, measure: Measure) -> Unit:
        """The unit in which this user reads `measure`."""

    def quantity_box(self, key: str, measure: Measure, empty: str) -> QuantityBox:
        """A box for the field `key`. If `empty` is given, it shows those words in place of a zero."""

    def on_pick(self, call: Callable[[Sequence[Pick]], None]) -> None:
        """Calls with what is selected now, and from then on with whatever the user picks."""

    def point_out(self, picks: Sequence[Pick]) -> None:
        """Draws the eye to these in the view."""
