"""The one place where Qt is imported: FreeCAD's own binding if there is one, else PySide6."""

from importlib.util import find_spec
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    # The stubs of PySide6 would reject the spellings that Qt 5 and Qt 6 have in common.
    QtCore: Any
    QtGui: Any
    QtWidgets: Any
elif find_spec("PySide"):
    from PySide import QtCore, QtGui

    try:
        from PySide import QtWidgets
    except ImportError:  # FreeCAD 0.20 keeps the widgets in QtGui.
        QtWidgets = QtGui
else:
    from PySide6 import QtCore, QtGui, QtWidgets

__all__ = ["Qt", "QtCore", "QtGui", "QtWidgets", "Signal", "mark", "tr"]

Qt = QtCore.Qt
Signal = QtCore.Signal


def tr(text: str) -> str:
    """`text` in the user's language. Give a literal, then fill it in: `tr("{n} members").format(n=3)`."""
    return QtCore.QCoreApplication.translate("Strutwork", text)


def mark(text: str) -> str:
    """Lists a literal for the translators, where `tr` can only be applied to it later."""
    return text
