"""A frame as a SAF workbook: metric, with Z vertical and each section's depth along its member's z."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np

from strutwork.arrays import Array
from strutwork.catalogue import Profile
from strutwork.errors import InputError
from strutwork.files.atomic import write_archive
from strutwork.files.extras import extra
from strutwork.files.neutral.frame import (
    FROM_Z_UP,
    RIGID,
    UNITS,
    WRITER,
    Bar,
    BoundaryCondition,
    NeutralFrame,
    as_name,
    reordered,
    tidy,
    unused,
)
from strutwork.files.neutral.from_model import Outgoing
from strutwork.files.neutral.geometry import area_vector
from strutwork.files.neutral.materials import material_constants
from strutwork.files.neutral.supports import is_square
from strutwork.files.saf import tapers
from strutwork.files.saf.connections import FREEDOMS, STIFFNESSES
from strutwork.files.saf.load_rows import Rows, load_rows
from strutwork.files.saf.members import BEHAVIOURS, RESTRAINING, RIGID_FLOOR
from strutwork.files.saf.reading import PLANE
from strutwork.files.saf.sections import CONSTANT_COLUMNS, MATERIAL_COLUMNS, PARAMETRIC
from strutwork.messages import message
from strutwork.model import Section
from strutwork.model.axes import axes_towards, rolled_axes
from strutwork.text.decoding import FilePath

_FORM_CODES = {"i": 1, "box": 2, "tube": 3, "angle": 4, "channel": 5, "tee": 9}
_OTHER_FORM = 0
_DESCRIPTIONS = {
    ("tube", "hot-finished"): 20,
    ("tube", "cold-formed"): 21,
    ("box", "hot-finished"): 25,
    ("box", "cold-formed"): 27,
}


def write_saf(outgoing: Outgoing, path: FilePath) -> None:
    openpyxl = extra("openpyxl", "SAF")
    frame = outgoing.frame
    for name in (*frame.nodes, *outgoing.materials):
        if ";" in name:
            raise InputError(
                message("SAF lists names apart by semicolons, so '{name}' needs another name", name=name)
            )
    sections = _section_names(outgoing)
    sheets: dict[str, list[dict[str, Any]]] = defaultdict(list)
    for rows in (
        _materials(outgoing),
        _sections(outgoing, sections),
        _structure(outgoing, sections),
        load_rows(outgoing),
    ):
        for sheet, row in rows:
            sheets[sheet].append(row)
    book = openpyxl.Workbook()
    book.remove(book.active)
    _fill(book.create_sheet("Project"), [("Name", frame.title)])
    _fill(book.create_sheet("Model"), _model(frame).items())
    for sheet, entries in sheets.items():
        headings = list(dict.fromkeys(heading for row in entries for heading in row))
        page = book.create_sheet(sheet)
        _fill(page, [headings, *([row.get(heading) for heading in headings] for row in entries)])
        page.freeze_panes = "B2"
    write_archive(path, book.save)


def _fill(page: Any, rows: Iterable[Iterable[Any]]) -> None:
    widths: dict[str, int] = defaultdict(int)
    for line, row in enumerate(rows, start=1):
        for column, value in enumerate(row, start=1):
            if isinstance(value, str):
                # A name that starts with = must stay text.
                cell = page.cell(line, column, as_name(value))
                cell.data_type = "s"
                widths[cell.column_letter] = max(widths[cell.column_letter], len(value))
            elif value is not None:
                page.cell(line, column, float(f"{value:.15g}") + 0.0)
    for letter, width in widths.items():
        page.column_dimensions[letter].width = min(max(width + 2, 10), 45)


def _model(frame: NeutralFrame) -> dict[str, str]:
    return {
        "Name": frame.title,
        "Description": PLANE if frame.plane else "Space frame",
        "Source application": WRITER,
        "Global coordinate system": "Z vertical",
        "LCS of cross-section": "ZYX",
        "System of units": "Metric",
        "National code": "EC-Standard-EN",
        "SAF Version": "2.2.0",
    }


def _section_names(outgoing: Outgoing) -> dict[tuple[str, str], str]:
    """A name for each pair of section and material, since a cross-section in SAF has one material."""
    pairs = dict.fromkeys(
        (section, bar.material)
        for bar in outgoing.frame.bars.values()
        for section in (bar.section, *(name for span in bar.spans for name in span[1:]))
        if section
    )
    uses = Counter(section for section, _ in pairs)
    names: dict[tuple[str, str], str] = {}
    for section, material in pairs:
        own = section if uses[section] == 1 else unused(f"{section}, {material}", uses, names.values())
        names[section, material] = own
    return names


def _materials(outgoing: Outgoing) -> Rows:
    for name, material in outgoing.materials.items():
        grade = material.grade
        constants = material_constants(material)
        row: dict[str, Any] = {"Name": name, "Type": grade.kind.title() if grade else "Other"}
        row["Quality"] = grade.name if grade else name
        for constant, (column, measure) in MATERIAL_COLUMNS.items():
            value = constants[constant]
            unit = measure.metric
            size = UNITS.read(f"1 {unit}", measure.dimension)
            row[f"{column} [{unit}]" if unit else column] = None if value is None else value / size
        row["Design properties"] = f"1|{tidy(strength / 1000)}" if (strength := constants["fy"]) else None
        yield "StructuralMaterial", row


def _sections(outgoing: Outgoing, names: dict[tuple[str, str], str]) -> Rows:
    for (own, material), name in names.items():
        section = outgoing.sections[own]
        row: dict[str, Any] = {"Name": name, "Material": material, "Cross-section type": "General"}
        row |= {"Shape": None, "Parameters [mm]": None, "Profile": None, "Form code": None}
        profile = section.profile
        if profile and profile.family:
            row |= {"Cross-section type": "Manufactured", "Profile": profile.name.replace(" ", "")}
            row["Form code"] = _FORM_CODES.get(profile.shape, _OTHER_FORM)
            row["Description ID of the profile"] = _DESCRIPTIONS.get((profile.shape, profile.forming))
        elif profile:
            row |= _parametric(profile)
            if profile.forming == "hot-finished":
                row["Description ID of the profile"] = _DESCRIPTIONS[profile.shape, profile.forming]
        else:
            text = message("sections by constants are drawn as rectangles of the same A and I, and lose W")
            outgoing.frame.notes.changed(text, own)
            row["Profile"] = name
            yield (
                "CompositeShapeDef",
                {"Name": name, "Material name 1": material, "Polygon contour 1": _rectangle(section)},
            )
        for constant, (column, measure) in CONSTANT_COLUMNS.items():
            row[f"{column} [{measure.metric}]"] = getattr(section, constant)
        yield "StructuralCrossSection", row


def _parametric(profile: Profile) -> dict[str, Any]:
    """The columns of a shape by its dimensions. An I of plates is SAF's "I section", not its "I rolled"."""
    sizes = dict(profile.dimensions)
    shape = profile.shape
    if shape == "i" and profile.forming == "welded":
        shape = "unequal_i"
        sizes |= {"b_bottom": sizes["b"], "tf_bottom": sizes["tf"]}
    title = "Box" if shape == "box" and profile.forming == "welded" else None
    title = title or next(name for name, each in PARAMETRIC.items() if each.shape == shape)
    parameters = "; ".join(f"{1000 * sizes.get(size, 0.0):.12g}" for size in PARAMETRIC[title].parameters)
    return {"Cross-section type": "Parametric", "Shape": title, "Parameters [mm]": parameters}


def _rectangle(section: Section) -> str:
    area = section.A or 1e-4
    depth = math.sqrt(12 * section.I / area if section.I else area)
    corners = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)]) * [area / depth, depth] * 500
    return "|".join(f"{across:.9g};{up:.9g}" for across, up in corners)


def _structure(outgoing: Outgoing, sections: dict[tuple[str, str], str]) -> Rows:
    frame = outgoing.frame
    for name, point in frame.nodes.items():
        yield "StructuralPointConnection", {"Name": name, **_coordinates(point)}
    for name, bar in frame.bars.items():
        if bar.kind == "rigid":
            yield "RelConnectsRigidLink", _link(outgoing, name, bar)
        else:
            yield from _member(name, bar, sections[bar.section, bar.material], frame.length(name))
        if bar.spans:
            names = {own: each for (own, material), each in sections.items() if material == bar.material}
            yield tapers.SHEET, tapers.definition_row(name, bar, names.__getitem__)
        if bar.flush:
            frame.notes.changed(
                message("haunches go as deeper webs, without the flange in their middle"), name
            )
    for support in frame.supports:
        if is_square(support.axes, support.stiffness):
            yield "StructuralPointSupport", _support(support)
        else:
            frame.notes.left_out(message("turned supports, which SAF cannot hold"), support.node)
    for name, panel in frame.panels.items():
        corners = frame.points(panel.nodes)
        span = corners[1] - corners[0] if panel.span is None else panel.span
        traits = [word for word, has in ((RIGID_FLOOR, panel.rigid), (RESTRAINING, panel.restrains)) if has]
        row = {"Name": name, "Type": "Beams and edges", "Nodes": "; ".join(panel.nodes)}
        row |= {"Edges": "; ".join(["Line"] * len(corners)), "Layer": ", ".join(["Load panel", *traits])}
        row |= {
            "LCS Type": "x by vector",
            "Distribution to": "Two way" if panel.span is None else "One way - Y",
        }
        along = axes_towards(area_vector(corners), span)[1]
        yield "StructuralSurfaceActionDistri", row | _coordinates(along) | {"LCS Rotation [deg]": 0}


def _coordinates(point: Array) -> dict[str, Any]:
    return {f"Coordinate {axis} [m]": value for axis, value in zip("XYZ", point, strict=True)}


def _member(name: str, bar: Bar, section: str, length: float) -> Rows:
    row = {"Name": name, "Type": "General", "Cross section": section, "Nodes": "; ".join(bar.nodes)}
    row |= {"Arbitrary definition": name} if bar.spans else {}
    row |= {"Segments": "Line", "Geometrical shape": "Line", "LCS": "z by vector"}
    placing = {"LCS Rotation [deg]": 0, **_coordinates(bar.depths[0]), "System line": "Centre"}
    placing |= {
        f"Analysis {axis} Eccentricity of {end} Node [mm]": 0 for axis in "YZ" for end in ("Beg", "End")
    }
    behaviour = next(key for key, kind in BEHAVIOURS.items() if kind == bar.kind)
    yield "StructuralCurveMember", row | placing | {"Behaviour in analysis": behaviour, "Length [m]": length}
    for position, stiffness in _hinges(bar.releases):
        hinge = {"Name": f"{name} {position.lower()}", "Member": name, "Position": position}
        yield "RelConnectsStructuralMember", hinge | _conditions(reordered(FROM_Z_UP.T, stiffness))


def _hinges(releases: Array) -> Iterator[tuple[str, Array]]:
    ends = {"Both": releases[0]} if np.array_equal(*releases) else {"Begin": releases[0], "End": releases[1]}
    return ((position, stiffness) for position, stiffness in ends.items() if (stiffness != RIGID).any())


def _link(outgoing: Outgoing, name: str, bar: Bar) -> dict[str, Any]:
    (position, stiffness), *others = [*_hinges(bar.releases)] or [("None", bar.releases[0])]
    unrolled = rolled_axes(np.diff(outgoing.frame.points(bar.nodes), axis=0)[0], 0.0)
    relative = unrolled @ axes_towards(unrolled[0], bar.depths[0]).T
    if others or not is_square(relative.T, stiffness):
        raise InputError(
            message(
                "SAF cannot hold the releases of rigid member '{name}', which are rolled or differ at "
                "its ends",
                name=name,
            )
        )
    row = {"Name": name, "Nodes": "; ".join(bar.nodes), "Hinge position": position}
    return row | _conditions(reordered(FROM_Z_UP.T @ relative, stiffness))


def _support(support: BoundaryCondition) -> dict[str, Any]:
    row = _conditions(reordered(support.axes.T, support.stiffness))
    if support.only:
        row["uz"] = (
            f"{support.only.title()} only" if row["uz"] == "Rigid" else f"Flexible {support.only} only"
        )
    return {
        "Name": support.node,
        "Type": "Custom",
        "Boundary condition": "In node",
        "Node": support.node,
        **row,
    }


def _conditions(stiffness: Array) -> dict[str, Any]:
    words = {0.0: "Free", RIGID: "Rigid"}
    row: dict[str, Any] = {
        name: words.get(value, "Flexible") for name, value in zip(FREEDOMS, stiffness, strict=True)
    }
    for (column, measure), value in zip(STIFFNESSES.items(), stiffness, strict=True):
        row[f"{column} [{measure.metric}]"] = None if value in words else value / 1000
    return row
