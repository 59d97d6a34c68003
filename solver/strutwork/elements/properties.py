"""The constants of members or elements, an array each."""

from dataclasses import dataclass, fields
from typing import Self

import numpy as np

from strutwork.arrays import Array, Indices, Mask


@dataclass(frozen=True)
class Properties:
    """The constants of members or elements; NaN where the model does not give one.

    In a plane model, no suffix means bending in the plane.
    """

    bar: Mask
    rigid: Mask
    """Links and offsets. Their constants are so large that they show no strain or stress."""
    elastic: Mask
    only: Indices
    """1 for a member that takes tension alone, −1 for compression alone, else 0."""
    E: Array
    G: Array
    density: Array
    fy: Array
    alpha: Array
    A: Array
    I: Array
    W: Array
    Z: Array
    I_minor: Array
    W_minor: Array
    Z_minor: Array
    J: Array
    shear_factor: Array
    shear_factor_minor: Array
    Iw: Array
    y0: Array
    z0: Array
    beta_y: Array
    beta_z: Array
    top: Array
    bottom: Array
    """The fields from `y0` on are those of `catalogue.Offsets`, and zero where the shape is unknown."""
    flare: Array
    """The rate at which the flanges of a taper part along it, over the distance between them: h′/h."""

    def take(self, rows: Indices | Mask) -> Self:
        return type(self)(**{field.name: getattr(self, field.name)[rows] for field in fields(self)})

    def compliances(self, dimension: int, timoshenko: bool = False) -> Array:
        """Strain per unit of N, V, M (and V_minor, M_minor, T), as (n, forces). A bar only stretches."""
        shear = self.G * self.A if timoshenko else np.inf
        rigidities = [self.E * self.A, shear * self.shear_factor, self.E * self.I]
        if dimension == 3:
            rigidities += [shear * self.shear_factor_minor, self.E * self.I_minor, self.G * self.J]
        compliance = 1 / np.column_stack(rigidities)
        compliance[self.bar, 1:] = 0
        if not timoshenko:
            compliance[:, 1:4:2] = 0
        return compliance
