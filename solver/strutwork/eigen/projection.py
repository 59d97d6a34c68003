"""The nearest shape that a member's restraints allow.

Restraints take no load from the frame, so they leave its stiffness K alone. They keep forces and masses
from acting on any shape that they forbid: those act on P·x, the allowed shape that is nearest to x in
strain energy. For a member on its own, the eigenvalues are exactly those of the constrained member.
"""

import numpy as np
from scipy.linalg import cholesky, solve_triangular

from strutwork.arrays import Array
from strutwork.elements.thin_walled import integral, shape_functions
from strutwork.structure.restrained import RestrainedRun

SIDEWAYS, TWIST = slice(0, 4), slice(4, 8)
"""An element's eight freedoms: w and w′ at its start and its end, then φ and φ′ likewise."""


def forbidden_part(run: RestrainedRun, EI_minor: float, GJ: float, EIw: float) -> Array:
    """I − P, over the eight freedoms of each element in turn, in the run's axes."""
    length, count = np.diff(run.distances), len(run.elements)
    shapes, stiffness = _shapes_between_joints(run), np.zeros((count, 8, 8))
    stiffness[:, SIDEWAYS, SIDEWAYS] = integral(length, EI_minor, 2, 2)
    stiffness[:, TWIST, TWIST] = integral(length, GJ, 1, 1) + integral(length, EIw, 2, 2)
    flat = shapes.reshape(8 * count, -1)
    root = cholesky(flat.T @ (stiffness @ shapes).reshape(flat.shape), lower=True)
    unit_energy = solve_triangular(root, flat.T, lower=True).T
    gauges = _gauges(run)
    off_line = gauges @ (np.eye(8 * count) - straight_part(run, SIDEWAYS) - straight_part(run, TWIST))
    gains = gauges @ unit_energy
    # A restraint at a joint has nothing left to hold.
    gains[np.abs(gauges @ flat).max(axis=1) < 1e-9] = 0
    return np.asarray(unit_energy @ np.linalg.pinv(gains, 1e-9) @ off_line)


def straight_part(run: RestrainedRun, field: slice) -> Array:
    """The part of w that is straight between the braced joints, or of φ between the ends."""
    count = len(run.elements)
    lines = run.chords(run.braced if field == SIDEWAYS else run.braced[[0, -1]])
    slopes = np.diff(lines, axis=0) / np.diff(run.distances)[:, None]
    at_stations = np.append(8 * np.arange(count), 8 * count - 6) + field.start
    part = np.zeros((count, 8, 8 * count))
    part[:, field, at_stations] = np.stack([lines[:-1], slopes, lines[1:], slopes], axis=1)
    return part.reshape(8 * count, -1)


def _shapes_between_joints(run: RestrainedRun) -> Array:
    """(elements, 8, shapes): smooth but for a kink at each braced joint, which stays in its place."""
    count = len(run.elements)
    numbers = np.arange(5 * (count + 1)).reshape(-1, 5)
    w, slope_before, slope_after, twist, twist_rate = numbers.T.copy()
    smooth = ~np.isin(np.arange(count + 1), run.braced)
    slope_after[smooth] = slope_before[smooth]
    w[run.braced] = twist[[0, -1]] = -1
    of_elements = np.column_stack(
        [
            w[:-1],
            slope_after[:-1],
            w[1:],
            slope_before[1:],
            twist[:-1],
            twist_rate[:-1],
            twist[1:],
            twist_rate[1:],
        ]
    )
    return (of_elements[..., None] == np.unique(of_elements[of_elements >= 0])).astype(float)


def _gauges(run: RestrainedRun) -> Array:
    """Rows that give w + h·φ of each held fibre; where it is held all along, its slope too."""
    length, count, rows = np.diff(run.distances), len(run.elements), []
    middles = run.distances[:-1] + length / 2
    for fibre in run.fibres:
        if fibre.stop > fibre.start:
            elements = np.flatnonzero((fibre.start < middles) & (middles < fibre.stop))
            weights = np.eye(4) * (length[elements, None, None] ** np.array([0, 1, 0, 1]))
        else:
            elements = np.searchsorted(run.distances[1:-1], [fibre.start])
            position = np.round((fibre.start - run.distances[elements]) / length[elements], 3)
            weights = shape_functions(length[elements], position)
        gauges = np.zeros((len(elements), weights.shape[1], count, 8))
        gauges[np.arange(len(elements)), :, elements] = np.concatenate(
            [weights, fibre.height * weights], axis=2
        )
        rows.append(gauges.reshape(-1, 8 * count))
    return np.vstack(rows)
