"""Where an assignment sits: the members or nodes that it names, through every edit since."""

from collections.abc import Iterable

from freecad.strutwork.document.properties import Property, read_only
from freecad.strutwork.document.stubs import LoadObject, StrutworkObject, SurfaceObject
from freecad.strutwork.document.tree import children, is_a, owning_structure, structure_of
from freecad.strutwork.wireframe import following
from freecad.strutwork.wireframe.name_history import NameHistory

MEMBERS = read_only("StringList", "The members that it was put on")
NODES = read_only("StringList", "The nodes that it was put on")
EVERYWHERE = Property("Bool", "Whether it also goes to every member that is given no other")

# A member or a node has one of each of these at most.
EXCLUSIVE = ("Section", "Material", "MemberOptions", "PhysicalMember", "Support")
# These are measured along what they were put on, from its start to its end.
MEASURED = ("Load", "MemberOptions", "Restraint")


def place_property(obj: StrutworkObject) -> str | None:
    """The property, "Members" or "Nodes", that says where `obj` is; None if it has no place."""
    if is_a(obj, LoadObject):
        places = {"node": "Nodes", "settlement": "Nodes", "gravity": None, "surface": None}
        return places.get(obj.Kind, "Members")
    if is_a(obj, SurfaceObject):
        return "Nodes" if obj.Extent == "corners" else "Members"
    return next((name for name in ("Members", "Nodes") if name in obj.PropertiesList), None)


def named_places(obj: StrutworkObject) -> list[str]:
    """The members or nodes that `obj` was put on, by the names that they had then."""
    kind = place_property(obj)
    return getattr(obj, kind) if kind else []


def members_of(obj: StrutworkObject) -> list[str]:
    """The present members that `obj` is on, wholly or in part."""
    structure = structure_of(obj)
    if structure is None or place_property(obj) != "Members":
        return []
    history = following.history_of(structure)
    named = history.members_now(named_places(obj))
    if not getattr(obj, "Everywhere", False):
        return named
    others = {name for rival in _rivals(obj) for name in history.members_now(named_places(rival))} - set(
        named
    )
    return [name for name in history.wireframe.members if name not in others]


def nodes_of(obj: StrutworkObject) -> list[str]:
    """The present nodes that `obj` is on."""
    structure = structure_of(obj)
    if structure is None or place_property(obj) != "Nodes":
        return []
    return following.history_of(structure).nodes_now(named_places(obj))


def lost_places(obj: StrutworkObject) -> list[str]:
    """The names that `obj` was put on whose member or node is gone, wholly or in part."""
    structure = structure_of(obj)
    kind = place_property(obj)
    if structure is None or kind is None:
        return []
    history = following.history_of(structure)
    if kind == "Nodes":
        return [name for name in named_places(obj) if not history.nodes_now([name])]
    if obj.Role not in MEASURED:
        return [name for name in named_places(obj) if not history.members_now([name])]
    return [name for name in named_places(obj) if not history.is_whole(name)]


def assign(obj: StrutworkObject, names: Iterable[str]) -> None:
    """Put `obj` on these members or nodes and no others, taking them from any rival."""
    kind = place_property(obj)
    if kind is None:
        return
    structure = owning_structure(obj)
    following.store(structure)
    history = following.history_of(structure)
    names = list(dict.fromkeys(names))
    if kind == "Members" and obj.Role in MEASURED:
        names = keeping_wholes(history, named_places(obj), names)
    setattr(obj, kind, names)
    now = history.members_now if kind == "Members" else history.nodes_now
    taken = set(now(names))
    for rival in _rivals(obj):
        kept = []
        for name in getattr(rival, kind):
            parts = now([name])
            kept += [name] if taken.isdisjoint(parts) else [part for part in parts if part not in taken]
        if kept != getattr(rival, kind):
            setattr(rival, kind, kept)


def keeping_wholes(history: NameHistory, before: list[str], names: list[str]) -> list[str]:
    """`names`, but a member that has been split since stays whole if all of its pieces are named.

    Positions and end releases are measured on the member that was picked, not on each of its pieces.
    """
    kept = [
        name for name in before if history.is_whole(name) and set(history.members_now([name])) <= set(names)
    ]
    covered = set(history.members_now(kept))
    return list(dict.fromkeys(kept + [name for name in names if name not in covered]))


def _rivals(obj: StrutworkObject) -> list[StrutworkObject]:
    if obj.Role not in EXCLUSIVE:
        return []
    return [other for other in children(owning_structure(obj), obj.Role) if other is not obj]
