import pytest

from strutwork.figures.display_units import IMPERIAL, METRIC
from strutwork.figures.sheet import Sheet
from strutwork_panels.qt import Qt, QtCore, QtGui, QtWidgets
from strutwork_panels.results.linked_text import linked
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
    panel.controls.subject.setCurrentText("Deformed shape")
    panel.view_changed.connect(lambda view: seen.add(view.step))
    panel.playback.play.click()
    for _ in range(3):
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


def test_the_film_stops_at_its_end_and_an_event_leads_to_its_moment(collapse):
    panel = opened(collapse)
    frames = panel.result_figures.film.frames
    panel.playback.play.click()
    for _ in frames:
        panel.playback.ticked.emit()
    assert (panel.view.frame, panel.playback.playing) == (len(frames) - 1, False)
    panel.events.linkActivated.emit("0")
    panel.close()
    assert (frames[panel.view.frame].position, panel.view.member) == (1, "AB")


def test_a_name_is_a_link_and_all_else_stays_text(collapse):
    panel, pointed = opened(collapse), []
    panel.pointed_out.connect(pointed.append)
    panel.headline.verdict.linkActivated.emit("0")
    panel.close()
    assert pointed == [panel.view.member] == ["AB"]
    html, members = linked("<b>B1</b> and B10", {"B1": "one", "B10": "ten"}, "blue")
    assert html.startswith("&lt;b&gt;<a") and members == ["one", "ten"]


def test_every_column_is_on_some_page_and_none_is_cut_off():
    table, seen = SheetTable(), set()
    table.resize(330, 200)
    table.show()
    table.show_sheet(
        Sheet("", [f"Heading {each}" for each in range(12)], [["A long text " * 4]] * 12), METRIC
    )
    for _ in range(12):
        QtWidgets.QApplication.processEvents()
        assert table.horizontalHeader().length() <= table.viewport().width()
        seen |= {column for column in range(12) if not table.isColumnHidden(column)}
        table.turn_page()
    table.close()
    assert seen == set(range(12))
