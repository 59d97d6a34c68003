"""Draws a `Figure` on a page, seen from any direction."""

import textwrap
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.artist import Artist, allow_rasterization
from matplotlib.axes import Axes
from matplotlib.backend_bases import RendererBase
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure as Page

from strutwork.arrays import Array
from strutwork.figures import labels
from strutwork.figures.colours import LIGHT
from strutwork.figures.figure import Faces, Figure, Inset, Legend, Lines, Markers
from strutwork.reports.paper import PLAIN, POINTS_PER_PIXEL, new_page, printable

_WIDTH = 900
_LEGEND_WIDTH = 120
_INSET_WIDTH = 240
_MARGIN = 56
_HEADER = 52
_TEXT_HEIGHT = 12.0
# Not a true isometric, in which the nodes of a regular grid hide each other.
_AZIMUTH, _ELEVATION = np.radians([-57.0, 24.0])
_TOWARDS_EYE = np.array(
    [*np.cos(_ELEVATION) * np.array([np.cos(_AZIMUTH), np.sin(_AZIMUTH)]), np.sin(_ELEVATION)]
)
_RIGHT = np.array([-np.sin(_AZIMUTH), np.cos(_AZIMUTH), 0.0])
OBLIQUE = np.array([_RIGHT, np.cross(_TOWARDS_EYE, _RIGHT), _TOWARDS_EYE])
# Towards the light, on the screen's axes.
_LIGHT = np.array([-0.25, 0.65, 0.72])


@dataclass(frozen=True, eq=False)
class Camera:
    """Maps the model to the pixels of a page. `axes` are the screen's right, up and outward directions."""

    axes: Array
    zoom: float
    shift: Array
    size: tuple[int, int]

    @classmethod
    def fitting(cls, points: Array, axes: Array, beside: Figure) -> "Camera":
        """The closest view of all `points` (n, 3), on a page as tall as their shape asks.

        It leaves room for the legend or the inset of the figure `beside` them.
        """
        flat = points @ axes[:2].T
        span = np.maximum(np.ptp(flat, axis=0), 1e-9 * np.ptp(flat, axis=0).max() or 1.0)
        width = _WIDTH - (_INSET_WIDTH if beside.inset else _LEGEND_WIDTH if beside.legend else 0)
        zoom = float(min((width - 2 * _MARGIN) / span[0], 640 / span[1]))
        height = max(round(zoom * span[1]) + 2 * _MARGIN, 290)
        centre = (flat.min(axis=0) + flat.max(axis=0)) / 2
        return cls(axes, zoom, np.array([width, height]) / 2 - zoom * centre, (width, height))

    @staticmethod
    def outermost(points: Array, axes: Array) -> Array:
        """The four of `points` that a view of them all is fitted to."""
        flat = points @ axes[:2].T
        return points[[*flat.argmin(axis=0), *flat.argmax(axis=0)]]

    def pixels(self, points: Array) -> Array:
        return self.zoom * points @ self.axes[:2].T + self.shift


def draw_figure(figure: Figure, camera: Camera, with_triad: bool) -> Page:
    width, height = camera.size
    page = new_page(_WIDTH, height + _HEADER)
    axes = page.add_axes((0, 0, 1, 1), xlim=(0, _WIDTH), ylim=(0, height + _HEADER))
    axes.set_axis_off()
    if figure.solids:
        axes.add_artist(_Shading(_shaded_faces(figure.solids, camera), camera))
    for faces in figure.faces:
        axes.add_artist(_Shading(faces, camera))
    for lines in figure.lines:
        _draw_lines(axes, lines, camera)
    for markers in figure.markers:
        _draw_markers(axes, markers, camera)
    backing = {"boxstyle": "round,pad=0.12", "facecolor": "white", "edgecolor": "none", "alpha": 0.8}
    for label in labels.place(figure.labels, camera.pixels, _TEXT_HEIGHT, camera.size):
        position = camera.pixels(label.point) + label.offset
        _write(axes, position, label.text, ha="center", color=label.colour, bbox=backing)
    if figure.legend:
        _draw_legend(axes, figure.legend, width + 12, height)
    if figure.inset:
        _draw_inset(axes, figure.inset, width + 8, height)
    if with_triad:
        _draw_triad(axes, camera)
    for row, line in enumerate(figure.caption[:2]):
        position = np.array([16, height + _HEADER - 20 - 20 * row])
        _write(
            axes,
            position,
            printable(line, 115 if row else 90),
            size=13 if row else 15,
            weight="normal" if row else "bold",
        )
    return page


def _shaded_faces(solids: Sequence[Faces], camera: Camera) -> Faces:
    """The solids as one, so that they hide each other, each triangle darkened as it turns from the light."""
    corners = np.concatenate([each.points[each.triangles] for each in solids])
    colours = np.concatenate([each.colours[each.triangles] for each in solids])
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]) @ camera.axes.T
    facing = np.flatnonzero(normals[:, 2] > 0)
    light = np.abs(normals[facing] @ _LIGHT) / np.linalg.norm(normals[facing], axis=1)
    colours = colours[facing] * (0.55 + 0.45 * light)[:, None, None]
    return Faces(
        corners[facing].reshape(-1, 3), np.arange(3 * len(facing)).reshape(-1, 3), colours.reshape(-1, 3)
    )


class _Shading(Artist):
    """Triangles shaded between their corners, which vector formats receive as one image."""

    def __init__(self, faces: Faces, camera: Camera) -> None:
        super().__init__()
        far_to_near = np.argsort((faces.points @ camera.axes[2])[faces.triangles].sum(axis=1), kind="stable")
        triangles = faces.triangles[far_to_near]
        self._corners = camera.pixels(faces.points)[triangles]
        # Translucent triangles would show their seams, so they are paled instead.
        paled = 1 - faces.opacity * (1 - faces.colours)
        self._colours = np.column_stack([paled, np.ones(len(paled))])[triangles]
        self.set_rasterized(True)

    @allow_rasterization
    def draw(self, renderer: RendererBase) -> None:
        context = renderer.new_gc()
        renderer.draw_gouraud_triangles(context, self._corners, self._colours, self.get_transform())
        context.restore()


def _draw_lines(axes: Axes, lines: Lines, camera: Camera) -> None:
    if not len(lines.points):
        return
    pixels = camera.pixels(lines.points)
    if (lines.colours == lines.colours[0]).all():
        broken = np.insert(pixels, np.cumsum(lines.counts)[:-1], np.nan, axis=0)
        style = "--" if lines.dashed else "-"
        axes.plot(*broken.T, style, color=lines.colours[0], lw=lines.width * POINTS_PER_PIXEL, zorder=2)
        return
    starts = lines.segment_starts()
    starts = starts[np.argsort(lines.points[starts] @ camera.axes[2], kind="stable")]
    collection = LineCollection(
        list(np.stack([pixels[starts], pixels[starts + 1]], axis=1)),
        colors=(lines.colours[starts] + lines.colours[starts + 1]) / 2,
        linewidths=lines.width * POINTS_PER_PIXEL,
        capstyle="round",
        zorder=2,
        rasterized=len(starts) > 5000,
    )
    axes.add_collection(collection, autolim=False)


def _draw_markers(axes: Axes, markers: Markers, camera: Camera) -> None:
    hollow = markers.shape in ("ring", "hollow-square")
    x, y = camera.pixels(markers.points).T
    axes.scatter(
        x,
        y,
        s=(markers.sizes * POINTS_PER_PIXEL) ** 2,
        marker={"square": "s", "hollow-square": "s", "cross": "X"}.get(markers.shape, "o"),
        facecolors="white" if hollow else [markers.colour],
        edgecolors=[markers.colour] if hollow else "white",
        linewidths=1.4 if hollow else 0.6,
        zorder=3,
    )


def _draw_legend(axes: Axes, legend: Legend, left: float, page_height: float) -> None:
    length = min(260.0, page_height - 110)
    bottom = (page_height - length) / 2 - 10
    extent = (left, left + 16, bottom, bottom + length)
    axes.imshow(
        legend.colours[:, None], extent=extent, origin="lower", aspect="auto", interpolation="bilinear"
    )
    for fraction, text in legend.ticks:
        level = bottom + fraction * length
        axes.plot([left + 16, left + 20], [level, level], color=LIGHT.ink, lw=0.6)
        _write(axes, np.array([left + 24, level]), text)
    for row, line in enumerate(reversed(textwrap.wrap(legend.title, 14, max_lines=3, placeholder="…"))):
        _write(axes, np.array([left, bottom + length + 20 + 15 * row]), line)


def _draw_inset(axes: Axes, inset: Inset, left: float, page_height: float) -> None:
    size = np.array([_INSET_WIDTH - 30, 140])
    corner = np.array([left, (page_height - size[1]) / 2 + 40])
    whole, reached = (corner + size * shares for shares in inset.shares())
    axes.plot(*(corner + size * [[0, 1], [0, 0], [1, 0]]).T, color=LIGHT.ink, lw=0.7)
    for level, text, colour in inset.levels:
        ends = corner + size * [[0, level / inset.top], [1, level / inset.top]]
        axes.plot(*ends.T, "--", color=colour, lw=0.7)
        _write(axes, ends[1] + [0, 8 if colour == LIGHT.hinge else -8], text, ha="right", color=colour)
    axes.plot(*whole.T, color=LIGHT.faint, lw=0.7)
    axes.plot(*reached.T, "-o", color=LIGHT.curve, lw=1.8, markevery=[-1], markersize=5)
    lines = textwrap.wrap(f"{inset.title}: {inset.reading}", 32, max_lines=2, placeholder="…")
    for row, line in enumerate(lines):
        _write(axes, corner - [0, 13 + 15 * row], line)
    for row, (text, colour) in enumerate(inset.key):
        start = corner - [0, 52 + 16 * row]
        axes.plot(start[0] + np.array([0, 16]), start[[1, 1]], color=colour, lw=3)
        _write(axes, start + np.array([24, 0]), text)


def _draw_triad(axes: Axes, camera: Camera) -> None:
    origin = np.array([26.0, 26.0])
    for name, direction in zip("xyz", camera.axes[:2].T, strict=True):
        if np.linalg.norm(direction) < 0.1:
            continue
        axes.plot(*np.array([origin, origin + 22 * direction]).T, color=LIGHT.faint, lw=0.9)
        _write(axes, origin + 30 * direction, name, ha="center", color=LIGHT.faint)


def _write(axes: Axes, position: Array, text: str, size: float = _TEXT_HEIGHT, **style: Any) -> None:
    x, y = position
    style = {"color": LIGHT.ink, "va": "center_baseline", "zorder": 4, **PLAIN, **style}
    axes.text(x, y, printable(text), fontsize=size * POINTS_PER_PIXEL, **style)
