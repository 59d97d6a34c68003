"""Each sample opens solved, and every view of every result can be drawn."""

import FreeCAD
import FreeCADGui
import pytest

from freecad.strutwork import api, resources
from freecad.strutwork.document import tree
from freecad.strutwork.tasks.base import Task
from freecad.strutwork.tasks.result import show_results
from freecad.strutwork.tasks.samples import open_sample, sample_files
from support import gui
from support.driving import finished, overflow, press


def test_the_samples_command_opens_a_copy():
    listing = press("Samples").form.list
    gui.screenshot("samples")
    assert listing.count() == len(sample_files()) >= 12
    assert {path.stem for path in sample_files()} == {path.stem for path in resources.SAMPLES.glob("*.FCStd")}
    assert not any(listing.item(row).icon().pixmap(64).isNull() for row in range(listing.count()))
    report = FreeCADGui.getMainWindow().findChild(gui.QtWidgets.QTextEdit, "Report view")
    assert "resizeDocks" not in report.toPlainText()
    listing.clicked.emit(listing.model().index([path.stem for path in sample_files()].index("portal"), 0))
    assert "43.00" in finished().panel.headline.verdict.text()
    assert FreeCAD.ActiveDocument.FileName == ""


@pytest.mark.parametrize("path", sample_files(), ids=lambda path: path.stem)
def test_a_sample_opens_solved_and_shows_all_that_it_has(path):
    press("Samples")
    Task.current.close()
    open_sample(path)
    (structure,) = tree.structures(FreeCAD.ActiveDocument)
    for index, solved in enumerate(tree.children(structure, "Result")):
        assert not api.is_out_of_date(solved)
        assert api.result_of(solved).status == "completed"
        task = show_results(solved)
        gui.settle(0.1)
        if index == 0 or path.stem in ("space-frame", "lost-column"):
            gui.screenshot(f"sample-{path.stem}-{index}")
        assert overflow() == 0
        panel = task.panel
        for subject in range(panel.controls.subject.count()):
            panel.controls.subject.setCurrentIndex(subject)
            assert len(task.scene.result.points())
        panel.tabs.setCurrentWidget(panel.tables)
        for table in range(panel.tables.choice.count()):
            panel.tables.choice.setCurrentIndex(table)
            assert len(panel.tables.sheet())
        panel.show_member(next(iter(api.result_of(solved).model.members)))
        gui.settle()
