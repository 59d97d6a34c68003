"""The spans and storeys whose movement is limited, from what really supports each line."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from strutwork.arrays import Array
from strutwork.structure.framing.angles import SHARP_CORNER, SLIGHT_KINK, STRAIGHT, UPRIGHT
from strutwork.structure.framing.connectivity import Run
from strutwork.structure.framing.lines import SPANNING, Framing, Line
from strutwork.structure.restraints.measured import Restraints

# A joint carries a line where the rest of the structure takes this share of a push on it.
CARRIED = 0.5


@dataclass(frozen=True, eq=False)
class Span(Run):
    """It is measured along `across`. A cantilever's root comes first, and its `length` counts twice."""

    across: Array
    length: float
    cantilever: bool = False


def spans(restraints: Restraints) -> list[Span]:
    """Each line between the joints that carry it; and a truss, gable or braced beam as a whole."""
    framing, found = restraints.framing, {}
    loaded = _loaded_members(framing)
    for index, line in enumerate(framing.lines):
        own = list(line.members)
        bends = not (framing.connectivity.bar | framing.connectivity.link)[own].all()
        is_sheeted = _is_a_sheeted_purlin(framing, line)
        for axis in (each for each in restraints.probes[index] if each == 1 or not is_sheeted):
            divisions = [span_supports(restraints, index, axis)] if bends else []
            if np.isin(framing.roles[own], SPANNING).any():
                divisions.append(external_supports(restraints, index, axis))
            for span in (each for stations in divisions for each in _between(framing, line, stations, axis)):
                if not _is_an_idle_stub(framing, span, loaded):
                    key = frozenset(span.members), axis, span.cantilever
                    found[key] = replace(span, across=line.axes[0, 1]) if is_sheeted else span
    return list(found.values())


def _is_a_sheeted_purlin(framing: Framing, line: Line) -> bool:
    """Whether it is bought in and held all along, so that it deflects along its web alone."""
    members = (framing.model.members[framing.member_names[each]] for each in line.members)
    return all(framing.sections[each].resistances for each in line.members) and all(
        any(not restraint.at for restraint in member.restraints) for member in members
    )


def storeys(framing: Framing) -> list[Span]:
    """Each column from floor to floor, in each horizontal direction. Their `length` is their height."""
    connectivity, found, loaded = framing.connectivity, [], _loaded_members(framing)
    for line in framing.lines:
        columns = framing.roles[list(line.members)] == "column"
        for across in np.eye(3)[: connectivity.up] if columns.any() else ():
            floors = {0, len(columns), *np.flatnonzero(np.diff(columns)) + 1, *_floors(framing, line, across)}
            for first, last in pairwise(sorted(floors)):
                nodes = line.nodes[first : last + 1]
                height = float(np.ptp(connectivity.points[[nodes[0], nodes[-1]], connectivity.up]))
                storey = Span(line.members[first:last], nodes, across, height)
                in_a_truss = all("chord" in framing.roles[framing.others(line, end)] for end in (first, last))
                if (
                    columns[first]
                    and height
                    and not in_a_truss
                    and not _is_an_idle_stub(framing, storey, loaded)
                ):
                    found.append(storey)
    return found


def _floors(framing: Framing, line: Line, across: Array) -> list[int]:
    """The stations at which a column is supported, or a beam frames into it from this direction."""
    connectivity = framing.connectivity
    return [
        station
        for station in line.joints
        if connectivity.supported[line.nodes[station]]
        or any(
            abs(connectivity.along[other] @ across) > 0.5
            and (framing.roles[other] in SPANNING or connectivity.rise[other] < 0.1)
            for other in framing.others(line, station)
        )
    ]


def span_supports(restraints: Restraints, index: int, axis: int) -> set[int]:
    """The stations at which something else takes most of a load on the line."""
    framing, line = restraints.framing, restraints.framing.lines[index]
    stations = {line.joints[each] for each in np.flatnonzero(restraints.probes[index][axis].share > CARRIED)}
    if framing.roles[line.members[0]] == "column":
        stations.update(_floors(framing, line, line.axes[0, axis]))
    if framing.roles[line.members[0]] in ("column", "web", "brace"):
        stations.update(end for end in (0, len(line.members)) if framing.others(line, end))
    if abs(line.axes[0, axis, framing.connectivity.up]) > 0.1:
        stations.update(np.flatnonzero(line.kinks < SLIGHT_KINK).tolist())
    return stations


def external_supports(restraints: Restraints, index: int, axis: int) -> set[int]:
    """Those at which the line is borne from outside, and not by its own webs, struts or ridge."""
    framing, line, probes = (
        restraints.framing,
        restraints.framing.lines[index],
        restraints.probes[index][axis],
    )
    joints, ends = np.array(line.joints), (0, len(line.members))
    stations = set(joints[probes.propped].tolist())
    if "chord" in framing.roles[list(line.members)]:
        return stations | {end for end in ends if not _is_a_tip(restraints, line, axis, end, stations)}
    for station in joints[probes.share > CARRIED].tolist():
        if station in ends or not (
            line.kinks[station] < STRAIGHT or _is_strutted(framing, line, station, axis)
        ):
            stations.add(station)
    return stations


def _is_strutted(framing: Framing, line: Line, station: int, axis: int) -> bool:
    """Whether a brace, web or post meets the line in the plane in which it deflects."""
    others = [each for each in framing.others(line, station) if framing.roles[each] not in SPANNING]
    parts = np.abs(framing.connectivity.along[others] @ line.station_axes[station].T)
    upwards = abs(line.station_axes[station, axis, framing.connectivity.up]) > 0.5
    return upwards and bool(((parts[:, axis] > 0.2) & (parts[:, 3 - axis] < 0.2)).any())


def _is_a_tip(restraints: Restraints, line: Line, axis: int, end: int, props: set[int]) -> bool:
    """Whether the end of a chord gives more than any joint on the way to its prop, as a cantilever's does."""
    if not props or end in props:
        return False
    low, high = sorted((end, min(props, key=lambda station: abs(station - end))))
    between = [station for station in line.joints if low < station < high]
    inner = restraints.prober.flexibility(line, between[len(between) // 2], axis) if between else 0.0
    return restraints.prober.flexibility(line, end, axis) > 1.5 * inner


def _between(framing: Framing, line: Line, stations: set[int], axis: int) -> Iterator[Span]:
    points, last = framing.connectivity.points, len(line.members)
    held = stations or {0, last}
    for low, high in pairwise(sorted({0, last, *held, *np.flatnonzero(line.kinks < SHARP_CORNER).tolist()})):
        step = -1 if low not in held and high in held else 1
        members, nodes = line.members[low:high][::step], line.nodes[low : high + 1][::step]
        chord = points[nodes[-1]] - points[nodes[0]]
        if length := float(np.linalg.norm(chord)):
            cantilever = (low in held) != (high in held)
            across = _square_to(
                chord / length, line.axes[low:high, axis].mean(axis=0), framing.connectivity.up
            )
            yield Span(members, nodes, across, length * (1 + cantilever), cantilever)


def _square_to(chord: Array, section_axis: Array, up: int) -> Array:
    """Across the chord, upwards or level, whichever is nearer to the section's axis."""
    if up == 1:
        return np.array([-chord[1], chord[0], 0.0])
    level = np.cross(chord, [1.0, 0.0, 0.0] if abs(chord[2]) >= UPRIGHT else [0.0, 0.0, 1.0])
    level /= np.linalg.norm(level)
    both = np.array([np.cross(level, chord), level])
    parts = both @ section_axis
    # A section at 45° has one axis on either side of each, and each must get one.
    return both[int(abs(parts[1]) > abs(parts[0]) + 1e-6 * np.sign(parts.prod()))]


def _loaded_members(framing: Framing) -> set[int]:
    """Those with a load or a mass, on them or on what hangs from them. Self-weight does not count."""
    model, connectivity = framing.model, framing.connectivity
    loads = [load for case in model.load_cases for load in model.frame_loads(case)]
    members = {model.member_index[name] for load in loads if (name := getattr(load, "member", None))}
    nodes = [*model.masses, *(name for load in loads if (name := getattr(load, "node", None)))]
    waiting = [*(model.node_index[name] for name in nodes), *connectivity.root[list(members)].tolist()]
    while waiting:
        if (node := waiting.pop()) >= 0:
            carrying = set(connectivity.bearing[node]) - members
            members |= carrying
            waiting += connectivity.root[list(carrying)].tolist()
    return members


def _is_an_idle_stub(framing: Framing, span: Span, loaded: set[int]) -> bool:
    """Whether it is a short cantilever with no load, which only turns with what it hangs from."""
    connectivity, own = framing.connectivity, list(span.members)
    if connectivity.root[own].min() < 0 or loaded.intersection(own):
        return False
    root = span.nodes[0] if connectivity.root[own[0]] == span.nodes[0] else span.nodes[-1]
    reach = (framing.lines[framing.line_of[each]].distances[-1] for each in connectivity.bearing[root])
    return bool(connectivity.mesh.member_length[own].sum() < 0.5 * max(reach, default=0.0))
