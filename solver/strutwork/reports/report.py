"""The report: one HTML file of the model, its loads, and what governs in each result."""

import base64
import io
from collections.abc import Container, Iterator, Sequence
from html import escape
from importlib.resources import files
from string import digits

from matplotlib.figure import Figure as Page
from PIL import Image

from strutwork.analyses.answer import answer_of, first_to_fail
from strutwork.analyses.surface_notes import surface_notes
from strutwork.drawing.forces import BY_RULE
from strutwork.drawing.notes import checked_schedule, checks_in
from strutwork.drawing.quantities import basis_of_totals, totals_by_profile
from strutwork.drawing.rates import Rates
from strutwork.drawing.schedule import Schedule
from strutwork.figures.colours import LIGHT
from strutwork.figures.display_units import Converter, DisplayUnits
from strutwork.figures.model_tables import model_sheets
from strutwork.figures.movement_words import load_in_its_units
from strutwork.figures.result_figure import ResultFigures
from strutwork.figures.series import Histories
from strutwork.figures.sheet import Cell, Sheet
from strutwork.figures.zones import case_figure
from strutwork.files.atomic import write_file
from strutwork.loads import site_actions
from strutwork.model import Model
from strutwork.naming import Names
from strutwork.reports.calculations import calculations
from strutwork.reports.governing import governing_sheets, governing_views
from strutwork.reports.load_sheets import load_sheets
from strutwork.reports.pages import MAX_NAMED, ModelPages, ResultPages, plot_page
from strutwork.reports.paper import as_image
from strutwork.reports.pictures import OBLIQUE
from strutwork.reports.project import Project, key_figure, members_by_mark, particulars
from strutwork.reports.site_sheets import site_sheets
from strutwork.results import Result
from strutwork.text.decoding import FilePath

# A report is for reading. Every figure and every row can be had as files.
_MAX_LOAD_CASES = 24
_MAX_PLOTS = 3
_MAX_INPUT_ROWS = 100
_WIDE = 8
_MAX_COLUMNS = 13
_COLOURS = 128
# Envelopes and design come before the analyses that look into one load.
_FIRST = ("linear", "check", "sizing")


def write_report(
    path: FilePath,
    model: Model,
    results: Sequence[Result],
    units: DisplayUnits | None = None,
    project: Project | None = None,
) -> None:
    """Write the report. `model` is what the analyses began with; a sizing's result holds another."""
    project = project or Project()
    checks = checks_in(*(each for each in results if each.type in ("check", "member-loss")))
    schedule = project.schedule or checked_schedule(model, checks)
    converter = Converter(model.units, units)
    title = project.title_block.get("Title") or model.title or converter.tr("Structural analysis")
    results = sorted(
        results, key=lambda each: _FIRST.index(each.type) if each.type in _FIRST else len(_FIRST)
    )
    parts = [
        '<!DOCTYPE html>\n<html>\n<head>\n<meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        _tag("title", title),
        f"<style>\n{files(__package__).joinpath('report.css').read_text('utf-8')}</style>\n</head>\n<body>",
        _tag("h1", title),
        *_particulars(project, model, converter),
        *_summary(results, project.left_out, converter),
        *_steelwork(model, schedule, project.rates, converter),
        *_model(model, converter),
        *(part for number, result in enumerate(results) for part in _result(result, number, units)),
        *_input(model, schedule, converter),
        "</body>\n</html>\n",
    ]
    write_file(path, "\n".join(parts).encode(errors="replace"))


def _particulars(project: Project, model: Model, units: Converter) -> Iterator[str]:
    yield '<table class="particulars">'
    for heading, words in particulars(project, model, units).items():
        yield f"<tr>{_tag('th', heading)}{_tag('td', words)}</tr>"
    yield "</table>"


def _steelwork(model: Model, schedule: Schedule, rates: Rates, units: Converter) -> Iterator[str]:
    """The key picture, and the schedule whose marks it shows."""
    pages = ModelPages(model, units)
    yield _tag("h2", units.tr("Steelwork"))
    is_sized = any(
        item.section != model.section_of(model.members[item.pieces[0].members[0]]) for item in schedule.items
    )
    key = pages.supports() + key_figure(schedule, model, units, pages.axes_for(()))
    yield _image(pages.page(key), units.tr("Key to the marks"))
    if is_sized:
        said = units.tr(
            "These are the sections that the sizing found. The other analyses have those of the model."
        )
        yield _tag("p", said, "warning")
    yield _table(schedule.sheet(), units)
    yield _table(totals_by_profile(schedule, rates), units)
    yield _tag("p", basis_of_totals(rates), "note")


def _summary(results: Sequence[Result], left_out: Sequence[str], units: Converter) -> Iterator[str]:
    said = units.tr("Computed by Strutwork. This report shows what governs; export the tables for every row.")
    yield _tag("p", said, "note")
    shared = dict.fromkeys(warning for result in results for warning in result.model_warnings)
    yield from (_tag("p", units.translated(warning), "warning") for warning in shared)
    yield "<table>"
    for number, result in enumerate(results):
        link = f'<a href="#analysis-{number}">{escape(result.name)}</a>'
        outcome = list(_outcome(result, units, "", shared))
        if (checks := checks_in(result)) and checks.approval:
            outcome.insert(0, _tag("div", units.translated(checks.approval), "approval"))
        yield f"<tr><th>{link}</th><td>{''.join(outcome)}</td></tr>"
    yield "</table>"
    if left_out:
        said = units.tr("Left out, since they have not been run on the model as it stands: {names}.")
        yield _tag("p", said.format(names=", ".join(left_out)), "warning")


def _outcome(result: Result, units: Converter, style: str, told: Container[str] = ()) -> Iterator[str]:
    """The verdict, and the warnings that have not been `told` already."""
    fails = result.status != "completed" or result.details.get("passed") is False
    names = Names(result.model)
    answer = answer_of(first_to_fail(result), names)
    yield _tag("div", units.translated(answer.text), "failure" if fails else style)
    if load := load_in_its_units(answer, units):
        yield _tag("p", units.translated(load))
    if answer.aside:
        yield _tag("p", units.translated(answer.aside))
    if style and answer.events:
        lines = (
            f"{units.local(event.value_in_words)}: {units.translated(event.line)}" for event in answer.events
        )
        yield f"<ol>{''.join(_tag('li', line) for line in lines)}</ol>"
    yield from (
        _tag("p", units.translated(answer.agreeing(names.in_text(warning))), "warning")
        for warning in result.warnings
        if warning not in told
    )


def _model(model: Model, units: Converter) -> Iterator[str]:
    pages = ModelPages(model.with_frame_loads(), units)
    yield _tag("h2", units.tr("Model"))
    if len(model.members) <= MAX_NAMED:
        yield _image(pages.structure(), units.tr("Structure"))
    yield from (_table(sheet, units) for sheet in model_sheets(model, units) if _describes(sheet, units))
    yield _tag("h2", units.tr("Loads"))
    yield from (_table(sheet, units) for sheet in load_sheets(model, units))
    if model.derived.combinations:
        yield _tag("p", units.translated(BY_RULE), "note")
    yield from (_tag("p", units.translated(note), "note") for note in surface_notes(model))
    stated = [name for name in model.load_cases if name not in model.derived.load_cases]
    pictures = "".join(_image(pages.load_case(name), name) for name in stated[:_MAX_LOAD_CASES])
    yield f'<div class="pair">{pictures}</div>'
    yield _omitted(len(stated) - _MAX_LOAD_CASES, units)
    yield from _site(model, pages, units)


def _site(model: Model, pages: ModelPages, units: Converter) -> Iterator[str]:
    """The working of each action, with a picture of the first case from each side."""
    for action in (each for each in site_actions(model) if each.cases):
        yield _tag("h2", units.translated(action.title))
        yield _tag("p", units.translated(action.basis))
        yield from (_table(sheet, units) for sheet in site_sheets(action, units))
        shown = {case.name.rstrip(digits): case for case in reversed(action.cases)}
        pictures = (
            _image(
                pages.over_the_frame(case_figure(action, case, model.units, units, LIGHT.ink, OBLIQUE[2])),
                case.name,
            )
            if case.zones
            else _image(pages.load_case(case.name), case.name)
            for case in reversed(shown.values())
        )
        yield f'<div class="pair">{"".join(pictures)}</div>'


def _input(model: Model, schedule: Schedule, units: Converter) -> Iterator[str]:
    yield _tag("h2", units.tr("Input"))
    yield _table(members_by_mark(schedule, units), units)
    for sheet in model_sheets(model, units):
        if _describes(sheet, units) or sheet.title == units.tr("Combinations"):
            continue
        if len(sheet) <= _MAX_INPUT_ROWS:
            yield _table(sheet, units)
        else:
            said = units.tr("{table}: {count} rows, which are in the model file.")
            yield _tag("p", said.format(table=sheet.title, count=len(sheet)), "note")


def _describes(sheet: Sheet, units: Converter) -> bool:
    """Whether it is one of the model's tables that a reader needs before the results."""
    titles = "Sections", "Bought-in sections: design resistances", "Materials", "Supports"
    return sheet.title in map(units.tr, titles)


def _result(result: Result, number: int, shown: DisplayUnits | None) -> Iterator[str]:
    figures = ResultFigures(first_to_fail(result), shown)
    pages = ResultPages(figures)
    units = figures.units
    histories = Histories(figures.result, figures.units)
    kind = "" if result.name.casefold() == result.type else f" {_tag('small', result.type)}"
    yield f'<h2 id="analysis-{number}">{escape(result.name)}{kind}</h2>'
    yield from _outcome(result, units, "verdict")
    if notes := dict.fromkeys([*result.details.get("assumptions", ()), *result.notes]):
        yield _tag("h3", units.tr("Assumptions"))
        yield f"<ul>{''.join(_tag('li', figures.in_words(note)) for note in notes)}</ul>"

    pairs = histories.usual_pairs()
    for plot in (histories.plot(*pair) for pair in pairs[:_MAX_PLOTS]):
        yield _image(plot_page(plot, units.shown), f"{plot.y_title}, {plot.x_title}")
    yield _omitted(len(pairs) - _MAX_PLOTS, units)
    for view in governing_views(figures):
        yield _image(pages.picture(view), figures.subjects[view.subject].title)
    yield from (_table(sheet, units, count) for sheet, count in governing_sheets(result, units))
    yield from calculations(result, units, figures.names)


def _omitted(count: int, units: Converter) -> str:
    return _tag("p", units.tr("Figures left out: {count}.").format(count=count), "note") if count > 0 else ""


def _tag(name: str, text: str, style: str = "") -> str:
    attribute = f' class="{style}"' if style else ""
    return f"<{name}{attribute}>{escape(text)}</{name}>"


def _image(page: Page, description: str) -> str:
    """The page as an embedded PNG, in a palette of few colours, which takes a quarter of the bytes."""
    content = io.BytesIO()
    as_image(page).convert("RGB").quantize(_COLOURS, Image.Quantize.MAXCOVERAGE).save(content, "png")
    encoded = base64.b64encode(content.getvalue()).decode()
    return f'<img src="data:image/png;base64,{encoded}" alt="{escape(description)}">'


def _table(sheet: Sheet, units: Converter, count: int = 0) -> str:
    """`count` is the number of rows that it was chosen from. One too wide for a page comes in parts."""
    chosen = units.tr("{shown} of {count} rows, with the least and the greatest value of each column.")
    others = range(1, len(sheet.columns))
    parts = [[0, *others[start : start + _MAX_COLUMNS]] for start in range(0, len(others) or 1, _MAX_COLUMNS)]
    return "\n".join(
        [
            _tag("h3", sheet.title),
            f'<div class="{"table wide" if len(others) > _WIDE else "table"}">',
            _tag("p", chosen.format(shown=len(sheet), count=count), "note") if count > len(sheet) else "",
            *(line for part in parts for line in _columns(sheet, part, units)),
            "</div>",
        ]
    )


def _columns(sheet: Sheet, indices: Sequence[int], units: Converter) -> Iterator[str]:
    columns = [sheet.columns[index] for index in indices]
    styles = ["" if any(isinstance(cell, str) for cell in column) else "number" for column in columns]

    def row(tag: str, cells: Sequence[Cell]) -> str:
        texts = (
            cell or "" if cell is None or isinstance(cell, str) else units.number(cell) for cell in cells
        )
        return (
            f"<tr>{''.join(_tag(tag, text, style) for text, style in zip(texts, styles, strict=True))}</tr>"
        )

    yield f"<table>\n<thead>{row('th', [sheet.headings[index] for index in indices])}</thead>"
    yield from (row("td", cells) for cells in zip(*columns, strict=True))
    yield "</table>"
