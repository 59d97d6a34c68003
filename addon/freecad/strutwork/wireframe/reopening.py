"""Knowing a sketch's lines again after it was edited out of sight: without the add-on, or in another file."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from freecad.strutwork.wireframe.cleanup import merged
from freecad.strutwork.wireframe.types import Line, by_source
from strutwork.arrays import Array, Mask


def under_old_keys(known: Mapping[str, Array], lines: list[Line], tolerance: float) -> list[Line]:
    """The lines with the keys of the last session, for each sketch that has only been reshaped since.

    Nothing if no sketch has. The rest are known by lying where they did, or not at all.
    """
    now = {line.key: line.local_ends for line in lines}
    earlier = by_source(known)
    old_keys: dict[str, str] = {}
    for source, keys in by_source(now).items():
        before = earlier.get(source, [])
        if len(before) == len(keys) and known.keys().isdisjoint(keys):
            ends = np.array([known[key] for key in before]), np.array([now[key] for key in keys])
            if _is_reshaped(*ends, tolerance):
                old_keys |= dict(zip(keys, before, strict=True))
    return [replace(line, key=old_keys.get(line.key, line.key)) for line in lines] if old_keys else []


def is_reordered(before: Array, after: Array, tolerance: float) -> bool:
    """Whether one of the ordered lines (n, 2, 3) now lies where another did, or has been turned round."""
    moved = _moved(before, after, tolerance)
    return any(
        not _moved(ends, after[moved], tolerance).all()
        for each in before[moved]
        for ends in (each, each[::-1])
    )


def _is_reshaped(before: Array, after: Array, tolerance: float) -> bool:
    """Whether lines have moved, and each is still joined to the same others, in the same order."""
    joints, joints_now = (merged(ends.reshape(-1, 3), tolerance)[0] for ends in (before, after))
    is_joined = np.bincount(joints)[joints].reshape(-1, 2).max(axis=1) > 1
    moved = _moved(before, after, tolerance)
    is_alike = np.array_equal(joints, joints_now) and not is_reordered(before, after, tolerance)
    return bool(moved.any() and is_joined[moved].all() and is_alike)


def _moved(before: Array, after: Array, tolerance: float) -> Mask:
    return np.abs(before - after).max(axis=(1, 2)) > tolerance
