"""The panel of a load case."""

from collections.abc import Callable, Sequence

from strutwork_panels.editing.outline import Problems, Sheet, name_field, when
from strutwork_panels.fields import Choice, Flag, Note
from strutwork_panels.form import Values
from strutwork_panels.qt import mark, tr

CASE_KINDS = {
    "dead": mark("Dead"),
    "live": mark("Live load"),
    "snow": mark("Snow"),
    "wind": mark("Wind"),
    "other": mark("Other"),
}


def case_kinds() -> dict[str, str]:
    return {kind: tr(words) for kind, words in CASE_KINDS.items()}


def uses() -> dict[str, str]:
    """The words for each use of a floor."""
    return {
        "home": tr("Homes"),
        "office": tr("Offices"),
        "assembly": tr("Crowds"),
        "shop": tr("Shops"),
        "storage": tr("Storage"),
        "parking": tr("Cars"),
    }


def name_taken(others: Sequence[str]) -> Callable[[Values], Problems]:
    return lambda values: (
        {"Name": tr("Another load case or combination has this name.")} if values["Name"] in others else {}
    )


def case_sheet(others: Sequence[str], weighed_in: str) -> Sheet:
    """`others` are the names in use, and `weighed_in` is another case that holds the self-weight, if any."""
    twice = tr("{case} holds the self-weight already. Together, they would count it twice.")
    items = [
        name_field(),
        Choice("Kind", tr("Kind"), case_kinds(), tip=tr("Design codes choose their factors by this")),
        Choice("Use", tr("It is for"), uses() | {"roof": tr("Upkeep only")}, when=when("Kind", "live")),
        Flag("SelfWeight", tr("Includes the members' own weight")),
        Note("note", "", twice.format(case=weighed_in), when=lambda v: bool(weighed_in) and v["SelfWeight"]),
    ]
    return Sheet(items, name_taken(others), lambda values: tr(CASE_KINDS[values["Kind"]]))
