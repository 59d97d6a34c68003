"""The displacements and forces of a design under one load."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from strutwork.results import StepResult, Steps
from strutwork.structure.statics import Statics


class LoadEffects:
    """To first order, of a structure with one element a member, under `scale` times `load`."""

    def __init__(self, statics: Statics, load: str, scale: float = 1.0) -> None:
        self.statics, self.structure = statics, statics.structure
        self.load, self.scale = load, scale
        self.case_factors = scale * self.structure.case_factors(load)
        self.loading = self.structure.loading(self.case_factors)
        self.state = statics.solve(self.loading)

    @cached_property
    def sample(self) -> StepResult:
        return load_steps([self]).sample()


def load_steps(effects: Sequence[LoadEffects]) -> Steps:
    return Steps(
        structure=effects[0].structure,
        kind="load",
        labels=tuple(each.load for each in effects),
        displacements=np.array([each.state.displacements for each in effects]),
        basic_forces=np.array([each.state.basic_forces for each in effects]),
        case_factors=np.array([each.case_factors for each in effects]),
    )
