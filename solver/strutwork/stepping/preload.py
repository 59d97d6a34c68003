"""Before a path or a motion starts: that the structure stands, and its state under a constant load."""

from strutwork.errors import AnalysisError
from strutwork.monitor import Monitor
from strutwork.stepping.deformable import Deformable, State
from strutwork.stepping.equilibrium import Equilibrium
from strutwork.stepping.follower import Follower, Target
from strutwork.stepping.newton import Diverged
from strutwork.stepping.stepper import Method
from strutwork.structure.stability import check_carried, check_stable, softness

# A stiffness matrix that is softer than this may be a mechanism's.
DOUBTFUL = 1e-11


def check_standing(deformable: Deformable) -> None:
    """Raise Mechanism if the unloaded structure is one, or if a pattern acts where nothing resists."""
    structure, rest = deformable.structure, deformable.at_rest()
    try:
        factor = deformable.factorise(rest)
        firm = not factor.negative and softness(structure, deformable.stiffness(rest), factor) > DOUBTFUL
    except Diverged:
        firm = False
    if not firm:
        check_stable(structure)
    for pattern in deformable.patterns:
        check_carried(structure, pattern)


def preloaded(
    deformable: Deformable, start: State, pattern: int, monitor: Monitor, tolerance: float | None = None
) -> State:
    """The committed state once the factor of `pattern` has grown by 1.

    Raises AnalysisError if the structure cannot carry that load, or if the monitor is cancelled.
    """
    equilibrium = Equilibrium(deformable, start, pattern, tolerance, monitor)
    follower = Follower(equilibrium, [Target(equilibrium.load, 1.0)], Method(strategy="load-control"))
    state, share = start, 0.0
    try:
        for point in follower:
            state, share = point.state, point.load_factor
    except AnalysisError as error:
        cause = f"The structure cannot carry the constant load: it gives way at {share:.1%} of it."
        raise AnalysisError(cause) from error
    if follower.cancelled:
        raise AnalysisError("Cancelled while the constant load was being applied.")
    return state.committed()
