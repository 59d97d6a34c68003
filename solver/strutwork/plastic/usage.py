"""A rough measure of how near each member is to failing. It steers the true collapse, and decides nothing."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Self

import numpy as np

from strutwork.arrays import Array
from strutwork.codes.elastic import euler_load
from strutwork.plastic.capacities import Capacities, yielding_forces
from strutwork.results import StepResult
from strutwork.structure.constants import on_their_sides
from strutwork.structure.pieces import highest

# A member that uses less than this share of what the worst one does is not where a structure fails. The worst
# counts as 1 at most, since a slender brace may buckle many times over and do no harm.
_IDLE = 0.35
# A load that asks no more than this of any member, beside another load, fails no sooner than that one.
_NO_WORSE = 1.03


@dataclass(frozen=True)
class Usage:
    """The shares that each member uses of its plastic capacities and critical loads: (members,) each."""

    tension: Array
    compression: Array
    sagging: Array
    hogging: Array
    minor_bending: Array
    torque: Array
    buckling: Array
    """Of the Euler load."""
    tipping: Array
    """Of the critical moment under a uniform moment."""
    joints: Array
    """Of the stated resistances of its joints."""

    @classmethod
    def of(cls, sample: StepResult, capacities: Capacities, lengths: Array) -> Self:
        """`capacities` are those of the members, and `lengths` (members, 2) their buckling lengths."""
        structure, pieces = sample.structure, sample.structure.pieces
        sections, first = structure.members, pieces.first[structure.mesh.first[:-1]]
        forces = yielding_forces(sample.force_polynomials)
        (N, M, M_minor, T), (squeeze, hog, other_way, untwisting) = (
            np.maximum.reduceat(highest(sense * forces)[0], first).clip(min=0).T for sense in (1, -1)
        )
        N_p, M_p, M_p_minor = capacities.values.T

        lengths = np.where(on_their_sides(structure.model)[:, None], lengths[:, ::-1], lengths)
        own, across = (
            euler_load(sections.E * I, L)
            for I, L in zip((sections.I, sections.I_minor), lengths.T, strict=True)
        )
        twisting = sections.G * sections.J + euler_load(
            sections.E * np.nan_to_num(sections.Iw), lengths[:, 1]
        )
        # Bending about the weaker axis is stable.
        M_cr = np.where(1.5 * sections.I_minor < sections.I, np.sqrt(across * twisting), np.inf)
        in_space = structure.dimension == 3
        shares = (
            N / N_p,
            squeeze / N_p,
            M / M_p,
            hog / M_p,
            np.maximum(M_minor, other_way) / M_p_minor,
            np.maximum(T, untwisting) / capacities.torque,
            squeeze / (np.fmin(own, across) if in_space else own) * (sections.only <= 0),
            in_space * np.maximum(M, hog) / M_cr,
            N / capacities.joints.tension.min(axis=1)
            + np.maximum(M, hog) / capacities.joints.moment.min(axis=1),
        )
        return cls(*(np.nan_to_num(each) * ~sections.rigid for each in shares))

    @property
    def ways(self) -> Array:
        """The sums that tell of each way in which a member can fail: (members, ways)."""
        strut, bending = self.compression + self.buckling, np.maximum(self.sagging, self.hogging)
        sideways = self.minor_bending + self.torque
        beam = 1 + self.tipping / np.maximum(bending, 1e-300)
        return np.column_stack(
            [
                strut,
                strut + beam * self.sagging + sideways,
                strut + beam * self.hogging + sideways,
                self.tension + bending + sideways,
                self.joints,
            ]
        )


def loads_that_can_govern(usages: Mapping[str, Usage]) -> list[str]:
    """Those that ask more of some busy member than every load before them, the likeliest first."""
    waiting, chosen = {load: usage.ways for load, usage in usages.items()}, []
    covered: Array = _IDLE * np.minimum(np.max(list(waiting.values())), 1.0)
    while beyond := {
        load: each[each > covered].max() for load, each in waiting.items() if (each > covered).any()
    }:
        chosen.append(max(beyond, key=beyond.__getitem__))
        covered = np.maximum(covered, _NO_WORSE * waiting.pop(chosen[-1]))
    return chosen or list(waiting)[:1]
