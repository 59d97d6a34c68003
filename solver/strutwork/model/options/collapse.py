"""The options of the plastic analyses."""

from dataclasses import dataclass

from strutwork.model.kinds import LOAD, Choice, Count, Either, Flag, LoadList
from strutwork.model.options.base import INTERACTION, Analysis
from strutwork.model.options.sizing import DESIGN_CODES, EUROCODE
from strutwork.model.records import entry


@dataclass(frozen=True, kw_only=True)
class Plastic(Analysis):
    """`load` grows until the structure collapses; `constant_load` is applied before it and stays.

    Several loads grow each alone. With `past_local`, purlins and joists that would collapse on their own
    are kept elastic, so that the main frame's collapse is found. Members buckle at the resistances of `code`.
    """

    load: str | tuple[str, ...] = entry(Either(LOAD, LoadList(1)))
    constant_load: str | None = entry(LOAD, None)
    interaction: str = entry(INTERACTION, "aisc")
    code: str = entry(Choice(DESIGN_CODES), EUROCODE)
    past_local: bool = entry(Flag(), False)

    @property
    def loads(self) -> tuple[str, ...]:
        return (self.load,) if isinstance(self.load, str) else tuple(dict.fromkeys(self.load))


@dataclass(frozen=True, kw_only=True)
class Collapse(Plastic):
    """An `order` of 2 is the true collapse. Then `sway` leans the frame as the code asks, the worst way.

    With `out_of_plane`, a plane model is followed in space. Else only its usable load factor counts that.
    With `fall`, the film goes on from the failure down to the ground.
    """

    tag = "collapse"

    order: int = entry(Count(2), 1)
    sway: bool = entry(Flag(), False)
    out_of_plane: bool = entry(Flag(), False)
    fall: bool = entry(Flag(), False)


@dataclass(frozen=True, kw_only=True)
class Limit(Plastic):
    tag = "limit"
