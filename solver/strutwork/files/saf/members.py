"""The sheets of members, rigid links and surfaces."""

from itertools import pairwise

import numpy as np

from strutwork.arrays import Array
from strutwork.files.neutral import geometry
from strutwork.files.neutral.frame import GRAVITY, RIGID, Bar, Panel, unused
from strutwork.files.neutral.sections import take_section
from strutwork.files.saf import sections, tapers
from strutwork.files.saf.connections import releases
from strutwork.files.saf.source import Source
from strutwork.files.saf.workbook import DEGREES, SIZE, UNIT_MASS, SheetRow, key
from strutwork.messages import message
from strutwork.model.axes import axes_towards, cross, rolled_axes, turned

BEHAVIOURS = {
    "Standard": "beam",
    "Axial force only": "truss",
    "Tension only": "tension",
    "Compression only": "compression",
}
# The documentation names the direction of the members that are loaded; the span runs across them.
SPANS = {"Two way": None, "One way - X": 1, "One way - Y": 0}
# A panel's layer holds these words for what SAF has no column for.
RIGID_FLOOR = "rigid floor"
RESTRAINING = "holds flanges"

# The curve of each kind of segment, and how many further nodes it takes.
_CURVES = {
    "circulararc": (geometry.arc, 2),
    "parabolicarc": (geometry.parabola, 2),
    "bezier": (geometry.bezier, 3),
}
_ORIENTATIONS = {
    "y by vector": (1, False),
    "z by vector": (2, False),
    "y by point": (1, True),
    "z by point": (2, True),
    "Standard": (2, False),
}
# The turn from the given direction to a surface's x, and whether that direction is towards a point.
_PANEL_ORIENTATIONS = {
    "x by vector": (0.0, False),
    "y by vector": (-90.0, False),
    "Tilt of vector defined by point": (0.0, True),
    "Standard": (0.0, False),
}
# Which face lies on the line of the nodes: up the section, and across it.
_SYSTEM_LINES = {
    f"{up} {across}".strip() or "Centre": (up, across)
    for up in ("", "Top", "Bottom")
    for across in ("", "left", "right")
}


def add_members(source: Source) -> None:
    book = source.book
    frame = source.frame
    materials = book.named("StructuralMaterial")
    section_rows = book.named("StructuralCrossSection")
    material_of: dict[str, str] = {}
    definitions = book.named(tapers.SHEET)

    def take(section: str) -> str:
        if section not in material_of:
            material_of[section] = _add_section(source, section_rows[section], materials)
        return material_of[section]

    for name, row in book.named("StructuralCurveMember").items():
        section = row.reference("Cross section", section_rows)
        frame.bars[name] = _bar(source, row, section, take(section))
        if (definition := row.text("Arbitrary definition", "")) in definitions:
            tapers.add_spans(source, name, definitions[definition], take)
        elif definition:
            frame.notes.left_out(
                message("haunches and tapers: such a member has its one named section"), name
            )
    for row in book.rows("RelConnectsRigidLink"):
        _add_link(source, row)
    _add_panels(source, materials)


def _add_section(source: Source, row: SheetRow, materials: dict[str, SheetRow]) -> str:
    """Add a section and its material to the frame, and return the material's name."""
    frame = source.frame
    material, *others = row.references("Material", materials) or [row.reference("Material", materials)]
    if set(others) - {material}:
        frame.notes.changed(message("sections of several materials are all of the first"), row.name)
    if material not in frame.materials:
        sections.add_material(frame, materials[material])
    polygons = source.book.named("CompositeShapeDef")
    depth_is_z = bool(source.to_local[1, 2])
    # Strutwork draws a rectangle for a section that has only constants.
    described = sections.described(row, materials[material], {} if frame.exact else polygons, depth_is_z)
    source.sections[row.name] = take_section(row.name, described, frame.notes)
    frame.sections[row.name] = source.sections[row.name].entry
    return material


def _bar(source: Source, row: SheetRow, section: str, material: str) -> Bar:
    frame = source.frame
    nodes = _path(source, row, "Segments")
    depths = [_depth(source, row, *frame.points(list(pair))) for pair in pairwise(nodes)]
    kind = row.choice("Behaviour in analysis", BEHAVIOURS)
    bar = Bar(nodes, depths, section, material, kind, row.references("Internal nodes", frame.nodes))
    for end, offset in zip(("Beg", "End"), bar.offsets, strict=True):
        across = [
            row.number(
                f"Analysis {axis} Eccentricity of {end} Node",
                SIZE,
                row.number(f"Eccentricity e{axis}", SIZE, 0.0),
            )
            for axis in "YZ"
        ]
        offset += source.to_local @ [0.0, *across]
    up, side = row.choice("System line", _SYSTEM_LINES, "Centre")
    taken = source.sections[section]
    bar.turn = taken.turn
    if len(taken.points):
        (left, bottom) = taken.points.min(axis=0)
        (right, top) = taken.points.max(axis=0)
        faces = {"Top": top, "Bottom": bottom, "left": left, "right": right, "": 0.0}
        bar.offsets -= [0.0, faces[up], faces[side]]
    elif up or side:
        frame.notes.left_out(message("offsets to the faces of sections of unknown size"), row.name)
    return bar


def _path(source: Source, row: SheetRow, column: str, is_closed: bool = False) -> list[str]:
    """The row's nodes, with new ones at the ends of the chords that stand for its curves."""
    frame = source.frame
    given = row.references("Nodes", frame.nodes)
    if is_closed and given[:1] != given[-1:]:
        given.append(given[0])
    if len(given) < 2:
        raise row.wrong("Nodes", message("expected the names of two or more nodes, apart by semicolons"))
    path = given[:1]
    rest = given[1:]
    for segment in map(key, row.texts(column)):
        if segment in _CURVES:
            curve, count = _CURVES[segment]
            if len(rest) < count:
                raise row.wrong(
                    "Nodes", message("there are too few for '{name}'", name=row.text(column)[:40])
                )
            points = curve(*frame.points([path[-1], *rest[:count]]))[1:-1]  # type: ignore[operator]
            chords = [frame.add_node(f"{row.name}/{len(path) + k}", point) for k, point in enumerate(points)]
            if count == 2 and chords:
                # The middle node is on the curve, and other members may end at it.
                chords[int(np.linalg.norm(points - frame.nodes[rest[0]], axis=1).argmin())] = rest[0]
            path = [*path, *chords, rest[count - 1]]
            rest = rest[count:]
            frame.notes.changed(message("curves are runs of straight members"), row.name)
        elif segment == "line":
            path = path + rest[:1]
            rest = rest[1:]
        elif segment.startswith(("spline", "circle")):
            frame.notes.changed(message("splines and circles run straight from node to node"), row.name)
            return path + rest
        else:
            raise row.wrong(column, message("'{segment}' is no kind of segment", segment=segment[:40]))
    return path + rest


def _depth(source: Source, row: SheetRow, start: Array, end: Array) -> Array:
    along = end - start
    if not along.any():
        raise row.wrong("Nodes", message("two nodes in a row are at one place"))
    axis, is_point = row.choice("LCS", _ORIENTATIONS)
    if key(row.text("LCS")) == "standard":
        towards = _standard_z(source, row, along)
    else:
        towards = source.point(row) - (start if is_point else 0.0)
    if np.linalg.norm(cross(along, towards)) <= 1e-6 * np.linalg.norm(along) * np.linalg.norm(towards):
        source.frame.notes.changed(
            message("members whose orientation points along them stand upright"), row.name
        )
        return rolled_axes(along, row.number("LCS Rotation", DEGREES, 0.0))[1]
    axes = turned(axes_towards(along, towards), row.number("LCS Rotation", DEGREES, 0.0) - 90 * (axis - 1))
    return source.to_local[1] @ axes


def _standard_z(source: Source, row: SheetRow, along: Array) -> Array:
    """The local z of SAF 1's standard axes: upwards, or on a column such that y lies along the file's Y."""
    if np.hypot(along[0], along[1]) > 1e-6 * np.linalg.norm(along):
        return np.array([0.0, 0.0, 1.0])
    source.frame.notes.doubt(message("columns with standard axes have their webs along X"), row.name)
    return cross(along, np.array([0.0, 1.0, 0.0]))


def _add_link(source: Source, row: SheetRow) -> None:
    frame = source.frame
    nodes = row.references("Nodes", frame.nodes)
    if len(nodes) != 2:
        raise row.wrong("Nodes", message("expected the names of two nodes, apart by a semicolon"))
    along = np.diff(frame.points(nodes), axis=0)[0]
    bar = Bar(nodes, [rolled_axes(along, 0.0)[1] if along.any() else along], kind="rigid")
    ends = row.choice("Hinge position", {"None": [], "Begin": [0], "End": [1], "Both": [0, 1]})
    if ends:
        bar.releases[ends] = releases(source, row)
    if (bar.releases != RIGID).any() and not frame.exact:
        frame.notes.changed(message("the hinges of rigid links are in the links' own axes"), row.name)
    frame.bars[unused(row.name, frame.bars)] = bar


def _add_panels(source: Source, materials: dict[str, SheetRow]) -> None:
    book = source.book
    frame = source.frame
    for row in book.named("StructuralSurfaceMember").values():
        frame.notes.left_out(message("the stiffness of slabs and walls"), row.name)
        panel = _add_panel(source, row, "member")
        material = materials.get(row.text("Material", ""))
        if (
            material
            and material.has("Unit mass")
            and key(row.text("Thickness type", "Constant")) == "constant"
        ):
            panel.weight = row.number("Thickness", SIZE) * material.number("Unit mass", UNIT_MASS) * GRAVITY
        else:
            frame.notes.left_out(
                message("the weight of slabs of unknown density or varying thickness"), row.name
            )
    for row in book.named("StructuralSurfaceMemberRegion").values():
        frame.notes.left_out(message("the thickness of regions of slabs"), row.name)
        _add_panel(source, row, "region")
        if slab := source.panel_names.get(("member", row.text("2D Member", ""))):
            source.panel_axes[source.panel_names["region", row.name]] = source.panel_axes[slab]
    for row in book.named("StructuralSurfaceActionDistribution").values():
        panel = _add_panel(source, row, "distribution")
        panel.to = row.choice("Type", {"Beams and edges": "beams", "Edges": "edges", "Nodes": "nodes"})
        panel.carriers = row.references("Load applied to", frame.bars) if panel.to == "beams" else []
        panel.rigid, panel.restrains = (word in row.text("Layer", "") for word in (RIGID_FLOOR, RESTRAINING))
        if (axis := row.choice("Distribution to", SPANS)) is not None:
            panel.span = source.panel_axes[source.panel_names["distribution", row.name]][axis]


def _add_panel(source: Source, row: SheetRow, kind: str) -> Panel:
    frame = source.frame
    name = source.panel_names[kind, row.name] = unused(row.name, frame.panels)
    frame.panels[name] = Panel(_path(source, row, "Edges", is_closed=True)[:-1])
    source.panel_axes[name] = _panel_axes(source, row, frame.points(frame.panels[name].nodes))
    return frame.panels[name]


def _panel_axes(source: Source, row: SheetRow, corners: Array) -> Array:
    """The local axes of a surface. Its z is upwards; on a wall, towards the file's +X, or else its +Y."""
    normal = geometry.area_vector(corners)
    if not normal.any():
        return np.eye(3)
    senses = (normal[2], *(source.to_global.T @ normal))
    normal = normal * np.sign(next(each for each in senses if abs(each) > 1e-6 * np.linalg.norm(normal)))
    turn, is_point = row.choice("LCS Type", _PANEL_ORIENTATIONS, "x by vector")
    has_direction = row.has("Coordinate X") and key(row.text("LCS Type", "")) != "standard"
    towards = source.point(row) if has_direction else source.to_global[:, 0]
    if is_point:
        towards = towards - corners.mean(axis=0)
        text = message("surfaces whose axes turn towards a point have those of their centre")
        source.frame.notes.changed(text, row.name)
    rotation = row.number("LCS Rotation", DEGREES, 0.0) + turn
    return turned(axes_towards(normal, towards), rotation)[[1, 2, 0]]
