"""Cutting a result down to a frame, a level, the part that fails or what is selected."""

from collections.abc import Callable, Sequence

from strutwork.figures.parts import parts_of
from strutwork.figures.result_figure import ResultFigures
from strutwork_panels.qt import QtWidgets, Signal, tr
from strutwork_panels.results.widgets import choice, refill, silenced

_WHOLE = "whole"
_SELECTION = "selection"
_OTHER = "other"


class PartChoice(QtWidgets.QWidget):
    """`selected` gives the names of the members that the user has selected in the host."""

    chosen = Signal(object)
    """Emitted with the names of the members to show; none for all."""
    refused = Signal(str)
    square_on_asked = Signal()

    def __init__(self, selected: Callable[[], Sequence[str]]) -> None:
        super().__init__()
        self._selected = selected
        self._parts: dict[str, tuple[str, ...]] = {}
        self._shown: tuple[str, ...] = ()
        self.choice = choice(self._choose)
        self.square_on = QtWidgets.QToolButton(text=tr("Square on"))
        self.square_on.setToolTip(tr("Face what is shown, and fit it in the view"))
        self.square_on.clicked.connect(lambda *_: self.square_on_asked.emit())
        box = QtWidgets.QHBoxLayout(self)
        box.setContentsMargins(0, 0, 0, 0)
        box.addWidget(self.choice, 1)
        box.addWidget(self.square_on)

    def show_result(self, figures: ResultFigures) -> None:
        parts = parts_of(figures.result, figures.units)
        self._parts = {_WHOLE: (), **{key: part.members for key, part in parts.items()}}
        titles = {key: part.title for key, part in parts.items()}
        whole = tr("The whole structure")
        selection = tr("What is selected")
        refill(self.choice, {_WHOLE: whole, **titles, _SELECTION: selection}, self.choice.currentData())

    def follow(self, members: Sequence[str]) -> None:
        self._shown = tuple(members)
        if self._parts.get(self.choice.currentData()) == self._shown:
            return
        key = next((key for key, part in self._parts.items() if part == self._shown), _OTHER)
        with silenced(self.choice):
            if key == _OTHER and self.choice.findData(_OTHER) < 0:
                self.choice.addItem(tr("The members chosen last"), _OTHER)
            self.choice.setCurrentIndex(self.choice.findData(key))
        self._parts[key] = self._shown

    def _choose(self) -> None:
        key = self.choice.currentData()
        members = tuple(self._selected()) if key == _SELECTION else self._parts[key]
        if key == _SELECTION and not members:
            self.refused.emit(tr("First select members in the view, or a section in the tree."))
            self.follow(self._shown)
        else:
            self.refused.emit("")
            self.follow(members)
            self.chosen.emit(members)
