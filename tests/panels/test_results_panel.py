import pytest

from strutwork.figures.display_units import IMPERIAL, METRIC
from strutwork.figures.sheet import Sheet
from strutwork_panels.qt import Qt, QtCore, QtGui, QtWidgets
from strutwork_panels.results.panel import ResultsPanel
from strutwork_panels.results.table import SheetTable
from support.models import MP, beam, run


@pytest.fixture
def collapse():
    return run(
        beam("fixed", {"fix": ["uy"]}, [{"member": "AB", "at": 2, "fy": -1}]), "collapse", interaction="none"
    )


def opened(result, units=METRIC):
    panel = ResultsPanel(result, units)
    panel.resize(340, 600)
    panel.show()
    QtWidgets.QApplication.processEvents()
    return panel


def test_playing_goes_through_the_steps(collapse):
    panel, seen = opened(collapse), set()
    panel.view_changed.connect(lambda view: seen.add(view.step))
    panel.playback.play.click()
    for _ in range(60):
        panel.playback.ticked.emit()
    panel.close()
    assert seen >= {0, 1, 2}
    assert not panel.playback.playing


def test_a_click_on_the_plot_goes_to_that_hinge(collapse):
    panel = opened(collapse)
    canvas = panel.plots.canvas
    canvas.grab()
    first = canvas.plot.marks[0]
    place = QtCore.QPointF(*canvas.pixels(canvas.axes[0], [[first.x, first.y]])[0])
    click = QtGui.QMouseEvent(
        QtCore.QEvent.MouseButtonPress, place, place, Qt.LeftButton, Qt.LeftButton, Qt.NoModifier
    )
    QtWidgets.QApplication.sendEvent(canvas, click)
    panel.close()
    assert (panel.view.step, panel.view.hinge) == (1, 0)


@pytest.mark.parametrize(
    ("units", "heading", "size"), [(METRIC, "M at 1 (kN·m)", 1), (IMPERIAL, "M at 1 (kip·ft)", 1.3558179)]
)
def test_tables_are_in_the_users_units(collapse, units, heading, size):
    panel = opened(collapse, units)
    panel.tables.choice.setCurrentIndex(panel.tables.choice.findData("moments"))
    sheet = panel.tables.sheet()
    panel.close()
    assert next(iter(sheet.rows()))[list(sheet.headings).index(heading)] == pytest.approx(-MP / size)


def test_the_tip_of_a_cell_holds_its_whole_row_as_text():
    table, tip = SheetTable(), QtGui.QTextDocument()
    table.show_sheet(Sheet("", ("Member", "Note", "Utilisation"), (["<i>M1"], [None], [0.5])), METRIC)
    tip.setHtml(table.model().index(0, 0).data(Qt.ToolTipRole))
    assert tip.toPlainText().split() == ["Member", "<i>M1", "Utilisation", "0.5"]
