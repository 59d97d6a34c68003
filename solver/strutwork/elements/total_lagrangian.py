"""The plane total-Lagrangian beams of Santana (2015), 2.3.5 and 2.3.6, written in the basic system.

Their strains are functions of four variables in the undeformed axes: the stretch u' and the slope v' of
the chord, and the rotations of both ends.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from strutwork.arrays import Array
from strutwork.elements.autodiff import Jet, variables
from strutwork.elements.kinematics import Deformation, Differentiated

# From the four variables: the axial strain, and the basic rotations of the start and the end.
Strains = Callable[[Jet, Jet, Jet, Jet], tuple[Jet, Jet, Jet]]


def euler_bernoulli(stretch: Jet, slope: Jet, start: Jet, end: Jet) -> tuple[Jet, Jet, Jet]:
    """Cubic deflection; the mean axial strain of eq. 2.60; the curvature of eq. 2.59 at two Gauss points."""
    run = stretch + 1
    a = slope - run * start.tan()
    b = run * end.tan() - slope
    strain = _green(stretch, slope) + (a * a * 2 + a * b + b * b * 2) * (1 / 30)

    def curvature(x: float) -> Jet:
        rise = slope - a * (1 - 4 * x + 3 * x**2) + b * (3 * x**2 - 2 * x)
        return run * (a * (4 - 6 * x) + b * (6 * x - 2)) * (run * run + rise * rise) ** -0.5

    near = 0.5 - 12**-0.5
    far = 0.5 + 12**-0.5
    first = curvature(near)
    second = curvature(far)
    return strain, (first * far + second * near) * 0.5, (first * near + second * far) * 0.5


def timoshenko(stretch: Jet, slope: Jet, start: Jet, end: Jet) -> tuple[Jet, Jet, Jet]:
    """Linear interpolation, and eq. 2.9 to 2.11 at one Gauss point."""
    run = stretch + 1
    middle = (start + end) * 0.5
    shear = slope * middle.cos() - run * middle.sin()
    half_bend = (run * middle.cos() + slope * middle.sin()) * (end - start) * 0.5
    return _green(stretch, slope), half_bend + shear, half_bend - shear


def _green(stretch: Jet, slope: Jet) -> Jet:
    return stretch + (stretch * stretch + slope * slope) * 0.5


@dataclass(frozen=True)
class LagrangianBeams:
    """`spans` (2, n) run from each element's start to its end."""

    spans: Array
    strains: Strains

    def deform(self, ends: Array) -> Deformation:
        (x, y) = self.spans
        count = len(ends)
        square = x**2 + y**2
        mapping = np.zeros((count, 4, 6))
        mapping[:, 0, 3:5], mapping[:, 1, 3:5] = np.array([[x, y], [-y, x]]).swapaxes(1, 2) / square[:, None]
        mapping[:, :2, :2] = -mapping[:, :2, 3:5]
        mapping[:, 2, 2] = mapping[:, 3, 5] = 1
        strain, start, end = self.strains(
            *variables(np.einsum("nkf,nf->kn", mapping, ends.reshape(count, 6)))
        )
        basic = strain * np.sqrt(square), start, end
        gradient = np.array([each.gradient for each in basic]).transpose(2, 0, 1)
        hessian = np.array([each.hessian for each in basic]).transpose(3, 0, 1, 2)
        return Differentiated(
            np.array([each.value for each in basic]).T,
            gradient @ mapping,
            mapping.swapaxes(1, 2)[:, None] @ hessian @ mapping[:, None],
        )
