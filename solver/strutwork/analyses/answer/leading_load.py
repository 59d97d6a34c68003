"""The load that a collapse is told in: the leading case of what grows, and its size in its own units."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from strutwork.messages import message
from strutwork.model import LineLoad, Load, NodeLoad, PointLoad, SelfWeight
from strutwork.model.loads import SurfaceLoad
from strutwork.results import Result
from strutwork.units import FORCE, LINE_LOAD, STRESS, Dimension

_LONGEST_NAME = 24


@dataclass(frozen=True)
class LeadingLoad:
    """`case` is empty where no single one leads. `size` is its largest load, before its `factor`."""

    is_factored: bool
    case: str = ""
    factor: float = 1.0
    size: float = 0.0
    dimension: Dimension = FORCE
    is_uniform: bool = True

    @property
    def noun(self) -> str:
        """The case as a word in a sentence, such as "snow"."""
        name = self.case.removesuffix(" loads").removesuffix(" load")
        return name[0].lower() + name[1:] if name[1:2].islower() else name

    @property
    def title(self) -> str:
        """Such as "the design snow load"."""
        if not self.is_factored:
            return message("the load")
        if not self.case or len(self.case) > _LONGEST_NAME:
            return message("the design load")
        return message("the design {case} load", case=self.noun)


def leading_load(result: Result) -> LeadingLoad:
    """The case with the greatest factor leads. That which holds the self-weight never does."""
    model = result.model
    factors = {case: round(factor, 6) for case, factor in _growing(result).items() if abs(factor) > 1e-6}
    is_factored = any(factor != 1 for factor in factors.values())
    weightless = {
        case: factor
        for case, factor in factors.items()
        if not any(isinstance(each, SelfWeight) for each in model.load_cases[case])
    }
    greatest = max(weightless.values(), default=0.0)
    leading = [case for case, factor in weightless.items() if factor == greatest]
    if len(leading) != 1 or greatest <= 0:
        return LeadingLoad(is_factored)
    (case,) = leading
    sizes = _sizes(model.load_cases[case])
    # The name of a site's case begins with its action: "snow even" is told as "snow".
    name = case.split()[0] if case in model.derived.load_cases else case
    if len(sizes) != 1:
        return LeadingLoad(is_factored, name, greatest)
    ((dimension, values),) = sizes.items()
    is_uniform = bool(np.allclose(values, max(values), rtol=1e-3, atol=0))
    return LeadingLoad(is_factored, name, greatest, max(values), dimension, is_uniform)


def _growing(result: Result) -> Mapping[str, float]:
    """The factor on each load case that one unit of the load factor adds."""
    model = result.model
    steps = result.steps
    load = result.details.get("load") or getattr(model.analyses.get(result.name), "load", None)
    if isinstance(load, str):
        return model.case_factors(load)
    if steps.case_factors is None or steps.values is None or not np.ptp(steps.values):
        return {}
    low = np.flatnonzero(steps.values == steps.values.min())[-1]
    rise = steps.case_factors[steps.values.argmax()] - steps.case_factors[low]
    return dict(zip(model.load_cases, (rise / np.ptp(steps.values)).tolist(), strict=True))


def _sizes(loads: Sequence[Load]) -> dict[Dimension, list[float]]:
    """The sizes of the loads on surfaces, on lines and at points, by their dimensions."""
    sizes: dict[Dimension, list[float]] = {}
    for load in loads:
        if isinstance(load, SurfaceLoad):
            size = max(abs(load.pressure), float(np.linalg.norm([load.qx, load.qy, load.qz])))
            sizes.setdefault(STRESS, []).extend(size * abs(factor) for factor in load.factors or (1.0,))
        elif isinstance(load, LineLoad):
            sizes.setdefault(LINE_LOAD, []).extend(np.linalg.norm(load.intensities(), axis=0).tolist())
        elif isinstance(load, NodeLoad | PointLoad):
            sizes.setdefault(FORCE, []).append(float(np.linalg.norm(load.components()[:3])))
    return sizes
