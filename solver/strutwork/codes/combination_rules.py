"""The equations by which EN 1990:2002 and ASCE 7-16 combine actions."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

from strutwork.model.site import ACCIDENTAL, CombinationRule
from strutwork.model.uses import FLOOR_USES

Purpose = Literal["strength", "equilibrium", "service", "accidental", "quasi-permanent"]

# Table A1.1 of EN 1990: ψ0, ψ1 and ψ2.
_PSI = {
    "home": (0.7, 0.5, 0.3),
    "office": (0.7, 0.5, 0.3),
    "assembly": (0.7, 0.7, 0.6),
    "shop": (0.7, 0.7, 0.6),
    "storage": (1.0, 0.9, 0.8),
    "parking": (0.7, 0.7, 0.6),
    "roof": (0.0, 0.0, 0.0),
    "snow": (0.5, 0.2, 0.0),
    "wind": (0.6, 0.2, 0.0),
}
_MOUNTAIN_SNOW = (0.7, 0.5, 0.2)
_MOUNTAIN_ALTITUDE = 1000.0


class LoadFactor(NamedTuple):
    """A partial factor, times the ψ of this number if there is one."""

    gamma: float
    psi: int | None = None


@dataclass(frozen=True)
class Equation:
    """The factors on the actions. An accompanying one may relieve the structure, so it is also left out."""

    name: str
    purpose: Purpose
    dead: float
    leading: Mapping[str, LoadFactor] = field(default_factory=dict)
    accompanying: Mapping[str, LoadFactor] = field(default_factory=dict)

    @property
    def is_single(self) -> bool:
        """Whether it gives one combination, with each action all over."""
        return self.purpose in ("accidental", "quasi-permanent")


@dataclass(frozen=True)
class Rules:
    """The equations of a code. In ASCE 7 the load on a roof is one more alternative to snow."""

    equations: list[Equation]
    psi: Mapping[str, tuple[float, float, float]] = field(default_factory=dict)
    roof_action: str = "roof"

    def action_of(self, kind: str) -> str:
        return "live" if kind in FLOOR_USES else self.roof_action if kind == "roof" else kind


def rules_of(rule: CombinationRule, altitude: float) -> Rules:
    """The rules with their national choices, for a site so many metres above the sea."""
    if rule.code == "ASCE 7":
        return Rules(_asce_equations(), roof_action="snow")
    psi = _PSI | ({"snow": _MOUNTAIN_SNOW} if altitude > _MOUNTAIN_ALTITUDE else {}) | dict(rule.psi)
    return Rules(_eurocode_equations(rule), psi | {"live": psi["office"]})


def _each_leading(
    name: str, purpose: Purpose, dead: float, variable: float, psi: int | None = None
) -> list[Equation]:
    """An equation for each action that may lead. Nobody is on a roof in snow or wind: EN 1991-1-1, 3.3.2."""
    beside = {"live": ("snow", "wind"), "snow": ("live", "wind"), "wind": ("live", "snow"), "roof": ("live",)}
    return [
        Equation(
            name,
            purpose,
            dead,
            {leader: LoadFactor(variable, psi)},
            dict.fromkeys(others, LoadFactor(variable, 0)),
        )
        for leader, others in beside.items()
    ]


def _eurocode_equations(rule: CombinationRule) -> list[Equation]:
    """Tables A1.2(B), A1.2(A), A1.4 and A1.3, in that order.

    Equilibrium takes each action alone. Together they are in "ULS min", with a tenth more of the dead load.
    """
    heavy = _each_leading("ULS", "strength", rule.gamma_G, rule.gamma_Q)
    if rule.equation == "6.10ab":
        heavy = _each_leading("ULS a", "strength", rule.gamma_G, rule.gamma_Q, psi=0)[:3]
        heavy += _each_leading("ULS b", "strength", rule.xi * rule.gamma_G, rule.gamma_Q)
    likely = dict.fromkeys(("live", "snow"), LoadFactor(1.0, 1 if rule.accidental == "psi1" else 2))
    return [
        Equation("ULS", "strength", rule.gamma_G),
        *heavy,
        *_each_leading("ULS min", "strength", 1.0, rule.gamma_Q),
        Equation("ULS accidental", "strength", 1.0, {"accident": LoadFactor(1.0)}, likely),
        Equation("EQU", "equilibrium", 0.9),
        *(replace(each, accompanying={}) for each in _each_leading("EQU", "equilibrium", 0.9, rule.gamma_Q)),
        Equation("SLS", "service", 1.0),
        *_each_leading("SLS", "service", 1.0, 1.0),
        Equation(ACCIDENTAL, "accidental", 1.0, accompanying=likely),
        Equation(
            "QP", "quasi-permanent", 1.0, accompanying=dict.fromkeys(("live", "snow"), LoadFactor(1.0, 2))
        ),
    ]


def _asce_equations() -> list[Equation]:
    """Sections 2.3.1, 2.4.1 and 2.5.2.2, and equation CC.2-2 of the commentary."""

    def on(**factors: float) -> dict[str, LoadFactor]:
        return {action: LoadFactor(factor) for action, factor in factors.items()}

    return [
        Equation("LRFD", "strength", 1.4),
        Equation("LRFD", "strength", 1.2, on(live=1.6), on(snow=0.5)),
        Equation("LRFD", "strength", 1.2, on(snow=1.6), on(live=1.0)),
        Equation("LRFD", "strength", 1.2, on(snow=1.6), on(wind=0.5)),
        Equation("LRFD", "strength", 1.2, on(wind=1.0), on(live=1.0, snow=0.5)),
        Equation("LRFD min", "strength", 0.9, on(wind=1.0)),
        Equation("ASD", "service", 1.0),
        Equation("ASD", "service", 1.0, on(live=1.0)),
        Equation("ASD", "service", 1.0, on(snow=1.0)),
        Equation("ASD", "service", 1.0, on(live=0.75, snow=0.75)),
        Equation("ASD", "service", 1.0, on(wind=0.6)),
        Equation("ASD", "service", 1.0, on(live=0.75, wind=0.45), on(snow=0.75)),
        Equation("ASD", "service", 1.0, on(snow=0.75, wind=0.45)),
        Equation("ASD min", "service", 0.6, on(wind=0.6)),
        Equation(ACCIDENTAL, "accidental", 1.2, accompanying=on(live=0.5, snow=0.2)),
        Equation("QP", "quasi-permanent", 1.0, accompanying=on(live=0.5)),
    ]
