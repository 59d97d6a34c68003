"""Two angles back to back, which stand as a tee does: with their outstanding legs on top."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

from strutwork.catalogue.profile import Profile

_LONG_LEGS_TOGETHER = "LLBB"
_SHORT_LEGS_TOGETHER = "SLBB"


def pairs_of(angle: Profile) -> Iterator[Profile]:
    """The pair with its long legs together, and the one with its short legs together if they differ."""
    size = angle.dimensions
    if size["h"] == size["b"]:
        yield _pair(angle, "", ("A", "J", "I", "W", "Z"))
    else:
        yield _pair(angle, _LONG_LEGS_TOGETHER, ("A", "J", "I", "W", "Z"))
        turned = replace(angle, dimensions={**size, "h": size["b"], "b": size["h"]})
        yield _pair(turned, _SHORT_LEGS_TOGETHER, ("A", "J"))


def with_gap(pair: Profile, gap: float, unit: float) -> Profile:
    """The pair with a gap between its backs, which is measured in the `unit` of its name."""
    if not gap:
        return pair
    sizes = pair.name.removesuffix(_LONG_LEGS_TOGETHER).removesuffix(_SHORT_LEGS_TOGETHER).rstrip()
    written = f"{gap:g}" if pair.family == "2L" else _inches(gap)
    name = f"{sizes}x{written}{pair.name.removeprefix(sizes)}"
    return replace(pair, name=name, dimensions={**pair.dimensions, "gap": gap * unit})


def _pair(angle: Profile, legs: str, doubled: tuple[str, ...]) -> Profile:
    """A pair with no gap. Those of the angle's tabulated constants that are `doubled` hold for it."""
    space = " " if legs and " " in angle.name else ""
    tabulated = {key: 2 * value for key, value in angle.tabulated.items() if key in doubled}
    return Profile(
        f"2{angle.name}{space}{legs}",
        f"2{angle.family}",
        "double_angle",
        {**angle.dimensions, "gap": 0.0},
        tabulated=tabulated,
        forming=angle.forming,
    )


def _inches(length: float) -> str:
    whole, part = divmod(Fraction(length), 1)
    if not part or part.denominator > 16:
        return f"{length:g}"
    return f"{whole}-{part}" if whole else str(part)
