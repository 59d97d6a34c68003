"""A result in the JSON of the command line."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import asdict
from typing import TYPE_CHECKING, Any

import numpy as np

from strutwork.arrays import Array
from strutwork.messages import Message
from strutwork.model import FREEDOMS, MEMBER_FORCES, NODE_FORCES
from strutwork.results.findings import Hinge
from strutwork.results.step_result import Extremes, StepResult

if TYPE_CHECKING:
    from strutwork.results.result import Result

_WITHOUT_A_FINAL_STATE = ("buckling", "modal", "limit", "sizing")


def result_entry(result: Result) -> dict[str, Any]:
    entry: dict[str, Any] = {
        "type": result.type,
        "status": result.status,
        "verdict": plain(result.verdict),
        "warnings": plain(result.warnings),
        "notes": plain(result.notes),
        **plain(result.details),
    }
    if result.critical_points is not None:
        entry["critical_points"] = [_stated(asdict(point)) for point in result.critical_points]
    if result.hinges is not None:
        entry["hinges"] = [_hinge(hinge) for hinge in result.hinges]
    if result.history:
        entry["history"] = plain(result.history)
    steps = result.steps
    if len(steps) and steps.are_states and result.type not in _WITHOUT_A_FINAL_STATE:
        if steps.kind == "load" and len(steps) > 1:
            entry["loads"] = {label: state(steps.sample(step)) for step, label in enumerate(steps.labels)}
        entry |= state(steps.sample())
    return entry


def state(sample: StepResult) -> dict[str, Any]:
    model = sample.structure.model
    supported = [model.node_index[node] for node in model.supports]
    entry = {
        "displacements": by_name(model.nodes, FREEDOMS[model.dimension], sample.node_displacements),
        "reactions": by_name(model.supports, NODE_FORCES[model.dimension], sample.reactions[supported]),
        "members": _members(sample),
    }
    # In motion, inertia is part of the balance; such a result has its energy check instead.
    # Nor do the second-order forces of a design code balance the loads on the undeformed frame.
    unbalanced = sample.steps.kind == "time" or (
        sample.steps.kind == "load" and sample.steps.reactions is not None
    )
    return entry if unbalanced else {**entry, "imbalance": sample.imbalance}


def by_name(rows: Sequence[str] | Mapping[str, Any], columns: Sequence[str], values: Array) -> dict[str, Any]:
    return {row: dict(zip(columns, line, strict=True)) for row, line in zip(rows, plain(values), strict=True)}


def plain(value: Any) -> Any:
    """The value as JSON can hold it: without numpy's types, negative zeros, NaN or infinity."""
    if isinstance(value, np.ndarray) and value.dtype.kind == "f" and np.isfinite(value).all():
        return (value + 0.0).tolist()
    if isinstance(value, np.ndarray | np.generic):
        return plain(value.tolist())
    if isinstance(value, Mapping):
        return {key: plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    if isinstance(value, Message):
        return str.__str__(value)
    if isinstance(value, float):
        return value + 0.0 if math.isfinite(value) else None
    return value


def _members(sample: StepResult) -> dict[str, Any]:
    structure = sample.structure
    model = sample.structure.model
    names = MEMBER_FORCES[model.dimension]
    dimension = model.dimension
    columns = _summaries(sample.extremes(sample.force_polynomials))
    if sample.steps.kinks is None:
        names += FREEDOMS[dimension][:dimension]
        columns = np.hstack([columns, _summaries(sample.extremes(sample.displacement_polynomials))])
    members = {
        member: {
            name: {"start": start, "mid": mid, "end": end, "min": low, "max": high}
            for name, (start, mid, end, low, high) in zip(names, rows, strict=True)
        }
        for member, rows in zip(model.members, plain(columns), strict=True)
    }
    if sample.steps.kind == "load" and len(structure.basic.released):
        ends = structure.to_global(sample.end_displacements).reshape(len(structure.mesh.ends), 2, -1)
        beams = [element for element in structure.basic.released if not structure.properties.bar[element]]
        entries = list(members.values())
        for element in beams:
            for name, (start, end) in zip(
                FREEDOMS[dimension][dimension:], plain(ends[element, :, dimension:].T), strict=True
            ):
                entries[structure.mesh.member[element]][name] = {"start": start, "end": end}
    return members


def _summaries(extremes: Extremes) -> Array:
    return np.stack([extremes.start, extremes.mid, extremes.end, extremes.min, extremes.max], axis=-1)


def _hinge(hinge: Hinge) -> dict[str, Any]:
    kept = ("member", "at", "point", "load_factor", "time", "kind", "closed")
    last = (
        {"rotation" if hinge.kind == "hinge" else "extension": hinge.rotations[-1]}
        if len(hinge.rotations)
        else {}
    )
    return _stated({**{name: getattr(hinge, name) for name in kept}, **last})


def _stated(entry: dict[str, Any]) -> dict[str, Any]:
    return {key: plain(value) for key, value in entry.items() if value is not None}
