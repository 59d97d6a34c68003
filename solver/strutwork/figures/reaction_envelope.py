"""The range of each support's reactions over all the loads, written beside it."""

import numpy as np

from strutwork.arrays import Mask
from strutwork.figures.display_units import Converter
from strutwork.figures.figure import Colour, Figure, Labels
from strutwork.figures.load_envelopes import LoadEnvelopes
from strutwork.figures.shapes import member_ends
from strutwork.results.envelopes import governing_reactions
from strutwork.structure.mesh import in_space
from strutwork.units import FORCE


def reaction_envelope(loads: LoadEnvelopes, members: Mask, units: Converter, colour: Colour) -> Figure:
    """The vertical ones, at the supports of these `members`. The caption names the loads of the extremes."""
    structure = loads.samples[0].structure
    model = structure.model
    mesh = structure.mesh
    up = "fy" if model.dimension == 2 else "fz"
    shown = set(member_ends(mesh)[members].ravel().tolist())
    ranges = {
        model.node_index[node]: each[up]
        for node, each in governing_reactions(loads.samples).to_dict().items()
        if model.node_index[node] in shown
    }
    title = units.tr("Envelope of vertical reactions")
    if not ranges:
        return Figure(caption=(title,))
    low, high = (np.array([each[bound] for each in ranges.values()]) for bound in ("min", "max"))
    texts = [
        f"{units.number(least, FORCE)} … {units.text(most, FORCE)}"
        for least, most in zip(low, high, strict=True)
    ]
    points = in_space(mesh.points[list(ranges)])
    ranks = np.maximum(high, -low) / (np.abs([low, high]).max() or 1.0)
    ranks[[low.argmin(), high.argmax()]] += 20
    down = np.tile(-np.eye(3)[model.dimension - 1], (len(points), 1))
    entries = list(ranges.values())
    governing = units.tr("least under {low} · greatest under {high}").format(
        low=entries[low.argmin()]["min_load"], high=entries[high.argmax()]["max_load"]
    )
    return Figure(labels=(Labels(points, texts, ranks, down, colour),), caption=(title, governing))
