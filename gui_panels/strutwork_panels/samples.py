"""The list of samples."""

from collections.abc import Sequence

from strutwork_panels.qt import QtWidgets, Signal, tr
from strutwork_panels.widgets import plain_label


class SamplesPanel(QtWidgets.QWidget):
    """Emits `chosen` with the place of the sample that is clicked."""

    chosen = Signal(int)

    def __init__(self, samples: Sequence[tuple[str, str]]) -> None:
        """List the samples. Each is its title, and what it shows."""
        super().__init__()
        self.list = QtWidgets.QListWidget()
        self.list.setWordWrap(True)
        self.list.setSpacing(2)
        self.list.setAlternatingRowColors(True)
        self.list.setMinimumHeight(380)
        self.list.addItems([f"{title}\n    {shows}" for title, shows in samples])
        self.list.clicked.connect(lambda index: self.chosen.emit(index.row()))
        self.list.activated.connect(lambda index: self.chosen.emit(index.row()))
        box = QtWidgets.QVBoxLayout(self)
        box.setContentsMargins(0, 0, 0, 0)
        box.addWidget(plain_label(tr("Click a sample to open a copy of it, already solved."), wrap=True))
        box.addWidget(self.list)
