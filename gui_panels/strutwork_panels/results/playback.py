"""Play, pause, step and scrub."""

from collections.abc import Callable
from typing import Any

from strutwork_panels.qt import Qt, QtCore, QtGui, QtWidgets, Signal, tr
from strutwork_panels.widgets import ink

_Shape = list[list[tuple[int, int]]]
_BACK = [[(2, 3), (4, 3), (4, 13), (2, 13)], [(13, 3), (13, 13), (5, 8)]]
_PLAY = [[(4, 2), (14, 8), (4, 14)]]
_PAUSE = [[(3, 3), (7, 3), (7, 13), (3, 13)], [(9, 3), (13, 3), (13, 13), (9, 13)]]
_FORWARD = [[(14, 3), (12, 3), (12, 13), (14, 13)], [(3, 3), (3, 13), (11, 8)]]


class Playback(QtWidgets.QWidget):
    """The slider chooses a step. What playing means is up to whoever listens to `ticked`."""

    moved = Signal(int)
    started = Signal()
    ticked = Signal()
    stopped = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.timer = QtCore.QTimer(self)
        self.timer.timeout.connect(self.ticked)
        self.slider = QtWidgets.QSlider(Qt.Horizontal)
        self.slider.setPageStep(1)
        self.slider.valueChanged.connect(self.moved)
        self.slider.sliderPressed.connect(self.pause)
        self.back = self._button(_BACK, tr("Previous step"), lambda: self._step(-1))
        self.play = self._button(_PLAY, tr("Play or pause"), self._toggle)
        self.forward = self._button(_FORWARD, tr("Next step"), lambda: self._step(1))
        box = QtWidgets.QHBoxLayout(self)
        box.setContentsMargins(0, 0, 0, 0)
        box.setSpacing(2)
        for part in (self.back, self.play, self.forward, self.slider):
            box.addWidget(part)

    @property
    def playing(self) -> bool:
        return self.timer.isActive()

    def show_step(self, step: int, count: int, playable: bool) -> None:
        self.slider.blockSignals(True)
        self.slider.setRange(0, max(count - 1, 0))
        self.slider.setValue(step)
        self.slider.blockSignals(False)
        self.slider.setTickPosition(
            QtWidgets.QSlider.TicksBelow if count <= 30 else QtWidgets.QSlider.NoTicks
        )
        self.slider.setEnabled(count > 1)
        self.back.setEnabled(step > 0)
        self.forward.setEnabled(step < count - 1)
        self.play.setEnabled(playable)

    def pause(self) -> None:
        if self.playing:
            self.timer.stop()
            self.play.setIcon(self._icon(_PLAY))
            self.stopped.emit()

    def _toggle(self) -> None:
        if self.playing:
            self.pause()
        else:
            self.timer.start()
            self.play.setIcon(self._icon(_PAUSE))
            self.started.emit()

    def _step(self, by: int) -> None:
        self.pause()
        self.slider.setValue(self.slider.value() + by)

    def _button(self, shape: _Shape, tip: str, call: Callable[[], None]) -> Any:
        button = QtWidgets.QToolButton()
        button.setIcon(self._icon(shape))
        button.setToolTip(tip)
        button.setAccessibleName(tip)
        button.clicked.connect(lambda *_: call())
        return button

    def _icon(self, shape: _Shape) -> Any:
        """Drawn in the colour of the text, since Qt's own are black in every theme."""
        picture = QtGui.QPixmap(32, 32)
        picture.fill(Qt.transparent)
        painter = QtGui.QPainter(picture)
        painter.setRenderHint(QtGui.QPainter.Antialiasing)
        painter.setPen(Qt.NoPen)
        painter.setBrush(ink(self))
        for corners in shape:
            painter.drawPolygon(QtGui.QPolygon([QtCore.QPoint(2 * x, 2 * y) for x, y in corners]))
        painter.end()
        return QtGui.QIcon(picture)
