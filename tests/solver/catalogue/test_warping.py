"""Warping constants, shear centres and monosymmetry beside published tables and closed forms."""

import csv
import math
from pathlib import Path

import pytest

from strutwork.catalogue import find_grade, find_profile, outline, shape_profile
from strutwork.model import Section
from strutwork.units import Units

INCH = 0.0254
LINES = Path(__file__).with_name("warping.csv").read_text(encoding="utf-8").splitlines()
ROWS = list(csv.DictReader(line for line in LINES if not line.startswith("#")))
# Per cent, as docs/sections.md states them.
BOUNDS = {"IPE": 1.7, "HEA": 0.4, "HEB": 0.4, "HEM": 0.4, "UB": 1.3, "UC": 0.9, "W": 2.0, "UPN": 3.9}


def test_warping_constants_agree_with_the_tables():
    assert len(ROWS) == 550
    for row in ROWS:
        profile = find_profile(row["name"])
        tabulated = float(row["Iw"]) * (INCH if profile.family == "W" else 0.1) ** 6
        assert profile.constants.Iw == pytest.approx(tabulated, rel=BOUNDS[profile.family] / 100, abs=0), row


def test_a_channels_shear_centre_lies_behind_its_web_as_tabulated():
    for row in filter(lambda row: row["e0"], ROWS):
        profile = find_profile(row["name"])
        web = outline(profile)[0][:, 0].min() + profile.dimensions["tw"] / 2
        assert web - profile.constants.offsets.z0 == pytest.approx(float(row["e0"]) / 100, rel=0.05), row


def test_a_tee_has_the_constants_of_wt22x115():
    tee = shape_profile("tee", {"b": 15.8 * INCH, "h": 21.5 * INCH, "tw": 0.71 * INCH, "tf": 1.22 * INCH})
    constants = tee.constants
    polar = (constants.I + constants.I_minor) / constants.A + constants.offsets.y0**2
    assert constants.Iw / INCH**6 == pytest.approx(139, rel=0.01)
    assert math.sqrt(polar) / INCH == pytest.approx(8.67, rel=0.01)
    assert constants.offsets.top == pytest.approx(0.61 * INCH)


def test_a_thin_equal_angle_has_wagners_coefficient_of_root_two_legs():
    angle = find_profile("L 200x200x16").constants
    assert math.degrees(angle.skew) == pytest.approx(45)
    assert (angle.offsets.y0, angle.offsets.beta_y) == (0, 0)
    assert angle.offsets.beta_z == pytest.approx(math.sqrt(2) * 0.192, rel=0.03)


def test_an_unequal_angle_has_its_tabulated_principal_axes():
    angle = find_profile("L 200x100x10").constants
    assert (math.tan(angle.skew), angle.I_principal * 1e8) == pytest.approx((0.263, 1290), rel=0.005)


@pytest.mark.parametrize("name", ["IPE 300", "RHS 200x100x8", "CHS 114.3x5"])
def test_doubly_symmetric_profiles_have_no_offsets(name):
    constants = find_profile(name).constants
    assert constants.offsets[:4] == (0, 0, 0, 0)
    assert constants.offsets[4:] == pytest.approx((constants.depth / 2, -constants.depth / 2))


def test_a_section_has_them_in_the_models_units():
    section = Section.of(find_profile("UPN 300"), Units("cm", "kN"))
    assert (section.Iw, section.offsets(Units("cm", "kN")).z0) == pytest.approx((69100, -5.41), rel=0.02)
    assert not any(Section(A=1).offsets(Units("cm", "kN")))


def test_a_name_that_timber_shares_says_that_it_is_concrete():
    assert "not the timber grade" in find_grade("C24").note
    assert find_grade("C25").note == find_grade("S355").note == ""
