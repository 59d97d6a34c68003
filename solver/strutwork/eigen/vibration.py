"""The eigenproblem of free vibration (K − ω² M) φ = 0. Its values are the squares of circular frequencies."""

from functools import partial

import numpy as np
from scipy.sparse import diags

from strutwork.arrays import Array
from strutwork.eigen.field import ModeField
from strutwork.eigen.modes import Eigenproblem, Modes, Refinement
from strutwork.eigen.prestress import Prestress
from strutwork.eigen.waves import buckling_density, vibration_density
from strutwork.elements.interpolation import GAUSS_POINTS, GAUSS_WEIGHTS, mass_matrices, products
from strutwork.errors import AnalysisError
from strutwork.messages import message
from strutwork.model.options.elastic import Modal
from strutwork.monitor import Monitor
from strutwork.nonlinear.cables import hanging
from strutwork.structure import Mesh, Structure
from strutwork.structure.framing import Framing
from strutwork.structure.inertia import Inertia, rotary_inertia
from strutwork.structure.loading import as_point_forces, forces_of
from strutwork.structure.rounding import conditioned
from strutwork.structure.stability import Mechanism
from strutwork.structure.statics import State
from strutwork.units import ACCELERATION, STANDARD_GRAVITY

# Of a floating structure's `offset`: what tells a rigid motion from the slowest vibration.
_STILL = 1e-3


class Vibration:
    """A `whole` structure about its preload. With no supports it floats; a cable first takes its shape."""

    def __init__(self, whole: Structure, options: Modal, monitor: Monitor) -> None:
        self._options, self._monitor, self._framing = options, monitor, Framing(whole.model)
        self.floating = not whole.supports.holding.any() and not options.preload
        self.hanging = False
        if self.floating:
            none = np.zeros(whole.compliances.shape)
            state = State(np.zeros(whole.nodal_shape), none, np.zeros(len(none), bool))
            self.prestress = Prestress(whole, whole.case_factors(None), state)
            return
        try:
            self.prestress = Prestress.of(whole, options.preload)
        except Mechanism as mechanism:
            if not options.preload:
                raise
            shaped, state = hanging(whole, options.preload, mechanism, monitor)
            self.prestress, self.hanging = Prestress(shaped, whole.case_factors(options.preload), state), True

    def refinement(self) -> Refinement:
        return Refinement(self.prestress.whole, lambda structure, _: self.posed(structure), self._monitor)

    def posed(self, structure: Structure) -> Eigenproblem:
        options, prestress = self._options, self.prestress
        field = ModeField(
            structure if self.floating or self.hanging else conditioned(structure), self._framing
        )
        inertia = Inertia.of(structure, "lumped", options.mass_from)
        stiffness, (matrices, at_nodes) = prestress.elastic_stiffness(field), _masses(field, options)
        mass = field.assembled(field.in_global(matrices))
        mass += field.translations.T @ diags(at_nodes.repeat(structure.dimension)) @ field.translations
        if options.preload:
            stiffness += prestress.geometric_stiffness(field)
        offset = _slow_eigenvalue(prestress.whole, inertia.total) if self.floating else 0.0
        if self.floating:
            stiffness += offset * mass + diags(1e-15 * stiffness.diagonal())
        shares, density = prestress.shares[structure.mesh.member], partial(self._density, field, inertia)
        problem = Eigenproblem(field, (stiffness, mass), shares, density, self._monitor)
        if options.preload and problem.count_below(0.0):
            raise AnalysisError(
                message(
                    "The structure is unstable under the preload '{preload}', so it does not vibrate.",
                    preload=options.preload,
                )
            )
        if self.floating:
            _float(problem, offset)
        return problem

    def effective_masses(self, modes: Modes) -> Array:
        """(modes, axes): (φᵀMr)² / φᵀMφ, where r moves every part by one along a global axis."""
        field, structure = modes.field, modes.structure
        matrices, at_nodes = _masses(field, self._options)
        own = (field.own @ modes.unknowns.T).reshape(len(matrices), field.width, -1)
        moved = (field.translations @ modes.unknowns.T).reshape(len(at_nodes), structure.dimension, -1)
        pushed, count = matrices @ own, structure.nodal_shape[1]
        on_ends = pushed[:, :3] + pushed[:, count : count + 3]
        excited = np.einsum("nla,nlk->ka", structure.mesh.axes, on_ends)[:, : structure.dimension]
        excited += np.einsum("n,nak->ka", at_nodes, moved)
        modal = (own * pushed).sum(axis=(0, 1)) + np.einsum("n,nak->k", at_nodes, moved**2)
        return np.asarray(excited**2 / modal[:, None])

    def _density(self, field: ModeField, inertia: Inertia, value: float) -> Array:
        structure, lumped = inertia.structure, self._options.mass == "lumped"
        density = vibration_density(structure, inertia.per_length, np.sqrt(value), lumped, field.warps)
        if not self._options.preload:
            return density
        loading = structure.loading(self.prestress.factors)
        return np.hypot(density, buckling_density(field, self.prestress.on(structure), loading, 1.0))


def modes_of(structure: Structure, options: Modal, monitor: Monitor) -> Modes:
    """On this very mesh."""
    vibration = Vibration(structure.on(Mesh.of(structure.model)), options, monitor)
    if vibration.hanging:
        return vibration.refinement().lowest(options.modes)
    return vibration.posed(structure).lowest(options.modes)


def _masses(field: ModeField, options: Modal) -> tuple[Array, Array]:
    """The elements' matrices over their own freedoms, and the masses (nodes,) at the nodes."""
    structure, dimension = field.structure, field.structure.dimension
    if options.mass == "lumped":
        none = np.zeros((len(structure.mesh.ends), field.width, field.width))
        return none, Inertia.of(structure, "lumped", options.mass_from).nodal[:, 0]
    model, mesh, pieces, of = structure.model, structure.mesh, structure.pieces, structure.properties
    shape = field.shape(np.tile(GAUSS_POINTS, (len(mesh.ends), 1)), np.arange(len(mesh.ends)))
    matrices = mass_matrices(
        shape, mesh.length[:, None] * GAUSS_WEIGHTS, of.density * of.A, rotary_inertia(structure)
    )
    at_nodes = np.zeros(len(mesh.points))
    at_nodes[[model.node_index[node] for node in model.masses]] = list(model.masses.values())
    if options.mass_from:
        gravity, up = STANDARD_GRAVITY / model.units.si(ACCELERATION), dimension - 1
        loading = forces_of(structure, structure.case_factors(options.mass_from))
        on_nodes = loading.nodal + structure.to_nodes(structure.to_global(loading.span_end_forces))
        at_nodes += np.maximum(-on_nodes[:, up], 0) / gravity
        position, forces = as_point_forces(structure, loading)
        weights = np.maximum(-forces @ mesh.axes[pieces.element, :dimension, up, None], 0)
        # Beside a semi-rigid joint the nodes carry it, so that this mass does not depend on the sections.
        sprung = (np.isfinite(structure.joints) & (structure.joints > 0))[pieces.element].any(axis=1)
        shares = np.stack([1 - position, position], axis=1) @ weights / gravity
        np.add.at(at_nodes, mesh.ends[pieces.element[sprung]], shares[sprung, :, 0])
        weights[sprung] = 0
        carrying = field.shape(position, pieces.element)
        members, of = mesh.member[pieces.element, None, None], structure.members
        heights = field.load_heights.heights(members, of.top[members], of.bottom[members])
        moved = carrying.displacement
        moved[:, :, 2] += heights * carrying.rotation[:, :, 0]
        matrices += np.add.reduceat(products(moved, moved, weights / gravity), pieces.first[:-1])
    return matrices, at_nodes


def _slow_eigenvalue(whole: Structure, mass: float) -> float:
    """Somewhat under the lowest ω²: of the whole mass on the weakest section, over the whole extent."""
    extent, compliances = whole.mesh.extent, whole.compliances
    flexibility = max(compliances[:, 0].max() * extent * 100, compliances[:, 2::2].max() * extent**3 / 10)
    return float(1 / flexibility / mass)


def _float(problem: Eigenproblem, offset: float) -> None:
    """Start the search above the rigid motions. Raises Mechanism if there are more than a body has."""
    structure, problem.offset = problem.field.structure, offset
    still = problem.count_below(_STILL * offset)
    if still > structure.nodal_shape[1]:
        motions = problem.above(-offset / 2, still).displacements
        rigid = np.linalg.qr(_rigid_motions(structure))[0]
        flat = motions.reshape(len(motions), -1)
        flat = flat - flat @ rigid @ rigid.T
        raise Mechanism(structure, flat[np.linalg.norm(flat, axis=1).argmax()].reshape(structure.nodal_shape))
    problem.start = offset * (1 + _STILL)


def _rigid_motions(structure: Structure) -> Array:
    """(nodes × freedoms, freedoms)"""
    (nodes, count), points = structure.nodal_shape, structure.mesh.points
    motions = np.tile(np.eye(count), (nodes, 1, 1))
    if count == 3:
        motions[:, :2, 2] = points[:, ::-1] * [-1, 1]
    else:
        motions[:, :3, 3:] = np.cross(np.eye(3), points[:, None]).swapaxes(1, 2)
    return motions.reshape(-1, count)
