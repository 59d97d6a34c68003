"""Running an analysis: at once, in a worker thread, or live at every change."""

import threading
import traceback
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass

import FreeCAD

import strutwork
from freecad.strutwork.document import events, tree
from freecad.strutwork.document.stubs import AnalysisObject, DocumentObject, ResultObject, StructureObject
from freecad.strutwork.document.transactions import transaction, untouched
from freecad.strutwork.exchange.check import model_of, not_ready, warnings_for
from freecad.strutwork.exchange.export import Export, export
from freecad.strutwork.exchange.findings import Finding, NotReady
from freecad.strutwork.exchange.fingerprint import fingerprint
from freecad.strutwork.exchange.result import is_out_of_date
from freecad.strutwork.objects import result
from freecad.strutwork.objects.analysis import options_of
from freecad.strutwork.objects.elements import follow_sources
from freecad.strutwork.wireframe.following import follow
from strutwork_panels.qt import Qt, QtCore, Signal, tr

__all__ = ["Job", "NotReady", "can_be_live", "job_of", "run", "set_live", "start"]

_SECONDS_TO_STOP = 10.0
# A live run that is this quick is waited for, so that FreeCAD paints the edit and its result together.
_SECONDS_FOR_LIVE = 0.05


@dataclass(frozen=True)
class _Work:
    """The input of one run. The worker thread only calls `solve`, which uses nothing that can change."""

    model: strutwork.Model
    name: str
    origin: result.Origin
    exported: Export
    model_warnings: list[str]

    def solve(self, monitor: strutwork.Monitor | None = None) -> strutwork.Result:
        return strutwork.run(self.model, self.name, monitor).with_model_warnings(self.model_warnings)


class Job(QtCore.QObject):
    """An analysis in a worker thread. When it is done, it has a `result_object` or an `error`.

    It has neither if it was abandoned: overtaken by another run, or left without its analysis or document.
    """

    _news = Signal()

    def __init__(
        self,
        analysis: AnalysisObject,
        on_progress: Callable[[strutwork.Progress], object] | None = None,
        on_done: Callable[["Job"], object] | None = None,
        is_live: bool = False,
        on_preview: Callable[[strutwork.Result], object] | None = None,
    ) -> None:
        super().__init__()
        self.analysis = analysis
        self.is_live = is_live
        self.running = True
        self.result_object: ResultObject | None = None
        self.error: strutwork.StrutworkError | None = None
        self._work = _prepare(analysis, is_current=is_live)
        self._on_progress = on_progress
        self._on_done = on_done
        self._on_preview = on_preview
        self._previews: deque[strutwork.Result] = deque(maxlen=1)
        self._progress: deque[strutwork.Progress] = deque()
        self._outcome: strutwork.Result | Exception | None = None
        self._is_announced = False
        self._monitor = strutwork.Monitor(
            self._report if on_progress else None,
            stages=True,
            on_preview=self._preview if on_preview else None,
        )
        self._news.connect(self._deliver, Qt.QueuedConnection)
        self._thread = threading.Thread(target=self._solve, name="Strutwork", daemon=True)

    @property
    def model(self) -> strutwork.Model:
        return self._work.model

    def cancel(self) -> None:
        """Stop at the next step, and keep what has been reached unless the stored result is better."""
        self._monitor.cancel()

    def wait(self, seconds: float) -> None:
        """Keeps the outcome at once, if it comes within that time."""
        self._thread.join(seconds)
        self._deliver()

    def _begin(self) -> "Job":
        abandon(self.analysis)
        if not _alive:
            QtCore.QCoreApplication.instance().aboutToQuit.connect(_stop_all)
        _jobs[self.analysis] = self
        _alive.add(self)
        self._thread.start()
        return self

    def _solve(self) -> None:
        try:
            self._outcome = self._work.solve(self._monitor)
        except Exception as error:
            self._outcome = error
        self._news.emit()

    def _report(self, progress: strutwork.Progress) -> None:
        self._progress.append(progress)
        if not self._is_announced:
            self._is_announced = True
            self._news.emit()

    def _preview(self, so_far: strutwork.Result) -> None:
        self._previews.append(so_far)
        self._news.emit()

    def _deliver(self) -> None:
        self._is_announced = False
        outcome = self._outcome
        if self._previews and self._on_preview:
            self._on_preview(self._previews.pop())
        for _ in range(len(self._progress)):
            if self._progress and (progress := self._progress.popleft()) and self._on_progress:
                self._on_progress(progress)
        if outcome is None or self not in _alive:
            return
        self._thread.join()
        _alive.remove(self)
        if not _alive:
            QtCore.QCoreApplication.instance().aboutToQuit.disconnect(_stop_all)
        if _jobs.get(self.analysis) is self:
            del _jobs[self.analysis]
            self._keep(outcome)
            if self.is_live and not self.result_object and (structure := tree.structure_of(self.analysis)):
                events.structure_changed.emit(structure)
        self.running = False
        if self._on_done:
            self._on_done(self)

    def _keep(self, outcome: "strutwork.Result | Exception") -> None:
        if isinstance(outcome, strutwork.InputError):
            self.error = not_ready(outcome, self._work.exported)
        elif isinstance(outcome, Exception):
            FreeCAD.Console.PrintLog("".join(traceback.format_exception(outcome)))
            text = tr("The analysis failed through a fault in Strutwork: {error!r}").format(error=outcome)
            self.error = NotReady([Finding(text)])
        elif _is_worse(outcome, self.analysis.Result):
            self.result_object = None if self.is_live else self.analysis.Result
        elif not self.is_live:
            try:
                self.result_object = _store(self.analysis, outcome, self._work)
            except strutwork.InputError as error:  # as when the disk is full
                self.error = not_ready(error, self._work.exported)
        elif self.analysis.Result:
            self.result_object = self.analysis.Result
            result.hold(self.result_object, outcome, self._work.origin)


# The job whose outcome each analysis waits for, and every job whose thread has yet to end.
_jobs: dict[DocumentObject, Job] = {}
_alive: set[Job] = set()


def run(analysis: AnalysisObject) -> ResultObject:
    """Run to the end in this thread, and return the result object."""
    work = _prepare(analysis)
    abandon(analysis)
    try:
        return _store(analysis, work.solve(), work)
    except strutwork.InputError as error:
        raise not_ready(error, work.exported) from None


def start(
    analysis: AnalysisObject,
    on_progress: Callable[[strutwork.Progress], object] | None = None,
    on_done: Callable[[Job], object] | None = None,
    on_preview: Callable[[strutwork.Result], object] | None = None,
) -> Job:
    """Run in a worker thread. The callbacks come in the main thread, from Qt's event loop.

    `on_preview` is given a result so far, which the document never holds: the first-order estimate of a true
    collapse, or the member checks before their proof.
    """
    return Job(analysis, on_progress, on_done, on_preview=on_preview)._begin()


def job_of(analysis: AnalysisObject) -> Job | None:
    return _jobs.get(analysis)


def is_catching_up(structure: StructureObject) -> bool:
    """Whether a live run is under way. Its end is announced, so the view need not be drawn until then."""
    return any(job.is_live and tree.structure_of(analysis) is structure for analysis, job in _jobs.items())


def abandon(analysis: DocumentObject) -> None:
    """Stop the run of this analysis, if there is one, and drop its outcome."""
    if job := _jobs.pop(analysis, None):
        job.cancel()


def can_be_live(analysis: AnalysisObject) -> bool:
    return analysis.Type == "linear" or (
        analysis.Type == "collapse" and options_of(analysis).get("order", 1) == 1
    )


def set_live(analysis: AnalysisObject, is_live: bool) -> None:
    if is_live and not can_be_live(analysis):
        raise strutwork.InputError(tr("Only a linear or a first-order collapse analysis can be live."))
    analysis.Live = is_live
    if is_live:
        _result_object(analysis)


def keep_live(structure: StructureObject) -> None:
    """Rerun the live analyses whose model has changed. One that cannot run just stays out of date."""
    for analysis in tree.children(structure, "Analysis") if FreeCAD.GuiUp else ():
        job = _jobs.get(analysis)
        if job and not job.is_live:
            continue
        if not (
            analysis.Live and analysis.Result and can_be_live(analysis) and is_out_of_date(analysis.Result)
        ):
            abandon(analysis)
        elif job is None or job._work.origin.fingerprint != fingerprint(analysis):
            abandon(analysis)
            with suppress(NotReady):
                Job(analysis, is_live=True)._begin().wait(_SECONDS_FOR_LIVE)


def _prepare(analysis: AnalysisObject, is_current: bool = False) -> _Work:
    structure = tree.structure_of(analysis)
    if structure is None:
        raise NotReady([Finding(tr("{name} is in no structure.").format(name=analysis.Label))])
    if not is_current:
        follow_sources(structure)
        analysis.Document.recompute()
        follow(structure)
    model = model_of(structure, analysis)
    exported = export(structure)
    origin = result.Origin(fingerprint(analysis), exported.frame, exported.scale)
    return _Work(model, tree.model_name(analysis), origin, exported, warnings_for(analysis))


def _result_object(analysis: AnalysisObject) -> ResultObject:
    if analysis.Result is None:
        with untouched(analysis):
            name = tr("{analysis} result").format(analysis=tree.model_name(analysis))
            analysis.Result = result.Result.create(analysis.Document, name)
            analysis.Result.purgeTouched()
    return analysis.Result


def _is_worse(outcome: "strutwork.Result", stored: ResultObject | None) -> bool:
    """Whether a cancelled run would replace a whole result that still holds, or replace any with nothing."""
    if outcome.status != "cancelled" or stored is None or not stored.Run:
        return False
    return not len(outcome.steps) or (stored.Status != "cancelled" and not is_out_of_date(stored))


def _store(analysis: AnalysisObject, outcome: "strutwork.Result", work: _Work) -> ResultObject:
    with transaction(analysis.Document, tr("Run analysis")):
        result_object = _result_object(analysis)
        result.store(result_object, outcome, work.origin)
    return result_object


def _stop_all() -> None:
    """Python must not be shut down under a running thread."""
    _jobs.clear()
    for job in _alive:
        job.cancel()
    for job in _alive:
        job._thread.join(_SECONDS_TO_STOP)
