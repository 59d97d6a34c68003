"""The roll with which a purlin or a rail stands square to the rafters or the columns that carry it."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from itertools import combinations

import numpy as np

from strutwork.arrays import Array
from strutwork.model.axes import PLUMB, cross, roll_between, rolled_axes
from strutwork.segments import unit_vectors

SQUARE_TO_SLOPE = "slope"
"""The word that stands for such a roll."""
# A carrier lies within this sine of square to the purlin, and runs on through a kink with this cosine.
_ACROSS = 0.35
_RUNS_ON = 0.6


def square_rolls(
    nodes: Mapping[str, Sequence[float]], ends: Mapping[str, Sequence[str]], purlins: Collection[str]
) -> dict[str, float]:
    """The roll of each of the `purlins` among members with these `ends`, in space; 0 if nothing carries it.

    Its top flange faces upwards or, on a wall, away from the middle of the building.
    """
    points = {name: np.array(point, float) for name, point in nodes.items()}
    neighbours = defaultdict(list)
    for start, end in ends.values():
        neighbours[start].append(end)
        neighbours[end].append(start)
    middle = np.mean([points[each] for each in neighbours], axis=0)
    rolls = {}
    for name in purlins:
        start, end = ends[name]
        along = unit_vectors(points[end] - points[start])
        found = (_slope_along(points, neighbours, node, way) for node, way in ((start, -along), (end, along)))
        slope = next((each for each in found if each is not None), None)
        rolls[name] = 0.0
        if slope is not None:
            normal = unit_vectors(cross(along, slope))
            outwards = normal[2] if abs(normal[2]) > PLUMB else normal @ (points[start] - middle) or 1.0
            rolls[name] = round(roll_between(rolled_axes(along, 0.0), np.sign(outwards) * normal), 6)
    return rolls


def _slope_along(
    points: Mapping[str, Array], neighbours: Mapping[str, list[str]], node: str, way: Array
) -> Array | None:
    """The direction of the first carrier that a purlin meets, from a node onwards."""
    while True:
        leaving = {other: unit_vectors(points[other] - points[node]) for other in neighbours[node]}
        if across := [each for each in leaving.values() if abs(each @ way) < _ACROSS]:
            return _carrier(across)
        onward = next((other for other, each in leaving.items() if each @ way > 1 - PLUMB**2), None)
        if onward is None:
            return None
        node = onward


def _carrier(leaving: list[Array]) -> Array:
    """The straightest member that runs through a node, or else the flattest sloping one that ends there."""
    through = [one - other for one, other in combinations(leaving, 2) if one @ other < -_RUNS_ON]
    if through:
        return unit_vectors(
            max(through, key=lambda each: (round(float(np.linalg.norm(each)), 3), abs(each[2])))
        )
    roof = [each for each in leaving if abs(each[2]) < 1 - PLUMB] or leaving
    return min(roof, key=lambda each: (abs(each[2]) < 1e-6, abs(each[2])))
