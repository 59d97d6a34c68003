"""The stated restraints as stiff springs, on any mesh: a row for each place at which a fibre is held.

A restraint is no support. It keeps a fibre of its member in line with the joints that hold the member
sideways, its anchors, and these may move as the frame does. Where a line has no anchor, what the restraint is
fixed to cannot be part of the model, and it holds the fibre still. Holding both flanges also stops the twist.

A row reads each node's translation u and its rotation matrix less the identity, R − I, so a fibre at height a
has moved sideways by z·u + a·z·(R − I)·y, however far the section has turned.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple, Self

import numpy as np
from scipy.sparse import coo_matrix, csr_matrix, vstack

from strutwork.arrays import Array, Indices, Mask, spread
from strutwork.elements.freedoms import TURN_Y
from strutwork.elements.rotations import matrix_rates
from strutwork.model.members import MAX_SEPARATE, SIDES
from strutwork.structure.braced import BracedStiffness
from strutwork.structure.framing import Framing, Line
from strutwork.structure.framing.angles import POINTING
from strutwork.structure.mesh import Mesh
from strutwork.structure.restraints.lifting import LiftedModel
from strutwork.structure.restraints.records import LineRestraint, stated_restraints
from strutwork.structure.seats import Seats
from strutwork.structure.structure import Structure
from strutwork.structure.warping import MeshWarping

# In EI_minor/l³, for elements of length l. Winter's full bracing of a strut takes 4π² of them.
_STIFFNESS = 2000
_READINGS = 12
"""What a row reads of a node: three translations, and the nine entries of R − I."""
# Restraints that are nearer than this share of a member to each other, or to its end, share a node.
_SAME_NODE = 0.005
_PUSHES_AT_ONCE = 128


@dataclass(frozen=True)
class RestraintRows:
    """Each row is a spring's stretch times the root of its stiffness, per `readings` of the structure."""

    sideways: csr_matrix
    """The part that the shear centre's motion gives."""
    twisting: csr_matrix

    @classmethod
    def of(cls, structure: Structure, framing: Framing, warping: MeshWarping, seats: Seats) -> Self:
        width = _READINGS * len(structure.mesh.points) + warping.count
        restrained = [
            _RestrainedLine(structure, framing, line, warping, seats, restraints)
            for line in framing.lines
            if not framing.connectivity.bar[list(line.members)].all()
            and (restraints := list(stated_restraints(framing, line, MAX_SEPARATE)))
        ]
        kinks = warping.kinks.tocoo()
        at_kinks = coo_matrix(
            (kinks.data, (kinks.row, kinks.col + width - warping.count)), (kinks.shape[0], width)
        )
        _follow_the_frame(structure, [each for each in restrained if each.is_bent_by_the_frame])
        sideways, twisting = (_stacked(restrained, part, width) for part in (0, 1))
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


class _Rows(NamedTuple):
    """Some rows of one line: (rows, stations, readings) for each part, and (rows, ends) on the rates."""

    sideways: Array
    twisting: Array
    on_rates: Array


class _RestrainedLine:
    """The rows of one line. Its stations are the nodes of the mesh along it."""

    def __init__(
        self,
        structure: Structure,
        framing: Framing,
        line: Line,
        warping: MeshWarping,
        seats: Seats,
        restraints: list[LineRestraint],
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
        self.first_rate = _READINGS * len(mesh.points)

        self._seat = np.zeros(len(self.nodes))
        for seat in np.flatnonzero(np.isin(seats.element, self._elements)):
            self._seat[self.nodes == seats.node[seat]] = seats.height[seat]
        self._axis = 1 if line.crosswise.all() else 2
        self._anchors = {
            axis: anchors(framing, line, axis) for axis in {2 - each for each in line.crosswise.tolist()}
        }

        parts = [rows for restraint in restraints for rows in self._rows_of(restraint)]
        flexibility = (self._lengths**3 * structure.compliances[self._elements, 4]).max()
        self.sideways, self.twisting, self.on_rates = (
            np.concatenate(each) * np.sqrt(_STIFFNESS / flexibility) for each in zip(*parts, strict=True)
        )

    @property
    def is_bent_by_the_frame(self) -> bool:
        """Whether moving its anchors can bend it sideways, as it does where it runs on or is built in."""
        line, connectivity = self._line, self._framing.connectivity
        return any(
            connectivity.joint(member, line.nodes[station], "M_minor") > 0
            for station in self._anchors.get(self._axis, ())
            for member in line.beside(station)
        )

    @property
    def anchor_pushes(self) -> tuple[Indices, Array]:
        """The stations of the mesh that are anchors, and the sideways direction at each."""
        stations = self._anchors[self._axis]
        return self._joints[stations], self._line.station_axes[stations, self._axis]

    def follow(self, shapes: Array) -> None:
        """Let the rows read nothing in the `shapes` (pushes, stations, 6) that pushing its anchors gives."""
        stations, directions = self.anchor_pushes
        moved = np.einsum("pad,ad->ap", shapes[:, stations, :3], directions)
        read = shapes @ node_reading_rates(np.eye(3)[None])[0].T
        per_anchor = np.linalg.pinv(moved, 1e-6)
        for rows in (self.sideways, self.twisting):
            rows[:, stations, :3] -= (np.einsum("rsf,psf->rp", rows, read) @ per_anchor)[
                ..., None
            ] * directions

    def _rows_of(self, restraint: LineRestraint) -> Iterator[_Rows]:
        distances, margin = self._distances, 1e-6 * self._distances[-1]
        if restraint.stop > restraint.start:
            stations = np.flatnonzero(
                (distances > restraint.start - margin) & (distances < restraint.stop + margin)
            )
            places, ends = distances[stations], np.arange(2 * stations[0], 2 * stations[-1])
        else:
            places, ends = np.array([restraint.start]), np.zeros(0, int)
        within = np.clip(
            places, restraint.start + margin, max(restraint.stop, restraint.start + 2 * margin) - margin
        )
        beside = np.searchsorted(distances[1:-1], within)
        weights = interpolation(places, distances)
        axis = 2 if restraint.k_lateral else 1
        held = self._joints[self._anchors.get(axis, [])]
        runs_on = np.pad(self._is_rigid[1:-1].reshape(-1, 2).all(axis=1), 1)
        offsets, slopes = batten(distances, held, runs_on[held])

        yield self._of_fibre(restraint, axis, beside, weights - weights @ offsets)
        if len(ends):
            yield self._of_slope(restraint, axis, ends[self._is_rigid[ends]], slopes)
        if restraint.k_twist:
            yield self._of_twist(beside, weights * self._is_free_to_twist, ends)

    def _of_fibre(self, restraint: LineRestraint, axis: int, beside: Indices, weights: Array) -> _Rows:
        """The fibre's sideways motion, summed with `weights` (rows, stations), along elements' own z."""
        line = self._line
        across = line.axes[self._place[beside], axis]
        depths = self._station_axes[:, 3 - axis]
        arms = weights * (self._heights(restraint, beside)[:, None] - self._seat)
        sideways, twisting = np.zeros((2, *weights.shape, _READINGS))
        sideways[..., :3] = weights[..., None] * across[:, None]
        twisting[..., 3:] = np.einsum("rs,rj,sk->rsjk", arms, across, depths).reshape(*weights.shape, 9)
        return _Rows(sideways, twisting, np.zeros((len(weights), len(self.rates))))

    def _of_slope(self, restraint: LineRestraint, axis: int, ends: Indices, slopes: Array) -> _Rows:
        """The fibre's slope at some `ends` from the `slopes` of its batten, over an element's length.

        Both sides of a kink read it in their mean axes. Their own slopes differ by the twist times the kink,
        so holding both would lock the twist, as no fasteners can.
        """
        elements, stations = ends // 2, (ends + 1) // 2
        own, length = np.arange(len(ends)), self._lengths[elements]
        rows = self._of_fibre(restraint, axis, elements, -length[:, None] * slopes[ends])
        along, across = (self._station_axes[stations, each] for each in (0, axis))
        rows.sideways[own, stations, 3:] += np.einsum("r,rj,rk->rjk", length, across, along).reshape(-1, 9)
        rows.on_rates[own, ends] = length * self._heights(restraint, elements) / self._warping.unit
        return rows

    def _of_twist(self, beside: Indices, weights: Array, ends: Indices) -> _Rows:
        """The twist at the radius of gyration, and its rate at some `ends`."""
        sections = self._structure.properties
        radius = np.sqrt(sections.I[self._elements] / sections.A[self._elements])
        _, depth, width = self._line.axes[self._place[beside]].swapaxes(0, 1)
        count = len(beside) + len(ends)
        sideways, twisting = np.zeros((2, count, len(self.nodes), _READINGS))
        rows = _Rows(sideways, twisting, np.zeros((count, len(self.rates))))
        arms = weights * radius[beside, None]
        rows.twisting[: len(beside), :, 3:] = np.einsum("rs,rj,rk->rsjk", arms, width, depth).reshape(
            *arms.shape, 9
        )
        per_rate = radius * self._lengths / self._warping.unit
        rows.on_rates[len(beside) + np.arange(len(ends)), ends] = per_rate[ends // 2]
        return rows

    def _heights(self, restraint: LineRestraint, beside: Indices) -> Array:
        """The held fibre's height along the line's depth. With no known depth, it is the shear centre."""
        elements, sections = self._elements[beside], self._structure.properties
        members = self._structure.mesh.member[elements]
        depth = self._framing.connectivity.section_axes[members, 1]
        upright = np.sign((depth * self._line.axes[self._place[beside], 1]).sum(axis=1))
        side = SIDES[restraint.flange] * upright
        return upright * np.select([side > 0, side < 0], [sections.top[elements], sections.bottom[elements]])

    @property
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


def interpolation(places: Array, between: Array) -> Array:
    """The weights (places, between) of straight lines between some distances, level beyond the outermost."""
    weights = np.column_stack([np.interp(places, between, unit) for unit in np.eye(len(between))])
    return np.where(np.abs(weights) > 1e-9, weights, 0.0)


def batten(distances: Array, anchors: Indices, runs_on: Mask) -> tuple[Array, Array]:
    """The line that a thin batten takes through some stations, per offset of each station.

    It is a natural spline, with a hinge at each anchor where the beam does not run on. Straight chords would
    meet in kinks, which a beam can only avoid by keeping its anchors in line. Returns the offsets at the
    stations, and the slopes at both ends of each element: (stations, stations) and (ends, stations).
    """
    count = len(distances)
    offsets, slopes = np.zeros((count, count)), np.zeros((2 * count - 2, count))
    if len(anchors) < 2:
        offsets[:, anchors] = 1
        return offsets, slopes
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
    offset = np.eye(len(anchors))[span] + length * (within * chords[span] + (along - within) * slope) - bow
    offsets[:, anchors] = offset[[0, *ends[1::2]]]
    slopes[:, anchors] = slope
    return offsets, slopes


def _follow_the_frame(structure: Structure, lines: list[_RestrainedLine]) -> None:
    """A restraint does not brace the frame, so it leaves alone the bending that the frame's sway brings."""
    if not (lines and structure.freedoms.size):
        return
    factor = BracedStiffness(structure).factor
    to_nodal = structure.freedoms.to_nodal
    sizes = np.cumsum([len(line.anchor_pushes[0]) for line in lines]) // _PUSHES_AT_ONCE
    for batch in np.unique(sizes):
        own = [line for line, size in zip(lines, sizes, strict=True) if size == batch]
        nodes = np.concatenate([line.nodes[line.anchor_pushes[0]] for line in own])
        directions = np.concatenate([line.anchor_pushes[1] for line in own])
        places = (6 * nodes[:, None] + np.arange(3)).ravel(), np.repeat(np.arange(len(nodes)), 3)
        pushes = csr_matrix((directions.ravel(), places), (to_nodal.shape[0], len(nodes)))
        shapes = (to_nodal @ factor.solve((to_nodal.T @ pushes).toarray())).T.reshape(len(nodes), -1, 6)
        for line in own:
            count = len(line.anchor_pushes[0])
            line.follow(shapes[:count, line.nodes])
            shapes = shapes[count:]


def _stacked(lines: list[_RestrainedLine], part: int, width: int) -> coo_matrix:
    """The sideways (0) or the twisting (1) part of all lines' rows. The last columns are the rates."""
    values, rows, columns, count = [np.zeros(0)], [np.zeros(0, int)], [np.zeros(0, int)], 0
    for line in lines:
        dense = (line.sideways, line.twisting)[part]
        size = max(np.abs(line.sideways).max(), np.abs(line.twisting).max())
        row, station, reading = np.nonzero(np.abs(dense) > 1e-9 * size)
        values.append(dense[row, station, reading])
        rows.append(count + row)
        columns.append(_READINGS * line.nodes[station] + reading)
        row, end = np.nonzero(line.on_rates * part * (line.rates >= 0))
        values.append(line.on_rates[row, end])
        rows.append(count + row)
        columns.append(line.first_rate + line.rates[end])
        count += len(dense)
    return coo_matrix(
        (np.concatenate(values), (np.concatenate(rows), np.concatenate(columns))), (count, width)
    )
