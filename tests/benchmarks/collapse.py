"""Time and verify the collapse analyses, and print the tables of docs/collapse.md.

The exit status is 1 where a target is missed.
"""

import argparse
import resource
import sys
import time

import numpy as np

import strutwork
from support import cases
from support.buildings import BUILDINGS, building
from support.random_frames import compared, random_frame

# In seconds of one core.
TARGETS = {"collapse1": 2.1, "limit": 3.5, "collapse2": 21.0}
MAX_MEGABYTES, MAX_GROWTH, AGREEMENT = 1024, 15, 1e-3
BELOW_FIBRES, ABOVE_FIBRES = 0.95, 1.02
# Thirty plane frames and twenty in space.
FIBRE_SEEDS = [*(seed for seed in range(40) if seed % 4 != 3), *range(3, 80, 4)]


def timed(work, *arguments):
    start = time.process_time()
    return work(*arguments), time.process_time() - start


def analysed(data, name):
    return timed(
        strutwork.run, strutwork.from_dict(data | {"analyses": {name: data["analyses"][name]}}), name
    )


def rigid_hall():
    data = cases.model_of("collapse-hall")
    first = data["analyses"]["collapse"]
    analyses = {"collapse1": first, "limit": first | {"type": "limit"}, "collapse2": first | {"order": 2}}
    return data | {"analyses": analyses}


def speed(misses):
    yield "Structure", "Members", "First order", "`limit`", "Second order"
    for name in (*BUILDINGS, "hall with rigid purlins"):
        data, cells = building(name) if name in BUILDINGS else rigid_hall(), []
        for analysis, target in TARGETS.items():
            result, seconds = analysed(data, analysis)
            cells.append(f"{result.details['load_factor']:.3f} in {seconds:.1f} s")
            if seconds > target or result.status != "completed":
                misses.append(f"{name}, {analysis}: {result.status} in {seconds:.1f} s")
        yield name, len(data["members"]), *cells
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    yield "most memory", "", "", "", f"{megabytes:.0f} MB"
    if megabytes > MAX_MEGABYTES:
        misses.append(f"{megabytes:.0f} MB")


def growth(misses):
    yield "Structure", "Hinges", "Time", "With ten times the bays", "Time", "Growth of the time a hinge"
    for name in ("hall", "office", "mezzanine"):
        (small, quick), (large, slow) = (analysed(building(name, scale), "collapse1") for scale in (1, 10))
        ratio = slow / len(large.hinges) / (quick / len(small.hinges))
        yield name, len(small.hinges), f"{quick:.1f} s", len(large.hinges), f"{slow:.1f} s", f"{ratio:.1f}"
        if ratio > MAX_GROWTH:
            misses.append(f"{name}: the time a hinge grows {ratio:.1f}-fold")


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


def fibres(misses):
    from support.fibre_peer import FibreFrame

    yield "Structure", "Strutwork", "OpenSees", "Ratio", "Our time", "Its time"
    models = {name: building(name, plain=True) for name in BUILDINGS}
    for seed in FIBRE_SEEDS:
        data = random_frame(seed)
        options = data["analyses"]["collapse"] | {"order": 2, "interaction": "aisc"}
        models[f"frame {seed}"] = data | {"analyses": {"collapse2": options}}
    for name, data in models.items():
        result, ours = analysed(data, "collapse2")
        peak, theirs = timed(FibreFrame(result).peak)
        highest = result.steps.values.max()
        cells = (f"{peak:.3f}", f"{highest / peak:.3f}") if peak else ("lost", "")
        yield name, f"{highest:.3f}", *cells, f"{ours:.1f} s", f"{theirs:.1f} s"
        if peak and not BELOW_FIBRES <= highest / peak <= ABOVE_FIBRES:
            misses.append(f"{name}: {highest / peak:.3f} of OpenSees")


def main():
    tables = {table.__name__: table for table in (speed, growth, bounds, fibres)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tables", nargs="*", default=list(tables), help=f"any of {', '.join(tables)}")
    misses = []
    for name in parser.parse_args().tables:
        for index, row in enumerate(tables[name](misses)):
            print("|", " | ".join(map(str, row)), "|", flush=True)
            if not index:
                print("| --- " * len(row) + "|")
        print()
    for miss in misses:
        print("Missed:", miss, file=sys.stderr)
    return 1 if misses else 0


if __name__ == "__main__":
    sys.exit(main())
