"""Design in a document: the limits, groups of members, and the sections that sizing has found."""

from contextlib import suppress
from typing import Any

from freecad.strutwork.document import tree
from freecad.strutwork.document.stubs import AnalysisObject, ResultObject, SectionObject, StructureObject
from freecad.strutwork.document.transactions import transaction
from freecad.strutwork.exchange.check import model_of
from freecad.strutwork.exchange.framing import pieces_of
from freecad.strutwork.exchange.result import why_out_of_date
from freecad.strutwork.objects import places
from freecad.strutwork.objects.analysis import DELETED, Analysis, options_of, set_options
from freecad.strutwork.objects.code_combinations import STEEL_CODES, code_of
from freecad.strutwork.objects.elements import write_profiles
from freecad.strutwork.objects.haunch import lengthen
from freecad.strutwork.objects.result import result_of
from freecad.strutwork.objects.section import Section, section_data, set_section
from strutwork.catalogue import find_profile
from strutwork.errors import InputError
from strutwork.model.members import Role
from strutwork_panels.analysis.design import usual_limits
from strutwork_panels.editing.physical_member import ROLE_NAMES
from strutwork_panels.qt import mark, tr

_SHARED = ("loads", "service_loads", "limits", "interaction", "mass_from")
_TITLES = {"check": mark("Check"), "sizing": mark("Sizing")}


def check_of(structure: StructureObject) -> AnalysisObject:
    """The structure's check, which is made with the usual limits if there is none."""
    return _first(structure, "check") or _made(structure, "check", {})


def sizing_of(structure: StructureObject) -> AnalysisObject:
    """The structure's sizing. A new one lets each section that is a profile range over its own family."""
    groups = {name: {"family": family} for name, family in families_of(structure).items() if family}
    return _first(structure, "sizing") or _made(structure, "sizing", {"sections": groups})


def families_of(structure: StructureObject) -> dict[str, str | None]:
    """The sections that members have, each with its family if it is a profile."""
    families: dict[str, str | None] = {}
    for section, name in tree.model_names(structure, "Section").items():
        if places.members_of(section):
            families[name] = None
            with suppress(InputError):
                families[name] = find_profile(section.Profile).family if section.Kind == "profile" else None
    return families


def share_limits(analysis: AnalysisObject) -> None:
    """A structure's check and its sizing hold it to the same limits: give those of one to the other."""
    structure = tree.owning_structure(analysis)
    pair = [_first(structure, kind) for kind in _TITLES]
    for other in pair if analysis in pair else ():
        if other and _limits(other) != _limits(analysis):
            own = {key: value for key, value in options_of(other).items() if key not in _SHARED}
            set_options(other, own | _limits(analysis))


def apply_sizing(result_object: ResultObject) -> None:
    """Write the sections and haunches that a sizing has found into the structure, as one undo step."""
    result = result_of(result_object)
    if not (result and result.type == "sizing" and result.details.get("passed")):
        raise InputError(tr("Only a sizing that has met its limits can be applied."))
    if cause := why_out_of_date(result_object):
        raise InputError(cause)
    structure = tree.owning_structure(result_object)
    entries = result.model.to_dict()["sections"]
    with transaction(structure.Document, tr("Apply sections")):
        for section, name in tree.model_names(structure, "Section").items():
            change = result.details["sections"].get(name)
            if change and entries[name] != section_data(section):
                is_named_for_its_profile = name.split(" (")[0] == change["old"]
                set_section(section, entries[name])
                if is_named_for_its_profile:
                    tree.rename(section, change["new"])
        for haunch in tree.children(structure, "Haunch") if "haunches" in result.details else ():
            lengthen(haunch, result.details["haunches"]["factor"])
        write_profiles(structure)
        structure.Document.recompute()


def group_members(structure: StructureObject) -> list[SectionObject]:
    """Split each section into one for each role: columns, rafters, braces. A piece always stays whole."""
    structure.Document.recompute()
    model_of(structure, whole=False)  # refuses an unfinished structure
    roles = {member: piece.role for piece in pieces_of(structure) for member in piece.members}
    options = tree.children(structure, "MemberOptions")
    links = {member for each in options if each.Type == "rigid" for member in places.members_of(each)}
    groups: dict[tuple[Role, SectionObject], list[str]] = {}
    for section in tree.children(structure, "Section"):
        for member in places.members_of(section):
            if member not in links:
                groups.setdefault((roles[member], section), []).append(member)
    with transaction(structure.Document, tr("Group members")):
        made: dict[SectionObject, SectionObject] = {}
        for (role, source), members in groups.items():
            # The first group stays in its section, which keeps its formulas and its place in any sizing.
            section = Section.create(structure) if source in made.values() else source
            if section is not source:
                set_section(section, section_data(source))
            if section is not source or sum(each is source for _, each in groups) > 1:
                tree.rename(section, tr(ROLE_NAMES[role]))
            section.Everywhere = False
            made[section] = source
            places.assign(section, members)
        _size_like_their_sources(structure, made)
        structure.Document.recompute()
    return list(made)


def _size_like_their_sources(structure: StructureObject, sources: dict[SectionObject, SectionObject]) -> None:
    names = tree.model_names(structure, "Section")
    for analysis in tree.children(structure, "Analysis"):
        options = options_of(analysis)
        if groups := options.get("sections"):
            groups.pop(DELETED, None)
            groups |= {
                names[each]: groups[names[old]] for each, old in sources.items() if names[old] in groups
            }
            set_options(analysis, options)


def _first(structure: StructureObject, kind: str) -> AnalysisObject | None:
    return next((each for each in tree.children(structure, "Analysis") if each.Type == kind), None)


def _limits(analysis: AnalysisObject) -> dict[str, Any]:
    return {key: value for key, value in options_of(analysis).items() if key in _SHARED}


def _made(structure: StructureObject, kind: str, options: dict[str, Any]) -> AnalysisObject:
    other = _first(structure, "check") or _first(structure, "sizing")
    limits = _limits(other) if other else {}
    analysis = Analysis.create(structure, tr(_TITLES[kind]))
    analysis.Type = kind
    set_options(analysis, {"limits": usual_limits(STEEL_CODES[code_of(structure)]), **limits, **options})
    return analysis
