"""How many elements per length it takes to follow the waves of a mode. Arrays are (elements,)."""

import numpy as np

from strutwork.arrays import Array, Mask
from strutwork.eigen.field import ModeField
from strutwork.structure import Loading, Structure
from strutwork.structure.inertia import Inertia, rotary_inertia
from strutwork.structure.statics import State

# The phase, in radians of a mode's wave, that one element may span for an error below 0.1 %. Cubic shapes
# err by its fourth power over 720; linear ones, as in uniform twist, by its square over 24.
CUBIC_PHASE, LINEAR_PHASE = 0.8, 0.13
# Members in tension only stiffen, and need no finer mesh than this to do so.
_MAX_IN_TENSION = 48
# The mass of a point load is shared between the nodes beside it, so they must be near.
_MIN_UNDER_LOADS = 32


def buckling_density(field: ModeField, state: State, loading: Loading, factor: float) -> Array:
    """Under `factor` times these forces."""
    structure = field.structure
    polynomials, compliance = structure.forces_along(state.basic_forces, loading), structure.compliances
    values = factor * polynomials @ np.vander(np.linspace(0, 1, 5), 4, increasing=True).T
    first = structure.pieces.first[:-1]
    sizes = np.maximum.reduceat(np.abs(values).max(axis=2), first)
    axial, shear = sizes[:, 0], compliance[:, 1:4:2].max(axis=1)
    bending = compliance[:, 2::2].max(axis=1)
    density = np.sqrt(axial * bending) * np.maximum(
        1 / CUBIC_PHASE, np.sqrt(2 * axial * shear) / LINEAR_PHASE
    )
    stretched = np.minimum.reduceat(values[:, 0].min(axis=1), first) >= 0
    most = _MAX_IN_TENSION / structure.mesh.member_length[structure.mesh.member]
    density = np.where(stretched, np.minimum(density, most), density)
    if structure.dimension == 2:
        return density
    _, _, M, _, M_minor, T = sizes.T
    # The wave number k of lateral-torsional buckling: M² = EI_minor·k²·(GJ + EIw·k²).
    uniform = (M**2 * compliance[:, 4] + M_minor**2 * compliance[:, 2]) * compliance[:, 5]
    reach = field.warping_rigidity * compliance[:, 5]
    lateral = np.sqrt(2 * uniform / (1 + np.sqrt(1 + 4 * uniform * reach)))
    return np.maximum(
        density + T * bending / CUBIC_PHASE, lateral / np.where(field.warps, CUBIC_PHASE, LINEAR_PHASE)
    )


def vibration_density(
    structure: Structure,
    mass: Array,
    circular_frequency: float,
    lumped: Mask | bool,
    warps: Mask | bool = False,
) -> Array:
    """`mass` is per length. It is `lumped` where the nodes carry it."""
    compliance = structure.compliances
    flexibility = compliance[:, 2::2].max(axis=1)
    bending = (circular_frequency**2 * mass * flexibility) ** 0.25
    slowness = (
        np.sqrt(mass * compliance[:, [0, *range(1, compliance.shape[1] - 1, 2)]].max(axis=1)) / LINEAR_PHASE
    )
    if structure.dimension == 3:
        twisting = np.sqrt(rotary_inertia(structure)[:, 0] * compliance[:, 5]) * np.logical_not(lumped)
        slowness = np.maximum(slowness, twisting / np.where(warps, CUBIC_PHASE, LINEAR_PHASE))
    density = np.maximum(
        bending / np.where(lumped, LINEAR_PHASE / 2, CUBIC_PHASE), circular_frequency * slowness
    )
    return np.maximum(density, (mass > 0) / structure.mesh.member_length[structure.mesh.member])


def motion_density(inertia: Inertia, circular_frequency: float, lumped: bool) -> Array:
    """For a motion in time, in which the nodes carry the mass of loads."""
    structure, of = inertia.structure, inertia.structure.properties
    carrying = inertia.per_length > of.density * of.A * (1 + 1e-9)
    density = vibration_density(structure, inertia.per_length, circular_frequency, carrying | lumped)
    return np.maximum(
        density, _MIN_UNDER_LOADS * carrying / structure.mesh.member_length[structure.mesh.member]
    )
