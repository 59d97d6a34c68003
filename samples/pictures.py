"""Remakes the gallery's picture of each sample, from the first result in its document:

python samples/pictures.py [NAME ...]
"""

import sys
import zipfile
from dataclasses import replace
from pathlib import Path
from xml.etree import ElementTree

from PIL import Image, ImageChops, ImageOps

import strutwork
from strutwork.analyses.answer import first_to_fail
from strutwork.figures.figure import Figure
from strutwork.figures.result_figure import ResultFigures
from strutwork.figures.view import View
from strutwork.reports.pages import ModelPages
from strutwork.reports.paper import as_image
from strutwork.reports.pictures import Camera, draw_figure
from strutwork_panels.samples import PICTURE_SIZE, SAMPLES

FOLDER = Path(__file__).resolve().parent
# Twice the size at which they are shown, for dense screens. Lines are thickened, to outlast the shrinking.
SIZE = 2 * PICTURE_SIZE[0], 2 * PICTURE_SIZE[1]
BOLDER = 2.2
MARGIN = 8

for name in sys.argv[1:] or SAMPLES:
    with zipfile.ZipFile(FOLDER / f"{name}.FCStd") as document:
        stored = ElementTree.fromstring(document.read("Document.xml")).find(".//Property[@name='Data']/*")
        result = first_to_fail(strutwork.Result.from_bytes(document.read(stored.get("file"))))
    figures = ResultFigures(result)
    pages = ModelPages(result.model, figures.units)
    drawn = pages.supports() + figures.figure(View(show_labels=False))
    bold = Figure(
        lines=tuple(replace(each, width=BOLDER * each.width) for each in drawn.lines),
        markers=tuple(replace(each, sizes=BOLDER * each.sizes) for each in drawn.markers),
        faces=drawn.faces,
        solids=drawn.solids,
    )
    camera = Camera.fitting(bold.points(), pages.axes_for(()), bold)
    page = as_image(draw_figure(bold, camera, with_triad=False)).convert("RGB")
    page = page.crop(ImageChops.invert(page).getbbox())
    inner = ImageOps.pad(page, [side - 2 * MARGIN for side in SIZE], Image.Resampling.LANCZOS, "white")
    picture = ImageOps.expand(inner, MARGIN, "white").quantize(48, Image.Quantize.MAXCOVERAGE)
    picture.save(FOLDER / f"{name}.png", optimize=True)
