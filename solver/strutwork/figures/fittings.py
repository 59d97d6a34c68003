"""The symbols of rigid links, of supports that act one way, and of pretension."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from strutwork.figures import symbols
from strutwork.figures.display_units import Converter
from strutwork.figures.figure import Colour, Figure, Labels, Lines, Markers
from strutwork.figures.model_geometry import ModelGeometry
from strutwork.units import FORCE


def rigid_links(geometry: ModelGeometry, colour: Colour) -> Figure:
    """A heavy line between two blocks."""
    ends = geometry.ends[[each.get("type") == "rigid" for each in geometry.members.values()]]
    if not len(ends):
        return Figure()
    points = ends.reshape(-1, 3)
    return Figure(
        lines=(Lines.from_segments(ends, colour, 7.0),),
        markers=(Markers(points, np.full(len(points), 9.0), "square", colour),),
    )


def one_way_supports(
    geometry: ModelGeometry, supports: Mapping[str, Any], units: Converter, colour: Colour
) -> Figure:
    """An arrow beside each, the way that its node is free to go."""
    senses = {node: each["only"] for node, each in supports.items() if "only" in each}
    if not senses:
        return Figure()
    lifts = np.array([sense == "compression" for sense in senses.values()])
    beside = np.eye(3)[0]
    up = np.eye(3)[1 if geometry.plane else 2]
    middles = geometry.points[geometry.node_indices(senses)] + geometry.size * (1.1 * beside - 0.4 * up)
    reach = geometry.size * np.where(lifts, 1, -1)[:, None] * up
    texts = [units.tr("may lift") if each else units.tr("may sink") for each in lifts]
    return Figure(
        lines=(
            Lines.from_segments(symbols.arrows(middles + reach / 2, reach, 0.3 * geometry.size), colour, 2.0),
        ),
        labels=(
            Labels(middles, texts, np.full(len(texts), -1.0), np.tile(beside, (len(texts), 1)), colour, 5.0),
        ),
    )


def pretensions(
    geometry: ModelGeometry, loads: Sequence[Mapping[str, Any]], units: Converter, colour: Colour
) -> Figure:
    """Two arrows that draw the member together at a third of its length, clear of any crossing."""
    given = [load for load in loads if "pretension" in load]
    if not given:
        return Figure()
    members = geometry.member_indices(load["member"] for load in given)
    along = geometry.along[members]
    lengths = geometry.lengths[members, None]
    points = geometry.ends[members, 0] + lengths / 3 * along
    reach = np.minimum(geometry.size, lengths / 4) * along
    arrows = symbols.arrows(np.vstack([points, points]), np.vstack([reach, -reach]), 0.4 * geometry.size)
    texts = [units.text(load["pretension"], FORCE) for load in given]
    return Figure(
        lines=(Lines.from_segments(arrows, colour, 3.0),),
        labels=(Labels(points, texts, np.zeros(len(texts)), geometry.axes[members, 1], colour, 8.0),),
    )
