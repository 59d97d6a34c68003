"""Joints that yield and break, from their panel to the fall in the view."""

import FreeCADGui
from pytest import approx

from freecad.strutwork import api
from freecad.strutwork.exchange.export import export
from freecad.strutwork.tasks.base import Task
from freecad.strutwork.views import pointing
from strutwork_panels.widgets import Fold
from support import gui
from support.driving import click, fill, finished, ok, overflow, press
from support.sketches import steel_frame


def test_a_joint_is_set_in_its_panel_and_breaks_in_a_loss(document):
    sketch, structure = steel_frame(document, self_weight=True)
    api.make_load(structure, "M2", qy="-30 kN/m")
    document.recompute()
    pointing.look_at(structure)
    assert not any("joints" in each for each in export(structure).data["members"].values())

    press("MemberOptions")
    click(sketch, "Edge2")
    for fold in Task.current.form.findChildren(Fold):
        if "Joints" in fold.heading.text():
            fold.unfold()
    fill(StartJoint="Welded flanges, ordinary", StartJointMoment="20", EndJoint="With a given rotation")
    fill(EndJointRotation="0.03")
    gui.screenshot("panel-joints")
    assert overflow() == 0
    ok()
    joints = export(structure).data["members"]["M2"]["joints"]
    assert joints == {"start": {"M": approx(20), "type": "welded-flanges"}, "end": {"rotation": approx(0.03)}}

    api.make_analysis(structure, "member-loss", load="Dead", members=["M3"])
    FreeCADGui.runCommand("Strutwork_Run")
    result = api.result_of(finished().result_object)
    gui.screenshot("fall")
    assert result.details["breaks"][0]["member"] == "M2"


def test_joints_from_a_model_file_go_back_to_one(document):
    _, structure = steel_frame(document)
    joints = {"start": {"M": 70.0, "N": 300.0, "rotation": 0.03}, "end": {"type": "shear-tab"}}
    api.make_member_options(structure, "M2", joints=joints)
    assert export(structure).data["members"]["M2"]["joints"] == joints
