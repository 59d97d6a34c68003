"""A displacement and a load, in a designer's words."""

import numpy as np

from strutwork.analyses.answer import Answer
from strutwork.arrays import Array
from strutwork.figures.display_units import Converter
from strutwork.messages import message
from strutwork.model import Model
from strutwork.naming import Names
from strutwork.units import STRESS


def sense_of(values: Array) -> float:
    """The sign of the largest of the values, which a plot takes as positive."""
    return -1.0 if len(values) and -np.nanmin(values) > np.nanmax(values) else 1.0


def movement_title(model: Model, component: str, sense: float, where: str) -> str:
    """Such as "Sag at the ridge, grid 3", for a `component` such as "uz" that is positive in this `sense`."""
    axis = component[1]
    if component[0] == "r":
        return message("Rotation about {axis} {where}", axis=f"−{axis}" if sense < 0 else axis, where=where)
    if axis != "xyz"[model.dimension - 1]:
        return message("Sway in {axis} {where}", axis=f"−{axis}" if sense < 0 else axis, where=where)
    return message("Sag {where}", where=where) if sense < 0 else message("Lift {where}", where=where)


def node_in_words(model: Model, names: Names, node: str) -> str:
    """Where a node is, such as "at the ridge, grid 3"."""
    meeting = [name for name, member in model.members.items() if node in member.nodes]
    if not meeting:
        return message("at node '{node}'", node=node)
    stiffest = max(meeting, key=lambda name: model.section_of(model.members[name]).I or 0.0)
    return names.of_point(np.array(model.nodes[node]), stiffest)


def load_in_its_units(answer: Answer, units: Converter) -> str:
    """The load at which the structure fails, beside that of the design; empty if it has no one size."""
    load = answer.load
    if not (load and load.size and answer.governing and answer.governing.value > 0):
        return ""

    def written(value: float) -> str:
        value = float(f"{value:.3g}")
        return units.pressure(value) if load.dimension == STRESS else units.text(value, load.dimension)

    reached = written(answer.governing.value * load.factor * load.size)
    design = written(load.size)
    if not load.is_factored:
        return message(
            "The largest load is then {reached}, where {design} is given.", reached=reached, design=design
        )
    return message(
        "That is {reached} of {case}, where the design has {design}.",
        reached=reached if load.is_uniform else message("up to {size}", size=reached),
        case=load.noun,
        design=design if load.factor == 1 else f"{units.number(load.factor)} × {design}",
    )
