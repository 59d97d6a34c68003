"""Structures from and to files, with the kinds of their loads, which a model alone does not know."""

from typing import Any

from freecad.strutwork.document import tree
from freecad.strutwork.document.properties import DocumentObject
from freecad.strutwork.exchange.importing import import_structure
from strutwork.files.neutral.to_model import Imported


def structure_from(imported: Imported, document: Any) -> DocumentObject:
    structure = import_structure(imported.model, document)
    for obj, name in tree.model_names(structure, *tree.LOADINGS).items():
        if (kind := imported.kinds.get(name, "other")) != "other":
            obj.Kind = kind
    document.recompute()
    return structure


def kinds_of(structure: DocumentObject) -> dict[str, str]:
    """As `strutwork.export_file` takes them."""
    return {
        name: obj.Kind
        for obj, name in tree.model_names(structure, *tree.LOADINGS).items()
        if obj.Kind != "any"
    }
