"""Two angles back to back: their names, their checks, and their way through other programs' files."""

import math
import warnings

import pytest

import strutwork
from strutwork.catalogue import find_profile, outline
from strutwork.cli import main
from strutwork.errors import InputError
from strutwork.files.neutral.notes import Notes
from strutwork.files.neutral.sections import Described, take_section
from support.code_members import AISC, EN, Checked, member_checks_of, steel

INCH = 0.0254
KIP = 4448.2216
KSI = KIP / INCH**2


def a36(name):
    return steel(name, 36 * KSI, 29_000 * KSI, 11_200 * KSI)


def strut(profile):
    return {
        "units": {"length": "m", "force": "kN"},
        "nodes": {"A": [0, 0, 0], "B": [3, 0, 0]},
        "materials": {"steel": {"grade": "S355"}},
        "sections": {"pair": {"profile": profile}},
        "members": {"M": {"nodes": ["A", "B"], "section": "pair", "material": "steel"}},
        "supports": {"A": "fixed"},
        "load_cases": {"push": [{"node": "B", "fx": -20, "fy": 0.2, "fz": -0.5}]},
    }


@pytest.mark.parametrize(
    ("typed", "name", "depth", "width"),
    [
        ("2L 100x10", "2L 100x100x10", 100, 200),
        ("2xL100x75x8", "2L 100x75x8 LLBB", 100, 150),
        ("2l 100x75x8x12 slbb", "2L 100x75x8x12 SLBB", 75, 212),
        ("2L6X4X1/2X3/8LLBB", "2L6x4x1/2x3/8LLBB", 152.4, 212.725),
    ],
)
def test_a_name_says_which_legs_are_together_and_how_far_apart(typed, name, depth, width):
    pair = find_profile(typed)
    assert pair.name == name
    assert (pair.constants.depth, pair.constants.width) == pytest.approx((depth / 1000, width / 1000))


def test_a_gap_wider_than_a_leg_is_refused():
    with pytest.raises(InputError, match="There is no profile"):
        find_profile("2L 100x100x10x500")


def test_a_strut_has_the_strength_of_aiscs_design_example_e5():
    checked = Checked(a36("2L4x3-1/2x3/8x3/4LLBB"), AISC, L=96 * INCH, N=100 * KIP)
    assert checked["compression"]["R"] == pytest.approx(127 * KIP, rel=0.01)


def test_a_short_strut_twists_as_it_bends():
    # (E4-3) with the tables' A = 7.22 in², r_y = 1.61 in, r_0 = 3.06 in, H = 0.676 and J = 2 × 0.177 in⁴.
    F_ey = math.pi**2 * 29_000 / (60 / 1.61) ** 2
    F_ez = 11_200 * 0.354 / (7.22 * 3.06**2)
    F_e = (F_ey + F_ez) / (2 * 0.676) * (1 - math.sqrt(1 - 4 * F_ey * F_ez * 0.676 / (F_ey + F_ez) ** 2))
    checked = Checked(a36("2L6x4x3/8x3/8LLBB"), AISC, L=60 * INCH, N=KIP)
    assert checked["compression"]["F_e"] == pytest.approx(F_e * KSI, rel=0.04)


@pytest.mark.parametrize(("hogging", "shape_factor"), [(False, 1.6), (True, 1.5)])
def test_compact_legs_bend_up_to_the_limits_of_f9(hogging, shape_factor):
    checked = Checked(a36("2L4x4x1/2"), AISC, M_y=1e3, hogging=hogging)
    assert checked["bending"]["R"] == pytest.approx(0.9 * shape_factor * 36 * 3.92 * KIP * INCH, rel=0.01)


def test_a_european_strut_follows_curve_c():
    # A = 38.3 cm² and i = 3.04 cm over 3 m in S235: λ = 1.051 and χ = 0.5108.
    checked = Checked(steel("2L 100x100x10x10", 235e6), EN, L=3.0, N=100e3)
    assert checked["compression"]["R"] == pytest.approx(459.7e3, rel=5e-3)


@pytest.mark.parametrize("code", [EN, AISC], ids=["EN", "AISC"])
@pytest.mark.parametrize("profile", ["2L 120x120x8x10", "2L 150x90x10 SLBB"])
def test_the_check_says_that_packs_are_needed(profile, code):
    checks = member_checks_of(strut(profile), code)
    assert 0 < checks.utilisations.max() < 1
    assert any("packs" in note for note in checks.notes)


@pytest.mark.parametrize(("suffix", "package"), [("xlsx", "openpyxl"), ("ifc", "ifcopenshell")])
def test_a_pair_comes_back_from_saf_and_ifc(suffix, package, tmp_path):
    pytest.importorskip(package)
    strutwork.save(strutwork.from_dict(strut("2L 100x75x8x12 SLBB")), tmp_path / "pair.json")
    assert main(["convert", str(tmp_path / "pair.json"), "-o", str(tmp_path / f"pair.{suffix}")]) == 0
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", strutwork.ExchangeWarning)
        model = strutwork.load(tmp_path / f"pair.{suffix}")
    assert [each.profile.name for each in model.sections.values()] == ["2L 100x75x8x12 SLBB"]
    assert not model.members["M"].roll


def test_a_pair_that_a_file_draws_with_its_legs_up_is_turned_over():
    legs_up = [-loop for loop in outline(find_profile("2L 100x100x10x10"))]
    taken = take_section("pair", Described("2L100x100x10x10", loops=legs_up), Notes())
    assert (taken.entry, abs(taken.turn)) == ({"profile": "2L 100x100x10x10"}, 180)
