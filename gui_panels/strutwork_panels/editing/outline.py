"""What the editing panels know of the structure, and the fields that most of them share."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from strutwork.model.options.sizing import EUROCODE
from strutwork.units import Units
from strutwork_panels import measures
from strutwork_panels.fields import Choice, Flag, Quantity, Text
from strutwork_panels.form import Field, Group, Values
from strutwork_panels.picks import Picks
from strutwork_panels.qt import tr

Problems = Mapping[str, str]


@dataclass(frozen=True)
class Outline:
    """A structure by its names. `members` gives the length in metres along which each is measured."""

    plane: bool = True
    nodes: Sequence[str] = ()
    members: dict[str, float] = field(default_factory=dict)
    cases: Sequence[str] = ()
    combinations: Sequence[str] = ()
    has_site: bool = False
    site_cases: Sequence[str] = ()
    sections: Sequence[str] = ()
    steel_code: str = EUROCODE
    units: Units = field(default_factory=lambda: Units("m", "kN"))

    @property
    def axes(self) -> str:
        return "xy" if self.plane else "xyz"

    @property
    def turning_axes(self) -> str:
        return "z" if self.plane else "xyz"

    @property
    def loadings(self) -> dict[str, str]:
        return {name: name for name in (*self.cases, *self.site_cases, *self.combinations)}


@dataclass(frozen=True)
class Sheet:
    """One panel: its fields, what can be wrong between them, and a name for what it describes."""

    items: Sequence[Field | Group]
    check: Callable[[Values], Problems] = lambda values: {}
    name: Callable[[Values], str] | None = None


def name_field(automatic: bool = True) -> Field:
    return Text("Name", tr("Name"), empty=tr("automatic") if automatic else "")


def on_nodes(outline: Outline) -> Field:
    return Picks("Nodes", "", "nodes", {name: name for name in outline.nodes})


def on_members(outline: Outline, toggles: bool = True, whole: bool = True) -> Field:
    """The field that picks members.

    Without `toggles` a click marks a point, which is on one member and not on a whole piece.
    """
    known = {name: name for name in outline.members}
    return Picks("Members", "", "members", known, toggles, whole if toggles else None)


def on_some_or_all(outline: Outline) -> list[Field]:
    return [on_members(outline), Flag("Everywhere", tr("And every member that has no other"))]


def unplaced(outline: Outline, values: Values, key: str) -> Problems:
    """Refuses a list of "Nodes" or "Members" that is empty or names what is gone."""
    known = outline.nodes if key == "Nodes" else outline.members
    if any(name not in known for name in values[key]):
        return {key: tr("Some places are no longer in the sketch. Remove those marked as lost.")}
    if values[key] or values.get("Everywhere"):
        return {}
    return {key: tr("Click at least one node.") if key == "Nodes" else tr("Click at least one member.")}


def when(key: str, *wanted: object) -> Callable[[Values], bool]:
    return lambda values: values.get(key) in wanted


def fixity(
    key: str,
    label: str,
    states: Mapping[str, str],
    turns: bool,
    applies: Callable[[Values], bool] = lambda _: True,
) -> list[Field]:
    """How one freedom is held, and the stiffness if that is by a spring."""

    measure = measures.ROTATIONAL_STIFFNESS if turns else measures.STIFFNESS
    return [
        Choice(key, label, states, when=applies),
        Quantity(
            f"{key}Spring",
            tr("Stiffness"),
            measure,
            above=0,
            when=lambda values: applies(values) and values[key] == "spring",
        ),
    ]
