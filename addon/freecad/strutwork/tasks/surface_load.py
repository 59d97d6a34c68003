"""The panel of a load on surfaces."""

from contextlib import suppress
from typing import Any

import numpy as np

from freecad.strutwork.document import tree
from freecad.strutwork.document.stubs import CladdingObject, DocumentObject, LoadCaseObject, SurfaceObject
from freecad.strutwork.exchange.export import export
from freecad.strutwork.exchange.load import surface_load_entries
from freecad.strutwork.exchange.tributaries import kind_of
from freecad.strutwork.notation import converter_for
from freecad.strutwork.objects.load import Loadable, loadable_surfaces, set_surfaces, surfaces_of
from freecad.strutwork.tasks import selection
from freecad.strutwork.tasks.load import LoadTask
from strutwork.model.loads import SurfaceLoad
from strutwork.model.surfaces.handing_down import force_per_area
from strutwork.model.surfaces.surface import Surface
from strutwork.units import FORCE
from strutwork_panels.editing.outline import Sheet
from strutwork_panels.editing.surface_load import surface_load_sheet
from strutwork_panels.qt import tr

_DIRECTIONS = {"snow": "projected", "wind": "normal"}
_LOADED = {"dead": ("floor", "roof"), "live": ("floor",), "snow": ("roof",)}


class SurfaceLoadTask(LoadTask):
    """The surfaces and the direction of a new load go with its case, until the user chooses them."""

    def sheet(self) -> Sheet:
        self._surfaces = {
            each: tr("Roofs of {name}").format(name=each.Label)
            if tree.is_a(each, CladdingObject)
            else tree.model_name(each)
            for each in loadable_surfaces(self.structure)
        }
        self._chosen: set[str] = set()
        words = {each.Name: name for each, name in self._surfaces.items()}
        return surface_load_sheet(words, self.cases(), self._total)

    def extra_values(self) -> dict[str, Any]:
        return super().extra_values() | {"Surfaces": [each.Name for each in surfaces_of(self.obj)]}

    def begin(self, selected: list[selection.Selected]) -> None:
        super().begin(selected)
        if surfaces := [each.leaf.Name for each in selected if each.leaf in self._surfaces]:
            self.change(Surfaces=surfaces)
        self._suggest()

    def write(self, key: str, value: Any) -> None:
        self._chosen.add(key)
        self._write(key, value)
        if key == "Case":
            self._suggest()
        self.form.set_values({})

    def commit(self) -> bool:
        self._write("Surfaces", self.form.values["Surfaces"])  # without any that has been deleted
        return super().commit()

    def object_deleted(self, obj: DocumentObject) -> None:
        if obj in self._surfaces:
            self.close()
        super().object_deleted(obj)

    def _write(self, key: str, value: Any) -> None:
        if key == "Surfaces":
            by_name = {each.Name: each for each in self._surfaces}
            set_surfaces(self.obj, [by_name[name] for name in value])
        else:
            super().write(key, value)

    def _suggest(self) -> None:
        case = tree.case_of(self.obj)
        if self.new and case:
            likeliest = {
                "Direction": _DIRECTIONS.get(case.Kind, "down"),
                "Surfaces": [each.Name for each in self._likeliest_surfaces(case)],
            }
            for key in likeliest.keys() - self._chosen:
                self._write(key, likeliest[key])
                self.form.set_values({key: likeliest[key]})

    def _likeliest_surfaces(self, case: LoadCaseObject) -> list[Loadable]:
        """The likely ones among those left bare. Only the user knows where a wind first strikes."""
        others = (load for load in tree.children(case, "Load") if load is not self.obj)
        loaded = {surface for load in others for surface in surfaces_of(load)}
        bare = [each for each in self._surfaces if each not in loaded]
        if len(self._surfaces) == 1 or (case.Kind == "wind" and loaded):
            return bare
        return [
            each
            for each in bare
            if (kind_of(each) if tree.is_a(each, SurfaceObject) else "roof") in _LOADED.get(case.Kind, ())
        ]

    def _total(self) -> str:
        exported = export(self.structure)
        data = exported.data
        names = {name for each in surfaces_of(self.obj) for name in exported.surface_names(each)}
        force = np.zeros(3)
        for entry in surface_load_entries(self.obj, names & data.get("surfaces", {}).keys(), data):
            load = SurfaceLoad(**entry)
            polygon = Surface(**data["surfaces"][load.surface]).polygon(data["nodes"])
            with suppress(ValueError):
                area = load.region_on(polygon).moments[2] if load.region else polygon.area
                force += area * force_per_area(load, polygon.normal)
        units = converter_for(self.outline.units)
        parts = [
            tr("{force} along {axis}").format(force=units.text(part, FORCE), axis=axis)
            for axis, part in zip("xyz", force.tolist(), strict=True)
            if abs(part) > 1e-6 * np.abs(force).max()
        ]
        return tr("In all: {forces}.").format(forces=", ".join(parts)) if parts else ""
