"""What a tonne of steel costs, in money and in carbon."""

import math
from dataclasses import dataclass

from strutwork.errors import InputError
from strutwork.messages import message


@dataclass(frozen=True)
class Rates:
    """The price of a tonne of steel, in any currency, and its embodied carbon in kg CO2e; 0 if unknown."""

    price: float = 0.0
    carbon: float = 0.0

    def __post_init__(self) -> None:
        for name, rate in ((message("the price"), self.price), (message("the embodied carbon"), self.carbon)):
            if not 0 <= rate < math.inf:
                raise InputError(
                    message("{name} per tonne must be zero or more, not {rate}", name=name, rate=f"{rate:g}")
                )


NO_RATES = Rates()
