"""The load cases, loads and combinations of an IFC file."""

import re
from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import Any

import numpy as np

from strutwork import limits
from strutwork.arrays import Array
from strutwork.errors import InputError
from strutwork.files.ifc.curves import point_on
from strutwork.files.ifc.opening import Entity, instances, label, reading, relations
from strutwork.files.ifc.shapes import PlacedProduct
from strutwork.files.ifc.structure import StructureReader
from strutwork.files.neutral.frame import (
    FROM_Z_UP,
    Action,
    AreaAction,
    Case,
    Combination,
    Heating,
    LineAction,
    NodeAction,
    Panel,
    PointAction,
    SupportMovement,
    as_name,
    in_axes,
    unused,
)
from strutwork.files.neutral.geometry import nearest_on
from strutwork.messages import message
from strutwork.model.members import OVERSHOOT

SOURCES = {
    "DEAD_LOAD_G": "dead",
    "LIVE_LOAD_Q": "live",
    "SNOW_S": "snow",
    "WIND_W": "wind",
    "COMPLETION_G1": "dead",
}
PURPOSES = {"ULS": "strength", "SLS": "service"}
_PURPOSE_WORDS = {
    "strength": re.compile(r"\b(ULS|LRFD|ULTIMATE|STRENGTH)"),
    "service": re.compile(r"\b(SLS|SERVICE)"),
}
_CURVED = ("SINUS", "PARABOLA", "DISCRETE")
_ACTIONS = {"PERMANENT_G": "dead", "VARIABLE_Q": "live"}


class LoadReader:
    """A reader that fills the structure's frame as it is made."""

    def __init__(self, file: Any, structure: StructureReader) -> None:
        self._structure = structure
        self._frame = structure.frame
        self._measures = structure.measures
        self._contents = relations(file, "IfcRelAssignsToGroup", "RelatingGroup")
        self._targets = relations(file, "IfcRelConnectsStructuralActivity", "RelatedStructuralActivity")
        self._cases: dict[int, str] = {}
        self._loose_groups: dict[int, str] = {}
        self._taken: set[int] = set()
        self._room = limits.MEMBERS * 10
        groups = instances(file, "IfcStructuralLoadGroup")
        held = {part.id() for group in groups for part, _ in self._parts(group)}
        # IFC2X3's combination group is a level within a combination, unless it stands alone.
        combinations = [
            group
            for group in groups
            if _is_combination(group)
            and (group.PredefinedType == "LOAD_COMBINATION" or group.id() not in held)
        ]
        inner = {
            part.id() for group in groups if not _is_combination(group) for part, _ in self._parts(group)
        }
        for group in groups:
            with reading(group):
                if group.PredefinedType == "LOAD_CASE":
                    self._add_case(group)
                elif not _is_combination(group) and group.id() not in inner:
                    self._add_loose_group(group)
        for group in combinations:
            with reading(group):
                self._add_combination(group)
        for action in instances(file, "IfcStructuralAction"):
            if action.id() not in self._taken:
                with reading(action):
                    self._frame.cases.setdefault("ungrouped", Case()).loads += self._loads(action, 1.0)
                self._frame.notes.changed(
                    message("loads in no load case are in one named 'ungrouped'"), label(action)
                )

    def _parts(self, group: Entity) -> list[tuple[Entity, float]]:
        with reading(group):
            return [
                (part, self._measures.value(getattr(relation, "Factor", 1.0), "RATIO"))
                for relation in self._contents[group.id()]
                for part in relation.RelatedObjects
            ]

    def _leaves(
        self, group: Entity, is_leaf: Callable[[Entity], bool], depth: int = 0
    ) -> Iterator[tuple[Entity, float]]:
        """What the group holds, through the groups in it that are no leaves, each with its whole factor."""
        # AxisVM writes a coefficient of zero for none.
        coefficient = self._measures.value(group.Coefficient, "RATIO") or 1.0
        for part, factor in self._parts(group):
            self._room -= 1
            if depth > limits.NESTING or self._room < 0:
                raise InputError(message("its groups hold each other, or too much"))
            if part.is_a("IfcStructuralLoadGroup") and not is_leaf(part):
                for leaf, share in self._leaves(part, is_leaf, depth + 1):
                    yield leaf, coefficient * factor * share
            else:
                yield part, coefficient * factor

    def _add_case(self, group: Entity) -> None:
        self._cases[group.id()] = name = self._new_case(group)
        self._fill(self._frame.cases[name], group, 1.0, 0)
        if group.Coefficient == 0 and self._frame.cases[name].loads:
            self._frame.notes.doubt(message("load cases with a coefficient of zero act in full"), name)

    def _add_loose_group(self, group: Entity) -> None:
        """Make a case of the loads that a group holds outside any case. One that only lists cases is none."""
        parts = list(self._leaves(group, _is_case_or_combination))
        if actions := [each for each in parts if each[0].is_a("IfcStructuralAction")]:
            name = self._new_case(group)
            self._loose_groups[group.id()] = name
            for action, factor in actions:
                self._add_action(self._frame.cases[name], action, factor)

    def _new_case(self, group: Entity) -> str:
        name = unused(label(group), self._frame.cases)
        self._frame.cases[name] = Case(
            SOURCES.get(group.ActionSource) or _ACTIONS.get(group.ActionType, "other")
        )
        return name

    def _fill(self, case: Case, group: Entity, factor: float, depth: int) -> None:
        """Add a load case of the file, with those in it. Its coefficient does not scale its own weight."""
        if weight := getattr(group, "SelfWeightCoefficients", None):
            x, y, z = (self._measures.value(each, "RATIO") for each in weight)
            case.weight = case.weight + factor * np.array([x, y, z]) @ self._structure.axes
        for part, share in self._leaves(group, _is_case, depth):
            if part.is_a("IfcStructuralAction"):
                self._add_action(case, part, factor * share)
            elif _is_case(part):
                self._fill(case, part, factor * share, depth + 1)

    def _add_action(self, case: Case, action: Entity, factor: float) -> None:
        self._taken.add(action.id())
        with reading(action):
            case.loads += self._loads(action, factor)

    def _add_combination(self, group: Entity) -> None:
        frame = self._frame
        factors: dict[str, float] = {}
        cases = self._cases | self._loose_groups
        for part, factor in self._leaves(group, lambda each: each.id() in cases):
            if part.id() in cases:
                factors[cases[part.id()]] = factors.get(cases[part.id()], 0.0) + factor
                if part.id() in self._loose_groups:
                    inner = [each for each in self._leaves(part, _is_case) if each[0].id() in self._cases]
                    for case, share in inner:
                        factors[cases[case.id()]] = factors.get(cases[case.id()], 0.0) + factor * share
            else:
                frame.notes.left_out(
                    message("loads that a combination holds outside any load case"), label(group)
                )
        if not factors:
            frame.notes.left_out(message("combinations that hold no load case"), label(group))
        name = unused(label(group), frame.cases, frame.combinations)
        frame.combinations[name] = Combination(factors, _purpose(group))

    def _loads(self, action: Entity, factor: float) -> list[Action]:
        load = action.AppliedLoad
        notes = self._frame.notes
        if load.is_a() == "IfcStructuralLoad":
            notes.left_out(message("loads that have a name but no value"), label(action))
            return []
        targets = [relation.RelatingElement for relation in self._targets[action.id()]]
        name = self._structure.names.get(targets[0].id()) if targets else None
        found: list[Action] = []
        if name and targets[0].is_a("IfcStructuralPointConnection"):
            found = self._on_node(name, action, factor)
        elif name and targets[0].is_a("IfcStructuralCurveMember"):
            found = self._on_bar(name, action, factor)
        elif (
            name
            and load.is_a("IfcStructuralLoadPlanarForce")
            and not hasattr(action, "SubsequentAppliedLoads")
        ):
            found = [self._on_panel(name, action, factor)]
        if not found:
            notes.left_out(message("loads of a kind or in a place that a frame cannot take"), label(action))
        return found

    def _values(self, load: Entity, *units: str) -> Array:
        """Three attributes in each unit, which follow the load's name."""
        return np.array([self._measures.value(load[1 + k], units[k // 3]) for k in range(3 * len(units))])

    def _on_node(self, node: str, action: Entity, factor: float) -> list[Action]:
        load = action.AppliedLoad
        axes = (
            self._structure.node_axes[node]
            if action.GlobalOrLocal == "LOCAL_COORDS"
            else self._structure.axes
        )
        if load.is_a("IfcStructuralLoadSingleForce"):
            return [NodeAction(node, factor * in_axes(axes.T, self._values(load, "FORCEUNIT", "TORQUEUNIT")))]
        if load.is_a("IfcStructuralLoadSingleDisplacement"):
            return [
                SupportMovement(
                    node, factor * in_axes(axes.T, self._values(load, "LENGTHUNIT", "PLANEANGLEUNIT"))
                )
            ]
        return []

    def _on_bar(self, bar: str, action: Entity, factor: float) -> list[Action]:
        is_local = action.GlobalOrLocal == "LOCAL_COORDS"
        axes = "local" if is_local else "global"
        turn = factor * (FROM_Z_UP if is_local else self._structure.axes.T)
        samples = self._samples(bar, action)
        kinds = {load.is_a().removesuffix("Warping").removeprefix("IfcStructuralLoad") for _, load in samples}
        if kinds == {"SingleForce"}:
            return [
                PointAction(bar, at, in_axes(turn, self._values(load, "FORCEUNIT", "TORQUEUNIT")), axes)
                for at, load in samples
            ]
        if kinds == {"LinearForce"} and getattr(action, "PredefinedType", None) not in _CURVED:
            if not is_local and getattr(action, "ProjectedOrTrue", None) == "PROJECTED_LENGTH":
                axes = "projected"
            values = [(at, turn @ self._values(load, "LINEARFORCEUNIT")) for at, load in samples]
            return [
                LineAction(bar, start, stop, np.array([a, b]), axes)
                for (start, a), (stop, b) in pairwise(values)
                if stop > start
            ]
        if kinds == {"Temperature"} and len(samples) > 1:
            return [self._heating(bar, action, samples, factor)]
        return []

    def _heating(
        self, bar: str, action: Entity, samples: list[tuple[float, Entity]], factor: float
    ) -> Heating:
        """The mean over the member. DeltaTY and DeltaTZ are the differences between its outer fibres."""
        notes = self._frame.notes
        places = np.array([at for at, _ in samples])
        values = np.array([self._values(load, "THERMODYNAMICTEMPERATUREUNIT") for _, load in samples])
        mean = np.diff(places) @ (values[:-1] + values[1:]) / 2 / self._frame.length(bar)
        if not np.allclose(values, mean):
            notes.changed(
                message("temperatures on a part of a member are spread over all of it"), label(action)
            )
        constant, along_y, along_z = factor * mean
        section = self._structure.sections.get(bar)
        if section and section.depth:
            return Heating(bar, constant, along_z / section.depth, -along_y / section.width)
        if along_y or along_z:
            notes.left_out(message("temperature gradients"), label(action))
        return Heating(bar, constant)

    def _samples(self, bar: str, action: Entity) -> list[tuple[float, Entity]]:
        """The distances from the bar's first node, in order, each with the load there."""
        load = action.AppliedLoad
        length = self._frame.length(bar)
        path = self._frame.points(self._frame.bars[bar].nodes)
        placed = PlacedProduct(action, self._measures)
        if action.is_a("IfcStructuralPointAction"):
            vertex, space = placed.find("IfcVertexPoint", "IfcCartesianPoint")
            if vertex is None and not space.origin.any():
                return []
            point = space.point(vertex) if vertex else space.origin
            return [(float(nearest_on(path, point[None])[0][0]), load)]
        if action.is_a("IfcStructuralLinearActionVarying"):
            return self._varying_samples(path, action, placed)
        start, extent = self._structure.edges[bar]
        first, last = start, start + extent
        edge, space = placed.find("IfcEdge")
        if edge:
            first, last = map(float, nearest_on(path, space.path(edge)[0][[0, -1]])[0])
        if not load.is_a("IfcStructuralLoadConfiguration"):
            return [(at, load) for at in sorted(np.clip([first, last], 0.0, length))]
        if load.Locations:
            sense = 1 if last >= first else -1
            places = [first + sense * self._measures.value(each[0], "LENGTHUNIT") for each in load.Locations]
        else:
            places = np.linspace(first, last, len(load.Values)).tolist()
        if not all(
            min(start, 0) - OVERSHOOT * length <= at <= max(start + extent, length) * (1 + OVERSHOOT)
            for at in places
        ):
            raise InputError(message("it reaches beyond member '{bar}'", bar=bar))
        samples = list(zip(np.clip(places, 0.0, length).tolist(), load.Values, strict=True))
        return sorted(samples if last >= first else samples[::-1], key=lambda sample: sample[0])

    def _varying_samples(
        self, path: Array, action: Entity, placed: PlacedProduct
    ) -> list[tuple[float, Entity]]:
        """The samples of IFC2X3's varying load, which has a point in a shape of its own for each value."""
        shapes = action.VaryingAppliedLoadLocation.ShapeRepresentations
        located = [
            point for shape in shapes for item in shape.Items for point in getattr(item, "Elements", [item])
        ]
        loads = [action.AppliedLoad, *action.SubsequentAppliedLoads]
        if len(located) != len(loads):
            raise InputError(
                message(
                    "it has {count} values, but {places} places for them",
                    count=len(loads),
                    places=len(located),
                )
            )
        is_share = max(getattr(each, "PointParameter", 0.0) for each in located) == 1
        points = np.array([point_on(each, placed.space, is_share) for each in located])
        places = nearest_on(path, points)[0].tolist()
        samples = list(zip(places, loads, strict=True))
        return sorted(samples if places[-1] >= places[0] else samples[::-1], key=lambda sample: sample[0])

    def _on_panel(self, panel: str, action: Entity, factor: float) -> AreaAction:
        frame = self._frame
        axes = self._structure.panel_axes[panel]
        face, space = PlacedProduct(action, self._measures).find("IfcFace")
        intensity = factor * self._values(action.AppliedLoad, "PLANARFORCEUNIT")
        if face:
            part = unused(f"{panel}, {label(action)}", frame.panels)
            corners = [
                frame.add_node(f"{part}/{k}", each) for k, each in enumerate(space.outline(face), start=1)
            ]
            frame.panels[part] = Panel(corners, frame.panels[panel].span)
            panel = part
        if action.GlobalOrLocal == "LOCAL_COORDS":
            return AreaAction(panel, intensity @ axes)
        is_projected = getattr(action, "ProjectedOrTrue", None) == "PROJECTED_LENGTH"
        return AreaAction(
            panel, intensity @ self._structure.axes * (np.abs(axes[2]) if is_projected else 1.0)
        )


def _purpose(combination: Entity) -> str | None:
    """Whether it is for strength or for service, by its purpose, or else by its description or its name."""
    for text in (combination.Purpose, combination.Description, combination.Name):
        words = as_name(text).upper().replace("_", " ")
        found = [purpose for purpose, pattern in _PURPOSE_WORDS.items() if pattern.search(words)]
        if len(found) == 1:
            return found[0]
    return None


def _is_case(part: Entity) -> bool:
    return part.is_a("IfcStructuralLoadGroup") and part.PredefinedType == "LOAD_CASE"


def _is_case_or_combination(group: Entity) -> bool:
    return _is_case(group) or _is_combination(group)


def _is_combination(group: Entity) -> bool:
    with reading(group):
        return group.PredefinedType in ("LOAD_COMBINATION", "LOAD_COMBINATION_GROUP")
