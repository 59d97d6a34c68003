"""Bringing a drawing up to date with its structure."""

import hashlib
from dataclasses import dataclass

from freecad.strutwork.document.stubs import DrawingObject, ResultObject, StructureObject
from freecad.strutwork.document.tree import analysis_of, children, structure_of
from freecad.strutwork.drawing import pages
from freecad.strutwork.drawing.spreadsheet import fill_spreadsheet
from freecad.strutwork.exchange.check import model_of
from freecad.strutwork.exchange.findings import NotReady
from freecad.strutwork.exchange.result import is_out_of_date
from freecad.strutwork.objects.drawing import AUTOMATIC, drawings_of, rates_of
from freecad.strutwork.objects.result import result_of
from strutwork.drawing.composition import Drawing, lay_out
from strutwork.drawing.notes import Checks, checks_in
from strutwork.drawing.rates import NO_RATES, Rates
from strutwork.errors import InputError
from strutwork.model import Model
from strutwork_panels.qt import tr


@dataclass(frozen=True)
class _Subject:
    """Everything that the sheets depend on."""

    model: Model
    checks: Checks | None
    paper: str | None
    rates: Rates

    def digest(self) -> str:
        data = self.model.to_dict()
        drawn = [data.get(key) for key in ("nodes", "materials", "sections", "members", "supports")]
        if self.model.surfaces:
            drawn.append(data["surfaces"])
        if self.model.site:
            drawn.append(data["site"])
        if self.rates != NO_RATES:
            drawn.append(self.rates)
        return hashlib.sha256(repr((drawn, self.checks, self.paper)).encode()).hexdigest()


def keep_up(drawing: DrawingObject) -> None:
    """Redraw if anything drawn has changed. Sheets that cannot follow say that they are out of date."""
    try:
        subject = _subject(drawing)
    except (NotReady, InputError):
        subject = None
    if subject and subject.digest() == drawing.Digest:
        pages.share_title_block(drawing)
    elif subject and drawing.KeepUpdated:
        _draw(drawing, subject)
    elif drawing.Digest:
        drawing.Digest = ""
        pages.mark_out_of_date(drawing)


def redraw(drawing: DrawingObject) -> Drawing:
    return _draw(drawing, _subject(drawing))


def current_checks(structure: StructureObject) -> Checks | None:
    """The findings of the checks and member losses that have been run on the structure as it stands."""
    analyses = children(structure, "Analysis")
    stored = [each.Result for each in analyses if each.Type in ("check", "member-loss") and each.Result]
    results = (result_of(obj) for obj in stored if not is_out_of_date(obj))
    return checks_in(*filter(None, results))


def _subject(drawing: DrawingObject) -> _Subject:
    structure = drawing.Structure
    if structure is None:
        raise InputError(tr("The structure of this drawing has been deleted."))
    paper = None if drawing.Paper == AUTOMATIC else drawing.Paper
    return _Subject(model_of(structure, whole=False), current_checks(structure), paper, rates_of(drawing))


def _draw(drawing: DrawingObject, subject: _Subject) -> Drawing:
    laid_out = lay_out(subject.model, subject.checks, subject.paper, rates=subject.rates)
    pages.fill_pages(drawing, laid_out)
    fill_spreadsheet(drawing, laid_out.schedule.sheet())
    drawing.Digest = subject.digest()
    return laid_out


def follow_check(result: ResultObject) -> None:
    """A new result asks for no recompute, and yet it changes the utilisations."""
    structure = structure_of(result)
    analysis = analysis_of(result)
    if structure and analysis and analysis.Type == "check":
        for drawing in drawings_of(structure):
            keep_up(drawing)
