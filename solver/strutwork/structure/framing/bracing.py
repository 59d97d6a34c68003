"""Which joints brace a line in one direction, and how long it is between them."""

from dataclasses import dataclass

import numpy as np
from scipy.linalg import eigvalsh

from strutwork.arrays import Array, Mask
from strutwork.structure.framing.probing import Probes

# Shares of a push on a joint that the rest takes, where it holds at all, and where it holds the most.
_NEGLIGIBLE, CARRIED = 0.02, 0.5
# The share at which a spring on a cantilever's tip has the stiffness π²EI/L³, and braces it fully.
_TIP_HELD = np.pi**2 / (np.pi**2 + 3)
# The share of a push's overturning moment that a frame takes, from which on its column is no cantilever.
_FRAME_ACTION = 0.15


@dataclass(frozen=True)
class Bracing:
    """Arrays (joints,) of a line, for one direction across it."""

    stiffness: Array
    """Infinite where the joint ends a buckling length."""
    sways: Mask
    """The joints that end one only as those of a frame that sways, whose own stability is checked apart."""
    tips: tuple[float, float] = (0.0, 0.0)
    """For each end that is free, the factor on the length of its cantilever."""


def bracing_of(probes: Probes, distances: Array, rigidity: float, squash: float, turning: Array) -> Bracing:
    """`rigidity` is the line's EI, and `turning` (joints,) how stiffly each resists its slope."""
    stiffness = np.where(probes.share > _NEGLIGIBLE, probes.stiffness, 0.0)
    firm = probes.rigid.copy()
    firm[[0, -1]] = probes.share[[0, -1]] >= _TIP_HELD
    firm |= _fully_bracing(probes, distances, rigidity, squash)
    if not firm.any():
        # It floats on soft joints, and the outermost of them are all that it has.
        held = np.flatnonzero(probes.movement.any(axis=1))
        firm[held[[0, -1]] if len(held) else [0]] = True
    sways, tips = np.zeros(len(firm), bool), [0.0, 0.0]
    for side, (tip, root) in enumerate(zip((0, len(firm) - 1), np.flatnonzero(firm)[[0, -1]], strict=True)):
        if tip == root:
            continue
        beyond = slice(min(tip, root), max(tip, root) + 1)
        length, share = abs(distances[tip] - distances[root]), max(probes.share[tip], 0.0)
        overturning = 1 - probes.moment[tip, root, side] / ((1 - probes.share[tip]) * length)
        framed = turning[beyond] > 0.1 * rigidity / length
        if probes.movement[tip].any() and overturning > _FRAME_ACTION:
            sways[beyond], sways[tip] = framed, True
        elif framed.sum() > 1 and framed[1:-1].any():
            sways[beyond], tips[side] = framed, 2.0
        else:
            # N_cr L²/EI grows from π²/4 to π² nearly in line with the stiffness of a spring on the tip.
            tips[side] = float(np.pi / np.sqrt(np.pi**2 / 4 + 0.75 * 3 * share / (1 - share)))
    return Bracing(np.where(firm | sways, np.inf, stiffness), sways & ~firm, (tips[0], tips[1]))


def _fully_bracing(probes: Probes, distances: Array, rigidity: float, squash: float) -> Mask:
    """The inner joints that are stiff enough for the line to buckle between them: 4N/l, after Winter.

    N is the Euler load, but no more than twice the squash load, as in AISC 360, appendix 6. Where a whole
    building sways a joint is soft, and braces all the same if it resists a kink in the line.
    """
    firm = np.zeros(len(distances), bool)
    for least, by_kink in ((_NEGLIGIBLE, False), (CARRIED, True)):
        active = np.union1d(np.flatnonzero(probes.share > least), [0, len(firm) - 1])
        for before, joint, after in zip(active, active[1:], active[2:], strict=False):
            gaps = np.diff(distances[[before, joint, after]])
            needed = np.fmin(np.pi**2 * rigidity / gaps.max() ** 2, 2 * squash) * (1 / gaps).sum()
            if not by_kink:
                firm[joint] = not probes.stiffness[joint] < 2 * needed
                continue
            three, kink = [before, joint, after], np.array([-gaps[1], gaps.sum(), -gaps[0]]) / gaps.sum()
            offset = kink @ probes.movement[np.ix_(three, three)] @ kink
            # Separate springs of 4N/l would resist the kink with 2/3 of that.
            firm[joint] |= kink @ probes.resistance[three, joint] >= 4 / 3 * needed * offset
    return firm


def length_on_springs(length: float, places: Array, springs: Array, turning: Array, rigidity: float) -> float:
    """The buckling length of a pin-ended strut on springs, by Timoshenko and Gere's sine series (2.6).

    It is never taken as less than the longest gap between the springs.
    """
    waves = np.arange(1, 3 * len(places) + 9) * np.pi / length
    shapes, slopes = np.sin(np.outer(places, waves)), np.cos(np.outer(places, waves)) * waves
    limit = 1e4 * rigidity * waves[-1]
    held = (shapes.T * np.minimum(springs, limit * waves[-1] ** 2)) @ shapes
    held += (slopes.T * np.minimum(turning, limit)) @ slopes
    critical = eigvalsh(np.diag(rigidity * waves**2) + held / np.outer(waves, waves) * 2 / length)[0]
    return float(max(np.pi * np.sqrt(rigidity / critical), np.diff([0, *places, length]).max()))
