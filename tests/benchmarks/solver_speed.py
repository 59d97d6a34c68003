"""Time Strutwork beside OpenSeesPy and Pynite, and print the tables of docs/benchmarks.md.

The exit status is 1 where a target is missed or the programs disagree.
"""

import argparse
import os
import platform
import sys
from functools import cache
from importlib.metadata import version
from itertools import product
from pathlib import Path

from benchmarks.contenders import RunFailed, measure
from benchmarks.models import CASES

TIMES_OPENSEES = {
    "space-linear": 1.2,
    "plane-path": 2.5,
    "space-path": 2,
    "plane-dynamic": 3,
    "plane-collapse": 1,
}
TIMES_PYNITE = 20
AGREEMENT = 1e-3
TALLER, MAX_GROWTH, MAX_MEGABYTES = 10, 15, 2048

# Sparse solvers come first: their time bounds the wait for a band solver on a hub.
_SYSTEMS = (
    ("SparseSYM", "Plain"),
    ("Mumps", "RCM"),
    ("UmfPack", "RCM"),
    ("BandSPD", "RCM"),
    ("BandSPD", "Plain"),
)
# Past a limit point the tangent is no longer positive definite.
_INDEFINITE_SYSTEMS = (("BandGeneral", "RCM"), ("ProfileSPD", "RCM"))
_ALGORITHMS = ("KrylovNewton", "ModifiedNewton", "Newton")
_SECONDS_TO_START = 5


class Benchmark:
    def __init__(self, names, clock, repeats):
        self.names, self.clock, self.repeats = names, clock, repeats
        self.misses = []
        self.ours = cache(self._ours)
        self.opensees = cache(self._opensees_at_its_best)

    def speed(self):
        yield (
            "Model",
            "Strutwork",
            "OpenSees",
            "Its best settings",
            "Times as fast",
            "Target",
            "Answers differ by",
        )
        for name in (name for name in self.names if name != "combinations"):
            # OpenSees has no hinge-by-hinge analysis, so collapse races its path on the same frame.
            peer_name = "plane-path" if name == "plane-collapse" else name
            ours, (theirs, settings) = self.ours(name), self.opensees(peer_name)
            ratio, target = theirs.seconds / ours.seconds, TIMES_OPENSEES.get(name)
            best = ", ".join(settings.values()) if peer_name == name else f"its time on `{peer_name}`"
            gap = self._gap(name, ours, theirs) if peer_name == name else ""
            judged = self._judge(name, f"{target}", ratio >= target) if target else ""
            yield f"`{name}`", _time(ours), _time(theirs), best, f"{ratio:.2f}", judged, gap

    def pynite(self):
        yield (
            "Model",
            "Strutwork",
            f"Pynite {version('PyNiteFEA')}",
            "Times as fast",
            "Target",
            "Answers differ by",
        )
        for name in {"space-linear"} & set(self.names):
            ours, theirs = self.ours(name), self._measure("pynite", name)
            ratio = theirs.seconds / ours.seconds
            judged = self._judge(name, f"{TIMES_PYNITE}", ratio >= TIMES_PYNITE)
            yield (
                f"`{name}`",
                _time(ours),
                _time(theirs),
                f"{ratio:.0f}",
                judged,
                self._gap(name, ours, theirs),
            )

    def scaling(self):
        yield "Model", f"Time at {TALLER}× the storeys", "Time grows", "Memory grows", "Peak memory"
        for name in (name for name in self.names if name in TIMES_OPENSEES):
            small, tall = self._measure("strutwork", name), self._measure("strutwork", name, scale=TALLER)
            hinges = tall.hinges / small.hinges if small.hinges else 1
            slower = tall.seconds / self.ours(name).seconds / hinges
            larger = tall.added_megabytes / small.added_megabytes / hinges
            unit = "× a hinge" if small.hinges else "×"
            yield (
                f"`{name}`",
                _time(tall),
                self._judge(name, f"{slower:.1f}{unit}", slower <= MAX_GROWTH),
                self._judge(name, f"{larger:.1f}{unit}", larger <= MAX_GROWTH),
                self._judge(name, f"{tall.peak_megabytes:.0f} MB", tall.peak_megabytes <= MAX_MEGABYTES),
            )

    def combinations(self):
        yield "Model", "One load", "20 combinations", "Time grows"
        if "combinations" in self.names:
            one, many = self.ours("space-linear"), self.ours("combinations")
            yield "`space-linear`", _time(one), _time(many), f"{many.seconds / one.seconds:.1f}×"

    def _ours(self, name):
        return self._measure("strutwork", name, repeats=self.repeats)

    def _opensees_at_its_best(self, name):
        linear = CASES[name](1).model["analyses"]["run"]["type"] == "linear"
        systems = _SYSTEMS + _INDEFINITE_SYSTEMS * (name == "lee-frame")
        trials = []
        for algorithm, (system, numberer) in product(("Linear",) if linear else _ALGORITHMS, systems):
            settings = {"system": system, "numberer": numberer, "algorithm": algorithm}
            patience = _SECONDS_TO_START + 2 * min((seconds for seconds, _ in trials), default=300)
            try:
                trials.append(
                    (self._measure("opensees", name, timeout=patience, settings=settings).seconds, settings)
                )
            except RunFailed as failure:
                _log(f"  passed over: {str(failure).splitlines()[0]}")
        if not trials:
            raise RunFailed(f"OpenSees finished {name} with none of its settings")
        _, settings = min(trials, key=lambda trial: trial[0])
        return self._measure("opensees", name, repeats=self.repeats, settings=settings), settings

    def _measure(self, program, name, **how):
        _log(f"{program} on {name} {' '.join(how.get('settings', {}).values())}")
        found = measure(program, name, clock=self.clock, **how)
        _log(f"  {_time(found)}")
        return found

    def _gap(self, name, ours, theirs):
        gap = abs(ours.answer / theirs.answer - 1)
        return self._judge(name, f"{100 * gap:.4f} %", gap <= AGREEMENT)

    def _judge(self, name, text, met):
        if not met:
            self.misses.append(name)
        return text if met else f"{text} (missed)"


def _time(measurement):
    return f"{measurement.seconds:.3g} s"


def _log(text):
    print(text, file=sys.stderr, flush=True)


def _machine(clock, repeats):
    cpuinfo = Path("/proc/cpuinfo")
    lines = cpuinfo.read_text().splitlines() if cpuinfo.exists() else []
    processor = next(
        (line.split(": ")[1] for line in lines if line.startswith("model name")), platform.machine()
    )
    libraries = ", ".join(f"{name} {version(name)}" for name in ("numpy", "scipy", "openseespy"))
    return (
        f"{processor}, {os.cpu_count()} cores; Python {platform.python_version()}, {libraries}; "
        f"{clock} time, best of {repeats}."
    )


def main():
    tables = ("speed", "pynite", "scaling", "combinations")
    parser = argparse.ArgumentParser(prog="scripts/benchmark", description=__doc__)
    parser.add_argument("--tables", nargs="+", choices=tables, default=tables)
    parser.add_argument("--models", nargs="+", choices=list(CASES), default=list(CASES))
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--clock", choices=("wall", "cpu"), default="wall", help="cpu suits a busy machine")
    arguments = parser.parse_args()
    benchmark = Benchmark(arguments.models, arguments.clock, arguments.repeats)
    try:
        print(_machine(arguments.clock, arguments.repeats))
        for table in arguments.tables:
            header, *rows = getattr(benchmark, table)()
            if rows:
                lines = [f"| {' | '.join(row)} |" for row in (header, ["---"] * len(header), *rows)]
                print("", *lines, sep="\n", flush=True)
    except ModuleNotFoundError as missing:
        return f"{missing}. Install the peers with: pip install -e '.[benchmark]'"
    except RunFailed as failure:
        return str(failure)
    return 1 if benchmark.misses else 0


if __name__ == "__main__":
    sys.exit(main())
