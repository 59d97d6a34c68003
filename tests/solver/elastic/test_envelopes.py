"""A cantilever of 3 m, with 4 kN down or 10 kN up at its tip."""

import pytest

from strutwork.figures.result_figure import ResultFigures
from strutwork.figures.series import member_caption
from strutwork.figures.view import View
from strutwork.results.envelopes import service_loads
from support.models import E, I, beam, run

COMBINATIONS = {
    "down": {"main": 1.35},
    "up": {"main": 1, "wind": 1.5},
    "rest": {"main": 1},
    "gust": {"main": 1, "wind": 1},
}


@pytest.fixture(scope="module")
def result():
    data = beam("fixed", None, [{"node": "B", "fy": -4}], length=3)
    data["load_cases"]["wind"] = [{"node": "B", "fy": 10}]
    return run(data | {"combinations": COMBINATIONS}, "linear", load=list(COMBINATIONS))


def test_reactions_range_over_every_load_and_name_the_one_that_governs(result):
    found = result.to_dict()["reaction_envelope"]["A"]["fy"]
    assert found == {
        "min": pytest.approx(-11),
        "max": pytest.approx(5.4),
        "min_load": "up",
        "max_load": "down",
    }
    low, high = result.tables["reaction-envelope"].rows
    assert low == ("A", "min", pytest.approx(-11), "up", pytest.approx(-33), "up")
    assert high[:4] == ("A", "max", pytest.approx(5.4), "down")


def test_displacements_are_those_in_service(result):
    tip = result.to_dict()["displacement_envelope"]["B"]["uy"]
    assert (tip["min_load"], tip["max_load"], tip["max"] / tip["min"]) == (
        "rest",
        "gust",
        pytest.approx(-6 / 4),
    )
    assert result.verdict.startswith("The largest displacement in service")
    assert result.verdict.endswith("under 'gust'.")
    assert service_loads(result.model, ["down", "up"]) == []


def test_pictures_open_on_the_load_of_the_headline_and_name_the_one_that_governs(result):
    figures = ResultFigures(result)
    assert figures.figure(View("deformed")).caption[1].startswith("gust")
    moved = figures.figure(View("envelope-displacements"))
    assert moved.caption == ("Envelope of displacements in service", "largest under gust")
    assert float(moved.labels[0].texts[0].split()[0]) == pytest.approx(6 * 3**3 / (3 * E * I), rel=1e-3)
    assert member_caption(figures, View("M", step=0, member="AB")) == "down"
    assert member_caption(figures, View("envelope-M", member="AB")).endswith("M is largest under up")


def test_each_case_and_combination_has_its_total_beside_its_reactions(result):
    totals = result.to_dict()["totals"]
    assert list(totals) == ["main", "wind", *COMBINATIONS]
    assert [each["load"]["fy"] for each in totals.values()] == pytest.approx([-4, 10, -5.4, 11, -4, 6])
    assert [each["reactions"]["fy"] for each in totals.values()] == pytest.approx([4, -10, 5.4, -11, 4, -6])


def test_a_case_that_cannot_stand_alone_has_no_sum_of_reactions():
    data = beam("pinned", {"fix": ["uy"], "only": "compression"}, [{"member": "AB", "qy": -4}])
    data["load_cases"]["wind"] = [{"member": "AB", "qy": 1}]
    totals = run(data | {"combinations": COMBINATIONS}, "linear", load="gust").to_dict()["totals"]
    assert totals["wind"]["reactions"]["fy"] is None
    assert totals["gust"]["reactions"]["fy"] == pytest.approx(-totals["gust"]["load"]["fy"])
