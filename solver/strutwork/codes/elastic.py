"""Results of elastic theory that every code draws on (Timoshenko and Gere, Theory of Elastic Stability)."""

from functools import lru_cache
from typing import NamedTuple, TypeVar

import numpy as np

from strutwork.arrays import Array, Mask
from strutwork.catalogue import Profile
from strutwork.codes.members import BeamColumn
from strutwork.codes.sections import Steel, steel_profile
from strutwork.codes.terms import PI, Term, given, greatest, least, named, sqrt, where
from strutwork.messages import message
from strutwork.units import FORCE, LENGTH, MOMENT, Dimension

Number = TypeVar("Number", float, Array)

_BUCKLING_LENGTH = message("buckling length about the major axis")
_BUCKLING_LENGTH_MINOR = message("buckling length about the minor axis")
_TORSIONAL_LENGTH = message("buckling length in twist")
_OF_SEGMENT = message("of the segment on its own, between forks, with its forces and restraints")
_OF_WHOLE = message("from the buckling of the whole structure, with its joints as stiff as they are")
_SHEAR_CENTRE = message("from the centroid to the shear centre")
_COUPLED = message("the lowest load at which bending about both axes and twist buckle together")


def euler_load(EI: Number, length: Number) -> Number:
    return np.pi**2 * EI / length**2


class CriticalForces(NamedTuple):
    """`minor` is the least of the modes that bend about the minor axis or twist."""

    L_cr: Term
    L_cr_minor: Term
    major: Term
    flexural_minor: Term
    minor: Term


def critical_forces(steel: Steel, member: BeamColumn) -> CriticalForces:
    L_cr = _by_source("L_cr", member.L_cr, LENGTH, member.L_cr_of_whole, _BUCKLING_LENGTH)
    L_cr_minor = _by_source(
        "L_cr_minor", member.L_cr_minor, LENGTH, member.segment.N_cr_of_whole, _BUCKLING_LENGTH_MINOR
    )
    N_y = named("N_cr_y", PI**2 * steel.E * steel.I_y / L_cr**2)
    N_z = named("N_cr_z", PI**2 * steel.E * steel.I_z / L_cr_minor**2)
    by_lengths = np.isnan(member.segment.N_cr)
    solved = _by_source("N_cr_op", member.segment.N_cr, FORCE, member.segment.N_cr_of_whole, _OF_SEGMENT)
    minor = where(by_lengths, N_z, solved)
    if steel.is_open:
        y_0 = given("z_0", abs(steel.offsets.y0), LENGTH, _SHEAR_CENTRE)  # EN 1993's z is the model's y
        z_0 = given("y_0", abs(steel.offsets.z0), LENGTH, _SHEAR_CENTRE)
        polar = sum((each**2 for each in (y_0, z_0) if each.value), (steel.I_y + steel.I_z) / steel.A)
        i_0 = named("i_0", sqrt(polar))
        L_T = given("L_T", member.segment.torsional_length, LENGTH, _TORSIONAL_LENGTH)
        N_T = named("N_cr_T", (steel.G * steel.I_t + PI**2 * steel.E * steel.I_w / L_T**2) / i_0**2)
        if y_0.value and z_0.value:
            minor = _unsymmetric(N_y, N_z, N_T, y_0 / i_0, z_0 / i_0)
        elif z_0.value:
            minor = least(minor, _flexural_torsional(N_y, N_T, z_0, i_0))
        elif y_0.value:
            minor = where(by_lengths, _flexural_torsional(N_z, N_T, y_0, i_0), solved)
        else:
            minor = where(by_lengths, least(N_z, N_T), solved)
    return CriticalForces(L_cr, L_cr_minor, N_y, N_z, named("N_cr_minor", minor))


def _flexural_torsional(N_s: Term, N_T: Term, offset: Term, i_0: Term) -> Term:
    """The lower root of (N_s − N)(N_T − N) = N²·offset²/i_0², where N_s bends about the axis of symmetry."""
    root = sqrt((N_s - N_T) ** 2 + 4 * N_s * N_T * (offset / i_0) ** 2)
    return named("N_cr_TF", 2 * N_s * N_T / (N_s + N_T + root))


def _unsymmetric(N_y: Term, N_z: Term, N_T: Term, y_0: Term, z_0: Term) -> Term:
    """The lowest root of the cubic of an unequal angle. The offsets are shares of i_0."""
    flexibility = np.zeros((*N_y.value.shape, 3, 3))
    for row, load in enumerate((N_y, N_z, N_T)):
        flexibility[..., row, row] = 1 / load.value
    flexibility[..., 2, 0] = z_0.value / np.sqrt(N_y.value * N_T.value)
    flexibility[..., 2, 1] = y_0.value / np.sqrt(N_z.value * N_T.value)
    coupled = given("N_cr_TF", 1 / np.linalg.eigvalsh(flexibility)[..., -1], FORCE, _COUPLED)
    return least(N_z, N_T, coupled)


def critical_moment(member: BeamColumn) -> Term:
    return _by_source("M_cr", member.segment.M_cr, MOMENT, member.segment.M_cr_of_whole, _OF_SEGMENT)


def _by_source(symbol: str, values: Array, dimension: Dimension, of_whole: Mask | bool, meaning: str) -> Term:
    """A critical value, with this `meaning` unless it comes from the whole structure."""
    of_segment = given(symbol, values, dimension, meaning)
    return (
        where(of_whole, given(symbol, values, dimension, _OF_WHOLE), of_segment)
        if np.any(of_whole)
        else of_segment
    )


def length_between_forks(steel: Steel, M_cr: Array, hogging: Mask) -> Array:
    """The length that buckles under a uniform moment of M_cr.

    Its Euler load N solves N²·I_w/I_z + N·(G·I_t − β·M) = M², with M positive in sagging.
    """
    stiffness = steel.G.value * steel.I_t.value - steel.offsets.beta_y * np.where(hogging, -M_cr, M_cr)
    warping = steel.I_w.value / steel.I_z.value
    inverse = (stiffness + np.sqrt(stiffness**2 + 4 * warping * M_cr**2)) / (2 * M_cr**2)
    return np.where(np.isinf(M_cr), 0.0, np.pi * np.sqrt(steel.E.value * steel.I_z.value * inverse))


@lru_cache(maxsize=4096)
def torsional_modulus(steel: Steel) -> Term:
    """The torque per unit of the greatest shear stress, without warping."""
    size = steel.size
    match steel.shape:
        case "circle" | "tube":
            modulus = 2 * steel.I_t / size["d"]
        case "box":
            modulus = 2 * (size["b"] - size["t"]) * (size["h"] - size["t"]) * size["t"]  # Bredt
        case "rectangle":
            thin, wide = sorted((size["b"], size["h"]), key=lambda side: side.value)
            modulus = wide * thin**2 / (3 + 1.8 * thin / wide)  # Timoshenko and Goodier
        case "angle" | "double_angle":
            modulus = steel.I_t / size["t"]
        case _:
            modulus = steel.I_t / greatest(*(size[key] for key in ("tf", "tf_bottom", "tw") if key in size))
    return named("W_t", modulus)


def torsion_modulus(profile: Profile) -> float:
    """`torsional_modulus`, in m³."""
    return float(torsional_modulus(steel_profile(profile)).value)
