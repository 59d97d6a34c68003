"""The panels of a combination, and of the combinations of a code."""

from collections.abc import Callable, Mapping, Sequence

from strutwork.codes.combinations import CODES, code_combinations
from strutwork_panels.editing.load_case import case_kinds, name_taken
from strutwork_panels.editing.outline import Outline, Problems, Sheet, name_field
from strutwork_panels.fields import Choice, Custom, Display, Note, Quantity
from strutwork_panels.form import Field, Group, Values
from strutwork_panels.qt import QtWidgets, tr


def factor_key(case: str) -> str:
    return f"factor:{case}"


def combination_sheet(outline: Outline, others: Sequence[str]) -> Sheet:
    def factors(values: Values) -> dict[str, float]:
        return {
            case: factor
            for case in (*outline.cases, *outline.site_cases)
            if (factor := values[factor_key(case)])
        }

    def check(values: Values) -> Problems:
        return name_taken(others)(values) if factors(values) else {"note": tr("Give at least one factor.")}

    def name(values: Values) -> str:
        terms = [case if factor == 1 else f"{factor:g} {case}" for case, factor in factors(values).items()]
        return " + ".join(terms) or tr("Combination")

    purposes = {"any": tr("Anything"), "strength": tr("Strength"), "service": tr("Service")}
    items = [
        name_field(),
        Choice("Kind", tr("Used for"), purposes, tip=tr("The limits that Check and Size apply to it")),
        Note("note", "", tr("The factor on each load case:")),
        *(
            Quantity(factor_key(case), case, empty=tr("left out"))
            for case in (*outline.cases, *outline.site_cases)
        ),
    ]
    return Sheet(items, check, name)


def kind_key(case: str) -> str:
    return f"kind:{case}"


def code_sheet(outline: Outline) -> Sheet:
    def kinds(values: Values) -> dict[str, str]:
        return {case: kind for case in outline.cases if (kind := values[kind_key(case)]) != "other"}

    def check(values: Values) -> Problems:
        return (
            {} if kinds(values) else {"preview": tr("A code combines dead, live, snow and wind cases only.")}
        )

    items: list[Field | Group] = [
        Choice("Code", tr("Code"), {code: code for code in CODES}),
        Group(
            tr("Kind of each case"), [Choice(kind_key(case), case, case_kinds()) for case in outline.cases]
        ),
        Custom("preview", "", lambda host: CombinationPreview(kinds)),
        Note("note", "", tr("OK writes these. They follow the load cases until you edit one in the tree.")),
    ]
    return Sheet(items, check)


class CombinationPreview(Display):
    def __init__(self, kinds: Callable[[Values], Mapping[str, str]]) -> None:
        self.list = QtWidgets.QListWidget()
        super().__init__(self.list)
        self.case_kinds = kinds

    def follow(self, values: Values) -> None:
        self.list.clear()
        self.list.addItems([each.name for each in code_combinations(values["Code"], self.case_kinds(values))])
