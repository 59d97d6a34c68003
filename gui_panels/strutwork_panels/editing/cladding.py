"""The panel of the cladding."""

from collections.abc import Mapping

from strutwork_panels import measures
from strutwork_panels.editing.outline import Problems, Sheet, name_field, when
from strutwork_panels.fields import Flag, Note, Quantity, Ticks
from strutwork_panels.form import Field, Group, Values
from strutwork_panels.qt import tr


def cladding_sheet(found: Mapping[str, bool]) -> Sheet:
    """`found` has the name of each roof and wall that the lines could have, and whether it is a wall."""

    def offered(values: Values) -> dict[str, str]:
        return {name: name for name, is_wall in found.items() if values["Walls"] or not is_wall}

    def check(values: Values) -> Problems:
        if not found:
            return {"clad": tr("No beams bound a roof or a wall. Bars carry no cladding.")}
        return {} if offered(values).keys() & values["clad"] else {"clad": tr("Tick at least one surface.")}

    weight_tip = tr("Sheeting, insulation and services. It goes to the first dead load case")
    items: list[Field | Group] = [
        Note(
            "hint", "", tr("These were found from the lines, and follow them. Untick what is to stay open.")
        ),
        Ticks("clad", "", offered),
        Flag("Walls", tr("Has walls"), tip=tr("Without them, the roof is a canopy")),
        Quantity(
            "RoofWeight",
            tr("Weight of the roof"),
            measures.PRESSURE,
            least=0,
            empty=tr("none"),
            tip=weight_tip,
        ),
        Quantity(
            "WallWeight",
            tr("Weight of the walls"),
            measures.PRESSURE,
            least=0,
            empty=tr("none"),
            tip=weight_tip,
            when=when("Walls", True),
        ),
        Flag(
            "Restrains",
            tr("The roof holds the flanges of its beams"),
            tip=tr("Only if it is fixed to them, and is itself held in its plane"),
        ),
        Group(tr("Advanced"), [name_field()], folded=True),
    ]
    return Sheet(items, check, lambda _: tr("Cladding"))
