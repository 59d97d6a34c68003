"""The rows of a SAF workbook for a frame's load cases, loads and combinations."""

from collections.abc import Iterator
from itertools import count
from typing import Any

import numpy as np

from strutwork.files.neutral.frame import (
    FROM_Z_UP,
    Action,
    AreaAction,
    Heating,
    LineAction,
    NodeAction,
    PointAction,
    SupportMovement,
    in_axes,
    tidy,
    unused,
)
from strutwork.files.neutral.from_model import Outgoing, is_usual_weight, weight_as_loads
from strutwork.files.neutral.supports import is_square
from strutwork.files.saf.cases import WEIGHT_OF
from strutwork.files.saf.combinations import CATEGORIES
from strutwork.messages import message

# Each row, after the name of its sheet.
Rows = Iterator[tuple[str, dict[str, Any]]]

# For each kind of load case: its action, the relation and the load type of its group, and its own type.
_KINDS = {
    "dead": ("Permanent", "Standard", None, "Others"),
    "live": ("Variable", "Standard", "Domestic", "Static"),
    "snow": ("Variable", "Exclusive", "Snow", "Snow"),
    "wind": ("Variable", "Exclusive", "Wind", "Wind"),
    "other": ("Variable", "Standard", "Domestic", "Others"),
}
_FROM_START = {"Coordinate definition": "Relative", "Origin": "From start"}


def load_rows(outgoing: Outgoing) -> Rows:
    frame = outgoing.frame
    numbers = count(1)
    weighed = {name for name, case in frame.cases.items() if is_usual_weight(case.weight)}
    split_off = {
        name: unused(f"{name}, self weight", frame.cases, frame.combinations)
        for name in weighed
        if frame.cases[name].loads
    }
    for kind in dict.fromkeys(["dead", *(case.kind for case in frame.cases.values())]):
        action, relation, load_type, _ = _KINDS[kind]
        yield (
            "StructuralLoadGroup",
            {"Name": kind, "Load group type": action, "Relation": relation, "Load type": load_type},
        )
    for name, case in frame.cases.items():
        loads = case.loads
        if name in weighed:
            weight = {"Description": WEIGHT_OF + name if loads else None, "Load type": "Self weight"}
            yield "StructuralLoadCase", _case(split_off.get(name, name), "dead") | weight
        elif case.weight.any():
            frame.notes.changed(message("self-weight that is scaled or not downwards is line loads"), name)
            loads = [*loads, *weight_as_loads(outgoing, case.weight)]
        if loads or name not in weighed:
            yield (
                "StructuralLoadCase",
                _case(name, "dead" if name in weighed and case.kind == "other" else case.kind),
            )
        for sheet, row in (each for load in loads for each in _load(outgoing, load)):
            yield sheet, {"Name": f"F{next(numbers)}", **row, "Load case": name}
    for name, combination in frame.combinations.items():
        category = next(key for key, purpose in CATEGORIES.items() if purpose == combination.purpose)
        row = {"Name": name, "Category": category, "Type": "Linear"}
        weights = {
            split_off[case]: factor for case, factor in combination.factors.items() if case in split_off
        }
        for number, (part, factor) in enumerate((weights | combination.factors).items(), start=1):
            row |= {
                f"Load factor {number}": factor,
                f"Multiplier {number}": 1,
                f"Load case name {number}": part,
            }
        yield "StructuralLoadCombination", row


def _case(name: str, kind: str) -> dict[str, Any]:
    action, _, _, load_type = _KINDS[kind]
    row = {
        "Name": name,
        "Description": None,
        "Action type": action,
        "Load group": kind,
        "Load type": load_type,
    }
    return row | {"Duration": "Short" if action == "Variable" else None}


def _load(outgoing: Outgoing, load: Action) -> Rows:
    frame = outgoing.frame
    match load:
        case PointAction(bar) | LineAction(bar) if frame.bars[bar].kind == "rigid":
            frame.notes.left_out(message("loads on rigid links"), bar)
        case NodeAction():
            place = {"Force action": "In node", "Reference node": load.node, "Coordinate system": "Global"}
            yield from _concentrated(load.forces, place)
        case PointAction():
            on_beam = {
                "Force action": "On beam",
                "Reference member": load.bar,
                "Coordinate system": load.axes.title(),
            }
            position = {**_FROM_START, "Position x [m]": load.at / frame.length(load.bar), "Repeat (n)": 1}
            forces = in_axes(FROM_Z_UP.T, load.forces) if load.axes == "local" else load.forces
            yield from _concentrated(forces, on_beam | position)
        case LineAction():
            yield from _line_load(load, frame.length(load.bar))
        case Heating():
            yield "StructuralCurveActionThermal", _heating(outgoing, load)
        case AreaAction():
            on_panel = {"Force action": "On 2D member distribution", "2D Member Distribution": load.panel}
            for axis, value in _components("XYZ", load.intensity):
                row = {"Direction": axis, "Type": "Standard", "Value [kN/m2]": value}
                yield (
                    "StructuralSurfaceAction",
                    row | on_panel | {"Coordinate system": "Global", "Location": "Length"},
                )
        case SupportMovement() if all(
            is_square(each.axes, each.stiffness) for each in frame.supports if each.node == load.node
        ):
            for axis, value in _components(("X", "Y", "Z", "Rx", "Ry", "Rz"), load.movements):
                column = "Rotation value [mrad]" if axis.startswith("R") else "Translation value [mm]"
                yield (
                    "StructuralPointSupportDef",
                    {"Point support": load.node, "Direction": axis, column: 1000 * value},
                )
        case SupportMovement():
            frame.notes.left_out(message("settlements of turned supports"), load.node)


def _components(names: Any, values: Any) -> list[tuple[str, Any]]:
    return [(name, value) for name, value in zip(names, values, strict=True) if tidy(np.abs(value).max())]


def _concentrated(forces: Any, place: dict[str, Any]) -> Rows:
    for axis, value in _components("XYZ", forces[:3]):
        yield "StructuralPointAction", {"Type": "Standard", "Direction": axis, "Value [kN]": value, **place}
    for axis, value in _components("xyz", forces[3:]):
        yield (
            "StructuralPointMoment",
            {"Type": "Standard", "Direction": f"M{axis}", "Value [kNm]": value, **place},
        )


def _line_load(load: LineAction, length: float) -> Rows:
    is_local = load.axes == "local"
    for axis, (first, second) in _components(
        "XYZ", (load.intensities @ FROM_Z_UP if is_local else load.intensities).T
    ):
        yield (
            "StructuralCurveAction",
            {
                "Type": "Standard",
                "Force action": "On beam",
                "Distribution": "Uniform" if first == second else "Trapez",
                "Direction": axis,
                "Value 1 [kN/m]": first,
                "Value 2 [kN/m]": None if first == second else second,
                "Member": load.bar,
                "Coordinate system": "Local" if is_local else "Global",
                "Location": "Projection" if load.axes == "projected" else "Length",
                **_FROM_START,
                "Extent": "Full",
                "Start point [m]": load.start / length,
                "End point [m]": load.stop / length,
                "Eccentricity ey [mm]": 0,
                "Eccentricity ez [mm]": 0,
            },
        )


def _heating(outgoing: Outgoing, load: Heating) -> dict[str, Any]:
    row = {
        "Force action": "On beam",
        "Member": load.bar,
        **_FROM_START,
        "Start point [m]": 0,
        "End point [m]": 1,
    }
    profile = outgoing.sections[outgoing.frame.bars[load.bar].section].profile
    if load.gradient and profile:
        rise = load.gradient * profile.constants.depth / 2
        sides = {"L": 0.0, "R": 0.0, "T": rise, "B": -rise}
        return (
            row
            | {"Variation": "Linear"}
            | {f"Temp{side} [°C]": load.temperature + more for side, more in sides.items()}
        )
    if load.gradient:
        outgoing.frame.notes.left_out(message("temperature gradients"), load.bar)
    return row | {"Variation": "Constant", "deltaT [°C]": load.temperature}
