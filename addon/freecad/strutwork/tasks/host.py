"""FreeCAD as the panels see it."""

from collections.abc import Callable, Sequence
from typing import Any, cast

from freecad.strutwork.document.stubs import ForeignObject, StructureObject, StrutworkObject
from freecad.strutwork.document.tree import structure_of
from freecad.strutwork.exchange.framing import whole_pieces
from freecad.strutwork.notation import notation
from freecad.strutwork.scene.mouse import Aim
from freecad.strutwork.tasks import formulas, hover, selection, similar_members
from freecad.strutwork.views import pointing
from freecad.strutwork.wireframe.following import wireframe_of
from freecad.strutwork.wireframe.picking import subname_of
from strutwork_panels.host import SimilarSets
from strutwork_panels.measures import Measure
from strutwork_panels.qt import tr


class FreeCADHost:
    """Fields whose keys name properties of `obj` can follow formulas. `close` ends all picking."""

    def __init__(self, obj: StrutworkObject | None = None) -> None:
        self.notation = notation()
        self.last_selected: list[selection.Selected] = []
        self.whole_pieces = False
        self._obj = obj
        self._own_structure = structure_of(obj)
        self._picker: selection.Picker | None = None
        self._listeners: dict[str, Callable[[Sequence[Any]], None]] = {}

    @property
    def _structure(self) -> StructureObject:
        assert self._own_structure, "only the panel of an object in a structure can pick"
        return self._own_structure

    def close(self) -> None:
        if self._picker:
            self._picker.stop()
        self._listeners.clear()
        if self._own_structure:
            self.point_at([])
            self._hover(None)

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

    def on_pick(self, kind: str, call: Callable[[Sequence[Any]], None]) -> None:
        self._listeners[kind] = call
        self._picker = self._picker or selection.Picker(
            self._structure.Document, self.take, self._take_aimed, self._hover
        )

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
        return self._widened(selection.members_in(self._structure, selected)) if kind == "members" else []

    def similar_sets(self, kind: str, chosen: Sequence[str]) -> SimilarSets:
        return (
            similar_members.nodes(self._structure)
            if kind == "nodes"
            else similar_members.members(self._structure, chosen)
        )

    def point_out(self, kind: str, names: Sequence[str]) -> None:
        members, nodes = (names if kind == each else () for each in ("members", "nodes"))
        pointing.highlight(self._structure, members, nodes, picked=True)

    def point_at(self, points: Sequence[Any]) -> None:
        pointing.highlight(self._structure, points=points, picked=True)

    def _widened(self, members: list[str]) -> list[str]:
        return whole_pieces(self._structure, members) if self.whole_pieces else members

    def _aimed_at(self, aim: Aim) -> dict[str, list[Any]]:
        """What it would take, of each kind that the panel wants."""
        wireframe = wireframe_of(self._structure)
        finders: dict[str, Callable[[], list[Any]]] = {
            "members": lambda: hover.members(wireframe, aim, self._widened),
            "nodes": lambda: hover.nodes(wireframe, aim),
            "crossings": lambda: hover.crossings(wireframe, aim),
        }
        return {kind: find() for kind, find in finders.items() if kind in self._listeners}

    def _take_aimed(self, aim: Aim) -> bool:
        found = self._aimed_at(aim)
        if aim.corner is None and (hit := hover.member_under(wireframe_of(self._structure), aim)):
            edge = subname_of(self._structure, hit[0])
            self.last_selected = [
                selection.Selected(cast(ForeignObject, self._structure), edge, tuple(hit[1]))
            ]
        for kind, names in found.items():
            if names:
                self._listeners[kind](names)
        self.last_selected = []
        return any(found.values()) or (aim.corner is not None and "sources" not in self._listeners)

    def _hover(self, aim: Aim | None) -> None:
        found = self._aimed_at(aim) if aim else {}
        points = [wireframe_of(self._structure).crossings[each].point for each in found.get("crossings", ())]
        pointing.hover(self._structure, found.get("members", ()), found.get("nodes", ()), points)
