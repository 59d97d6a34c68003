"""The model check: what is missing or doubtful, listed and marked in the view."""

from collections.abc import Sequence

from freecad.strutwork.document import events
from freecad.strutwork.document.stubs import DocumentObject, StructureObject, StrutworkObject
from freecad.strutwork.document.tree import is_a
from freecad.strutwork.exchange.findings import Finding
from freecad.strutwork.tasks.base import Task
from freecad.strutwork.views import pointing
from strutwork.arrays import Array
from strutwork_panels.findings import FindingsPanel
from strutwork_panels.qt import QtCore, tr


class ModelCheckTask(Task):
    def __init__(self, structure: StructureObject, findings: Sequence[Finding]) -> None:
        super().__init__(structure.Document)
        self._structure = structure
        self._findings = sorted(findings, key=lambda finding: not finding.blocks)
        panel = FindingsPanel()
        panel.show_findings([(finding.text, finding.blocks) for finding in self._findings])
        panel.chosen.connect(self._zoom)
        panel.opened.connect(self._open_editor)
        self.on_close.callback(pointing.highlight, structure)
        self.show(panel, tr("Model check"), "model-check")
        pointing.highlight(structure, *_places(self._findings))

    def object_deleted(self, obj: DocumentObject) -> None:
        self.close()

    def _zoom(self, row: int) -> None:
        places = _places([self._findings[row]])
        pointing.highlight(self._structure, *places)
        if any(places):
            pointing.zoom_to(self._structure, *places)

    def _open_editor(self, row: int) -> None:
        if objects := [obj for obj in self._findings[row].objects if is_a(obj, StrutworkObject)]:
            # The list must have done with the click before it is closed.
            QtCore.QTimer.singleShot(0, lambda: events.edit_asked.emit(objects[0]))


def _places(findings: Sequence[Finding]) -> tuple[list[str], list[str], list[Array]]:
    return (
        [name for each in findings for name in each.members],
        [name for each in findings for name in each.nodes],
        [point for each in findings for point in each.points],
    )
