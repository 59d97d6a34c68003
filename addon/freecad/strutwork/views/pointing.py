"""Pointing things out in the 3D view: highlights, and where the camera looks."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np
from scipy.spatial.transform import Rotation

from freecad.strutwork.document import tree
from freecad.strutwork.document.stubs import DocumentObject, StructureObject
from freecad.strutwork.exchange.site import site_loads_of
from freecad.strutwork.scene import viewport
from freecad.strutwork.views import redraw
from freecad.strutwork.views.highlights import Highlight
from freecad.strutwork.wireframe.following import wireframe_of
from strutwork.arrays import Array
from strutwork.results import Result

# A single point is shown with this share of the structure round it.
_SURROUNDINGS = 0.08
# Not the isometric direction, along which the columns of a square grid would hide each other.
_FROM_A_CORNER = Rotation.from_euler("ZX", [32, 66], degrees=True).as_matrix().T
ASKANCE = Rotation.from_euler("YX", [40, -20], degrees=True).as_matrix().T
"""The screen's axes in those of a plane structure, for a view that shows what leaves the plane."""


def highlight(
    structure: StructureObject,
    members: Iterable[str] = (),
    nodes: Iterable[str] = (),
    points: Iterable[Array] = (),
    *,
    picked: bool = False,
) -> None:
    """Marks faulty places, or those that the user has `picked`, instead of the earlier ones of that kind."""
    marked = Highlight([*members], [*nodes], [*points])
    if not (marked.members or marked.nodes or marked.points or redraw.has_scene(structure)):
        return  # a panel is closing because its structure or its document has gone
    scene = redraw.scene_of(structure)
    if picked:
        scene.picked = marked
    else:
        scene.faults = marked
    scene.draw_marks()


def hover(
    structure: StructureObject, members: Iterable[str], nodes: Iterable[str], points: Iterable[Array]
) -> None:
    """Shows what a click would take."""
    if redraw.has_scene(structure):
        redraw.scene_of(structure).hover(Highlight([*members], [*nodes], [tuple(each) for each in points]))


@contextmanager
def focus_on(obj: DocumentObject) -> Iterator[None]:
    """Meanwhile the view shows the shares of this surface or the case of this load."""
    structure = tree.owning_structure(obj)
    scene = redraw.scene_of(structure)
    scene.focus = obj
    redraw.redraw_soon(obj.Document)
    yield
    scene.focus = None
    if redraw.has_scene(structure):
        redraw.redraw_soon(structure.Document)


def show_site_case(structure: StructureObject, name: str) -> None:
    """Draws this load case of the site, whenever the site is looked at."""
    redraw.scene_of(structure).site_case = name
    redraw.redraw_soon(structure.Document)


def site_case_shown(structure: StructureObject) -> str:
    return site_loads_of(structure).case_to_show(redraw.scene_of(structure).site_case)


@contextmanager
def previewing(structure: StructureObject, so_far: Result) -> Iterator[None]:
    """Meanwhile the view shows a result that the document does not hold."""
    scene = redraw.scene_of(structure)
    is_in_sight = viewport.Projection.of(viewport.view_of(structure.Document)).shows(scene.outline())
    scene.preview = so_far
    scene.redraw()
    if is_in_sight:
        scene.frame()
    yield
    scene.preview = None
    if redraw.has_scene(structure):
        redraw.redraw_soon(structure.Document)


def zoom_to(
    structure: StructureObject,
    members: Iterable[str] = (),
    nodes: Iterable[str] = (),
    points: Iterable[Array] = (),
) -> None:
    wireframe = wireframe_of(structure)
    places = Highlight([*members], [*nodes], [*points]).places(wireframe)
    reach = _SURROUNDINGS * wireframe.size
    around = np.vstack([places + step for step in reach * np.vstack([np.eye(3), -np.eye(3)])])
    viewport.frame(viewport.view_of(structure.Document), around)


def look_at(structure: StructureObject, screen: Array | None = None) -> None:
    """Faces a plane structure squarely, or a space structure from above a corner, and fits it in the view.

    `screen` (3, 3) gives another way to look: the directions in the document of right, up and outward.
    """
    view = viewport.view_of(structure.Document)
    frame = wireframe_of(structure).frame
    if view is None:
        return
    if screen is None:
        screen = frame.axes if frame.plane else _FROM_A_CORNER @ frame.axes
    turn_to(view, screen)
    redraw.redraw_now()
    redraw.scene_of(structure).frame()


def turn_to(view: Any, screen: Array) -> None:
    view.getCameraNode().orientation.setValue(*Rotation.from_matrix(screen.T).as_quat().tolist())
