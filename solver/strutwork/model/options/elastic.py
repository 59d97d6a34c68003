"""The options of the analyses with small displacements and elastic members."""

from dataclasses import dataclass

from strutwork import limits
from strutwork.model.directions import NODE_FREEDOM, NodeFreedom
from strutwork.model.kinds import LOAD, Count, Either, LoadList
from strutwork.model.options.base import MASS_MATRIX, THEORY, Analysis
from strutwork.model.records import entry


@dataclass(frozen=True, kw_only=True)
class Linear(Analysis):
    """Several loads give a step each, and their envelope."""

    tag = "linear"

    load: str | tuple[str, ...] = entry(Either(LOAD, LoadList(1)))
    theory: str = entry(THEORY, "euler-bernoulli")
    virtual_work: NodeFreedom | None = entry(NODE_FREEDOM, None)

    @property
    def loads(self) -> tuple[str, ...]:
        return (self.load,) if isinstance(self.load, str) else tuple(dict.fromkeys(self.load))


@dataclass(frozen=True, kw_only=True)
class Buckling(Analysis):
    tag = "buckling"

    load: str = entry(LOAD)
    modes: int = entry(Count(limits.MODES), 3)
    theory: str = entry(THEORY, "euler-bernoulli")


@dataclass(frozen=True, kw_only=True)
class Modal(Analysis):
    """`mass_from` names a load whose downward part counts as mass too."""

    tag = "modal"

    modes: int = entry(Count(limits.MODES), 6)
    mass: str = entry(MASS_MATRIX, "consistent")
    mass_from: str | None = entry(LOAD, None)
    preload: str | None = entry(LOAD, None)
    theory: str = entry(THEORY, "euler-bernoulli")
