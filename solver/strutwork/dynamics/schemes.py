"""Newmark's family, and generalized-α (Chung and Hulbert 1993), which contains it."""

from dataclasses import dataclass
from typing import Self

from strutwork.model.options.dynamic import InTime

_USUAL_SPECTRAL_RADIUS = 0.8


@dataclass(frozen=True)
class Scheme:
    """Equilibrium holds with `alpha_m` of the last step's inertia and `alpha_f` of its other forces."""

    beta: float
    gamma: float
    alpha_m: float = 0.0
    alpha_f: float = 0.0

    @classmethod
    def of(cls, options: InTime) -> Self:
        if options.scheme == "newmark":
            gamma = 0.5 if options.gamma is None else options.gamma
            return cls(options.beta or (gamma + 0.5) ** 2 / 4, gamma)
        return cls.generalized_alpha(
            _USUAL_SPECTRAL_RADIUS if options.spectral_radius is None else options.spectral_radius
        )

    @classmethod
    def generalized_alpha(cls, radius: float) -> Self:
        """Each step leaves the share `radius` of a wave that is too fast for it."""
        alpha_m = (2 * radius - 1) / (radius + 1)
        alpha_f = radius / (radius + 1)
        return cls((1 - alpha_m + alpha_f) ** 2 / 4, 0.5 - alpha_m + alpha_f, alpha_m, alpha_f)

    @property
    def dissipative(self) -> bool:
        return self.gamma > 0.5
