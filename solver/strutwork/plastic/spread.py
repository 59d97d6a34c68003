"""The spread of plasticity: elements whose end sections are fibres.

An element stays elastic, and each end section stands for the plastic strain of half its length. That is a
force-based element with two Lobatto points (Spacone, Filippou and Taucer, 1996). Strains are over fy/E;
for stresses and forces, see `end_sections`.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from strutwork.arrays import Array, Indices, Mask
from strutwork.elements.response import BasicResponse, Resistance
from strutwork.elements.warping_beam import BASIC, WARPING, ElasticWarping
from strutwork.nonlinear.formulation import warping_stiffness
from strutwork.plastic.end_sections import EndSections, with_fibres
from strutwork.plastic.response import AT_ONCE, GRADUALLY, Flowed, Yielding
from strutwork.structure import Loading, Structure
from strutwork.structure.thin_walled import ThinWalledStructure

# The share of its stiffness that a yielding fibre keeps within a step, lest a joint be lost.
_HARDENING = 2e-4
_TOLERANCE, _MAX_ITERATIONS, _MAX_HALVINGS = 1e-9, 40, 12
# A section counts as a hinge while this share of its area is yielding.
_HINGED = 0.5


@dataclass(frozen=True)
class Spread:
    """The history of `SpreadPlasticity`. `layered` is that of the elements that have no fibres."""

    layered: Flowed | None
    plastic: Array
    """The plastic strains of the m elements that have: (m, strains)."""
    at_hinges: Array
    """The part of those that hinges have made."""
    locked_in: np.ndarray
    """The stresses that would be left without any force: (m, 2, fibres)."""
    yielded: Mask
    """The fibres that have ever yielded."""


class SpreadPlasticity:
    """A `BasicResponse` of the basic strains, and in a thin-walled structure of warping too.

    Bars, and beams that have no fibres, yield on the surface of the `interaction`.
    """

    def __init__(
        self, structure: Structure, stiffness: Array, interaction: str, patterns: Sequence[Loading]
    ) -> None:
        members, fibred = structure.members, with_fibres(structure, interaction)
        rest = structure.with_members(replace(members, elastic=members.elastic | fibred))
        layers = AT_ONCE if (fibred | members.bar | members.elastic).all() else GRADUALLY
        self._layered: BasicResponse = Yielding(rest, stiffness, interaction, patterns, layers)
        if isinstance(structure, ThinWalledStructure):
            self._layered = ElasticWarping(self._layered, of_warping := warping_stiffness(structure))
            stiffness = np.pad(stiffness, ((0, 0), (0, 2), (0, 2)))
            stiffness[:, WARPING, WARPING] = of_warping

        sections = EndSections.of(structure, fibred, patterns, stiffness.shape[1])
        self.elements = sections.elements
        self._sections = sections
        self._stiffness = stiffness[self.elements]
        self._count = sections.arms.shape[1]
        self._rigidity = np.tile((np.abs(sections.arms) ** 2 * sections.area[:, None]).sum(axis=2), 2)
        self._reach = np.abs(sections.arms).max(axis=2)[..., None]
        steel = structure.properties
        work = (structure.mesh.length / 2 * (steel.A * steel.fy**2 / steel.E))[self.elements]
        self._flow = sections.normals.swapaxes(1, 2) * (work[:, None] / self._rigidity)[:, None]
        """The plastic strains per force that the fibres of both ends shed: (m, strains, 2k)."""
        self._coupling = sections.normals @ self._stiffness @ self._flow - np.eye(2 * self._count)
        self._last_extra = np.zeros(self._rigidity.shape)

        none, residual = np.zeros(self._stiffness.shape[:2]), np.repeat(sections.residual[:, None], 2, axis=1)
        self._virgin = Spread(
            None, none, none, residual.astype(sections.arms.dtype), np.zeros(residual.shape, bool)
        )
        self._greatest_locked_in = self._virgin, np.abs(residual).max(axis=2)

    def resist(self, deformations: Array, history: Any, factors: Array) -> Resistance:
        before: Spread = history or self._virgin
        sections, elastic = self._sections, deformations.copy()
        elastic[self.elements] -= before.plastic
        trial = self._layered.resist(elastic, before.layered, factors)
        forces = np.einsum("nsb,nb->ns", sections.normals, trial.forces[self.elements])
        forces += np.tensordot(factors, sections.taken, 1)
        rows, stresses = self._overstressed(before, self._by_end(forces / self._rigidity))
        if not len(rows):
            return replace(trial, history=replace(before, layered=trial.history))

        yielding = _Yielding(sections.arms[rows], sections.area[rows])
        stresses = self._returned(rows, yielding, stresses)
        excess = _excess(stresses)
        shed, flowing = yielding.forces(excess), excess != 0
        flow = np.einsum("nbs,ns->nb", self._flow[rows], shed)
        hinged = np.einsum("nef,nf->ne", flowing, yielding.area) >= _HINGED
        after = Spread(
            trial.history,
            before.plastic.copy(),
            before.at_hinges.copy(),
            before.locked_in.copy(),
            before.yielded.copy(),
        )
        after.plastic[rows] += flow
        after.at_hinges[rows] += np.einsum(
            "nbs,ns->nb", self._flow[rows], shed * np.repeat(hinged, self._count, axis=1)
        )
        after.locked_in[rows] += self._by_end(shed / self._rigidity[rows]) @ yielding.arms - excess
        after.yielded[rows] |= flowing
        resisted, stiffness, elements = trial.forces.copy(), self._stiffness[rows], self.elements[rows]
        resisted[elements] -= np.einsum("nab,nb->na", stiffness, flow)
        elastic[elements] -= flow

        def tangent() -> Array:
            matrices, softening = trial.tangent(), yielding.softening(stresses)
            strains = np.linalg.solve(self._jacobian(rows, softening), sections.normals[rows] @ stiffness)
            matrices[elements] -= stiffness @ self._flow[rows] @ softening @ strains
            return matrices

        def energy() -> Array:
            stored = trial.energy()
            stored[elements] = np.einsum("nb,nb->n", resisted[elements], elastic[elements]) / 2
            return stored

        return Resistance(resisted, tangent, energy, after)

    def hinge_deformations(self, history: Spread) -> Array:
        """The plastic deformations of all hinges and bars: (elements, basic)."""
        assert history.layered
        deformations = history.layered.at_hinges.copy()
        deformations[self.elements] += history.at_hinges[:, BASIC]
        return deformations

    def yielded_shares(self, history: Spread) -> Array:
        """The share of each end section that has yielded: (elements, 2). Without fibres, of its layers."""
        assert history.layered
        shares = np.repeat(history.layered.plastic.any(axis=2).mean(axis=0)[:, None], 2, axis=1)
        shares[self.elements] = np.einsum("nef,nf->ne", history.yielded, self._sections.area)
        return shares

    def _by_end(self, of_both: Array) -> Array:
        return of_both.reshape(len(of_both), 2, self._count)

    def _overstressed(self, before: Spread, strains: Array) -> tuple[Indices, np.ndarray]:
        """The rows in which these section strains would take a fibre past yield, and all their stresses."""
        if self._greatest_locked_in[0].locked_in is not before.locked_in:
            self._greatest_locked_in = before, np.abs(before.locked_in).max(axis=2)
        at_most = self._greatest_locked_in[1] + (np.abs(strains) @ self._reach)[..., 0]
        rows = np.flatnonzero((at_most > 1).any(axis=1))
        stresses = before.locked_in[rows] + strains[rows] @ self._sections.arms[rows]
        beyond = (np.abs(stresses) > 1).any(axis=(1, 2))
        return rows[beyond], stresses[beyond]

    def _returned(self, rows: Indices, yielding: "_Yielding", trial: np.ndarray) -> np.ndarray:
        """The stresses (rows, 2, fibres) from which yielding takes its excess. NaN if none are found.

        It finds the extra strain of each section at which its forces are those that the element then has.
        """

        def unbalanced(among: Indices | slice, extra: Array) -> tuple[Array, np.ndarray]:
            own = yielding.take(among)
            stresses = trial[among] + self._by_end(extra) @ own.arms
            coupled = np.einsum("nst,nt->ns", self._coupling[rows[among]], own.forces(_excess(stresses)))
            return self._rigidity[rows[among]] * extra + coupled, stresses

        extra = self._last_extra[rows]
        error, stresses = unbalanced(slice(None), extra)
        cold_error = unbalanced(slice(None), 0 * extra)[0]
        cold = _size(cold_error) < _size(error)
        extra[cold], error[cold], stresses[cold] = 0, cold_error[cold], trial[cold]
        for _ in range(_MAX_ITERATIONS):
            if not len(busy := np.flatnonzero(_size(error) > _TOLERANCE)):
                break
            jacobian = self._jacobian(rows[busy], yielding.take(busy).softening(stresses[busy]))
            change = np.linalg.solve(jacobian, error[busy, :, None])[..., 0]
            start, size = extra[busy], _size(error[busy])
            for _ in range(_MAX_HALVINGS):
                extra[busy] = start - change
                error[busy], stresses[busy] = unbalanced(busy, extra[busy])
                if not (worse := _size(error[busy]) > size).any():
                    break
                busy, start, change, size = busy[worse], start[worse], change[worse] / 3, size[worse]
        failed = ~(_size(error) <= 1e3 * _TOLERANCE)
        stresses[failed], extra[failed] = np.nan, 0
        self._last_extra[rows] = extra
        return stresses

    def _jacobian(self, rows: Indices, softening: Array) -> Array:
        return self._rigidity[rows, None] * np.eye(2 * self._count) + self._coupling[rows] @ softening


@dataclass(frozen=True)
class _Yielding:
    """The `arms` and the `area` of some of the `EndSections`."""

    arms: np.ndarray
    area: Array

    def take(self, rows: Indices | slice) -> "_Yielding":
        return _Yielding(self.arms[rows], self.area[rows])

    def forces(self, stresses: np.ndarray) -> Array:
        """The forces of these stresses at both ends: (rows, 2k)."""
        forces = (stresses.conj() * self.area[:, None]) @ self.arms.swapaxes(1, 2)
        return np.reshape(forces.real, (len(forces), -1))

    def softening(self, stresses: np.ndarray) -> Array:
        """The rates of the `_excess`'s forces with the section strains: (rows, 2k, 2k).

        A yielding fibre loses all its stiffness along its stress, and across it the share that is excess.
        """
        sizes, count = np.maximum(np.abs(stresses), 1), self.arms.shape[1]
        weights = np.sqrt((1 - _HARDENING) * (sizes > 1) * self.area[:, None])
        arms = self.arms[:, None] * (stresses.conj() * (weights / sizes))[:, :, None]
        if np.iscomplexobj(arms):
            arms.imag *= np.sqrt(1 - 1 / sizes)[:, :, None]
            arms = arms.view(float)
        of_ends, lost = arms @ arms.swapaxes(2, 3), np.zeros((len(arms), 2 * count, 2 * count))
        lost[:, :count, :count], lost[:, count:, count:] = of_ends[:, 0], of_ends[:, 1]
        return lost


def _excess(stresses: np.ndarray) -> np.ndarray:
    """What lies beyond yield, by a radial return."""
    return stresses * ((1 - _HARDENING) * (1 - 1 / np.maximum(np.abs(stresses), 1)))


def _size(errors: Array) -> Array:
    return np.sqrt(np.einsum("ns,ns->n", errors, errors))
