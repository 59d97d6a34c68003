"""The verdict, and whatever qualifies it."""

from strutwork.results import Result
from strutwork_panels.qt import Qt, QtWidgets, Signal, tr
from strutwork_panels.results.widgets import column
from strutwork_panels.sentences import said
from strutwork_panels.widgets import Notice, button, plain_label

_MODEL_WARNINGS_SHOWN = 3


class Headline(QtWidgets.QWidget):
    """The verdict, under the model warnings. Of other warnings the gravest is shown, and the rest counted."""

    model_check_asked = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.stale, self.model_warnings, self.failure, self.warning = (Notice() for _ in range(4))
        for caution in (self.model_warnings, self.warning):
            caution.setStyleSheet(
                "QLabel { color: #4d3600; background: #ffefc2; border-radius: 3px; padding: 3px }"
            )
        self.where = button(tr("Show where"), self.model_check_asked.emit, tr("Opens the model check"))
        self.verdict = plain_label(wrap=True)
        self.verdict.setStyleSheet("QLabel { font-weight: bold }")
        self.verdict.setTextInteractionFlags(Qt.TextSelectableByMouse)
        column(
            self,
            self.stale,
            self.model_warnings,
            self.where,
            self.failure,
            self.verdict,
            self.warning,
            margin=0,
        )

    def show_result(self, result: Result) -> None:
        completed = result.status == "completed"
        self.verdict.setText(said(result.verdict))
        self.verdict.setVisible(completed)
        self.failure.refuse("" if completed else said(result.verdict))
        model_warnings = result.model_warnings[:_MODEL_WARNINGS_SHOWN]
        self.model_warnings.refuse("\n".join(map(said, model_warnings)))
        self.where.setVisible(bool(model_warnings))
        lines = [said(warning) for warning in result.warnings[len(result.model_warnings) :][:1]]
        if more := len(result.warnings) - len(model_warnings) - len(lines):
            lines.append(tr("More warnings under Notes: {count}.").format(count=more))
        self.warning.refuse("\n".join(lines))

    def set_stale(self, cause: str) -> None:
        self.stale.refuse(cause)
