"""Lines that are drawn after their structure was made, and touch it."""

import FreeCADGui
import numpy as np

from freecad.strutwork import api
from freecad.strutwork.document import tree
from freecad.strutwork.document.stubs import ForeignObject, StructureObject
from freecad.strutwork.document.transactions import undo_step
from freecad.strutwork.wireframe import sources
from freecad.strutwork.wireframe.following import wireframe_of
from strutwork_panels.qt import Qt, QtWidgets, tr


def structure_met_by(selected: list[ForeignObject]) -> StructureObject | None:
    """The structure on which one of these lines ends, and which has none of them yet; or None."""
    for structure in tree.structures(selected[0].Document):
        if set(selected).isdisjoint(structure.OutListRecursive):
            reach = structure.Tolerance.Value
            leaves = sources.leaves(selected, scale=structure.Scale)
            ends = np.reshape([line.points[[0, -1]] for line in sources.lines(leaves, reach)], (-1, 3))
            if wireframe_of(structure).segments.near(ends, reach):
                return structure
    return None


def wants_a_new_structure(structure: StructureObject, selected: list[ForeignObject]) -> bool:
    """Asks, and adds the lines to `structure` if that is what the user wants instead."""
    kinds = QtWidgets.QMessageBox
    question = tr("These lines touch {name}. Are they a part of it?").format(name=structure.Label)
    box = kinds(kinds.Question, tr("Structure"), question, kinds.Cancel, FreeCADGui.getMainWindow())
    box.setTextFormat(Qt.PlainText)
    add = box.addButton(tr("Add them to it"), kinds.AcceptRole)
    separate = box.addButton(tr("Make a new structure"), kinds.ActionRole)
    box.setDefaultButton(add)
    (getattr(box, "exec", None) or box.exec_)()  # Qt 6, Qt 5
    box.deleteLater()
    if box.clickedButton() == add:
        with undo_step(tr("Add lines")):
            api.add_lines(structure, selected)
        FreeCADGui.Selection.clearSelection()
    return box.clickedButton() == separate
