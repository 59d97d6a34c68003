"""The cleaning of lines as they were drawn into members that meet only at nodes."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from freecad.strutwork.wireframe import polylines
from freecad.strutwork.wireframe.bracing import crossed_braces
from freecad.strutwork.wireframe.types import Crossing, Frame, Line, Member, Wireframe
from strutwork.arrays import Array, Indices

# For each line, the position of each node on it.
Stations = list[dict[int, float]]
# For each node, what makes it one: the ends of lines, and the meetings of two lines.
Marks = dict[str, frozenset[str]]


@dataclass(frozen=True)
class Rules:
    tolerance: float = 1.0
    crossings: str = "join"
    join_ends: bool = True
    curve_angle: float = 5.0
    exceptions: frozenset[frozenset[str]] = frozenset()

    def joins(self, lines: frozenset[str], braces: frozenset[str]) -> bool:
        as_a_rule = lines.isdisjoint(braces) if self.crossings == "braces pass" else self.crossings == "join"
        return as_a_rule != (lines in self.exceptions)


def clean_up(drawn: list[Line], frame: Frame, rules: Rules) -> tuple[Wireframe, Marks]:
    """The wireframe, whose nodes and members are only numbered as yet, and the marks of its nodes."""
    ends = np.array([line.points[[0, -1]] for line in drawn]).reshape(-1, 3)
    end_nodes, points = merged(ends, rules.tolerance)
    pairs = end_nodes.reshape(-1, 2).tolist()
    lines = [line for line, (start, end) in zip(drawn, pairs, strict=True) if start != end]
    vanished = tuple(points[start] for start, end in pairs if start == end)
    stations = [{start: 0.0, end: 1.0} for start, end in pairs if start != end]
    segments = polylines.Segments([line.points for line in lines])
    if rules.join_ends:
        points = _land_ends(lines, segments, points, stations, rules.tolerance)
    points, crossings, braces = _cross(lines, segments, points, stations, frame, rules)
    members, doubled = _members(lines, points, stations, rules)
    used = sorted({int(node) for member in members for node in (member.start, member.end)})
    wireframe = Wireframe(
        {str(node): points[node] for node in used},
        {str(number): member for number, member in enumerate(members)},
        frame,
        crossings,
        doubled,
        vanished,
        braces,
    )
    marks = _marks(lines, stations)
    return wireframe, {name: marks[name] for name in wireframe.nodes}


def merged(points: Array, tolerance: float) -> tuple[Indices, Array]:
    """Group the points that are within `tolerance`, by distance. Each group stands at its first point."""
    if not len(points):
        return np.zeros(0, int), points
    close = cKDTree(points).query_pairs(tolerance, output_type="ndarray")
    graph = coo_matrix((np.ones(len(close)), close.T), shape=(len(points),) * 2)
    _, groups = connected_components(graph, directed=False)
    return groups, points[np.unique(groups, return_index=True)[1]]


def _land_ends(
    lines: list[Line], segments: polylines.Segments, points: Array, stations: Stations, tolerance: float
) -> Array:
    """Put each end that lies on another line on to it, so that the line stays straight."""
    in_use = {node for on_line in stations for node in on_line}
    points = points.copy()
    moved = set()
    for node, line, position, gap in segments.near(points, tolerance):
        if node in in_use and node not in stations[line] and 0 < position < 1:
            stations[line][node] = position
            if node not in moved and gap > 1e-9 and len(lines[line].points) == 2:
                points[node] = polylines.at(lines[line].points, np.array([position]))[0]
            moved.add(node)
    return points


def _cross(
    lines: list[Line],
    segments: polylines.Segments,
    points: Array,
    stations: Stations,
    frame: Frame,
    rules: Rules,
) -> tuple[Array, tuple[Crossing, ...], frozenset[str]]:
    def is_a_joint(one: int, other: int, point: Array, sine: float) -> bool:
        shared = stations[one].keys() & stations[other].keys()
        return any(np.linalg.norm(points[node] - point) * sine <= 2 * rules.tolerance for node in shared)

    found = [
        (one, first, other, second, point)
        for one, first, other, second, point, sine in segments.crossings(rules.tolerance)
        if not is_a_joint(one, other, point, sine)
    ]
    groups, places = merged(np.array([each[-1] for each in found]).reshape(-1, 3), rules.tolerance)
    pairs = [(one, other) for one, _, other, *_ in found]
    braces = frozenset(
        lines[each].key for each in crossed_braces(lines, segments, pairs, frame, rules.tolerance)
    )
    crossings = {}
    for (one, first, other, second, _), group in zip(found, groups.tolist(), strict=True):
        pair = frozenset((lines[one].key, lines[other].key))
        crossings[group, pair] = Crossing(places[group], rules.joins(pair, braces), pair)
        if crossings[group, pair].joined:
            stations[one][len(points) + group] = first
            stations[other][len(points) + group] = second
    return np.vstack([points, places]), tuple(crossings.values()), braces


def _members(
    lines: list[Line], points: Array, stations: Stations, rules: Rules
) -> tuple[list[Member], tuple[Array, ...]]:
    """The pieces between nodes, and the middle of each that was dropped for lying on an earlier one."""
    members = []
    doubled = []
    between: dict[frozenset[int], list[Member]] = {}
    for line, on_line in zip(lines, stations, strict=True):
        for start, end in pairwise(sorted(on_line, key=on_line.__getitem__)):
            along = on_line[start], on_line[end]
            path = points[[start, end]]
            if len(line.points) > 2:
                inner = polylines.coarsened(line.points, *along, rules.curve_angle)[1:-1]
                path = np.vstack([path[:1], inner, path[1:]])
            member = Member(str(start), str(end), path, line.key, along)
            rivals = between.setdefault(frozenset((start, end)), [])
            if any(_coincide(member, rival, rules.tolerance) for rival in rivals):
                doubled.append(member.point_at(0.5))
            else:
                rivals.append(member)
                members.append(member)
    return members, tuple(doubled)


def _coincide(one: Member, other: Member, tolerance: float) -> bool:
    probes = polylines.at(one.points, np.array([0.25, 0.5, 0.75]))
    return bool(polylines.nearest(other.points, probes)[1].max() <= tolerance + sag(one) + sag(other))


def sag(member: Member) -> float:
    """A bound on how far the straight pieces of a curved member are from its curve."""
    if len(member.points) == 2:
        return 0.0
    return float(np.linalg.norm(np.diff(member.points, 2, axis=0), axis=1).max() / 4)


def _marks(lines: list[Line], stations: Stations) -> Marks:
    visits: dict[int, list[tuple[str, float]]] = {}
    for line, on_line in zip(lines, stations, strict=True):
        for node, position in on_line.items():
            visits.setdefault(node, []).append((line.key, position))
    marks = {}
    for node, visitors in visits.items():
        ends = [end_mark(key, position) for key, position in visitors if position in (0.0, 1.0)]
        passing = [key for key, position in visitors if 0 < position < 1]
        meetings = [
            " ".join(sorted((key, other))) for key in passing for other, _ in visitors if other != key
        ]
        marks[str(node)] = frozenset(ends + meetings)
    return marks


def end_mark(key: str, position: float) -> str:
    return f"{key} {position:.0f}"
