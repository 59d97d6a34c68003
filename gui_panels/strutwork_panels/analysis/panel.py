"""The analysis panel: a type, and the options of that type."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from strutwork_panels.analysis import design, dynamics, options, statics
from strutwork_panels.editing.outline import Outline, Sheet, name_field
from strutwork_panels.fields import Choice, Note
from strutwork_panels.form import Form
from strutwork_panels.host import Host
from strutwork_panels.qt import QtWidgets, Signal, mark, tr
from strutwork_panels.widgets import button


@dataclass(frozen=True)
class AnalysisType:
    """`starts_with` holds the solver's defaults, where they are neither empty nor the first choice."""

    title: str
    answers: str
    sheet: Callable[[Outline], Sheet]
    starts_with: Mapping[str, Any] = field(default_factory=dict)


TYPES = {
    "linear": AnalysisType(mark("Linear"), mark("What are the forces and deflections?"), statics.linear),
    "collapse": AnalysisType(
        mark("Plastic collapse"),
        mark("At what load does it collapse, and hinge by hinge, how?"),
        statics.collapse,
    ),
    "limit": AnalysisType(
        mark("Limit load"),
        mark("What are the collapse load and the mechanism, found directly?"),
        statics.limit,
    ),
    "buckling": AnalysisType(
        mark("Buckling"), mark("At what multiple of the load does it buckle?"), statics.buckling, {"modes": 3}
    ),
    "modal": AnalysisType(
        mark("Vibration"), mark("At what frequencies does it vibrate?"), statics.modal, {"modes": 6}
    ),
    "nonlinear": AnalysisType(
        mark("Large displacements"),
        mark("What path does it take, through snapping and buckling?"),
        statics.nonlinear,
        {"stop": {"load_factor": 1.0}},
    ),
    "dynamic": AnalysisType(
        mark("Dynamics"),
        mark("How does it move under a blow, a machine or an earthquake?"),
        dynamics.dynamic,
        {"fall": True},
    ),
    "member-loss": AnalysisType(
        mark("Member loss"),
        mark("Does it stand if a member is suddenly lost?"),
        dynamics.member_loss,
        {"plastic": True, "load_is_mass": True, "fall": True},
    ),
    "check": AnalysisType(mark("Check"), mark("Do the sections meet the limits?"), design.check),
    "sizing": AnalysisType(
        mark("Sizing"), mark("Which are the lightest sections that meet the limits?"), design.sizing
    ),
}


class AnalysisPanel(QtWidgets.QWidget):
    """Holds options as a model file gives them. Each type keeps its own while another is looked at."""

    run_asked = Signal()

    def __init__(self, host: Host, outline: Outline, name: str, kind: str, given: Mapping[str, Any]) -> None:
        super().__init__()
        self._host = host
        self._outline = outline
        self._given = {kind: given}
        self._pages: dict[str, tuple[Sheet, Form]] = {}
        head = [
            Choice("Type", tr("Type"), {key: tr(each.title) for key, each in TYPES.items()}),
            Note("answers", "", lambda values: tr(TYPES[values["Type"]].answers)),
            name_field(),
        ]
        self.head = Form(
            host, head, {"Type": kind, "Name": "" if name.split(" (")[0] == tr(TYPES[kind].title) else name}
        )
        self.run = button(tr("Run"), self.run_asked.emit, tr("Keep these options, and run the analysis"))
        box = QtWidgets.QVBoxLayout(self)
        box.setContentsMargins(0, 0, 0, 0)
        box.addWidget(self.head)
        box.addWidget(self.run)
        self.head.edited.connect(self._turn_page)
        self._turn_page()

    @property
    def kind(self) -> str:
        return self.head.values["Type"]

    @property
    def name(self) -> str:
        return self.head.values["Name"] or tr(TYPES[self.kind].title)

    @property
    def page(self) -> Form:
        return self._pages[self.kind][1]

    def validate(self) -> bool:
        return self.page.validate()

    def options(self) -> dict[str, Any]:
        items = self._pages[self.kind][0].items
        edited = options.to_options(items, self.page.values, self._outline.units)
        return options.with_uncovered(items, edited, self._given.get(self.kind, {}))

    def _turn_page(self, *_: str) -> None:
        if self.kind not in self._pages:
            sheet = TYPES[self.kind].sheet(self._outline)
            values = options.to_values(sheet.items, self._first_options(), self._outline.units)
            self._pages[self.kind] = sheet, Form(self._host, sheet.items, values, sheet.check)
            self.layout().addWidget(self.page)
        for kind, page in self._pages.items():
            page[1].setVisible(kind == self.kind)

    def _first_options(self) -> dict[str, Any]:
        """The workbench's own defaults are for what is new. They never change what was given."""
        given = {**TYPES[self.kind].starts_with, **self._given.get(self.kind, {})}
        if self.kind in ("check", "sizing") and self.kind not in self._given:
            given["limits"] = design.usual_limits(self._outline.steel_code)
        if self.kind == "member-loss" and self.kind not in self._given:
            given["code"] = self._outline.steel_code
        if self.kind == "collapse" and self.kind not in self._given:
            given["order"] = 2
        if self.kind == "collapse" and self._given.get(self.kind, {}).get("order", 1) == 1:
            given = {**statics.TRUE_COLLAPSE, "order": 1, **given}
        return given
