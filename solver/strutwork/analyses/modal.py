"""Natural frequencies and modes, with or without a preload."""

from functools import partial

import numpy as np

from strutwork.analyses.buckling import elements_per_length
from strutwork.analyses.eigen import (
    CUBIC_PHASE,
    LINEAR_PHASE,
    TOO_UNEVEN,
    Modes,
    converged_modes,
    largest_pairs,
    mode_entries,
)
from strutwork.arrays import Array
from strutwork.errors import AnalysisError, InputError
from strutwork.model import Model
from strutwork.model.options.elastic import Modal
from strutwork.monitor import Monitor
from strutwork.results import Column, Result, Table
from strutwork.structure import Structure
from strutwork.structure.geometric import geometric_stiffness
from strutwork.structure.inertia import Inertia, rotary_inertia
from strutwork.structure.statics import Statics
from strutwork.units import FREQUENCY, RATIO
from strutwork.wording import number

# The mass of a point load is shared between the nodes beside it, so they must be near.
_FEWEST_UNDER_LOADS = 32


def analyse(model: Model, options: Modal, monitor: Monitor) -> Result:
    modes = natural_modes(Structure(model, theory=options.theory), options, monitor)
    frequencies = np.sqrt(modes.values) / (2 * np.pi)
    labels = tuple(f"Mode {mode}: {number(frequency)} Hz" for mode, frequency in enumerate(frequencies, 1))
    steps = modes.steps("vibration", labels, frequencies)
    inertia = Inertia.of(modes.structure, options.mass, options.mass_from)
    shares, axes = _participating_mass(inertia, steps.displacements), "xyz"[: model.dimension]
    columns = (
        Column("Mode"),
        Column("Frequency", FREQUENCY),
        *(Column(f"Share of mass, {axis}", RATIO) for axis in axes),
    )
    rows = tuple((mode, *row) for mode, row in enumerate(np.column_stack([frequencies, shares]).tolist(), 1))
    by_axis = [dict(zip(axes, row, strict=True)) for row in shares]
    return Result(
        steps=steps,
        verdict=f"The lowest natural frequency is {number(frequencies[0])} Hz.",
        notes=_notes(modes, options),
        tables={"modes": Table("Natural modes", columns, rows, tuple(range(len(rows))))},
        details={
            "frequencies": frequencies,
            "mass": inertia.total,
            "modes": mode_entries(steps, frequency=frequencies, participating_mass=by_axis),
        },
    )


def natural_modes(whole: Structure, options: Modal, monitor: Monitor) -> Modes:
    """Their values are the squares of the circular frequencies."""
    modes = converged_modes(
        whole, options.modes, partial(modes_of, options=options, monitor=monitor), monitor
    )
    if not len(modes.values):
        raise InputError("nothing can vibrate: all the mass lies on the supports")
    return modes


def modes_of(structure: Structure, options: Modal, monitor: Monitor) -> Modes:
    """On this very mesh."""
    assembly, springs = structure.assembly, structure.freedoms.springs
    inertia = Inertia.of(structure, options.mass, options.mass_from)
    statics, loading = Statics(structure), structure.loading(options.preload)
    state = statics.solve(loading)
    stiffness = structure.element_stiffness(structure.basic.stiffness * ~state.slack[:, None, None])
    if options.preload:
        stiffness += geometric_stiffness(structure, state, loading)
    factor = (
        assembly.definite(stiffness, springs) if options.preload or not statics.factor else statics.factor
    )
    if factor is None:
        buckled = f"The structure is unstable under the preload '{options.preload}', so it does not vibrate."
        raise AnalysisError(buckled if options.preload else TOO_UNEVEN)
    mass = assembly.sparse(inertia.matrices, inertia.diagonal)
    inverses, vectors = largest_pairs(
        mass, assembly.sparse(stiffness, springs), factor, options.modes, monitor
    )
    values = 1 / inverses
    density = wave_density(inertia, np.sqrt(values.max(initial=0)), options.mass == "lumped")
    if options.preload:
        density = np.hypot(density, elements_per_length(structure, state, loading, 1.0))
    return Modes(structure, values, vectors, state.slack, density)


def wave_density(inertia: Inertia, circular_frequency: float, lumped: bool) -> Array:
    """(elements,): the elements per length that it takes to follow waves of this frequency."""
    structure, compliance = inertia.structure, inertia.structure.compliances
    mass, of = inertia.per_length, structure.properties
    carrying = mass > of.density * of.A * (1 + 1e-9)
    bending = (circular_frequency**2 * mass * compliance[:, 2::2].max(axis=1)) ** 0.25
    slowness = mass * compliance[:, [0, *range(1, compliance.shape[1] - 1, 2)]].max(axis=1)
    if structure.dimension == 3 and not lumped:
        slowness = np.maximum(slowness, rotary_inertia(structure)[:, 0] * compliance[:, 5])
    density = np.maximum(
        bending / np.where(carrying | lumped, LINEAR_PHASE / 2, CUBIC_PHASE),
        circular_frequency * np.sqrt(slowness) / LINEAR_PHASE,
    )
    fewest = np.where(carrying, _FEWEST_UNDER_LOADS, mass > 0)
    return np.maximum(density, fewest / structure.mesh.member_length[structure.mesh.member])


def _participating_mass(inertia: Inertia, shapes: Array) -> Array:
    """(modes, axes): the effective mass of each mode, as a share of the whole."""
    excited = [
        (shapes * inertia.carried_along(axis)).sum(axis=(1, 2)) for axis in range(inertia.structure.dimension)
    ]
    modal = np.array([(shape * inertia.forces(shape)).sum() for shape in shapes])
    return np.column_stack(excited) ** 2 / modal[:, None] / inertia.total


def _notes(modes: Modes, options: Modal) -> tuple[str, ...]:
    members = modes.structure.members
    notes = {
        f"The structure has only {len(modes.values)} modes with mass.": len(modes.values) < options.modes,
        "Bars stay straight, so their own sideways vibration is not among these modes.": members.bar.any(),
        "With no preload, every tension-only and compression-only member counts as taut.": members.only.any()
        and not options.preload,
    }
    return tuple(note for note, applies in notes.items() if applies)
