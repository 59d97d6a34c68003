"""The analyses. Each type has a module of its name, with `analyse(model, options, monitor) -> Result`."""

from dataclasses import replace
from importlib import import_module
from types import ModuleType

import numpy as np

from strutwork.analyses.surface_notes import surface_notes
from strutwork.errors import AnalysisError, InputError, Problem, nearest
from strutwork.messages import listing, message
from strutwork.model import Model
from strutwork.model.options.base import Analysis
from strutwork.model.options.collapse import Collapse
from strutwork.model.options.dynamic import MemberLoss
from strutwork.monitor import Monitor
from strutwork.results import Motion, Result, Steps
from strutwork.structure import Structure
from strutwork.structure.model_warnings import model_warnings
from strutwork.structure.stability import Mechanism


def run(model: Model, name: str, monitor: Monitor | None = None) -> Result:
    """Perform the model's analysis of this name.

    Raises InputError if the model lacks what the analysis needs. An analysis that cannot finish returns
    what it reached, and its `status` and `verdict` say so.
    """
    if name not in model.analyses:
        raise InputError(
            Problem(
                ("analyses",),
                message(
                    "there is no analysis '{name}'.{nearest}",
                    name=name,
                    nearest=nearest(name, model.analyses),
                ),
            )
        )
    options = model.analyses[name]
    monitor = monitor or Monitor()
    if isinstance(options, Collapse) and options.order == 2:
        monitor.preview(lambda: _module("estimate").upper_estimate(model, options, monitor))
    result = finished(perform(model, options, monitor), model, options, monitor)
    return replace(result, name=name).with_model_warnings([warning.text for warning in model_warnings(model)])


def finished(result: Result, model: Model, options: Analysis, monitor: Monitor) -> Result:
    """The result with its one answer as its verdict and the fall that ends its film, where it has those."""
    if options.tag in ("collapse", "limit", "check", "member-loss"):
        result = _module("answer").with_its_answer(result, model)
    if isinstance(options, Collapse | MemberLoss) and options.fall:
        result = _module("falling").with_its_fall(result, model, options, monitor)
    return result


def perform(model: Model, options: Analysis, monitor: Monitor) -> Result:
    """As `run`, for options that need not stand in the model."""
    module = _module(options.tag.replace("-", "_"))
    try:
        if monitor.cancelled:
            raise AnalysisError(message("Cancelled."))
        # Trial states may overflow, and are then rejected; numpy is not to tell the user of them.
        with np.errstate(all="ignore"):
            result: Result = module.analyse(model, options, monitor)
    except Mechanism as mechanism:
        result = _moving(mechanism)
    except AnalysisError as error:
        status = "cancelled" if monitor.cancelled else "stopped"
        result = Result(steps=Steps.none(Structure(model)), status=status, verdict=str(error))
    if model.columns.jointed.any():
        from strutwork.analyses.joint_failures import joint_warnings  # which is slow to import

        result = replace(result, warnings=(*joint_warnings(result), *result.warnings))
    return replace(
        result,
        type=options.tag,
        notes=(*result.notes, *_held_spins(result), *_notes(result.model), *surface_notes(model)),
    )


def _module(name: str) -> ModuleType:
    """Modules are loaded on first use, so that a run waits only for those that it needs."""
    return import_module(f"{__name__}.{name}")


def _moving(mechanism: Mechanism) -> Result:
    structure, mesh = mechanism.structure, mechanism.structure.mesh
    translation = np.abs(mechanism.motion[:, : mesh.dimension]).max(axis=1)
    amount = translation if translation.max() > 1e-6 else np.abs(mechanism.motion).max(axis=1)
    moves = np.bincount(mesh.member, (amount > 1e-3 * amount.max())[mesh.ends].any(axis=1)) > 0
    shape = Steps.shapes(structure, "mechanism", (message("Mechanism"),), mechanism.motion[None])
    return Result(
        steps=Steps.none(structure),
        status="mechanism",
        verdict=str(mechanism),
        mechanism=Motion(shape, moves),
    )


def _held_spins(result: Result) -> list[str]:
    structure = result.steps.structure
    if not len(result.steps) or not len(structure.spins.members):
        return []
    return [
        message(
            "Nothing turns {members} about their own axes, and nothing would resist it, so that spin is "
            "held at {nodes}. The joints there must be able to hold it.",
            members=listing("member", structure.member_names(structure.mesh.first[structure.spins.members])),
            nodes=listing(
                "node", [list(result.model.nodes)[node] for node in np.unique(structure.spins.nodes)]
            ),
        )
    ]


def _notes(model: Model) -> list[str]:
    """What holds for the model, whatever the analysis."""
    members = model.columns.examples
    described = [
        *(model.section_of(each).profile for each in members),
        *(model.material_of(each).grade for each in members),
    ]
    notes = list(dict.fromkeys(each.note for each in described if each and each.note))
    if model.tapers:
        notes.append(
            message("The centroid of a taper or a haunch is taken to lie on the line between its nodes.")
        )
    return notes
