"""The tables that a linear analysis gives of all its loads together: envelopes, and totals."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np

from strutwork.arrays import Array
from strutwork.errors import AnalysisError
from strutwork.messages import message
from strutwork.model import NODE_FORCES
from strutwork.results import Column, StepResult, Table
from strutwork.results.as_json import by_name
from strutwork.results.envelopes import GoverningValues
from strutwork.structure.statics import Statics
from strutwork.units import DISPLACEMENT, FORCE, MOMENT, ROTATION, Dimension

# A value below this share of the largest of its kind is rounding.
_NOISE = 1e-9


@dataclass(frozen=True)
class Total:
    """The sums (dimension,) of a load's forces, and of its reactions if the structure can carry it alone."""

    applied: Array
    reactions: Array | None


def totals(statics: Statics, samples: Sequence[StepResult]) -> dict[str, Total]:
    """The totals of each load case in the loads of `samples`, and then of each of those loads."""
    structure = statics.structure
    model = statics.structure.model
    dimension = statics.structure.dimension
    reactions = {each.steps.labels[each.step]: each.reactions for each in samples}
    held = {case for load in reactions for case in model.case_factors(load)}
    found = {}
    for load in dict.fromkeys([*(case for case in model.load_cases if case in held), *reactions]):
        loading = structure.loading(load)
        if load not in reactions:
            with suppress(AnalysisError):  # wind alone may lift what its weight holds down
                state = statics.solve(loading)
                unbalanced = structure.unbalanced(state.basic_forces, state.displacements, loading)
                reactions[load] = structure.supports.reactions(unbalanced)
        found[load] = Total(
            _sum(loading.nodal[:, :dimension]),
            _sum(reactions[load][:, :dimension]) if load in reactions else None,
        )
    return found


def totals_entry(found: Mapping[str, Total], dimension: int) -> dict[str, Any]:
    forces = NODE_FORCES[dimension][:dimension]
    return {
        load: by_name(
            ("load", "reactions"), forces, np.array([total.applied, _or_none(total.reactions, dimension)])
        )
        for load, total in found.items()
    }


def totals_table(found: Mapping[str, Total], dimension: int) -> Table:
    forces = [
        Column("Load x", FORCE),
        Column("Reactions x", FORCE),
        Column("Load y", FORCE),
        Column("Reactions y", FORCE),
        Column("Load z", FORCE),
        Column("Reactions z", FORCE),
    ]
    rows = tuple(
        (load, *np.column_stack([total.applied, _or_none(total.reactions, dimension)]).ravel().tolist())
        for load, total in found.items()
    )
    return Table("Total loads and reactions", (Column("Load"), *forces[: 2 * dimension]), rows)


def reaction_envelope_table(found: GoverningValues) -> Table:
    return _envelope_table(message("Envelope of reactions"), found, FORCE, MOMENT)


def displacement_envelope_table(found: GoverningValues, in_service: bool) -> Table:
    return _envelope_table(displacement_envelope_title(in_service), found, DISPLACEMENT, ROTATION)


def displacement_envelope_title(in_service: bool) -> str:
    if in_service:
        return message("Envelope of displacements in service")
    return message("Envelope of displacements")


def _envelope_table(title: str, found: GoverningValues, along: Dimension, about: Dimension) -> Table:
    """A row for each node's least values and one for its greatest, each value beside the load that gives it.

    The vertical component comes first, and those that are nil throughout are left out.
    """
    values = np.stack([found.low, found.high], axis=1).reshape(-1, len(found.components))
    loads = np.stack([found.low_load, found.high_load], axis=1).reshape(values.shape)
    values = np.where(np.abs(values) > _NOISE * np.abs(values).max(initial=0), values, 0.0)
    vertical = 1 if len(found.components) == len(NODE_FORCES[2]) else 2
    shown = sorted(np.flatnonzero(values.any(axis=0)).tolist(), key=lambda index: index != vertical)
    columns = [Column("Node"), Column("Bound")]
    for name in (found.components[index] for index in shown):
        columns += [Column(name, about if name[0] in "mr" else along), Column("under")]
    places = [(node, bound) for node in found.places for bound in ("min", "max")]
    rows = tuple(
        (*place, *(cell for index in shown for cell in (row[index], named[index] if row[index] else None)))
        for place, row, named in zip(places, values.tolist(), loads, strict=True)
    )
    return Table(title, tuple(columns), rows)


def _sum(forces: Array) -> Array:
    total = forces.sum(axis=0)
    return np.where(np.abs(total) > _NOISE * np.abs(forces).sum(), total, 0.0)


def _or_none(values: Array | None, count: int) -> np.ndarray:
    return np.full(count, None) if values is None else values
