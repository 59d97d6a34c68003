"""The panel that joins and breaks physical members, and states their role."""

from collections.abc import Callable

from strutwork.model.members import Role
from strutwork_panels.editing.outline import Outline, Problems, Sheet, name_field, on_members, unplaced
from strutwork_panels.fields import Choice, Note
from strutwork_panels.form import Field, Group, Values
from strutwork_panels.qt import mark, tr

ROLE_NAMES: dict[Role, str] = {
    "column": mark("Columns"),
    "beam": mark("Beams"),
    "rafter": mark("Rafters"),
    "chord": mark("Chords"),
    "web": mark("Web members"),
    "brace": mark("Braces"),
    "purlin": mark("Purlins"),
}


def physical_sheet(outline: Outline, outcome: Callable[[], str]) -> Sheet:
    """`outcome` says what pieces the members now make."""

    def check(values: Values) -> Problems:
        if values["Kind"] == "keep" and values["MemberRole"] not in ROLE_NAMES:
            return {"MemberRole": tr("Choose a role, or join or break the members.")}
        return unplaced(outline, values, "Members")

    def name(values: Values) -> str:
        if values["MemberRole"] in ROLE_NAMES:
            return tr(ROLE_NAMES[values["MemberRole"]])
        return tr("Separate pieces") if values["Kind"] == "break" else tr("One piece")

    kinds = {
        "join": tr("Join into one piece"),
        "break": tr("Break at every node"),
        "keep": tr("Keep as drawn"),
    }
    roles = {"automatic": tr("As found")} | {role: tr(words) for role, words in ROLE_NAMES.items()}
    items: list[Field | Group] = [
        on_members(outline, whole=False),
        Choice("Kind", tr("Pieces"), kinds),
        Choice("MemberRole", tr("Role"), roles),
        Note("outcome", "", lambda values: outcome()),
        Note(
            "note",
            "",
            tr("To cut a line at one node, join the members on one side of it."),
        ),
        Group(tr("Advanced"), [name_field()], folded=True),
    ]
    return Sheet(items, check, name)
