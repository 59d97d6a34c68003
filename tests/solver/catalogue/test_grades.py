import pytest

from strutwork.catalogue import GRADES, find_grade, stress_strain
from strutwork.errors import InputError


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("s 355", "S355"),
        ("S275JR", "S275"),
        ("S355J2+N", "S355"),
        ("S355J2H", "S355"),
        ("ASTM A572 Gr. 50", "A572-50"),
        ("a500 grade c", "A500-C"),
        ("MR-250", "MR250"),
        ("EN AW-6082 T6", "6082-T6"),
        ("c 32", "C32"),
    ],
)
def test_names_match_however_they_are_typed(typed, name):
    assert find_grade(typed).name == name


@pytest.mark.parametrize(("typed", "cause"), [("S356", "S355"), ("C15", "C20 to C90"), ("oak", "like S355")])
def test_unknown_grades_are_refused(typed, cause):
    with pytest.raises(InputError, match=cause):
        find_grade(typed)


def test_yield_stress_falls_with_thickness_and_ends_with_the_standard():
    steel = find_grade("S355")
    assert [steel.yield_stress(t) for t in (None, 0.04, 0.041, 0.14, 0.2)] == [
        355e6,
        355e6,
        335e6,
        295e6,
        None,
    ]
    assert find_grade("A992").yield_stress(0.1) == pytest.approx(344.74e6, rel=1e-4)


@pytest.mark.parametrize(("fck", "secant"), [(20, 21), (25, 24), (30, 27), (40, 32), (60, 40), (90, 47)])
def test_concrete_moduli_round_to_table_8_1_of_nbr_6118(fck, secant):
    concrete = find_grade(f"C{fck}")
    assert round(concrete.E / 1e9) == secant
    assert concrete.yield_stress() is None


def test_stress_strain_curves():
    strain, stress = stress_strain((200e9, 250e6))
    assert (strain[3], stress[3], stress[-1]) == pytest.approx((0.00125, 250e6, 250e6))
    strain, stress = stress_strain(find_grade("C30"))
    assert (strain[0], stress[0]) == pytest.approx((-0.0035, -30e6))
    assert (strain[21], stress[21]) == pytest.approx((-0.001, -0.75 * 30e6))
    for grade in GRADES.values():
        strain, stress = stress_strain(grade)
        assert list(strain) == sorted(strain)
        assert list(stress) == sorted(stress)


@pytest.mark.parametrize(
    ("spelling", "megapascals"),
    [
        ("S450", 440),
        ("S 355 JR (EN 10025-2)", 355),
        ("S 275 N/NL", 275),
        ("S 235 H", 235),
        ("Q355B", 355),
        ("Steel ASTM A992", 344.7),
        ("Steel ASTM A572, Grade 60", 413.7),
        ("Steel ASTM A500, Grade B, Rectangular and Square", 289.6),
        ("A1085", 344.7),
        ("A913 Gr. 65", 448.2),
        ("Metal - Steel 43-275", 275),
        ("Metal - Steel - 345 MPa", 345),
    ],
)
def test_the_spellings_of_other_programs_are_understood(spelling, megapascals):
    grade = find_grade(spelling)
    assert grade.yield_stress() == pytest.approx(megapascals * 1e6, rel=1e-3)
    assert find_grade(grade.name) == grade


def test_the_product_standard_lowers_the_yield_stress_from_16_mm_on():
    steel = find_grade("S355")
    stresses = [steel.yield_stress(mm / 1000, by_product_standard=True) / 1e6 for mm in (16, 17, 41, 64)]
    assert stresses == [355, 345, 335, 325]
