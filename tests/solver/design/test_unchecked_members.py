"""A member that the code does not cover reads "not checked" wherever another has its number."""

import numpy as np
import pytest

import strutwork
from strutwork.drawing.notes import checked_schedule, checks_in, notes
from strutwork.figures.display_units import Converter
from strutwork.figures.result_figure import ResultFigures
from strutwork.figures.result_tables import sheets_of
from strutwork.figures.view import View
from strutwork.naming import Names
from strutwork.reports.calculations import calculations
from support.buildings import building
from support.models import model, run


def posts(load):
    """A sound HEB, and a tube that squashes at 1663 kN. Its d/t is 167, where class 3 ends at 60."""
    nodes = {"A": [0, 0], "B": [0, 3], "C": [4, 0], "D": [4, 3]}
    loads = [{"node": "B", "fy": -load}, {"node": "D", "fy": -100}]
    data = model(nodes, {"AB": {"section": "tube"}, "CD": {}}, {"A": "fixed", "C": "fixed"}, loads)
    data["sections"] = {"tube": {"shape": "tube", "d": 0.5, "t": 0.003}, "s": {"profile": "HEB 200"}}
    data["materials"] = {"steel": {"grade": "S355"}}
    checked = run(data, "check", loads=["main"], limits={"code": "EN 1993-1-1"})
    return strutwork.Result.from_bytes(checked.to_bytes())


@pytest.fixture(scope="module")
def light():
    return posts(100)


def drawn(result):
    checks = checks_in(result)
    schedule = checked_schedule(result.model, checks)
    sheet = schedule.sheet()
    column = sheet.headings.index("Utilisation")
    return [row[column] for row in sheet.rows()], list(notes(result.model, schedule, checks, 0))


def test_the_tables_give_the_reason_and_no_number(light):
    sheets = sheets_of(light, Converter(light.model.units))
    tube, sound = sheets["members"].rows()
    assert tube[2:4] == (None, "not checked") and "class 4" in tube[4]
    assert sound[3] == "passes"
    assert next(sheets["limits"].rows())[1:3] == (None, "not checked")
    assert {row[0]: row[3] for row in sheets["sections"].rows()}["tube"] == "not checked"
    assert next(sheets["member-values"].rows()) == ("AB", "not checked")
    assert not light.details["limits"]["code"]["passed"]


def test_the_picture_has_it_in_grey_with_words(light):
    figure = ResultFigures(light).figure(View("utilisation"))
    lines = figure.lines[-1]
    assert np.ptp(lines.colours[lines.points[:, 0] == 0], axis=1).max() < 0.1
    on_tube = [
        text
        for labels in figure.labels
        for text, point in zip(labels.texts, labels.points, strict=True)
        if point[0] == 0
    ]
    grid_line = "A"
    assert on_tube == [grid_line, "not checked"]


def test_the_report_shows_no_working_that_passes_it(light):
    tube = "".join(calculations(light, Converter(light.model.units), Names(light.model))).split("<h4>")[1]
    assert "Not checked" in tube and "<details" not in tube


def test_the_drawing_does_not_say_that_it_fails_or_passes(light):
    (tube, sound, total), said = drawn(light)
    assert tube == total == "not checked" and 0 < sound < 1
    assert said[0].startswith("NOT FOR CONSTRUCTION: not checked") and "C1 (" in said[0]
    assert "fails" not in " ".join(said)


def test_one_that_fails_on_what_could_be_checked_still_fails():
    heavy = posts(2500)
    assert heavy.tables["members"].rows[0][3] == heavy.tables["limits"].rows[0][2] == "FAILS"
    assert heavy.maps["utilisation"].values[0] > 1.5
    (tube, *_), said = drawn(heavy)
    assert tube > 1.5 and said[0].endswith("fails its checks.")


def test_every_listed_restraint_holds_something():
    result = strutwork.run(strutwork.from_dict(building("mezzanine")), "check")
    assert all(row[3] for row in result.tables["restraints"].rows)
