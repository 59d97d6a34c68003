"""Any quantity against any other."""

from typing import Any

from strutwork.figures.display_units import Converter
from strutwork.figures.series import Family, Histories
from strutwork.results import Result
from strutwork_panels.qt import QtWidgets, Signal
from strutwork_panels.results.plot_canvas import PlotCanvas
from strutwork_panels.results.widgets import choice, column, refill, waiting
from strutwork_panels.widgets import plain_label


class QuantityChooser(QtWidgets.QWidget):
    """A recorded quantity, or a family with its node or member and its component."""

    chosen = Signal()

    def __init__(self, axis: str) -> None:
        super().__init__()
        self._families: tuple[Family, ...] = ()
        self.kind = choice(self._kind_chosen)
        self.owner = choice(self.chosen.emit)
        self.component = choice(self.chosen.emit)
        box = QtWidgets.QHBoxLayout(self)
        box.setContentsMargins(0, 0, 0, 0)
        box.setSpacing(3)
        box.addWidget(plain_label(axis))
        for part, stretch in ((self.kind, 4), (self.owner, 3), (self.component, 3)):
            box.addWidget(part, stretch)

    @property
    def name(self) -> str:
        kind = self.kind.currentData()
        return kind if isinstance(kind, str) else f"{self.owner.currentData()}.{self.component.currentData()}"

    def offer(self, histories: Histories, name: str) -> None:
        self._families = histories.families
        kinds: dict[Any, str] = {each: histories.title(each) for each in histories.recorded}
        kinds |= {number: f"{family.title}…" for number, family in enumerate(self._families)}
        parts = None if name in histories.recorded else histories.split(name)
        refill(self.kind, kinds, self._families.index(parts[0]) if parts else name)
        self._offer_parts(*(parts[1:] if parts else (None, None)))

    def _kind_chosen(self) -> None:
        self._offer_parts(self.owner.currentData(), None)
        self.chosen.emit()

    def _offer_parts(self, owner: str | None, component: str | None) -> None:
        kind = self.kind.currentData()
        family = self._families[kind] if isinstance(kind, int) else Family("", (), ())
        for box, names, current in (
            (self.owner, family.owners, owner),
            (self.component, family.components, component),
        ):
            refill(box, {name: name for name in names}, current)
            box.setVisible(bool(names))


class PlotTab(QtWidgets.QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.canvas = PlotCanvas()
        self.across = QuantityChooser("x")
        self.up = QuantityChooser("y")
        self._step = 0
        self.across.chosen.connect(self._plot)
        self.up.chosen.connect(self._plot)
        column(self, self.canvas, self.up, self.across).setStretch(0, 1)

    def show_result(self, result: Result, units: Converter) -> bool:
        """Keeps the quantities that were chosen, if it can. False if there is nothing to plot."""
        before = (self.across.name, self.up.name) if self.canvas.plot else ("", "")
        self._histories = Histories(result, units)
        self._units = units
        usual = self._histories.usual_pairs()
        if not usual:
            self.canvas.show_plot(None, units.shown)
            return False
        for chooser, name in zip(
            (self.across, self.up), before if all(map(self._histories.has, before)) else usual[0], strict=True
        ):
            chooser.offer(self._histories, name)
        self._plot()
        return True

    def show_step(self, step: int) -> None:
        self._step = step
        plot = self.canvas.plot
        if plot and plot.points is not None and step < len(plot.points):
            self.canvas.show_row(int(plot.points[step]))

    def _plot(self) -> None:
        with waiting():
            self.canvas.show_plot(self._histories.plot(self.across.name, self.up.name), self._units.shown)
        self.show_step(self._step)
