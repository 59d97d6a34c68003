"""The 3D scene of one structure: its members, the symbols on it, a result, and highlights."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import FreeCADGui
import numpy as np
from pivy import coin

from freecad.strutwork.document import tree
from freecad.strutwork.document.stubs import DocumentObject, StructureObject
from freecad.strutwork.objects import places
from freecad.strutwork.objects.result import result_of
from freecad.strutwork.scene import viewport
from freecad.strutwork.scene.canvas import Canvas
from freecad.strutwork.scene.overlay import Overlay
from freecad.strutwork.scene.veil import Veil
from freecad.strutwork.views.highlights import Highlight
from freecad.strutwork.views.model_figures import ModelFigures
from freecad.strutwork.views.result_display import ResultDisplay
from freecad.strutwork.wireframe.following import wireframe_of
from freecad.strutwork.wireframe.picking import members_picked
from strutwork.arrays import Array
from strutwork.figures.figure import Figure
from strutwork.figures.member_mode import MemberModeFigures
from strutwork.figures.view import View
from strutwork.results import Result


class StructureScene:
    """`studied` is the view that an open results panel asks for. It takes the place of the stored one."""

    def __init__(self, structure: StructureObject) -> None:
        self.structure = structure
        self.studied: View | None = None
        self.studied_load = ""
        self.preview: Result | None = None
        """The first answer of a run that goes on, while that takes the place of the result."""
        self.mode: tuple[MemberModeFigures, float] | None = None
        """A member's buckling mode and its phase, while that takes the place of the result."""
        self.faults = self.picked = self.hovered = Highlight()
        self._figures: ModelFigures | None = None
        self._display: ResultDisplay | None = None
        self.focus: Any = None
        """The load or the surface whose panel is open."""
        self.site_case = ""
        """The load case of the site that was last asked for."""
        self._subject: Any = None
        self._surface: Any = None
        self._case = ""
        self._cases: frozenset[str] | None = None
        self._root = coin.SoGroup()
        self.symbols, self.result, self.marks = (Canvas(structure.Document, self._root) for _ in range(3))
        self._under_pointer = Canvas(structure.Document, self._root)
        self._veil = Veil()
        structure.ViewObject.RootNode.insertChild(self._root, 0)

    def remove(self) -> None:
        self._clear()
        self.structure.ViewObject.RootNode.removeChild(self._root)

    def redraw(self) -> None:
        for child in tree.children(self.structure):
            child.ViewObject.signalChangeIcon()
        if not (self._is_visible() and wireframe_of(self.structure).members):
            self._clear()
            return
        self._figures = ModelFigures(self.structure, viewport.dark_background())
        results = [each for each in tree.children(self.structure, "Result") if each.Visibility]
        shown = next(filter(result_of, reversed(results)), None)
        if self.preview:
            self._display = ResultDisplay(self.preview, self._figures.matrix, View(), "", self._display)
        else:
            self._display = ResultDisplay.of(shown, self._display, self.studied_load) if shown else None
        self._colour_members(self._figures)
        self._veil.cover(() if self._is_being_edited() else self._drawn_over())
        self._draw_result()
        self._find_subject()
        self._draw_symbols(self._figures)
        self.draw_marks()

    def follow_selection(self) -> None:
        if self._figures and self._find_subject():
            self._draw_symbols(self._figures)
        self.draw_marks()

    def study(self, view: View) -> None:
        """Draws another view of the result, and no more than that needs: this is a frame of playback."""
        before = self._cases, self._part()
        self.studied = view
        if self._figures:
            self._draw_result()
            if (self._cases, self._part()) != before:
                self._draw_symbols(self._figures)

    def frame(self) -> None:
        """Fits the view to the structure and its result, clear of the caption and the legend."""
        points = np.vstack([self.symbols.points(), self.result.points()])
        if not self._part():
            points = np.vstack([points, self.outline()])
        if self._figures and not self._display:
            room = 2 * self._figures.symbol_size  # for the loads and supports to come
            points = np.vstack([points, self.outline() - room, self.outline() + room])
        Overlay.of(self.structure.Document).frame(points)

    def outline(self) -> Array:
        wireframe = wireframe_of(self.structure)
        return Highlight(list(wireframe.members)).places(wireframe)

    def draw_marks(self) -> None:
        if self._figures:
            wireframe = self._figures.wireframe
            colours = self._figures.colours
            shown = self.structure.ViewObject
            by_section = shown.ColourBySection and not (
                self._display or shown.ShowProfiles or shown.ShowRestraints
            )
            self.marks.show(
                (self._figures.coloured_members() if by_section else Figure())
                + self.selection().figure(wireframe, colours.picked, 4.0)
                + self.picked.figure(wireframe, colours.picked, 4.0)
                + self.picked.signposts(wireframe, colours.picked, 0.5 * self._figures.symbol_size)
                + self.faults.figure(wireframe, colours.hinge, 6.0)
            )

    def hover(self, hovered: Highlight) -> None:
        if self._figures and hovered != self.hovered:
            self.hovered = hovered
            self._under_pointer.show(
                hovered.figure(self._figures.wireframe, self._figures.colours.moving, 6.0)
            )

    def _clear(self) -> None:
        self._figures = self._display = None
        self._veil.cover(())
        for canvas in (self.symbols, self.result, self.marks, self._under_pointer):
            canvas.clear()

    def _find_subject(self) -> bool:
        """What is being looked at, and with it a surface or a load case. Returns whether it changed."""
        selected = FreeCADGui.Selection.getSelection(self.structure.Document.Name)
        own = tree.children(self.structure)
        subject = next((each for each in (self.focus, *selected) if each in own), None)
        before = (self._subject, self._case)
        case = tree.case_of(subject)
        self._subject = None if tree.role_of(subject) in ("Analysis", "Result") else subject
        self._surface = subject if tree.role_of(subject) == "Surface" else None
        self._case = tree.model_name(case) if case else self._case
        return (self._subject, self._case) != before

    def _drawn_over(self) -> list[Any]:
        if self._display and (self.studied or self._display.is_current):
            return [self.structure, *self.structure.Sources]
        if self._display or self.structure.ViewObject.ShowRestraints:
            return self.structure.Sources
        return [each for each in self.structure.Sources if _is_only_lines(each)]

    def _part(self) -> Sequence[str]:
        """The members that the result is cut down to, if it is."""
        return self.studied.members if self._display and self.studied else ()

    def _is_being_edited(self) -> bool:
        edited = self.structure.ViewObject.Document.getInEdit()
        return bool(edited) and edited.Object in self.structure.OutListRecursive

    def _is_visible(self) -> bool:
        """The Sketcher hides what depends on the sketch, but symbols and live results follow the drag."""
        if self._is_being_edited():
            return True
        obj: DocumentObject | None = self.structure
        while obj is not None and obj.Visibility:
            obj = obj.getParentGeoFeatureGroup()
        return obj is None

    def _colour_members(self, figures: ModelFigures) -> None:
        shown = self.structure.ViewObject
        plain = figures.colours.faint if self._display else figures.colours.ink
        shown.LineColorArray = shown.PointColorArray = [plain]

    def _draw_result(self) -> None:
        if self._display and self.mode:
            self._display.draw_mode(self.result, *self.mode)
        elif self._display:
            self._display.draw(self.result, self.studied)
        else:
            self.result.clear()
        self._cases = self._display.cases_to_show(self.studied) if self._display and self.studied else None

    def _draw_symbols(self, figures: ModelFigures) -> None:
        shown = self.structure.ViewObject
        figure = figures.supports(self._part())
        alone = self._display is None
        key = figures.section_key() if shown.ColourBySection and alone else ()
        if shown.ShowRestraints and alone:
            figure += figures.all_restraints()
            key = figures.restraint_key()
        elif self._surface and alone:
            figure += figures.surfaces(self._surface)
        elif tree.role_of(self._subject) == "Cladding" and alone:
            figure += figures.cladding(self._subject)
        elif tree.role_of(self._subject) == "Site" and alone:
            figure += figures.site_case(self.site_case)
        elif self._cases is not None:
            figure += replace(figures.loads(self._cases, self._part()), labels=())
        elif not self._is_left_clear(figures):
            figure += figures.surfaces() if alone else Figure()
            figure += figures.stated_restraints() + figures.one_case(self._case, captioned=alone)
            figure += figures.masses() + figures.joints()
        if shown.ShowNames:
            figure += figures.names()
        if shown.ShowAxes:
            figure += figures.axes()
        solids = (
            figures.solids(shown.ColourBySection and not shown.ShowRestraints)
            if shown.ShowProfiles and alone
            else None
        )
        self.symbols.show(figure, figures.matrix, solids=solids, key=key)

    def _is_left_clear(self, figures: ModelFigures) -> bool:
        """Whether symbols are left out.

        In space they would bury a result, so they wait until something of the model is selected.
        """
        if not self._display or not self._display.is_current or self._subject:
            return False
        return self._display.shows_its_loads or not figures.geometry.plane

    def selection(self) -> Highlight:
        """Where the objects lie that are selected in the tree; and selected edges, while they are veiled."""
        members = []
        nodes = []
        for each in FreeCADGui.Selection.getSelectionEx(self.structure.Document.Name):
            obj = each.Object
            if tree.role_of(obj) and tree.structure_of(obj) is self.structure:
                members += places.members_of(obj)
                nodes += places.nodes_of(obj)
            if self._veil.covers(obj) or (self.studied and obj in self.structure.OutListRecursive):
                for element in each.SubElementNames or ([] if tree.role_of(obj) else [""]):
                    members += members_picked(self.structure, obj, element)
        return Highlight(members, nodes)


def _is_only_lines(source: Any) -> bool:
    return hasattr(source, "Shape") and not source.Shape.isNull() and not source.Shape.countElement("Face")
