"""The combinations of a design code. They follow the load cases, until the user edits or deletes one."""

import json
from typing import Any

from freecad.strutwork import preferences
from freecad.strutwork.document import tree
from freecad.strutwork.document.stubs import CombinationObject, LoadCaseObject, StructureObject
from freecad.strutwork.objects.analysis import options_of, set_options, steel_code_in
from freecad.strutwork.objects.combination import Combination, set_factors
from freecad.strutwork.objects.load_case import case_kind
from freecad.strutwork.objects.site import combining_code
from strutwork.codes.combinations import CODES, CodeCombination, code_combinations
from strutwork.model.options.sizing import AISC, EUROCODE

# The rules for steel whose resistances go with each code's factors on loads.
STEEL_CODES = {"EN 1990": EUROCODE, "ASCE 7": AISC}


def code_of(structure: StructureObject) -> str:
    """The code of its site or its combinations; else the user's preference, or what suits its units."""
    for code in (
        combining_code(structure),
        *(obj.Code for obj in _written(structure)),
        preferences.read("Code"),
    ):
        if code in CODES:
            return code
    return "ASCE 7" if structure.ForceUnit in ("kip", "lbf") else "EN 1990"


def asked_for(structure: StructureObject, code: str) -> list[CodeCombination]:
    return code_combinations(code, {name: case_kind(case) for case, name in _cases(structure).items()})


def write_combinations(structure: StructureObject, code: str) -> list[CombinationObject]:
    """Write them in place of those written before. One that is still wanted stays the same object."""
    wanted = asked_for(structure, code)
    spare = _written(structure)
    is_another_code = {obj.Code for obj in spare} != {code}
    cases = {name: case for case, name in _cases(structure).items()}
    kept = {(obj.Kind, factors): obj for obj, factors in _factors(structure).items() if obj.Code}
    reused = [kept.pop((each.purpose, frozenset(each.factors.items())), None) for each in wanted]
    edited = {tree.model_name(obj): obj for obj in spare if obj not in reused}
    reused = [obj or edited.get(each.name) for obj, each in zip(reused, wanted, strict=True)]
    for name in [obj.Name for obj in spare if obj not in reused]:
        structure.Document.removeObject(name)
    made = []
    for old, each in zip(reused, wanted, strict=True):
        obj = old or Combination.create(structure)
        made.append(obj)
        tree.rename(obj, each.name)
        obj.Kind = each.purpose
        obj.Code = code
        set_factors(obj, {cases[name]: factor for name, factor in each.factors.items()})
    if is_another_code:
        match_checks(structure, STEEL_CODES[code])
    structure.CombinedCases = json.dumps({"code": code, **_state(structure)})
    return made


def follow_cases(structure: StructureObject) -> bool:
    """Write the combinations again if they follow the load cases and those have changed; say whether."""
    if not structure.CombinedCases:
        return False
    before = json.loads(structure.CombinedCases)
    now = _state(structure)
    is_due = before["combinations"] == now["combinations"] and before["cases"] != now["cases"]
    if is_due:
        write_combinations(structure, before["code"])
    return is_due


def lacking(structure: StructureObject) -> list[CodeCombination]:
    """What the code of the written combinations asks for, and no combination is."""
    if not _written(structure):
        return []
    present = set(_factors(structure).values())
    wanted = asked_for(structure, code_of(structure))
    return [each for each in wanted if frozenset(each.factors.items()) not in present]


def match_checks(structure: StructureObject, steel_code: str) -> None:
    for analysis in tree.children(structure, "Analysis"):
        options = options_of(analysis)
        if steel_code_in(options) not in (None, steel_code):
            set_options(analysis, options | {"limits": options["limits"] | {"code": steel_code}})


def _written(structure: StructureObject) -> list[CombinationObject]:
    return [obj for obj in tree.children(structure, "Combination") if obj.Code]


def _cases(structure: StructureObject) -> dict[LoadCaseObject, str]:
    return {
        case: name for case, name in tree.model_names(structure, "LoadCase").items() if case.Kind != "other"
    }


def _factors(structure: StructureObject) -> dict[CombinationObject, frozenset[tuple[str, float]]]:
    """The factors of each combination, by the names of the cases. A deleted case is like no other."""
    names = {case.Identity: name for case, name in tree.model_names(structure, "LoadCase").items()}
    return {
        obj: frozenset((names.get(case, case), factor) for case, factor in json.loads(obj.Factors).items())
        for obj in tree.children(structure, "Combination")
    }


def _state(structure: StructureObject) -> dict[str, Any]:
    return {
        "cases": [[case.Identity, case_kind(case), name] for case, name in _cases(structure).items()],
        "combinations": {obj.Identity: [obj.Kind, json.loads(obj.Factors)] for obj in _written(structure)},
    }
