"""A whole building, from its lines to its drawing, through the real commands and panels."""

import csv
import subprocess
from collections import Counter

import numpy as np
import pytest

from freecad.strutwork import api
from freecad.strutwork.document import tree
from freecad.strutwork.scene.overlay import Overlay
from freecad.strutwork.scene.viewport import Projection, view_of
from freecad.strutwork.tasks.base import Task
from freecad.strutwork.views import pointing
from strutwork_panels.qt import Qt
from support import gui, mouse
from support.driving import click, complaints, finished, labels, overflow, press
from support.hall import hall
from support.typing_in import editor


@pytest.fixture
def structure(document):
    structure = hall(document)
    pointing.look_at(structure)
    press("AutoGroup")
    return structure


def groups(structure):
    return {tree.model_name(each): each for each in tree.children(structure, "Section")}


def look(name):
    gui.screenshot(f"hall-{name}")
    assert not Task.current or overflow() == 0


def test_groups_keep_each_rafter_whole(structure):
    rafters = set(api.members_of(groups(structure)["Rafters"]))
    pieces = [piece for piece in api.pieces_of(structure) if rafters.intersection(piece.members)]
    assert Counter(round(1000 * piece.length) for piece in pieces) == {10_050: 12}
    assert {member for piece in pieces for member in piece.members} == rafters


def test_the_view_of_restraints_gives_a_column_its_length_between_stays(document, structure):
    press("ShowRestraints")
    look("restraints")
    assert "6 / 4.5" in labels(document)
    assert any(
        "Restraints and the lengths between them" in notes.caption
        for notes in Overlay.of(document).notes.values()
    )


def test_a_collapse_goes_on_past_the_purlins_and_is_cut_down_to_a_frame(document, structure):
    for name, profile in {"Columns": "IPE 450", "Rafters": "IPE 450", "Purlins": "IPE 100"}.items():
        groups(structure)[name].Profile = profile
    api.make_analysis(structure, "collapse")
    panel = press("Run").panel
    assert panel.load.currentText().endswith("(fails first)")
    panel.load.setCurrentIndex(panel.load.findText("ULS 1.35 Dead + 1.5 Snow", Qt.MatchStartsWith))
    local = panel.result.details["load_factor"]
    look("local-collapse")
    panel.go_on.click()
    task = finished()
    panel = task.panel
    assert not panel.go_on.isVisible()
    assert panel.result.details["load_factor"] > 2 * local

    panel.part.choice.setCurrentText("Frame y = 12 m")
    panel.controls.profiles.click()
    look("frame")
    assert np.abs(task.scene.result.points()[:, 1] - 12_000).max() < 6000 / 2
    near, far = Projection.of(view_of(document)).pixels(np.array([[0, 0, 0], [0, 30_000, 0]]))
    assert near == pytest.approx(far, abs=0.1)

    panel.part.choice.setCurrentText("What is selected")
    assert "First select members" in complaints()[-1]
    click(groups(structure)["Columns"])
    panel.part.choice.setCurrentText("What is selected")
    assert set(panel.view.members) == set(api.members_of(groups(structure)["Columns"]))

    panel.load.setCurrentText("ULS 1.35 Dead")
    gui.settle(0.05)
    assert "snow" not in " ".join(task.scene.result.figure.caption).lower()


def test_from_a_failing_check_through_sizing_to_a_drawing_that_passes_the_code(document, structure, tmp_path):
    for name in ("Columns", "Rafters"):
        groups(structure)[name].Profile = "IPE 360"
    panel = press("Check").panel
    assert "fails" in panel.headline.verdict.text()
    look("check")
    figure = Task.current.scene.result.figure
    worst = max(panel.result.details["limits"].values(), key=lambda each: each["utilisation"])
    assert figure.caption == ("Utilisation", f"largest under {worst['load']}")
    assert f"uses {figure.legend.ticks[-1][1]} of" in panel.headline.verdict.plain
    panel.controls.subject.setCurrentText("Envelope of reactions")
    assert panel.tables.sheet().headings[2:4] == ["fz (kN)", "under"]
    assert "greatest under ULS 1.35 Dead + 1.5 Snow" in Task.current.scene.result.figure.caption[1]
    panel.controls.subject.setCurrentText("Utilisation")
    gui.settle(0.5)
    mouse.click_at(mouse.on_screen((11_250, 12_000, 6875)))
    assert panel.calculation.isVisible() and "deflection governs" in panel.calculation.other_limit.text()
    look("governed-by-deflection")
    scene = Task.current.scene
    Task.current.reject()
    assert not any("kN/m" in each for each in labels(document))
    click(tree.children(structure, "LoadCase")[0])
    assert any("kN/m" in text for each in scene.symbols.figure.labels for text in each.texts)

    task = press("Size")
    editor(task.form, "Columns").further["HEA"].trigger()
    look("sizing")
    task.form.run.click()
    panel = finished().panel
    look("sized")
    panel.apply.click()
    panel = finished().panel
    assert (panel.result.details["passed"], panel.result.details["code"]["name"]) == (True, "EN 1993-1-1")

    rafter = api.members_of(groups(structure)["Rafters"])[9]
    panel.show_member(rafter)
    assert groups(structure)["Rafters"].Profile in panel.calculation.heading.text()
    panel.calculation.mode.click()
    look("calculation")

    press("Drawing")
    look("drawing")
    (path,) = api.export_drawing(document.Drawing, tmp_path / "schedule.csv")
    with path.open(encoding="utf-8-sig") as schedule:
        rafters = [row for row in csv.reader(schedule) if row[0].startswith("R")]
    assert all("10050" in row for row in rafters)
    (path,) = api.export_drawing(document.Drawing, tmp_path / "sheets.pdf")
    text = subprocess.check_output(["pdftotext", path, "-"], text=True)
    assert rafters and "EN 1993-1-1" in text and "NOT FOR CONSTRUCTION" not in text


def test_sizing_starts_from_sections_that_are_far_too_weak(structure):
    assert api.result_of(api.run(api.sizing_of(structure))).details.get("passed")
