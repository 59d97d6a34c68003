"""Where an assignment sits: the members or nodes that it names, through every edit since."""

from collections.abc import Iterable

from freecad.strutwork.document.properties import DocumentObject, Property, read_only
from freecad.strutwork.document.tree import children, structure_of
from freecad.strutwork.wireframe import following
from freecad.strutwork.wireframe.name_history import NameHistory

MEMBERS = read_only("StringList", "The members that it was put on")
NODES = read_only("StringList", "The nodes that it was put on")
EVERYWHERE = Property("Bool", "Whether it also goes to every member that is given no other")

# A member or a node has one of each of these at most.
EXCLUSIVE = ("Section", "Material", "MemberOptions", "PhysicalMember", "Support")
# These are measured along what they were put on, from its start to its end.
MEASURED = ("Load", "MemberOptions", "Restraint")


def place_property(obj: DocumentObject) -> str | None:
    """Which of "Members" and "Nodes" says where `obj` is; None for what has no place."""
    if obj.Role == "Load":
        places = {"node": "Nodes", "settlement": "Nodes", "gravity": None, "surface": None}
        return places.get(obj.Kind, "Members")
    if obj.Role == "Surface":
        return "Nodes" if obj.Extent == "corners" else "Members"
    return next((name for name in ("Members", "Nodes") if name in obj.PropertiesList), None)


def members_of(obj: DocumentObject) -> list[str]:
    """The present members that `obj` is on, wholly or in part."""
    structure = structure_of(obj)
    if structure is None or place_property(obj) != "Members":
        return []
    history = following.history_of(structure)
    named = history.members_now(obj.Members)
    if not getattr(obj, "Everywhere", False):
        return named
    others = {name for rival in _rivals(obj) for name in history.members_now(rival.Members)} - set(named)
    return [name for name in history.wireframe.members if name not in others]


def nodes_of(obj: DocumentObject) -> list[str]:
    """The present nodes that `obj` is on."""
    structure = structure_of(obj)
    if structure is None or place_property(obj) != "Nodes":
        return []
    return following.history_of(structure).nodes_now(obj.Nodes)


def lost_places(obj: DocumentObject) -> list[str]:
    """The names that `obj` was put on whose member or node is gone, wholly or in part."""
    structure, kind = structure_of(obj), place_property(obj)
    if structure is None or kind is None:
        return []
    history = following.history_of(structure)
    if kind == "Nodes":
        return [name for name in obj.Nodes if not history.nodes_now([name])]
    if obj.Role not in MEASURED:
        return [name for name in obj.Members if not history.members_now([name])]
    return [name for name in obj.Members if not history.is_whole(name)]


def forget_lost(obj: DocumentObject) -> None:
    if lost := lost_places(obj):
        kind = str(place_property(obj))
        setattr(obj, kind, [name for name in getattr(obj, kind) if name not in lost])


def assign(obj: DocumentObject, names: Iterable[str]) -> None:
    """Put `obj` on these members or nodes and no others, taking them from any rival."""
    structure, kind = structure_of(obj), place_property(obj)
    if kind is None:
        return
    following.store(structure)
    history = following.history_of(structure)
    names = list(dict.fromkeys(names))
    if kind == "Members" and obj.Role in MEASURED:
        names = keeping_wholes(history, obj.Members, names)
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


def _rivals(obj: DocumentObject) -> list[DocumentObject]:
    if obj.Role not in EXCLUSIVE:
        return []
    return [other for other in children(structure_of(obj), obj.Role) if other is not obj]
