"""The share of each member in one displacement, by the unit-load method (Sousa 2017)."""

from dataclasses import replace

import numpy as np

from strutwork.arrays import Array
from strutwork.errors import InputError
from strutwork.messages import message
from strutwork.model import FREEDOMS, NodeFreedom
from strutwork.results import Column, MemberMap, Result, StepResult, Table
from strutwork.results.as_json import by_name
from strutwork.structure.statics import State, Statics
from strutwork.units import DISPLACEMENT, ROTATION

_CAUSES = ("total", "forces", "temperature")


def with_virtual_work(result: Result, statics: Statics, states: list[State], wanted: NodeFreedom) -> Result:
    """The tables tell of the last load; the map has every one."""
    model = result.model
    shares = [_shares(statics, result.sample(step), state, wanted) for step, state in enumerate(states)]
    members, supports = shares[-1]
    total = members[:, 0].sum() + supports.sum()
    dimension = DISPLACEMENT if wanted.direction[0] == "u" else ROTATION
    rows = [
        (message("Member {name}", name=name), *row)
        for name, row in zip(model.members, members.tolist(), strict=True)
    ]
    rows += [
        (message("Support {name}", name=name), share, None, None)
        for name, share in zip(model.supports, supports.tolist(), strict=True)
        if share
    ]
    columns = (
        Column("Part"),
        *(
            Column(title, dimension)
            for title in (message("Share"), message("From forces"), message("From temperature"))
        ),
    )
    details = {
        "displacement": str(wanted),
        "total": total,
        "members": by_name(model.members, _CAUSES, members),
        "supports": dict(zip(model.supports, supports, strict=True)),
    }
    title = message("Share of {wanted}", wanted=wanted)
    return replace(
        result,
        maps={
            "virtual_work": MemberMap(
                title, np.array([each[:, 0] for each, _ in shares]), dimension, signed=True
            )
        },
        tables={"virtual_work": Table(title, columns, tuple(rows))},
        details={**result.details, "virtual_work": details},
    )


def _shares(statics: Statics, sample: StepResult, state: State, wanted: NodeFreedom) -> tuple[Array, Array]:
    """The shares of the members (members, causes), and of the supports by settlement and by springs."""
    structure = sample.structure
    model = sample.structure.model
    unit = np.zeros(structure.nodal_shape)
    unit[model.node_index[wanted.node], FREEDOMS[model.dimension].index(wanted.direction)] = 1
    if np.abs(structure.freedoms.to_own(unit)[structure.freedoms.idle]).max(initial=0) > 1e-9:
        raise InputError(
            message("virtual_work: no member resists {wanted}, so none has a share in it", wanted=wanted)
        )
    unit_load = replace(structure.loading(None), nodal=unit)
    response = statics.solve(unit_load, state.slack, state.lifted)
    virtual = response.basic_forces
    total = np.einsum("nb,nb->n", virtual, structure.deformations(state.displacements))
    # Loads along a member give it no mean axial force, so its free stretch is from temperature alone.
    loading = sample.loading
    half = structure.mesh.length / 2
    thermal = (
        virtual[:, 0] * loading.free_deformations[:, 0]
        + virtual[:, 1:3].sum(axis=1) * loading.free_curvature * half
    )
    reactions = structure.supports.reactions(structure.unbalanced(virtual, response.displacements, unit_load))
    supports = -(reactions * state.displacements).sum(axis=1)[
        [model.node_index[node] for node in model.supports]
    ]
    return np.column_stack([total, total - thermal, thermal]), supports
