"""Ways to change a design, as the growth of its members' constants and resistances."""

from collections.abc import Sequence
from dataclasses import dataclass

from strutwork.arrays import Array
from strutwork.design.resistances import Resistances
from strutwork.design.sections import DesignSection


@dataclass(frozen=True)
class Change:
    """The relative growth (ways, members) of each resistance.

    A `finite` change is a step to another section. Otherwise it is a rate, and its effects are derivatives.
    """

    growth: Resistances
    finite: bool
    steps: Sequence[tuple[str, DesignSection]] = ()
    """The group that changes and the section that it becomes, for each way of a finite change."""

    def __len__(self) -> int:
        return len(self.growth["A"])

    def quotient(self, value: Array, gain: Array, divisor_growth: Array) -> Array:
        """The change of a quotient `value`, by the `gain` of its dividend and its divisor's growth."""
        return (gain - value * divisor_growth) / (1 + divisor_growth * self.finite)

    def shortfall(self, value: Array, gain: Array, divisor_growth: Array) -> Array:
        """The change of a utilisation that is a quotient.

        For a finite step it takes a form that is 1 where the quotient is, and adds up over groups.
        """
        return gain - divisor_growth * (1.0 if self.finite else value)
