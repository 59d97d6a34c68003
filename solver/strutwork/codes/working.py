"""The working of one case: each formula, the numbers put into it, and the result.

>>> from strutwork.codes.terms import given, named
>>> from strutwork.units import AREA, STRESS
>>> force = named("N_pl", given("A", 2e-3, AREA) * given("f_y", 235e6, STRESS), "(6.6)")
>>> print(Working([force]).lines(Units("m", "kN"))[-1])
N_pl = A·f_y = 2000 mm²·235 MPa = 470 kN
"""

import math
import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from html import escape
from typing import Any

from strutwork.codes.terms import Named, Term, value_of
from strutwork.numerals import write_number
from strutwork.units import FORCE_UNITS, LENGTH_UNITS, Dimension, Units

Powers = tuple[float, float]
"""The powers of length and of force in a unit."""

_SUBSCRIPT = re.compile(r"_([A-Za-zΑ-Ωα-ω0-9_]+)")
_INCH = LENGTH_UNITS["in"]
_FOOT = LENGTH_UNITS["ft"]
_KIP = FORCE_UNITS["kip"]
# The units that steel tables and hand calculations use, with their sizes in SI.
_METRIC: dict[Powers, tuple[str, float]] = {
    (1, 0): ("mm", 1e-3),
    (2, 0): ("mm²", 1e-6),
    (3, 0): ("cm³", 1e-6),
    (4, 0): ("cm⁴", 1e-8),
    (6, 0): ("cm⁶", 1e-12),
    (0, 1): ("kN", 1e3),
    (1, 1): ("kNm", 1e3),
    (2, 1): ("kNm²", 1e3),
    (-2, 1): ("MPa", 1e6),
}
_IMPERIAL: dict[Powers, tuple[str, float]] = {
    (1, 0): ("in", _INCH),
    (2, 0): ("in²", _INCH**2),
    (3, 0): ("in³", _INCH**3),
    (4, 0): ("in⁴", _INCH**4),
    (6, 0): ("in⁶", _INCH**6),
    (0, 1): ("kip", _KIP),
    (1, 1): ("kip-ft", _KIP * _FOOT),
    (2, 1): ("kip-in²", _KIP * _INCH**2),
    (-2, 1): ("ksi", _KIP / _INCH**2),
}
_GREEK = "α alpha β beta γ gamma ε epsilon λ lambda ρ rho τ tau φ phi Φ Phi χ chi ψ psi"
_SPELLED = {ord(letter): name for letter, name in zip(_GREEK.split()[::2], _GREEK.split()[1::2], strict=True)}
_SUPERSCRIPTS = {"2": "²", "3": "³", "4": "⁴"}
# How tightly each kind of expression binds.
_SUM, _PRODUCT, _QUANTITY, _POWER, _ATOM = range(5)


@dataclass(frozen=True)
class WorkingLine:
    """One line of a calculation, in plain text.

    What is given has no `formula`; `condition` says why this formula applies.
    """

    symbol: str
    formula: str
    numbers: str
    result: str
    condition: str
    clause: str
    meaning: str

    def __str__(self) -> str:
        return " = ".join(filter(None, (self.symbol, self.formula, self.numbers, self.result)))


class Working:
    """The steps that lead to `results` in one `case`, an index of their arrays. `symbols` renames any."""

    def __init__(
        self, results: Iterable[Term], case: tuple[int, ...] = (), symbols: Mapping[str, str] | None = None
    ) -> None:
        self._case = case
        self._symbols = symbols or {}
        self._steps: dict[str, Named] = {}
        for result in results:
            self._collect_steps(result)

    def values(self, units: Units) -> dict[str, float | None]:
        """The values by their symbols in ASCII, without the section's constants. None stands for infinity."""
        return {
            self._symbol(step).translate(_SPELLED): self.in_units(step, units)
            for step in self._steps.values()
            if step.operands or step.value.ndim
        }

    def in_units(self, term: Term, units: Units) -> float | None:
        length, force = powers(term)
        value = self._at(term) / (LENGTH_UNITS[units.length] ** length * FORCE_UNITS[units.force] ** force)
        return float(f"{value:.7g}") if math.isfinite(value) else None

    def lines(self, units: Units) -> list[WorkingLine]:
        """What is given comes first: the section's constants, then what belongs to this case."""
        table = _IMPERIAL if units.length in ("in", "ft") else _METRIC
        steps = [step for step in self._steps.values() if not step.operands]
        steps.sort(key=lambda step: (bool(step.meaning), powers(step)[::-1], step.symbol))
        steps += [step for step in self._steps.values() if step.operands]
        return [self._line(step, table) for step in steps if step.symbol]

    def _at(self, operand: Any) -> float:
        value = value_of(operand)
        return float(value[self._case] if getattr(value, "ndim", 0) else value)

    def _symbol(self, step: Named) -> str:
        return self._symbols.get(step.symbol, step.symbol)

    def _collect_steps(self, term: Any) -> None:
        if not isinstance(term, Term) or (isinstance(term, Named) and term.symbol in self._steps):
            return
        operands = term.operands
        if term.operator == "where":
            operands = (operands[0], operands[1 if self._at(operands[0]) else 2])
        for operand in operands:
            self._collect_steps(operand)
        if isinstance(term, Named) and term.symbol:
            self._steps[term.symbol] = term

    def _line(self, step: Named, table: Mapping[Powers, tuple[str, float]]) -> WorkingLine:
        def amount(term: Term) -> str:
            unit, size = table[powers(term)] if any(powers(term)) else ("", 1.0)
            return f"{_number(self._at(term) / size)} {unit}".strip()

        def symbol(term: Named) -> str:
            return self._symbol(term) or amount(term)

        def comparison(term: Term) -> str:
            sides = []
            for side in term.operands:
                text = self._written(side, symbol, [])[0]
                sides.append(f"{text} = {amount(side)}" if isinstance(side, Term) else text)
            return (" ≤ " if self._at(term) else " > ").join(sides)

        conditions: list[Term] = []
        formula = numbers = ""
        if step.operands:
            formula = self._written(step.operands[0], symbol, conditions)[0]
            numbers = self._written(step.operands[0], amount, [])[0]
        result = amount(step)
        return WorkingLine(
            symbol=self._symbol(step),
            formula="" if formula == result else formula,
            numbers="" if numbers in (formula, result) else numbers,
            result=result,
            condition="; ".join(dict.fromkeys(map(comparison, conditions))),
            clause=step.clause,
            meaning=step.meaning,
        )

    def _written(self, term: Any, name: Callable[[Named], str], conditions: list[Term]) -> tuple[str, int]:
        """The text, and how tightly it binds. The comparisons that chose its branches join `conditions`."""
        if isinstance(term, Named) or not isinstance(term, Term):
            text = name(term) if isinstance(term, Named) else _number(self._at(term))
            return text, _SUM if text[0] == "−" else _QUANTITY if " " in text else _ATOM
        if term.operator == "where":
            condition, then, otherwise = term.operands
            if isinstance(condition, Term):
                conditions.append(condition)
            return self._written(then if self._at(condition) else otherwise, name, conditions)
        return _joined(term.operator, [self._written(each, name, conditions) for each in term.operands])


def _joined(operator: str, operands: list[tuple[str, int]]) -> tuple[str, int]:
    def operand(index: int, needed: int) -> str:
        text, binding = operands[index]
        return text if binding >= needed else f"({text})"

    match operator:
        case "+" | "−":
            return f"{operand(0, _SUM)} {operator} {operand(1, _PRODUCT)}", _SUM
        case "·":
            return f"{operand(0, _PRODUCT)}·{operand(1, _PRODUCT)}", _PRODUCT
        case "/":
            return f"{operand(0, _PRODUCT)}/{operand(1, _QUANTITY)}", _PRODUCT
        case "^":
            return operand(0, _ATOM) + _SUPERSCRIPTS.get(operands[1][0], f"^{operand(1, _ATOM)}"), _POWER
        case "√":
            text = operand(0, _ATOM)
            return f"√({text})" if text.startswith(("min(", "max(")) else f"√{text}", _POWER
        case "π":
            return operator, _ATOM
    return f"{operator}({', '.join(text for text, _ in operands)})", _ATOM


def powers(term: Any) -> Powers:
    """The dimension of a Term, from those of what was given."""
    if not isinstance(term, Term):
        return 0, 0
    if isinstance(term, Named):
        if term.dimension is None:
            length, force = map(round, powers(term.operands[0]))
            term.dimension = Dimension("", length, force)
        return term.dimension.length, term.dimension.force
    first, *others = [*map(powers, term.operands[term.operator == "where" :])] or [(0, 0)]
    match term.operator:
        case "·":
            return first[0] + others[0][0], first[1] + others[0][1]
        case "/":
            return first[0] - others[0][0], first[1] - others[0][1]
        case "√":
            return first[0] / 2, first[1] / 2
        case "^" if any(first):
            exponent = value_of(term.operands[1])
            return first[0] * exponent, first[1] * exponent
    return next(filter(any, [first, *others]), first)


def _number(value: float) -> str:
    return "∞" if math.isinf(value) else write_number(value, 4).replace("-", "−")


def with_subscripts(text: str) -> str:
    """The text as HTML with subscripts: N_b_Rd is N with b,Rd below the line."""
    return _SUBSCRIPT.sub(lambda found: f"<sub>{found[1].replace('_', ',')}</sub>", escape(text))
