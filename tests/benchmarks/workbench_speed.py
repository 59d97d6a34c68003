"""Times live analysis and playback. It runs inside FreeCAD; see docs/benchmarks.md."""

import time
from statistics import median

import FreeCAD
import FreeCADGui

from freecad.strutwork import api
from freecad.strutwork.document import events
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
    scene, drawn_at, times = redraw.scene_of(structure), [], []

    def note_the_scene(_=None):
        if api.result_of(solved) is not before and not is_out_of_date(solved):
            redraw.redraw_now()
            Overlay.of(document).update()
            drawn_at.append(time.perf_counter())

    events.structure_settled.connect(note_the_scene)
    for repeat in range(REPEATS):
        before, edited = api.result_of(solved), time.perf_counter()
        drawn_at.clear()
        drag(sketch, 0, 1, V(-10 * (repeat + 1), 0))
        document.recompute()
        recomputed = time.perf_counter()
        while not drawn_at:
            QtCore.QCoreApplication.processEvents(QtCore.QEventLoop.WaitForMoreEvents)
            note_the_scene()
        times.append((1000 * (recomputed - edited), 1000 * (drawn_at[0] - recomputed)))
        assert len(scene.result.points())
        gui.settle(0.1)
    events.structure_settled.disconnect(note_the_scene)
    recompute, to_the_scene = map(median, zip(*times, strict=True))
    return len(api.wireframe_of(structure).members), {
        "Moving a point of the sketch, and the recompute": recompute,
        "Live, from the recompute to the new scene": to_the_scene,
    }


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
    return len(api.wireframe_of(structure).members), {
        "A frame of playback, without its painting": median(times)
    }


FreeCADGui.activateWorkbench("StrutworkWorkbench")
print(f"FreeCAD {gui.VERSION}, median of {REPEATS}")
for measure in (live, playback):
    members, rows = measure()
    for title, duration in (rows | {"Painting that view once": painting()}).items():
        print(f"| {title} | {members} | {duration:.0f} ms |")
    gui.close_documents()
