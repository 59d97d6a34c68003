"""The limit on the collapse factor, as a row for each mechanism that limit analysis has found so far.

A mechanism's work equation is linear in the plastic capacities and in the areas, and its coefficients are
the dual of the limit program. The collapse factor is the least over all mechanisms, and has a kink wherever
two are equal; a row for each lets the search see both sides of the kink.
"""

from collections.abc import Mapping, Sequence

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.design.resistances import Resistances
from strutwork.errors import AnalysisError
from strutwork.messages import message, number
from strutwork.plastic.capacities import Capacities
from strutwork.plastic.frame import PlasticFrame
from strutwork.plastic.limit import LimitState, solve_limit
from strutwork.sizing.change import Change
from strutwork.sizing.constraints import Constraints
from strutwork.sizing.reanalysis import own_weight, weight_of
from strutwork.structure import Structure

_CAPACITIES = ("Np", "Mp", "Mp_minor")


class Mechanisms:
    """`group` numbers the members that are sized together."""

    def __init__(self, loads: Sequence[str], interaction: str, group: Indices) -> None:
        self._loads = loads
        self._interaction = interaction
        self._group = group
        self.load = np.empty(0, object)
        self.flow = np.empty((0, len(_CAPACITIES), len(group)))
        """The dissipation per unit of each capacity: (mechanisms, 3, members)."""
        self.sinking = np.empty((0, len(group)))
        """The work of the self-weight per unit of each area: (mechanisms, members)."""
        self.other_work = np.empty(0)

    def work_equations(self, resistances: Resistances) -> tuple[Array, Array]:
        """The dissipation of each mechanism, and the work of its load."""
        dissipation = np.einsum("kcm,cm->k", self.flow, capacities(resistances))
        return dissipation, self.other_work + self.sinking @ resistances["A"]

    def learn(self, structure: Structure, resistances: Resistances) -> None:
        """Add the mechanism by which this design collapses under each load."""
        for load in self._loads:
            limit = solve_limit(
                PlasticFrame(structure, Capacities.of(structure, self._interaction)), structure.loading(load)
            )
            if limit.bounds is None:
                continue
            dissipation, work = self.work_equations(resistances)
            share = np.where(
                (self.load == load) & (work > 0), dissipation / (work * limit.load_factor + 1e-300), 2.0
            )
            # Where N and M interact, a mechanism's row is exact only near the design that it came from.
            self.flow = self.flow / np.minimum(share, 1)[:, None, None]
            if not (np.abs(share - 1) < 1e-7).any():
                self._add(load, limit, structure, resistances)

    def _add(self, load: str, limit: LimitState, structure: Structure, resistances: Resistances) -> None:
        if not limit.load_factor > 0 or not limit.dissipation.sum() > 0:
            raise AnalysisError(
                message(
                    "Under '{load}' the structure collapses at once, whatever its sections are.", load=load
                )
            )
        dissipation = limit.dissipation.T * limit.load_factor / limit.dissipation.sum()
        flow = np.divide(
            dissipation,
            capacities(resistances),
            out=np.zeros_like(dissipation),
            where=capacities(resistances) > 0,
        )
        weight = own_weight(structure, load)
        work = np.zeros(len(self._group))
        for group in np.unique(self._group) if weight.span_end_forces.any() else ():
            inside = self._group == group
            work[inside] = limit.work(weight_of(structure, weight, 1.0 * inside)) / inside.sum()
        self.load = np.append(self.load, load)
        self.flow = np.concatenate([self.flow, flow[None]])
        self.sinking = np.vstack([self.sinking, work / resistances["A"]])
        self.other_work = np.append(self.other_work, 1 - work.sum())


class CollapseConstraints(Constraints):
    """The constraints on the collapse factor, a row for each mechanism.

    They grow in number as mechanisms are found, so they stand last in an assessment.
    """

    def __init__(self, mechanisms: Mechanisms, resistances: Resistances, least: Mapping[str, float]) -> None:
        self._flow = mechanisms.flow
        self._sinking = mechanisms.sinking
        self._traits = resistances
        self._least = np.array([least[load] for load in mechanisms.load])
        self._dissipation, work = mechanisms.work_equations(resistances)
        super().__init__("collapse", "", np.maximum(self._least * work / self._dissipation, 0))

    def sensitivities(self, change: Change, rows: Indices) -> Array:
        stronger = np.stack([change.growth[name] for name in _CAPACITIES], axis=1) * capacities(self._traits)
        dissipated = stronger.reshape(len(change), -1) @ self._flow[rows].reshape(len(rows), -1).T
        worked = (change.growth["A"] * self._traits["A"]) @ self._sinking[rows].T * self._least[rows]
        whole = self._dissipation[rows]
        return change.shortfall(self.utilisation[rows], worked / whole, dissipated / whole)

    def describe(self, row: int) -> str:
        return message("a factor of {_least}", _least=number(self._least[row] / self.utilisation[row]))


def capacities(resistances: Resistances) -> Array:
    """The plastic capacities, with zero for those that do not count: (3, members)."""
    return np.nan_to_num([resistances[name] for name in _CAPACITIES], posinf=0.0)
