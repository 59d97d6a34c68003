"""The samples: documents that come solved with the workbench."""

from pathlib import Path
from typing import Any

import FreeCAD

from freecad.strutwork import resources
from freecad.strutwork.document import tree
from freecad.strutwork.tasks.base import Task
from freecad.strutwork.tasks.result import show_results
from freecad.strutwork.views import pointing
from strutwork_panels.qt import Qt, QtCore, tr
from strutwork_panels.samples import SAMPLES, SamplesPanel


def sample_files() -> list[Path]:
    paths = (resources.SAMPLES / f"{name}.FCStd" for name in SAMPLES)
    return [path for path in paths if path.exists()]


def open_sample(path: Path) -> None:
    """Open a sample as a document with no file, so that Save cannot write over it."""
    document = FreeCAD.openDocument(str(path))
    document.FileName = ""
    for structure in tree.structures(document):
        pointing.look_at(structure)
        for result in tree.children(structure, "Result")[:1]:
            show_results(result)


class SamplesTask(Task):
    def __init__(self) -> None:
        # FreeCAD 1.1 shows a task panel only beside a document.
        self._blank: Any = None if FreeCAD.ActiveDocument else FreeCAD.newDocument(tr("Samples"))
        super().__init__(FreeCAD.ActiveDocument)
        self.on_close.callback(QtCore.QTimer.singleShot, 0, lambda: self._close_blank())
        self._files = sample_files()
        panel = SamplesPanel(self._files)
        panel.chosen.connect(self._open_sample, Qt.QueuedConnection)
        self.show(panel, tr("Samples"), "samples")

    def needsFullSpace(self) -> bool:
        return True

    def _open_sample(self, row: int) -> None:
        if Task.current is self:
            self.close()
            self._close_blank()
            open_sample(self._files[row])

    def _close_blank(self) -> None:
        blank = self._blank
        if blank in FreeCAD.listDocuments().values() and not (blank.Objects or blank.FileName):
            if isinstance(Task.current, SamplesTask):
                Task.current._blank = blank
            else:
                FreeCAD.closeDocument(blank.Name)
