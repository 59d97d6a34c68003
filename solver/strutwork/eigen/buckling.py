"""The buckling eigenproblem (K + λ Kg) φ = 0, and the mesh that its modes need."""

from dataclasses import replace
from functools import partial

import numpy as np

from strutwork.arrays import Array
from strutwork.eigen.modes import (
    CUBIC_PHASE,
    LINEAR_PHASE,
    TOO_UNEVEN,
    Modes,
    converged_modes,
    largest_pairs,
)
from strutwork.errors import AnalysisError
from strutwork.messages import message
from strutwork.monitor import Monitor
from strutwork.structure import Loading, Structure
from strutwork.structure.geometric import geometric_stiffness
from strutwork.structure.statics import State, Statics

# Buckling is not sought beyond the load that would strain a member by this much.
_LARGEST_STRAIN = 1e3
# Members in tension only stiffen, and need no finer mesh than this to do so.
_MAX_IN_TENSION = 48


def buckling_modes(whole: Structure, load: str | Array, count: int, monitor: Monitor) -> Modes:
    """The lowest positive factors on `load`, a name or `case_factors`, with members divided as they need."""
    return converged_modes(whole, count, partial(modes_of, load=load, count=count, monitor=monitor), monitor)


def elements_per_length(structure: Structure, state: State, loading: Loading, factor: float) -> Array:
    """(elements,): what it takes to follow the waves of buckling under `factor` times these forces."""
    polynomials, compliance = structure.forces_along(state.basic_forces, loading), structure.compliances
    values = factor * polynomials @ np.vander(np.linspace(0, 1, 5), 4, increasing=True).T
    first = structure.pieces.first[:-1]
    sizes = np.maximum.reduceat(np.abs(values).max(axis=2), first)
    bending, shear = compliance[:, 2::2].max(axis=1), compliance[:, 1:4:2].max(axis=1)
    wave = np.sqrt(sizes[:, 0] * bending)
    density = wave * np.maximum(1 / CUBIC_PHASE, np.sqrt(2 * sizes[:, 0] * shear) / LINEAR_PHASE)
    stretched = np.minimum.reduceat(values[:, 0].min(axis=1), first) >= 0
    most = _MAX_IN_TENSION / structure.mesh.member_length[structure.mesh.member]
    density = np.where(stretched, np.minimum(density, most), density)
    if structure.dimension == 2:
        return density
    lateral = np.sqrt((sizes[:, [2, 4]] ** 2 * compliance[:, [4, 2]]).sum(axis=1) * compliance[:, 5])
    return np.maximum(density + sizes[:, 5] * bending / CUBIC_PHASE, lateral / LINEAR_PHASE)


def modes_of(structure: Structure, load: str | Array, count: int, monitor: Monitor) -> Modes:
    loading, assembly, springs = structure.loading(load), structure.assembly, structure.freedoms.springs
    state = Statics(structure).solve(loading)
    # Forces that are mere rounding errors would give absurd factors.
    arms = np.where(np.arange(structure.nodal_shape[1]) == 0, 1.0, structure.mesh.extent)
    sizes = np.abs(state.basic_forces) / arms
    state = replace(state, basic_forces=np.where(sizes > 1e-10 * sizes.max(), state.basic_forces, 0.0))
    elastic = structure.element_stiffness(structure.basic.stiffness * ~state.slack[:, None, None])
    geometric = geometric_stiffness(structure, state, loading)
    softening = assembly.sparse(-geometric)

    shift = _shift_below_buckling(structure, elastic, geometric, beyond_all_buckling(structure, state, load))
    if shift is None:
        return Modes(
            structure, np.zeros(0), np.zeros((0, assembly.size)), state.slack, 0 * structure.mesh.length
        )
    shifted = elastic + shift * geometric
    factor = assembly.definite(shifted, springs)
    assert factor
    inverses, vectors = largest_pairs(softening, assembly.sparse(shifted, springs), factor, count, monitor)
    real = inverses * shift > 1e-7
    values, vectors = shift + 1 / inverses[real], vectors[real]
    density = elements_per_length(structure, state, loading, values.max(initial=0))
    return Modes(structure, values, vectors, state.slack, density)


def beyond_all_buckling(structure: Structure, state: State, load: str | Array) -> float:
    """A factor at which some member's strain would be absurd."""
    sizes = np.abs(structure.forces_along(state.basic_forces, structure.loading(load))).sum(axis=2)
    element = structure.pieces.element
    strains = sizes * structure.compliances[element]
    strains[:, 2:] *= structure.mesh.length[element, None]
    return _LARGEST_STRAIN / float(strains.max()) if strains.any() else 0.0


def _shift_below_buckling(
    structure: Structure, elastic: Array, geometric: Array, high: float
) -> float | None:
    """A factor from a sixteenth to half of the lowest buckling factor; None if that is above `high`.

    Shifting by it keeps members in tension, whose factors are negative, from slowing the search.
    """

    def stable(factor: float) -> bool:
        return bool(structure.assembly.definite(elastic + factor * geometric, structure.freedoms.springs))

    if not high or stable(high):
        return None
    low = high * 1e-20
    if not stable(low):
        raise AnalysisError(
            TOO_UNEVEN
            if not structure.members.only.any()
            else message(
                "Without its slack members the structure is a mechanism under this load. Add a side load."
            )
        )
    while high > 8 * low:
        middle = np.sqrt(low * high)
        low, high = (middle, high) if stable(middle) else (low, middle)
    return low / 2
