"""How a design's response to one load changes with its sections."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.design.load_effects import LoadEffects
from strutwork.elements.basic import forces_at
from strutwork.errors import AnalysisError
from strutwork.linalg.factors import Factor, block_diagonal
from strutwork.messages import message
from strutwork.model import SelfWeight
from strutwork.sizing.change import Change
from strutwork.structure import Loading, Structure
from strutwork.structure.loading import case_loading
from strutwork.structure.pieces import added, evaluate
from strutwork.structure.statics import acting_springs

# The constant that stiffens each basic force.
_STIFFENED_BY = ("A", "I", "I", "I_minor", "I_minor", "J")
# Steps of conjugate gradients that reanalyse a finite change. One is exact for a rate, or for a single bar.
_REANALYSIS_STEPS = 3
_SLACK_SHARE = 1e-6


@dataclass(frozen=True)
class Shift:
    """What each way of a Change adds to a response. The ways stand last."""

    displacements: Array
    """The change of the displacements: (nodes, freedoms, ways)."""
    basic_forces: Array
    """The change of the basic forces: (elements, basic, ways)."""


class Reanalysis:
    """The reanalysis of the `effects` of one load, by their own factorisation."""

    def __init__(self, effects: LoadEffects) -> None:
        self.effects = effects
        self.structure = effects.structure
        self.state = effects.state
        self.loading = effects.loading
        self._last_shift: tuple[Change, Shift] | None = None

    @cached_property
    def weight(self) -> Loading:
        return self.effects.scale * own_weight(self.structure, self.effects.load)

    def shift(self, change: Change) -> Shift:
        if not self._last_shift or self._last_shift[0] is not change:
            self._last_shift = change, self._reanalyse(change)
        return self._last_shift[1]

    def force_shifts(self, change: Change, piece: Indices, at: Array) -> Array:
        """What each way adds to N, V, M, ... at places along pieces: (places, forces, ways)."""
        structure = self.structure
        element = self.structure.pieces.element[piece]
        along = forces_at(structure.mesh.length[element], self._position(piece, at), structure.dimension)
        of_weight = evaluate(self.weight.span[piece], at) * ~self.state.slack[element, None]
        heavier = change.growth["A"].T[element, None]
        return along @ self.shift(change).basic_forces[element] + of_weight[..., None] * heavier

    def displacement_shifts(self, change: Change, piece: Indices, at: Array) -> Array:
        """What each way adds to the displacement at places along pieces: (places, dimension, ways)."""
        structure = self.structure
        shift = self.shift(change)
        dimension = structure.dimension
        element = structure.pieces.element[piece]
        x = self._position(piece, at)
        start, end = shift.displacements[structure.mesh.ends[element].T, :dimension]
        on_chord = start + (end - start) * x[:, None, None]

        # The bow of an element under a unit moment at its start, and at its end.
        unit_bows = (
            -(structure.mesh.length[element] ** 2) / 6 * np.array([x * (1 - x) * (2 - x), x * (1 - x**2)])
        )
        moments = shift.basic_forces[element, 1 : 2 * dimension - 1].reshape(len(x), dimension - 1, 2, -1)
        gain = np.einsum("ep,paew->paw", unit_bows, moments) * structure.compliances[element, 2::2, None]
        bow, of_weight = (evaluate(each[piece], at)[..., None] for each in self._bows)
        gain += of_weight * change.growth["A"].T[element, None]
        stiffer = np.stack(
            [change.growth[name].T[element] for name in ("I", "I_minor")[: dimension - 1]], axis=1
        )
        across = structure.mesh.axes[element, 1:dimension, :dimension]
        return on_chord + across.swapaxes(1, 2) @ change.quotient(bow, gain, stiffer)

    @cached_property
    def _bows(self) -> list[Array]:
        """The deflection (pieces, axes, terms) off each chord by all bending moments, and by the weight's."""
        pieces = self.structure.pieces
        bows = []
        for forces in (self.effects.sample.force_polynomials, self.weight.span):
            curvature = (forces * self.structure.piece_compliances[..., None])[:, 2::2]
            curve = pieces.integral(pieces.integral(curvature))
            at_end = pieces.at_end(curve)
            bows.append(added(curve, -pieces.line(0 * at_end, at_end)))
        return bows

    def _position(self, piece: Indices, at: Array) -> Array:
        pieces = self.structure.pieces
        return pieces.start[piece] * (1 - at) + pieces.stop[piece] * at

    def _reanalyse(self, change: Change) -> Shift:
        """The direct method: a stiffer element acts on the old structure as a load, its forces' growth.

        For a finite change, conjugate gradients on the old factorisation carry that first answer further.
        """
        structure = self.structure
        weight = self.weight
        count, size = self.state.basic_forces.shape
        taut = ~self.state.slack
        stiffness = structure.basic.stiffness * taut[:, None, None]
        stiffer = stiffness_growth(change, size).reshape(count * size, -1)
        heavier = change.growth["A"].T
        held_weight = (
            structure.basic.held_forces(weight.free_deformations, weight.span_end_forces) * taut[:, None]
        )
        held = stiffer * (stiffness @ self._elastic_deformations[..., None]).reshape(-1, 1)
        held += (held_weight[..., None] * heavier[:, None]).reshape(held.shape)
        on_ends = structure.to_global(weight.span_end_forces)[..., None] * heavier[:, None]
        deform = structure.compatibility_matrix
        resist = structure.compatibility_matrix.T
        residual = -(resist @ held) - structure.to_ends.T @ on_ends.reshape(2 * count * size, -1)

        to_forces = block_diagonal(stiffness) @ deform
        scale = 1 + stiffer * change.finite
        unknowns = np.zeros_like(residual)
        direction = np.zeros_like(residual)
        previous = np.ones(len(change))
        for _ in range(_REANALYSIS_STEPS if change.finite else 1):
            step = self._solve(residual)
            energy = (step * residual).sum(axis=0)
            direction = step + _ratio(energy, previous) * direction
            previous = energy
            pushed = resist @ (scale * (to_forces @ direction)) + self._springs[:, None] * direction
            length = _ratio(energy, (direction * pushed).sum(axis=0)) if change.finite else 1.0
            unknowns = unknowns + length * direction
            residual = residual - length * pushed
        forces = held + scale * (to_forces @ unknowns)
        displacements = (structure.freedoms.to_nodal @ unknowns).reshape(*structure.nodal_shape, -1)
        return Shift(displacements, forces.reshape(count, size, -1))

    @cached_property
    def _elastic_deformations(self) -> Array:
        """The deformations by the elements' forces, which a stiffer section lessens: (elements, basic)."""
        structure = self.structure
        loading = self.loading
        of_span = loading.free_deformations.copy()
        of_span[:, 0] = 0
        of_span[:, 1:3] -= (loading.free_curvature * structure.mesh.length / 2)[:, None]
        return of_span + own_deformations(structure, self.state.basic_forces)

    def _solve(self, loads: Array) -> Array:
        return self._factor.solve(loads) if loads.size else loads

    @cached_property
    def _springs(self) -> Array:
        return acting_springs(self.structure, self.state.lifted)

    @cached_property
    def _factor(self) -> Factor:
        structure = self.structure
        slack = self.state.slack
        if self.effects.statics.factor and not slack.any() and not np.any(self.state.lifted):
            return self.effects.statics.factor
        stiffness = structure.basic.stiffness * np.where(slack, _SLACK_SHARE, 1.0)[:, None, None]
        factor = structure.assembly.indefinite(structure.element_stiffness(stiffness), self._springs)
        if factor is None:
            raise AnalysisError(
                message("The stiffnesses of the members differ too much for their sizes to be improved.")
            )
        return factor


def own_weight(structure: Structure, load: str) -> Loading:
    """The part of `load` that is the weight of the members, and so grows with their areas."""
    model = structure.model
    gravity = [
        SelfWeight(gravity=tuple(factor * component for component in each.gravity))
        for case, factor in model.case_factors(load).items()
        for each in model.load_cases[case]
        if isinstance(each, SelfWeight)
    ]
    return weight_of(structure, case_loading(structure, gravity), np.ones(len(structure.mesh.ends)))


def weight_of(structure: Structure, weight: Loading, shares: Array) -> Loading:
    """`shares` (elements,) of each element's `weight`, and nothing of the masses at the nodes."""
    ends = weight.span_end_forces * shares[:, None]
    return replace(
        weight,
        nodal=-structure.to_nodes(structure.to_global(ends)),
        span=weight.span * shares[structure.pieces.element, None, None],
        span_end_forces=ends,
        free_deformations=weight.free_deformations * shares[:, None],
    )


def own_deformations(structure: Structure, basic_forces: Array) -> Array:
    """What basic forces (elements, basic) deform the elements by, without their releases and springs."""
    compliances = structure.compliances * structure.mesh.length[:, None]
    deformations = compliances * basic_forces
    for start in range(1, basic_forces.shape[1] - 1, 2):
        moments = basic_forces[:, start : start + 2] @ np.array([[2, 1], [1, 2]]) / 6
        deformations[:, start : start + 2] = compliances[:, start + 1, None] * moments
    return deformations


def stiffness_growth(change: Change, size: int) -> Array:
    """The relative growth of the stiffness behind each basic force: (members, basic, ways)."""
    return np.stack([change.growth[name].T for name in _STIFFENED_BY[:size]], axis=1)


def _ratio(top: Array, bottom: Array) -> Array:
    return np.divide(top, bottom, out=np.zeros_like(top), where=bottom > 0)
