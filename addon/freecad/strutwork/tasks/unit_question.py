"""Asking for the unit of lines whose size is not a structure's, as that of an imported drawing often is."""

import math
from itertools import product

import FreeCADGui
import numpy as np

from freecad.strutwork.document.stubs import ForeignObject
from freecad.strutwork.wireframe import sources
from strutwork.numerals import write_number
from strutwork.units import LENGTH_UNITS
from strutwork_panels.qt import QtWidgets, mark, tr

_USUAL_SIZE_MM = 20_000.0
_UNITS = {
    "m": mark("metres"),
    "cm": mark("centimetres"),
    "mm": mark("millimetres"),
    "ft": mark("feet"),
    "in": mark("inches"),
}
# The units that a drawing's header may give wrongly, the likeliest first. With none, millimetres are read.
_HEADED = ("mm", "cm", "m", "in", "ft")


def ask_for_scale(selected: list[ForeignObject]) -> float | None:
    """The factor on the lines, which is 1 unless their size is doubtful. None if the user cancels."""
    if not sources.has_implausible_size(selected, size := _size(selected)):
        return 1.0
    choices = _choices(size)
    question = tr("These lines measure {size} mm across. In which unit were they drawn?")
    chosen, is_accepted = QtWidgets.QInputDialog.getItem(
        FreeCADGui.getMainWindow(),
        tr("Structure"),
        question.format(size=write_number(size, 3)),
        [*choices],
        0,
        False,
    )
    return choices[chosen] if is_accepted else None


def _choices(size: float) -> dict[str, float]:
    """Each mix-up of units that gives a structure's size, the likeliest first; then the lines as they are."""
    mix_ups: dict[float, tuple[str, str]] = {}
    for headed, drawn in product(_HEADED, _UNITS):
        scale = float(f"{LENGTH_UNITS[drawn] / LENGTH_UNITS[headed]:.12g}")
        if sources.PLAUSIBLE_SIZES[0] / 10 <= size * scale <= sources.PLAUSIBLE_SIZES[1] and scale != 1:
            mix_ups.setdefault(scale, (drawn, headed))

    def unlikelihood(scale: float) -> float:
        imperial_units = sum(unit in ("ft", "in") for unit in mix_ups[scale])
        return abs(math.log(size * scale / _USUAL_SIZE_MM)) + imperial_units

    def across(scale: float) -> str:
        return write_number(size * scale / 1e3, 3)

    choices = {}
    for scale in sorted(mix_ups, key=unlikelihood):
        drawn, headed = (tr(_UNITS[unit]) for unit in mix_ups[scale])
        text = tr("{size} m across: drawn in {drawn}, read as {headed}")
        choices[text.format(size=across(scale), drawn=drawn, headed=headed)] = scale
    return choices | {tr("{size} m across: as it is").format(size=across(1.0)): 1.0}


def _size(selected: list[ForeignObject]) -> float:
    points = [line.points for line in sources.lines(sources.leaves(selected), 1.0)]
    return float(np.linalg.norm(np.ptp(np.vstack(points), axis=0))) if points else 0.0
