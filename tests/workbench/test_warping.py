"""Base plates and held warping, from their panels to the buckling of the whole structure in the view."""

import numpy as np

from freecad.strutwork import api
from freecad.strutwork.document import tree
from freecad.strutwork.exchange.export import export
from freecad.strutwork.tasks.base import Task
from freecad.strutwork.tasks.samples import open_sample, sample_files
from strutwork_panels.widgets import Fold
from support import gui
from support.driving import click, fill, finished, ok, overflow, press
from support.sketches import steel_frame


def unfold_all():
    for fold in Task.current.form.findChildren(Fold):
        if "Advanced" in fold.heading.text():
            fold.unfold()


def test_warping_is_held_at_a_members_end_from_its_panel(document):
    sketch, structure = steel_frame(document, self_weight=True)
    api.make_load(structure, "M2", qy="-30 kN/m")
    document.recompute()
    assert not any("warping" in each for each in export(structure).data["members"].values())

    press("MemberOptions")
    click(sketch, "Edge2")
    unfold_all()
    fill(StartWarping="Held")
    gui.screenshot("panel-warping")
    assert overflow() == 0
    ok()
    assert export(structure).data["members"]["M2"]["warping"] == {"start": "held"}


def test_warping_from_a_model_file_goes_back_to_one(document):
    _, structure = steel_frame(document)
    api.make_member_options(structure, "M2", warping={"end": "free"})
    assert export(structure).data["members"]["M2"]["warping"] == {"end": "free"}


def test_a_base_plate_holds_the_twist_that_the_whole_structures_mode_shows():
    open_sample(next(each for each in sample_files() if each.stem == "hall"))
    structure = tree.owning_structure(finished().result_object)
    task = press("Check")
    pinned = task.panel.result.details["buckling"]["load_factor"]
    task.panel.show_member(next(iter(task.panel.result.model.members)))
    gui.settle(0.3)
    task.panel.calculation.whole_mode.click()
    gui.settle(0.3)
    figure = task.scene.result.figure
    gui.screenshot("whole-mode")
    assert figure.caption[0] == "Buckling of the whole structure" and f"{pinned:.3g}" in figure.caption[1]
    assert np.ptp(figure.solids[0].points, axis=0).max() > 1 and overflow() == 0
    task.reject()

    (support,) = tree.children(structure, "Support")
    support.ViewObject.doubleClicked()
    unfold_all()
    fill(Preset="Base plate", Warping="Held")
    gui.screenshot("panel-base-plate")
    ok()
    foot = next(iter(export(structure).data["supports"].values()))
    assert foot == {"fix": ["ux", "uy", "uz", "rz"], "warping": "held"}
