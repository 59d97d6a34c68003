"""The step from bars to straight members that meet only at nodes, with a rigid link for each offset."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np
from scipy.spatial import cKDTree

from strutwork.arrays import Array
from strutwork.errors import InputError
from strutwork.files.neutral.frame import Bar, NeutralFrame, NodeAction, SupportMovement, unused
from strutwork.files.neutral.geometry import nearest_on
from strutwork.messages import message
from strutwork.model.axes import axes_towards

_TOLERANCE = 1e-3
_EXACT = 1e-9
# A node that a file puts on a bar may be this share of its length away, as from the chords of a curve.
_ASTRAY = 0.01


@dataclass(eq=False)
class BarPart:
    """A member of the model: the part of its bar from `start` to `stop`. `axes` are its local ones."""

    name: str
    nodes: tuple[str, str]
    start: float
    stop: float
    axes: Array
    length: float


@dataclass(eq=False)
class Joined:
    """The members that the bars of a frame come to.

    `same` has the node that stands for each of the frame's, and `links` the ends of each rigid offset.
    """

    tolerance: float
    same: dict[str, str]
    pieces: dict[str, list[BarPart]] = field(default_factory=dict)
    links: dict[str, tuple[str, str]] = field(default_factory=dict)

    def nodes(self) -> set[str]:
        ends = (piece.nodes for pieces in self.pieces.values() for piece in pieces)
        return {node for pair in (*ends, *self.links.values()) for node in pair}

    def loose_bars(self, supported: Iterable[str]) -> list[str]:
        """The bars from which no chain of members leads to any of the `supported` nodes."""
        neighbours = defaultdict(list)
        ends = (piece.nodes for pieces in self.pieces.values() for piece in pieces)
        for start, end in (*ends, *self.links.values()):
            neighbours[start].append(end)
            neighbours[end].append(start)
        held = set()
        reached = list(supported)
        while reached:
            held.add(node := reached.pop())
            reached += neighbours.pop(node, [])
        return [name for name, pieces in self.pieces.items() if pieces[0].nodes[0] not in held]


# For each bar, the distance along it of each node on it, in order.
Stations = dict[str, list[tuple[float, str]]]


def join(frame: NeutralFrame) -> Joined:
    """The frame's bars as members. The nodes at the ends of offsets are added to the frame."""
    for name in [name for name in frame.bars if frame.length(name) < 1e-6]:
        if frame.bars.pop(name).kind != "rigid":
            raise InputError(message("member '{name}' has no length", name=name))
        frame.notes.changed(message("links without length are plain joints"), name)
    if not frame.bars:
        raise InputError(message("the file holds no beams, columns or bars"))
    shortest = min(map(frame.length, frame.bars))
    tolerance = _EXACT if frame.exact else min(_TOLERANCE, shortest / 10)
    joined = Joined(tolerance, _merged(frame, tolerance))
    stations = _stations(frame, joined)
    _set_off(frame, joined, stations)
    taken = {*frame.bars, *joined.links}
    for name, on_bar in stations.items():
        joined.pieces[name] = _pieces(frame, name, on_bar, taken)
    return joined


def _merged(frame: NeutralFrame, tolerance: float) -> dict[str, str]:
    on_bars = dict.fromkeys(node for bar in frame.bars.values() for node in (*bar.nodes, *bar.inner_nodes))
    names = list(on_bars | frame.nodes)
    if frame.exact:
        return {name: name for name in names}
    tree = cKDTree(frame.points(names))
    same: dict[str, str] = {}
    for name in names:
        if name not in same:
            for twin in (names[index] for index in tree.query_ball_point(frame.nodes[name], tolerance)):
                if same.setdefault(twin, name) != twin and twin in on_bars and not frame.is_of_solids:
                    frame.notes.changed(message("nodes at one place are joined"), twin)
    return same


def _stations(frame: NeutralFrame, joined: Joined) -> Stations:
    candidates = list(dict.fromkeys(joined.same[node] for node in _nodes_that_matter(frame)))
    points = frame.points(candidates)
    tree = cKDTree(points)
    stations = {}
    for name, bar in frame.bars.items():
        path = frame.points(bar.nodes)
        distances = frame.distances(name)
        on_bar = dict(zip(distances.tolist(), (joined.same[node] for node in bar.nodes), strict=True))
        for node in dict.fromkeys(joined.same[node] for node in bar.inner_nodes):
            (along,), (gap,) = nearest_on(path, frame.nodes[node][None])
            if gap > _ASTRAY * distances[-1]:
                raise InputError(
                    message(
                        "member '{name}': its inner node '{node}' lies {gap} m away from it",
                        name=name,
                        node=node,
                        gap=f"{gap:.3g}",
                    )
                )
            _insert(on_bar, float(along), node, joined.tolerance)
        if not frame.exact and bar.kind != "rigid":
            reach = np.linalg.norm(np.ptp(path, axis=0)) / 2 + joined.tolerance
            near = np.array(tree.query_ball_point((path.min(axis=0) + path.max(axis=0)) / 2, reach), int)
            alongs, gaps = nearest_on(path, points[near])
            for index in np.flatnonzero(gaps <= joined.tolerance):
                is_new = _insert(on_bar, float(alongs[index]), candidates[near[index]], joined.tolerance)
                if is_new and not frame.is_of_solids:
                    text = message("nodes that lie on a member are joined to it")
                    frame.notes.changed(text, candidates[near[index]])
        stations[name] = sorted(on_bar.items())
    return stations


def _nodes_that_matter(frame: NeutralFrame) -> list[str]:
    loads = (load for case in frame.cases.values() for load in case.loads)
    return [
        *(node for bar in frame.bars.values() for node in (bar.nodes[0], bar.nodes[-1], *bar.inner_nodes)),
        *(support.node for support in frame.supports),
        *(load.node for load in loads if isinstance(load, NodeAction | SupportMovement)),
    ]


def _insert(on_bar: dict[float, str], along: float, node: str, tolerance: float) -> bool:
    """Whether the node is new to the bar. It takes the place of an inner corner where it is."""
    if node in on_bar.values():
        return False
    closest = min(on_bar, key=lambda known: abs(known - along))
    if abs(closest - along) > tolerance:
        on_bar[along] = node
    elif 0 < closest < max(on_bar):
        on_bar[closest] = node
    return node in on_bar.values()


def _set_off(frame: NeutralFrame, joined: Joined, stations: Stations) -> None:
    """Move each bar with an offset to nodes of its own, and tie those to the nodes that it had."""
    moved: dict[str, list[str]] = defaultdict(list)
    staying: dict[str, list[str]] = defaultdict(list)
    for name, on_bar in stations.items():
        bar = frame.bars[name]
        distances = frame.distances(name)
        if np.abs(bar.offsets).max() <= joined.tolerance:
            for _, node in on_bar:
                staying[node].append(name)
            continue
        for index, (along, node) in enumerate(on_bar):
            local = bar.offsets[0] + (bar.offsets[1] - bar.offsets[0]) * along / distances[-1]
            point = frame.nodes[node] + local @ _axes_at(frame, bar, distances, along)
            twins = (each for each in (node, *moved[node]) if _gap(frame, each, point) <= joined.tolerance)
            if (twin := next(twins, None)) is None:
                moved[node].append(twin := frame.add_node(f"{node}+", point))
            on_bar[index] = along, twin
    for node, ends in moved.items():
        linked = [node]
        for end in sorted(ends, key=lambda end: _gap(frame, node, frame.nodes[end])):
            if not any(_lands(frame, bar, stations, end, joined.tolerance) for bar in staying[node]):
                # From the nearest, so that no link lies on a shorter one.
                start = min(linked, key=lambda each: _gap(frame, each, frame.nodes[end]))
                joined.links[unused(f"offset {end}", frame.bars, joined.links)] = start, end
            linked.append(end)


def _lands(frame: NeutralFrame, bar: str, stations: Stations, node: str, tolerance: float) -> bool:
    """Join the end of an offset to a bar that it lies on, such as the column at the end of a beam."""
    (along,), (gap,) = nearest_on(frame.points(frame.bars[bar].nodes), frame.nodes[node][None])
    on_bar = dict(stations[bar])
    if (
        gap > tolerance
        or frame.bars[bar].kind != "beam"
        or not _insert(on_bar, float(along), node, tolerance)
    ):
        return False
    stations[bar] = sorted(on_bar.items())
    frame.notes.changed(message("offsets that run along another member end on it, with no link"), node)
    return True


def _gap(frame: NeutralFrame, node: str, point: Array) -> float:
    return float(np.linalg.norm(frame.nodes[node] - point))


def _axes_at(frame: NeutralFrame, bar: Bar, distances: Array, along: float) -> Array:
    stretch = min(int(np.searchsorted(distances, along, side="right")), len(bar.depths)) - 1
    while stretch and distances[stretch + 1] == distances[stretch]:
        stretch -= 1
    start, end = bar.nodes[stretch : stretch + 2]
    return axes_towards(frame.nodes[end] - frame.nodes[start], bar.depths[stretch])


def _pieces(
    frame: NeutralFrame, name: str, on_bar: list[tuple[float, str]], taken: set[str]
) -> list[BarPart]:
    pieces: list[BarPart] = []
    distances = frame.distances(name)
    for (start, first), (stop, second) in pairwise(on_bar):
        along = frame.nodes[second] - frame.nodes[first]
        if length := float(np.linalg.norm(along)):
            depth = _axes_at(frame, frame.bars[name], distances, (start + stop) / 2)[1]
            own = unused(f"{name}.{len(pieces) + 1}", taken) if on_bar[2:] else name
            taken.add(own)
            pieces.append(BarPart(own, (first, second), start, stop, axes_towards(along, depth), length))
    if not pieces:
        raise InputError(message("member '{name}' has no length", name=name))
    return pieces
