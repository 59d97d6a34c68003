"""The schedule: pieces that are alike share a mark."""

import math
from collections import Counter, defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

from strutwork.catalogue.shapes import shape_name
from strutwork.design.limit_check import TOLERANCE
from strutwork.drawing.conventions import Convention
from strutwork.drawing.pieces import Piece, pieces_of
from strutwork.figures.sheet import Cell, Sheet
from strutwork.model import Model
from strutwork.model.members import Role
from strutwork.model.sections import Material, Section
from strutwork.units import LENGTH, MASS, STRESS, Units

NOT_CHECKED = "not checked"
_LETTERS: dict[Role, str] = {
    "column": "C",
    "beam": "B",
    "rafter": "R",
    "purlin": "P",
    "chord": "T",
    "web": "W",
    "brace": "D",
}


@dataclass(frozen=True, eq=False)
class Item:
    """A row of the schedule, in SI units. `mass` is of all its pieces; None stands for unknown."""

    mark: str
    profile: str
    section: Section
    grade: str
    roll: float
    pieces: Sequence[Piece]
    mass: float | None
    utilisation: float | None
    unchecked: bool = False
    """Whether the design code does not cover one of its pieces."""

    @property
    def length(self) -> float:
        return self.pieces[0].length


@dataclass(frozen=True)
class Schedule:
    items: Sequence[Item]
    convention: Convention

    @property
    def mass(self) -> float | None:
        masses = [item.mass for item in self.items if item.mass is not None]
        return sum(masses) if len(masses) == len(self.items) else None

    def sheet(self) -> Sheet:
        """A row an item, then the total."""
        convention = self.convention

        def mass(kilograms: float | None) -> Cell:
            return (
                None if kilograms is None else round(convention.mass(kilograms), 1 if kilograms >= 1 else 3)
            )

        rows: list[tuple[Cell, ...]] = [
            (
                item.mark,
                item.profile,
                item.grade,
                convention.length(item.length),
                len(item.pieces),
                mass(item.mass),
                _outcome(item.utilisation, item.unchecked),
            )
            for item in self.items
        ]
        count = sum(len(item.pieces) for item in self.items)
        worst = max((item.utilisation for item in self.items if item.utilisation is not None), default=None)
        outcome = _outcome(worst, any(item.unchecked for item in self.items))
        rows.append(("Total", None, None, None, count, mass(self.mass), outcome))
        length = f"Length ({convention.length_unit})"
        weight = f"Mass ({convention.mass_unit})"
        headings = ("Mark", "Profile", "Grade", length, "Count", weight, "Utilisation")
        return Sheet("Schedule", headings, list(zip(*rows, strict=True)))


def schedule_of(
    model: Model,
    utilisation: Mapping[str, float] | None = None,
    convention: Convention | None = None,
    unchecked: Collection[str] = (),
) -> Schedule:
    """`utilisation` is by member, and the design code does not cover the members that are `unchecked`.

    With no `convention`, a model in feet or inches gets the imperial one.
    """
    convention = convention or Convention(imperial=model.units.length in ("in", "ft"))
    up = model.dimension - 1

    def reading_order(piece: Piece) -> tuple[float, ...]:
        middle = piece.points.mean(axis=0).round(6)
        return list(_LETTERS).index(piece.role), middle[up], *middle

    alike = defaultdict(list)
    for piece in sorted(pieces_of(model), key=reading_order):
        member = model.members[piece.members[0]]
        section = model.sections[member.section]
        material = model.materials[member.material]
        names = (
            _profile_name(member.section, section, convention),
            _grade_name(member.material, material, model.units),
        )
        chord = convention.length(math.dist(piece.points[0], piece.points[-1]))
        sizes = convention.length(piece.length), chord, round(member.roll % 360, 1)
        alike[piece.role, section, material, names, sizes].append(piece)

    items = []
    numbers = Counter[str]()
    for (role, section, material, (profile, grade), (*_, roll)), pieces in alike.items():
        numbers[role] += 1
        length = sum(piece.length for piece in pieces) / model.units.si(LENGTH)
        mass = (
            section.A * material.density * length * model.units.si(MASS)
            if section.A and material.density
            else None
        )
        members = [member for piece in pieces for member in piece.members]
        shares = [(utilisation or {}).get(member, math.nan) for member in members]
        worst = max((share for share in shares if not math.isnan(share)), default=None)
        mark = f"{_LETTERS[role]}{numbers[role]}"
        is_unchecked = any(each in unchecked for each in members)
        items.append(Item(mark, profile, section, grade, roll, pieces, mass, worst, is_unchecked))
    return Schedule(items, convention)


def _outcome(utilisation: float | None, unchecked: bool) -> Cell:
    """What fails on the part that could be checked still fails."""
    return NOT_CHECKED if unchecked and (utilisation or 0.0) <= 1 + TOLERANCE else _rounded_up(utilisation)


def _rounded_up(utilisation: float | None) -> Cell:
    """Upwards, so that a member that fails never reads 1.00."""
    if utilisation is None or math.isinf(utilisation):
        return utilisation and "∞"
    return max(math.ceil(utilisation * 100 - 1e-4), 0) / 100


def _profile_name(name: str, section: Section, convention: Convention) -> str:
    profile = section.profile
    if profile is None or profile.family:
        return profile.name if profile else name
    return shape_name(profile, convention.size)


def _grade_name(name: str, material: Material, units: Units) -> str:
    """A yield stress that overrides the grade's is stated, since the grade alone would not give it."""
    if not material.grade:
        return name
    if not material.fy:
        return material.grade.name
    return f"{material.grade.name}, fy {material.fy * units.si(STRESS) / 1e6:.0f} MPa"
