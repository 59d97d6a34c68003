"""The members of a result as they are drawn: displaced, cut down to a part, as lines or as profiles."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace

import numpy as np

from strutwork.arrays import Array, Mask
from strutwork.figures import fields
from strutwork.figures.colours import FALLING, against, palette, shade
from strutwork.figures.figure import Colour, Figure, Labels, Lines, Markers
from strutwork.figures.grid_marks import grid_marks
from strutwork.figures.hinges import HingeMarks
from strutwork.figures.scales import diagram_height, visible_movement
from strutwork.figures.shapes import Shape, member_ends, station_twists, twist_marks, twists
from strutwork.figures.solids import swept_profiles
from strutwork.figures.view import View
from strutwork.messages import message
from strutwork.naming import Names
from strutwork.results import Result, Stations, StepResult
from strutwork.structure.mesh import in_space

THICK = 4.0
MEDIUM = 2.0
THIN = 1.5
STILL = 0.12
"""What moves by less than this share of the most stays grey and thin in a film."""
# Steel is drawn as fully yielded once this share of its section has.
_YIELDED = 0.3
_HALO = 9.0
# The height of a signpost, as a share of the structure's size.
_SIGNPOST = 0.14
_LEAN = 0.6
_STEEL = 0.66, 0.69, 0.73
# Where forces are not known, a hinge is taken to yield this share of its member to each side.
_HINGE_REACH = 0.06
# A section counts as yielded once this share of it has.
_SOME = 0.1


@dataclass(frozen=True)
class Pose:
    """A step as it is drawn, with its displacements `factor` times their size."""

    sample: StepResult
    shape: Shape
    factor: float

    def only(self, members: Mask) -> "Pose":
        return replace(self, shape=self.shape.only(members))


class MemberPainter:
    def __init__(self, result: Result, names: Names, say: Callable[[str], str]) -> None:
        """`say` puts a message into the user's language."""
        self.result = result
        self.names = names
        self._say = say
        self.mesh = result.steps.structure.mesh
        self.hinges = HingeMarks(result) if result.hinges and len(result.steps) else None
        self._weight = 1.0 if len(result.model.members) <= 300 else 0.6

    def chosen(self, view: View) -> Mask:
        """The members that the view is cut down to."""
        chosen = np.full(len(self.mesh.member_length), not view.members)
        chosen[[self.result.model.member_index[name] for name in view.members]] = True
        return chosen

    def pose(self, sample: StepResult, factor: float, view: View, on_fixed_stations: bool = False) -> Pose:
        stations = sample.steps.stations if on_fixed_stations else sample.stations
        points = stations.points + factor * sample.displacements if factor else stations.points
        pose = Pose(sample, Shape(stations, in_space(points), self.chosen(view)), factor)
        return pose if sample.steps.absent is None else pose.only(~sample.steps.absent)

    def swing(self, sample: StepResult, view: View) -> float:
        """The factor on a mode or a mechanism, whose own size means nothing."""
        turns = abs(sample.steps.displacements[sample.step][:, self.mesh.dimension :]).max()
        twist = max(abs(twists(sample)).max(), 1e-3 * turns)
        visible = visible_movement(self.mesh)
        size = max(fields.movement(sample).values.max(), 1.5 * twist * visible)
        return view.size * visible / size if size else 0.0

    def members(self, pose: Pose, view: View, colours: Array | Colour, width: float) -> Figure:
        """The members in one colour, or in one for each station.

        A profile with no colours to show is grey.
        """
        shape = pose.shape
        width = width * self._weight
        if not view.profiles:
            return Figure(lines=(shape.lines(colours, width),))
        shades = np.array(np.broadcast_to(colours if np.ndim(colours) == 2 else _STEEL, shape.points.shape))
        if self.hinges:
            shades[self._yielded_stations(pose)] = palette(view.dark).hinge
        twist = pose.factor * station_twists(pose.sample, shape.stations)
        return swept_profiles(pose.sample.structure, shape, twist, shades, width)

    def pieces_of(self, members: Iterable[str | None]) -> Mask:
        """All the members of the pieces that these are part of."""
        piece_of = self.names.framing.piece_of
        return np.isin(piece_of, piece_of[[self.result.model.member_index[each] for each in members if each]])

    def story_colours(
        self, stations: Stations, moved: Array, yielded: Array, failed: Mask, view: View
    ) -> tuple[Array, Mask]:
        """The colours of a film at each station, and the members that they make stand out.

        `moved` is a share of the greatest movement, and `yielded` of the section.
        """
        colours = palette(view.dark)
        shades = shade(against(FALLING, view.dark), (moved - STILL) / (0.85 - STILL))
        shades[failed[stations.member]] = colours.failing
        yielded = np.minimum(yielded / _YIELDED, 1)
        shades += yielded[:, None] * (colours.hinge - shades)
        return shades, (np.maximum.reduceat(np.maximum(moved, yielded), stations.first[:-1]) > STILL) | failed

    def twist_marks(self, pose: Pose, swing: float, view: View) -> Figure:
        if view.profiles or swing * abs(twists(pose.sample)).max() < 0.25 * view.size:
            return Figure()
        size = diagram_height(self.mesh) / 2
        colour = palette(view.dark).ink
        return Figure(lines=(twist_marks(pose.sample, pose.shape.present, pose.factor, size, colour),))

    def backdrop(self, pose: Pose, view: View, displaced: bool) -> Figure:
        """What lies under the members: where they stood, what is lost, and a halo on what is picked."""
        steps = pose.sample.steps
        figure = self.under(pose.shape, view, displaced or steps.absent is not None)
        if steps.picked is not None and view.member is None and steps.picked[pose.sample.step].any():
            halo = pose.shape.lines(palette(view.dark).picked, _HALO, steps.picked[pose.sample.step])
            figure += Figure(lines=(halo,))
        return figure if steps.absent is None else figure + self._lost(steps.absent, view)

    def under(self, shape: Shape, view: View, displaced: bool) -> Figure:
        """Where the members stood, if they are `displaced`, and a halo on the piece that the view picks."""
        lines = [replace(self.straight(view), dashed=True, members=None)] if displaced else []
        if view.member is not None:
            lines.append(shape.lines(palette(view.dark).picked, _HALO, self.pieces_of([view.member])))
        return Figure(lines=tuple(lines))

    def named(self, member: str, shape: Shape, view: View) -> Figure:
        """The name of a member's piece, clear above its middle, with a line down to it."""
        index = np.array([self.result.model.member_index[member]])
        if not (view.show_labels and shape.present[index].all()):
            return Figure()
        point = shape.at(index, self.mesh.member_length[index] / 2)
        text = self._say(self.names.of(member))
        colour = palette(view.dark).ink
        up = np.eye(3)[[self.mesh.dimension - 1]]
        top = (shape.points[shape.present[shape.stations.member]] @ up.T).max()
        rise = min(top - (point @ up.T).item(), _SIGNPOST * self.mesh.extent) + _SIGNPOST * self.mesh.extent
        # A line straight up would hide a column, so it leans away from the middle of the structure.
        outward = (point - shape.points.mean(axis=0)) * (1 - up) + [1e-3 * self.mesh.extent, 0, 0]
        head = point + rise * (up + _LEAN * outward / np.linalg.norm(outward))
        return Figure(
            lines=(Lines.from_segments(np.vstack([point, head]), colour, THIN),),
            markers=(Markers(point, np.array([7.0]), "disc", colour),),
            labels=(Labels(head, [text], np.array([50.0]), up, colour),),
        )

    def grid(self, view: View) -> Figure:
        """The names of the grid lines, unless the view is bare or cut down to a part."""
        colours = palette(view.dark)
        return (
            grid_marks(self.names, colours.faint, colours.ink)
            if view.show_labels and not view.members
            else Figure()
        )

    def _lost(self, absent: Mask, view: View) -> Figure:
        """Members that were taken out: bold, broken and struck through, with their names."""
        members = np.flatnonzero(absent & self.chosen(view))
        if not len(members):
            return Figure()
        colour = palette(view.dark).lost
        ends = in_space(self.mesh.points)[member_ends(self.mesh)[members]]
        middles = ends.mean(axis=1)
        names = list(self.result.model.members)
        texts = [self._say(message("{name} is lost", name=self.names.of(names[each]))) for each in members]
        return Figure(
            lines=(Lines.from_segments(ends, colour, 7.0, dashed=True),),
            markers=(Markers(middles, np.full(len(members), 22.0), "cross", colour),),
            labels=(
                Labels(
                    middles[:1],
                    texts[:1],
                    np.array([60.0]),
                    in_space(self.mesh.points).mean(axis=0) - middles[:1],
                    palette(view.dark).ink,
                    clearance=13,
                ),
            ),
        )

    def yielded(self, sample: StepResult, stations: Stations) -> Array:
        """The share of the section that has yielded at each station.

        Where the analysis does not tell, it is all of a section whose outer fibre has reached fy.
        """
        if (shares := getattr(sample.steps, "yielded", None)) is not None:
            start, end = shares[sample.step, stations.element].T
            return start + stations.position * (end - start)
        used = np.nan_to_num(sample.stress / sample.structure.members.fy[sample.stations.member])
        return 1.0 * (self.resampled(used, sample.stations, stations) >= 0.999)

    def resampled(self, values: Array, given_at: Stations, wanted_at: Stations) -> Array:
        if given_at is wanted_at:
            return values
        return np.interp(self._in_a_row(wanted_at), self._in_a_row(given_at), values)

    def straight(self, view: View) -> Lines:
        members = np.flatnonzero(self.chosen(view))
        ends = in_space(self.mesh.points)[member_ends(self.mesh)[members]]
        return replace(Lines.from_segments(ends, palette(view.dark).faint), members=members)

    def _yielded_stations(self, pose: Pose) -> Mask:
        """Whether the stress has reached fy, as at the last step in a mechanism: (stations,)."""
        steps = self.result.steps
        stations = pose.shape.stations
        if steps.are_states:
            sample = pose.sample if pose.sample.steps.are_states else self.result.sample()
            return self.yielded(sample, stations) > _SOME
        yielded = np.zeros(len(stations.at), bool)
        if hinges := self.hinges and self.hinges.of_mechanism:
            reach = self.mesh.member_length[hinges.member] * np.where(hinges.stretch, 1.0, _HINGE_REACH)
            for member, at, within in zip(hinges.member, hinges.at, reach, strict=True):
                yielded |= (stations.member == member) & (abs(stations.at - at) <= within)
        return yielded

    def _in_a_row(self, stations: Stations) -> Array:
        return 2 * stations.member + stations.at / self.mesh.member_length[stations.member]
