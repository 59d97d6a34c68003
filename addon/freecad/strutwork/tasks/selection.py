"""What the user selects, as the members, nodes or sources of a structure."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

import FreeCADGui
import numpy as np

from freecad.strutwork.bim.elements import is_container
from freecad.strutwork.document.stubs import Document, ForeignObject, StructureObject
from freecad.strutwork.document.tree import role_of
from freecad.strutwork.scene.mouse import Aim, Mouse
from freecad.strutwork.wireframe import picking
from freecad.strutwork.wireframe.following import wireframe_of
from strutwork_panels.qt import QtCore

_UNRESOLVED = 0


@dataclass(frozen=True)
class Selected:
    """An element of a top-level object, with the point at which it was clicked, if it was."""

    obj: ForeignObject
    subname: str
    point: tuple[float, ...] | None

    @property
    def leaf(self) -> Any:
        return self.obj.getSubObject(self.subname, retType=1) or self.obj

    @property
    def whole(self) -> bool:
        return not self.subname.rpartition(".")[2]


def selection(document: Document) -> list[Selected]:
    found = []
    for each in FreeCADGui.Selection.getSelectionEx(document.Name, _UNRESOLVED):
        subnames = each.SubElementNames or [""]
        points = [tuple(point) for point in each.PickedPoints]
        # A box, or a click in the tree, gives no point, or the origin in its place.
        clicked = len(subnames) == len(points)
        for index, subname in enumerate(subnames):
            found.append(
                Selected(each.Object, subname, points[index] if clicked and any(points[index]) else None)
            )
    return found


def members_in(structure: StructureObject, selected: Iterable[Selected]) -> list[str]:
    names = []
    for each in selected:
        along = picking.members_picked(structure, each.obj, each.subname)
        names += [_nearest_member(structure, along, each.point)] if each.point and along else along
    return list(dict.fromkeys(names))


def nodes_in(structure: StructureObject, selected: Iterable[Selected]) -> list[str]:
    """A click on a member stands for its nearer end, since a vertex is a small thing to hit.

    An edge or a whole object that FreeCAD's own box has caught does not say which of its ends was meant.
    """
    wireframe = wireframe_of(structure)
    names = []
    for each in selected:
        if each.point and (members := members_in(structure, [each])):
            member = wireframe.members[members[0]]
            names.append(member.start if position_on(structure, members[0], each) < 0.5 else member.end)
        elif "Vertex" in each.subname:
            names += picking.nodes_picked(structure, each.obj, each.subname)
    return list(dict.fromkeys(names))


def position_on(structure: StructureObject, member: str, selected: Selected) -> float:
    return picking.position_picked(structure, member, selected.point)


def sources_in(selected: Iterable[Selected]) -> list[Any]:
    return list(dict.fromkeys(each.leaf for each in selected if can_be_source(each.leaf)))


def can_be_source(obj: ForeignObject) -> bool:
    kinds = ("Part::Feature", "App::Link", "App::Part")
    return role_of(obj) is None and (is_container(obj) or any(obj.isDerivedFrom(kind) for kind in kinds))


def _nearest_member(structure: StructureObject, names: list[str], point: tuple[float, ...]) -> str:
    def distance(name: str) -> float:
        fraction = picking.position_picked(structure, name, point)
        return float(np.linalg.norm(wireframe_of(structure).members[name].point_at(fraction) - point))

    return min(names, key=distance)


class Picker:
    """Hands each click or box in the view to `take_aimed`, and empties the selection for the next.

    If that has no use for it, or the click was in the tree, `take` gets what FreeCAD has selected.
    """

    def __init__(
        self,
        document: Document,
        take: Callable[[list[Selected]], None],
        take_aimed: Callable[[Aim], bool],
        hover: Callable[[Aim | None], None],
    ) -> None:
        self._document = document
        self._take = take
        self._take_aimed = take_aimed
        self._aim: Aim | None = None
        self._mouse = Mouse(document, hover, self._aimed)
        self._timer = QtCore.QTimer(singleShot=True)
        self._timer.timeout.connect(self._flush)
        FreeCADGui.Selection.clearSelection()
        FreeCADGui.Selection.addObserver(self)

    def stop(self) -> None:
        self._timer.stop()
        self._mouse.stop()
        FreeCADGui.Selection.removeObserver(self)

    def addSelection(self, *_: object) -> None:
        self._timer.start(0)

    setSelection = addSelection

    def _aimed(self, aim: Aim) -> None:
        self._aim = aim
        self._timer.start(0)

    def _flush(self) -> None:
        aim = self._aim
        self._aim = None
        if selected := selection(self._document):
            FreeCADGui.Selection.clearSelection()
        if not (aim and self._take_aimed(aim)) and selected:
            self._take(selected)
