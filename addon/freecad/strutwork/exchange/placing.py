"""Putting an object on members or nodes, given by name or by the edges and vertices that they lie on."""

from typing import Any

from freecad.strutwork.document import tree
from freecad.strutwork.document.stubs import (
    ForeignObject,
    LoadObject,
    StructureObject,
    StrutworkObject,
)
from freecad.strutwork.document.tree import is_a
from freecad.strutwork.exchange.framing import name_runs
from freecad.strutwork.objects.load import Loadable, loadable_surfaces, set_surfaces
from freecad.strutwork.objects.places import assign, place_property
from freecad.strutwork.wireframe import following, picking
from strutwork.errors import InputError, nearest
from strutwork.messages import message
from strutwork_panels.qt import tr


def put(obj: StrutworkObject, on: Any) -> None:
    """Put a section, a support, a load or the like there, instead of where it was."""
    structure = tree.owning_structure(obj)
    following.follow(structure)
    if is_a(obj, LoadObject) and obj.Kind == "surface":
        set_surfaces(obj, [_surface(structure, each) for each in one_by_one(on)])
        return
    names = [name for each in one_by_one(on) for name in _names(obj, structure, each)]
    assign(obj, name_runs(obj, structure, names) if obj.Role == "Restraint" else names)


def one_by_one(on: Any) -> list[Any]:
    is_one = not isinstance(on, list | tuple | set) or (len(on) == 2 and _is_element(*on))
    return [on] if is_one else list(on)


def is_face(place: Any) -> bool:
    return isinstance(place, tuple | list) and "Face" in place[1].rpartition(".")[2]


def corners_of(structure: StructureObject, source: ForeignObject, face: str) -> list[str]:
    """The nodes round a face, in order."""
    if not (corners := picking.corners_picked(structure, source, face)):
        raise InputError(tr("the face must have straight edges, no hole, and a node at each corner"))
    return corners


def _surface(structure: StructureObject, place: Any) -> Loadable:
    known = {tree.model_name(obj): obj for obj in loadable_surfaces(structure)}
    surface = known.get(place) if isinstance(place, str) else place
    if surface is None or surface not in known.values():
        name = str(getattr(place, "Label", place))
        raise InputError(
            message("there is no surface '{name}'.{nearest}", name=name, nearest=nearest(name, known))
        )
    return surface


def _is_element(first: Any, second: Any) -> bool:
    return (
        hasattr(first, "TypeId")
        and isinstance(second, str)
        and any(each in second for each in ("Edge", "Vertex", "Face", "."))
    )


def _names(obj: StrutworkObject, structure: StructureObject, place: Any) -> list[str]:
    on_nodes = place_property(obj) == "Nodes"
    noun = message("node") if on_nodes else message("member")
    if isinstance(place, str):
        history = following.history_of(structure)
        if not (history.nodes_now([place]) if on_nodes else history.is_whole(place)):
            known = history.wireframe.nodes if on_nodes else history.wireframe.members
            raise InputError(
                message(
                    "there is no {noun} '{name}'.{nearest}",
                    noun=noun,
                    name=place,
                    nearest=nearest(place, known),
                )
            )
        return [place]
    if obj.Role == "Surface" and is_face(place):
        return corners_of(structure, *place)
    source, element = place if isinstance(place, tuple | list) else (place, "")
    names = (picking.nodes_picked if on_nodes else picking.members_picked)(structure, source, element)
    if not names:
        raise InputError(
            message(
                "{source} {element} has no {noun} of {structure}",
                source=source.Label,
                element=element,
                noun=noun,
                structure=structure.Label,
            )
        )
    is_measured = not on_nodes and obj.Role in ("Load", "MemberOptions")
    return following.name_whole(structure, names) if is_measured else names
