"""Independent jobs, here or on an Executor, of which one that fails does not lose the rest."""

import time
from collections.abc import Callable, Mapping
from concurrent.futures import Executor
from functools import partial
from typing import Any, TypeVar

from strutwork.errors import AnalysisError, StrutworkError, unforeseen
from strutwork.monitor import Monitor, Progress, Quiet

Outcome = TypeVar("Outcome")


def outcomes_of(
    job: Callable[..., Outcome],
    arguments: Mapping[str, tuple[Any, ...]],
    monitor: Monitor,
    executor: Executor | None,
) -> dict[str, Outcome | StrutworkError]:
    """The outcome of `job(*arguments, monitor)` for each name, or its error.

    Cancelling leaves out those not done.
    """
    done: dict[str, Outcome | StrutworkError] = {}
    if executor is None:
        for name, each in arguments.items():
            if not monitor.cancelled:
                monitor.report(Progress(len(done) / len(arguments), name))
                done[name] = attempt(job, *each, Quiet(monitor))
        return done
    waiting = {
        name: executor.submit(partial(attempt, job), *each, Monitor()) for name, each in arguments.items()
    }
    while waiting and not monitor.cancelled:
        time.sleep(0.02)
        for name in [name for name, future in waiting.items() if future.done()]:
            done[name] = attempt(waiting.pop(name).result)
            monitor.report(Progress(len(done) / len(arguments), name))
    for future in waiting.values():
        future.cancel()
    return {name: done[name] for name in arguments if name in done}


def attempt(job: Callable[..., Outcome], *arguments: Any) -> Outcome | StrutworkError:
    try:
        return job(*arguments)
    except StrutworkError as error:
        return error
    except Exception as error:  # a fault of ours, or a worker that died
        return AnalysisError(unforeseen(error))
