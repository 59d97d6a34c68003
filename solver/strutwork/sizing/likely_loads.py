"""The few of a site's many combinations that a sizing works with. Its outcome is checked under them all."""

from collections.abc import Collection
from dataclasses import replace

import numpy as np

from strutwork.arrays import Array
from strutwork.design.criteria import Criteria
from strutwork.design.load_effects import LoadEffects
from strutwork.model import Model
from strutwork.structure import Structure
from strutwork.structure.statics import Statics

_MANY_LOADS = 40
# A stress counts in the members that have this share of its greatest in their group,
_BUSY = 0.7
# unless it is less than this share of all the group's stress.
_SLIGHT = 0.05
# A load stands for the others where it gives this share of the stress that they do.
_NEARLY = 0.95


def under_likely_loads(model: Model, criteria: Criteria) -> Criteria:
    """The criteria with only the loads of strength that stress each group most, in each way."""
    loads, limits = criteria.strength_loads, criteria.limits
    if len(loads) <= _MANY_LOADS or not limits.code or criteria.collapse or limits.buckling:
        return criteria
    statics = Statics(Structure(model))
    stresses = np.array([_stresses(LoadEffects(statics, load)) for load in loads])
    greatest = stresses.max(axis=0)
    group = np.unique([each.section for each in model.members.values()], return_inverse=True)[1]
    of_groups = np.zeros((group.max() + 1, greatest.shape[1]))
    np.maximum.at(of_groups, group, greatest)
    counts = greatest > np.maximum(_BUSY * of_groups, _SLIGHT * of_groups.max(axis=1, keepdims=True))[group]
    covers = (stresses >= _NEARLY * greatest)[:, counts]
    chosen = []
    while covers.shape[1]:
        chosen.append(int(covers.sum(axis=1).argmax()))
        covers = covers[:, ~covers[chosen[-1]]]
    return under(criteria, {loads[each] for each in chosen}) if chosen else criteria


def under(criteria: Criteria, loads: Collection[str]) -> Criteria:
    """The criteria with only these of their loads of strength."""
    kept = tuple(load for load in criteria.strength_loads if load in loads)
    options = replace(criteria.options, loads=kept, service_loads=criteria.service_loads)
    return replace(criteria, options=options)


def _stresses(effects: LoadEffects) -> Array:
    """By tension, compression, sagging, hogging and minor bending, and by their sum: (members, 6)."""
    structure = effects.structure
    of = structure.members.take(structure.pieces.element)
    forces = effects.sample.force_polynomials[:, ::2] @ np.vander(np.linspace(0, 1, 5), 4, increasing=True).T
    in_space = np.zeros((len(forces), 3, forces.shape[2]))
    in_space[:, : forces.shape[1]] = forces
    axial, major, minor = np.nan_to_num(
        in_space.swapaxes(0, 1) / np.array([of.A, of.W, of.W_minor])[..., None]
    )
    ways = np.array([axial, -axial, major, -major, abs(minor), abs(axial) + abs(major) + abs(minor)])
    return np.maximum.reduceat(ways.max(axis=2).T, structure.pieces.first[:-1])
