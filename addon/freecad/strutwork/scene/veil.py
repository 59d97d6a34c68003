"""Keeps FreeCAD from drawing some objects for a while, with no change to the document."""

from collections.abc import Iterable
from typing import Any

from pivy import coin

from freecad.strutwork.document.stubs import DocumentObject


class Veil:
    """A way to hide objects whose lines would flicker through whatever is drawn in the same place."""

    def __init__(self) -> None:
        self._style = coin.SoDrawStyle()
        self._style.style = coin.SoDrawStyle.INVISIBLE
        self._style.setOverride(True)
        self._roots: list[Any] = []

    def covers(self, obj: DocumentObject) -> bool:
        return obj.ViewObject.RootNode.findChild(self._style) >= 0

    def cover(self, objects: Iterable[Any]) -> None:
        """Hide these objects, and show again those that were hidden before."""
        for root in self._roots:
            if root.findChild(self._style) >= 0:
                root.removeChild(self._style)
        self._roots = []
        for shown in (obj.ViewObject for obj in objects):
            shown.RootNode.insertChild(self._style, max(shown.RootNode.findChild(shown.SwitchNode), 0))
            self._roots.append(shown.RootNode)
