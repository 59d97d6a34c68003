"""Time and verify first-order collapse and limit analysis, and print the tables of docs/collapse.md.

The exit status is 1 where a target is missed.
"""

import resource
import sys

import numpy as np

import strutwork
from benchmarks.tables import print_tables, timed
from support import cases
from support.buildings import BUILDINGS, building
from support.random_frames import compared

# In seconds of one core.
TARGETS = {"collapse1": 2.1, "limit": 3.5}
MAX_MEGABYTES, AGREEMENT = 1024, 1e-3


def analysed(data, name):
    return timed(
        strutwork.run, strutwork.from_dict(data | {"analyses": {name: data["analyses"][name]}}), name
    )


def rigid_hall():
    data = cases.model_of("collapse-hall")
    first = data["analyses"]["collapse"]
    analyses = {"collapse1": first, "limit": first | {"type": "limit"}}
    return data | {"analyses": analyses}


def speed(misses):
    yield "Structure", "Members", "First order", "`limit`"
    for name in (*BUILDINGS, "hall with rigid purlins"):
        data, cells = building(name) if name in BUILDINGS else rigid_hall(), []
        for analysis, target in TARGETS.items():
            result, seconds = analysed(data, analysis)
            cells.append(f"{result.details['load_factor']:.3f} in {seconds:.1f} s")
            if seconds > target or result.status != "completed":
                misses.append(f"{name}, {analysis}: {result.status} in {seconds:.1f} s")
        yield name, len(data["members"]), *cells
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    yield "most memory", "", "", f"{megabytes:.0f} MB"
    if megabytes > MAX_MEGABYTES:
        misses.append(f"{megabytes:.0f} MB")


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
    sys.exit(print_tables(__doc__, speed, bounds))
