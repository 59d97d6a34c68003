"""The envelopes of any result whose steps are several loads, such as a linear analysis or a check."""

from functools import cached_property

import numpy as np

from strutwork.arrays import Mask
from strutwork.figures import fields
from strutwork.figures.fields import Field
from strutwork.results import Result, StepResult
from strutwork.results.envelopes import service_loads


def has_several_loads(result: Result) -> bool:
    return result.steps.kind == "load" and len(result.steps) > 1


class LoadEnvelopes:
    """Reactions range over all the loads, and displacements over the service loads if there are any."""

    def __init__(self, result: Result) -> None:
        self._steps = result.steps
        model = result.model
        labels = self._steps.labels
        named = [each for each in labels if each in model.load_cases or each in model.combinations]
        self._service = [labels.index(load) for load in service_loads(model, named)]
        self.in_service = 0 < len(self._service) < len(labels)

    @cached_property
    def samples(self) -> list[StepResult]:
        return [self._steps.sample(step) for step in range(len(self._steps))]

    @cached_property
    def service_samples(self) -> list[StepResult]:
        return [self.samples[step] for step in self._service] or self.samples

    @cached_property
    def farthest(self) -> StepResult:
        """The state under the load that gives the headline displacement."""
        return max(self.service_samples, key=lambda each: each.largest_displacement[0])

    def movement(self) -> Field:
        """The largest size of the displacement at each station."""
        return Field(
            np.max([each.values for each in self._movements], axis=0),
            lambda members, sign: np.max(
                [each.peaks(members, sign) for each in self._movements if each.peaks], axis=0
            ),
        )

    def load_that_moves(self, members: Mask) -> str:
        """The one that moves these members most."""
        stations = members[self._steps.stations.member]
        most = np.argmax([each.values[stations].max() for each in self._movements])
        return self._steps.labels[self.service_samples[most].step]

    @cached_property
    def _movements(self) -> list[Field]:
        return [fields.movement(each) for each in self.service_samples]
