"""The film of a collapse: the loads grow, the structure bends and yields, gives way, and falls."""

from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

import numpy as np

from strutwork.analyses.answer import Answer, Event, factor_in_words
from strutwork.arrays import Array, Mask
from strutwork.figures.colours import FALLING, against, palette
from strutwork.figures.display_units import Converter
from strutwork.figures.figure import Figure, Inset
from strutwork.figures.film_script import Frame, frames_of
from strutwork.figures.load_arrows import LoadArrows
from strutwork.figures.mechanism import BUCKLING, bowed
from strutwork.figures.movement_words import movement_title, node_in_words, sense_of
from strutwork.figures.painter import STILL, THICK, THIN, MemberPainter
from strutwork.figures.scales import round_down, visible_movement
from strutwork.figures.shapes import Shape, station_twists, twist_of_pieces
from strutwork.figures.solids import swept_profiles
from strutwork.figures.view import View
from strutwork.figures.wreckage import Wreckage
from strutwork.messages import message
from strutwork.model import FREEDOMS
from strutwork.naming import Names
from strutwork.results import StepResult
from strutwork.structure.mesh import in_space
from strutwork.units import DISPLACEMENT, LENGTH, ROTATION, Dimension

# The path and the mechanism each add up to so many visible movements, and so many radians of twist.
_BENDING = 1.0
_FALLING = 1.8
_TWISTING = 0.6
# A piece whose twist varies along it by less than this many radians is drawn as a line.
_SLIGHT_TWIST = 0.05
_MAX_THICK = 80
_MAX_PROFILES = 16
_MAX_NUMBERED = 12
# The profile that fails is enlarged to this share of the structure's size, and at most of its own length.
_LEGIBLE_DEPTH = 1 / 28
_STOUTEST = 1 / 6


@dataclass(frozen=True)
class _State:
    """How far each station has moved (stations, 3), twisted (stations,) and yielded (stations,)."""

    moved: Array
    twist: Array
    yielded: Array

    def towards(self, other: "_State", share: float) -> "_State":
        mine, others = vars(self).values(), vars(other).values()
        return _State(*(one + share * (two - one) for one, two in zip(mine, others, strict=True)))

    def scale_for(self, movement: float, twist: float) -> float:
        """The greatest factor with which it keeps within this movement and this twist."""
        size = max(np.linalg.norm(self.moved, axis=1).max() / movement, np.abs(self.twist).max() / twist)
        return 1 / size if size else 1.0


class Film:
    """The frames of one result. Displacements between two steps are interpolated."""

    def __init__(self, painter: MemberPainter, answer: Answer, names: Names, units: Converter) -> None:
        self._painter = painter
        self._answer = answer
        self._names = names
        self._units = units
        self._result = painter.result
        self._steps = painter.result.steps
        self._stations = self._steps.stations
        self._visible = visible_movement(painter.mesh)
        self._state_at = lru_cache(maxsize=256)(self._state_of_step)

    @cached_property
    def frames(self) -> list[Frame]:
        return frames_of(self._result, self._answer, self._names, self._curve[1])

    def frame_at(self, step: int | None) -> int:
        """The first frame that has reached a step; with no step, the picture of the answer."""
        if step is None:
            return self.frame_of(self._answer.governing) if self._answer.governing else self._last_standing
        reached = (index for index, frame in enumerate(self.frames) if frame.step >= step)
        return next(reached, self._last_standing)

    def frame_of(self, event: Event) -> int:
        """The first frame that tells of an event. That of the collapse is the last before the fall."""
        told = (index for index, frame in enumerate(self.frames) if event in frame.told)
        return self._last_standing if event.kind == "collapse" else next(told)

    @cached_property
    def _last_standing(self) -> int:
        return next(index for index, frame in enumerate(self.frames) if frame.run == 1)

    @cached_property
    def magnification(self) -> float:
        """Drawn displacement over true displacement, along the path."""
        scale = self._state_at(len(self._steps) - 1).scale_for(1.3 * _BENDING * self._visible, _TWISTING)
        return max(round_down(scale), 1.0) if self._steps.large else round_down(scale)

    def figure(self, view: View) -> Figure:
        """`view` is settled."""
        frame = self.frames[view.frame or 0]
        colours = palette(view.dark)
        state = self._drawn(frame, view)
        shape = Shape(
            self._stations, in_space(self._stations.points) + state.moved, self._painter.chosen(view)
        )
        buckled, tipped = self._buckled(frame)
        shape = bowed(shape, self._steps.structure, buckled)
        along = self._stations.at / self._painter.mesh.member_length[self._stations.member]
        twist = state.twist + tipped[self._stations.member] * _TWISTING * np.sin(np.pi * along)

        moved = np.linalg.norm(state.moved, axis=1) / self._farthest(view)
        if frame.fall:
            shape, moved = self._wreckage.fallen(shape, moved, frame.fall)
        failed = self._painter.pieces_of(self._failing_in(frame)) | buckled
        shades, strong = self._painter.story_colours(self._stations, moved, state.yielded, failed, view)
        solid = shape.present & (view.profiles | self._profiles_in(frame, view) | tipped)
        width = THICK if self._moving.sum() <= _MAX_THICK else 2.5

        is_flat = self._result.model.dimension == 2 or bool(view.members)
        figure = self._wreckage.ground(colours.faint) if frame.fall else Figure()
        figure += self._painter.under(shape.only(~solid), view, is_flat)
        figure += Figure(lines=(shape.lines(shades, THIN, ~strong & ~solid),))
        figure += Figure(lines=(shape.lines(shades, width, strong & ~solid),))
        if solid.any():
            enlargement = self._enlargement(view)
            figure += Figure(lines=(shape.lines(shades, 1.0, solid & (enlargement == 1)),))
            figure += swept_profiles(
                self._steps.structure, shape.only(solid), twist, shades, width, enlargement
            )
        if not frame.fall:
            loads = self._case_factors(frame)
            figure += self._arrows.figure(shape.points, shape.present, loads, colours.load)
            figure += self._hinges(frame, shape, view)
        if (event := self._told_of(frame)) and event.member:
            figure += self._painter.named(event.member, shape, view)
        return replace(figure, caption=self._caption(frame, view), inset=self._inset(frame, view))

    def _drawn(self, frame: Frame, view: View) -> _State:
        before = self._state_at(frame.step)
        share = frame.position - frame.step
        state = before.towards(self._state_at(frame.step + 1), share) if share > 1e-9 else before
        if not self._steps.large:
            state = replace(state, yielded=before.yielded)
        factor = self.magnification if view.magnification is None else view.magnification
        run = frame.run * view.size
        return _State(
            factor * state.moved + run * self._mechanism.moved,
            factor * state.twist + run * self._mechanism.twist,
            state.yielded,
        )

    def _farthest(self, view: View) -> float:
        """How far the point that moves most is drawn from its place, at the end."""
        return float(np.linalg.norm(self._drawn(self.frames[-1], view).moved, axis=1).max()) or 1.0

    def _state_of_step(self, step: int) -> _State:
        sample = self._steps.sample(step)
        return self._state_of(sample, self._painter.yielded(sample, self._stations))

    def _state_of(self, sample: StepResult, yielded: Array) -> _State:
        """A sample at the stations of the path, though it may have stations and a mesh of its own."""
        own = sample.stations
        moved = [self._painter.resampled(each, own, self._stations) for each in sample.displacements.T]
        twist = self._painter.resampled(station_twists(sample, own), own, self._stations)
        return _State(
            in_space(np.column_stack(moved)), twist * self._twisting[self._stations.member], yielded
        )

    @cached_property
    def _mechanism(self) -> _State:
        """What the mechanism adds to the last step, as it is drawn."""
        none = np.zeros(len(self._stations.at))
        if self._result.mechanism is None:
            return _State(np.zeros((len(none), 3)), none, none)
        state = self._state_of(self._result.mechanism.shape.sample(0), none)
        scale = state.scale_for(_FALLING * self._visible, _TWISTING)
        return _State(scale * state.moved, scale * state.twist, none)

    @cached_property
    def _twisting(self) -> Mask:
        """The members whose twist is drawn: those of the pieces that twist most, if they twist in earnest."""
        framing = self._names.framing
        twists = twist_of_pieces(self._steps, framing) * self._steps.large
        least = max(_SLIGHT_TWIST, 0.25 * twists.max(), np.sort(twists)[-_MAX_PROFILES:][0])
        return (twists >= least)[framing.piece_of]

    @cached_property
    def _as_profiles(self) -> Mask:
        """The members that are drawn as their real profiles: those that twist, and the pieces that fail."""
        return self._twisting | self._painter.pieces_of(self._failing_in(self.frames[-1])) & self._steps.large

    def _profiles_in(self, frame: Frame, view: View) -> Mask:
        """Enlarged profiles would puzzle among lines, and so wait until the first thing has happened."""
        return self._as_profiles & bool(frame.told or self._enlargement(view) == 1)

    def _failing_in(self, frame: Frame) -> list[str | None]:
        """The members of the failure that governs and of the collapse, once those have happened."""
        failures = self._answer.governing, self._answer.collapse
        return [each.member for each in failures if each and each in frame.told]

    def _enlargement(self, view: View) -> float:
        """How many times their size the few profiles are drawn, so that their twist is seen from afar."""
        model = self._result.model
        member = self._answer.governing and self._answer.governing.member
        profile = member and model.section_of(model.members[member]).profile
        if view.profiles or not (member and profile):
            return 1.0
        framing = self._names.framing
        length = framing.pieces[framing.piece_of[model.member_index[member]]].length
        wanted = min(_LEGIBLE_DEPTH * self._painter.mesh.extent, _STOUTEST * length)
        return max(float(round(wanted * model.units.si(LENGTH) / profile.constants.depth)), 1.0)

    @cached_property
    def _moving(self) -> Mask:
        moved = np.linalg.norm(self._drawn(self.frames[-1], View()).moved, axis=1)
        return self._by_member(moved) > STILL * moved.max()

    def _by_member(self, values: Array) -> Array:
        """The greatest value along each member."""
        return np.maximum.reduceat(values, self._stations.first[:-1])

    def _buckled(self, frame: Frame) -> tuple[Mask, Mask]:
        """The members that have buckled by a rule, which the path leaves straight; and those that tip."""
        model = self._result.model
        buckled, tipped = np.zeros((2, len(model.members)), bool)
        for event in frame.told:
            if (
                event.member
                and event.kind in BUCKLING
                and not self._twisting[model.member_index[event.member]]
            ):
                buckled[model.member_index[event.member]] = True
                tipped[model.member_index[event.member]] |= event.kind == "lateral-buckling"
        if model.dimension == 2 and self._steps.large:
            # The path shows all that a beam does in the plane, so it has buckled out of it.
            buckled &= self._steps.structure.members.bar
        hinges = self._painter.hinges and self._painter.hinges.of_mechanism
        if hinges and frame.run and not self._steps.large:
            buckled[hinges.member[hinges.stretch < 0]] = True
        return buckled, tipped

    @cached_property
    def _wreckage(self) -> Wreckage:
        assert self._result.wreck
        return Wreckage(self._result.wreck, self._stations, self._painter.mesh)

    @cached_property
    def _arrows(self) -> LoadArrows:
        return LoadArrows(self._steps)

    def _case_factors(self, frame: Frame) -> Array:
        assert self._steps.case_factors is not None
        return np.array([_between(factors, frame.position) for factors in self._steps.case_factors.T])

    def _hinges(self, frame: Frame, shape: Shape, view: View) -> Figure:
        """A true collapse has zones that yield, and no hinges unless all are asked for."""
        hinges = self._painter.hinges
        if not (hinges and view.show_hinges) or (self._steps.large and not view.all_hinges):
            return Figure()
        figure = hinges.in_mechanism(shape, view) if frame.run else hinges.at_step(shape, frame.step, view)
        is_crowded = len(self._result.hinges or ()) > _MAX_NUMBERED and not view.all_hinges
        return replace(figure, labels=()) if is_crowded and view.hinge is None else figure

    def _told_of(self, frame: Frame) -> Event | None:
        """The event that a frame speaks of: the latest, and the collapse once the mechanism runs."""
        latest = frame.told[-1] if frame.told else None
        if frame.run or (latest and latest.kind == "collapse"):
            return self._answer.collapse or latest
        return latest

    def _caption(self, frame: Frame, view: View) -> tuple[str, ...]:
        """From the failure that governs on, the answer leads, and what happens later stands under it."""
        units = self._units
        answer = self._answer
        event = self._told_of(frame)
        if frame.fall:
            remark = units.tr("The fall is an illustration.")
        elif frame.run:
            remark = units.tr("The movement is exaggerated.")
        else:
            scale = self.magnification if view.magnification is None else view.magnification
            remark = units.tr("Displacements × {factor}").format(factor=units.number(scale))
        if (enlargement := self._enlargement(view)) > 1 and self._profiles_in(frame, view).any():
            profiles = units.tr("Profiles × {factor}").format(factor=units.number(enlargement))
            remark = f"{remark.rstrip('.')} · {profiles}"
        if event and event is answer.governing:
            return (*(units.translated(line) for line in (answer.outcome, answer.cause) if line), remark)
        if event and answer.governing in frame.told:
            later = message("Later, at {factor}: {event}.", factor=event.value_in_words, event=event.text)
            return units.translated(answer.outcome), units.translated(later), remark
        load = units.translated(answer.load.title) if answer.load else units.tr("the load")
        factor = factor_in_words(event.value if event and frame.run else self._load_factor(frame))
        return (
            units.tr("{factor} times {load}").format(factor=units.local(factor), load=load),
            f"{units.translated(event.text)}." if event and event.text else units.tr("The load grows."),
            remark,
        )

    def _load_factor(self, frame: Frame) -> float:
        assert self._steps.values is not None
        return _between(self._steps.values, frame.position)

    def _inset(self, frame: Frame, view: View) -> Inset:
        units = self._units
        colours = palette(view.dark)
        title, movement, dimension = self._curve
        assert self._steps.values is not None
        is_factored = self._answer.load and self._answer.load.is_factored
        levels = [(1.0, units.tr("design load") if is_factored else units.tr("as given"), colours.faint)]
        if (governing := self._answer.governing) and governing in (*frame.told, self._told_of(frame)):
            levels.append((governing.value, units.local(factor_in_words(governing.value)), colours.hinge))
        highest = max(self._steps.values.max(), governing.value if governing else 0.0)
        red, green, blue = against(FALLING, view.dark)[-1].tolist()
        return Inset(
            title=units.heading(units.translated(title), dimension),
            x=tuple((movement * units.factor(dimension)).tolist()),
            y=tuple(self._steps.values.tolist()),
            top=float(max(highest, min(1.0, 4 * highest))),
            reached=frame.position,
            reading=units.number(_between(movement, frame.position), dimension, 3),
            levels=tuple(level for level in levels if highest / 10 <= level[0] <= 4 * highest),
            key=(
                (units.tr("load"), colours.load),
                (units.tr("moves"), (red, green, blue)),
                (units.tr("yields"), colours.hinge),
                (units.tr("fails"), colours.failing),
            ),
        )

    @cached_property
    def _curve(self) -> tuple[str, Array, Dimension]:
        """The title, the values (steps,) and the dimension of the movement that the load is plotted against.

        It is the twist of a piece that twists too far. Otherwise it is the displacement of the result's
        history, unless a point between the nodes moves much further.
        """
        model = self._result.model
        governing = self._answer.governing
        if governing and governing.kind == "twist" and governing.member:
            own = self._painter.pieces_of([governing.member])[self._stations.member]
            twists = np.array([self._state_at(step).twist[own] for step in range(len(self._steps))])
            if twists.any():
                title = message("Twist of {name}", name=self._names.of(governing.member))
                return title, np.abs(twists).max(axis=1), ROTATION
        last = self._state_at(len(self._steps) - 1).moved
        for name, values in self._result.history.items():
            node, _, component = name.rpartition(".")
            is_telling = len(values) == len(self._steps) and abs(values).max() > 0.4 * abs(last).max()
            if component in FREEDOMS[3][:3] and node in model.nodes and is_telling:
                where = node_in_words(model, self._names, node)
                return (
                    movement_title(model, component, sense_of(values), where),
                    sense_of(values) * values,
                    DISPLACEMENT,
                )
        station, axis = np.unravel_index(np.abs(last).argmax(), last.shape)
        values = np.array([self._state_at(step).moved[station, axis] for step in range(len(self._steps))])
        member = list(model.members)[self._stations.member[station]]
        where = self._names.of_point(self._stations.points[station], member)
        return (
            movement_title(model, FREEDOMS[3][axis], sense_of(values), where),
            sense_of(values) * values,
            DISPLACEMENT,
        )


def _between(values: Array, position: float) -> float:
    return float(np.interp(position, np.arange(len(values)), values))
