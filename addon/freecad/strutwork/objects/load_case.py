"""A load case: a group of loads that act together."""

from typing import ClassVar

from freecad.strutwork.document.properties import Property, Table, choice
from freecad.strutwork.document.stubs import LoadCaseObject
from freecad.strutwork.objects.base import Proxy
from strutwork.codes.combinations import KINDS
from strutwork.model.uses import USES


class LoadCase(Proxy[LoadCaseObject]):
    feature = "App::DocumentObjectGroupPython"
    properties: ClassVar[Table] = {
        "Kind": choice((*KINDS, "other"), "What the combinations of a design code take it for"),
        "Use": choice(("office", *(each for each in USES if each != "office")), "What a live load is for"),
        "SelfWeight": Property("Bool", "Whether the weight of the members acts in this case"),
    }

    def relevant(self, obj: LoadCaseObject) -> dict[str, bool]:
        return {"Use": obj.Kind == "live"}


def case_kind(obj: LoadCaseObject) -> str:
    """Its kind in a model file, where a live load that is not an office's has its use."""
    return obj.Use if obj.Kind == "live" and obj.Use != "office" else obj.Kind


def set_case_kind(obj: LoadCaseObject, kind: str) -> None:
    if kind in USES:
        obj.Use = kind
    obj.Kind = "live" if kind in USES else kind
