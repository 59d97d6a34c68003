"""Colours that stay apart under the common kinds of colour blindness, on light and dark backgrounds."""

from dataclasses import dataclass

import numpy as np

from strutwork.arrays import Array
from strutwork.figures.figure import Colour


def _colours(codes: str) -> list[Colour]:
    return [(red / 255, green / 255, blue / 255) for red, green, blue in map(bytes.fromhex, codes.split())]


def _ramp(codes: str) -> Array:
    return np.array(_colours(codes))


# Blue against orange-red, through a grey that shows on white and on black alike.
DIVERGING = _ramp("1f56b5 4f8fd6 94bbdf c9c7c4 f0ab78 e56e3a bd2a18")
# Samples of viridis (van der Walt and Smith), without its ends, which vanish on black and on white.
SEQUENTIAL = _ramp("46327e 365c8d 277f8e 1fa187 4ac16d a0da39 ecd51b")
# For a share of a capacity: quiet while there is plenty left, and amber when there is none. Red is kept
# for what is beyond its capacity.
WARNING = _ramp("9db8d2 a9c9bd d3d08f f2c14e f0a030")
(OVERLOADED,) = _colours("c4001d")
# For how far a part of a mechanism moves: from the grey of what stays, in hues that no load or hinge has.
FALLING = _ramp("9aa3ad 5fa3e6 1f74e8 0b45d9 1a12b8")
_FALLING_ON_DARK = _ramp("8791a0 5f95d8 2fb4ff 10e0ff 40ffff")
# Okabe and Ito's palette, for things that differ in kind.
CATEGORIES = _ramp("0072b2 e69f00 009e73 cc79a7 56b4e9 d55e00 f0e442 999999")


def shade(ramp: Array, fractions: Array) -> Array:
    """The colours (n, 3) at `fractions` (n,) of the way along a ramp."""
    stops = np.linspace(0, 1, len(ramp))
    return np.column_stack([np.interp(fractions, stops, channel) for channel in ramp.T])


@dataclass(frozen=True)
class Palette:
    ink: Colour
    faint: Colour
    support: Colour
    load: Colour
    reaction: Colour
    hinge: Colour
    moving: Colour
    picked: Colour
    curve: Colour
    lost: Colour
    failing: Colour


LIGHT = Palette(*_colours("1c2430 8d97a3 00785a b8480a 7a3e9d d4145a e07b00 00a6d6 1f56b5 e00000 f0b000"))
DARK = Palette(*_colours("f2f4f7 8791a0 4fd6a8 ffa45c d7a6f5 ff8fb4 ffb52e 4fdcff 7db4f5 ff5a4d fff02e"))


def palette(dark: bool) -> Palette:
    return DARK if dark else LIGHT


def against(ramp: Array, dark: bool) -> Array:
    """The ramp without the end that would be lost on the background."""
    if dark and ramp is FALLING:
        return _FALLING_ON_DARK
    return ramp[3:] if dark and ramp is SEQUENTIAL else ramp
