"""Several analyses of one model, of which one that fails does not lose the rest."""

from collections.abc import Iterable
from concurrent.futures import Executor
from dataclasses import replace

from strutwork.analyses import finished, run
from strutwork.errors import StrutworkError
from strutwork.jobs import attempt, outcomes_of
from strutwork.messages import message
from strutwork.model import Model
from strutwork.model.options.dynamic import MemberLoss
from strutwork.monitor import Monitor
from strutwork.results import Result


def run_all(
    model: Model,
    names: Iterable[str] | None = None,
    monitor: Monitor | None = None,
    executor: Executor | None = None,
) -> dict[str, Result | StrutworkError]:
    """The result of each analysis by name, or the error that refused it. Without `names`, all are run.

    With an `executor`, the analyses run side by side, and so do the losses of a member-loss scan.
    """
    names = list(dict.fromkeys(names or model.analyses))
    monitor = monitor or Monitor()
    if executor is None:
        return {name: attempt(run, model, name, monitor) for name in names}
    scans = {
        name: options
        for name in names
        if isinstance(options := model.analyses.get(name), MemberLoss) and options.scan
    }
    outcomes = outcomes_of(
        run, {name: (model, name) for name in names if name not in scans}, monitor, executor
    )
    for name, options in scans.items():
        outcomes[name] = attempt(_scan, model, name, options, monitor, executor)
    return {name: outcomes.get(name, StrutworkError(message("Cancelled."))) for name in names}


def _scan(model: Model, name: str, options: MemberLoss, monitor: Monitor, executor: Executor) -> Result:
    from strutwork.analyses.member_loss import scan  # loaded on first use, like every analysis

    return finished(
        replace(scan(model, options, monitor, executor), name=name, type=options.tag), model, options, monitor
    )
