"""Expected values are worked from tables 5.2 and 6.2 of EN 1993-1-1, with the ratio that decides each."""

import pytest

from strutwork.catalogue import find_profile, shape_profile
from strutwork.codes.en1993 import buckling_curves, imperfection_factors, section_class, shear_areas


@pytest.mark.parametrize(
    ("name", "fy", "compression", "expected"),
    [
        ("IPE 300", 355, 0, 1),
        ("IPE 300", 235, 1, 2),  # web 35.0, between 33 and 38
        ("IPE 300", 355, 1, 4),  # over 42ε = 34.2
        ("IPE 600", 355, 0.15, 2),  # α = 0.69, so the web's 42.8 lies between 40.5 and 46.6
        ("HEA 200", 355, 0, 2),  # flange 7.88, between 7.32 and 8.14
        ("HEA 300", 355, 0, 3),  # flange 8.48
        ("HEB 300", 355, 1, 1),
        ("CHS 323.9x6.3", 355, 0, 3),  # 51.4, between 70ε² = 46.3 and 90ε² = 59.6
        ("SHS 200x200x5", 355, 0, 4),  # 37.0
        ("SHS 200x200x8", 355, 1, 1),
        ("L 100x100x8", 235, 1, 4),  # 12.5, over 11.5
    ],
)
def test_section_class(name, fy, compression, expected):
    assert section_class(find_profile(name), fy * 1e6, compression) == expected


def test_a_deep_box_is_slender_when_bent_flat():
    box = find_profile("RHS 300x100x8")
    assert (section_class(box, 355e6), section_class(box, 355e6, minor=True)) == (1, 4)


@pytest.mark.parametrize(
    ("name", "fy", "curves"),
    [
        ("IPE 300", 355, ("a", "b")),
        ("IPE 300", 460, ("a0", "a0")),
        ("HEB 360", 235, ("b", "c")),  # h/b is just 1.2
        ("HEM 400", 235, ("a", "b")),  # tf is just 40 mm
        ("UC 356x406x1299", 275, ("d", "d")),
        ("SHS 100x100x5", 355, ("a", "a")),
        ("HSS6x4x1/4", 317, ("c", "c")),
        ("UPN 200", 235, ("c", "c")),
        ("L 100x100x10", 235, ("b", "b")),
    ],
)
def test_buckling_curves(name, fy, curves):
    assert buckling_curves(find_profile(name), fy * 1e6) == curves


def test_a_shape_by_dimensions_counts_as_welded():
    girder = shape_profile("i", {"b": 0.2, "h": 0.6, "tw": 0.01, "tf": 0.02})
    assert imperfection_factors(girder, 355e6) == (0.34, 0.49)
    assert shear_areas(girder) == pytest.approx((0.56 * 0.01, 0.008))


@pytest.mark.parametrize(("name", "tabulated"), [("HEA 180", 14.47), ("IPE 300", 25.68)])
def test_shear_areas_agree_with_the_tables(name, tabulated):
    assert shear_areas(find_profile(name))[0] == pytest.approx(tabulated * 1e-4, rel=0.01)


def test_the_shear_area_of_a_tapered_flange_takes_its_mean_thickness_and_so_is_under_the_table():
    assert 0.97 < shear_areas(find_profile("IPN 200"))[0] / 16.03e-4 < 1
