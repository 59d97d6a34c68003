"""The class of a cross-section under its forces: EN 1993-1-1:2005, 5.5 and table 5.2."""

import numpy as np

from strutwork.arrays import Mask
from strutwork.codes.en1993.plates import Plate, epsilon, plates
from strutwork.codes.members import Forces
from strutwork.codes.sections import Steel
from strutwork.codes.terms import Operand, Term, given, greatest, least, named, sqrt, where
from strutwork.messages import message

_TABLE = "table 5.2"
_CLASS = message("class of the cross-section")
# A wall whose bending stress is less than this share of its axial stress is compressed uniformly.
_UNBENT = 0.02
_LEAST_SHARE = 0.01
_STRESS_RATIO = message("ratio of the stresses at the web's edges in bending alone")


def classify(steel: Steel, forces: Forces) -> Term:
    """1 to 4. The worst part decides."""
    size = steel.size
    e = epsilon(steel)
    match steel.shape:
        case "tube":
            worst = _class(size["d"] / size["t"], 50 * e**2, 70 * e**2, 90 * e**2)
        case "angle" | "double_angle":
            worst = _angle(steel, forces)
        case "tee":
            flange, stem = plates(steel)
            stretched = ~forces.hogging & (forces.compression.value == 0)
            worst = where(
                stretched,
                _outstand(steel, flange),
                greatest(*(_outstand(steel, each) for each in (flange, stem))),
            )
        case "i" | "channel":
            flange, web = plates(steel)
            worst = greatest(_outstand(steel, flange), _internal(steel, web, forces))
        case "unequal_i":
            worst = _unequal_i(steel, forces)
        case "box":
            worst = greatest(*(_internal(steel, wall, forces) for wall in plates(steel)))
        case _:
            return named("class", 1, _TABLE, _CLASS)
    return named("class", worst, _TABLE, _CLASS)


def _class(slenderness: Term, first: Operand, second: Operand, third: Operand) -> Term:
    return where(slenderness <= first, 1, where(slenderness <= second, 2, where(slenderness <= third, 3, 4)))


def _outstand(steel: Steel, plate: Plate) -> Term:
    e = epsilon(steel)
    return named(f"class_{plate.name}", _class(plate.c / plate.t, 9 * e, 10 * e, 14 * e), _TABLE)


def _angle(steel: Steel, forces: Forces) -> Term:
    b, h = sorted((steel.size[key] for key in "bh"), key=lambda leg: leg.value)
    t, r = (steel.size[key] for key in "tr")
    e = epsilon(steel)
    bent = _class((h - t - r) / t, 9 * e, 10 * e, 14 * e)
    strut = where(h / t <= 15 * e, where((b + h) / (2 * t) <= 11.5 * e, bent, 4), 4)
    return where(forces.compression.value > 0, strut, bent)


def _unequal_i(steel: Steel, forces: Forces) -> Term:
    """The class with the top compressed, and with the bottom compressed too wherever the length hogs."""
    top, bottom, web = plates(steel)
    sagging, hogging = (_unequal_web(steel, web, forces, up) for up in (1, -1))
    stretched = ~forces.hogging & (forces.compression.value == 0) & (forces.M_z.value == 0)
    flanges = where(
        stretched, _outstand(steel, top), greatest(_outstand(steel, top), _outstand(steel, bottom))
    )
    return greatest(
        flanges, named("class_w", where(forces.hogging, greatest(sagging, hogging), sagging), _TABLE)
    )


def _unequal_web(steel: Steel, web: Plate, forces: Forces, up: int) -> Term:
    """The class of a web whose neutral axes lie off its middle. `up` is 1 in sagging, and −1 in hogging."""
    e = epsilon(steel)
    N = forces.compression
    (b, tf), (b_2, tf_2) = steel.flanges[::up]
    # The web balances the axial force, and what the stretched flange has more than the compressed one.
    share = 0.5 + (N / steel.f_y + b_2 * tf_2 - b * tf) / (2 * web.c * web.t)
    alpha = named("α_w", least(greatest(share, _LEAST_SHARE), 1), _TABLE)
    far, near = sorted(up * end.imag for end in web.places[0])
    in_bending = given("ψ_0", max(min(far / max(near, 1e-9), 1), -3), meaning=_STRESS_RATIO)
    psi = named("ψ_w", least(in_bending + (1 - in_bending) * N / (steel.A * steel.f_y), 1), _TABLE)
    combined = _class(
        web.c / web.t,
        where(alpha <= 0.5, 36 * e / alpha, 396 * e / (13 * alpha - 1)),
        where(alpha <= 0.5, 41.5 * e / alpha, 456 * e / (13 * alpha - 1)),
        where(
            psi <= -1,
            62 * e * (1 - psi) * sqrt(greatest(-1 * psi, 1)),
            42 * e / (0.67 + 0.33 * greatest(psi, -1)),
        ),
    )
    uniform = forces.M_y.value / steel.W_el_y.value < _UNBENT * N.value / steel.A.value
    return where(uniform, _class(web.c / web.t, 33 * e, 38 * e, 42 * e), combined)


def _internal(steel: Steel, plate: Plate, forces: Forces) -> Term:
    """α is the share of the wall that is compressed when plastic, and ψ its ratio of elastic stresses.

    The moment that compresses a wall of a box or a channel all across counts as more axial force.
    """
    e = epsilon(steel)
    f_y = steel.f_y
    N = forces.compression
    walls = len(plate.places)
    own = (forces.M_y, steel.W_el_y)
    other = (forces.M_z, steel.W_el_z)
    (M_own, W_own), (M_other, W_other) = (own, other) if plate.name == "w" else (other, own)
    force = N
    stress = N / steel.A
    uniform: Mask = M_own.value / W_own.value < _UNBENT * stress.value
    if steel.shape != "i":
        lever = steel.size["b" if plate.name == "w" else "h"]
        force = N + 2 * M_other / lever
        stress = stress + M_other / W_other
        uniform = uniform | np.greater(M_other.value / W_other.value, M_own.value / W_own.value)
    alpha = named(f"α_{plate.name}", least(0.5 + force / (2 * walls * plate.c * plate.t * f_y), 1), _TABLE)
    psi = named(f"ψ_{plate.name}", least(2 * stress / f_y - 1, 1), _TABLE)
    slenderness = plate.c / plate.t
    combined = _class(
        slenderness, 396 * e / (13 * alpha - 1), 456 * e / (13 * alpha - 1), 42 * e / (0.67 + 0.33 * psi)
    )
    bent = where(force.value > 0, combined, _class(slenderness, 72 * e, 83 * e, 124 * e))
    compressed = _class(slenderness, 33 * e, 38 * e, 42 * e)
    return named(f"class_{plate.name}", where(uniform, compressed, bent), _TABLE)
