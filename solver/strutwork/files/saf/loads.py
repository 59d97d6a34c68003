"""The sheets of loads."""

from collections import Counter
from collections.abc import Callable, Iterator

import numpy as np

from strutwork.arrays import Array
from strutwork.files.neutral.frame import (
    Action,
    AreaAction,
    Heating,
    LineAction,
    NodeAction,
    PointAction,
    SupportMovement,
    in_axes,
)
from strutwork.files.saf import workbook as units
from strutwork.files.saf.source import Source
from strutwork.files.saf.workbook import Measure, SheetRow, key
from strutwork.messages import message

_AXES = dict(zip("XYZ", np.eye(3), strict=True))
_SYSTEMS = {"Global": "global", "Local": "local"}
_PROJECTED = {"Length": False, "Projection": True}
_PLACES = {
    "On 2D member": ("member", "2D Member"),
    "On 2D member region": ("region", "2D Member Region"),
    "On 2D member distribution": ("distribution", "2D Member Distribution"),
}
_ELSEWHERE = ("On rib", "On edge", "On internal edge", "On subregion edge", "On opening edge")
_MAX_REPEATS = 1000


def add_loads(source: Source) -> None:
    readers: dict[str, Callable[[Source, SheetRow], Iterator[Action]]] = {
        "StructuralPointAction": _point_forces,
        "StructuralPointMoment": _point_moments,
        "StructuralCurveAction": _line_loads,
        "StructuralCurveActionThermal": _heating,
        "StructuralSurfaceAction": _area_loads,
        "StructuralPointSupportDeformation": _settlements,
    }
    for sheet, read in readers.items():
        names = Counter(row.name for row in source.book.rows(sheet))
        for name in (name for name, count in names.items() if count > 1):
            source.frame.notes.doubt(message("loads that share a name all act"), name)
        for row in source.book.rows(sheet):
            source.frame.cases[row.reference("Load case", source.frame.cases)].loads += read(source, row)


def _vector(row: SheetRow, measure: Measure, number: str = "") -> Array:
    direction = row.choice("Direction", {**_AXES, "Vector": None})
    if direction is not None:
        return direction * row.number(f"Value {number}".strip(), measure)
    column = f"Vector {number}(X;Y;Z)"
    if len(components := row.numbers(column, measure)) != 3:
        raise row.wrong(column, message("expected three numbers, as in (0; 0; -5)"))
    return np.array(components)


def _point_forces(source: Source, row: SheetRow) -> Iterator[Action]:
    return _concentrated(source, row, np.append(_vector(row, units.POINT_FORCE), np.zeros(3)))


def _point_moments(source: Source, row: SheetRow) -> Iterator[Action]:
    axis = row.choice("Direction", {f"M{name}": axis for name, axis in _AXES.items()})
    return _concentrated(source, row, np.append(np.zeros(3), axis * row.number("Value", units.POINT_MOMENT)))


def _concentrated(source: Source, row: SheetRow, forces: Array) -> Iterator[Action]:
    frame = source.frame
    if row.choice("Force action", {"In node": True, "On beam": False}):
        # A node has no axes of its own.
        yield NodeAction(row.reference("Reference node", frame.nodes), in_axes(source.to_global, forces))
        return
    bar = row.reference("Reference member", frame.bars)
    axes = row.choice("Coordinate system", _SYSTEMS)
    count = row.number("Repeat (n)", default=1.0) or 1.0
    if not (count.is_integer() and 1 <= count <= _MAX_REPEATS):
        raise row.wrong(
            "Repeat (n)", message("expected a whole number from 1 to {limit}", limit=_MAX_REPEATS)
        )
    is_relative = key(row.text("Coordinate definition")) == "relative"
    step = row.number("Delta x", units.PLAIN if is_relative else units.DISTANCE) if count > 1 else 0.0
    forces = in_axes(source.to_local if axes == "local" else source.to_global, forces)
    for index in range(int(count)):
        yield PointAction(bar, source.along(row, bar, "Position x", index * step), forces, axes)


def _bar_under(source: Source, row: SheetRow) -> str | None:
    if row.choice("Force action", {"On beam": True} | dict.fromkeys(_ELSEWHERE, False)):
        return row.reference("Member", source.frame.bars)
    source.frame.notes.left_out(message("loads on ribs and on the edges of slabs"), row.name)
    return None


def _line_loads(source: Source, row: SheetRow) -> Iterator[Action]:
    if (bar := _bar_under(source, row)) is None:
        return
    last = row.choice("Distribution", {"Uniform": "1", "Trapez": "2", "Trapezoidal": "2"})
    ends = np.array([_vector(row, units.PER_LENGTH, number) for number in ("1", last)])
    axes = row.choice("Coordinate system", _SYSTEMS)
    ends = ends @ (source.to_local if axes == "local" else source.to_global).T
    if axes == "global" and row.choice("Location", _PROJECTED):
        axes = "projected"
    start, stop = (source.along(row, bar, column) for column in ("Start point", "End point"))
    if start == stop:
        raise row.wrong("End point", message("the load ends where it starts"))
    yield (
        LineAction(bar, start, stop, ends, axes)
        if start < stop
        else LineAction(bar, stop, start, ends[::-1], axes)
    )


def _heating(source: Source, row: SheetRow) -> Iterator[Action]:
    if (bar := _bar_under(source, row)) is None:
        return
    notes = source.frame.notes
    start, stop = (source.along(row, bar, column) for column in ("Start point", "End point"))
    share = abs(stop - start) / source.frame.length(bar)
    if share < 1 - 1e-6:
        notes.changed(message("temperatures on a part of a member are spread over all of it"), row.name)
    if row.choice("Variation", {"Constant": True, "Linear": False}):
        yield Heating(bar, share * row.number("deltaT", units.WARMING))
        return
    left, right, top, bottom = (row.number(f"Temp{side}", units.WARMING) for side in "LRTB")
    section = source.sections[source.frame.bars[bar].section]
    mean = share * (left + right + top + bottom) / 4
    if section.depth:
        yield Heating(
            bar, mean, share * (top - bottom) / section.depth, share * (right - left) / section.width
        )
        return
    if left != right or top != bottom:
        notes.left_out(message("temperature gradients"), row.name)
    yield Heating(bar, mean)


def _area_loads(source: Source, row: SheetRow) -> Iterator[Action]:
    kind, column = row.choice("Force action", _PLACES)
    if (panel := source.panel_names.get((kind, row.text(column)))) is None:
        raise row.wrong(column, message("the workbook defines no '{name}'", name=row.text(column)[:40]))
    intensity = _vector(row, units.PER_AREA)
    axes = source.panel_axes[panel]
    if row.choice("Coordinate system", _SYSTEMS) == "local":
        text = message("loads in a surface's axes take z upwards, or on a wall towards +X or +Y")
        source.frame.notes.changed(text, row.name)
        yield AreaAction(panel, intensity @ axes)
    else:
        yield AreaAction(
            panel,
            source.to_global @ intensity * (np.abs(axes[2]) if row.choice("Location", _PROJECTED) else 1),
        )


def _settlements(source: Source, row: SheetRow) -> Iterator[Action]:
    index = row.choice(
        "Direction", {name: index for index, name in enumerate(("X", "Y", "Z", "Rx", "Ry", "Rz"))}
    )
    size = (
        row.number("Translation value", units.SIZE) if index < 3 else row.number("Rotation value", units.TURN)
    )
    node, *others = source.support_nodes[row.reference("Point support", source.support_nodes)]
    if others:
        raise row.wrong("Point support", message("supports of several nodes have this name"))
    yield SupportMovement(node, in_axes(source.to_global, size * np.eye(6)[index]))
