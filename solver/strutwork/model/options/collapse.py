"""The options of the plastic analyses."""

from dataclasses import dataclass

from strutwork.model.kinds import LOAD, Count
from strutwork.model.options.base import INTERACTION, Analysis
from strutwork.model.records import entry


@dataclass(frozen=True, kw_only=True)
class Plastic(Analysis):
    """`load` grows until the structure collapses; `constant_load` is applied before it and stays."""

    load: str = entry(LOAD)
    constant_load: str | None = entry(LOAD, None)
    interaction: str = entry(INTERACTION, "aisc")


@dataclass(frozen=True, kw_only=True)
class Collapse(Plastic):
    tag = "collapse"

    order: int = entry(Count(2), 1)


@dataclass(frozen=True, kw_only=True)
class Limit(Plastic):
    tag = "limit"
