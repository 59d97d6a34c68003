"""From a result and a view of it to a figure."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property, lru_cache

import numpy as np

from strutwork.arrays import Array
from strutwork.figures import fields, symbols
from strutwork.figures.colours import against, palette
from strutwork.figures.display_units import Converter, DisplayUnits
from strutwork.figures.fields import Field
from strutwork.figures.figure import Figure, Labels, Lines
from strutwork.figures.hinges import HingeMarks
from strutwork.figures.peaks import Peaks, peaks_of
from strutwork.figures.quantities import ShownQuantity, is_sequence, subjects_of
from strutwork.figures.scales import ColourScale, diagram_height, round_down, visible_movement
from strutwork.figures.shapes import Shape, member_ends, twist_marks, twists
from strutwork.figures.view import View
from strutwork.results import Result, Stations, StepResult
from strutwork.structure.mesh import in_space
from strutwork.units import DISPLACEMENT, FORCE, MOMENT

_MAX_LABELLED, _MAX_BESIDE_HINGES = 30, 8
_THICK, _MEDIUM = 4.0, 2.0


class ResultFigures:
    """Keep one for each result: along a path or in time, all steps share the scales that it finds."""

    def __init__(self, result: Result, units: DisplayUnits | None = None) -> None:
        self.result = result
        self.units = Converter(result.model.units, units)
        self.subjects = subjects_of(result, self.units.tr)
        self.sample = lru_cache(maxsize=2)(result.sample)
        self._mesh = result.steps.structure.mesh
        self._height = diagram_height(self._mesh)
        self._weight = 1.0 if len(result.model.members) <= 300 else 0.6
        self._hinges = HingeMarks(result) if result.hinges and len(result.steps) else None
        self._ranges: dict[str, tuple[float, float]] = {}

    def settled(self, view: View) -> View:
        """With the subject, the step and the shape for diagrams chosen, where `view` leaves them open."""
        steps = self.result.steps
        last = max(len(steps) - 1, 0)
        usual = self._farthest_step if steps.kind == "time" else last if is_sequence(self.result) else 0
        return replace(
            view,
            subject=view.subject if view.subject in self.subjects else next(iter(self.subjects)),
            step=usual if view.step is None else min(max(view.step, 0), last),
            on_deformed=is_sequence(self.result) if view.on_deformed is None else view.on_deformed,
            member=view.member if view.member in self.result.model.members else None,
        )

    def figure(self, view: View) -> Figure:
        view = self.settled(view)
        subject = self.subjects[view.subject]
        if subject.style == "structure":
            return Figure(lines=(self._straight_members(view),), caption=(subject.title,))
        figure = self._mechanism(view) if subject.style == "mechanism" else self._step(view, subject)
        return figure if view.show_labels else replace(figure, labels=())

    def label(self, step: int) -> str:
        """In the user's language, unless it is their own name for a load."""
        steps = self.result.steps
        return steps.labels[step] if steps.kind == "load" else self.units.tr(steps.labels[step])

    def magnification(self, view: View) -> float:
        """Drawn displacement over true displacement."""
        if view.magnification is not None:
            return view.magnification
        steps, step = self.result.steps, self.settled(view).step or 0
        if not len(steps) or not steps.are_states:
            return 1.0
        if is_sequence(self.result):
            largest = self._shared_range(self.subjects["deformed"])[1]
        else:
            largest = fields.movement(self.sample(step)).values.max()
        visible = visible_movement(self._mesh)
        if largest <= 1e-13 * visible or (steps.large and largest > visible / 4):
            return 1.0
        return round_down(1.3 * visible / largest)

    def _step(self, view: View, subject: ShownQuantity) -> Figure:
        step = view.step or 0
        sample, colours = self.sample(step), palette(view.dark)
        deformed = subject.style == "shape" or bool(view.on_deformed and subject.has_steps)
        if sample.steps.are_states:
            factor = self.magnification(view) if deformed else 0.0
        else:
            factor = self._swing(sample, view)
        shape = self._shape(sample, factor * view.phase, on_fixed_stations=subject.style == "envelope")
        if subject.key in self.result.maps:
            shape = replace(shape, present=np.ones_like(shape.present))

        figure = self._backdrop(view, shape, deformed)
        if subject.style == "reactions":
            figure += Figure(lines=(shape.lines(colours.ink, _MEDIUM * self._weight),))
            figure += self._reactions(sample, factor * view.phase, view)
        elif sample.steps.are_states:
            figure += self._values(view, subject, sample, shape, deformed)
        else:
            figure += self._mode(view, subject, sample, shape, factor)
        remarks = [self.label(step)] if subject.has_steps else []
        if deformed and sample.steps.are_states:
            remarks.append(self._scale_in_words(factor))
        if self._hinges and view.show_hinges and subject.has_steps:
            figure += self._hinges.at_step(shape, step, colours, view.hinge)
            remarks += [self.units.tr("hollow hinges have closed")] * self._hinges.any_closed(step)
        return replace(figure, caption=(subject.title, *[" · ".join(remarks)] * bool(remarks)))

    def _mechanism(self, view: View) -> Figure:
        motion, colours = self.result.mechanism, palette(view.dark)
        assert motion
        sample = self._mechanism_sample
        factor = self._swing(sample, view)
        shape = self._shape(sample, factor * view.phase)
        still = shape.lines(colours.ink, _MEDIUM * self._weight, ~motion.members)
        moving = shape.lines(colours.moving, _THICK * self._weight, motion.members)
        figure = (
            self._backdrop(view, shape, True)
            + Figure(lines=(still, moving))
            + self._twist(sample, factor, view)
        )
        if self._hinges and view.show_hinges:
            figure += self._hinges.in_mechanism(shape, motion, colours, view.hinge)
        remark = self.units.tr("The members that move are orange")
        return replace(figure, caption=(self.subjects["mechanism"].title, remark))

    def _mode(
        self, view: View, subject: ShownQuantity, sample: StepResult, shape: Shape, factor: float
    ) -> Figure:
        drawn = fields.movement(sample).values * factor / view.size
        colours = ColourScale(against(subject.ramp, view.dark), 0.0, visible_movement(self._mesh)).colours(
            drawn
        )
        return Figure(lines=(shape.lines(colours, _THICK * self._weight),)) + self._twist(
            sample, factor, view
        )

    def _values(
        self, view: View, subject: ShownQuantity, sample: StepResult, shape: Shape, deformed: bool
    ) -> Figure:
        """The members coloured, or with diagrams on them; the legend; and the peaks."""
        assert subject.read
        colours, found = palette(view.dark), subject.read(sample)
        peaks = [self._peaks(field, shape.stations, subject) for field in found]
        shared = self._shared_range(subject) if is_sequence(self.result) and subject.has_steps else (0.0, 0.0)
        extremes = np.concatenate([shared, *(each.values for each in peaks)])
        scale = ColourScale(against(subject.ramp, view.dark), extremes.min(), extremes.max())
        figure = Figure(legend=scale.legend(subject.symbol, subject.dimension, self.units))

        # A bar has one force from end to end, which its colour shows better than a diagram would.
        diagrams = np.full(len(shape.present), subject.style in ("diagram", "envelope"))
        diagrams &= ~(sample.structure.members.bar & (subject.symbol == "N"))
        axis, sign = subject.side
        across = sign * (sample.element_axes if deformed else self._mesh.axes)[shape.stations.element, axis]
        per_value = (
            across * (diagrams[shape.stations.member] * self._height * view.size / scale.peak)[:, None]
        )
        for field, worth_writing in zip(found, peaks, strict=True):
            offsets = per_value * np.where(np.isfinite(field.values), field.values, 0.0)[:, None]
            figure += shape.diagram(field.values, offsets, diagrams, scale, colours.faint)
            figure += self._labels(worth_writing, shape, offsets, across, subject, view)
        if diagrams.any():
            figure += Figure(lines=(shape.lines(colours.ink, _MEDIUM * self._weight, diagrams),))
        if not diagrams.all():
            shades = scale.colours(_larger(found), colours.faint)
            figure += Figure(lines=(shape.lines(shades, _THICK * self._weight, ~diagrams),))
        return figure

    def _peaks(self, field: Field, stations: Stations, subject: ShownQuantity) -> Peaks:
        most = 1 if subject.style == "shape" else _MAX_BESIDE_HINGES if self._hinges else _MAX_LABELLED
        return peaks_of(field, stations, most, with_ends=subject.style in ("diagram", "envelope"))

    def _labels(
        self, peaks: Peaks, shape: Shape, offsets: Array, across: Array, subject: ShownQuantity, view: View
    ) -> Figure:
        """Members that meet often share a value, which is then written once."""
        if not len(peaks.values):
            return Figure()
        sizes = abs(peaks.values / peaks.values[0])
        places = shape.stations.points[peaks.stations] / self._mesh.extent
        kept = np.sort(
            np.unique(np.column_stack([places.round(6), sizes.round(4)]), axis=0, return_index=True)[1]
        )
        stations, values = peaks.stations[kept], peaks.values[kept]
        texts = [self.units.number(value, subject.dimension) for value in values.tolist()]
        if subject.style == "shape":
            texts = [f"{text} {self.units.symbol(DISPLACEMENT)}" for text in texts]
        extreme = np.isin(np.arange(len(values)), [values.argmin(), values.argmax()])
        points, away = shape.points[stations] + offsets[stations], np.sign(values)[:, None] * across[stations]
        return Figure(
            labels=(Labels(points, texts, sizes[kept] + 20 * extreme, away, palette(view.dark).ink),)
        )

    def _reactions(self, sample: StepResult, factor: float, view: View) -> Figure:
        model, dimension = self.result.model, self._mesh.dimension
        nodes = [model.node_index[node] for node in model.supports]
        points = in_space(self._mesh.points[nodes] + factor * sample.node_displacements[nodes, :dimension])
        size = symbols.symbol_size(self._mesh.points[member_ends(self._mesh)])
        colour, figure = palette(view.dark).reaction, Figure()
        for columns, axes, draw, measure in (
            (slice(dimension), np.eye(3)[:dimension], symbols.forces, FORCE),
            (slice(dimension, None), np.eye(3)[2 * (dimension == 2) :], symbols.moments, MOMENT),
        ):
            values = fields.without_noise(sample.reactions[nodes, columns], sample, measure)
            support, axis = np.nonzero(abs(values) > 1e-6 * abs(values).max(initial=0))
            texts = [self.units.text(abs(value), measure) for value in values[support, axis].tolist()]
            if texts:
                vectors = values[support, axis, None] * axes[axis]
                figure += draw(points[support], vectors, size, colour, texts)
        return figure

    def _backdrop(self, view: View, shape: Shape, deformed: bool) -> Figure:
        """What lies under the members: where they stood, and a halo on the one that is picked."""
        lines = []
        if deformed or not shape.present.all():
            lines.append(replace(self._straight_members(view), dashed=True, members=None))
        if view.member is not None:
            picked = np.arange(len(shape.present)) == self.result.model.member_index[view.member]
            lines.append(shape.lines(palette(view.dark).picked, 9.0, picked))
        return Figure(lines=tuple(lines))

    def _straight_members(self, view: View) -> Lines:
        ends = in_space(self._mesh.points)[member_ends(self._mesh)]
        return replace(Lines.from_segments(ends, palette(view.dark).faint), members=np.arange(len(ends)))

    def _shape(self, sample: StepResult, factor: float, on_fixed_stations: bool = False) -> Shape:
        stations, absent = (
            sample.steps.stations if on_fixed_stations else sample.stations,
            sample.steps.absent,
        )
        points = stations.points + factor * sample.displacements if factor else stations.points
        return Shape(
            stations, in_space(points), np.ones(len(stations.first) - 1, bool) if absent is None else ~absent
        )

    def _swing(self, sample: StepResult, view: View) -> float:
        """The factor on a mode or a mechanism, whose own size means nothing."""
        turns = abs(sample.steps.displacements[sample.step][:, self._mesh.dimension :]).max()
        twist = max(abs(twists(sample)).max(), 1e-3 * turns)
        visible = visible_movement(self._mesh)
        size = max(fields.movement(sample).values.max(), 1.5 * twist * visible)
        return view.size * visible / size if size else 0.0

    def _twist(self, sample: StepResult, factor: float, view: View) -> Figure:
        if factor * abs(twists(sample)).max() < 0.25 * view.size:
            return Figure()
        return Figure(
            lines=(twist_marks(sample, factor * view.phase, self._height / 2, palette(view.dark).ink),)
        )

    def _scale_in_words(self, factor: float) -> str:
        if factor == 1:
            return self.units.tr("displacements to scale")
        return self.units.tr("displacements × {factor}").format(factor=self.units.number(factor))

    def _shared_range(self, subject: ShownQuantity) -> tuple[float, float]:
        """The least and greatest value at the steps that strain the structure most."""
        if subject.key not in self._ranges:
            assert subject.read
            extremes: list[Array] = [np.zeros(1)]
            for sample in map(self.result.sample, self._telling_steps):
                extremes += [
                    peaks_of(field, sample.stations, 1, False).values for field in subject.read(sample)
                ]
            self._ranges[subject.key] = np.concatenate(extremes).min(), np.concatenate(extremes).max()
        return self._ranges[subject.key]

    @cached_property
    def _telling_steps(self) -> list[int]:
        steps = self.result.steps
        moved, forces = steps.displacements[..., : self._mesh.dimension], steps.basic_forces[..., :3]
        reach = np.hstack([moved.max(axis=1), -moved.min(axis=1), forces.max(axis=1), -forces.min(axis=1)])
        return sorted({len(steps) - 1, self._farthest_step, *reach.argmax(axis=0).tolist()})

    @cached_property
    def _farthest_step(self) -> int:
        moved = self.result.steps.displacements[..., : self._mesh.dimension]
        return int(np.einsum("snd,snd->sn", moved, moved).max(axis=1).argmax()) if len(moved) else 0

    @cached_property
    def _mechanism_sample(self) -> StepResult:
        assert self.result.mechanism
        return self.result.mechanism.shape.sample(0)


def _larger(found: Sequence[Field]) -> Array:
    """Of one field or an envelope's two, the value that is larger in size."""
    first, last = found[0].values, found[-1].values
    return np.where(abs(first) >= abs(last), first, last)
