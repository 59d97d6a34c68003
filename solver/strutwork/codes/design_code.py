"""What the checks and the frame analysis ask of a steel design code."""

from collections.abc import Mapping
from typing import NamedTuple, Protocol

from strutwork.codes.members import BeamColumn, Findings, Forces, RuleCheck
from strutwork.codes.sections import Steel


class SwayFrame(NamedTuple):
    """The facts about a loaded frame that set its sway imperfection."""

    height: float
    """The height of the frame, in metres."""
    columns: int
    """The number of columns in a row that carry at least half the mean load."""
    squash_ratio: float
    """The greatest compression of any beam or column, over its squash load."""


class DesignCode(Protocol):
    """The rules of one code, with the partial factors and national choices that the user made."""

    @property
    def edition(self) -> str:
        """The name and year of the code, as a calculation cites it."""

    @property
    def symbols(self) -> Mapping[str, str]:
        """The code's own symbols, by those of EN 1993-1-1 that the shared records use."""

    @property
    def partial_factors(self) -> str:
        """The factors on resistance, as a drawing states them."""

    @property
    def second_order_method(self) -> str:
        """A sentence that says how forces of second order are found."""

    @property
    def stiffness_factor(self) -> float:
        """The factor on every stiffness in an analysis of second order."""

    def sway_imperfection(self, frame: SwayFrame) -> float:
        """The angle by which the frame is out of plumb, in radians."""

    def tension_check(self, steel: Steel, forces: Forces) -> RuleCheck:
        """The check in tension, which alone needs no shape."""

    def member_checks(self, steel: Steel, member: BeamColumn) -> Findings:
        """Every check on a length of a member, and the cases that the code does not cover."""

    def section_checks(self, steel: Steel, peaks: Forces, forces: Forces) -> list[RuleCheck]:
        """The checks of a cross-section under `forces` that act together, in a length with these `peaks`."""
