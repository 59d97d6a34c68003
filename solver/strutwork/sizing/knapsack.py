"""The approximate problem: one option from each group, for the least mass whose effects fit the room.

It is an integer program, but `milp` gives one answer where the search wants the best few dozen, takes ten
times as long, and in some releases of scipy prints to standard output. So a beam search solves it, guided
by the linear relaxation.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.optimize import linprog

from strutwork.arrays import Array, Indices

PENALTY = 100.0
"""Breaking a limit by 1 % costs as much as this many per cent of mass."""

_WIDTH = 300


@dataclass(frozen=True)
class Options:
    """The options of one group: the mass (options,) that each adds, and its effect (options, rows)."""

    mass: Array
    effect: Array


def best_picks(groups: Sequence[Options], reserve: Array) -> Indices:
    """Good choices of one option in each group: (picks, groups).

    They are the best of all where the beam can hold all.
    """
    relaxed, prices = _relaxation(groups, reserve)
    # Measured from the relaxed optimum, the groups that are still open add nothing.
    moves = [
        Options(each.mass - x @ each.mass, each.effect - x @ each.effect)
        for each, x in zip(groups, relaxed, strict=True)
    ]
    over = (sum(x @ each.effect for each, x in zip(groups, relaxed, strict=True)) - reserve)[None]
    order = np.argsort([-np.ptp(each.mass) / len(each.mass) for each in groups], kind="stable")
    picks = np.empty((1, 0), int)
    mass = np.zeros(1)
    for stage, outlook in zip(order, _outlooks([moves[index] for index in order], prices), strict=True):
        cost = mass[:, None] + np.column_stack(
            [outlook.cost(over + effect) for effect in moves[stage].effect]
        )
        kept = np.argsort(cost + moves[stage].mass, axis=None, kind="stable")[:_WIDTH]
        parent, option = np.divmod(kept, cost.shape[1])
        picks = np.column_stack([picks[parent], option])
        mass = mass[parent] + moves[stage].mass[option]
        over = over[parent] + moves[stage].effect[option]
    return picks[:, np.argsort(order)]


@dataclass(frozen=True)
class _Outlook:
    """What the open groups can do about each row: `relieve` it at a `price`, or `use` it for a `refund`."""

    relieve: Array
    price: Array
    use: Array
    refund: Array

    def cost(self, over: Array) -> Array:
        relieved = np.clip(over, 0, self.relieve)
        beyond = np.maximum(over - self.relieve, 0)
        return (
            relieved @ self.price + PENALTY * beyond.sum(axis=1) + np.clip(over, -self.use, 0) @ self.refund
        )


def _outlooks(moves: list[Options], prices: Array) -> list[_Outlook]:
    """The outlook after each stage."""
    nothing = np.zeros_like(prices)
    outlooks = [_Outlook(nothing, nothing + PENALTY, nothing, prices)]
    for each in moves[:0:-1]:
        later = outlooks[-1]
        relieves = each.effect < -1e-9
        rates = np.where(relieves, each.mass[:, None] / np.where(relieves, -each.effect, 1), np.inf)
        rates = np.where(each.mass[:, None] > 0, rates, np.inf)
        outlooks.append(
            _Outlook(
                later.relieve - each.effect.min(axis=0),
                np.maximum(np.minimum(later.price, rates.min(axis=0)), prices),
                later.use + np.abs(each.effect[np.argsort(np.abs(each.mass))[:3]]).max(axis=0),
                prices,
            )
        )
    return outlooks[::-1]


def _relaxation(groups: Sequence[Options], reserve: Array) -> tuple[list[Array], Array]:
    """The best blend of each group's options, and the price of each row."""
    counts = [len(each.mass) for each in groups]
    rows = len(reserve)
    member_of = np.repeat(np.eye(len(groups)), counts, axis=1)
    solution = linprog(
        np.concatenate([*(each.mass for each in groups), np.full(rows, PENALTY)]),
        A_ub=sparse.hstack(
            [sparse.csr_matrix(np.vstack([each.effect for each in groups]).T), -sparse.eye(rows)]
        ),
        b_ub=reserve,
        A_eq=sparse.csr_matrix(np.pad(member_of, ((0, 0), (0, rows)))),
        b_eq=np.ones(len(groups)),
    )
    if not solution.success:
        return [np.full(count, 1 / count) for count in counts], np.zeros(rows)
    return np.split(solution.x, np.cumsum(counts))[:-1], -solution.ineqlin.marginals
