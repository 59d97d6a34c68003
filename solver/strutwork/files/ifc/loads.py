"""The load cases, loads and combinations of an IFC file."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import numpy as np

from strutwork import limits
from strutwork.arrays import Array
from strutwork.errors import InputError
from strutwork.files.ifc.opening import Entity, instances, label, reading, relations
from strutwork.files.ifc.shapes import Topology
from strutwork.files.ifc.structure import StructureReader
from strutwork.files.neutral.frame import (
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
_ACTIONS = {"PERMANENT_G": "dead", "VARIABLE_Q": "live"}


class LoadReader:
    """Fills the structure's frame as it is made."""

    def __init__(self, file: Any, structure: StructureReader) -> None:
        self._structure, self._frame, self._measures = structure, structure.frame, structure.measures
        self._contents = relations(file, "IfcRelAssignsToGroup", "RelatingGroup")
        self._targets = relations(file, "IfcRelConnectsStructuralActivity", "RelatedStructuralActivity")
        self._cases: dict[int, str] = {}
        self._taken: set[int] = set()
        self._room = limits.MEMBERS * 10
        groups = instances(file, "IfcStructuralLoadGroup")
        combinations = [group for group in groups if _is_combination(group)]
        inner = {
            part.id() for group in groups if not _is_combination(group) for part, _ in self._parts(group)
        }
        for group in groups:
            if not _is_combination(group) and (
                group.id() not in inner or group.PredefinedType == "LOAD_CASE"
            ):
                with reading(group):
                    self._add_case(group)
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

    def _leaves(self, group: Entity, stop_at_cases: bool, depth: int = 0) -> Iterator[tuple[Entity, float]]:
        """What the group holds, through the groups in it, each with its whole factor."""
        # AxisVM writes a coefficient of zero for none.
        coefficient = self._measures.value(group.Coefficient, "RATIO") or 1.0
        for part, factor in self._parts(group):
            self._room -= 1
            if depth > limits.NESTING or self._room < 0:
                raise InputError("its groups hold each other, or too much")
            if part.is_a("IfcStructuralLoadGroup") and not (stop_at_cases and part.id() in self._cases):
                for leaf, share in self._leaves(part, stop_at_cases, depth + 1):
                    yield leaf, coefficient * factor * share
            else:
                yield part, coefficient * factor

    def _add_case(self, group: Entity) -> None:
        frame = self._frame
        name = self._cases[group.id()] = unused(label(group), frame.cases)
        case = frame.cases[name] = Case(
            SOURCES.get(group.ActionSource) or _ACTIONS.get(group.ActionType, "other")
        )
        if weight := getattr(group, "SelfWeightCoefficients", None):
            x, y, z = (self._measures.value(each, "RATIO") for each in weight)
            case.weight = np.array([x, y, z]) @ self._structure.axes * (group.Coefficient or 1.0)
        for action, factor in self._leaves(group, stop_at_cases=False):
            if action.is_a("IfcStructuralAction"):
                self._taken.add(action.id())
                with reading(action):
                    case.loads += self._loads(action, factor)

    def _add_combination(self, group: Entity) -> None:
        frame = self._frame
        factors: dict[str, float] = {}
        for part, factor in self._leaves(group, stop_at_cases=True):
            if part.id() in self._cases:
                factors[self._cases[part.id()]] = factors.get(self._cases[part.id()], 0.0) + factor
            else:
                frame.notes.left_out(
                    message("loads that a combination holds outside any load case"), label(group)
                )
        if not factors:
            frame.notes.left_out(message("combinations that hold no load case"), label(group))
        name = unused(label(group), frame.cases, frame.combinations)
        frame.combinations[name] = Combination(factors, PURPOSES.get(as_name(group.Purpose).upper()[:3]))

    def _loads(self, action: Entity, factor: float) -> list[Action]:
        load, notes = action.AppliedLoad, self._frame.notes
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
        elif name and load.is_a("IfcStructuralLoadPlanarForce"):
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
        placed, notes = Topology(action, self._measures), self._frame.notes
        axes, turn = "global", factor * self._structure.axes.T
        if action.GlobalOrLocal == "LOCAL_COORDS":
            axes, turn = "local", factor * self._structure.to_local[bar]
        samples = self._samples(bar, action, placed)
        kinds = {load.is_a().removesuffix("Warping").removeprefix("IfcStructuralLoad") for _, load in samples}
        if kinds == {"SingleForce"}:
            return [
                PointAction(bar, at, in_axes(turn, self._values(load, "FORCEUNIT", "TORQUEUNIT")), axes)
                for at, load in samples
            ]
        if kinds == {"LinearForce"} and getattr(action, "PredefinedType", None) not in (
            "SINUS",
            "PARABOLA",
            "DISCRETE",
        ):
            if any(load[k] for _, load in samples for k in (4, 5, 6)):
                notes.left_out(message("moments along members"), label(action))
            if axes == "global" and getattr(action, "ProjectedOrTrue", None) == "PROJECTED_LENGTH":
                axes = "projected"
            values = [(at, turn @ self._values(load, "LINEARFORCEUNIT")) for at, load in samples]
            return [
                LineAction(bar, start, stop, np.array([a, b]), axes)
                for (start, a), (stop, b) in pairwise(values)
                if stop > start
            ]
        if kinds == {"Temperature"} and not action.AppliedLoad.is_a("IfcStructuralLoadConfiguration"):
            constant, *across = self._values(action.AppliedLoad, "THERMODYNAMICTEMPERATUREUNIT")
            if any(across):
                notes.left_out(message("temperature gradients"), label(action))
            return [Heating(bar, factor * constant)]
        return []

    def _samples(self, bar: str, action: Entity, placed: Topology) -> list[tuple[float, Entity]]:
        """Distances from the bar's first node, in order, each with the load there."""
        load, length = action.AppliedLoad, self._frame.length(bar)
        path = self._frame.points(self._frame.bars[bar].nodes)
        if action.is_a("IfcStructuralPointAction"):
            vertex = placed.item("IfcVertexPoint") or placed.item("IfcCartesianPoint")
            if vertex is None and not placed.origin.any():
                return []
            return [
                (
                    float(nearest_on(path, (placed.point(vertex) if vertex else placed.origin)[None])[0][0]),
                    load,
                )
            ]
        start, extent = self._structure.edges[bar]
        first, last = start, start + extent
        if edge := placed.item("IfcEdge"):
            first, last = map(float, nearest_on(path, placed.path(edge)[0][[0, -1]])[0])
        if action.is_a("IfcStructuralLinearActionVarying"):
            return []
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
            raise InputError(f"it reaches beyond member '{bar}'")
        samples = list(zip(np.clip(places, 0.0, length).tolist(), load.Values, strict=True))
        return sorted(samples if last >= first else samples[::-1], key=lambda sample: sample[0])

    def _on_panel(self, panel: str, action: Entity, factor: float) -> AreaAction:
        frame, placed, axes = self._frame, Topology(action, self._measures), self._structure.panel_axes[panel]
        intensity = factor * self._values(action.AppliedLoad, "PLANARFORCEUNIT")
        if face := placed.item("IfcFace"):
            part = unused(f"{panel}, {label(action)}", frame.panels)
            corners = [
                frame.add_node(f"{part}/{k}", each) for k, each in enumerate(placed.outline(face), start=1)
            ]
            frame.panels[part], panel = Panel(corners, frame.panels[panel].span), part
        if action.GlobalOrLocal == "LOCAL_COORDS":
            return AreaAction(panel, intensity @ axes)
        is_projected = getattr(action, "ProjectedOrTrue", None) == "PROJECTED_LENGTH"
        return AreaAction(
            panel, intensity @ self._structure.axes * (np.abs(axes[2]) if is_projected else 1.0)
        )


def _is_combination(group: Entity) -> bool:
    with reading(group):
        return group.PredefinedType in ("LOAD_COMBINATION", "LOAD_COMBINATION_GROUP")
