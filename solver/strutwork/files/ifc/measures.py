"""The units of an IFC file."""

from typing import Any

from strutwork import limits
from strutwork.errors import InputError
from strutwork.files.ifc.opening import Entity, instances, reading
from strutwork.messages import message

_PREFIXES = {"GIGA": 1e9, "MEGA": 1e6, "KILO": 1e3, "HECTO": 1e2, "DECA": 10.0, None: 1.0}
_PREFIXES |= {"DECI": 0.1, "CENTI": 0.01, "MILLI": 1e-3, "MICRO": 1e-6, "NANO": 1e-9}
_POWERS = {"SQUARE_METRE": 2, "CUBIC_METRE": 3}
# The powers of length, force and mass that make up each unit, for a file that does not state it.
_MADE_OF = {
    "LENGTHUNIT": (1, 0, 0),
    "AREAUNIT": (2, 0, 0),
    "SECTIONMODULUSUNIT": (3, 0, 0),
    "MOMENTOFINERTIAUNIT": (4, 0, 0),
    "WARPINGCONSTANTUNIT": (6, 0, 0),
    "FORCEUNIT": (0, 1, 0),
    "TORQUEUNIT": (1, 1, 0),
    "LINEARFORCEUNIT": (-1, 1, 0),
    "PLANARFORCEUNIT": (-2, 1, 0),
    "LINEARSTIFFNESSUNIT": (-1, 1, 0),
    "ROTATIONALSTIFFNESSUNIT": (1, 1, 0),
    "PRESSUREUNIT": (-2, 1, 0),
    "MODULUSOFELASTICITYUNIT": (-2, 1, 0),
    "SHEARMODULUSUNIT": (-2, 1, 0),
    "MASSDENSITYUNIT": (-3, 0, 1),
    "PLANEANGLEUNIT": (0, 0, 0),
    "THERMODYNAMICTEMPERATUREUNIT": (0, 0, 0),
    "THERMALEXPANSIONCOEFFICIENTUNIT": (0, 0, 0),
    "RATIO": (0, 0, 0),
}
_STANDS_IN = {"MODULUSOFELASTICITYUNIT": "PRESSUREUNIT", "SHEARMODULUSUNIT": "MODULUSOFELASTICITYUNIT"}


class Measures:
    """The factors that take the file's numbers to the frame's metres, kilonewtons and tonnes."""

    def __init__(self, file: Any) -> None:
        self._in_si: dict[str, float] = {}
        for project in instances(file, "IfcProject")[:1]:
            with reading(project):
                for unit in project.UnitsInContext.Units if project.UnitsInContext else ():
                    if getattr(unit, "UnitType", None) in _MADE_OF.keys() | {"MASSUNIT"}:
                        self._in_si[unit.UnitType] = _in_si(unit)
        if "LENGTHUNIT" not in self._in_si:
            raise InputError(message("the file does not state its unit of length"))

    def scale(self, kind: str, own: Entity = None) -> float:
        """The factor on a kind of value. `own` is a unit that the value brings with it."""
        _, force, mass = _MADE_OF[kind]
        return (_in_si(own) if own else self._size(kind)) / 1000 ** (force + mass)

    def value(self, number: Any, kind: str, own: Entity = None) -> float:
        """A number in the frame's units; zero for one that is left out."""
        number = getattr(number, "wrappedValue", number)
        if isinstance(number, bool | str) or not abs(number or 0.0) < limits.LARGEST_NUMBER:
            raise InputError(
                message("expected a number of a usual size, not {number}", number=f"{number!r:.40}")
            )
        return float(number or 0.0) * self.scale(kind, own)

    def _size(self, kind: str) -> float:
        if kind in self._in_si:
            return self._in_si[kind]
        if kind in _STANDS_IN:
            return self._size(_STANDS_IN[kind])
        length, force, mass = (self._in_si.get(each, 1.0) for each in ("LENGTHUNIT", "FORCEUNIT", "MASSUNIT"))
        return length ** _MADE_OF[kind][0] * force ** _MADE_OF[kind][1] * mass ** _MADE_OF[kind][2]


def _in_si(unit: Entity) -> float:
    if unit.is_a("IfcDerivedUnit"):
        size = 1.0
        for element in unit.Elements:
            size *= _in_si(element.Unit) ** element.Exponent
    elif unit.is_a("IfcConversionBasedUnit"):
        size = unit.ConversionFactor.ValueComponent.wrappedValue * _in_si(unit.ConversionFactor.UnitComponent)
    else:
        # A prefix belongs to the metre, but ETABS writes mm² as MICRO and mm³ as NANO.
        power = 1 if unit.Prefix in ("MICRO", "NANO") else _POWERS.get(unit.Name, 1)
        size = _PREFIXES[unit.Prefix] ** power * (1e-3 if unit.Name == "GRAM" else 1.0)
    if not limits.SMALLEST_NUMBER < size < limits.LARGEST_NUMBER:
        raise InputError(message("a unit has no usable size"))
    return size
