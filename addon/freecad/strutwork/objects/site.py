"""The site: its wind and snow, the use of the building, and the rule that combines all the loads."""

import json
from collections.abc import Mapping
from typing import Any, ClassVar

from freecad.strutwork.document import tree
from freecad.strutwork.document.properties import Property, Table, choice, hidden, quantity, refuse_unknown
from freecad.strutwork.document.stubs import SiteObject, StructureObject
from freecad.strutwork.objects.base import Proxy
from strutwork.model.site import COMBINATION_CODES, EN_1991, SITE_CODES
from strutwork.model.uses import USES
from strutwork.units import LENGTH, STRESS, VELOCITY

Entry = Mapping[str, Any]


def _factor(tip: str, key: str, default: float = 1.0) -> Property:
    return Property("Float", tip, default, key)


_WIND = {
    "WindSpeed": quantity(VELOCITY, "The basic wind speed of the code's map; zero for no wind", "speed"),
    "BaseHeight": quantity(LENGTH, "The height of the lowest node above the ground", "base_height"),
    "Orography": _factor("The factor for a hill or a cliff: co, or Kzt", "orography"),
    "WindFactor": _factor("A factor on the outside pressures, such as cscd", "factor"),
    "Friction": _factor("The coefficient of friction of the cladding", "friction", 0.01),
    "Open": Property("Bool", "Whether the roofs are canopies, though there are some walls", False, "open"),
    "Blockage": _factor("The share of the space under a canopy that is blocked", "blockage"),
    "MayBeClear": Property("Bool", "Whether a canopy is also taken as clear", False, "may_be_clear"),
    "WindOnMembers": Property("Bool", "Whether the wind acts on bare members", True, "members"),
}
_EUROCODE_WIND = {
    "Terrain": choice(("II", "0", "I", "III", "IV"), "The terrain category of EN 1991-1-4", "terrain"),
    "Correlation": Property(
        "Bool", "Whether the front and rear walls' gusts may miss each other", False, "correlation"
    ),
}
_ASCE_WIND = {"Exposure": choice(("C", "D", "B"), "The exposure category of ASCE 7", "exposure")}
_DOOR = {
    "Door": Property("String", "The name of the wall that has a dominant opening, if one has", "", "surface"),
    "DoorRatio": _factor("The area of the door over that of all other openings", "ratio", 3.0),
    "DoorShut": Property("Bool", "Whether the door is kept shut in storms", False, "shut_in_storms"),
}
_SNOW = {
    "GroundSnow": quantity(STRESS, "The snow on the ground; zero for no snow", "ground"),
    "SnowExposure": _factor("The exposure factor Ce", "exposure"),
    "SnowThermal": _factor("The thermal factor Ct", "thermal"),
    "SnowImportance": _factor("The importance factor Is", "importance"),
    "SnowGuards": Property("Bool", "Whether guards keep the snow from sliding off", False, "guards"),
}
_IMPOSED = {
    "Floors": choice(("none", *USES[:-1]), "The use of the floors that state none", "floors"),
    "Roofs": choice(("none", *USES), "The use of the roofs that state none", "roofs"),
}
_EUROCODE_RULE = {
    "Equation": choice(("6.10", "6.10ab"), "The equation of EN 1990 for strength", "equation"),
    "GammaG": _factor("The partial factor on dead loads", "gamma_G", 1.35),
    "GammaQ": _factor("The partial factor on variable loads", "gamma_Q", 1.5),
    "Xi": _factor("The reduction of the dead loads in equation 6.10b", "xi", 0.85),
    "Accidental": choice(("psi1", "psi2"), "The factor on variable loads in an accident", "accidental"),
}
_ALTITUDE = {"Altitude": quantity(LENGTH, "The height of the ground above the sea", "altitude")}
TABLES = {"Coefficients": "coefficients", "ImposedLoads": "loads", "Psi": "psi"}
"""The properties that hold a table of the model file in JSON, each with its key."""


class Site(Proxy[SiteObject]):
    properties: ClassVar[Table] = {
        "Code": choice(SITE_CODES, "The code for the loads, and with it that for their combinations"),
        **_ALTITUDE,
        **_WIND,
        **_EUROCODE_WIND,
        **_ASCE_WIND,
        **_DOOR,
        **_SNOW,
        **_IMPOSED,
        "Combines": Property("Bool", "Whether all the load cases are combined by the code's rule", True),
        **_EUROCODE_RULE,
        "Coefficients": hidden("String", "The user's own net wind coefficients, by side and surface", "{}"),
        "ImposedLoads": hidden("String", "The imposed loads that replace the code's, by use", "{}"),
        "Psi": hidden("String", "The national factors ψ0, ψ1 and ψ2, by the kind of load", "{}"),
    }

    def relevant(self, obj: SiteObject) -> dict[str, bool]:
        is_european = obj.Code == EN_1991
        return dict.fromkeys(_EUROCODE_WIND | _EUROCODE_RULE, is_european) | {"Exposure": not is_european}


def site_of(structure: StructureObject) -> SiteObject | None:
    return next(iter(tree.children(structure, "Site")), None)


def combining_code(structure: StructureObject) -> str | None:
    """The code by whose rule the structure's site combines its loads, if it does."""
    site = site_of(structure)
    return COMBINATION_CODES[site.Code] if site and site.Combines else None


def site_data(obj: SiteObject) -> dict[str, Any]:
    """The `site` of a model file."""
    data = {"code": obj.Code, **_entry(obj, _ALTITUDE)}
    if obj.WindSpeed.Value:
        by_code = _EUROCODE_WIND if obj.Code == EN_1991 else _ASCE_WIND
        data["wind"] = _entry(obj, _WIND | by_code, "Coefficients")
        data["wind"] |= {"door": _entry(obj, _DOOR)} if obj.Door else {}
    if obj.GroundSnow.Value:
        data["snow"] = _entry(obj, _SNOW)
    return data | {"imposed": _entry(obj, _IMPOSED, "ImposedLoads")}


def rule_data(obj: SiteObject) -> dict[str, Any]:
    """The `combination_rule` of a model file."""
    options = _entry(obj, _EUROCODE_RULE, "Psi") if obj.Code == EN_1991 else {}
    return {"code": COMBINATION_CODES[obj.Code], **options}


def set_site(obj: SiteObject, site: Entry, rule: Entry | None) -> None:
    """Set what a model file's `site` and `combination_rule` give, but for their codes."""
    refuse_unknown(site, ("altitude", "wind", "snow", "imposed"))
    wind = dict(site.get("wind") or {})
    door = wind.pop("door", None) or {}
    _write(obj, _ALTITUDE, {"altitude": site.get("altitude", 0.0)})
    _write(obj, _WIND | _EUROCODE_WIND | _ASCE_WIND, wind, "Coefficients")
    _write(obj, _DOOR, {"surface": door} if isinstance(door, str) else door)
    _write(obj, _SNOW, site.get("snow") or {})
    _write(obj, _IMPOSED, site.get("imposed") or {}, "ImposedLoads")
    _write(obj, _EUROCODE_RULE, rule or {}, "Psi")
    obj.Combines = rule is not None


def _entry(obj: SiteObject, table: Table, in_json: str = "") -> dict[str, Any]:
    """The keys of the properties that differ from the model file's defaults."""
    values = {name: each.read(obj, name, tree.units_of(obj)) for name, each in table.items()}
    entry = {table[name].key: value for name, value in values.items() if value != (table[name].default or 0)}
    if in_json and (given := json.loads(getattr(obj, in_json))):
        entry[TABLES[in_json]] = given
    return entry


def _write(obj: SiteObject, table: Table, entry: Entry, in_json: str = "") -> None:
    names = {each.key: name for name, each in table.items()} | ({TABLES[in_json]: in_json} if in_json else {})
    refuse_unknown(entry, names)
    for key, value in entry.items():
        if names[key] == in_json:
            setattr(obj, in_json, json.dumps(value))
        else:
            described = table[names[key]]
            described.write(obj, names[key], str(value) if described.choices else value, tree.units_of(obj))
