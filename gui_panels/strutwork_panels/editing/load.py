"""The panel of each kind of load."""

from collections.abc import Callable, Mapping

from strutwork_panels import measures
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

TITLES = {
    "node": mark("Load on nodes"),
    "point": mark("Point load"),
    "line": mark("Line load"),
    "pressure": mark("Floor or roof load"),
    "temperature": mark("Temperature"),
    "pretension": mark("Pretension"),
    "settlement": mark("Settlement"),
    "gravity": mark("Acceleration"),
    "surface": mark("Load on surfaces"),
}


def load_sheet(outline: Outline, kind: str, cases: Mapping[str, str]) -> Sheet:
    """`cases` are those that the load may be put in, each with its words."""
    place = {"node": "Nodes", "settlement": "Nodes", "gravity": ""}.get(kind, "Members")
    sizes, rest = _FIELDS[kind](outline)

    def check(values: Values) -> Problems:
        problems = dict(unplaced(outline, values, place)) if place else {}
        if not any(values[each.key] for each in sizes if each.when is None or each.when(values)):
            problems[sizes[0].key] = tr("The load is zero. Enter at least one value.")
        return problems or _off_the_member(outline, kind, values)

    picks = {"Nodes": [on_nodes(outline)], "Members": [on_members(outline, toggles=kind != "point")], "": []}
    items = [*picks[place], Choice("Case", tr("Load case"), cases), *sizes, *rest]
    return Sheet(
        [*items, Group(tr("Advanced"), [name_field()], folded=True)], check, lambda values: tr(TITLES[kind])
    )


def _components(letter: str, axes: str, measure: measures.Measure, label: str) -> list[Field]:
    return [Quantity(f"{letter}{axis}", label.format(axis=axis), measure) for axis in axes]


def _forces(outline: Outline) -> list[Field]:
    return [
        *_components("F", outline.axes, measures.FORCE, tr("Force along {axis}")),
        *_components("M", outline.turning_axes, measures.MOMENT, tr("Moment about {axis}")),
    ]


def _signs(outline: Outline) -> Field:
    def words(values: Values) -> str:
        if values["Kind"] in ("point", "line") and values["Axes"] == "local":
            return tr("x runs along the member from its start, and y along the section's depth.")
        if outline.plane:
            return tr("x is to the right and y is up: downwards is negative.")
        return tr("z is up: downwards is negative.")

    return Note("signs", "", words)


def _axes(projected: bool) -> Field:
    options = {"global": tr("The structure's"), "local": tr("The member's")}
    return Choice(
        "Axes", tr("Axes"), options | ({"projected": tr("Projected, as snow")} if projected else {})
    )


def _positions(*labels: tuple[str, str]) -> list[Field]:
    """Each position as a distance or as a share of the length, whichever the user prefers."""
    fields: list[Field] = []
    for key, label in labels:
        empty = tr("the end") if key == "To" else ""
        fields += [
            Quantity(key, label, measures.LENGTH, least=0, empty=empty, when=when("Relative", False)),
            Quantity(f"{key}Fraction", label, measures.PERCENT, least=0, most=1, when=when("Relative", True)),
        ]
    return [*fields, Flag("Relative", tr("As a share of the length"))]


Fields = tuple[list[Field], list[Field | Group]]


def _node(outline: Outline) -> Fields:
    return _forces(outline), [_signs(outline)]


def _point(outline: Outline) -> Fields:
    return _forces(outline), [_signs(outline), *_positions(("At", tr("From the start"))), _axes(False)]


def _line(outline: Outline) -> Fields:
    ends = [
        Quantity(
            f"Q{axis}End",
            tr("{axis} at the end").format(axis=axis),
            measures.LINE_LOAD,
            when=when("Varying", True),
        )
        for axis in outline.axes
    ]
    sizes = [*_components("Q", outline.axes, measures.LINE_LOAD, tr("Load along {axis}")), *ends]
    part = Group(tr("Part of the member"), _positions(("From", tr("From")), ("To", tr("To"))), folded=True)
    return sizes, [Flag("Varying", tr("Varies from start to end")), _signs(outline), _axes(True), part]


def _pressure(outline: Outline) -> Fields:
    acts = {
        "down": tr("Down, as a floor"),
        "projected": tr("Down in plan, as snow"),
        "normal": tr("Square on, as wind"),
    }
    width_tip = tr("The strip that each member carries: usually the spacing of the frames")
    return [Quantity("Pressure", tr("Pressure"), measures.PRESSURE)], [
        Quantity("Width", tr("Width carried"), measures.LENGTH, above=0, tip=width_tip),
        Choice("Acts", tr("Acts"), acts),
        Note("signs", "", tr("A positive pressure pushes on the member; a negative one lifts or sucks.")),
    ]


def _temperature(outline: Outline) -> Fields:
    gradient_tip = tr(
        "The difference between the two faces over the depth; positive if warmer towards local y"
    )
    return [
        Quantity("Temperature", tr("Rise"), measures.TEMPERATURE),
        Quantity("Gradient", tr("Gradient"), measures.GRADIENT, tip=gradient_tip),
    ], []


def _pretension(outline: Outline) -> Fields:
    note = tr("The force that each member would have between fixed ends. A frame that gives way lowers it.")
    return [Quantity("Pretension", tr("Tension"), measures.FORCE)], [Note("note", "", note)]


def _settlement(outline: Outline) -> Fields:
    return [
        *_components("U", outline.axes, measures.SIZE, tr("Moving along {axis}")),
        *_components("R", outline.turning_axes, measures.ROTATION, tr("Turning about {axis}")),
    ], [_signs(outline), Note("note", "", tr("A support must hold each node in these directions."))]


def _gravity(outline: Outline) -> Fields:
    note = Note("note", "", tr("Acts on the mass of every member, besides the case's own self-weight."))
    return _components("G", outline.axes, measures.ACCELERATION, tr("Along {axis}")), [_signs(outline), note]


_FIELDS: dict[str, Callable[[Outline], Fields]] = {
    "node": _node,
    "point": _point,
    "line": _line,
    "pressure": _pressure,
    "temperature": _temperature,
    "pretension": _pretension,
    "settlement": _settlement,
    "gravity": _gravity,
}


def _off_the_member(outline: Outline, kind: str, values: Values) -> Problems:
    if kind not in ("point", "line"):
        return {}
    backwards = tr("The load must end after it begins.")
    if values["Relative"]:
        return (
            {"ToFraction": backwards}
            if kind == "line" and values["ToFraction"] <= values["FromFraction"]
            else {}
        )
    shortest = min(values["Members"], key=lambda name: outline.members[name])
    for key in ("At",) if kind == "point" else ("From", "To"):
        if values[key] > outline.members[shortest] * (1 + 1e-9):
            return {key: tr("This lies beyond the end of {member}.").format(member=shortest)}
    return {"To": backwards} if kind == "line" and 0 < values["To"] <= values["From"] else {}
