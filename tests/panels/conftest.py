"""The panels on their own: under PySide6, or inside FreeCAD under its Qt."""

import pytest

from strutwork.errors import InputError
from strutwork_panels.editing.outline import Outline
from strutwork_panels.measures import Notation
from strutwork_panels.qt import QtWidgets

APPLICATION = QtWidgets.QApplication.instance() or QtWidgets.QApplication([])


class PlainHost:
    """A host with no view and no formulas."""

    def __init__(self):
        self.notation, self.pickers = Notation(), {}

    def calculate(self, expression, measure):
        try:
            return self.notation.read(expression, measure)
        except InputError as error:
            raise ValueError(str(error)) from None

    def formula(self, key):
        return ""

    def set_formula(self, key, expression, measure):
        assert not expression

    def on_pick(self, kind, call):
        self.pickers[kind] = call

    def similar_sets(self, kind, chosen):
        return {}

    def point_out(self, kind, names):
        self.pointed_out = list(names)


@pytest.fixture
def host():
    return PlainHost()


@pytest.fixture
def outline():
    return Outline(nodes=["A", "B"], members={"AB": 4.0}, cases=["main"], sections=["s"])
