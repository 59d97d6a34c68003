"""Writing a drawing to files."""

import datetime
from collections.abc import Mapping, Sequence
from pathlib import Path

from strutwork.drawing.border import border, entries
from strutwork.drawing.composition import Drawing
from strutwork.drawing.conventions import scale_text
from strutwork.drawing.dxf import as_dxf
from strutwork.drawing.svg import sheet_svg
from strutwork.errors import InputError
from strutwork.files.atomic import write_file
from strutwork.messages import message
from strutwork.text.decoding import FilePath

DRAWING_FORMATS = ("pdf", "svg", "dxf")


def title_blocks(drawing: Drawing, given: Mapping[str, str]) -> list[dict[str, str]]:
    """The fields of each sheet: those `given`, with today's date if none is, and its scale and number."""
    count = len(drawing.sheets)
    return [
        {
            "Date": datetime.date.today().isoformat(),
            "Revision": "A",
            **given,
            "Scale": f"{scale_text(drawing.scale)} on {drawing.paper}",
            "Sheet": f"{number} / {count}",
        }
        for number in range(1, count + 1)
    ]


def write_drawing(path: FilePath, drawing: Drawing, fields: Sequence[Mapping[str, str]]) -> list[Path]:
    """Writes the format that the suffix names, with a title block's `fields` for each sheet.

    A PDF holds every sheet. SVG and DXF take a file a sheet: frame.svg, frame-2.svg. Returns the files.
    """
    path = Path(path)
    kind = path.suffix.lower().removeprefix(".")
    if kind not in DRAWING_FORMATS:
        raise InputError(
            message("a drawing can be written as .pdf, .svg or .dxf, not as '{name}'", name=path.name)
        )
    sheets = []
    for blocks, values in zip(drawing.sheets, fields, strict=True):
        frame = border(drawing.paper)
        frame.write(entries(drawing.paper, values).values())
        sheets.append([frame, *blocks])
    if kind == "pdf":
        from strutwork.drawing.pdf import as_pdf  # matplotlib is slow to load

        write_file(path, as_pdf(drawing.paper, sheets, fields[0].get("Title", "")))
        return [path]
    files = [path, *(path.with_stem(f"{path.stem}-{number}") for number in range(2, len(sheets) + 1))]
    for file, blocks in zip(files, sheets, strict=True):
        write_file(file, sheet_svg(drawing.paper, blocks) if kind == "svg" else as_dxf(blocks))
    return files
