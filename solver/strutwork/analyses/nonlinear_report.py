"""What a followed path means for the designer: its verdict, warnings and tables."""

from collections.abc import Iterator

import numpy as np

from strutwork.messages import listing, message, quantity
from strutwork.nonlinear.critical import BIFURCATION, DISPLACEMENT_LIMIT, LOAD_LIMIT
from strutwork.nonlinear.path import Path, PathEvent
from strutwork.nonlinear.recording import load_factor_label
from strutwork.results import CriticalPoint, Result, Steps
from strutwork.units import LENGTH

CONVERGED = 2e-3
# In radians, of an element's ends from its chord. The classic elements are out by about 1 % there.
COARSE_BEND = 0.25


def report(path: Path, error: float, cancelled: bool = False) -> Result:
    """`error` is the estimated relative error of a mesh that the program chose."""
    recording, mesh = path.recording, path.structure.mesh
    history = {name: np.array(values) for name, values in path.history.items()}
    load_factors = history["load_factor"]
    load_factors[np.abs(load_factors) < 1e-9 * np.abs(load_factors).max()] = 0
    stable = np.array(path.stable)[[frame.row for frame in recording.frames]]
    steps = recording.steps("path", history["load_factor"], load_factor_label, stable=stable)
    points = tuple(
        CriticalPoint(
            kind=each.kind,
            load_factor=each.load_factor,
            step=recording.step_of(each.row),
            multiplicity=each.multiplicity,
            displacement=each.displacement or None,
        )
        for each in path.findings
    )
    return Result(
        steps=steps,
        status="cancelled" if cancelled else "stopped" if path.failure else "completed",
        verdict=_verdict(path, steps, cancelled),
        warnings=(*_instability(path), *_overstress(path, steps), *_coarseness(path, error)),
        notes=tuple(_notes(path)),
        history=history,
        critical_points=points,
        details={
            "load_factor": history["load_factor"][-1],
            "stable": path.stable,
            "elements": len(mesh.ends),
        },
    )


def _verdict(path: Path, steps: Steps, cancelled: bool) -> str:
    assert steps.values is not None
    end = message("load factor {factor}", factor=f"{steps.values[-1]:.5g}")
    if cancelled:
        return message("Cancelled at {end}; the path so far is kept.", end=end)
    if path.blocked:
        last = path.findings[-1]
        where = {
            LOAD_LIMIT: message("a limit point, where the structure can take no more load"),
            DISPLACEMENT_LIMIT: message(
                "a limit point, where {displacement} turns back", displacement=last.displacement
            ),
            BIFURCATION: message("a bifurcation whose secondary path turns back"),
        }[last.kind]
        control = path.options.strategy.replace("-", " ")
        return message(
            "Stopped at {end}: {control} has met {where}; 'cylindrical-arc' can go on.",
            end=end,
            control=control,
            where=where,
        )
    if path.failure:
        return message("Stopped at {end}: {failure}.", end=end, failure=path.failure)
    if first := _first_singular(path):
        what = (
            message("reaches a limit load")
            if first.kind == LOAD_LIMIT
            else message("buckles (a bifurcation)")
        )
        state = message("stable") if path.stable[-1] else message("unstable")
        return message(
            "The structure {what} at load factor {load_factor}; the path ends at {end}, {state}.",
            what=what,
            load_factor=f"{first.load_factor:.5g}",
            end=end,
            state=state,
        )
    if not all(path.stable):
        return message("The path ends at {end}, and is unstable from its start.", end=end)
    size, place = _largest_translation(steps)
    return message(
        "The structure is stable up to {end}, where it has moved by {size} {place}.",
        end=end,
        size=size,
        place=place,
    )


def _largest_translation(steps: Steps) -> tuple[str, str]:
    model, mesh = steps.structure.model, steps.structure.mesh
    sizes = np.linalg.norm(steps.displacements[-1, :, : mesh.dimension], axis=1)
    node = int(np.argmax(sizes >= sizes.max() * (1 - 1e-6)))
    size = quantity(sizes[node], LENGTH, model.units)
    if node < len(model.nodes):
        return size, message("at node '{node}'", node=list(model.nodes)[node])
    return size, message(
        "in member '{member}'", member=list(model.members)[mesh.member[np.argmax(mesh.ends[:, 0] == node)]]
    )


def _first_singular(path: Path) -> PathEvent | None:
    return next((each for each in path.findings if each.kind != DISPLACEMENT_LIMIT), None)


def _instability(path: Path) -> Iterator[str]:
    if not path.stable[0]:
        yield message(
            "The constant load alone makes the structure unstable: it would buckle before the path starts."
        )
    passed = [each for each in path.findings if each.row < len(path.stable) - 1]
    bifurcation = next((each for each in passed if each.kind == BIFURCATION), None)
    if bifurcation and path.options.branch == "primary":
        yield (
            message(
                "The path has passed a bifurcation at load factor {load_factor} and kept to the primary "
                "branch, which a real structure would leave. To see how it buckles, take the secondary "
                "branch or give it an imperfection.",
                load_factor=f"{bifurcation.load_factor:.5g}",
            )
        )
    limit = next((each for each in passed if each.kind == LOAD_LIMIT), None)
    if limit and abs(path.history["load_factor"][-1]) > abs(limit.load_factor):
        yield (
            message(
                "The last load lies beyond the limit at load factor {load_factor}, where the structure "
                "would snap through with a sudden motion.",
                load_factor=f"{limit.load_factor:.5g}",
            )
        )


def _overstress(path: Path, steps: Steps) -> Iterator[str]:
    """Looks at the highest load and the last step."""
    members = path.structure.members
    if not (np.isfinite(members.fy) & (members.bar | np.isfinite(members.W))).any():
        return
    assert steps.values is not None
    for step in dict.fromkeys((int(np.abs(steps.values).argmax()), len(steps) - 1)):
        sample = steps.sample(step)
        owner = sample.stations.member
        if len(yielding := np.unique(owner[(sample.stress > members.fy[owner]) & ~members.elastic[owner]])):
            yield (
                message(
                    "At load factor {factor} the stress passes the yield stress in {members}, yet this "
                    "analysis is elastic. A collapse analysis of order 2 lets members yield.",
                    factor=f"{steps.values[step]:.5g}",
                    members=_members(path, yielding),
                )
            )
            return


def _coarseness(path: Path, error: float) -> Iterator[str]:
    structure, member = path.structure, path.structure.mesh.member
    if len(bent := np.unique(member[(path.bends > COARSE_BEND) & (structure.stated_divisions[member] > 0)])):
        yield (
            message(
                "The elements of {members} are too few for so much bending. Raise 'divisions', or leave "
                "it out to have it chosen.",
                members=_members(path, bent),
            )
        )
    if error > CONVERGED and path.complete:
        estimate = message("; its error may be {error}", error=f"{error:.1%}") if np.isfinite(error) else ""
        yield message(
            "The answer has not been shown to converge as the members are divided further{estimate}.",
            estimate=estimate,
        )


def _notes(path: Path) -> Iterator[str]:
    structure, options = path.structure, path.options
    if options.branch == "secondary" and all(each.kind != BIFURCATION for each in path.findings):
        yield message("There was no bifurcation to leave at, so this is the primary path.")
    if path.is_cable:
        yield message(
            "Only tension makes this structure stiff, so the path starts where it has been drawn taut, "
            "at load factor {factor}.",
            factor=f"{path.history['load_factor'][0]:.3g}",
        )
    if structure.members.only.any():
        yield message(
            "A slack member carries nothing. A frame that can only lean until one takes up counts as stable."
        )
    if path.deformable.twisting and any(member.restraints for member in structure.model.members.values()):
        yield message(
            "Restraints hold each flange in line with its member's joints. They do not brace the frame."
        )
    if structure.members.bar.any():
        yield message("A bar stays straight here. To see one buckle, make it a beam with released ends.")
    if structure.dimension == 3 and any(pattern.nodal[:, 3:].any() for pattern in path.deformable.patterns):
        yield message(
            "Applied moments keep their axes. Stability is judged by the symmetric part of the stiffness."
        )


def _members(path: Path, indices: np.ndarray) -> str:
    names = list(path.structure.model.members)
    return listing("member", [names[index] for index in indices])
