"""The limits on movement: of nodes, of a storey's top against its foot, and of a span against its ends."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.design.limit_check import LimitCheck
from strutwork.design.load_effects import LoadEffects
from strutwork.messages import listing, message, share_of
from strutwork.model import FREEDOMS
from strutwork.model.options.sizing import DisplacementLimit
from strutwork.structure import Structure
from strutwork.structure.framing import Framing
from strutwork.structure.mesh import chord
from strutwork.structure.pieces import added, highest
from strutwork.structure.restraints.measured import Restraints
from strutwork.structure.restraints.spans import Span, spans, storeys
from strutwork.units import LENGTH


@dataclass(frozen=True)
class DisplacementLimits:
    """Each is on one translation of a `node`, less that of its `base` unless that is −1."""

    limit: str
    node: Indices
    base: Indices
    axis: Indices
    allowed: Array
    members: list[list[int]]

    @classmethod
    def of_nodes(cls, structure: Structure, limit: DisplacementLimit) -> Self:
        model = structure.model
        axes = sorted({"xyz".index(name[-1]) for name in limit.directions}) or range(model.dimension)
        pairs = [(model.node_index[name], axis) for name in limit.nodes or model.nodes for axis in axes]
        meeting: list[list[int]] = [[] for _ in model.nodes]
        for member, ends in enumerate(structure.mesh.ends):
            for end in ends:
                meeting[end].append(member)
        node, axis = np.array(pairs).T
        allowed = np.full(len(node), limit.value)
        return cls(
            "displacement", node, np.full(len(node), -1), axis, allowed, [meeting[each] for each in node]
        )

    @classmethod
    def of_storeys(cls, framing: Framing, divisor: float) -> Self:
        columns = storeys(framing)
        node, base = _end_nodes(columns).T
        axis = np.array([each.across.argmax() for each in columns], dtype=int)
        allowed = np.array([each.length for each in columns]) / divisor
        return cls("drift", node, base, axis, allowed, [list(each.members) for each in columns])

    def read(self, displacements: Array, rows: Indices | slice = slice(None)) -> Array:
        base, axis = self.base[rows], self.axis[rows]
        return displacements[self.node[rows], axis].T - displacements[base, axis].T * (base >= 0)


class DisplacementCheck(LimitCheck):
    def __init__(self, limits: DisplacementLimits, effects: LoadEffects) -> None:
        self.limits, self.effects = limits, effects
        self.readings = limits.read(effects.state.displacements)
        super().__init__(limits.limit, effects.load, np.abs(self.readings) / limits.allowed)

    def describe(self, row: int) -> str:
        limits, model = self.limits, self.effects.structure.model
        nodes, members = list(model.nodes), list(model.members)
        where = message("node '{node}'", node=nodes[limits.node[row]])
        if limits.base[row] >= 0:
            where = listing("column", [members[each] for each in limits.members[row]])
        return message(
            "{direction} of {where}: {share}",
            direction=FREEDOMS[3][limits.axis[row]],
            where=where,
            share=share_of(abs(self.readings[row]), limits.allowed[row], LENGTH, model.units),
        )

    def involved(self) -> tuple[Indices, Indices]:
        members = self.limits.members
        rows = np.repeat(np.arange(len(members)), [len(each) for each in members])
        return rows, np.array([member for each in members for member in each], dtype=int)


@dataclass(frozen=True)
class DeflectionLimits:
    """Each is on the movement of one `piece` of a member `across` its `span`, off the span's chord."""

    spans: list[Span]
    span: Indices
    piece: Indices
    ends: Indices
    """(limits, 2): the nodes that hold the span. A cantilever's root stands twice."""
    across: Array
    share: Array
    """(limits, 2): how far along the chord the piece lies, as a polynomial."""
    allowed: Array

    @classmethod
    def of(cls, restraints: Restraints, divisor: float) -> Self:
        structure, found = restraints.structure, spans(restraints)
        mesh, pieces = structure.mesh, structure.pieces
        rows = [
            (index, piece)
            for index, each in enumerate(found)
            for member in each.members
            for piece in range(*pieces.first[member : member + 2])
        ]
        span, piece = np.array(rows, dtype=int).reshape(-1, 2).T
        ends = _end_nodes(found)[span]
        length, along = chord(mesh.points[ends])
        places = pieces.line(*mesh.points[mesh.ends.T])[piece]
        places[..., 0] -= mesh.points[ends[:, 0]]
        cantilever = np.array([each.cantilever for each in found], dtype=bool)[span]
        ends[cantilever, 1] = ends[cantilever, 0]
        share = np.einsum("gd,gdt->gt", along / length[:, None], places)
        across = np.array([each.across for each in found]).reshape(-1, 3)[span, : mesh.dimension]
        return cls(
            found, span, piece, ends, across, share, np.array([each.length for each in found])[span] / divisor
        )


class DeflectionCheck(LimitCheck):
    """`at` is where along its piece each deflection is greatest, and `sign` to which side."""

    def __init__(self, limits: DeflectionLimits, effects: LoadEffects) -> None:
        self.limits, self.effects = limits, effects
        structure = effects.structure
        moved = np.einsum(
            "gd,gdt->gt", limits.across, effects.sample.anew().displacement_polynomials[limits.piece]
        )
        held = effects.state.displacements[limits.ends.T, : structure.dimension]
        start, end = np.einsum("gd,egd->eg", limits.across, held)
        offset = added(moved, -start[:, None], -(end - start)[:, None] * limits.share)
        sizes, places = highest(np.stack([offset, -offset], axis=1))
        side = sizes.argmax(axis=1)
        self.sign, self.at = 1 - 2 * side, places[np.arange(len(side)), side]
        member = structure.pieces.element[limits.piece]
        super().__init__("deflection", effects.load, sizes.max(axis=1) / limits.allowed, member)

    def describe(self, row: int) -> str:
        span, allowed = self.limits.spans[self.limits.span[row]], self.limits.allowed[row]
        model = self.effects.structure.model
        names = list(model.members)
        return message(
            "the {kind} of {members}: {share}",
            kind=message("cantilever") if span.cantilever else message("span"),
            members=listing("member", [names[each] for each in span.members]),
            share=share_of(self.utilisation[row] * allowed, allowed, LENGTH, model.units),
        )


def _end_nodes(found: list[Span]) -> Indices:
    return np.array([(each.nodes[0], each.nodes[-1]) for each in found], dtype=int).reshape(-1, 2)
