"""Run on a new structure gives the true collapse, after a first-order estimate."""

import FreeCADGui
import numpy as np
import pytest

from freecad.strutwork import api
from freecad.strutwork.document import tree
from freecad.strutwork.objects.analysis import options_of
from freecad.strutwork.tasks.running import RunTask
from freecad.strutwork.views import pointing, redraw
from support import gui
from support.driving import finished, press

BEAM = {
    "format": 1,
    "units": {"length": "m", "force": "kN"},
    "nodes": {"A": [0, 0], "B": [6, 0]},
    "materials": {"steel": {"grade": "S235"}},
    "sections": {"beam": {"profile": "IPE 300"}},
    "members": {"AB": {"nodes": ["A", "B"], "section": "beam", "material": "steel"}},
    "supports": {"A": "pinned", "B": {"fix": ["uy"]}},
    "load_cases": {"Floor": [{"member": "AB", "qy": -10}]},
}
# 8 Wpl fy / (q L²), with the 628.4 cm³ of the profile tables.
PLASTIC = 8 * 628.4e-6 * 235e3 / (10 * 6**2)


def test_the_true_collapse_takes_the_place_of_its_upper_estimate(document, monkeypatch):
    structure = api.import_model(BEAM, document)
    pointing.look_at(structure)
    scene, captions, show = redraw.scene_of(structure), [], RunTask._show_preview
    monkeypatch.setattr(
        RunTask,
        "_show_preview",
        lambda *given: (show(*given), captions.append(scene.result.figure.caption[0])),
    )
    FreeCADGui.activateWorkbench("StrutworkWorkbench")
    FreeCADGui.runCommand("Strutwork_Run")
    panel = finished().panel
    gui.screenshot("true-collapse", 0.6)

    (estimate,) = captions
    assert estimate.endswith("as an upper estimate.")
    assert float(estimate.split()[3]) == pytest.approx(PLASTIC, abs=0.011)
    assert options_of(*tree.children(structure, "Analysis")).items() >= {"order": 2, "sway": True}.items()
    assert " ".join(scene.result.figure.caption[:2]) == panel.headline.verdict.plain
    assert panel.result_figures.answer.governing.value < 0.7 * PLASTIC
    assert scene.result.figure.solids
    (profile,) = scene.result.figure.solids
    _, sideways, height = scene.result.to_document(profile.points).T
    assert height.min() < -200 and height.max() < 200 and np.abs(sideways).max() > 200


def test_a_proof_that_fails_follows_the_member_checks_and_is_shown(document, monkeypatch):
    structure = api.import_model(BEAM, document)
    pointing.look_at(structure)
    api.make_analysis(structure, "check", loads=["Floor"], limits={"stress": True, "proof": 2})
    scene, captions, show = redraw.scene_of(structure), [], RunTask._show_preview
    monkeypatch.setattr(
        RunTask,
        "_show_preview",
        lambda task, so_far: (show(task, so_far), captions.append(task.form.preview.plain)),
    )
    panel = press("Run").panel
    gui.screenshot("failed-proof", 0.6)

    assert captions[0].startswith("The members pass their checks.")
    assert panel.headline.verdict.plain.startswith("The design fails: it carries only 1.")
    assert " ".join(scene.result.figure.caption[:2]) == panel.headline.verdict.plain
    panel.load.setCurrentText("Member checks")
    gui.settle(0.1)
    assert scene.result.figure.caption[0] == "Utilisation"
    assert np.abs(scene.result.points()[:, 1]).max() < 1
    panel.events.linkActivated.emit("0")
    gui.settle(0.1)
    assert scene.result.figure.solids
