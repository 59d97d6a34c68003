"""An analysis object as the entry of a model file, with the loads that it takes if none is chosen."""

from collections.abc import Mapping
from typing import Any

from freecad.strutwork.document.stubs import AnalysisObject
from freecad.strutwork.exchange.geometry import Geometry
from freecad.strutwork.objects.analysis import DELETED, DESIGNING, named_in, options_of, with_freedoms
from strutwork.errors import InputError
from strutwork.model.site import ACCIDENTAL
from strutwork_panels.qt import tr

ALL_LOADS = "All loads"

_NEEDING_ONE_LOAD = ("buckling", "nonlinear", "member-loss")
_PLASTIC = ("collapse", "limit")


def analysis_entry(
    analysis: AnalysisObject, geometry: Geometry, cases: list[str], purposes: Mapping[str, str]
) -> dict[str, Any]:
    """`cases` are the load cases that hold a load, and `purposes` has the Kind of each combination."""
    options = options_of(analysis)
    if any(DELETED in names for names in named_in(options)):
        raise InputError(tr("it uses a load case, combination or section that has been deleted"))
    options = default_loads(analysis.Type, options, cases, purposes) | options
    history = geometry.history

    def node_now(name: str) -> str:
        if name in history.anchors and not history.nodes_now([name]):
            raise InputError(tr("it uses node {name}, which is gone").format(name=name))
        return history.anchors[name].node if name in history.anchors else name

    def members_now(name: str) -> list[str]:
        if name not in geometry.ends and not history.is_whole(name):
            raise InputError(tr("it uses member {name}, which is gone").format(name=name))
        return [each.member for each in geometry.stretches(name)] or [name]

    def placed(value: Any, key: str = "") -> Any:
        if isinstance(value, dict):
            return {inner: placed(each, inner) for inner, each in value.items()}
        if isinstance(value, list) and key == "nodes":
            return [node_now(name) for name in value]
        if isinstance(value, list) and key in ("members", "scan"):
            return list(dict.fromkeys(piece for name in value for piece in members_now(name)))
        return [placed(each) for each in value] if isinstance(value, list) else value

    options = with_freedoms(placed(options), lambda node, direction: f"{node_now(node)}.{direction}")
    return {"type": analysis.Type, **options}


def default_loads(
    kind: str, options: Mapping[str, Any], cases: list[str], purposes: Mapping[str, str]
) -> dict[str, Any]:
    """Every combination; without any, all cases at once. Never just one of several, as it may not govern."""
    key = "loads" if kind in DESIGNING else "load"
    if key in options or kind in ("modal", "dynamic"):
        return {}
    by_rule = any(name.endswith(" *") for name in purposes)
    if by_rule and kind == "member-loss":
        return {"load": ACCIDENTAL}
    if not cases and not by_rule:
        raise InputError(tr("there is no load"))
    loads = list(purposes) or (cases if len(cases) == 1 else [ALL_LOADS])
    strength = [name for name in loads if purposes.get(name) != "service"]
    if kind in _PLASTIC and (len(strength) > 1 or by_rule):
        return {"load": strength}
    if kind in _NEEDING_ONE_LOAD + _PLASTIC:
        if len(strength) != 1 or by_rule:
            raise InputError(tr("choose the load case or combination to apply"))
        return {"load": strength[0]}
    if kind == "linear":
        loads += cases if loads == [ALL_LOADS] else []
        return {"load": loads if len(loads) > 1 else loads[0]}
    service = [name for name in loads if purposes.get(name) == "service"]
    return {"loads": strength or loads} | ({"service_loads": service} if service else {})
