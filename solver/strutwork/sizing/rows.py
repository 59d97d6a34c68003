"""One limit under one load, as rows of utilisation: what is asked over what is allowed."""

from abc import ABC, abstractmethod

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.sizing.traits import Change


class Rows(ABC):
    """Their number and order do not depend on the sections.

    `limit` is a key of the options' limits. `member` is the one that each row belongs to, or −1.
    """

    def __init__(self, limit: str, load: str, utilisation: Array, member: Indices | None = None) -> None:
        self.limit, self.load, self.utilisation = limit, load, utilisation
        self.member = np.full(len(utilisation), -1) if member is None else member

    @abstractmethod
    def effects(self, change: Change, rows: Indices) -> Array:
        """What each way of `change` adds to the utilisation of these rows: (ways, rows)."""

    @abstractmethod
    def describe(self, row: int) -> str:
        """What is found there, beside what is allowed."""

    def involved(self) -> tuple[Indices, Indices]:
        """Pairs of a row and a member that is coloured by it."""
        rows = np.flatnonzero(self.member >= 0)
        return rows, self.member[rows]
