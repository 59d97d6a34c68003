"""The schedule: pieces that are alike share a mark."""

import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass

from strutwork.catalogue.shapes import shape_name, tapered_name
from strutwork.design.limit_check import TOLERANCE
from strutwork.drawing.conventions import Convention
from strutwork.drawing.curves import curve_of
from strutwork.drawing.pieces import Piece, pieces_of
from strutwork.drawing.tapers import TaperedPiece, girth
from strutwork.figures.sheet import Cell, Sheet
from strutwork.model import Model
from strutwork.model.sections import Material, Section
from strutwork.naming.marks import marked_pieces, scheduled_rolls
from strutwork.structure.framing import Framing
from strutwork.units import LENGTH, MASS, STRESS, Units

NOT_CHECKED = "not checked"


@dataclass(frozen=True, eq=False)
class Item:
    """A row of the schedule, in SI units. `mass` is of all its pieces; None stands for unknown."""

    mark: str
    profile: str
    section: Section
    grade: str
    roll: float | None
    """None where its pieces stand square to their slopes."""
    pieces: Sequence[Piece]
    mass: float | None
    utilisation: float | None
    unchecked: bool = False
    """Whether the design code does not cover one of its pieces."""
    tapered: Sequence[TaperedPiece] = ()
    """The shape of each of its pieces, if they taper or have haunches."""

    @property
    def length(self) -> float:
        return self.pieces[0].length

    @property
    def paint_area(self) -> float | None:
        """The outer surface of all its pieces, without their ends. None if the section has no shape.

        A bought-in section comes coated.
        """
        if self.section.resistances:
            return 0.0
        if self.section.profile is None:
            return None
        if self.tapered:
            return sum(each.surface for each in self.tapered)
        return girth(self.section.profile) * sum(piece.length for piece in self.pieces)

    def remarks(self, convention: Convention) -> list[str]:
        """What the profile and the length leave unsaid."""
        tapers = self.tapered[0].remarks(convention) if self.tapered else []
        return [*self.setting_out(convention), *tapers]

    def setting_out(self, convention: Convention) -> list[str]:
        """The remarks that no label may lose: the roll, and the radius or the crank."""
        remarks = ["canted"] if self.roll is None else [f"roll {self.roll:g}°"] if self.roll else []
        points = self.pieces[0].points
        if curve := curve_of(points):
            remarks.append(
                f"{'radius' if curve.is_circular else 'least radius'} {convention.distance(curve.radius)}"
            )
        elif len(points) > 2:
            remarks.append("cranked")
        return remarks


@dataclass(frozen=True)
class Schedule:
    items: Sequence[Item]
    convention: Convention

    @property
    def mass(self) -> float | None:
        return total(item.mass for item in self.items)

    def marks(self) -> dict[str, str]:
        """The mark of each member of the model, but for rigid links."""
        return {member: item.mark for item in self.items for piece in item.pieces for member in piece.members}

    def sheet(self) -> Sheet:
        """A row an item, then the total."""
        convention = self.convention

        rows: list[tuple[Cell, ...]] = [
            (
                item.mark,
                item.profile,
                item.grade,
                convention.length(item.length),
                len(item.pieces),
                convention.rounded_mass(item.mass),
                _outcome(item.utilisation, item.unchecked),
                convention.rounded_area(item.paint_area),
                ", ".join(item.remarks(convention)) or None,
            )
            for item in self.items
        ]
        count = sum(len(item.pieces) for item in self.items)
        worst = max((item.utilisation for item in self.items if item.utilisation is not None), default=None)
        outcome = _outcome(worst, any(item.unchecked for item in self.items))
        paint = convention.rounded_area(total(item.paint_area for item in self.items))
        rows.append(
            ("Total", None, None, None, count, convention.rounded_mass(self.mass), outcome, paint, None)
        )
        length = f"Length ({convention.length_unit})"
        weight = f"Mass ({convention.mass_unit})"
        area = f"Paint ({convention.run_unit}²)"
        headings = ("Mark", "Profile", "Grade", length, "Count", weight, "Utilisation", area, "Remarks")
        return Sheet("Schedule", headings, list(zip(*rows, strict=True)))


def total(amounts: Iterable[float | None]) -> float | None:
    """The sum, or None if any amount is unknown."""
    listed = list(amounts)
    return None if None in listed else sum(filter(None, listed))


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
    framing = Framing(model)
    drawn = {piece.members[0]: piece for piece in pieces_of(model)}
    rolls = scheduled_rolls(model)
    items = []
    for mark, alike in marked_pieces(framing).items():
        pieces = [drawn[framing.member_names[each.members[0]]] for each in alike]
        member = model.members[pieces[0].members[0]]
        section = model.sections[member.section]
        material = model.materials[member.material]
        profile = _profile_name(member.section, section, convention)
        grade = _grade_name(member.material, material, model.units)
        roll = rolls[pieces[0].members[0]]
        length = sum(piece.length for piece in pieces) / model.units.si(LENGTH)
        volume = (section.A or 0.0) * length
        if tapered := [TaperedPiece.of(model, piece) for piece in pieces if piece.tapers]:
            volume = sum(each.volume for each in tapered) / model.units.si(LENGTH) ** 3
            profile = profile if tapered[0].haunches else _taper_name(tapered[0], convention)
        mass = volume * (material.density or 0.0) * model.units.si(MASS) or None
        members = [member for piece in pieces for member in piece.members]
        shares = [(utilisation or {}).get(member, math.nan) for member in members]
        worst = max((share for share in shares if not math.isnan(share)), default=None)
        is_unchecked = any(each in unchecked for each in members)
        items.append(Item(mark, profile, section, grade, roll, pieces, mass, worst, is_unchecked, tapered))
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


def _taper_name(piece: TaperedPiece, convention: Convention) -> str:
    """The name of a shape, with each dimension that varies as its values in turn: I 300/900x200x6x12."""
    profiles = [piece.profile_at(distance) for distance in piece.corners.tolist()]
    return tapered_name(profiles, convention.size)


def _grade_name(name: str, material: Material, units: Units) -> str:
    """A yield stress that overrides the grade's is stated, since the grade alone would not give it."""
    if not material.grade:
        return name
    if not material.fy:
        return material.grade.name
    return f"{material.grade.name}, fy {material.fy * units.si(STRESS) / 1e6:.0f} MPa"
