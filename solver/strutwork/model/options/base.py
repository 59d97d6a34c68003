"""What the options of several analyses share."""

from dataclasses import dataclass

from strutwork.model.kinds import Choice
from strutwork.model.records import Record, entry

THEORY = Choice(("euler-bernoulli", "timoshenko"))
MASS_MATRIX = Choice(("consistent", "lumped"))
INTERACTION = Choice(("aisc", "linear", "none"))


@dataclass(frozen=True, kw_only=True)
class Analysis(Record):
    """The options of one analysis. Its `tag` is its type in the file, and names its module in `analyses`."""


@dataclass(frozen=True, kw_only=True)
class ElementOptions(Analysis):
    """The choice of elements for large displacements. No `formulation` means the best one."""

    formulation: str | None = entry(Choice(("corotational", "total-lagrangian")), None)
    theory: str = entry(THEORY, "euler-bernoulli")
    strain: str = entry(Choice(("engineering", "green")), "engineering")
