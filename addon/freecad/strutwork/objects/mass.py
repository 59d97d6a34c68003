"""A mass on each of some nodes."""

from typing import ClassVar

from freecad.strutwork.document.properties import Table, quantity
from freecad.strutwork.document.stubs import MassObject
from freecad.strutwork.document.tree import units_of
from freecad.strutwork.objects.base import Proxy
from freecad.strutwork.objects.places import NODES
from strutwork.units import MASS


class Mass(Proxy[MassObject]):
    properties: ClassVar[Table] = {"Nodes": NODES, "Mass": quantity(MASS, "The mass on each node")}


def mass_data(obj: MassObject) -> float:
    return Mass.properties["Mass"].read(obj, "Mass", units_of(obj))


def set_mass(obj: MassObject, mass: object) -> None:
    Mass.properties["Mass"].write(obj, "Mass", mass, units_of(obj))
