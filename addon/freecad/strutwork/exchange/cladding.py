"""A cladding object as `surfaces` of a model file, and their weight."""

from collections import Counter
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from freecad.strutwork.document import tree
from freecad.strutwork.document.stubs import CladdingObject
from freecad.strutwork.exchange.surface import beams_of, side_facing
from strutwork.loads.enclosing import Covering, coverings
from strutwork.model.surfaces.polygon import Polygon
from strutwork_panels.editing.surface import english_name

Data = Mapping[str, Any]


class CladSurface(NamedTuple):
    """A roof or a wall of the cladding. It `is_own` unless a surface object lies there and has its name."""

    name: str
    covering: Covering
    is_own: bool = True


def found_in(data: Data) -> dict[str, Covering]:
    """All the roofs and walls that the lines of a model could have, by their names.

    The names are not translated: the document refers to them, whoever opens it.
    """
    nodes = tuple((name, tuple(point)) for name, point in data["nodes"].items())
    found = _coverings(nodes, tuple(map(tuple, beams_of(data).values())), tuple(data["supports"]))
    titles = [english_name("wall" if each.is_wall else "roof", side_facing(each.normal)) for each in found]
    counts: Counter[str] = Counter()
    named = {}
    for title, covering in zip(titles, found, strict=True):
        counts[title] += 1
        named[f"{title} {counts[title]}" if titles.count(title) > 1 else title] = covering
    return named


@lru_cache(maxsize=4)
def _coverings(
    nodes: tuple[tuple[str, tuple[float, ...]], ...],
    beams: tuple[tuple[str, ...], ...],
    feet: tuple[str, ...],
) -> list[Covering]:
    return coverings(dict(nodes), beams, feet)


def clad_surfaces(obj: CladdingObject, data: Data) -> Iterator[CladSurface]:
    """`data` holds the surfaces of surface objects, which take the place of the cladding where they lie."""
    stated = data.get("surfaces", {})
    corners = {name: _corners(entry["nodes"], data) for name, entry in stated.items()}
    for name, covering in found_in(data).items():
        if name not in obj.LeftOpen and (obj.Walls or not covering.is_wall):
            own = _corners(covering.outline, data)
            twin = next((other for other, points in corners.items() if _coincide(own, points)), None)
            yield CladSurface(
                twin or (f"{name} ({obj.Label})" if name in stated else name), covering, not twin
            )


def clad_entry(obj: CladdingObject, covering: Covering) -> dict[str, Any]:
    entry = {
        "nodes": list(covering.outline),
        "span": covering.span and list(covering.span),
        "restrains": obj.Restrains and not covering.is_wall,
        "on_floors": covering.is_wall,
    }
    return {key: value for key, value in entry.items() if value}


def weight_entries(obj: CladdingObject, surfaces: list[CladSurface]) -> Iterator[dict[str, Any]]:
    for each in surfaces:
        name = "WallWeight" if each.covering.is_wall else "RoofWeight"
        if weight := obj.Proxy.properties[name].read(obj, name, tree.units_of(obj)):
            yield {"surface": each.name, "qz": -weight}


def _corners(outline: Any, data: Data) -> np.ndarray:
    return np.array([data["nodes"][node] for node in outline], float)


def _coincide(one: np.ndarray, other: np.ndarray) -> bool:
    """Whether each of two outlines lies within the other."""
    return all(len(Polygon.through(a).points_in(b)) == len(b) for a, b in ((one, other), (other, one)))
