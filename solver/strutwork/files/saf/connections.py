"""The sheets of supports and hinges."""

import numpy as np

from strutwork.arrays import Array
from strutwork.files.neutral.frame import RIGID, BoundaryCondition, reordered
from strutwork.files.saf.source import Source
from strutwork.files.saf.workbook import SLIDING, TURNING, SheetRow
from strutwork.messages import message

FREEDOMS = ("ux", "uy", "uz", "fix", "fiy", "fiz")
STIFFNESSES = {f"Stiffness {axis}": SLIDING for axis in "XYZ"} | {
    f"Stiffness Fi{axis}": TURNING for axis in "xyz"
}

# The stiffness, or None where a column gives it, and the one sense in which it acts.
_CONDITIONS = {
    "Rigid": (RIGID, None),
    "Free": (0.0, None),
    "Flexible": (None, None),
    "Non linear": (None, "nonlinear"),
    "Compression only": (RIGID, "compression"),
    "Tension only": (RIGID, "tension"),
    "Flexible compression only": (None, "compression"),
    "Flexible tension only": (None, "tension"),
}
_OPPOSITE = {"compression": "tension", "tension": "compression"}


def add_supports(source: Source) -> None:
    frame = source.frame
    for row in source.book.rows("StructuralPointSupport"):
        stiffness, senses = _conditions(row)
        axes = source.to_global.T
        if row.choice("Boundary condition", {"In node": False, "On beam": True}, "In node"):
            bar = row.reference("Member", frame.bars)
            distance = source.along(row, bar, "Position x")
            node = frame.add_node(row.name, frame.point_on(bar, distance))
            frame.bars[bar].inner_nodes.append(node)
            if row.choice("Coordinate system", {"Global": False, "Local": True}, "Global"):
                axes = source.bar_axes(bar, distance)
        else:
            node = row.reference("Node", frame.nodes)
        vertical = int(np.abs(axes[:, 2]).argmax())
        only = None
        if senses[vertical] in _OPPOSITE and abs(axes[vertical, 2]) > 1 - 1e-9:
            only = senses[vertical]
            senses[vertical] = None
            only = only if axes[vertical, 2] > 0 else _OPPOSITE[str(only)]
        if any(senses):
            frame.notes.changed(
                message("supports that are nonlinear, or act one way sideways, are linear"), row.name
            )
        frame.supports.append(BoundaryCondition(node, stiffness, axes, only))
        source.support_nodes.setdefault(row.name, set()).add(node)


def add_hinges(source: Source) -> None:
    for row in source.book.rows("RelConnectsStructuralMember"):
        bar = source.frame.bars[row.reference("Member", source.frame.bars)]
        ends = row.choice("Position", {"Begin": [0], "End": [1], "Both": [0, 1]})
        bar.releases[ends] = np.minimum(bar.releases[ends], releases(source, row))


def releases(source: Source, row: SheetRow) -> Array:
    stiffness, senses = _conditions(row)
    if any(senses):
        source.frame.notes.changed(message("hinges that are nonlinear, or act one way, are linear"), row.name)
    return reordered(source.to_local, stiffness)


def _conditions(row: SheetRow) -> tuple[Array, list[str | None]]:
    stiffnesses = []
    senses = []
    for freedom, (column, measure) in zip(FREEDOMS, STIFFNESSES.items(), strict=True):
        stiffness, sense = row.choice(freedom, _CONDITIONS)
        if stiffness is None:
            stiffness = row.number(column, measure)
            if stiffness < 0 and sense != "nonlinear":
                raise row.wrong(column, message("a stiffness cannot be negative"))
        stiffnesses.append(abs(stiffness))
        senses.append(sense)
    return np.array(stiffnesses), senses
