"""A load case: a group of loads that act together."""

from typing import ClassVar

from freecad.strutwork.document.properties import Property, Table, choice
from freecad.strutwork.document.stubs import LoadCaseObject
from freecad.strutwork.objects.base import Proxy
from strutwork.codes.combinations import KINDS


class LoadCase(Proxy[LoadCaseObject]):
    feature = "App::DocumentObjectGroupPython"
    properties: ClassVar[Table] = {
        "Kind": choice((*KINDS, "other"), "What the combinations of a design code take it for"),
        "SelfWeight": Property("Bool", "Whether the weight of the members acts in this case"),
    }
