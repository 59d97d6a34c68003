"""A combination: load cases, each with a factor."""

import json
from collections.abc import Mapping
from typing import Any, ClassVar

from freecad.strutwork.document.properties import Table, choice, hidden, read_only
from freecad.strutwork.document.stubs import CombinationObject, LoadCaseObject
from freecad.strutwork.document.tree import children, owning_structure, structure_of, tell_apart
from freecad.strutwork.objects.base import Proxy

_OF_THE_SITE = "site:"


class Combination(Proxy[CombinationObject]):
    properties: ClassVar[Table] = {
        "Kind": choice(("any", "strength", "service"), "The limits that it is checked against"),
        # A list of links would close up when a case is deleted, and the factors would slip.
        "Factors": hidden("String", "The factor of each case, by the case's identity", "{}"),
        "Code": read_only("String", "The design code that it was written from, if any"),
    }


def factors_of(obj: CombinationObject) -> list[tuple[LoadCaseObject, float]]:
    structure = structure_of(obj)
    cases = {case.Identity: case for case in reversed(children(structure, "LoadCase"))} if structure else {}
    return [
        (cases[identity], factor) for identity, factor in json.loads(obj.Factors).items() if identity in cases
    ]


def site_factors_of(obj: CombinationObject) -> dict[str, float]:
    """The factors on load cases of the site, which are no objects, by their names."""
    factors = json.loads(obj.Factors)
    return {key.removeprefix(_OF_THE_SITE): factors[key] for key in factors if key.startswith(_OF_THE_SITE)}


def set_factors(obj: CombinationObject, factors: Mapping[Any, float]) -> None:
    """The keys are load cases, or the names of the site's."""
    tell_apart(owning_structure(obj))
    obj.Factors = json.dumps(
        {
            _OF_THE_SITE + case if isinstance(case, str) else case.Identity: float(factor)
            for case, factor in factors.items()
        }
    )


def has_lost_a_case(obj: CombinationObject) -> bool:
    return len(factors_of(obj)) + len(site_factors_of(obj)) < len(json.loads(obj.Factors))
