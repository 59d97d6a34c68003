"""Times live analysis and playback. It runs inside FreeCAD; see docs/benchmarks.md."""

import time
from statistics import median

import FreeCAD
import FreeCADGui

from freecad.strutwork import api
from freecad.strutwork.exchange.result import is_out_of_date
from freecad.strutwork.scene.overlay import Overlay
from freecad.strutwork.tasks.result import show_results
from freecad.strutwork.views import pointing, redraw
from strutwork_panels.qt import QtCore
from support import gui
from support.sketches import V, drag, steel_frame

REPEATS = 15


def building(bays, storeys):
    columns = [
        ((6000 * i, 3000 * k), (6000 * i, 3000 * k + 3000)) for i in range(bays + 1) for k in range(storeys)
    ]
    beams = [
        ((6000 * i, 3000 * k), (6000 * i + 6000, 3000 * k))
        for i in range(bays)
        for k in range(1, storeys + 1)
    ]
    return columns + beams


def milliseconds(action):
    start = time.perf_counter()
    action()
    return 1000 * (time.perf_counter() - start)


def painting():
    """FreeCAD's own work, which a graphics card would do here and this machine may do in software."""
    return median(
        milliseconds(lambda: (FreeCADGui.ActiveDocument.ActiveView.redraw(), gui.settle())) for _ in range(5)
    )


def live():
    document = FreeCAD.newDocument()
    sketch, structure = steel_frame(document, building(12, 8), self_weight=True)
    analysis = api.make_analysis(structure, "linear")
    api.set_live(analysis, True)
    solved = api.run(analysis)
    pointing.look_at(structure)
    show_results(solved)
    gui.settle(0.5)
    scene, times = redraw.scene_of(structure), []

    def until_drawn():
        before = api.result_of(solved)
        while api.result_of(solved) is before or is_out_of_date(solved):
            QtCore.QCoreApplication.processEvents(QtCore.QEventLoop.WaitForMoreEvents)
        redraw.redraw_now()
        assert len(scene.result.points())

    for repeat in range(REPEATS):
        drag(sketch, 0, 1, V(-10 * (repeat + 1), 0))
        document.recompute()
        times.append(milliseconds(until_drawn))
        gui.settle(0.1)
    return len(api.wireframe_of(structure).members), median(times), painting()


def playback():
    document = FreeCAD.newDocument()
    _, structure = steel_frame(document, building(62, 16), self_weight=True)
    api.make_member_options(structure, divisions=1)
    options = {"loads": [{"load": "Dead"}], "dt": 0.01, "duration": 0.01 * REPEATS, "geometry": "linear"}
    task = show_results(api.run(api.make_analysis(structure, "dynamic", **options)))
    pointing.look_at(structure)
    task.panel.controls.subject.setCurrentText("Bending moment M")
    gui.settle(0.5)
    times = []
    for step in range(REPEATS):
        times.append(
            milliseconds(
                lambda step=step: (task.panel.playback.slider.setValue(step), Overlay.of(document).update())
            )
        )
        gui.settle()
    return len(api.wireframe_of(structure).members), median(times), painting()


FreeCADGui.activateWorkbench("StrutworkWorkbench")
print(f"FreeCAD {gui.VERSION}, median of {REPEATS}")
for title, measure, target in (
    ("Live, from the recompute to the new scene", live, 100),
    ("A frame of playback", playback, 50),
):
    members, ours, paint = measure()
    print(f"| {title} | {members} | {ours:.0f} ms | {target} ms | {paint:.0f} ms |")
    gui.close_documents()
