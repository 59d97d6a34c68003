"""Each limit of `check`, worked by hand. Constants are those of the mills' tables."""

import math
import re

import pytest

from support.models import DENSITY, FY, MP, A, E, I, W, answer, beam, model

ROLLER = {"fix": ["uy"]}


def used(data, limit, value=True, **options):
    found = answer(data, "check", loads=["main"], limits={limit: value}, **options)
    return found["limits"][limit]["utilisation"]


def of_profile(data, profile, grade="S235"):
    return data | {"sections": {"s": {"profile": profile}}, "materials": {"steel": {"grade": grade}}}


def simple_beam(*more):
    return beam("pinned", ROLLER, [{"member": "AB", "qy": -10}, *more], length=6)


def strut(force, **options):
    supports = {"A": "pinned", "B": {"fix": ["ux"]}}
    return model({"A": [0, 0], "B": [0, 5]}, {"AB": options}, supports, [{"node": "B", "fy": -force}])


def chi(squash, euler, alpha):
    slenderness = math.sqrt(squash / euler)
    phi = 0.5 * (1 + alpha * (slenderness - 0.2) + slenderness**2)
    return 1 / (phi + math.sqrt(phi**2 - slenderness**2))


def test_stress_adds_axial_force_to_bending():
    assert used(simple_beam({"node": "B", "fx": 100}), "stress") == pytest.approx((100 / A + 45 / W) / FY)
    assert used(simple_beam(), "stress", "100 MPa") == pytest.approx(45 / W / 1e5)


def test_a_group_may_have_its_own_stress_in_compression():
    sections = {"s": {"compression": "50 MPa"}}
    assert used(strut(100), "stress", sections=sections) == pytest.approx(100 / A / 5e4)


def test_combined_forces_are_shares_of_the_plastic_capacities():
    found = used(simple_beam({"node": "B", "fx": 100}), "combined_forces")
    assert found == pytest.approx(100 / (A * FY) + 45 / MP)


def test_shear_is_resisted_by_the_shear_area_at_fy_over_root_three():
    resistance = 25.68e-4 * 235e3 / math.sqrt(3)
    assert used(of_profile(simple_beam(), "IPE 300"), "shear") == pytest.approx(30 / resistance, rel=2e-3)


@pytest.mark.parametrize(
    ("options", "second_moment", "length", "alpha"),
    [
        ({}, 2003e-8, 5, 0.49),
        ({"buckling_length_minor": 7}, 2003e-8, 7, 0.49),
        ({"buckling_length_minor": 1}, 5696e-8, 5, 0.34),
        ({"buckling_length": 12}, 5696e-8, 12, 0.34),
    ],
)
def test_a_strut_buckles_by_its_curve_over_its_stated_length(options, second_moment, length, alpha):
    squash, euler = 78.08e-4 * 235e3, math.pi**2 * 2.1e8 * second_moment / length**2
    found = used(of_profile(strut(400, **options), "HEB 200"), "member_buckling")
    assert found == pytest.approx(400 / (chi(squash, euler, alpha) * squash), rel=2e-3)


def test_a_flange_of_class_3_cannot_reach_the_plastic_moment():
    """HEA 300 in S355: c/t = 8.48, between 10ε = 8.14 and 14ε."""
    data = of_profile(simple_beam(), "HEA 300", "S355")
    passed = [
        answer(data, "check", loads=["main"], limits={"section_class": True, other: True})["passed"]
        for other in ("stress", "combined_forces")
    ]
    assert passed == [True, False]


def test_the_collapse_factor_is_held_to_its_least():
    assert used(simple_beam(), "collapse", 2) == pytest.approx(2 * 45 / MP, rel=1e-3)


def test_the_buckling_factor_is_held_to_its_least():
    assert used(strut(100), "buckling", 3) == pytest.approx(300 / (math.pi**2 * E * I / 25), rel=2e-3)


def test_displacement_is_that_of_the_nodes():
    data = beam("fixed", None, [{"node": "B", "fy": -5}])
    assert used(data, "displacement", 0.01) == pytest.approx(5 * 4**3 / (3 * E * I) / 0.01)


def test_deflection_is_a_share_of_the_span_or_of_twice_a_cantilever():
    assert used(simple_beam(), "deflection", 250) == pytest.approx(5 * 10 * 6**4 / (384 * E * I) / 0.024)
    cantilever = beam("fixed", None, [{"node": "B", "fy": -5}])
    assert used(cantilever, "deflection", 250) == pytest.approx(5 * 4**3 / (3 * E * I) / 0.032)


def test_drift_is_a_share_of_the_storeys_height():
    data = model({"A": [0, 0], "B": [0, 3]}, ["AB"], {"A": "fixed"}, [{"node": "B", "fx": 5}])
    assert used(data, "drift", 300) == pytest.approx(5 * 3**3 / (3 * E * I) / 0.01)


def test_the_lowest_frequency_is_held_to_its_least():
    lowest = math.pi / 2 * math.sqrt(E * I / (DENSITY * A * 6**4))
    assert used(simple_beam(), "frequency", 20) == pytest.approx(20 / lowest, rel=2e-3)


def test_depth_counts_only_where_it_is_too_great():
    data = of_profile(simple_beam(), "IPE 300")
    assert [used(data, "depth", most) for most in (0.25, 0.35)] == pytest.approx([1.2, 0])


def test_an_upper_storey_drifts_from_the_floor_below_it():
    """A cantilever of 6 m moves by 5/16 of its tip's movement half way up, where a tie makes a floor."""
    nodes = {"A": [0, 0], "B": [0, 3], "C": [0, 6], "D": [4, 3]}
    members = {"AB": {}, "BC": {}, "BD": {"releases": {"start": ["M"], "end": ["M"]}}}
    data = model(nodes, members, {"A": "fixed", "D": ROLLER}, [{"node": "C", "fx": 1}])
    assert used(data, "drift", 300) == pytest.approx(11 / 16 * 6**3 / (3 * E * I) / 0.01)


def test_a_finding_gives_its_numbers_with_their_units():
    limits = {"stress": True, "shear": True, "deflection": 250}
    found = answer(of_profile(simple_beam(), "IPE 300"), "check", loads=["main"], limits=limits)["limits"]
    assert found["stress"]["where"].endswith("3.000 m along it")
    assert found["shear"]["where"].endswith("30.00 kN of 348.4 kN")
    assert re.search(r"9\.6\d+ mm of 24.00 mm$", found["deflection"]["where"])


@pytest.mark.parametrize(("force", "utilisation"), [(300, 0), (1880, 4 / 3)])
def test_compression_raises_the_class_of_a_web(force, utilisation):
    """IPE 300 in S355 is of class 1 in bending, and of class 4 near its squash load of 1910 kN."""
    data = of_profile(strut(force, restraints=[{"flange": "both"}]), "IPE 300", "S355")
    found = answer(data, "check", loads=["main"], limits={"stress": True, "section_class": True})
    assert found["limits"]["section_class"]["utilisation"] == pytest.approx(utilisation)


def test_a_sloping_cantilever_that_settles_as_a_whole_deflects_by_its_own_bending_alone():
    loads = [{"node": "B", "fx": 4, "fy": -3}, {"node": "A", "uy": -0.01}]
    data = model({"A": [0, 0], "B": [3, 4]}, ["AB"], {"A": "fixed"}, loads)
    assert used(data, "deflection", 250) == pytest.approx(5 * 5**3 / (3 * E * I) / 0.04)


def test_the_mass_is_that_of_the_tables():
    found = answer(of_profile(simple_beam(), "IPE 300"), "check", loads=["main"], limits={"stress": True})
    assert found["mass_kg"] == pytest.approx(6 * 42.2, rel=2e-3)


def test_depth_is_in_the_models_units():
    data = of_profile(beam("pinned", ROLLER, [{"member": "AB", "qy": -0.01}], length=6000), "IPE 300")
    assert used(data | {"units": {"length": "mm", "force": "kN"}}, "depth", 250) == pytest.approx(1.2)


def test_a_web_under_a_moderate_compression_is_of_class_3():
    """c/t = 35 and ε = 0.814: class 2 ends at α = 0.89, or 490 kN, and class 3 at 0.91 of the squash load."""
    data = of_profile(strut(1200, restraints=[{"flange": "both"}]), "IPE 300", "S355")
    found = answer(data, "check", loads=["main"], limits={"combined_forces": True, "section_class": True})
    assert found["limits"]["section_class"]["utilisation"] == pytest.approx(3 / 2)


def test_a_span_deflects_from_the_line_between_its_ends_when_one_settles():
    data = simple_beam({"node": "B", "uy": -0.05})
    assert used(data, "deflection", 250) == pytest.approx(5 * 10 * 6**4 / (384 * E * I) / 0.024)


def test_a_stocky_strut_of_class_4_has_only_its_effective_area():
    """The web of IPE 600 in S355: c/t = 42.8 and λ_p = 0.927, so ρ = 0.823 on 514 × 12 mm."""
    data = of_profile(strut(1000, buckling_length=0.1, buckling_length_minor=0.1), "IPE 600", "S355")
    effective = 156e-4 - 0.177 * 0.514 * 0.012
    assert used(data, "member_buckling") == pytest.approx(1000 / (effective * 355e3), rel=5e-3)


def test_the_place_of_the_greatest_stress_counts_from_the_members_start():
    data = simple_beam({"member": "AB", "at": 2, "fy": -6})
    found = answer(data, "check", loads=["main"], limits={"stress": True})
    assert found["limits"]["stress"]["where"].endswith("2.800 m along it")


def test_each_node_has_its_own_displacement():
    data = beam("fixed", None, [{"node": "B", "fy": -5}])
    assert used(data, "displacement", {"value": 0.01, "nodes": ["B"]}) == used(data, "displacement", 0.01) > 0
