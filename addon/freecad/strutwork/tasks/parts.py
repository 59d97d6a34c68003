"""The panels of the structure itself, and of what its members and nodes are given."""

from typing import Any

from freecad.strutwork import api
from freecad.strutwork.objects import tree
from freecad.strutwork.tasks import selection
from freecad.strutwork.tasks.object_task import PropertyTask
from freecad.strutwork.wireframe.following import wireframe_of
from strutwork_panels import measures
from strutwork_panels.editing import joints
from strutwork_panels.editing.material import material_sheet
from strutwork_panels.editing.outline import Sheet
from strutwork_panels.editing.section import section_sheet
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


class _CoveringTask(PropertyTask):
    """The first section or material goes to every member, unless some were selected for it."""

    def begin(self, selected: list[selection.Selected]) -> None:
        if self.new:
            others = [each for each in tree.children(self.structure, self.obj.Role) if each is not self.obj]
            self.change(Everywhere=not others and not self.host.names_in("members", selected))
        super().begin(selected)


class SectionTask(_CoveringTask):
    title, icon = mark("Section"), "section"

    def sheet(self) -> Sheet:
        return section_sheet(self.outline)

    def begin(self, selected: list[selection.Selected]) -> None:
        super().begin(selected)
        self.form.editor("Profile").line.setFocus()


class MaterialTask(_CoveringTask):
    title, icon = mark("Material"), "material"

    def sheet(self) -> Sheet:
        return material_sheet(self.outline)


class MemberOptionsTask(PropertyTask):
    title, icon = mark("Member options"), "member-options"

    def sheet(self) -> Sheet:
        return joints.member_sheet(self.outline)


class SupportTask(PropertyTask):
    title, icon = mark("Support"), "support"

    def sheet(self) -> Sheet:
        return joints.support_sheet(self.outline)

    def extra_values(self) -> dict[str, Any]:
        return {"Preset": joints.support_preset(self.property_values(), self.outline)}

    def write(self, key: str, value: Any) -> None:
        if key != "Preset":
            super().write(key, value)
            self.form.set_values(self.extra_values())
        elif value != "custom":
            self.change(**joints.support_states(value, self.outline))


class MassTask(PropertyTask):
    title, icon = mark("Mass"), "mass"

    def sheet(self) -> Sheet:
        return joints.mass_sheet(self.outline)
