"""The commands that check a structure and analyse it."""

from freecad.strutwork import api, running
from freecad.strutwork.commands import needs
from freecad.strutwork.commands.base import Command
from freecad.strutwork.document.stubs import AnalysisObject, StructureObject
from freecad.strutwork.document.transactions import undo_step
from freecad.strutwork.exchange.check import model_of
from freecad.strutwork.tasks.analysis import AnalysisTask
from freecad.strutwork.tasks.base import Task
from freecad.strutwork.tasks.model_check import ModelCheckTask
from freecad.strutwork.tasks.running import run
from strutwork_panels.analysis.panel import TYPES
from strutwork_panels.analysis.statics import TRUE_COLLAPSE
from strutwork_panels.qt import tr


def _check_model() -> None:
    structure = needs.needed_structure()
    ModelCheckTask(structure, api.check(structure, needs.active_analysis()))


def _make(structure: StructureObject, kind: str) -> AnalysisObject:
    options = TRUE_COLLAPSE if kind == "collapse" else {}
    return needs.work_on(api.make_analysis(structure, kind, tr(TYPES[kind].title), **options))


def _new_analysis() -> None:
    structure = needs.needed_structure()
    AnalysisTask(structure.Document, lambda: _make(structure, "linear"), new=True)


def _run() -> None:
    """Run the active analysis.

    If there is none, make a collapse analysis, or a linear one where members cannot yield.
    """
    structure = needs.needed_structure()
    if analysis := needs.active_analysis():
        run(analysis)
    elif any(finding.blocks for finding in api.check(structure)):
        _check_model()
    else:
        with undo_step(tr("Analysis")):
            analysis = _make(structure, "collapse" if _can_collapse(structure) else "linear")
        run(analysis)


def _can_collapse(structure: StructureObject) -> bool:
    """Whether every member can yield."""
    model = model_of(structure)
    return all(
        model.material_of(member).yield_stress(section, model.units) and (member.is_bar or section.Z)
        for member in model.members.values()
        if not member.is_rigid and (section := model.section_of(member))
    )


def _is_live() -> bool:
    analysis = needs.active_analysis()
    return bool(analysis and analysis.Live)


def _can_be_live() -> str | None:
    analysis = needs.active_analysis()
    if analysis is None or running.can_be_live(analysis):
        return None
    return tr("Select a linear or a first-order collapse analysis.")


def _toggle_live() -> None:
    structure = needs.needed_structure()
    analysis = needs.active_analysis()
    if analysis is None and Task.current:
        Task.current.give_way()
    with undo_step(tr("Live")):
        analysis = analysis or _make(structure, "linear")
        running.set_live(analysis, not analysis.Live)
        structure.Document.recompute()
    if analysis.Live:
        run(analysis)


COMMANDS = [
    Command(
        "ModelCheck",
        "model-check",
        tr("Model check"),
        tr("Lists missing data, loose parts and lines that nearly meet."),
        _check_model,
        needs.TO_EDIT,
    ),
    Command(
        "Analysis",
        "analysis",
        tr("Analysis"),
        tr("Adds an analysis: linear, collapse, buckling, vibration, large displacements or dynamics."),
        _new_analysis,
        needs.TO_EDIT,
    ),
    Command(
        "Run",
        "run",
        tr("Run"),
        tr("Runs the selected analysis, or the last one used."),
        _run,
        needs.TO_EDIT,
        "R, R",
    ),
    Command(
        "Live",
        "live",
        tr("Live"),
        tr("Runs the analysis again whenever the sketch, a load or a section changes."),
        _toggle_live,
        (*needs.TO_EDIT, _can_be_live),
        checked=_is_live,
    ),
]
