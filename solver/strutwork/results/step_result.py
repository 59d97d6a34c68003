"""One step of an analysis, exact at every place along every member."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from strutwork.arrays import Array, Indices, Mask, spread
from strutwork.messages import message
from strutwork.model import MEMBER_FORCES
from strutwork.model.axes import local_axes
from strutwork.results.stations import Stations
from strutwork.structure import Loading
from strutwork.structure.mesh import chord, in_space
from strutwork.structure.pieces import added, derivative, evaluate, highest
from strutwork.structure.stability import freedom_scales

if TYPE_CHECKING:
    from strutwork.results.steps import Steps


@dataclass(frozen=True)
class Extremes:
    """Arrays (members, quantities). `min_at` and `max_at` are distances along the member."""

    start: Array
    mid: Array
    end: Array
    min: Array
    max: Array
    min_at: Array
    max_at: Array


class StepResult:
    """The displacements and forces of one step. Each part is worked out when first asked for."""

    def __init__(self, steps: Steps, step: int) -> None:
        self.steps = steps
        self.step = step
        self.structure = steps.structure
        self._nodal = steps.displacements[step]
        self._basic_forces = steps.basic_forces[step]

    def anew(self) -> StepResult:
        """The same step, to be used and dropped. Under hundreds of loads, what each one keeps adds up."""
        return StepResult(self.steps, self.step)

    @cached_property
    def stations(self) -> Stations:
        if self.steps.kinks is None:
            return self.steps.stations
        return self.steps.stations.with_places(self.structure, *self._kink_places)

    @cached_property
    def displacements(self) -> Array:
        """The displacement of each station, in global axes: (stations, dimension)."""
        smooth = self.stations.values(self.displacement_polynomials)
        return smooth if self.steps.kinks is None else smooth + self._kink_displacements()

    @cached_property
    def forces(self) -> dict[str, Array]:
        """N, V, M, ... at the stations."""
        values = self.stations.values(self.force_polynomials)
        return dict(zip(MEMBER_FORCES[self.structure.dimension], values.T, strict=True))

    @cached_property
    def stress(self) -> Array:
        """|N|/A + |M|/W + |M_minor|/W_minor at the stations. NaN in a beam that has no W."""
        member = self.stations.member
        of = self.structure.sections_at(member, self.stations.at / self.structure.mesh.member_length[member])
        bending = abs(self.forces["M"]) / of.W
        if "M_minor" in self.forces:
            bending += abs(self.forces["M_minor"]) / of.W_minor
        return abs(self.forces["N"]) / of.A + np.where(of.bar, 0, bending)

    @cached_property
    def element_axes(self) -> Array:
        """The local axes of each element as rows, turned if displacements are large: (elements, 3, 3)."""
        mesh = self.structure.mesh
        if not self.steps.large:
            return mesh.axes
        if self.steps.axes is not None:
            return self.steps.axes[self.step]
        moved = mesh.points + self._nodal[:, : mesh.dimension]
        return local_axes(chord(moved[mesh.ends])[1], mesh.axes[:, 1])

    @cached_property
    def node_displacements(self) -> Array:
        """The displacements of the model's nodes: (nodes, freedoms).

        A node of hinged beams alone turns with the one that turns most.
        """
        structure = self.structure
        nodal = self._nodal.copy()
        if self._slips is not None:
            released = structure.basic.released
            freedoms = structure.freedoms
            turns = structure.to_global(self.end_displacements)[released].reshape(2 * len(released), -1)
            nodes = structure.mesh.ends[released].ravel()
            order = np.argsort(np.linalg.norm(turns[:, structure.dimension :], axis=1), kind="stable")
            of_beams = np.zeros_like(nodal)
            of_beams[nodes[order]] = turns[order]
            nodal += freedoms.to_global(freedoms.to_own(of_beams) * freedoms.idle)
        return nodal[: len(structure.model.nodes)]

    @cached_property
    def end_displacements(self) -> Array:
        """The local displacements of the elements' own ends, past any release: (elements, local freedoms)."""
        ends = self.structure.to_local(self.structure.at_ends(self._nodal))
        return ends if self._slips is None else ends - self._slips

    @cached_property
    def reactions(self) -> Array:
        """The reactions in global axes, zero where there is no support: (model's nodes, freedoms)."""
        structure = self.structure
        model = self.structure.model
        if self.steps.reactions is None:
            return structure.supports.reactions(self._unbalanced)[: len(model.nodes)]
        reactions = np.zeros((len(model.nodes), structure.nodal_shape[1]))
        reactions[[model.node_index[node] for node in model.supports]] = self.steps.reactions[self.step]
        return reactions

    @cached_property
    def imbalance(self) -> float:
        """How far loads and reactions are from equilibrium, as a share of their size."""
        structure = self.structure
        dimension = self.structure.dimension
        reactions = np.zeros(structure.nodal_shape)
        reactions[: len(self.reactions)] = self.reactions
        points = structure.mesh.points + self.steps.large * self._nodal[:, :dimension]
        acting = self.loading.nodal + reactions
        arms = np.cross(in_space(points - points.mean(axis=0)), in_space(acting[:, :dimension]))
        total = acting.sum(axis=0)
        total[dimension:] += arms.sum(axis=0)[3 - len(total[dimension:]) :]
        left = np.vstack([total] if self.steps.large else [total, self._unbalanced - reactions])
        of_nodes = ((abs(self.loading.nodal) + abs(reactions)) / freedom_scales(structure)).sum()
        size = max(of_nodes, abs(self._basic_forces[:, 0]).max(), self._restraint)
        return float(abs(left / freedom_scales(structure)).max() / size) if size else 0.0

    @cached_property
    def largest_displacement(self) -> tuple[float, str]:
        """The size of the largest displacement, and its place in words."""
        model = self.structure.model
        mesh = self.structure.mesh
        of_nodes = np.linalg.norm(self._nodal[: len(model.nodes), : mesh.dimension], axis=1)
        places = np.linspace(0, 1, 17)
        squares = ((self.displacement_polynomials @ np.vander(places, 6, increasing=True).T) ** 2).sum(axis=1)
        piece = squares.max(axis=1).argmax()
        square = sum(np.convolve(each, each) for each in self.displacement_polynomials[piece])
        in_span = float(np.sqrt(highest(np.array([square]))[0][0]))
        if in_span <= of_nodes.max() * (1 + 1e-4):
            return float(of_nodes.max()), message(
                "at node '{node}'", node=list(model.nodes)[of_nodes.argmax()]
            )
        return (
            in_span,
            message(
                "in member '{member}'",
                member=list(model.members)[mesh.member[self.structure.pieces.element[piece]]],
            ),
        )

    @cached_property
    def loading(self) -> Loading:
        factors = self.steps.case_factors
        return self.structure.loading(None if factors is None else factors[self.step])

    @cached_property
    def force_polynomials(self) -> Array:
        """The member forces along each piece, as polynomials: (pieces, forces, terms)."""
        forces = self._first_order_forces
        if not self.steps.large:
            return forces
        # The axial force acts on the element's own deflection too.
        pieces = self.structure.pieces
        moments = self._basic_forces[pieces.element, :1, None] * self._offsets[:, 1:]
        bowing = np.zeros((*forces.shape[:2], moments.shape[-1]))
        bowing[:, 2::2], bowing[:, 1:4:2, :-1] = moments, derivative(moments) / pieces.length[:, None, None]
        return added(forces, bowing)

    @cached_property
    def displacement_polynomials(self) -> Array:
        """The global displacements along each piece, without kinks: (pieces, dimension, terms)."""
        structure = self.structure
        dimension = self.structure.dimension
        ends = self._nodal[structure.mesh.ends]
        if self._slips is not None:
            ends = ends - structure.to_global(self._slips).reshape(ends.shape)
        axes = self.element_axes[structure.pieces.element, :dimension, :dimension]
        chords = structure.pieces.line(*ends[..., :dimension].swapaxes(0, 1))
        return added(chords, axes.swapaxes(1, 2) @ self._offsets)

    def extremes(self, polynomials: Array) -> Extremes:
        """The extremes along each member of polynomials (pieces, quantities, terms)."""
        mesh = self.structure.mesh
        pieces = self.structure.pieces
        first = pieces.first[mesh.first]
        members = np.arange(len(mesh.member_length))
        member = mesh.member[pieces.element]
        distance = pieces.line(*mesh.fractions.T) * mesh.member_length[member, None]

        def greatest(signed: Array) -> tuple[Array, Array]:
            value, place = highest(signed)
            best = np.maximum.reduceat(value, first[:-1])
            at = np.where(value == best[member], distance[:, :1] + place * distance[:, 1:], np.inf)
            return best, np.minimum.reduceat(at, first[:-1])

        (low, low_at) = greatest(-polynomials)
        (high, high_at) = greatest(polynomials)
        piece, place = pieces.locate(*mesh.locate(members, np.full(len(members), 0.5)))
        start, end = polynomials[first[:-1], :, 0], polynomials[first[1:] - 1].sum(axis=-1)
        return Extremes(start, evaluate(polynomials[piece], place), end, -low, high, low_at, high_at)

    @cached_property
    def idle_elements(self) -> Mask:
        """The elements that are slack or taken out."""
        slack = (self.structure.properties.only != 0) & (self._basic_forces[:, 0] == 0)
        return slack if self.steps.absent is None else slack | self.steps.absent[self.structure.mesh.member]

    @cached_property
    def _first_order_forces(self) -> Array:
        forces = self.structure.forces_along(self._basic_forces, self.loading)
        forces[self.idle_elements[self.structure.pieces.element]] = 0
        return forces

    @cached_property
    def _offsets(self) -> Array:
        """The elastic line about each element's chord, in local axes: (pieces, dimension, terms)."""
        structure = self.structure
        pieces = self.structure.pieces
        strains = self._first_order_forces * structure.piece_compliances[..., None]
        strains[:, 2, 0] += self.loading.free_curvature[pieces.element]
        slopes = added(pieces.integral(strains[:, 2::2]), -strains[:, 1:4:2])
        stretch = np.pad(strains[:, :1], ((0, 0), (0, 0), (0, 1)))
        curve = pieces.integral(np.concatenate([stretch, slopes], axis=1))
        at_end = pieces.at_end(curve)
        return added(curve, -pieces.line(0 * at_end, at_end))

    @cached_property
    def _slips(self) -> Array | None:
        """The movement of the nodes past released ends: (elements, local freedoms). None unless elastic."""
        structure = self.structure
        basic = self.structure.basic
        if (
            not len(basic.released)
            or self.steps.large
            or self.steps.kinks is not None
            or self.steps.kind == "event"
        ):
            return None
        strained = structure.deformations(self._nodal) - self.loading.free_deformations
        slips = np.zeros_like(self.loading.span_end_forces)
        slips[basic.released] = basic.slips(strained, self.loading.span_end_forces)
        return slips

    @cached_property
    def _unbalanced(self) -> Array:
        return self.structure.unbalanced(self._basic_forces, self._nodal, self.loading)

    @cached_property
    def _restraint(self) -> float:
        """A size for the forces where temperature or settlement leaves none but rounding errors."""
        structure = self.structure
        imposed = self.loading.free_deformations - structure.deformations(self.loading.settlement)
        held = structure.resistance(np.einsum("nij,nj->ni", structure.basic.stiffness, imposed))
        return 1e-4 * float(abs(held / freedom_scales(structure)).max())

    @cached_property
    def _kink_places(self) -> tuple[Indices, Array]:
        kinks = self.steps.kinks
        mesh = self.structure.mesh
        assert kinks
        return mesh.locate(
            kinks.member, np.clip(kinks.at[self.step] / mesh.member_length[kinks.member], 0, 1)
        )

    def _kink_displacements(self) -> Array:
        kinks = self.steps.kinks
        stations = self.stations
        mesh = self.structure.mesh
        assert kinks
        element, apex = self._kink_places
        first = np.searchsorted(stations.element, np.arange(len(mesh.ends) + 1))
        kink, rank = spread(np.diff(first)[element])
        station = first[element[kink]] + rank
        element = element[kink]
        apex = apex[kink]
        position = stations.position[station]
        sag = mesh.length[element] * np.minimum(position * (1 - apex), apex * (1 - position))
        across = self.element_axes[element, 1 : mesh.dimension, : mesh.dimension]
        total = np.zeros_like(stations.points)
        np.add.at(
            total, station, -sag[:, None] * np.einsum("nk,nkd->nd", kinks.rotations[self.step, kink], across)
        )
        return total
