"""Plastic hinges and yielded bars, numbered in the order in which they formed."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from strutwork.arrays import Array, Indices, Mask
from strutwork.figures.colours import palette
from strutwork.figures.figure import Figure, Labels, Lines, Markers, MarkerShape
from strutwork.figures.mechanism import MechanismHinges
from strutwork.figures.shapes import Shape, member_ends
from strutwork.figures.view import View
from strutwork.results import Result

_SMALLEST = 9.0
_LARGEST = 19.0
# Unless all are asked for, only the first few have numbers.
_FEW = 20
_MAX_NUMBERED = 200
_PRIORITY = 10.0


@dataclass(frozen=True)
class _Marks:
    """Arrays (marks,). `number` is the place in the result's list, or −1; `flow` is on any scale."""

    number: Indices
    member: Indices
    at: Array
    axial: Mask
    flow: Array
    flowing: Mask


class HingeMarks:
    """Discs for hinges and squares for bars; filled while they flow, and larger the more they have."""

    def __init__(self, result: Result) -> None:
        self._result = result
        self._mesh = result.steps.structure.mesh
        hinges = result.hinges or ()
        self._members = np.array([result.model.member_index[hinge.member] for hinge in hinges], int)
        self._formed = np.array([hinge.step for hinge in hinges], int)
        self._bar = np.array([hinge.kind != "hinge" for hinge in hinges], bool)
        self._open, self._places, flow = (
            np.array([getattr(hinge, name) for hinge in hinges]).reshape(len(hinges), len(result.steps))
            for name in ("open", "places", "rotations")
        )
        self._flow = _shares(np.abs(flow), self._bar)

    @cached_property
    def of_mechanism(self) -> MechanismHinges | None:
        return MechanismHinges.of(self._result) if self._result.mechanism else None

    def any_closed(self, step: int) -> bool:
        return bool(((self._open[:, step] == 0) & (self._formed <= step)).any())

    def at_step(self, shape: Shape, step: int, view: View) -> Figure:
        formed = np.flatnonzero(self._formed <= step)
        marks = _Marks(
            formed,
            self._members[formed],
            self._places[formed, step],
            self._bar[formed],
            self._flow[formed, step],
            self._open[formed, step] > 0,
        )
        turning = self.of_mechanism.number if self.of_mechanism else np.empty(0, int)
        return self._figure(marks, shape, view, formed if view.all_hinges or not len(turning) else turning)

    def in_mechanism(self, shape: Shape, view: View) -> Figure:
        """The hinges of the mechanism. In space, each has a pin along the axis that it turns about."""
        hinges = self.of_mechanism
        if not hinges or not len(hinges.member):
            return self.at_step(shape, len(self._result.steps) - 1, view) if len(self._members) else Figure()
        turn = np.linalg.norm(hinges.rotation, axis=1)
        axial = hinges.stretch != 0
        flow = 0.5 * _shares(np.where(axial, 1.0, turn), axial)
        marks = _Marks(hinges.number, hinges.member, hinges.at, axial, flow, np.ones_like(axial))
        figure = self._figure(marks, shape, view, hinges.number)
        if self._mesh.dimension == 3 and (pinned := ~axial & shape.present[hinges.member]).any():
            reach = self._mesh.extent * (0.028 if pinned.sum() <= _FEW else 0.012)
            half = reach * hinges.rotation[pinned] / turn[pinned, None]
            ends = self._points(marks, shape)[pinned, None] + np.stack([-half, half], axis=1)
            figure += Figure(lines=(Lines.from_segments(ends, palette(view.dark).hinge, 3.0),))
        if view.all_hinges:
            idle = np.setdiff1d(np.arange(len(self._members)), hinges.number)
            none = np.zeros(len(idle))
            rest = _Marks(idle, self._members[idle], self._places[idle, -1], self._bar[idle], none, none > 0)
            figure += self._figure(rest, shape, view, idle)
        return figure

    def _points(self, marks: _Marks, shape: Shape) -> Array:
        """Where three or more members meet, a hinge stands a little way along its own."""
        mesh = self._mesh
        ends = member_ends(self._mesh)
        lengths = mesh.member_length[marks.member]
        crowded = np.bincount(ends.ravel())[ends[marks.member]].T > 2
        start, end = crowded * np.minimum(0.02 * mesh.extent, 0.09 * lengths)
        return shape.at(
            marks.member, np.where(marks.axial, lengths / 2, np.clip(marks.at, start, lengths - end))
        )

    def _figure(self, marks: _Marks, shape: Shape, view: View, to_number: Indices) -> Figure:
        colours = palette(view.dark)
        mesh = self._mesh
        shown = shape.present[marks.member]
        if not shown.any():
            return Figure()
        points = self._points(marks, shape)
        picked = shown & (marks.number == view.hinge)
        sizes = (1.0 if shown.sum() <= 40 else 0.65) * (_SMALLEST + (_LARGEST - _SMALLEST) * marks.flow)
        markers = (
            [Markers(points[picked], sizes[picked] + 10, "disc", colours.picked)] if picked.any() else []
        )
        kinds: dict[MarkerShape, Mask] = {
            "ring": ~marks.axial & ~marks.flowing,
            "hollow-square": marks.axial & ~marks.flowing,
            "disc": ~marks.axial & marks.flowing,
            "square": marks.axial & marks.flowing,
        }
        listed = marks.number >= 0
        for form, of_kind in kinds.items():
            for chosen, numbers in (
                (of_kind & shown & listed, marks.number),
                (of_kind & shown & ~listed, None),
            ):
                if chosen.any():
                    hinges = None if numbers is None else numbers[chosen]
                    markers.append(Markers(points[chosen], sizes[chosen], form, colours.hinge, hinges))

        numbered = np.flatnonzero(shown & listed & (np.isin(marks.number, to_number) | picked))
        numbered = numbered[np.lexsort((marks.number[numbered], ~picked[numbered]))]
        numbered = numbered[: _MAX_NUMBERED if view.all_hinges else _FEW]
        member = marks.member[numbered]
        number = marks.number[numbered]
        axes = mesh.axes[mesh.first[member]]
        inward = np.sign(mesh.member_length[member] / 2 - marks.at[numbered])[:, None] * axes[:, 0]
        labels = Labels(
            points[numbered],
            [str(each + 1) for each in number],
            _PRIORITY + 1 / (1 + number) + picked[numbered],
            axes[:, 1] + inward,
            colours.hinge,
            clearance=sizes.max() / 2,
        )
        return Figure(markers=tuple(markers), labels=(labels,))


def _shares(flow: Array, axial: Mask) -> Array:
    """The flow of each hinge as a share of the greatest turn, or of the greatest stretch: (hinges, ...)."""
    shares = np.zeros(flow.shape)
    for kind in (axial, ~axial):
        shares[kind] = flow[kind] / (flow[kind].max(initial=0) or 1)
    return shares
