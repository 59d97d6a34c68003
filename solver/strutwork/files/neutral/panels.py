"""Loads on slabs, walls and load panels: on a model's surface if one can stand for them, else on bars."""

import math
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from strutwork.arrays import Array, Mask
from strutwork.errors import InputError
from strutwork.files.neutral.frame import (
    Action,
    AreaAction,
    Case,
    NeutralFrame,
    NodeAction,
    PointAction,
    unused,
)
from strutwork.files.neutral.geometry import area_vector, inside, nearest_on
from strutwork.files.neutral.joining import Joined
from strutwork.messages import message
from strutwork.model.axes import axes_towards

_FLAT = 1e-3
_CELLS = 60
_LOADS_ON_A_BAR = 6
_LEAST_SLOPE_OF_A_WALL = math.radians(75)


def weigh_slabs(frame: NeutralFrame) -> None:
    """Beside each case with self-weight put one with the slabs', in the same combinations."""
    slabs = {}
    for name, panel in frame.panels.items():
        area = area_vector(frame.points(panel.nodes))
        if panel.weight and abs(area[2]) > math.cos(_LEAST_SLOPE_OF_A_WALL) * np.linalg.norm(area):
            slabs[name] = panel.weight
        elif panel.weight:
            frame.notes.left_out(message("the weight of walls"), name)
    for name, case in list(frame.cases.items()) if slabs else ():
        if case.weight.any():
            own = unused(f"{name}, slabs", frame.cases, frame.combinations)
            loads: list[Action] = [AreaAction(slab, weight * case.weight) for slab, weight in slabs.items()]
            frame.cases[own] = Case(case.kind, loads=loads)
            frame.notes.changed(message("the weight of slabs is a load case of its own"), own)
            for combination in frame.combinations.values():
                if name in combination.factors:
                    combination.factors[own] = combination.factors[name]


class Carrying:
    """How the bars of a frame carry one of its panels."""

    def __init__(self, frame: NeutralFrame, joined: Joined, name: str, middles: Array) -> None:
        """`middles` has a point of each of the frame's bars."""
        self._frame = frame
        self._joined = joined
        self._panel = frame.panels[name]
        self._middles = middles
        self._corners = corners = frame.points(self._panel.nodes)
        normal = area_vector(corners)
        self.area = float(np.linalg.norm(normal))
        if self.area < 1e-9:
            raise InputError(message("surface '{name}' has no area", name=name))
        sides = np.diff(corners, axis=0)
        self._axes = axes_towards(normal, sides[np.linalg.norm(sides, axis=1).argmax()])

    def is_a_surface(self, nodes: set[str]) -> bool:
        """Whether a model's surface on these `nodes` would load the same bars."""
        frame = self._frame
        panel = self._panel
        if not nodes.issuperset(self._joined.same[node] for node in panel.nodes):
            return False
        return frame.exact or (
            panel.to != "nodes"
            and np.abs(self._local(self._corners)[:, 0]).max() <= 1e-6
            and len(self._across(self._carriers)) >= (1 if panel.span is None else 2)
            and self._carriers == self._within
            and not any(frame.bars[name].offsets.any() for name in self._within)
        )

    def loads(self, intensity: Array, nodes: set[str]) -> Iterator[Action]:
        """Each part of the panel loads the nearest bar, or the nearest corner if it rests on those."""
        corners = [node for node in self._panel.nodes if self._joined.same[node] in nodes]
        if self._panel.to == "nodes" and corners:
            gaps = np.linalg.norm(self._cells[:, None] - self._frame.points(corners), axis=2)
            shares = np.bincount(gaps.argmin(axis=1), minlength=len(corners)) / len(self._cells)
            for node, share in zip(corners, shares, strict=True):
                yield NodeAction(node, np.append(intensity * self.area * share, np.zeros(3)))
        else:
            for bar, at, share in self._shares:
                yield PointAction(bar, at, np.append(intensity * self.area * share, np.zeros(3)))

    @cached_property
    def _shares(self) -> list[tuple[str, float, float]]:
        frame = self._frame
        bars = self._across(self._carriers) or self._carriers or self._nearby()
        found = [nearest_on(frame.points(frame.bars[bar].nodes), self._cells) for bar in bars]
        alongs, gaps = np.array(found).transpose(1, 0, 2)
        nearest = gaps <= gaps.min(axis=0) + 1e-9
        weights = nearest / nearest.sum(axis=0) / len(self._cells)
        shares = []
        for bar, along, weight in zip(bars, alongs, weights, strict=True):
            stretches = defaultdict(list)
            step = frame.length(bar) / _LOADS_ON_A_BAR
            for cell in np.flatnonzero(weight):
                stretches[min(int(along[cell] / step), _LOADS_ON_A_BAR - 1)].append(cell)
            for cells in stretches.values():
                shares.append(
                    (bar, float(np.average(along[cells], weights=weight[cells])), weight[cells].sum())
                )
        return shares

    @cached_property
    def _cells(self) -> Array:
        """The centres of equal cells that cover the panel."""
        flat = self._local(self._corners)[:, 1:]
        steps = (np.arange(_CELLS) + 0.5) / _CELLS
        grid = flat.min(axis=0) + np.stack(np.meshgrid(steps, steps), axis=-1).reshape(-1, 2) * np.ptp(
            flat, axis=0
        )
        cells = grid[inside(flat, grid)]
        return self._corners[0] + (cells if len(cells) else flat) @ self._axes[1:]

    @cached_property
    def _within(self) -> list[str]:
        """The beams that lie in the panel or on its edges."""
        frame = self._frame
        names = list(self._frame.bars)
        flat = self._local(self._corners)[:, 1:]
        found = []
        for index in np.flatnonzero(np.abs(self._local(self._middles)[:, 0]) <= _FLAT):
            bar = frame.bars[name := names[index]]
            if bar.kind == "beam" and np.abs(self._local(frame.points(bar.nodes))[:, 0]).max() <= _FLAT:
                probes = self._probes(name)
                if (inside(flat, self._local(probes)[:, 1:]) | self._on_edge(probes)).sum() > 1:
                    found.append(name)
        return found

    @cached_property
    def _carriers(self) -> list[str]:
        panel = self._panel
        if panel.to == "beams" and not panel.carriers:
            return self._within
        on_edges = [name for name in self._within if self._on_edge(self._probes(name)).sum() > 2]
        chosen = {*on_edges, *panel.carriers}
        return [name for name in dict.fromkeys([*self._within, *panel.carriers]) if name in chosen]

    def _across(self, bars: list[str]) -> list[str]:
        """The bars without those along the span, which a one-way panel does not load."""
        if (span := self._panel.span) is None:
            return bars
        ends = (self._frame.points(self._frame.bars[name].nodes)[[0, -1]] for name in bars)
        return [
            name
            for name, (start, end) in zip(bars, ends, strict=True)
            if abs((end - start) @ span) < 0.999 * np.linalg.norm(end - start) * np.linalg.norm(span)
        ]

    def _nearby(self) -> list[str]:
        frame = self._frame
        probes = np.vstack([self._corners, self._cells[:: len(self._cells) // 30 + 1]])
        beams = [name for name, bar in frame.bars.items() if bar.kind == "beam"] or list(frame.bars)
        gaps = np.array([nearest_on(frame.points(frame.bars[name].nodes), probes)[1] for name in beams])
        return [beams[index] for index in np.flatnonzero((gaps <= gaps.min(axis=0) + _FLAT).any(axis=1))]

    def _probes(self, bar: str) -> Array:
        start, end = self._frame.points(self._frame.bars[bar].nodes)[[0, -1]]
        return np.linspace(start, end, 41)

    def _on_edge(self, points: Array) -> Mask:
        return nearest_on(np.vstack([self._corners, self._corners[:1]]), points)[1] <= _FLAT

    def _local(self, points: Array) -> Array:
        """The height above the panel, and two coordinates in it."""
        return (points - self._corners[0]) @ self._axes.T
