"""Members, and the diagrams that stand on them, as lines and faces."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from strutwork.arrays import Array, Indices, Mask
from strutwork.figures.figure import Colour, Faces, Figure, Lines
from strutwork.figures.scales import ColourScale
from strutwork.results import Stations, StepResult, Steps
from strutwork.structure.framing import Framing
from strutwork.structure.mesh import Mesh, in_space

_TWIST_MARKS = 8
# More diagrams than this are so small that outlines would hide their colours.
_MAX_OUTLINED = 1000


@dataclass(frozen=True)
class Shape:
    """The members as drawn: `points` (n, 3) at the `stations`. `present` is a mask of members."""

    stations: Stations
    points: Array
    present: Mask

    def only(self, members: Mask) -> "Shape":
        return replace(self, present=self.present & members)

    def lines(self, colours: Array | Colour, width: float, members: Mask | None = None) -> Lines:
        shown = self.present if members is None else self.present & members
        kept = slice(None) if shown.all() else shown[self.stations.member]
        colours = np.broadcast_to(colours, self.points.shape)
        counts = np.diff(self.stations.first)[shown]
        return Lines(self.points[kept], counts, colours[kept].copy(), width, members=np.flatnonzero(shown))

    def at(self, members: Indices, distances: Array) -> Array:
        """The points (k, 3) at these distances along these members."""
        places = self._starts[self.stations.member] + self.stations.at
        return np.column_stack(
            [np.interp(self._starts[members] + distances, places, axis) for axis in self.points.T]
        )

    def diagram(
        self, values: Array, offsets: Array, members: Mask, scale: ColourScale, edge: Colour
    ) -> Figure:
        """The area between `members` and the tips of `offsets` (n, 3), filled by `values` (n,)."""
        owner = self.stations.member
        count = len(values)
        drawn = self.present & members & (np.maximum.reduceat(abs(values), self.stations.first[:-1]) > 0)
        if not drawn.any():
            return Figure()
        tips = self.points + offsets
        colours = scale.colours(values)
        start = np.flatnonzero(drawn[owner[:-1]] & (np.diff(owner) == 0) & (np.diff(self.stations.at) > 0))

        # Where the sign changes, the strip is two triangles that meet on the member.
        crosses = values[start] * values[start + 1] < 0
        plain = start[~crosses]
        crossing = start[crosses]
        share = (values[crossing] / (values[crossing] - values[crossing + 1]))[:, None]
        zeros = (1 - share) * self.points[crossing] + share * self.points[crossing + 1]
        zero = 2 * count + np.arange(len(crossing))
        corners = (
            (plain, plain + 1, count + plain + 1),
            (plain, count + plain + 1, count + plain),
            (crossing, zero, count + crossing),
            (zero, crossing + 1, count + crossing + 1),
        )
        faces = Faces(
            np.vstack([self.points, tips, zeros]),
            np.vstack([np.column_stack(each) for each in corners]),
            np.vstack([colours, colours, scale.colours(np.zeros(len(zeros)))]),
            opacity=0.85,
        )
        outlines = (self._outline(tips, drawn, edge),) if drawn.sum() <= _MAX_OUTLINED else ()
        return Figure(faces=(faces,), lines=outlines)

    def _outline(self, tips: Array, drawn: Mask, colour: Colour) -> Lines:
        """The outline of a diagram: from each member's start, along its `tips`, and back to its end."""
        first = self.stations.first
        owner = self.stations.member
        counts = np.diff(first) + 2
        points = np.empty((counts.sum(), 3))
        points[np.arange(len(tips)) + 2 * owner + 1] = tips
        points[np.cumsum(counts) - counts] = self.points[first[:-1]]
        points[np.cumsum(counts) - 1] = self.points[first[1:] - 1]
        points = points if drawn.all() else points[np.repeat(drawn, counts)]
        return Lines(points, counts[drawn], np.tile(colour, (len(points), 1)))

    @cached_property
    def _starts(self) -> Array:
        """Where each member begins when all are laid in a row, with gaps between."""
        lengths = 2 * self.stations.at[self.stations.first[1:] - 1]
        return np.cumsum(lengths) - lengths


def member_ends(mesh: Mesh) -> Indices:
    """The nodes at the ends of each member: (members, 2)."""
    return np.column_stack([mesh.ends[mesh.first[:-1], 0], mesh.ends[mesh.first[1:] - 1, 1]])


def twists(sample: StepResult) -> Array:
    """The angle by which each end of a beam element turns about its axis: (elements, 2)."""
    structure = sample.structure
    if structure.dimension == 2:
        return np.zeros(structure.mesh.ends.shape)
    rotations = sample.steps.displacements[sample.step][structure.mesh.ends, 3:]
    return np.einsum("ned,nd->ne", rotations, structure.mesh.axes[:, 0]) * ~structure.properties.bar[:, None]


def station_twists(sample: StepResult, stations: Stations) -> Array:
    """The angle by which the section at each station turns about its member's axis: (stations,)."""
    start, end = twists(sample)[stations.element].T
    return start + stations.position * (end - start)


def twist_marks(
    sample: StepResult, members: Mask, magnification: float, size: float, colour: Colour
) -> Lines:
    """Strokes across the members that turn with their sections: a line alone cannot show a twist."""
    mesh = sample.structure.mesh
    angles = magnification * twists(sample)[..., None]
    moved = mesh.points + magnification * sample.steps.displacements[sample.step][:, : mesh.dimension]
    centres = in_space(moved)[mesh.ends]
    half = size / 2 * (np.cos(angles) * mesh.axes[:, None, 1] + np.sin(angles) * mesh.axes[:, None, 2])
    strokes = np.stack([centres - half, centres + half], axis=2)
    rank = np.arange(len(strokes)) - mesh.first[mesh.member]
    counts = np.diff(mesh.first)[mesh.member]
    shown = (rank % -(-counts // _TWIST_MARKS) == 0) & ~sample.structure.properties.bar & members[mesh.member]
    return Lines.from_segments(strokes[shown, 0], colour)


def twist_of_pieces(steps: Steps, framing: Framing) -> Array:
    """How much the twist varies along each piece at the last step, in radians: (pieces,).

    Only nodes inside members count, since a joint may turn past the pinned end of a member.
    """
    mesh = steps.structure.mesh
    ranges = np.zeros((2, len(framing.pieces)))
    inner = np.flatnonzero(mesh.fractions[:, 0] > 0)
    if mesh.dimension == 3 and len(inner):
        piece = framing.piece_of[mesh.member[inner]]
        rotations = steps.displacements[-1, mesh.ends[inner, 0], 3:6]
        axes = mesh.axes[mesh.first[[each.members[0] for each in framing.pieces]], 0][piece]
        along = mesh.axes[inner, 0] * np.sign(np.einsum("nd,nd->n", mesh.axes[inner, 0], axes))[:, None]
        twist = np.einsum("nd,nd->n", rotations, along)
        ranges[:, piece] = twist
        np.minimum.at(ranges[0], piece, twist)
        np.maximum.at(ranges[1], piece, twist)
    return ranges[1] - ranges[0]
