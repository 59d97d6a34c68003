"""Showing a drawing, and the panel for its title block, paper and rates."""

from freecad.strutwork.document.stubs import DocumentObject, DrawingObject
from freecad.strutwork.drawing import pages
from freecad.strutwork.objects.drawing import AUTOMATIC
from freecad.strutwork.scene.viewport import fit_active_window
from freecad.strutwork.tasks.base import Task
from freecad.strutwork.tasks.host import FreeCADHost
from strutwork.drawing.conventions import PAPERS
from strutwork_panels.fields import Choice, Quantity, Text
from strutwork_panels.form import Form
from strutwork_panels.qt import QtCore, tr

_PROPERTIES = ("Paper", "PricePerTonne", "CarbonPerTonne")


def show_drawing(drawing: DrawingObject) -> None:
    """Opens its first sheet, whole."""
    for page in pages.pages_of(drawing)[:1]:
        page.ViewObject.show()
        QtCore.QTimer.singleShot(0, fit_active_window)


def edit_drawing(drawing: DrawingObject) -> None:
    show_drawing(drawing)
    DrawingTask(drawing)


class DrawingTask(Task):
    def __init__(self, drawing: DrawingObject) -> None:
        super().__init__(drawing.Document, tr("Edit drawing"))
        self._drawing = drawing
        self._labels = {
            "Title": tr("Title"),
            "Company": tr("Company"),
            "Drawn by": tr("Drawn by"),
            "Checked by": tr("Checked by"),
            "Drawing number": tr("Drawing number"),
            "Revision": tr("Revision"),
            "Date": tr("Date"),
        }
        papers = {AUTOMATIC: tr("Smallest that fits"), **{name: name for name in PAPERS}}
        fields = [
            *map(Text, self._labels, self._labels.values()),
            Choice("Paper", tr("Paper"), papers),
            Quantity("PricePerTonne", tr("Price of a tonne"), least=0, empty=tr("none")),
            Quantity("CarbonPerTonne", tr("kg CO₂e in a tonne"), least=0, empty=tr("none")),
        ]
        values = (
            dict.fromkeys(self._labels, "")
            | pages.title_block(drawing)
            | {key: getattr(drawing, key) for key in _PROPERTIES}
        )
        self._form = Form(FreeCADHost(), fields, values)
        self.show(self._form, tr("Drawing"), "drawing")

    def commit(self) -> bool:
        if not self._form.validate():
            return False
        values = self._form.values
        pages.share_title_block(self._drawing, {name: values[name] for name in self._labels})
        for key in _PROPERTIES:
            setattr(self._drawing, key, values[key])
        self.document.recompute()
        pages.remove_spares(self._drawing)
        return True

    def object_deleted(self, obj: DocumentObject) -> None:
        if obj is self._drawing:
            self.close()
