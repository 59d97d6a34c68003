"""The members of a result as they are drawn: displaced, cut down to a part, as lines or as profiles."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from strutwork.arrays import Array, Indices, Mask
from strutwork.figures import fields
from strutwork.figures.colours import palette
from strutwork.figures.figure import Colour, Figure, Lines
from strutwork.figures.hinges import HingeMarks
from strutwork.figures.scales import diagram_height, visible_movement
from strutwork.figures.shapes import Shape, member_ends, twist_marks, twists
from strutwork.figures.solids import swept_profiles
from strutwork.figures.view import View
from strutwork.results import Result, Stations, StepResult
from strutwork.structure.framing import Framing
from strutwork.structure.mesh import in_space

THICK = 4.0
MEDIUM = 2.0
THIN = 1.5
_STEEL = 0.66, 0.69, 0.73
# Where forces are not known, a hinge is taken to yield this share of its member to each side.
_HINGE_REACH = 0.06


@dataclass(frozen=True)
class Pose:
    """A step as it is drawn, with its displacements `factor` times their size."""

    sample: StepResult
    shape: Shape
    factor: float

    def only(self, members: Mask) -> "Pose":
        return replace(self, shape=self.shape.only(members))


class MemberPainter:
    def __init__(self, result: Result) -> None:
        self.result = result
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
        return swept_profiles(pose.sample, shape, pose.factor, shades, width)

    def twist_marks(self, pose: Pose, swing: float, view: View) -> Figure:
        if view.profiles or swing * abs(twists(pose.sample)).max() < 0.25 * view.size:
            return Figure()
        size = diagram_height(self.mesh) / 2
        colour = palette(view.dark).ink
        return Figure(lines=(twist_marks(pose.sample, pose.shape.present, pose.factor, size, colour),))

    def backdrop(self, pose: Pose, view: View, displaced: bool) -> Figure:
        """What lies under the members: where they stood, and a halo on those that are picked."""
        lines = []
        steps = pose.sample.steps
        if displaced or steps.absent is not None:
            lines.append(replace(self.straight(view), dashed=True, members=None))
        picked = None if steps.picked is None else steps.picked[pose.sample.step]
        if view.member is not None:
            picked = self._piece_of == self._piece_of[self.result.model.member_index[view.member]]
        if picked is not None and picked.any():
            lines.append(pose.shape.lines(palette(view.dark).picked, 9.0, picked))
        return Figure(lines=tuple(lines))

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
            used = np.nan_to_num(sample.stress / steps.structure.members.fy[sample.stations.member])
            return np.interp(self._in_a_row(stations), self._in_a_row(sample.stations), used) >= 0.999
        yielded = np.zeros(len(stations.at), bool)
        if hinges := self.hinges and self.hinges.of_mechanism:
            reach = self.mesh.member_length[hinges.member] * np.where(hinges.stretch, 1.0, _HINGE_REACH)
            for member, at, within in zip(hinges.member, hinges.at, reach, strict=True):
                yielded |= (stations.member == member) & (abs(stations.at - at) <= within)
        return yielded

    def _in_a_row(self, stations: Stations) -> Array:
        return 2 * stations.member + stations.at / self.mesh.member_length[stations.member]

    @cached_property
    def _piece_of(self) -> Indices:
        return Framing(self.result.model).piece_of
