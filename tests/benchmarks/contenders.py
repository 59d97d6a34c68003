"""One program on one model, in a process of its own so that its memory and its faults are its own.

Each contender builds the model untimed, and returns the work to be timed and a reader of the answer.
"""

import ctypes
import json
import os
import re
import resource
import subprocess
import sys
import time
from ctypes.util import find_library
from dataclasses import asdict, dataclass
from functools import cache
from importlib import import_module
from pathlib import Path

import numpy as np

from benchmarks.models import CASES, structure

# The longest arc, of 2, 5, 10 and 20, with which OpenSees gets round the Lee frame.
_LEE_ARC_LENGTH = 5.0
CLOCKS = {"wall": time.perf_counter, "cpu": time.process_time}


@dataclass(frozen=True)
class Measurement:
    seconds: float
    answer: float
    hinges: int
    peak_megabytes: float
    added_megabytes: float
    """The peak, less what the interpreter and its libraries took before the model was built."""
    blas: str = ""
    """For OpenSees, the library that its BLAS and LAPACK came from."""


class RunFailed(Exception):
    """The program gave no answer, or none in the time allowed."""


def measure(program, name, *, clock, scale=1, repeats=1, timeout=None, settings=None):
    """The fastest of `repeats` runs."""
    request = json.dumps([program, name, clock, scale, repeats, settings or {}])
    command = [sys.executable, "-m", "benchmarks.contenders", request]
    environment = os.environ | {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
    if program == "opensees":
        environment["LD_PRELOAD"] = openblas()
    try:
        done = subprocess.run(command, env=environment, capture_output=True, text=True, timeout=timeout)
    except subprocess.TimeoutExpired:
        raise RunFailed(f"{program} on {name}: stopped after {timeout:.0f} s") from None
    if done.returncode != 0:
        raise RunFailed(f"{program} on {name}: {done.stderr.strip()[-400:]}")
    return Measurement(**json.loads(done.stdout.splitlines()[-1]))


def time_unit():
    """The CPU seconds of OpenSees on `plane-path` at its best settings, in which targets are stated."""
    best = {"system": "SparseSYM", "numberer": "Plain", "algorithm": "KrylovNewton"}
    return measure("opensees", "plane-path", clock="cpu", repeats=5, settings=best).seconds


@cache
def openblas():
    """OpenSeesPy comes with the reference BLAS and LAPACK, which would halve its speed."""
    if library := find_library("openblas"):
        return library
    raise RunFailed("OpenSees needs OpenBLAS to be timed fairly; on Debian: apt install libopenblas0-pthread")


def _blas_of_opensees():
    """By the routines that the dynamic linker gives it: those of the process itself go first."""
    process, blas = ctypes.CDLL(None), ctypes.CDLL(openblas())
    for routine in ("dgemm_", "dpbtrf_"):
        if len({ctypes.cast(getattr(each, routine), ctypes.c_void_p).value for each in (process, blas)}) > 1:
            raise RunFailed(f"OpenSees does not take {routine} from OpenBLAS")
    blas.openblas_get_config.restype = blas.openblas_get_corename.restype = ctypes.c_char_p
    release = re.match(r"\S+ \S+", blas.openblas_get_config().decode())[0]
    return f"{release} ({blas.openblas_get_corename().decode()} kernels)"


def _first_peak(load_factors):
    """The top of the parabola through the first highest step and its neighbours."""
    top = int(np.argmax(np.diff(load_factors) < 0))
    before, peak, after = load_factors[top - 1 : top + 2]
    return peak + (after - before) ** 2 / (8 * (2 * peak - before - after))


def _strutwork(case):
    import strutwork

    model = strutwork.from_dict(case.model)
    options = case.model["analyses"]["run"]
    import_module(f"strutwork.analyses.{options['type']}")
    node, direction = case.watched.split(".")

    def work():
        result = strutwork.run(model, "run")
        if options["type"] == "linear":
            assert len(result.sample().force_polynomials)  # the forces along every member
        return result

    def read(result):
        if result.status != "completed":
            raise RunFailed(result.verdict)
        entry = result.to_dict()
        if "displacement" in options.get("stop", {}):
            return next(
                each["load_factor"] for each in entry["critical_points"] if each["kind"] == "load-limit"
            ), 0
        return entry["displacements"][node][direction], len(result.hinges or ())

    return work, read


def _structure(name, scale, analysis):
    import strutwork

    content = structure(name, scale)
    import_module(f"strutwork.analyses.{content['analyses'][analysis]['type']}")
    model = strutwork.from_dict(content)

    def read(result):
        if result.status != "completed":
            raise RunFailed(result.verdict)
        return 0, 0

    return lambda: strutwork.run(model, analysis), read


def _opensees(case, **solver):
    from support.opensees import OpenSeesFrame

    frame = OpenSeesFrame(case.model, "run", **solver)
    if "displacement" in (stop := frame.options.get("stop", {})):
        return lambda: frame.follow_arc(_LEE_ARC_LENGTH, **stop), lambda path: (_first_peak(path[:, 0]), 0)
    work = {
        "linear": lambda: frame.solve().local_forces(),
        "nonlinear": frame.solve,
        "dynamic": frame.integrate,
    }
    return work[frame.options["type"]], lambda _: (frame.displacement(case.watched), 0)


def _pynite(case):
    from Pynite import FEModel3D

    model, frame = case.model, FEModel3D()
    steel, box = model["materials"]["steel"], model["sections"]["box"]
    frame.add_material("steel", steel["E"], steel["E"] / (2 + 2 * steel["nu"]), steel["nu"], steel["density"])
    frame.add_section("box", box["A"], box["I_minor"], box["I"], box["J"])
    for name, point in model["nodes"].items():
        frame.add_node(name, *point)
    for name, member in model["members"].items():
        frame.add_member(name, *member["nodes"], "steel", "box")
    for name in model["supports"]:
        frame.def_support(name, *[True] * 6)
    for load in model["load_cases"]["main"]:
        for key in load.keys() - {"node"}:
            frame.add_node_load(load["node"], key.upper(), load[key])

    def work():
        frame.analyze_linear(check_stability=False)
        return [member.f() for member in frame.members.values()]

    return work, lambda _: (frame.nodes[case.watched.split(".")[0]].DX["Combo 1"], 0)


def peak_megabytes():
    # On Linux, getrusage starts from the peak of the parent process.
    if (status := Path("/proc/self/status")).exists():
        return int(re.search(r"VmHWM:\s*(\d+)", status.read_text())[1]) / 2**10
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def _measure_here(program, name, clock, scale, repeats, settings):
    if program == "strutwork":
        for library in ("scipy.linalg", "scipy.optimize", "scipy.sparse.linalg"):
            import_module(library)
    contender = {"strutwork": _strutwork, "opensees": _opensees, "pynite": _pynite}[program]
    before, times = peak_megabytes(), []
    for _ in range(repeats):
        work, read = (
            contender(CASES[name](scale), **settings)
            if name in CASES
            else _structure(name, scale, **settings)
        )
        start = CLOCKS[clock]()
        outcome = work()
        times.append(CLOCKS[clock]() - start)
    answer, hinges = read(outcome)
    peak, blas = peak_megabytes(), _blas_of_opensees() if program == "opensees" else ""
    return Measurement(min(times), float(answer), hinges, peak, peak - before, blas)


if __name__ == "__main__":
    print(json.dumps(asdict(_measure_here(*json.loads(sys.argv[1])))))
