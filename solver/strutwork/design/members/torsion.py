"""The bimoment and the twist of open sections, from the torque that the frame's analysis gives them.

Vlasov's equation, B″ − B/a² = T′ with a² = E·Iw/(G·J), is solved in closed form along each physical member.
"""

from functools import cached_property

import numpy as np

from strutwork.arrays import Array, Indices, Mask
from strutwork.codes.sections import Steel
from strutwork.design.members.diagrams import Diagrams, M, T, V
from strutwork.design.members.lengths import Lengths
from strutwork.design.members.segments import SAME_PLACE
from strutwork.structure.restraints.measured import Restraints
from strutwork.structure.warping import MeshWarping

# A torque that could not twist a member by this many radians is left out.
_SLIGHT = 1e-3
# A sway imperfection alone twists a rafter by up to this, and such crookedness is in its buckling curve.
_CROOKED = 1 / 200


class Torsion:
    """The torques along every physical member under every load, whatever its section."""

    def __init__(self, restraints: Restraints, lengths: Lengths, diagrams: Diagrams) -> None:
        self._restraints = restraints
        self._lengths = lengths
        self._diagrams = diagrams

    def of(self, steel: Steel, lengths: Indices, loads: Indices) -> Array:
        """For each case, the greatest bimoment, and the greatest twist times the major moment: (2, cases)."""
        found = np.zeros((2, len(lengths)))
        if not steel.is_open:
            return found
        pieces = self._lengths.column("piece")[lengths]
        spans = np.array([each.length for each in self._restraints.framing.pieces]) * self._lengths.axis.metre
        torques = self._peaks[0] + abs(_eccentricity(steel)) * self._peaks[1]
        is_twisted = torques * spans > _SLIGHT * (steel.G * steel.I_t).value
        for piece in np.unique(pieces[is_twisted[pieces]]).tolist():
            own = np.flatnonzero(pieces == piece)
            first, peaks = self._along(steel, piece)
            found[:, own] = peaks[:, loads[own], lengths[own] - first]
        return found

    def _along(self, steel: Steel, piece: int) -> tuple[int, Array]:
        """The first length of a physical member, and the same two peaks of each: (2, loads, lengths)."""
        lengths = self._lengths
        first, last = np.searchsorted(lengths.column("piece"), [piece, piece + 1])
        starts = lengths.stations[0][first : last + 1]
        stations = np.arange(starts[0], starts[-1])
        places = lengths.stations[1][stations]
        segment = np.repeat(lengths.column("segment")[first:last], np.diff(starts))
        torque, shear, moment = self._forces[..., stations]
        torque = torque.copy()
        stretches = [(lengths.segments[each], segment == each) for each in np.unique(segment)]
        for unbraced, own in stretches:
            off_centre = -_eccentricity(steel) * shear[:, own]
            if not unbraced.cantilever:
                # Between two forks, it twists the member by nothing in all.
                off_centre -= _integral(off_centre, places[own])[:, -1:] / np.ptp(places[own])
            torque[:, own] += off_centre

        GJ = float((steel.G * steel.I_t).value)
        reach = float(np.sqrt((steel.E * steel.I_w).value / GJ))
        bimoment = bimoments(places, torque, reach, self._held_ends[piece])
        twist = (_integral(torque, places) - bimoment) / GJ
        for unbraced, own in stretches:
            starts_held = any(
                each.k_twist and each.start < SAME_PLACE * unbraced.stop for each in unbraced.mesh.holds
            )
            twist[:, own] -= twist[:, own][:, [0 if starts_held else -1]]
            if unbraced.held:
                twist[:, own] = bimoment[:, own] = 0
        twist *= np.clip(abs(twist).max(axis=1, keepdims=True) / _CROOKED - 1, 0, 1)
        return first, np.maximum.reduceat(np.abs([bimoment, twist * moment]), starts[:-1] - starts[0], axis=2)

    @cached_property
    def _forces(self) -> Array:
        """T, the shear that loads bring to the centroid, and M at the stations: (3, loads, stations)."""
        places = self._lengths.stations[1]
        forces = self._diagrams.at(places, [T, V, M])
        # A restraint takes the torque of a load on a channel, and a stated height is from the shear centre.
        members = self._restraints.structure.model.members.values()
        is_off_centre = np.array([not each.restraints and each.load_height != "centre" for each in members])
        forces[1] *= is_off_centre[self._lengths.axis.member_at(places)]
        return forces

    @cached_property
    def _peaks(self) -> Array:
        """The greatest of that torque and shear in each physical member: (2, pieces)."""
        of_lengths = np.maximum.reduceat(abs(self._forces[:2]).max(axis=1), self._lengths.stations[0][:-1], 1)
        peaks = np.zeros((len(self._restraints.framing.pieces), 2))
        np.maximum.at(peaks, self._lengths.column("piece"), of_lengths.T)
        return peaks.T

    @cached_property
    def _held_ends(self) -> Mask:
        """Whether warping is held at the ends of each physical member, along the axis: (pieces, 2)."""
        structure, framing, axis = self._restraints.structure, self._restraints.framing, self._lengths.axis
        if structure.dimension == 2:
            return np.zeros((len(framing.pieces), 2), bool)
        warping = MeshWarping.of(structure, framing)
        held = (warping.rates < 0) & warping.elements[:, None]
        places = np.column_stack([axis.starts, axis.stops])
        found = np.zeros((len(framing.pieces), 2), bool)
        for ends, piece in zip(found, framing.pieces, strict=True):
            own = list(piece.members)
            ends[:] = held[own].ravel()[[places[own].argmin(), places[own].argmax()]]
        return found


def bimoments(places: Array, torque: Array, reach: float, held: Mask) -> Array:
    """B at `places` in order, where the `torque` (loads, places) runs straight between them.

    `reach` is a, and `held` tells of each end whether it cannot warp.
    """
    if not reach:
        return np.zeros_like(torque)
    x = (places - places[0]) / reach
    widths = np.maximum(np.diff(x), 1e-12)
    distances = np.maximum(x[:-1, None] - x, x - x[1:, None])
    fading = np.exp(-distances) * (-np.expm1(-widths) / widths)[:, None]
    in_endless_bar = -reach / 2 * np.diff(torque) @ fading
    # At a free end B is nil. At a held one B′ is the whole torque, and that of the endless bar is ±B/a.
    far = np.exp(-x[-1])
    signs = np.where(held, -1.0, 1.0)
    conditions = np.array([[1, signs[0] * far], [signs[1] * far, 1]])
    wanted = -signs * in_endless_bar[:, [0, -1]] + held * reach * torque[:, [0, -1]] * [-1, 1]
    from_ends = np.linalg.solve(conditions, wanted.T).T
    return in_endless_bar + from_ends @ np.exp([-x, x - x[-1]])


def _eccentricity(steel: Steel) -> float:
    """From the centroid, where a load along the depth acts, to the shear centre of a channel."""
    return steel.offsets.z0 if steel.shape == "channel" else 0.0


def _integral(values: Array, places: Array) -> Array:
    """From the first of the `places` to each, by the trapezoid rule."""
    steps = (values[:, 1:] + values[:, :-1]) / 2 * np.diff(places)
    return np.pad(np.cumsum(steps, axis=1), ((0, 0), (1, 0)))
