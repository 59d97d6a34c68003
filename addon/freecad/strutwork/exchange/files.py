"""Structures from and to files, with the kinds of their loads, which a model alone does not know."""

from typing import Any

from freecad.strutwork.document import tree
from freecad.strutwork.document.properties import DocumentObject, without
from freecad.strutwork.exchange.importing import import_structure
from strutwork.files.neutral.notes import Notes
from strutwork.files.neutral.to_model import Imported
from strutwork.messages import message
from strutwork.model import from_dict
from strutwork.model.loads import ANY_LOAD


def structure_from(imported: Imported, document: Any) -> DocumentObject:
    structure = import_structure(imported.model, document)
    for obj, name in tree.model_names(structure, *tree.LOADINGS).items():
        if (kind := imported.kinds.get(name, "other")) != "other":
            obj.Kind = kind
    document.recompute()
    return structure


def without_surfaces(imported: Imported) -> Imported:
    """With the loads of its surfaces on the members that carry them."""
    model = imported.model
    if not model.surfaces:
        return imported
    cases = {
        name: [ANY_LOAD.write(load, model.units) for load in model.frame_loads(name)]
        for name in model.load_cases
    }
    notes = Notes()
    for name, surface in model.surfaces.items():
        notes.changed(message("the loads of surfaces are loads on their beams"), name)
        if surface.rigid or surface.restrains:
            notes.left_out(message("that surfaces are rigid or hold flanges"), name)
    plain = from_dict(without(model.to_dict(), "surfaces") | {"load_cases": cases})
    return Imported(plain, (*notes, *imported.notes), imported.kinds)


def kinds_of(structure: DocumentObject) -> dict[str, str]:
    """As `strutwork.export_file` takes them."""
    return {
        name: obj.Kind
        for obj, name in tree.model_names(structure, *tree.LOADINGS).items()
        if obj.Kind != "any"
    }
