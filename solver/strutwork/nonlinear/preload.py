"""The start of a path or a motion: a check that the structure stands, and its state under constant load."""

from strutwork.errors import AnalysisError
from strutwork.messages import message
from strutwork.monitor import Monitor
from strutwork.nonlinear.equilibrium import Equilibrium
from strutwork.nonlinear.follower import Follower, Target
from strutwork.nonlinear.stepper import Method
from strutwork.nonlinear.structure import DeformedState, NonlinearStructure
from strutwork.structure.stability import check_carried, check_stable


def check_standing(deformable: NonlinearStructure) -> None:
    """Raise Mechanism if the unloaded structure is one, or if a pattern acts where nothing resists."""
    structure = deformable.structure
    if not structure.proved_firm:
        check_stable(structure)
    for pattern in deformable.patterns:
        check_carried(structure, pattern)


def preloaded(
    deformable: NonlinearStructure,
    start: DeformedState,
    pattern: int,
    monitor: Monitor,
    tolerance: float | None = None,
) -> DeformedState:
    """The committed state once the factor of `pattern` has grown by 1.

    Raises AnalysisError if the structure cannot carry that load, or if the monitor is cancelled.
    """
    equilibrium = Equilibrium(deformable, start, pattern, tolerance, monitor)
    follower = Follower(equilibrium, [Target(equilibrium.load, 1.0)], Method(strategy="load-control"))
    state = start
    share = 0.0
    try:
        for point in follower:
            state = point.state
            share = point.load_factor
    except AnalysisError as error:
        cause = message(
            "The structure cannot carry the constant load: it gives way at {share} of it.",
            share=f"{share:.1%}",
        )
        raise AnalysisError(cause) from error
    if follower.cancelled:
        raise AnalysisError(message("Cancelled while the constant load was being applied."))
    return state.committed()
