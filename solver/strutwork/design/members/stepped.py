"""The buckling in its plane of a length whose section changes, as a crane column's does."""

from collections.abc import Callable

import numpy as np
from scipy.linalg import null_space, solve_triangular

from strutwork.arrays import Array, Indices
from strutwork.codes.sections import Steel
from strutwork.design.members.bay_mesh import distinct
from strutwork.design.members.diagrams import Diagrams, N
from strutwork.design.members.lengths import Length, Unrolled

_ELEMENTS = 32


def stepped_factors(
    length: Length, axis: Unrolled, diagrams: Diagrams, loads: Indices, steel_of: Callable[[int], Steel]
) -> Array:
    """The factors on `loads` at which the stretch between its holds buckles: ∫EI·θ′² + ∫N·θ² = 0.

    Springs between the holds, or on the tip of a cantilever, are left out.
    """
    start, stop = length.major.start, length.major.stop
    even, step = np.linspace(start, stop, _ELEMENTS + 1, retstep=True)
    ends = [at for at in np.append(axis.starts, axis.stops).tolist() if start < at < stop]
    nodes = np.array(distinct([*even, *ends], 1e-3 * step))
    sizes, middles = np.diff(nodes), (nodes[:-1] + nodes[1:]) / 2
    members, which = np.unique(axis.member_at(middles), return_inverse=True)
    own = axis.member_at(np.array((length.start + length.stop) / 2))
    turned = (axis.way_up(members, 2) == 0) != (axis.way_up(own, 2) == 0)
    sections = zip(map(steel_of, members.tolist()), turned, strict=True)
    EI = [(each.E * (each.I_z if flat else each.I_y)).value for each, flat in sections]

    # The slope θ is straight along each element.
    unit = np.eye(len(nodes))
    curving, mean = np.diff(unit, axis=0), (unit[:-1] + unit[1:]) / 2
    stiffness = (curving.T * np.array(EI)[which] / sizes) @ curving
    squeeze = -(diagrams.at(middles, [N])[0, loads] * sizes)[:, None]
    softening = (mean.T * squeeze) @ mean + (curving.T * squeeze / 12) @ curving

    # A cantilever does not turn at its root. Between holds, the slopes add up to nothing.
    free = null_space([unit[0 if length.major.tip > 0 else -1] if length.major.tip else sizes @ mean])
    basis = solve_triangular(np.linalg.cholesky(free.T @ stiffness @ free), free.T, lower=True)
    return 1 / np.linalg.eigvalsh(basis @ softening @ basis.T)[:, -1].clip(min=1e-30)
