"""What happens on the way to the answer, in order. Each line can be clicked."""

from html import escape

from strutwork.analyses.answer import Event
from strutwork.figures.result_figure import ResultFigures
from strutwork_panels.qt import Qt, QtWidgets, Signal
from strutwork_panels.sentences import said
from strutwork_panels.widgets import ink


class EventList(QtWidgets.QLabel):
    """The event that governs is bold. While a film plays, those still to come are faint."""

    picked = Signal(object)
    """Emitted with the `Event` that was clicked."""

    def __init__(self) -> None:
        super().__init__()
        self.events: tuple[Event, ...] = ()
        self.setTextFormat(Qt.RichText)
        self.setWordWrap(True)
        self.setTextInteractionFlags(Qt.LinksAccessibleByMouse | Qt.LinksAccessibleByKeyboard)
        self.linkActivated.connect(lambda index: self.picked.emit(self.events[int(index)]))

    def show_result(self, figures: ResultFigures) -> None:
        self._figures = figures
        self.events = figures.answer.events
        self.setVisible(bool(self.events))
        self.follow(self.events)

    def follow(self, happened: tuple[Event, ...]) -> None:
        rows = (self._row(index, event, event in happened) for index, event in enumerate(self.events))
        self.setText(f'<table cellspacing="0" cellpadding="1">{"".join(rows)}</table>')

    def _row(self, index: int, event: Event, has_happened: bool) -> str:
        governing = self._figures.answer.governing
        colour = ink(self).name() if has_happened else "#909090"
        weight = "bold" if governing and governing.kind == event.kind else "normal"
        style = f"color: {colour}; text-decoration: none"
        value = self._figures.units.local(event.value_in_words)
        return (
            '<tr><td align="right">'
            f'<a href="{index}" style="{style}; font-weight: {weight}">{value}</a>&nbsp;'
            f'<td><a href="{index}" style="{style}">{escape(said(event.line))}</a>'
        )
