"""Beams and columns at their true depth in an elevation, cut where they meet."""

from collections import defaultdict
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from strutwork.arrays import Array
from strutwork.catalogue import Profile, outline
from strutwork.drawing.pieces import Piece

# On paper, two faces that are nearer than this many millimetres would run into one heavy line.
_LEAST_DEPTH = 1.2
# A cut is square unless its line meets the member at an angle with at least this sine.
_LEAST_SINE = 0.35


class Band(NamedTuple):
    """A piece on paper: its centre `line` (k, 2), and the offsets of its faces towards the line's left."""

    line: Array
    right: float = 0.0
    left: float = 0.0

    @property
    def depth(self) -> float:
        return self.left - self.right

    def face(self, offset: float) -> Array:
        """The polyline at this offset from the centre line: (k, 2)."""
        normals = _left_of(_unit(np.diff(self.line, axis=0)))
        before = np.vstack([normals[:1], normals])
        after = np.vstack([normals, normals[-1:]])
        mitres = (before + after) / np.maximum(1 + (before * after).sum(axis=1, keepdims=True), 0.2)
        return self.line + offset * mitres

    def face_at(self, point: Array, towards: Array) -> "_Cut":
        """The line of the face on the side `towards`, where the centre line passes through `point`."""
        middles = (self.line[1:] + self.line[:-1]) / 2
        along = _unit(np.diff(self.line, axis=0))[np.linalg.norm(middles - point, axis=1).argmin()]
        normal = _left_of(along)
        return _Cut(point + (self.left if normal @ towards > 0 else self.right) * normal, along)


class _Cut(NamedTuple):
    """A straight line on paper."""

    point: Array
    along: Array


def band_of(piece: Piece, profile: Profile | None, axes: Array, to_paper: float) -> Band:
    """The piece as a view with these `axes` sees it. It has no depth if that would be too small to see."""
    line = piece.points @ axes[:2].T * to_paper
    if profile is None:
        return Band(line)
    across = _left_of(_unit(line[1] - line[0])) @ axes[:2]
    offsets = outline(profile, segments=3)[0] @ (piece.section_axes[[2, 1]] @ across) * to_paper
    is_visible = _LEAST_DEPTH <= np.ptp(offsets) < piece.length * to_paper / 2
    return Band(line, float(offsets.min()), float(offsets.max())) if is_visible else Band(line)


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
        faces = [band.face(band.right), band.face(band.left)]
        for end, inner in (0, 1), (-1, -2):
            others = {each: deep[each] for each in meeting[tuple(piece.nodes[end])] if each is not piece}
            inward = _unit(band.line[inner] - band.line[end])
            cut = _cut(piece, end, band.line[end], inward, others)
            if cut and abs(sine := _left_of(cut.along) @ inward) >= _LEAST_SINE:
                for face in faces:
                    face[end] += inward * (_left_of(cut.along) @ (cut.point - face[end])) / sine
        closed[piece] = np.vstack([faces[0], faces[1][::-1], faces[0][:1]])
    return closed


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
        _unit(band.line[1] - point if (each.nodes[0] == node).all() else band.line[-2] - point)
        for each, band in others.items()
        if (each.role == "column") == is_column
    ]
    if not leaving:
        return None
    straightest = min(leaving, key=lambda direction: float(direction @ inward))
    return _Cut(point, _left_of(_unit(inward - straightest)))


def _unit(vectors: Array) -> Array:
    return vectors / np.maximum(np.linalg.norm(vectors, axis=-1, keepdims=True), 1e-12)


def _left_of(directions: Array) -> Array:
    return directions[..., ::-1] * np.array([-1.0, 1.0])
