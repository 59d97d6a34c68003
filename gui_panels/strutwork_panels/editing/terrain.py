"""The choice of a terrain, by a picture of each kind."""

from collections.abc import Mapping
from typing import Any

from strutwork_panels.form import Editor
from strutwork_panels.qt import Qt, QtCore, QtGui, QtWidgets, mark, tr
from strutwork_panels.widgets import plain_label

_WIDTH = 48
_HEIGHT = 36
_HORIZON = 28
# For each scene: the colour of the ground, the places of its trees, and its houses' places and heights.
_SCENES = {
    "sea": ("#3f8fd2", (), ()),
    "plain": ("#d9c27a", (), ()),
    "farmland": ("#6fb25a", (10,), ((34, 6),)),
    "suburb": ("#6fb25a", (5, 24, 43), ((10, 8), (29, 9))),
    "city": ("#8d97a3", (), ((2, 15), (11, 24), (20, 17), (29, 25), (38, 19))),
}
_WORDS = {
    "sea": mark("Sea or open coast"),
    "plain": mark("Lakes, or flat land with nothing on it"),
    "farmland": mark("Open country, with a few trees and buildings"),
    "suburb": mark("Villages, suburbs or woods"),
    "city": mark("A city of buildings over 15 m high"),
}
EUROCODE_SCENES = {"0": "sea", "I": "plain", "II": "farmland", "III": "suburb", "IV": "city"}
ASCE_SCENES = {"D": "sea", "C": "farmland", "B": "suburb"}


class TerrainChoice(Editor):
    """A button for each category of `scenes`, with the words for the chosen one under them."""

    def __init__(self, scenes: Mapping[str, str]) -> None:
        self._scenes = scenes
        self._words = plain_label(wrap=True)
        self.buttons = {category: self._button(category) for category in scenes}
        pictures = Editor(*self.buttons.values())
        pictures.box.setSpacing(2)
        pictures.box.addStretch()
        super().__init__(pictures, self._words, vertical=True)
        self._chosen = ""
        for category, button in self.buttons.items():
            button.clicked.connect(lambda *_, chosen=category: self._choose(chosen))

    def value(self) -> str:
        return self._chosen

    def set_value(self, value: str) -> None:
        self._chosen = value
        for category, button in self.buttons.items():
            button.setChecked(category == value)
        self._words.setText(f"{value}: {tr(_WORDS[self._scenes[value]])}")

    def _choose(self, category: str) -> None:
        self.set_value(category)
        self.notify()

    def _button(self, category: str) -> Any:
        button = QtWidgets.QToolButton()
        button.setCheckable(True)
        button.setIcon(QtGui.QIcon(_picture(self._scenes[category])))
        button.setIconSize(QtCore.QSize(_WIDTH, _HEIGHT))
        button.setText(category)
        button.setToolButtonStyle(Qt.ToolButtonTextUnderIcon)
        button.setToolTip(tr(_WORDS[self._scenes[category]]))
        return button


def _picture(scene: str) -> Any:
    ground, trees, houses = _SCENES[scene]
    picture = QtGui.QPixmap(2 * _WIDTH, 2 * _HEIGHT)
    picture.fill(QtGui.QColor("#d8ecfa"))
    painter = QtGui.QPainter(picture)
    painter.setRenderHint(QtGui.QPainter.Antialiasing)
    painter.setWindow(0, 0, _WIDTH, _HEIGHT)
    horizon = _HORIZON - 8 * (scene == "sea")
    painter.fillRect(0, horizon, _WIDTH, _HEIGHT, QtGui.QColor(ground))
    painter.setPen(QtGui.QColor("white"))
    for left, top in ((4, 23), (28, 24), (15, 29), (35, 30)) if scene == "sea" else ():
        painter.drawArc(left, top, 9, 5, 30 * 16, 120 * 16)
    painter.setPen(Qt.NoPen)
    for left, height in houses:
        painter.fillRect(left, horizon - height, 8, height, QtGui.QColor("#56657a"))
        if scene != "city":
            corners = (
                (left - 1, horizon - height),
                (left + 4, horizon - height - 4),
                (left + 9, horizon - height),
            )
            painter.setBrush(QtGui.QColor("#c4532d"))
            painter.drawPolygon(QtGui.QPolygonF([QtCore.QPointF(*each) for each in corners]))
    painter.setBrush(QtGui.QColor("#2e7d46"))
    for place in trees:
        painter.fillRect(QtCore.QRectF(place - 0.7, horizon - 5, 1.4, 5), QtGui.QColor("#6b4a2b"))
        painter.drawEllipse(QtCore.QRectF(place - 4, horizon - 13, 8, 10))
    painter.end()
    return picture
