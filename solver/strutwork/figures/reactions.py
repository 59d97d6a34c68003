"""The reactions of a step, as arrows with their values."""

import numpy as np

from strutwork.arrays import Mask
from strutwork.figures import fields, symbols
from strutwork.figures.display_units import Converter
from strutwork.figures.figure import Colour, Figure
from strutwork.figures.shapes import member_ends
from strutwork.results import StepResult
from strutwork.structure.mesh import in_space
from strutwork.units import FORCE, MOMENT


def reaction_arrows(
    sample: StepResult, members: Mask, factor: float, units: Converter, colour: Colour
) -> Figure:
    """The reactions at the supports of these `members`, whose displacements are drawn `factor` times."""
    model = sample.structure.model
    mesh = sample.structure.mesh
    dimension = sample.structure.dimension
    ends = member_ends(mesh)
    nodes = np.setdiff1d(
        [model.node_index[node] for node in model.supports], np.setdiff1d(ends, ends[members])
    )
    nodes = nodes.astype(int)
    points = in_space(mesh.points[nodes] + factor * sample.node_displacements[nodes, :dimension])
    size = symbols.symbol_size(mesh.points[ends])
    figure = Figure()
    for columns, axes, draw, measure in (
        (slice(dimension), np.eye(3)[:dimension], symbols.forces, FORCE),
        (slice(dimension, None), np.eye(3)[2 * (dimension == 2) :], symbols.moments, MOMENT),
    ):
        values = fields.without_noise(sample.reactions[nodes, columns], sample, measure)
        support, axis = np.nonzero(abs(values) > 1e-6 * abs(values).max(initial=0))
        if texts := [units.text(abs(value), measure) for value in values[support, axis].tolist()]:
            figure += draw(points[support], values[support, axis, None] * axes[axis], size, colour, texts)
    return figure
