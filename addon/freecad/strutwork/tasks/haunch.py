"""The panel of haunches and tapers."""

from collections import Counter
from typing import Any

from freecad.strutwork.document import tree
from freecad.strutwork.document.stubs import HaunchObject
from freecad.strutwork.exchange.export import export
from freecad.strutwork.tasks import selection
from freecad.strutwork.tasks.object_task import PropertyTask
from freecad.strutwork.views import redraw
from strutwork.units import LENGTH
from strutwork_panels import measures
from strutwork_panels.editing.haunch import haunch_sheet
from strutwork_panels.editing.outline import Sheet
from strutwork_panels.qt import mark, tr


class HaunchTask(PropertyTask[HaunchObject]):
    title = mark("Haunches and tapers")
    icon = "haunch"

    def sheet(self) -> Sheet:
        self._sections = {name: obj for obj, name in tree.model_names(self.structure, "Section").items()}
        return haunch_sheet(self.outline, list(self._sections), self._outcome)

    def extra_values(self) -> dict[str, Any]:
        return {
            "reaches": next(
                (name for name, obj in self._sections.items() if obj is self.obj.EndSection), None
            )
        }

    def begin(self, selected: list[selection.Selected]) -> None:
        super().begin(selected)
        redraw.hide_results(self.structure)
        self.structure.ViewObject.ShowProfiles = True

    def write(self, key: str, value: Any) -> None:
        super().write(*(("EndSection", self._sections.get(value)) if key == "reaches" else (key, value)))
        self.form.set_values({})

    def _outcome(self) -> str:
        exported = export(self.structure)
        if found := [each.text for each in exported.findings if self.obj in each.objects]:
            return found[0]
        members = dict.fromkeys(exported.haunched.get(self.obj, ()))
        if self.obj.Kind == "taper":
            return tr("Tapers: {count}").format(count=len(members))
        metres = self.outline.units.si(LENGTH)
        lengths = Counter(
            self.host.notation.write(haunch["length"] * metres, measures.LENGTH, 4)
            for member in members
            for haunch in exported.data["members"][member]["haunches"].values()
        )
        return tr("Haunches: {list}").format(
            list=", ".join(f"{count} × {each}" for each, count in lengths.items())
        )
