"""A result in the 3D view: its figures, where it lies in the document, and whether it is out of date."""

from dataclasses import replace
from typing import Self

from freecad.strutwork.document.stubs import ResultObject
from freecad.strutwork.exchange.result import lowering, to_document, why_out_of_date
from freecad.strutwork.notation import display_units
from freecad.strutwork.objects.result import result_of
from freecad.strutwork.scene import viewport
from freecad.strutwork.scene.canvas import Canvas, placing
from freecad.strutwork.views import providers
from strutwork.analyses.answer import under
from strutwork.arrays import Array
from strutwork.figures.member_mode import MemberModeFigures
from strutwork.figures.result_figure import ResultFigures
from strutwork.figures.view import View
from strutwork.results import Result

_SHAPES = ("deformed", "mechanism")


class ResultDisplay:
    """A result prepared for the 3D view once, so that a frame of playback is only drawing."""

    def __init__(
        self, result: Result, matrix: Array, kept: View, warning: str, earlier: "ResultDisplay | None"
    ) -> None:
        """`matrix` takes the model's points to the document's. The `kept` view is the usual one."""
        self._result = result
        self._units = display_units()
        same = earlier is not None and earlier._result is self._result and earlier._units == self._units
        self._result_figures: ResultFigures = (
            earlier._result_figures if earlier and same else ResultFigures(self._result, self._units)
        )
        self._kept = kept
        self._matrix = matrix
        self._dark = viewport.dark_background()
        self._warning = warning

    @classmethod
    def of(cls, result_object: ResultObject, earlier: "ResultDisplay | None", load: str = "") -> Self:
        """`load` chooses among the results of several loads."""
        result = result_of(result_object)
        assert result
        shown = under(result, load)
        matrix = placing(lambda points: to_document(result_object, points @ lowering(result_object, shown)))
        kept = providers.view_of(result_object)
        return cls(shown, matrix, kept, why_out_of_date(result_object), earlier)

    @property
    def shows_its_loads(self) -> bool:
        """Whether the kept view has arrows of its own."""
        return self._result_figures.settled(self._kept).subject == "film"

    @property
    def is_current(self) -> bool:
        return not self._warning

    def draw(self, canvas: Canvas, view: View | None) -> None:
        """Draw `view`, or else the view that the document keeps."""
        figure = self._result_figures.figure(replace(view or self._kept, dark=self._dark))
        canvas.show(figure, self._matrix, warning=self._warning)

    def draw_mode(self, canvas: Canvas, mode: MemberModeFigures, phase: float) -> None:
        canvas.show(mode.figure(phase, self._dark), self._matrix, warning=self._warning)

    def cases_to_show(self, view: View) -> frozenset[str]:
        """The load cases that act in a deformed shape. Arrows would only hide a diagram."""
        view = self._result_figures.settled(view)
        steps = self._result.steps
        if (
            view.subject not in _SHAPES
            or steps.case_factors is None
            or not steps.are_states
            or not len(steps)
        ):
            return frozenset()
        acting = zip(self._result.model.load_cases, steps.case_factors[view.step or 0], strict=True)
        return frozenset(case for case, factor in acting if factor)
