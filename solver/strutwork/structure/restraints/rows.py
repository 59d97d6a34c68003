"""The stated restraints as stiff springs, on any mesh: a row for each place at which a fibre is held.

A restraint is no support. It keeps a fibre of its member in line with the joints that hold the member
sideways, its anchors, and these may move as the frame does. Where a line has no anchor, what the restraint is
fixed to cannot be part of the model, and it holds the fibre still. Holding both flanges also stops the twist.

A row reads each node's translation u and its rotation matrix less the identity, R − I, so a fibre at height a
has moved sideways by z·u + a·z·(R − I)·y, however far the section has turned.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, Self

import numpy as np
from scipy.sparse import coo_matrix, csr_matrix, hstack, identity, kron, vstack

from strutwork.arrays import Array, Indices, Mask, spread
from strutwork.elements.freedoms import TURN_Y
from strutwork.elements.rotations import matrix_rates
from strutwork.model.members import MAX_SEPARATE, SIDES
from strutwork.structure.framing import Framing, Line
from strutwork.structure.framing.angles import POINTING
from strutwork.structure.mesh import Mesh
from strutwork.structure.restraints.following import AnchoredRows, anchor_terms
from strutwork.structure.restraints.lifting import LiftedModel
from strutwork.structure.restraints.records import LineRestraint, stated_restraints
from strutwork.structure.seats import Seats
from strutwork.structure.structure import Structure
from strutwork.structure.warping import MeshWarping

# In EI_minor/l³, for elements of length l. Winter's full bracing of a strut takes 4π² of them.
_STIFFNESS = 2000
# Elements shorter than so many radii of gyration make a restraint no stiffer, so that finer meshes converge.
# A strut on that bed would buckle at a strain of 5 %.
_SHORTEST = 40
_READINGS = 12
"""What a row reads of a node: three translations, and the nine entries of R − I."""
# Restraints that are nearer than this share of a member to each other, or to its end, share a node.
_SAME_NODE = 0.005
_NEGLIGIBLE = 1e-9
_SIDEWAYS, _TWISTING, _SEATED = "sideways", "twisting", "seated"


@dataclass(frozen=True)
class RestraintRows:
    """Each row is a spring's stretch times the root of its stiffness, per `readings` of the structure."""

    sideways: csr_matrix
    """The part that the shear centre's motion gives."""
    twisting: csr_matrix

    @classmethod
    def of(cls, structure: Structure, framing: Framing, warping: MeshWarping, seats: Seats) -> Self:
        table = _RowTable(len(structure.mesh.points), warping.count)
        lines = [
            _RestrainedLine(structure, framing, line, warping, seats).add_rows(table, restraints)
            for line in framing.lines
            if not framing.connectivity.bar[list(line.members)].all()
            and (restraints := list(stated_restraints(framing, line, MAX_SEPARATE)))
        ]
        sideways, twisting, seated = table.matrices()
        if bent := [each for each in lines if each]:
            # The frame that is pushed has no seats, so its shapes are read without them.
            sideways, twisting = _following_the_frame(structure, bent, sideways, twisting)
        twisting = twisting + seated
        kinks = warping.kinks
        at_kinks = hstack([coo_matrix((kinks.shape[0], table.first_rate)), kinks])
        return cls(csr_matrix(vstack([sideways, 0 * at_kinks])), csr_matrix(vstack([twisting, at_kinks])))

    def __len__(self) -> int:
        return int(self.sideways.shape[0])

    @property
    def total(self) -> csr_matrix:
        return self.sideways + self.twisting


def readings(translations: Array, turned: Array, twist_rates: Array) -> Array:
    """What the rows act on, from the nodes' translations (nodes, 3) and rotation matrices (nodes, 3, 3)."""
    return np.append(np.hstack([translations, (turned - np.eye(3)).reshape(-1, 9)]), twist_rates)


def node_reading_rates(turned: Array) -> Array:
    """How each node's `readings` change with its small further motions: (nodes, readings, 6)."""
    rates = np.zeros((len(turned), _READINGS, 6))
    rates[:, :3, :3] = np.eye(3)
    rates[:, 3:, 3:] = matrix_rates(turned).reshape(-1, 9, 3)
    return rates


def with_nodes_at_restraints(whole: Structure, divisions: Indices | int, in_each_gap: int) -> Structure:
    """`whole.divided`, with a node at each separate restraint and so many elements between each two."""
    mesh, stated = Mesh.of(whole.model), whole.stated_divisions
    cuts = [
        (index, place)
        for index, member in enumerate(whole.model.members.values() if whole.dimension == 3 else ())
        if member.restraints and not member.is_bar
        for place in _restraint_places(whole, index, member.restraint_places(mesh.member_length[index]))
    ]
    members, places = np.reshape(cuts, (-1, 2)).T
    mesh = mesh.cut(members.astype(int), places)
    shares = np.diff(mesh.fractions)[:, 0]
    counts = np.ceil(np.where(stated > 0, stated, divisions)[mesh.member] * shares - 1e-6).astype(int)
    return whole.graded(
        mesh.divided(np.maximum(counts, np.where((shares < 1) & (stated == 0)[mesh.member], in_each_gap, 1)))
    )


def _restraint_places(whole: Structure, member: int, distances: list[float]) -> Iterator[float]:
    last = 0.0
    for place in np.array(distances) / whole.mesh.member_length[member]:
        if last + _SAME_NODE < place < 1 - _SAME_NODE:
            last = place
            yield place


def anchors(framing: Framing, line: Line, axis: int = 2) -> list[int]:
    """The stations with which a line's restraints move, along its depth (`axis` 1) or its width (2)."""
    if isinstance(framing.model, LiftedModel):
        return []
    connectivity = framing.connectivity

    def is_anchor(station: int) -> bool:
        others, direction = framing.others(line, station), line.station_axes[station, axis]
        if connectivity.is_supported_along(line.nodes[station], direction):
            return True
        if station in (0, len(line.members)):
            framed = not set(framing.roles[others]) <= {"web", "brace"}
            if framed or framing.roles[line.beside(station)[0]] == "column":
                return True
        return connectivity.points_along(others, direction)

    return list(filter(is_anchor, line.joints))


class _Weights(NamedTuple):
    """The entries of a sparse matrix (rows, stations)."""

    row: Indices
    station: Indices
    weight: Array

    def plus(self, other: "_Weights") -> "_Weights":
        return _Weights._make(map(np.concatenate, zip(self, other, strict=True)))


class _RowTable:
    """The entries of all rows, as they are added. Its columns are the nodes' readings, and then the rates."""

    def __init__(self, nodes: int, rates: int) -> None:
        self.first_rate = _READINGS * nodes
        self._width = self.first_rate + rates
        self.places: list[float] = []
        """How far along its line each row acts."""
        self._stiffnesses: list[float] = []
        empty: tuple[Array, Indices, Indices] = np.zeros(0), np.zeros(0, int), np.zeros(0, int)
        self._entries = {part: [empty] for part in (_SIDEWAYS, _TWISTING, _SEATED)}

    def __len__(self) -> int:
        return len(self._stiffnesses)

    def new_rows(self, places: Array, stiffness: float) -> Indices:
        self.places += places.tolist()
        self._stiffnesses += [stiffness] * len(places)
        return np.arange(len(self) - len(places), len(self))

    def add_translations(self, rows: Indices, nodes: Indices, along: Array) -> None:
        self._add(_SIDEWAYS, rows, _READINGS * nodes, along)

    def add_rotations(self, part: str, rows: Indices, nodes: Indices, left: Array, right: Array) -> None:
        """Each row reads left·(R − I)·right at its node."""
        self._add(part, rows, _READINGS * nodes + 3, (left[:, :, None] * right[:, None]).reshape(-1, 9))

    def add_rates(self, rows: Indices, rates: Indices, weights: Array) -> None:
        is_free = rates >= 0
        self._add(_TWISTING, rows[is_free], self.first_rate + rates[is_free], weights[is_free, None])

    def matrices(self) -> list[csr_matrix]:
        """The sideways part; the twisting part; and what the seats add to that."""
        found = []
        for entries in self._entries.values():
            values, rows, columns = map(np.concatenate, zip(*entries, strict=True))
            matrix = csr_matrix((values, (rows, columns)), (len(self), self._width))
            matrix.data[np.abs(matrix.data) < _NEGLIGIBLE] = 0
            matrix.data *= np.repeat(np.sqrt(self._stiffnesses), np.diff(matrix.indptr))
            matrix.eliminate_zeros()
            found.append(matrix)
        return found

    def _add(self, part: str, rows: Indices, first_columns: Indices, values: Array) -> None:
        entry, offset = np.nonzero(values)
        self._entries[part].append((values[entry, offset], rows[entry], first_columns[entry] + offset))


class _RestrainedLine:
    """The rows of one line. Its stations are the nodes of the mesh along it."""

    def __init__(
        self,
        structure: Structure,
        framing: Framing,
        line: Line,
        warping: MeshWarping,
        seats: Seats,
    ) -> None:
        self._structure, self._framing, self._line, self._warping = structure, framing, line, warping
        mesh, members = structure.mesh, np.array(line.members)
        counts = np.diff(mesh.first)[members]
        self._place, rank = spread(counts)
        backwards = line.backwards[self._place]
        self._elements = mesh.first[members[self._place]] + np.where(
            backwards, counts[self._place] - 1 - rank, rank
        )
        self.nodes = np.append(line.nodes[0], mesh.ends[self._elements, 1 - backwards])
        self._lengths = (
            np.diff(mesh.fractions[self._elements])[:, 0] * mesh.member_length[members[self._place]]
        )
        self._distances = np.append(0.0, np.cumsum(self._lengths))
        self._joints = np.append(0, np.cumsum(counts))
        """The station of the mesh at each station of the line."""
        self._station_axes = line.axes[np.append(self._place, self._place[-1])]
        self._station_axes[self._joints] = line.station_axes
        sides = np.column_stack([backwards, 1 - backwards])
        self.rates = warping.rates[self._elements[:, None], sides].ravel()
        """The rate of twist at each end of each element, in order along the line."""
        is_rigid = np.isinf(structure.joints[self._elements][:, TURN_Y])
        self._is_rigid = np.take_along_axis(is_rigid, sides, axis=1).ravel()

        self._seat = np.zeros(len(self.nodes))
        for seat in np.flatnonzero(np.isin(seats.element, self._elements)):
            self._seat[self.nodes == seats.node[seat]] = seats.height[seat]
        self._axis = 1 if line.crosswise.all() else 2
        self._anchors = {
            axis: anchors(framing, line, axis) for axis in {2 - each for each in line.crosswise.tolist()}
        }

        axial, lateral = structure.compliances[self._elements][:, [0, 4]].T
        shortest = _SHORTEST * np.sqrt(np.divide(axial, lateral, out=np.zeros_like(axial), where=lateral > 0))
        lengths = np.maximum(self._lengths, shortest)
        self._at_a_point = _STIFFNESS / (lengths**3 * lateral).max()
        self._all_along = self._at_a_point * self._lengths.max() / lengths.max()
        """The stiffness of each spring of a restraint that has one at every station."""
        runs_on = np.pad(self._is_rigid[1:-1].reshape(-1, 2).all(axis=1), 1)
        self._battens = {
            axis: Batten.through(self._distances, self._joints[held], runs_on[self._joints[held]])
            for axis, held in self._anchors.items()
        }

    def add_rows(self, table: _RowTable, restraints: list[LineRestraint]) -> AnchoredRows | None:
        """Returns them with their anchors, where those have to be followed."""
        first = len(table)
        for restraint in restraints:
            self._add(table, restraint)
        if not self._is_bent_by_the_frame:
            return None
        held = self._anchors[self._axis]
        stations = self._joints[held]
        return AnchoredRows(
            slice(first, len(table)),
            np.interp(table.places[first:], self._distances[stations], np.arange(len(held))),
            self.nodes[stations],
            self._line.station_axes[held, self._axis],
        )

    @property
    def _is_bent_by_the_frame(self) -> bool:
        """Whether moving its anchors can bend it sideways, as it does where it runs on or is built in."""
        line, connectivity = self._line, self._framing.connectivity
        return any(
            connectivity.joint(member, line.nodes[station], "M_minor") > 0
            for station in self._anchors.get(self._axis, ())
            for member in line.beside(station)
        )

    def _add(self, table: _RowTable, restraint: LineRestraint) -> None:
        distances, margin = self._distances, 1e-6 * self._distances[-1]
        if restraint.stop > restraint.start:
            first, stop = np.searchsorted(distances, [restraint.start - margin, restraint.stop + margin])
            places, ends = distances[first:stop], np.arange(2 * first, 2 * stop - 2)
        else:
            places, ends = np.array([restraint.start]), np.zeros(0, int)
        within = np.clip(
            places, restraint.start + margin, max(restraint.stop, restraint.start + 2 * margin) - margin
        )
        beside = np.searchsorted(distances[1:-1], within)
        sides = beside[:, None] + np.arange(2)
        along = ((places - distances[beside]) / self._lengths[beside]).clip(0, 1)
        shares = np.column_stack([1 - along, along])
        weights = _Weights(np.arange(sides.size) // 2, sides.ravel(), shares.ravel())

        axis = 2 if restraint.k_lateral else 1
        batten = self._battens[axis]
        stiffness = self._all_along if len(ends) else self._at_a_point
        rows = table.new_rows(places, stiffness)
        of_batten = batten.weights(-(shares[..., None] * batten.offsets[sides]).sum(axis=1))
        self._add_fibre(table, rows, restraint, axis, beside, weights.plus(of_batten))
        if len(ends):
            self._add_slope(table, restraint, axis, ends[self._is_rigid[ends]])
        if restraint.k_twist:
            self._add_twist(table, stiffness, places, beside, weights, ends)

    def _add_fibre(
        self,
        table: _RowTable,
        rows: Indices,
        restraint: LineRestraint,
        axis: int,
        beside: Indices,
        weights: _Weights,
    ) -> None:
        """The fibre's sideways motion at the stations, along the own z of the element `beside` each row."""
        row, station, weight = weights
        across = weight[:, None] * self._line.axes[self._place[beside[row]], axis]
        depths = self._station_axes[station, 3 - axis]
        table.add_translations(rows[row], self.nodes[station], across)
        for part, arms in (
            (_TWISTING, self._heights(restraint, beside)[row]),
            (_SEATED, -self._seat[station]),
        ):
            table.add_rotations(part, rows[row], self.nodes[station], arms[:, None] * across, depths)

    def _add_slope(self, table: _RowTable, restraint: LineRestraint, axis: int, ends: Indices) -> None:
        """The fibre's slope at some `ends` from that of its batten, over an element's length.

        Both sides of a kink read it in their mean axes. Their own slopes differ by the twist times the kink,
        so holding both would lock the twist, as no fasteners can.
        """
        elements, stations = ends // 2, (ends + 1) // 2
        length, batten = self._lengths[elements, None], self._battens[axis]
        rows = table.new_rows(self._distances[(ends + 1) // 2], self._all_along)
        self._add_fibre(table, rows, restraint, axis, elements, batten.weights(-length * batten.slopes[ends]))
        along, across = (self._station_axes[stations, each] for each in (0, axis))
        table.add_rotations(_SIDEWAYS, rows, self.nodes[stations], length * across, along)
        per_rate = length[:, 0] * self._heights(restraint, elements) / self._warping.unit
        table.add_rates(rows, self.rates[ends], per_rate)

    def _add_twist(
        self,
        table: _RowTable,
        stiffness: float,
        places: Array,
        beside: Indices,
        weights: _Weights,
        ends: Indices,
    ) -> None:
        """The twist at the radius of gyration, and its rate at some `ends`."""
        sections = self._structure.properties
        radius = np.sqrt(sections.I[self._elements] / sections.A[self._elements])
        row, station, weight = weights
        _, depth, width = self._line.axes[self._place[beside[row]]].swapaxes(0, 1)
        arms = weight * self._is_free_to_twist[station] * radius[beside[row]]
        rows = table.new_rows(places, stiffness)
        table.add_rotations(_TWISTING, rows[row], self.nodes[station], arms[:, None] * width, depth)
        rows = table.new_rows(self._distances[(ends + 1) // 2], self._all_along)
        table.add_rates(rows, self.rates[ends], (radius * self._lengths / self._warping.unit)[ends // 2])

    def _heights(self, restraint: LineRestraint, beside: Indices) -> Array:
        """The held fibre's height along the line's depth. With no known depth, it is the shear centre."""
        elements, sections = self._elements[beside], self._structure.properties
        members = self._structure.mesh.member[elements]
        depth = self._framing.connectivity.section_axes[members, 1]
        upright = np.sign((depth * self._line.axes[self._place[beside], 1]).sum(axis=1))
        side = SIDES[restraint.flange] * upright
        return upright * np.select([side > 0, side < 0], [sections.top[elements], sections.bottom[elements]])

    @cached_property
    def _is_free_to_twist(self) -> Array:
        """1 at each station, but 0 where the twist is another beam's major bending, which no stay locks."""
        line, connectivity = self._line, self._framing.connectivity
        free = np.ones(len(self.nodes))
        for station in line.joints:
            node, along = line.nodes[station], line.station_axes[station, 0]
            free[self._joints[station]] = not any(
                connectivity.joint(each, node, "M") > 0
                and abs(connectivity.mesh.axes[each, 2] @ along) > POINTING
                for each in self._framing.others(line, station)
            )
        return free


@dataclass(frozen=True)
class Batten:
    """The line that a thin batten takes through some stations, its `anchors`, per offset of each of them.

    It is a natural spline, with a hinge at each anchor where the beam does not run on. Straight chords would
    meet in kinks, which a beam can only avoid by keeping its anchors in line.
    """

    anchors: Indices
    offsets: Array
    """Its offsets at the stations: (stations, anchors)."""
    slopes: Array
    """Its slopes at both ends of each element: (ends, anchors)."""

    @classmethod
    def through(cls, distances: Array, anchors: Indices, runs_on: Mask) -> Self:
        count = len(distances)
        if len(anchors) < 2:
            return cls(anchors, np.ones((count, len(anchors))), np.zeros((2 * count - 2, len(anchors))))
        spans = np.diff(distances[anchors])
        chords = np.diff(np.eye(len(anchors)), axis=0) / spans[:, None]
        # Clapeyron's equation of three moments gives the curvatures at the anchors.
        inner = np.flatnonzero(runs_on[1:-1])
        flexibility = np.diag(2 * (spans[:-1] + spans[1:]))
        flexibility[:-1, 1:] += np.diag(spans[1:-1])
        flexibility[1:, :-1] += np.diag(spans[1:-1])
        curvatures = np.zeros((len(anchors),) * 2)
        curvatures[inner + 1] = np.linalg.solve(
            flexibility[np.ix_(inner, inner)], 6 * np.diff(chords, axis=0)[inner]
        )

        ends = np.arange(2 * count - 2)
        span = np.searchsorted(anchors[1:-1], ends // 2, "right")
        length = spans[span, None]
        along = (distances[(ends + 1) // 2] - distances[anchors[span]])[:, None] / length
        within = along.clip(0, 1)
        first, last = curvatures[span], curvatures[span + 1]
        slope = chords[span] + length / 6 * ((1 - 3 * (1 - within) ** 2) * first + (3 * within**2 - 1) * last)
        bow = length**2 / 6 * within * (1 - within) * ((2 - within) * first + (1 + within) * last)
        offset = (
            np.eye(len(anchors))[span] + length * (within * chords[span] + (along - within) * slope) - bow
        )
        return cls(anchors, offset[[0, *ends[1::2]]], slope)

    def weights(self, of_anchors: Array) -> _Weights:
        """Weights (rows, anchors), as ones of the stations."""
        row, anchor = np.nonzero(np.abs(of_anchors) > _NEGLIGIBLE)
        return _Weights(row, self.anchors[anchor], of_anchors[row, anchor])


def _following_the_frame(
    structure: Structure, lines: list[AnchoredRows], *parts: csr_matrix
) -> list[csr_matrix]:
    """Each of the `parts` of the rows, with its terms in the anchors' movement."""
    nodes = identity(len(structure.mesh.points))
    read = csr_matrix(kron(nodes, csr_matrix(node_reading_rates(np.eye(3)[None])[0])))
    read.resize(parts[0].shape[1], read.shape[1])
    terms = anchor_terms(structure, lines, [part @ read for part in parts])
    return [part + each @ read.T for part, each in zip(parts, terms, strict=True)]
