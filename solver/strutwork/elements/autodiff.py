"""Numbers that carry their first and second derivatives, so that a strain is written once, as printed."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from strutwork.arrays import Array


@dataclass(frozen=True)
class Jet:
    """A `value` (n,) with its `gradient` (k, n) and `hessian` (k, k, n). Constants stand on the right."""

    value: Array
    gradient: Array
    hessian: Array

    def __add__(self, other: "Jet | float") -> "Jet":
        if isinstance(other, Jet):
            return Jet(self.value + other.value, self.gradient + other.gradient, self.hessian + other.hessian)
        return Jet(self.value + other, self.gradient, self.hessian)

    def __sub__(self, other: "Jet | float") -> "Jet":
        return self + other * -1.0

    def __mul__(self, other: "Jet | Array | float") -> "Jet":
        if not isinstance(other, Jet):
            return Jet(self.value * other, self.gradient * other, self.hessian * other)
        mixed = self.gradient[:, None] * other.gradient
        return Jet(
            self.value * other.value,
            self.gradient * other.value + other.gradient * self.value,
            self.hessian * other.value + other.hessian * self.value + mixed + mixed.swapaxes(0, 1),
        )

    def __pow__(self, power: float) -> "Jet":
        x = self.value
        return self._chain(x**power, power * x ** (power - 1), power * (power - 1) * x ** (power - 2))

    def sin(self) -> "Jet":
        return self._chain(np.sin(self.value), np.cos(self.value), -np.sin(self.value))

    def cos(self) -> "Jet":
        return self._chain(np.cos(self.value), -np.sin(self.value), -np.cos(self.value))

    def tan(self) -> "Jet":
        tangent = np.tan(self.value)
        return self._chain(tangent, 1 + tangent**2, 2 * tangent * (1 + tangent**2))

    def _chain(self, value: Array, slope: Array, curvature: Array) -> "Jet":
        bend = curvature * self.gradient[:, None] * self.gradient
        return Jet(value, slope * self.gradient, slope * self.hessian + bend)


def variables(values: Sequence[Array]) -> list[Jet]:
    """The independent variables, from their k values (n,)."""
    size = len(values)
    count = len(values[0])
    flat = np.zeros((size, size, count))
    return [
        Jet(value, unit[:, None] + flat[0], flat) for value, unit in zip(values, np.eye(size), strict=True)
    ]
