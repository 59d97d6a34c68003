"""What buckling and vibration share: the eigenproblem, its modes, and a mesh that is fine enough."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np
from scipy.sparse import csr_matrix

from strutwork.arrays import Array, Indices, Mask
from strutwork.eigen.field import ModeField
from strutwork.errors import AnalysisError
from strutwork.linalg.pencil import Pencil
from strutwork.messages import message
from strutwork.monitor import Monitor, Progress
from strutwork.results import Steps
from strutwork.structure import Structure
from strutwork.structure.restraints.rows import with_nodes_at_restraints
from strutwork.structure.rounding import check_unspoilt
from strutwork.structure.stability import freedom_scales

FEWEST_DIVISIONS, _MAX_DIVISIONS = 2, 600
# Members with less than this share of every mode's energy need just a mesh that would show their own. Those
# of one section go together: among equal modes, each new mesh would pick out another of them.
_TAKING_PART, _COARSER = 1e-3, 2.5


def stop_if_cancelled(monitor: Monitor) -> None:
    if monitor.cancelled:
        raise AnalysisError(message("Cancelled."))


@dataclass(frozen=True)
class Modes:
    field: ModeField
    values: Array
    """(modes,), ascending."""
    unknowns: Array
    """(modes, field's size)"""
    shares: Array
    """(elements,): the part of its stiffness with which each counts. Under 1, it is slack."""

    @property
    def structure(self) -> Structure:
        return self.field.structure

    @property
    def slack(self) -> Mask:
        return self.shares < 1

    @cached_property
    def displacements(self) -> Array:
        """(modes, nodes, freedoms)"""
        structure = self.structure
        return np.reshape((structure.freedoms.to_nodal @ self.unknowns.T).T, (-1, *structure.nodal_shape))

    @cached_property
    def basic_forces(self) -> Array:
        """(modes, elements, basic)"""
        stiffness = self.structure.basic.stiffness * self.shares[:, None, None]
        return np.einsum("nij,knj->kni", stiffness, self._deformations)

    @cached_property
    def energies(self) -> Array:
        """(modes, elements, basic): twice the strain energy of each basic force. Twist's includes warping."""
        energies = self.basic_forces * self._deformations
        if self.field.warps.any():
            energies[:, :, 5] += self.warping_energies
        return energies

    @cached_property
    def warping_energies(self) -> Array:
        """(modes, elements): twice what the twist has beyond that of uniform twist."""
        ends = self.field.of_elements(self.unknowns)
        return np.asarray((ends * (self.field.warping_matrices @ ends)).sum(axis=1).T)

    def take(self, which: Indices | Mask | slice) -> "Modes":
        return replace(self, values=self.values[which], unknowns=self.unknowns[which])

    def steps(self, kind: str, labels: tuple[str, ...], values: Array) -> Steps:
        """Scaled so that the largest translation is one; in pure twist, the largest rotation."""
        structure, sizes = self.structure, np.ones((len(self.values), 1, 1))
        for mode, shape in enumerate(self.displacements):
            moves, whole = shape[:, : structure.dimension].ravel(), shape * freedom_scales(structure)
            measure = moves if np.abs(moves).max() > 1e-6 * np.abs(whole).max() else shape.ravel()
            sizes[mode] = measure[np.abs(measure).argmax()] or 1.0
        return Steps(
            structure=structure,
            kind=kind,
            labels=labels,
            displacements=self.displacements / sizes,
            basic_forces=self.basic_forces / sizes,
            values=values,
        )

    @cached_property
    def _deformations(self) -> Array:
        return np.moveaxis(self.field.compatibility @ self.field.of_elements(self.unknowns), 2, 0)


class Eigenproblem:
    """K φ = λ B φ on one mesh. `density` gives the elements per length that an eigenvalue needs."""

    def __init__(
        self,
        field: ModeField,
        matrices: tuple[csr_matrix, csr_matrix],
        shares: Array,
        density: Callable[[float], Array],
        monitor: Monitor,
    ) -> None:
        self.field, self.matrices, self.shares, self.density = field, matrices, shares, density
        stiffness, other = (
            each if field.basis is None else field.basis.T @ each @ field.basis for each in matrices
        )
        self.pencil = Pencil(stiffness, other, partial(stop_if_cancelled, monitor))
        self.start: float | None = 0.0
        """The shift from which the search begins, under the lowest eigenvalue. None if there is none."""
        self.offset = 0.0
        """What has been added to every eigenvalue to make K positive definite."""

    def lowest(self, count: int) -> Modes:
        if self.start is None:
            return Modes(self.field, np.zeros(0), np.zeros((0, self.field.size)), self.shares)
        return self.above(self.start - self.offset, count)

    def above(self, shift: float, count: int) -> Modes:
        values, vectors = self.pencil.above(shift + self.offset, count)
        unknowns = vectors if self.field.basis is None else (self.field.basis @ vectors.T).T
        modes = Modes(self.field, values - self.offset, unknowns, self.shares)
        for forces in modes.basic_forces if self.field.structure.stiffest < np.inf else ():
            check_unspoilt(self.field.structure, forces)
        return modes

    def count_below(self, value: float) -> int:
        return self.pencil.count_below(value + self.offset)


class Refinement:
    """Ever finer meshes of a `whole` structure, each with the eigenproblem that `pose` gives.

    `pose` is also told the lowest eigenvalue of the last mesh. Stated `divisions` are kept.
    """

    def __init__(
        self, whole: Structure, pose: Callable[[Structure, float | None], Eigenproblem], monitor: Monitor
    ) -> None:
        self._whole, self._pose, self._monitor = whole, pose, monitor
        self._divisions = np.full(len(whole.model.members), FEWEST_DIVISIONS)
        self.problem = self._posed(None)

    def lowest(self, count: int) -> Modes:
        """On a mesh that they need no finer."""
        while self.refine(modes := self.problem.lowest(count), count):
            pass
        return modes

    def refine(self, modes: Modes, count: int = 0) -> bool:
        """Go on to a mesh that suits `modes`, and `count` of them. False if this one does."""
        mesh, divisions = modes.structure.mesh, self._divisions
        density = self.problem.density(modes.values.max(initial=0))
        needed = np.maximum.reduceat(density, mesh.first[:-1]) * mesh.member_length
        if len(modes.values):
            energies = np.add.reduceat(modes.energies.sum(axis=2), mesh.first[:-1], axis=1)
            taking_part = (energies >= _TAKING_PART * energies.max(axis=1, keepdims=True)).any(axis=0)
            sections = np.array([each.section or "" for each in self._whole.model.members.values()])
            needed[~np.isin(sections, sections[taking_part])] /= _COARSER
        if len(modes.values) < count:
            needed = np.where(needed > 0, np.maximum(needed, min(4 * divisions.max(), 2 * count + 2)), 0)
        # A coarse mesh overrates the eigenvalues, and with them the need.
        needed = np.minimum(needed, np.minimum(4 * divisions, _MAX_DIVISIONS))
        if not (needed > 1.1 * divisions)[self._whole.stated_divisions == 0].any():
            return False
        self._divisions = np.maximum(divisions, np.ceil(needed).astype(int))
        self.problem = self._posed(float(modes.values[0]) if len(modes.values) else None)
        return True

    def _posed(self, lowest: float | None) -> Eigenproblem:
        structure = with_nodes_at_restraints(self._whole, self._divisions, in_each_gap=2)
        self._monitor.report(Progress(None, message("{count} elements", count=len(structure.mesh.ends))))
        stop_if_cancelled(self._monitor)
        return self._pose(structure, lowest)
