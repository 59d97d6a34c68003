"""The drawing of a structure: a group of TechDraw pages and a spreadsheet, which follow the structure."""

from typing import ClassVar

from freecad.strutwork.objects import events
from freecad.strutwork.objects.base import Proxy
from freecad.strutwork.objects.properties import DocumentObject, Property, Table, choice, output
from freecad.strutwork.objects.tree import analysis_of, role_of, structure_of
from strutwork.drawing.conventions import PAPERS

AUTOMATIC = "automatic"


class Drawing(Proxy):
    feature = "App::DocumentObjectGroupPython"
    properties: ClassVar[Table] = {
        "Structure": Property("LinkGlobal", "What is drawn"),
        "Paper": choice((AUTOMATIC, *PAPERS), "Automatic takes the smallest that has room for every label"),
        "KeepUpdated": Property("Bool", "Whether every recompute redraws it; export always does", True),
        "Digest": output("String", "Stands for what was last drawn"),
    }

    def install(self, obj: DocumentObject) -> None:
        super().install(obj)
        events.result_changed.connect(_follow_check)

    def execute(self, obj: DocumentObject) -> None:
        from freecad.strutwork.drawing.updating import keep_up  # which imports this module

        keep_up(obj)


def drawings_of(structure: DocumentObject) -> list[DocumentObject]:
    return [obj for obj in dict.fromkeys(structure.InList) if role_of(obj) == "Drawing"]


def _follow_check(result: DocumentObject) -> None:
    """A new result asks for no recompute, and yet it changes the utilisations."""
    structure = structure_of(result)
    if structure and analysis_of(result).Type == "check":
        for drawing in drawings_of(structure):
            drawing.Proxy.execute(drawing)
