"""Cases, each a length of one section under one load, put as the rules of a code want them."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from strutwork.arrays import Array, Indices, Mask, spread
from strutwork.codes.elastic import critical_forces, euler_load
from strutwork.codes.members import (
    BeamColumn,
    Forces,
    MomentDiagram,
    SegmentStability,
    moment_gradient_factor,
)
from strutwork.codes.sections import Steel, steel_of
from strutwork.design.members.critical import SegmentLoads, moment_gradient
from strutwork.design.members.diagrams import Diagrams, M, Q
from strutwork.design.members.lengths import lengths_of
from strutwork.design.members.ratios import (
    BY_SIGN,
    HOGGING,
    MAJOR,
    MINOR,
    SAGGING,
    CriticalRatios,
    other_wave,
)
from strutwork.design.members.tapers import TaperSection, sections_checked_at
from strutwork.design.members.torsion import Torsion
from strutwork.model import Section
from strutwork.model.members import SENSES
from strutwork.results import StepResult
from strutwork.structure.load_heights import LoadHeights
from strutwork.structure.restraints.measured import Restraints
from strutwork.structure.seats import seat_side

# Forces of less than this share of what yields the section are rounding errors.
_NOISE = 1e-6
# A compression that falls by less than this share along a plain segment counts as uniform.
_UNIFORM = 0.05
# An M_cr of so many times the yield moment is the stiffness of a firm hold, and no buckling.
_NEVER = 400.0
# Buckling may be ignored below this share of the critical force: EN 1993-1-1, 6.3.1.2(4).
_STOCKY = 0.04
# The rules keep every intermediate array of a batch, so this bounds the memory that they take.
_BATCH = 3000


class Actions:
    """All that acts on a structure's lengths, whatever their sections."""

    def __init__(self, restraints: Restraints, samples: list[StepResult]) -> None:
        self.framing, self.lengths = restraints.framing, lengths_of(restraints)
        self.diagrams = Diagrams(self.lengths, samples)
        self.torsion = Torsion(restraints, self.lengths, self.diagrams)
        heights = LoadHeights.of(self.framing)
        self._heights = replace(heights, above=heights.above * self.lengths.axis.metre)
        self.model = restraints.structure.model
        self._members = list(self.model.members.values())
        self._names = list(self.model.members)
        self._structure = restraints.structure
        self._samples = samples
        self._segment_loads: dict[int, SegmentLoads] = {}

    def on_segment(self, index: int) -> SegmentLoads:
        if index not in self._segment_loads:
            self._segment_loads[index] = SegmentLoads(
                self._heights, self.lengths, self.diagrams, self._centred, index
            )
        return self._segment_loads[index]

    def steel(self, member: int, sections: Mapping[str, Section]) -> Steel:
        """A member's least section as the rules see it, where `sections` replace some of the model's."""
        record = self._members[member]
        name = self.model.tapers.least_section(self._names[member])
        section = sections.get(name) or self.model.sections.get(name) or Section()
        return steel_of(section, self.model.material_of(record), self.model.units)

    @cached_property
    def examples(self) -> Indices:
        """For each length, one member that stands for all of its section and material."""
        first: dict[tuple[str, str], int] = {}
        of_members = [
            first.setdefault((self.model.tapers.least_section(name), record.material), index)
            for index, (name, record) in enumerate(self.model.members.items())
        ]
        return np.array(of_members)[self.lengths.column("member").astype(int)]

    @cached_property
    def checked_sections(self) -> tuple[list[TaperSection], Indices, Indices]:
        """See `sections_checked_at`, for the stations (loads, stations); and the member of each."""
        members, fractions = self.lengths.axis.on_members(self.diagrams.stations[1])
        return *sections_checked_at(self._structure.tapers, members, fractions), members

    def usage(self) -> Array:
        """The forces of each length, over those that yield it: (loads, lengths, 4).

        They are the compression twice, and the moment of each sign. Where a section or its yield stress is
        not known, a strain of a thousandth stands for yield.
        """
        first, places, (N, _, M, *_) = self.diagrams.stations
        if self._structure.tapers:
            owners, fractions = self.lengths.axis.on_members(places.ravel())
            deepening = self._structure.sections_at(owners, fractions).W / self._structure.members.W[owners]
            M = M / np.nan_to_num(deepening, nan=1.0).reshape(M.shape)
        peaks = np.maximum.reduceat(
            np.array([-N * np.repeat(self.lengths.column("takes_compression"), np.diff(first)), M, -M]),
            first[:-1],
            axis=2,
        )
        members, which = np.unique(self.examples, return_inverse=True)
        sections = [self.steel(member, {}) for member in members.tolist()]
        E, f_y, A, W, I = (
            np.array([getattr(each, name).value for each in sections])[which]
            for name in ("E", "f_y", "A", "W_el_y", "I_y")
        )
        stress, modulus = np.where(np.isnan(f_y), 1e-3 * E, f_y), np.where(np.isnan(W), np.sqrt(I * A), W)
        usage = np.nan_to_num(peaks / (stress * [A, modulus, modulus])[:, None]).transpose(1, 2, 0)
        return np.where(usage > _NOISE, usage, 0.0)[..., [0, 0, 1, 2]]

    @cached_property
    def _centred(self) -> Array:
        """The places on the axis, in order, at which other members meet a line without sitting on it."""
        framing, axis = self.framing, self.lengths.axis
        return np.array(
            [
                offset + line.distances[station] * axis.metre
                for line, offset in zip(framing.lines, axis.line_starts, strict=True)
                for station, node in enumerate(line.nodes)
                if len(framing.connectivity.meeting[node]) > len(line.beside(station))
                and not seat_side(framing, line, station)
            ]
        )

    @cached_property
    def of_segments(self) -> dict[str, np.ndarray]:
        names = ("held", "plain", "cantilever", "torsional_length", "start", "stop", "line")
        return {name: self.lengths.of_segments(name) for name in names}

    @cached_property
    def unseated(self) -> Mask:
        """(loads, lines): those that have left a one-way support, where nothing else meets them."""
        framing, up = self.framing, self.framing.connectivity.up
        found = np.zeros((len(self._samples), len(framing.lines)), bool)
        for node, support in framing.connectivity.supports.items():
            lines = set(framing.line_of[framing.connectivity.meeting[node]].tolist())
            if support.only and len(lines) == 1:
                rises = np.array([each.node_displacements[node, up] for each in self._samples])
                found[:, lines.pop()] |= SENSES[support.only] * rises < 0
        return found

    @cached_property
    def of_pieces(self) -> tuple[Array, Mask]:
        """Their lengths, and which are web members or braces."""
        pieces = self.framing.pieces
        lengths = np.array([piece.length for piece in pieces]) * self.lengths.axis.metre
        return lengths, np.array([piece.role in ("web", "brace") for piece in pieces])


@dataclass(frozen=True, eq=False)
class Cases:
    """`steel_of` gives any member's section, since a segment may hold several."""

    actions: Actions
    steel: Steel
    steel_of: Callable[[int], Steel]
    loads: Indices
    lengths: Indices
    ratios: CriticalRatios | None = None
    """What the whole structure makes of the critical loads; None leaves them as between rigid holds."""

    @cached_property
    def stations(self) -> tuple[Indices, Indices, Indices]:
        """The case of each station, the first station of each case, and their indices among all stations."""
        first = self.actions.diagrams.stations[0]
        counts = np.diff(first)[self.lengths]
        case, rank = spread(counts)
        return case, np.cumsum(counts) - counts, first[self.lengths][case] + rank

    def peaks(self, factors: Array | float = 1.0) -> Forces:
        return Forces.of(self._peak_sizes * factors, self._hogs)

    def at_stations(self) -> tuple[Forces, Forces]:
        """For each station: the peaks of its case, and the forces that act there."""
        case = self.stations[0]
        hogs = self._hogs[case]
        return Forces.of(self._peak_sizes[:, case], hogs), Forces.of(abs(self._forces), hogs, "_x")

    def is_unseated_strut(self) -> Mask:
        """Whether a support that its buckling length counts on has let go, under a force that matters."""
        lines = self.actions.of_segments["line"][self._column("segment")]
        EI, longest = (self.steel.E * self.steel.I_y).value, 2 * self.actions.lengths.axis.line_lengths[lines]
        matters = self.peaks().compression.value > _STOCKY * euler_load(EI, longest)
        return self.actions.unseated[self.loads, lines] & matters

    def under_sheeting(self) -> tuple[Mask, Mask]:
        """Whether the load may pull away from the sheeting's side, and whether sheeting holds a flange.

        That side is the flange that is held, or else the upper one. Where neither tells, any load may pull.
        So may one that compresses the free flange at the middle, as point loads can.
        """
        actions = self.actions
        members = self._column("member")
        records = list(actions.model.members.values())
        flanges = [
            {each.flange for each in records[member].restraints if not each.at} for member in members.tolist()
        ]
        held = np.array([("top" in each) - ("bottom" in each) for each in flanges])
        side = np.where(held, held, actions.framing.connectivity.upper_sides[members])
        middles = (self._column("start") + self._column("stop")) / 2
        along_y, moment = actions.diagrams.at(middles, [Q, M])[:, self.loads, np.arange(len(middles))]
        return (side * along_y >= 0) | (side * moment < 0), np.array([bool(each) for each in flanges])

    def scaled(self, factors: Array) -> BeamColumn:
        """The same members under forces that are so many times greater."""
        segment = replace(self.member.segment, least_tension=self.member.segment.least_tension * factors)
        return replace(self.member, peaks=self.peaks(factors), segment=segment)

    @cached_property
    def member(self) -> BeamColumn:
        """Each length with its torsion, and the critical loads that it has in the whole structure."""
        bimoment, turned_moment = self.actions.torsion.of(self.steel, self.lengths, self.loads)
        return replace(self._in_whole_structure, bimoment=bimoment, turned_moment=turned_moment)

    @property
    def _in_whole_structure(self) -> BeamColumn:
        own = self._between_rigid_holds
        if self.ratios is None:
            return own
        ratios = self.ratios.under(self.lengths, self.buckling_forces[:, BY_SIGN])
        if (ratios == 1).all():
            return own
        major, minor = ratios[:, MAJOR], ratios[:, MINOR]
        bending = np.where(self._hogs_most, ratios[:, HOGGING], ratios[:, SAGGING])
        N_cr = minor * critical_forces(self.steel, own).minor.value
        of_N_cr = np.pi * np.sqrt((self.steel.E * self.steel.I_z).value / N_cr)
        segment = replace(
            own.segment,
            plain=own.segment.plain & (bending == 1),
            N_cr=np.where(minor == 1, own.segment.N_cr, N_cr),
            M_cr=bending * own.segment.M_cr,
            C_1=own.segment.C_1 + (1 - own.segment.C_1) * other_wave(np.minimum(bending, 1)),
            N_cr_of_whole=minor != 1,
            M_cr_of_whole=bending != 1,
        )
        L_cr, I_y, I_z = own.L_cr / np.sqrt(major), self.steel.I_y.value, self.steel.I_z.value
        return replace(
            own,
            L_cr=L_cr,
            L_cr_minor=np.where(
                minor == 1, own.L_cr_minor, np.fmin(own.L_cr_minor / np.sqrt(minor), of_N_cr)
            ),
            L_cr_of_whole=major != 1,
            segment=segment,
            major=own.major.less_telling(other_wave(major), self._reserves(I_y, L_cr)),
            minor=own.minor.less_telling(
                other_wave(minor),
                # The frame's analysis knows nothing of twist, which an open section's mode may have.
                (1.0, 1.0) if self.steel.buckles_laterally else self._reserves(I_z, of_N_cr),
            ),
            lateral=own.lateral.less_telling(other_wave(bending)),
        )

    def _reserves(self, I: Array, L_cr: Array) -> tuple[Array | float, Array | float]:
        """See `MomentDiagram`."""
        if not (self.ratios and self.ratios.is_amplified):
            return 1.0, 1.0
        N, EI = self.peaks().compression.value, self.steel.E.value * I
        return 1 - N / euler_load(EI, L_cr), 1 - N / euler_load(EI, self._column("between_joints"))

    @property
    def buckling_forces(self) -> Array:
        """The compression for each axis, and the major moment: (cases, 3)."""
        peaks = self.peaks()
        return np.column_stack([peaks.compression.value, peaks.compression.value, peaks.M_y.value])

    def own_inverses(self, bending: bool) -> Array:
        """One over each length's critical factors: of N about each axis, and of M: (cases, 3)."""
        steel = self.steel
        with np.errstate(all="ignore"):
            if bending and steel.shape:
                critical, M_cr = (
                    critical_forces(steel, self._between_rigid_holds),
                    self._between_rigid_holds.segment.M_cr,
                )
                loads = [critical.major.value, critical.minor.value, M_cr]
            else:
                rigidities = (steel.E * steel.I_y).value, (steel.E * steel.I_z).value
                loads = [*map(euler_load, rigidities, map(self._column, ("L_cr", "L_cr_minor"))), np.inf]
            return np.nan_to_num(np.column_stack(list(map(np.divide, self.buckling_forces.T, loads))))

    @cached_property
    def _between_rigid_holds(self) -> BeamColumn:
        member_length, in_web = (each[self._column("piece")] for each in self.actions.of_pieces)
        in_plane, sideways = (
            self._principal(*self.actions.diagrams.between_holds[name][:, self.loads, self.lengths])
            for name in ("major", "minor")
        )
        return BeamColumn(
            peaks=self.peaks(),
            member_length=member_length,
            L_cr=self._column("L_cr"),
            L_cr_minor=self._column("L_cr_minor"),
            segment=self._segment(),
            major=self._diagram("major", in_plane[0]),
            minor=self._diagram("minor", sideways[1]),
            lateral=self._diagram("lateral", sideways[0]),
            in_web=in_web,
        )

    def _column(self, name: str) -> np.ndarray:
        return self.actions.lengths.column(name)[self.lengths]

    def _principal(self, M: Array, M_minor: Array) -> tuple[Array, Array]:
        cosine, sine = np.cos(self.steel.skew), np.sin(self.steel.skew)
        moments = cosine * M - sine * M_minor, cosine * M_minor + sine * M
        noise = _NOISE * self.steel.f_y.value * self.steel.A.value**1.5
        major, minor = (np.where(abs(each) > noise, each, 0.0) for each in moments)
        return major, minor

    @cached_property
    def _forces(self) -> Array:
        """(7, stations), in the order of `Forces`. Moments keep their signs."""
        case, _, station = self.stations
        N, V, M, V_minor, M_minor, T = self.actions.diagrams.stations[2][:, self.loads[case], station]
        noise = _NOISE * self.steel.f_y.value * self.steel.A.value
        # Its own weight along a rod that is barely taut only makes it sag.
        forces = np.array([N, -N * self._column("takes_compression")[case], abs(V), abs(V_minor)])
        torque = np.where(abs(T) > noise * self.steel.A.value**0.5, T, 0.0)
        return np.array([*np.where(forces > noise, forces, 0.0), *self._principal(M, M_minor), torque])

    @cached_property
    def _peak_sizes(self) -> Array:
        return np.maximum.reduceat(abs(self._forces), self.stations[1], axis=1)

    @cached_property
    def _hogs(self) -> Mask:
        *_, M_y, _, _ = self._forces
        return np.minimum.reduceat(M_y, self.stations[1]) < 0

    @property
    def _hogs_most(self) -> Mask:
        *_, M_y, _, _ = self._forces
        return -np.minimum.reduceat(M_y, self.stations[1]) > np.maximum.reduceat(M_y, self.stations[1])

    def _diagram(self, name: str, moments: Array) -> MomentDiagram:
        start, stop, sways, irregular = self._column(name).T
        return MomentDiagram(moments, stop - start, sways > 0, irregular)

    def _segment(self) -> SegmentStability:
        segments, peaks = self._column("segment"), self.peaks()
        of = {name: values[segments] for name, values in self.actions.of_segments.items()}
        N, *moments = self.actions.diagrams.quarter_points[:, self.loads, segments]
        quarters = abs(self._principal(*moments)[0])
        greatest = np.maximum(quarters.max(axis=1), peaks.M_y.value)
        quarter_moments = np.column_stack([greatest, quarters[:, 1:4]])
        compression, moment = peaks.compression.value, peaks.M_y.value
        uniform = of["plain"] & (N.max(axis=1) <= -(1 - _UNIFORM) * compression)
        struts = (compression > 0) & ~(of["held"] | uniform | self._column("by_lengths"))
        beams = (moment > 0) & ~of["held"] & self.steel.buckles_laterally
        N_cr, M_cr, C_1 = (
            np.full(len(segments), np.nan),
            np.full(len(segments), np.inf),
            np.ones(len(segments)),
        )
        for index in np.unique(segments[struts | beams]).tolist():
            acting, own = self.actions.on_segment(index), segments == index
            problem = acting.problem(self.steel_of)
            if len(rows := np.flatnonzero(own & struts)):
                N_cr[rows] = compression[rows] * problem.factors(acting.axial(self.loads[rows]), axial=True)
            if len(rows := np.flatnonzero(own & beams)):
                diagrams = acting.bending(self.loads[rows], self.steel_of)
                M_cr[rows] = moment[rows] * problem.factors(diagrams, axial=False)
                buckles = M_cr[rows] < _NEVER * self.steel.W_el_y.value * self.steel.f_y.value
                M_cr[rows[~buckles]] = np.inf
                if buckles.any() and not (acting.segment.cantilever or acting.segment.tapers):
                    C_1[rows[buckles]] = moment_gradient(problem, diagrams[buckles], greatest[rows[buckles]])
        # Holds of one flange make a uniform moment a poor measure, so the diagram's shape sets a limit.
        C_1 = np.where(of["plain"], C_1, np.fmin(C_1, moment_gradient_factor(*quarter_moments.T)))
        return SegmentStability(
            length=of["stop"] - of["start"],
            held=of["held"],
            plain=of["plain"],
            torsional_length=of["torsional_length"],
            N_cr=N_cr,
            M_cr=M_cr,
            C_1=C_1,
            quarter_moments=quarter_moments,
            least_tension=np.maximum(N.min(axis=1), 0) * (peaks.tension.value > 0),
        )


def cases_in_batches(
    actions: Actions,
    lengths: Indices,
    loads: Indices,
    ratios: CriticalRatios | None = None,
    sections: Mapping[str, Section] | None = None,
) -> Iterator[tuple[Indices, Cases]]:
    """The cases of these lengths and loads, in batches of one section and material, each with its rows.

    Those that taper are in batches of their own.
    """
    examples = actions.examples[lengths]
    kinds = 2 * examples + actions.lengths.column("tapers")[lengths].astype(int)
    for kind in np.unique(kinds).tolist():
        steel, own = actions.steel(kind // 2, sections or {}), np.flatnonzero(kinds == kind)

        def neighbour(member: int, steel: Steel = steel) -> Steel:
            """One whose shape is unknown, which is itself not checked, is taken as this section."""
            other = actions.steel(member, sections or {})
            return other if other.shape else steel

        for batch in np.split(own, range(_BATCH, len(own), _BATCH)):
            yield batch, Cases(actions, steel, neighbour, loads[batch], lengths[batch], ratios)
