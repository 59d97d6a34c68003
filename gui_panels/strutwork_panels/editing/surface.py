"""The panel of a floor, a roof or a wall."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from strutwork_panels.editing.load_case import uses
from strutwork_panels.editing.outline import (
    Outline,
    Problems,
    Sheet,
    name_field,
    on_members,
    on_nodes,
    unplaced,
    when,
)
from strutwork_panels.fields import Choice, Flag, Note, Quantity
from strutwork_panels.form import Field, Group, Values
from strutwork_panels.qt import mark, tr

_NAMES = {
    ("floor", ""): mark("Floor"),
    ("roof", ""): mark("Roof"),
    ("roof", "left"): mark("Left roof"),
    ("roof", "right"): mark("Right roof"),
    ("roof", "front"): mark("Front roof"),
    ("roof", "rear"): mark("Rear roof"),
    ("wall", "left"): mark("Left wall"),
    ("wall", "right"): mark("Right wall"),
    ("wall", "front"): mark("Front wall"),
    ("wall", "rear"): mark("Rear wall"),
}


@dataclass(frozen=True)
class Found:
    """What a surface has turned out to be, as it now stands. A `fault` may be that of its `field`."""

    kind: str = ""
    side: str = ""
    carried: str = ""
    fault: str = ""
    field: str = ""


def english_name(kind: str, side: str) -> str:
    return _NAMES.get((kind, side), mark("Surface"))


def surface_name(kind: str, side: str) -> str:
    return tr(english_name(kind, side))


def surface_sheet(outline: Outline, found: Callable[[], Found]) -> Sheet:
    def check(values: Values) -> Problems:
        place, now = "Nodes" if values["Extent"] == "corners" else "Members", found()
        return unplaced(outline, values, place) or ({now.field or place: now.fault} if now.fault else {})

    extents = {
        "plane": tr("A whole level, slope or wall"),
        "loop": tr("A loop of members"),
        "corners": tr("Its corners, or a face"),
    }
    hints = {
        "plane": tr("Click one member in it. If the wrong plane is taken, click a second across the first."),
        "loop": tr("Click the members round its edge."),
        "corners": tr("Click its corners in turn, or a face whose corners are nodes."),
    }
    spans = {
        "x": tr("One way, along x"),
        "y": tr("One way, along y"),
        "z": tr("One way, up and down"),
        "direction": tr("One way, in a direction"),
        "two ways": tr("Two ways"),
    }
    items: list[Field | Group] = [
        Choice("Extent", tr("It is"), extents),
        Note("hint", "", lambda values: hints[values["Extent"]]),
        replace(on_members(outline), when=when("Extent", "plane", "loop")),
        replace(on_nodes(outline), when=when("Extent", "corners")),
        Choice("Span", tr("Spans"), spans, tip=tr("Sheeting and decks span one way, from beam to beam")),
        *(
            Quantity(
                f"Span{axis.upper()}", tr("Along {axis}").format(axis=axis), when=when("Span", "direction")
            )
            for axis in "xyz"
        ),
        Choice(
            "Use",
            tr("It is for"),
            {
                "as the site says": tr("What the site says"),
                "none": tr("Nothing"),
                "roof": tr("Upkeep only"),
                **uses(),
            },
            tip=tr("The site gives the imposed load of this use"),
            when=lambda _: outline.has_site and found().kind != "wall",
        ),
        Note("carried", "", lambda _: found().carried, when=lambda _: bool(found().carried)),
        Flag(
            "Restrains",
            tr("Holds the flanges of its beams"),
            tip=tr("Only if it is fixed to them, and is itself held in its plane"),
        ),
        Flag(
            "Rigid", tr("Is rigid in its plane"), tip=tr("As a concrete slab is. It needs no bracing in plan")
        ),
        Group(
            tr("Advanced"),
            [
                name_field(),
                Flag("Flipped", tr("Its outside is the other face")),
                Flag("OnFloors", tr("It is a wall that bears on the rigid floors")),
                Flag("SparesBraces", tr("Diagonals in it are braces, and carry none of it")),
            ],
            folded=True,
        ),
    ]
    return Sheet(items, check, lambda _: surface_name(found().kind, found().side))
