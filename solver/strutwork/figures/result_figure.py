"""The figure of a result in a chosen view."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cache, cached_property, lru_cache

import numpy as np

from strutwork.analyses.answer import Answer, answer_of, utilisation_in_words
from strutwork.arrays import Array
from strutwork.figures import fields
from strutwork.figures.colours import against, palette
from strutwork.figures.display_units import Converter, DisplayUnits
from strutwork.figures.fields import Field
from strutwork.figures.figure import Figure, Labels
from strutwork.figures.film import Film
from strutwork.figures.load_envelopes import LoadEnvelopes, has_several_loads
from strutwork.figures.load_names import governing_load, step_label, under_load, utilising_load
from strutwork.figures.loss_film import LossFilm
from strutwork.figures.mechanism import bowed, buckled_by
from strutwork.figures.mechanism_figure import mechanism_figure
from strutwork.figures.painter import MEDIUM, THICK, MemberPainter, Pose
from strutwork.figures.peaks import Peaks, peaks_of, peaks_to_label, without_passing
from strutwork.figures.quantities import ShownQuantity, is_sequence, subjects_of
from strutwork.figures.reaction_envelope import reaction_envelope
from strutwork.figures.reactions import reaction_arrows
from strutwork.figures.scales import ColourScale, diagram_height, round_down, visible_movement
from strutwork.figures.shapes import Shape
from strutwork.figures.signs import moment_senses
from strutwork.figures.view import View
from strutwork.naming import Names
from strutwork.results import Result, Stations, StepResult
from strutwork.units import DISPLACEMENT, MOMENT

_MAX_LABELLED = 30
_MAX_BESIDE_HINGES = 8
_MAX_CANDIDATES = 200
_MAX_MISSING = 12


class ResultFigures:
    """Keep one for each result: along a path or in time, all steps share the scales that it finds."""

    def __init__(self, result: Result, units: DisplayUnits | None = None) -> None:
        self.result = result
        self.units = Converter(result.model.units, units)
        self._loads = LoadEnvelopes(result) if has_several_loads(result) else None
        self.subjects = subjects_of(result, self._loads, self.units.tr)
        self.sample = lru_cache(maxsize=2)(result.sample)
        self._mesh = result.steps.structure.mesh
        self._height = diagram_height(self._mesh)
        self.names = Names(result.model)
        self._painter = MemberPainter(result, self.names, self.units.translated)
        self._hinges = self._painter.hinges
        self._ranges: dict[tuple[str, ...], tuple[float, float]] = {}
        self._senses = cache(self._senses_of)

    @cached_property
    def answer(self) -> Answer:
        return answer_of(self.result, self.names)

    @cached_property
    def film(self) -> Film | LossFilm:
        """The film of a result that has that subject."""
        if self.result.type == "member-loss":
            return LossFilm(self._painter, self.answer, self.units)
        return Film(self._painter, self.answer, self.names, self.units)

    def in_words(self, text: str) -> str:
        """A message of the solver in the user's language, with the names of the pieces of steel."""
        return self.units.translated(self.answer.agreeing(self.names.in_text(text)))

    def settled(self, view: View) -> View:
        """The view with its subject, step and shape for diagrams chosen, where it leaves them open."""
        last = max(len(self.result.steps) - 1, 0)
        subject = view.subject if view.subject in self.subjects else next(iter(self.subjects))
        if subject == "film":
            frame = self.film.frame_at(view.step) if view.frame is None else view.frame
            frame = min(max(frame, 0), len(self.film.frames) - 1)
            view = replace(view, frame=frame, step=self.film.frames[frame].step)
        return replace(
            view,
            subject=subject,
            step=self._usual_step if view.step is None else min(max(view.step, 0), last),
            on_deformed=is_sequence(self.result) if view.on_deformed is None else view.on_deformed,
            member=view.member if view.member in self.result.model.members else None,
            members=tuple(name for name in view.members if name in self.result.model.members),
        )

    def figure(self, view: View) -> Figure:
        view = self.settled(view)
        subject = self.subjects[view.subject]
        if subject.style == "structure":
            return Figure(lines=(self._painter.straight(view),), caption=(subject.title,))
        if subject.style == "film":
            figure = self.film.figure(view)
        elif subject.style == "mechanism":
            figure = mechanism_figure(self._painter, self._mechanism_sample, view, self.units, self.answer)
            figure = replace(
                figure, caption=(under_load(figure.caption[0], self.result), *figure.caption[1:])
            )
        elif self._loads and subject.key == "envelope-reactions":
            figure = reaction_envelope(
                self._loads, self._painter.chosen(view), self.units, palette(view.dark).reaction
            )
            figure = replace(figure, lines=(self._painter.straight(view),))
        else:
            figure = self._step(view, subject)
        if subject.style == "film" or subject.key == "utilisation" or self.result.type == "member-loss":
            figure = self._painter.grid(view) + figure
        return figure if view.show_labels else replace(figure, labels=())

    def label(self, step: int) -> str:
        """The label of a step in the user's language, unless it is their own name for a load."""
        steps = self.result.steps
        return steps.labels[step] if steps.kind == "load" else self.units.tr(steps.labels[step])

    def magnification(self, view: View) -> float:
        """Drawn displacement over true displacement."""
        if view.magnification is not None:
            return view.magnification
        if self.settled(view).subject == "film":
            return self.film.magnification
        steps = self.result.steps
        step = self.settled(view).step or 0
        if not len(steps) or not steps.are_states:
            return 1.0
        if is_sequence(self.result):
            largest = self._shared_range(self.subjects["deformed"], View())[1]
        else:
            largest = fields.movement(self.sample(step)).values.max()
        visible = visible_movement(self._mesh)
        if largest <= 1e-13 * visible or (steps.large and largest > visible / 4):
            return 1.0
        return round_down(1.3 * visible / largest)

    def _step(self, view: View, subject: ShownQuantity) -> Figure:
        step = view.step or 0
        sample = self.sample(step)
        colours = palette(view.dark)
        tr = self.units.tr
        steps = sample.steps
        painter = self._painter
        deformed = subject.style == "shape" or bool(view.on_deformed and subject.has_steps)
        if steps.are_states:
            factor = self.magnification(view) if deformed else 0.0
        else:
            factor = painter.swing(sample, view)
        pose = painter.pose(sample, factor * view.phase, view, on_fixed_stations=subject.style == "envelope")
        shape = pose.shape
        if subject.key in self.result.maps:
            shape = replace(shape, present=painter.chosen(view))
        if subject.style == "shape" and steps.kind in ("event", "path") and steps.values is not None:
            shape = bowed(shape, steps.structure, buckled_by(self.result, steps.values[: step + 1].max()))
        pose = replace(pose, shape=shape)

        figure = painter.backdrop(pose, view, deformed)
        if subject.style == "reactions":
            figure += self._painter.members(pose, view, colours.ink, MEDIUM)
            figure += reaction_arrows(
                sample, self._painter.chosen(view), pose.factor, self.units, colours.reaction
            )
        elif steps.are_states:
            figure += self._values(view, subject, pose, deformed)
        else:
            figure += self._mode(view, subject, pose, factor)
        remarks = [step_label(self.result, step, tr)] if subject.has_steps else []
        if load := self._governing_load(subject, view):
            remarks.append(tr("largest under {load}").format(load=load))
        if missing := self._missing_labels(subject, shape, view):
            figure += Figure(labels=(missing,))
            remarks.append(tr("grey: {meaning}").format(meaning=missing.texts[0]))
        if deformed and steps.are_states:
            remarks.append(self._scale_in_words(factor))
        if (self._senses(subject) < 0).any():
            remarks.append(tr("positive with tension below or inside"))
        if self._hinges and view.show_hinges and subject.has_steps:
            figure += self._hinges.at_step(shape, step, view)
            if self._hinges.any_closed(step):
                remarks.append(tr("hollow hinges have closed"))
        return replace(figure, caption=(subject.title, " · ".join(remarks)) if remarks else (subject.title,))

    def _missing_labels(self, subject: ShownQuantity, shape: Shape, view: View) -> Labels | None:
        """The labels on some of the members for which a map has words in the place of a number."""
        shown = self.result.maps.get(subject.key)
        if not shown or not shown.missing:
            return None
        members = np.flatnonzero(np.isnan(np.atleast_2d(shown.values)).all(axis=0) & shape.present)
        if not len(members):
            return None
        members = members[:: math.ceil(len(members) / _MAX_MISSING)]
        first = shape.stations.first
        points = (shape.points[first[members]] + shape.points[first[members + 1] - 1]) / 2
        texts = [self.units.tr(shown.missing)] * len(members)
        return Labels(
            points, texts, np.full(len(members), 10.0), np.zeros_like(points), palette(view.dark).ink
        )

    def _governing_load(self, subject: ShownQuantity, view: View) -> str:
        """The load that governs a picture of the worst of several loads; otherwise empty."""
        if subject.style == "envelope":
            return governing_load(self.result, subject.symbol, view.members)
        if self._loads and subject.key == "envelope-displacements":
            return self._loads.load_that_moves(self._painter.chosen(view))
        return utilising_load(self.result, view.members) if subject.key == "utilisation" else ""

    def _mode(self, view: View, subject: ShownQuantity, pose: Pose, factor: float) -> Figure:
        drawn = fields.movement(pose.sample).values * factor / view.size
        scale = ColourScale(against(subject.ramp, view.dark), 0.0, visible_movement(self._mesh))
        return self._painter.members(pose, view, scale.colours(drawn), THICK) + self._painter.twist_marks(
            pose, factor, view
        )

    def _values(self, view: View, subject: ShownQuantity, pose: Pose, deformed: bool) -> Figure:
        """The members coloured, or with diagrams on them; the legend; and the peaks."""
        sample = pose.sample
        shape = pose.shape
        colours = palette(view.dark)
        found = self._read(subject, sample, shape.stations, view)
        peaks = [self._peaks(field, shape, subject) for field in found]
        in_sequence = is_sequence(self.result) and subject.has_steps
        shared = self._shared_range(subject, view) if in_sequence else (0.0, 0.0)
        extremes = np.concatenate([shared, *(each.values for each in peaks)])
        scale = ColourScale(against(subject.ramp, view.dark), extremes.min(), extremes.max())
        figure = Figure(legend=scale.legend(subject.symbol, subject.dimension, self.units))

        # A bar has one force from end to end, which its colour shows better than a diagram would.
        diagrams = np.full(len(shape.present), subject.style in ("diagram", "envelope"))
        diagrams &= ~(sample.structure.members.bar & (subject.symbol == "N"))
        (axis, sign) = subject.side
        owner = shape.stations.member
        across = (sample.element_axes if deformed else self._mesh.axes)[shape.stations.element, axis]
        across = sign * self._senses(subject)[owner, None] * across
        per_value = across * (diagrams[owner] * self._height * view.size / scale.peak)[:, None]
        for field, worth_writing in zip(found, peaks, strict=True):
            offsets = per_value * np.where(np.isfinite(field.values), field.values, 0.0)[:, None]
            figure += shape.diagram(field.values, offsets, diagrams, scale, colours.faint)
            figure += self._labels(worth_writing, shape, offsets, across, subject, view)
        if diagrams.any():
            figure += self._painter.members(pose.only(diagrams), view, colours.ink, MEDIUM)
        if not diagrams.all():
            shades = scale.colours(_larger_in_size(found), colours.faint)
            figure += self._painter.members(pose.only(~diagrams), view, shades, THICK)
        return figure

    def _read(
        self, subject: ShownQuantity, sample: StepResult, stations: Stations, view: View
    ) -> list[Field]:
        """The fields of a subject, with the signs that are shown, and zero in hidden members."""
        assert subject.read
        senses = self._senses(subject) * self._painter.chosen(view)
        return [
            each if (senses == 1).all() else each.times(senses, stations.member)
            for each in subject.read(sample)
        ]

    def _senses_of(self, subject: ShownQuantity) -> Array:
        if subject.symbol not in ("M", "M_minor"):
            return np.ones(len(self._mesh.member_length))
        return np.where(
            self.result.steps.structure.members.bar, 1.0, moment_senses(self._mesh, subject.side[0])
        )

    def _peaks(self, field: Field, shape: Shape, subject: ShownQuantity) -> Peaks:
        most = 1 if subject.style == "shape" else _MAX_BESIDE_HINGES if self._hinges else _MAX_LABELLED
        if shape.present.sum() > _MAX_LABELLED and most > 1:
            return peaks_to_label(peaks_of(field, shape.stations, _MAX_CANDIDATES, False), _MAX_BESIDE_HINGES)
        peaks = peaks_of(field, shape.stations, most, with_ends=subject.style in ("diagram", "envelope"))
        return without_passing(peaks, field, shape, self._mesh) if subject.dimension == MOMENT else peaks

    def _labels(
        self, peaks: Peaks, shape: Shape, offsets: Array, across: Array, subject: ShownQuantity, view: View
    ) -> Figure:
        """Members that meet often share a value, which is then written once."""
        if not len(peaks.values):
            return Figure()
        sizes = abs(peaks.values / peaks.values[0])
        places = shape.stations.points[peaks.stations] / self._mesh.extent
        kept = np.sort(
            np.unique(np.column_stack([places.round(6), sizes.round(2)]), axis=0, return_index=True)[1]
        )
        stations = peaks.stations[kept]
        values = peaks.values[kept]
        texts = [self.units.number(value, subject.dimension) for value in values.tolist()]
        if subject.key == "utilisation":
            texts = [self.units.local(utilisation_in_words(value)) for value in values.tolist()]
        if subject.symbol == "|u|" or subject.style == "shape":
            texts = [f"{text} {self.units.symbol(DISPLACEMENT)}" for text in texts]
        extreme = np.isin(np.arange(len(values)), [values.argmin(), values.argmax()])
        points = shape.points[stations] + offsets[stations]
        away = np.sign(values)[:, None] * across[stations]
        return Figure(
            labels=(Labels(points, texts, sizes[kept] + 20 * extreme, away, palette(view.dark).ink),)
        )

    def _scale_in_words(self, factor: float) -> str:
        if factor == 1:
            return self.units.tr("displacements to scale")
        return self.units.tr("displacements × {factor}").format(factor=self.units.number(factor))

    def _shared_range(self, subject: ShownQuantity, view: View) -> tuple[float, float]:
        """The least and greatest value at the steps that strain the structure most."""
        key = subject.key, *view.members
        if key not in self._ranges:
            extremes: list[Array] = [np.zeros(1)]
            for sample in map(self.result.sample, self._steps_for_scale):
                found = self._read(subject, sample, sample.stations, view)
                extremes += [peaks_of(field, sample.stations, 1, False).values for field in found]
            self._ranges[key] = np.concatenate(extremes).min(), np.concatenate(extremes).max()
        return self._ranges[key]

    @cached_property
    def _usual_step(self) -> int:
        """The one that the verdict speaks of."""
        steps = self.result.steps
        if self._loads and (load := utilising_load(self.result, ())) in steps.labels:
            return steps.labels.index(load)
        if self._loads:
            return self._loads.farthest.step
        if steps.kind == "time":
            return self._farthest_step
        return max(len(steps) - 1, 0) if is_sequence(self.result) else 0

    @cached_property
    def _steps_for_scale(self) -> list[int]:
        steps = self.result.steps
        moved = steps.displacements[..., : self._mesh.dimension]
        forces = steps.basic_forces[..., :3]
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


def _larger_in_size(found: Sequence[Field]) -> Array:
    """The value that is larger in size, of one field or of an envelope's two."""
    first, last = found[0].values, found[-1].values
    return np.where(abs(first) >= abs(last), first, last)
