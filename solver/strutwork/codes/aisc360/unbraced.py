"""The unbraced length and C_b: AISC 360-22, F1 and H1.2.

The specification knows lengths between braces, loaded at their shear centre. Any other segment takes the
length between forks that has the same elastic critical moment, as the commentary on F1 allows.
"""

from typing import NamedTuple

import numpy as np

from strutwork.codes.elastic import critical_moment, length_between_forks
from strutwork.codes.members import BeamColumn, moment_gradient_factor
from strutwork.codes.sections import Steel
from strutwork.codes.terms import PI, Term, given, named, sqrt, where
from strutwork.messages import message
from strutwork.units import FORCE, LENGTH, MOMENT

_BETWEEN_BRACES = message("length between braces")
_EQUIVALENT = message("length between braces that has the M_cr of the member's eigenproblem")
_FROM_EIGENPROBLEM = message("what the shape of the moment diagram adds to M_cr")
_TENSION = message("least tension between the braces")
# An equivalent length within this share of the real one differs from it by the eigenproblem's mesh alone.
_SAME_LENGTH = 0.005


class Unbraced(NamedTuple):
    L_b: Term
    C_b: Term
    M_cr: Term


def unbraced(steel: Steel, member: BeamColumn) -> Unbraced:
    segment = member.segment
    M_cr = critical_moment(member)
    equivalent = length_between_forks(steel, segment.M_cr / segment.C_1, member.peaks.hogging)
    as_braced = segment.plain & (equivalent < (1 + _SAME_LENGTH) * segment.length)
    L_b = where(
        as_braced,
        given("L_b", segment.length, LENGTH, _BETWEEN_BRACES),
        given("L_b", equivalent, LENGTH, _EQUIVALENT),
    )
    M_max, M_A, M_B, M_C = (
        given(symbol, segment.quarter_moments[..., index], MOMENT)
        for index, symbol in enumerate(("M_max", "M_A", "M_B", "M_C"))
    )
    by_quarters = moment_gradient_factor(M_max, M_A, M_B, M_C)
    C_b = where(
        segment.plain & (M_max.value > 0), by_quarters, given("C_1", segment.C_1, meaning=_FROM_EIGENPROBLEM)
    )
    if steel.is_doubly_symmetric:
        P_ey = named("P_eL", PI**2 * steel.E * steel.I_z / L_b**2, "H1.2")
        raised = C_b * sqrt(1 + given("P_min", segment.least_tension, FORCE, _TENSION) / P_ey)
        C_b = where(np.greater(segment.least_tension, 0), raised, C_b)
    return Unbraced(L_b, named("C_b", C_b, "(F1-1)"), M_cr)
