"""The strength and service combinations of EN 1990 and ASCE 7, from the kind of each load case."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import combinations, pairwise, product
from typing import Literal

from strutwork.errors import InputError, Problem

Purpose = Literal["strength", "service"]

KINDS = ("dead", "live", "snow", "wind")
# Wind from the left and wind from the right never blow at once, nor does snow lie in two patterns.
_ALTERNATIVE_KINDS = ("snow", "wind")
_MAX_FREELY_COMBINED = 4


@dataclass(frozen=True)
class CodeCombination:
    name: str
    purpose: Purpose
    factors: Mapping[str, float]


@dataclass(frozen=True)
class _Rule:
    """Factors by kind. An accompanying action may relieve the structure, so it is also left out."""

    dead: float
    leading: Mapping[str, float] = field(default_factory=dict)
    accompanying: Mapping[str, float] = field(default_factory=dict)


def _eurocode_rules(dead: float, variable: float) -> list[_Rule]:
    # Table A1.1: dwellings and offices, and sites up to 1000 m.
    psi_0 = {"live": 0.7, "snow": 0.5, "wind": 0.6}
    return [_Rule(dead)] + [
        _Rule(
            dead, {leader: variable}, {kind: variable * psi for kind, psi in psi_0.items() if kind != leader}
        )
        for leader in psi_0
    ]


_RULES: dict[str, dict[tuple[Purpose, str], list[_Rule]]] = {
    "EN 1990": {
        # Equation 6.10 with table A1.2(B), where dead load may also relieve; and the characteristic 6.14b.
        ("strength", "ULS"): [*_eurocode_rules(1.35, 1.5), *_eurocode_rules(1.0, 1.5)[1:]],
        ("service", "SLS"): _eurocode_rules(1.0, 1.0),
    },
    "ASCE 7": {
        # Sections 2.3.1 and 2.4.1 of the 2016 edition.
        ("strength", "LRFD"): [
            _Rule(1.4),
            _Rule(1.2, {"live": 1.6}, {"snow": 0.5}),
            _Rule(1.2, {"snow": 1.6}, {"live": 1.0}),
            _Rule(1.2, {"snow": 1.6}, {"wind": 0.5}),
            _Rule(1.2, {"wind": 1.0}, {"live": 1.0, "snow": 0.5}),
            _Rule(0.9, {"wind": 1.0}),
        ],
        ("service", "ASD"): [
            _Rule(1.0),
            _Rule(1.0, {"live": 1.0}),
            _Rule(1.0, {"snow": 1.0}),
            _Rule(1.0, {"live": 0.75, "snow": 0.75}),
            _Rule(1.0, {"wind": 0.6}),
            _Rule(1.0, {"live": 0.75, "wind": 0.45}, {"snow": 0.75}),
            _Rule(1.0, {"snow": 0.75, "wind": 0.45}),
            _Rule(0.6, {"wind": 0.6}),
        ],
    },
}

CODES = tuple(_RULES)


def code_combinations(code: str, kinds: Mapping[str, str]) -> list[CodeCombination]:
    """The combinations that `code` asks for, from the kind of each load case.

    Dead cases act together. So do live ones, and where they lead, in patterns too. Snow cases are
    alternatives, as are wind cases.

    >>> [each.name for each in code_combinations("EN 1990", {"G": "dead", "Q": "live"})]
    ['ULS 1.35 G', 'ULS 1.35 G + 1.5 Q', 'ULS G + 1.5 Q', 'SLS G', 'SLS G + Q']
    """
    problems = [
        Problem(("load_cases", case), f"'{kind}' is no kind of load; use one of {', '.join(KINDS)}")
        for case, kind in kinds.items()
        if kind not in KINDS
    ]
    if code not in _RULES:
        problems.append(Problem(("combinations",), f"'{code}' is no known code; use {' or '.join(CODES)}"))
    if problems:
        raise InputError(*problems)
    found: dict[tuple[Purpose, frozenset[tuple[str, float]]], CodeCombination] = {}
    for (purpose, prefix), rules in _RULES[code].items():
        for factors in filter(None, (factors for rule in rules for factors in _apply(rule, kinds))):
            combination = CodeCombination(f"{prefix} {_formula(factors)}", purpose, factors)
            found.setdefault((purpose, frozenset(factors.items())), combination)
    return list(found.values())


def _apply(rule: _Rule, kinds: Mapping[str, str]) -> Iterator[dict[str, float]]:
    choices = [_ways_to_act("dead", rule.dead, kinds) or [{}]]
    choices += [_ways_to_act(kind, factor, kinds, patterned=True) for kind, factor in rule.leading.items()]
    choices += [[{}, *_ways_to_act(kind, factor, kinds)] for kind, factor in rule.accompanying.items()]
    for parts in product(*choices):
        yield {case: factor for part in parts for case, factor in part.items()}


def _ways_to_act(
    kind: str, factor: float, kinds: Mapping[str, str], patterned: bool = False
) -> list[dict[str, float]]:
    cases = {case: round(factor, 6) for case in kinds if kinds[case] == kind}
    if kind in _ALTERNATIVE_KINDS:
        return [{case: cases[case]} for case in cases]
    if patterned and kind == "live":
        return [{case: cases[case] for case in pattern} for pattern in _patterns(list(cases))]
    return [cases] if cases else []


def _patterns(cases: list[str]) -> list[tuple[str, ...]]:
    """Every choice among a few cases. Of many: all, every other, each two neighbours, and each alone."""
    if len(cases) <= _MAX_FREELY_COMBINED:
        return [each for count in range(len(cases), 0, -1) for each in combinations(cases, count)]
    return [tuple(cases), tuple(cases[::2]), tuple(cases[1::2]), *pairwise(cases), *combinations(cases, 1)]


def _formula(factors: Mapping[str, float]) -> str:
    return " + ".join(case if factor == 1 else f"{factor:g} {case}" for case, factor in factors.items())
