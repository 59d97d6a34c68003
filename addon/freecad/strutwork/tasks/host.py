"""FreeCAD as the panels see it."""

from collections.abc import Callable, Sequence
from typing import Any

from freecad.strutwork.document.tree import structure_of
from freecad.strutwork.exchange.framing import whole_pieces
from freecad.strutwork.notation import notation
from freecad.strutwork.tasks import formulas, selection
from freecad.strutwork.views import pointing
from strutwork_panels.measures import Measure
from strutwork_panels.qt import tr

_ON_WHOLE_PIECES = ("Section", "Material", "Restraint")


class FreeCADHost:
    """Fields whose keys name properties of `obj` can follow formulas. `close` ends all picking."""

    def __init__(self, obj: Any = None) -> None:
        self.notation = notation()
        self.last_selected: list[selection.Selected] = []
        self._obj = obj
        self._structure = structure_of(obj)
        self._picker: selection.Picker | None = None
        self._listeners: dict[str, Callable[[Sequence[str]], None]] = {}

    def close(self) -> None:
        if self._picker:
            self._picker.stop()
        self._listeners.clear()
        if self._structure:
            self.point_at([])

    def calculate(self, expression: str, measure: Measure) -> float:
        return formulas.calculate(self._obj, expression, measure, self.notation)

    def formula(self, key: str) -> str:
        return formulas.formula_of(self._obj, key) if self._obj else ""

    def set_formula(self, key: str, expression: str, measure: Measure) -> None:
        if self._obj and key in self._obj.PropertiesList:
            formulas.set_formula(self._obj, key, expression, measure, self.notation)
        elif expression:
            raise ValueError(
                tr("This field cannot follow a formula. Leave out the = to use its present value.")
            )

    def on_pick(self, kind: str, call: Callable[[Sequence[str]], None]) -> None:
        self._listeners[kind] = call
        self._picker = self._picker or selection.Picker(self._obj.Document, self.take)

    def take(self, selected: list[selection.Selected]) -> None:
        self.last_selected = selected
        for kind, call in list(self._listeners.items()):
            if names := self.names_in(kind, selected):
                call(names)
        self.last_selected = []

    def names_in(self, kind: str, selected: list[selection.Selected]) -> list[str]:
        if kind == "sources":
            return [obj.Name for obj in selection.sources_in(selected)]
        if kind == "nodes":
            return selection.nodes_in(self._structure, selected)
        members = selection.members_in(self._structure, selected)
        return whole_pieces(self._structure, members) if self._obj.Role in _ON_WHOLE_PIECES else members

    def point_out(self, kind: str, names: Sequence[str]) -> None:
        members, nodes = (names if kind == each else () for each in ("members", "nodes"))
        pointing.highlight(self._structure, members, nodes, picked=True)

    def point_at(self, points: Sequence[Any]) -> None:
        pointing.highlight(self._structure, points=points, picked=True)
