"""The panel that lists what an import or an export has left out or changed."""

from collections.abc import Sequence

from freecad.strutwork.document.stubs import Document
from freecad.strutwork.tasks.base import Task
from strutwork.files.neutral.notes import Note
from strutwork_panels.findings import FindingsPanel
from strutwork_panels.sentences import said


class ExchangeNotesTask(Task):
    def __init__(
        self, document: Document, title: str, icon: str, verdict: str, notes: Sequence[Note | str]
    ) -> None:
        super().__init__(document)
        panel = FindingsPanel()
        panel.show_findings([(said(str(note)), False) for note in notes])
        panel.verdict.setText(verdict)
        panel.hint.hide()
        panel.list.setMinimumHeight(420)
        self.show(panel, title, icon)
