"""The report of a whole structure, with the title block and the marks of its drawing."""

from dataclasses import replace
from pathlib import Path

from freecad.strutwork.document.stubs import StructureObject
from freecad.strutwork.document.tree import model_names
from freecad.strutwork.drawing import pages
from freecad.strutwork.exchange.check import model_of
from freecad.strutwork.exchange.result import is_out_of_date
from freecad.strutwork.notation import display_units
from freecad.strutwork.objects.drawing import drawings_of, rates_of
from freecad.strutwork.objects.elements import follow_sources
from freecad.strutwork.objects.result import result_of
from strutwork.drawing.rates import NO_RATES
from strutwork.reports.formats import REPORTS
from strutwork.text.decoding import FilePath


def export_report(structure: StructureObject, path: FilePath) -> Path:
    """Write one HTML report of the model and of every result that is up to date. It names the others."""
    # The report brings matplotlib with it, which a macro that writes none need not wait for.
    from strutwork.reports.project import Project
    from strutwork.reports.report import write_report

    REPORTS.of(path)
    follow_sources(structure)
    structure.Document.recompute()
    model = model_of(structure)
    results = []
    left_out = []
    for analysis, name in model_names(structure, "Analysis").items():
        stored = analysis.Result
        if stored and not is_out_of_date(stored) and (result := result_of(stored)):
            results.append(replace(result, name=name))
        else:
            left_out.append(name)
    drawing = next(iter(drawings_of(structure)), None)
    project = Project(
        pages.title_block(drawing) if drawing else pages.usual_title_block(structure),
        rates=rates_of(drawing) if drawing else NO_RATES,
        left_out=left_out,
    )
    write_report(path, model, results, display_units(), project)
    return Path(path)
