"""The local freedoms of an element in space, by name.

Each end has three translations and three rotations, in the order of a node's. An element that warps has the
rate of twist at each end after those twelve. Each name is a pair: the freedom at the start and at the end.
"""

import numpy as np

ALONG, DEPTHWISE, SIDEWAYS, TWIST, TURN_Y, TURN_Z = (np.array([first, first + 6]) for first in range(6))
TWIST_RATE = np.array([12, 13])

TRANSLATION = slice(0, 3), slice(6, 9)
ROTATION = slice(3, 6), slice(9, 12)
NODAL = slice(0, 12)
"""The freedoms that an element shares with its two nodes."""
WITH_WARPING = 14
"""How many freedoms an element has that warps."""

CUBIC_TWIST = np.column_stack([TWIST, TWIST_RATE]).ravel()
"""The twist and its rate at the start, and then at the end: the four values of a cubic."""

NODE_TRANSLATION, NODE_ROTATION = TRANSLATION[0], ROTATION[0]
"""The same of one node."""
