"""What there is to see in a result."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Literal

import numpy as np

from strutwork.analyses.answer.loss import has_an_outcome
from strutwork.analyses.load_tables import displacement_envelope_title
from strutwork.arrays import Array, Indices
from strutwork.errors import InputError
from strutwork.figures import fields
from strutwork.figures.colours import DIVERGING, FALLING, SEQUENTIAL, WARNING
from strutwork.figures.display_units import mark
from strutwork.figures.fields import Field
from strutwork.figures.load_envelopes import LoadEnvelopes
from strutwork.model import MEMBER_FORCES
from strutwork.plastic.capacities import Capacities
from strutwork.results import MemberMap, Result, StepResult
from strutwork.units import DISPLACEMENT, RATIO, STRESS, Dimension

Style = Literal["shape", "colour", "diagram", "envelope", "reactions", "mechanism", "film", "structure"]

_FORCE_TITLES = {
    "N": mark("Axial force N"),
    "V": mark("Shear force V"),
    "M": mark("Bending moment M"),
    "V_minor": mark("Minor-axis shear V_minor"),
    "M_minor": mark("Minor-axis moment M_minor"),
    "T": mark("Torque T"),
}
# The local axis, and the side of it, that positive values are drawn on: moments on the side in tension.
_SIDES = {"M": (1, -1.0), "M_minor": (2, -1.0), "V_minor": (2, 1.0)}
_SEQUENCES = ("path", "event", "time")


@dataclass(frozen=True, eq=False)
class ShownQuantity:
    """`read` gives what colours the members: one field, or an envelope's two. `symbol` heads the legend.

    A "shape" is always drawn deformed; a "colour" on either shape; a "diagram" stands off the members.
    """

    key: str
    title: str
    style: Style
    read: Callable[[StepResult], tuple[Field, ...]] | None = None
    symbol: str = ""
    dimension: Dimension = RATIO
    ramp: Array = field(default_factory=lambda: SEQUENTIAL)
    side: tuple[int, float] = (1, 1.0)
    has_steps: bool = True

    @property
    def signed(self) -> bool:
        return self.ramp is DIVERGING


def is_sequence(result: Result) -> bool:
    """Whether each step follows from the last, as along a path or in time."""
    return result.steps.kind in _SEQUENCES


def subjects_of(
    result: Result, loads: LoadEnvelopes | None, tr: Callable[[str], str]
) -> dict[str, ShownQuantity]:
    """The quantities that a result can show, by key, the most useful first."""
    found = list(_maps(result, tr))
    if len(result.steps) and result.steps.are_states:
        found += [*_displacements(result, tr), *_forces(result, tr), *_strength(result, tr)]
        found += [ShownQuantity("reactions", tr("Reactions"), "reactions"), *_envelopes(result, loads, tr)]
    elif len(result.steps):
        found.append(ShownQuantity("mode", tr("Mode shape"), "shape", _one(fields.movement)))
    if result.mechanism:
        found.append(ShownQuantity("mechanism", tr("Mechanism"), "mechanism", has_steps=False))
    if _has_a_film(result):
        found.append(ShownQuantity("film", tr("Collapse, as a film"), "film"))
    elif result.type == "member-loss" and has_an_outcome(result):
        found.append(ShownQuantity("film", tr("The loss, as a film"), "film"))
    found = found or [ShownQuantity("structure", tr("Structure"), "structure", has_steps=False)]
    subjects = {subject.key: subject for subject in found}

    leading: tuple[str, ...] = ()
    if result.status == "mechanism" or result.type == "limit":
        leading = ("mechanism",)
    elif result.type == "member-loss" and not result.maps:
        leading = ("film",)
    elif result.type == "collapse":
        leading = ("film", "mechanism", "deformed")
    first = next(key for key in (*leading, *subjects) if key in subjects)
    return {first: subjects[first], **subjects}


def _has_a_film(result: Result) -> bool:
    steps = result.steps
    is_loaded = steps.values is not None and steps.case_factors is not None
    return result.type == "collapse" and len(steps) > 1 and is_loaded and "failures" in result.details


def forces_in(result: Result) -> tuple[str, ...]:
    """The member forces that can differ from zero."""
    structure = result.steps.structure
    return ("N",) if structure.members.bar.all() else MEMBER_FORCES[structure.dimension]


def _one(read: Callable[..., Field], **settings: object) -> Callable[[StepResult], tuple[Field, ...]]:
    return lambda sample: (read(sample, **settings),)


def _displacements(result: Result, tr: Callable[[str], str]) -> Iterator[ShownQuantity]:
    ramp = FALLING if result.type == "member-loss" else SEQUENTIAL
    title = tr("Deformed shape")
    yield ShownQuantity("deformed", title, "shape", _one(fields.movement), "|u|", DISPLACEMENT, ramp)
    for axis, name in enumerate(("ux", "uy", "uz")[: result.model.dimension]):
        title = tr("Displacement {component}").format(component=name)
        yield ShownQuantity(
            name, title, "shape", _one(fields.displacement, axis=axis), name, DISPLACEMENT, DIVERGING
        )


def _forces(result: Result, tr: Callable[[str], str]) -> Iterator[ShownQuantity]:
    for name in forces_in(result):
        read = _one(fields.force, name=name)
        side = _SIDES.get(name, (1, 1.0))
        yield ShownQuantity(
            name, tr(_FORCE_TITLES[name]), "diagram", read, name, fields.dimension_of(name), DIVERGING, side
        )


def _strength(result: Result, tr: Callable[[str], str]) -> Iterator[ShownQuantity]:
    structure = result.steps.structure
    of = structure.members
    if (of.bar | np.isfinite(of.W if structure.dimension == 2 else of.W + of.W_minor)).any():
        yield ShownQuantity("stress", tr("Stress"), "colour", _one(fields.stress), tr("Stress"), STRESS)
    interaction = getattr(result.model.analyses.get(result.name), "interaction", "aisc")
    with suppress(InputError):  # a model without strengths has no such view
        read = _one(fields.capacity_used, capacities=Capacities.of(structure, interaction))
        if not of.elastic.all():
            yield ShownQuantity(
                "capacity", tr("Plastic capacity used"), "colour", read, tr("Share used"), ramp=WARNING
            )


def _envelopes(
    result: Result, loads: LoadEnvelopes | None, tr: Callable[[str], str]
) -> Iterator[ShownQuantity]:
    for force in _forces(result, tr) if result.envelope else ():
        title = tr("Envelope of {force}").format(force=force.key)
        read = partial(_envelope, result, force.key)
        yield replace(
            force, key=f"envelope-{force.key}", title=title, style="envelope", read=read, has_steps=False
        )
    if loads:
        yield ShownQuantity("envelope-reactions", tr("Envelope of reactions"), "reactions", has_steps=False)
        yield ShownQuantity(
            "envelope-displacements",
            tr(displacement_envelope_title(loads.in_service)),
            "colour",
            lambda _: (loads.movement(),),
            "|u|",
            DISPLACEMENT,
            has_steps=False,
        )


def _envelope(result: Result, name: str, sample: StepResult) -> tuple[Field, ...]:
    assert result.envelope
    column = MEMBER_FORCES[result.model.dimension].index(name)
    exact = list(result.details.get("envelope", {}).values())

    def peaks(members: Indices, sign: float) -> Array:
        return sign * np.array([exact[member][name]["max" if sign > 0 else "min"] for member in members])

    high, low = (
        fields.without_noise(bound[:, column], sample, fields.dimension_of(name))
        for bound in (result.envelope.high, result.envelope.low)
    )
    return Field(np.maximum(high, 0), peaks if exact else None), Field(
        np.minimum(low, 0), peaks if exact else None
    )


def _maps(result: Result, tr: Callable[[str], str]) -> Iterator[ShownQuantity]:
    for key, each in result.maps.items():
        ramp = DIVERGING if each.signed else WARNING if each.dimension == RATIO else SEQUENTIAL
        title = tr(each.title)
        read = _one(_member_values, by_member=each)
        if len(result.steps):
            yield ShownQuantity(
                key, title, "colour", read, title, each.dimension, ramp, has_steps=each.values.ndim == 2
            )


def _member_values(sample: StepResult, by_member: MemberMap) -> Field:
    values = by_member.values[sample.step] if by_member.values.ndim == 2 else by_member.values
    return Field(values[sample.stations.member])
