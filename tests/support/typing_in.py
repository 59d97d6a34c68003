"""Entering values into a panel's fields through their widgets."""

from strutwork_panels.form import Editor
from strutwork_panels.qt import Qt, QtCore, QtGui, QtWidgets


def editor(panel, key):
    in_sight = {each.objectName(): each for each in panel.findChildren(Editor) if each.isVisibleTo(panel)}
    assert key in in_sight, list(in_sight)
    return in_sight[key]


def fill(panel, texts):
    """By the key of each field: a text to type or choose, a count, or whether it is ticked."""
    for key, text in texts.items():
        field = editor(panel, key)
        if isinstance(text, bool):
            field.findChild(QtWidgets.QCheckBox).setChecked(text)
        elif isinstance(text, int):
            field.findChild(QtWidgets.QSpinBox).setValue(text)
        elif not field.findChild(QtWidgets.QLineEdit):
            choice = field.findChild(QtWidgets.QComboBox)
            assert choice.findText(text) >= 0, [choice.itemText(index) for index in range(choice.count())]
            choice.setCurrentText(text)
        else:
            type_into(field.findChild(QtWidgets.QLineEdit), text)


def type_into(line, text):
    line.selectAll()
    for key, character in [(Qt.Key_Delete, ""), *((Qt.Key_unknown, each) for each in text)]:
        QtWidgets.QApplication.sendEvent(
            line, QtGui.QKeyEvent(QtCore.QEvent.KeyPress, key, Qt.NoModifier, character)
        )
    line.editingFinished.emit()


def shown(panel, key):
    return editor(panel, key).findChild(QtWidgets.QLineEdit).text()
