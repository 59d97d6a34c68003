"""The sheets of load groups and load cases."""

import numpy as np

from strutwork.files.neutral.frame import Case, NeutralFrame
from strutwork.files.saf.workbook import SheetRow, Workbook, key

# SAF generates self-weight in a case that holds nothing else. This describes one that was split off another.
WEIGHT_OF = "Self weight of "
_EXCEPTIONAL = {"accidental", "seismic", "fire", "dynamic"}


def add_cases(book: Workbook, frame: NeutralFrame) -> None:
    groups = book.named("StructuralLoadGroup")
    for name, row in book.named("StructuralLoadCase").items():
        group = groups[row.reference("Load group", groups)] if groups and row.has("Load group") else None
        frame.cases[name] = Case(_kind(row, group))
        if key(row.text("Load type")) == "selfweight":
            frame.cases[name].weight = np.array([0.0, 0.0, -1.0])


def rejoin_weights(book: Workbook, frame: NeutralFrame) -> None:
    """Put self-weight back into the case that it was split off, if they are still combined alike."""
    for row in book.rows("StructuralLoadCase"):
        owner = row.text("Description", "").removeprefix(WEIGHT_OF)
        is_split_off = (
            row.text("Description", "").startswith(WEIGHT_OF) and owner in frame.cases and owner != row.name
        )
        combined = [each.factors for each in frame.combinations.values()]
        if (
            is_split_off
            and not frame.cases[row.name].loads
            and all(each.get(owner) == each.get(row.name) for each in combined)
        ):
            frame.cases[owner].weight = frame.cases[owner].weight + frame.cases.pop(row.name).weight
            for factors in combined:
                factors.pop(row.name, None)


def _kind(row: SheetRow, group: SheetRow | None) -> str:
    action = row.choice("Action type", {"Permanent": "dead", "Variable": "live", "Accidental": "other"})
    types = {key(row.text("Load type", ""))}
    if group:
        types |= {key(group.text(column, "")) for column in ("Load type", "Load group type")}
    if action != "live":
        return action
    if types & _EXCEPTIONAL:
        return "other"
    return next((kind for kind in ("wind", "snow") if any(kind in each for each in types)), "live")
