"""Each compressed member on its own, as a pin-ended Euler strut: bars and plane models hide such buckling."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from strutwork.arrays import Array, Mask
from strutwork.codes.elastic import euler_load
from strutwork.messages import listing, message, number
from strutwork.results import StepResult
from strutwork.structure import Structure
from strutwork.structure.constants import on_their_sides
from strutwork.structure.restraints.measured import ListedRestraints, Restraints

_AXES = (message("major"), message("minor"))


@dataclass(frozen=True)
class MemberCheck:
    """`warnings` go at the head of a result, and `details` into its JSON."""

    first: tuple[str, float] | None
    """The member that buckles before the last load factor, and the factor at which it does."""
    warnings: tuple[str, ...]
    notes: tuple[str, ...]
    details: dict[str, Any]


def compression(sample: StepResult) -> Array:
    """(members,): the greatest compression along each, as a positive number."""
    return -sample.extremes(sample.force_polynomials[:, :1]).min[:, 0]


def euler_loads(structure: Structure, lengths: Array) -> Array:
    """(members, 2), about the section's major and minor axes. NaN where a constant is missing."""
    of = structure.members
    second_moments = np.column_stack([of.I, of.I_minor])
    second_moments = np.where(
        on_their_sides(structure.model)[:, None], second_moments[:, ::-1], second_moments
    )
    return euler_load(of.E[:, None] * second_moments, lengths)


def _hidden_euler_loads(structure: Structure, is_lifted: bool) -> Array:
    """Loads of bars between nodes, and of members out of a plane that is not lifted: (members, 2)."""
    model = structure.model
    stated = np.array(
        [(each.buckling_length, each.buckling_length_minor) for each in model.members.values()], float
    )
    lengths = np.where(np.isnan(stated), structure.mesh.member_length[:, None], stated)
    modelled = np.ones(lengths.shape, bool)
    if model.dimension == 2 and not is_lifted:
        modelled = np.column_stack([~(turned := on_their_sides(model)), turned])
        lengths = np.where(modelled, lengths, ListedRestraints(structure).buckling_lengths)
    return np.where(modelled & ~structure.members.bar[:, None], np.inf, euler_loads(structure, lengths))


def check_members(
    structure: Structure,
    compressions: Array,
    load_factors: Array,
    *,
    hidden_only: bool = False,
    is_lifted: bool = False,
    restraints: Restraints | None = None,
    exempt: Mask | None = None,
) -> MemberCheck:
    """From the `compressions` (steps, members) at `load_factors` (steps,), between which they vary linearly.

    With `hidden_only`, the buckling that the model's own beams can show is left to the analysis. If that
    `is_lifted` into space, they show it out of the plane too. The members that are `exempt` are left to
    another check.
    """
    if hidden_only:
        critical = _hidden_euler_loads(structure, is_lifted)
    else:
        critical = euler_loads(structure, (restraints or Restraints(structure)).buckling_lengths)
    names = list(structure.model.members)
    critical[(structure.members.only > 0) | structure.members.rigid] = np.inf
    if exempt is not None:
        critical[exempt] = np.inf
    greatest = compressions.max(axis=0)
    compressed = greatest > 1e-9 * np.abs(compressions).max()
    unchecked = [names[index] for index in np.flatnonzero(compressed & np.isnan(critical).any(axis=1))]
    critical = np.where(np.isnan(critical), np.inf, critical)
    least = critical.min(axis=1)
    buckled = sorted(
        (
            first_reached(least[index], compressions[:, index], load_factors),
            names[index],
            _AXES[critical[index].argmin()],
        )
        for index in np.flatnonzero(greatest > least * (1 + 1e-6))
    )
    entries = [{"member": name, "axis": axis, "load_factor": factor} for factor, name, axis in buckled]
    return MemberCheck(
        first=(buckled[0][1], buckled[0][0]) if buckled else None,
        warnings=(_warning(buckled),) if buckled else (),
        notes=(
            message(
                "Not checked for buckling on its own, for want of I or I_minor: {members}.",
                members=listing("member", unchecked),
            ),
        )
        if unchecked
        else (),
        details={"member_buckling": {"buckles_first": entries, "not_checked": unchecked}},
    )


def first_reached(limit: float, amounts: Array, load_factors: Array) -> float:
    """The load factor at which `amounts`, which are linear between the steps, first pass `limit`."""
    step = int(np.argmax(amounts > limit))
    around = slice(max(step - 1, 0), step + 1)
    return float(np.interp(limit, amounts[around], load_factors[around]))


def _warning(buckled: list[tuple[float, str, str]]) -> str:
    factor, name, axis = buckled[0]
    others = (
        message(" So would {members}.", members=listing("member", [name for _, name, _ in buckled[1:]]))
        if buckled[1:]
        else ""
    )
    return message(
        "Member '{name}' would buckle first, on its own about its {axis} axis, at a load factor "
        "of {factor}.{others} Use a stiffer section, or brace the member and give its buckling "
        "length.",
        name=name,
        axis=axis,
        factor=number(factor),
        others=others,
    )
