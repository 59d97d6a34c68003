"""A short text that changes when, and only when, an analysis would be given another model."""

import hashlib
import json
from typing import Any
from weakref import WeakKeyDictionary

from freecad.strutwork.exchange.export import Export, export
from freecad.strutwork.objects.properties import DocumentObject
from freecad.strutwork.objects.tree import structure_of

_known: WeakKeyDictionary[Export, dict[DocumentObject, str]] = WeakKeyDictionary()


def fingerprint(analysis: DocumentObject) -> str:
    exported = export(structure_of(analysis))
    known = _known.setdefault(exported, {})
    if analysis not in known:
        data = exported.data_for(analysis)
        is_blocked = any(finding.blocks for finding in exported.findings)
        content = data | {"title": is_blocked, "analyses": list(data["analyses"].values())}
        known[analysis] = hashlib.sha256(json.dumps(_rounded(content), sort_keys=True).encode()).hexdigest()
    return known[analysis]


def _rounded(value: Any) -> Any:
    """To fewer digits than FreeCAD keeps when it saves."""
    if isinstance(value, dict):
        return {key: _rounded(each) for key, each in value.items()}
    if isinstance(value, list):
        return [_rounded(each) for each in value]
    return f"{value:.7g}" if isinstance(value, float) else value
