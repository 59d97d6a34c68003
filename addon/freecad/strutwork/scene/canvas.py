"""A place in the 3D view that shows one figure at a time."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np
from pivy import coin

from freecad.strutwork.document.stubs import Document
from freecad.strutwork.scene import nodes
from freecad.strutwork.scene.overlay import Notes, Overlay
from freecad.strutwork.scene.viewport import dark_background
from strutwork.arrays import Array
from strutwork.figures.figure import Colour, Figure


class Canvas:
    """Hangs its nodes under `parent`. Clicks pass through them, to the structure's own edges and vertices."""

    def __init__(self, document: Document, parent: Any) -> None:
        self.figure = Figure()
        self._matrix: Array = np.eye(4)
        self._overlay = Overlay.of(document)
        self._drawn = coin.SoSeparator()
        # Figures are placed in the document's own axes, even under an object that lies in a moved container.
        parent.addChild(nodes.group(coin.SoResetTransform(), nodes.unpickable(), self._drawn))

    def show(
        self,
        figure: Figure,
        matrix: Array | None = None,
        *,
        solids: Figure | None = None,
        key: tuple[tuple[str, Colour], ...] = (),
        warning: str = "",
    ) -> None:
        """Draws `figure` over everything else, and `solids` lit and in depth.

        Rows of points (x, y, z, 1) times `matrix` are the document's points.
        """
        self.figure = figure
        self._matrix = np.eye(4) if matrix is None else matrix
        self._drawn.removeAllChildren()
        self._drawn.addChild(nodes.node(coin.SoMatrixTransform, matrix=coin.SbMatrix(self._matrix.tolist())))
        if solids:
            self._drawn.addChild(nodes.lit(solids))
        if figure.solids:
            self._drawn.addChild(nodes.lit(Figure(faces=figure.solids), thin_walled=True))
        under = [nodes.casings(figure)] if dark_background() else []
        self._drawn.addChild(nodes.group(*under, nodes.flat(figure), kind=coin.SoAnnotation))
        labels = tuple(
            replace(each, points=self.to_document(each.points), away=each.away @ self._turn())
            for each in figure.labels
        )
        self._overlay.show(self, Notes(labels, figure.caption, warning, figure.legend, key, figure.inset))

    def clear(self) -> None:
        self.show(Figure())

    def to_document(self, points: Array) -> Array:
        return points @ self._matrix[:3, :3] + self._matrix[3, :3]

    def points(self) -> Array:
        """Every point (n, 3) that is drawn, in the document."""
        return self.to_document(self.figure.points())

    def _turn(self) -> Array:
        return self._matrix[:3, :3] / np.linalg.norm(self._matrix[0, :3])


def placing(to_document: Callable[[Array], Array]) -> Array:
    """The matrix that does to rows (x, y, z, 1) what the function `to_document` does to points."""
    origin, *tips = to_document(np.vstack([np.zeros(3), np.eye(3)]))
    return np.column_stack([np.vstack([tips - origin, origin]), [0, 0, 0, 1]])
