"""Unbraced segments: the stretches of a line between forks, each of which is checked on its own."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from strutwork.arrays import Array, Indices, Mask
from strutwork.design.members.tapers import TaperSection, TapersOnLine
from strutwork.eigen.segment_mesh import SegmentMesh, distinct, segment_mesh
from strutwork.structure.framing import Framing, Line
from strutwork.structure.restraints.measured import Restraints
from strutwork.structure.restraints.records import LineRestraint
from strutwork.units import LENGTH

SAME_PLACE = 1e-5
"""Places on a line that are closer than this share of its length are one."""


@dataclass(frozen=True, eq=False)
class UnbracedSegment:
    """From `start` to `stop` along `line`, in metres, for the sections whose width lies along `axis`."""

    line: int
    axis: int
    start: float
    stop: float
    mesh: SegmentMesh
    members: tuple[int, ...]
    """One member for each of the mesh's sections."""
    held: bool
    """Whether both flanges are held all along."""
    plain: bool
    """Whether it is uniform, with a fork at each end and no hold between them."""
    cantilever: bool
    torsional_length: float
    in_tapers: tuple[TaperSection | None, ...]
    """What takes the place of each of those sections that lies in a taper."""

    @property
    def is_free_to_twist(self) -> bool:
        """Whether an end is held sideways but not in twist."""
        return not self.cantilever and self.torsional_length > 1.5 * (self.stop - self.start)

    @property
    def tapers(self) -> bool:
        return any(self.in_tapers)


def segments_of(restraints: Restraints, index: int, axis: int, breaks: Array) -> Iterator[UnbracedSegment]:
    """`breaks` are the places along the line, in metres, at which a force may act."""
    framing, metre = restraints.framing, restraints.structure.model.units.si(LENGTH)
    line = framing.lines[index]
    distances = line.distances * metre
    total = float(distances[-1])
    margin, holds = SAME_PLACE * total, _sideways_holds(restraints, index, axis)
    forks = [at for each in holds if each.is_fork for at in (each.start, each.stop)]
    changes = distances[1:-1][_changes_section(framing, line)]
    tapers = TapersOnLine(restraints.structure.tapers, line)
    if tapers.exist:
        changes = np.array(distinct([*changes, *tapers.places(np.array([0.0, 1.0]))], margin))
    steps = tapers.steps
    hinges = _hinges(restraints, line, axis) * metre
    turns = abs((line.axes[1:, 0] * line.axes[:-1, 3 - axis]).sum(axis=1))
    for start, stop in pairwise(distinct([0.0, total, *forks], margin)):
        sections, hinged = (_inside(places, start, stop, margin) for places in (changes, hinges))
        gradual = _inside(steps, start, stop, margin)
        middles = start + np.convolve([0, *sorted(sections + gradual), stop - start], [0.5, 0.5], "valid")
        members = tuple(line.members[at] for at in np.searchsorted(distances[1:-1], middles))
        own, load_places = _within(holds, start, stop, margin), _inside(breaks, start, stop, -margin)
        length = _rounded(stop - start)
        kinks = _kink_springs(distances[1:-1] - start, turns, own, length)
        ends = {0.0: start, length: stop} if hinged else {}
        runs_on = tuple(
            end for end, at in ends.items() if abs(at - np.append(hinges, [0, total])).min() > margin
        )
        mesh = segment_mesh(length, own, sections, hinged, load_places, gradual, kinks, runs_on)
        yield _segment(index, axis, start, stop, mesh, members, tuple(map(tapers.section_at, middles)))


def is_angle(restraints: Restraints, member: int) -> bool:
    profile = restraints.framing.sections[member].profile
    return bool(profile and profile.shape == "angle")


def _changes_section(framing: Framing, line: Line) -> Mask:
    """At each inner station, whether the steel changes, or a section with unequal flanges is turned over."""
    own, profiles = list(line.members), [framing.sections[each].profile for each in line.members[1:]]
    upright = (framing.connectivity.section_axes[own, 1] * line.axes[:, 1:].sum(axis=1)).sum(axis=1) > 0
    lopsided = np.array([bool(each and each.constants.offsets.y0) for each in profiles], bool)
    changes = (np.diff(framing.model.columns.kind[own]) != 0) | np.diff(line.crosswise)
    return np.asarray(changes | np.diff(upright) & lopsided)


def _kink_springs(
    places: Array, turns: Array, holds: tuple[LineRestraint, ...], length: float
) -> tuple[tuple[float, float], ...]:
    """How the kinks of a segment that is held in its plane resist twist: see `SegmentMesh.kinks`.

    An arch that twists by φ bends sideways by φ/R (Vlasov 1961), which makes a bed of EI/R². A kink of θ
    takes θ·R of it, and `turns` are their sines. Few holds let the arch leave its plane instead.
    """
    is_inside = (places > SAME_PLACE * length) & (places < (1 - SAME_PLACE) * length)
    sideways = [each for each in holds if each.k_lateral]
    count = sum(0 < each.start == each.stop < length for each in sideways)
    held = min(sum(each.stop - each.start for each in sideways) / length + count / (count + 2), 1.0)
    springs = turns[is_inside] * turns[is_inside].sum() / length * held**2
    kinks = zip(map(_rounded, places[is_inside]), map(_rounded, springs), strict=True)
    return tuple((place, spring) for place, spring in kinks if spring)


def _inside(places: Array, start: float, stop: float, margin: float) -> tuple[float, ...]:
    """The places that are more than `margin` inside, measured from `start`."""
    kept = places[(places > start + margin) & (places < stop - margin)]
    return tuple(_rounded(at - start) for at in kept.clip(start, stop))


def _rounded(length: float) -> float:
    return round(float(length), 7)


def _sideways_holds(restraints: Restraints, index: int, axis: int) -> list[LineRestraint]:
    """A line's holds along an axis and in twist, each as a rigid one, at places in metres."""
    metre, line = restraints.structure.model.units.si(LENGTH), restraints.framing.lines[index]
    # An angle buckles about a skew axis, which a hold of one flange does not restrain.
    flanges = axis == 2 and not any(is_angle(restraints, each) for each in line.members)
    holds = [
        LineRestraint(
            start=hold.start * metre,
            stop=hold.stop * metre,
            source="stated",
            k_lateral=math.inf if hold.across(axis) else 0.0,
            flange=hold.flange if axis == 2 and not hold.k_twist else "centre",
            k_twist=hold.k_twist,
        )
        for hold in restraints.holds[index]
        if (hold.across(axis) or hold.k_twist) and (flanges or axis == 1 or hold.flange == "centre")
    ]
    if any(each.k_twist for each in holds):
        return holds
    # What would spin is held, since nothing turns it.
    centred = [each for each in holds if each.holds_the_axis]
    return [replace(each, k_twist=math.inf) if each in (centred[0], centred[-1]) else each for each in holds]


def _hinges(restraints: Restraints, line: Line, axis: int) -> Array:
    """The distances at which a member of a space model is free to turn sideways."""
    model, connectivity, found = restraints.structure.model, restraints.framing.connectivity, []
    for place, member in enumerate(line.members if model.dimension == 3 else ()):
        moment = "M_minor" if (axis == 2) != line.crosswise[place] else "M"
        found += [at for at in (place, place + 1) if not connectivity.joint(member, line.nodes[at], moment)]
    stations: Indices = np.unique(np.array(found, int))
    return line.distances[stations]


def _within(
    holds: list[LineRestraint], start: float, stop: float, margin: float
) -> tuple[LineRestraint, ...]:
    """The holds of a segment, measured from its start."""
    found: dict[LineRestraint, None] = {}
    for each in holds:
        if each.stop > start - margin and each.start < stop + margin:
            low, high = (_rounded(min(max(at, start), stop) - start) for at in (each.start, each.stop))
            found[replace(each, start=low, stop=high if high > low + margin else low)] = None
    return tuple(found)


def _segment(
    line: int,
    axis: int,
    start: float,
    stop: float,
    mesh: SegmentMesh,
    members: tuple[int, ...],
    in_tapers: tuple[TaperSection | None, ...],
) -> UnbracedSegment:
    length = mesh.nodes[-1]
    margin = SAME_PLACE * length
    forks = [each for each in mesh.holds if each.is_fork]
    covered = 0.0
    for each in forks:
        covered = max(covered, each.stop) if each.start <= covered + margin else covered
    held = covered >= length - margin
    between = any(each.stop > margin and each.start < length - margin for each in mesh.holds)
    forked_ends = {each.start > length / 2 for each in forks}
    axis_held = [at for each in mesh.holds if each.holds_the_axis for at in (each.start, each.stop)]
    twisting = sorted(at for each in mesh.holds if each.k_twist for at in (each.start, each.stop)) or [0.0]
    # A length that is free to twist at one end buckles as half of one that is held at both.
    gaps = [2 * twisting[0], *np.diff(twisting), 2 * (length - twisting[-1])]
    return UnbracedSegment(
        line,
        axis,
        start,
        stop,
        mesh,
        members,
        held,
        plain=len(members) == 1 and len(forked_ends) == 2 and not (between or mesh.hinges or any(in_tapers)),
        cantilever=min(axis_held) > margin or max(axis_held) < length - margin,
        torsional_length=margin if held else float(max(gaps)),
        in_tapers=in_tapers,
    )
