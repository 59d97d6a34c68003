"""Supports that seem to be missing, or in the wrong place. Nodes are numbers here."""

from functools import cached_property

import numpy as np

from strutwork.arrays import Array
from strutwork.model.loads import NodeLoad
from strutwork.structure.framing.angles import UPRIGHT
from strutwork.structure.framing.connectivity import Connectivity

# Nodes are level, or in line, to within this share of the structure's size.
_NEAR = 2e-3
_RISING = 0.05


class Footings:
    def __init__(self, frame: Connectivity) -> None:
        self._frame = frame
        model = frame.model
        self._heights = frame.points[:, frame.up]
        self._plan = frame.points[:, : frame.up]
        self._near = _NEAR * float(np.ptp(frame.points, axis=0).max())
        self._is_column = (frame.rise >= UPRIGHT) & ~frame.bar & ~frame.link
        vertical = f"u{'xyz'[frame.up]}"
        self._bearings = [
            model.node_index[name]
            for name, support in model.supports.items()
            if vertical in support.fix or getattr(support.springs, vertical)
        ]

    def hanging_feet(self) -> list[int]:
        """Feet with no support, though others at their level have one, or though nothing hangs from them."""
        levels = self._heights[self._standing_feet]
        return [
            foot
            for foot in self._feet
            if len(levels)
            and not self._frame.supported[foot]
            and (
                np.abs(levels - self._heights[foot]).min() <= self._near
                or (
                    self._heights[foot] < self._middle_height
                    and self._is_bare(foot)
                    and foot not in self._loaded_nodes
                )
            )
        ]

    def supports_aloft(self) -> list[int]:
        """Supports that carry weight on top of a column that stands, or in the roof between the columns."""
        frame = self._frame
        plan = self._plan[self._standing_feet]
        of_spans = set(frame.mesh.ends[frame.rise < UPRIGHT].ravel().tolist())
        suspects = [node for node in self._bearings if node in of_spans]
        if len(plan) < 2 or not suspects:
            return []
        low, high = plan.min(axis=0) - self._near, plan.max(axis=0) + self._near
        eaves = self._heights[list(self._column_nodes)].max()
        return [
            node
            for node in suspects
            if node in self._column_nodes
            or (
                self._heights[node] >= eaves - self._near
                and ((low <= self._plan[node]) & (self._plan[node] <= high)).all()
            )
        ]

    def supports_left_behind(self) -> list[int]:
        """Supports that hold only braces, beside a column's foot. A guy's anchor is beside none."""
        frame = self._frame
        found = []
        for node in self._bearings if self._feet and frame.bar.any() else ():
            braces = frame.meeting[node]
            if braces and frame.bar[braces].all() and (frame.rise[braces] < UPRIGHT).all():
                heads = [frame.far_end(brace, node) for brace in braces]
                reach = np.linalg.norm(self._plan[heads] - self._plan[node], axis=1).min()
                if np.linalg.norm(frame.points[self._feet] - frame.points[node], axis=1).min() < 0.7 * reach:
                    found.append(node)
        return found

    def columns_at(self, nodes: list[int]) -> list[int]:
        return [each for node in nodes for each in self._frame.meeting[node] if self._is_column[each]]

    @cached_property
    def _feet(self) -> list[int]:
        """The lower ends of columns, from which all members rise."""
        frame = self._frame
        rises: Array = frame.along[:, frame.up, None] * np.array([1, -1])
        lowest = np.ones(len(frame.points))
        np.minimum.at(lowest, frame.mesh.ends, rises)
        ends = np.unique(frame.mesh.ends[self._is_column])
        return ends[lowest[ends] > _RISING].tolist()

    @cached_property
    def _standing_feet(self) -> list[int]:
        return sorted(set(self._feet).intersection(self._bearings))

    @cached_property
    def _column_nodes(self) -> set[int]:
        """Every node up the columns that stand."""
        frame = self._frame
        waiting = list(self._standing_feet)
        heads: set[int] = set()
        while waiting:
            node = waiting.pop()
            above = {frame.far_end(each, node) for each in self.columns_at([node])}
            above = {each for each in above - heads if self._heights[each] > self._heights[node]}
            heads |= above
            waiting += above
        return heads

    @cached_property
    def _loaded_nodes(self) -> set[int]:
        model = self._frame.model
        loads = (load for case in model.load_cases.values() for load in case if isinstance(load, NodeLoad))
        return {model.node_index[name] for name in (*model.masses, *(load.node for load in loads))}

    @cached_property
    def _middle_height(self) -> float:
        """Halfway up the lowest storey: what ends above it is a hanger, and no column."""
        return (
            float(self._heights[self._standing_feet].min() + self._heights[list(self._column_nodes)].min())
            / 2
        )

    def _is_bare(self, node: int) -> bool:
        return len(self._frame.meeting[node]) == 1
