"""The results panel, bound to the 3D view: it chooses what is drawn, and a click picks in the panel."""

import tempfile
from dataclasses import replace
from pathlib import Path
from typing import Any

import FreeCADGui
import numpy as np

from freecad.strutwork import design, running
from freecad.strutwork.document import events, tree
from freecad.strutwork.document.stubs import DocumentObject, ResultObject
from freecad.strutwork.document.transactions import undo_step
from freecad.strutwork.exchange.check import check
from freecad.strutwork.exchange.export import export
from freecad.strutwork.exchange.framing import whole_pieces
from freecad.strutwork.exchange.result import frame_of, lowering, why_out_of_date
from freecad.strutwork.notation import display_units
from freecad.strutwork.objects.analysis import options_of, set_options
from freecad.strutwork.objects.result import result_of
from freecad.strutwork.scene import picking, viewport
from freecad.strutwork.scene.overlay import Overlay
from freecad.strutwork.tasks.base import Task
from freecad.strutwork.tasks.error_box import showing_errors
from freecad.strutwork.tasks.member_mode import ModePlayer
from freecad.strutwork.tasks.model_check import ModelCheckTask
from freecad.strutwork.views import pointing, providers, redraw
from strutwork.figures.parts import square_on
from strutwork.figures.view import View
from strutwork_panels.qt import Qt, QtCore, QtGui, tr
from strutwork_panels.results.panel import ResultsPanel
from strutwork_panels.results.widgets import waiting

_SAMPLES_A_PIXEL = 4
# A piece is shown with this share of its length round it.
_SURROUNDINGS = 0.2
# A plane structure that moves sideways by this share of its size is seen askance.
_SIDEWAYS = 0.01
# FreeCAD 1.1 slides its panel over the view, and takes its time.
_MILLISECONDS_TO_FIT = (50, 450)


def show_results(result_object: ResultObject) -> "ResultsTask | None":
    """Draws a result and opens its panel, unless it is empty or another workbench's panel is open."""
    if result_of(result_object) is None or tree.structure_of(result_object) is None:
        return None
    redraw.show_alone(result_object)
    viewport.bring_to_front(result_object.Document)
    if isinstance(Task.current, ResultsTask) and Task.current.result_object is result_object:
        return Task.current
    if FreeCADGui.Control.activeDialog() and not Task.current:
        return None
    return ResultsTask(result_object)


class ResultsTask(Task):
    def __init__(self, result_object: ResultObject) -> None:
        super().__init__(result_object.Document)
        self.result_object = result_object
        self.scene = redraw.scene_of(tree.owning_structure(result_object))
        result = result_of(result_object)
        assert result
        self._result = result
        self._fitted: object = None
        self._is_turned = False
        self._view = viewport.view_of(self.document)
        self.panel = ResultsPanel(
            self._result, display_units(), providers.view_of(result_object), self.snapshot, self._selected
        )
        self.panel.set_stale(why_out_of_date(result_object))
        self.panel.view_changed.connect(self._study)
        self.panel.apply_asked.connect(self._apply, Qt.QueuedConnection)
        self.panel.go_on_asked.connect(self._go_on, Qt.QueuedConnection)
        self.panel.headline.model_check_asked.connect(self._check_model, Qt.QueuedConnection)
        self.panel.load_chosen.connect(self._choose_load)
        self.panel.pointed_out.connect(self._zoom_to)
        self.panel.part.square_on_asked.connect(self._face)
        self.on_close.callback(self._leave)
        self._player = ModePlayer(self.scene, result_object)
        self.panel.calculation.mode_chosen.connect(self._player.show)
        self.on_close.callback(self._player.stop)
        events.result_changed.connect(self._follow)
        self.on_close.callback(events.result_changed.disconnect, self._follow)
        self._clicks = self._view.addEventCallback("SoMouseButtonEvent", self._pressed)

        self.scene.studied = self.panel.view
        self.scene.structure.ViewObject.show()
        redraw.redraw_soon(self.document)
        # One who has zoomed in on a detail is left there.
        if viewport.Projection.of(self._view).shows(self.scene.outline()):
            for wait in _MILLISECONDS_TO_FIT:
                QtCore.QTimer.singleShot(wait, self._fit)
        FreeCADGui.Selection.clearSelection()
        self.show(self.panel, tr("Results"), "results")

    def snapshot(self) -> Any:
        """The 3D view as a QImage, without the navigation cube."""
        redraw.redraw_now()
        Overlay.of(self.document).update()
        with tempfile.TemporaryDirectory() as folder:
            path = str(Path(folder) / "view.bmp")
            self._view.saveImage(path, *self._view.getSize(), "Current", "", _SAMPLES_A_PIXEL)
            return QtGui.QImage(path)

    def reject(self) -> bool:
        """What was clicked to read a result is no choice for the next panel."""
        FreeCADGui.Selection.clearSelection()
        return super().reject()

    def needsFullSpace(self) -> bool:
        return True

    def object_deleted(self, obj: DocumentObject) -> None:
        if obj in (self.result_object, self.scene.structure, tree.analysis_of(self.result_object)):
            self.close()

    def _study(self, view: View) -> None:
        if Task.current is self:
            redraw.study(self.scene, view)

    def _choose_load(self, load: str) -> None:
        if Task.current is self and load != self.scene.studied_load:
            self.scene.studied_load = load
            redraw.redraw_soon(self.document)

    def _selected(self) -> list[str]:
        structure = self.scene.structure
        known = self._result.model.members
        parts = export(structure).geometry.parts
        members = whole_pieces(structure, self.scene.selection().members)
        return [part for member in members for part in parts[member] if part in known]

    def _face(self) -> None:
        FreeCADGui.Selection.clearSelection()
        shown = self.panel.result_figures.result
        axes = square_on(shown.model, self.panel.result_figures.settled(self.panel.view).members)
        to_document = lowering(self.result_object, shown) @ frame_of(self.result_object).axes
        pointing.look_at(self.scene.structure, None if axes is None else axes @ to_document)

    def _zoom_to(self, member: str) -> None:
        """Brings the piece close, with a little of what is round it."""
        framing = self.panel.result_figures.names.framing
        piece = framing.pieces[framing.piece_of[framing.model.member_index[member]]]
        points = framing.connectivity.points[list(piece.nodes)]
        around = _SURROUNDINGS * piece.length * np.vstack([np.eye(3), -np.eye(3)])
        places = (points[:, None] + around).reshape(-1, 3)
        Overlay.of(self.document).frame(self.scene.result.to_document(places))

    def _check_model(self) -> None:
        structure = self.scene.structure
        ModelCheckTask(structure, check(structure))
        redraw.hide_results(structure)

    def _go_on(self) -> None:
        analysis = tree.analysis_of(self.result_object)
        assert analysis, "the panel closes when its analysis is deleted"
        self.close()
        with undo_step(tr("Go on to the main frame")):
            set_options(analysis, options_of(analysis) | {"past_local": True})
        events.run_asked.emit(analysis)

    def _apply(self) -> None:
        with showing_errors(tr("Apply")), waiting():
            self.close()
            with undo_step(tr("Apply sections")):
                design.apply_sizing(self.result_object)
                checked = running.run(design.check_of(self.scene.structure))
            show_results(checked)

    def _fit(self) -> None:
        """A moment after opening, when the panel has taken its room, unless the user has moved the camera."""
        if Task.current is self and self._fitted in (None, self._camera()):
            redraw.redraw_now()
            if self._leaves_the_plane():
                pointing.turn_to(self._view, pointing.ASKANCE @ frame_of(self.result_object).axes)
                self._is_turned = True
            self.scene.frame()
            self._fitted = self._camera()

    def _leaves_the_plane(self) -> bool:
        """Whether a plane structure is drawn buckling sideways, which would not show from the front."""
        frame = frame_of(self.result_object)
        lines = [each.points for each in self.scene.result.figure.lines if each.members is not None]
        if not (frame.plane and lines):
            return False
        sizes = np.ptp(frame.to_model(self.scene.result.to_document(np.vstack(lines))), axis=0)
        return bool(sizes[2] > _SIDEWAYS * sizes.max())

    def _camera(self) -> object:
        camera = self._view.getCameraNode()
        return camera.position.getValue().getValue(), camera.orientation.getValue().getValue()

    def _pressed(self, event: dict[str, Any]) -> None:
        if (event["Button"], event["State"]) != ("BUTTON1", "DOWN"):
            return
        projection = viewport.Projection.of(self._view)
        pixel = np.array(event["Position"]) / viewport.pixel_ratio()
        if (hinge := picking.hinge_at(self.scene.result, projection, pixel)) is not None:
            self.panel.show_hinge(hinge)
            return
        as_lines = self.panel.result_figures.figure(replace(self.panel.view, profiles=False))
        if (member := picking.member_at(self.scene.result, as_lines, projection, pixel)) is not None:
            self.panel.show_member(list(self._result.model.members)[member])

    def _follow(self, result_object: ResultObject) -> None:
        if result_object is not self.result_object:
            return
        if (result := result_of(result_object)) is None:
            self.close()
            return
        if result is not self._result:
            self._result = result
            self.panel.set_result(result)
        self.panel.set_stale(why_out_of_date(result_object))

    def _leave(self) -> None:
        if not redraw.has_scene(self.scene.structure):
            return  # it has gone, perhaps with its document and its view
        self._view.removeEventCallback("SoMouseButtonEvent", self._clicks)
        providers.keep_view(
            self.result_object,
            replace(self.panel.view, members=(), member=None, hinge=None, frame=None, phase=1.0),
        )
        if self._is_turned and self._fitted == self._camera():
            pointing.turn_to(self._view, frame_of(self.result_object).axes)
        self.scene.studied = None
        self.scene.studied_load = ""
        redraw.redraw_soon(self.document)
