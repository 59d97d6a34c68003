"""The report: one HTML file that holds the model, and each result's figures and tables."""

import base64
from collections.abc import Iterator, Sequence
from html import escape
from importlib.resources import files
from itertools import islice

from matplotlib.figure import Figure as Page

from strutwork.figures.display_units import Converter, DisplayUnits
from strutwork.figures.model_tables import model_sheets
from strutwork.figures.result_figure import ResultFigures
from strutwork.figures.result_tables import sheets_of
from strutwork.figures.series import Histories
from strutwork.figures.sheet import Cell, Sheet
from strutwork.figures.view import View
from strutwork.files.atomic import write_file
from strutwork.model import Model
from strutwork.reports.calculations import calculations
from strutwork.reports.pages import ModelPages, ResultPages, plot_page
from strutwork.reports.paper import as_bytes
from strutwork.results import Result
from strutwork.text.decoding import FilePath

# A report is for reading. Every figure and every row can be had as files.
_MAX_FIGURES, _MAX_LOAD_CASES, _MAX_PLOTS, _MAX_ROWS, _MAX_ROWS_UNFOLDED = 24, 12, 6, 2000, 40
_LEFT_OUT = ("ux", "uy", "uz")


def write_report(
    path: FilePath, model: Model, results: Sequence[Result], units: DisplayUnits | None = None
) -> None:
    """`model` is what the analyses began with; a sizing's result holds another."""
    converter = Converter(model.units, units)
    title = model.title or converter.tr("Structural analysis")
    parts = [
        '<!DOCTYPE html>\n<html>\n<head>\n<meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        _tag("title", title),
        f"<style>\n{files(__package__).joinpath('report.css').read_text()}</style>\n</head>\n<body>",
        _tag("h1", title),
        *_summary(results, converter),
        *_model(model, converter),
        *(part for number, result in enumerate(results) for part in _result(result, number, units)),
        "</body>\n</html>\n",
    ]
    write_file(path, "\n".join(parts).encode(errors="replace"))


def _summary(results: Sequence[Result], units: Converter) -> Iterator[str]:
    yield _tag("p", units.tr("Computed by Strutwork."), "note")
    yield "<table>"
    for number, result in enumerate(results):
        cautions = "".join(_tag("p", warning, "warning") for warning in result.warnings)
        link = f'<a href="#analysis-{number}">{escape(result.name)}</a>'
        yield f"<tr><th>{link}</th><td>{escape(result.verdict)}{cautions}</td></tr>"
    yield "</table>"


def _model(model: Model, units: Converter) -> Iterator[str]:
    pages = ModelPages(model, units)
    yield _tag("h2", units.tr("Model"))
    yield _image(pages.structure(), units.tr("Structure"))
    for name in islice(model.load_cases, _MAX_LOAD_CASES):
        yield _image(pages.load_case(name), name)
    yield _omitted(len(model.load_cases) - _MAX_LOAD_CASES, units)
    yield from (_table(sheet, units) for sheet in model_sheets(model, units))


def _result(result: Result, number: int, shown: DisplayUnits | None) -> Iterator[str]:
    result_figures = ResultFigures(result, shown)
    pages, units, histories = (
        ResultPages(result_figures),
        result_figures.units,
        Histories(result, result_figures.units),
    )
    yield f'<h2 id="analysis-{number}">{escape(result.name)} {_tag("small", result.type)}</h2>'
    yield _tag("p", result.verdict, "verdict" if result.status == "completed" else "failure")
    yield from (_tag("p", warning, "warning") for warning in result.warnings)
    yield from (_tag("p", note, "note") for note in result.notes)

    pairs = histories.usual_pairs()
    for plot in (histories.plot(*pair) for pair in pairs[:_MAX_PLOTS]):
        yield _image(plot_page(plot, units.shown), f"{plot.y_title}, {plot.x_title}")
    # Envelopes speak for every load, so they come before the figures of single loads.
    subjects = [key for key in result_figures.subjects if key not in _LEFT_OUT]
    views = list(pages.views(subjects, View()))
    views.sort(key=lambda view: (result_figures.subjects[view.subject].style != "envelope", view.step or 0))
    for view in views[:_MAX_FIGURES]:
        yield _image(pages.picture(view), result_figures.subjects[view.subject].title)
    yield _omitted(len(views[_MAX_FIGURES:]) + len(pairs[_MAX_PLOTS:]), units)
    yield from (_table(sheet, units) for sheet in sheets_of(result, units).values())
    yield from calculations(result, units)


def _omitted(count: int, units: Converter) -> str:
    return _tag("p", units.tr("Figures left out: {count}.").format(count=count), "note") if count > 0 else ""


def _tag(name: str, text: str, style: str = "") -> str:
    attribute = f' class="{style}"' if style else ""
    return f"<{name}{attribute}>{escape(text)}</{name}>"


def _image(page: Page, description: str) -> str:
    content = base64.b64encode(as_bytes(page, "png")).decode()
    return f'<img src="data:image/png;base64,{content}" alt="{escape(description)}">'


def _table(sheet: Sheet, units: Converter) -> str:
    styles = ["" if any(isinstance(cell, str) for cell in column) else "number" for column in sheet.columns]

    def row(tag: str, cells: Sequence[Cell]) -> str:
        texts = (
            cell or "" if cell is None or isinstance(cell, str) else units.number(cell) for cell in cells
        )
        return (
            f"<tr>{''.join(_tag(tag, text, style) for text, style in zip(texts, styles, strict=True))}</tr>"
        )

    cut_short = units.tr("The first {shown} of {count} rows.").format(shown=_MAX_ROWS, count=len(sheet))
    return "\n".join(
        [
            f"<details{' open' * (len(sheet) <= _MAX_ROWS_UNFOLDED)}>{_tag('summary', sheet.title)}",
            _tag("p", cut_short, "note") if len(sheet) > _MAX_ROWS else "",
            f"<table>\n<thead>{row('th', sheet.headings)}</thead>",
            *(row("td", cells) for cells in islice(sheet.rows(), _MAX_ROWS)),
            "</table></details>",
        ]
    )
