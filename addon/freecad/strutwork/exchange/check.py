"""The model check: what keeps a structure from being analysed, and what looks like a slip."""

from collections.abc import Iterator
from typing import Any

import strutwork
from freecad.strutwork.bim import frameforge
from freecad.strutwork.document import tree
from freecad.strutwork.document.stubs import AnalysisObject, StructureObject
from freecad.strutwork.exchange import line_checks
from freecad.strutwork.exchange.export import Export, export
from freecad.strutwork.exchange.findings import Finding, NotReady, listed
from freecad.strutwork.objects.analysis import DESIGNING, options_of, steel_code_in
from freecad.strutwork.objects.code_combinations import code_of, lacking
from freecad.strutwork.objects.elements import follow_sources
from freecad.strutwork.objects.site import combining_code
from freecad.strutwork.wireframe.following import follow
from strutwork.errors import InputError, Problem
from strutwork.structure.model_warnings import model_warnings
from strutwork_panels.qt import tr
from strutwork_panels.sentences import said


def check(structure: StructureObject, analysis: AnalysisObject | None = None) -> list[Finding]:
    """Every finding about the structure, the blocking ones first.

    The options of an analysis are checked only if it is given.
    """
    follow_sources(structure)
    follow(structure)
    found = drawing_warnings(structure)
    try:
        model = model_of(structure, analysis, whole=False)
    except NotReady as error:
        return [*error.findings, *found]
    told = {node for finding in found for node in finding.nodes}
    member_of = export(structure).members
    for warning in model_warnings(model):
        if not (warning.nodes and told.issuperset(warning.nodes)):
            members = tuple(dict.fromkeys(member_of[part] for part in warning.members))
            found.append(Finding(said(warning.text), False, members=members, nodes=tuple(warning.nodes)))
    return found


def drawing_warnings(structure: StructureObject) -> list[Finding]:
    """What may be a slip, but does not keep an analysis from running."""
    exported = export(structure)
    return [
        *line_checks.warnings_of(
            exported.geometry.history.wireframe, structure.Tolerance.Value, exported.data["supports"]
        ),
        *(finding for finding in exported.findings if not finding.blocks),
        *_load_warnings(structure, exported),
        *_unfactored_resistances(structure),
    ]


def warnings_for(analysis: AnalysisObject) -> list[str]:
    """The model warnings that lead the result of an analysis. The solver adds its own."""
    return [
        each.text
        for each in drawing_warnings(tree.owning_structure(analysis))
        if not each.is_remark
        and all(obj is analysis or tree.role_of(obj) != "Analysis" for obj in each.objects)
    ]


def model_of(
    structure: StructureObject, analysis: AnalysisObject | None = None, whole: bool = True
) -> strutwork.Model:
    """The solver's model: with what one analysis needs, or else `whole`, with all of the structure."""
    exported = export(structure)
    wireframe = exported.geometry.history.wireframe
    analyses = [analysis] if analysis else tree.children(structure, "Analysis")
    may_float = {each.Type for each in analyses} == {"modal"}
    findings = [
        *_broken_sources(structure),
        *line_checks.faults(wireframe, structure.Tolerance.Value, exported.data["supports"], may_float),
        *(finding for finding in exported.findings if finding.blocks),
    ]
    whole = whole and analysis is None
    findings += [finding for obj, finding in exported.analysis_findings.items() if whole or obj is analysis]
    if findings:
        raise NotReady(findings)
    try:
        return strutwork.from_dict(exported.data if whole else exported.data_for(analysis), folder=None)
    except InputError as error:
        raise not_ready(error, exported) from None


def not_ready(error: InputError, exported: Export) -> NotReady:
    """The solver's problems, each traced back to the object and the members that it is about."""
    findings = (_finding_of(problem, exported) for problem in error.problems)
    return NotReady({finding.text: finding for finding in findings}.values())


def _finding_of(problem: Problem, exported: Export) -> Finding:
    place = problem.place
    depth = next((depth for depth in (4, 3, 2, 1) if place[:depth] in exported.sources), 0)
    obj = exported.sources.get(place[:depth])
    table, name = (*place, None, None)[:2]
    entries: dict[str, Any] = exported.data["members"]
    parts = [name] if table == "members" and name in entries else []
    if table in ("sections", "materials"):
        parts = [part for part, entry in entries.items() if entry.get(str(table)[:-1]) == name]
    member_of = exported.members
    text = said(str(Problem(place[depth:], problem.cause) if obj else problem))
    return Finding(
        f"{obj.Label}: {text}" if obj else text,
        members=tuple(dict.fromkeys(member_of[str(part)] for part in parts)),
        nodes=(str(name),) if table in ("supports", "masses") and name else (),
        objects=(obj,) if obj else (),
    )


def _broken_sources(structure: StructureObject) -> Iterator[Finding]:
    for source in structure.Sources:
        if "Invalid" in source.State and not frameforge.needs_no_solid(source):
            text = tr("{name} has an error, so its lines may not be as you mean them.")
            yield Finding(text.format(name=source.Label), objects=(source,))


def _load_warnings(structure: StructureObject, exported: Export) -> Iterator[Finding]:
    cases = exported.data["load_cases"]
    weighed = [name for name, loads in cases.items() for load in loads if "gravity" in load]
    for name, factors in exported.data["combinations"].items():
        if len(twice := [case for case in weighed if factors.get(case)]) > 1:
            text = tr("{name} counts the self-weight more than once: in {cases}.")
            yield Finding(text.format(name=name, cases=listed(twice)), blocks=False)
    combined = {case for factors in exported.data["combinations"].values() for case in factors}
    by_rule = [name for name, kind in exported.data.get("case_kinds", {}).items() if kind != "other"]
    if len(twice := [case for case in weighed if case in by_rule]) > 1:
        text = tr("{name} counts the self-weight more than once: in {cases}.")
        yield Finding(
            text.format(name=exported.sources["combination_rule",].Label, cases=listed(twice)), False
        )
    if "site" in exported.data and "combination_rule" not in exported.data and not combined:
        yield Finding(
            tr("The site's load cases are in no combination."), False, objects=(exported.sources["site",],)
        )
    if combined := combined.union(by_rule):
        for name in (name for name, loads in cases.items() if loads and name not in combined):
            text = tr("Load case {name} is in no combination.").format(name=name)
            yield Finding(text, blocks=False, objects=(exported.sources["load_cases", name],))
    if missing := lacking(structure):
        text = tr("{code} also asks for {names}. Press Code combinations to write them all again.")
        yield Finding(
            text.format(code=code_of(structure), names=listed(each.name for each in missing)), False
        )
    for load in tree.children(structure, "Load") if exported.frame.plane else ():
        if any(getattr(load, name).Value for name in ("Fz", "Mx", "My", "Qz", "QzEnd", "Uz", "Rx", "Ry")):
            text = tr("{name} has a part out of the plane, which a plane model leaves out.")
            yield Finding(text.format(name=load.Label), blocks=False, objects=(load,))


def _unfactored_resistances(structure: StructureObject) -> Iterator[Finding]:
    if "ASCE 7" in (
        combining_code(structure),
        *(each.Code for each in tree.children(structure, "Combination")),
    ):
        for analysis in tree.children(structure, "Analysis"):
            if analysis.Type in DESIGNING and not steel_code_in(options_of(analysis)):
                text = tr(
                    "{name} holds the loads of ASCE 7 to strengths without φ. Give it the code AISC 360."
                )
                yield Finding(text.format(name=analysis.Label), blocks=False, objects=(analysis,))
