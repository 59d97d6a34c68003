"""The commands that choose what the 3D view shows."""

from freecad.strutwork.commands import needs
from freecad.strutwork.commands.base import Command, a_document
from freecad.strutwork.document import tree
from freecad.strutwork.tasks.base import Task
from freecad.strutwork.tasks.result import ResultsTask, show_results
from freecad.strutwork.views import redraw
from strutwork_panels.qt import tr


def _toggle_results() -> None:
    structure = needs.needed_structure()
    analysis = needs.active_analysis()
    if isinstance(Task.current, ResultsTask):
        Task.current.give_way()
        redraw.hide_results(structure)
    else:
        show_results((analysis and analysis.Result) or tree.children(structure, "Result")[-1])


def _switch(name: str, icon: str, text: str, tip: str, needs_bare_members: bool = False) -> Command:
    def is_on() -> bool:
        structure = needs.active_structure()
        return bool(structure and getattr(structure.ViewObject, name, False))

    def toggle() -> None:
        structure = needs.needed_structure()
        setattr(structure.ViewObject, name, not is_on())
        if needs_bare_members and is_on():
            if isinstance(Task.current, ResultsTask):
                Task.current.give_way()
            redraw.hide_results(structure)

    return Command(name, icon, text, tip, toggle, (a_document, needs.a_structure), checked=is_on)


COMMANDS = [
    Command(
        "Results",
        "results",
        tr("Results"),
        tr("Shows or hides the result of the selected analysis."),
        _toggle_results,
        (*needs.TO_EDIT, needs.a_result),
        checked=lambda: isinstance(Task.current, ResultsTask),
    ),
    _switch(
        "ShowProfiles",
        "show-profiles",
        tr("Real profiles"),
        tr("Draws members with their real profiles."),
        True,
    ),
    _switch(
        "ColourBySection",
        "colour-by-section",
        tr("Colour by section"),
        tr("Gives each section its own colour."),
        True,
    ),
    _switch(
        "ShowRestraints",
        "show-restraints",
        tr("Restraints and buckling lengths"),
        tr("Shows all that holds each member, stated or assumed."),
        True,
    ),
    _switch("ShowNames", "show-names", tr("Names"), tr("Labels members and nodes with their names.")),
    _switch("ShowAxes", "show-axes", tr("Local axes"), tr("Draws the local axes of the members.")),
]
