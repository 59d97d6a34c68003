"""The fields of the preferences page."""

from strutwork.codes.combinations import CODES
from strutwork_panels import measures
from strutwork_panels.editing.material import GradeChoice
from strutwork_panels.fields import Choice, Count, Custom, Quantity
from strutwork_panels.form import Group
from strutwork_panels.qt import tr


def settings_fields() -> list[Group]:
    units = {
        "freecad": tr("Metric or US customary, as FreeCAD's own"),
        "metric": tr("Metric: kN, m"),
        "imperial": tr("US customary: kip, ft"),
    }
    view = [
        Choice("Units", tr("Units"), units),
        Quantity("SymbolScale", tr("Size of symbols"), measures.PERCENT, least=0.1, most=10),
        Count("LabelSize", tr("Size of labels, in pixels"), least=6, most=48),
    ]
    new = [
        Custom("Grade", tr("Material"), GradeChoice),
        Choice(
            "Code",
            tr("Code"),
            {"units": tr("EN in metric units, ASCE and AISC in US")} | {code: code for code in CODES},
        ),
        Quantity("Tolerance", tr("Join ends within"), measures.SIZE, above=0),
    ]
    return [Group(tr("Display"), view), Group(tr("New structures"), new)]
