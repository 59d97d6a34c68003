"""What each member is for: a column, beam, rafter, chord, web, brace or purlin."""

import numpy as np

from strutwork.arrays import Mask
from strutwork.structure.framing.angles import GENTLE, LEVEL, SLIGHT_KINK, STRAIGHT, UPRIGHT
from strutwork.structure.framing.connectivity import Connectivity, Run
from strutwork.structure.framing.trusses import chords_and_webs


def roles_of(connectivity: Connectivity) -> np.ndarray:
    """(members,). Straight runs are judged whole, so it does not matter where they are split."""
    runs, rise = connectivity.runs(connectivity.pairs.alignment >= STRAIGHT), connectivity.rise
    chords, webs = chords_and_webs(connectivity, runs, grounded(connectivity))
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
    for run in runs if connectivity.model.dimension == 3 and slopes.any() else ():
        if sum(_sits_on(connectivity, run, node, slopes) for node in run.nodes) > 1:
            members = np.array(run.members)
            roles[members[roles[members] == "beam"]] = "purlin"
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
    propped = any(abs(connectivity.along[each] @ connectivity.along[run.members[0]]) > 0.1 for each in level)
    return max(climbs, default=0) >= UPRIGHT or (min(climbs, default=0) > -UPRIGHT and propped)


def _sits_on(connectivity: Connectivity, run: Run, node: int, slopes: Mask) -> bool:
    """Whether the run crosses a slope at this node, away from the columns."""
    others, along = connectivity.bearing[node], connectivity.along
    on_a_column = any(connectivity.rise[each] >= UPRIGHT and not connectivity.bar[each] for each in others)
    crosses = any(slopes[each] and abs(along[each] @ along[run.members[0]]) < 0.5 for each in others)
    return crosses and not connectivity.supported[node] and not on_a_column
