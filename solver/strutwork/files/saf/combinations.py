"""The sheet of combinations, with envelopes and combinations by a standard written out."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import combinations, product
from typing import NamedTuple, TypeVar

from strutwork.codes.combinations import code_combinations, formula
from strutwork.files.neutral.frame import Combination, NeutralFrame, tidy, unused
from strutwork.files.saf.workbook import SheetRow, Workbook, key
from strutwork.messages import message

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
Factors = dict[str, float]
Choice = TypeVar("Choice")


class _Expression(NamedTuple):
    """An expression of EN 1990. The leading and the accompanying actions take ψ0, ψ1, ψ2, or None for 1."""

    purpose: str
    permanent: tuple[float, ...]
    variable: float
    leading: int | None
    accompanying: int


# Expressions 6.10, with tables A1.2(B) and (C), and 6.14b to 6.16b.
_EXPRESSIONS = {
    "enulsstrgeosetb": _Expression("strength", (1.35, 1.0), 1.5, None, 0),
    "enulsstrgeosetc": _Expression("strength", (1.0,), 1.3, None, 0),
    "enslscharacteristic": _Expression("service", (1.0,), 1.0, None, 0),
    "enslsfrequent": _Expression("service", (1.0,), 1.0, 1, 2),
    "enslsquasipermanent": _Expression("service", (1.0,), 1.0, 2, 2),
}
_AMERICAN = {"ibclrfdultimate": "strength", "ibcasdultimate": "service", "ibcasdserviceability": "service"}
# ψ0, ψ1 and ψ2 of table A1.1, by a group's load type. Snow is that of sites up to 1000 m.
_PSI = {
    "domestic": (0.7, 0.5, 0.3),
    "offices": (0.7, 0.5, 0.3),
    "congregation": (0.7, 0.7, 0.6),
    "shopping": (0.7, 0.7, 0.6),
    "storage": (1.0, 0.9, 0.8),
    "vehicle30kn": (0.7, 0.7, 0.6),
    "roofs": (0.0, 0.0, 0.0),
    "snow": (0.5, 0.2, 0.0),
    "wind": (0.6, 0.2, 0.0),
    "temperature": (0.6, 0.5, 0.0),
}
_MAX_VARIANTS = 5000
_MAX_PATTERNED = 4


@dataclass
class _Group:
    """The cases of one load group that a combination lists. `use` is a key of `_PSI`, if it is known."""

    relation: str
    is_permanent: bool
    use: str
    cases: list[str]

    def ways(self, patterned: bool = True) -> list[tuple[str, ...]]:
        """The sets of its cases that may act at once. Of many free ones: all, and each alone."""
        if self.relation == "exclusive":
            return list(combinations(self.cases, 1))
        if self.is_permanent or self.relation == "together" or not patterned:
            return [tuple(self.cases)]
        count = len(self.cases)
        sizes = range(count, 0, -1) if count <= _MAX_PATTERNED else (count, 1)
        return [each for size in sizes for each in combinations(self.cases, size)]


class _TooMany(Exception):
    """A row stands for more combinations than can be written out."""


def add_combinations(book: Workbook, frame: NeutralFrame) -> None:
    for row in book.rows("StructuralLoadCombination"):
        try:
            found = _written_out(book, row, frame)
        except _TooMany:
            frame.notes.left_out(message("combinations that stand for more than 5000 others"), row.name)
            continue
        for name, combination in found:
            frame.combinations[unused(name, frame.cases, frame.combinations)] = combination


def _written_out(book: Workbook, row: SheetRow, frame: NeutralFrame) -> list[tuple[str, Combination]]:
    purpose = row.choice("Category", CATEGORIES)
    factors = _factors(row, frame, with_factors=purpose != "standard")
    groups = _groups(book, frame, [case for case in factors if factors[case]])
    if purpose == "standard":
        return _by_standard(book, row, frame, factors, groups)
    clashes = not frame.exact and any(each.relation == "exclusive" and each.cases[1:] for each in groups)
    kinds = {"Linear": "linear", "Nonlinear": "nonlinear", "Envelope": "envelope"}
    kind = row.choice("Type", kinds, "Envelope" if clashes else "Linear")
    if kind == "envelope":
        frame.notes.changed(message("envelopes are written out as combinations"), row.name)
        variants = enumerate(_envelope(groups, factors), start=1)
        return [(f"{row.name}/{number}", Combination(each, purpose)) for number, each in variants]
    if kind == "nonlinear":
        frame.notes.changed(message("nonlinear combinations are analysed as linear ones"), row.name)
    if clashes:
        frame.notes.doubt(message("linear combinations add up cases that exclude each other"), row.name)
    return [(row.name, Combination(factors, purpose))]


def _factors(row: SheetRow, frame: NeutralFrame, with_factors: bool) -> Factors:
    factors: Factors = defaultdict(float)
    for number in row.numbers_of("Load case name", "Load factor"):
        if row.has(f"Load case name {number}"):
            factor = row.number(f"Load factor {number}") if with_factors else 1.0
            case = row.reference(f"Load case name {number}", frame.cases)
            factors[case] += factor * row.number(f"Multiplier {number}", default=1.0)
        elif row.number(f"Load factor {number}", default=0.0):
            raise row.wrong(f"Load case name {number}", message("is empty, beside a factor"))
    if not factors:
        frame.notes.left_out(message("combinations that hold no load case"), row.name)
    return dict(factors)


def _groups(book: Workbook, frame: NeutralFrame, cases: list[str]) -> list[_Group]:
    """The groups of these cases. Winds or snows that are in none exclude each other."""
    rows = book.named("StructuralLoadCase")
    group_rows = book.named("StructuralLoadGroup")
    relations = {name: name.lower() for name in ("Standard", "Exclusive", "Together")}
    found: dict[tuple[str, str], _Group] = {}
    for case in cases:
        kind = frame.cases[case].kind
        own_type = key(rows[case].text("Load type", ""))
        if group := group_rows.get(rows[case].text("Load group", "")):
            name = group.name
            relation = group.choice("Relation", relations, "Standard")
            uses = [key(group.text("Load type", "")), own_type]
        else:
            name = f"({own_type})"
            uses = [own_type]
            relation = "exclusive" if own_type in ("wind", "snow", "temperature") else "standard"
        use = next((known for each in uses for known in _PSI if known in each), "")
        use = "prestress" if own_type == "prestress" else "accidental" if kind == "other" else use
        found.setdefault((name, use), _Group(relation, kind == "dead", use, [])).cases.append(case)
    return list(found.values())


def _envelope(groups: list[_Group], factors: Factors) -> list[Factors]:
    """Each way in which the cases may act, as their groups allow."""
    choices: list[list[tuple[str, ...]]] = []
    for group in groups:
        if group.is_permanent:
            choices.append(group.ways())
        elif group.relation == "standard":
            choices += [[(), (case,)] for case in group.cases]
        else:
            choices.append([(), *group.ways()])
    variants = ({case: factors[case] for cases in chosen for case in cases} for chosen in _product(choices))
    return list(filter(None, variants))


def _by_standard(
    book: Workbook, row: SheetRow, frame: NeutralFrame, multipliers: Factors, groups: list[_Group]
) -> list[tuple[str, Combination]]:
    """The file lists only the cases that may take part, among them some that exclude each other."""
    notes = frame.notes
    standard = key(row.text("National standard"))
    usual = [group for group in groups if group.use != "accidental"]
    if standard in _EXPRESSIONS:
        code = "EN 1990"
        purpose = _EXPRESSIONS[standard].purpose
        variants = _european(_EXPRESSIONS[standard], usual)
        if any(not (group.use or group.is_permanent) for group in usual):
            notes.changed(
                message("imposed loads of no stated use are combined as those of offices"), row.name
            )
        if key(book.model.text("National code", "EC-Standard-EN")) != "ecstandarden":
            notes.left_out(message("the factors of the national annex"), row.name)
    elif standard in _AMERICAN:
        code = "ASCE 7"
        purpose = _AMERICAN[standard]
        variants = _american(purpose, usual)
    else:
        notes.left_out(message("accidental, seismic and other combinations by a standard"), row.name)
        return []
    notes.changed(message("combinations by a standard are written out by {code}", code=code), row.name)
    if len(usual) < len(groups):
        notes.left_out(message("accidental and seismic cases in ordinary combinations"), row.name)
    distinct = {frozenset(each.items()): each for each in variants if each}
    if len(distinct) > _MAX_VARIANTS:
        raise _TooMany
    return [
        (
            f"{row.name}: {formula(each)}",
            Combination({case: factor * multipliers[case] for case, factor in each.items()}, purpose),
        )
        for each in distinct.values()
    ]


def _european(expression: _Expression, groups: list[_Group]) -> Iterator[Factors]:
    """Each variable group leads in turn, and each of the others accompanies it or is absent."""
    variable = [group for group in groups if not group.is_permanent]

    def acting(group: _Group, factor: float, patterned: bool) -> list[Factors]:
        return [dict.fromkeys(cases, tidy(factor)) if factor else {} for cases in group.ways(patterned)]

    def reduced(group: _Group, psi: int | None) -> float:
        return expression.variable * (1.0 if psi is None else _PSI[group.use or "offices"][psi])

    for gamma, leader in product(expression.permanent, [None, *variable]):
        if leader is None and gamma != expression.permanent[0]:
            continue
        choices = [
            acting(group, 1.0 if group.use == "prestress" else gamma, False)
            for group in groups
            if group.is_permanent
        ]
        if leader:
            choices.append(acting(leader, reduced(leader, expression.leading), True))
            choices += [
                [{}, *acting(group, reduced(group, expression.accompanying), False)]
                for group in variable
                # EN 1991-1-1, 3.3.2: a roof's imposed load acts with neither snow nor wind.
                if group is not leader and not (leader.use == "roofs" and group.use in ("snow", "wind"))
            ]
        for parts in _product(choices):
            yield {case: factor for part in parts for case, factor in part.items()}


def _american(purpose: str, groups: list[_Group]) -> Iterator[Factors]:
    """The code's combinations for each choice among the cases that exclude each other."""
    for chosen in _product([group.ways(patterned=False) for group in groups]):
        # All of a kind that are chosen act at once, so each kind stands for its cases.
        cases_of: dict[str, list[str]] = defaultdict(list)
        for group, cases in zip(groups, chosen, strict=True):
            kind = "dead" if group.is_permanent else group.use if group.use in ("snow", "wind") else "live"
            cases_of[kind] += cases
        live = cases_of.pop("live", [])
        kinds = {f" {kind}": kind for kind in cases_of} | dict.fromkeys(live, "live")
        for each in code_combinations("ASCE 7", kinds):
            if each.purpose == purpose:
                yield {
                    case: factor
                    for name, factor in each.factors.items()
                    for case in ([name] if name in live else cases_of[name.strip()])
                }


def _product(choices: list[list[Choice]]) -> Iterable[tuple[Choice, ...]]:
    if math.prod(map(len, choices)) > _MAX_VARIANTS:
        raise _TooMany
    return product(*choices)
