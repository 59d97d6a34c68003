"""The stated restraints, by the straight runs of beams between whose ends they act.

A restraint is no support. It keeps a fibre of its member in line with the nearest joints that hold the
member sideways, and these may move as the frame does. Buckling, modes and paths all read restraints so.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from scipy.sparse import csr_matrix, dok_matrix, identity

from strutwork.arrays import Array, Indices
from strutwork.model.members import RIGID, Flange, Member
from strutwork.structure.framing import Framing
from strutwork.structure.framing.connectivity import UPRIGHT, Connectivity
from strutwork.structure.structure import Structure

# Another member holds a joint sideways if it points that way by more than this cosine.
_SIDEWAYS = 0.5
# More restraints than this on one member are as good as one all along.
_MAX_DISCRETE = 40


@dataclass(frozen=True)
class HeldFibre:
    """Between two distances along a run, or at one; and at a height above the shear centre."""

    start: float
    stop: float
    height: float


@dataclass(frozen=True)
class RestrainedRun:
    """Elements in order along the run. A station is a place in `nodes`. The axes are the run's own."""

    elements: Indices
    nodes: Indices
    distances: Array
    """(stations,)"""
    axes: Array
    """(3, 3), as rows."""
    braced: Indices
    """The stations, both ends among them, between which the held fibres are straight."""
    fibres: tuple[HeldFibre, ...]
    stayed: bool
    """Whether both flanges are held at both ends."""

    def chords(self, between: Indices) -> Array:
        """(stations, stations): from values at the stations to straight lines `between` some of them."""
        return _chords(self.distances, between)


def restraint_places(member: Member, length: float) -> list[float] | None:
    """The distances of a member's separate restraints; None if it is held all along."""
    places = [restraint.places(length) for restraint in member.restraints]
    if not all(0 < len(each) <= _MAX_DISCRETE for each in places):
        return None
    return sorted({place for each in places for place in each})


def restrained_runs(structure: Structure, framing: Framing | None = None) -> list[RestrainedRun]:
    """There are none in a plane model, whose restraints act out of its plane."""
    members = list(structure.model.members.values())
    if structure.dimension == 2 or not any(member.restraints and not member.is_bar for member in members):
        return []
    framing = framing or Framing(structure.model)
    stayed = {
        framing.connectivity.ends[index][side]
        for index, member in enumerate(members)
        for side in _stayed_ends(member, structure.mesh.member_length[index])
    }
    return [
        _run(structure, framing, own, nodes, nodes[0] in stayed and nodes[-1] in stayed)
        for own, nodes in _stretches(structure, framing, members)
    ]


def straightening(framing: Framing) -> csr_matrix | None:
    """From displacements (nodes × 6) to the same with the joints of restrained beams in line, sideways.

    None if every such joint is braced anyway, as it is not at the apex of a chevron.
    """
    connectivity, members = framing.connectivity, list(framing.model.members.values())
    change = dok_matrix((6 * len(connectivity.points),) * 2)
    for piece in framing.pieces if framing.model.dimension == 3 else ():
        first, nodes = piece.members[0], np.array(piece.nodes)
        level = not piece.curved and connectivity.rise[first] < UPRIGHT
        if len(nodes) == 2 or not level or not any(members[each].restraints for each in piece.members):
            continue
        braced = np.array([True, *(is_braced(connectivity, first, node) for node in nodes[1:-1]), True])
        joined = [not set(connectivity.bearing[node]) <= set(piece.members) for node in nodes]
        distances = np.linalg.norm(connectivity.points[nodes] - connectivity.points[nodes[0]], axis=1)
        off_line = np.eye(len(nodes)) - _chords(distances, np.flatnonzero(braced))
        sideways, places = connectivity.mesh.axes[first, 2], 6 * nodes[:, None] + np.arange(3)
        for station in np.flatnonzero(~braced & joined):
            block = np.kron(off_line[station], np.outer(sideways, sideways))
            change[np.ix_(places[station], places.ravel())] = block
    return csr_matrix(identity(change.shape[0]) - change) if change.nnz else None


def _chords(distances: Array, between: Indices) -> Array:
    lines = np.zeros((len(distances),) * 2)
    for station, unit in zip(between, np.eye(len(between)), strict=True):
        lines[:, station] = np.interp(distances, distances[between], unit)
    return lines


def _stayed_ends(member: Member, length: float) -> Iterator[int]:
    for restraint in member.restraints:
        places = restraint.places(length) or (0, length)
        if restraint.flange == "both":
            yield from (side for side in (0, 1) if any(abs(at / length - side) < 1e-3 for at in places))


def _stretches(
    structure: Structure, framing: Framing, members: list[Member]
) -> Iterator[tuple[tuple[int, ...], tuple[int, ...]]]:
    """Members and nodes of physical members, cut at kinks, at hinges, and where the frame makes a fork."""
    for piece in framing.pieces:
        own, nodes = piece.members, piece.nodes
        if members[own[0]].is_bar or not any(members[each].restraints for each in own):
            continue
        forks = [
            station
            for station in range(1, len(own))
            if piece.curved
            or _is_fork(structure, framing, members, own[station - 1 : station + 1], nodes[station])
        ]
        for first, last in pairwise([0, *forks, len(own)]):
            if any(members[each].restraints for each in own[first:last]):
                yield own[first:last], nodes[first : last + 1]


def _is_fork(
    structure: Structure, framing: Framing, members: list[Member], pair: tuple[int, ...], node: int
) -> bool:
    def jointed(member: int) -> bool:
        releases, at_start = members[member].releases, framing.connectivity.ends[member][0] == node
        return not members[member].is_bar and (releases.start if at_start else releases.end) == RIGID.start

    if not all(map(jointed, pair)):
        return True
    others = [each for each in framing.connectivity.bearing[node] if each not in pair]
    twist_held = structure.supports.holding[node, 3:].any() or any(map(jointed, others))
    return twist_held and is_braced(framing.connectivity, pair[0], node)


def is_braced(connectivity: Connectivity, member: int, node: int) -> bool:
    """Whether a support or another member points sideways from a `member` at one of its nodes."""
    directions = [connectivity.along[connectivity.bearing[node]]]
    if node in connectivity.supports:
        support, axes = connectivity.supports[node]
        held = [name in support.fix or bool(getattr(support.springs, name)) for name in ("ux", "uy", "uz")]
        directions.append(axes[held])
    return bool(np.linalg.norm(np.vstack(directions) @ connectivity.mesh.axes[member, 2]) > _SIDEWAYS)


def _run(
    structure: Structure, framing: Framing, own: tuple[int, ...], joints: tuple[int, ...], stayed: bool
) -> RestrainedRun:
    mesh, names, drawn = structure.mesh, framing.member_names, framing.connectivity
    forward = [drawn.ends[member][0] == node for member, node in zip(own, joints, strict=False)]
    along, depth = drawn.along[own[0]] * (1 if forward[0] else -1), drawn.mesh.axes[own[0], 1]
    elements, nodes, distances, braced, fibres = [], [joints[0]], [0.0], [0], []
    for member, onward, far in zip(own, forward, joints[1:], strict=True):
        order, length, start = 1 if onward else -1, mesh.member_length[member], distances[-1]
        inside = np.arange(mesh.first[member], mesh.first[member + 1])[::order]
        elements += inside.tolist()
        nodes += mesh.ends[inside, int(onward)].tolist()
        distances += (start + length * np.cumsum(np.diff(mesh.fractions[inside]))).tolist()
        if far == joints[-1] or is_braced(drawn, member, far):
            braced.append(len(elements))
        upright = np.sign(drawn.mesh.axes[member, 1] @ depth)
        for restraint in structure.model.members[names[member]].restraints:
            places = [start + (at if onward else length - at) for at in restraint.places(length)]
            spans = (
                [(at, at) for at in places] if 0 < len(places) <= _MAX_DISCRETE else [(start, start + length)]
            )
            heights = _heights(structure, member, restraint.flange)
            fibres += [
                HeldFibre(near, far_end, upright * height) for near, far_end in spans for height in heights
            ]
    axes = np.array([along, depth, np.cross(along, depth)])
    return RestrainedRun(
        np.array(elements),
        np.array(nodes),
        np.array(distances),
        axes,
        np.array(braced),
        tuple(fibres),
        stayed,
    )


def _heights(structure: Structure, member: int, flange: Flange) -> tuple[float, ...]:
    """Where no depth is known, one flange is taken at the centre, and two a radius of gyration from it."""
    of = structure.members
    top, bottom = float(of.top[member]), float(of.bottom[member])
    if flange != "both":
        return (top if flange == "top" else bottom,)
    gyration = float(np.sqrt(of.I[member] / of.A[member]))
    return (top, bottom) if top > bottom else (gyration, -gyration)
