"""The record of a surface, and what may be wrong with its outline."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from strutwork import limits
from strutwork.arrays import Array
from strutwork.messages import message, number
from strutwork.model.kinds import NODE, Choice, Flag, ListOf, Quantity
from strutwork.model.location import Location
from strutwork.model.records import Record, entry
from strutwork.model.surfaces.polygon import FLATNESS, Polygon, area_vector, crossings, distances
from strutwork.model.uses import USES

# A span is projected onto its surface, unless it is within 5° of the normal.
_SQUARE_ON = np.cos(np.radians(5))


@dataclass(frozen=True, kw_only=True)
class Surface(Record):
    """A flat polygon with no stiffness and no weight. Without a `span` it spans two ways.

    A wall that is `on_floors` bears on the edges of rigid floors, so it does not bend their beams sideways.
    """

    nodes: tuple[str, ...] = entry(ListOf(NODE, 3, limits.DIVISIONS))
    span: tuple[float, ...] | None = entry(ListOf(Quantity(), 3, 3), None)
    rigid: bool = entry(Flag(), False)
    restrains: bool = entry(Flag(), False)
    on_floors: bool = entry(Flag(), False)
    use: str | None = entry(Choice((*USES, "none")), None)

    def polygon(self, nodes: Mapping[str, Sequence[float]]) -> Polygon:
        """Its polygon among these `nodes` of a model, with the span as the first axis."""
        span = np.array(self.span) / np.abs(self.span).max() if self.span else None
        return Polygon.through(np.array([nodes[node] for node in self.nodes], float), span)

    def check(self, location: Location) -> None:
        if location.reading.dimension == 2:
            raise location.wrong(message("needs a space model, whose nodes have three coordinates"))
        places = [location.find("nodes", node) for node in self.nodes]
        if not all(places):
            return
        points = np.array(places, float)
        if fault := outline_fault(self.nodes, points):
            raise (location / "nodes").wrong(fault)
        if self.span and (fault := span_fault(self.span, area_vector(points))):
            (location / "span").wrong(fault)


def span_fault(span: Sequence[float], normal: Array) -> str:
    if abs(normal @ span) >= _SQUARE_ON * np.linalg.norm(span) * np.linalg.norm(normal):
        return message("must be a direction in the plane of the surface")
    return ""


def outline_fault(names: Sequence[str], points: Array) -> str:
    """Why the nodes of these `names`, at `points` (n, 3), bound no flat polygon; empty if they do."""
    centred = points - points.mean(axis=0)
    size = 2 * np.linalg.norm(centred, axis=1).max()
    for index, point in enumerate(points):
        if len(same := np.flatnonzero(np.abs(points[:index] - point).max(axis=1) <= 1e-6 * size)):
            return message(
                "it passes twice through one place, at '{one}' and '{other}'; name each corner once",
                one=names[same[0]],
                other=names[index],
            )
    local = centred @ np.linalg.svd(centred, full_matrices=False)[2].T
    if np.abs(local[:, 1]).max() <= FLATNESS * size / 2:
        return message("its corners lie in one line, so it has no area")
    if np.abs(local[:, 2]).max() > FLATNESS * size / 2:
        return message(
            "it is not flat: node '{node}' is {distance} off the plane that fits it best",
            node=names[np.abs(local[:, 2]).round(9).argmax()],
            distance=number(np.abs(local[:, 2]).max()),
        )
    edges = np.stack([local[:, :2], np.roll(local[:, :2], -1, axis=0)], axis=1)
    own, their = crossings(edges, edges)
    apart = (np.arange(len(edges))[:, None] - np.arange(len(edges))) % len(edges)
    crossing = (
        (np.abs(own - 0.5) < 0.5) & (np.abs(their - 0.5) < 0.5) & (apart > 1) & (apart < len(edges) - 1)
    )
    touching = (distances(edges[:, 0], edges) <= 1e-6 * size) & (apart > 1)
    if (crossing | touching).any() or not area_vector(points).any():
        one, other = np.unravel_index((crossing | touching).argmax(), crossing.shape)
        return message(
            "it crosses itself, between the edges from '{one}' and from '{other}'; list the corners in order",
            one=names[one],
            other=names[other],
        )
    return ""
