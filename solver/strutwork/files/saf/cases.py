"""The sheets of load groups, load cases and combinations."""

import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import combinations, product

import numpy as np

from strutwork.codes.combinations import KINDS, code_combinations
from strutwork.files.neutral.frame import Case, Combination, NeutralFrame, unused
from strutwork.files.saf.workbook import SheetRow, Workbook, key
from strutwork.messages import message

# SAF generates self-weight in a case that holds nothing else. This describes one that was split off another.
WEIGHT_OF = "Self weight of "
CATEGORIES = {
    "ULS (Ultimate Limit State)": "strength",
    "SLS (Serviceability Limit State)": "service",
    "ALS (Accidental Limit State)": "strength",
    "Not defined": None,
    "According national standard": "standard",
    "ULS": "strength",
    "SLS": "service",
    "ALS": "strength",
}
_STANDARDS = {
    "enulsstrgeosetb": ("EN 1990", "strength"),
    "enslscharacteristic": ("EN 1990", "service"),
    "enslsfrequent": ("EN 1990", "service"),
    "enslsquasipermanent": ("EN 1990", "service"),
    "ibclrfdultimate": ("ASCE 7", "strength"),
    "ibcasdultimate": ("ASCE 7", "service"),
    "ibcasdserviceability": ("ASCE 7", "service"),
}
_MAX_VARIANTS = 1000


def add_cases(book: Workbook, frame: NeutralFrame) -> None:
    groups = {row.name: row for row in book.rows("StructuralLoadGroup")}
    rows = {row.name: row for row in book.rows("StructuralLoadCase")}
    group_of = {name: groups.get(row.text("Load group", "")) for name, row in rows.items()}
    for name, row in rows.items():
        frame.cases[name] = Case(_kind(row, group_of[name]))
        if key(row.text("Load type")) == "selfweight":
            frame.cases[name].weight = np.array([0.0, 0.0, -1.0])
    for row in book.rows("StructuralLoadCombination"):
        purpose = row.choice("Category", CATEGORIES)
        factors = _factors(row, frame, with_factors=purpose != "standard")
        if purpose == "standard":
            found = list(_by_standard(row, frame, factors))
        elif key(row.text("Type", "")) == "envelope":
            variants = _envelope(row, frame, factors, group_of)
            found = [
                (f"{row.name}/{k}", Combination(each, purpose)) for k, each in enumerate(variants, start=1)
            ]
        else:
            found = [(row.name, Combination(factors, purpose))]
        for name, combination in found:
            frame.combinations[unused(name, frame.cases, frame.combinations)] = combination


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
    types = {key(each.text("Load type", "")) for each in (row, group) if each}
    if action == "live" and types & {"seismic", "fire", "dynamic"}:
        return "other"
    return next(
        (kind for kind in ("wind", "snow") if action == "live" and any(kind in each for each in types)),
        action,
    )


def _factors(row: SheetRow, frame: NeutralFrame, with_factors: bool) -> dict[str, float]:
    factors: dict[str, float] = defaultdict(float)
    for number in range(1, len(row.columns)):
        if row.has(f"Load case name {number}"):
            factor = row.number(f"Load factor {number}") if with_factors else 1.0
            case = row.reference(f"Load case name {number}", frame.cases)
            factors[case] += factor * row.number(f"Multiplier {number}", default=1.0)
        elif row.number(f"Load factor {number}", default=0.0):
            raise row.wrong(f"Load case name {number}", "is empty, beside a factor")
    if not factors:
        frame.notes.left_out(message("combinations that hold no load case"), row.name)
    return dict(factors)


def _by_standard(
    row: SheetRow, frame: NeutralFrame, multipliers: dict[str, float]
) -> Iterator[tuple[str, Combination]]:
    """The file lists only the cases that may take part, among them some that exclude each other."""
    standard = _STANDARDS.get(key(row.text("National standard")))
    kinds = {case: frame.cases[case].kind for case in multipliers}
    if standard is None or not set(kinds.values()) <= set(KINDS):
        frame.notes.left_out(message("accidental, seismic and other combinations by a standard"), row.name)
        return
    code, purpose = standard
    text = message(
        "combinations by a standard are Strutwork's own of {code}, for dwellings and offices", code=code
    )
    frame.notes.changed(text, row.name)
    for each in code_combinations(code, kinds):
        if each.purpose == purpose:
            factors = {case: factor * multipliers[case] for case, factor in each.factors.items()}
            yield f"{row.name}: {each.name.partition(' ')[2]}", Combination(factors, purpose)


def _envelope(
    row: SheetRow, frame: NeutralFrame, factors: dict[str, float], group_of: dict[str, SheetRow | None]
) -> list[dict[str, float]]:
    """Each way in which the cases may act, as their groups allow."""
    sets: dict[tuple[str, str], list[str]] = defaultdict(list)
    for case in factors:
        group = group_of[case]
        relation = key(group.text("Relation", "Standard")) if group else "standard"
        if frame.cases[case].kind == "dead":
            relation = "always"
        sets[relation, case if relation == "standard" or not group else group.name].append(case)
    choices = [
        [(*cases,)]
        if relation == "always"
        else [(), *combinations(cases, 1 if relation == "exclusive" else len(cases))]
        for (relation, _), cases in sets.items()
    ]
    if math.prod(map(len, choices)) > _MAX_VARIANTS:
        frame.notes.left_out(message("envelopes of more than a thousand combinations"), row.name)
        return []
    frame.notes.changed(message("envelopes are written out as combinations"), row.name)
    variants = ({case: factors[case] for cases in chosen for case in cases} for chosen in product(*choices))
    return list(filter(None, variants))
