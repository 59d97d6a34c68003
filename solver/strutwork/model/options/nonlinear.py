"""The options of an analysis that follows the equilibrium path through large displacements."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from strutwork import limits
from strutwork.messages import message
from strutwork.model.directions import NODE_FREEDOM, NodeFreedom
from strutwork.model.kinds import LOAD, Choice, Count, Flag, ListOf, Quantity, positive
from strutwork.model.location import Location
from strutwork.model.options.base import ElementOptions
from strutwork.model.records import Fields, Record, entry
from strutwork.units import LENGTH, ROTATION

CONTROLS = ("load-control", "displacement-control")
STRATEGIES = (
    "cylindrical-arc",
    "spherical-arc",
    "linear-arc",
    "minimum-norm",
    "orthogonal-residual",
    "generalized-displacement",
    *CONTROLS,
)


@dataclass(frozen=True, kw_only=True)
class Stop(Record):
    """The path ends at whichever of these it meets first."""

    load_factor: float | None = entry(Quantity(), None)
    displacement: NodeFreedom | None = entry(NODE_FREEDOM, None)
    value: float | None = entry(Quantity(LENGTH), None)
    critical_points: int | None = entry(Count(1000), None)

    def check(self, location: Location) -> None:
        if (self.displacement is None) != (self.value is None):
            missing = "value" if self.value is None else "displacement"
            (location / missing).wrong(message("is missing; 'displacement' and 'value' go together"))
        elif self == Stop():
            location.wrong(message("give 'load_factor', 'displacement' with 'value', or 'critical_points'"))
        if self.load_factor == 0:
            (location / "load_factor").wrong(message("must not be 0, where the path starts"))


class _StopKind(Fields):
    """`value` is a length or a rotation, as `displacement` says."""

    def read(self, value: Any, location: Location) -> Any:
        if isinstance(value, Mapping) and isinstance(value.get("value"), str):
            direction = str(value.get("displacement")).rpartition(".")[2].strip().lower()
            dimension = ROTATION if direction.startswith("r") else LENGTH
            value = {**value, "value": Quantity(dimension).read(value["value"], location / "value")}
        return super().read(value, location)


@dataclass(frozen=True, kw_only=True)
class Imperfection(Record):
    """A lean of `sway` radians, and buckling `mode` under `load`, scaled to move by `amplitude`."""

    sway: float = entry(Quantity(ROTATION, least=-0.5, most=0.5), 0.0)
    direction: str = entry(Choice(("x",), space=("y",)), "x")
    load: str | None = entry(LOAD, None)
    mode: int = entry(Count(limits.MODES), 1)
    amplitude: float = entry(Quantity(LENGTH), 0.0)

    def check(self, location: Location) -> None:
        if not self.sway and not self.amplitude:
            location.wrong(message("give a 'sway', or the 'amplitude' of a buckling mode"))


@dataclass(frozen=True, kw_only=True)
class Nonlinear(ElementOptions):
    """`control` is the displacement that displacement control steers, where that is not the stop's."""

    tag = "nonlinear"

    load: str = entry(LOAD)
    constant_load: str | None = entry(LOAD, None)
    stop: Stop = entry(_StopKind(Stop), Stop(load_factor=1.0))
    track: tuple[NodeFreedom, ...] = entry(ListOf(NODE_FREEDOM), ())
    branch: str = entry(Choice(("primary", "secondary")), "primary")
    imperfection: Imperfection | None = entry(Fields(Imperfection), None)
    strategy: str = entry(Choice(STRATEGIES), "cylindrical-arc")
    control: NodeFreedom | None = entry(NODE_FREEDOM, None)
    steps: int | None = entry(Count(limits.STEPS), None)
    step_size: str = entry(Choice(("arc-length", "load", "work")), "arc-length")
    first_step: float | None = entry(positive(), None)
    newton: str = entry(Choice(("adaptive", "full", "modified")), "adaptive")
    normal_flow: bool = entry(Flag(), False)
    tolerance: float | None = entry(Quantity(above=0, most=0.1), None)

    @property
    def steered(self) -> NodeFreedom | None:
        return self.control or self.stop.displacement or next(iter(self.track), None)

    def check(self, location: Location) -> None:
        if self.strategy == "displacement-control" and self.steered is None:
            (location / "control").wrong(
                message('is missing; name the displacement to steer, such as "B.uy"')
            )
        if self.normal_flow and self.strategy in CONTROLS:
            (location / "normal_flow").wrong(
                message(
                    "cannot keep to the steps of '{strategy}'; take an arc strategy", strategy=self.strategy
                )
            )
        if self.steps is not None:
            self._check_steps(location / "steps")
        if location.reading.dimension == 3 and self.formulation == "total-lagrangian":
            members = location.reading.tables.get("members", {}).values()
            if any(member and not member.is_bar for member in members):
                (location / "formulation").wrong(
                    message("total-Lagrangian beams are plane; in space, use 'corotational'")
                )

    def _check_steps(self, location: Location) -> None:
        if self.strategy not in CONTROLS:
            location.wrong(message("equal steps need the strategy 'load-control' or 'displacement-control'"))
        elif self.strategy == "load-control" and self.stop.load_factor is None:
            location.wrong(message("equal steps of load need a stop at a 'load_factor'"))
        elif self.strategy == "displacement-control" and self.stop.displacement != self.steered:
            location.wrong(message("equal steps of displacement need a stop at that 'displacement'"))
