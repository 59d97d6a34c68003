"""Asking whether the name or the solid counts, where a solid is not the profile that it is named for."""

import FreeCADGui

from freecad.strutwork.document.stubs import ForeignObject
from freecad.strutwork.exchange.elements import mismatches
from freecad.strutwork.wireframe import sources
from strutwork_panels.qt import Qt, QtWidgets, tr

_SHOWN = 5


def ask_what_counts(selected: list[ForeignObject]) -> str | None:
    """The structure's `SectionsBy`, which is "usual" if all solids fit their names. None if cancelled."""
    found = mismatches(axis for leaf in sources.leaves(selected) for axis in leaf.axes)
    if not found:
        return "usual"
    row = tr("{count} × named {named}, but drawn as {solid}")
    rows = [row.format(count=len(axes), named=named, solid=solid) for (named, solid), axes in found.items()]
    box = QtWidgets.QMessageBox(FreeCADGui.getMainWindow())
    box.setIcon(QtWidgets.QMessageBox.Question)
    box.setWindowTitle(tr("Structure"))
    box.setTextFormat(Qt.PlainText)
    question = tr("Some solids are not the profiles that they are named for. Which should be analysed?")
    box.setText("\n".join([question, "", *rows[:_SHOWN], *(["…"] if rows[_SHOWN:] else [])]))
    by_name = box.addButton(tr("The named profiles"), QtWidgets.QMessageBox.AcceptRole)
    by_solid = box.addButton(tr("The solids as drawn"), QtWidgets.QMessageBox.AcceptRole)
    box.addButton(QtWidgets.QMessageBox.Cancel)
    first = next(iter(found.values()))[0]
    box.setDefaultButton(by_name if first.mismatch and first.section is first.mismatch.named else by_solid)
    (box.exec if hasattr(box, "exec") else box.exec_)()  # PySide2 has only the second
    return {by_name: "name", by_solid: "solid"}.get(box.clickedButton())
