"""The members as solids with their real profiles, for STEP and for other workbenches."""

from collections.abc import Iterator
from functools import cache

import FreeCAD
import numpy as np
import Part

from freecad.strutwork.document.properties import hidden
from freecad.strutwork.document.stubs import ForeignObject, StructureObject
from freecad.strutwork.document.transactions import transaction
from freecad.strutwork.exchange.check import model_of
from freecad.strutwork.exchange.export import export
from strutwork.arrays import Array
from strutwork.catalogue import Profile, edges
from strutwork.drawing.pieces import Piece
from strutwork.drawing.schedule import schedule_of
from strutwork.errors import InputError
from strutwork_panels.qt import tr

_MILLIMETRES = 1000.0
_SOURCE = hidden("String", "The identity of the structure that it was made from")


def make_solids(structure: StructureObject) -> ForeignObject:
    """A Part container with a solid for each piece, named by its mark and profile, from node to node.

    It takes the place of the structure's earlier solids, and does not follow later changes.
    """
    document = structure.Document
    document.recompute()
    schedule = schedule_of(model_of(structure, whole=False))
    if bare := dict.fromkeys(item.profile for item in schedule.items if not item.section.profile):
        text = tr("A solid needs a profile or a shape, and these sections have only constants: {names}.")
        raise InputError(text.format(names=", ".join(bare)))
    frame = export(structure).frame
    with transaction(document, tr("Solids")):
        container = _emptied_container(structure)
        solids = []
        for item in schedule.items:
            assert item.section.profile
            for number, piece in enumerate(item.pieces, start=1):
                solid = document.addObject("Part::Feature", "Solid")
                _SOURCE.install(solid, "SolidsOf", "Strutwork")
                solid.Label = f"{item.mark}.{number} {item.profile}"
                solid.Shape = _swept(
                    item.section.profile, piece, frame.to_document(piece.points * _MILLIMETRES), frame.axes
                )
                solids.append(solid)
        container.addObjects(solids)
        document.recompute()
    return container


def _emptied_container(structure: StructureObject) -> ForeignObject:
    document = structure.Document
    for container in document.findObjects("App::Part"):
        if getattr(container, "SolidsOf", None) == structure.Identity:
            # A solid that the user has built on, or dragged in, is theirs.
            for solid in container.Group:
                if hasattr(solid, "SolidsOf") and set(solid.InList) == {container}:
                    document.removeObject(solid.Name)
            return container
    container = document.addObject("App::Part", "Solids")
    _SOURCE.install(container, "SolidsOf", "Strutwork")
    container.SolidsOf = structure.Identity
    container.Label = tr("Solids")
    return container


def _swept(profile: Profile, piece: Piece, points: Array, to_document: Array) -> Part.Shape:
    """The solid of a profile swept through `points`, square to the line at each."""
    faces = []
    for point, axes in zip(points, _turning_axes(points, piece.section_axes @ to_document), strict=True):
        placing = np.eye(4)
        placing[:3] = np.column_stack([*axes, point])
        faces.append(_face(profile).transformed(FreeCAD.Matrix(*placing.ravel())))
    if len(points) == 2:
        return faces[0].extrude(FreeCAD.Vector(*(points[1] - points[0])))
    outer, *holes = (
        Part.makeLoft([face.Wires[loop] for face in faces], True, True) for loop in range(len(faces[0].Wires))
    )
    return outer.cut(holes[0]) if holes else outer


def _turning_axes(points: Array, first: Array) -> Iterator[Array]:
    """Local x, y and z at each point, carried along from the first chord's without twist."""
    chords = np.diff(points, axis=0)
    chords *= np.sign(chords[0] @ first[0]) / np.linalg.norm(chords, axis=1, keepdims=True)
    depth = first[1]
    for along in np.vstack([chords[:1], chords]) + np.vstack([chords, chords[-1:]]):
        along = along / np.linalg.norm(along)
        across = np.cross(along, depth)
        across /= np.linalg.norm(across)
        depth = np.cross(across, along)
        yield np.array([along, depth, across])


@cache
def _face(profile: Profile) -> Part.Shape:
    """The face of a profile, in the plane of local y and z."""
    wires = []
    for loop in edges(profile):
        curves = []
        for edge in loop:
            points = (edge.start, edge.middle, edge.end) if edge.middle else (edge.start, edge.end)
            vectors = [FreeCAD.Vector(0, y, z) * _MILLIMETRES for z, y in points]
            curves.append((Part.Arc if edge.middle else Part.LineSegment)(*vectors).toShape())
        wires.append(Part.Wire(curves))
    return Part.makeFace(wires, "Part::FaceMakerBullseye").Faces[0]
