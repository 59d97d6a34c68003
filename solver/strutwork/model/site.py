"""The site of a structure, and the rule by which its load cases are combined."""

from collections.abc import Mapping
from dataclasses import dataclass
from types import MappingProxyType

from strutwork.messages import message, number
from strutwork.model.kinds import Choice, Flag, ListOf, Name, Quantity, Shorthand, TableOf, Text, positive
from strutwork.model.location import Location
from strutwork.model.records import Fields, Record, entries, entry
from strutwork.model.uses import CASE_KINDS, FLOOR_USES, USES
from strutwork.units import LENGTH, STRESS, VELOCITY, Units

SITE_CODES = EN_1991, ASCE_7 = "EN 1991", "ASCE 7"
COMBINATION_CODES = {EN_1991: "EN 1990", ASCE_7: "ASCE 7"}
"""The code for combinations that goes with each code for loads."""
ACCIDENTAL = "ACC"
"""The name of the accidental combination that a combination rule writes."""
TERRAINS = ("0", "I", "II", "III", "IV")
EXPOSURES = ("D", "C", "B")
WIND_SIDES = ("left", "right", "front", "rear")
"""Where a wind comes from, as FreeCAD names its views. A wind from the left blows along x."""

# In m/s, with a margin round the wind maps. EN 1991 has ten-minute means, and ASCE 7 has gusts.
_SPEEDS = {EN_1991: (10.0, 60.0), ASCE_7: (36.0, 95.0)}
_HEAVIEST_SNOW = 20_000.0  # Pa
_SURFACE = Name(message("surface"), "surfaces")
_FACTOR = Quantity(least=0.5, most=3)
_NOTHING: Mapping[str, object] = MappingProxyType({})


@dataclass(frozen=True, kw_only=True)
class Door(Record):
    """A dominant opening in a wall. `ratio` is its area over that of all other openings."""

    surface: str = entry(_SURFACE)
    ratio: float = entry(Quantity(least=2), 3.0)
    shut_in_storms: bool = entry(Flag(), False)


@dataclass(frozen=True, kw_only=True)
class Wind(Record):
    """The wind of the map. `coefficients` are net ones by side and surface, in place of the code's."""

    speed: float = entry(positive(VELOCITY))
    terrain: str | None = entry(Shorthand(Choice(TERRAINS), Quantity(), (int,), lambda n, _: f"{n:g}"), None)
    exposure: str | None = entry(Choice(EXPOSURES), None)
    base_height: float = entry(Quantity(LENGTH, least=0), 0.0)
    orography: float = entry(Quantity(least=1, most=3), 1.0)
    factor: float = entry(_FACTOR, 1.0)
    correlation: bool = entry(Flag(), False)
    friction: float = entry(Quantity(least=0, most=0.1), 0.01)
    open: bool = entry(Flag(), False)
    blockage: float = entry(Quantity(least=0, most=1), 1.0)
    may_be_clear: bool = entry(Flag(), False)
    door: Door | None = entry(Shorthand(Fields(Door), _SURFACE, (str,), lambda on, _: {"surface": on}), None)
    members: bool = entry(Flag(), True)
    coefficients: Mapping[str, Mapping[str, float]] = entry(
        TableOf(TableOf(Quantity(least=-5, most=5), _SURFACE), Choice(WIND_SIDES)), _NOTHING
    )

    @property
    def blockages(self) -> tuple[float, ...]:
        """Those that a canopy must withstand."""
        return (self.blockage, 0.0) if self.may_be_clear and self.blockage else (self.blockage,)


@dataclass(frozen=True, kw_only=True)
class Snow(Record):
    """The snow on the ground, with the factors Ce, Ct and Is. With `guards` it cannot slide off."""

    ground: float = entry(positive(STRESS))
    exposure: float = entry(_FACTOR, 1.0)
    thermal: float = entry(_FACTOR, 1.0)
    importance: float = entry(_FACTOR, 1.0)
    guards: bool = entry(Flag(), False)


@dataclass(frozen=True, kw_only=True)
class Imposed(Record):
    """The use of the floors and of the roofs that state none. `loads` replace the code's, by use."""

    floors: str = entry(Choice((*FLOOR_USES, "none")), "none")
    roofs: str = entry(Choice((*USES, "none")), "none")
    loads: Mapping[str, float] = entry(TableOf(positive(STRESS), Choice(USES)), _NOTHING)


@dataclass(frozen=True, kw_only=True)
class Site(Record):
    """Where a structure stands and what it is used for. The rules of `code` make load cases of that."""

    code: str = entry(Choice(SITE_CODES))
    altitude: float = entry(Quantity(LENGTH), 0.0)
    wind: Wind | None = entry(Fields(Wind), None)
    snow: Snow | None = entry(Fields(Snow), None)
    imposed: Imposed = entry(Fields(Imposed), Imposed())

    def check(self, location: Location) -> None:
        units = location.reading.units
        if location.reading.dimension == 2:
            raise location.wrong(message("needs a space model, whose nodes have three coordinates"))
        if not -500 <= self.altitude * units.si(LENGTH) <= 6000:
            (location / "altitude").wrong(message("must lie between 500 m under the sea and 6000 m above it"))
        if self.wind:
            self._check_wind(self.wind, location / "wind")
        if self.snow and self.snow.ground * units.si(STRESS) > _HEAVIEST_SNOW:
            (location / "snow" / "ground").wrong(
                message(
                    "{load} kN/m² is more than any snow map gives. Write it with its unit, such as "
                    "0.9 kPa or 30 psf",
                    load=number(self.snow.ground * units.si(STRESS) / 1000),
                )
            )

    def _check_wind(self, wind: Wind, location: Location) -> None:
        if fault := _speed_fault(self.code, wind.speed, location.reading.units):
            (location / "speed").wrong(fault)
        own, foreign = ("terrain", "exposure") if self.code == EN_1991 else ("exposure", "terrain")
        if getattr(wind, foreign):
            (location / foreign).wrong(
                message("is not an option of {code}; give '{own}'", code=self.code, own=own)
            )
        elif not getattr(wind, own):
            choices = TERRAINS if self.code == EN_1991 else EXPOSURES
            (location / own).wrong(message("is missing; give one of {choices}", choices=", ".join(choices)))
        if wind.correlation and self.code != EN_1991:
            (location / "correlation").wrong(message("is not an option of {code}", code=self.code))


def _speed_fault(code: str, speed: float, units: Units) -> str:
    least, most = _SPEEDS[code]
    in_si = speed * units.si(VELOCITY)
    if least <= in_si <= most:
        return ""
    return message(
        "{speed} m/s is outside the maps of {code}, which run from {least} to {most} m/s. Write it with "
        "its unit, such as {examples}",
        speed=number(in_si, 3),
        code=code,
        least=f"{least:g}",
        most=f"{most:g}",
        examples="25 m/s, 90 km/h" if code == EN_1991 else "115 mph, 51 m/s",
    )


_PARTIAL_FACTOR = Quantity(least=0.5, most=2)


@dataclass(frozen=True, kw_only=True)
class CombinationRule(Record):
    """A code for combinations, with its national choices. `psi` has ψ0, ψ1 and ψ2 by the kind of load."""

    code: str = entry(Choice(tuple(COMBINATION_CODES.values())))
    equation: str = entry(Choice(("6.10", "6.10ab")), "6.10")
    gamma_G: float = entry(_PARTIAL_FACTOR, 1.35)
    gamma_Q: float = entry(_PARTIAL_FACTOR, 1.5)
    xi: float = entry(Quantity(least=0.5, most=1), 0.85)
    accidental: str = entry(Choice(("psi1", "psi2")), "psi1")
    psi: Mapping[str, tuple[float, float, float]] = entry(
        TableOf(ListOf(Quantity(least=0, most=1), 3, 3), Choice((*USES, "snow", "wind"))), _NOTHING
    )

    def check(self, location: Location) -> None:
        for key, known in entries(CombinationRule).items() if self.code == "ASCE 7" else ():
            if key != "code" and getattr(self, key) != known.default:
                (location / key).wrong(message("is not an option of {code}", code=self.code))


COMBINATION_RULE = Shorthand(
    Fields(CombinationRule), Choice(tuple(COMBINATION_CODES.values())), (str,), lambda code, _: {"code": code}
)
CASE_KIND = Choice((*CASE_KINDS, "other"))


@dataclass(frozen=True, kw_only=True)
class Derived(Record):
    """What the site and the combination rule have added to a model, and what they say of it.

    A stored result holds this with those loads written out, so that later rules cannot change it.
    """

    load_cases: tuple[str, ...] = entry(ListOf(Text()), ())
    combinations: tuple[str, ...] = entry(ListOf(Text()), ())
    basis: tuple[str, ...] = entry(ListOf(Text()), ())
    """A sentence on each action of the site."""
    notes: tuple[str, ...] = entry(ListOf(Text()), ())
    """What was assumed or left out."""
    rules: Mapping[str, tuple[str, ...]] = entry(TableOf(ListOf(Text())), _NOTHING)
    """The formulas of the combinations, by the first word of their names."""
