"""Arithmetic that remembers how it was done, so that the formula that is printed is the one that was used.

A Term holds a value in SI units, for one case or an array of them, and the operation that gave it.
`working` writes one case out.

>>> from strutwork.units import AREA, STRESS
>>> area, stress = given("A", 2e-3, AREA), given("f_y", 235e6, STRESS)
>>> float(named("N_pl", area * stress).value)
470000.0
"""

from __future__ import annotations

from functools import reduce
from typing import Any, TypeAlias

import numpy as np

from strutwork.arrays import Array, Mask
from strutwork.units import RATIO, Dimension

Operand: TypeAlias = "Term | float | Array"
# A value that lies on a limit, such as the h/b = 2 of an IPE 300, is within it whatever the rounding.
_ROUNDING = 1e-9


class Term:
    """`operands` are Terms or bare numbers. A comparison's value is a mask."""

    __slots__ = ("operands", "operator", "value")
    __array_ufunc__ = None  # so that an array times a Term comes here too

    def __init__(self, value: Any, operator: str, *operands: Operand | Mask) -> None:
        self.value = value
        self.operator = operator
        self.operands = operands

    def __add__(self, other: Operand) -> Term:
        return Term(self.value + value_of(other), "+", self, other)

    def __radd__(self, other: float) -> Term:
        return Term(other + self.value, "+", other, self)

    def __sub__(self, other: Operand) -> Term:
        return Term(self.value - value_of(other), "−", self, other)

    def __rsub__(self, other: float) -> Term:
        return Term(other - self.value, "−", other, self)

    def __mul__(self, other: Operand) -> Term:
        return Term(self.value * value_of(other), "·", self, other)

    def __rmul__(self, other: float) -> Term:
        return Term(other * self.value, "·", other, self)

    def __truediv__(self, other: Operand) -> Term:
        return Term(self.value / value_of(other), "/", self, other)

    def __rtruediv__(self, other: float) -> Term:
        return Term(other / self.value, "/", other, self)

    def __pow__(self, other: Operand) -> Term:
        return Term(self.value ** value_of(other), "^", self, other)

    def __rpow__(self, other: float) -> Term:
        return Term(other**self.value, "^", other, self)

    def __le__(self, other: Operand) -> Term:
        limit = value_of(other)
        return Term(self.value <= limit + _ROUNDING * abs(limit), "≤", self, other)

    def __bool__(self) -> bool:
        """The truth of a comparison that depends on the section alone."""
        return bool(self.value)


class Named(Term):
    """A Term with a line of its own in the working. One that is given has a `dimension`, and no operand."""

    __slots__ = ("clause", "dimension", "meaning", "symbol")
    symbol: str
    clause: str
    meaning: str
    dimension: Dimension | None


def value_of(operand: Operand | Mask) -> Any:
    return operand.value if isinstance(operand, Term) else operand


def named(symbol: str, definition: Operand, clause: str = "", meaning: str = "") -> Named:
    term = Named(np.asarray(value_of(definition))[()], "=", definition)
    term.symbol = symbol
    term.clause = clause
    term.meaning = meaning
    term.dimension = None
    return term


def given(
    symbol: str, value: float | Array, dimension: Dimension = RATIO, meaning: str = "", clause: str = ""
) -> Named:
    term = Named(np.asarray(value, float)[()], "given")
    term.symbol = symbol
    term.clause = clause
    term.meaning = meaning
    term.dimension = dimension
    return term


def sqrt(operand: Operand) -> Term:
    return Term(np.sqrt(value_of(operand)), "√", operand)


def least(*operands: Operand) -> Term:
    return Term(reduce(np.minimum, map(value_of, operands)), "min", *operands)


def greatest(*operands: Operand) -> Term:
    return Term(reduce(np.maximum, map(value_of, operands)), "max", *operands)


def where(condition: Term | Mask | bool, then: Operand, otherwise: Operand) -> Term:
    """The working shows only the branch that applies, with the comparison that chose it, if it is one."""
    chosen = np.where(value_of(condition), value_of(then), value_of(otherwise))[()]
    return Term(chosen, "where", condition, then, otherwise)


PI = Term(np.float64(np.pi), "π")
