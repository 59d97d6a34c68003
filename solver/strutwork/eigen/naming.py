"""What kind of motion each mode is, and the modes that differ, with a count of those that are alike."""

from dataclasses import dataclass, replace

import numpy as np

from strutwork.arrays import Array
from strutwork.eigen.modes import Eigenproblem, Modes, Refinement
from strutwork.structure.mesh import in_space

# A mode is one member's own while the joints move by less than this share of what it does.
_LOCAL = 0.3
# One kind of motion names a mode where it has this share of it.
_DOMINANT = 0.6
# Local modes of like members count as equal within this share of the lowest of them.
EQUAL = 0.02


@dataclass(frozen=True)
class ModeKind:
    """`piece` is the physical member with the most strain energy.

    The `motion` of a `local` mode is "major", "minor", "axial", "twist", "lateral-torsional" or
    "flexural-torsional". The frame's is "sway x", "sway y", "sway", "turn", "vertical" or "other".
    """

    motion: str
    piece: int
    local: bool
    count: int = 1


def kinds_of(modes: Modes) -> list[ModeKind]:
    structure = modes.structure
    framing = modes.field.framing
    mesh = structure.mesh
    of = structure.properties
    joints = np.flatnonzero(
        [len(set(framing.piece_of[members])) > 1 for members in framing.connectivity.bearing]
    )
    if structure.rigid:
        joints = np.union1d(joints, structure.rigid.floors.ties.indices // structure.nodal_shape[1])
    radius = np.sqrt(np.nan_to_num((of.I + of.I_minor) / of.A)) * ~(of.bar | of.rigid)
    piece_of = framing.piece_of[mesh.member]
    kinds = []
    for shape, energies in zip(modes.displacements, modes.energies, strict=True):
        moves = np.linalg.norm(shape[:, : mesh.dimension], axis=1)
        turns = np.linalg.norm(shape[mesh.ends, mesh.dimension :], axis=2).max(axis=1)
        local = bool(moves[joints].max(initial=0) <= _LOCAL * max(moves.max(), (turns * radius).max()))
        of_pieces = np.bincount(piece_of, energies.sum(axis=1) * np.where(local & of.bar, 1e-3, 1.0))
        piece = int(np.argmax(of_pieces >= (1 - 1e-3) * of_pieces.max()))
        own = piece_of == piece
        motion = _of_member(energies[own].sum(axis=0), bool(np.hypot(of.y0, of.z0)[own].any()))
        if not local:
            overall = _of_frame(mesh.points[joints], shape[joints, : mesh.dimension])
            # A hollow chord that buckles sideways twists a little too, but that is not the cause.
            tips = motion == "lateral-torsional" and (0.5 * of.I_minor > of.J)[own].all()
            motion = motion if overall == "other" and tips else overall
        kinds.append(ModeKind(motion, piece, local))
    return kinds


def distinct_modes(refinement: Refinement, count: int) -> tuple[Modes, Modes, list[ModeKind]]:
    """The lowest `count` modes; then as many that differ, with their kinds."""
    while True:
        lowest = refinement.lowest(count)
        distinct, kinds = _distinct(refinement.problem, lowest, count)
        if not refinement.refine(distinct):
            return lowest, distinct, kinds


def _distinct(problem: Eigenproblem, modes: Modes, count: int) -> tuple[Modes, list[ModeKind]]:
    """Equal modes that the search did not reach are counted by Sturm's rule, and passed over."""
    values: list[float] = []
    unknowns: list[Array] = []
    kinds: list[ModeKind] = []
    passed = problem.count_below(modes.values[0] / 2) if problem.offset and len(modes.values) else 0
    asked = count
    while len(modes.values):
        for value, vector, kind in zip(modes.values, modes.unknowns, kinds_of(modes), strict=True):
            like = (index for index, each in enumerate(kinds) if value <= values[index] * (1 + EQUAL))
            last = next((index for index in like if _alike(modes, kinds[index], kind)), len(kinds))
            if last == len(kinds):
                values.append(value)
                unknowns.append(vector)
                kinds.append(replace(kind, count=0))
            kinds[last] = replace(kinds[last], count=kinds[last].count + 1)
        passed += len(modes.values)
        shift = max(values[last] * (1 + EQUAL * kinds[last].local), modes.values[-1] * (1 + 1e-4))
        if len(modes.values) < asked or (len(kinds) >= count and not kinds[last].local):
            break
        unseen = max(problem.count_below(shift) - passed, 0)
        kinds[last] = replace(kinds[last], count=kinds[last].count + unseen)
        passed = passed + unseen
        if len(kinds) >= count:
            break
        asked = count - len(kinds)
        modes = problem.above(shift, asked)
    found = np.reshape(unknowns, (len(values), problem.field.size))
    return replace(modes, values=np.array(values), unknowns=found), kinds


def _alike(modes: Modes, one: ModeKind, other: ModeKind) -> bool:
    framing = modes.field.framing
    members = (framing.member_names[framing.pieces[kind.piece].members[0]] for kind in (one, other))
    sections = {framing.model.members[member].section for member in members}
    return one.local and other.local and one.motion == other.motion and len(sections) == 1


def _of_member(energies: Array, off_centre: bool) -> str:
    """The kind of a member's motion, from the energies of its basic forces."""
    axial, major, minor, twist = np.add.reduceat(np.pad(energies, (0, 6 - len(energies))), [0, 1, 3, 5])
    whole = axial + major + minor + twist
    if twist > 0.95 * whole:
        return "twist"
    if twist > 0.1 * whole:
        return "flexural-torsional" if off_centre else "lateral-torsional"
    return "axial" if axial > max(major, minor) else "major" if major >= minor else "minor"


def _of_frame(points: Array, moves: Array) -> str:
    """The kind of a frame's motion, from the places and the translations of its joints."""
    squares = moves**2
    shares = squares.sum(axis=0) / squares.sum()
    each = squares.sum(axis=1)
    if shares[-1] > _DOMINANT:
        return "vertical"
    # How many of the joints take part: all if they move alike, and few if a corner moves alone.
    if np.sqrt(each).sum() ** 2 < 0.25 * len(each) * each.sum():
        return "other"
    arms = (
        in_space(points[:, :-1] - points[:, :-1].mean(axis=0))
        if points.shape[1] == 3
        else np.zeros((len(each), 3))
    )
    turning = np.cross(arms, in_space(moves))[:, 2]
    if turning.sum() ** 2 > _DOMINANT**2 * (arms**2).sum() * each.sum():
        return "turn"
    if np.linalg.norm(moves[:, :-1].sum(axis=0)) < 0.2 * np.sqrt(each).sum():
        return "other"
    axis = int(shares[:-1].argmax())
    return f"sway {'xy'[axis]}" if shares[axis] > 0.8 * shares[:-1].sum() else "sway"
