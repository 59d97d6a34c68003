"""What lies over a document's 3D view at a fixed size: labels that keep clear of each other, and cards."""

import math
from collections import defaultdict
from dataclasses import dataclass
from itertools import product
from typing import Any, ClassVar

import FreeCAD
import numpy as np
from pivy import coin

from freecad.strutwork import preferences
from freecad.strutwork.document.stubs import Document
from freecad.strutwork.scene import nodes, sprites, viewport
from strutwork.arrays import Array
from strutwork.figures.figure import Colour, Inset, Labels, Legend
from strutwork.figures.labels import PlacedLabel, place
from strutwork_panels.qt import QtCore

_NAVIGATION_CUBE = 150
_HALF_A_LABEL = 120
_MAX_LABELS = 48
# Among more labels than this, a text is not written again within so many pixels.
_CROWD = 20
_REPEAT_DISTANCE = 220
_WATCH_MILLISECONDS = 120


@dataclass(frozen=True)
class Notes:
    """What one canvas asks of the overlay. A `key` says what each of some colours stands for."""

    labels: tuple[Labels, ...] = ()
    caption: tuple[str, ...] = ()
    warning: str = ""
    legend: Legend | None = None
    key: tuple[tuple[str, Colour], ...] = ()
    inset: Inset | None = None


class Overlay:
    """One for each document, since the labels of all its structures and results share a screen."""

    _open: ClassVar[dict[str, "Overlay"]] = {}

    @classmethod
    def of(cls, document: Document) -> "Overlay":
        if document.Name not in cls._open:
            cls._open[document.Name] = cls(document)
        return cls._open[document.Name]

    def __init__(self, document: Document) -> None:
        self.document = document
        self.notes: dict[object, Notes] = {}
        self.placed: list[PlacedLabel] = []
        self._laid_out_for: object = None
        self._layer = coin.SoAnnotation()
        self._root = coin.SoType.fromName("SoSkipBoundingGroup").createInstance()
        self._root.addChild(self._layer)
        # The camera is polled because pivy's sensors call Python without its lock, which a run may hold.
        self._timer = QtCore.QTimer()
        self._timer.timeout.connect(self.update)
        FreeCAD.addDocumentObserver(self)

    def show(self, owner: object, notes: Notes) -> None:
        if notes == Notes():
            self.notes.pop(owner, None)
        else:
            self.notes[owner] = notes
        self._laid_out_for = None
        self._timer.start(0)

    def update(self) -> None:
        """Lays everything out again if it, the camera, the window or the background has changed."""
        view = viewport.view_of(self.document)
        if self.notes:
            self._timer.start(_WATCH_MILLISECONDS)
        else:
            self._timer.stop()
        if view is None:
            return
        if view.getSceneGraph().findChild(self._root) < 0:
            view.getSceneGraph().addChild(self._root)
        sight = (
            viewport.Projection.of(view),
            sprites.Style(viewport.dark_background(), preferences.label_size()),
        )
        if sight != self._laid_out_for:
            self._laid_out_for = sight
            self._lay_out(*sight)

    def slotDeletedDocument(self, document: Document) -> None:
        if document == self.document:
            self._timer.stop()
            del self._open[document.Name]
            FreeCAD.removeDocumentObserver(self)

    def frame(self, points: Array) -> None:
        """Fits the view to `points` (n, 3), as large as leaves room for the labels and the cards."""
        self.update()
        if (view := viewport.view_of(self.document)) is None or not len(points):
            return
        # The points make way for the cards step by step, and the largest fit that is clear of both is kept.
        width, height = self._lower_card
        fits = []
        for left, bottom, top in product((0.0, 0.4, 0.7, 1.0), (0.0, 0.5, 1.0), (0.0, 1.0)):
            margins = (
                35 + left * (width - 20),
                30 + bottom * (height - 15),
                35,
                35 + top * (self._upper_card[1] - 15),
            )
            viewport.frame(view, points, margins)
            projection = viewport.Projection.of(view)
            x, y = projection.pixels(points).T
            is_hidden = (x < width) & (y < height)
            is_hidden |= (x < self._upper_card[0] + _HALF_A_LABEL) & (
                y > projection.size[1] - self._upper_card[1] - 15
            )
            fits.append((-int(is_hidden.sum()), np.ptp(x) + np.ptp(y), margins))
        viewport.frame(view, points, max(fits)[2])

    _upper_card = _lower_card = (0, 0)

    def _lay_out(self, projection: viewport.Projection, style: sprites.Style) -> None:
        upper, lower = self._cards(round(projection.size[0]) - _NAVIGATION_CUBE, style)
        self._upper_card, self._lower_card = (card.size if card else (0, 0) for card in (upper, lower))
        groups = [labels for notes in self.notes.values() for labels in notes.labels]
        placed = place(groups, projection.pixels, style.text_height, projection.size, _MAX_LABELS)
        if len(placed) > _CROWD:
            placed = _without_repeats(placed, projection)
        self.placed = [label for label in placed if not self._under_a_card(label, projection)]

        self._layer.removeAllChildren()
        self._layer.addChild(nodes.unpickable())
        for label in self.placed:
            move = nodes.node(coin.SoTranslation, translation=label.point.tolist())
            self._layer.addChild(nodes.group(move, sprites.label(label, style)))
        for card, level, side in ((upper, 1, coin.SoImage.TOP), (lower, -1, coin.SoImage.BOTTOM)):
            if card:
                card.node.horAlignment = coin.SoImage.LEFT
                card.node.vertAlignment = side
                self._layer.addChild(_at_left_edge(card.node, level))

    def _cards(self, room: int, style: sprites.Style) -> tuple[sprites.Sprite | None, sprites.Sprite | None]:
        upper = lower = None
        for notes in self.notes.values():
            if notes.caption or notes.warning:
                upper = sprites.caption(notes.caption, notes.warning, max(room, 200), style)
            if notes.inset:
                lower = sprites.inset(notes.inset, style)
            elif notes.legend:
                lower = sprites.legend(notes.legend, style)
            elif notes.key:
                lower = sprites.key(notes.key, style)
        return upper, lower

    def _under_a_card(self, label: PlacedLabel, projection: viewport.Projection) -> bool:
        x, y = projection.pixels(label.point[None])[0] + label.offset
        return any(
            x - label.size[0] / 2 < width - sprites.MARGIN
            and inward - label.size[1] / 2 < height - sprites.MARGIN
            for (width, height), inward in ((self._lower_card, y), (self._upper_card, projection.size[1] - y))
        )


def _without_repeats(placed: list[PlacedLabel], projection: viewport.Projection) -> list[PlacedLabel]:
    kept = []
    written: dict[str, list[Array]] = defaultdict(list)
    for label, pixel in zip(
        placed, projection.pixels(np.array([each.point for each in placed])), strict=True
    ):
        if all(math.dist(pixel, other) > _REPEAT_DISTANCE for other in written[label.text]):
            written[label.text].append(pixel)
            kept.append(label)
    return kept


def _at_left_edge(image: Any, level: float) -> Any:
    """The image at the left edge of the view.

    Its own camera sees from -1 to 1 both ways, whatever the shape of the view.
    """
    camera = nodes.node(coin.SoOrthographicCamera, viewportMapping=coin.SoCamera.LEAVE_ALONE)
    camera.position = (0, 0, 1)
    camera.nearDistance = 0.5
    camera.farDistance = 1.5
    return nodes.group(camera, nodes.node(coin.SoTranslation, translation=(-1, level, 0)), image)
