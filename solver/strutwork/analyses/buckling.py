"""The factors on a load at which the elastic structure buckles, and the shapes in which it does."""

from collections.abc import Iterator
from dataclasses import asdict
from typing import Any

import numpy as np

from strutwork.analyses.linear import static_steps
from strutwork.analyses.member_buckling import MemberCheck, check_members, compression
from strutwork.analyses.mode_report import NamedModes
from strutwork.analyses.out_of_plane import HOLDS, OutOfPlaneMode, out_of_plane_mode
from strutwork.eigen.buckling import beyond_all_buckling, buckling_refinement
from strutwork.eigen.naming import distinct_modes
from strutwork.eigen.prestress import Prestress
from strutwork.messages import message, number
from strutwork.model import Model
from strutwork.model.options.elastic import Buckling
from strutwork.monitor import Monitor, Progress
from strutwork.results import Column, Result
from strutwork.structure import Structure
from strutwork.structure.restraints.lifting import can_be_lifted
from strutwork.units import RATIO


def analyse(model: Model, options: Buckling, monitor: Monitor) -> Result:
    monitor.report(Progress(None, options.load))
    whole = Structure(model, theory=options.theory)
    prestress = Prestress.of(whole, options.load)
    every, differing, kinds = distinct_modes(buckling_refinement(prestress, monitor), options.modes)
    factors = every.values
    lowest, distinct = (
        NamedModes(every, "buckling", factors),
        NamedModes(differing, "buckling", differing.values, kinds),
    )

    first = factors[0] if len(factors) else beyond_all_buckling(prestress)
    sideways = out_of_plane_mode(prestress, first if len(factors) else np.inf, monitor)
    reach = np.array([0, sideways.load_factor if sideways else first])
    unit = compression(static_steps(whole, (options.load,), [prestress.state]).sample())
    members = check_members(
        whole, reach[:, None] * unit, reach, hidden_only=True, is_lifted=can_be_lifted(model)
    )
    return Result(
        steps=distinct.steps([message("factor {factor}", factor=number(each)) for each in distinct.shown]),
        verdict=_verdict(distinct, members.first, sideways),
        warnings=(*members.warnings, *([sideways.warning()] if sideways else [])),
        notes=(*members.notes, *_notes(model), *distinct.notes()),
        tables={
            "modes": distinct.table(
                "Buckling modes", (Column("Load factor", RATIO),), distinct.shown[:, None]
            )
        },
        details={
            "load_factors": factors,
            "modes": lowest.entries(
                "load_factor", torsional=[kind.motion == "twist" for kind in lowest.kinds]
            ),
            "distinct_modes": distinct.summaries("load_factor"),
            **_hidden_modes(members, sideways),
        },
    )


def _hidden_modes(members: MemberCheck, sideways: OutOfPlaneMode | None) -> dict[str, Any]:
    """What buckles sooner than the model itself can show."""
    if not sideways:
        return members.details
    entries = members.details["member_buckling"]
    last = {"member": sideways.member, "axis": "minor", "load_factor": sideways.load_factor}
    return {
        "member_buckling": entries | {"buckles_first": [*entries["buckles_first"], last]},
        "out_of_plane": asdict(sideways),
    }


def _verdict(modes: NamedModes, member: tuple[str, float] | None, sideways: OutOfPlaneMode | None) -> str:
    factors = modes.shown
    whole = (
        message("; the structure as modelled does at {factor}", factor=number(factors[0]))
        if len(factors)
        else ""
    )
    if member:
        return message(
            "Member '{member}' buckles on its own at {factor} times the load{whole}.",
            member=member[0],
            factor=number(member[1]),
            whole=whole,
        )
    if sideways:
        return message(
            "The frame buckles out of its plane at {factor} times the load, by {name}{in_plane}.",
            factor=number(sideways.load_factor),
            name=sideways.name,
            in_plane=message("; in its plane, at {factor}", factor=number(factors[0]))
            if len(factors)
            else "",
        )
    if not len(factors):
        return message("The structure as modelled does not buckle under this load, however large.")
    return message(
        "The structure buckles at {factor} times the load, by {name}{unsafe}.",
        factor=number(factors[0]),
        name=modes.names[0],
        unsafe=message(": it cannot carry the load") if factors[0] < 1 else "",
    )


def _notes(model: Model) -> Iterator[str]:
    yield message("These factors hold for a perfect, elastic structure. A real one fails sooner.")
    if can_be_lifted(model):
        yield HOLDS
    if model.dimension == 3 or can_be_lifted(model):
        yield message(
            "Loads along a member act on its top, unless its load height says otherwise. Ends are free "
            "to warp, except on fixed supports."
        )
