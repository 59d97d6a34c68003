"""The nodes and members of a model as arrays, so that its records are gone through once."""

from collections.abc import Mapping
from dataclasses import dataclass, fields
from itertools import chain
from operator import attrgetter
from typing import Self

import numpy as np

from strutwork.arrays import Array, Indices, Mask
from strutwork.model.joints import FULL_STRENGTH
from strutwork.model.members import RIGID, SENSES, Member

_ALIKE = attrgetter("section", "material", "type", "roll", "only", "divisions", "elastic")


@dataclass(frozen=True, eq=False)
class Columns:
    """Read-only arrays (members,), but for `points` (nodes, dimension) and `ends` (members, 2)."""

    points: Array
    ends: Indices
    roll: Array
    """In degrees."""
    bar: Mask
    rigid: Mask
    elastic: Mask
    only: Indices
    """See `SENSES`."""
    divisions: Indices
    """Zero where none are stated."""
    released: Mask
    """The members that state any releases."""
    jointed: Mask
    """The members that state what their joints can take."""
    kind: Indices
    """Members of one section and material have one number, which is that of `examples`."""
    examples: tuple[Member, ...]

    def __post_init__(self) -> None:
        for field in fields(self):
            if isinstance(column := getattr(self, field.name), np.ndarray):
                column.flags.writeable = False

    @classmethod
    def of(
        cls, nodes: Mapping[str, tuple[float, ...]], index: Mapping[str, int], members: Mapping[str, Member]
    ) -> Self:
        """`index` numbers the `nodes`."""
        records, firsts = list(members.values()), dict[object, int]()
        alike = [firsts.setdefault(key, row) for row, key in enumerate(map(_ALIKE, records))]
        distinct, which = [records[row] for row in firsts.values()], np.unique(alike, return_inverse=True)[1]
        examples = {(each.section, each.material): each for each in distinct}
        kinds = {pair: number for number, pair in enumerate(examples)}
        ends = map(index.__getitem__, chain.from_iterable(map(attrgetter("nodes"), records)))
        return cls(
            points=np.fromiter(chain.from_iterable(nodes.values()), float).reshape(len(nodes), -1),
            ends=np.fromiter(ends, int).reshape(-1, 2),
            roll=np.array([each.roll for each in distinct], float)[which],
            bar=np.array([each.is_bar for each in distinct])[which],
            rigid=np.array([each.is_rigid for each in distinct])[which],
            elastic=np.array([each.elastic for each in distinct])[which],
            only=np.array([SENSES[each.only] for each in distinct])[which],
            divisions=np.array([each.divisions or 0 for each in distinct])[which],
            released=np.array([each.releases is not RIGID for each in records]),
            jointed=np.array([each.joints is not FULL_STRENGTH for each in records]),
            kind=np.array([kinds[each.section, each.material] for each in distinct])[which],
            examples=tuple(examples.values()),
        )
