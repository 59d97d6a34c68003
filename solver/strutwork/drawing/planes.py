"""The plans and elevations of a space frame: one of each floor and each frame that differs from the rest."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from strutwork.arrays import Array
from strutwork.drawing.pieces import Piece
from strutwork.drawing.views import FROM_ABOVE, FROM_FRONT, FROM_RIGHT, Draughtsman, DrawingView
from strutwork.naming.grid import SAME, distinct

# Sines of slopes: from which a piece stands like a column, and from which a plan shows it too short.
_UPRIGHT = 0.9
_STEEP = 0.4
# A plane whose normal rises more than this is no elevation.
_LEANING = 0.35
# With more frames than this off the grid, as in a dome, a plan tells more than they would.
_MAX_OFF_GRID = 60
_ON_GRID = "Elevation on grid"


@dataclass(frozen=True)
class _Slice:
    """The pieces in one plane. `kind` and `place` make its title: "Elevation on grid", "A"."""

    kind: str
    place: str
    axes: Array
    pieces: Sequence[Piece]
    columns: Sequence[Piece] = ()


class Slicer:
    """The cutting of a space frame into plans and elevations."""

    def __init__(self, draughtsman: Draughtsman) -> None:
        self._draughtsman = draughtsman
        self._grid = draughtsman.grid
        self._pieces = list(draughtsman.items)
        chords = np.array([each.points[-1] - each.points[0] for each in self._pieces])
        along = chords / np.maximum(np.linalg.norm(chords, axis=1, keepdims=True), SAME)
        self._along = dict(zip(self._pieces, along, strict=True))
        self._points = np.vstack([each.points for each in self._pieces])
        self._first = np.cumsum([0, *(len(each.points) for each in self._pieces)])[:-1]

    def views(self) -> list[DrawingView]:
        frames = self._frames()
        framed = {piece for each in frames for piece in each.pieces}
        floors = list(self._floors(framed))
        floored = {piece for each in floors for piece in each.pieces}
        roofs = list(self._roofs(framed, floored))
        shown = framed | floored | {piece for each in roofs for piece in each.pieces}
        if (not frames and np.ptp(self._points[:, 2]) > SAME) or len(shown) < len(self._pieces):
            frames.append(_Slice("Elevation", "", FROM_FRONT, self._pieces))
        return [*self._typical(floors), *self._typical(frames), *self._typical(roofs)]

    def _frames(self) -> list[_Slice]:
        """Planes with two columns and a beam, or with steep pieces that no fuller plane holds."""
        found = [(normal, self._in_plane(normal, offset)) for normal, offset in self._upright_planes()]
        shown: set[Piece] = set()
        chosen = []
        for normal, pieces in sorted(found, key=lambda each: -len(each[1])):
            upright = [each for each in pieces if self._rise(each) > _UPRIGHT]
            has_beam = any(
                not self._is_bar(each) and each.role != "purlin" for each in pieces if each not in upright
            )
            new = [each for each in pieces if each not in shown]
            is_needed = any(self._rise(each) > _STEEP or each.role == "web" for each in new)
            is_frame = len(upright) > 1 and has_beam and bool(new)
            square = np.abs(normal).max() > 1 - 1e-6
            if len(pieces) >= (2 if square else 3) and (is_needed or is_frame):
                shown.update(pieces)
                chosen.append(self._frame(normal, pieces))
        on_grid = [each for each in chosen if each.kind == _ON_GRID]
        kept = chosen if len(chosen) - len(on_grid) <= _MAX_OFF_GRID else on_grid
        # In the order of the grid, so that a title lists its frames so.
        return sorted(
            kept,
            key=lambda each: (
                each.axes is not FROM_FRONT,
                *each.pieces[0].points[0, :2] * np.abs(each.axes[2, :2]),
            ),
        )

    def _upright_planes(self) -> Iterator[tuple[Array, float]]:
        """The normal and the offset of each that two pieces span where they meet."""
        meeting = defaultdict(list)
        for piece in self._pieces:
            for node in piece.nodes:
                meeting[tuple(node)].append(self._along[piece])
        pairs = np.array(
            [(node, *pair) for node, at in meeting.items() for pair in combinations(at, 2)]
        ).reshape(-1, 3, 3)
        normals = np.cross(pairs[:, 1], pairs[:, 2])
        sizes = np.linalg.norm(normals, axis=1)
        kept = (sizes > 0.1) & (np.abs(normals[:, 2]) < _LEANING * sizes)
        normals = normals[kept] / sizes[kept, None]
        normals *= np.sign(normals @ [1, 0.618, 0])[:, None]
        offsets = (normals * pairs[kept, 0]).sum(axis=1)
        keys = np.column_stack([normals.round(3), offsets.round(2)]) + 0.0
        for index in np.unique(keys, axis=0, return_index=True)[1]:
            yield normals[index], float(offsets[index])

    def _in_plane(self, normal: Array, offset: float) -> list[Piece]:
        farthest = np.maximum.reduceat(np.abs(self._points @ normal - offset), self._first)
        return [self._pieces[index] for index in np.flatnonzero(farthest <= 2 * SAME)]

    def _frame(self, normal: Array, pieces: list[Piece]) -> _Slice:
        """One that is not square to the grid is seen from outside, and named by its bearing from x."""
        grid = self._grid
        middle = np.vstack([each.points for each in pieces]).mean(axis=0)
        for axis, axes in enumerate((FROM_RIGHT, FROM_FRONT)):
            if abs(normal[axis]) > 1 - 1e-6:
                if name := grid.line_at(axis, middle[axis]):
                    return _Slice(_ON_GRID, name, axes, pieces)
                place = grid.convention.distance(middle[axis] - grid.corner[axis])
                return _Slice(f"Elevation at {'xy'[axis]} =", place, axes, pieces)
        outward = normal * [1, 1, 0] / np.hypot(*normal[:2])
        outward *= np.sign((middle - self._points.mean(axis=0)) @ outward) or 1
        axes = np.array([np.cross([0, 0, 1], outward), [0, 0, 1], outward])
        feet = [
            grid.reference(each)
            for each in self._draughtsman.support_points
            if abs((each - middle) @ normal) <= 2 * SAME
        ]
        if len(feet) > 1:
            return _Slice("Elevation through", f"{min(feet)}–{max(feet)}", axes, pieces)
        place = ", ".join(map(grid.convention.distance, (middle - grid.corner)[:2]))
        return _Slice("Elevation through", f"({place})", axes, pieces)

    def _floors(self, framed: set[Piece]) -> Iterator[_Slice]:
        """Levels with pieces in two directions, but for rings of bars that the elevations show."""
        level = [each.points[0, 2] for each in self._pieces if np.ptp(each.points[:, 2]) <= SAME]
        for height in distinct(np.array(level)):
            pieces = self._in_plane(np.array([0.0, 0.0, 1.0]), height)
            along = np.array([self._along[each] for each in pieces])
            if np.abs(along @ along[0]).min() < 0.99 and not all(
                self._is_bar(each) and each in framed for each in pieces
            ):
                yield _Slice("Plan at", self._grid.level(height), FROM_ABOVE, pieces, self._columns(pieces))

    def _roofs(self, framed: set[Piece], floored: set[Piece]) -> Iterator[_Slice]:
        """What no floor or frame shows, with the rafters and beams about it: a plan a range of height."""
        left = {each for each in self._pieces if each not in framed | floored and self._rise(each) < 0.999}
        nodes = {tuple(node) for piece in left for node in piece.nodes}
        about = [
            each
            for each in self._pieces
            if each in left
            or (each not in floored and each.role in ("rafter", "purlin", "beam"))
            or (self._rise(each) < _STEEP and sum(tuple(node) in nodes for node in each.nodes) > 1)
        ]
        groups: list[list[Piece]] = []
        top = -np.inf
        for piece in sorted(about, key=lambda each: each.points[:, 2].min()):
            if piece.points[:, 2].min() > top + SAME:
                groups.append([])
            groups[-1].append(piece)
            top = max(top, piece.points[:, 2].max())
        for pieces in filter(left.intersection, groups):
            heights = distinct(np.concatenate([each.points[:, 2] for each in pieces]))
            place = " to ".join(map(self._grid.level, sorted({heights[0], heights[-1]})))
            kind = (
                "Roof plan,"
                if len(heights) > 1 and heights[-1] > self._points[:, 2].max() - SAME
                else "Plan at"
            )
            yield _Slice(kind, place, FROM_ABOVE, pieces, self._columns(pieces))

    def _columns(self, pieces: Sequence[Piece]) -> list[Piece]:
        """The plumb pieces that these meet from above or in passing."""
        nodes = {tuple(node) for piece in pieces for node in piece.nodes}
        return [
            each
            for each in self._pieces
            if self._rise(each) > 1 - 1e-9
            and any(tuple(node) in nodes and node[2] > each.points[:, 2].min() for node in each.nodes)
        ]

    def _typical(self, slices: Sequence[_Slice]) -> Iterator[DrawingView]:
        """One view for all the slices that look the same."""
        alike = defaultdict(list)
        for each in slices:
            looks = self._looks(each)
            alike[each.kind, frozenset(looks), self._supports(each)].append((each, looks))
        for (first, looks), *others in alike.values():
            places = [first.place, *(each.place for each, _ in others)]
            listed = (
                ", ".join(places)
                if len(places) <= 12
                else f"{', '.join(places[:10])} … {places[-1]} ({len(places)})"
            )
            twins = {piece: tuple(theirs[look] for _, theirs in others) for look, piece in looks.items()}
            yield DrawingView(
                f"{first.kind} {listed}".strip(), first.axes, first.pieces, first.columns, twins
            )

    def _looks(self, one: _Slice) -> dict[Hashable, Piece]:
        """The pieces of a slice, keyed by everything that the view shows of each."""
        looks: dict[Hashable, Piece] = {}
        for piece in (*one.pieces, *one.columns):
            ends = map(tuple, self._seen(one, piece.points).tolist())
            pins = [piece.pinned[0], *[False] * (len(piece.points) - 2), piece.pinned[1]]
            held = frozenset(
                (
                    each.flange,
                    frozenset(
                        map(tuple, self._seen(one, piece.at(np.array([each.start, each.stop]))).tolist())
                    ),
                )
                for each in piece.restraints
            )
            item = self._draughtsman.items[piece]
            is_column = piece in one.columns
            look = (
                (item.profile, item.roll, frozenset(ends))
                if is_column
                else (item, frozenset(zip(ends, pins, strict=True)), held, *self._draughtsman.facing(piece))
            )
            looks[look] = piece
        return looks

    def _seen(self, one: _Slice, points: Array) -> Array:
        """The points as the view shows them, to a centimetre.

        A frame that is not square to the grid starts from its left.
        """
        flat = points @ one.axes[:2].T
        if one.kind.endswith("through"):
            flat[:, 0] -= min((each.points @ one.axes[0]).min() for each in one.pieces)
        return np.asarray((flat + 1e-4 * np.pi).round(2))

    def _supports(self, one: _Slice) -> frozenset[object]:
        nodes = {tuple(node) for piece in one.pieces for node in piece.nodes}
        draughtsman = self._draughtsman
        return frozenset(
            (tuple(self._seen(one, point[None])[0]), support)
            for point, support in zip(
                draughtsman.support_points, draughtsman.model.supports.values(), strict=True
            )
            if tuple(point) in nodes
        )

    def _rise(self, piece: Piece) -> float:
        return abs(float(self._along[piece][2]))

    def _is_bar(self, piece: Piece) -> bool:
        return self._draughtsman.model.members[piece.members[0]].is_bar
