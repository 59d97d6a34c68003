"""Which way round a piece stands, where its roll alone would leave two ways."""

import numpy as np

from strutwork.arrays import Array
from strutwork.drawing.pieces import Piece
from strutwork.drawing.schedule import Item

_ONE_SIDED = ("tee", "double_angle", "unequal_i")
_ALIKE_ALL_ROUND = ("circle", "tube")


def facing(item: Item, piece: Piece, dimension: int) -> list[str]:
    """Such as "toes down" or "top to +y". A roll's sense follows the line, which a drawing does not show."""
    shape = item.section.profile.shape if item.section.profile else ""
    if not shape or shape in _ALIKE_ALL_ROUND:
        return []
    _, top, toes = piece.section_axes
    parts = {}
    if shape == "channel":
        parts["toes"] = toes
    if shape == "angle" and item.roll:
        parts |= {"one leg": top, "the other": toes}
    elif item.roll and item.roll % 90:
        is_level = abs(piece.section_axes[0, 2]) < 0.5
        parts["top"] = top * [1, 1, 0] * (np.sign(top[2]) if is_level and shape not in _ONE_SIDED else 1)
    elif item.roll and shape in _ONE_SIDED:
        parts["top"] = top
    in_view = {part: way for part, way in parts.items() if np.abs(way[:dimension]).max() > 1e-6}
    return [f"{part} {_direction(way, dimension)}" for part, way in in_view.items()]


def _direction(way: Array, dimension: int) -> str:
    axis = int(np.abs(way).argmax())
    if axis == dimension - 1:
        return "up" if way[axis] > 0 else "down"
    return f"to {'+' if way[axis] > 0 else '−'}{'xyz'[axis]}"
