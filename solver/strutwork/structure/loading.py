"""A load case as arrays. Loads along members act on simply supported elements, exactly."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, fields
from itertools import chain
from typing import TYPE_CHECKING, TypeVar

import numpy as np

from strutwork.arrays import Array, Indices, spread
from strutwork.elements.basic import end_forces, forces_at
from strutwork.elements.freedoms import TWIST
from strutwork.elements.interpolation import GAUSS_POINTS, GAUSS_WEIGHTS
from strutwork.messages import message
from strutwork.model import (
    LineLoad,
    Load,
    Model,
    NodeLoad,
    PointLoad,
    Pretension,
    SelfWeight,
    Settlement,
    Temperature,
)
from strutwork.structure.mesh import Mesh, in_space
from strutwork.structure.pieces import Pieces, added, derivative

if TYPE_CHECKING:
    from strutwork.structure.structure import Structure

Kind = TypeVar("Kind")

_IN_LINE = np.cos(np.radians(20))

POINT_PLACES = np.concatenate([[0], GAUSS_POINTS, [1]])
"""Where along each piece its loads act, once they are taken `as_point_forces`."""


@dataclass(frozen=True)
class Loading:
    """Loadings of one Structure can be added, and multiplied by a number."""

    nodal: Array
    """(nodes, freedoms), in global axes, with what the simply supported elements pass on."""
    settlement: Array
    """(nodes, freedoms), in global axes."""
    span: Array
    """(pieces, forces, 4): N, V, M, ... along the simply supported elements. N and T have a mean of zero."""
    span_end_forces: Array
    """(elements, local freedoms): what the nodes apply to the simply supported elements."""
    free_deformations: Array
    """(elements, basic): their basic deformations, from `span` and from temperature."""
    free_curvature: Array
    """(elements,): from temperature, with the sign of M."""
    bar_span: Array
    """(pieces of bars, forces, 4): their bending between their pins, which `span` leaves out."""
    bar_weight: Array
    """(pieces of bars, 2): their own weight per length, along y and z."""

    def __add__(self, other: Loading) -> Loading:
        return Loading(*(getattr(self, each.name) + getattr(other, each.name) for each in fields(self)))

    def __rmul__(self, factor: float) -> Loading:
        return Loading(*(factor * getattr(self, each.name) for each in fields(self)))

    __array_ufunc__ = None  # so that a numpy number times a Loading comes here too


def load_pieces(model: Model, mesh: Mesh) -> Pieces:
    """Pieces that fit every load case of the model, so that their polynomials can be added."""
    loads = [load for case in model.load_cases for load in model.frame_loads(case)]
    marks = [(load.member, load.at) for load in _only(PointLoad, loads)]
    marks += [(load.member, at) for load in _only(LineLoad, loads) for at in (load.start, load.stop) if at]
    member = np.array([model.member_index[name] for name, _ in marks], dtype=int)
    return Pieces.of(mesh, *_locate(mesh, member, [at for _, at in marks]))


def case_loading(structure: Structure, loads: Sequence[Load]) -> Loading:
    model, mesh = structure.model, structure.mesh
    loads = model.on_frame(loads)
    gravity = in_space(
        sum((np.array(load.gravity) for load in _only(SelfWeight, loads)), np.zeros(mesh.dimension))
    )
    nodal, settlement = (_on_nodes(structure, _only(kind, loads)) for kind in (NodeLoad, Settlement))
    _add_side_load_torques(structure, nodal)
    strain, curvature = _thermal(structure, _only(Temperature, loads))
    lines, points = _only(LineLoad, loads), _only(PointLoad, loads)
    count = nodal.shape[1]
    span: Array = np.zeros((len(structure.pieces), count, 4))
    ends: Array = np.zeros((len(mesh.ends), 2 * count))
    free: Array = np.zeros((len(mesh.ends), count))
    of_bars = structure.properties.bar[structure.pieces.element]
    bar_span = span[of_bars]
    weight = _weight(structure, gravity)
    if lines or points or gravity.any():
        applied = _line_intensities(structure, lines)
        torque = _side_load_arms(structure)[mesh.member[structure.pieces.element], None] * applied[:, 2]
        intensity = applied + weight
        span, ends = _simply_supported(structure, intensity, torque, *_point_jumps(structure, points))
        bar_span = span[of_bars] * (np.arange(count) > 0)[:, None]
        span[of_bars, 1:] = 0
        free = _span_deformations(structure, span)
        nodal -= structure.to_nodes(structure.to_global(ends))
        for node, mass in model.masses.items():
            nodal[model.node_index[node], : mesh.dimension] += mass * gravity[: mesh.dimension]
    free[:, 0] += (strain + _prestrain(structure, _only(Pretension, loads))) * mesh.length
    free[:, 1:3] += (curvature * mesh.length / 2)[:, None]
    return Loading(
        nodal,
        structure.supports.to_global(settlement),
        span,
        ends,
        free,
        curvature,
        bar_span,
        weight[of_bars, 1:, 0],
    )


def forces_of(structure: Structure, factors: Array) -> Loading:
    """Of the case `factors`, just the loads on nodes and along members: no self-weight, and no strain."""
    cases = zip(structure.model.load_cases, factors, strict=True)
    return sum(
        (factor * structure.forces_in(case) for case, factor in cases if factor), structure.loading(None)
    )


def applied_forces(model: Model, case: str) -> list[Load]:
    return [load for load in model.frame_loads(case) if isinstance(load, NodeLoad | LineLoad | PointLoad)]


def as_point_forces(structure: Structure, loading: Loading) -> tuple[Array, Array]:
    """The loads along the elements as forces (pieces, 6, dimension) in local axes, after their positions.

    Those at the ends of a piece are its point loads; the others sum its line loads by Gauss's rule.
    """
    pieces, dimension, count = structure.pieces, structure.dimension, structure.nodal_shape[1]
    # The sum of the forces on the element, from its start up to a place.
    summed = loading.span[:, [0, 1, 3][:dimension]] * np.array([-1, 1, 1])[:dimension, None]
    before, after = summed[..., 0], summed.sum(axis=-1)
    behind, ahead, last = np.roll(after, 1, axis=0), after.copy(), pieces.first[1:] - 1
    behind[pieces.first[:-1]] = loading.span_end_forces[:, :dimension]
    ahead[last] = -loading.span_end_forces[:, count : count + dimension]
    spread_out = derivative(summed) @ np.vander(GAUSS_POINTS, 3, increasing=True).T * GAUSS_WEIGHTS
    forces = np.dstack([before - behind, spread_out, ahead - after])
    return pieces.positions(POINT_PLACES), forces.swapaxes(1, 2)


def _only(kind: type[Kind], loads: Iterable[Load]) -> list[Kind]:
    return [load for load in loads if isinstance(load, kind)]


def _members(model: Model, loads: Sequence[LineLoad | PointLoad | Temperature | Pretension]) -> Indices:
    return np.array([model.member_index[load.member] for load in loads], dtype=int)


def _locate(mesh: Mesh, member: Indices, distance: Sequence[float] | Array) -> tuple[Indices, Array]:
    return mesh.locate(member, np.minimum(np.array(distance) / mesh.member_length[member], 1))


def _on_nodes(structure: Structure, loads: Sequence[NodeLoad | Settlement]) -> Array:
    model, total = structure.model, np.zeros(structure.nodal_shape)
    if loads:
        nodes = [model.node_index[load.node] for load in loads]
        components = chain.from_iterable(load.components(model.dimension) for load in loads)
        np.add.at(total, nodes, np.fromiter(components, float).reshape(len(loads), -1))
    return total


def _side_load_arms(structure: Structure) -> Array:
    """The stated height above the shear centre at which a side load twists each member: (members,).

    A restraint takes that torque from its member, and so does whatever keeps one from spinning.
    """
    sections = structure.members
    arms = np.zeros(len(sections.bar))
    for index, member in enumerate(structure.model.members.values() if structure.dimension == 3 else ()):
        if member.load_height and not member.restraints:
            faces = {"top": sections.top[index], "bottom": sections.bottom[index], "centre": 0.0}
            arms[index] = faces[height] if isinstance(height := member.load_height, str) else height
    if arms.any():
        first = structure.mesh.first
        is_joined = (structure.joints[first[:-1], TWIST[0]] > 0) & (
            structure.joints[first[1:] - 1, TWIST[1]] > 0
        )
        arms[sections.bar | ~is_joined] = 0
        arms[structure.spins.members] = 0
    return np.nan_to_num(arms)


def _add_side_load_torques(structure: Structure, nodal: Array) -> None:
    """A load on a node that merely splits a member acts at that member's height, as one beside it does."""
    if not (nodal.any() and (arms := _side_load_arms(structure)).any()):
        return
    mesh = structure.mesh
    ends = np.column_stack([mesh.ends[mesh.first[:-1], 0], mesh.ends[mesh.first[1:] - 1, 1]])
    meeting = np.bincount(ends.ravel())
    for member in np.flatnonzero(arms):
        along, _, across = mesh.axes[mesh.first[member]]
        for node in ends[member]:
            lines = mesh.axes[mesh.first[:-1][(ends == node).any(axis=1)], 0]
            if (abs(lines @ along) > _IN_LINE).all():
                nodal[node, 3:] += arms[member] * (nodal[node, :3] @ across) * along / meeting[node]


def _thermal(structure: Structure, loads: Sequence[Temperature]) -> Array:
    """Free strain and curvature (2, elements). The warmer side grows longer, which is hogging."""
    members = structure.members
    change = np.zeros((len(members.bar), 2))
    if loads:
        np.add.at(
            change, _members(structure.model, loads), [(load.temperature, -load.gradient) for load in loads]
        )
        change[members.bar, 1] = 0
        structure.require(message("a change of temperature"), alpha=change.any(axis=1))
        change *= np.nan_to_num(members.alpha)[:, None]
    return change[structure.mesh.member].T


def _prestrain(structure: Structure, loads: Sequence[Pretension]) -> Array | float:
    """The free strain (elements,) that gives each member its pretension between fixed ends: −N / EA."""
    if not loads:
        return 0.0
    tension = np.zeros(len(structure.model.members))
    np.add.at(tension, _members(structure.model, loads), [load.pretension for load in loads])
    return -tension[structure.mesh.member] * structure.compliances[:, 0]


def _weight(structure: Structure, gravity: Array) -> Array:
    """Load per length in local axes, as polynomials (pieces, 3, 2)."""
    intensity = np.zeros((len(structure.pieces), 3, 2))
    if gravity.any():
        structure.require(message("self-weight"), density=True)
        mass = structure.piece_sections.density * structure.piece_sections.A
        intensity[..., 0] = mass[:, None] * (structure.mesh.axes @ gravity)[structure.pieces.element]
    return intensity


def _line_intensities(structure: Structure, loads: Sequence[LineLoad]) -> Array:
    """Load per length in local axes, as polynomials (pieces, 3, 2)."""
    mesh, pieces = structure.mesh, structure.pieces
    total = np.zeros((len(pieces), 3, 2))
    if not loads:
        return total
    member = _members(structure.model, loads)
    length = mesh.member_length[member]
    start = np.array([load.start for load in loads])
    stop = np.minimum([load.stop or np.inf for load in loads], length)
    first, after = (pieces.beginning_at(*_locate(mesh, member, at)) for at in (start, stop))
    load, rank = spread(after - first)
    piece = first[load] + rank
    element = pieces.element[piece]

    distance = pieces.line(*mesh.fractions.T)[piece] * length[load, None]
    distance[:, 0] -= start[load]
    at_start, at_stop = np.array([each.intensities() for each in loads])[load].transpose(2, 0, 1)
    intensity = ((at_stop - at_start) / (stop - start)[load, None])[..., None] * distance[:, None]
    intensity[..., 0] += at_start

    axes, given_in = mesh.axes[element], np.array([each.axes for each in loads])[load, None, None]
    # What a member shows of itself to a load along a global axis is its part across that axis.
    across = np.sqrt(np.clip(1 - axes[:, 0, :, None] ** 2, 0, 1))
    intensity *= np.where(given_in == "projected", across, 1)
    np.add.at(total, piece, np.where(given_in == "local", intensity, axes @ intensity))
    return total


def _point_jumps(structure: Structure, loads: Sequence[PointLoad]) -> tuple[Array, Array]:
    """The steps in N, V, M, V_minor, M_minor and T where each piece begins, and where each element ends."""
    mesh, pieces = structure.mesh, structure.pieces
    before_piece, after_element = np.zeros((len(pieces), 6)), np.zeros((len(mesh.ends), 6))
    if loads:
        element, position = _locate(mesh, _members(structure.model, loads), [load.at for load in loads])
        given = np.array([load.components() for load in loads]).reshape(-1, 2, 3)
        local = np.array([load.axes == "local" for load in loads])[:, None, None]
        fx, fy, fz, mx, my, mz = (
            np.where(local, given, given @ mesh.axes[element].swapaxes(1, 2)).reshape(-1, 6).T
        )
        jumps = np.column_stack([-fx, fy, -mz, fz, my, -mx])
        jumps[:, 5] -= _side_load_arms(structure)[mesh.member[element]] * fz
        piece = pieces.beginning_at(element, position)
        last = piece == pieces.first[element + 1]
        np.add.at(before_piece, piece[~last], jumps[~last])
        np.add.at(after_element, element[last], jumps[last])
    return before_piece, after_element


def _simply_supported(
    structure: Structure, intensity: Array, torque: Array, jumps: Array, end_jumps: Array
) -> tuple[Array, Array]:
    """The polynomials of the forces, and the local end forces. `torque` (pieces, 2) is per length."""
    mesh, pieces = structure.mesh, structure.pieces
    # First as a cantilever that is free at its start.
    forces: Array = np.zeros((len(pieces), 6, 4))
    forces[:, [0, 1, 3], :3] = pieces.integral(intensity * [[-1], [1], [1]], jumps[:, [0, 1, 3]])
    forces[:, [2, 4]] = pieces.integral(forces[:, [1, 3], :3], jumps[:, [2, 4]])
    forces[:, 5, :3] = pieces.integral(-torque, jumps[:, 5])
    at_end = pieces.at_end(forces) + end_jumps

    basic = np.zeros_like(at_end)
    basic[:, [0, 5]] = pieces.total(forces[:, [0, 5]]) / mesh.length[:, None]
    basic[:, [2, 4]] = at_end[:, [2, 4]]
    start, end = (-np.einsum("nfb,nb->nf", forces_at(mesh.length, side, 3), basic) for side in (0.0, 1.0))
    forces, at_end = added(forces, pieces.line(start, end)), at_end + end

    count = structure.nodal_shape[1]
    return forces[:, :count], end_forces(start[:, :count], at_end[:, :count], mesh.dimension)


def _span_deformations(structure: Structure, span: Array) -> Array:
    """By virtual work. The means of N and T are zero, so they count in a taper alone."""
    pieces, length = structure.pieces, structure.mesh.length[:, None]
    strains = span * structure.piece_compliances[..., None]
    shear, curvature = strains[:, 1:4:2], strains[:, 2::2]
    turn = pieces.total(curvature)
    at_start = (pieces.total(pieces.integral(curvature)) - pieces.total(shear)) / length
    deformations = np.zeros((len(length), span.shape[1]))
    deformations[:, 1:4:2], deformations[:, 2::2] = at_start, turn - at_start
    if structure.tapers:
        deformations[:, ::5] = pieces.total(strains[:, ::5])
    return deformations
