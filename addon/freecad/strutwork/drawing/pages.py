"""The sheets as TechDraw pages, with a symbol for each block.

An update never deletes an object, but only empties it. Updates also happen outside transactions, and
FreeCAD's undo stack would go on pointing at an object deleted there.
"""

import getpass
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import zip_longest
from pathlib import Path

import FreeCAD

from freecad.strutwork.document.properties import hidden
from freecad.strutwork.document.stubs import Document, DrawingObject, ForeignObject, StrutworkObject
from freecad.strutwork.document.tree import model_name
from strutwork.drawing.composition import Drawing
from strutwork.drawing.export import title_blocks
from strutwork.drawing.paper import Block
from strutwork.drawing.svg import block_svg, template_svg
from strutwork.files.atomic import write_file
from strutwork_panels.qt import tr

_PAGE = {"Paper": hidden("String", "The size of its template")}
_VIEW = {
    "Block": hidden("String", "The name of what it shows"),
    "Home": hidden("Vector", "Where the layout put it"),
}
_OWN_FIELDS = ("Scale", "Sheet")
_NOTHING = '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>'


def pages_of(drawing: DrawingObject) -> list[ForeignObject]:
    pages = (obj for obj in drawing.Group if obj.isDerivedFrom("TechDraw::DrawPage"))
    return [page for page in pages if "Paper" in page.PropertiesList]


def fill_pages(drawing: DrawingObject, laid_out: Drawing) -> None:
    fields = title_blocks(laid_out, title_block(drawing))
    spare = fields[0] | {"Scale": "", "Sheet": "not used"}
    for page, blocks, values in zip_longest(pages_of(drawing), laid_out.sheets, fields):
        page = page or _new_page(drawing)
        _set_template(page, laid_out.paper)
        _write_fields(page, values or spare)
        for view, block in zip_longest(_own_views(page), blocks or ()):
            _show(view or _new_view(page), block)
        page.purgeTouched()


def title_block(drawing: DrawingObject) -> dict[str, str]:
    """The fields that all sheets share. They are kept on the first."""
    pages = pages_of(drawing)
    if pages and pages[0].Template:
        return {
            name: text for name, text in pages[0].Template.EditableTexts.items() if name not in _OWN_FIELDS
        }
    document = drawing.Document
    count = len([obj for obj in document.findObjects(drawing.TypeId) if hasattr(obj, "Digest")])
    return usual_title_block(drawing.Structure or drawing) | {"Drawing number": f"S-{count:03}"}


def usual_title_block(subject: StrutworkObject) -> dict[str, str]:
    """The title, company and author that the document gives to a new drawing or a report."""
    document = subject.Document
    title = model_name(subject)
    if title.rstrip("0123456789") in ("Structure", tr("Structure")):
        title = document.Label
    return {"Title": title, "Company": document.Company, "Drawn by": _author(document)}


def share_title_block(drawing: DrawingObject, changes: Mapping[str, str] | None = None) -> None:
    shared = title_block(drawing) | dict(changes or {})
    for page in pages_of(drawing):
        _write_fields(page, shared)


def mark_out_of_date(drawing: DrawingObject) -> None:
    for page in pages_of(drawing):
        _write_fields(page, {"Scale": "OUT OF DATE"})


def as_arranged(drawing: DrawingObject, laid_out: Drawing) -> Drawing:
    """The drawing with each block where the user has dragged its view."""
    sheets = [
        [block.moved(_dragged(view)) for view, block in zip(_own_views(page), blocks, strict=False)]
        for page, blocks in zip(pages_of(drawing), laid_out.sheets, strict=False)
    ]
    return replace(laid_out, sheets=sheets)


def added_views(drawing: DrawingObject) -> list[ForeignObject]:
    """What the user has put on the pages with TechDraw's own tools."""
    return [view for page in pages_of(drawing) for view in page.Views if view not in _own_views(page)]


def remove_spares(drawing: DrawingObject) -> None:
    """Delete the views and pages that updates have emptied. Call this only inside a transaction."""
    document = drawing.Document
    for page in pages_of(drawing):
        for view in _own_views(page):
            if not view.Block:
                page.removeView(view)
                document.removeObject(view.Name)
        if not page.Views:
            for name in [page.Name, page.Template.Name]:
                if document.getObject(name):
                    document.removeObject(name)


def _author(document: Document) -> str:
    with suppress(OSError, KeyError):
        return document.CreatedBy or getpass.getuser()
    return ""


def _own_views(page: ForeignObject) -> Sequence[ForeignObject]:
    return sorted((view for view in page.Views if "Home" in view.PropertiesList), key=lambda view: view.ID)


def _new_page(drawing: DrawingObject) -> ForeignObject:
    page = drawing.Document.addObject("TechDraw::DrawPage", "Sheet")
    for name, each in _PAGE.items():
        each.install(page, name, "Strutwork")
    drawing.addObject(page)
    page.Label = tr("Sheet {number}").format(number=len(pages_of(drawing)))
    if page.ViewObject:
        page.ViewObject.ShowFrames = False
    return page


def _set_template(page: ForeignObject, paper: str) -> None:
    if page.Template and page.Paper == paper:
        if Path(page.Template.Template).parent.parent.name == "Strutwork":
            page.Template.setPropertyStatus("Template", "Transient")
        return
    template = page.Template or page.Document.addObject("TechDraw::DrawSVGTemplate", "Template")
    _link(template, paper)
    template.EditableTexts = dict.fromkeys(template.EditableTexts, "")
    page.Template = template
    page.Paper = paper


def _link(template: ForeignObject, paper: str) -> None:
    """TechDraw may read the file again whenever a field changes. Its path is the user's, so is not saved."""
    path = Path(FreeCAD.getUserAppDataDir()) / "Strutwork" / "templates" / f"{paper}.svg"
    write_file(path, template_svg(paper))
    template.setPropertyStatus("Template", "Transient")
    template.Template = str(path)


def _write_fields(page: ForeignObject, values: Mapping[str, str]) -> None:
    template = page.Template
    if template and template.EditableTexts != (texts := template.EditableTexts | dict(values)):
        if not template.Template:
            _link(template, page.Paper)
        template.EditableTexts = texts
        template.recompute()
        template.purgeTouched()


def _new_view(page: ForeignObject) -> ForeignObject:
    view = page.Document.addObject("TechDraw::DrawViewSymbol", "View")
    for name, each in _VIEW.items():
        each.install(view, name, "Strutwork")
    page.addView(view)
    view.ScaleType = "Custom"
    view.Scale = 1.0
    return view


def _show(view: ForeignObject, block: Block | None) -> None:
    """A view that goes on showing the same thing stays as far from its home as the user has dragged it."""
    if block is None:
        view.Symbol = _NOTHING
        view.Block = ""
        view.Label = tr("Not used")
    else:
        right, up = _dragged(view) if view.Block == block.name else (0.0, 0.0)
        x, y = block.bounds().mean(axis=0).tolist()
        if view.Block != block.name:
            view.Block = view.Label = block.name
        view.Symbol = block_svg(block)
        view.Home = FreeCAD.Vector(x, y, 0)
        view.X, view.Y = x + right, y + up
    view.recompute()
    view.purgeTouched()


def _dragged(view: ForeignObject) -> tuple[float, float]:
    return view.X.Value - view.Home.x, view.Y.Value - view.Home.y
