"""The states that an analysis went through, a row each."""

from __future__ import annotations

from dataclasses import dataclass, fields
from functools import cached_property

import numpy as np

from strutwork.arrays import Array, Indices, Mask
from strutwork.results.stations import Stations
from strutwork.results.step_result import StepResult
from strutwork.structure import Structure


@dataclass(frozen=True)
class Kinks:
    """Plastic rotations inside elements, which bend the drawn shape there."""

    member: Indices
    """The member that each kink is in: (kinks,)."""
    at: Array
    """The distance of each kink along its member: (steps, kinks)."""
    rotations: Array
    """The angle of each kink, with the signs of M and M_minor: (steps, kinks, dimension − 1)."""
    extensions: Array | None = None
    """The plastic change of length at each kink, where a mechanism tells it: (steps, kinks)."""


@dataclass(frozen=True, kw_only=True)
class Steps:
    """`kind` tells what a step is.

    "load": a load case or combination. "path": a point of a path. "event": a hinge that forms or closes.
    "time". "buckling" and "vibration": a mode. "mechanism": a motion without forces.
    The sizes of modes and mechanisms mean nothing.
    """

    structure: Structure
    kind: str
    labels: tuple[str, ...]
    displacements: Array
    """The nodal displacements in global axes: (steps, nodes, freedoms).

    Large rotations in space are rotation vectors.
    """
    basic_forces: Array
    """The basic forces of each element: (steps, elements, basic)."""
    case_factors: Array | None = None
    """The factor on each load case, as `Structure.case_factors`: (steps, load cases). None for no load."""
    reactions: Array | None = None
    """The reactions, in the order of the model's supports: (steps, supports, freedoms).

    None leaves them to statics.
    """
    values: Array | None = None
    """The load factor, time or frequency of each step: (steps,)."""
    rows: Indices | None = None
    """The row of the history that each step is, where not every row is kept as a step: (steps,)."""
    stable: Mask | None = None
    large: bool = False
    """Whether equilibrium holds on the deformed shape."""
    axes: Array | None = None
    """The turned local axes, for large displacements in space: (steps, elements, 3, 3)."""
    kinks: Kinks | None = None
    yielded: Array | None = None
    """The share of the area that has yielded at each end of each element: (steps, elements, 2)."""
    absent: Mask | None = None
    """The members that are taken out: (members,)."""
    picked: Mask | None = None
    """The members that a step is about, such as the member whose own mode it is: (steps, members)."""

    def __post_init__(self) -> None:
        for field in fields(self):
            if isinstance(array := getattr(self, field.name), np.ndarray):
                frozen = array.view()
                frozen.flags.writeable = False
                object.__setattr__(self, field.name, frozen)

    @classmethod
    def shapes(
        cls,
        structure: Structure,
        kind: str,
        labels: tuple[str, ...],
        motions: Array,
        kinks: Kinks | None = None,
    ) -> Steps:
        """Motions (steps, nodes, freedoms) that strain nothing."""
        forces = np.zeros((len(motions), len(structure.mesh.ends), structure.nodal_shape[1]))
        return cls(
            structure=structure,
            kind=kind,
            labels=labels,
            displacements=motions,
            basic_forces=forces,
            kinks=kinks,
        )

    @classmethod
    def none(cls, structure: Structure) -> Steps:
        return cls.shapes(structure, "load", (), np.zeros((0, *structure.nodal_shape)))

    def __len__(self) -> int:
        return len(self.labels)

    @property
    def are_states(self) -> bool:
        """False for modes and mechanisms."""
        return self.kind not in ("buckling", "vibration", "mechanism")

    @cached_property
    def stations(self) -> Stations:
        """The stations that all steps share. A sample has a further one at each kink."""
        return Stations.along(self.structure, bars_may_bow=self.kind in ("event", "path", "mechanism"))

    def sample(self, step: int = -1) -> StepResult:
        return StepResult(self, range(len(self))[step])
