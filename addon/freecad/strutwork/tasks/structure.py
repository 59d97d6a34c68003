"""The panel of the structure itself."""

from typing import Any

from freecad.strutwork import api
from freecad.strutwork.tasks import selection
from freecad.strutwork.tasks.object_task import PropertyTask
from freecad.strutwork.wireframe.following import wireframe_of
from strutwork_panels import measures
from strutwork_panels.editing.outline import Sheet
from strutwork_panels.editing.structure import structure_sheet
from strutwork_panels.qt import mark


class StructureTask(PropertyTask):
    title, icon = mark("Structure"), "structure"

    def sheet(self) -> Sheet:
        sources = {obj.Name: obj.Label for obj in self.document.Objects if selection.can_be_source(obj)}
        return structure_sheet(sources, lambda values: values["crossings"])

    def extra_values(self) -> dict[str, Any]:
        wireframe, write = wireframe_of(self.obj), self.host.notation.write
        places = [
            wireframe.to_model(each.point)[: 2 if wireframe.frame.plane else 3]
            for each in wireframe.crossings
        ]
        return {
            "Sources": [obj.Name for obj in self.obj.Sources],
            "counts": {"members": len(wireframe.members), "nodes": len(wireframe.nodes)},
            "crossings": {
                index: "; ".join(write(round(each) / 1000, measures.LENGTH, 4) for each in place)
                for index, place in enumerate(places)
            },
            "Joined": [index for index, crossing in enumerate(wireframe.crossings) if crossing.joined],
        }

    def write(self, key: str, value: Any) -> None:
        if key == "Sources":
            self.obj.Sources = [self.document.getObject(name) for name in value]
        elif key == "Joined":
            for index, crossing in enumerate(wireframe_of(self.obj).crossings):
                if crossing.joined != (index in value):
                    api.toggle_crossing(self.obj, crossing)
                    self.host.point_at([crossing.point])
        else:
            super().write(key, value)
        self.document.recompute()
        self.form.set_values(self.extra_values())
