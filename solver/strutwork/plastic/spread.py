"""The spread of plasticity: elements whose end sections are fibres.

An element stays elastic, and each end section stands for the plastic strain of half its length. That is a
force-based element with two Lobatto points (Spacone, Filippou and Taucer, 1996). Stresses are over fy,
strains over fy/E, and a section's forces over its capacities.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.elements.response import Resistance
from strutwork.plastic.capacities import Capacities
from strutwork.plastic.conditions import basic_normals
from strutwork.plastic.fibres import COUNT, MILD_STEEL, fibres_of
from strutwork.plastic.response import AT_ONCE, GRADUALLY, Flowed, Yielding, taken_at_ends
from strutwork.structure import Loading, Structure
from strutwork.structure.constants import on_their_sides
from strutwork.units import STRESS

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
    """(m, basic): the plastic deformations of the elements that have."""
    at_hinges: Array
    """(m, basic): the part of those that hinges have made."""
    locked_in: Array
    """(m, 2, fibres): the stresses that would be left without any force."""


class SpreadPlasticity:
    """A `BasicResponse`. Bars, and beams that have no fibres, yield on the surface of the `interaction`."""

    def __init__(
        self, structure: Structure, stiffness: Array, interaction: str, patterns: Sequence[Loading]
    ) -> None:
        model, of = structure.model, structure.members
        profiles = [model.section_of(member).profile for member in model.members.values()]
        by_profile = {profile: fibres_of(profile) for profile in set(profiles)}
        sections = [by_profile[profile] for profile in profiles]
        has_fibres = np.array([each is not None for each in sections]) & ~of.bar & ~of.elastic
        # The other interactions are asked for by those who want just that surface.
        has_fibres &= interaction == "aisc"
        rest = structure.with_members(replace(of, elastic=of.elastic | has_fibres))
        layers = AT_ONCE if (has_fibres | of.bar | of.elastic).all() else GRADUALLY
        self._layered = Yielding(rest, stiffness, interaction, patterns, layers)
        self.elements = elements = np.flatnonzero(has_fibres[structure.mesh.member])

        members, turned = structure.mesh.member[elements], on_their_sides(model)
        table = np.zeros((len(sections), 4, COUNT))
        for member, fibres in enumerate(sections):
            if fibres:
                y, z = (fibres.z, fibres.y) if turned[member] else (fibres.y, fibres.z)
                table[member] = y, z, fibres.area, fibres.residual
        y, z, area, residual = table[members].swapaxes(0, 1)
        area = area / area.sum(axis=1, keepdims=True)
        # (m, 3, fibres): strain per section strain, scaled so that the fibres have the stated capacities.
        arms = np.stack([np.ones_like(y), y, z], axis=1)
        self._arms = arms / (np.abs(arms) * area[:, None]).sum(axis=2, keepdims=True)
        self._area, self._rigidity = area, np.tile((self._arms**2 * area[:, None]).sum(axis=2), 2)
        fy = of.fy[members]
        residual *= np.minimum(MILD_STEEL / model.units.si(STRESS) / fy, 1)[:, None]
        self._residual = np.repeat(residual[:, None], 2, axis=1)

        per_force = np.eye(3) / Capacities.of(structure, interaction).values[:, None]
        ends = [basic_normals(per_force, np.full(per_force.shape[:2], end)) for end in (0.0, 1.0)]
        normals = np.concatenate(ends, axis=1)[..., : stiffness.shape[1]]
        self._taken = np.array([taken_at_ends(structure, per_force, normals, each) for each in patterns])[
            :, elements
        ]
        self._normals, self._stiffness = normals[elements], stiffness[elements]
        work = structure.mesh.length[elements] / 2 * (of.A * of.fy**2 / of.E)[members]
        # (m, basic, 6): the plastic deformations per force that the fibres of both ends shed.
        self._flow = self._normals.swapaxes(1, 2) * (work[:, None] / self._rigidity)[:, None]
        self._coupling = self._normals @ self._stiffness @ self._flow - np.eye(6)
        self._last_extra = np.zeros((len(elements), 6))

    def resist(self, deformations: Array, history: Any, factors: Array) -> Resistance:
        none = np.zeros(self._stiffness.shape[:2])
        before: Spread = history or Spread(None, none, none, self._residual)
        elastic = deformations.copy()
        elastic[self.elements] -= before.plastic
        trial = self._layered.resist(elastic, before.layered, factors)
        forces = np.einsum("nsb,nb->ns", self._normals, trial.forces[self.elements])
        forces += np.tensordot(factors, self._taken, 1)
        stresses = before.locked_in + (forces / self._rigidity).reshape(-1, 2, 3) @ self._arms
        rows = np.flatnonzero((np.abs(stresses) > 1).any(axis=(1, 2)))
        excess = self._returned(rows, stresses[rows])
        shed, softening = self._shed(rows, excess), self._softening(rows, excess)

        flow = np.einsum("nbs,ns->nb", self._flow[rows], shed)
        hinged = np.einsum("nef,nf->ne", excess != 0, self._area[rows]) >= _HINGED
        after = Spread(trial.history, before.plastic.copy(), before.at_hinges.copy(), before.locked_in.copy())
        after.plastic[rows] += flow
        after.at_hinges[rows] += np.einsum(
            "nbs,ns->nb", self._flow[rows], shed * np.repeat(hinged, 3, axis=1)
        )
        after.locked_in[rows] += (shed / self._rigidity[rows]).reshape(-1, 2, 3) @ self._arms[rows] - excess
        basic_forces, stiffness, elements = trial.forces.copy(), self._stiffness[rows], self.elements[rows]
        basic_forces[elements] -= np.einsum("nab,nb->na", stiffness, flow)
        elastic[elements] -= flow

        def tangent() -> Array:
            matrices = trial.tangent()
            strains = np.linalg.solve(self._jacobian(rows, softening), self._normals[rows] @ stiffness)
            matrices[elements] -= stiffness @ self._flow[rows] @ softening @ strains
            return matrices

        def energy() -> Array:
            stored = trial.energy()
            stored[elements] = np.einsum("nb,nb->n", basic_forces[elements], elastic[elements]) / 2
            return stored

        return Resistance(basic_forces, tangent, energy, after)

    def hinge_deformations(self, history: Spread) -> Array:
        """(elements, basic): the plastic deformations of all hinges and bars."""
        assert history.layered
        deformations = history.layered.at_hinges.copy()
        deformations[self.elements] = history.at_hinges
        return deformations

    def _returned(self, rows: Indices, trial: Array) -> Array:
        """The stresses (k, 2, fibres) that yielding takes away. NaN where Newton's method fails.

        It finds the extra strain of each section at which its forces are those that the element then has.
        """

        def unbalanced(among: Indices, extra: Array) -> tuple[Array, Array]:
            stresses = trial[among] + extra.reshape(-1, 2, 3) @ self._arms[rows[among]]
            excess = (1 - _HARDENING) * (stresses - np.clip(stresses, -1, 1))
            coupled = np.einsum("nst,nt->ns", self._coupling[rows[among]], self._shed(rows[among], excess))
            return self._rigidity[rows[among]] * extra + coupled, excess

        everyone = np.arange(len(rows))
        extra = self._last_extra[rows]
        error, excess = unbalanced(everyone, extra)
        cold_error, cold_excess = unbalanced(everyone, 0 * extra)
        cold = _size(cold_error) < _size(error)
        extra[cold], error[cold], excess[cold] = 0, cold_error[cold], cold_excess[cold]
        for _ in range(_MAX_ITERATIONS):
            if not len(busy := np.flatnonzero(_size(error) > _TOLERANCE)):
                break
            jacobian = self._jacobian(rows[busy], self._softening(rows[busy], excess[busy]))
            change, start, size = (
                np.linalg.solve(jacobian, error[busy, :, None])[..., 0],
                extra[busy],
                _size(error[busy]),
            )
            for _ in range(_MAX_HALVINGS):
                extra[busy] = start - change
                error[busy], excess[busy] = unbalanced(busy, extra[busy])
                if not (worse := _size(error[busy]) > size).any():
                    break
                busy, start, change, size = busy[worse], start[worse], change[worse] / 3, size[worse]
        failed = ~(_size(error) <= 1e3 * _TOLERANCE)
        excess[failed], extra[failed] = np.nan, 0
        self._last_extra[rows] = extra
        return excess

    def _shed(self, rows: Indices, excess: Array) -> Array:
        """(k, 6): the forces of these stresses, at both ends."""
        return ((excess * self._area[rows, None]) @ self._arms[rows].swapaxes(1, 2)).reshape(-1, 6)

    def _softening(self, rows: Indices, excess: Array) -> Array:
        """(k, 6, 6): the stiffness that the yielding fibres have lost."""
        arms, lost = self._arms[rows], np.zeros((len(rows), 6, 6))
        weights = (1 - _HARDENING) * (excess != 0) * self._area[rows, None]
        for end, block in enumerate((slice(3), slice(3, 6))):
            lost[:, block, block] = (arms * weights[:, None, end]) @ arms.swapaxes(1, 2)
        return lost

    def _jacobian(self, rows: Indices, softening: Array) -> Array:
        return self._rigidity[rows, None] * np.eye(6) + self._coupling[rows] @ softening


def _size(errors: Array) -> Array:
    return np.sqrt(np.einsum("ns,ns->n", errors, errors))
