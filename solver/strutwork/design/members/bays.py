"""Bays: the stretches of a line between forks, each of which buckles sideways on its own."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from strutwork.arrays import Array, Indices, Mask
from strutwork.design.members.bay_mesh import BayMesh, Spring, bay_mesh, distinct
from strutwork.model.members import SIDES
from strutwork.structure.framing import Framing, Line, Restraints
from strutwork.units import LENGTH, LINE_LOAD, MOMENT

SAME_PLACE = 1e-5
"""Places on a line that are closer than this share of its length are one."""
# In multiples of GJ/L: the stiffness in twist from which a joint ends a bay, and from which it is rigid.
_FORK, _RIGID = 5.0, 500.0
# Springs are rounded down to steps of this ratio, so that bays which are nearly equal share an eigenproblem.
_SPRING_STEP = 1.1
# In radians. Coordinates that are rounded to a millimetre kink a line by less.
_STRAIGHT = 2e-3


@dataclass(frozen=True, eq=False)
class Bay:
    """From `start` to `stop` along `line`, in metres, for the sections whose width lies along `axis`."""

    line: int
    axis: int
    start: float
    stop: float
    mesh: BayMesh
    members: tuple[int, ...]
    """One for each of the mesh's sections."""
    held: bool
    """All along, by both flanges."""
    plain: bool
    """Uniform, with a fork at each end and no hold between them."""
    cantilever: bool
    torsional_length: float


def bays_of(restraints: Restraints, index: int, axis: int, breaks: Array) -> Iterator[Bay]:
    """`breaks` are the places along the line, in metres, at which a force may act."""
    framing, metre = restraints.framing, restraints.structure.model.units.si(LENGTH)
    line = framing.lines[index]
    distances = line.distances * metre
    total, springs = float(distances[-1]), _springs(restraints, index, axis)
    firm = [at for each in springs if each.is_firm for at in each[:2]]
    rigidity, margin = _torsional_rigidity(restraints, line), SAME_PLACE * total

    def own_stiffness(at: float) -> float:
        gaps = [abs(at - other) for other in firm if abs(at - other) > margin]
        return rigidity / min(gaps, default=total)

    springs = [
        each._replace(twist=math.inf)
        if each.twist >= _RIGID * own_stiffness(each.start) and (each.twist or each.is_firm)
        else each
        for each in springs
    ]
    forks = [
        at
        for each in springs
        if each.is_firm and each.twist >= _FORK * own_stiffness(each.start)
        for at in each[:2]
    ]
    # An overhang buckles with the span that it grows from, unless it is a bar.
    bars = framing.connectivity.bar[list(line.members)]
    pinned = distances[1:-1][bars[:-1] != bars[1:]]
    inner = [
        at
        for at in forks
        if min(firm) + margin < at < max(firm) - margin or (abs(pinned - at) < margin).any()
    ]
    changes = distances[1:-1][_changes_section(framing, line)]
    hinges = _hinges(restraints, line, axis) * metre
    bends, angles = distances[1:-1], _kinks(line, axis)
    for start, stop in pairwise(distinct([0.0, total, *inner], margin)):
        own = _within(springs, start, stop, margin, inner)
        sections, hinged = (_inside(places, start, stop, margin) for places in (changes, hinges))
        middles = start + np.convolve([0, *sections, stop - start], [0.5, 0.5], "valid")
        members = tuple(line.members[at] for at in np.searchsorted(distances[1:-1], middles))
        load_places = _inside(breaks, start, stop, -margin)
        turns = np.flatnonzero((abs(angles) > _STRAIGHT) & (start < bends) & (bends < stop))
        kinks = tuple((_rounded(bends[each] - start), round(float(angles[each]), 5)) for each in turns)
        mesh = bay_mesh(_rounded(stop - start), own, sections, hinged, load_places, kinks)
        free_ends = sum(not min(firm) - margin <= at <= max(firm) + margin for at in (start, stop))
        yield _bay(index, axis, start, stop, mesh, members, bool(free_ends))


def is_angle(restraints: Restraints, member: int) -> bool:
    profile = restraints.framing.sections[member].profile
    return bool(profile and profile.shape == "angle")


def _kinks(line: Line, axis: int) -> Array:
    """At each inner station: the angle by which it turns in the plane square to `axis`."""
    before, onward = line.axes[:-1], line.axes[1:, 0]
    return np.arctan2(*((before[:, each] * onward).sum(axis=1) for each in (3 - axis, 0)))


def _changes_section(framing: Framing, line: Line) -> Mask:
    """At each inner station: whether another physical member begins, or a tee or an angle is turned over."""
    own, profiles = list(line.members), [framing.sections[each].profile for each in line.members[1:]]
    upright = (framing.connectivity.section_axes[own, 1] * line.axes[:, 1:].sum(axis=1)).sum(axis=1) > 0
    lopsided = np.array(
        [bool(each and each.shape in ("tee", "angle", "unequal_i")) for each in profiles], bool
    )
    return np.asarray((np.diff(framing.piece_of[own]) != 0) | np.diff(upright) & lopsided)


def _inside(places: Array, start: float, stop: float, margin: float) -> tuple[float, ...]:
    """Those that are more than `margin` inside, measured from `start`."""
    kept = places[(places > start + margin) & (places < stop - margin)]
    return tuple(_rounded(at - start) for at in kept.clip(start, stop))


def _rounded(length: float) -> float:
    return round(float(length), 7)


def _springs(restraints: Restraints, index: int, axis: int) -> list[Spring]:
    """In SI units. The ends of the line's segments are firm too: a sharp corner is one, and is no hold."""
    units, line = restraints.structure.model.units, restraints.framing.lines[index]
    metre = units.si(LENGTH)
    # An angle buckles about a skew axis, which a hold of one flange does not restrain.
    flanges = axis == 2 and not any(is_angle(restraints, each) for each in line.members)
    springs = [
        Spring(
            hold.start * metre,
            hold.stop * metre,
            hold.across(axis) * units.si(LINE_LOAD),
            SIDES[hold.flange] if axis == 2 else 0,
            hold.twist * units.si(MOMENT),
            hold.clamped if axis == 2 else False,
        )
        for hold in restraints.holds[index]
        if flanges or axis == 1 or hold.flange == "centre"
    ]
    segments = restraints.segments(index, axis)
    ends = [getattr(each, end) * metre for each in segments for end in ("start", "stop") if each.free != end]
    corners = {
        at for at in ends if not any(each.is_firm and each.start <= at <= each.stop for each in springs)
    }
    springs += [Spring(at, at, math.inf, 0, 0.0) for at in sorted(corners)]
    if len({at for each in springs if each.is_firm for at in each[:2]}) == 1:
        springs = [each._replace(clamped=each.is_firm) for each in springs]
    return springs


def _torsional_rigidity(restraints: Restraints, line: Line) -> float:
    """The greatest GJ of the line's open sections. Any joint that holds a closed one is a fork for it."""
    model, framing = restraints.structure.model, restraints.framing
    members = [model.members[framing.member_names[each]] for each in line.members]
    pairs = {(model.section_of(each), model.material_of(each)) for each in members}
    rigidities = [
        (material.shear_modulus or 0.0) * (section.J or 0.0)
        for section, material in pairs
        if not section.profile or section.profile.shape not in ("box", "tube", "circle")
    ]
    return max(rigidities, default=0.0) * model.units.si(MOMENT) * model.units.si(LENGTH)


def _hinges(restraints: Restraints, line: Line, axis: int) -> Array:
    """Where a member of a space model is free to turn sideways. A spring counts as free."""
    model, names = restraints.structure.model, restraints.framing.member_names
    found = []
    for place, index in enumerate(line.members if model.dimension == 3 else ()):
        member = model.members[names[index]]
        moment = "M_minor" if (axis == 2) != line.crosswise[place] else "M"
        ends = (member.releases.start, member.releases.end)[:: -1 if line.backwards[place] else 1]
        found += [place + side for side, end in enumerate(ends) if member.is_bar or moment in end.by_name()]
    stations: Indices = np.unique(np.array(found, int))
    return line.distances[stations]


def _within(
    springs: list[Spring], start: float, stop: float, margin: float, shared: list[float]
) -> tuple[Spring, ...]:
    """Measured from `start`. A fork that is `shared` with the next bay gives each half its stiffness."""

    def stepped(stiffness: float) -> float:
        if not 0 < stiffness < math.inf:
            return max(stiffness, 0.0)
        return _SPRING_STEP ** math.floor(math.log(stiffness, _SPRING_STEP))

    found = set()
    for each in springs:
        if each.stop > start - margin and each.start < stop + margin:
            low, high = (_rounded(min(max(at, start), stop) - start) for at in each[:2])
            twist = each.twist / 2 if each.start in shared else each.twist
            high = high if high > low + margin else low
            found.add(Spring(low, high, stepped(each.sideways), each.side, stepped(twist), each.clamped))
    return tuple(sorted(found))


def _bay(
    line: int, axis: int, start: float, stop: float, mesh: BayMesh, members: tuple[int, ...], cantilever: bool
) -> Bay:
    length = mesh.nodes[-1]
    margin = SAME_PLACE * length
    forks = [each for each in mesh.springs if each.is_firm and math.isinf(each.twist)]
    covered = 0.0
    for each in forks:
        covered = max(covered, each.stop) if each.start <= covered + margin else covered
    between = any(each.stop > margin and each.start < length - margin for each in mesh.springs)
    ends = {each.start > length / 2 for each in forks}
    held = covered >= length - margin
    twisting = [at for each in mesh.springs if each.twist for at in each[:2]] or [0.0]
    # A length that is free to twist at one end buckles as half of one that is held at both.
    gaps = [2 * min(twisting), *np.diff(sorted(twisting)), 2 * (length - max(twisting))]
    return Bay(
        line,
        axis,
        start,
        stop,
        mesh,
        members,
        held,
        plain=len(members) == 1 and len(ends) == 2 and not (between or mesh.hinges or mesh.kinks),
        cantilever=cantilever,
        torsional_length=margin if held else float(max(gaps)),
    )
