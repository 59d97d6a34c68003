"""The cladding: all the roofs and walls of a building, which are found anew from its lines."""

from typing import ClassVar

from freecad.strutwork.document.properties import Property, Table, quantity
from freecad.strutwork.document.stubs import CladdingObject
from freecad.strutwork.objects.base import Proxy
from strutwork.units import STRESS


class Cladding(Proxy[CladdingObject]):
    properties: ClassVar[Table] = {
        "Walls": Property("Bool", "Whether there are walls under the roofs", True),
        "LeftOpen": Property("StringList", "The names of the roofs and walls that are left out"),
        "Restrains": Property("Bool", "Whether the roofs hold the flange of each beam that carries them"),
        "RoofWeight": quantity(STRESS, "The weight of the roofs, which goes to the first dead load case"),
        "WallWeight": quantity(STRESS, "The weight of the walls, which goes to the first dead load case"),
    }
