"""The figures of a structure as it stands in the document, finished or not, in the model's coordinates."""

from collections.abc import Collection
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from freecad.strutwork import preferences
from freecad.strutwork.document import tree
from freecad.strutwork.document.stubs import CladdingObject, StructureObject
from freecad.strutwork.exchange.bare_model import shaped_model
from freecad.strutwork.exchange.export import export
from freecad.strutwork.exchange.framing import restraints_of
from freecad.strutwork.exchange.site import site_loads_of
from freecad.strutwork.exchange.surface import Unfit
from freecad.strutwork.exchange.tributaries import polygon_of, tributary_of
from freecad.strutwork.notation import converter_for, display_units
from freecad.strutwork.objects import places
from freecad.strutwork.objects.surface import span_of
from freecad.strutwork.scene import profiles
from freecad.strutwork.scene.canvas import placing
from freecad.strutwork.views.highlights import Highlight
from freecad.strutwork.wireframe.following import wireframe_of
from strutwork.arrays import Array, Indices
from strutwork.catalogue import RADII, SHAPES, Profile, find_profile, shape_profile
from strutwork.errors import InputError
from strutwork.figures import actions, fittings, restraints, surfaces
from strutwork.figures.colours import CATEGORIES, palette
from strutwork.figures.figure import Colour, Figure, Labels, Markers, MarkerShape
from strutwork.figures.model_geometry import ModelGeometry
from strutwork.figures.zones import case_figure
from strutwork.model.loads import SurfaceLoad
from strutwork.model.surfaces.polygon import Polygon
from strutwork.model.surfaces.surface import Surface
from strutwork.model.tapers import TaperedSpan
from strutwork.units import LINE_LOAD
from strutwork_panels.qt import tr

_STEEL = (0.72, 0.77, 0.83)
# In space, more arrows than this would hide the shape that they cause.
_MAX_LOADS_ON_A_RESULT = 24
_POUND = 0.45359237


class ModelFigures:
    """The figures of a structure that has at least one member. It is made anew at each change."""

    def __init__(self, structure: StructureObject, dark: bool) -> None:
        self.structure = structure
        self.wireframe = wireframe_of(structure)
        self.colours = palette(dark)
        self._export = export(structure)
        self._units = converter_for(tree.units_of(structure))
        self._data = self._export.data
        self.geometry = ModelGeometry(self._data, preferences.symbol_scale())
        self.symbol_size = self.geometry.size * self._export.scale

    @cached_property
    def matrix(self) -> Array:
        return placing(self._export.to_document)

    @cached_property
    def section_colours(self) -> dict[Any, Colour]:
        """A colour for each section that is in use, in the order of the tree."""
        used = [each for each in tree.children(self.structure, "Section") if places.members_of(each)]
        return {each: tuple(CATEGORIES[index % len(CATEGORIES)].tolist()) for index, each in enumerate(used)}

    def coloured_members(self) -> Figure:
        """The members coloured by section, over the sketch. A member with no section is faint."""
        figure = Highlight(list(self.wireframe.members)).figure(self.wireframe, self.colours.faint, 4.0)
        for section, colour in self.section_colours.items():
            figure += Highlight(places.members_of(section)).figure(self.wireframe, colour, 4.0)
        return figure

    def section_key(self) -> tuple[tuple[str, Colour], ...]:
        entries = [(tree.model_name(section), colour) for section, colour in self.section_colours.items()]
        if any(
            "section" not in member and member.get("type") != "rigid"
            for member in self.geometry.members.values()
        ):
            entries.append((tr("No section"), self.colours.faint))
        return tuple(entries)

    def solids(self, by_section: bool) -> Figure:
        """Members whose section is known only by its constants have no shape, and stay lines."""
        figure = Figure()
        sections = np.array([each.get("section", "") for each in self.geometry.members.values()])
        metres = self._export.scale / 1000

        def colour_of(section: str) -> Colour:
            source = self._export.sources["sections", section]
            return self.section_colours.get(source, _STEEL) if by_section else _STEEL

        for member, span, first, last in self._tapered_outlines():
            row = self.geometry.member_indices([member])
            start, end = self.geometry.ends[row][0]
            ends = start + np.outer([span.start, span.stop], end - start)
            axes = self.geometry.section_axes[row]
            figure += profiles.lofted(first, last, ends[None], axes, metres, colour_of(span.taper.shallow))
            if not span.taper.is_haunch:
                sections[row] = ""
        for name, entry in self._data.get("sections", {}).items():
            chosen = sections == name
            profile = _profile(entry, metres)
            if profile and chosen.any():
                ends = self.geometry.ends[chosen]
                axes = self.geometry.section_axes[chosen]
                figure += profiles.extruded(profile, ends, axes, metres, colour_of(name))
        return figure

    def _tapered_outlines(self) -> list[tuple[str, TaperedSpan, list[Array], list[Array]]]:
        """Each part of a taper or a cutting, with its member and its two outlines; none if any is unfit."""
        with suppress(InputError):
            if self._export.haunched:
                model = shaped_model(self._data)
                return [
                    (member, span, *span.outlines(model.sections, 3))
                    for member, spans in model.tapers.spans.items()
                    for span in spans
                ]
        return []

    def supports(self, members: Collection[str] = ()) -> Figure:
        """The symbols of the supports; with `members`, only of the supports under them."""
        held = self._data.get("supports", {})
        nodes = self._nodes_of(members)
        shown = {
            node: entry for node, entry in held.items() if node in nodes and self._is_shown("supports", node)
        }
        figure = actions.supports(self.geometry, shown, self.colours.support)
        return figure + fittings.one_way_supports(self.geometry, shown, self._units, self.colours.support)

    def stated_restraints(self, hidden_too: bool = False) -> Figure:
        shown = [
            (name, entry)
            for name, member in self.geometry.members.items()
            for index, entry in enumerate(member.get("restraints", ()))
            if hidden_too or self._is_shown("members", name, "restraints", index)
        ]
        return restraints.stated(self.geometry, shown, self.colours.support)

    def all_restraints(self) -> Figure:
        """Stated or found, with the buckling lengths."""
        figure = self.stated_restraints(hidden_too=True)
        found = restraints_of(self.structure)
        if found is None:
            return replace(figure, caption=(tr("Buckling lengths need a finished, stable structure"),))
        figure += restraints.found(found, self.geometry.size, self.colours)
        return figure + restraints.buckling_lengths(found, self._units, self.colours.ink)

    def restraint_key(self) -> tuple[tuple[str, Colour], ...]:
        return restraints.key(self._units, self.colours)

    def surfaces(self, studied: Any = None) -> Figure:
        """The surfaces that are not hidden. The `studied` one shows its span and each member's share."""
        figure = Figure()
        colour = self.colours.support
        for surface in tree.children(self.structure, "Surface"):
            if (surface.Visibility or surface is studied) and (polygon := polygon_of(surface)):
                figure += surfaces.sheet(polygon, colour, 0.25 if surface is studied else 0.05)
        for name, polygon in self._polygons.items():
            source = self._export.sources["surfaces", name]
            if source.Role == "Cladding" and source.Visibility:
                figure += surfaces.sheet(polygon, colour, 0.05)
        with suppress(Unfit):
            if studied:
                tributary = tributary_of(studied)
                one_way = span_of(studied) is not None
                figure += surfaces.shares(self.geometry, tributary, self._units, self.colours.curve)
                name = tree.model_name(studied)
                figure += surfaces.span_mark(
                    tributary.polygon, one_way, name, self.geometry.size, self.colours.ink
                )
        return figure

    def cladding(self, obj: CladdingObject) -> Figure:
        """Its roofs and walls, each with its name and the way that it spans."""
        figure = Figure()
        for each in self._export.clad.get(obj, ()):
            polygon = self._polygons[each.name]
            one_way = "span" in self._data["surfaces"][each.name]
            figure += surfaces.sheet(
                polygon, self.colours.curve if each.covering.is_wall else self.colours.support, 0.2
            )
            figure += surfaces.span_mark(polygon, one_way, each.name, self.geometry.size, self.colours.ink)
        return figure

    def site_case(self, wanted: str) -> Figure:
        """The zones of a load case of the site, and its wind on bare members."""
        loads = site_loads_of(self.structure)
        if not (name := loads.case_to_show(wanted)):
            return self.surfaces()
        action, case = loads.cases[name]
        units = tree.units_of(self.structure)
        on_members = [
            {
                "member": member,
                **dict(zip(("qx", "qy", "qz"), (force / units.si(LINE_LOAD)).tolist(), strict=True)),
            }
            for member, force in case.on_members.items()
        ]
        figure = self._drawn(on_members)
        return replace(figure, labels=() if case.zones else figure.labels) + case_figure(
            action, case, units, self._units, self.colours.ink
        )

    @cached_property
    def _polygons(self) -> dict[str, Polygon]:
        stated = self._data.get("surfaces", {})
        return {name: Surface(**entry).polygon(self._data["nodes"]) for name, entry in stated.items()}

    def one_case(self, wanted: str, captioned: bool) -> Figure:
        """The loads that are not hidden of that case or, if there is no such case, of the first with any."""
        shown = {
            case: [
                load
                for index, load in enumerate(loads)
                if "gravity" not in load and self._is_shown("load_cases", case, index)
            ]
            for case, loads in self._data["load_cases"].items()
        }
        case = wanted if wanted in shown else next(filter(shown.get, shown), "")
        figure = self._drawn(shown.get(case, []))
        if captioned and any(loads for other, loads in shown.items() if other != case):
            return replace(figure, caption=(tr("Loads of {case}").format(case=case),))
        return figure

    def loads(self, cases: Collection[str], members: Collection[str] = ()) -> Figure:
        """The loads of these cases, to draw on a result; with `members`, only the loads on them."""
        shown = [load for case, loads in self._data["load_cases"].items() if case in cases for load in loads]
        if members:
            nodes = self._nodes_of(members)
            members = set(members)
            shown = [load for load in shown if load.get("member") in members or load.get("node") in nodes]
        is_crowded = len(shown) > _MAX_LOADS_ON_A_RESULT or any("surface" in load for load in shown)
        return Figure() if is_crowded and not self.geometry.plane else self._drawn(shown)

    def _drawn(self, loads: list[dict[str, Any]]) -> Figure:
        layout = self.geometry
        colour = self.colours.load
        on_frame = [load for load in loads if "surface" not in load]
        on_surfaces = [SurfaceLoad(**load) for load in loads if load.get("surface") in self._polygons]
        figure = actions.loads(layout, on_frame, self._units, colour)
        figure += fittings.pretensions(layout, on_frame, self._units, colour)
        figure += surfaces.loads(on_surfaces, self._polygons, layout.size, self._units, colour)
        # The values of a result matter more than those of the loads that caused it.
        return replace(
            figure, labels=tuple(replace(each, priorities=each.priorities - 2) for each in figure.labels)
        )

    def masses(self) -> Figure:
        kilograms: dict[str, float] = {}
        for mass in tree.children(self.structure, "Mass"):
            for node in places.nodes_of(mass) if mass.Visibility else ():
                kilograms[node] = kilograms.get(node, 0.0) + mass.Mass.Value
        size, symbol = (_POUND, "lb") if preferences.imperial() else (1.0, "kg")
        number = display_units().number
        texts = {node: f"{number(mass / size)} {symbol}" for node, mass in kilograms.items()}
        return actions.masses(self.geometry, texts, self.colours.reaction)

    def joints(self) -> Figure:
        """Rigid links, releases and joints. Crossing lines get a dot if joined, and else a hollow square."""
        figure = fittings.rigid_links(self.geometry, self.colours.reaction)
        figure += self.geometry.release_marks(self.colours.faint)
        figure += self.geometry.joint_marks(self.colours.reaction)
        kinds: tuple[tuple[bool, MarkerShape, str], ...] = (
            (True, "disc", tr("joined")),
            (False, "hollow-square", tr("not joined")),
        )
        for joined, shape, text in kinds:
            if crossings := [each.point for each in self.wireframe.crossings if each.joined == joined]:
                points = self._to_model(crossings)
                colour = self.colours.support if joined else self.colours.moving
                figure += Figure(
                    markers=(Markers(points, np.full(len(points), 9.0), shape, colour),),
                    labels=(Labels(points[:1], [text], np.zeros(1), np.eye(3)[:1], colour),),
                )
        return figure

    def names(self) -> Figure:
        members = self.wireframe.members
        nodes = self.wireframe.nodes
        middles = self._to_model([member.point_at(0.5) for member in members.values()])
        beside = -self.geometry.axes[self._middle_parts, 1]
        outward = -self.geometry.inward[self.geometry.node_indices(nodes)]
        points = self._to_model(list(nodes.values()))
        return Figure(
            labels=(
                Labels(middles, list(members), np.full(len(members), -2.0), beside, self.colours.ink),
                Labels(points, list(nodes), np.full(len(nodes), -2.5), outward, self.colours.picked),
            )
        )

    def axes(self) -> Figure:
        return self.geometry.axis_marks(self._middle_parts)

    @cached_property
    def _middle_parts(self) -> Indices:
        """The index of the model's member at the middle of each member of the wireframe."""
        parts = (self._export.geometry.parts[name] for name in self.wireframe.members)
        return self.geometry.member_indices(each[len(each) // 2] for each in parts)

    def _nodes_of(self, members: Collection[str]) -> set[str]:
        """The nodes of the model's members with these names; with no names, of all members."""
        known = self.geometry.members
        return {node for name in members or known if name in known for node in known[name]["nodes"]}

    def _to_model(self, points: list[Array]) -> Array:
        return self.wireframe.to_model(np.array(points)) / self._export.scale

    def _is_shown(self, *place: str | int) -> bool:
        source = self._export.sources.get(place)
        return source is None or source.Visibility


def _profile(entry: dict[str, Any], metres: float) -> Profile | None:
    try:
        if "shape" in entry:
            keys = (*SHAPES[entry["shape"]], *RADII.get(entry["shape"], ()))
            return shape_profile(
                entry["shape"], {key: entry.get(key, 0.0) * metres for key in keys}, entry.get("forming")
            )
        return find_profile(entry["profile"]) if "profile" in entry else None
    except InputError:
        return None
