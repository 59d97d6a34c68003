"""Members as they are made: those that run straight on through a node are one piece."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from strutwork.arrays import Array
from strutwork.model import Model
from strutwork.structure.mesh import Mesh, in_space
from strutwork.units import LENGTH

_STRAIGHT = 1e-8  # 1 − cos of the greatest kink that counts as none
_TRUE = 0.02  # the slope within which a piece is plumb or level


@dataclass(frozen=True, eq=False)
class Piece:
    """`points` (k, 3) run along it, in metres. `kind` is "column", "beam", "diagonal" or "curved"."""

    members: tuple[str, ...]
    points: Array
    axes: Array
    """(3, 3): local x, y and z of the first member, as rows."""
    kind: str
    pinned: tuple[bool, bool]
    """Whether a beam's moment is released at each end."""

    @cached_property
    def length(self) -> float:
        return float(np.linalg.norm(np.diff(self.points, axis=0), axis=1).sum())


def pieces_of(model: Model, curves: Mapping[str, str] | None = None) -> list[Piece]:
    """`curves` gives, for each member that is a chord of a curve, the name of that curve."""
    mesh = Mesh.of(model)
    points = in_space(mesh.points) * model.units.si(LENGTH)
    names, members = list(model.members), list(model.members.values())
    pieces = []
    for chain, nodes in _chains(mesh, _through_nodes(model, mesh, curves or {})):
        first = chain[0]
        is_straight = np.abs(mesh.axes[chain, 0] @ mesh.axes[first, 0]).min() > 1 - _STRAIGHT
        start, end = (
            not members[index].is_bar
            and _release(model, names[index], mesh.ends[index, 0] == node).get("M") == 0
            for index, node in ((first, nodes[0]), (chain[-1], nodes[-1]))
        )
        pieces.append(
            Piece(
                tuple(names[index] for index in chain),
                points[[nodes[0], nodes[-1]] if is_straight else nodes],
                mesh.axes[first],
                _kind(mesh.axes[first, 0, model.dimension - 1], members[first].is_bar)
                if is_straight
                else "curved",
                (start, end),
            )
        )
    return pieces


def _kind(rise: float, is_bar: bool) -> str:
    if abs(rise) > 1 - _TRUE**2 / 2:
        return "column"
    return "diagonal" if abs(rise) > (_TRUE if is_bar else 0.6) else "beam"


def _release(model: Model, member: str, at_start: bool) -> Mapping[str, float]:
    releases = model.members[member].releases
    return (releases.start if at_start else releases.end).by_name()


def _through_nodes(model: Model, mesh: Mesh, curves: Mapping[str, str]) -> dict[int, list[int]]:
    """The nodes that a piece runs through, each with its two members."""
    names, members, node_names = list(model.members), list(model.members.values()), list(model.nodes)
    meeting = defaultdict(list)
    for index, ends in enumerate(mesh.ends.tolist()):
        for node in ends:
            meeting[node].append(index)

    def runs_through(node: int, one: int, other: int) -> bool:
        a, b = members[one], members[other]
        if (a.section, a.material) != (b.section, b.material):
            return False
        if names[one] in curves and curves[names[one]] == curves.get(names[other]):
            return True
        starts = [mesh.ends[index, 0] == node for index in (one, other)]
        along, depth, _ = (mesh.axes[one] * mesh.axes[other]).sum(axis=1)
        is_rigid = not (
            a.is_bar or b.is_bar or any(map(_release, [model] * 2, [names[one], names[other]], starts))
        )
        in_line = along * (-1 if starts[0] == starts[1] else 1) > 1 - _STRAIGHT
        alike = abs(depth) > 1 - _STRAIGHT and a.roll == b.roll
        return is_rigid and in_line and alike and node_names[node] not in model.supports

    return {node: pair for node, pair in meeting.items() if len(pair) == 2 and runs_through(node, *pair)}


def _chains(mesh: Mesh, through: dict[int, list[int]]) -> Iterator[tuple[list[int], list[int]]]:
    """The members and the nodes of each piece, in order along it."""
    ends = mesh.ends.tolist()
    free_ends = [(index, node) for index, pair in enumerate(ends) for node in pair if node not in through]
    taken: set[int] = set()
    # A ring has no free end, and is begun anywhere.
    for member, node in [*free_ends, *((index, pair[0]) for index, pair in enumerate(ends))]:
        chain, nodes = [], [node]
        while member not in taken:
            taken.add(member)
            chain.append(member)
            nodes.append(sum(ends[member]) - nodes[-1])
            if nodes[-1] in through:
                member = sum(through[nodes[-1]]) - member
        if chain:
            yield chain, nodes
