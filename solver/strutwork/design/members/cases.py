"""Cases, each a length of one section under one load, put as the rules of a code want them."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from strutwork.arrays import Array, Indices, Mask, spread
from strutwork.codes.elastic import euler_load
from strutwork.codes.members import BayStability, BeamColumn, Forces, MomentDiagram, moment_gradient_factor
from strutwork.codes.sections import Steel
from strutwork.design.members.attachments import Attachments
from strutwork.design.members.critical import BayLoads, moment_gradient
from strutwork.design.members.diagrams import Diagrams
from strutwork.design.members.lengths import lengths_of
from strutwork.design.members.stepped import stepped_factors
from strutwork.model.members import SENSES
from strutwork.results import StepResult
from strutwork.structure.framing import Restraints
from strutwork.structure.load_heights import LoadHeights

# Forces of less than this share of what yields the section are rounding errors.
_NOISE = 1e-6
# A compression that falls by less than this share along a plain bay counts as uniform.
_UNIFORM = 0.05
# An M_cr of so many times the yield moment is the stiffness of a firm hold, and no buckling.
_NEVER = 400.0
# Buckling may be ignored below this share of the critical force: EN 1993-1-1, 6.3.1.2(4).
_STOCKY = 0.04


class Actions:
    """All that acts on a structure's lengths, whatever their sections."""

    def __init__(self, restraints: Restraints, samples: list[StepResult]) -> None:
        self.framing, self.lengths = restraints.framing, lengths_of(restraints)
        self.diagrams = Diagrams(self.lengths, samples)
        heights = LoadHeights.of(self.framing.connectivity)
        self._heights = replace(heights, above=heights.above * self.lengths.axis.metre)
        self._attachments = Attachments(self.framing, self.lengths.axis, self.diagrams, len(samples))
        self._samples = samples
        self._bay_loads: dict[int, BayLoads] = {}

    def on_bay(self, index: int) -> BayLoads:
        if index not in self._bay_loads:
            self._bay_loads[index] = BayLoads(
                self._heights, self.lengths, self.diagrams, self._attachments, index
            )
        return self._bay_loads[index]

    @cached_property
    def of_bays(self) -> dict[str, np.ndarray]:
        bays = self.lengths.bays
        names = ("held", "plain", "cantilever", "torsional_length", "start", "stop", "line")
        return {name: np.array([getattr(bay, name) for bay in bays]) for name in names}

    @cached_property
    def braced(self) -> Mask:
        """The bays on which braces may push sideways."""
        return np.array([self._attachments.meets_braces(bay) for bay in self.lengths.bays])

    @cached_property
    def unseated(self) -> Mask:
        """(loads, lines): those that have left a one-way support, where nothing else meets them."""
        framing, up = self.framing, self.framing.connectivity.up
        found = np.zeros((len(self._samples), len(framing.lines)), bool)
        for node, (support, _) in framing.connectivity.supports.items():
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
    """`steel_of` gives any member's section, since a bay may hold several."""

    actions: Actions
    steel: Steel
    steel_of: Callable[[int], Steel]
    loads: Indices
    lengths: Indices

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
        lines = self.actions.of_bays["line"][self._column("bay")]
        EI, longest = (self.steel.E * self.steel.I_y).value, 2 * self.actions.lengths.axis.line_lengths[lines]
        matters = self.peaks().compression.value > _STOCKY * euler_load(EI, longest)
        return self.actions.unseated[self.loads, lines] & matters

    def scaled(self, factors: Array) -> BeamColumn:
        """The same members under forces that are so many times greater."""
        bay = replace(self.member.bay, least_tension=self.member.bay.least_tension * factors)
        return replace(self.member, peaks=self.peaks(factors), bay=bay)

    @cached_property
    def member(self) -> BeamColumn:
        member_length, in_web = (each[self._column("piece")] for each in self.actions.of_pieces)
        in_plane, sideways = (
            self._principal(*self.actions.diagrams.between_holds[name][:, self.loads, self.lengths])
            for name in ("major", "minor")
        )
        return BeamColumn(
            peaks=self.peaks(),
            member_length=member_length,
            L_cr=self._in_plane_lengths(),
            L_cr_minor=self._column("L_cr_minor"),
            bay=self._bay(),
            major=self._diagram("major", in_plane[0]),
            minor=self._diagram("minor", sideways[1]),
            lateral=self._diagram("lateral", sideways[0]),
            in_web=in_web,
        )

    def _column(self, name: str) -> np.ndarray:
        return self.actions.lengths.column(name)[self.lengths]

    def _in_plane_lengths(self) -> Array:
        """Where the section changes, the length at which this one would buckle under the same force."""
        lengths, compression = self.actions.lengths, self.peaks().compression.value
        L_cr, stepped = self._column("L_cr"), self._column("stepped") & (compression > 0)
        for index in np.unique(self.lengths[stepped]).tolist():
            rows = np.flatnonzero(stepped & (self.lengths == index))
            factors = stepped_factors(
                lengths.all[index], lengths.axis, self.actions.diagrams, self.loads[rows], self.steel_of
            )
            L_cr[rows] = np.pi * np.sqrt(
                (self.steel.E * self.steel.I_y).value / (factors * compression[rows])
            )
        return L_cr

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

    def _diagram(self, name: str, moments: Array) -> MomentDiagram:
        start, stop, sways, irregular, _ = self._column(name).T
        return MomentDiagram(moments, stop - start, sways > 0, irregular > 0)

    def _bay(self) -> BayStability:
        bays, peaks = self._column("bay"), self.peaks()
        of = {name: values[bays] for name, values in self.actions.of_bays.items()}
        N, *moments = self.actions.diagrams.quarter_points[:, self.loads, bays]
        quarters = abs(self._principal(*moments)[0])
        greatest = np.maximum(quarters.max(axis=1), peaks.M_y.value)
        quarter_moments = np.column_stack([greatest, quarters[:, 1:4]])
        compression, moment = peaks.compression.value, peaks.M_y.value
        uniform = of["plain"] & (N.max(axis=1) <= -(1 - _UNIFORM) * compression)
        struts = (compression > 0) & ~(of["held"] | uniform | self._column("by_lengths"))
        beams = (moment > 0) & ~of["held"] & (self.steel.buckles_laterally | self.actions.braced[bays])
        N_cr, M_cr, C_1 = np.full(len(bays), np.nan), np.full(len(bays), np.inf), np.ones(len(bays))
        for index in np.unique(bays[struts | beams]).tolist():
            acting, own = self.actions.on_bay(index), bays == index
            problem = acting.problem(self.steel_of)
            if len(rows := np.flatnonzero(own & struts)):
                N_cr[rows] = compression[rows] * problem.factors(acting.axial(self.loads[rows]), axial=True)
            if len(rows := np.flatnonzero(own & beams)):
                diagrams = acting.bending(self.loads[rows], self.steel_of)
                M_cr[rows] = moment[rows] * problem.factors(diagrams, axial=False)
                buckles = M_cr[rows] < _NEVER * self.steel.W_el_y.value * self.steel.f_y.value
                M_cr[rows[~buckles]] = np.inf
                if buckles.any() and not acting.bay.cantilever:
                    C_1[rows[buckles]] = moment_gradient(problem, diagrams[buckles], greatest[rows[buckles]])
        # Holds of one flange make a uniform moment a poor measure, so the diagram's shape sets a limit.
        C_1 = np.where(of["plain"], C_1, np.fmin(C_1, moment_gradient_factor(*quarter_moments.T)))
        return BayStability(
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
