"""What shows while an analysis runs."""

from strutwork.analyses.answer import answer_of
from strutwork.figures.display_units import Converter
from strutwork.model import Model
from strutwork.monitor import Progress
from strutwork.naming import Names
from strutwork.results import Result
from strutwork_panels.qt import QtWidgets, Signal, tr
from strutwork_panels.results.linked_text import LinkedText
from strutwork_panels.results.live_plot import LivePlot
from strutwork_panels.sentences import said
from strutwork_panels.widgets import button, plain_label, row


class RunPanel(QtWidgets.QWidget):
    cancelled = Signal()

    def __init__(self, units: Converter, model: Model) -> None:
        super().__init__()
        self._units = units
        self._model = model
        self.preview = LinkedText("font-weight: bold")
        self.text = plain_label(tr("Starting…"), wrap=True)
        self.bar = QtWidgets.QProgressBar()
        self.bar.setRange(0, 0)
        self.cancel = button(tr("Cancel"), self._cancel, tr("Stop, and show what has been reached"))
        self.plot: LivePlot | None = None
        box = QtWidgets.QVBoxLayout(self)
        box.setContentsMargins(0, 0, 0, 0)
        box.addWidget(self.preview)
        box.addWidget(self.text)
        box.addWidget(row(self.bar, self.cancel))

    def show_preview(self, so_far: Result) -> None:
        """Shows the answer so far, and says what is still to come."""
        answer = answer_of(so_far, Names(so_far.model))
        if so_far.type == "check":
            lines = said(answer.text), tr("The proof by collapse follows.")
        else:
            lines = said(answer.outcome), tr("The true collapse is being found.")
        self.preview.say(" ".join(lines), {})

    def report(self, progress: Progress) -> None:
        self.bar.setMaximum(0 if progress.fraction is None else 100)
        self.bar.setValue(round(100 * (progress.fraction or 0)))
        if progress.text and self.cancel.isEnabled():
            self.text.setText(said(progress.text))
        if progress.point:
            if self.plot is None:
                self.plot = LivePlot(self._units, self._model)
                self.layout().addWidget(self.plot)
            self.plot.add(progress.point)

    def _cancel(self) -> None:
        self.cancel.setEnabled(False)
        self.text.setText(tr("Stopping…"))
        self.cancelled.emit()
