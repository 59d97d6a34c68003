"""The task panels in the real window."""

import FreeCAD
import FreeCADGui
import numpy as np
import Part
import pytest
from PIL import Image

from freecad.strutwork import api
from freecad.strutwork.commands.toolbars import TOOLBAR
from freecad.strutwork.document import tree
from freecad.strutwork.exchange.export import export
from freecad.strutwork.tasks.base import Task
from freecad.strutwork.tasks.editing import edit
from freecad.strutwork.tasks.running import RunTask
from freecad.strutwork.views import pointing, redraw
from strutwork.figures import film_script
from strutwork_panels.analysis.panel import TYPES
from strutwork_panels.qt import QtCore
from support import gui
from support.driving import (
    cancel,
    click,
    complaints,
    dialog_button,
    fill,
    finished,
    labels,
    ok,
    overflow,
    press,
)
from support.sketches import PORTAL, V, steel_frame
from support.typing_in import shown

EDITING = (
    "Section Material MemberOptions PhysicalMember Restraint Support Mass NodeLoad PointLoad LineLoad "
    "AreaLoad Temperature Pretension Settlement Acceleration LoadCase Combination"
)


@pytest.fixture
def frame(document):
    sketch, structure = steel_frame(document, self_weight=True)
    api.make_load(structure, "M2", qy="-5.123456789 kN/m")
    document.recompute()
    pointing.look_at(structure)
    return sketch, structure


def test_every_button_is_there_and_a_disabled_one_says_what_is_missing():
    FreeCADGui.activateWorkbench("StrutworkWorkbench")
    assert all(FreeCADGui.Command.get(f"Strutwork_{name}") for name in TOOLBAR.split() if name != "|")
    run = FreeCADGui.Command.get("Strutwork_Run")
    assert not run.isActive()
    assert "Open or create a document first" in run.getAction()[0].toolTip()


@pytest.mark.parametrize("name", EDITING.split())
def test_a_panel_fits_and_cancel_leaves_nothing_behind(document, frame, name):
    objects, model = len(document.Objects), export(frame[1]).data
    press(name)
    click(frame[0], "Edge1")
    gui.screenshot(f"panel-{name}", wait=0.05)
    assert overflow() == 0
    cancel()
    assert (len(document.Objects), export(frame[1]).data, document.UndoCount) == (objects, model, 0)
    click(frame[0], "Edge1")
    assert FreeCADGui.Selection.hasSelection(), "the panel's selection observer is still on"


def test_every_type_of_analysis_fits(frame):
    press("Analysis")
    for kind, each in TYPES.items():
        fill(Type=each.title)
        gui.screenshot(f"panel-{kind}", wait=0.05)
        assert overflow() == 0


def test_selecting_before_or_after_opening_is_one_undo_step(document, frame):
    sketch, structure = frame
    click(sketch, "Edge1")
    press("Section")
    click(structure, "Edge3")
    fill(Profile="heb200")
    ok()
    section = tree.children(structure, "Section")[-1]
    assert (section.Label, api.members_of(section), document.UndoCount) == ("HEB 200", ["M1", "M3"], 1)


@pytest.mark.parametrize("locale", ["en_US", "pt_BR"])
def test_values_are_the_same_on_reopening_under_every_unit_schema(document, frame, locale):
    before, schema, usual = export(frame[1]).data, FreeCAD.Units.getSchema(), QtCore.QLocale()
    QtCore.QLocale.setDefault(QtCore.QLocale(locale))
    try:
        for each in range(len(FreeCAD.Units.listSchemas())):
            FreeCAD.Units.setSchema(each)
            edit(document.Load)
            gui.settle()
            assert ("," in shown(Task.current.form, "Qy")) == (locale == "pt_BR")
            assert shown(Task.current.form, "Qy").endswith("kip/ft" if each in (2, 3, 5, 7) else "kN/m")
            ok()
            assert export(frame[1]).data == before
    finally:
        FreeCAD.Units.setSchema(schema)
        QtCore.QLocale.setDefault(usual)


def test_sums_formulas_decimal_commas_and_nonsense(document, frame):
    sheet = document.addObject("Spreadsheet::Sheet", "Sheet")
    sheet.set("A1", "4")
    document.recompute()
    for text, expected in (("0,3", 0.3), ("-1.5 * 4", -6), ("=Sheet.A1 * 1 kN/m", 4)):
        edit(document.Load)
        fill(Qy=text)
        ok()
        assert export(frame[1]).data["load_cases"]["Dead"][-1]["qy"] == pytest.approx(expected)
    sheet.set("A1", "7")
    document.recompute()
    assert export(frame[1]).data["load_cases"]["Dead"][-1]["qy"] == pytest.approx(7)
    edit(document.Load)
    fill(Qx="3 kg")
    dialog_button("Ok").click()
    assert "unit does not fit" in complaints()[0]


def test_a_pressure_becomes_a_line_load(document, frame):
    press("AreaLoad")
    click(frame[0], "Edge2")
    fill(Pressure="2.5", Width="4")
    ok()
    assert export(frame[1]).data["load_cases"]["Dead"][-1] == {"member": "M2", "qy": -10}


def test_symbols_go_with_the_sketch(document, frame):
    sketch, structure = frame
    before = redraw.scene_of(structure).symbols.points()
    sketch.Placement = FreeCAD.Placement(V(5000, 0, 0), sketch.Placement.Rotation)
    document.recompute()
    gui.settle(0.05)
    assert redraw.scene_of(structure).symbols.points() == pytest.approx(
        np.add(before, [5000, 0, 0]), abs=1e-6
    )


@pytest.mark.parametrize("scale", [1 / 6, 200 / 3], ids=["bracket", "bridge"])
def test_symbols_keep_their_share_of_the_structure(document, scale):
    _, structure = steel_frame(document, (scale * np.array(PORTAL)).tolist())
    api.make_load(structure, "N2", fx=1)
    document.recompute()
    press("ShowNames")
    press("ShowAxes")
    pointing.look_at(structure)
    assert 1.03 < np.ptp(redraw.scene_of(structure).symbols.points()[:, 0]) / (3000 * scale) < 1.4
    assert {"M1", "M2", "M3", "N1", "1 kN"} <= set(labels(document))


def test_a_mechanism_is_named_and_plays(document, frame):
    api.make_member_options(frame[1], releases={"start": ["M"], "end": ["M"]})
    panel = press("Run").panel
    assert "mechanism" in panel.headline.failure.text()
    assert panel.playback.playing


def test_a_long_run_draws_its_plot_and_cancel_keeps_it(document, frame):
    api.make_analysis(frame[1], "dynamic", loads=[{"load": "Dead"}], dt=1e-4, duration=60)
    FreeCADGui.runCommand("Strutwork_Run")
    assert isinstance(Task.current, RunTask)
    gui.wait_until(lambda: Task.current.form.plot)
    gui.screenshot("running")
    Task.current.form.cancel.click()
    result = api.result_of(finished().result_object)
    assert (result.status, len(result.steps) > 1) == ("cancelled", True)


def test_the_view_and_its_animation_are_exported(document, frame, tmp_path, monkeypatch):
    for part in ("_RISING", "_RUNNING"):
        monkeypatch.setattr(film_script, part, 3)
    api.make_analysis(frame[1], "collapse")
    exports = press("Run").panel.exports
    exports.image(tmp_path / "view.png")
    redraw.redraw_soon(document)  # which must not freeze the frames
    exports.animation(tmp_path / "film.gif")
    assert len(Image.open(tmp_path / "view.png").convert("RGB").getcolors(10**6)) > 100
    assert Image.open(tmp_path / "film.gif").n_frames >= 3


def test_the_warnings_of_the_model_check_lead_a_result(document, frame):
    sketch, structure = frame
    api.make_support(structure, "N2", "pinned")
    sketch.addGeometry(Part.LineSegment(V(0, 1000), V(2990, 1000)))
    headline = press("Run").panel.headline
    gui.screenshot("model-warnings", wait=0.05)
    assert (
        "by 10 mm" in headline.model_warnings.text() and "A support is up" in headline.model_warnings.text()
    )
    assert headline.model_warnings.y() < headline.verdict.y()
    headline.where.click()
    gui.settle()
    assert "N2" in redraw.scene_of(structure).faults.nodes
