"""The nearest place on a straight segment to a point."""

import numpy as np

from strutwork.arrays import Array


def project_on_segments(points: Array, starts: Array, spans: Array) -> tuple[Array, Array]:
    """The position, from 0 to 1, at which each segment is nearest to its point, and the distance there.

    The three arrays (..., dimension) broadcast together. A segment of no length is nearest at its start.
    """
    offsets = points - starts
    squared_lengths = np.maximum(np.sum(spans**2, axis=-1), 1e-300)
    positions = np.clip(np.sum(offsets * spans, axis=-1) / squared_lengths, 0, 1)
    return positions, np.linalg.norm(offsets - positions[..., None] * spans, axis=-1)
