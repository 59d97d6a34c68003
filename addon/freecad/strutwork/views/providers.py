"""View providers. Documents name these classes, so they never move; all that they keep is in properties."""

import json
import re
from dataclasses import asdict, fields
from typing import Any, ClassVar

from pivy import coin

from freecad.strutwork import resources
from freecad.strutwork.document import events
from freecad.strutwork.document.stubs import LoadObject, ResultObject, StrutworkObject
from freecad.strutwork.document.tree import is_a
from freecad.strutwork.exchange.result import is_out_of_date
from freecad.strutwork.objects import places
from freecad.strutwork.objects.load import has_lost_a_surface
from strutwork.figures.view import View
from strutwork_panels.qt import Qt, QtCore, QtGui

_EXPAND = 2
_LOAD_ICONS = {
    "node": "node-load",
    "point": "point-load",
    "line": "line-load",
    "pressure": "area-load",
    "gravity": "self-weight",
    "surface": "surface-load",
}


class Provider:
    properties: ClassVar[dict[str, tuple[str, str]]] = {}

    @classmethod
    def create(cls, shown: Any) -> None:
        visible = shown.Object.Visibility
        shown.Proxy = provider = cls()
        # FreeCAD attaches only once, and has done so already if the document was saved without its views.
        if not hasattr(provider, "shown"):
            provider.attach(shown)
        shown.Visibility = visible

    def attach(self, shown: Any) -> None:
        self.shown = shown
        for name, (kind, meaning) in self.properties.items():
            if name not in shown.PropertiesList:
                shown.addProperty(f"App::Property{kind}", name, "Strutwork", meaning)
        self.prepare(shown)

    def prepare(self, shown: Any) -> None:
        # The structure's scene does the drawing, but FreeCAD greys out an object with no mode to show.
        shown.addDisplayMode(coin.SoGroup(), "Symbols")
        if shown.Object.hasExtension("App::GroupExtension") and not shown.hasExtension(
            "Gui::ViewProviderGroupExtension"
        ):
            shown.addExtension("Gui::ViewProviderGroupExtensionPython")

    def getDisplayModes(self, shown: Any) -> list[str]:
        return ["Symbols"]

    def getDefaultDisplayMode(self) -> str:
        return "Symbols"

    def getIcon(self) -> Any:
        obj = self.shown.Object
        if "Role" not in obj.PropertiesList or not obj.Role:
            return resources.icon("structure")
        path = resources.icon(self.icon_name(obj))
        return (
            _flagged(path)
            if places.lost_places(obj) or (is_a(obj, LoadObject) and has_lost_a_surface(obj))
            else path
        )

    def icon_name(self, obj: StrutworkObject) -> str:
        if is_a(obj, LoadObject):
            return _LOAD_ICONS.get(obj.Kind, obj.Kind)
        return re.sub("(?<=.)(?=[A-Z])", "-", obj.Role).lower()

    def claimChildren(self) -> list[Any]:
        obj = self.shown.Object
        return list(filter(None, [*getattr(obj, "Group", ()), getattr(obj, "Result", None)]))

    def doubleClicked(self, shown: Any) -> bool:
        events.edit_asked.emit(shown.Object)
        return True

    def dumps(self) -> None:
        return None

    def loads(self, state: object) -> None:
        return None

    __getstate__ = dumps
    __setstate__ = loads


class StructureProvider(Provider):
    """FreeCAD draws the members' lines from the structure's shape, to be picked as any edges are."""

    properties: ClassVar[dict[str, tuple[str, str]]] = {
        "ShowProfiles": ("Bool", "Whether members are drawn with their real profiles"),
        "ColourBySection": ("Bool", "Whether each section has its own colour"),
        "ShowRestraints": ("Bool", "Whether restraints and buckling lengths are shown in place of loads"),
        "ShowNames": ("Bool", "Whether members and nodes are labelled with their names"),
        "ShowAxes": ("Bool", "Whether the local axes of the members are drawn"),
    }

    @classmethod
    def create(cls, shown: Any) -> None:
        super().create(shown)
        shown.LineWidth = 3
        shown.PointSize = 5
        shown.OnTopWhenSelected = "Element"

    def prepare(self, shown: Any) -> None:
        # The scene sets these to suit the background, which is no change to the document.
        for name in ("LineColorArray", "PointColorArray"):
            shown.setPropertyStatus(name, "NoModify")

    def getDisplayModes(self, shown: Any) -> list[str]:
        return []

    def getDefaultDisplayMode(self) -> str:
        return "Flat Lines"


class ResultProvider(Provider):
    properties: ClassVar[dict[str, tuple[str, str]]] = {"View": ("String", "What is shown of it, in JSON")}

    def prepare(self, shown: Any) -> None:
        super().prepare(shown)
        shown.setPropertyStatus("View", ["Hidden", "NoModify"])

    def icon_name(self, obj: StrutworkObject) -> str:
        return "result-stale" if is_a(obj, ResultObject) and is_out_of_date(obj) else "results"


_BY_ROLE = {"Structure": StructureProvider, "Result": ResultProvider}


def provide(obj: StrutworkObject) -> None:
    """Gives `obj` its view provider, unless it has one."""
    shown = obj.ViewObject
    if shown is not None and not isinstance(shown.Proxy, Provider):
        _BY_ROLE.get(obj.Role, Provider).create(shown)


def unfold(folder: Any) -> None:
    """Load cases and results are shown and hidden from the tree, so their folders start open."""
    if folder.Holds in ("LoadCase", "Analysis"):
        folder.ViewObject.Document.toggleTreeItem(folder, _EXPAND)


def view_of(result_object: ResultObject) -> View:
    """What was last shown of a result. Settings that this release does not know are passed over."""
    try:
        kept = json.loads(result_object.ViewObject.View)
        return View(**{field.name: kept[field.name] for field in fields(View) if field.name in kept})
    except (ValueError, TypeError):
        return View()


def keep_view(result_object: ResultObject, view: View) -> None:
    result_object.ViewObject.View = json.dumps({"format": 1, **asdict(view)})


def _flagged(path: str) -> Any:
    """The icon with a red exclamation mark in its corner."""
    picture = QtGui.QIcon(path).pixmap(64, 64)
    painter = QtGui.QPainter(picture)
    painter.setRenderHint(QtGui.QPainter.Antialiasing)
    painter.setWindow(0, 0, 64, 64)
    painter.setPen(Qt.NoPen)
    painter.setBrush(QtGui.QColor("#d21f1f"))
    painter.drawEllipse(QtCore.QRectF(24, 24, 40, 40))
    for bar in (QtCore.QRectF(40, 30, 8, 17), QtCore.QRectF(40, 51, 8, 7)):
        painter.fillRect(bar, Qt.white)
    painter.end()
    return QtGui.QIcon(picture)
