"""Names for the kinds of array that signatures mention, and the numbering of ragged ones."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.floating[Any]]
Indices = NDArray[np.integer[Any]]
Mask = NDArray[np.bool_]


def spread(counts: Indices) -> tuple[Indices, Indices]:
    """The owner of every item, and its rank among that owner's, where owner i has `counts[i]` items."""
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, np.arange(len(owner)) - (np.cumsum(counts) - counts)[owner]
