"""Small things that the parts of the results panel share."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from strutwork_panels.qt import Qt, QtWidgets


def choice(call: Callable[[], object]) -> Any:
    """A drop-down list that a long name cannot widen. It calls when the user chooses."""
    box = QtWidgets.QComboBox()
    box.setSizeAdjustPolicy(QtWidgets.QComboBox.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(3)
    box.setMaxVisibleItems(24)
    box.currentIndexChanged.connect(lambda *_: call())
    return box


def refill(box: Any, titles: Mapping[Any, str], current: Any) -> None:
    """Lists `titles`, whose keys are the data, with the `current` one chosen or else the first."""
    with silenced(box):
        box.clear()
        for key, title in titles.items():
            box.addItem(title, key)
        box.setCurrentIndex(max(box.findData(current), 0))


@contextmanager
def silenced(*widgets: Any) -> Iterator[None]:
    """Keeps what the program sets from passing for what the user did."""
    before = [widget.blockSignals(True) for widget in widgets]
    try:
        yield
    finally:
        for widget, blocked in zip(widgets, before, strict=True):
            widget.blockSignals(blocked)


@contextmanager
def waiting() -> Iterator[None]:
    QtWidgets.QApplication.setOverrideCursor(Qt.WaitCursor)
    try:
        yield
    finally:
        QtWidgets.QApplication.restoreOverrideCursor()


def column(owner: Any, *parts: Any, margin: int = 3) -> Any:
    """Lays `parts` out in `owner` from the top down."""
    box = QtWidgets.QVBoxLayout(owner)
    box.setContentsMargins(margin, margin, margin, margin)
    box.setSpacing(4)
    for part in parts:
        box.addWidget(part)
    return box


def scroll_to(widget: Any) -> None:
    """Brings it into sight, where the host has put the panel in a scroll area."""
    area = widget.parentWidget()
    while area is not None and not isinstance(area, QtWidgets.QScrollArea):
        area = area.parentWidget()
    if area is not None:
        area.ensureWidgetVisible(widget, 0, 0)
