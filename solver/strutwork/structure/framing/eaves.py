"""The eaves of portal frames, where haunches belong."""

from typing import NamedTuple

import numpy as np

from strutwork.structure.framing.angles import SLIGHT_KINK
from strutwork.structure.framing.lines import Framing


class Eaves(NamedTuple):
    """The end of a rafter's `member`, 0 or 1, that is rigidly joined to the top of a column."""

    member: int
    end: int
    span: float
    """The span of its frame, on plan."""


def eaves_of(framing: Framing) -> list[Eaves]:
    """Each end of a roof's beam or rafter that bends a column's head about the major axis of both."""
    connectivity = framing.connectivity
    heads = _column_heads(framing)
    found = []
    for piece in (each for each in framing.pieces if each.role in ("rafter", "beam")):
        for tip in (0, -1):
            member, node = piece.members[tip], piece.nodes[tip]
            if node in heads and _is_a_knee(framing, member, heads[node], node):
                end = int(connectivity.mesh.ends[member, 1] == node)
                found.append(Eaves(member, end, _span(framing, member, node, heads)))
    return found


def _column_heads(framing: Framing) -> dict[int, int]:
    """The member of a column under each node at which one ends, and no other starts."""
    heights = framing.connectivity.points[:, framing.connectivity.up]
    heads, feet = {}, set()
    for piece in (each for each in framing.pieces if each.role == "column"):
        top = -1 if heights[piece.nodes[-1]] > heights[piece.nodes[0]] else 0
        heads[piece.nodes[top]] = piece.members[top]
        feet.add(piece.nodes[-1 - top])
    return {node: member for node, member in heads.items() if node not in feet}


def _is_a_knee(framing: Framing, rafter: int, column: int, node: int) -> bool:
    connectivity = framing.connectivity
    widths = connectivity.section_axes[[rafter, column], 2]
    is_rigid = all(
        not (connectivity.bar[each] or connectivity.link[each]) and connectivity.joint(each, node, "M") > 0
        for each in (rafter, column)
    )
    in_plane = framing.model.dimension == 3 or abs(widths[0, 2]) > SLIGHT_KINK
    return is_rigid and in_plane and bool(abs(widths[0] @ widths[1]) > SLIGHT_KINK)


def _span(framing: Framing, rafter: int, node: int, heads: dict[int, int]) -> float:
    """To the far end of the rafter's line; twice as far if that is a ridge, with no column under it."""
    connectivity = framing.connectivity
    line = framing.lines[framing.line_of[rafter]]
    onward = line.nodes[line.nodes.index(node) + 1 :]
    backward = line.nodes[: line.nodes.index(node)][::-1]
    ahead = onward if set(connectivity.mesh.ends[rafter].tolist()) & set(onward) else backward
    knees = (each for each in ahead if each in heads and _carries(framing, rafter, heads[each]))
    far = next(knees, ahead[-1])
    run = connectivity.points[far] - connectivity.points[node]
    on_plan = float(np.linalg.norm(np.delete(run, connectivity.up)))
    is_ridge = far not in heads and not connectivity.supported[far] and run[connectivity.up] > 0
    return 2 * on_plan if is_ridge else on_plan


def _carries(framing: Framing, rafter: int, column: int) -> bool:
    """Whether a column is one of the frame's own, and no gable post that stands across it."""
    widths = framing.connectivity.section_axes[[rafter, column], 2]
    return bool(abs(widths[0] @ widths[1]) > SLIGHT_KINK)
