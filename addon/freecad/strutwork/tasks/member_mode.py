"""Swings a member's buckling mode in the 3D view, close up, and then puts the camera back."""

import math

import FreeCADGui
import numpy as np

from freecad.strutwork.document.stubs import ResultObject
from freecad.strutwork.exchange.result import frame_of, to_document
from freecad.strutwork.scene import viewport
from freecad.strutwork.views import pointing, redraw
from freecad.strutwork.views.structure_scene import StructureScene
from strutwork.figures.member_mode import MemberModeFigures
from strutwork_panels.qt import QtCore

_MILLISECONDS_A_FRAME = 60
_FRAMES_A_SWING = 70


class ModePlayer:
    def __init__(self, scene: StructureScene, result_object: ResultObject) -> None:
        self._scene = scene
        self._result_object = result_object
        self._view = viewport.view_of(result_object.Document)
        self._camera = ""
        self._frame = 0
        self._timer = QtCore.QTimer(interval=_MILLISECONDS_A_FRAME)
        self._timer.timeout.connect(self._swing)

    def show(self, mode: MemberModeFigures | None) -> None:
        if mode is None:
            self.stop()
            return
        FreeCADGui.Selection.clearSelection()
        self._camera = self._camera or self._view.getCamera()
        self._scene.mode = (mode, 1.0)
        self._frame = 0
        self._draw()
        points = to_document(self._result_object, mode.focus)
        room = 0.08 * np.linalg.norm(np.ptp(points, axis=0))
        pointing.turn_to(self._view, mode.screen() @ frame_of(self._result_object).axes)
        viewport.frame(self._view, np.vstack([points - room, points + room]), (40, 30, 40, 80))
        self._timer.start()

    def stop(self) -> None:
        self._timer.stop()
        if self._scene.mode and redraw.has_scene(self._scene.structure):
            self._scene.mode = None
            self._view.setCamera(self._camera)
            self._draw()
        self._camera = ""

    def _swing(self) -> None:
        """Part of the way back and out again, dwelling where it is buckled."""
        if self._scene.mode:
            self._frame += 1
            back = math.sin(math.pi * self._frame / _FRAMES_A_SWING) ** 6
            self._scene.mode = self._scene.mode[0], 1 - 0.8 * back
            self._draw()

    def _draw(self) -> None:
        if self._scene.studied:
            redraw.study(self._scene, self._scene.studied)
