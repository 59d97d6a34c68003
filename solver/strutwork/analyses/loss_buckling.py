"""Whether a member buckles on the way, once others are lost.

Hinges in straight members cannot show that, so the worst instants are held to a code's resistances.
"""

from contextlib import suppress
from dataclasses import dataclass, replace
from types import MappingProxyType

import numpy as np

from strutwork.arrays import Mask
from strutwork.design.member_checks import CHECKS, MemberChecks
from strutwork.design.stability import WholeStability
from strutwork.errors import AnalysisError
from strutwork.model import Model
from strutwork.model.options.sizing import Code
from strutwork.monitor import Monitor, Quiet
from strutwork.results import Steps
from strutwork.structure import Mesh, Structure
from strutwork.structure.restraints.measured import Restraints

_INSTANTS = 3
# A hinge that the code lets form stands at 1, give or take what the loads add between two nodes.
_REACHED = 1.02


@dataclass(frozen=True)
class Buckled:
    """`kind` is "lateral-buckling" or "member-buckling". The `utilisation` is of the code's resistance."""

    kind: str
    member: str
    utilisation: float
    time: float


def buckled_members(steps: Steps, lost: Mask, code: str, monitor: Monitor) -> tuple[list[Buckled], list[str]]:
    """The members that pass their resistances, the worst first; and those that the code does not cover."""
    model = steps.structure.model
    if not any(model.section_of(member).profile for member in model.columns.examples) or lost.all():
        return [], []
    # A structure that hangs as a mechanism has no critical loads, so its members keep their old holds.
    with suppress(AnalysisError):
        return _checked(_without(steps, lost), code, monitor)
    if monitor.cancelled:
        return [], []
    buckled, uncovered = _checked(steps, code, monitor)
    return [each for each in buckled if not lost[model.member_index[each.member]]], uncovered


def _checked(steps: Steps, code: str, monitor: Monitor) -> tuple[list[Buckled], list[str]]:
    assert steps.values is not None
    chosen = _worst_instants(steps)
    samples = {str(step): steps.sample(step) for step in chosen}
    worst = dict([next(iter(samples.items()))])
    stability = WholeStability(Restraints(steps.structure), worst, monitor=Quiet(monitor))
    checks = MemberChecks(stability, Code(name=code), samples)
    used = checks.buckling_utilisations
    names = list(steps.structure.model.members)
    compression, bending = (
        checks.utilisations[..., CHECKS.index(name)] for name in ("compression", "bending")
    )
    found = []
    for piece in np.flatnonzero((used > _REACHED).any(axis=1)):
        at = used[piece].argmax()
        members = checks.pieces[piece].members
        kind = "lateral-buckling" if bending[piece, at] > compression[piece, at] else "member-buckling"
        name = names[members[len(members) // 2]]
        found.append(Buckled(kind, name, float(used[piece, at]), float(steps.values[chosen[at]])))
    uncovered = sorted({name for own in checks.not_checked.values() for name in own})
    return sorted(found, key=lambda each: -each.utilisation), uncovered


def _worst_instants(steps: Steps) -> list[int]:
    """A few steps, each of which adds most to the squeeze and bending that those before it cover."""
    of = steps.structure.properties
    forces = steps.basic_forces
    in_bending = np.abs(forces[..., 1:3]).max(axis=2) / of.W
    stress = np.nan_to_num(np.maximum(-forces[..., 0], 0) / of.A) + np.nan_to_num(in_bending)
    weights = np.nan_to_num(stress / of.fy) ** 4
    covered = np.zeros(weights.shape[1])
    chosen = []
    for _ in range(_INSTANTS):
        chosen.append(int(np.maximum(weights, covered).sum(axis=1).argmax()))
        covered = np.maximum(weights[chosen[-1]], covered)
    return list(dict.fromkeys(chosen))


def _without(steps: Steps, lost: Mask) -> Steps:
    """The same steps of the damaged model, in which a lost member holds nothing."""
    mesh = steps.structure.mesh
    kept = ~lost[mesh.member]
    damaged = Mesh(
        mesh.points,
        mesh.ends[kept],
        (np.cumsum(~lost) - 1)[mesh.member[kept]],
        mesh.fractions[kept],
        mesh.member_length[~lost],
        mesh.member_depth[~lost],
    )
    return replace(
        steps,
        structure=Structure(_damaged_model(steps.structure.model, lost), damaged, steps.structure.theory),
        basic_forces=steps.basic_forces[:, kept],
        axes=None if steps.axes is None else steps.axes[:, kept],
        absent=None,
    )


def _damaged_model(model: Model, lost: Mask) -> Model:
    """The other members keep the loads and restraints that the surfaces gave them."""
    gone = {name for name, is_lost in zip(model.members, lost, strict=True) if is_lost}
    cases = {
        case: tuple(load for load in model.frame_loads(case) if getattr(load, "member", None) not in gone)
        for case in model.load_cases
    }
    return replace(
        model,
        members=MappingProxyType({name: each for name, each in model.members.items() if name not in gone}),
        surfaces=MappingProxyType(
            {name: replace(each, restrains=False) for name, each in model.surfaces.items()}
        ),
        load_cases=MappingProxyType(cases),
    )
