"""Verify first-order collapse and limit analysis by each other, for docs/collapse.md.

The exit status is 1 where a target is missed.
"""

import sys

import numpy as np

from benchmarks.tables import print_tables
from support.random_frames import compared

AGREEMENT = 1e-3


def bounds(misses, count=2000):
    errors, remarks = [], []
    for seed in range(count):
        error, result = compared(seed)
        errors.append(error)
        remarks.append(" ".join((*result.notes, *result.warnings)))
    gap, beyond = np.max(errors, axis=0)
    cut, lost = (sum(words in each for each in remarks) for words in ("The steps end", "told apart"))
    yield "Frames", "Ended by deflection", "Ended by rounding", "Widest gap", "Furthest past a surface"
    yield count, cut, lost, f"{gap:.3%}", f"{beyond:.3%}"
    if lost or max(gap, beyond) > AGREEMENT:
        misses.append("the bounds of the random frames")


if __name__ == "__main__":
    sys.exit(print_tables(__doc__, bounds))
