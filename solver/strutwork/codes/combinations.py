"""The combinations of EN 1990 and ASCE 7, from the kind of each load case."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations, pairwise, product
from typing import NamedTuple

from strutwork.codes.combination_rules import Equation, LoadFactor, Purpose, Rules, rules_of
from strutwork.errors import InputError, Problem
from strutwork.messages import message
from strutwork.model.site import COMBINATION_CODES, CombinationRule
from strutwork.model.uses import CASE_KINDS

KINDS = ("dead", "live", "snow", "wind")
CODES = tuple(COMBINATION_CODES.values())
_MAX_FREELY_COMBINED = 4


class CaseRole(NamedTuple):
    """What a load case is to a code. A site's own have a `pattern`, which is empty if they lie all over."""

    kind: str
    pattern: str | None = None


@dataclass(frozen=True)
class CodeCombination:
    name: str
    purpose: Purpose
    factors: Mapping[str, float]


class _Way(NamedTuple):
    """One way for an action to act: the cases that then act together. With none, it is left out."""

    name: str = ""
    cases: tuple[str, ...] = ()


def code_combinations(code: str, kinds: Mapping[str, str]) -> list[CodeCombination]:
    """Every strength and service combination of `code`, with its recommended values, named by its formula.

    Dead cases act together. So do live ones, and where they lead, in patterns too. Snow cases are
    alternatives, as are wind cases.

    >>> [each.name for each in code_combinations("EN 1990", {"G": "dead", "Q": "live"})]
    ['ULS 1.35 G', 'ULS 1.35 G + 1.5 Q', 'ULS G + 1.5 Q', 'SLS G', 'SLS G + Q']
    """
    problems = [
        Problem(
            ("load_cases", case),
            message(
                "'{kind}' is no kind of load; use one of {choices}", kind=kind, choices=", ".join(CASE_KINDS)
            ),
        )
        for case, kind in kinds.items()
        if kind not in CASE_KINDS
    ]
    if code not in CODES:
        problems.append(
            Problem(
                ("combinations",),
                message("'{code}' is no known code; use {choices}", code=code, choices=" or ".join(CODES)),
            )
        )
    if problems:
        raise InputError(*problems)
    roles = {case: CaseRole(kind) for case, kind in kinds.items()}
    return [
        CodeCombination(f"{each.name.partition(' ')[0]} {formula(each.factors)}", each.purpose, each.factors)
        for each in combinations_by_rule(CombinationRule(code=code), roles)
        if each.purpose in ("strength", "service")
    ]


def combinations_by_rule(
    rule: CombinationRule, roles: Mapping[str, CaseRole], altitude: float = 0.0
) -> list[CodeCombination]:
    """The combinations of a rule, each named for its variable loads, the leading one first.

    >>> roles = {"G": CaseRole("dead"), "gale": CaseRole("wind")}
    >>> [each.name for each in combinations_by_rule(CombinationRule(code="EN 1990"), roles)]
    ['ULS dead', 'ULS gale', 'ULS min gale', 'EQU dead', 'EQU gale', 'SLS dead', 'SLS gale', 'ACC', 'QP']
    """
    actions = _Actions(rules_of(rule, altitude), roles)
    found: dict[tuple[Purpose, frozenset[tuple[str, float]]], CodeCombination] = {}
    names: set[str] = set()
    for equation in actions.rules.equations:
        for ways in actions.choices(equation):
            factors = actions.factors(equation, ways)
            key = equation.purpose, frozenset(factors.items())
            if factors and key not in found:
                name = _name(equation, ways)
                name = f"{name} ({len(found) + 1})" if name in names else name
                names.add(name)
                found[key] = CodeCombination(name, equation.purpose, factors)
    return list(found.values())


def rule_in_words(
    rule: CombinationRule, roles: Mapping[str, CaseRole], altitude: float = 0.0
) -> dict[str, tuple[str, ...]]:
    """The formulas that apply to these cases, by the first word of the combinations' names.

    Brackets hold what is also left out.

    >>> roles = {"G": CaseRole("dead"), "S": CaseRole("snow"), "W": CaseRole("wind")}
    >>> rule_in_words(CombinationRule(code="EN 1990"), roles)["SLS"]
    ('dead', 'dead + snow [+ 0.6 wind]', 'dead + wind [+ 0.5 snow]')
    """
    actions = _Actions(rules_of(rule, altitude), roles)
    formulas: dict[str, dict[str, None]] = {}
    for equation in actions.rules.equations:
        if all(map(actions.cases, equation.leading)) and (words := actions.in_words(equation)):
            formulas.setdefault(equation.name.partition(" ")[0], {})[words] = None
    return {prefix: tuple(each) for prefix, each in formulas.items()}


def formula(factors: Mapping[str, float]) -> str:
    """Such as "1.35 G + Q"."""
    return " + ".join(case if factor == 1 else f"{factor:g} {case}" for case, factor in factors.items())


def _name(equation: Equation, ways: Mapping[str, _Way]) -> str:
    if equation.is_single:
        return equation.name
    return f"{equation.name} {' + '.join(way.name for way in ways.values() if way.cases) or 'dead'}"


class _Actions:
    """Some load cases, sorted into the actions of a code."""

    def __init__(self, rules: Rules, roles: Mapping[str, CaseRole]) -> None:
        self.rules = rules
        self._roles = roles

    def cases(self, action: str) -> list[str]:
        return [case for case, role in self._roles.items() if self.rules.action_of(role.kind) == action]

    def choices(self, equation: Equation) -> Iterator[dict[str, _Way]]:
        """Each way for the variable actions of an equation to act together. Relieving ones are left out."""
        options = {action: self._ways(action, leads=True) for action in equation.leading}
        for action in equation.accompanying:
            ways = self._ways(action, leads=False)
            options[action] = (ways[:1] or [_Way()]) if equation.is_single else [_Way(), *ways]
        return (dict(zip(options, ways, strict=True)) for ways in product(*options.values()))

    def factors(self, equation: Equation, ways: Mapping[str, _Way]) -> dict[str, float]:
        factors = dict.fromkeys(self.cases("dead"), round(equation.dead, 6))
        for action, factor in {**equation.leading, **equation.accompanying}.items():
            factors |= {case: self._value(factor, case) for case in ways[action].cases}
        return {case: factor for case, factor in factors.items() if factor}

    def in_words(self, equation: Equation) -> str:
        def terms(action: str, factor: LoadFactor) -> str:
            values = {self._roles[case].kind: self._value(factor, case) for case in self.cases(action)}
            return formula(
                {
                    kind.replace("accident", "wind with the door open"): value
                    for kind, value in values.items()
                    if value
                }
            )

        acting = [
            terms("dead", LoadFactor(equation.dead)),
            *(terms(*each) for each in equation.leading.items()),
        ]
        optional = list(filter(None, (terms(*each) for each in equation.accompanying.items())))
        if equation.is_single:
            return " + ".join(filter(None, acting + optional))
        return " + ".join(filter(None, acting)) + "".join(f" [+ {each}]" for each in optional)

    def _value(self, factor: LoadFactor, case: str) -> float:
        psi = 1.0 if factor.psi is None else self.rules.psi[self._roles[case].kind][factor.psi]
        return round(factor.gamma * psi, 6)

    def _ways(self, action: str, leads: bool) -> list[_Way]:
        """Winds never blow at once, nor does snow lie in two ways. Imposed loads act together."""
        cases = self.cases(action)
        if action not in ("live", "roof"):
            return [_Way(case, (case,)) for case in cases]
        by_pattern: dict[str | None, tuple[str, ...]] = {}
        for case in cases:
            pattern = self._roles[case].pattern
            by_pattern[pattern] = (*by_pattern.get(pattern, ()), case)
        stated = by_pattern.pop(None, ())
        all_over = by_pattern.pop("", ())
        ways = [_Way("imposed", stated + all_over)] if cases else []
        if leads:
            ways += [_Way(f"imposed {pattern}", stated + own) for pattern, own in by_pattern.items()]
            ways += [_Way(" & ".join(some), some + all_over) for some in _patterns(stated)[1:]]
        return [way._replace(name=way.cases[0]) if len(way.cases) == 1 else way for way in ways]


def _patterns(cases: Sequence[str]) -> list[tuple[str, ...]]:
    """Every choice among a few cases. Of many: all, every other, each two neighbours, and each alone."""
    if len(cases) <= _MAX_FREELY_COMBINED:
        return [each for count in range(len(cases), 0, -1) for each in combinations(cases, count)]
    return [tuple(cases), tuple(cases[::2]), tuple(cases[1::2]), *pairwise(cases), *combinations(cases, 1)]
