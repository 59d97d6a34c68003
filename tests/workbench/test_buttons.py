"""The commands that edit no object, by their buttons and through their dialogs."""

import subprocess

import FreeCAD
import FreeCADGui
import pytest

from freecad.strutwork import api, preferences
from freecad.strutwork.document import tree
from freecad.strutwork.scene.overlay import Overlay
from freecad.strutwork.tasks.settings import SettingsPage
from strutwork_panels.qt import QtWidgets
from support import gui
from support.driving import press, press_and_answer, press_and_choose
from support.sketches import steel_frame


@pytest.fixture
def structure(document):
    _, structure = steel_frame(document)
    api.make_load(structure, "M2", qy=-5)
    document.recompute()
    return structure


def carried(result_object):
    return sum(each["fy"] for each in api.result_of(result_object).to_dict()["reactions"].values())


def listed(form):
    rows = form.findChild(QtWidgets.QListWidget)
    return [rows.item(index).text() for index in range(rows.count())]


def test_live_follows_a_new_load(document, structure):
    result_object = press("Live").result_object
    assert carried(result_object) == pytest.approx(5 * 3)
    api.make_load(structure, "M2", qy=-2)
    document.recompute()
    gui.wait_until(lambda: carried(result_object) == pytest.approx(7 * 3), 10)


def test_the_model_check_names_what_is_missing(document, structure):
    for support in tree.children(structure, "Support"):
        document.removeObject(support.Name)
    document.recompute()
    assert "no support" in " ".join(listed(press("ModelCheck").form))


def test_an_exported_model_is_imported_again(document, structure, tmp_path):
    press_and_choose("ExportModel", tmp_path / "frame.json")
    press_and_choose("ImportModel", tmp_path / "frame.json")
    (imported,) = (each for each in tree.structures(document) if each is not structure)
    assert carried(api.run(api.make_analysis(imported, "linear"))) == pytest.approx(5 * 3)


def test_the_drawing_is_exported(structure, tmp_path):
    press("Drawing")
    press_and_choose("ExportDrawing", tmp_path / "sheet.pdf")
    assert "IPE 200" in subprocess.check_output(["pdftotext", tmp_path / "sheet.pdf", "-"], text=True)


def test_solids_have_the_volume_of_their_profiles(document, structure):
    before = document.Objects
    press("Solids")
    made = [each for each in document.Objects if each not in before and each.isDerivedFrom("Part::Feature")]
    assert sum(each.Shape.Volume for each in made) == pytest.approx(2850 * 7000, rel=0.01)


def test_colours_by_section_come_and_go_with_their_key(document, structure):
    for expected in (["IPE 200"], []):
        press("ColourBySection")
        assert [name for notes in Overlay.of(document).notes.values() for name, _ in notes.key] == expected


def test_the_preferences_open_at_our_page():
    shown = []

    def look(dialog):
        shown.extend(
            each.currentText() for each in dialog.findChildren(QtWidgets.QComboBox) if each.isVisible()
        )
        gui.SCREENSHOTS.mkdir(parents=True, exist_ok=True)
        dialog.grab().save(str(gui.SCREENSHOTS / "preferences.png"))
        dialog.reject()

    press_and_answer("Preferences", look)
    assert "S235" in shown


def test_the_usual_grade_follows_the_units_until_the_user_chooses_one():
    stored = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/Strutwork")
    page = SettingsPage()
    try:
        page.loadSettings()
        page.form.editor("Units").set_value("imperial")
        page.saveSettings()
        assert preferences.read("Grade") == "A992"
        page.form.editor("Grade").set_value("S235")
        page.saveSettings()
        assert preferences.read("Grade") == "S235"
    finally:
        stored.RemString("Units")
        stored.RemString("Grade")


def test_letters_that_no_font_has_are_told_of_in_a_box(structure, tmp_path):
    structure.Label = "Shed \N{TANGUT COMPONENT-001}"
    press("Drawing")
    told = []

    def answer(dialog):
        if name := dialog.findChild(QtWidgets.QLineEdit, "fileNameEdit"):
            name.setText(str(tmp_path / "shed.pdf"))
            dialog.accept()

    press_and_answer("ExportDrawing", answer)
    for box in FreeCADGui.getMainWindow().findChildren(QtWidgets.QMessageBox):
        told.append(box.text())
        box.accept()
    assert len(told) == 1 and told[0].startswith("No font on this machine")
    assert (tmp_path / "shed.pdf").exists()
