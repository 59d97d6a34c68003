"""Where the nodes and members of a model file's content lie. The content need not be a whole model yet."""

from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.figures import symbols
from strutwork.figures.figure import Colour, Figure, Labels, Lines, Markers, in_space
from strutwork.structure.mesh import Mesh

_AXIS_COLOURS = {"x": (0.9, 0.3, 0.2), "y": (0.1, 0.7, 0.45), "z": (0.25, 0.55, 0.95)}


class ModelGeometry:
    """`data` holds plain numbers and at least one member. `size` is that of its symbols, times `scale`."""

    def __init__(self, data: Mapping[str, Any], scale: float = 1.0) -> None:
        self.members: Mapping[str, Mapping[str, Any]] = data["members"]
        given = np.array(list(data["nodes"].values()), dtype=float)
        self.plane = given.shape[1] == 2
        self.points = in_space(given)
        self._node_index = {name: index for index, name in enumerate(data["nodes"])}
        self._member_index = {name: index for index, name in enumerate(self.members)}
        self.joints = self.node_indices(n for each in self.members.values() for n in each["nodes"]).reshape(
            -1, 2
        )
        self.ends = self.points[self.joints]
        self._mesh = Mesh.through(given, self.joints, self._roll)
        self.lengths = self._mesh.member_length
        self.along = self._mesh.axes[:, 0]
        self.size = scale * symbols.symbol_size(self.ends)

    def node_indices(self, names: Iterable[str]) -> Indices:
        return np.array([self._node_index[name] for name in names], dtype=int)

    def member_indices(self, names: Iterable[str]) -> Indices:
        return np.array([self._member_index[name] for name in names], dtype=int)

    @cached_property
    def axes(self) -> Array:
        """The local x, y and z that loads and forces refer to, as rows: (members, 3, 3)."""
        return self._mesh.axes

    @cached_property
    def section_axes(self) -> Array:
        """The axes of the sections: as `axes`, but the roll turns them in a plane model too."""
        if not self.plane:
            return self.axes
        x, y, z = self.axes.transpose(1, 0, 2)
        cosine, sine = np.cos(self._roll)[:, None], np.sin(self._roll)[:, None]
        return np.stack([x, cosine * y + sine * z, cosine * z - sine * y], axis=1)

    @cached_property
    def inward(self) -> Array:
        """The sum of the directions in which members leave each node: (nodes, 3)."""
        total = np.zeros_like(self.points)
        np.add.at(total, self.joints, np.stack([self.along, -self.along], axis=1))
        return total

    def release_marks(self, colour: Colour) -> Figure:
        """A ring near each end that is released or semi-rigid, and one on each joint of bars alone."""
        members = self.members.values()
        bars = np.array([each.get("type") == "truss" or "only" in each for each in members])
        released = np.array(
            [[bool(each.get("releases", {}).get(end)) for end in ("start", "end")] for each in members]
        )
        rigid = np.isin(np.arange(len(self.points)), self.joints[~bars])
        inset = np.minimum(0.45 * self.size, 0.15 * self.lengths)[:, None] * self.along
        beside = self.ends + np.stack([inset, -inset], axis=1)
        points = np.vstack([beside[(released | bars[:, None]) & rigid[self.joints]], self.points[~rigid]])
        return Figure(markers=(Markers(points, np.full(len(points), 6.0), "ring", colour),))

    def joint_marks(self, colour: Colour) -> Figure:
        """A square near each end whose joint has a capacity, further in than the ring of a release."""
        stated = np.array(
            [
                [bool(each.get("joints", {}).get(end)) for end in ("start", "end")]
                for each in self.members.values()
            ]
        )
        inset = np.minimum(0.9 * self.size, 0.25 * self.lengths)[:, None] * self.along
        points = (self.ends + np.stack([inset, -inset], axis=1))[stated]
        return Figure(
            markers=(Markers(points, np.full(len(points), 8.0), "square", colour),) if len(points) else ()
        )

    def axis_marks(self, members: Indices) -> Figure:
        """The local axes of those members, a third of the way along each."""
        origins = self.ends[members, 0] + (self.lengths[:, None] * self.along / 3)[members]
        reach = np.minimum(1.3 * self.size, 0.3 * self.lengths.max())
        figure = Figure()
        for axis, (name, colour) in enumerate(list(_AXIS_COLOURS.items())[: 2 if self.plane else 3]):
            directions = self.axes[members, axis]
            tips = origins + reach * directions
            figure += Figure(
                lines=(
                    Lines.from_segments(symbols.arrows(tips, reach * directions, 0.3 * reach), colour, 2.0),
                ),
                labels=(Labels(tips, [name] * len(tips), np.full(len(tips), -3.0), directions, colour),),
            )
        return figure

    @cached_property
    def _roll(self) -> Array:
        return np.radians([each.get("roll", 0.0) for each in self.members.values()])
