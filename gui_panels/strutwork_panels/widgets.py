"""Small widgets that many panels share. Their colours follow the theme."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from strutwork_panels.qt import Qt, QtGui, QtWidgets
from strutwork_panels.sentences import said


def ink(widget: Any) -> Any:
    """The colour of text on `widget`, which a style sheet may have set."""
    widget.ensurePolished()
    return widget.palette().color(QtGui.QPalette.WindowText)


def is_dark(widget: Any) -> bool:
    return ink(widget).lightness() > 127


def accent(widget: Any) -> Any:
    return QtGui.QColor("#6cb8f0" if is_dark(widget) else "#0b62a4")


def plain_label(text: str = "", wrap: bool = False) -> Any:
    """A label in which a name such as `<b>` stays text."""
    label = QtWidgets.QLabel(text)
    label.setTextFormat(Qt.PlainText)
    label.setWordWrap(wrap)
    return label


def button(text: str, call: Callable[[], object], tip: str = "") -> Any:
    pushed = QtWidgets.QPushButton(text)
    pushed.setToolTip(tip)
    pushed.setAutoDefault(False)
    pushed.clicked.connect(lambda *_: call())
    return pushed


def row(*parts: Any) -> Any:
    """Widgets side by side."""
    holder = QtWidgets.QWidget()
    box = QtWidgets.QHBoxLayout(holder)
    box.setContentsMargins(0, 0, 0, 0)
    for part in parts:
        box.addWidget(part)
    return holder


def ask_where_to_save(parent: Any, title: str, suffixes: Sequence[str], suggestion: Path) -> Path | None:
    """The first of the `suffixes` is the usual one."""
    filters = {f"{suffix.upper()} (*.{suffix})": suffix for suffix in suffixes}
    dialog = QtWidgets.QFileDialog(parent, title, str(suggestion), ";;".join(filters))
    dialog.setAcceptMode(QtWidgets.QFileDialog.AcceptSave)
    dialog.setDefaultSuffix(suffixes[0])
    dialog.filterSelected.connect(lambda chosen: dialog.setDefaultSuffix(filters[chosen]))
    accepted = (getattr(dialog, "exec", None) or dialog.exec_)()  # Qt 6, Qt 5
    chosen = dialog.selectedFiles()
    dialog.deleteLater()
    return Path(chosen[0]) if accepted else None


class Notice(QtWidgets.QLabel):
    """Says what is wrong, and takes no room while nothing is."""

    def __init__(self) -> None:
        super().__init__()
        self.setTextFormat(Qt.PlainText)
        self.setWordWrap(True)
        # Its own ground keeps it legible in every theme.
        self.setStyleSheet("QLabel { color: #7a1010; background: #ffe3e0; border-radius: 3px; padding: 3px }")
        self.hide()

    def refuse(self, message: str) -> None:
        self.setText(said(message))
        self.setVisible(bool(message))

    def clear(self) -> None:
        self.refuse("")


class Fold(QtWidgets.QWidget):
    """A heading that shows or hides its `body`."""

    def __init__(self, title: str, folded: bool) -> None:
        super().__init__()
        self.body = QtWidgets.QWidget()
        self.heading = QtWidgets.QToolButton()
        self.heading.setText(title)
        self.heading.setToolButtonStyle(Qt.ToolButtonTextBesideIcon)
        self.heading.setStyleSheet("QToolButton { border: none; background: none; font-weight: bold }")
        self.heading.clicked.connect(lambda *_: self._open(self.body.isHidden()))
        box = QtWidgets.QVBoxLayout(self)
        box.setContentsMargins(0, 0, 0, 0)
        box.setSpacing(2)
        box.addWidget(self.heading)
        box.addWidget(self.body)
        self._open(not folded)

    def unfold(self) -> None:
        self._open(True)

    def _open(self, shown: bool) -> None:
        self.body.setVisible(shown)
        self.heading.setArrowType(Qt.DownArrow if shown else Qt.RightArrow)
