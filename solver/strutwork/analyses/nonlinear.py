"""Large displacements: the equilibrium path, on meshes that are refined until its answer has converged."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import asdict, replace

import numpy as np

from strutwork.analyses.nonlinear_report import report
from strutwork.analyses.out_of_plane import HOLDS, out_of_plane_mode
from strutwork.eigen.buckling import buckling_modes
from strutwork.eigen.prestress import Prestress
from strutwork.errors import AnalysisError
from strutwork.messages import message
from strutwork.model import Model
from strutwork.model.options.nonlinear import Nonlinear
from strutwork.monitor import Monitor, Quiet
from strutwork.nonlinear.imperfection import with_mode, with_sway
from strutwork.nonlinear.path import Path, TooCoarse
from strutwork.results import Result, StepResult
from strutwork.structure import Structure
from strutwork.structure.restraints.lifting import can_be_lifted
from strutwork.structure.restraints.rows import with_nodes_at_restraints
from strutwork.structure.rounding import conditioned_unless_loose
from strutwork.structure.stability import freedom_scales
from strutwork.structure.thin_walled import ThinWalledStructure

DIVISIONS = (2, 4, 8, 16, 32, 64, 128)
MAX_ELEMENTS = 100_000
# Errors fall at least as the square of the elements' length, so the finer mesh keeps a third of this.
AGREEMENT = 3e-3
# A mesh with an element bent this far, in radians, is given up for the next.
HOPELESS_BEND = 0.5
_STAYS_PLANE = message(
    "Buckling out of the plane was not sought, since no section has a shape. A buckling analysis finds it."
)


def analyse(model: Model, options: Nonlinear, monitor: Monitor) -> Result:
    whole = Structure(model, theory=options.theory)
    imperfect = _imperfections(model, options, monitor)
    chosen = int((whole.stated_divisions == 0).sum())
    meshes = [count for count in DIVISIONS if count == DIVISIONS[0] or 0 < count * chosen <= MAX_ELEMENTS]
    coarser, change = None, np.inf if chosen else 0.0
    for divisions in meshes:
        activity = (
            message("With {divisions} elements a member", divisions=divisions)
            if chosen
            else message("Following the path")
        )
        monitor.announce(activity)
        structure = conditioned_unless_loose(imperfect(with_nodes_at_restraints(whole, divisions, divisions)))
        path = Path(structure, options, monitor)
        with suppress(TooCoarse):
            path.follow(activity, np.inf if divisions == meshes[-1] else HOPELESS_BEND)
            if not path.complete and not path.failure:
                return report(coarser or path, change, cancelled=True)
            if coarser:
                change = _change(coarser, path)
            if change <= AGREEMENT or _fails_anyway(coarser, path, divisions):
                break
            coarser = path
    return _with_buckling_out_of_plane(report(path, change / 3), whole, monitor)


def _with_buckling_out_of_plane(result: Result, whole: Structure, monitor: Monitor) -> Result:
    """A plane path cannot leave its plane, so the lifted model is tried under the path's highest load."""
    steps = result.steps
    if not can_be_lifted(whole.model) or steps.values is None:
        return result
    if not any(section.profile or section.Iw for section in whole.model.sections.values()):
        return replace(result, notes=(*result.notes, _STAYS_PLANE))
    highest = int(np.abs(steps.values).argmax())
    with suppress(AnalysisError):
        if mode := out_of_plane_mode(Prestress.in_sample(whole, steps.sample(highest)), 1.0, monitor):
            mode = replace(mode, load_factor=mode.load_factor * float(steps.values[highest]))
            return replace(
                result,
                warnings=(mode.warning(), *result.warnings),
                notes=(*result.notes, HOLDS),
                details={**result.details, "out_of_plane": asdict(mode)},
            )
    return result


def _fails_anyway(coarser: Path | None, path: Path, divisions: int) -> bool:
    return divisions >= 8 and all(each and each.failure and not each.blocked for each in (coarser, path))


def _change(coarse: Path, fine: Path) -> float:
    """The largest relative difference in the critical loads and the last state."""
    if coarse.complete != fine.complete or [each.kind for each in coarse.findings] != [
        each.kind for each in fine.findings
    ]:
        return np.inf
    loads = [
        np.array([*(each.load_factor for each in path.findings), path.history["load_factor"][-1]])
        for path in (coarse, fine)
    ]
    highest = np.abs(fine.history["load_factor"]).max()
    changes = [np.abs(loads[0] - loads[1]) / np.maximum(np.abs(loads[1]), 0.1 * highest + 1e-300)]
    before, after = coarse.recording.frames[-1], fine.recording.frames[-1]
    mesh, lever = coarse.structure.mesh, freedom_scales(coarse.structure)
    element, position = fine.structure.mesh.locate(np.repeat(mesh.member, 2), mesh.fractions.ravel())
    nodes = fine.structure.mesh.ends[element, position.round().astype(int)]
    # A rotation moves things by the structure's size only at a joint. Inside a member the translations tell.
    inner = mesh.ends.reshape(-1, 1) >= len(coarse.structure.model.nodes)
    is_rotation = np.arange(len(lever)) >= mesh.dimension
    arms = np.where(inner & is_rotation, 0.0, lever)
    if isinstance(coarse.structure, ThinWalledStructure):
        # Next to nothing twists an open section, and that moves its flanges alone.
        sections = coarse.structure.members
        arms[:, is_rotation] = np.sqrt(np.nan_to_num(sections.I / sections.A).max())
    for one, other, weights, floor in (
        (before.displacements[mesh.ends.ravel()], after.displacements[nodes], arms, 1e-9 * mesh.extent),
        (before.reactions, after.reactions, 1 / lever, 0.1 * fine.largest_force),
    ):
        changes.append(
            np.abs((one - other) * weights) / (np.abs(other * weights).max(initial=floor) + 1e-300)
        )
    return float(max(each.max(initial=0) for each in changes))


def _imperfections(model: Model, options: Nonlinear, monitor: Monitor) -> Callable[[Structure], Structure]:
    """The mode is found once, so that every mesh gets the same one."""
    wanted = options.imperfection
    mode = _buckling_mode(model, options, monitor) if wanted and wanted.amplitude else None

    def imperfect(structure: Structure) -> Structure:
        if wanted and mode:
            structure = with_mode(structure, mode, wanted.amplitude)
        if wanted and wanted.sway:
            structure = with_sway(structure, wanted.sway, "xy".index(wanted.direction))
        return structure

    return imperfect


def _buckling_mode(model: Model, options: Nonlinear, monitor: Monitor) -> StepResult:
    assert options.imperfection
    load, number = options.imperfection.load or options.load, options.imperfection.mode
    modes = buckling_modes(Structure(model, theory=options.theory), load, number, Quiet(monitor))
    if len(modes.values) < number:
        raise AnalysisError(
            message(
                "The imperfection needs buckling mode {number} under '{load}', and there is none.",
                number=number,
                load=load,
            )
        )
    steps = modes.take(slice(number - 1, number)).steps("buckling", ("",), modes.values[-1:])
    mode = steps.sample()
    if (
        not mode.largest_displacement[0]
        > 1e-9 * mode.structure.mesh.extent * np.abs(steps.displacements).max()
    ):
        raise AnalysisError(
            message(
                "Buckling mode {number} under '{load}' only twists, so it cannot be an imperfection.",
                number=number,
                load=load,
            )
        )
    return mode
