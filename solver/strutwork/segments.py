"""Straight segments: their directions, those round a polygon, and their nearest places to points."""

import numpy as np

from strutwork.arrays import Array


def unit_vectors(vectors: Array) -> Array:
    """The direction of each vector (..., dimension). One of no length stays zero."""
    return vectors / np.maximum(np.linalg.norm(vectors, axis=-1, keepdims=True), 1e-12)


def edges_round(corners: Array) -> Array:
    """The start and the end of each edge of a polygon: (corners, 2, dimension)."""
    return np.stack([corners, np.roll(corners, -1, axis=0)], axis=1)


def project_on_segments(points: Array, starts: Array, spans: Array) -> tuple[Array, Array]:
    """The position, from 0 to 1, at which each segment is nearest to its point, and the distance there.

    The three arrays (..., dimension) broadcast together. A segment of no length is nearest at its start.
    """
    offsets = points - starts
    squared_lengths = np.maximum(np.sum(spans**2, axis=-1), 1e-300)
    positions = np.clip(np.sum(offsets * spans, axis=-1) / squared_lengths, 0, 1)
    return positions, np.linalg.norm(offsets - positions[..., None] * spans, axis=-1)
