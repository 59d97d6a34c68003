"""Cold-formed tubes, tubes by their radii, and girders with unequal flanges, beside hand calculations."""

import math

import pytest

import strutwork
from strutwork.catalogue import find_profile, shape_profile
from strutwork.codes.en1993.profiles import buckling_curves
from strutwork.errors import InputError
from support.code_members import AISC, EN, Checked, shape, steel

TUBE = {"b": 0.1, "h": 0.1, "t": 0.005}
GIRDER = {"h": 630, "b": 200, "tf": 10, "b_bottom": 300, "tf_bottom": 20, "tw": 8}


@pytest.mark.parametrize(
    ("profile", "is_cold_formed", "curve"),
    [
        (find_profile("SHS 100x100x5"), False, "a"),
        (find_profile("CFSHS 100x100x5"), True, "c"),
        (find_profile("CFCHS 114.3x5"), True, "c"),
        (find_profile("HSS6x4x1/4"), True, "c"),
        (shape_profile("box", TUBE), False, "c"),
        (shape_profile("box", TUBE | {"r": 0.01}), True, "c"),
        (shape_profile("box", TUBE, "hot-finished"), False, "a"),
    ],
    ids=lambda each: getattr(each, "name", None),
)
def test_how_a_tube_is_made_sets_its_buckling_curve(profile, is_cold_formed, curve):
    assert profile.is_cold_formed == is_cold_formed
    assert buckling_curves(profile, 355e6) == (curve, curve)


@pytest.mark.parametrize(("forming", "area"), [("cold-formed", 18.4e-4), ("hot-finished", 18.7e-4)])
def test_a_tube_has_the_corners_of_its_standard(forming, area):
    assert pytest.approx(area, abs=0.05e-4) == shape_profile("box", TUBE, forming).constants.A


def test_a_cold_formed_strut_follows_curve_c():
    # A = 18.36 cm² and I = 271.1 cm⁴ over 3 m: λ = 1.022 and χ = 0.5274.
    strut = Checked(steel("CFSHS 100x100x5"), EN, L=3.0, N=100e3)
    assert strut["compression"]["R"] == pytest.approx(343.8e3, rel=2e-3)


@pytest.mark.parametrize(
    ("section", "cause"),
    [
        ({"shape": "box", **TUBE, "r": 0.05}, "less than half of the shorter side"),
        ({"shape": "rectangle", "b": 0.1, "h": 0.1, "r": 0.01}, "not a dimension"),
        ({"shape": "rectangle", "b": 0.1, "h": 0.1, "forming": "cold-formed"}, "Only a box or a tube"),
        ({"profile": "SHS 100x100x5", "forming": "cold-formed"}, "name says how it is made"),
    ],
)
def test_radii_and_formings_that_cannot_be_are_refused(section, cause):
    with pytest.raises(InputError, match=cause):
        strutwork.from_dict({"nodes": {"A": [0, 0]}, "sections": {"s": section}})


def test_a_girder_with_equal_flanges_is_the_plain_i():
    plain = shape("i", h=600, b=200, tf=15, tw=8).constants
    girder = shape("unequal_i", h=600, b=200, tf=15, tw=8, b_bottom=200, tf_bottom=15).constants
    for key in ("A", "I", "W", "Z", "I_minor", "J", "Iw", "shear_factor"):
        assert getattr(girder, key) == pytest.approx(getattr(plain, key))


def test_the_shear_centre_of_a_girder_lies_near_its_larger_flange():
    # Kitipornchai and Trahair 1980: Iw = ρ(1 − ρ)·Iz·h², and β is near 0.9h(2ρ − 1).
    constants = shape("unequal_i", **GIRDER).constants
    share = 10 * 200**3 / (10 * 200**3 + 20 * 300**3)
    assert constants.offsets.bottom == pytest.approx(-(0.010 + share * 0.615))
    assert constants.Iw == pytest.approx(share * (1 - share) * constants.I_minor * 0.615**2, rel=1e-3)
    assert abs(constants.offsets.beta_y) == pytest.approx(0.9 * 0.615 * (1 - 2 * share), rel=0.06)


def test_a_web_that_is_mostly_compressed_is_of_a_worse_class():
    # The centroid is 222.3 mm up, so ψ = −0.509, and c/t = 75 passes 42ε/(0.67 + 0.33ψ) = 68.1 in S355.
    girder = shape("unequal_i", **GIRDER)
    assert Checked(steel(girder), EN, M_y=1e3)["bending"]["class"] == 4
    # In S235 it is of class 3, since α = 0.917 allows class 2 only up to 41.8.
    elastic = Checked(steel(girder, 235e6), EN, M_y=1e3)["bending"]
    assert elastic["R"] == pytest.approx(235e6 * girder.constants.I / 0.4077, rel=1e-3)
    # The other way up, α = 0.083, and the flange's c/t of 7.3 is of class 1.
    turned = shape("unequal_i", h=630, b=300, tf=20, b_bottom=200, tf_bottom=10, tw=8)
    # The plastic axis is 70 mm under the top: 6000·60 + 400·25 + 4400·275 + 2000·555 mm³.
    assert Checked(steel(turned, 235e6), EN, M_y=1e3)["bending"]["R"] == pytest.approx(235 * 2690.0)


def test_aisc_gives_a_small_compression_flange_no_plastic_reserve():
    # F4 with I_yc/I_y = 0.13: R_pc = 1 and J = 0. The flange's b/2t of 10 is compact at 235 MPa.
    girder = shape("unequal_i", **GIRDER)
    S_xc = girder.constants.I / 0.4077
    section = steel(girder, 235e6, E=200e9)
    assert Checked(section, AISC, M_y=1e3)["bending"]["R"] == pytest.approx(0.9 * 235e6 * S_xc, rel=1e-3)
    r_t = 0.2 / math.sqrt(12 * (1 + 795.3 * 8 / 2000 / 6))
    long = Checked(section, AISC, L=10.0, M_y=1e3)["bending"]
    assert long["R"] == pytest.approx(0.9 * math.pi**2 * 200e9 / (10 / r_t) ** 2 * S_xc, rel=2e-3)
