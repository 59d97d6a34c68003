"""The structure: a wireframe made of its sources, and the group that holds all that is put on it."""

import hashlib
from dataclasses import replace
from typing import ClassVar

import FreeCAD
import Part

from freecad.strutwork.document.properties import (
    Property,
    Table,
    choice,
    hidden,
    output,
    quantity,
)
from freecad.strutwork.document.stubs import StructureObject
from freecad.strutwork.document.transactions import untouched
from freecad.strutwork.document.tree import units_of
from freecad.strutwork.objects.base import Proxy
from freecad.strutwork.objects.turning import keep_directions
from freecad.strutwork.wireframe import following, sources
from freecad.strutwork.wireframe.types import Wireframe
from strutwork.units import ANGLE, FORCE_UNITS, LENGTH, LENGTH_UNITS

__all__ = ["Structure", "units_of"]

_READ_ONLY = 1


class Structure(Proxy[StructureObject]):
    feature = "Part::FeaturePython"
    properties: ClassVar[Table] = {
        "Sources": Property("LinkListGlobal", "The sketches, lines and shapes whose edges are the members"),
        "Solids": choice(("edges", "axes"), "Whether a solid gives its edges, or a BIM object its axis"),
        "SectionsBy": choice(
            ("usual", "name", "solid"),
            "Which counts where a solid is not the profile that it is named for. Usually the solid does, "
            "unless FrameForge has drawn it wrongly",
        ),
        "Scale": Property("Float", "The factor on the sources, for a drawing in another unit", 1.0),
        "Elements": hidden("String", "The section, material and turn that each BIM object last had"),
        "Dimension": choice(("plane", "space"), "A plane frame is taken as held against leaving its plane"),
        "Up": choice(("Z", "Y", "X"), "The axis of the document that points up, in a space structure"),
        "Tolerance": quantity(LENGTH, "Ends that are no further apart than this are one node", default=1.0),
        "Crossings": choice(("join", "pass", "braces pass"), "Whether lines that cross are joined there"),
        "CrossingExceptions": hidden("StringList", "Pairs of members whose crossing does the opposite"),
        "JoinEnds": Property("Bool", "Whether an end that lands on another line is joined to it", True),
        "Pieces": choice(
            ("runs", "lines"), "Whether a piece of steel is a straight run of one section, or a line"
        ),
        "PieceNames": hidden("StringList", "Members, each with the physical member that a model file named"),
        "CombinedCases": output(
            "String", "The code and the load cases that combinations were last written for"
        ),
        "CurveAngle": quantity(ANGLE, "The most that a curve turns within one straight piece", default=5.0),
        # Numbers in the options of analyses are in these units, so they are chosen once.
        "LengthUnit": replace(choice(tuple(LENGTH_UNITS), "The model's unit of length"), flags=_READ_ONLY),
        "ForceUnit": replace(choice(tuple(FORCE_UNITS), "The model's unit of force"), flags=_READ_ONLY),
        "Containers": output("LinkListGlobal", "The containers whose placements move the sources"),
        "Ledger": output("String", "The names of members and nodes, and what became of earlier ones"),
        "ShapeDigest": output("String", "Tells whether the shape shows the present wireframe"),
    }

    def install(self, obj: StructureObject) -> None:
        if not obj.hasExtension("App::GroupExtension"):
            obj.addExtension("App::GroupExtensionPython")
        obj.setPropertyStatus("Placement", "Hidden")
        super().install(obj)

    def relevant(self, obj: StructureObject) -> dict[str, bool]:
        return {"Up": obj.Dimension == "space"}

    def execute(self, obj: StructureObject) -> None:
        super().execute(obj)
        if obj.Containers != (containers := sources.containers(obj)):
            obj.Containers = containers
        wireframe = following.follow(obj)
        following.store(obj)
        if not obj.Placement.isIdentity():
            obj.Placement = FreeCAD.Placement()
        matrix = sources.container_matrix(obj).inverse()
        points = (*wireframe.nodes.values(), *(member.points for member in wireframe.members.values()))
        digest = hashlib.sha256(
            repr(matrix.A).encode() + b"".join(each.tobytes() for each in points)
        ).hexdigest()
        if digest != obj.ShapeDigest:
            obj.Shape = _shape(wireframe, matrix)
            obj.ShapeDigest = digest

    def onChanged(self, obj: StructureObject, name: str) -> None:
        by_the_user = not (obj.Document.Restoring or obj.Document.Transacting or "Restore" in obj.State)
        if name in ("Dimension", "Up") and by_the_user and getattr(obj, "Ledger", None):
            before = following.wireframe_of(obj).frame
            keep_directions(obj, before, following.follow(obj).frame)

    def onDocumentRestored(self, obj: StructureObject) -> None:
        super().onDocumentRestored(obj)
        # The Sketcher tags its lines anew in each session. Learn the tags before anything is edited.
        with untouched(obj):
            following.follow(obj)
            following.store(obj)


def _shape(wireframe: Wireframe, matrix: FreeCAD.Matrix) -> Part.Shape:
    """A vertex for each node and an edge for each member, in their order, for FreeCAD to pick."""
    vertices = {
        name: Part.Vertex(matrix.multVec(FreeCAD.Vector(*point))) for name, point in wireframe.nodes.items()
    }
    edges = []
    for member in wireframe.members.values():
        if len(member.points) == 2:
            edges.append(Part.Edge(vertices[member.start], vertices[member.end]))
        else:
            polyline = Part.BSplineCurve()
            polyline.buildFromPoles(
                [matrix.multVec(FreeCAD.Vector(*each)) for each in member.points], False, 1
            )
            edges.append(polyline.toShape())
    return Part.makeCompound([*vertices.values(), *edges]) if edges else Part.Shape()
