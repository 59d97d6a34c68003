"""The supports, masses and loads of a model file's content, as symbols with their values."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.figures import symbols
from strutwork.figures.display_units import Converter
from strutwork.figures.figure import Colour, Figure, Labels, Markers
from strutwork.figures.model_geometry import ModelGeometry
from strutwork.units import DISPLACEMENT, FORCE, LENGTH, LINE_LOAD, MOMENT, ROTATION, Dimension

Entry = Mapping[str, Any]

_FREEDOMS = ("ux", "uy", "uz", "rx", "ry", "rz")
_NAMED_SUPPORTS: dict[str, Entry] = {"fixed": {"fix": _FREEDOMS}, "pinned": {"fix": _FREEDOMS[:3]}}


def supports(layout: ModelGeometry, given: Mapping[str, Any], colour: Colour) -> Figure:
    entries = [_NAMED_SUPPORTS[each] if isinstance(each, str) else each for each in given.values()]
    fixed, sprung = (
        np.array([[name in each.get(key, ()) for name in _FREEDOMS] for each in entries], dtype=bool)
        for key in ("fix", "springs")
    )
    nodes = layout.node_indices(given)
    angles = _numbers(entries, "angle")[:, 0]
    return symbols.supports(
        layout.points[nodes],
        fixed,
        sprung,
        angles,
        layout.size,
        layout.plane,
        colour,
        inward=layout.inward[nodes],
    )


def masses(layout: ModelGeometry, texts: Mapping[str, str], colour: Colour) -> Figure:
    """A block on each of the nodes that `texts` names."""
    nodes = layout.node_indices(texts)
    points = layout.points[nodes]
    ones = np.ones(len(nodes))
    return Figure(
        markers=(Markers(points, 13 * ones, "square", colour),),
        labels=(Labels(points, list(texts.values()), 0 * ones, -layout.inward[nodes], colour),),
    )


def loads(layout: ModelGeometry, given: Sequence[Entry], units: Converter, colour: Colour) -> Figure:
    """Self-weight has no symbol. Arrows of one kind share a scale."""

    def having(*keys: str) -> list[Entry]:
        return [load for load in given if not load.keys().isdisjoint(keys)]

    figure = Figure()
    for keys, draw, measure in (
        (("fx", "fy", "fz"), symbols.forces, FORCE),
        (("mx", "my", "mz"), symbols.moments, MOMENT),
        (_FREEDOMS[:3], symbols.forces, DISPLACEMENT),
        (_FREEDOMS[3:], symbols.moments, ROTATION),
    ):
        if chosen := [load for load in having(*keys) if any(load.get(key) for key in keys)]:
            points, vectors = _concentrated(layout, chosen, _numbers(chosen, *keys))
            texts = _texts(np.linalg.norm(vectors, axis=1), units, measure)
            figure += draw(points, vectors, layout.size, colour, texts)
    if chosen := having("qx", "qy", "qz"):
        figure += _line_loads(layout, chosen, units, colour)
    if chosen := having("temperature", "gradient"):
        texts = [_temperature(load, units) for load in chosen]
        figure += symbols.temperatures(layout.ends[_members(layout, chosen)], layout.size, colour, texts)
    return figure


def _concentrated(layout: ModelGeometry, given: Sequence[Entry], vectors: Array) -> tuple[Array, Array]:
    """Where loads on nodes or at points of members act, and their `vectors` in global axes."""
    points = np.empty((len(given), 3))
    vectors = vectors.copy()
    on_nodes = np.array(["node" in load for load in given])
    points[on_nodes] = layout.points[layout.node_indices(load["node"] for load in given if "node" in load)]
    spanning = [load for load in given if "node" not in load]
    members = _members(layout, spanning)
    points[~on_nodes] = layout.ends[members, 0] + _numbers(spanning, "at") * layout.along[members]
    vectors[~on_nodes] = np.einsum("ni,nij->nj", vectors[~on_nodes], _axes(layout, spanning))
    return points, vectors


def _line_loads(layout: ModelGeometry, given: Sequence[Entry], units: Converter, colour: Colour) -> Figure:
    members = _members(layout, given)
    reach = np.array([(load.get("from", 0.0), load.get("to", np.inf)) for load in given])
    reach = np.clip(reach, 0, layout.lengths[members, None])
    ends = layout.ends[members, :1] + reach[..., None] * layout.along[members, None]
    components = np.array(
        [[_at_both_ends(load.get(key, 0.0)) for key in ("qx", "qy", "qz")] for load in given]
    )
    intensities = np.einsum("nie,nij->nej", components, _axes(layout, given))
    first, last = (_texts(each, units, LINE_LOAD) for each in np.linalg.norm(intensities, axis=2).T)
    texts = [
        one if one == other else f"{one.split()[0]} … {other}" for one, other in zip(first, last, strict=True)
    ]
    return symbols.line_loads(ends, intensities, layout.size, colour, texts)


def _temperature(load: Entry, units: Converter) -> str:
    gradient = load.get("gradient", 0.0) / units.factor(LENGTH)
    parts = ((load.get("temperature", 0.0), "K"), (gradient, f"K/{units.symbol(LENGTH)}"))
    return ", ".join(f"{'+' * (value > 0)}{units.number(value)} {unit}" for value, unit in parts if value)


def _at_both_ends(intensity: float | Sequence[float]) -> Sequence[float]:
    return intensity if isinstance(intensity, Sequence) else (intensity, intensity)


def _members(layout: ModelGeometry, given: Iterable[Entry]) -> Indices:
    return layout.member_indices(load["member"] for load in given)


def _axes(layout: ModelGeometry, given: Sequence[Entry]) -> Array:
    """The axes (3, 3) that the components of each load on a member are given in."""
    local = np.array([load.get("axes") == "local" for load in given], dtype=bool)
    return np.where(local[:, None, None], layout.axes[_members(layout, given)], np.eye(3))


def _numbers(entries: Sequence[Entry], *keys: str) -> Array:
    return np.array([[each.get(key, 0.0) for key in keys] for each in entries], dtype=float).reshape(
        -1, len(keys)
    )


def _texts(values: Array, units: Converter, dimension: Dimension) -> list[str]:
    """Loads repeat, so each value is written once."""
    distinct, which = np.unique(values, return_inverse=True)
    written = [units.text(value, dimension) for value in distinct.tolist()]
    return [written[index] for index in which]
