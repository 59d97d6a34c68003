"""The panel of the structure itself."""

from collections.abc import Sequence
from typing import Any

from freecad.strutwork import api
from freecad.strutwork.document.stubs import StructureObject
from freecad.strutwork.tasks import selection
from freecad.strutwork.tasks.object_task import PropertyTask
from freecad.strutwork.wireframe.following import wireframe_of
from freecad.strutwork.wireframe.types import Crossing
from strutwork_panels import measures
from strutwork_panels.editing.outline import Sheet
from strutwork_panels.editing.structure import structure_sheet
from strutwork_panels.qt import mark


class StructureTask(PropertyTask[StructureObject]):
    title = mark("Structure")
    icon = "structure"

    def sheet(self) -> Sheet:
        sources = {obj.Name: obj.Label for obj in self.document.Objects if selection.can_be_source(obj)}
        return structure_sheet(sources, lambda values: values["crossings"])

    def begin(self, selected: list[selection.Selected]) -> None:
        self.host.on_pick("crossings", self._change_crossings)

    def extra_values(self) -> dict[str, Any]:
        wireframe = wireframe_of(self.obj)
        write = self.host.notation.write
        points = _by_point(wireframe.crossings)
        places = [wireframe.to_model(each[0].point)[: 2 if wireframe.frame.plane else 3] for each in points]
        return {
            "Sources": [obj.Name for obj in self.obj.Sources],
            "counts": {"members": len(wireframe.members), "nodes": len(wireframe.nodes)},
            "crossings": {
                index: "; ".join(write(round(each) / 1000, measures.LENGTH, 4) for each in place)
                for index, place in enumerate(places)
            },
            "Joined": [index for index, point in enumerate(points) if any(each.joined for each in point)],
        }

    def write(self, key: str, value: Any) -> None:
        if key == "Sources":
            self.obj.Sources = [obj for name in value if (obj := self.document.getObject(name))]
        elif key == "Joined":
            for index, point in enumerate(_by_point(wireframe_of(self.obj).crossings)):
                if any(each.joined for each in point) != (index in value):
                    self._join(point, index in value)
        else:
            super().write(key, value)
        if key == "Crossings":
            self.obj.CrossingExceptions = []
        self.document.recompute()
        self.form.set_values(self.extra_values())

    def _join(self, point: list[Crossing], joined: bool) -> None:
        for crossing in point:
            if crossing.joined != joined:
                api.toggle_crossing(self.obj, crossing)
        self.host.point_at([point[0].point])

    def _change_crossings(self, aimed_at: Sequence[int]) -> None:
        crossings = wireframe_of(self.obj).crossings
        chosen = {crossings[each] for each in aimed_at}
        changed = {index for index, point in enumerate(_by_point(crossings)) if chosen.intersection(point)}
        self.change(Joined=sorted(changed.symmetric_difference(self.form.values["Joined"])))


def _by_point(crossings: Sequence[Crossing]) -> list[list[Crossing]]:
    """Where more than two lines cross, each pair has a crossing, and the user sees only one."""
    points: dict[bytes, list[Crossing]] = {}
    for crossing in crossings:
        points.setdefault(crossing.point.tobytes(), []).append(crossing)
    return list(points.values())
