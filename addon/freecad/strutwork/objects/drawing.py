"""The drawing of a structure: a group of TechDraw pages and a spreadsheet, which follow the structure."""

from typing import ClassVar

from freecad.strutwork.document import events
from freecad.strutwork.document.properties import Property, Table, choice, output
from freecad.strutwork.document.stubs import DrawingObject, StructureObject
from freecad.strutwork.document.tree import is_a
from freecad.strutwork.objects.base import Proxy
from strutwork.drawing.conventions import PAPERS
from strutwork.drawing.rates import Rates

AUTOMATIC = "automatic"


class Drawing(Proxy[DrawingObject]):
    feature = "App::DocumentObjectGroupPython"
    properties: ClassVar[Table] = {
        "Structure": Property("LinkGlobal", "What is drawn"),
        "Paper": choice((AUTOMATIC, *PAPERS), "Automatic takes the smallest that has room for every label"),
        "KeepUpdated": Property("Bool", "Whether every recompute redraws it; export always does", True),
        "PricePerTonne": Property("Float", "The price of a tonne of steel, to total; zero for none"),
        "CarbonPerTonne": Property(
            "Float", "The kg CO2e embodied in a tonne of steel, to total; zero for none"
        ),
        "Digest": output("String", "Stands for what was last drawn"),
    }

    def execute(self, obj: DrawingObject) -> None:
        events.drawing_due.emit(obj)


def rates_of(drawing: DrawingObject) -> Rates:
    return Rates(drawing.PricePerTonne, drawing.CarbonPerTonne)


def drawings_of(structure: StructureObject) -> list[DrawingObject]:
    return [obj for obj in dict.fromkeys(structure.InList) if is_a(obj, DrawingObject)]
