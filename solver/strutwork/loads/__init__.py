"""The rules of a model's site. They write ordinary loads, so no analysis knows of them."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from strutwork.codes.combinations import CaseRole, combinations_by_rule, rule_in_words
from strutwork.errors import InputError, Problem
from strutwork.loads.cases import SiteAction, SiteCase
from strutwork.loads.cladding import Cladding
from strutwork.loads.imposed import imposed_action
from strutwork.loads.roofs import Roofs
from strutwork.loads.snow import snow_action
from strutwork.loads.wind import wind_action
from strutwork.loads.writing import LoadWriter
from strutwork.messages import message
from strutwork.model import Model
from strutwork.model.reader import DerivedLoads, read_model
from strutwork.model.site import COMBINATION_CODES, Derived
from strutwork.text.decoding import FilePath
from strutwork.units import LENGTH


def from_dict(data: Mapping[str, Any], folder: FilePath | None = ".") -> Model:
    """The Model that `data`, shaped like a model file, describes. Raises InputError if it is wrong.

    Any record file that it names is looked for in `folder`. With None, no file is read.
    """
    return read_model(data, folder, derived_loads)


def site_actions(model: Model) -> list[SiteAction]:
    """The imposed loads, the snow and the wind of a model. Raises InputError for what no rule covers."""
    if (site := model.site) is None:
        return []
    cladding = Cladding(model)
    roofs = Roofs(cladding)
    actions = [
        imposed_action(model, site, cladding),
        snow_action(model.units, site, site.snow, cladding, roofs) if site.snow else None,
        wind_action(model, site, site.wind, cladding, roofs) if site.wind else None,
    ]
    return [each for each in actions if each]


def derived_loads(model: Model, actions: Sequence[SiteAction] | None = None) -> DerivedLoads:
    """What the site and the combination rule add to a model that has none of that yet."""
    actions = site_actions(model) if actions is None else actions
    cases = {case.name: case for action in actions for case in action.cases}
    if taken := [name for name in cases if name in model.load_cases]:
        cause = message("is the name of a load case that the site writes; give it another")
        raise InputError(*(Problem(("load_cases", name), cause) for name in taken))
    combinations: dict[str, Mapping[str, float]] = {}
    formulas = {}
    if rule := model.combination_rule:
        if model.site and COMBINATION_CODES[model.site.code] != rule.code:
            cause = message(
                "the loads of {site} need the factors of {rule}",
                site=model.site.code,
                rule=COMBINATION_CODES[model.site.code],
            )
            raise InputError(Problem(("combination_rule", "code"), cause))
        roles = _roles(model, cases)
        altitude = model.site.altitude * model.units.si(LENGTH) if model.site else 0.0
        combinations = {each.name: each.factors for each in combinations_by_rule(rule, roles, altitude)}
        formulas = rule_in_words(rule, roles, altitude)
    record = Derived(
        load_cases=tuple(cases),
        combinations=tuple(combinations),
        basis=tuple(each.basis for each in actions if each.cases),
        notes=(*_omissions(model), *(note for each in actions for note in each.notes)),
        rules=formulas,
    )
    writer = LoadWriter(model)
    return DerivedLoads(
        {name: tuple(writer.loads(case)) for name, case in cases.items()}, combinations, record
    )


def _omissions(model: Model) -> Iterator[str]:
    if model.site and not model.site.wind:
        yield message("The site gives no wind.")
    if model.site and not model.site.snow:
        yield message("The site gives no snow.")


def _roles(model: Model, derived: Mapping[str, SiteCase]) -> dict[str, CaseRole]:
    if unknown := [name for name in model.load_cases if name not in model.case_kinds]:
        cause = message(
            "is missing: the combination rule needs the kind of each load case, or 'other' to leave it out"
        )
        raise InputError(*(Problem(("case_kinds", name), cause) for name in unknown))
    stated = {name: CaseRole(kind) for name, kind in model.case_kinds.items() if kind != "other"}
    return stated | {name: CaseRole(case.kind, case.pattern) for name, case in derived.items()}
