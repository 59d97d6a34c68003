"""A bought-in purlin or rail, held to the design resistances that its maker gives."""

import numpy as np

from strutwork.arrays import Mask
from strutwork.codes.members import Findings, Forces, Omission, RuleCheck, ratio_check, several_act
from strutwork.codes.sections import Steel
from strutwork.codes.terms import Term, given, named, where
from strutwork.messages import message
from strutwork.units import FORCE, MOMENT, Dimension

_CLAUSE = "maker's tables"
_GIVEN = message("the maker's design resistance")
_NO_COMPRESSION = message("a bought-in section is compressed, and its resistance to that is not given")
_NO_MINOR_MOMENT = message(
    "a bought-in section bends sideways, and neither sheeting nor a given resistance holds it"
)


def bought_in_checks(steel: Steel, peaks: Forces, is_lifted: Mask, is_sheeted: Mask) -> Findings:
    """The sum of the shares that the greatest forces use. Sheeting takes any load along the slope.

    Such a section is thin, so buckling sets its resistances to bending and compression.
    """
    maker = steel.resistances
    assert maker

    def resistance(symbol: str, value: float, dimension: Dimension) -> Term:
        return given(symbol, value, dimension, _GIVEN)

    M_Rd = where(
        is_lifted, resistance("M_up_Rd", maker.M_uplift, MOMENT), resistance("M_Rd", maker.M, MOMENT)
    )
    # Without the maker's word, the area yields in tension.
    N_t_Rd = (
        resistance("N_t_Rd", maker.tension, FORCE) if maker.tension else named("N_t_Rd", steel.A * steel.f_y)
    )
    parts = [
        ratio_check("tension", _CLAUSE, peaks.tension, N_t_Rd),
        ratio_check("bending", _CLAUSE, peaks.M_y, M_Rd, buckles=True),
    ]
    if maker.compression:
        N_Rd = resistance("N_Rd", maker.compression, FORCE)
        parts.append(ratio_check("compression", _CLAUSE, peaks.compression, N_Rd, buckles=True))
    if maker.M_minor:
        parts.append(
            ratio_check("bending_minor", _CLAUSE, peaks.M_z, resistance("M_z_Rd", maker.M_minor, MOMENT))
        )
    total = named("u", sum((each.ratio for each in parts[1:]), parts[0].ratio))
    checks = [
        *parts,
        ratio_check("shear", _CLAUSE, peaks.V_z, resistance("V_Rd", maker.V, FORCE)),
        RuleCheck("interaction", _CLAUSE, total, several_act(*(each.ratio for each in parts)), buckles=True),
    ]
    omissions = [
        Omission(_NO_COMPRESSION, np.greater(peaks.compression.value, 0) & (not maker.compression)),
        Omission(_NO_MINOR_MOMENT, np.greater(peaks.M_z.value, 0) & ~is_sheeted & (not maker.M_minor)),
    ]
    return Findings(checks, omissions)
