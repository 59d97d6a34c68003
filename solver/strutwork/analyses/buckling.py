"""The factors on a load at which the elastic structure buckles, and the shapes in which it does."""

from dataclasses import replace
from functools import partial

import numpy as np

from strutwork.analyses.eigen import (
    CUBIC_PHASE,
    LINEAR_PHASE,
    TOO_UNEVEN,
    Modes,
    converged_modes,
    largest_pairs,
    mode_entries,
)
from strutwork.analyses.linear import static_steps
from strutwork.analyses.member_buckling import check_members, compression
from strutwork.arrays import Array, Mask
from strutwork.errors import AnalysisError
from strutwork.model import Model
from strutwork.model.options.elastic import Buckling
from strutwork.monitor import Monitor
from strutwork.results import Column, Result, Steps, Table
from strutwork.structure import Loading, Structure
from strutwork.structure.geometric import geometric_stiffness
from strutwork.structure.statics import State, Statics
from strutwork.units import RATIO
from strutwork.wording import number

# Buckling is not sought beyond the load that would strain a member by this much.
_LARGEST_STRAIN = 1e3
# Members in tension only stiffen, and need no finer mesh than this to do so.
_MOST_IN_TENSION = 48


def analyse(model: Model, options: Buckling, monitor: Monitor) -> Result:
    whole = Structure(model, theory=options.theory)
    state = Statics(whole).solve(whole.loading(options.load))
    modes = buckling_modes(whole, options.load, options.modes, monitor)
    factors = modes.values
    labels = tuple(f"Mode {mode}: factor {number(factor)}" for mode, factor in enumerate(factors, 1))
    steps = modes.steps("buckling", labels, factors)
    torsional = _purely_torsional(steps)

    reach = np.array([0, factors[0] if len(factors) else _beyond_all_buckling(whole, state, options.load)])
    unit = compression(static_steps(whole, (options.load,), [state]).sample())
    members = check_members(whole, reach[:, None] * unit, reach, hidden_only=True)
    rows = tuple(
        (mode, factor, "purely torsional" * twist)
        for mode, (factor, twist) in enumerate(zip(factors.tolist(), torsional.tolist(), strict=True), 1)
    )
    columns = (Column("Mode"), Column("Load factor", RATIO), Column("Kind"))
    return Result(
        steps=steps,
        verdict=_verdict(factors, torsional, members.first),
        warnings=members.warnings,
        notes=(*members.notes, *_notes(model, torsional)),
        tables={"modes": Table("Buckling modes", columns, rows, tuple(range(len(rows))))},
        details={
            "load_factors": factors,
            "modes": mode_entries(steps, load_factor=factors, torsional=torsional),
            **members.details,
        },
    )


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
    most = _MOST_IN_TENSION / structure.mesh.member_length[structure.mesh.member]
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

    shift = _shift_below_buckling(structure, elastic, geometric, _beyond_all_buckling(structure, state, load))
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


def _beyond_all_buckling(structure: Structure, state: State, load: str | Array) -> float:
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
            else "Without its slack members the structure is a mechanism under this load. Add a side load."
        )
    while high > 8 * low:
        middle = np.sqrt(low * high)
        low, high = (middle, high) if stable(middle) else (low, middle)
    return low / 2


def _purely_torsional(steps: Steps) -> Mask:
    structure = steps.structure
    if structure.dimension == 2 or not len(steps):
        return np.zeros(len(steps), bool)
    energies = np.array([structure.deformations(shape) for shape in steps.displacements]) * steps.basic_forces
    return np.asarray(energies[:, :, 5].sum(axis=1) > 0.95 * energies.sum(axis=(1, 2)))


def _verdict(factors: Array, torsional: Mask, member: tuple[str, float] | None) -> str:
    if member:
        whole = f"; the structure as modelled does at {number(factors[0])}" if len(factors) else ""
        return f"Member '{member[0]}' buckles on its own at {number(member[1])} times the load{whole}."
    if not len(factors):
        return "The structure as modelled does not buckle under this load, however large."
    twist = ", by pure twisting" if torsional[0] else ""
    unsafe = ": it cannot carry the load" if factors[0] < 1 else ""
    return f"The structure buckles at {number(factors[0])} times the load{twist}{unsafe}."


def _notes(model: Model, torsional: Mask) -> list[str]:
    notes = ["These factors hold for a perfect, elastic structure. A real one fails sooner."]
    if model.dimension == 3:
        notes.append(
            "Warping and the height of loads above the shear centre are not modelled. Warping would raise "
            "the lateral-torsional factors of I-shapes; a load on the top flange would lower them."
        )
    if torsional.any():
        notes.append(
            "Purely torsional modes come from leaving warping out, so they are too low for I-shapes."
        )
    return notes
