"""The ranges of reactions, displacements and member forces over the loads of a result, and what governs."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Self

import numpy as np

from strutwork.arrays import Array
from strutwork.model import FREEDOMS, MEMBER_FORCES, NODE_FORCES, Model
from strutwork.results.as_json import by_name
from strutwork.results.step_result import StepResult

_STRENGTH_PREFIXES = ("ULS", "LRFD")


@dataclass(frozen=True)
class GoverningValues:
    """Arrays (places, components): the least and the greatest value, and the name of the load of each."""

    places: Sequence[str]
    components: Sequence[str]
    low: Array
    high: Array
    low_load: np.ndarray
    high_load: np.ndarray

    @classmethod
    def among(
        cls,
        samples: Sequence[StepResult],
        places: Sequence[str],
        components: Sequence[str],
        low: Array,
        high: Array,
    ) -> Self:
        """`low` and `high` are (samples, places, components)."""
        loads = np.array([each.steps.labels[each.step] for each in samples], dtype=object)
        return cls(
            places,
            components,
            low.min(axis=0),
            high.max(axis=0),
            loads[low.argmin(axis=0)],
            loads[high.argmax(axis=0)],
        )

    def to_dict(self) -> dict[str, Any]:
        parts = np.stack([self.low, self.high, self.low_load, self.high_load], axis=-1)
        return {
            place: by_name(self.components, ("min", "max", "min_load", "max_load"), rows)
            for place, rows in zip(self.places, parts, strict=True)
        }


def governing_reactions(samples: Sequence[StepResult]) -> GoverningValues:
    model = samples[0].structure.model
    values = np.array(
        [each.reactions[[model.node_index[node] for node in model.supports]] for each in samples]
    )
    return GoverningValues.among(samples, list(model.supports), NODE_FORCES[model.dimension], values, values)


def governing_displacements(samples: Sequence[StepResult]) -> GoverningValues:
    model = samples[0].structure.model
    values = np.array([each.node_displacements for each in samples])
    return GoverningValues.among(samples, list(model.nodes), FREEDOMS[model.dimension], values, values)


def governing_forces(samples: Sequence[StepResult]) -> GoverningValues:
    model = samples[0].structure.model
    extremes = [each.extremes(each.force_polynomials) for each in samples]
    low, high = np.array([each.min for each in extremes]), np.array([each.max for each in extremes])
    return GoverningValues.among(samples, list(model.members), MEMBER_FORCES[model.dimension], low, high)


def service_loads(model: Model, loads: Sequence[str]) -> list[str]:
    """The names among `loads` that serve for the limits of service.

    Failing any, those that are unfactored, and that neither their name nor a check marks as for strength.
    """
    checks = [each for each in model.analyses.values() if hasattr(each, "service_loads")]
    service, strength = (
        {load for each in checks for load in getattr(each, key)} for key in ("service_loads", "loads")
    )
    return [load for load in loads if load in service] or [
        load
        for load in loads
        if _is_unfactored(model.case_factors(load))
        and load not in strength
        and not load.startswith(_STRENGTH_PREFIXES)
    ]


def _is_unfactored(factors: Mapping[str, float]) -> bool:
    return all(abs(factor) <= 1 for factor in factors.values())
