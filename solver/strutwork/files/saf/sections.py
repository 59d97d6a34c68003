"""The sheets of materials and cross-sections."""

import re

import numpy as np

from strutwork.arrays import Array
from strutwork.files.neutral.frame import NeutralFrame
from strutwork.files.neutral.geometry import inside
from strutwork.files.neutral.materials import material_entry
from strutwork.files.neutral.sections import Described, wound
from strutwork.files.saf import workbook as units
from strutwork.files.saf.workbook import SheetRow, Workbook, key

# Each shape's parameters, in SAF's order. The first of two with one key counts, if they agree.
PARAMETRIC = {
    "Rectangle": ("rectangle", ("h", "b")),
    "Circle": ("circle", ("d",)),
    "Pipe": ("tube", ("d", "t")),
    "Tube": ("box", ("h", "b", "t", "r", "r_inner")),
    "I rolled": ("i", ("h", "b", "tf", "tw", "r")),
    "T section": ("tee", ("h", "b", "tf", "tw")),
    "I section": ("i", ("h", "b", "b", "tf", "tf", "tw")),
    "T tee": ("tee", ("h", "b", "tf", "tw", "r")),
    "Angle": ("angle", ("h", "b", "t", "r", "r_toe")),
    "L section": ("angle", ("h", "b", "t", "t")),
    "Channel": ("channel", ("h", "b", "tf", "tw", "r")),
    "Cold formed channel": ("channel", ("h", "b", "tw", "r")),
}
MATERIAL_COLUMNS = {
    "density": ("Unit mass", units.UNIT_MASS),
    "E": ("E modulus", units.MODULUS),
    "G": ("G modulus", units.MODULUS),
    "nu": ("Poisson coefficient", units.PLAIN),
    "alpha": ("Thermal expansion", units.PER_DEGREE),
}
# Where z is up the depth.
CONSTANT_COLUMNS = {
    "A": ("A", units.LENGTH_2),
    "I": ("Iy", units.LENGTH_4),
    "I_minor": ("Iz", units.LENGTH_4),
    "J": ("It", units.LENGTH_4),
    "Z": ("Wply", units.LENGTH_3),
    "Z_minor": ("Wplz", units.LENGTH_3),
}
_OTHER_AXIS = {"I": "I_minor", "I_minor": "I", "Z": "Z_minor", "Z_minor": "Z"}
_MEGAPASCAL, _MILLIMETRE, _INCH = 1e3, 1e-3, 0.0254


def add_material(frame: NeutralFrame, row: SheetRow) -> None:
    given = {
        name: row.number(column, measure) if row.has(column) else None
        for name, (column, measure) in MATERIAL_COLUMNS.items()
    }
    # Design properties are pairs such as "1|355", of which the first is fy.
    if strength := re.search(r"(?:^|;)\s*1\s*\|([^;]+)", row.text("Design properties", "")):
        given["fy"] = row.parsed("Design properties", strength[1]) * _MEGAPASCAL
    is_metal = key(row.text("Type", "Steel")) not in ("concrete", "timber", "masonry")
    quality = row.text("Quality", row.name) if is_metal else ""
    frame.materials[row.name] = material_entry(row.name, quality, given, frame)


def outlines(book: Workbook) -> dict[str, SheetRow]:
    return {row.name: row for row in book.rows("CompositeShapeDef")}


def described(row: SheetRow, polygons: dict[str, SheetRow], depth_is_z: bool) -> Described:
    constants = {
        name if depth_is_z else _OTHER_AXIS.get(name, name): row.number(column, measure, 0.0)
        for name, (column, measure) in CONSTANT_COLUMNS.items()
    }
    found = Described(constants=constants)
    kind, profile = key(row.text("Cross-section type")), row.text("Profile", "")
    if kind == "manufactured":
        found.profile = row.text("Profile")
    elif kind == "parametric":
        _add_shape(found, row)
    elif kind == "general" and profile in polygons:
        found.loops = _loops(polygons[profile])
    return found


def _add_shape(found: Described, row: SheetRow) -> None:
    shapes = {key(name): each for name, each in PARAMETRIC.items()}
    shape, names = shapes.get(key(row.text("Shape")), ("", ()))
    values = row.numbers("Parameters", units.SIZE)
    needed = [name for name in names if not name.startswith("r")]
    if len(values) < len(needed) or (names and len(values) > len(names)):
        raise row.wrong("Parameters", f"{row.text('Shape')} takes {len(names)} numbers, apart by semicolons")
    pairs = list(zip(needed, values, strict=False))
    if len(set(pairs)) == len(dict(pairs)):
        found.shape, found.dimensions = shape, dict(pairs)
        if shape == "channel":
            found.dimensions.setdefault("tf", found.dimensions["tw"])
    elif shape == "i":
        depth, top, bottom, below, above, web = values
        right = [
            (bottom, 0),
            (bottom, below),
            (web, below),
            (web, depth - above),
            (top, depth - above),
            (top, depth),
        ]
        half = np.array(right) * [0.5, 1]
        found.loops = [np.vstack([half, half[::-1] * [-1, 1]])]


def _loops(row: SheetRow) -> list[Array]:
    """Contours such as "0;0|100;0|100;50". One that lies within an earlier one is a hole."""
    loops: list[Array] = []
    for column in (f"Polygon contour {number}" for number in range(1, len(row.columns))):
        if row.has(column):
            corners = [each.split(";") for each in row.text(column).split("|") if each.strip()]
            if len(corners) < 3 or any(len(corner) != 2 for corner in corners):
                raise row.wrong(column, "expected three or more points, as in 0;0|100;0|100;50")
            loop = np.array([[row.parsed(column, each) for each in corner] for corner in corners])
            loop *= _INCH if row.is_imperial else _MILLIMETRE
            loops.append(wound(loop, any(inside(other, _shrunk(loop)).all() for other in loops)))
    return loops


def _shrunk(loop: Array) -> Array:
    return loop + 1e-6 * (loop.mean(axis=0) - loop)
