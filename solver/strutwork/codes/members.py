"""What the rules are told of a length of a member, and what they answer.

Every array has a value for each case, which is a length or a cross-section under one load.
"""

from dataclasses import dataclass, replace
from typing import NamedTuple, Self, TypeVar

import numpy as np

from strutwork.arrays import Array, Mask
from strutwork.codes.terms import Term, given, named, where
from strutwork.messages import message
from strutwork.units import FORCE, MOMENT

CHECKS = (
    "tension",
    "compression",
    "bending",
    "bending_minor",
    "shear",
    "torsion",
    "section",
    "interaction",
    "warping",
)

Moment = TypeVar("Moment", Term, Array)

_IN_OTHER_WAVES = message("the factor in such a mode: 1, less what second-order forces hold of its growth")
# With this equivalent moment factor, the interaction factor of a slender strut is still about 1.
_LEAST_IN_OTHER_WAVES = 0.6
_IRREGULAR = message("how far the mode is from one between these holds")
_FORCES = (
    ("N_t_Ed", FORCE, message("tension")),
    ("N_Ed", FORCE, message("compression")),
    ("V_z_Ed", FORCE, message("shear along the depth")),
    ("V_y_Ed", FORCE, message("shear along the width")),
    ("M_y_Ed", MOMENT, message("moment about the major axis")),
    ("M_z_Ed", MOMENT, message("moment about the minor axis")),
    ("T_Ed", MOMENT, message("torque")),
)


@dataclass(frozen=True)
class Forces:
    """Sizes, none of them negative: the greatest along a length, or those that act together at one place."""

    tension: Term
    compression: Term
    V_z: Term
    V_y: Term
    M_y: Term
    M_z: Term
    T: Term
    hogging: Mask
    """Whether the bottom is compressed by bending, as matters to a tee."""

    @classmethod
    def of(cls, sizes: Array, hogging: Mask, suffix: str = "") -> Self:
        """The forces with these `sizes` (7, ...), in the order of the fields.

        Their symbols take the `suffix`.
        """
        tension, compression, V_z, V_y, M_y, M_z, T = (
            given(symbol + suffix, size, dimension, meaning)
            for (symbol, dimension, meaning), size in zip(_FORCES, sizes, strict=True)
        )
        return cls(tension, compression, V_z, V_y, M_y, M_z, T, hogging)


class MomentDiagram(NamedTuple):
    """The moments at nine even places between two holds."""

    moments: Array
    """The moment at each place: (cases, 9)."""
    length: Array
    sways: Mask
    """Whether the length buckles with one end moving across it."""
    irregular: Array
    """From 0 to 1: how far it buckles in waves that are not its own, of which the diagram tells nothing."""
    reserves: tuple[Array | float, Array | float] = (1.0, 1.0)
    """Where second-order forces hold the growth in those waves: 1 − N/N_cr, and the same between joints."""

    def less_telling(
        self, irregular: Array, reserves: tuple[Array | float, Array | float] = (1.0, 1.0)
    ) -> "MomentDiagram":
        return self._replace(irregular=np.maximum(self.irregular, irregular), reserves=reserves)

    def towards_uniform(self, factor: Term, axis: str) -> Term:
        """An equivalent moment `factor`, moved towards that of other waves as the diagram is irregular.

        That is 1, less the growth which second-order forces hold already. What is left is the bowing between
        joints.
        """
        whole, own = self.reserves
        left = np.clip(whole * np.maximum(1, factor.value / np.maximum(own, 1e-9)), _LEAST_IN_OTHER_WAVES, 1)
        other = given(f"C_ω{axis}", np.where(np.less(own, 0), 1.0, left), meaning=_IN_OTHER_WAVES)
        share = given(f"ω_{axis}", self.irregular * 1.0, meaning=_IRREGULAR)
        return where(
            share.value >= 1, other, where(share.value > 0, factor + share * (other - factor), factor)
        )

    @property
    def larger_end(self) -> Array:
        start, end = self.moments[..., 0], self.moments[..., -1]
        return np.where(abs(start) >= abs(end), start, end)

    @property
    def end_ratio(self) -> Array:
        """ψ: the smaller end moment over the larger, which is 1 for a uniform moment."""
        return np.nan_to_num(self.moments[..., 0] * self.moments[..., -1] / self.larger_end**2)


@dataclass(frozen=True)
class SegmentStability:
    """What the stretch between two forks, in which a length lies, offers against buckling sideways."""

    length: Array
    held: Mask
    """Whether both flanges are restrained all along."""
    plain: Mask
    """Uniform, with a fork at each end and no hold between them."""
    torsional_length: Array
    N_cr: Array
    """The critical force from its eigenproblem, or NaN where the buckling lengths give it."""
    M_cr: Array
    C_1: Array
    """What the diagram's shape alone adds to the M_cr of a uniform moment."""
    quarter_moments: Array
    """The sizes of its greatest moment, and of the moments at its quarter points: (cases, 4)."""
    least_tension: Array
    N_cr_of_whole: Mask | bool = False
    M_cr_of_whole: Mask | bool = False
    """Whether each comes from the buckling of the whole structure, and not of the segment between forks."""


@dataclass(frozen=True)
class BeamColumn:
    """A length of one physical member, between two places at which something holds it."""

    peaks: Forces
    member_length: Array
    L_cr: Array
    L_cr_minor: Array
    segment: SegmentStability
    major: MomentDiagram
    minor: MomentDiagram
    lateral: MomentDiagram
    """M_y between the holds in its own plane; M_z, and M_y again, between the holds sideways."""
    in_web: Mask
    """Whether it is a diagonal, a post or a brace, which is joined by one leg if it is an angle."""
    L_cr_of_whole: Mask | bool = False
    bimoment: Array | float = 0.0
    turned_moment: Array | float = 0.0
    """The greatest product of M_y and the twist, which bends an open section about its minor axis."""
    tapers: bool = False
    """Whether it is one section of a member that tapers, with the critical loads that it has there."""

    @property
    def is_twisted(self) -> bool:
        return bool(np.any(self.bimoment) or np.any(self.turned_moment))


@dataclass(frozen=True)
class RuleCheck:
    """`name` is one of CHECKS. Where there are several of one name, the worst counts."""

    name: str
    clause: str
    utilisation: Term
    applies: Mask
    demand: Term | None = None
    resistance: Term | None = None
    """The design resistance; None for a sum of ratios, which is held to 1."""
    buckles: Mask | bool = False
    """Whether buckling of the member, and not its cross-section, sets the resistance."""
    also: tuple[Term, ...] = ()
    """What the working shows besides."""

    @property
    def ratio(self) -> Term:
        """The demand over the resistance, to go into another formula."""
        assert self.demand is not None and self.resistance is not None
        return self.demand / self.resistance

    def only(self, cases: Mask) -> Self:
        return replace(self, applies=self.applies & cases)


def ratio_check(
    name: str, clause: str, demand: Term, resistance: Term, buckles: Mask | bool = False, *also: Term
) -> RuleCheck:
    utilisation = named("u", demand / resistance, clause)
    return RuleCheck(name, clause, utilisation, demand.value > 0, demand, resistance, buckles, also)


def moment_gradient_factor(M_max: Moment, M_A: Moment, M_B: Moment, M_C: Moment) -> Moment:
    """C_b, from the greatest moment and the moments at the quarter points: AISC 360, (F1-1)."""
    return 12.5 * M_max / (2.5 * M_max + 3 * M_A + 4 * M_B + 3 * M_C)


def several_act(*forces: Term) -> Mask:
    return np.sum([force.value > 0 for force in forces], axis=0) > 1


class Omission(NamedTuple):
    """The cases that the rules do not cover, and why."""

    reason: str
    cases: Mask


class Findings(NamedTuple):
    checks: list[RuleCheck]
    omissions: list[Omission]
