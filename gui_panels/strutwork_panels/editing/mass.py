"""The panel of a mass."""

from strutwork_panels import measures
from strutwork_panels.editing.outline import (
    Outline,
    Sheet,
    name_field,
    on_nodes,
    unplaced,
)
from strutwork_panels.fields import Note, Quantity
from strutwork_panels.qt import tr


def mass_sheet(outline: Outline) -> Sheet:
    items = [
        on_nodes(outline),
        Quantity("Mass", tr("Mass on each"), measures.MASS, above=0),
        Note("note", "", tr("For vibration and dynamics. Give its weight as a load, if that matters too.")),
        name_field(),
    ]
    return Sheet(items, lambda values: unplaced(outline, values, "Nodes"), lambda values: tr("Mass"))
