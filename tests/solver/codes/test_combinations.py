import pytest

from strutwork.codes.combinations import CODES, code_combinations
from strutwork.errors import InputError

ONE_OF_EACH = {"D": "dead", "L": "live", "S": "snow", "W": "wind"}


def factors(code, kinds, purpose):
    return [each.factors for each in code_combinations(code, kinds) if each.purpose == purpose]


@pytest.mark.parametrize(
    ("code", "purpose", "expected"),
    [
        ("EN 1990", "strength", {"D": 1.35, "L": 1.5, "S": 0.75, "W": 0.9}),
        ("EN 1990", "strength", {"D": 1.35, "L": 1.05, "S": 1.5, "W": 0.9}),
        ("EN 1990", "strength", {"D": 1.35, "L": 1.05, "S": 0.75, "W": 1.5}),
        ("EN 1990", "strength", {"D": 1.0, "W": 1.5}),
        ("EN 1990", "strength", {"D": 1.0, "L": 1.5}),
        ("EN 1990", "strength", {"D": 1.0, "S": 1.5, "W": 0.9}),
        ("EN 1990", "service", {"D": 1.0, "L": 0.7, "S": 0.5, "W": 1.0}),
        ("ASCE 7", "strength", {"D": 1.4}),
        ("ASCE 7", "strength", {"D": 1.2, "L": 1.6, "S": 0.5}),
        ("ASCE 7", "strength", {"D": 1.2, "S": 1.6, "L": 1.0}),
        ("ASCE 7", "strength", {"D": 1.2, "S": 1.6, "W": 0.5}),
        ("ASCE 7", "strength", {"D": 1.2, "L": 1.0, "S": 0.5, "W": 1.0}),
        ("ASCE 7", "strength", {"D": 0.9, "W": 1.0}),
        ("ASCE 7", "service", {"D": 1.0, "L": 0.75, "S": 0.75, "W": 0.45}),
        ("ASCE 7", "service", {"D": 1.0}),
        ("ASCE 7", "service", {"D": 1.0, "L": 1.0}),
        ("ASCE 7", "service", {"D": 1.0, "S": 1.0}),
        ("ASCE 7", "service", {"D": 1.0, "L": 0.75, "S": 0.75}),
        ("ASCE 7", "service", {"D": 1.0, "W": 0.6}),
        ("ASCE 7", "service", {"D": 1.0, "S": 0.75, "W": 0.45}),
        ("ASCE 7", "service", {"D": 0.6, "W": 0.6}),
    ],
)
def test_the_combinations_of_the_code_are_there(code, purpose, expected):
    assert expected in factors(code, ONE_OF_EACH, purpose)


def test_wind_that_might_relieve_the_roof_is_also_left_out():
    assert {"D": 1.35, "S": 1.5} in factors("EN 1990", ONE_OF_EACH, "strength")


@pytest.mark.parametrize("code", CODES)
def test_winds_are_alternatives_and_dead_loads_act_together(code):
    kinds = {"frame": "dead", "roof": "dead", "east": "wind", "west": "wind"}
    combinations = code_combinations(code, kinds)
    assert all(each.factors["frame"] == each.factors["roof"] for each in combinations)
    winds = {tuple(case for case in each.factors if kinds[case] == "wind") for each in combinations}
    assert winds == {(), ("east",), ("west",)}
    assert len({each.name for each in combinations}) == len(combinations)


@pytest.mark.parametrize(
    ("spans", "patterns"), [("ab", "a b ab"), ("abcde", "a b c d e ab bc cd de bd ace abcde")]
)
@pytest.mark.parametrize("code", CODES)
def test_live_cases_are_combined_in_patterns(code, spans, patterns):
    found = factors(code, dict.fromkeys(spans, "live"), "strength")
    assert {"".join(each) for each in found} == set(patterns.split())


def test_no_combination_is_empty_or_repeated_without_a_dead_load():
    assert factors("EN 1990", {"W": "wind"}, "strength") == [{"W": 1.5}]


def test_an_unknown_kind_and_code_are_both_named():
    with pytest.raises(InputError, match=r"(?s)quake.*BS 5950"):
        code_combinations("BS 5950", {"E": "quake"})
