import datetime
import re

import pytest

import strutwork
from strutwork.drawing.rates import Rates
from strutwork.figures.display_units import Converter
from strutwork.figures.model_words import support_in_words
from strutwork.figures.result_figure import ResultFigures
from strutwork.figures.result_tables import listings_of, sheets_of
from strutwork.figures.sheet import Sheet
from strutwork.figures.view import View
from strutwork.model.members import Support, SupportSprings
from strutwork.reports.governing import governing_rows, governing_sheets
from strutwork.reports.project import Project
from strutwork.reports.report import write_report
from strutwork.units import Units
from support.buildings import building
from support.floored_office import floored_office
from support.models import beam, run


@pytest.fixture(scope="module")
def office():
    return strutwork.run(strutwork.from_dict(floored_office()), "linear")


def test_the_governing_moment_of_the_joists_is_there_with_its_combination(office):
    """A joist of 6 m carries 2.5 m of floor and its own 42.2 kg/m."""
    sheets = {sheet.title: sheet for sheet, _ in governing_sheets(office, Converter(office.model.units))}
    (row,) = (
        each for each in sheets["Governing member forces"].rows() if each[:2] == ("secondary", "M (kN·m)")
    )
    assert row[5] == pytest.approx((1.35 * (10 + 0.414) + 1.5 * 7.5) * 36 / 8, rel=1e-3)
    assert row[7].startswith("ULS live")


def test_the_report_of_the_office_is_small_and_in_a_checkers_order(office, tmp_path):
    write_report(tmp_path / "report.html", office.model, [office])
    report = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert len(report) < 1_500_000
    assert re.findall(r"<h2[^>]*>(\w+)", report) == ["Steelwork", "Model", "Loads", "linear", "Input"]
    assert all(words in report for words in ("Loads on surfaces", "Envelope of reactions", "diaphragm"))
    assert "Shear factor, minor" in report and "shear_factor" not in report


def test_the_report_has_the_projects_particulars_and_the_marks_of_its_drawing(tmp_path):
    checked = run(
        beam("fixed", None, [{"node": "B", "fy": -1}]), "check", loads=["main"], limits={"stress": True}
    )
    block = {"Title": "Canopy <east>", "Drawn by": "Site office"}
    project = Project(block, rates=Rates(price=2000), left_out=["Collapse"])
    write_report(tmp_path / "report.html", checked.model, [checked], project=project)
    report = (tmp_path / "report.html").read_text(encoding="utf-8")
    expected = [
        "<h1>Canopy &lt;east&gt;</h1>",
        "Site office",
        datetime.date.today().isoformat(),
        "forces in kN",
    ]
    expected += ["Key to the marks", "Beam B1", "2000 a tonne", "as it stands: Collapse.", ">Fixed<"]
    assert [words for words in expected if words not in report] == []
    assert " = [" not in report


@pytest.mark.parametrize(
    ("dimension", "support", "words"),
    [
        (2, Support(fix=("uy", "ux")), "Pinned"),
        (2, Support(fix=("uy",), angle=30), "Held along y; its axes are turned by 30° about z"),
        (3, Support(fix=("ux", "uy", "uz", "rz")), "Held along x, y, z; kept from turning about z"),
        (3, Support(fix=("uz",), only="compression"), "Held along z; free to lift"),
        (
            2,
            Support(fix=("ux", "uy"), springs=SupportSprings(rz=5000)),
            "Pinned; a spring of 5000 kN·m/rad about z",
        ),
    ],
)
def test_supports_are_put_in_words(dimension, support, words):
    assert support_in_words(support, dimension, Converter(Units("m", "kN"))) == words


def test_a_long_table_keeps_the_rows_that_govern():
    sheet = Sheet(
        "", ["name", "a", "b"], [list("pqrst"), [0.0, 1.0, 9.0, 2.0, 3.0], [None, 1.0, 2.0, 1.5, -4.0]]
    )
    assert governing_rows(sheet, 0).columns[0] == ["p", "r", "t"]


def test_tables_and_captions_name_their_load(office):
    units, figures = Converter(office.model.units), ResultFigures(office)
    assert listings_of(office, units)["reactions"].make(1).title == "Reactions: ULS snow"
    assert "greatest under ULS live" in figures.figure(View("envelope-reactions")).caption[1]
    assert "largest under ULS live" in figures.figure(View("envelope-M")).caption[1]
    path = run(beam("fixed", None, [{"node": "B", "fy": -1}]), "nonlinear", load="main")
    assert ResultFigures(path).figure(View("M")).caption[1].startswith("main · ")
    assert "Load factor: main" in sheets_of(path, units)["history"].headings


def test_a_members_overall_utilisation_stands_once():
    data = beam("fixed", None, [{"node": "B", "fy": -1}]) | {"combinations": {"twice": {"main": 2}}}
    checked = run(data, "check", loads=["main", "twice"], limits={"stress": True})
    assert len(sheets_of(checked, Converter(checked.model.units))["member-values"]) == 1


def test_every_restraint_that_a_check_relies_on_is_there():
    checked = strutwork.run(strutwork.from_dict(building("mezzanine")), "check")
    sheets = {sheet.title: sheet for sheet, _ in governing_sheets(checked, Converter(checked.model.units))}
    alike = (re.search(r"and (\d+) alike", name) for name in sheets["Restraints"].columns[0])
    listed = sum(1 + (int(found[1]) if found else 0) for found in alike)
    assert len(sheets["Restraints"]) < listed == len(checked.tables["restraints"].rows)
