"""A short text that changes when, and only when, an analysis would be given another model."""

import hashlib
import json
from typing import Any
from weakref import WeakKeyDictionary

from freecad.strutwork.document.properties import without
from freecad.strutwork.document.stubs import AnalysisObject, StrutworkObject
from freecad.strutwork.document.tree import owning_structure
from freecad.strutwork.exchange.export import Export, export
from freecad.strutwork.objects.result import RUN_FORMAT

_known: WeakKeyDictionary[Export, dict[tuple[StrutworkObject, int], str]] = WeakKeyDictionary()


def fingerprint(analysis: AnalysisObject, run_format: int = RUN_FORMAT) -> str:
    """The hash of the model that an analysis is given, as a run of that format would have stored it."""
    exported = export(owning_structure(analysis))
    known = _known.setdefault(exported, {})
    if (analysis, run_format) not in known:
        data = exported.data_for(analysis)
        if run_format == 1:
            data["members"] = _members_of_format_1(exported)
        is_blocked = any(finding.blocks for finding in exported.findings)
        content = data | {"title": is_blocked, "analyses": list(data["analyses"].values())}
        known[analysis, run_format] = hashlib.sha256(
            json.dumps(_rounded(content), sort_keys=True).encode()
        ).hexdigest()
    return known[analysis, run_format]


def _members_of_format_1(exported: Export) -> dict[str, Any]:
    """The members as format 1 exported them.

    They had no physical member: the chords of a curve had its length to buckle over.
    """
    members = {name: without(entry, "physical") for name, entry in exported.data["members"].items()}
    for parts in exported.geometry.parts.values():
        for part in parts if len(parts) > 1 else ():
            members[part].setdefault("buckling_length", sum(map(exported.geometry.length, parts)))
    return members


def _rounded(value: Any) -> Any:
    """The value with its floats rounded to fewer digits than FreeCAD keeps when it saves."""
    if isinstance(value, dict):
        return {key: _rounded(each) for key, each in value.items()}
    if isinstance(value, list):
        return [_rounded(each) for each in value]
    return f"{value:.7g}" if isinstance(value, float) else value
