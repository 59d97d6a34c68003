"""What local buckling leaves of a class 4 section: EN 1993-1-5:2006, 4.3 and 4.4."""

import cmath
import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from strutwork.catalogue import outline
from strutwork.codes.en1993.plates import Plate, epsilon, plates
from strutwork.codes.sections import Steel
from strutwork.codes.terms import Operand, Term, given, least, named, sqrt, value_of, where
from strutwork.messages import message
from strutwork.units import LENGTH, SECTION_MODULUS

_CLAUSE = "EN 1993-1-5, 4.4"
_ON_THE_AXIS = 1e-9  # metres
_SHIFT = message("shift of the centroid in the effective section")
_MODULUS = message("elastic modulus of the effective section in bending alone")


@dataclass(frozen=True)
class EffectiveSection:
    """`A` and the shifts of the centroid are for compression alone, and each modulus for bending alone."""

    A: Term
    e_y: Term
    e_z: Term
    """The arms with which the axial force bends about y and about z."""
    W_y_sagging: Term
    W_y: Term
    W_z: Term
    """The effective modulus about the minor axis, for the worse sign of the moment."""


class _Strip(NamedTuple):
    """The part of a plate that carries nothing."""

    start: complex
    stop: complex
    thickness: float

    @property
    def area(self) -> float:
        return abs(self.stop - self.start) * self.thickness


@lru_cache(maxsize=4096)
def effective_section(steel: Steel) -> EffectiveSection:
    area = steel.A
    lost = []
    for plate in plates(steel):
        rho = _reduction(steel, plate, 0.43 if plate.outstand else 4.0, 1.0)
        area = area - len(plate.places) * (1 - rho) * plate.c * plate.t
        lost += [_lost_strip(steel, plate, place, (1.0, 1.0)) for place in plate.places]
    across = cmath.exp(1j * steel.skew)
    up = 1j * across
    sagging, hogging = (_modulus(steel, steel.I_y, steel.W_el_y, sign * up) for sign in (1, -1))
    sideways = min(_modulus(steel, steel.I_z, steel.W_el_z, sign * across) for sign in (1, -1))
    e_y, e_z = (round(abs(_centroid(steel, lost, towards)), 9) for towards in (up, across))
    return EffectiveSection(
        A=named("A_eff", area, "EN 1993-1-5, 4.3"),
        e_y=given("e_N_y", e_y, LENGTH, _SHIFT, _CLAUSE),
        e_z=given("e_N_z", e_z, LENGTH, _SHIFT, _CLAUSE),
        W_y_sagging=given("W_eff_y", sagging, SECTION_MODULUS, _MODULUS, _CLAUSE),
        W_y=given("W_eff_y", min(sagging, hogging), SECTION_MODULUS, _MODULUS, _CLAUSE),
        W_z=given("W_eff_z", sideways, SECTION_MODULUS, _MODULUS, _CLAUSE),
    )


def _reduction(steel: Steel, plate: Plate, k_sigma: Operand, psi: float) -> Term:
    slenderness = named(
        f"λ_p_{plate.name}", plate.c / plate.t / (28.4 * epsilon(steel) * sqrt(k_sigma)), _CLAUSE
    )
    limit, offset = (
        (0.748, 0.188) if plate.outstand else (0.5 + math.sqrt(0.085 - 0.055 * psi), 0.055 * (3 + psi))
    )
    reduced = least((slenderness - offset) / slenderness**2, 1)
    return named(f"ρ_{plate.name}", where(slenderness <= limit, 1, reduced), _CLAUSE)


def buckling_factor(psi: float, outstand: bool, tip_leads: bool = False) -> float:
    """k_σ of tables 4.1 and 4.2. `tip_leads` where an outstand's greater compression is at its free edge."""
    if not outstand:
        if psi > 0:
            return 8.2 / (1.05 + psi)
        return 7.81 - 6.29 * psi + 9.78 * psi**2 if psi > -1 else 5.98 * (1 - psi) ** 2
    if tip_leads:
        return 0.57 - 0.21 * psi + 0.07 * psi**2
    return 0.578 / (psi + 0.34) if psi > 0 else 1.7 - 5 * psi + 17.1 * psi**2


def _lost_strip(
    steel: Steel, plate: Plate, place: tuple[complex, complex], stresses: tuple[float, float]
) -> _Strip:
    """`stresses` are at its root and its tip, compression positive."""
    tip_leads = stresses[1] >= stresses[0]
    (high, low), (first, second) = (place[::-1], stresses[::-1]) if tip_leads else (place, stresses)
    if first < _ON_THE_AXIS:
        return _Strip(high, high, 0.0)
    ratio = second / first
    psi = max(ratio, -1 if plate.outstand and not tip_leads else -3)
    rho = value_of(_reduction(steel, plate, buckling_factor(psi, plate.outstand, tip_leads), psi))
    compressed = (low - high) / (1 - min(ratio, 0))
    # The share of the effective width that lies beside the more compressed edge.
    beside = (0.0 if tip_leads else 1.0) if plate.outstand else 2 / (5 - max(psi, 0))
    start = high + beside * rho * compressed
    return _Strip(start, start + (1 - rho) * compressed, plate.t.value)


def _height(point: complex, towards: complex) -> float:
    return (point / towards).real


def _centroid(steel: Steel, lost: Iterable[_Strip], towards: complex) -> float:
    strips = [(strip.area, _height((strip.start + strip.stop) / 2, towards)) for strip in lost]
    return -sum(area * height for area, height in strips) / (steel.A.value - sum(area for area, _ in strips))


def _modulus(steel: Steel, inertia: Term, gross: Term, towards: complex) -> float:
    """The effective modulus with the side `towards` in compression.

    The flange is reduced first, and then the webs: 4.4(3).
    """
    assert steel.profile
    places = [(plate, place) for plate in plates(steel) for place in plate.places]
    lost: list[_Strip] = []
    for flanges in (True, False):
        axis = _centroid(steel, lost, towards)
        for plate, (root, tip) in places:
            stresses = _height(root, towards) - axis, _height(tip, towards) - axis
            if math.isclose(*stresses, abs_tol=_ON_THE_AXIS) == flanges:
                lost.append(_lost_strip(steel, plate, (root, tip), stresses))
    axis = _centroid(steel, lost, towards)
    remaining = inertia.value + steel.A.value * axis**2
    for strip in lost:
        start, stop = (_height(end, towards) - axis for end in strip[:2])
        remaining -= strip.area * (start**2 + start * stop + stop**2) / 3
    heights = (outline(steel.profile, 32)[0] @ [1, 1j] / towards).real
    return float(gross.value * remaining / inertia.value * abs(heights).max() / abs(heights - axis).max())
