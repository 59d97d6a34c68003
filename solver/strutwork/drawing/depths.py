"""Beams and columns at their true depth in an elevation, cut where they meet."""

from collections import defaultdict
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from strutwork.arrays import Array
from strutwork.catalogue import Profile, outline
from strutwork.drawing.pieces import Piece
from strutwork.drawing.tapers import TaperedPiece
from strutwork.segments import unit_vectors

# On paper, two faces that are nearer than this many millimetres would run into one heavy line.
_LEAST_DEPTH = 1.2
# A cut is square unless its line meets the member at an angle with at least this sine.
_LEAST_SINE = 0.35


class Band(NamedTuple):
    """A piece on paper: its centre `line` (k, 2), and the offsets of its faces towards the line's left."""

    line: Array
    right: float = 0.0
    left: float = 0.0
    widening: Array | None = None
    """What a taper adds to the right offset and to the left one, at each point of the line: (k, 2)."""

    @property
    def depth(self) -> float:
        return self.left - self.right

    @property
    def offsets(self) -> Array:
        """The right offset and the left one at each point of the line: (k, 2)."""
        plain = np.tile([self.right, self.left], (len(self.line), 1))
        return plain if self.widening is None else plain + self.widening

    def faces(self) -> Array:
        """The polylines of the right face and of the left one: (2, k, 2)."""
        normals = _left_of(unit_vectors(np.diff(self.line, axis=0)))
        before = np.vstack([normals[:1], normals])
        after = np.vstack([normals, normals[-1:]])
        mitres = (before + after) / np.maximum(1 + (before * after).sum(axis=1, keepdims=True), 0.2)
        return self.line + self.offsets.T[..., None] * mitres

    def face_at(self, point: Array, towards: Array) -> "_Cut":
        """The line of the face on the side `towards`, where the centre line passes through `point`."""
        distances = np.linalg.norm(self.line - point, axis=1)
        chords = np.diff(self.line, axis=0)
        stretch = int((distances[1:] + distances[:-1] - np.linalg.norm(chords, axis=1)).argmin())
        along = unit_vectors(chords)[stretch]
        normal = _left_of(along)
        side = int(normal @ towards > 0)
        if self.widening is None:
            return _Cut(point + (self.right, self.left)[side] * normal, along)
        start, end = self.faces()[side, stretch : stretch + 2]
        return _Cut(start, unit_vectors(end - start))


class _Cut(NamedTuple):
    """A straight line on paper."""

    point: Array
    along: Array


def band_of(piece: Piece, profile: Profile | None, axes: Array, to_paper: float) -> Band:
    """The piece as a view with these `axes` sees it. It has no depth if that would be too small to see."""
    line = piece.points @ axes[:2].T * to_paper
    if profile is None:
        return Band(line)
    across = _left_of(unit_vectors(line[1] - line[0])) @ axes[:2]
    offsets = outline(profile, segments=3)[0] @ (piece.section_axes[[2, 1]] @ across) * to_paper
    is_visible = _LEAST_DEPTH <= np.ptp(offsets) < piece.length * to_paper
    return Band(line, float(offsets.min()), float(offsets.max())) if is_visible else Band(line)


def tapered_band(shape: TaperedPiece, axes: Array, to_paper: float) -> Band:
    """As `band_of`. Its `right` and `left` are those of the least section."""
    piece = shape.piece
    line = piece.at(shape.corners) @ axes[:2].T * to_paper
    across = piece.section_axes[[2, 1]] @ (_left_of(unit_vectors(line[1] - line[0])) @ axes[:2]) * to_paper
    reaches = [shape.points_at(distance) @ across for distance in shape.corners.tolist()]
    offsets = np.array([(each.min(), each.max()) for each in reaches])
    if np.diff(offsets).max() < _LEAST_DEPTH:
        return Band(line)
    least = offsets[np.diff(offsets).argmin()]
    return Band(line, float(least[0]), float(least[1]), offsets - least)


def outlines(bands: Mapping[Piece, Band]) -> dict[Piece, Array]:
    """The closed outline of each band that has a depth.

    An end stops at the face of a member that runs past it, and a beam's at the face of a column. A column
    rises to the top of its beams. Other ends are mitred in pairs, or square.
    """
    deep = {piece: band for piece, band in bands.items() if band.depth}
    meeting = defaultdict(list)
    for piece in deep:
        for node in piece.nodes:
            meeting[tuple(node)].append(piece)
    closed = {}
    for piece, band in deep.items():
        faces = band.faces()
        for end, inner in (0, 1), (-1, -2):
            others = {each: deep[each] for each in meeting[tuple(piece.nodes[end])] if each is not piece}
            inward = unit_vectors(band.line[inner] - band.line[end])
            cut = _cut(piece, end, band.line[end], inward, others)
            if cut and abs(_left_of(cut.along) @ inward) >= _LEAST_SINE:
                for face in faces:
                    run = unit_vectors(face[inner] - face[end])
                    face[end] += (
                        run * (_left_of(cut.along) @ (cut.point - face[end])) / (_left_of(cut.along) @ run)
                    )
        closed[piece] = np.vstack([faces[0], faces[1][::-1], faces[0][:1]])
    return closed


def cutting_lines(shape: TaperedPiece, band: Band, outline: Array) -> list[Array]:
    """The flange of a haunched piece where it runs on above each cutting, as far as its `outline` does."""
    count = len(band.line)
    faces = outline[:count], outline[2 * count - 1 : count - 1 : -1]
    plain = band._replace(widening=None).faces()
    lines = []
    for haunch in shape.haunches if band.widening is not None else ():
        tip, heel = (int(np.abs(shape.corners - at).argmin()) for at in haunch[1:3])
        side = int(np.abs(band.offsets[heel] - band.offsets[tip]).argmax())
        run = plain[side, heel] - plain[side, tip]
        normal = _left_of(faces[1][heel] - faces[0][heel])
        lines.append(
            plain[side, tip]
            + np.outer([0, normal @ (faces[0][heel] - plain[side, tip]) / (normal @ run)], run)
        )
    return lines


def _cut(piece: Piece, end: int, point: Array, inward: Array, others: Mapping[Piece, Band]) -> _Cut | None:
    """The line on which an end of a piece is cut, for the `others` that meet it there."""
    node = piece.nodes[end]
    passing = [each for each in others if not (each.nodes[[0, -1]] == node).all(axis=1).any()]
    columns = [each for each in others if each.role == "column"]
    is_column = piece.role == "column"
    if carriers := passing or ([] if is_column else columns):
        return max((others[each] for each in carriers), key=lambda band: band.depth).face_at(point, inward)
    if is_column and others and not columns:
        return max(others.values(), key=lambda band: band.depth).face_at(point, -inward)
    leaving = [
        unit_vectors(band.line[1] - point if (each.nodes[0] == node).all() else band.line[-2] - point)
        for each, band in others.items()
        if (each.role == "column") == is_column
    ]
    if not leaving:
        return None
    straightest = min(leaving, key=lambda direction: float(direction @ inward))
    return _Cut(point, _left_of(unit_vectors(inward - straightest)))


def _left_of(directions: Array) -> Array:
    return directions[..., ::-1] * np.array([-1.0, 1.0])
