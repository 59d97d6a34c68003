"""The frame seen from one side: members, supports, dimensions and labels."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from strutwork.arrays import Array
from strutwork.catalogue import outline
from strutwork.drawing.conventions import scale_text
from strutwork.drawing.depths import Band, band_of, cutting_lines, outlines, tapered_band
from strutwork.drawing.dimensions import chains, dimension
from strutwork.drawing.facing import facing
from strutwork.drawing.grid import Grid
from strutwork.drawing.labels import Lettering
from strutwork.drawing.paper import LARGE, SMALL, Block, Caption, Pen, circle, shortened, wrapped
from strutwork.drawing.pieces import Piece
from strutwork.drawing.restraints import draw_restraints
from strutwork.drawing.schedule import Item, Schedule
from strutwork.drawing.tapers import TaperedPiece
from strutwork.figures import symbols
from strutwork.model import Model
from strutwork.model.directions import FREEDOMS
from strutwork.naming.grid import SAME
from strutwork.structure.mesh import in_space
from strutwork.units import LENGTH

_COLUMN_SIZE = 4.0  # the least on a plan
_SUPPORT_SIZE = 4.5
_CHAIN_PITCH = 7.0
_LONGEST_NAME = 45.0

Place = tuple[float, ...]  # a point on the paper, rounded so that it can be looked up

_X, _Y, _Z = np.eye(3)
FROM_ABOVE = np.array([_X, _Y, _Z])
FROM_FRONT = np.array([_X, _Z, -_Y])
FROM_RIGHT = np.array([_Y, _Z, _X])
ISOMETRIC = np.array([[1, 1, 0], [-1, 1, 2], [1, -1, 1]]) / np.sqrt([[2], [6], [3]])


@dataclass(frozen=True)
class DrawingView:
    """The rows of `axes` point to the right of the sheet, up it, and at the reader."""

    title: str
    axes: Array
    pieces: Sequence[Piece]
    columns: Sequence[Piece] = ()
    """The columns that a plan shows in section."""
    twins: Mapping[Piece, Sequence[Piece]] = field(default_factory=dict)
    """The pieces that each stands for, in the other floors or frames that look the same."""

    @cached_property
    def bounds(self) -> Array:
        """The lower left and upper right corners of the view, in metres: (2, 2)."""
        points = np.vstack([piece.points for piece in self.pieces]) @ self.axes[:2].T
        return np.array([points.min(axis=0), points.max(axis=0)])

    @property
    def extent(self) -> Array:
        return self.bounds[1] - self.bounds[0]


class Draughtsman:
    """Draws the views of one frame at one scale, and labels each piece in every view that shows it."""

    def __init__(self, model: Model, schedule: Schedule, scale: float) -> None:
        self.model = model
        self.convention = schedule.convention
        self.scale = scale
        self.items: dict[Piece, Item] = {piece: item for item in schedule.items for piece in item.pieces}
        self.named: set[Piece] = set()
        """The pieces that some view has labelled."""
        self.missed = 0
        """The number of labels that found no room."""
        self.to_paper = 1000 / scale

    @property
    def unnamed(self) -> int:
        """The number of pieces that no view has labelled."""
        return len(self.items.keys() - self.named)

    @cached_property
    def grid(self) -> Grid:
        return Grid.of(self.model, list(self.items), self.convention)

    def draw(self, view: DrawingView) -> Block:
        """The view, with the lower left corner of its members at the origin."""
        block = Block(view.title)
        bounds = view.bounds * self.to_paper
        lines = {piece: self._projected(piece.points, view) for piece in view.pieces}
        shown = _in_front(
            view, {piece: line for piece, line in lines.items() if np.ptp(line, axis=0).max() >= 0.05}
        )
        if view.axes is ISOMETRIC:
            self._draw_supports(block, view)
            for line in shown.values():
                block.line(line, Pen.BAR)
        else:
            self._draw_grid(block, view, bounds)
            if view.axes is not FROM_ABOVE:
                self._draw_supports(block, view)
            columns = self.draw_columns(block, view.columns)
            bands = {piece: self._band(piece, view) for piece in shown}
            if columns:
                bands = {piece: Band(_stopped_short(line, columns)) for piece, line in shown.items()}
            self._draw_members(block, bands)
            for piece, band in bands.items():
                # A plan cannot show which flange is held, so it leaves that to an elevation if there is one.
                if view.axes is not FROM_ABOVE or piece not in self.named:
                    draw_restraints(block, piece, view.axes[:2].T * self.to_paper, band.depth / 2)
            labelled = self._label(Lettering(block, bounds), bands)
            self.missed += len(bands) - len(labelled)
            for piece in labelled:
                self.named.update([piece, *view.twins.get(piece, ())])
            self.dimension(block, self._stations(view))
        self.caption(block, view.title, view.axes, bounds)
        return block.moved(-bounds[0])

    def _draw_grid(self, block: Block, view: DrawingView, bounds: Array) -> None:
        """A plane frame of one bay and one storey needs none."""
        ends = np.array([piece.points[[0, -1]] for piece in view.pieces]) @ view.axes[1]
        columns = ends[[piece.role == "column" for piece in view.pieces]]
        heights = [*ends[np.ptp(ends, axis=1) <= SAME, 0], *columns.ravel(), *view.bounds[:, 1]]
        if self.model.dimension == 2 and len(self.grid.lines[0]) <= 2 and len(set(np.round(heights, 3))) <= 2:
            return
        self.grid.draw(block, view.axes, bounds, self.to_paper)
        if view.axes is not FROM_ABOVE:
            self.grid.draw_levels(block, heights, bounds[1, 0], self.to_paper)

    def _projected(self, points: Array, view: DrawingView) -> Array:
        return points @ view.axes[:2].T * self.to_paper

    def _band(self, piece: Piece, view: DrawingView) -> Band:
        """The piece on paper. Only the beams and columns of an elevation have a depth."""
        has_depth = view.axes is not FROM_ABOVE and not self._is_bar(piece)
        if has_depth and piece.tapers:
            return tapered_band(TaperedPiece.of(self.model, piece), view.axes, self.to_paper)
        profile = self.items[piece].section.profile if has_depth else None
        return band_of(piece, profile, view.axes, self.to_paper)

    def facing(self, piece: Piece) -> list[str]:
        return facing(self.items[piece], piece, self.model.dimension)

    def _is_bar(self, piece: Piece) -> bool:
        return self.model.members[piece.members[0]].is_bar

    def _draw_members(self, block: Block, bands: dict[Piece, Band]) -> None:
        for piece, band in bands.items():
            pen = Pen.CENTRE_LINE if band.depth else Pen.BAR if self._is_bar(piece) else Pen.BEAM
            block.line(band.line, pen)
        faces = outlines(bands)
        for piece, loop in faces.items():
            block.line(loop, Pen.FACE)
            for flange in (
                cutting_lines(TaperedPiece.of(self.model, piece), bands[piece], loop) if piece.tapers else ()
            ):
                block.line(flange, Pen.FACE)
        for piece, band in bands.items():
            line = band.line
            if piece in faces:
                line = (faces[piece][: len(line)] + faces[piece][-2 : len(line) - 1 : -1]) / 2
            for pinned, (end, inner) in zip(piece.pinned, (line[[0, 1]], line[[-1, -2]]), strict=True):
                if pinned:
                    block.line(circle(_towards(end, inner, 1.8), 0.8), Pen.SUPPORT, "#ffffff")

    def _label(self, lettering: Lettering, bands: dict[Piece, Band]) -> list[Piece]:
        """Label the pieces, the short ones first, and return those that had room.

        A crowded label loses its haunch and its profile, which the mark stands for,
        but never its roll or its radius.
        """
        crowded = []
        for piece in sorted(bands, key=lambda each: float(np.ptp(bands[each].line, axis=0).sum().round(3))):
            item = self.items[piece]
            profile = shortened(item.profile, _LONGEST_NAME, SMALL)
            choices = dict.fromkeys(
                " ".join([profile, *remarks, *self.facing(piece)])
                for remarks in (item.remarks(self.convention), item.setting_out(self.convention))
            )
            if not any(lettering.along(bands[piece], item.mark, words) for words in choices):
                crowded.append(piece)
        missed = set()
        for piece in crowded:
            band = bands[piece]
            mark = self.items[piece].mark
            remarks = " ".join([*self.items[piece].setting_out(self.convention), *self.facing(piece)])
            if not (
                lettering.along(band, mark, remarks) or lettering.pointing(band, f"{mark} {remarks}".strip())
            ):
                missed.add(piece)
        return [piece for piece in bands if piece not in missed]

    @cached_property
    def support_points(self) -> Array:
        points = np.array([self.model.nodes[node] for node in self.model.supports]).reshape(
            -1, self.model.dimension
        )
        return in_space(points) * self.model.units.si(LENGTH)

    def _draw_supports(self, block: Block, view: DrawingView) -> None:
        inward = defaultdict(list)
        for piece in view.pieces:
            for end, next_point in (piece.points[[0, 1]], piece.points[[-1, -2]]):
                inward[tuple(end)].append((next_point - end) / np.linalg.norm(next_point - end))
            for point in piece.nodes[1:-1]:
                inward[tuple(point)].append(np.zeros(3))
        nearest_first = np.argsort(-self.support_points @ view.axes[2], kind="stable")
        supports = list(self.model.supports.values())
        drawn = set()
        for index in nearest_first:
            point = self.support_points[index]
            support = supports[index]
            place = tuple(self._projected(point, view).round(1))
            if tuple(point) not in inward or place in drawn:
                continue
            drawn.add(place)
            figure = symbols.supports(
                point[None],
                np.isin([FREEDOMS[3]], support.fix),
                np.isin([FREEDOMS[3]], list(support.springs.by_name())),
                np.array([support.angle]),
                _SUPPORT_SIZE / self.to_paper,
                self.model.dimension == 2,
                (0.0, 0.0, 0.0),
                inward=np.mean(inward[tuple(point)], axis=0, keepdims=True),
            )
            for segment in figure.lines[0].points.reshape(-1, 2, 3):
                block.line(self._projected(segment, view), Pen.SUPPORT)

    def draw_columns(self, block: Block, columns: Sequence[Piece]) -> dict[Place, float]:
        """The top columns in a plan, large enough to show which way they face. Returns their reach."""
        lowest_first = sorted(columns, key=lambda piece: piece.points[:, 2].max())
        tops = {tuple((piece.points[0, :2] * self.to_paper).round(1)): piece for piece in lowest_first}
        reach = {}
        for place, piece in tops.items():
            centre = piece.points[0, :2] * self.to_paper
            profile = self.items[piece].section.profile
            if profile is None:
                block.line(circle(centre, 0.8), Pen.OUTLINE, "#000000")
                continue
            size = max(profile.constants.depth, profile.constants.width)
            enlargement = max(self.to_paper, _COLUMN_SIZE / size)
            for loop, fill in zip(outline(profile, segments=3), ("#000000", "#ffffff"), strict=False):
                closed = np.vstack([loop, loop[:1]])
                block.line(
                    centre + closed @ piece.section_axes[[2, 1], :2] * enlargement, Pen.DIMENSION, fill
                )
            reach[place] = size * enlargement / 2 + 1
        return reach

    def _stations(self, view: DrawingView) -> list[list[list[float]]]:
        """The sets of places that could be dimensioned along each axis of the paper, the finest first."""
        stations = []
        ends = np.array([piece.points[[0, -1]] for piece in view.pieces]) @ view.axes[:2].T
        nodes = np.vstack([piece.nodes for piece in view.pieces])
        for axis in 0, 1:
            extremes = view.bounds[:, axis].tolist()
            # Columns and floors: the pieces that lie square to this chain.
            square = ends[np.ptp(ends[..., axis], axis=1) < 1e-6, 0, axis]
            supported = self.support_points @ view.axes[axis]
            supported = supported[np.isin(supported.round(6), (nodes @ view.axes[axis]).round(6))]
            nearest = ends[ends[..., 1 - axis] < view.bounds[0, 1 - axis] + 1e-6, axis]
            stations.append(
                [[*each, *extremes] for each in (ends[..., axis].ravel(), square, nearest, supported)]
            )
        return stations

    def dimension(self, block: Block, stations: Sequence[Sequence[Sequence[float]]]) -> None:
        """Chains below the block and to its left: see `dimensions.chains`."""
        inked = block.bounds()[0]
        for axis, choices in enumerate(stations):
            reach = inked[1 - axis] - 1
            for row, bays in enumerate(chains(choices, self.to_paper, self.convention)):
                dimension(block, bays, reach - 5 - row * _CHAIN_PITCH, reach, upright=bool(axis))

    def caption(self, block: Block, title: str, axes: Array, bounds: Array) -> None:
        """Write the title under a view with these `axes`, whose members have `bounds` (2, 2) on paper."""
        baseline = block.bounds()[0, 1] - 6.5
        middle = bounds[:, 0].mean()
        lines = wrapped(title, max(float(np.ptp(bounds[:, 0])), 70.0), LARGE)
        texts = [Caption(line, middle, baseline - 5 * row, LARGE, 0.5) for row, line in enumerate(lines)]
        scale = "do not scale" if axes is ISOMETRIC else scale_text(self.scale)
        texts.append(Caption(scale, middle, texts[-1].y - 4, SMALL, 0.5))
        block.write(texts)
        if self.model.dimension == 3:
            left = min(text.corners()[0, 0] for text in texts)
            _draw_axes(block, axes, np.array([left - 11, baseline - 2]))


def _in_front(view: DrawingView, lines: dict[Piece, Array]) -> dict[Piece, Array]:
    """The lines without those that a nearer piece covers, whose labels would be taken for that one's."""
    nearest_first = sorted(
        (piece for piece in view.pieces if piece in lines),
        key=lambda piece: -round(float(piece.points.mean(axis=0) @ view.axes[2]), 6),
    )
    shown = {}
    taken: dict[tuple[float, ...], list[tuple[float, float]]] = defaultdict(list)
    for piece in nearest_first:
        line = lines[piece]
        if len(line) == 2:
            along = (line[1] - line[0]) / np.linalg.norm(line[1] - line[0])
            along = along if tuple(along.round(4)) > (0, 0) else -along
            carrier = (*along.round(3), round(float(line[0] @ [along[1], -along[0]]), 1))
            start, end = sorted(line @ along)
        else:
            carrier = tuple(np.sort(line.round(1), axis=0).ravel())
            start = 0.0
            end = 1.0
        for low, high in sorted(taken[carrier]):
            start = max(start, high) if low <= start + 0.01 else start
        if start < end - 0.01:
            shown[piece] = line
            taken[carrier].append((start, end))
    return shown


def _stopped_short(line: Array, columns: dict[Place, float]) -> Array:
    """Clear of the columns at its ends."""
    short = line.copy()
    for end, inner in (0, 1), (-1, -2):
        short[end] = _towards(line[end], line[inner], columns.get(tuple(line[end].round(1)), 0.0))
    return short


def _towards(start: Array, goal: Array, distance: float) -> Array:
    return start + (goal - start) * min(distance / (np.linalg.norm(goal - start) or 1.0), 0.4)


def _draw_axes(block: Block, axes: Array, origin: Array) -> None:
    for name, direction in zip("xyz", axes[:2].T, strict=True):
        if np.abs(direction).max() > 0.01:
            block.line([origin, origin + 5 * direction], Pen.DIMENSION)
            x, y = origin + 7 * direction
            block.write([Caption(name, x, y - 0.7, SMALL, 0.5)])
