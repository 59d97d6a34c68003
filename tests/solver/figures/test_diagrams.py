"""The side and the sign of a diagram, in a figure and on a printed page."""

import numpy as np
import pytest
from pytest import approx

from strutwork.figures.colours import LIGHT
from strutwork.figures.result_figure import ResultFigures
from strutwork.figures.series import member_diagrams
from strutwork.figures.view import View
from strutwork.reports.graphs import draw_diagrams
from strutwork.reports.pages import ResultPages
from strutwork.reports.paper import as_image, new_page
from support.models import model, run

# For each: the second support, the moment of wL² = 160 kNm that it gives, and the side that is stretched.
BEAMS = {"simple": ("pinned", 160 / 8, -1), "cantilever": (None, -160 / 2, 1)}


def loaded(kind, name="AB", in_space=False):
    nodes = {"A": [0, 0, 0], "B": [4, 0, 0]} if in_space else {"A": [0, 0], "B": [4, 0]}
    supports = {"A": "pinned", "B": "pinned"} if BEAMS[kind][0] else {"A": "fixed"}
    load = {"member": name, "qz" if in_space else "qy": -10}
    return ResultFigures(run(model(nodes, [name], supports, [load])))


@pytest.mark.parametrize("in_space", [False, True])
@pytest.mark.parametrize("name", ["AB", "BA"])
@pytest.mark.parametrize("kind", BEAMS)
def test_a_moment_is_drawn_on_the_side_in_tension_and_sagging_is_positive(kind, name, in_space):
    _, moment, side = BEAMS[kind]
    figure = loaded(kind, name, in_space).figure(View("M"))
    heights = side * np.vstack([each.points for each in figure.faces])[:, 1 + in_space]
    assert heights.min() == approx(0, abs=1e-9) and heights.max() > 0.1
    written = [float(text.replace("−", "-")) for each in figure.labels for text in each.texts]
    assert max(written, key=abs) == approx(moment)


@pytest.mark.parametrize("kind", BEAMS)
def test_a_printed_moment_lies_on_the_side_in_tension(kind):
    pixels = np.asarray(as_image(ResultPages(loaded(kind)).picture(View("M"))).convert("RGB"), int)
    drawing = pixels[60:, 100 : pixels.shape[1] * 2 // 3]  # without the caption, supports and legend
    beam = (drawing.sum(axis=2) < 400).sum(axis=1).argmax()
    coloured = (np.ptp(drawing, axis=2) > 20).sum(axis=1)
    above, below = coloured[:beam].sum(), coloured[beam:].sum()
    assert np.sign(above - below) == BEAMS[kind][2] and max(above, below) > 5 * min(above, below)


def test_a_members_strips_have_shear_upwards_and_sagging_downwards():
    figures = loaded("simple")
    diagrams = member_diagrams(figures, View("M", member="AB"))
    strips = draw_diagrams(new_page(400, 400), diagrams, "", figures.units.shown, LIGHT)
    found = {each.title[0]: (each, strip) for each, strip in zip(diagrams, strips, strict=True)}
    assert found["V"][0].high[[0, -1]] == approx([20, -20]) and not found["V"][1].yaxis_inverted()
    assert found["M"][0].most == approx(20) and found["M"][1].yaxis_inverted()
