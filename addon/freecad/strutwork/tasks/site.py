"""The panel of the site."""

import json
from typing import Any

from freecad.strutwork.document import tree
from freecad.strutwork.document.stubs import SiteObject
from freecad.strutwork.exchange.export import export
from freecad.strutwork.exchange.site import site_loads_of
from freecad.strutwork.objects.code_combinations import STEEL_CODES, match_checks
from freecad.strutwork.objects.site import TABLES, Site, combining_code
from freecad.strutwork.tasks import selection
from freecad.strutwork.tasks.object_task import PropertyTask
from freecad.strutwork.views import pointing, redraw
from strutwork.errors import Problem
from strutwork.model.surfaces.polygon import WALL
from strutwork.model.surfaces.surface import Surface
from strutwork_panels.editing.outline import Sheet
from strutwork_panels.editing.site import SiteFindings, site_sheet
from strutwork_panels.qt import QtCore, mark
from strutwork_panels.sentences import as_sentence, said

_PAUSE = 400  # ms after the last key, so that a number is not refused while it is being typed
_FIELDS = {
    ("wind", "factor"): "WindFactor",
    ("wind", "door"): "Door",
    ("wind", "coefficients"): "Coefficients",
    ("snow", "exposure"): "SnowExposure",
}


class SiteTask(PropertyTask[SiteObject]):
    title = mark("Site")
    icon = "site"

    def sheet(self) -> Sheet:
        data = export(self.structure).data
        polygons = {
            name: Surface(**entry).polygon(data["nodes"]) for name, entry in data.get("surfaces", {}).items()
        }
        walls = [name for name, polygon in polygons.items() if abs(polygon.normal[2]) < WALL]
        stated = tree.model_names(self.structure, "Surface").values()
        has_floors = any(name not in walls for name in stated)
        return site_sheet(self.outline, list(polygons), walls, has_floors, self._findings)

    def extra_values(self) -> dict[str, Any]:
        return {name: json.loads(getattr(self.obj, name)) for name in TABLES} | {"case": ""}

    def begin(self, selected: list[selection.Selected]) -> None:
        redraw.hide_results(self.structure)
        self.on_close.enter_context(pointing.focus_on(self.obj))
        self._pause = QtCore.QTimer(singleShot=True, interval=_PAUSE, timeout=self.form.validate)
        self.on_close.callback(self._pause.stop)
        if not self.new:
            self.form.validate()

    def write(self, key: str, value: Any) -> None:
        if key == "case":
            pointing.show_site_case(self.structure, value)
            return
        super().write(key, json.dumps(value) if key in TABLES else value)
        self.form.set_values({})
        self._pause.start()

    def commit(self) -> bool:
        if self.form.validate() and (code := combining_code(self.structure)):
            match_checks(self.structure, STEEL_CODES[code])
        return super().commit()

    def _findings(self) -> SiteFindings:
        loads = site_loads_of(self.structure)
        return SiteFindings(
            cases={name: said(case.description) for name, (_, case) in loads.cases.items()},
            combinations=len(loads.derived.combinations),
            notes=[said(note) for note in loads.derived.notes],
            problems=dict(map(_beside_its_field, loads.problems)),
            shown=pointing.site_case_shown(self.structure),
        )


def _beside_its_field(problem: Problem) -> tuple[str, str]:
    """The key of the field that is to blame, and what to say there."""
    table, *place = problem.place or ("",)
    keys = {each.key: name for name, each in reversed(list(Site.properties.items()))}
    field = _FIELDS.get((str(place[0]), str(place[1]))) if len(place) > 1 else None
    if table in ("site", "combination_rule") and place and (field := field or keys.get(str(place[-1]))):
        return field, as_sentence(problem.cause)
    return "summary", as_sentence(str(problem))
