"""One limit under one load, as rows of utilisation: what is asked over what is allowed."""

from abc import ABC, abstractmethod

import numpy as np

from strutwork.arrays import Array, Indices

TOLERANCE = 1e-6
"""A utilisation that passes 1 by no more than this is rounding."""


class LimitCheck(ABC):
    """`limit` is a key of the options' limits. `member` is the one that each row belongs to, or −1."""

    def __init__(self, limit: str, load: str, utilisation: Array, member: Indices | None = None) -> None:
        self.limit = limit
        self.load = load
        self.utilisation = utilisation
        self.member = np.full(len(utilisation), -1) if member is None else member
        self.unknown: Indices = np.empty(0, int)
        """The members that the limit applies to, and that could not be held to it."""

    @abstractmethod
    def describe(self, row: int) -> str:
        """What is found there, beside what is allowed."""

    def load_of(self, row: int) -> str:
        return self.load

    def involved(self) -> tuple[Indices, Indices]:
        """Pairs of a row and a member that is coloured by it."""
        rows = np.flatnonzero(self.member >= 0)
        return rows, self.member[rows]
