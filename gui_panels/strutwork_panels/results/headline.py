"""The verdict, and whatever qualifies it."""

from strutwork.results import Result
from strutwork_panels.qt import Qt, QtWidgets, tr
from strutwork_panels.results.widgets import column
from strutwork_panels.sentences import said
from strutwork_panels.widgets import Notice, plain_label


class Headline(QtWidgets.QWidget):
    """The gravest warning is always in sight; the others are counted here and listed among the notes."""

    def __init__(self) -> None:
        super().__init__()
        self.stale, self.failure, self.warning = Notice(), Notice(), Notice()
        self.warning.setStyleSheet(
            "QLabel { color: #4d3600; background: #ffefc2; border-radius: 3px; padding: 3px }"
        )
        self.verdict = plain_label(wrap=True)
        self.verdict.setStyleSheet("QLabel { font-weight: bold }")
        self.verdict.setTextInteractionFlags(Qt.TextSelectableByMouse)
        column(self, self.stale, self.failure, self.verdict, self.warning, margin=0)

    def show_result(self, result: Result) -> None:
        completed = result.status == "completed"
        self.verdict.setText(said(result.verdict))
        self.verdict.setVisible(completed)
        self.failure.refuse("" if completed else said(result.verdict))
        lines = [said(warning) for warning in result.warnings[:1]]
        if len(result.warnings) > 1:
            lines.append(tr("More warnings under Notes: {count}.").format(count=len(result.warnings) - 1))
        self.warning.refuse("\n".join(lines))

    def set_stale(self, cause: str) -> None:
        self.stale.refuse(cause)
