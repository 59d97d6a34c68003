"""The limits on movement: of nodes, of a storey's top against its foot, and of a span against its ends."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.messages import listing, message, number, quantity
from strutwork.model import FREEDOMS
from strutwork.model.options.sizing import DisplacementLimit
from strutwork.sizing.response import Response
from strutwork.sizing.rows import Rows
from strutwork.sizing.traits import Change
from strutwork.structure import Structure
from strutwork.structure.layout import Layout, Run
from strutwork.structure.mesh import chord, local_axes
from strutwork.structure.pieces import added, evaluate, highest
from strutwork.units import LENGTH


@dataclass(frozen=True)
class NodeGauges:
    """Each reads one translation of a `node`, less that of its `base` unless that is −1."""

    limit: str
    node: Indices
    base: Indices
    axis: Indices
    allowed: Array
    members: list[list[int]]

    @classmethod
    def of_displacement(cls, structure: Structure, limit: DisplacementLimit) -> Self:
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
    def of_drift(cls, structure: Structure, layout: Layout, divisor: float) -> Self:
        model, runs = (
            structure.model,
            [run for run in layout.storeys() for _ in range(structure.dimension - 1)],
        )
        node, base = _end_nodes(structure, runs).T
        heights = np.abs(structure.mesh.points[node, -1] - structure.mesh.points[base, -1])
        members = [[model.member_index[name] for name in run.members] for run in runs]
        return cls(
            "drift", node, base, np.arange(len(runs)) % (model.dimension - 1), heights / divisor, members
        )

    def read(self, displacements: Array, rows: Indices | slice = slice(None)) -> Array:
        base, axis = self.base[rows], self.axis[rows]
        return displacements[self.node[rows], axis].T - displacements[base, axis].T * (base >= 0)


class NodeRows(Rows):
    def __init__(self, gauges: NodeGauges, response: Response) -> None:
        self._gauges, self._response = gauges, response
        self._readings = gauges.read(response.state.displacements)
        super().__init__(gauges.limit, response.load, np.abs(self._readings) / gauges.allowed)

    def effects(self, change: Change, rows: Indices) -> Array:
        shifts = self._gauges.read(self._response.shift(change).displacements, rows)
        return shifts * (np.sign(self._readings) / self._gauges.allowed)[rows]

    def describe(self, row: int) -> str:
        gauges, model = self._gauges, self._response.structure.model
        nodes, members = list(model.nodes), list(model.members)
        where = message("node '{node}'", node=nodes[gauges.node[row]])
        if gauges.base[row] >= 0:
            where = listing("column", [members[each] for each in gauges.members[row]])
        allowed = quantity(gauges.allowed[row], LENGTH, model.units)
        return message(
            "{freedoms} of {where}: {_readings} of {allowed}",
            freedoms=FREEDOMS[3][gauges.axis[row]],
            where=where,
            _readings=number(abs(self._readings[row])),
            allowed=allowed,
        )

    def involved(self) -> tuple[Indices, Indices]:
        members = self._gauges.members
        rows = np.repeat(np.arange(len(members)), [len(each) for each in members])
        return rows, np.array([member for each in members for member in each], dtype=int)


@dataclass(frozen=True)
class SpanGauges:
    """Each reads, along one `piece`, the movement one way `across` its span, off the span's chord."""

    runs: list[Run]
    run: Indices
    piece: Indices
    ends: Indices
    """(gauges, 2): the nodes that hold the span. A cantilever's root stands twice."""
    across: Array
    share: Array
    """(gauges, 2): how far along the chord the piece lies, as a polynomial."""
    allowed: Array

    @classmethod
    def of(cls, structure: Structure, layout: Layout, divisor: float) -> Self:
        model, mesh, pieces, runs = structure.model, structure.mesh, structure.pieces, layout.spans()
        members = (
            (index, model.member_index[name]) for index, each in enumerate(runs) for name in each.members
        )
        gauges = [
            (index, piece, axis)
            for index, member in members
            for piece in range(*pieces.first[member : member + 2])
            for axis in range(1, model.dimension)
        ]
        run, piece, axis = np.array(gauges, dtype=int).reshape(-1, 3).T
        ends = _end_nodes(structure, runs)[run]
        length, along = chord(mesh.points[ends])
        upright = np.abs(along[:, -1:]) > 0.99
        axes = local_axes(along, np.where(upright, [1.0, 0.0, 0.0], [0.0, 0.0, 1.0]))
        places = pieces.line(*mesh.points[mesh.ends.T])[piece]
        places[..., 0] -= mesh.points[ends[:, 0]]
        cantilever = np.array([each.cantilever for each in runs], dtype=bool)[run]
        ends[cantilever, 1] = ends[cantilever, 0]
        share = np.einsum("gd,gdt->gt", along / length[:, None], places)
        allowed = np.array([layout.span(each) for each in runs])[run] / divisor
        return cls(runs, run, piece, ends, axes[np.arange(len(run)), axis, : model.dimension], share, allowed)


class SpanRows(Rows):
    def __init__(self, gauges: SpanGauges, response: Response) -> None:
        self._gauges, self._response = gauges, response
        structure = response.structure
        moved = np.einsum("gd,gdt->gt", gauges.across, response.sample.displacement_polynomials[gauges.piece])
        held = response.state.displacements[gauges.ends.T, : structure.dimension]
        start, end = np.einsum("gd,egd->eg", gauges.across, held)
        offset = added(moved, -start[:, None], -(end - start)[:, None] * gauges.share)
        sizes, places = highest(np.stack([offset, -offset], axis=1))
        side = sizes.argmax(axis=1)
        self._sign, self._at = 1 - 2 * side, places[np.arange(len(side)), side]
        member = structure.pieces.element[gauges.piece]
        super().__init__("deflection", response.load, sizes.max(axis=1) / gauges.allowed, member)

    def effects(self, change: Change, rows: Indices) -> Array:
        gauges, response, at = self._gauges, self._response, self._at[rows]
        start, end = response.shift(change).displacements[gauges.ends[rows].T, : response.structure.dimension]
        on_chord = start + (end - start) * evaluate(gauges.share[rows], at)[:, None, None]
        offsets = response.displacement_shifts(change, gauges.piece[rows], at) - on_chord
        return np.einsum("gd,gdw->wg", gauges.across[rows], offsets) * (self._sign / gauges.allowed)[rows]

    def describe(self, row: int) -> str:
        run, allowed = self._gauges.runs[self._gauges.run[row]], self._gauges.allowed[row]
        kind, units = "cantilever" if run.cantilever else "span", self._response.structure.model.units
        found = number(self.utilisation[row] * allowed)
        return message(
            "the {kind} of {members}: {found} of {allowed}",
            kind=kind,
            members=listing("member", run.members),
            found=found,
            allowed=quantity(allowed, LENGTH, units),
        )


def _end_nodes(structure: Structure, runs: list[Run]) -> Indices:
    index = structure.model.node_index
    return np.array([(index[run.nodes[0]], index[run.nodes[-1]]) for run in runs], dtype=int).reshape(-1, 2)
