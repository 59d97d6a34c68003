"""What the solver tells a user: English text that keeps its template and its values, to be translated.

>>> said = message("Nothing holds {members}.", members=listing("member", ["a", "b"]))
>>> print(said)
Nothing holds members 'a' and 'b'.
>>> said.translated({"members {names}": "barras {names}"}.get)
"Nothing holds barras 'a' and 'b'."
"""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, Self

from strutwork.numerals import write_number
from strutwork.units import LENGTH, Dimension, Units

_GAP = re.compile(r"{(\w+)}")
_MAX_NAMES = 6
_SMALLER = {"m": ("mm", 1000), "ft": ("in", 12)}


class Message(str):
    """The English text of `template`, whose gaps `values` fill. A value may be a Message itself."""

    template: str
    values: Mapping[str, str]

    def __new__(cls, template: str, values: Mapping[str, str]) -> Self:
        text = super().__new__(cls, _filled(template, values))
        text.template = template
        text.values = values
        return text

    def __str__(self) -> str:
        """Itself, so that `str(error)` loses nothing."""
        return self

    def __reduce__(self) -> tuple[Any, ...]:
        return Message, (self.template, self.values)

    def translated(self, translate: Callable[[str], str | None]) -> str:
        """The message with each template put through `translate`.

        Other values, such as users' names, stay.
        """
        values = {
            gap: value.translated(translate) if isinstance(value, Message) else value
            for gap, value in self.values.items()
        }
        return _filled(translate(self.template) or self.template, values)


def _filled(template: str, values: Mapping[str, str]) -> str:
    # Not `str.format`, which would let a stored template reach into its values and pad them without limit.
    return _GAP.sub(lambda gap: values.get(gap[1], gap[0]), template)


def message(template: str, /, **values: object) -> str:
    """`template` must be a literal, for the translators to find. Format numbers before they come here."""
    return Message(template, {gap: str(value) for gap, value in values.items()})


def joined(separator: str, parts: Iterable[str]) -> str:
    """The parts joined by `separator`, so that they can still be translated. Empty ones are left out."""
    values = {f"part{index}": part for index, part in enumerate(parts) if part}
    return Message(separator.join(f"{{{gap}}}" for gap in values), values)


def number(value: float, digits: int = 4) -> str:
    return write_number(value, digits, zeros=True)


def quantity(value: float, dimension: Dimension, units: Units) -> str:
    """A value with its unit. A length under one metre or foot is in millimetres or inches."""
    if dimension == LENGTH and units.length in _SMALLER and 0 < abs(value) < 1:
        symbol, count = _SMALLER[units.length]
        return f"{number(value * count)} {symbol}"
    return f"{number(value)} {units.symbol(dimension)}".strip()


def weight(kilograms: float, units: Units, digits: int = 4) -> str:
    """Such as "450.0 kg", or in lb for a model in US units."""
    symbol, size = units.trade_mass
    return f"{number(kilograms / size, digits)} {symbol}"


def share_of(value: float, whole: float, dimension: Dimension, units: Units) -> str:
    """Such as "31.90 mm of 20.00 mm"."""
    return message(
        "{value} of {whole}", value=quantity(value, dimension, units), whole=quantity(whole, dimension, units)
    )


def listing(noun: str, names: Sequence[str]) -> str:
    """Such as "member 'a'", or "members 'a', 'b' and 'c'". A long list is cut short.

    `noun` must be a literal, for the translators to find.
    """
    *others, last = (f"'{name}'" for name in names[:_MAX_NAMES])
    if len(names) > _MAX_NAMES:
        others = [*others, last]
        last = message("{count} more", count=len(names) - _MAX_NAMES)
    if not others:
        return Message(f"{noun} {{name}}", {"name": last})
    every = message("{others} and {last}", others=", ".join(others), last=last)
    return Message(f"{noun}s {{names}}", {"names": every})
