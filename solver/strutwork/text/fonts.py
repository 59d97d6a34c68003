"""Fonts for the letters that matplotlib's own lacks, such as Chinese and Japanese ones."""

import logging
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from dataclasses import dataclass
from functools import cache

from matplotlib import font_manager

from strutwork.messages import message

_USUAL = "DejaVu Sans"
# These have a box for every character.
_STAND_INS = ("Last Resort", "LastResort", ".LastResort", "Adobe Blank")
_listener: ContextVar[Callable[[str], None]] = ContextVar("listener")


@dataclass(frozen=True)
class Fonts:
    """The font `families` in which matplotlib seeks each letter in turn, and the letters `lacking` in all."""

    families: tuple[str, ...]
    lacking: str

    @property
    def are_usual(self) -> bool:
        return self.families == (_USUAL,)

    @property
    def pdf_type(self) -> int:
        """The PDF's type of font. 42 can be searched for any letter, but only 3 holds every outline."""
        return 42 if self.are_usual else 3

    def warn_of_lacking(self) -> None:
        if self.lacking:
            warning = message(
                "No font on this machine has the letters {letters}, so they are drawn as boxes. Install one "
                "that has them, such as Noto Sans CJK, and start again.",
                letters=self.lacking[:10],
            )
            _listener.get(_log)(warning)


@contextmanager
def font_warnings() -> Iterator[list[str]]:
    """Gathers the warnings of letters that no font has, for a window to show. Otherwise they are logged."""
    gathered: list[str] = []
    token = _listener.set(gathered.append)
    try:
        yield gathered
    finally:
        _listener.reset(token)


def fonts_for(text: str) -> Fonts:
    return _fonts_for(frozenset(ord(each) for each in text if each.isprintable() and not each.isascii()))


@cache
def _fonts_for(wanted: frozenset[int]) -> Fonts:
    families = [_USUAL]
    lacking = wanted - _letters_of(_USUAL, wanted)
    offered = {family: _letters_of(family, lacking) for family in (_installed() if lacking else ())}
    while lacking:
        best = max(offered, key=lambda family: len(offered[family] & lacking))
        if not offered[best] & lacking:
            break
        families.append(best)
        lacking -= offered[best]
    return Fonts(tuple(families), "".join(map(chr, sorted(lacking))))


def _installed() -> list[str]:
    """The font families, with those that were installed after matplotlib made its list."""
    manager = font_manager.fontManager
    for path in set(font_manager.findSystemFonts()) - {font.fname for font in manager.ttflist}:
        with suppress(OSError, RuntimeError, ValueError):
            manager.addfont(path)
    upright = (font for font in manager.ttflist if font.style == "normal" and font.weight == 400)
    return sorted({font.name for font in upright if not font.name.startswith(_STAND_INS)})


def _letters_of(family: str, wanted: frozenset[int]) -> frozenset[int]:
    try:
        path = font_manager.findfont(font_manager.FontProperties(family=[family]), fallback_to_default=False)
        font = font_manager.get_font(path)
    except (OSError, RuntimeError, ValueError):
        return frozenset()
    return frozenset(filter(font.get_char_index, wanted))


@cache
def _log(warning: str) -> None:
    logging.getLogger("strutwork").warning("warning: %s", warning)
