"""What a code must say of snow."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from itertools import pairwise

from strutwork.arrays import Array
from strutwork.loads.cases import WorkedValue
from strutwork.loads.facets import Facet
from strutwork.loads.roofs import Roof, Slope
from strutwork.loads.snow.drifts import Layer, Upstand
from strutwork.model.site import Snow


class SnowRules(ABC):
    """The rules for the snow of a site, which is in SI. Loads are in Pa, on the area in plan."""

    name: str

    def __init__(self, snow: Snow) -> None:
        self.snow = snow

    @abstractmethod
    def working(self) -> list[WorkedValue]: ...

    @abstractmethod
    def balanced(self, roof: Roof, facet: Facet, is_held: bool) -> float:
        """The undrifted load. It `is_held` if guards or a parapet keep it from sliding off."""

    def uniform(self, roof: Roof, facet: Facet, is_held: bool) -> float:
        """The load of the case without any drift."""
        return self.balanced(roof, facet, is_held)

    @abstractmethod
    def unbalanced(self, roof: Roof, facet: Facet, wind: Array, balanced: float) -> list[Layer] | None:
        """The layers on a facet after a wind across the ridge; None if it keeps its balanced load."""

    @abstractmethod
    def valley(self, falling: Slope, rising: Slope) -> tuple[float, float]:
        """The drifted load at the ridges beside a valley, and that in it."""

    @abstractmethod
    def drift(self, upstand: Upstand) -> tuple[float, float]:
        """What a drift adds to the load at the foot of an upstand, and how far from it the drift reaches."""


def valleys(roof: Roof, axis: Array) -> Iterator[tuple[Slope, Slope]]:
    return (pair for pair in pairwise(roof.slopes(axis)) if pair[0].sense < 0)
