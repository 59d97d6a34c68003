"""A cross-section with a known outline."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal

from strutwork.arrays import Array
from strutwork.catalogue.constants import Constants, centroid, section_constants
from strutwork.catalogue.outlines import Bend, Edge, boundary, exact_edges, polygon

STEEL_DENSITY = 7850.0

Forming = Literal["rolled", "welded", "hot-finished", "cold-formed"]
"""How a section is made, which sets its residual stresses and so its buckling curve."""


@dataclass(frozen=True)
class Profile:
    """A catalogue profile, or a shape by its dimensions, whose `family` is empty.

    `shape` is a key of `SHAPES`, "channel", "angle" or "double_angle". Rolled profiles add radii to their
    `dimensions`: `r` at the root or the outer corner, `r_toe` and `r_inner`. A double angle has those of
    one angle, and its `gap`. `taper` is the slope of the flanges.
    Constants are integrated over the outline, except those that are `tabulated`.
    An American shape has a `metric_name` too, such as W310x38.7 for W12x26.
    """

    name: str
    family: str
    shape: str
    dimensions: Mapping[str, float] = field(hash=False)
    taper: float = 0.0
    tabulated: Mapping[str, float] = field(default_factory=dict, hash=False)
    forming: Forming = "welded"
    metric_name: str = ""

    @property
    def is_cold_formed(self) -> bool:
        return self.forming == "cold-formed"

    @cached_property
    def constants(self) -> Constants:
        integrated = section_constants(self.shape, self.dimensions, self.taper, _loops(self))
        return replace(integrated, **self.tabulated)  # type: ignore[arg-type]

    @property
    def thickness(self) -> float:
        """The thickest part, which sets a grade's yield stress."""
        walls = [self.dimensions[key] for key in ("t", "tw", "tf", "tf_bottom") if key in self.dimensions]
        return max(walls) if walls else min(self.dimensions.values())

    @property
    def mass_per_length(self) -> float:
        """The mass of a metre in steel, as the tables give it."""
        return STEEL_DENSITY * self.constants.A

    @property
    def note(self) -> str:
        """What a user of these constants must know, if anything."""
        if self.shape == "angle":
            return (
                "An angle stands on its shorter leg. I, W and Z hold where it cannot move sideways; "
                "the minor constants are those of its weakest, skew axis."
            )
        if self.shape == "double_angle":
            return (
                "The two angles act as one, so they need packs between them. "
                "A fourth number in the name is the gap between their backs."
            )
        if self.shape == "channel":
            return (
                "The frame's analysis takes loads through a channel's shear centre. "
                "A check to a design code adds the twist of those that miss it."
            )
        return ""


def outline(profile: Profile, segments: int = 6) -> list[Array]:
    """The boundary about the centroid: the outside, anticlockwise, then any hole, clockwise.

    Each is a polygon (n, 2) of (z, y). The first point is not repeated at the end.
    Each arc, a quarter turn at most, has `segments` chords.
    """
    loops = _loops(profile)
    centre = centroid(loops)
    return [polygon(loop, segments) - [centre.real, centre.imag] for loop in loops]


def edges(profile: Profile) -> list[list[Edge]]:
    """The loops of `outline`, as exact lines and arcs."""
    loops = _loops(profile)
    return [exact_edges(loop, centroid(loops)) for loop in loops]


def _loops(profile: Profile) -> list[list[Bend]]:
    return boundary(profile.shape, profile.dimensions, profile.taper)
