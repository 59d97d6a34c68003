"""Elements that yield at their ends, for the analyses that step along a path or through time."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.elements.response import SLACK_SHARE, Resistance
from strutwork.plastic.capacities import Capacities, yielding_forces
from strutwork.plastic.conditions import basic_normals
from strutwork.plastic.hinges import HingeLog
from strutwork.plastic.projection import project
from strutwork.structure import Loading, Structure
from strutwork.structure.loading import load_pieces
from strutwork.structure.mesh import Mesh

# The strengths of equal layers that deform together (Besseling's overlay). With three, a section starts to
# yield at two thirds of its capacity, as a rolled one with residual stresses does, and ends on its surface.
AT_ONCE = (1.0,)
GRADUALLY = (2 / 3, 1.0, 4 / 3)
# Keeps a joint in place when every member has yielded at it.
_HARDENING = 1e-5


@dataclass(frozen=True)
class Flowed:
    """The plastic deformations (layers, elements, basic), and the work that they have taken."""

    plastic: Array
    dissipated: float

    @property
    def at_hinges(self) -> Array:
        """The plastic deformations at hinges, which are where the middle layer flows: (elements, basic)."""
        return np.asarray(self.plastic[len(self.plastic) // 2])


class Yielding:
    """A `BasicResponse`. `patterns` and `stiffness` are those of the NonlinearStructure.

    A joint yields at its own resistance, even where its member is elastic.
    """

    def __init__(
        self,
        structure: Structure,
        stiffness: Array,
        interaction: str,
        patterns: Sequence[Loading],
        layers: Sequence[float] = AT_ONCE,
    ) -> None:
        self._stiffness = stiffness
        self._only = structure.properties.only
        gradients = _gradients_at_ends(structure, Capacities.of(structure, interaction))
        ends = [basic_normals(gradients[:, end], np.full(gradients.shape[::2], 1.0 * end)) for end in (0, 1)]
        self._normals = np.concatenate(ends, axis=1)[..., : stiffness.shape[1]]
        self._strengths = np.where(structure.properties.bar, 1.0, np.array(layers)[:, None])
        self._last_rows = np.full((len(layers), *stiffness.shape[:2]), -1)
        self._taken = np.array(
            [taken_at_ends(structure, gradients, self._normals, each) for each in patterns]
        )

    def resist(self, deformations: Array, history: Any, factors: Array) -> Resistance:
        stiffness = self._stiffness
        layers = len(self._strengths)
        before: Flowed = history or Flowed(np.zeros((layers, *deformations.shape)), 0.0)
        forces = np.einsum("nab,lnb->lna", stiffness, deformations - before.plastic)
        slack = self._only * forces[0, :, 0] < 0
        forces[:, slack] = 0
        taken = np.tensordot(factors, self._taken, 1) if len(factors) else np.zeros(self._normals.shape[:2])
        used = (self._normals @ forces.transpose(1, 2, 0) + taken[..., None]).max(axis=1).T
        layer, element = np.nonzero(used > self._strengths)
        limits = self._strengths[layer, element, None] - taken[element]
        guess = self._last_rows[layer, element]
        returned = project(forces[layer, element], stiffness[element], self._normals[element], limits, guess)
        self._last_rows[layer, element] = np.where(np.isnan(returned.deformation), -1, returned.rows)
        flow = (1 - _HARDENING) * returned.deformation
        forces[layer, element] -= np.einsum("nab,nb->na", stiffness[element], flow)
        plastic = before.plastic.copy()
        plastic[layer, element] += flow

        def tangent() -> Array:
            matrices = stiffness * np.where(slack, SLACK_SHARE, 1.0)[:, None, None]
            np.add.at(
                matrices, element, (returned.tangent() - stiffness[element]) * ((1 - _HARDENING) / layers)
            )
            return matrices

        def energy() -> Array:
            return np.einsum("lnb,lnb->n", forces, deformations - plastic) / (2 * layers)

        dissipated = before.dissipated + float(np.vdot(forces[layer, element], flow)) / layers
        return Resistance(forces.mean(axis=0), tangent, energy, Flowed(plastic, dissipated))


def _gradients_at_ends(structure: Structure, capacities: Capacities) -> Array:
    """The facets of the section and the joint at each end: (elements, 2, f, 4)."""
    elements = np.arange(len(capacities.bar))
    of_sections = np.stack(
        [capacities.gradients_at(elements, each) for each in structure.end_sections], axis=1
    )
    of_joints = capacities.joint_gradients()
    return np.concatenate([of_sections, of_joints], axis=2) if of_joints.any() else of_sections


def taken_at_ends(structure: Structure, gradients: Array, normals: Array, loading: Loading) -> Array:
    """(elements, conditions): what the loads along each element use of its strength at its two ends.

    `gradients` (elements, f, c) are in the first c of a section's yielding forces, or (elements, 2, f, c)
    where the ends differ. `normals` (elements, 2f, b) are the same in the basic forces.
    """
    span = yielding_forces(loading.span)[:, : gradients.shape[-1]]
    first = structure.pieces.first
    by_end = gradients.swapaxes(0, 1) if gradients.ndim == 4 else (gradients, gradients)
    at_ends = span[first[:-1], :, 0], span[first[1:] - 1].sum(axis=-1)
    carried = structure.basic.held_forces(0 * loading.free_deformations, loading.span_end_forces)
    direct = np.hstack([np.einsum("nfc,nc->nf", *each) for each in zip(by_end, at_ends, strict=True)])
    return direct + np.einsum("nmb,nb->nm", normals, carried)


class HingeWatch:
    """Fills a `log` from the elements' plastic deformations, or from the histories of `Yielding`."""

    def __init__(self, structure: Structure) -> None:
        mesh = structure.mesh
        longest = np.maximum.reduceat(np.diff(mesh.fractions)[:, 0], mesh.first[:-1])
        self.log = HingeLog(structure, _element_end, np.minimum(1.01 * longest, 0.15))
        self._length = mesh.length
        self._last: Array = np.zeros((len(mesh.ends), 6))

    def add(self, row: int, flowed: Flowed | Array) -> bool:
        """True if a hinge has formed."""
        plastic = (flowed.at_hinges if isinstance(flowed, Flowed) else flowed)[:, :6]
        now = np.pad(plastic, ((0, 0), (0, 6 - plastic.shape[1])))
        change = now - self._last
        self._last = now
        deformation = change[:, [[0, 1, 3, 5], [0, 2, 4, 5]]]
        flowing = np.abs(deformation[..., 1:3]).max(axis=-1) > 1e-10
        lengthwise = np.maximum(np.abs(change[:, 0]) / self._length, np.abs(change[:, 5])) > 1e-10
        flowing[:, 0] |= ~flowing[:, 1] & lengthwise
        formed = self.log.add(row, np.flatnonzero(flowing), deformation[flowing])
        self.log.keep(row)
        return formed


def with_nodes_for_hinges(
    whole: Structure, divisions: Indices | int, likely: Sequence[tuple[int, float]] = ()
) -> Structure:
    """Divided, with a node at every point load and at the `likely` places (member, fraction) of hinges."""
    pieces = load_pieces(whole.model, whole.mesh)
    bar = whole.members.bar
    marks = [
        (int(member), float(at), 1e-3) for member, at in zip(pieces.element, pieces.start, strict=True) if at
    ]
    cuts: list[list[float]] = [[] for _ in bar]
    for member, at, apart in [*marks, *((member, at, 0.02) for member, at in likely)]:
        if not bar[member] and all(abs(at - other) > apart for other in (0, 1, *cuts[member])):
            cuts[member].append(at)
    members = np.repeat(np.arange(len(bar)), [len(each) for each in cuts])
    mesh = Mesh.of(whole.model).cut(members, np.array([at for each in cuts for at in each]))
    counts = np.where(whole.stated_divisions > 0, whole.stated_divisions, divisions)[mesh.member]
    return whole.graded(mesh.divided(np.ceil(counts * np.diff(mesh.fractions)[:, 0] - 1e-9).astype(int)))


def _element_end(sections: Indices) -> tuple[Indices, Array]:
    return sections // 2, sections % 2 * 1.0
