"""The film of a member loss: the member goes, and the rest comes to a stand or falls to the ground."""

from dataclasses import replace
from functools import cached_property

import numpy as np

from strutwork.analyses.answer import Answer, Event
from strutwork.arrays import Array, Mask
from strutwork.figures.colours import FALLING, against, palette
from strutwork.figures.display_units import Converter
from strutwork.figures.figure import Figure, Inset
from strutwork.figures.film_script import Frame, frames_in_time
from strutwork.figures.painter import THICK, THIN, MemberPainter, Pose
from strutwork.figures.scales import round_down, visible_movement
from strutwork.figures.view import View
from strutwork.figures.wreckage import Wreckage
from strutwork.units import DISPLACEMENT

_MAX_MARKED_HINGES = 12


class LossFilm:
    """It has the methods of a collapse's `Film`. Movements count from the instant of the loss."""

    def __init__(self, painter: MemberPainter, answer: Answer, units: Converter) -> None:
        self._painter = painter
        self._answer = answer
        self._units = units
        self._result = painter.result
        self._steps = painter.result.steps
        assert self._steps.values is not None
        self._times = self._steps.values
        self._start = self._result.sample(0)

    @cached_property
    def frames(self) -> list[Frame]:
        return frames_in_time(self._result, self._answer)

    def frame_at(self, step: int | None) -> int:
        """The first frame that has reached a step; with no step, the picture of the answer."""
        if step is None and self._answer.governing:
            return self.frame_of(self._answer.governing)
        last = self.frames[-1].step
        return next(index for index, frame in enumerate(self.frames) if frame.step >= min(step or 0, last))

    def frame_of(self, event: Event) -> int:
        told = (index for index, frame in enumerate(self.frames) if event in frame.told)
        return next(told, len(self.frames) - 1)

    @cached_property
    def magnification(self) -> float:
        mesh = self._painter.mesh
        shown = self._steps.displacements[: self.frames[-1].step + 1, :, : mesh.dimension]
        largest = np.linalg.norm(shown, axis=2).max()
        return max(round_down(1.3 * visible_movement(mesh) / largest), 1.0)

    def figure(self, view: View) -> Figure:
        """`view` is settled."""
        frame = self.frames[view.frame or 0]
        painter = self._painter
        sample = self._result.sample(frame.step)
        stations = sample.stations
        scale = self.magnification if view.magnification is None else view.magnification
        pose = painter.pose(sample, scale, view)
        at_first = [painter.resampled(x, self._start.stations, stations) for x in self._start.displacements.T]
        moved = np.linalg.norm(sample.displacements - np.column_stack(at_first), axis=1) / self._peak
        figure = Figure()
        if frame.fall and self._result.wreck:
            wreckage = Wreckage(self._result.wreck, stations, painter.mesh)
            fallen, moved = wreckage.fallen(pose.shape, moved, frame.fall)
            pose = replace(pose, shape=fallen)
            figure = wreckage.ground(palette(view.dark).faint)
        failure = self._failure if self._failure in frame.told else None
        failed = painter.pieces_of([failure.member] if failure else [])
        shades, strong = painter.story_colours(
            stations, moved, painter.yielded(sample, stations), failed, view
        )
        figure += painter.backdrop(pose, view, False)
        figure += self._members(pose, view, shades, strong)
        if (
            painter.hinges
            and view.show_hinges
            and not frame.fall
            and (self._has_few_hinges or view.all_hinges)
        ):
            figure += painter.hinges.at_step(pose.shape, frame.step, view)
        if (event := failure or next(reversed(frame.told), None)) and event.member:
            figure += painter.named(event.member, pose.shape, view)
        return replace(figure, caption=self._caption(frame, scale), inset=self._inset(frame, view))

    def _members(self, pose: Pose, view: View, shades: Array, strong: Mask) -> Figure:
        still = self._painter.members(pose.only(~strong), view, shades, THIN)
        return still + self._painter.members(pose.only(strong), view, shades, THICK)

    @property
    def _has_few_hinges(self) -> bool:
        return len(self._result.hinges or ()) <= _MAX_MARKED_HINGES

    @property
    def _peak(self) -> float:
        """The greatest movement up to the answer, which has the strongest colour."""
        return float(self._reach[: self.frames[self.frame_at(None)].step + 1].max()) or 1.0

    @property
    def _failure(self) -> Event | None:
        governing = self._answer.governing
        return governing if governing and governing.kind != "movement" else None

    def _caption(self, frame: Frame, scale: float) -> tuple[str, ...]:
        units = self._units
        answer = self._answer
        time = self._times[frame.step]
        remark = units.tr("Displacements × {factor}").format(factor=units.number(scale))
        if frame.fall or (
            self._result.details.get("breaks") and self._failure and time > self._failure.value
        ):
            remark = units.tr("The fall is an illustration.")
        if answer.governing in frame.told:
            return (*(units.translated(line) for line in (answer.outcome, answer.cause) if line), remark)
        latest = (
            f"{units.translated(frame.told[-1].text)}."
            if frame.told
            else units.tr("The rest takes the load.")
        )
        return units.tr("{time} s after the loss").format(time=units.local(f"{time:.2f}")), latest, remark

    @cached_property
    def _reach(self) -> Array:
        """The greatest movement of any node at each step that the film shows: (steps,)."""
        shown = self._steps.displacements[: self.frames[-1].step + 1, :, : self._painter.mesh.dimension]
        return np.linalg.norm(shown - shown[0], axis=2).max(axis=1)

    def _inset(self, frame: Frame, view: View) -> Inset:
        units = self._units
        colours = palette(view.dark)
        reach = self._reach * units.factor(DISPLACEMENT)
        red, green, blue = against(FALLING, view.dark)[-1].tolist()
        return Inset(
            title=units.heading(units.tr("Greatest movement in time"), DISPLACEMENT),
            x=tuple(self._times[: len(reach)].tolist()),
            y=tuple(reach.tolist()),
            top=float(reach.max()),
            reached=frame.step,
            reading=units.number(self._reach[frame.step], DISPLACEMENT, 4),
            levels=(),
            key=(
                (units.tr("lost"), colours.lost),
                (units.tr("moves"), (red, green, blue)),
                (units.tr("yields"), colours.hinge),
                (units.tr("fails"), colours.failing),
            ),
        )
