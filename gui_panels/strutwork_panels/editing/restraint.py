"""The panel of a restraint: a deck, purlins or stays, and the height of the load."""

from collections.abc import Callable

from strutwork.model.members import Flange
from strutwork_panels import measures
from strutwork_panels.editing.outline import Outline, Problems, Sheet, name_field, on_members, unplaced, when
from strutwork_panels.fields import Choice, Note, Quantity, QuantityList
from strutwork_panels.form import Field, Group, Values
from strutwork_panels.qt import mark, tr

RESTRAINT_NAMES = {
    "deck": mark("Deck"),
    "purlins": mark("Purlins or rails"),
    "stays": mark("Stays"),
    "none": mark("Load height"),
}


def restraint_sheet(outline: Outline, misfit: Callable[[], str]) -> Sheet:
    """`misfit` says why the restraint, as it now stands, does not fit its members, if it does not."""

    def check(values: Values) -> Problems:
        if problems := unplaced(outline, values, "Members"):
            return problems
        if values["Kind"] == "none" and values["LoadHeight"] == "usual":
            return {"LoadHeight": tr("Choose a height, or something that holds the members.")}
        key = {"purlins": "Spacing", "stays": "Distances"}.get(values["Kind"], "Kind")
        return {key: misfit()} if misfit() else {}

    def meaning(values: Values) -> str:
        if values["Flange"] == "both":
            return tr("Holds the member sideways and against twisting.")
        return tr("Holds that flange sideways; the other can still buckle. The view shows which side it is.")

    kinds = {
        "deck": tr("A deck, all along"),
        "purlins": tr("Purlins, at a spacing"),
        "stays": tr("Stays, at points"),
        "none": tr("Nothing"),
    }
    flanges: dict[Flange, str] = {"top": tr("Top"), "bottom": tr("Bottom"), "both": tr("Both")}
    ends = {"start": tr("The start"), "end": tr("The end"), "both": tr("Each end")}
    heights = {
        "usual": tr("As usual: on top"),
        "top": tr("On the top flange"),
        "centre": tr("At the shear centre"),
        "bottom": tr("On the bottom flange"),
        "given": tr("At a given height"),
    }
    holds = when("Kind", "deck", "purlins", "stays")
    items: list[Field | Group] = [
        on_members(outline),
        Choice("Kind", tr("Held by"), kinds),
        Quantity("Spacing", tr("Spacing"), measures.LENGTH, above=0, when=when("Kind", "purlins")),
        QuantityList("Distances", tr("At"), measures.LENGTH, when=when("Kind", "stays")),
        Choice("MeasuredFrom", tr("Counted from"), ends, when=when("Kind", "purlins", "stays")),
        Choice("Flange", tr("Flange"), flanges, when=holds),
        Note("meaning", "", meaning, when=holds),
        Choice("LoadHeight", tr("Loads act"), heights, tip=tr("A load on top makes a beam buckle sooner")),
        Quantity("Height", tr("Above the centre"), measures.SIZE, when=when("LoadHeight", "given")),
        Group(tr("Advanced"), [name_field()], folded=True),
    ]
    return Sheet(items, check, lambda values: tr(RESTRAINT_NAMES[values["Kind"]]))
