"""The forces that a design code asks members to be checked for: with imperfections, to second order.

EN 1993-1-1, 5.2.2(3)b and 5.3.2; or the direct analysis of AISC 360, C2.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from strutwork.arrays import Array
from strutwork.codes.registry import design_code
from strutwork.design.bracing import Bracing
from strutwork.design.load_effects import LoadEffects
from strutwork.design.sway import FrameBuckling, PDelta
from strutwork.errors import AnalysisError
from strutwork.messages import message
from strutwork.model.options.sizing import Code
from strutwork.nonlinear.imperfection import sway_frame
from strutwork.results import StepResult, Steps
from strutwork.structure.stability import freedom_scales
from strutwork.structure.statics import acting_springs

# A lateral load of this share of the weight is at least four times what a sway imperfection gives.
_STRONG_LATERAL_LOAD = 0.02
# The members of a frame that buckles below the first factor are checked as if it buckled at the second.
_NEARLY_BUCKLING, _STAND_IN = 1.05, 1.5
# A lean does not set off every mode, such as a twist in plan. A slender strut carries about 0.8 N_cr.
_FOR_OTHER_MODES = 1.25
_MAX_ITERATIONS, _TOLERANCE = 40, 1e-5
# In the iteration, an axial force counts as much as the push that it gives at a slope of this.
_WEIGHT_OF_SHED = 0.01


@dataclass(frozen=True)
class Sway:
    """A `load`, and the global `axis` and the `sense` in which the frame leans under it; 0 for not at all."""

    load: str
    axis: int = 0
    sense: int = 0

    @property
    def direction(self) -> str:
        return f"{'+' if self.sense > 0 else '−'}{'xy'[self.axis]}" if self.sense else ""


class FrameAnalysis:
    """Of one design, from its first-order `effects` under the loads of strength."""

    def __init__(
        self, code: Code, p_delta: PDelta, effects: Sequence[LoadEffects], bracing: Bracing | None = None
    ) -> None:
        self._bracing = bracing
        self._code, self._p_delta = code, p_delta
        self._effects, self._structure = {each.load: each for each in effects}, effects[0].structure
        self._buckling = FrameBuckling(self._structure, p_delta)
        self._factors: dict[str, float] = {}
        self._rules = design_code(code)
        self._stiffness = self._rules.stiffness_factor if code.order == 2 else 1.0
        self.least_factor = max(_NEARLY_BUCKLING, self._stiffness * _FOR_OTHER_MODES * (code.order == 2))
        """A frame whose `buckling_factor` is lower fails."""

    def buckling_factor(self, load: str) -> float:
        """With the stiffness that the code prescribes. It is 1 where `forces` found no equilibrium."""
        if load not in self._factors:
            state, buckling = self._effects[load].state, self._buckling
            if np.any(state.lifted):
                buckling = FrameBuckling(
                    self._structure, self._p_delta, acting_springs(self._structure, state.lifted)
                )
            self._factors[load] = self._stiffness * buckling.in_any_mode(state.basic_forces[:, 0])
        return self._factors[load]

    @cached_property
    def sways(self) -> list[Sway]:
        """Each load leans the way that it pushes, then each other way, but never against a strong wind."""
        return [sway for load in self._effects for sway in self._sways_of(load)]

    def _sways_of(self, load: str) -> list[Sway]:
        up = self._structure.dimension - 1
        axes = [axis for axis in range(up) if self._code.order == 2 and self._leans(load, axis)]
        ways = [(axis, sense) for axis in axes for sense in (1, -1)]
        if not ways:
            return [Sway(load)]
        own = max(ways, key=lambda way: self._drift(load, *way))
        total = self._effects[load].loading.nodal.sum(axis=0)
        if own[1] * total[own[0]] > _STRONG_LATERAL_LOAD * abs(total[up]):
            ways.remove((own[0], -own[1]))
        return [Sway(load, *way) for way in sorted(ways, key=lambda way: way != own)]

    def lean_loads(self, sway: Sway) -> Array:
        """The loads (nodes, freedoms) of a sway, as large as the frame's deflection could make them."""
        growth = 1 / (1 - 1 / max(self.buckling_factor(sway.load), _NEARLY_BUCKLING))
        return growth * sway.sense * self.angle(sway) * self._leaning(sway.load, sway.axis)

    def angle(self, sway: Sway) -> float:
        """The sway imperfection, in radians."""
        return self._rules.sway_imperfection(sway_frame(self._effects[sway.load].sample, sway.axis))

    def forces(self, sway: Sway) -> StepResult:
        """Those of first order where there is no other equilibrium. The frame then fails by its factor."""
        if self._code.order == 2:
            try:
                return self._second_order(sway)
            except AnalysisError:
                if self.buckling_factor(sway.load) >= _NEARLY_BUCKLING:
                    self._factors[sway.load] = 1.0
        return self._effects[sway.load].sample

    def _second_order(self, sway: Sway) -> StepResult:
        effects, structure, p_delta = self._effects[sway.load], self._structure, self._p_delta
        # Softening every member and spring is the same as raising what the axial forces do.
        factor = self.buckling_factor(sway.load)
        gain = (factor / _STAND_IN if factor < _NEARLY_BUCKLING else 1.0) / self._stiffness
        lean, scales = sway.sense * self.angle(sway), freedom_scales(structure)
        state, loading = effects.state, effects.loading
        size = np.abs(loading.nodal / scales).max() + np.abs(state.basic_forces[:, 0]).max()
        # A shallow arch drops further as its members turn, and so snaps through. What a beam could gain by
        # hanging between its supports is not counted: no member sheds more than the compression that it had.
        most_shed = (-state.basic_forces[:, 0] * ~structure.members.rigid).clip(min=0)
        strain_per_force = np.nan_to_num(structure.compliances[:, 0])
        tried: list[Array] = [np.zeros(loading.nodal.size + len(most_shed))]
        found: list[Array] = []
        for _ in range(_MAX_ITERATIONS):
            axial = state.basic_forces[:, 0]
            pushes = gain * p_delta.loads(axial, state.displacements)
            pushes += lean * p_delta.leaning(axial, sway.axis)
            shed = gain * p_delta.shortening(state.displacements) / np.maximum(strain_per_force, 1e-300)
            found.append(np.append(pushes / scales, _WEIGHT_OF_SHED * np.minimum(shed, most_shed)))
            if np.abs(found[-1] - tried[-1]).max() <= _TOLERANCE * np.abs(found[-1]).max() + 1e-12 * size:
                break
            tried.append(_extrapolated(np.array(tried), np.array(found)))
            pushes, shed = np.split(tried[-1], [loading.nodal.size])
            free = effects.loading.free_deformations.copy()
            free[:, 0] -= shed / _WEIGHT_OF_SHED * strain_per_force * structure.mesh.length
            nodal = effects.loading.nodal + pushes.reshape(structure.nodal_shape) * scales
            loading = replace(effects.loading, nodal=nodal, free_deformations=free)
            state = effects.statics.solve(loading, near=state)
        else:
            raise AnalysisError(message("no second-order equilibrium"))
        reactions = structure.supports.reactions(
            structure.unbalanced(state.basic_forces, state.displacements, loading)
        )
        basic_forces = state.basic_forces + gain * p_delta.basic_forces(axial, state.displacements)
        if braced := self._bracing and self._bracing.under(sway.load):
            basic_forces = braced.added_to(structure, basic_forces)
            reactions = reactions + np.where(reactions < 0, -braced.reactions, braced.reactions)
        return Steps(
            structure=structure,
            kind="load",
            labels=(sway.load,),
            displacements=state.displacements[None],
            basic_forces=basic_forces[None],
            case_factors=effects.case_factors[None],
            reactions=reactions[
                None, [structure.model.node_index[node] for node in structure.model.supports]
            ],
        ).sample()

    def _leaning(self, load: str, axis: int) -> Array:
        return self._p_delta.leaning(self._effects[load].state.basic_forces[:, 0], axis)

    def _leans(self, load: str, axis: int) -> bool:
        free = self._structure.freedoms.gather(self._leaning(load, axis))
        return bool(
            np.abs(free).max(initial=0) > 1e-6 * np.abs(self._effects[load].state.basic_forces[:, 0]).max()
        )

    def _drift(self, load: str, axis: int, sense: int) -> float:
        """The work of a lean on the load's own displacements."""
        return sense * float(np.vdot(self._leaning(load, axis), self._effects[load].state.displacements))


def _extrapolated(tried: Array, found: Array) -> Array:
    """The next guess at a fixed point, from the last few and what each gave: Anderson (1965)."""
    residuals, found = (found - tried)[-6:], found[-6:]
    mixture = np.linalg.lstsq(np.diff(residuals, axis=0).T, residuals[-1], rcond=1e-8)[0]
    return found[-1] - mixture @ np.diff(found, axis=0)
