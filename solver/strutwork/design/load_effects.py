"""The displacements and forces of a design under one load."""

from collections.abc import Mapping, Sequence
from functools import cached_property

import numpy as np

from strutwork.results import StepResult, Steps
from strutwork.structure.statics import State, Statics


class LoadEffects:
    """The first-order effects of `scale` times `load`, on a structure with one element a member."""

    def __init__(self, statics: Statics, load: str, scale: float = 1.0, near: State | None = None) -> None:
        self.statics = statics
        self.structure = statics.structure
        self.load = load
        self.scale = scale
        self.case_factors = scale * self.structure.case_factors(load)
        self.loading = self.structure.loading(self.case_factors)
        self.state = statics.solve(self.loading, near=near)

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


def joined_steps(samples: Mapping[str, StepResult]) -> Steps:
    """Loads on one structure, each with its label, as the steps of one result."""
    found = list(samples.values())
    model = found[0].structure.model
    supported = [model.node_index[node] for node in model.supports]
    return Steps(
        structure=found[0].structure,
        kind="load",
        labels=tuple(samples),
        reactions=np.array([each.anew().reactions[supported] for each in found]),
        displacements=np.array([each.steps.displacements[each.step] for each in found]),
        basic_forces=np.array([each.steps.basic_forces[each.step] for each in found]),
        case_factors=np.vstack(
            [each.steps.case_factors[each.step] for each in found if each.steps.case_factors is not None]
        ),
    )
