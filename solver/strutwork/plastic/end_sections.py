"""The end sections of the elements that have fibres, and the forces that those take from their elements.

A section's forces are N, M and M_minor, and in space the bimoment and the torque too. Stresses are over fy,
and forces over their capacities. In space a fibre's stress is the complex number σ + i·√3·τ, so that von
Mises's condition is the unit circle.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np

from strutwork.arrays import Array, Indices, Mask
from strutwork.elements.warping_beam import TORQUE, WARPING
from strutwork.plastic.capacities import Capacities, torsional_moduli
from strutwork.plastic.conditions import basic_normals
from strutwork.plastic.fibres import Fibres, fibres_of, has_fibres
from strutwork.plastic.response import taken_at_ends
from strutwork.structure import Loading, Structure
from strutwork.structure.constants import on_their_sides
from strutwork.units import LENGTH, STRESS

_BENDING = slice(0, 3)
_BIMOMENT, _TORQUE = 3, 4


def with_fibres(structure: Structure, interaction: str) -> Mask:
    """The members that yield fibre by fibre. Whoever asks for another interaction wants just that surface."""
    model, members = structure.model, structure.members
    shaped = np.array([has_fibres(model.section_of(member).profile) for member in model.members.values()])
    return shaped & ~members.bar & ~members.elastic & (interaction == "aisc")


@dataclass(frozen=True)
class EndSections:
    """Those of m `elements`, each with k forces."""

    elements: Indices
    arms: np.ndarray
    """Each fibre's stress per section strain, scaled to give the stated capacities: (m, k, fibres)."""
    area: Array
    """Each fibre's share of it: (m, fibres)."""
    residual: Array
    normals: Array
    """The forces of both sections per force of the element: (m, 2k, strains)."""
    taken: Array
    """What the loads along the element add to those, in each pattern: (patterns, m, 2k)."""

    @classmethod
    def of(cls, structure: Structure, members: Mask, patterns: Sequence[Loading], strains: int) -> Self:
        """An element has so many `strains`: the basic ones, and then any of warping."""
        elements = np.flatnonzero(members[structure.mesh.member])
        kinds, kind = _kinds(structure, elements)
        y, z, area, residual = (
            np.reshape([getattr(each, name) for each in kinds], (len(kinds), -1 if kinds else 1))[kind]
            for name in ("y", "z", "area", "residual")
        )
        turned = on_their_sides(structure.model)[structure.mesh.member[elements], None]
        y, z = np.where(turned, z, y), np.where(turned, y, z)
        area = area / area.sum(axis=1, keepdims=True)
        # A flange at the height y moves sideways by w + y·φ, so it is strained by −z·(w″ + y·φ″).
        centre, overreach = np.reshape([(each.shear_centre, each.overreach) for each in kinds], (-1, 2))[
            kind
        ].T
        in_space = ((centre[:, None] - y) * z, np.full(y.shape, 1j)) if structure.dimension == 3 else ()
        arms = np.stack([np.ones_like(y), y, z, *in_space], axis=1)
        arms /= (np.abs(arms) * area[:, None]).sum(axis=2, keepdims=True)
        arms[:, 1] *= overreach[:, None]

        count = arms.shape[1]
        normals = np.zeros((len(elements), 2, count, strains))
        taken = np.zeros((len(patterns), len(elements), 2, count))
        capacities = Capacities.of(structure, "aisc")
        everyone = np.arange(len(capacities.bar))
        ratios = np.stack([capacities.ratios_at(everyone, each) for each in structure.end_sections], axis=1)
        per_force = np.eye(3) / (capacities.values[:, None] * ratios[..., _BENDING])[:, :, None]
        ends = [basic_normals(per_force[:, end], np.full((len(everyone), 3), 1.0 * end)) for end in (0, 1)]
        of_bending = np.concatenate(ends, axis=1)[..., : structure.nodal_shape[1]]
        normals[:, :, _BENDING, : of_bending.shape[2]] = of_bending.reshape(len(per_force), 2, 3, -1)[
            elements
        ]
        for row, pattern in zip(taken, patterns, strict=True):
            row[..., _BENDING] = taken_at_ends(structure, per_force, of_bending, pattern).reshape(-1, 2, 3)[
                elements
            ]
        if in_space:
            _add_twist(normals, structure, elements, [kinds[each] for each in kind])
        both = len(elements), 2 * count
        return cls(
            elements, arms, area, residual, normals.reshape(*both, strains), taken.reshape(len(taken), *both)
        )


def _kinds(structure: Structure, elements: Indices) -> tuple[list[Fibres], Indices]:
    """The fibres of each section and material among these elements, and which of those each one has."""
    model, records = structure.model, list(structure.model.members.values())
    members = structure.mesh.member[elements]
    _, first, kind = np.unique(model.columns.kind[members], return_index=True, return_inverse=True)
    stresses = structure.members.fy * model.units.si(STRESS)
    profiles = ((model.section_of(records[each]).profile, stresses[each]) for each in members[first])
    kinds = [fibres_of(profile, fy) for profile, fy in profiles if profile]
    middles = structure.mesh.fractions[elements].mean(axis=1)
    for row, span, profile in structure.tapers.nearest_profiles(members, middles):
        fibres = fibres_of(profile, stresses[members[row]])
        kind[row] = len(kinds)
        kinds.append(fibres.inverted() if span.inverted else fibres)
    return kinds, kind


def _add_twist(normals: Array, structure: Structure, elements: Indices, fibres: list[Fibres]) -> None:
    """The torque of St Venant, which is the element's mean, and the bimoment at each end."""
    sections = structure.properties.take(elements)
    normals[:, :, _TORQUE, TORQUE] = np.sqrt(3) / (sections.fy * torsional_moduli(sections))[:, None]
    if normals.shape[-1] == WARPING.stop:
        arm = np.array([each.flange_arm for each in fibres]) / structure.model.units.si(LENGTH)
        capacity = np.where(arm > 0, sections.fy * sections.Z_minor * arm, np.inf)
        normals[:, :, _BIMOMENT, WARPING] = (structure.mesh.length[elements] / capacity)[
            :, None, None
        ] * np.diag([-1, 1])
