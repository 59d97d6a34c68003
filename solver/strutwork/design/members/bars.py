"""The bending of bars between their pins, which the frame's analysis leaves out."""

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.codes.elastic import euler_load
from strutwork.results import StepResult

# I/A² is about 0.08 for a solid round or square, and over 0.15 for any tube or profile.
_SOLID = 0.1
HARMLESS_WEIGHT = 0.04
"""A bar's own weight is left out up to this share of its yield moment, and counts in full from twice that."""


def with_bent_bars(sample: StepResult) -> Array:
    """The force polynomials, with each bar bent by the loads along it."""
    structure = sample.structure
    if not sample.loading.bar_span.any():
        return sample.force_polynomials
    pieces = np.flatnonzero(structure.properties.bar[structure.pieces.element])
    elements = structure.pieces.element[pieces]
    of = structure.properties.take(elements)
    tension = sample.steps.basic_forces[sample.step, elements, 0].clip(min=0)
    N_cr = euler_load(of.E * np.fmax(of.I, of.I_minor), structure.mesh.length[elements])
    # Tension leaves tanh(u)/u of a point load's moment, and less of any other.
    u = np.pi / 2 * np.sqrt(np.fmax(tension / N_cr, 1e-12))
    share = np.tanh(u) / u * (of.only <= 0)
    bending = sample.loading.bar_span - _harmless_weight(sample, pieces)
    polynomials = sample.force_polynomials.copy()
    polynomials[pieces, :, : bending.shape[2]] += share[:, None, None] * bending
    return polynomials


def _harmless_weight(sample: StepResult, pieces: Indices) -> Array:
    """The part of the bars' `bar_span` that comes of a slight weight, or of one that makes a rod sag."""
    structure, weight = sample.structure, sample.loading.bar_weight
    elements = structure.pieces.element[pieces]
    of = structure.properties.take(elements)
    length = structure.mesh.length[elements]
    moduli = np.column_stack([of.W, of.W_minor])
    used = np.nansum(abs(weight) / moduli, axis=1) * length**2 / 8 / of.fy
    counted = np.nan_to_num(used / HARMLESS_WEIGHT - 1).clip(0, 1) * (of.I > _SOLID * of.A**2)

    start, step = structure.pieces.start[pieces] * length, structure.pieces.length[pieces]
    nil = np.zeros(len(pieces))
    shear = np.column_stack([start - length / 2, step, nil, nil])
    moment = np.column_stack([start * (start - length), (2 * start - length) * step, step**2, nil]) / 2
    left_out = weight[:, : structure.dimension - 1, None] * (1 - counted)[:, None, None]
    span = np.zeros_like(sample.loading.bar_span)
    span[:, 1:4:2] = left_out * shear[:, None]
    span[:, 2::2] = left_out * moment[:, None]
    return span
