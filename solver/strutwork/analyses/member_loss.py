"""The sudden loss of members: whether the rest of the structure arrests the fall."""

from collections.abc import Iterator
from concurrent.futures import Executor
from dataclasses import asdict, dataclass, replace

import numpy as np

from strutwork.analyses import in_time, perform
from strutwork.analyses.joint_demands import break_in_words, with_joints
from strutwork.analyses.loss_buckling import Buckled, buckled_members
from strutwork.analyses.plastic_checks import NOT_MODELLED
from strutwork.arrays import Mask
from strutwork.dynamics.loss_mesh import FEW_BEAMS, SpanWatch, divided_for_loss
from strutwork.dynamics.periods import response_periods
from strutwork.dynamics.run import TimeHistory, as_it_moves, nonlinear_structure_for, without
from strutwork.dynamics.system import System
from strutwork.errors import AnalysisError, InputError
from strutwork.jobs import outcomes_of
from strutwork.messages import joined, listing, message, number, quantity
from strutwork.model import Model
from strutwork.model.options.dynamic import MemberLoss
from strutwork.monitor import Monitor
from strutwork.nonlinear.preload import check_standing, preloaded
from strutwork.nonlinear.structure import DeformedState
from strutwork.results import Column, MemberMap, Result, Steps, Table
from strutwork.structure import Structure
from strutwork.structure.inertia import Inertia
from strutwork.units import ACCELERATION, DISPLACEMENT, LENGTH, STANDARD_GRAVITY

ARRESTS, COLLAPSES, UNDECIDED = message("arrests"), message("collapses"), message("undecided")
# Of the longest member: the chord rotation at which the guidelines on progressive collapse give a beam up.
_USUAL_LIMIT = 0.2
_MAX_PERIODS = 20
# A motion has settled if its second half goes no further than this many times its first.
_SETTLED = 1.02
# Equilibrium is found within this share of what the loss unbalances, which counts as at least
# this share of the load.
_TOLERANCE, _LEAST_UNBALANCE = 1e-3, 1e-3
_SPECTRAL_RADIUS = 0.3
# The frames for playback hold so many numbers, which are stored in about 3 MB.
_MOST_NUMBERS = 600_000


def analyse(model: Model, options: MemberLoss, monitor: Monitor) -> Result:
    if options.scan:
        return scan(model, options, monitor)
    whole = Structure(model, theory=options.theory)
    lost = np.isin(list(model.members), options.members)
    limit = options.limit or _USUAL_LIMIT * float(whole.mesh.member_length.max())
    run, outcome = _followed(whole, lost, limit, options, monitor)
    run.let_fall(monitor)
    result = with_joints(run.result(monitor.cancelled, _MOST_NUMBERS), run)
    unseen = tuple(in_time.unseen_failures(result))
    verdict = _verdict(options, outcome, run, limit, result)
    if unseen and outcome == ARRESTS:
        verdict = message("{failure} Leaving that aside: {verdict}", failure=unseen[0], verdict=verdict)
    result = replace(
        result,
        steps=replace(_compact(result.steps), absent=lost),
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
    if outcome == COLLAPSES or monitor.cancelled:
        return result
    return _with_buckling(result, lost, options, monitor)


def _with_buckling(result: Result, lost: Mask, options: MemberLoss, monitor: Monitor) -> Result:
    """A member that buckles decides the outcome, whatever the motion did after that."""
    monitor.announce(message("Checking for buckling"))
    buckled, uncovered = buckled_members(result.steps, lost, options.code, monitor)
    if monitor.cancelled:
        return replace(
            result,
            status="cancelled",
            verdict=message("Cancelled."),
            details={**result.details, "outcome": UNDECIDED},
        )
    result = replace(
        result,
        warnings=(*_buckling_warning(options.code, buckled), *result.warnings),
        notes=(*result.notes, *_scope(options.code, uncovered)),
        details={**result.details, "buckled": [asdict(each) for each in buckled]},
    )
    failures = [(each.kind, each.member) for each in buckled]
    failures += [("member-buckling", name) for name in in_time.past_their_euler_loads(result)]
    if not failures:
        return result
    return replace(
        result,
        status="completed",
        verdict=_buckling_verdict(options, *failures[0]),
        details={**result.details, "outcome": COLLAPSES},
    )


def _followed(
    whole: Structure, lost: Mask, limit: float, options: MemberLoss, monitor: Monitor
) -> tuple[TimeHistory, str]:
    """The motion and its outcome. It starts again on a finer mesh if a beam lacks a node for a hinge."""
    divisions = in_time.PLASTIC_DIVISIONS if options.plastic else in_time.ELASTIC_DIVISIONS
    is_small = (~whole.members.bar).sum() <= FEW_BEAMS
    divided = (whole.stated_divisions > 0) | lost | is_small | (not options.plastic)
    while True:
        structure = as_it_moves(divided_for_loss(whole, lost, np.where(divided, divisions, 1)), options)
        run, start, period = _released(structure, lost[structure.mesh.member], limit, options, monitor)
        # What the loss has left unbalanced, unless that is next to nothing.
        reference = np.abs(start.residual) + _LEAST_UNBALANCE * np.abs(
            structure.freedoms.gather(start.applied)
        )
        times = run.follow(start, 0 * start.residual, reference, monitor)
        if divided.all():
            return run, _outcome(run, times, limit, period, early=not options.duration)
        spans = SpanWatch(structure, structure.loading(options.load), options.interaction)
        outcome = _outcome(
            run, _while_fine(times, run, spans, ~divided), limit, period, early=not options.duration
        )
        if monitor.cancelled or not (spans.overloaded(run.now.state.basic_forces) & ~divided).any():
            return run, outcome
        divided |= spans.at_risk(run.now.state.basic_forces)


def _while_fine(
    times: Iterator[float], run: TimeHistory, spans: SpanWatch, undivided: Mask
) -> Iterator[float]:
    for time in times:
        if (spans.overloaded(run.now.state.basic_forces) & undivided).any():
            return
        yield time


def _released(
    structure: Structure, lost: Mask, limit: float, options: MemberLoss, monitor: Monitor
) -> tuple[TimeHistory, DeformedState, float]:
    """The motion without the `lost` elements, the state that it starts from, and its period."""
    monitor.announce(message("Loading the whole structure"))
    cases = structure.case_factors(options.load)[None]
    intact = nonlinear_structure_for(structure, [structure.loading(options.load)], cases, options)
    check_standing(intact)
    before = preloaded(intact, intact.at_rest(), 0, monitor)
    damaged = without(intact, lost)
    start = damaged.same_shape(before, before.factors)
    mass_from = options.load if options.load_is_mass else None
    system = System(damaged, Inertia.of(structure, options.mass, mass_from), lambda _: np.ones(1))
    free_fall = np.sqrt(2 * limit * structure.model.units.si(ACCELERATION) / STANDARD_GRAVITY)
    periods = response_periods(system, damaged.at_rest(), [start.residual], 4 * free_fall)
    duration = options.duration or _MAX_PERIODS * periods.period
    system = in_time.damped(system, options, mass_from, periods, monitor)
    return TimeHistory(system, cases, _stepping(options), periods, duration, lost=lost), start, periods.period


def _stepping(options: MemberLoss) -> MemberLoss:
    """Our own step cannot follow the fastest waves, whose ringing would only open and close hinges."""
    options = replace(options, tolerance=options.tolerance or _TOLERANCE)
    if options.dt or options.scheme != "newmark" or options.beta or options.gamma is not None:
        return options
    return replace(options, scheme="generalized-alpha", spectral_radius=_SPECTRAL_RADIUS)


def _compact(steps: Steps) -> Steps:
    """Seven digits are plenty for the frames of a large structure, and take half the room when stored."""
    arrays = {name: getattr(steps, name) for name in ("displacements", "basic_forces", "axes")}
    if steps.basic_forces.size < _MOST_NUMBERS / 10:
        return steps
    return replace(
        steps,
        **{name: each.astype(np.float32).astype(float) for name, each in arrays.items() if each is not None},
    )


def scan(model: Model, options: MemberLoss, monitor: Monitor, executor: Executor | None = None) -> Result:
    """The motion after the worst loss, with the ranking of them all."""
    names = options.members or tuple(model.members)
    singly = {name: replace(options, members=(name,), scan=False) for name in names}
    found = outcomes_of(
        _harm, {name: (model, replace(each, fall=False)) for name, each in singly.items()}, monitor, executor
    )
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
    if run.joints.breaks:
        return COLLAPSES
    if run.log.times[-1] < run.duration:
        return UNDECIDED
    # Beats between modes may set small new records long after the fall has been caught.
    earlier = max(run.log.reach[: len(run.log.reach) // 2], default=0.0)
    turned_back = run.log.reach[-1] < 0.99 * record or run.log.times[-1] > since + period
    return ARRESTS if turned_back or record < _SETTLED * earlier else UNDECIDED


def _verdict(options: MemberLoss, outcome: str, run: TimeHistory, limit: float, result: Result) -> str:
    lost, peak = listing("member", options.members), in_time.peak_in_words(run.log)
    if run.joints.breaks:
        return message(
            "Without {lost}, the structure collapses. {cause}",
            lost=lost,
            cause=break_in_words(run.joints.breaks[0]),
        )
    if outcome == ARRESTS and (rotation := result.details["joint_rotation"]):
        return message(
            "Without {lost}, the structure arrests the fall only if its joints can turn by {rotation} rad.",
            lost=lost,
            rotation=number(rotation, 2),
        )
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


def _buckling_verdict(options: MemberLoss, kind: str, member: str) -> str:
    values = {"lost": listing("member", options.members), "member": member}
    if kind == "lateral-buckling":
        return message("Without {lost}, '{member}' buckles sideways, so the structure collapses.", **values)
    return message("Without {lost}, '{member}' buckles, so the structure collapses.", **values)


def _buckling_warning(code: str, buckled: list[Buckled]) -> Iterator[str]:
    if buckled:
        yield message(
            "By {code}, the motion asks up to {utilisation} times the buckling resistance of {members}. "
            "It is followed as if nothing buckled. Restrain them, or use stiffer sections.",
            code=code,
            utilisation=number(buckled[0].utilisation, 3),
            members=listing("member", [each.member for each in buckled]),
        )


def _scope(code: str, uncovered: list[str]) -> Iterator[str]:
    yield message("Members are held to the buckling resistances of {code}.", code=code)
    if uncovered:
        yield message("Its rules do not cover {members}.", members=listing("member", uncovered))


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
