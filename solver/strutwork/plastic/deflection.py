"""How far a yielding frame has deflected, and where first-order theory stops making sense."""

import numpy as np
from scipy.optimize import brentq

from strutwork.arrays import Array
from strutwork.plastic.conditions import locate
from strutwork.plastic.frame import PlasticFrame
from strutwork.plastic.tracing import Stage

# A deflection of this share of a member's length is beyond reason.
GREATEST_DEFLECTION = 0.1


class Deflections:
    """The deflection of each member over its length: its drift from end to end, or its plastic sag."""

    def __init__(self, frame: PlasticFrame) -> None:
        self._frame = frame
        length = frame.structure.mesh.length
        # A stub is no measure of how far the structure has moved.
        self._length = np.maximum(length, np.median(length))
        structure = frame.structure
        start, end = structure.mesh.ends.T[:, None] * structure.nodal_shape[1] + np.c_[: structure.dimension]
        self._drift = structure.freedoms.to_nodal[end.ravel()] - structure.freedoms.to_nodal[start.ravel()]
        self._sag = np.zeros((len(length), 2))
        self._unknowns = np.zeros(frame.structure.freedoms.size)
        self.ratios: Array = np.zeros(len(length))

    def advance(self, stage: Stage, limit: float) -> float:
        """Follow a stage until some ratio reaches `limit`. Returns the share of it that was followed."""
        conditions = self._frame.conditions
        (row, t) = locate(stage.flowing)
        position = conditions.position(row, t)
        sag = np.zeros((conditions.shape[0], 2))
        sagging = (stage.flow * position * (1 - position))[:, None] * conditions.gradient[row, 1:3]
        np.add.at(sag, conditions.element[row], sagging)
        sag = sag[: len(self._sag)]
        moved = stage.displacements - self._unknowns

        def ratios_at(share: float) -> Array:
            return self._ratios(self._unknowns + share * moved, self._sag + share * sag)

        share, ratios = 1.0, ratios_at(1.0)
        if ratios.max() > limit:
            share = float(brentq(lambda each: ratios_at(each).max() - limit, 0, 1, xtol=1e-15))
            ratios = ratios_at(share)
        self._unknowns, self._sag, self.ratios = (
            self._unknowns + share * moved,
            self._sag + share * sag,
            ratios,
        )
        return share

    def _ratios(self, unknowns: Array, sag: Array) -> Array:
        drift = (self._drift @ unknowns).reshape(-1, len(sag))
        return np.sqrt(np.maximum((drift**2).sum(axis=0) / self._length**2, sag[:, 0] ** 2 + sag[:, 1] ** 2))
