"""Quantities along the members at one step, free of rounding errors and with their true peaks."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import product

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.model import MEMBER_FORCES
from strutwork.plastic.capacities import Capacities, yielding_forces
from strutwork.results import StepResult
from strutwork.structure.pieces import highest
from strutwork.units import DISPLACEMENT, FORCE, MOMENT, ROTATION, STRESS, Dimension


@dataclass(frozen=True, eq=False)
class Field:
    """`values` at the stations. A peak may lie between two, so `peaks` gives the true ones where it can.

    `peaks(members, sign)` is the greatest of sign × value along each of those members.
    """

    values: Array
    peaks: Callable[[Indices, float], Array] | None = None

    def times(self, senses: Array, owner: Indices) -> "Field":
        """The field with each member's values times its sense: 1, −1, or 0 to leave it out.

        `owner` gives the member of each station.
        """
        values = np.where(senses[owner] == 0, 0.0, self.values) * senses[owner]
        own = self.peaks
        if own is None:
            return Field(values)

        def peaks(members: Indices, sign: float) -> Array:
            greatest = np.zeros(len(members))
            for sense in (1.0, -1.0):
                if (chosen := senses[members] == sense).any():
                    greatest[chosen] = own(members[chosen], sense * sign)
            return greatest

        return Field(values, peaks)


def dimension_of(component: str) -> Dimension:
    """The dimension of a displacement, a reaction or a member force, such as "uy", "mz" or "V_minor"."""
    return {"u": DISPLACEMENT, "r": ROTATION, "m": MOMENT, "M": MOMENT, "T": MOMENT}.get(component[0], FORCE)


def without_noise(values: Array, sample: StepResult, dimension: Dimension) -> Array:
    """The values with zero for mere rounding, which a diagram would blow up to its full height."""
    structure = sample.structure
    extent = structure.mesh.extent
    of = structure.properties
    nodal = abs(sample.steps.displacements[sample.step])
    forces = abs(sample.steps.basic_forces[sample.step])
    movement = max(nodal[:, : structure.dimension].max(), extent * nodal[:, structure.dimension :].max())
    stiffest = np.nan_to_num(of.E * of.A / structure.mesh.length).max()
    force = 1e-9 * max(forces[:, 0].max(), forces[:, 1:].max() / extent) + 1e-14 * stiffest * movement
    floors = {FORCE: force, MOMENT: force * extent, STRESS: force / np.nanmin(of.A, initial=np.inf)}
    floors |= {DISPLACEMENT: 1e-11 * movement, ROTATION: 1e-11 * movement / extent}
    return np.where(abs(values) <= floors[dimension], 0.0, values)


def force(sample: StepResult, name: str) -> Field:
    polynomials = sample.force_polynomials[:, MEMBER_FORCES[sample.structure.dimension].index(name)]
    values = without_noise(sample.stations.values(polynomials), sample, dimension_of(name))
    return Field(values, _peaks(sample, lambda pieces: polynomials[pieces, None]))


def displacement(sample: StepResult, axis: int) -> Field:
    values = without_noise(sample.displacements[:, axis], sample, DISPLACEMENT)
    if sample.steps.kinks is not None:
        return Field(values)
    return Field(values, _peaks(sample, lambda pieces: sample.displacement_polynomials[pieces, axis, None]))


def movement(sample: StepResult) -> Field:
    """The size of the displacement."""
    values = np.sqrt(np.einsum("nd,nd->n", sample.displacements, sample.displacements))
    if sample.steps.kinks is not None:
        return Field(values)

    def squared(pieces: Indices) -> Array:
        polynomials = sample.displacement_polynomials[pieces]
        terms = polynomials.shape[-1]
        square = np.zeros((len(pieces), 1, 2 * terms - 1))
        for power in range(terms):
            square[:, 0, power : power + terms] += np.einsum(
                "nd,ndt->nt", polynomials[..., power], polynomials
            )
        return square

    peaks = _peaks(sample, squared)
    return Field(values, lambda members, sign: np.sqrt(peaks(members, sign)))


def stress(sample: StepResult) -> Field:
    def at_corners(pieces: Indices) -> Array:
        of = sample.structure.properties.take(sample.structure.pieces.element[pieces])
        per_force = 1 / np.column_stack([of.A, of.W, of.W_minor])
        per_force[of.bar, 1:] = per_force[:, sample.structure.dimension :] = 0
        signs = np.array(list(product((1, -1), repeat=3)))
        return (signs * per_force[:, None]) @ yielding_forces(sample.force_polynomials[pieces])[:, :3]

    return Field(without_noise(sample.stress, sample, STRESS), _peaks(sample, at_corners))


def capacity_used(sample: StepResult, capacities: Capacities) -> Field:
    """How near each section is to its yield surface; 1 is on it. NaN in a member that stays elastic."""
    gradients = capacities.gradients_at(sample.structure.pieces.element, sample.structure.piece_sections)
    facets = gradients @ yielding_forces(sample.force_polynomials)
    values = sample.stations.values(facets).max(axis=1)
    values[sample.structure.members.elastic[sample.stations.member]] = np.nan
    return Field(values, _peaks(sample, lambda pieces: facets[pieces]))


def _peaks(sample: StepResult, branches: Callable[[Indices], Array]) -> Callable[[Indices, float], Array]:
    """A finder of each member's peak of a quantity.

    The quantity is the greatest of the polynomials `branches(pieces)`: (pieces, branches, terms).
    """

    def peaks(members: Indices, sign: float) -> Array:
        structure = sample.structure
        owner = structure.mesh.member[structure.pieces.element]
        pieces = np.flatnonzero(np.isin(owner, members))
        greatest = np.full(len(structure.mesh.member_length), -np.inf)
        np.maximum.at(greatest, owner[pieces], highest(sign * branches(pieces))[0].max(axis=1))
        return greatest[members]

    return peaks
