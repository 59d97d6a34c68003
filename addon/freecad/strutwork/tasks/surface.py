"""The panel of a floor, a roof or a wall."""

from typing import Any

from freecad.strutwork.document.stubs import SurfaceObject
from freecad.strutwork.exchange import tributaries
from freecad.strutwork.exchange.export import export
from freecad.strutwork.exchange.placing import corners_of, is_face
from freecad.strutwork.exchange.surface import Unfit
from freecad.strutwork.notation import converter_for
from freecad.strutwork.objects import places
from freecad.strutwork.objects.surface import span_values
from freecad.strutwork.tasks import selection
from freecad.strutwork.tasks.object_task import PropertyTask
from freecad.strutwork.views import pointing, redraw
from strutwork.errors import InputError
from strutwork.figures.surfaces import area_text
from strutwork_panels.editing.outline import Sheet
from strutwork_panels.editing.surface import Found, surface_sheet
from strutwork_panels.qt import mark, tr
from strutwork_panels.sentences import as_sentence


class SurfaceTask(PropertyTask[SurfaceObject]):
    """A new surface spans the likeliest way, until the user chooses one."""

    title = mark("Surface")
    icon = "surface"
    _is_span_chosen = False

    def sheet(self) -> Sheet:
        self._found = self._find()
        return surface_sheet(self.outline, lambda: self._found)

    def begin(self, selected: list[selection.Selected]) -> None:
        redraw.hide_results(self.structure)
        self.on_close.enter_context(pointing.focus_on(self.obj))
        self.host.on_pick("sources", self._take_a_face)
        super().begin(selected)
        self._point_out()

    def write(self, key: str, value: Any) -> None:
        super().write(key, value)
        if key == "Extent":
            self._place = places.place_property(self.obj)
        self._is_span_chosen |= key.startswith("Span")
        if self.new and not self._is_span_chosen and (span := tributaries.likeliest_span(self.obj)):
            for name, each in span_values(span).items():
                super().write(name, each)
            self.form.set_values(span_values(span))
        self._found = self._find()
        self.form.set_values({})
        self._point_out()
        # A loop or a row of corners is wrong until its last click.
        if self._found.kind or (self.obj.Extent == "plane" and self.obj.Members):
            self.form.validate()

    def commit(self) -> bool:
        if self.form.validate():
            tributaries.fix_plane(self.obj)
        return super().commit()

    def _point_out(self) -> None:
        self.host.point_out(str(self._place).lower(), self.form.values[self._place])

    def _take_a_face(self, _: object) -> None:
        for face in (each for each in self.host.last_selected if is_face((each.obj, each.subname))):
            try:
                self.change(Extent="corners", Nodes=corners_of(self.structure, face.obj, face.subname))
            except InputError as error:
                self.form.refuse(str(self._place), as_sentence(str(error)))

    def _find(self) -> Found:
        kind = tributaries.kind_of(self.obj)
        side = tributaries.side_of(self.obj)
        try:
            tributary = tributaries.tributary_of(self.obj)
        except Unfit as error:
            return Found(kind, side, fault=as_sentence(str(error)), field=error.field)
        members = export(self.structure).data["members"]
        count = len({members[name].get("physical", name) for name in tributary.areas})
        area = area_text(tributary.polygon.area, converter_for(self.outline.units))
        text = tr("{area}, on {count} beams. The view shows the share of each.")
        return Found(kind, side, text.format(area=area, count=count))
