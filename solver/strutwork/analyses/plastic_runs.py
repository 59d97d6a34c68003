"""What `collapse` and `limit` share: a run for each load, going on past local mechanisms, and the verdict."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from strutwork.analyses.failures import (
    Failure,
    failure_details,
    failure_table,
    first_of_each_kind,
    governing,
    led_by,
)
from strutwork.analyses.joint_failures import broken_joints
from strutwork.arrays import Mask
from strutwork.messages import joined, listing, message
from strutwork.model import Model
from strutwork.model.options.collapse import Plastic
from strutwork.monitor import Monitor, Progress, Quiet
from strutwork.plastic.problem import PlasticProblem
from strutwork.plastic.secondary import falling_members, secondary_members
from strutwork.results import Column, Result, Table
from strutwork.structure import Structure
from strutwork.units import RATIO

_PASSED_OVER: dict[str, Any] = {
    "status": "skipped",
    "verdict": message("It cannot govern, and was not followed to collapse."),
    "warnings": (),
    "load_factor": None,
    "usable_load_factor": None,
    "first_failure": None,
    "local": None,
}


@dataclass(frozen=True)
class PlasticRun:
    """The result of one load, whose verdict tells of the collapse alone, and all that fails under it."""

    result: Result
    failures: tuple[Failure, ...] = ()

    @property
    def load_factor(self) -> float:
        """Infinite if the load never causes collapse, and zero if the run did not finish."""
        factor = self.result.details.get("load_factor", 0.0)
        return np.inf if factor is None else float(factor)

    @property
    def usable_load_factor(self) -> float:
        failure = governing(self.failures)
        return failure.load_factor if failure else self.load_factor

    def judged_under(self, load: str) -> Result:
        result = replace(self.result, details={**self.result.details, "load": load})
        if not self.failures:
            return result
        failures = first_of_each_kind(self.failures)
        return replace(
            result,
            verdict=led_by(failures, result.verdict),
            tables={"failures": failure_table(failures), **result.tables},
            details={**result.details, **failure_details(failures)},
        )


Method = Callable[[PlasticProblem, Monitor], PlasticRun]
Choice = Callable[[PlasticProblem, Mapping[str, PlasticRun]], Iterable[str]]
"""Gives the loads to run, one by one, and may look at the runs so far."""


class _Share(Quiet):
    """Reports the progress of one load as its share of them all."""

    def __init__(self, outer: Monitor, load: str, done: int, count: int) -> None:
        super().__init__(outer)
        self._load, self._done, self._count = load, done, count

    def report(self, progress: Progress) -> None:
        text = joined(": ", [self._load, progress.text])
        self._outer.report(Progress((self._done + (progress.fraction or 0)) / self._count, text))


def under_each_load(
    model: Model, options: Plastic, monitor: Monitor, method: Method, choice: Choice | None = None
) -> Result:
    """The result of the load with the least collapse factor. It holds those of the `others` that were run."""
    monitor.report(Progress(None, message("Setting up the frame")))
    loads, runs = options.loads, dict[str, PlasticRun]()
    problem = PlasticProblem.of(Structure(model), options.interaction, options.constant_load, loads[0])
    problem = replace(problem, code=options.code)
    for load in choice(problem, runs) if choice else loads:
        own = _Share(monitor, load, len(runs), len(loads)) if loads[1:] else monitor
        replace(problem, growing=load).check_carried()
        runs[load] = _local_or_not(replace(problem, growing=load), method, own, options.past_local)
        if monitor.cancelled:
            return _cancelled(runs[load].result)
    return _worst_of(runs, options) if loads[1:] else runs[loads[0]].judged_under(loads[0])


def _cancelled(result: Result) -> Result:
    """Checks that were cut short prove nothing."""
    if result.status == "cancelled":
        return result
    return replace(result, status="cancelled", verdict=message("Cancelled."), warnings=(), details={})


def _local_or_not(problem: PlasticProblem, method: Method, monitor: Monitor, go_on: bool) -> PlasticRun:
    run = _with_its_joints(method(problem, monitor))
    result = run.result
    if result.mechanism is None or result.status != "completed":
        return run
    falling = falling_members(result.mechanism)
    secondary = secondary_members(problem.structure, problem.frame.framing)
    if not falling.any() or (falling & ~secondary).any():
        return replace(run, result=replace(result, details={**result.details, "local": False}))
    names = _names(problem.structure.model, falling)
    if go_on:
        main = _with_its_joints(method(problem.keeping_elastic(secondary), monitor))
        return _main_frame(main, run, names, secondary)
    remark = message(
        "The mechanism is local, in {members} alone. To see the main frame's, go on past local mechanisms.",
        members=listing("member", names),
    )
    verdict = joined(" ", [result.verdict, remark])
    return replace(run, result=replace(result, verdict=verdict, details={**result.details, "local": True}))


def _with_its_joints(run: PlasticRun) -> PlasticRun:
    if not run.failures:
        return run
    return replace(run, failures=(*broken_joints(run.result.steps, run.result.hinges or ()), *run.failures))


def _main_frame(main: PlasticRun, local: PlasticRun, fallen: list[str], secondary: Mask) -> PlasticRun:
    """What failed up to the local mechanism is kept, since that still comes first."""
    earlier = [each for each in local.failures if each.kind != "collapse"]
    earlier.append(Failure("local-mechanism", local.load_factor, fallen[0]))
    note = message(
        "To go on past the local mechanism, purlins and joists were taken never to fail: {members}.",
        members=listing("member", _names(main.result.model, secondary)),
    )
    details = {**main.result.details, "local": False, "local_load_factor": local.load_factor}
    return PlasticRun(
        replace(main.result, notes=(note, *main.result.notes), details=details), (*earlier, *main.failures)
    )


def _worst_of(runs: Mapping[str, PlasticRun], options: Plastic) -> Result:
    ranked = sorted(runs, key=lambda load: runs[load].load_factor)
    results = {load: runs[load].judged_under(load) for load in ranked}
    ending = {load: failure for load in ranked if (failure := governing(runs[load].failures))}
    worst, weakest = ranked[0], min(ending, key=lambda load: ending[load].load_factor, default=ranked[0])
    result = results[worst]
    verdict = message(
        "Under '{load}', the worst of {count} loads: {verdict}",
        load=worst,
        count=len(options.loads),
        verdict=result.verdict,
    )
    warnings = list(result.warnings)
    if weakest != worst and ending[weakest].kind != "collapse":
        sooner = ending[weakest].sentence(first=False)
        verdict = joined(" ", [message("Under '{load}': {failure}", load=weakest, failure=sooner), verdict])
    if warned := [load for load in ranked[1:] if results[load].warnings and not result.warnings]:
        warnings.append(message("There are warnings under {loads}.", loads=listing("load", warned)))
    name = next((name for name, each in result.model.analyses.items() if each == options), "")
    kept = ("status", "verdict", "warnings", "load_factor", "usable_load_factor", "first_failure", "local")
    by_load = {
        load: {"status": each.status, "verdict": each.verdict, "warnings": each.warnings}
        | {key: each.details[key] for key in kept if key in each.details}
        for load, each in results.items()
    }
    notes = result.notes
    if passed_over := [load for load in options.loads if load not in runs]:
        by_load |= dict.fromkeys(passed_over, _PASSED_OVER)
        followed = message(
            "Followed to collapse: {loads}. The other {count} cannot govern: each asks less of every busy "
            "member than another load, or was carried as far as the worst.",
            loads=listing("load", ranked),
            count=len(passed_over),
        )
        notes = (followed, *notes)
    failures = [(each, load) for load in ranked for each in runs[load].failures]
    overall = {}
    if failures:
        first, under = min(failures, key=lambda pair: pair[0].load_factor)
        usable = min(each.usable_load_factor for each in runs.values()) if ending else None
        overall = {"first_failure": first.entry | {"load": under}, "usable_load_factor": usable}
    return replace(
        result,
        verdict=verdict,
        warnings=tuple(warnings),
        notes=notes,
        tables={"loads": _table_of_loads(results, ending), **result.tables},
        details={**result.details, **overall, "load": worst, "loads": by_load},
        others={load: replace(results[load], type=options.tag, name=name) for load in ranked[1:]},
    )


def _table_of_loads(results: Mapping[str, Result], ending: Mapping[str, Failure]) -> Table:
    columns = (
        Column("Load"),
        Column("Collapse factor", RATIO),
        Column("Usable factor", RATIO),
        Column("Limited by"),
        Column("Member"),
    )
    rows = tuple(
        (load, result.details.get("load_factor"))
        + ((each.load_factor, each.title, each.member) if (each := ending.get(load)) else (None, None, None))
        for load, result in results.items()
    )
    return Table("Loads, the worst first", columns, rows)


def _names(model: Model, members: Mask) -> list[str]:
    return [name for name, chosen in zip(model.members, members, strict=True) if chosen]
