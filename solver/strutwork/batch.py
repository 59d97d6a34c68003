"""Several analyses of one model, of which one that fails does not lose the rest."""

from collections.abc import Iterable

from strutwork.analyses import run
from strutwork.errors import InputError
from strutwork.model import Model
from strutwork.monitor import Monitor
from strutwork.results import Result


def attempt_all(
    model: Model, names: Iterable[str] | None, monitor: Monitor
) -> dict[str, Result | InputError]:
    outcomes: dict[str, Result | InputError] = {}
    for name in names or model.analyses:
        try:
            outcomes[name] = run(model, name, monitor)
        except InputError as error:
            outcomes[name] = error
    return outcomes
