"""The units and the decimal mark that this user reads."""

from dataclasses import replace

from freecad.strutwork import preferences
from strutwork.figures.display_units import IMPERIAL, METRIC, Converter, DisplayUnits
from strutwork.units import Units
from strutwork_panels.measures import Notation
from strutwork_panels.qt import QtCore
from strutwork_panels.sentences import said


def notation() -> Notation:
    return Notation(preferences.imperial(), QtCore.QLocale().decimalPoint())


def display_units() -> DisplayUnits:
    user = notation()
    return replace(IMPERIAL if user.imperial else METRIC, decimal_point=user.decimal_point, translate=said)


def converter_for(units: Units) -> Converter:
    return Converter(units, display_units())
