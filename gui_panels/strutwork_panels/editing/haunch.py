"""The panel of haunches and tapers."""

from collections.abc import Callable, Sequence

from strutwork_panels import measures
from strutwork_panels.editing.outline import Outline, Problems, Sheet, name_field, on_members, unplaced, when
from strutwork_panels.fields import Choice, Note, Quantity
from strutwork_panels.form import Field, Group, Values
from strutwork_panels.qt import tr


def haunch_sheet(outline: Outline, sections: Sequence[str], outcome: Callable[[], str]) -> Sheet:
    """A taper may reach any of the `sections`. `outcome` says what has been placed."""

    def is_at_all_eaves(values: Values) -> bool:
        return (values["Kind"], values["At"]) == ("haunch", "eaves") and not values["Members"]

    def check(values: Values) -> Problems:
        if values["Kind"] == "taper" and not values["reaches"]:
            return {"reaches": tr("Choose a section. If it is not listed, make it first, on no member.")}
        if values["Kind"] == "taper" and values["At"] == "both":
            return {"At": tr("A taper has its other section at one end.")}
        return {} if is_at_all_eaves(values) else unplaced(outline, values, "Members")

    def name(values: Values) -> str:
        if values["Kind"] == "taper":
            return tr("Taper")
        return tr("Eaves haunches") if values["At"] == "eaves" else tr("Haunches")

    is_haunch = when("Kind", "haunch")
    ends = {"eaves": tr("The eaves"), "start": tr("The start"), "end": tr("The end"), "both": tr("Both ends")}
    items: list[Field | Group] = [
        Choice("Kind", tr("Kind"), {"haunch": tr("Haunch"), "taper": tr("Taper")}),
        Choice("At", tr("At"), ends),
        Quantity(
            "Length", tr("Length"), measures.LENGTH, least=0, empty=tr("a share of the span"), when=is_haunch
        ),
        Quantity(
            "Share",
            tr("Per cent of span"),
            above=0,
            most=50,
            when=lambda values: is_haunch(values) and not values["Length"],
        ),
        Quantity(
            "Depth", tr("Added depth"), measures.SIZE, least=0, empty=tr("cut from its own"), when=is_haunch
        ),
        Choice(
            "reaches",
            tr("Section there"),
            {None: tr("None")} | {each: each for each in sections},
            when=when("Kind", "taper"),
        ),
        Note("outcome", "", lambda values: outcome()),
        on_members(outline),
        Note("note", "", tr("With no member picked, it is at all the eaves."), when=is_at_all_eaves),
        Group(tr("Advanced"), [name_field()], folded=True),
    ]
    return Sheet(items, check, name)
