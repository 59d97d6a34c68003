"""Draws plots and member diagrams on a page, for files and for the results panel alike."""

import textwrap
from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure as Page
from matplotlib.ticker import FuncFormatter, MaxNLocator

from strutwork.arrays import Array
from strutwork.figures import labels
from strutwork.figures.colours import CATEGORIES, DIVERGING, Palette
from strutwork.figures.display_units import DisplayUnits, mark
from strutwork.figures.figure import Labels
from strutwork.figures.plot import Diagram, Plot
from strutwork.reports.paper import DPI, PLAIN, POINTS_PER_PIXEL, printable
from strutwork.structure.mesh import in_space

_TEXT_HEIGHT = 11.5
_FONT = _TEXT_HEIGHT * POINTS_PER_PIXEL
_LINE = 14
_MARKERS = "oDs^vP"
DIAGRAM_HEIGHT = 50
"""Pixels for each of a member's diagrams; their common axis takes 0.7 of this."""


def draw_plot(page: Page, plot: Plot, units: DisplayUnits, colours: Palette) -> Axes:
    width, height = page.get_size_inches() * DPI
    kinds = list(dict.fromkeys(each.kind for each in plot.marks))
    stable, unstable = plot.stretches()
    key_columns = max(int(width // 130), 1)
    key_rows = -(-(len(kinds) + bool(len(unstable))) // key_columns)
    left = 66
    x_title = textwrap.wrap(printable(plot.x_title, 120), max(int(width - left) // 7, 20), max_lines=2)
    y_title = textwrap.wrap(printable(plot.y_title, 120), max(int(height - 40) // 7, 12), max_lines=2)
    left += _LINE * len(y_title[1:])
    bottom = 42 + _LINE * len(x_title[1:])
    top = 10 + 19 * key_rows
    axes = page.add_axes(
        (left / width, bottom / height, 1 - (left + 18) / width, 1 - (bottom + top) / height)
    )
    _style(axes, units, colours)
    if plot.x_counts:
        axes.xaxis.set_major_locator(MaxNLocator("auto", steps=[1, 2, 5, 10], integer=True, min_n_ticks=1))
    axes.grid(color=colours.faint, alpha=0.3, linewidth=0.6)
    axes.margins(0.05, 0.1)
    axes.set_xlabel("\n".join(x_title), color=colours.ink, fontsize=_FONT, **PLAIN)
    axes.set_ylabel("\n".join(y_title), color=colours.ink, fontsize=_FONT, **PLAIN)

    axes.plot(*stable.T, color=colours.curve, linewidth=1.5)
    if len(unstable):
        axes.plot(
            *unstable.T, "--", color=colours.curve, linewidth=1.3, label=units.translate(mark("Unstable"))
        )
    if len(plot.x) == 1:
        axes.plot(plot.x, plot.y, "o", color=colours.curve)
    for number, kind in enumerate(kinds):
        x, y = np.array([(each.x, each.y) for each in plot.marks if each.kind == kind]).T
        colour = (colours.hinge, *CATEGORIES[1:])[number % len(CATEGORIES)]
        axes.plot(x, y, _MARKERS[number % len(_MARKERS)], color=colour, markersize=5, label=kind)
    if key_rows:
        axes.legend(
            loc="lower right",
            bbox_to_anchor=(1, 1),
            ncol=key_columns,
            frameon=False,
            fontsize=_FONT,
            labelcolor=colours.ink,
            borderaxespad=0,
            borderpad=0.2,
            columnspacing=1,
            handletextpad=0.3,
        )
    marked = [each for each in plot.marks if each.text]
    points = np.array([(each.x, each.y) for each in marked]).reshape(-1, 2)
    _annotate(axes, points, [each.text for each in marked], np.tile([-1.0, 1.0], (len(marked), 1)), colours)
    return axes


def draw_diagrams(
    page: Page, diagrams: Sequence[Diagram], distance_title: str, units: DisplayUnits, colours: Palette
) -> list[Axes]:
    """One strip for each diagram, over a common axis along the member."""
    width, height = page.get_size_inches() * DPI
    strip = (height - 0.7 * DIAGRAM_HEIGHT) / len(diagrams)
    strips = []
    for row, diagram in enumerate(diagrams):
        bottom = height - (row + 1) * strip
        axes = page.add_axes((12 / width, bottom / height, 1 - 24 / width, (strip - 17) / height))
        _style(axes, units, colours)
        axes.set_title(diagram.title, loc="left", pad=2, color=colours.ink, fontsize=_FONT, **PLAIN)
        axes.spines[["left", "bottom"]].set_visible(False)
        axes.set_yticks([])
        axes.tick_params(bottom=False, labelbottom=False)
        _draw_diagram(axes, diagram, units, colours)
        strips.append(axes)
    strips[-1].spines["bottom"].set_visible(True)
    strips[-1].tick_params(bottom=True, labelbottom=True)
    strips[-1].set_xlabel(distance_title, color=colours.ink, fontsize=_FONT, labelpad=1, **PLAIN)
    return strips


def _draw_diagram(axes: Axes, diagram: Diagram, units: DisplayUnits, colours: Palette) -> None:
    x = diagram.distance
    low = diagram.low
    high = diagram.high
    for values, side, colour in ((high, high >= 0, DIVERGING[-2]), (low, low <= 0, DIVERGING[1])):
        axes.fill_between(x, values, where=side, interpolate=True, color=colour, alpha=0.55, linewidth=0)
        axes.plot(x, values, color=colours.ink, linewidth=0.8)
    axes.plot(x[[0, -1]], [0, 0], color=colours.ink, linewidth=1.4)
    least = min(low.min(), 0.0)
    most = max(high.max(), 0.0)
    room = 0.12 * (most - least) or 1.0
    axes.set_ylim((most + room, least - room) if diagram.positive_down else (least - room, most + room))
    axes.margins(x=0.01)
    places = ((x[low.argmin()], diagram.least), (x[high.argmax()], diagram.most))
    largest = max(abs(diagram.least), abs(diagram.most))
    extremes = {units.number(y, diagram.digits): (at, y) for at, y in places if abs(y) >= 1e-6 * largest}
    points = np.array(list(extremes.values()))
    towards_axis = np.column_stack([np.zeros(len(points)), -np.sign(points[:, 1])])
    _annotate(axes, points, list(extremes), towards_axis * (-1 if diagram.positive_down else 1), colours)


def _style(axes: Axes, units: DisplayUnits, colours: Palette) -> None:
    axes.set_facecolor("none")
    axes.spines[["top", "right"]].set_visible(False)
    axes.spines[["left", "bottom"]].set_color(colours.faint)
    axes.tick_params(color=colours.faint, labelcolor=colours.ink, labelsize=_FONT, length=3)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_locator(MaxNLocator("auto", steps=[1, 2, 5, 10]))
        axis.set_major_formatter(FuncFormatter(lambda value, _: units.number(value, 6)))


def _annotate(axes: Axes, points: Array, texts: Sequence[str], away: Array, colours: Palette) -> None:
    """Writes `texts` beside `points` (n, 2), off in the screen directions `away` where there is room."""
    (left, right) = axes.get_xlim()
    (bottom, top) = axes.get_ylim()
    window = np.array(axes.bbox.size) * DPI / axes.figure.dpi
    pixels = (points - [left, bottom]) / [right - left, top - bottom] * window
    group = Labels(in_space(pixels), texts, np.zeros(len(texts)), in_space(away), colours.ink)
    ground = "black" if sum(colours.ink) > 1.5 else "white"
    plate = {"facecolor": ground, "alpha": 0.75, "linewidth": 0, "pad": 0.6}
    for label in labels.place([group], lambda each: each[:, :2], _TEXT_HEIGHT, tuple(window), most=30):
        x, y = (label.point[:2] + label.offset) / window
        style = {"ha": "center", "va": "center_baseline", "color": label.colour, "fontsize": _FONT, **PLAIN}
        axes.text(x, y, label.text, transform=axes.transAxes, bbox=plate, **style)
