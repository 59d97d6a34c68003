"""What the analyses in time share: their mesh, their damping, and the words for what happened."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from strutwork.analyses.member_buckling import check_members
from strutwork.arrays import Indices
from strutwork.dynamics.log import Log
from strutwork.dynamics.periods import ResponsePeriods
from strutwork.dynamics.system import System
from strutwork.eigen.vibration import modes_of
from strutwork.eigen.waves import motion_density
from strutwork.errors import InputError
from strutwork.messages import listing, message, number, quantity
from strutwork.model.options.dynamic import InTime
from strutwork.model.options.elastic import Modal
from strutwork.monitor import Monitor, Quiet
from strutwork.results import Result
from strutwork.structure.inertia import Inertia
from strutwork.structure.stability import Mechanism
from strutwork.units import LENGTH

ELASTIC_DIVISIONS = 4
PLASTIC_DIVISIONS = 8
MAX_DIVISIONS = 16


def divisions_for(inertia: Inertia, periods: ResponsePeriods, options: InTime, plastic: bool) -> Indices:
    """The number of elements that each member needs for the fastest waves that matter: (members,)."""
    mesh = inertia.structure.mesh
    density = motion_density(inertia, periods.highest, options.mass == "lumped")
    needed = np.ceil(np.maximum.reduceat(density, mesh.first[:-1]) * mesh.member_length)
    return np.clip(needed, PLASTIC_DIVISIONS if plastic else ELASTIC_DIVISIONS, MAX_DIVISIONS).astype(int)


def damped(
    system: System, options: InTime, mass_from: str | None, periods: ResponsePeriods, monitor: Monitor
) -> System:
    """The system with Rayleigh damping. A ratio holds at the first two modes, unless others are named."""
    damping = options.damping
    if not damping.ratio:
        return replace(system, mass_damping=damping.mass, stiffness_damping=damping.stiffness)
    wanted = np.array(damping.modes or (1, 2))
    modal = Modal(modes=int(wanted.max()), mass=options.mass, mass_from=mass_from)
    try:
        found = np.sqrt(modes_of(system.deformable.structure, modal, Quiet(monitor)).values)
    except Mechanism:
        found = np.array([periods.leading])
    if len(found) < (wanted.max() if damping.modes else 1):
        raise InputError(
            message(
                "damping: there is no mode {mode}; the structure has {count} with mass",
                mode=wanted.max(),
                count=len(found),
            )
        )
    low, high = found[np.minimum(wanted, len(found))[[0, -1]] - 1]
    stiffness = 2 * damping.ratio / (low + high)
    return replace(system, mass_damping=stiffness * low * high, stiffness_damping=stiffness)


def peak_in_words(log: Log) -> str:
    structure = log.system.deformable.structure
    (size, time, node) = log.farthest
    model = structure.model
    mesh = structure.mesh
    if node < len(model.nodes):
        place = message("at node '{node}'", node=list(model.nodes)[node])
    else:
        place = message(
            "in member '{member}'",
            member=list(model.members)[mesh.member[np.argmax(mesh.ends[:, 0] == node)]],
        )
    return message(
        "{size} {place}, after {time} s",
        size=quantity(size, LENGTH, model.units),
        place=place,
        time=number(time, 3),
    )


def hinges_in_words(result: Result) -> str:
    if result.hinges is None:
        return ""
    count = len(result.hinges)
    return {0: message("; nothing yields"), 1: message("; one section yields")}.get(
        count, message("; {count} sections yield", count=count)
    )


def past_their_euler_loads(result: Result) -> list[str]:
    """The members whose buckling the envelope of forces implies, but the model cannot show."""
    assert result.envelope
    squeeze = np.zeros((2, len(result.model.members)))
    np.maximum.at(squeeze[1], result.steps.stations.member, -result.envelope.low[:, 0])
    buckled = check_members(result.steps.structure, squeeze, np.arange(2.0), hidden_only=result.steps.large)
    return [each["member"] for each in buckled.details["member_buckling"]["buckles_first"]]


def unseen_failures(result: Result) -> Iterator[str]:
    """Warnings of the yielding and buckling that the envelope of forces implies, but the analysis lacks."""
    assert result.envelope
    structure = result.steps.structure
    owner = result.steps.stations.member
    names = list(result.model.members)
    if members := past_their_euler_loads(result):
        yield (
            message(
                "The compression passes the Euler load of {members}, whose buckling this model cannot show.",
                members=listing("member", members),
            )
        )
    if result.hinges is None:
        of = structure.members.take(owner)
        greatest = np.maximum(result.envelope.high, -result.envelope.low)
        stress = np.fmax(greatest[:, 0] / of.A, np.where(of.bar, 0, greatest[:, 2] / of.W))
        if len(beyond := np.unique(owner[(stress > of.fy) & ~of.elastic])):
            yield (
                message(
                    "The stress passes the yield stress in {members}, yet this analysis is elastic. Set "
                    "'plastic' to let members yield.",
                    members=listing("member", [names[each] for each in beyond]),
                )
            )
