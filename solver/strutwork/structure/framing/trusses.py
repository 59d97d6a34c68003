"""The chords and webs of a frame's trusses, from the triangles that its straight runs close.

A braced bay is no truss, though it has triangles: theirs have a column for a side, or stand alone.
"""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

from strutwork.arrays import Array, Mask
from strutwork.structure.framing.angles import LEVEL, STEEP_PLANE, TAPERED, UPRIGHT
from strutwork.structure.framing.connectivity import Connectivity, Run


@dataclass(frozen=True)
class _Triangle:
    corners: frozenset[int]
    members: list[int]


def chords_and_webs(connectivity: Connectivity, runs: list[Run], grounded: Mask) -> tuple[Mask, Mask]:
    """Masks of members. `runs` are straight, and `grounded` members stand upright on a support."""
    triangles, owner = list(_triangles(connectivity, runs)), connectivity.owners(runs)
    closed = _members_of(triangles, len(owner))
    legs, posts = np.zeros((2, len(owner)), bool)
    for run in runs:
        if grounded[run.members[0]] and closed[list(run.members)].all():
            legs[list(run.members)] = _is_a_leg(connectivity, run)
            posts[list(run.members)] = all(len(connectivity.bearing[node]) <= 2 for node in run.nodes[1:-1])
    legs &= ~posts
    lattice = _members_of([each for each in triangles if legs[each.members].any()], len(owner))
    lattice |= _members_of([each for each in triangles if lattice[each.members].any()], len(owner))
    triangles = [each for each in triangles if not lattice[each.members].any()]
    bays = _members_of([each for each in triangles if (grounded & ~posts)[each.members].any()], len(owner))
    truss = _trusses([each for each in triangles if not grounded[each.members].any()], bays)
    end_panels = [
        each
        for each in triangles
        if truss[each.members].any() and not (grounded & ~posts)[each.members].any()
    ]
    truss |= _members_of(end_panels, len(owner))
    outer = (_on_the_outline(connectivity, triangles) | (connectivity.rise <= LEVEL)) & truss
    outer &= connectivity.rise < UPRIGHT
    chords = legs | (np.bincount(owner, outer) > 0)[owner]
    return chords, (truss | lattice) & ~chords & (posts | ~grounded)


def _triangles(connectivity: Connectivity, runs: list[Run]) -> Iterator[_Triangle]:
    """Those in steep planes. Each has a side that is neither level nor plumb, so only those are tried."""
    places = [{node: place for place, node in enumerate(run.nodes)} for run in runs]
    through = defaultdict(list)
    for index, run in enumerate(runs):
        for node in run.nodes:
            through[node].append(index)

    def side(run: int, one: int, other: int) -> tuple[int, ...]:
        return runs[run].members[slice(*sorted((places[run][one], places[run][other])))]

    seen = set()
    for base, run in enumerate(runs):
        if not LEVEL < connectivity.rise[run.members[0]] < UPRIGHT:
            continue
        reaching = defaultdict(list)
        for foot, other in [(node, each) for node in run.nodes for each in through[node] if each != base]:
            for apex in places[other].keys() - places[base].keys():
                reaching[apex].append((foot, other))
        for apex, ways in reaching.items():
            for (a, first), (b, second) in combinations(ways, 2):
                corners = frozenset((a, b, apex))
                if corners not in seen and _is_steep(connectivity, a, b, apex):
                    seen.add(corners)
                    yield _Triangle(
                        corners, [*side(base, a, b), *side(first, a, apex), *side(second, b, apex)]
                    )


def _is_steep(connectivity: Connectivity, *corners: int) -> bool:
    a, b, c = connectivity.points[list(corners)].tolist()
    u, v = ([end - start for start, end in zip(a, point, strict=True)] for point in (b, c))
    normal = [u[i - 2] * v[i - 1] - u[i - 1] * v[i - 2] for i in range(3)]
    return abs(normal[connectivity.up]) < STEEP_PLANE * math.hypot(*normal)


def _is_a_leg(connectivity: Connectivity, run: Run) -> bool:
    """Whether a column that is braced all the way up is the leg of a tower: it tapers, or bears no beam."""
    others = [each for node in run.nodes for each in connectivity.bearing[node] if each not in run.members]
    return bool(connectivity.bar[others].all() or connectivity.rise[run.members[0]] < TAPERED)


def _trusses(triangles: list[_Triangle], bays: Mask) -> Mask:
    """The members of three triangles or more that adjoin, or of two that share nothing with `bays`."""
    count = len(bays)
    links = [(count + index, member) for index, each in enumerate(triangles) for member in each.members]
    size = count + len(triangles)
    graph = coo_matrix((np.ones(len(links)), np.array(links, int).reshape(-1, 2).T), (size, size))
    groups, group = connected_components(graph, directed=False)
    panels, braces = np.bincount(group[count:], minlength=groups), np.bincount(group[:count], bays, groups)
    return ((panels > 2) | ((panels == 2) & (braces == 0)))[group[:count]]


def _on_the_outline(connectivity: Connectivity, triangles: list[_Triangle]) -> Mask:
    """The members that have no two triangles on opposite sides of them."""
    sides: dict[int, list[Array]] = defaultdict(list)
    for triangle in triangles:
        centre = connectivity.points[list(triangle.corners)].mean(axis=0)
        for member in triangle.members:
            sides[member].append(centre - connectivity.points[connectivity.ends[member][0]])
    outline = np.zeros(len(connectivity.ends), bool)
    for member, offsets in sides.items():
        across = np.array(offsets) @ connectivity.mesh.axes[member, 1:].T
        across /= np.linalg.norm(across, axis=1, keepdims=True) + 1e-300
        outline[member] = (across @ across.T).min() > -0.9
    return outline


def _members_of(triangles: list[_Triangle], count: int) -> Mask:
    mask = np.zeros(count, bool)
    mask[[member for each in triangles for member in each.members]] = True
    return mask
