"""Numbers and names as they stand in sentences."""

from collections.abc import Sequence

from strutwork.units import LENGTH, Dimension, Units

_MOST_NAMES = 6
_SMALLER = {"m": ("mm", 1000), "ft": ("in", 12)}


def number(value: float, digits: int = 4) -> str:
    """To `digits` significant digits, with no exponent between 0.0001 and a thousand million."""
    if 10 ** (digits - 1) <= abs(value) < 1e9:
        return f"{value:.0f}"
    return f"{value + 0.0:#.{digits}g}".rstrip(".") if value else "0"


def quantity(value: float, dimension: Dimension, units: Units) -> str:
    if dimension == LENGTH and units.length in _SMALLER and 0 < abs(value) < 1:
        symbol, count = _SMALLER[units.length]
        return f"{number(value * count)} {symbol}"
    return f"{number(value)} {units.symbol(dimension)}".strip()


def listing(noun: str, names: Sequence[str]) -> str:
    """Such as "member 'a'", or "members 'a', 'b' and 'c'". A long list is cut short."""
    quoted = [f"'{name}'" for name in names[:_MOST_NAMES]]
    if len(names) > _MOST_NAMES:
        quoted.append(f"{len(names) - _MOST_NAMES} more")
    return f"{noun} {quoted[0]}" if len(quoted) == 1 else f"{noun}s {', '.join(quoted[:-1])} and {quoted[-1]}"
