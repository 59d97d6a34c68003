"""The whole way, through the real commands and panels."""

import FreeCAD
import pytest

from freecad.strutwork import api
from freecad.strutwork.document import tree
from freecad.strutwork.objects.drawing import drawings_of
from freecad.strutwork.tasks.base import Task
from freecad.strutwork.tasks.model_check import ModelCheckTask
from freecad.strutwork.views import pointing, redraw
from support import gui
from support.driving import click, fill, finished, labels, ok, overflow, press
from support.sketches import PORTAL, XY, XZ, YZ, reopened, sketch_of, steel_frame


def look(name):
    gui.screenshot(name)
    assert not Task.current or overflow() == 0


def give(command, places, picture=None, **texts):
    press(command)
    for place in places:
        click(*place)
    fill(**texts)
    if picture:
        look(picture)
    ok()


def papers_portal(document, rotation=XZ):
    """Oliveira 2010, 4.2."""
    sketch = sketch_of(document, PORTAL, rotation)
    click(sketch)
    press("Structure")
    shots = rotation is XZ
    columns, beam = [(sketch, "Edge1"), (sketch, "Edge3")], [(sketch, "Edge2")]
    give("Section", columns, Kind="Constants", Area="22.8", Inertia="935", PlasticModulus="134.55")
    give(
        "Section",
        beam,
        shots and "section-constants",
        Kind="Constants",
        Area="33.4",
        Inertia="2140",
        PlasticModulus="246.1",
    )
    give("Material", [], shots and "material", Kind="Constants", YoungsModulus="205 GPa", YieldStress="240")
    give("Support", [(sketch, "Vertex1")])
    give("Support", [(sketch, "Vertex4")], shots and "support", Preset="Pinned support")
    give("NodeLoad", [(sketch, "Vertex2")], shots and "node-load", Fx="1", Fy="0")
    middle = sketch.Placement.multVec(FreeCAD.Vector(1490, 2000))
    give("PointLoad", [(sketch, "Edge2", tuple(middle))], shots and "point-load", Fy="-2 kN")
    document.LoadCase.ViewObject.Proxy.doubleClicked(document.LoadCase.ViewObject)
    fill(SelfWeight=False)
    ok()
    task = press("Analysis")
    fill(Type="Plastic collapse", interaction="None: moments alone", order="First order: an upper estimate")
    if shots:
        look("analysis")
    task.form.run.click()
    return finished()


@pytest.mark.parametrize("rotation", [XZ, XY, YZ], ids=["XZ", "XY", "YZ"])
def test_the_papers_portal_collapses_at_43(document, rotation):
    result = api.result_of(papers_portal(document, rotation).result_object)
    assert result.details["load_factor"] == pytest.approx(43.00, abs=0.005)
    assert [hinge.point for hinge in result.hinges] == [(3, 2), (0, 0), (1.5, 2)]
    assert {"1", "2", "3"} <= set(labels(document))


def test_the_slider_steps_from_hinge_to_hinge_and_all_of_it_is_saved(document, tmp_path):
    panel = papers_portal(document).panel
    look("collapse")
    panel.controls.subject.setCurrentText("Bending moment M")
    for step, hinges in enumerate([set(), {"1"}, {"1", "2"}, {"1", "2", "3"}]):
        panel.playback.slider.setValue(step)
        assert set(labels(document)) & {"1", "2", "3"} == hinges
    panel.show_hinge(1)
    assert panel.view.step == 2
    look("hinge-table")
    panel.controls.subject.setCurrentText("Mechanism")
    assert panel.playback.playing
    look("mechanism")
    document = reopened(document, tmp_path)
    gui.settle(0.1)
    assert not api.is_out_of_date(document.Result)
    assert "43.00" in press("Results").panel.headline.verdict.text()


def test_what_is_missing_is_said_and_marked(document):
    click(sketch_of(document, PORTAL))
    press("Structure")
    task = press("Run")
    assert isinstance(task, ModelCheckTask)
    said = " ".join(finding.text for finding in api.check(document.Structure))
    assert "no support" in said
    assert "No section has been chosen for M1, M2, M3" in said
    assert set(redraw.scene_of(document.Structure).faults.members) == {"M1", "M2", "M3"}
    look("model-check")


def test_from_a_failing_check_through_sizing_to_the_drawing(document):
    lines = [((0, 0), (0, 4000)), ((0, 4000), (8000, 4000)), ((8000, 4000), (8000, 0))]
    sketch, structure = steel_frame(document, lines, self_weight=True)
    pointing.look_at(structure)
    give("LineLoad", [(sketch, "Edge2")], "line-load", Qy="-12")
    give("CodeCombinations", [], "code-combinations")
    press("AutoGroup")
    look("groups")
    assert {each.Label: len(api.members_of(each)) for each in tree.children(structure, "Section")} == {
        "Columns": 2,
        "Beams": 1,
    }
    assert "fails" in press("Check").panel.headline.verdict.text()
    look("check")

    task = press("Size")
    fill(Columns="HEA")
    look("sizing")
    task.form.run.click()
    panel = finished().panel
    look("sized")
    steps = document.UndoCount
    panel.apply.click()
    assert "passes" in finished().panel.headline.verdict.text()
    assert document.UndoCount == steps + 1
    profiles = [each.Profile for each in tree.children(structure, "Section")]
    assert [name.split()[0] for name in profiles] == ["HEA", "IPE"]

    press("ShowProfiles")
    look("profiles")
    press("Drawing")
    look("drawing")
    assert len(drawings_of(structure)) == 1
    for _ in range(2):
        document.undo()
    assert not drawings_of(structure)
    assert [each.Profile for each in tree.children(structure, "Section")] == ["IPE 200"] * 2
