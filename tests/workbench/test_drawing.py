import csv
import re
from xml.etree import ElementTree

import FreeCAD
import FreeCADGui
import pytest

from freecad.strutwork import api
from freecad.strutwork.document.transactions import transaction
from freecad.strutwork.document.tree import children
from freecad.strutwork.drawing import pages
from freecad.strutwork.drawing.making import export_drawing, make_drawing
from freecad.strutwork.drawing.spreadsheet import fill_spreadsheet, spreadsheet_of
from freecad.strutwork.objects.section import set_section
from strutwork.figures.sheet import Sheet
from support import gui
from support.drawn_frames import storeys, texts_in, truss
from support.sketches import member_at, steel_frame


@pytest.fixture
def structure(document):
    _, structure = steel_frame(document)
    api.make_section(structure, "IPE 240", on=member_at(structure, 1500, 2000), name="Beam")
    return structure


def on_pages(drawing):
    return "".join(view.Symbol for page in pages.pages_of(drawing) for view in page.Views)


def row(drawing, number, columns="ABCDE"):
    return [spreadsheet_of(drawing).get(f"{column}{number}") for column in columns]


def fields(drawing, sheet=0):
    return pages.pages_of(drawing)[sheet].Template.EditableTexts


def resize_beam(structure, profile):
    with transaction(structure.Document, "Resize"):
        set_section(children(structure, "Section")[-1], {"profile": profile})
        structure.Document.recompute()


def test_the_page_and_the_spreadsheet_hold_the_portal(structure):
    structure.Document.Company = "Works"
    drawing = make_drawing(structure)
    assert "C1 IPE 200" in on_pages(drawing) and "B1 IPE 240" in on_pages(drawing)
    assert [row(drawing, 2), row(drawing, 3)] == [
        ["C1", "IPE 200", "S235", 2000, 2],
        ["B1", "IPE 240", "S235", 3000, 1],
    ]
    assert row(drawing, 4, "AEF") == ["Total", 3, pytest.approx(4 * 22.4 + 3 * 30.7, abs=0.3)]
    assert {"Scale": "1:20 on A3", "Sheet": "1 / 1", "Company": "Works"}.items() <= fields(drawing).items()
    assert all(fields(drawing)[name] for name in ("Title", "Date", "Drawing number", "Revision"))
    assert not [
        obj.Name
        for obj in structure.Document.Objects
        if obj.State != ["Up-to-date"] and "Expanded" not in obj.State
    ]


def test_techdraw_shows_each_view_at_its_true_size(structure):
    (page,) = pages.pages_of(make_drawing(structure))
    page.ViewObject.doubleClicked()
    gui.settle(0.3)
    area = FreeCADGui.getMainWindow().findChild(gui.QtWidgets.QMdiArea)
    window = area.activeSubWindow()
    viewer = window.findChild(gui.QtWidgets.QGraphicsView)
    boxes = [item.sceneBoundingRect() for item in viewer.items()]
    millimetres = [(box.width() / 10, box.height() / 10) for box in boxes]
    for view in page.Views:
        *_, width, height = map(float, ElementTree.fromstring(view.Symbol).get("viewBox").split())
        assert pytest.approx((width, height), rel=1e-3) in millimetres


def test_it_follows_a_change_of_section_and_its_undoing(structure):
    drawing = make_drawing(structure)
    resize_beam(structure, "HEA 160")
    assert "B1 HEA 160" in on_pages(drawing) and "IPE 240" not in on_pages(drawing)
    assert row(drawing, 3, "B") == ["HEA 160"]
    structure.Document.undo()
    structure.Document.recompute()
    assert "B1 IPE 240" in on_pages(drawing) and "HEA" not in on_pages(drawing)
    assert row(drawing, 3, "B") == ["IPE 240"]


def test_making_it_is_one_undo_step_and_making_it_again_adds_nothing(document, structure):
    before, steps = {obj.Name for obj in document.Objects}, document.UndoCount
    drawing = make_drawing(structure)
    made = len(document.Objects)
    assert document.UndoCount == steps + 1
    document.undo()
    gui.settle()
    assert {obj.Name for obj in document.Objects} == before
    document.redo()
    assert make_drawing(structure) is drawing
    assert len(document.Objects) == made


def test_a_drawing_that_cannot_follow_says_so_and_is_not_exported(document, structure, tmp_path):
    drawing = make_drawing(structure)
    document.removeObject(children(structure, "Material")[0].Name)
    document.recompute()
    assert fields(drawing)["Scale"] == "OUT OF DATE"
    with pytest.raises(api.NotReady, match="No material"):
        export_drawing(drawing, tmp_path / "frame.pdf")
    api.make_material(structure, "S355")
    document.recompute()
    assert (fields(drawing)["Scale"], row(drawing, 2, "C")) == ("1:20 on A3", ["S355"])


@pytest.mark.parametrize("kind", ["pdf", "svg", "dxf"])
def test_profiles_are_read_back_from_the_export(document, kind, tmp_path):
    drawing = make_drawing(api.import_model(storeys(1, deep=1), document))
    pages.share_title_block(drawing, {"Checked by": "Second engineer"})
    text = "\n".join(
        line for file in export_drawing(drawing, tmp_path / f"frame.{kind}") for line in texts_in(file)
    )
    for phrase in "C1 HEB 300", "IPE 400", "IPE 240", "CHS 88.9x4", "Isometric", "Second engineer":
        assert phrase in text


def test_awkward_names_stay_text_after_reopening(document, structure, tmp_path):
    api.make_section(structure, {"A": 0.002, "I": 1e-5}, on=member_at(structure, 0, 1000), name="=1+1")
    api.make_material(structure, {"E": 2e8}, on=member_at(structure, 0, 1000), name="<b>&")
    name = make_drawing(structure).Name
    document.saveAs(str(tmp_path / "frame.FCStd"))
    FreeCAD.closeDocument(document.Name)
    reopened = FreeCAD.openDocument(str(tmp_path / "frame.FCStd"))
    drawing = reopened.getObject(name)
    spreadsheet_of(drawing).touch()
    reopened.recompute()
    assert row(drawing, 2, "BC") == ["=1+1", "<b>&"]
    assert "&lt;b" in on_pages(drawing)
    (table,) = export_drawing(drawing, tmp_path / "frame.csv")
    assert list(csv.reader(table.read_text(encoding="utf-8-sig").splitlines()))[1][1:3] == ["'=1+1", "<b>&"]


@pytest.mark.parametrize(
    "name", ["m", "2 m", "'quoted'", "a>> + <<b", "back\\slash\\", "Aço 5%", "=B2", '3" pipe']
)
def test_the_spreadsheet_reads_a_name_back_from_what_it_saves(document, name):
    group = document.addObject("App::DocumentObjectGroup")
    fill_spreadsheet(group, Sheet("Schedule", ["Mark"], [[name]]))
    spreadsheet = spreadsheet_of(group)
    spreadsheet.set("C2", spreadsheet.getContents("A2"))
    document.recompute()
    assert row(group, 2, "AC") == [name, name]


def test_a_dragged_view_stays_where_it_was_put_and_is_exported_there(structure, tmp_path):
    def left_of_caption():
        (file,) = export_drawing(drawing, tmp_path / "frame.svg")
        line = next(line for line in file.read_text(encoding="utf-8").splitlines() if ">Elevation<" in line)
        return float(line.split('"')[1])

    drawing = make_drawing(structure)
    before = left_of_caption()
    view = next(view for view in pages.pages_of(drawing)[0].Views if view.Block == "Elevation")
    view.X = view.X.Value + 7
    resize_beam(structure, "IPE 270")
    assert left_of_caption() == pytest.approx(before + 7)


def test_pages_come_and_go_with_the_length_of_the_schedule(document):
    structure = api.import_model(truss(40), document)
    drawing = make_drawing(structure, "A3")
    pages.share_title_block(drawing, {"Revision": "C"})
    assert [fields(drawing, 1)[name] for name in ("Sheet", "Revision")] == ["2 / 2", "C"]
    make_drawing(structure, "A1")
    (page,) = pages.pages_of(drawing)
    assert (page.Template.Width.Value, fields(drawing)["Revision"]) == (841, "C")
    assert len(document.findObjects("TechDraw::DrawSVGTemplate")) == 1
    document.undo()
    assert len(pages.pages_of(drawing)) == 2


def test_wider_schedules_move_the_users_own_columns_aside(structure):
    drawing = make_drawing(structure)
    spreadsheet = spreadsheet_of(drawing)
    spreadsheet.removeColumns("H", 2)
    spreadsheet.removeProperty("ScheduleColumns")  # as a schedule of seven columns was saved
    spreadsheet.set("H2", "=F2 * 3")
    for _ in range(2):
        make_drawing(structure)
        assert row(drawing, 1, "HI") == ["Paint (m²)", "Remarks"]
        assert spreadsheet.get("J2") == pytest.approx(3 * 4 * 22.4, abs=0.6)


def test_one_report_holds_every_current_result_under_the_drawings_title_block(structure, tmp_path):
    api.make_load(structure, member_at(structure, 1500, 2000), qy=-5)
    api.run(api.make_analysis(structure, "modal", "Earlier", modes=1))
    resize_beam(structure, "IPE 270")
    api.run(api.make_analysis(structure, "linear", "Statics"))
    drawing = make_drawing(structure)
    pages.share_title_block(drawing, {"Title": "Yard canopy", "Drawn by": "Site office"})
    drawing.PricePerTonne = 2000
    structure.Document.recompute()
    assert "2000 a tonne" in on_pages(drawing)

    report = api.export_report(structure, tmp_path / "report.html").read_text(encoding="utf-8")
    assert re.findall(r'<h2 id="[^"]*">(\w+)', report) == ["Statics", "Check"]
    expected = (
        "<h1>Yard canopy</h1>",
        "Site office",
        "S-001",
        "as it stands: Earlier.",
        "Beam B1",
        "2000 a tonne",
    )
    assert [words for words in expected if words not in report] == []
