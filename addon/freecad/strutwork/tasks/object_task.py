"""A panel that edits one object. Each field writes the property of its key at once; Cancel undoes all."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any, ClassVar, Generic, cast

from freecad.strutwork.design import families_of
from freecad.strutwork.document import tree
from freecad.strutwork.document.stubs import Assignment, Document, DocumentObject, OwnObject, StructureObject
from freecad.strutwork.exchange.framing import name_runs
from freecad.strutwork.exchange.site import site_loads_of
from freecad.strutwork.objects import places
from freecad.strutwork.objects.code_combinations import STEEL_CODES, code_of
from freecad.strutwork.objects.site import site_of
from freecad.strutwork.tasks import selection
from freecad.strutwork.tasks.base import Task
from freecad.strutwork.tasks.host import FreeCADHost
from freecad.strutwork.wireframe.following import history_of, wireframe_of
from strutwork.units import Units
from strutwork_panels.editing.outline import Outline, Sheet
from strutwork_panels.form import Form
from strutwork_panels.qt import tr

_SI = Units("m", "N")


def outline_of(structure: StructureObject) -> Outline:
    wireframe = wireframe_of(structure)
    names = tree.model_names(structure, *tree.LOADINGS)
    return Outline(
        plane=structure.Dimension == "plane",
        nodes=list(wireframe.nodes),
        members={name: member.length / 1000 for name, member in wireframe.members.items()},
        cases=[name for obj, name in names.items() if obj.Role == "LoadCase"],
        combinations=[name for obj, name in names.items() if obj.Role == "Combination"],
        has_site=site_of(structure) is not None,
        sections=list(families_of(structure)),
        steel_code=STEEL_CODES[code_of(structure)],
        units=tree.units_of(structure),
    )


def with_site_loads(outline: Outline, structure: StructureObject) -> Outline:
    """The outline with the names of the loads that the site derives, which take a moment to find."""
    derived = site_loads_of(structure).derived
    return replace(
        outline, site_cases=derived.load_cases, combinations=[*outline.combinations, *derived.combinations]
    )


class ObjectTask(Task, Generic[OwnObject]):
    """`obtain` gives the object, and may make it: that is then a part of the panel's undo step."""

    title: ClassVar[str]
    icon: ClassVar[str]

    def __init__(self, document: Document, obtain: Callable[[], OwnObject], new: bool = False) -> None:
        super().__init__(document, undo=tr(self.title))
        with self.opening():
            selected = selection.selection(document) if new else []
            self.obj: OwnObject = obtain()
            self.new = new
            self.structure = tree.owning_structure(self.obj)
            self.outline = outline_of(self.structure)
            self.host = FreeCADHost(self.obj)
            self.on_close.callback(self.host.close)
            self.show(self.build(), *self.heading())
            self.begin(selected)

    def heading(self) -> tuple[str, str]:
        return tr(self.title), self.icon

    def build(self) -> Any:
        """The panel's widget."""
        raise NotImplementedError

    def begin(self, selected: list[selection.Selected]) -> None:
        """Called once the panel is open, with what was selected when a new object was asked for."""
        self.host.take(selected)

    def commit(self) -> bool:
        return self.form.validate()

    def object_deleted(self, obj: DocumentObject) -> None:
        if obj in (self.obj, self.structure):
            self.close()


class PropertyTask(ObjectTask[OwnObject]):
    """A subclass gives the sheet, and reads and writes whatever fields are not properties."""

    def sheet(self) -> Sheet:
        raise NotImplementedError

    def extra_values(self) -> dict[str, Any]:
        return {}

    def build(self) -> Form:
        self._sheet = self.sheet()
        self._place = places.place_property(self.obj)
        rivals = tree.children(self.structure, self.obj.Role) if self.obj.Role in places.EXCLUSIVE else []
        self._rivals = {each: getattr(each, str(self._place)) for each in rivals if each is not self.obj}
        self._measure()
        values = self.property_values() | self.extra_values()
        name = tree.model_name(self.obj) if self.obj is not self.structure else self.obj.Label
        automatic = self._sheet.name and (self.new or name.split(" (")[0] == self._sheet.name(values))
        form = Form(
            self.host, self._sheet.items, values | {"Name": "" if automatic else name}, self._sheet.check
        )
        form.edited.connect(self._edited)
        return form

    def property_values(self) -> dict[str, Any]:
        values = {name: each.read(self.obj, name, _SI) for name, each in self.obj.Proxy.properties.items()}
        if self._place:
            history = history_of(self.structure)
            now = history.nodes_now if self._place == "Nodes" else history.members_now
            values[self._place] = [*now(values[self._place]), *places.lost_places(self.obj)]
        return values

    def write(self, key: str, value: Any) -> None:
        described = self.obj.Proxy.properties.get(key)
        if key == self._place:
            self._put_on(value)
        elif described:
            described.write(self.obj, key, value, _SI)
        if key == "Everywhere" and value:
            for rival in cast(Iterable[Assignment], self._rivals):
                rival.Everywhere = False

    def change(self, **values: Any) -> None:
        for key, value in values.items():
            self.form.enter(key, value)

    def commit(self) -> bool:
        if not super().commit():
            return False
        self._rename()
        self.document.recompute()
        return True

    def object_deleted(self, obj: DocumentObject) -> None:
        self._rivals = {rival: before for rival, before in self._rivals.items() if rival is not obj}
        super().object_deleted(obj)

    def _edited(self, key: str) -> None:
        self.write(key, self.form.values[key])
        self._rename()

    def _rename(self) -> None:
        values = self.form.values
        name = values["Name"] or (self._sheet.name(values) if self._sheet.name else "")
        if name and name != self.obj.Label and self.obj.Alias != [self.obj.Label, name]:
            tree.rename(self.obj, name)

    def _put_on(self, names: list[str]) -> None:
        # What a stray click took from another section or support goes back to it.
        for rival, before in self._rivals.items():
            if getattr(rival, str(self._place)) != before:
                setattr(rival, str(self._place), before)
        if self._place == "Members" and self.obj.Role in places.MEASURED and self.host.whole_pieces:
            names = name_runs(self.obj, self.structure, names)
        places.assign(self.obj, names)
        self._measure()

    def _measure(self) -> None:
        """Positions are measured along all that was picked as one, and so may lie beyond one member."""
        history = history_of(self.structure)
        is_measured = self._place == "Members" and self.obj.Role in places.MEASURED
        for name in places.named_places(self.obj) if is_measured else ():
            members = history.members_now([name])
            length = sum(history.wireframe.members[each].length for each in members)
            self.outline.members.update(dict.fromkeys(members, length / 1000))


class CoveringTask(PropertyTask[OwnObject]):
    """The first section or material goes to every member, unless some were selected for it."""

    def begin(self, selected: list[selection.Selected]) -> None:
        if self.new:
            others = [each for each in tree.children(self.structure, self.obj.Role) if each is not self.obj]
            self.change(Everywhere=not others and not self.host.names_in("members", selected))
        super().begin(selected)
