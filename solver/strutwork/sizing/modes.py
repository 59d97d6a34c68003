"""The limits on the buckling factor and the lowest frequency, as a row for each of the lowest modes.

Each row is a Rayleigh quotient upside down: what drives the mode, over its strain energy. A mode makes its
quotient stationary, so the sensitivities are those of the energies with the mode held still.
"""

from abc import abstractmethod
from dataclasses import replace
from functools import cached_property

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.eigen import buckling, vibration
from strutwork.eigen.modes import Modes
from strutwork.messages import message
from strutwork.model.options.elastic import Modal
from strutwork.monitor import Monitor
from strutwork.sizing.change import Change
from strutwork.sizing.constraints import Constraints
from strutwork.sizing.reanalysis import Reanalysis, own_deformations, own_weight, stiffness_growth
from strutwork.structure import Loading, Structure
from strutwork.structure.geometric import geometric_stiffness
from strutwork.structure.inertia import Inertia
from strutwork.structure.pieces import evaluate
from strutwork.structure.statics import State

DIVISIONS = 8
_MODES = 6
_NUDGE = 1e-5


class _ModeConstraints(Constraints):
    """`least` is the least eigenvalue that is allowed."""

    def __init__(self, limit: str, load: str, modes: Modes, least: float) -> None:
        self._modes = modes
        self._structure = modes.structure
        super().__init__(limit, load, np.pad(least / modes.values, (0, _MODES - len(modes.values))))

    def sensitivities(self, change: Change, rows: Indices) -> Array:
        sensitivities = np.zeros((len(change), _MODES))
        real = len(self._modes.values)
        if real:
            stiffer = stiffness_growth(change, self._structure.nodal_shape[1])
            softer = change.quotient(np.ones(1), np.zeros(1), stiffer)
            strained, whole = self._strain_energies
            relative = (
                np.einsum("kmb,mbw->wk", strained, softer) + self._more_drive(change) * self._modes.values
            )
            sensitivities[:, :real] = relative / whole * self.utilisation[:real]
        return sensitivities[:, rows]

    def describe(self, row: int) -> str:
        return message("mode {row}", row=row + 1)

    @abstractmethod
    def _more_drive(self, change: Change) -> Array:
        """The addition to the kinetic energy, or to the work of the forces: (ways, modes)."""

    @cached_property
    def _shapes(self) -> list[Array]:
        return [self._structure.freedoms.scatter(vector) for vector in self._modes.unknowns]

    @cached_property
    def _strain_energies(self) -> tuple[Array, Array]:
        """Twice those of each member's basic forces (modes, members, basic), and of everything (modes,)."""
        structure = self._structure
        own = []
        whole = []
        stiffness = structure.basic.stiffness * self._modes.shares[:, None, None]
        for shape, vector in zip(self._shapes, self._modes.unknowns, strict=True):
            deformations = structure.deformations(shape)
            forces = np.einsum("nij,nj->ni", stiffness, deformations)
            own.append(
                np.add.reduceat(forces * own_deformations(structure, forces), structure.mesh.first[:-1])
            )
            whole.append((forces * deformations).sum() + structure.freedoms.springs @ vector**2)
        warping = self._modes.warping_energies.sum(axis=1) if structure.dimension == 3 else 0.0
        return np.array(own), np.array(whole) + warping

    def _energies(self, matrices: Array) -> Array:
        """φᵀ·matrix·φ of each member: (members, modes)."""
        ends = np.stack([self._structure.at_ends(shape) for shape in self._shapes], axis=-1)
        return np.add.reduceat((ends * (matrices @ ends)).sum(axis=1), self._structure.mesh.first[:-1])

    @cached_property
    def _with_half_the_area(self) -> Structure:
        """The structure with half its areas, which shows the part of a matrix due to the polar moment."""
        members = self._structure.members
        return self._structure.with_members(replace(members, A=members.A / 2))

    def _polar_growth(self, change: Change) -> Array:
        members = self._structure.members
        grown = change.growth["I"] * members.I + change.growth["I_minor"] * members.I_minor
        return np.nan_to_num(grown / (members.I + members.I_minor))


class FrequencyConstraints(_ModeConstraints):
    def __init__(self, divided: Structure, least: float, mass_from: str | None, monitor: Monitor) -> None:
        modes = vibration.modes_of(divided, Modal(modes=_MODES, mass_from=mass_from), monitor)
        self._mass_from = mass_from
        super().__init__("frequency", "", modes, (2 * np.pi * least) ** 2)

    def _more_drive(self, change: Change) -> Array:
        whole, halved = (
            self._energies(Inertia.of(each, load=self._mass_from).matrices)
            for each in (self._structure, self._with_half_the_area)
        )
        moving = 2 * (whole - halved)
        return change.growth["A"] @ moving + self._polar_growth(change) @ (whole - moving)


class BucklingConstraints(_ModeConstraints):
    def __init__(self, divided: Structure, least: float, reanalysis: Reanalysis, monitor: Monitor) -> None:
        self._reanalysis = reanalysis
        load = reanalysis.effects.load
        super().__init__("buckling", load, buckling.modes_of(divided, load, _MODES, monitor), least)

    def _more_drive(self, change: Change) -> Array:
        """The geometric stiffness is linear in the forces, which shift as the sections change."""
        structure = self._structure
        reanalysis = self._reanalysis
        effects = self._reanalysis.effects
        count = structure.nodal_shape[1]
        nothing = structure.loading(None)
        shift = reanalysis.shift(change).basic_forces / effects.scale
        units = np.broadcast_to(np.eye(count)[:, None], (count, len(shift), count))
        drive = sum(
            shift[:, force].T @ self._drive(structure, self._divided(unit), nothing)
            for force, unit in enumerate(units)
        )
        weight = own_weight(structure, effects.load)
        drive += change.growth["A"] @ self._drive(
            structure, self._along(reanalysis.weight.span) / effects.scale, weight
        )
        forces = self._along(effects.sample.force_polynomials) / effects.scale
        if (np.isfinite(structure.joints) & (structure.joints > 0)).any():
            # A stiffer member leaves more of the turning to its semi-rigid joints.
            stiffer = structure.with_members(replace(structure.members, E=structure.members.E * (1 + _NUDGE)))
            before, after = (
                self._drive(each, forces, structure.loading(effects.load)) for each in (structure, stiffer)
            )
            drive += np.nan_to_num(change.growth["I"]) @ (after - before) / _NUDGE
        if structure.dimension == 3:
            axial = forces * (np.arange(count) == 0)
            loading = replace(
                nothing, span=structure.loading(effects.load).span * (np.arange(count) == 0)[:, None]
            )
            twisting = self._drive(self._with_half_the_area, axial, loading) - self._drive(
                structure, axial, loading
            )
            drive += change.quotient(np.ones(1), self._polar_growth(change), change.growth["A"]) @ twisting
        return drive

    def _drive(self, structure: Structure, basic_forces: Array, loading: Loading) -> Array:
        state = State(np.zeros(structure.nodal_shape), basic_forces, self._modes.slack)
        return -self._energies(geometric_stiffness(structure, state, loading))

    def _divided(self, basic_forces: Array) -> Array:
        """The elements' basic forces, from the members'."""
        whole = self._reanalysis.structure
        return self._along(whole.forces_along(basic_forces, whole.loading(None)))

    def _along(self, polynomials: Array) -> Array:
        """The elements' basic forces, from the forces along the members."""
        mesh = self._structure.mesh
        pieces = self._reanalysis.structure.pieces
        start, middle, end = (
            evaluate(polynomials[piece], at)
            for piece, at in (
                pieces.locate(mesh.member, mesh.fractions @ [1 - x, x]) for x in (0.0, 0.5, 1.0)
            )
        )
        middle[:, 1:4:2] = start[:, 2::2]
        middle[:, 2::2] = end[:, 2::2]
        return middle
