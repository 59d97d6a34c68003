import pytest

from strutwork.catalogue import find_grade
from strutwork.errors import InputError


# EN 1993-1-1, table 3.1: up to 40 mm, and up to 80 mm.
@pytest.mark.parametrize(
    ("typed", "name", "thin", "thick"),
    [
        ("S355N", "S355N", 355e6, 335e6),
        ("s275 nl", "S275NL", 275e6, 255e6),
        ("S420ML", "S420ML", 420e6, 390e6),
        ("S460M", "S460M", 460e6, 430e6),
        ("S355J2W", "S355J2W", 355e6, 335e6),
        ("S460MH", "S460MH", 460e6, None),
    ],
)
def test_they_keep_their_names_and_have_the_eurocodes_strengths(typed, name, thin, thick):
    grade = find_grade(typed)
    assert (grade.name, grade.yield_stress(0.04), grade.yield_stress(0.07)) == (name, thin, thick)


@pytest.mark.parametrize("typed", ["S235N", "S690QL", "S355X"])
def test_those_that_the_table_lacks_are_refused(typed):
    with pytest.raises(InputError):
        find_grade(typed)
