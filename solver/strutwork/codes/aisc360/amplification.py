"""What a member's own bowing adds to its moments: AISC 360-22, appendix 8, with the stiffness of C2.3."""

import numpy as np

from strutwork.arrays import Array
from strutwork.codes.members import MomentDiagram
from strutwork.codes.sections import Steel
from strutwork.codes.terms import PI, Term, given, greatest, named, where
from strutwork.messages import message
from strutwork.units import LENGTH

REDUCED_STIFFNESS = 0.8  # C2.3(a)
_END_RATIO = message("smaller end moment over the larger")
# A diagram that leaves a straight line by more than this share of its peak has a load along it.
_STRAIGHT = 0.02
# Past its buckling load a member has failed, and B_1 must then stay finite.
_LEAST_RESERVE = 0.01


def amplified(steel: Steel, M: Term, P_r: Term, diagram: MomentDiagram, L_cr: Array, axis: str) -> Term:
    moments = diagram.moments
    free = moments - np.linspace(moments[..., 0], moments[..., -1], 9, axis=-1)
    straight = abs(free).max(axis=-1) <= _STRAIGHT * abs(moments).max(axis=-1)
    psi = given(f"ψ_{axis}", diagram.end_ratio, meaning=_END_RATIO)
    C_m = named(f"C_m{axis}", where(straight, diagram.towards_uniform(0.6 + 0.4 * psi, axis), 1), "(A-8-4)")
    length = given(f"L_1{axis}", np.minimum(L_cr, diagram.length), LENGTH)
    inertia = steel.I_y if axis == "x" else steel.I_z
    P_e1 = named(f"P_e1{axis}", PI**2 * REDUCED_STIFFNESS * steel.E * inertia / length**2, "(A-8-5)")
    B_1 = named(f"B_1{axis}", greatest(C_m / greatest(1 - P_r / P_e1, _LEAST_RESERVE), 1), "(A-8-3)")
    return where(P_r.value > 0, B_1 * M, M)
