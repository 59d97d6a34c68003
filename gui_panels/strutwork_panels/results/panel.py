"""The one panel for every kind of result. It holds the view; the host draws it."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from strutwork.analyses.answer import Event, answer_of, first_to_fail, results_in, under
from strutwork.figures.animation import Animation, animation_of
from strutwork.figures.display_units import DisplayUnits
from strutwork.figures.quantities import is_sequence
from strutwork.figures.result_figure import ResultFigures
from strutwork.figures.sheet import Link
from strutwork.figures.view import View
from strutwork.naming import Names
from strutwork.results import Result
from strutwork_panels.qt import Qt, QtWidgets, Signal, tr
from strutwork_panels.results.calculation_tab import CalculationTab
from strutwork_panels.results.controls import ViewControls
from strutwork_panels.results.event_list import EventList
from strutwork_panels.results.exports import Exports
from strutwork_panels.results.headline import Headline
from strutwork_panels.results.linked_text import LinkedText, members_by_name
from strutwork_panels.results.member_tab import MemberTab
from strutwork_panels.results.part_choice import PartChoice
from strutwork_panels.results.playback import Playback
from strutwork_panels.results.plot_tab import PlotTab
from strutwork_panels.results.table_tab import TableTab
from strutwork_panels.results.widgets import choice, column, refill, scroll_to, silenced
from strutwork_panels.sentences import said
from strutwork_panels.widgets import Notice, button, row

_LEAST_TABS_HEIGHT = 330


class ResultsPanel(QtWidgets.QWidget):
    view_changed = Signal(object)
    """Emitted with the new `View`, which `result_figures.figure` turns into what the host draws."""
    apply_asked = Signal()
    """The user wants the sections that a sizing has found."""
    go_on_asked = Signal()
    """The user wants the collapse of the main frame, past a local mechanism."""
    load_chosen = Signal(str)
    """Emitted with the load whose result is now shown, of several; empty for the first to fail."""
    pointed_out = Signal(str)
    """Emitted with a member whose name was clicked, for the host to bring into sight."""
    exported = Signal(str)
    """Emitted with the path of a file that was written."""

    def __init__(
        self,
        result: Result,
        units: DisplayUnits,
        view: View | None = None,
        snapshot: Callable[[], Any] | None = None,
        selected: Callable[[], Sequence[str]] = tuple,
    ) -> None:
        super().__init__()
        self.view = view or View()
        self._units = units
        self._animation: Animation | None = None
        self._frame = 0

        self.headline = Headline()
        self.events = EventList()
        self.problem = Notice()
        self.controls = ViewControls()
        self.playback = Playback()
        self.step = choice(lambda: self._go_to(self.step.currentIndex()))
        self.plots = PlotTab()
        self.tables = TableTab()
        self.members = MemberTab()
        self.calculation = CalculationTab()
        self.notes = LinkedText()
        self.exports = Exports(self, snapshot)
        self.apply = button(tr("Apply these sections"), self.apply_asked.emit)
        self.go_on = button(tr("Go on to the main frame"), self.go_on_asked.emit)
        self.load = choice(self._choose_load)
        self.part = PartChoice(selected)
        self._lay_out()
        self.part.chosen.connect(self._cut_down)
        self.part.refused.connect(self.problem.refuse)

        self.headline.member_clicked.connect(self._point_out)
        self.notes.member_clicked.connect(self._point_out)
        self.events.picked.connect(self._show_event)
        self.controls.edited.connect(self._edit)
        self.playback.moved.connect(self._scrub)
        self.playback.started.connect(self._start_animation)
        self.playback.ticked.connect(self._next_frame)
        self.playback.stopped.connect(lambda: self.show_view(replace(self.view, phase=1.0)))
        self.plots.canvas.picked.connect(self._follow)
        self.tables.table.picked.connect(self._follow)
        self.members.picked.connect(lambda name: self.show_view(replace(self.view, member=name)))
        self.set_result(result)
        if self.result_figures.result.type in ("check", "sizing") or "ranking" in result.tables:
            self.tables.choice.setCurrentIndex(
                max(self.tables.choice.findData(next(iter(result.tables), "")), 0)
            )
            self._turn_to(self.tables)
        if result.status == "mechanism":
            self.playback.play.click()

    def set_result(self, result: Result) -> None:
        """Shows another result in the same way, as far as it can be."""
        self.result = result
        self._aside = answer_of(result, Names(result.model)).aside
        titles = _titles_of(result)
        refill(self.load, titles, self.load.currentData())
        self.load.setVisible(len(titles) > 1 or "loads" in result.tables)
        self._choose_load()

    def _choose_load(self) -> None:
        self.load_chosen.emit(self.load.currentData())
        self._show_result(under(self.result, self.load.currentData()))

    def _show_result(self, result: Result) -> None:
        self.result_figures = ResultFigures(result, self._units)
        self.headline.show_result(self.result_figures, self._aside)
        self.events.show_result(self.result_figures)
        self.apply.setVisible(result.type == "sizing" and bool(result.details.get("passed")))
        self.go_on.setVisible(bool(result.details.get("local")) and not _goes_past_local(self.result))
        self.controls.show_result(self.result_figures)
        self.part.show_result(self.result_figures)
        refill(
            self.step,
            {}
            if is_sequence(result)
            else dict(enumerate(map(self.result_figures.label, range(len(result.steps))))),
            None,
        )
        notes = map(self.result_figures.in_words, (*result.warnings, *result.notes))
        self.notes.say("\n\n".join(notes), members_by_name(self.result_figures))
        wanted = (
            self.plots.show_result(result, self.result_figures.units),
            self.tables.show_result(self.result_figures),
            self.calculation.show_result(self.result_figures),
            self.members.show_result(self.result_figures),
            bool(result.notes) or len(result.warnings) > 1,
        )
        self._show_view(replace(self.view, hinge=None, frame=None))
        for index, shown in enumerate(wanted):
            self.tabs.setTabVisible(index, shown)
        if not wanted[self.tabs.currentIndex()] and any(wanted):
            self.tabs.setCurrentIndex(wanted.index(True))
        self.tabs.setVisible(any(wanted))
        if self.playback.playing:
            self._start_animation()

    def set_stale(self, cause: str) -> None:
        """Show why the result is out of date. An empty `cause` means that it is not."""
        self.headline.set_stale(cause)
        self.apply.setEnabled(not cause)

    def show_view(self, view: View) -> None:
        if view != self.view:
            self._show_view(view)

    def show_member(self, name: str) -> None:
        self.show_view(replace(self.view, member=name, hinge=None))
        has_calculation = self.tabs.isTabVisible(self.tabs.indexOf(self.calculation))
        if self.tabs.currentWidget() is not self.members:
            self._turn_to(self.calculation if has_calculation else self.members)
        scroll_to(self.tabs)

    def show_hinge(self, index: int) -> None:
        """Goes to the step at which that hinge formed, and to its row."""
        hinges = self.result_figures.result.hinges or ()
        self._follow(Link(hinges[index].step, hinge=index))
        self.tables.choice.setCurrentIndex(self.tables.choice.findData("hinges"))
        self._turn_to(self.tables)

    def stop(self) -> None:
        self.playback.pause()

    def hideEvent(self, event: Any) -> None:
        self.stop()

    def _lay_out(self) -> None:
        self.tabs = QtWidgets.QTabWidget()
        notes = QtWidgets.QScrollArea(widgetResizable=True)
        notes.setWidget(self.notes)
        self.notes.setAlignment(Qt.AlignTop)
        for page, title in (
            (self.plots, tr("Plot")),
            (self.tables, tr("Table")),
            (self.calculation, tr("Calculation")),
            (self.members, tr("Member")),
            (notes, tr("Notes")),
        ):
            self.tabs.addTab(page, title)
        self.tabs.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Ignored)
        self.tabs.setMinimumHeight(_LEAST_TABS_HEIGHT)
        export = QtWidgets.QPushButton(tr("Export"), autoDefault=False)
        export.setMenu(self.exports.menu())
        top = row(self.controls.subject, export)
        top.layout().setStretch(0, 1)
        box = column(
            self,
            self.load,
            self.headline,
            self.playback,
            self.events,
            self.headline.warning,
            self.apply,
            self.go_on,
            top,
            self.part,
            self.problem,
            self.step,
            self.controls,
            margin=0,
        )
        box.addWidget(self.tabs, 1)
        box.addStretch()

    def _show_view(self, view: View) -> None:
        only_swung = view != self.view and replace(view, phase=self.view.phase) == self.view
        self.view = view
        if not only_swung:
            self._update_parts(self.result_figures.settled(view))
        self.view_changed.emit(view)

    def _update_parts(self, view: View) -> None:
        step = view.step or 0
        subject = self.result_figures.subjects[view.subject]
        count = len(self.result_figures.result.steps) if subject.has_steps else 0
        self.controls.follow(view)
        self.part.follow(view.members)
        playable = self.playback.playing or self._is_film or bool(animation_of(self.result_figures, view))
        if subject.style == "film":
            frames = self.result_figures.film.frames
            self.playback.show_step(view.frame or 0, len(frames), playable)
            self.events.follow(frames[view.frame or 0].told)
        else:
            self.playback.show_step(step if count else 0, count, playable)
            self.events.follow(self.events.events)
        self.playback.setVisible(playable or count > 1)
        with silenced(self.step):
            self.step.setCurrentIndex(step)
        self.step.setVisible(count > 1 and not is_sequence(self.result_figures.result))
        self.plots.show_step(step)
        self.tables.follow(Link(step, view.member, view.hinge))
        self.members.follow(view)
        self.calculation.follow(view.member)

    def _edit(self, changes: dict[str, Any]) -> None:
        if "subject" in changes and self.view.frame is not None:
            changes = {**changes, "step": self.result_figures.settled(self.view).step, "frame": None}
        self.show_view(replace(self.view, **changes))
        if "subject" in changes:
            self.tables.turn_to(changes["subject"])
        if self.playback.playing:
            self._start_animation()
        elif changes.get("subject") == "mechanism":
            self.playback.play.click()

    def _cut_down(self, members: tuple[str, ...]) -> None:
        self._edit({"members": members})
        self.part.square_on_asked.emit()

    @property
    def _is_film(self) -> bool:
        return self.result_figures.settled(self.view).subject == "film"

    def _scrub(self, place: int) -> None:
        """The slider counts the frames of a film, and the steps of anything else."""
        if self._is_film:
            self.stop()
            self.show_view(replace(self.view, frame=place, hinge=None))
        else:
            self._go_to(place)

    def _go_to(self, step: int) -> None:
        if self._animation and not self._animation.swings:
            self.stop()
        self.show_view(replace(self.view, step=step, frame=None, hinge=None))

    def _point_out(self, member: str) -> None:
        self.show_view(replace(self.view, member=member, hinge=None))
        self.pointed_out.emit(member)

    def _show_event(self, event: Event) -> None:
        """Goes to the moment of an event, and picks out its piece of steel."""
        self.stop()
        if event.kind == "proof" and self.result.others:
            self.load.setCurrentIndex(self.load.count() - 1 - self.load.currentIndex())
            return
        view = replace(self.view, member=event.member, hinge=None)
        if "film" in self.result_figures.subjects:
            view = replace(view, subject="film", frame=self.result_figures.film.frame_of(event))
        self.show_view(view)

    def _follow(self, link: Link) -> None:
        """Shows what a row or a point stands for. The mechanism has no steps, so a step leaves it."""
        view = replace(self.view, hinge=link.hinge, member=link.member or self.view.member)
        if link.step is not None:
            subjects = self.result_figures.subjects
            if not subjects[self.result_figures.settled(view).subject].has_steps and link.hinge is None:
                view = replace(view, subject=next((key for key in subjects if subjects[key].has_steps), ""))
            if self._animation and (not self._animation.swings or view.subject != self.view.subject):
                self.stop()
            view = replace(view, step=link.step, frame=None, phase=self.view.phase)
        self.show_view(view)

    def _turn_to(self, page: Any) -> None:
        if self.tabs.isTabVisible(self.tabs.indexOf(page)):
            self.tabs.setCurrentWidget(page)

    def _start_animation(self) -> None:
        self._animation = animation = animation_of(self.result_figures, self.view)
        if animation is None:
            self.stop()
            return
        now = self.result_figures.settled(self.view)
        if animation.swings:
            self._frame = -1
        elif self._is_film:
            self._frame = -1 if self.view.frame is None else self.view.frame
        else:
            self._frame = sum((view.step or 0) <= (now.step or 0) for view in animation.views) - 1
        self.playback.timer.setInterval(round(1000 / animation.frames_per_second))

    def _next_frame(self) -> None:
        assert self._animation
        self._frame = (self._frame + 1) % len(self._animation.views)
        frame = self._animation.views[self._frame]
        if self._animation.swings:
            self.show_view(replace(self.view, phase=frame.phase))
        elif self._is_film:
            self.show_view(replace(self.view, frame=frame.frame, hinge=None))
        else:
            self.show_view(replace(self.view, step=frame.step, frame=None, hinge=None))
        if self._animation.once and frame is self._animation.views[-1]:
            self.stop()


def _titles_of(result: Result) -> dict[str, str]:
    """What a result holds, in the user's words, by their keys. That of the one to open on is empty."""
    first = first_to_fail(result)
    titles = {}
    for key, each in results_in(result).items():
        if "limits" in result.details:
            title = said(key)
        else:
            title = tr("{load} (fails first)").format(load=key) if each is first else key
        titles["" if each is first else str(key)] = title
    return {"": titles.pop(""), **titles}


def _goes_past_local(result: Result) -> bool:
    return getattr(result.model.analyses.get(result.name), "past_local", False)
