"""The sudden loss of members: whether the rest of the structure arrests the fall."""

from collections.abc import Iterator
from concurrent.futures import Executor
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from strutwork.analyses import in_time, perform
from strutwork.analyses.plastic_checks import NOT_MODELLED
from strutwork.arrays import Array, Mask
from strutwork.dynamics.periods import response_periods
from strutwork.dynamics.run import TimeHistory, as_it_moves, nonlinear_structure_for
from strutwork.dynamics.system import System
from strutwork.elements.response import SLACK_SHARE, BasicResponse, Resistance
from strutwork.errors import AnalysisError, InputError
from strutwork.jobs import outcomes_of
from strutwork.messages import joined, listing, message, quantity
from strutwork.model import Model
from strutwork.model.options.dynamic import MemberLoss
from strutwork.monitor import Monitor
from strutwork.nonlinear.preload import check_standing, preloaded
from strutwork.nonlinear.structure import NonlinearStructure
from strutwork.plastic.response import with_nodes_for_hinges
from strutwork.results import Column, MemberMap, Result, Table
from strutwork.structure import Structure
from strutwork.structure.inertia import Inertia
from strutwork.units import ACCELERATION, DISPLACEMENT, LENGTH, STANDARD_GRAVITY

ARRESTS, COLLAPSES, UNDECIDED = message("arrests"), message("collapses"), message("undecided")
# Of the longest member: the chord rotation at which the guidelines on progressive collapse give a beam up.
_USUAL_LIMIT = 0.2
_MAX_PERIODS = 20
# A motion has settled if its second half goes no further than this many times its first.
_SETTLED = 1.02


@dataclass(frozen=True)
class _Without:
    """A `BasicResponse` in which the `lost` elements carry nothing."""

    intact: BasicResponse
    lost: Mask

    def resist(self, deformations: Array, history: Any, factors: Array) -> Resistance:
        kept = ~self.lost
        whole = self.intact.resist(deformations * kept[:, None], history, factors)
        shares = np.where(kept, 1.0, SLACK_SHARE)[:, None, None]
        return Resistance(
            whole.forces * kept[:, None],
            lambda: whole.tangent() * shares,
            lambda: whole.energy() * kept,
            whole.history,
        )


def analyse(model: Model, options: MemberLoss, monitor: Monitor) -> Result:
    if options.scan:
        return scan(model, options, monitor)
    monitor.announce(message("Loading the whole structure"))
    whole = Structure(model, theory=options.theory)
    lost = np.isin(list(model.members), options.members)
    limit = options.limit or _USUAL_LIMIT * float(whole.mesh.member_length.max())
    structure = as_it_moves(_divided(whole, lost, options.plastic), options)
    cases = whole.case_factors(options.load)[None]
    intact = nonlinear_structure_for(
        structure, [structure.loading(options.load)], cases, options, options.plastic
    )
    check_standing(intact)
    before = preloaded(intact, intact.at_rest(), 0, monitor)

    damaged = _damaged(intact, lost[structure.mesh.member])
    state = damaged.same_shape(before, before.factors)
    mass_from = options.load if options.load_is_mass else None
    system = System(damaged, Inertia.of(structure, options.mass, mass_from), lambda _: np.ones(1))
    free_fall = np.sqrt(2 * limit * model.units.si(ACCELERATION) / STANDARD_GRAVITY)
    periods = response_periods(system, damaged.at_rest(), [state.residual], 4 * free_fall)
    duration = options.duration or _MAX_PERIODS * periods.period
    run = TimeHistory(
        in_time.damped(system, options, mass_from, periods, monitor),
        cases,
        options,
        periods,
        duration,
    )
    times = run.follow(state, 0 * state.residual, state.residual, monitor)
    outcome = _outcome(run, times, limit, periods.period, early=not options.duration)
    result = run.result(monitor.cancelled)
    unseen, verdict = tuple(in_time.unseen_failures(result)), _verdict(options, outcome, run, limit, result)
    if unseen and outcome == ARRESTS:
        verdict = message("{failure} Leaving that aside: {verdict}", failure=unseen[0], verdict=verdict)
    return replace(
        result,
        steps=replace(result.steps, absent=lost),
        verdict=result.verdict or verdict,
        warnings=(*result.warnings, *unseen),
        notes=(
            *result.notes,
            message("The loads and mass of a lost member stay on its nodes."),
            *([NOT_MODELLED] if options.plastic else []),
        ),
        details={
            **result.details,
            "outcome": outcome,
            "peak_displacement": run.log.farthest[0],
            "limit": limit,
        },
    )


def scan(model: Model, options: MemberLoss, monitor: Monitor, executor: Executor | None = None) -> Result:
    """The motion after the worst loss, with the ranking of them all."""
    names = options.members or tuple(model.members)
    singly = {name: replace(options, members=(name,), scan=False) for name in names}
    found = outcomes_of(_harm, {name: (model, each) for name, each in singly.items()}, monitor, executor)
    if refusal := next((each for each in found.values() if isinstance(each, InputError)), None):
        raise refusal
    if monitor.cancelled:
        raise AnalysisError(message("Cancelled."))
    harms = {
        name: each if isinstance(each, _Harm) else _Harm(UNDECIDED, np.nan, 0) for name, each in found.items()
    }
    ranked = sorted(names, key=lambda name: harms[name].rank)
    worst = perform(model, singly[ranked[0]], monitor)
    if "limit" not in worst.details:
        return worst
    shares = np.array(
        [harms[name].share(worst.details["limit"]) if name in harms else np.nan for name in model.members]
    )
    rows = tuple((name, harms[name].outcome, harms[name].peak, harms[name].hinges) for name in ranked)
    columns = (
        Column("Lost member"),
        Column("Outcome"),
        Column("Peak movement", DISPLACEMENT),
        Column("Hinges"),
    )
    keys = "member", "outcome", "peak_displacement", "hinges"
    return replace(
        worst,
        status="completed",
        verdict=message(
            "{summary} The worst is shown. {worst}",
            summary=_scan_verdict({name: harms[name].outcome for name in ranked}),
            worst=worst.verdict,
        ),
        maps={"harm": MemberMap("Harm of loss", shares)},
        tables={"ranking": Table("Members by the harm of their loss", columns, rows, members=tuple(ranked))},
        details={**worst.details, "ranking": [dict(zip(keys, row, strict=True)) for row in rows]},
    )


@dataclass(frozen=True)
class _Harm:
    outcome: str
    peak: float
    hinges: int
    time: float = 0.0

    @property
    def rank(self) -> tuple[int, float]:
        """Collapses come first, and the quickest of them before the others."""
        order = (COLLAPSES, UNDECIDED, ARRESTS).index(self.outcome)
        return order, self.time if self.outcome == COLLAPSES else -np.nan_to_num(self.peak)

    def share(self, limit: float) -> float:
        """Of the limit. It is over 1 just for a collapse."""
        if self.outcome == COLLAPSES:
            return max(self.peak / limit, 1.01)
        return min(self.peak / limit, 1.0) if self.outcome == ARRESTS else 1.0


def _harm(model: Model, options: MemberLoss, monitor: Monitor) -> _Harm:
    result = perform(model, options, monitor)
    outcome, peak = result.details.get("outcome", UNDECIDED), result.details.get("peak_displacement", np.nan)
    return _Harm(outcome, peak, len(result.hinges or ()), float(result.history.get("time", [0.0])[-1]))


def _divided(whole: Structure, lost: Mask, plastic: bool) -> Structure:
    """A lost member is one element, so that it leaves no loose nodes behind."""
    divisions = in_time.PLASTIC_DIVISIONS if plastic else in_time.ELASTIC_DIVISIONS
    mesh = with_nodes_for_hinges(whole, divisions).mesh
    inner = (mesh.fractions[:, 0] > 0) & ~lost[mesh.member]
    return whole.on(whole.mesh.cut(mesh.member[inner], mesh.fractions[inner, 0]))


def _damaged(intact: NonlinearStructure, lost: Mask) -> NonlinearStructure:
    """A node that only lost members held goes with them, and so does its load."""
    structure, (loading,) = intact.structure, intact.patterns
    attached = np.bincount(structure.mesh.ends[~lost].ravel(), minlength=len(structure.mesh.points)) > 0
    left = replace(loading, nodal=loading.nodal * attached[:, None])
    return NonlinearStructure(
        structure, [left], intact.formulation, _Without(intact.response, lost), intact.cases
    )


def _outcome(run: TimeHistory, times: Iterator[float], limit: float, period: float, early: bool) -> str:
    """The fall is arrested when it has gone no further for a whole period."""
    record, since = 0.0, 0.0
    for time in times:
        reach = run.log.reach[-1]
        if reach > limit:
            return COLLAPSES
        if reach > 1.002 * record + 1e-9 * limit:
            record, since = reach, time
        if time > since + period and early:
            return ARRESTS
    if run.log.times[-1] < run.duration:
        return UNDECIDED
    # Beats between modes may set small new records long after the fall has been caught.
    earlier = max(run.log.reach[: len(run.log.reach) // 2], default=0.0)
    turned_back = run.log.reach[-1] < 0.99 * record or run.log.times[-1] > since + period
    return ARRESTS if turned_back or record < _SETTLED * earlier else UNDECIDED


def _verdict(options: MemberLoss, outcome: str, run: TimeHistory, limit: float, result: Result) -> str:
    lost, peak = listing("member", options.members), in_time.peak_in_words(run.log)
    if outcome == ARRESTS and not run.log.farthest[0]:
        return message("Nothing moves without {lost}, which carried none of this load.", lost=lost)
    yielded, bound = in_time.hinges_in_words(result), quantity(limit, LENGTH, result.model.units)
    return {
        ARRESTS: message(
            "Without {lost}, the structure arrests the fall, which reaches {peak}{yielded}.",
            lost=lost,
            peak=peak,
            yielded=yielded,
        ),
        COLLAPSES: (
            message(
                "Without {lost}, the structure collapses: past the limit of {bound}, it has moved by "
                "{peak}{yielded}.",
                lost=lost,
                bound=bound,
                peak=peak,
                yielded=yielded,
            )
        ),
        UNDECIDED: message(
            "Without {lost}, the structure has not come to rest, and has moved by {peak}{yielded}.",
            lost=lost,
            peak=peak,
            yielded=yielded,
        ),
    }[outcome]


def _scan_verdict(outcomes: dict[str, str]) -> str:
    fatal, open_ended = (
        [name for name, each in outcomes.items() if each == outcome] for outcome in (COLLAPSES, UNDECIDED)
    )
    sentences = (
        [
            message(
                "The structure collapses on the loss of {members}, each alone.",
                members=listing("member", fatal),
            )
        ]
        if fatal
        else []
    )
    sentences += (
        [message("The outcome is undecided for {members}.", members=listing("member", open_ended))]
        if open_ended
        else []
    )
    return joined(" ", sentences) or message(
        "The structure survives the loss of any one of the {count} members tried.", count=len(outcomes)
    )
