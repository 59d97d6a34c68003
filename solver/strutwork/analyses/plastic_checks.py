"""What a plastic analysis leaves out, and the checks that tell when that matters."""

from collections.abc import Iterator

import numpy as np

from strutwork.analyses.member_buckling import MemberCheck, check_members, compression
from strutwork.arrays import Array
from strutwork.eigen.buckling import modes_of
from strutwork.errors import AnalysisError
from strutwork.messages import listing, message, number
from strutwork.monitor import Monitor, Quiet
from strutwork.results import StepResult, Steps
from strutwork.structure import Structure

NOT_MODELLED = message(
    "Local buckling, warping and the connections are not modelled: sections must be able to "
    "form hinges (class 1), and joints must be as strong as the members."
)
# EN 1993-1-1, 5.2.1 lets second-order effects be ignored above this ratio in an elastic analysis.
_FIRST_ORDER_SUFFICES = 10


def struts(steps: Steps, hidden_only: bool = False) -> MemberCheck:
    """The members that buckle on their own before the last of `steps`."""
    assert steps.values is not None
    structure = steps.structure
    squeeze = np.maximum.reduceat(-steps.basic_forces[:, :, 0], structure.mesh.first[:-1], axis=1)
    # Loads along a member add to its mean force. Their share at the end is the greatest there has been.
    along = compression(steps.sample()) - squeeze[-1]
    return check_members(structure, squeeze + along, steps.values, hidden_only=hidden_only)


def buckling_ratio(whole: Structure, case_factors: Array, monitor: Monitor) -> float:
    """The elastic buckling load as a multiple of this one; NaN if it cannot be found."""
    try:
        return float(modes_of(whole.divided(3), case_factors, 1, Quiet(monitor)).values.min(initial=np.inf))
    except AnalysisError:
        return np.nan


def second_order_effects(ratio: float) -> Iterator[str]:
    advice = message("Run the collapse analysis with order 2.")
    if np.isnan(ratio):
        yield message(
            "The elastic buckling load was not found, so this first-order result may be too high. {advice}",
            advice=advice,
        )
    elif ratio < _FIRST_ORDER_SUFFICES:
        yield (
            message(
                "The elastic buckling load is only {ratio} times the collapse load, so this first-order "
                "result overestimates the strength. {advice}",
                ratio=number(ratio, 3),
                advice=advice,
            )
        )


def shear_and_torsion(sample: StepResult) -> Iterator[str]:
    """Both stay elastic, so they may pass what the section can carry."""
    of, names = sample.structure.members, list(sample.structure.model.members)
    extremes = sample.extremes(sample.force_polynomials)
    greatest, stress = np.maximum(extremes.max, -extremes.min), of.fy / np.sqrt(3)
    factors = np.nan_to_num([of.shear_factor, of.shear_factor_minor], nan=1.0)
    used = {message("shear force"): greatest[:, 1] / (factors[0] * of.A * stress)}
    if sample.structure.dimension == 3:
        used[message("shear force")] = np.maximum(
            used[message("shear force")], greatest[:, 3] / (factors[1] * of.A * stress)
        )
        # Exact for thin open walls of one thickness, and on the safe side for tubes.
        used[message("torque")] = greatest[:, 5] / (stress * np.sqrt(3 * of.J * of.A) / 2)
    for force, shares in used.items():
        if len(beyond := np.flatnonzero((shares > 1) & ~of.bar & ~of.elastic)):
            yield (
                message(
                    "The {force} passes the section's capacity in {members}, by up to {shares}, and would "
                    "govern. Only bending and axial force yield here.",
                    force=force,
                    members=listing("member", [names[each] for each in beyond]),
                    shares=f"{shares[beyond].max() - 1:.0%}",
                )
            )


def unless_buckled(verdict: str, members: MemberCheck, ratio: float = np.inf) -> str:
    """The verdict, led by whatever buckles before the mechanism forms."""
    if members.first:
        name, load_factor = members.first
        return message(
            "Member '{name}' buckles first, at load factor {load_factor}. Without that: {verdict}",
            name=name,
            load_factor=number(load_factor),
            verdict=verdict,
        )
    if ratio < 1:
        return message(
            "The structure buckles first, at {ratio} of its plastic collapse load. Without that: {verdict}",
            ratio=f"{ratio:.0%}",
            verdict=verdict,
        )
    return verdict
