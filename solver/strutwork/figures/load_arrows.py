"""The loads of a result as arrows that ride on its members, few enough to leave the structure in sight."""

import numpy as np
from scipy.spatial import cKDTree

from strutwork.arrays import Array, Indices, Mask
from strutwork.figures import symbols
from strutwork.figures.figure import Colour, Figure, Lines
from strutwork.figures.shapes import member_ends
from strutwork.model import LineLoad, NodeLoad, PointLoad
from strutwork.results import Steps
from strutwork.structure.mesh import in_space

# As shares of the structure's size: the length of the longest arrow, and the least gap between two.
_LONGEST = 0.085
_GAP = {2: 0.045, 3: 0.11}
# Loads under this share of the largest of their kind have no arrow.
_SLIGHT = 0.1


class LoadArrows:
    """Spread loads and point loads each have a scale of their own. Self-weight has no arrow."""

    def __init__(self, steps: Steps) -> None:
        self._structure = steps.structure
        self._stations = steps.stations
        self._extent = steps.structure.mesh.extent
        cases = list(steps.structure.model.load_cases)
        factors = np.zeros((1, len(cases))) if steps.case_factors is None else steps.case_factors
        fullest = factors[np.abs(factors).sum(axis=1).argmax()]
        loads = np.zeros((2, len(cases), len(self._stations.at), 3))
        for case in np.flatnonzero(fullest):
            loads[:, case] = self._loads_of(cases[case])
        sizes = np.linalg.norm(np.einsum("c,kcsd->ksd", fullest, loads), axis=2)
        spread, concentrated = sizes > _SLIGHT * sizes.max(axis=1, keepdims=True)
        chosen = self._thinned(spread, sizes[0], 1.0), self._thinned(concentrated, sizes[1], 0.4)
        lengths = _LONGEST * self._extent * np.array([1.0, 1.5])
        scales = lengths / np.where(sizes.any(axis=1), sizes.max(axis=1), 1.0)
        self._at = np.concatenate(chosen)
        self._reach = np.concatenate(
            [scale * of_kind[:, at] for scale, of_kind, at in zip(scales, loads, chosen, strict=True)], axis=1
        )

    def figure(self, points: Array, present: Mask, case_factors: Array, colour: Colour) -> Figure:
        """The arrows on the `points` of the stations, for those of the members that are `present`."""
        reach = np.einsum("c,cad->ad", case_factors, self._reach)
        shown = present[self._stations.member[self._at]] & reach.any(axis=1)
        if not shown.any():
            return Figure()
        shafts = symbols.arrows(points[self._at[shown]], reach[shown], 0.2 * _LONGEST * self._extent)
        return Figure(lines=(Lines.from_segments(shafts, colour, 1.6),))

    def _loads_of(self, case: str) -> Array:
        """The intensity of spread loads, and the force of point loads, at each station: (2, stations, 3)."""
        model = self._structure.model
        mesh = self._structure.mesh
        stations = self._stations
        loads = np.zeros((2, len(stations.at), 3))
        at_node = dict(
            zip(
                member_ends(mesh).ravel().tolist(),
                np.column_stack([stations.first[:-1], stations.first[1:] - 1]).ravel().tolist(),
                strict=True,
            )
        )
        for load in model.frame_loads(case):
            if isinstance(load, NodeLoad) and model.node_index[load.node] in at_node:
                loads[1, at_node[model.node_index[load.node]]] += load.components()[:3]
            elif isinstance(load, LineLoad | PointLoad):
                member = model.member_index[load.member]
                own = np.arange(*stations.first[member : member + 2])
                at = stations.at[own]
                axes = mesh.axes[mesh.first[member]] if load.axes == "local" else np.eye(3)
                if isinstance(load, PointLoad):
                    loads[1, own[np.abs(at - load.at).argmin()]] += load.components()[:3] @ axes
                    continue
                stop = at[-1] if load.stop is None else load.stop
                along = [np.interp(at, (load.start, stop), ends) for ends in load.intensities()]
                loads[0, own] += ((at >= load.start) & (at < stop))[:, None] * np.column_stack(along) @ axes
        return loads

    def _thinned(self, loaded: Mask, sizes: Array, closeness: float) -> Indices:
        """Loaded stations that keep their distance from each other, the most heavily loaded first."""
        points = in_space(self._stations.points)
        gap = closeness * _GAP[self._structure.dimension] * self._extent
        tree = cKDTree(points)
        free = loaded.copy()
        chosen = []
        rank = np.round(4 * sizes / (sizes.max() or 1.0))
        for station in np.lexsort((*points.T, -rank)).tolist():
            if free[station]:
                chosen.append(station)
                free[tree.query_ball_point(points[station], gap)] = False
        return np.array(chosen, dtype=int)
