"""The sheets of materials and cross-sections."""

import re
from typing import NamedTuple

import numpy as np

from strutwork.arrays import Array
from strutwork.catalogue import Forming
from strutwork.files.neutral.frame import NeutralFrame
from strutwork.files.neutral.geometry import inside
from strutwork.files.neutral.materials import material_entry
from strutwork.files.neutral.outlines import mirrored, wound
from strutwork.files.neutral.sections import Described, named_profile
from strutwork.files.saf import workbook as units
from strutwork.files.saf.workbook import SheetRow, key
from strutwork.messages import message


class Parametric(NamedTuple):
    """One of SAF's shapes, with the dimension that each of its parameters is.

    A dimension that stands twice must have one value. `turn` is that of a shape that SAF draws upside down.
    """

    shape: str
    parameters: tuple[str, ...]
    turn: float = 0.0


PARAMETRIC = {
    "Rectangle": Parametric("rectangle", ("h", "b")),
    "Circle": Parametric("circle", ("d",)),
    "Pipe": Parametric("tube", ("d", "t")),
    "Tube": Parametric("box", ("h", "b", "t", "r", "r_inner")),
    "Box": Parametric("box", ("b", "t", "h", "t", "t")),
    "I rolled": Parametric("i", ("h", "b", "tf", "tw", "r")),
    "I section": Parametric("unequal_i", ("h", "b", "b_bottom", "tf_bottom", "tf", "tw")),
    "I rolled asymmetric": Parametric("unequal_i", ("h", "tw", "b", "b_bottom", "tf", "tf_bottom", "r")),
    "T section": Parametric("tee", ("h", "b", "tf", "tw")),
    "T tee": Parametric("tee", ("h", "b", "tf", "tw", "r"), 180.0),
    "Angle": Parametric("angle", ("h", "b", "t", "r", "r_toe")),
    "L section": Parametric("angle", ("h", "b", "t", "t")),
    "L section opposite": Parametric("angle", ("h", "b", "t", "t"), 180.0),
    "Channel": Parametric("channel", ("h", "b", "tf", "tw", "r")),
    "U section": Parametric("channel", ("h", "b", "tf", "tw")),
    "Cold formed channel": Parametric("channel", ("h", "b", "tw", "r")),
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
    "Iw": ("Iw", units.LENGTH_6),
    "Z": ("Wply", units.LENGTH_3),
    "Z_minor": ("Wplz", units.LENGTH_3),
}
_OTHER_AXIS = {"I": "I_minor", "I_minor": "I", "Z": "Z_minor", "Z_minor": "Z"}
# The description IDs that say how a section is made.
DESCRIPTIONS: dict[Forming, tuple[int, ...]] = {
    "cold-formed": (21, 27, 74, 84, 87, 90, 93, 94, 95, 15, 16, 18, 101, 107, 108, 114, 115),
    "hot-finished": (20, 25, 75, 82, 83, 85, 86, 88, 89, 103),
}
# The form codes of sections that stand upside down to Strutwork's, and of those whose toes point to −y.
_UPSIDE_DOWN = (6, 11, 12)
_TOES_TO_MINUS_Y = (10, 12, 13)
_MEGAPASCAL = 1e3
_MILLIMETRE = 1e-3
_INCH = 0.0254


def add_material(frame: NeutralFrame, row: SheetRow) -> None:
    given = {
        name: row.number(column, measure) if row.has(column) else None
        for name, (column, measure) in MATERIAL_COLUMNS.items()
    }
    # Design properties are pairs such as "1|355", of which the first is fy.
    if strength := re.search(r"(?:^|;)\s*1\s*\|([^;]+)", row.text("Design properties", "")):
        given["fy"] = row.parsed("Design properties", strength[1]) * _MEGAPASCAL
    is_metal = key(row.text("Type", "Steel")) not in ("concrete", "timber", "masonry")
    if "stainless" in key(row.text("Subtype", "")):
        frame.notes.doubt(message("stainless steels are taken as carbon steels"), row.name)
    quality = row.text("Quality", row.name) if is_metal else ""
    frame.materials[row.name] = material_entry(row.name, quality, given, frame)


def described(
    row: SheetRow, material: SheetRow, polygons: dict[str, SheetRow], depth_is_z: bool
) -> Described:
    constants = {
        name if depth_is_z else _OTHER_AXIS.get(name, name): row.number(column, measure, 0.0)
        for name, (column, measure) in CONSTANT_COLUMNS.items()
    }
    found = Described(constants=constants)
    kind = key(row.text("Cross-section type"))
    if kind == "manufactured":
        _add_profile(found, row)
    elif kind == "parametric":
        _add_shape(found, row)
    is_drawn = kind == "general" or (kind == "manufactured" and not named_profile(found.profile))
    if is_drawn and (polygon := polygons.get(row.text("Profile", ""))):
        # SAF draws a section with its y to the right, which is Strutwork's −z.
        found.loops = mirrored(_loops(polygon))
        found.turn = 0.0
        found.is_mirrored = False
    found.forming = found.forming or _forming(row, material, found)
    return found


def _forming(row: SheetRow, material: SheetRow, section: Described) -> Forming | None:
    """How the description, or the material's subtype, says that it is made. Cold-formed outweighs hot."""
    description = row.text("Description ID of the profile", "")
    said = [forming for forming, numbers in DESCRIPTIONS.items() if description in map(str, numbers)]
    words = key(description + material.text("Subtype", ""))
    named = named_profile(section.profile)
    # A cold-formed material is given to rolled sections by mistake, but no tube is both.
    if "cold" in words and not (named and named.forming == "rolled"):
        return "cold-formed"
    return said[0] if said else "hot-finished" if "hot" in words else None


def _add_profile(found: Described, row: SheetRow) -> None:
    found.profile = row.text("Profile")
    form = next((code for code in range(24) if row.text("Form code", "") == str(code)), 0)
    found.turn = 180.0 if form in _UPSIDE_DOWN else 0.0
    found.is_mirrored = (form in _TOES_TO_MINUS_Y) == (form in _UPSIDE_DOWN)


def _add_shape(found: Described, row: SheetRow) -> None:
    title = key(row.text("Shape"))
    values = row.numbers("Parameters", units.SIZE)
    shapes = {key(name): each for name, each in PARAMETRIC.items()}
    if title not in shapes:
        return
    shape, names, turn = shapes[title]
    if not sum(not name.startswith("r") for name in names) <= len(values) <= len(names):
        raise row.wrong(
            "Parameters",
            message(
                "{shape} takes {count} numbers, apart by semicolons",
                shape=row.text("Shape"),
                count=len(names),
            ),
        )
    pairs = list(zip(names, values, strict=False))
    sizes = dict(pairs)
    if len(set(pairs)) > len(sizes):
        found.loops = mirrored(_plates(shape, values, is_upside_down=bool(turn)))
        return
    if shape == "unequal_i" and (sizes["b"], sizes["tf"]) == (sizes["b_bottom"], sizes["tf_bottom"]):
        shape = "i"
        del sizes["b_bottom"], sizes["tf_bottom"]
    if title == "coldformedchannel":
        sizes["tf"] = sizes["tw"]
        found.forming = "cold-formed"
    found.shape = shape
    found.dimensions = sizes
    found.turn = turn
    found.is_mirrored = not turn


def _plates(shape: str, values: list[float], is_upside_down: bool) -> list[Array]:
    """The outline of a box or an angle whose walls differ."""
    if shape == "box":
        b, web, h, bottom, top = values
        corners = (
            [(0, 0), (b, 0), (b, h), (0, h)],
            [(web, bottom), (web, h - top), (b - web, h - top), (b - web, bottom)],
        )
        return [np.array(each, float) for each in corners]
    h, b, flange, web = values
    loop = np.array([(0, 0), (b, 0), (b, flange), (web, flange), (web, h), (0, h)], float)
    return [wound(loop * [1, -1 if is_upside_down else 1], False)]


def _loops(row: SheetRow) -> list[Array]:
    """The loops of contours such as "0;0|100;0|100;50". One within an earlier one is a hole."""
    loops: list[Array] = []
    for column in (f"Polygon contour {number}" for number in row.numbers_of("Polygon contour")):
        if row.has(column):
            corners = [each.split(";") for each in row.text(column).split("|") if each.strip()]
            if len(corners) < 3 or any(len(corner) != 2 for corner in corners):
                raise row.wrong(column, message("expected three or more points, as in 0;0|100;0|100;50"))
            loop = np.array([[row.parsed(column, each) for each in corner] for corner in corners])
            loop *= _INCH if row.is_imperial else _MILLIMETRE
            loops.append(wound(loop, any(inside(other, _shrunk(loop)).all() for other in loops)))
    return loops


def _shrunk(loop: Array) -> Array:
    return loop + 1e-6 * (loop.mean(axis=0) - loop)
