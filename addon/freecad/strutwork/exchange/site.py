"""The loads that a site derives, for a structure that need not be finished."""

from dataclasses import dataclass, field
from weakref import WeakKeyDictionary

from freecad.strutwork.document.properties import without
from freecad.strutwork.document.stubs import StructureObject
from freecad.strutwork.exchange.export import Export, export
from strutwork.errors import InputError, Problem
from strutwork.loads import derived_loads, site_actions
from strutwork.loads.cases import SiteAction, SiteCase
from strutwork.model import Model
from strutwork.model.reader import read_model
from strutwork.model.site import Derived

_STAND_IN = "?"


@dataclass(frozen=True)
class SiteLoads:
    """What the site gives as the structure now stands, or else the `problems` that keep it from that."""

    actions: list[SiteAction] = field(default_factory=list)
    derived: Derived = field(default_factory=Derived)
    problems: tuple[Problem, ...] = ()

    @property
    def cases(self) -> dict[str, tuple[SiteAction, SiteCase]]:
        return {case.name: (action, case) for action in self.actions for case in action.cases}

    def case_to_show(self, wanted: str) -> str:
        """The wanted case if there is such a one; else the first of the last action, or none."""
        firsts = (action.cases[0].name for action in reversed(self.actions) if action.cases)
        return wanted if wanted in self.cases else next(firsts, "")


_known: WeakKeyDictionary[Export, SiteLoads] = WeakKeyDictionary()


def site_loads_of(structure: StructureObject) -> SiteLoads:
    exported = export(structure)
    if exported not in _known:
        _known[exported] = _site_loads(exported) if exported.has_rules else SiteLoads()
    return _known[exported]


def _site_loads(exported: Export) -> SiteLoads:
    try:
        model = _bare_model(exported)
        actions = site_actions(model)
        return SiteLoads(actions, derived_loads(model, actions).record)
    except InputError as error:
        return SiteLoads(problems=error.problems)


def _bare_model(exported: Export) -> Model:
    """The model without the loads of its cases, and with stand-ins for what its members lack."""
    data = exported.data
    members = {name: without(entry, "restraints") for name, entry in data["members"].items()}
    for entry in (each for each in members.values() if each.get("type") != "rigid"):
        entry.setdefault("section", _STAND_IN)
        entry["material"] = _STAND_IN
    return read_model(
        without(data, "combinations", "analyses")
        | {
            "members": members,
            "sections": {_STAND_IN: {"A": 1}, **data["sections"]},
            "materials": {_STAND_IN: {"E": 1}},
            "surfaces": {
                name: without(entry, "restrains") for name, entry in data.get("surfaces", {}).items()
            },
            "load_cases": dict.fromkeys(data["load_cases"], ()),
        },
        folder=None,
    )
