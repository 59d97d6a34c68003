"""The panel of an analysis."""

from freecad.strutwork import design, running
from freecad.strutwork.document import tree
from freecad.strutwork.document.stubs import AnalysisObject
from freecad.strutwork.objects.analysis import options_of, set_options
from freecad.strutwork.tasks.object_task import ObjectTask, with_site_loads
from freecad.strutwork.tasks.running import run
from strutwork_panels.analysis.panel import AnalysisPanel
from strutwork_panels.qt import Qt, mark


class AnalysisTask(ObjectTask[AnalysisObject]):
    title = mark("Analysis")
    icon = "analysis"

    def build(self) -> AnalysisPanel:
        self.outline = with_site_loads(self.outline, self.structure)
        panel = AnalysisPanel(
            self.host, self.outline, tree.model_name(self.obj), self.obj.Type, options_of(self.obj)
        )
        self._as_opened = panel.kind, panel.options()
        panel.run_asked.connect(self._run, Qt.QueuedConnection)
        return panel

    def commit(self) -> bool:
        if not super().commit():
            return False
        # Written again, the same options could differ in form and put the result out of date.
        if (self.form.kind, self.form.options()) != self._as_opened:
            self.obj.Type = self.form.kind
            set_options(self.obj, self.form.options())
            design.share_limits(self.obj)
        if self.obj.Live and not running.can_be_live(self.obj):
            running.set_live(self.obj, False)
        if self.form.name != tree.model_name(self.obj):
            tree.rename(self.obj, self.form.name)
        self.document.recompute()
        return True

    def _run(self) -> None:
        if self.accept():
            run(self.obj)
