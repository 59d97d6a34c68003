"""The answer, and whatever qualifies it."""

from strutwork.figures.movement_words import load_in_its_units
from strutwork.figures.result_figure import ResultFigures
from strutwork.messages import joined
from strutwork_panels.qt import QtWidgets, Signal, tr
from strutwork_panels.results.linked_text import LinkedText, members_by_name
from strutwork_panels.results.widgets import column
from strutwork_panels.sentences import said
from strutwork_panels.widgets import Notice, button

_MODEL_WARNINGS_SHOWN = 3
_CAUTION = "color: #4d3600; background: #ffefc2; border-radius: 3px; padding: 3px"
_LINK_ON_CAUTION = "#0b62a4"


class Headline(QtWidgets.QWidget):
    """The answer, under the model warnings.

    Of other warnings the gravest is shown in `warning`, which the owner places, and the rest are counted.
    """

    model_check_asked = Signal()
    member_clicked = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.stale, self.model_warnings, self.failure = (Notice() for _ in range(3))
        self.model_warnings.setStyleSheet(f"QLabel {{ {_CAUTION} }}")
        self.where = button(tr("Show where"), self.model_check_asked.emit, tr("Opens the model check"))
        self.verdict = LinkedText("font-weight: bold")
        self.load = LinkedText()
        self.warning = LinkedText(_CAUTION, _LINK_ON_CAUTION)
        for text in (self.verdict, self.warning):
            text.member_clicked.connect(self.member_clicked)
        parts = self.stale, self.model_warnings, self.where, self.failure, self.verdict, self.load
        column(self, *parts, margin=0)

    def show_result(self, figures: ResultFigures, aside: str) -> None:
        result = figures.result
        members = members_by_name(figures)
        answer = said(figures.answer.text)
        completed = result.status == "completed"
        self.verdict.say(answer if completed else "", members)
        self.failure.refuse("" if completed else answer)
        self.load.say(said(joined(" ", [load_in_its_units(figures.answer, figures.units), aside])), {})
        model_warnings = result.model_warnings[:_MODEL_WARNINGS_SHOWN]
        self.model_warnings.refuse("\n".join(map(said, model_warnings)))
        self.where.setVisible(bool(model_warnings))
        lines = [figures.in_words(each) for each in result.warnings[len(result.model_warnings) :][:1]]
        if more := len(result.warnings) - len(model_warnings) - len(lines):
            lines.append(tr("More warnings under Notes: {count}.").format(count=more))
        self.warning.say("\n".join(lines), members)

    def set_stale(self, cause: str) -> None:
        self.stale.refuse(cause)
