"""Every angle by which members are sorted into pieces, lines and roles. None of them sets a stiffness."""

import math


def _cosine(degrees: float) -> float:
    return math.cos(math.radians(degrees))


# Kinks between two members, as cosines.
TRUE = _cosine(0.2)
"""Coordinates that are rounded to a millimetre kink a straight piece by less than this."""
STRAIGHT = _cosine(2)
SLIGHT_KINK = _cosine(20)
SHARP_CORNER = _cosine(100)

# Slopes of a member, as sines.
LEVEL = _cosine(90 - 1.5)
GENTLE = _cosine(90 - 5)
UPRIGHT = _cosine(20)
TAPERED = _cosine(1)
"""The leg of a tower leans by more than this."""

STEEP_PLANE = _cosine(30)
"""Triangles in a flatter plane than this are the wind bracing of a floor or a roof."""
POINTING = _cosine(60)
"""A member or a support that is this near to a direction can hold a joint in it."""
