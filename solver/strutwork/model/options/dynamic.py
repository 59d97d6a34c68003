"""The options of the analyses in time."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from types import MappingProxyType

from strutwork import limits
from strutwork.messages import message
from strutwork.model.directions import AXIS, NODE_FREEDOM, NodeFreedom
from strutwork.model.kinds import (
    LOAD,
    MEMBER,
    Choice,
    Count,
    Either,
    Flag,
    ListOf,
    Quantity,
    TableOf,
    positive,
)
from strutwork.model.location import Location
from strutwork.model.options.base import INTERACTION, MASS_MATRIX, ElementOptions
from strutwork.model.options.functions import GROUND_FUNCTION, LOAD_FUNCTION, Function, Step
from strutwork.model.options.sizing import DESIGN_CODES, EUROCODE
from strutwork.model.records import Fields, Record, entry
from strutwork.model.site import ACCIDENTAL
from strutwork.units import ACCELERATION, FREQUENCY, LENGTH, TIME, VELOCITY


@dataclass(frozen=True, kw_only=True)
class TimedLoad(Record):
    load: str = entry(LOAD)
    factor: float = entry(Quantity(), 1.0)
    function: Function = entry(LOAD_FUNCTION, Step())


@dataclass(frozen=True, kw_only=True)
class Ground(Record):
    """The ground's acceleration is `factor` times `function`."""

    direction: str = entry(AXIS)
    factor: float = entry(Quantity(ACCELERATION), 1.0)
    function: Function = entry(GROUND_FUNCTION)


@dataclass(frozen=True, kw_only=True)
class Damping(Record):
    """Rayleigh's coefficients, or the `ratio` to critical damping that they are to give at two `modes`."""

    mass: float = entry(Quantity(FREQUENCY, least=0), 0.0)
    stiffness: float = entry(Quantity(TIME, least=0), 0.0)
    ratio: float | None = entry(Quantity(least=0), None)
    modes: tuple[int, ...] | None = entry(ListOf(Count(limits.MODES), 1, 2), None)

    def check(self, location: Location) -> None:
        if self.ratio is None and self.modes:
            (location / "ratio").wrong(message("is missing; 'modes' says where it holds"))
        if self.ratio is not None and (self.mass or self.stiffness):
            location.wrong(message("give 'ratio', or 'mass' and 'stiffness', not both"))
        if self.ratio is not None and self.ratio > 1:
            (location / "ratio").wrong(
                message(
                    'is more than critical damping; for {ratio} %, write "{ratio} %"', ratio=f"{self.ratio:g}"
                )
            )


@dataclass(frozen=True, kw_only=True)
class Initial(Record):
    """The structure is held at `displacements` and let go. Freedoms not in `velocities` start at rest."""

    displacements: Mapping[NodeFreedom, float] = entry(
        TableOf(Quantity(LENGTH), NODE_FREEDOM), MappingProxyType({})
    )
    velocities: Mapping[NodeFreedom, float] = entry(
        TableOf(Quantity(VELOCITY), NODE_FREEDOM), MappingProxyType({})
    )


@dataclass(frozen=True, kw_only=True)
class InTime(ElementOptions):
    """`beta` and `gamma` are Newmark's; `spectral_radius` is what generalized-α leaves of fast waves.

    With `fall`, the motion goes on past the first joint that breaks.
    """

    dt: float | None = entry(positive(TIME), None)
    mass: str = entry(MASS_MATRIX, "consistent")
    damping: Damping = entry(Fields(Damping), Damping())
    geometry: str = entry(Choice(("nonlinear", "linear")), "nonlinear")
    interaction: str = entry(INTERACTION, "aisc")
    scheme: str = entry(Choice(("newmark", "generalized-alpha")), "newmark")
    beta: float | None = entry(Quantity(above=0, most=1), None)
    gamma: float | None = entry(Quantity(least=0, most=1.5), None)
    spectral_radius: float | None = entry(Quantity(least=0, most=1), None)
    track: tuple[NodeFreedom, ...] = entry(ListOf(NODE_FREEDOM), ())
    tolerance: float | None = entry(Quantity(above=0, most=0.1), None)
    fall: bool = entry(Flag(), True)

    def check(self, location: Location) -> None:
        others = ("spectral_radius",) if self.scheme == "newmark" else ("beta", "gamma")
        for key in others:
            if getattr(self, key) is not None:
                (location / key).wrong(
                    message("is not an option of the scheme '{scheme}'", scheme=self.scheme)
                )
        if self.geometry == "linear" and self.formulation:
            (location / "formulation").wrong(
                message("is for large displacements, but the geometry is 'linear'")
            )


@dataclass(frozen=True, kw_only=True)
class Dynamic(InTime):
    tag = "dynamic"

    duration: float = entry(positive(TIME))
    loads: tuple[TimedLoad, ...] = entry(ListOf(Fields(TimedLoad)), ())
    ground: Ground | tuple[Ground, ...] = entry(Either(Fields(Ground), ListOf(Fields(Ground))), ())
    constant_load: str | None = entry(LOAD, None)
    mass_from: str | None = entry(LOAD, None)
    initial: Initial = entry(Fields(Initial), Initial())
    plastic: bool = entry(Flag(), False)

    @property
    def grounds(self) -> tuple[Ground, ...]:
        return self.ground if isinstance(self.ground, tuple) else (self.ground,)

    def check(self, location: Location) -> None:
        super().check(location)
        if not (self.loads or self.grounds or self.initial.displacements or self.initial.velocities):
            location.wrong(
                message("nothing sets the structure in motion: give 'loads', 'ground' or 'initial'")
            )
        if self.dt and self.duration / self.dt > limits.STEPS:
            (location / "dt").wrong(
                message(
                    "makes {count} steps; the limit is {limit}",
                    count=f"{math.ceil(min(self.duration / self.dt, 1e18)):,}",
                    limit=f"{limits.STEPS:,}",
                )
            )


@dataclass(frozen=True, kw_only=True)
class MemberLoss(InTime):
    """`members` are lost together; with `scan`, each alone, and all of the model's if none is named.

    A structure that moves by more than `limit` has collapsed. The `load` defaults to the accidental one.
    Members buckle at the resistances of `code`.
    """

    tag = "member-loss"

    load: str = entry(LOAD, "")
    members: tuple[str, ...] = entry(ListOf(MEMBER), ())
    scan: bool = entry(Flag(), False)
    limit: float | None = entry(positive(LENGTH), None)
    duration: float | None = entry(positive(TIME), None)
    load_is_mass: bool = entry(Flag(), True)
    plastic: bool = entry(Flag(), True)
    code: str = entry(Choice(DESIGN_CODES), EUROCODE)

    def check(self, location: Location) -> None:
        super().check(location)
        if not self.members and not self.scan:
            (location / "members").wrong(
                message("name the members that are lost, or set 'scan' to try each in turn")
            )
        if not (
            self.load or location.find("combinations", ACCIDENTAL) or location.reading.lacks_derived_loads
        ):
            (location / "load").wrong(message("is missing"))

    def completed(self, location: Location) -> "MemberLoss":
        return replace(self, load=self.load or ACCIDENTAL)
