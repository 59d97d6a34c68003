"""The buckling eigenproblem (K + λ Kg) φ = 0. A `load` is a name, or `case_factors`."""

from functools import partial

import numpy as np

from strutwork.arrays import Array
from strutwork.eigen.field import ModeField
from strutwork.eigen.modes import FEWEST_DIVISIONS, Eigenproblem, Modes, Refinement, stop_if_cancelled
from strutwork.eigen.prestress import Prestress
from strutwork.eigen.waves import buckling_density
from strutwork.linalg.pencil import Pencil
from strutwork.monitor import Monitor
from strutwork.structure import Mesh, Structure
from strutwork.structure.framing import Framing
from strutwork.structure.restraints.lifting import LiftedModel
from strutwork.structure.restraints.rows import with_nodes_at_restraints
from strutwork.structure.rounding import conditioned

# Buckling is not sought beyond the load that would strain a member by this much.
_LARGEST_STRAIN = 1e3


def buckling_modes(whole: Structure, load: str | Array, count: int, monitor: Monitor) -> Modes:
    """The lowest positive factors, with members divided as they need."""
    return buckling_refinement(Prestress.of(whole, load), monitor).lowest(count)


def buckling_refinement(prestress: Prestress, monitor: Monitor) -> Refinement:
    whole = prestress.whole
    return Refinement(whole, partial(_searchable, prestress, Framing(whole.model), monitor), monitor)


def modes_of(structure: Structure, load: str | Array, count: int, monitor: Monitor) -> Modes:
    """On this very mesh."""
    prestress = Prestress.of(structure.on(Mesh.of(structure.model)), load)
    return _searchable(prestress, Framing(structure.model), monitor, structure, None).lowest(count)


def lowest_factor(whole: Structure, load: str | Array, monitor: Monitor, below: float = np.inf) -> float:
    """The factor of the `lowest_mode`; infinite if there is none."""
    modes = lowest_mode(Prestress.of(whole, load), monitor, below)
    return float(modes.values[0]) if modes else np.inf


def lowest_mode(prestress: Prestress, monitor: Monitor, below: float = np.inf) -> Modes | None:
    """None if there is no mode `below` this factor, which one factorisation shows to within about 2 %."""
    whole, framing = prestress.whole, Framing(prestress.whole.model)
    if below < np.inf:
        loading = whole.loading(prestress.factors)
        density = buckling_density(ModeField(whole, framing), prestress.state, loading, below)
        divisions = np.clip(np.ceil(density * whole.mesh.length / 2), FEWEST_DIVISIONS, 64).astype(int)
        coarse = _posed(prestress, framing, monitor, with_nodes_at_restraints(whole, divisions, 2))
        if not coarse.count_below(1.02 * below):
            return None
    modes = Refinement(whole, partial(_searchable, prestress, framing, monitor), monitor).lowest(1)
    return modes if modes.values.min(initial=np.inf) < below else None


def beyond_all_buckling(prestress: Prestress) -> float:
    """A factor at which some member's strain would be absurd."""
    whole, forces = prestress.whole, prestress.state.basic_forces
    sizes = np.abs(whole.forces_along(forces, whole.loading(prestress.factors))).sum(axis=2)
    strains = sizes * whole.compliances[whole.pieces.element]
    strains[:, 2:] *= whole.mesh.length[whole.pieces.element, None]
    # A rigid body on springs strains nothing, and tips all the same.
    moved = np.abs(prestress.state.displacements[:, : whole.dimension]).max() / whole.mesh.extent
    if whole.members.rigid.any():
        strains = np.append(
            strains, max(moved * 1e-3, sizes[:, 0].max() / whole.typical_stiffness / whole.mesh.extent)
        )
    return _LARGEST_STRAIN / float(strains.max()) if strains.any() else 0.0


def _posed(prestress: Prestress, framing: Framing, monitor: Monitor, structure: Structure) -> Eigenproblem:
    # What nothing holds out of a plane is no mechanism to refuse: it buckles at once, or tension steadies it.
    field = ModeField(
        structure if isinstance(structure.model, LiftedModel) else conditioned(structure), framing
    )
    stop_if_cancelled(monitor)
    matrices = prestress.elastic_stiffness(field), -prestress.geometric_stiffness(field)
    density = partial(buckling_density, field, prestress.on(structure), structure.loading(prestress.factors))
    return Eigenproblem(field, matrices, prestress.shares[structure.mesh.member], density, monitor)


def _searchable(
    prestress: Prestress, framing: Framing, monitor: Monitor, structure: Structure, expected: float | None
) -> Eigenproblem:
    problem = _posed(prestress, framing, monitor, structure)
    problem.start = _shift_below_buckling(problem.pencil, beyond_all_buckling(prestress), expected)
    return problem


def _shift_below_buckling(pencil: Pencil, high: float, expected: float | None) -> float | None:
    """A factor a little under the lowest buckling factor; None if that is above `high`.

    Shifting by it keeps members in tension, whose factors are negative, from slowing the search.
    """
    if expected and not pencil.count_below(0.8 * expected):
        return 0.8 * expected
    if expected:
        high = 0.8 * expected
    elif not high or not pencil.count_below(high):
        return None
    low = high * (1e-3 if expected else 1e-12)
    while high > 3 * low:
        middle = np.sqrt(low * high)
        low, high = (low, middle) if pencil.count_below(middle) else (middle, high)
    for _ in range(20):
        if not pencil.count_below(low := low * 0.9):
            break
        low /= 10
    return low
