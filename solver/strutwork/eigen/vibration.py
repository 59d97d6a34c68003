"""The eigenproblem of free vibration (K − ω² M) φ = 0, and the mesh that its modes need."""

from functools import partial

import numpy as np

from strutwork.arrays import Array
from strutwork.eigen.buckling import elements_per_length
from strutwork.eigen.modes import (
    CUBIC_PHASE,
    LINEAR_PHASE,
    TOO_UNEVEN,
    Modes,
    converged_modes,
    largest_pairs,
)
from strutwork.errors import AnalysisError, InputError
from strutwork.messages import message
from strutwork.model.options.elastic import Modal
from strutwork.monitor import Monitor
from strutwork.structure import Structure
from strutwork.structure.geometric import geometric_stiffness
from strutwork.structure.inertia import Inertia, rotary_inertia
from strutwork.structure.statics import Statics

# The mass of a point load is shared between the nodes beside it, so they must be near.
_MIN_UNDER_LOADS = 32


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
        buckled = message(
            "The structure is unstable under the preload '{preload}', so it does not vibrate.",
            preload=options.preload,
        )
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
    fewest = np.where(carrying, _MIN_UNDER_LOADS, mass > 0)
    return np.maximum(density, fewest / structure.mesh.member_length[structure.mesh.member])
