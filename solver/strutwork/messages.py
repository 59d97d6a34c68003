"""What the solver tells a user: templates, and the numbers, quantities and names that fill them.

>>> said = message("Nothing holds {members}.", members=listing("member", ["a", "b"]))
>>> print(said)
Nothing holds members 'a' and 'b'.
>>> said.translated({"members {names}": "barras {names}"}.get)
"Nothing holds barras 'a' and 'b'."
"""

from collections.abc import Sequence

from strutwork.numerals import write_number
from strutwork.templates import Message, joined, message
from strutwork.units import LENGTH, Dimension, Units

__all__ = ["Message", "joined", "listing", "message", "number", "quantity", "share_of", "weight"]

_MAX_NAMES = 6
_SMALLER = {"m": ("mm", 1000), "ft": ("in", 12)}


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
