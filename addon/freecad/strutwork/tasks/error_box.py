"""A fault that the user can mend, shown as a plain message."""

from collections.abc import Iterator
from contextlib import contextmanager

import FreeCADGui

from strutwork.errors import StrutworkError
from strutwork_panels.qt import Qt, QtWidgets
from strutwork_panels.sentences import said


@contextmanager
def showing_errors(title: str) -> Iterator[None]:
    """Shows a fault that the user can mend as a plain message."""
    try:
        yield
    except (StrutworkError, OSError) as error:
        show_error(title, said(str(error)))


def show_error(title: str, message: str) -> None:
    box = QtWidgets.QMessageBox(FreeCADGui.getMainWindow())
    box.setIcon(QtWidgets.QMessageBox.Warning)
    box.setWindowTitle(title.rstrip("…"))
    box.setTextFormat(Qt.PlainText)
    box.setText(message)
    box.setAttribute(Qt.WA_DeleteOnClose)
    box.open()
