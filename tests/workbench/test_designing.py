"""The buttons that check and size, pressed in an unusual order."""

import FreeCAD
import FreeCADGui
import pytest

from freecad.strutwork import api
from freecad.strutwork.tasks.base import Task
from freecad.strutwork.tasks.result import ResultsTask
from support import gui
from support.buildings import building

pytestmark = pytest.mark.skipif(not FreeCAD.GuiUp, reason="It needs the window")


@pytest.fixture
def structure(document):
    FreeCADGui.activateWorkbench("StrutworkWorkbench")
    yield api.import_model(building("truss") | {"analyses": {}}, document)
    if Task.current:
        Task.current.reject()


def press(name):
    FreeCADGui.runCommand(f"Strutwork_{name}")
    gui.settle(0.2)


def shows_the_3d_view():
    return hasattr(FreeCADGui.getMainWindow().getActiveWindow(), "getCameraNode")


def test_a_check_brings_its_result_before_a_sheet(structure):
    press("Drawing")
    assert not shows_the_3d_view()
    press("Check")
    gui.wait_until(lambda: isinstance(Task.current, ResultsTask))
    assert shows_the_3d_view()
