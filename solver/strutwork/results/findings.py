"""What analyses find, beside their steps."""

from dataclasses import dataclass

from strutwork.arrays import Array, Indices, Mask
from strutwork.units import RATIO, Dimension

Cell = str | float | int | None


@dataclass(frozen=True, kw_only=True)
class Hinge:
    """A plastic hinge, or a bar that yields: `kind` is "hinge", "tension" or "compression".

    `at`, `point`, `load_factor` (or `time`) and `step` tell where and when it formed. The arrays have a
    value for each step. A bar's `rotations` are its plastic change of length.
    """

    member: str
    at: float
    point: tuple[float, ...]
    kind: str = "hinge"
    load_factor: float | None = None
    time: float | None = None
    step: int = 0
    closed: float | None = None
    """The load factor or time at which it last closed, if it ends closed."""
    rotations: Array
    open: Mask
    places: Array
    """The hinge's distance along the member at each step, which follows the peak moment."""


@dataclass(frozen=True, kw_only=True)
class CriticalPoint:
    """`kind` is "load-limit", "bifurcation", or "displacement-limit" of the tracked `displacement`."""

    kind: str
    load_factor: float
    step: int
    multiplicity: int = 1
    displacement: str | None = None


@dataclass(frozen=True)
class Column:
    """`dimension` is None for text and counts."""

    title: str
    dimension: Dimension | None = None


@dataclass(frozen=True)
class Table:
    """`steps` and `members`, where given, tell which step and which member each row is about."""

    title: str
    columns: tuple[Column, ...]
    rows: tuple[tuple[Cell, ...], ...]
    steps: tuple[int, ...] = ()
    members: tuple[str, ...] = ()


@dataclass(frozen=True)
class MemberMap:
    """A number to colour the members by: (members,), or (steps, members). NaN where there is none.

    `missing` is said in the place of a NaN.
    """

    title: str
    values: Array
    dimension: Dimension = RATIO
    signed: bool = False
    missing: str = ""


@dataclass(frozen=True, kw_only=True)
class Wreck:
    """The fall that follows a collapse, as far as a film needs it. It is an illustration.

    Each of its straight elements lies between two `fractions` (elements, 2) of a `member` (elements,).
    """

    member: Indices
    fractions: Array
    times: Array
    moved: Array
    """How far the ends of the elements have moved since the break: (times, elements, 2, dimension)."""
    ground: float
    """The level at which the pieces come to lie."""


@dataclass(frozen=True)
class Envelope:
    """The least and greatest forces (stations, forces) at `Steps.stations`, over all loads or all time."""

    low: Array
    high: Array
