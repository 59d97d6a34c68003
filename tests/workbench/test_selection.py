"""Choosing members, nodes and crossings of a hall with a real mouse."""

import FreeCADGui
import numpy as np
import pytest

from freecad.strutwork import api
from freecad.strutwork.document import tree
from freecad.strutwork.exchange.export import export
from freecad.strutwork.tasks.base import Task
from freecad.strutwork.tasks.editing import edit
from freecad.strutwork.views import pointing, redraw
from strutwork_panels.qt import QtCore
from support import gui, mouse
from support.driving import click, fill, ok, press, press_and_answer
from support.hall import drawn, hall_lines, roof
from support.mouse import on_screen
from support.typing_in import editor

FROM_THE_GABLE = np.array([[1, 0, 0], [0, 0, 1], [0, -1, 0]])
ON_A_RAFTER = (3750, 0, 6375)


@pytest.fixture
def structure(document):
    for each in hall_lines(document):
        click(each)
    press("Structure")
    return tree.structures(document)[0]


def opened(command, structure, screen=None):
    task = press(command)
    gui.settle(0.4)
    pointing.look_at(structure, screen)
    gui.settle(0.1)
    return task


def metres(structure, names):
    return sum(api.wireframe_of(structure).members[name].length for name in names) / 1000


def test_a_click_takes_the_rafter_that_hovering_showed(structure):
    task = opened("MemberOptions", structure)
    mouse.move_to(on_screen(ON_A_RAFTER))
    hovered = redraw.scene_of(structure).hovered.members
    gui.screenshot("selection-hover", 0.05)
    mouse.xdotool("click", 1)
    assert api.members_of(task.obj) == hovered
    assert metres(structure, hovered) == pytest.approx(np.hypot(10, 1))
    fill(StartM="Released", EndM="Released")
    assert sum("releases" in each for each in export(structure).data["members"].values()) == 2

    editor(task.form, "Members").clear.click()
    editor(task.form, "Members").whole.click()
    mouse.click_at(on_screen(ON_A_RAFTER))
    assert metres(structure, api.members_of(task.obj)) == pytest.approx(np.hypot(10, 1) / 4)


def test_a_box_round_the_feet_takes_only_them_either_way(structure):
    task = opened("Support", structure, FROM_THE_GABLE)
    corners = on_screen((-600, 0, 2000)), on_screen((20_600, 0, -1000))
    for start, end in (corners, corners[::-1]):
        editor(task.form, "Nodes").clear.click()
        mouse.drag(start, end, lambda: gui.screenshot("selection-box", 0.05))
        assert [api.wireframe_of(structure).nodes[each][2] for each in api.nodes_of(task.obj)] == [0] * 12


def test_a_box_takes_members_inside_it_rightwards_and_touching_it_leftwards(structure):
    task = opened("Restraint", structure, FROM_THE_GABLE)
    corners = on_screen((8500, 0, 8000)), on_screen((11_500, 0, 5000))
    mouse.drag(*corners)
    assert metres(structure, api.members_of(task.obj)) == pytest.approx(30)  # the ridge
    mouse.drag(*corners[::-1])
    rafters, rods = 12 * np.hypot(10, 1), 8 * np.linalg.norm([5, 6, 0.5])
    assert metres(structure, api.members_of(task.obj)) == pytest.approx(30 + rafters + rods)


def test_the_menu_selects_by_what_members_have_in_common(document, structure):
    api.make_section(structure, "IPE 400", document.Columns)
    api.make_load(structure, document.Purlins, qz=-1, name="Cladding")
    task = opened("LineLoad", structure)
    mouse.select("Role", "Rafters")
    assert metres(structure, api.members_of(task.obj)) == pytest.approx(12 * np.hypot(10, 1))

    sets = task.host.similar_sets("members", api.members_of(task.obj)[:1])
    assert set(sets["Like those chosen"]) == set(api.members_of(task.obj))
    assert set(sets["Direction"]["Sloping along x"]) == set(api.members_of(task.obj))
    assert len(sets["Role"]["Braces"]) == 24
    assert metres(structure, sets["Section"]["IPE 400"]) == pytest.approx(12 * 6)
    assert metres(structure, sets["Level"]["6 m"]) == pytest.approx(2 * 30)
    assert metres(structure, sets["Those of"]["Dead: Cladding"]) == pytest.approx(9 * 30)

    task.change(Qz=-1000, To=9)
    ok()
    loads = [each for each in export(structure).data["load_cases"]["Dead"] if "to" in each]
    assert [each["to"] for each in loads] == pytest.approx([9 - 0.75 * np.hypot(10, 1)] * 12)


def test_rods_pass_until_their_crossing_is_clicked(structure):
    assert len(api.wireframe_of(structure).nodes) == 6 * 11
    edit(structure)
    gui.settle(0.4)
    pointing.look_at(structure)
    crossing = on_screen(roof(1, 3000))
    mouse.click_at(crossing)
    gui.screenshot("selection-crossing", 0.05)
    # Two rods and a purlin are each cut in two.
    assert (len(api.wireframe_of(structure).nodes), len(structure.Sources)) == (6 * 11 + 1, 4)
    mouse.click_at(crossing + QtCore.QPoint(3, 0))
    assert len(api.wireframe_of(structure).nodes) == 6 * 11


def test_a_further_line_is_added_to_the_structure_that_it_touches(document, structure):
    click(drawn(document, "Post", [((10_000, 0, 0), roof(4, 0))]))
    press_and_answer("Structure", lambda question: question.defaultButton().click())
    assert (tree.structures(document), structure.Sources[-1]) == ([structure], document.Post)
    assert Task.current is None and not FreeCADGui.Selection.hasSelection()
