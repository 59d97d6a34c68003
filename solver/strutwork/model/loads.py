"""The loads that a load case may hold."""

from collections.abc import Mapping
from dataclasses import dataclass
from operator import attrgetter
from typing import Any

import numpy as np

from strutwork import limits
from strutwork.messages import message
from strutwork.model.directions import FREEDOMS, NODE_FORCES
from strutwork.model.kinds import MEMBER, NODE, Choice, Either, ListOf, Name, Quantity
from strutwork.model.location import Location
from strutwork.model.members import OVERSHOOT
from strutwork.model.records import OneOf, Record, entries, entry
from strutwork.model.surfaces.polygon import Polygon
from strutwork.model.surfaces.region import Region
from strutwork.numerals import told_apart
from strutwork.units import (
    ACCELERATION,
    FORCE,
    GRADIENT,
    LENGTH,
    LINE_LOAD,
    MOMENT,
    ROTATION,
    STRESS,
    TEMPERATURE,
)

Intensity = float | tuple[float, float]
_INTENSITY = Either(Quantity(LINE_LOAD), ListOf(Quantity(LINE_LOAD), 2, 2))
_DISTANCE = Quantity(LENGTH, least=0)
_FORCES = {dimension: attrgetter(*names) for dimension, names in NODE_FORCES.items()}


@dataclass(frozen=True, kw_only=True)
class _Concentrated(Record):
    fx: float = entry(Quantity(FORCE), 0.0)
    fy: float = entry(Quantity(FORCE), 0.0)
    fz: float = entry(Quantity(FORCE), 0.0, space=True)
    mx: float = entry(Quantity(MOMENT), 0.0, space=True)
    my: float = entry(Quantity(MOMENT), 0.0, space=True)
    mz: float = entry(Quantity(MOMENT), 0.0)

    def components(self, dimension: int = 3) -> tuple[float, ...]:
        return _FORCES[dimension](self)


@dataclass(frozen=True, kw_only=True)
class NodeLoad(_Concentrated):
    node: str = entry(NODE)


@dataclass(frozen=True, kw_only=True)
class PointLoad(_Concentrated):
    member: str = entry(MEMBER)
    at: float = entry(_DISTANCE)
    axes: str = entry(Choice(("global", "local")), "global")

    def check(self, location: Location) -> None:
        _check_on_member(self.member, self.at, location / "at")


@dataclass(frozen=True, kw_only=True)
class Settlement(Record):
    """A movement of a support, in the support's own axes."""

    node: str = entry(NODE)
    ux: float = entry(Quantity(LENGTH), 0.0)
    uy: float = entry(Quantity(LENGTH), 0.0)
    uz: float = entry(Quantity(LENGTH), 0.0, space=True)
    rx: float = entry(Quantity(ROTATION), 0.0, space=True)
    ry: float = entry(Quantity(ROTATION), 0.0, space=True)
    rz: float = entry(Quantity(ROTATION), 0.0)

    def components(self, dimension: int = 3) -> list[float]:
        return [getattr(self, name) for name in FREEDOMS[dimension]]

    def check(self, location: Location) -> None:
        support = location.find("supports", self.node)
        if support is None and self.node in location.reading.tables["supports"]:
            return
        for direction in FREEDOMS[3]:
            if getattr(self, direction) and not (support and direction in support.fix):
                (location / direction).wrong(
                    message(
                        "cannot settle: no support fixes {direction} at node '{node}'",
                        direction=direction,
                        node=self.node,
                    )
                )


@dataclass(frozen=True, kw_only=True)
class LineLoad(Record):
    """A load per length between two distances along a member; `stop` is None for the member's end."""

    member: str = entry(MEMBER)
    qx: Intensity = entry(_INTENSITY, 0.0)
    qy: Intensity = entry(_INTENSITY, 0.0)
    qz: Intensity = entry(_INTENSITY, 0.0, space=True)
    start: float = entry(_DISTANCE, 0.0, key="from")
    stop: float | None = entry(_DISTANCE, None, key="to")
    axes: str = entry(Choice(("global", "local", "projected")), "global")

    def intensities(self) -> list[tuple[float, float]]:
        """For x, y and z, the intensity at `start` and at `stop`."""
        return [q if isinstance(q, tuple) else (q, q) for q in (self.qx, self.qy, self.qz)]

    def check(self, location: Location) -> None:
        length = _check_on_member(self.member, self.stop or 0.0, location / "to")
        stop = min((each for each in (self.stop, length) if each is not None), default=None)
        if stop is not None and stop - self.start <= 1e-6 * (length or 0.0):
            (location / "from").wrong(
                message("must be less than where the load ends, which is at {stop}", stop=f"{stop:g}")
            )


@dataclass(frozen=True, kw_only=True)
class SurfaceLoad(Record):
    """A load per area. `pressure` pushes on the face from which the surface's nodes run anticlockwise.

    With a `region` it acts only within those corners, and `factors` multiply it at each of them.
    """

    surface: str = entry(Name(message("surface"), "surfaces"))
    qx: float = entry(Quantity(STRESS), 0.0)
    qy: float = entry(Quantity(STRESS), 0.0)
    qz: float = entry(Quantity(STRESS), 0.0)
    pressure: float = entry(Quantity(STRESS), 0.0)
    axes: str = entry(Choice(("global", "projected")), "global")
    region: tuple[tuple[float, ...], ...] = entry(
        ListOf(ListOf(Quantity(LENGTH), 3, 3), 3, limits.DIVISIONS), ()
    )
    factors: tuple[float, ...] = entry(ListOf(Quantity()), ())

    def region_on(self, polygon: Polygon) -> Region:
        """Its region on the polygon of its surface. Raises ValueError if that is none."""
        region = Region.on(polygon, np.array(self.region), np.array(self.factors) if self.factors else None)
        if len(region.outline) < 3:
            raise ValueError(message("it lies beside the surface, so it loads nothing"))
        return region

    def check(self, location: Location) -> None:
        if self.factors and len(self.factors) != len(self.region):
            raise (location / "factors").wrong(message("needs one factor for each corner of 'region'"))
        surface = location.find("surfaces", self.surface)
        if self.region and surface and all(location.find("nodes", node) for node in surface.nodes):
            try:
                self.region_on(surface.polygon(location.reading.tables["nodes"]))
            except ValueError as error:
                (location / "region").wrong(error.args[0])


@dataclass(frozen=True, kw_only=True)
class Temperature(Record):
    member: str = entry(MEMBER)
    temperature: float = entry(Quantity(TEMPERATURE), 0.0)
    gradient: float = entry(Quantity(GRADIENT), 0.0)

    def check(self, location: Location) -> None:
        _check_deformable(self.member, location)


@dataclass(frozen=True, kw_only=True)
class Pretension(Record):
    """A shortening of a member, given as the tension that it would cause between fixed ends."""

    member: str = entry(MEMBER)
    pretension: float = entry(Quantity(FORCE))

    def check(self, location: Location) -> None:
        _check_deformable(self.member, location)


@dataclass(frozen=True, kw_only=True)
class SelfWeight(Record):
    gravity: tuple[float, ...] = entry(ListOf(Quantity(ACCELERATION), 2, 3))

    def check(self, location: Location) -> None:
        if len(self.gravity) != location.reading.dimension:
            (location / "gravity").wrong(
                message(
                    "needs {dimension} components, as the nodes have", dimension=location.reading.dimension
                )
            )


Load = NodeLoad | Settlement | LineLoad | PointLoad | SurfaceLoad | Temperature | Pretension | SelfWeight


def _check_deformable(name: str, location: Location) -> None:
    member = location.find("members", name)
    if member and member.is_rigid:
        (location / "member").wrong(message("'{name}' is rigid, so its length cannot change", name=name))


def _check_on_member(name: str, distance: float, location: Location) -> float | None:
    member = location.find("members", name)
    length = member.length(location) if member else None
    if length is not None and distance > length * (1 + OVERSHOOT):
        location.wrong(
            message(
                "{value} is beyond the end of member '{name}', whose length is {limit}",
                name=name,
                **told_apart(length, distance),
            )
        )
    return length


_RECORDS = (NodeLoad, Settlement, LineLoad, PointLoad, SurfaceLoad, Temperature, Pretension, SelfWeight)


def _likeliest(given: Mapping[str, Any], location: Location) -> type[Record]:
    """The load that knows the most of the given keys; the first of equals."""
    if not given.keys() & {"node", "member", "surface", "gravity"}:
        found = ", ".join(f"'{key}'" for key in given) or message("none")
        raise location.wrong(
            message(
                "a load needs one of the keys 'node', 'member', 'surface' and 'gravity', but has {found}",
                found=found,
            )
        )
    if "surface" in given:
        return SurfaceLoad
    return max(_RECORDS, key=lambda record: len(given.keys() & entries(record).keys()))


ANY_LOAD = OneOf(_RECORDS, _likeliest)
