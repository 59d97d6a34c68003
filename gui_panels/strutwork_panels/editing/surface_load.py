"""The panel of a load on surfaces."""

from collections.abc import Callable, Mapping

from strutwork_panels import measures
from strutwork_panels.editing.load import TITLES
from strutwork_panels.editing.outline import Problems, Sheet, name_field, when
from strutwork_panels.fields import Choice, Flag, Note, Quantity, Ticks
from strutwork_panels.form import Field, Group, Values
from strutwork_panels.qt import tr


def surface_load_sheet(
    surfaces: Mapping[str, str], cases: Mapping[str, str], total: Callable[[], str]
) -> Sheet:
    """`surfaces` and `cases` have the words for each, and `total` those for the load as it now stands."""

    def check(values: Values) -> Problems:
        sizes = ["Px", "Py", "Pz"] if values["Direction"] == "components" else ["Pressure"]
        problems = {} if values["Surfaces"] else {"Surfaces": tr("Tick at least one surface.")}
        if not any(values[key] for key in sizes):
            problems[sizes[0]] = tr("The load is zero. Enter at least one value.")
        if values["Part"] and not problems and not total():
            problems["Part"] = tr("No part of the surfaces lies between these limits.")
        return problems

    def signs(values: Values) -> str:
        if values["Direction"] == "components":
            return tr("z is up: downwards is negative.")
        if values["Direction"] == "normal":
            return tr("A positive pressure pushes inwards. Suction is negative.")
        return tr("A positive pressure pushes down.")

    directions = {
        "down": tr("Down, as a floor"),
        "projected": tr("Down in plan, as snow"),
        "normal": tr("Square on, as wind"),
        "components": tr("Along the axes"),
    }
    axes = {"global": tr("The structure's"), "projected": tr("Projected, as snow")}
    by_axis = when("Direction", "components")
    items: list[Field | Group] = [
        Choice("Case", tr("Load case"), cases),
        Ticks("Surfaces", tr("On"), surfaces),
        Choice("Direction", tr("Acts"), directions),
        Quantity("Pressure", tr("Pressure"), measures.PRESSURE, when=lambda values: not by_axis(values)),
        *(
            Quantity(f"P{axis}", tr("Load along {axis}").format(axis=axis), measures.PRESSURE, when=by_axis)
            for axis in "xyz"
        ),
        Choice("Axes", tr("Axes"), axes, when=by_axis),
        Flag(
            "Part", tr("Only on a part"), tip=tr("Between the limits below. An axis with none is not limited")
        ),
        *(
            Quantity(
                f"{key}{axis.upper()}",
                words.format(axis=axis),
                measures.LENGTH,
                empty="0",
                when=when("Part", True),
            )
            for axis in "xyz"
            for key, words in (("From", tr("From {axis} =")), ("To", tr("To {axis} =")))
        ),
        Note("signs", "", signs),
        Note("total", "", lambda _: total()),
        Group(tr("Advanced"), [name_field()], folded=True),
    ]
    return Sheet(items, check, lambda _: tr(TITLES["surface"]))
