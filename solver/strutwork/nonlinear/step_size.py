"""How long a step should be. Lengths are those of `Equilibrium.length`, in which the path so far spans 1."""

from collections.abc import Callable

import numpy as np

from strutwork.arrays import Array
from strutwork.nonlinear.equilibrium import Equilibrium, Point

FIRST = 0.1
# In radians or sizes of the structure: where linear theory is far out, and the longest step.
LARGE_REACH = 0.3
LONGEST_REACH = 0.15
LONGEST_RISE = 0.2
SMALLEST_RANGE = 1e-6
DESIRED_EFFORT = 5
DESIRED_TURN = 0.1


def nonlinear_load(equilibrium: Equilibrium, start: Point) -> float:
    """The load factor over which the structure becomes nonlinear. Infinite if nothing says that it will."""
    rate = max(equilibrium.reach(start.heading) / LARGE_REACH, _softening_rate(equilibrium, start))
    return 1 / rate if rate else np.inf


def initial_ranges(equilibrium: Equilibrium, start: Point, load: float) -> tuple[float, float]:
    """The ranges of the displacements and the load factor, for a path that is expected to reach `load`."""
    load = load if load < np.inf else 1.0
    return max(load * float(np.linalg.norm(start.heading[:-1] * equilibrium.weights)), SMALLEST_RANGE), load


def _softening_rate(equilibrium: Equilibrium, start: Point) -> float:
    """Roughly the inverse of the lowest buckling factor, of either sign, by power iteration."""
    deformable = equilibrium.deformable
    weights = equilibrium.weights
    structure = deformable.structure
    freedoms = deformable.freedoms
    forces = deformable.force_rates(start.state, start.heading[:-1], equilibrium.rates * start.heading[-1])
    geometric = start.state.deformation.geometric_stiffness(forces)
    mode = equilibrium.probe
    rates = []
    for _ in range(5):
        end_force = np.einsum("nij,nj->ni", geometric, structure.at_ends(freedoms.scatter(mode / weights)))
        mode = start.tangent.solve(freedoms.gather(structure.to_nodes(end_force))) * weights
        rates.append(float(np.linalg.norm(mode)))
        if not rates[-1]:
            return 0.0
        mode /= rates[-1]
    # Factors of both signs make the iteration swing between two values.
    return float(np.sqrt(rates[-1] * rates[-2]))


def growth(effort: float, turn: float) -> float:
    """Santana's eq. 3.40, the right way up, and held back where the path bends."""
    return float(
        np.clip(min(np.sqrt(DESIRED_EFFORT / max(effort, 1)), DESIRED_TURN / max(turn, 1e-9)), 0.3, 2.0)
    )


def _by_arc_length(equilibrium: Equilibrium, last: Array, point: Point, factor: float) -> float:
    return factor * equilibrium.length(last) / equilibrium.length(point.heading)


def _by_load(equilibrium: Equilibrium, last: Array, point: Point, factor: float) -> float:
    return factor * abs(last[-1])


def _by_work(equilibrium: Equilibrium, last: Array, point: Point, factor: float) -> float:
    """The step that changes the product of the increments of load and displacement by `factor`: eq.

    3.47 to 3.49.
    """
    load = equilibrium.deformable.load_rate(point.state, equilibrium.rates)
    flexibility = abs(load @ point.heading[:-1])
    return (
        float(np.sqrt(factor * abs(last[-1] * (load @ last[:-1])) / flexibility)) if flexibility else np.inf
    )


# From the last move, the point that it led to and the growth: the next predictor's change of load factor.
MEASURES: dict[str, Callable[[Equilibrium, Array, Point, float], float]] = {
    "arc-length": _by_arc_length,
    "load": _by_load,
    "work": _by_work,
}
