"""Structures from and to files, with the kinds of their loads, which a model alone does not know."""

import math
from pathlib import Path
from typing import Any

from freecad.strutwork.document import tree
from freecad.strutwork.document.stubs import Document, StructureObject
from freecad.strutwork.exchange.importing import import_structure
from strutwork.files.formats import import_file
from strutwork.files.neutral.notes import Notes
from strutwork.files.neutral.to_model import Imported
from strutwork.loads import from_dict
from strutwork.messages import message
from strutwork.model import Model
from strutwork.model.options.dynamic import Dynamic
from strutwork.structure.model_warnings import model_warnings
from strutwork.text.decoding import FilePath


def read_for_lines(path: FilePath) -> Imported:
    """The model of a file of any format, in a form that can be drawn as lines."""
    imported = import_file(path)
    return without_twins(imported) if Path(path).suffix.lower() in (".xlsx", ".ifc") else imported


def structure_from(imported: Imported, document: Document) -> StructureObject:
    structure = import_structure(imported.model, document)
    for obj, name in tree.model_names(structure, *tree.LOADINGS).items():
        if (kind := imported.kinds.get(name, "other")) != "other":
            obj.Kind = kind
    document.recompute()
    return structure


def record_warnings(model: Model) -> list[str]:
    """The warnings of records from outside the model's folder, whose folders a document does not keep."""
    if not any(isinstance(each, Dynamic) for each in model.analyses.values()):
        return []
    return [each.text for each in model_warnings(model) if not (each.members or each.nodes)]


def without_twins(imported: Imported) -> Imported:
    """The model with one member on each line, which takes the loads of any others there."""
    model = imported.model
    notes = Notes()
    data = model.to_dict()
    loads = [load for case in data.get("load_cases", {}).values() for load in case if "member" in load]
    first: dict[frozenset[str], str] = {}
    for name, member in model.members.items():
        kept = first.setdefault(frozenset(member.nodes), name)
        own = [load for load in loads if load["member"] == name] if kept != name else []
        is_reversed = model.members[kept].nodes != member.nodes
        if kept != name and all(_can_move(load, is_reversed) for load in own):
            notes.left_out(message("the stiffness and weight of members that lie on others"), name)
            del data["members"][name]
            for load in own:
                load["member"] = kept
                if is_reversed and "at" in load:
                    load["at"] = max(math.dist(*map(model.nodes.__getitem__, member.nodes)) - load["at"], 0.0)
    return Imported(from_dict(data), (*notes, *imported.notes), imported.kinds) if [*notes] else imported


def _can_move(load: dict[str, Any], is_reversed: bool) -> bool:
    is_even = not (load.keys() & {"from", "to"} or any(isinstance(each, list) for each in load.values()))
    is_force = load.get("axes") != "local" and not load.keys() & {"temperature", "gradient", "pretension"}
    return is_force and (is_even or not is_reversed)


def kinds_of(structure: StructureObject) -> dict[str, str]:
    """The kinds of the load cases and combinations, as `strutwork.export_file` takes them."""
    return {
        name: obj.Kind
        for obj, name in tree.model_names(structure, *tree.LOADINGS).items()
        if obj.Kind != "any"
    }
