"""Time Strutwork beside OpenSeesPy and Pynite, and print the tables of docs/benchmarks.md.

The exit status is 1 where the programs disagree.
"""

import argparse
import os
import platform
import re
import sys
from functools import cache
from importlib.metadata import version
from itertools import product
from operator import attrgetter
from pathlib import Path

import strutwork
from benchmarks.contenders import CLOCKS, RunFailed, measure
from benchmarks.models import CASES, STRUCTURES, structure

PAGE = Path(__file__).resolve().parents[2] / "docs" / "benchmarks.md"
AGREEMENT = 1e-3
TALLER = 10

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
# The settings of OpenSees that are tried without --search: the winner of a full search, and its rivals.
_CONTENDING = {
    "space-linear": ["Mumps RCM Linear", "BandSPD Plain Linear", "BandSPD RCM Linear"],
    "plane-path": ["SparseSYM Plain KrylovNewton", "BandSPD RCM KrylovNewton"],
    "space-path": ["Mumps RCM ModifiedNewton", "BandSPD RCM ModifiedNewton", "BandSPD RCM KrylovNewton"],
    "plane-dynamic": ["BandSPD RCM KrylovNewton", "BandSPD RCM ModifiedNewton"],
    "lee-frame": ["ProfileSPD RCM Newton", "BandGeneral RCM Newton"],
    "dome": ["Mumps RCM Linear"],
    "wheel": ["Mumps RCM Linear"],
}
_GROWING = ("space-linear", "plane-path", "space-path", "plane-dynamic", "plane-collapse")
_OF_BUILDINGS = {
    "linear": "Linear",
    "buckling": "Buckling",
    "modal": "Vibration",
    "collapse1": "Collapse",
    "check": "Check",
    "nonlinear": "Path",
}
_WITH_BAYS = ("hall", "office", "floored-office")
_SECONDS_TO_START, _ROUNDS = 5, 4


class Benchmark:
    """Each table is a method, which yields its heading and its rows."""

    def __init__(self, names, clock, repeats, search):
        self.names, self.clock, self.repeats, self.search = names, clock, repeats, search
        self.agrees, self.blas = True, ""
        self.contest = cache(self._contest)
        self.time_of = cache(self._time_of)

    def speed(self):
        yield "Model", "Strutwork", "OpenSees", "Its best settings", "Times as fast", "Answers differ by"
        for name in (name for name in self.names if name in _CONTENDING):
            ours, theirs, settings = self.contest(name)
            ratio, best = f"{theirs.seconds / ours.seconds:.1f}", ", ".join(settings.values())
            yield (
                f"`{name}`",
                _time(ours.seconds),
                _time(theirs.seconds),
                best,
                ratio,
                self._gap(ours, theirs),
            )

    def pynite(self):
        yield "Model", "Strutwork", f"Pynite {version('PyNiteFEA')}", "Times as fast", "Answers differ by"
        for name in {"space-linear"} & set(self.names):
            ours, theirs = self.ours(name), self._measure("pynite", name)
            ratio = f"{theirs.seconds / ours.seconds:.0f}"
            yield f"`{name}`", _time(ours.seconds), _time(theirs.seconds), ratio, self._gap(ours, theirs)

    def buildings(self):
        yield "Structure", "Members", *_OF_BUILDINGS.values()
        for name in (name for name in self.names if name in STRUCTURES):
            asked = structure(name)["analyses"]
            times = (_time(self.time_of(name, each)) if each in asked else "" for each in _OF_BUILDINGS)
            yield _title(name), str(len(structure(name)["members"])), *times

    def growth(self):
        yield "Model", "Time", f"At {TALLER}× the storeys", "Time grows", "Memory grows", "Peak memory"
        for name in (name for name in self.names if name in _GROWING):
            small, tall = self._measure("strutwork", name), self._measure("strutwork", name, scale=TALLER)
            yield (
                f"`{name}`",
                _time(self.ours(name).seconds),
                _time(tall.seconds),
                f"{tall.seconds / self.ours(name).seconds:.0f}×",
                f"{tall.added_megabytes / small.added_megabytes:.0f}×",
                f"{tall.peak_megabytes:.0f} MB",
            )

    def bays(self):
        yield "Structure", "Analysis", f"At {TALLER}× the bays", "Time grows", "Peak memory"
        for name, (analysis, title) in product(
            (name for name in self.names if name in _WITH_BAYS), _OF_BUILDINGS.items()
        ):
            long = self._measure("strutwork", name, scale=TALLER, settings={"analysis": analysis})
            growth = long.seconds / self.time_of(name, analysis)
            yield _title(name), title, _time(long.seconds), f"{growth:.0f}×", f"{long.peak_megabytes:.0f} MB"

    def combinations(self):
        yield "Model", "One load", "20 combinations", "Time grows"
        if "combinations" in self.names:
            one, many = self.ours("space-linear").seconds, self.ours("combinations").seconds
            yield "`space-linear`", _time(one), _time(many), f"{many / one:.1f}×"

    def ours(self, name):
        return self.contest(name)[0]

    def _contest(self, name):
        """The programs take turns, so that a slow spell of the machine does not fall on one alone."""
        settings, ours, theirs = self._best_settings(name) if name in _CONTENDING else None, [], []
        for _ in range(_ROUNDS):
            ours.append(self._measure("strutwork", name, repeats=self.repeats))
            if settings:
                theirs.append(self._measure("opensees", name, repeats=self.repeats, settings=settings))
                self.blas = theirs[-1].blas
        return *(min(each, key=attrgetter("seconds"), default=None) for each in (ours, theirs)), settings

    def _time_of(self, name, analysis):
        """A long run is not repeated."""
        times = []
        while len(times) < self.repeats and sum(times) < 3:
            model, start = strutwork.from_dict(structure(name)), CLOCKS[self.clock]()
            result = strutwork.run(model, analysis)
            times.append(CLOCKS[self.clock]() - start)
        _log(f"{analysis} of the {name}: {_time(min(times))}, {result.status}")
        return min(times)

    def _settings_to_try(self, name):
        if not self.search:
            # Thrice over, lest a slow spell of the machine should cost OpenSees its best setting.
            return [each.split() for each in _CONTENDING[name]] * (3 if len(_CONTENDING[name]) > 1 else 1)
        linear = CASES[name](1).model["analyses"]["run"]["type"] == "linear"
        systems = (*_SYSTEMS, *_INDEFINITE_SYSTEMS) if name == "lee-frame" else _SYSTEMS
        return [(*system, each) for each, system in product(("Linear",) if linear else _ALGORITHMS, systems)]

    def _best_settings(self, name):
        trials = []
        for chosen in self._settings_to_try(name):
            settings = dict(zip(("system", "numberer", "algorithm"), chosen, strict=True))
            fastest = min((seconds for seconds, _ in trials), default=300)
            patience = _SECONDS_TO_START + 2 * fastest if self.search else None
            try:
                trials.append(
                    (self._measure("opensees", name, timeout=patience, settings=settings).seconds, settings)
                )
            except RunFailed as failure:
                _log(f"  passed over: {str(failure).splitlines()[0]}")
        if not trials:
            raise RunFailed(f"OpenSees finished {name} with none of its settings")
        return min(trials, key=lambda trial: trial[0])[1]

    def _measure(self, program, name, **how):
        _log(f"{program} on {name} {' '.join(how.get('settings', {}).values())}")
        found = measure(program, name, clock=self.clock, **how)
        _log(f"  {_time(found.seconds)}")
        return found

    def _gap(self, ours, theirs):
        gap = abs(ours.answer / theirs.answer - 1)
        self.agrees &= gap <= AGREEMENT
        return f"{100 * gap:.4f} %"


def _title(name):
    return name.capitalize().replace("-", " ")


def _time(seconds):
    return f"{seconds:.2g} s" if seconds < 1 else f"{seconds:.1f} s"


def _log(text):
    print(text, file=sys.stderr, flush=True)


def _machine(benchmark):
    cpuinfo = Path("/proc/cpuinfo")
    lines = cpuinfo.read_text().splitlines() if cpuinfo.exists() else []
    processor = next(
        (line.split(": ")[1] for line in lines if line.startswith("model name")), platform.machine()
    )
    libraries = ", ".join(f"{name} {version(name)}" for name in ("numpy", "scipy", "openseespy"))
    return (
        f"{processor}, {os.cpu_count()} cores; Python {platform.python_version()}, {libraries}; "
        f"{benchmark.clock} time, best of {_ROUNDS} turns of {benchmark.repeats}, one thread.\n"
        f"OpenSees took its BLAS and LAPACK from {benchmark.blas}."
    )


def _show(part, text, write):
    """On the page, a part is the paragraph after the comment with its name."""
    print(f"{text}\n", flush=True)
    if write:
        old = re.compile(rf"(<!-- {part} -->\n\n)(.+\n)+")
        PAGE.write_text(old.sub(lambda found: f"{found[1]}{text}\n", PAGE.read_text("utf-8")), "utf-8")


def main():
    tables, models = ("speed", "buildings", "pynite", "combinations", "growth", "bays"), [*CASES, *STRUCTURES]
    parser = argparse.ArgumentParser(prog="scripts/benchmark", description=__doc__)
    parser.add_argument("--tables", nargs="+", choices=tables, default=tables)
    parser.add_argument("--models", nargs="+", choices=models, default=models)
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--clock", choices=list(CLOCKS), default="wall", help="cpu suits a busy machine")
    parser.add_argument("--search", action="store_true", help="try all of OpenSees's settings, which is slow")
    parser.add_argument("--write", action="store_true", help="put the tables into the page")
    arguments = parser.parse_args()
    benchmark = Benchmark(arguments.models, arguments.clock, arguments.repeats, arguments.search)
    for table in arguments.tables:
        try:
            header, *rows = getattr(benchmark, table)()
        except ModuleNotFoundError as missing:
            _log(f"No table '{table}': {missing}. Install the peers with: pip install -e '.[benchmark]'")
            continue
        except RunFailed as failure:
            return str(failure)
        if rows:
            lines = (f"| {' | '.join(row)} |" for row in (header, ["---"] * len(header), *rows))
            _show(table, "\n".join(lines), arguments.write)
    if benchmark.blas:
        _show("machine", _machine(benchmark), arguments.write)
    return 0 if benchmark.agrees else 1


if __name__ == "__main__":
    sys.exit(main())
