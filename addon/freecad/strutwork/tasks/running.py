"""Running an analysis from the workbench: its progress, then its result or what kept it from running."""

from freecad.strutwork import running
from freecad.strutwork.document.stubs import AnalysisObject, DocumentObject
from freecad.strutwork.document.tree import owning_structure, units_of
from freecad.strutwork.notation import display_units
from freecad.strutwork.scene import viewport
from freecad.strutwork.tasks.base import Task
from freecad.strutwork.tasks.model_check import ModelCheckTask
from freecad.strutwork.tasks.result import show_results
from freecad.strutwork.views import pointing
from strutwork.figures.display_units import Converter
from strutwork.monitor import Progress
from strutwork.results import Result
from strutwork_panels.analysis.running import RunPanel
from strutwork_panels.qt import tr


def run(analysis: AnalysisObject) -> None:
    try:
        RunTask(analysis)
    except running.NotReady as error:
        ModelCheckTask(owning_structure(analysis), error.findings)


class RunTask(Task):
    """Closing the panel stops the run; what it has reached is kept."""

    def __init__(self, analysis: AnalysisObject) -> None:
        super().__init__(analysis.Document)
        self._analysis = analysis
        viewport.bring_to_front(self.document)
        self.job = running.start(analysis, self._report, self._finish, self._show_preview)
        self.on_close.callback(self._stop)
        panel = RunPanel(Converter(units_of(analysis), display_units()), self.job.model)
        self.show(panel, tr("Running {name}").format(name=analysis.Label), "run")
        self.form.cancelled.connect(self._stop)

    def object_deleted(self, obj: DocumentObject) -> None:
        if obj is self._analysis:
            self.close()

    def _stop(self) -> None:
        if self.job.running:
            self.job.cancel()

    def _report(self, progress: Progress) -> None:
        if Task.current is self:
            self.form.report(progress)

    def _show_preview(self, so_far: Result) -> None:
        if Task.current is self:
            self.form.show_preview(so_far)
            self.on_close.enter_context(pointing.previewing(owning_structure(self._analysis), so_far))

    def _finish(self, job: running.Job) -> None:
        if Task.current is not self:
            return
        self.close()
        if isinstance(job.error, running.NotReady):
            ModelCheckTask(owning_structure(self._analysis), job.error.findings)
        elif job.result_object:
            show_results(job.result_object)
