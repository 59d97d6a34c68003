"""The table of what the joints must deliver: what the model states of them, and what a member loss asks."""

import math
from collections.abc import Iterator, Mapping

from strutwork.drawing.schedule import Schedule
from strutwork.drawing.tables import TextTable
from strutwork.figures.display_units import Converter
from strutwork.model import Model
from strutwork.units import FORCE, MOMENT

_REMARK = (
    "The greatest of each mark's joints. Moment, tension and rotation are what the analyses count on. "
    "The last column is the rotation that the loss of a member asks. Rotations are plastic, or of a pin. "
    "Any forces for the connections must be carried as well."
)


def joint_tables(
    model: Model, schedule: Schedule, asked: Mapping[str, float], units: Converter
) -> Iterator[TextTable]:
    """`asked` is the greatest rotation at a joint of each member."""
    rows = []
    for item in schedule.items:
        names = [name for piece in item.pieces for name in piece.members]
        members = [model.members[name] for name in names]
        joints = [(joint, each) for each in members for joint in (each.joints.start, each.joints.end)]
        cells = [
            _rounded_up(max(joint.M or 0 for joint, _ in joints) * units.factor(MOMENT), 1),
            _rounded_up(max(joint.N or 0 for joint, _ in joints) * units.factor(FORCE), 1),
            _rounded_up(
                max(joint.greatest_rotation(model.section_of(each)) or 0 for joint, each in joints), 3
            ),
            _rounded_up(max(asked.get(name, 0.0) for name in names), 3),
        ]
        if set(cells) != {"–"}:
            rows.append([item.mark, *cells])
    headings = [
        "Mark",
        units.heading("±M", MOMENT),
        units.heading("Tension", FORCE),
        "Rotation (rad)",
        "In a loss (rad)",
    ]
    if rows:
        yield TextTable(
            "What the joints must deliver", [headings, *rows], (0.6, 1, 1, 1, 1), 1, remark=_REMARK
        )


def _rounded_up(value: float, decimals: int) -> str:
    steps = math.ceil(value * 10**decimals - 1e-3)
    return f"{steps / 10**decimals:.{decimals}f}" if steps > 0 else "–"
