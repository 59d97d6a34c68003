"""Time the true collapse, compare it with OpenSees, and print the tables of docs/collapse.md.

A unit is OpenSees's best time on `plane-path`. The exit status is 1 where a target is missed.
"""

import os
import sys
from concurrent.futures.process import BrokenProcessPool
from importlib import import_module

import numpy as np

import strutwork
from benchmarks.contenders import openblas, peak_megabytes, time_unit
from benchmarks.tables import Stopwatch, in_own_process, print_tables, timed
from strutwork.analyses.second_order import governing_loads, in_space
from strutwork.plastic.problem import PlasticProblem
from strutwork.structure import Structure
from support.buildings import STRUCTURES, building
from support.random_frames import random_frame
from support.tipping_frames import KINDS, tipping_frame

MAX_UNITS, MAX_MEGABYTES, MAX_WAIT_TO_CANCEL, MAX_GROWTH = 30, 1024, 1.0, 15
BELOW_OPENSEES, ABOVE_OPENSEES, LEAST_SPEED_UP = 0.92, 1.03, 5
# OpenSees is stopped once it has taken this many times as long.
PATIENCE = 15
TIPPING_SEEDS = range(60)
# Some of `random_frame` that are in space. The last two bear a constant load.
BUILDING_SEEDS = (3, 7, 11, 15, 19, 59)
CHOICE_SEEDS = range(20)


def _collapsed(data, analysis="collapse2"):
    """The result, its seconds, and the longest wait to cancel."""
    import_module("strutwork.analyses.collapse")
    model, watch = strutwork.from_dict(data), Stopwatch()
    return strutwork.run(model, analysis, watch), *watch.stop()


def _measured(name, scale=1):
    result, seconds, wait = _collapsed(building(name, scale))
    assert result.status == "completed", result.verdict
    return result.details["load_factor"], seconds, wait, peak_megabytes()


def speed(misses):
    unit = time_unit()
    yield "Structure", "Peak", f"Units of {unit:.2f} s", "Memory", "Longest wait to cancel"
    for name in STRUCTURES:
        peak, seconds, wait, megabytes = in_own_process(_measured, name)
        yield name, f"{peak:.2f}", f"{seconds / unit:.0f}", f"{megabytes:.0f} MB", f"{wait:.1f} s"
        if seconds > MAX_UNITS * unit or megabytes > MAX_MEGABYTES or wait > MAX_WAIT_TO_CANCEL:
            misses.append(f"{name}: {seconds / unit:.0f} units, {megabytes:.0f} MB, cancel in {wait:.1f} s")


def growth(misses):
    yield "Structure", "Time with ten times the bays", "Memory", "Longest wait to cancel"
    for name in ("hall", "office"):
        quick = in_own_process(_measured, name)[1]
        _, slow, wait, megabytes = in_own_process(_measured, name, 10)
        yield name, f"{slow / quick:.1f} times", f"{megabytes:.0f} MB", f"{wait:.1f} s"
        if slow > MAX_GROWTH * quick:
            misses.append(f"{name}: {slow / quick:.1f} times as long")


def _usable_under_each(data):
    """The usable load factor under each load of the check, and the loads that the proof chooses."""
    check = data["analyses"]["check"]
    analyses = {load: {"type": "collapse", "load": load, "order": 2, "sway": True} for load in check["loads"]}
    model = strutwork.from_dict(data | {"analyses": analyses})
    problem = PlasticProblem.of(Structure(model), "aisc", None, check["loads"][0])
    usable = {load: strutwork.run(model, load).details["usable_load_factor"] for load in analyses}
    return usable, governing_loads(in_space(problem) or problem, check["loads"])


def choice(misses):
    """The proof's choice of loads, beside following them all."""
    yield "Structure", "Loads", "Chosen", "Least factor of the chosen", "Of all"
    models = {name: building(name) for name in STRUCTURES}
    for seed in CHOICE_SEEDS:
        data, factors = random_frame(seed), np.random.default_rng(seed).uniform([0, -3], [1, 3], (6, 2))
        mixes = {
            str(row): {"gravity": down, "wind": side} for row, (down, side) in enumerate(factors.tolist())
        }
        models[f"frame {seed}"] = data | {
            "combinations": mixes,
            "analyses": {"check": {"loads": list(mixes)}},
        }
    for name, data in models.items():
        usable, chosen = _usable_under_each(data)
        least, of_all = min(usable[load] for load in chosen), min(usable.values())
        yield name, len(usable), len(chosen), f"{least:.3f}", f"{of_all:.3f}"
        if least > 1.01 * of_all:
            misses.append(f"{name}: a load that governs was passed over")


def _beside_opensees(data, analysis, split, patience):
    """Our highest load and seconds, then OpenSees's, and whether it was stopped."""
    from support.fibre_peer import FibreFrame
    from support.warping_peer import WarpingFrame

    result, ours, _ = _collapsed(data, analysis)
    peer = (WarpingFrame if result.model.dimension == 3 else FibreFrame)(result, split, patience * ours)
    return float(result.steps.values.max()), ours, *timed(peer.peak), peer.is_late


def _compared(models, misses, split, patience):
    os.environ["LD_PRELOAD"] = openblas()
    yield "Structure", "Our peak", "Over OpenSees's", "Our time", "OpenSees takes"
    for name, (data, analysis) in models.items():
        try:
            highest, ours, peak, theirs, stopped = in_own_process(
                _beside_opensees, data, analysis, split, patience
            )
        except BrokenProcessPool:
            yield name, "", "it crashed", "", ""
            continue
        ratio = f"{highest / peak:.3f}" if peak else "stopped" if stopped else "it lost the path"
        yield name, f"{highest:.3f}", ratio, f"{ours:.1f} s", f"{theirs / ours:.1f} times"
        if peak and not BELOW_OPENSEES <= highest / peak <= ABOVE_OPENSEES:
            misses.append(f"{name}: {highest / peak:.3f} of OpenSees's peak")
        if peak and name in STRUCTURES and theirs < LEAST_SPEED_UP * ours:
            misses.append(f"{name}: only {theirs / ours:.1f} times as fast as OpenSees")


def frames(misses):
    """OpenSees has twice our elements, so that it is the more exact."""
    models = {
        f"{KINDS[seed % len(KINDS)]} {seed}": (tipping_frame(seed), "collapse") for seed in TIPPING_SEEDS
    }
    for seed in BUILDING_SEEDS:
        data = _without_heights(random_frame(seed))
        data["analyses"]["collapse"] |= {"order": 2, "interaction": "aisc"}
        models[f"building {seed}"] = data, "collapse"
    return _compared(models, misses, 2, 4 * PATIENCE)


def structures(misses):
    """Both have the same elements. OpenSees has no restraints, so the structures are without theirs."""
    models = {name: (_without_heights(building(name, plain=True)), "collapse2") for name in STRUCTURES}
    return _compared(models, misses, 1, PATIENCE)


def _without_heights(data):
    for member in data["members"].values():
        member["load_height"] = 0.0
    return data


if __name__ == "__main__":
    sys.exit(print_tables(__doc__, speed, growth, choice, frames, structures))
