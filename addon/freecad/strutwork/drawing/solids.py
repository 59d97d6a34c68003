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
from freecad.strutwork.wireframe.types import Frame
from strutwork.arrays import Array
from strutwork.catalogue import Profile, edges
from strutwork.catalogue.tapers import profile_between
from strutwork.drawing.pieces import Piece
from strutwork.drawing.schedule import schedule_of
from strutwork.drawing.tapers import TaperedPiece
from strutwork.errors import InputError
from strutwork.structure.framing.tapers import PieceTaper
from strutwork_panels.qt import tr

_MILLIMETRES = 1000.0
_SOURCE = hidden("String", "The identity of the structure that it was made from")


def make_solids(structure: StructureObject) -> ForeignObject:
    """A Part container with a solid for each piece, named by its mark and profile, from node to node.

    It takes the place of the structure's earlier solids, and does not follow later changes. Bought-in
    sections have no shape, and are left out.
    """
    document = structure.Document
    document.recompute()
    schedule = schedule_of(model_of(structure, whole=False))
    items = [item for item in schedule.items if not item.section.resistances]
    if bare := dict.fromkeys(item.profile for item in items if not item.section.profile):
        text = tr("A solid needs a profile or a shape, and these sections have only constants: {names}.")
        raise InputError(text.format(names=", ".join(bare)))
    if bought_in := dict.fromkeys(item.profile for item in schedule.items if item not in items):
        text = tr("These bought-in sections have no shape, and get no solids: {names}.")
        FreeCAD.Console.PrintWarning(text.format(names=", ".join(bought_in)) + "\n")
    frame = export(structure).frame
    with transaction(document, tr("Solids")):
        container = _emptied_container(structure)
        solids = []
        for item in items:
            assert item.section.profile
            for number, piece in enumerate(item.pieces, start=1):
                solid = document.addObject("Part::Feature", "Solid")
                _SOURCE.install(solid, "SolidsOf", "Strutwork")
                solid.Label = f"{item.mark}.{number} {item.profile}"
                if item.tapered:
                    solid.Shape = _tapered(item.tapered[number - 1], frame)
                else:
                    solid.Shape = _swept(
                        [item.section.profile] * len(piece.points), piece, piece.points, frame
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


def _tapered(shape: TaperedPiece, frame: Frame) -> Part.Shape:
    """The solid of a piece that tapers, or of one with its cuttings welded on."""
    piece = shape.piece
    if not shape.haunches:
        profiles = [shape.profile_at(distance) for distance in shape.corners.tolist()]
        # Each takes a trace of the others' radii, so that all have the same edges.
        rounded = max(profiles, key=lambda each: len(edges(each)[0]))
        alike = [
            each if len(edges(each)[0]) == len(edges(rounded)[0]) else profile_between(each, rounded, 1e-3)
            for each in profiles
        ]
        return _swept(alike, piece, piece.at(shape.corners), frame)
    beam = _swept([shape.own[0]] * len(piece.points), piece, piece.points, frame)
    plates = [plate for haunch in shape.haunches for plate in _cutting(shape, haunch, frame)]
    return beam.fuse(plates).removeSplitter().Solids[0]


def _cutting(shape: TaperedPiece, haunch: PieceTaper, frame: Frame) -> Iterator[Part.Shape]:
    """The web and the flange of a haunch, each drawn in elevation and extruded across."""
    size = shape.own[0].dimensions
    depth = haunch.taper.added_depth(shape.sections)
    heel, tip = shape.piece.at(np.array([haunch.deep, haunch.shallow]))
    across = shape.piece.section_axes[2]
    down = np.cross(across, tip - heel)
    down *= haunch.side * np.sign(down @ shape.piece.section_axes[1]) / np.linalg.norm(down)
    clear = max(depth - size["tf"], 0.0)
    # Corners are shares of the length, and depths below the beam. The web reaches into the beam's flange.
    web = [(0, -size["tf"] / 2), (1, -size["tf"] / 2), (1, 0), (0, depth)]
    flange = list(dict.fromkeys([(0, clear), (clear / depth, 0), (1, 0), (0, depth)]))
    for corners, width in ((web, size["tw"]), (flange, size["b"])):
        shares, below = np.transpose(corners)[..., None]
        points = heel + shares * (tip - heel) + (size["h"] / 2 + below) * down - width / 2 * across
        rim = [FreeCAD.Vector(*each) for each in frame.to_document(points * _MILLIMETRES)]
        yield Part.Face(Part.makePolygon(rim, True)).extrude(
            FreeCAD.Vector(*(across @ frame.axes * width * _MILLIMETRES))
        )


def _swept(profiles: list[Profile], piece: Piece, places: Array, frame: Frame) -> Part.Shape:
    """The solid through a profile at each of some `places` along a piece, square to the line there."""
    points = frame.to_document(places * _MILLIMETRES)
    faces = []
    for profile, point, axes in zip(
        profiles, points, _turning_axes(points, piece.section_axes @ frame.axes), strict=True
    ):
        placing = np.eye(4)
        placing[:3] = np.column_stack([*axes, point])
        faces.append(_face(profile).transformed(FreeCAD.Matrix(*placing.ravel())))
    if len(points) == 2 and profiles[0] == profiles[1]:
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
