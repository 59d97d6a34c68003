"""Asking for the unit of lines whose size is not a structure's, as that of an imported drawing often is."""

import FreeCADGui
import numpy as np

from freecad.strutwork.document.stubs import ForeignObject
from freecad.strutwork.wireframe import sources
from strutwork.numerals import write_number
from strutwork.units import LENGTH_UNITS
from strutwork_panels.qt import QtWidgets, mark, tr

_USUAL_SIZE_MM = 20_000.0
_UNITS = {
    "m": mark("Metres: it is {size} m across"),
    "cm": mark("Centimetres: it is {size} m across"),
    "ft": mark("Feet: it is {size} m across"),
    "in": mark("Inches: it is {size} m across"),
    "mm": mark("Millimetres, as it is: {size} m across"),
}


def ask_for_scale(selected: list[ForeignObject]) -> float | None:
    """The factor on the lines, which is 1 unless their size is doubtful. None if the user cancels."""
    if not sources.has_implausible_size(selected, size := _size(selected)):
        return 1.0
    scales = {_UNITS[unit]: 1e3 * LENGTH_UNITS[unit] for unit in _UNITS}
    if size > _USUAL_SIZE_MM:
        scales = {_UNITS["mm"]: 1.0, mark("Millimetres read as metres: it is {size} m across"): 1e-3}
        scales[mark("Millimetres read as inches: it is {size} m across")] = 1 / 25.4
    choices = {
        tr(text).format(size=write_number(size * scale / 1e3, 3)): scale for text, scale in scales.items()
    }
    likeliest = int(np.abs(np.log(size * np.array([*choices.values()]) / _USUAL_SIZE_MM)).argmin())
    question = tr("These lines measure {size} mm across. In which unit were they drawn?")
    chosen, is_accepted = QtWidgets.QInputDialog.getItem(
        FreeCADGui.getMainWindow(),
        tr("Structure"),
        question.format(size=write_number(size, 3)),
        [*choices],
        likeliest,
        False,
    )
    return choices[chosen] if is_accepted else None


def _size(selected: list[ForeignObject]) -> float:
    points = [line.points for line in sources.lines(sources.leaves(selected), 1.0)]
    return float(np.linalg.norm(np.ptp(np.vstack(points), axis=0))) if points else 0.0
