"""What each member is for: a column, beam, rafter, chord, web, brace or purlin."""

from collections import defaultdict
from itertools import product

import numpy as np

from strutwork.arrays import Mask
from strutwork.structure.framing.angles import GENTLE, LEVEL, POINTING, SLIGHT_KINK, STRAIGHT, UPRIGHT
from strutwork.structure.framing.connectivity import Connectivity, Run
from strutwork.structure.framing.trusses import chords_and_webs


def roles_of(connectivity: Connectivity) -> np.ndarray:
    """(members,). Straight runs are judged whole, so it does not matter where they are split."""
    runs, rise = connectivity.runs(connectivity.pairs.alignment >= STRAIGHT), connectivity.rise
    standing = grounded(connectivity)
    chords, webs = chords_and_webs(connectivity, runs, standing)
    webs |= _posts_and_hangers(connectivity, runs, standing) & ~chords
    bracing = connectivity.bar.copy()
    for run in runs:
        if GENTLE < rise[run.members[0]] < UPRIGHT and _closes_a_bay(connectivity, run):
            bracing[list(run.members)] = True
    roles = np.select(
        [chords, webs, rise >= UPRIGHT, bracing, rise > LEVEL],
        ["chord", "web", "column", "brace", "rafter"],
        "beam",
    )
    roles[_arches(connectivity) & ~connectivity.bar & ~chords & ~webs] = "rafter"
    slopes = np.isin(roles, ("rafter", "chord")) & (rise > LEVEL) & (rise < UPRIGHT)
    if connectivity.model.dimension == 3 and slopes.any():
        roles[_purlins(connectivity, runs, roles == "beam", slopes)] = "purlin"
    return roles


def grounded(connectivity: Connectivity) -> Mask:
    """The upright members that stand on a support, or on others that do."""
    upright, found = connectivity.rise >= UPRIGHT, np.zeros(len(connectivity.ends), bool)
    waiting = np.flatnonzero(connectivity.supported).tolist()
    while waiting:
        node = waiting.pop()
        for member in connectivity.meeting[node]:
            if upright[member] and not found[member]:
                found[member] = True
                waiting.append(connectivity.far_end(member, node))
    return found


def _posts_and_hangers(connectivity: Connectivity, runs: list[Run], standing: Mask) -> Mask:
    """The uprights that join two spans into one girder, as in a Vierendeel girder or a tied arch.

    One alone is a column that stands on a beam, unless it is a rod or is pinned at both ends.
    """
    upright, pairs = connectivity.rise >= UPRIGHT, connectivity.pairs
    found = np.zeros(len(upright), bool)
    is_floating = upright & ~standing & (connectivity.root < 0)
    floating = [run for run in runs if is_floating[run.members[0]]]
    if not floating:
        return found
    is_borne = connectivity.supported.copy()
    is_borne[connectivity.mesh.ends[standing]] = True
    spans = connectivity.runs((pairs.alignment > POINTING) & ~pairs.either(upright) & ~is_borne[pairs.node])
    passing = defaultdict(set)
    for span in (each for each in spans if is_borne[[each.nodes[0], each.nodes[-1]]].any()):
        for node in span.nodes[1:-1]:
            passing[node].add(span)
    joining = defaultdict(list)
    for run in floating:
        for two in product(passing[run.nodes[0]], passing[run.nodes[-1]]):
            joining[frozenset(two)].append(run)
    in_girders = [run for own in joining.values() if len(own) > 1 for run in own]
    for run in (*in_girders, *(each for each in floating if _is_a_link(connectivity, each))):
        found[list(run.members)] = True
    return found


def _is_a_link(connectivity: Connectivity, run: Run) -> bool:
    """Whether a run is a round bar, or is pinned at both ends."""
    ends = ((run.members[end], run.nodes[end]) for end in (0, -1))
    return _make(connectivity, run)[0] == "circle" or not any(connectivity.joint(*end, "M") for end in ends)


def _arches(connectivity: Connectivity) -> Mask:
    """The members of curves, which are neither columns where they are steep nor beams where they are flat."""
    alignment, rise = connectivity.pairs.alignment, connectivity.rise
    bends = connectivity.lone_pairs & (alignment >= SLIGHT_KINK)
    if not bends.any():
        return np.zeros(len(rise), bool)
    owner = connectivity.owners(connectivity.runs(bends))
    low, high = np.ones(len(rise)), np.zeros(len(rise))
    np.minimum.at(low, owner, rise)
    np.maximum.at(high, owner, rise)
    return ((high - low > GENTLE) & (low < UPRIGHT))[owner]


def _closes_a_bay(connectivity: Connectivity, run: Run) -> bool:
    """Whether a column rises from its lower end; or else it tops no column, and props a level member."""
    if connectivity.root[list(run.members)].min() >= 0:
        return False
    low, high = sorted((run.nodes[0], run.nodes[-1]), key=lambda n: connectivity.points[n, connectivity.up])
    rising = [each for each in connectivity.bearing[low] if not connectivity.offsets[each]]
    climbs = [connectivity.away(each, low)[connectivity.up] for each in rising]
    level = [each for each in connectivity.bearing[high] if connectivity.rise[each] <= GENTLE]
    # A level member that only leads on from its top, as a landing does from a flight, is not propped.
    downwards = connectivity.away(run.members[0 if run.nodes[0] == high else -1], high)
    propped = any(connectivity.away(each, high) @ downwards > 0.1 for each in level)
    return max(climbs, default=0) >= UPRIGHT or (min(climbs, default=0) > -UPRIGHT and propped)


def _purlins(connectivity: Connectivity, runs: list[Run], level: Mask, slopes: Mask) -> Mask:
    """The `level` members that span between `slopes`; over columns, those that are like the others."""
    owner, found = connectivity.owners(runs), np.zeros(len(level), bool)
    on_slopes: dict[int, set[tuple[str, bool]]] = {}
    on_columns = []
    for run in (each for each in runs if level[list(each.members)].any()):
        crossed = {
            node: set(owner[own].tolist())
            for node in run.nodes
            if (own := _crossed(connectivity, run, node, slopes))
        }
        if sum(not _is_on_a_column(connectivity, node) for node in crossed) > 1:
            found[list(run.members)] = True
            for slope in set().union(*crossed.values()):
                on_slopes.setdefault(slope, set()).add(_make(connectivity, run))
        elif len(crossed) > 1:
            on_columns.append((run, set().union(*crossed.values())))
    for run, under in on_columns:
        found[list(run.members)] = any(_make(connectivity, run) in on_slopes.get(each, ()) for each in under)
    return found & level


def _make(connectivity: Connectivity, run: Run) -> tuple[str, bool]:
    """The shape of a run's section, and whether it is pinned at its start."""
    model, first = connectivity.model, run.members[0]
    profile = model.section_of(model.columns.examples[model.columns.kind[first]]).profile
    return profile.shape if profile else "", connectivity.joint(first, run.nodes[0], "M") == 0


def _crossed(connectivity: Connectivity, run: Run, node: int, slopes: Mask) -> list[int]:
    """The sloping members that a run crosses at a node."""
    along = connectivity.along
    others = [] if connectivity.supported[node] else connectivity.bearing[node]
    return [each for each in others if slopes[each] and abs(along[each] @ along[run.members[0]]) < 0.5]


def _is_on_a_column(connectivity: Connectivity, node: int) -> bool:
    return any(
        connectivity.rise[each] >= UPRIGHT and not connectivity.bar[each]
        for each in connectivity.bearing[node]
    )
