"""What shows while an analysis runs."""

from strutwork.figures.display_units import Converter
from strutwork.monitor import Progress
from strutwork_panels.qt import QtWidgets, Signal, tr
from strutwork_panels.results.live_plot import LivePlot
from strutwork_panels.sentences import said
from strutwork_panels.widgets import button, plain_label, row


class RunPanel(QtWidgets.QWidget):
    cancelled = Signal()

    def __init__(self, units: Converter) -> None:
        super().__init__()
        self._units = units
        self.text = plain_label(tr("Starting…"), wrap=True)
        self.bar = QtWidgets.QProgressBar()
        self.bar.setRange(0, 0)
        self.cancel = button(tr("Cancel"), self._cancel, tr("Stop, and show what has been reached"))
        self.plot: LivePlot | None = None
        box = QtWidgets.QVBoxLayout(self)
        box.setContentsMargins(0, 0, 0, 0)
        box.addWidget(self.text)
        box.addWidget(row(self.bar, self.cancel))

    def report(self, progress: Progress) -> None:
        self.bar.setMaximum(0 if progress.fraction is None else 100)
        self.bar.setValue(round(100 * (progress.fraction or 0)))
        if progress.text and self.cancel.isEnabled():
            self.text.setText(said(progress.text))
        if progress.point:
            if self.plot is None:
                self.plot = LivePlot(self._units)
                self.layout().addWidget(self.plot)
            self.plot.add(progress.point)

    def _cancel(self) -> None:
        self.cancel.setEnabled(False)
        self.text.setText(tr("Stopping…"))
        self.cancelled.emit()
