"""`strutwork sections`: search the catalogue."""

import argparse

from strutwork.catalogue import FAMILIES, GRADES, Profile, find_profile, search
from strutwork.catalogue.constants import LENGTH_POWERS
from strutwork.catalogue.families import family_sizes
from strutwork.units import LENGTH_UNITS

_POUNDS_PER_FOOT = 0.45359237 / LENGTH_UNITS["ft"]


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "name", nargs="*", help="a family, or a profile's name or its start; none lists families"
    )
    parser.add_argument("--inches", action="store_true", help="give inches and lb/ft, not mm, cm and kg/m")


def execute(arguments: argparse.Namespace) -> int:
    text = " ".join(arguments.name)
    if not text.strip():
        print(_contents())
        return 0
    profiles = search(text) or [find_profile(text)]  # which raises, and offers the nearest names
    print(_aligned([*_headings(arguments.inches), *(_row(each, arguments.inches) for each in profiles)]))
    for note in dict.fromkeys(profile.note for profile in profiles if profile.note):
        print(f"\n{note}")
    return 0


def _contents() -> str:
    lines = [f"{name:10}{size:4}  {FAMILIES[name]}" for name, size in family_sizes().items()]
    lines.append("\nGrades")
    for standard in dict.fromkeys(grade.standard for grade in GRADES.values()):
        names = [name for name, grade in GRADES.items() if grade.standard == standard]
        lines.append(f"{standard:16}{', '.join(names)}")
    return "\n".join(lines)


def _headings(inches: bool) -> list[list[str]]:
    mass, size, length = ("lb/ft", "in", "in") if inches else ("kg/m", "mm", "cm")
    return [
        ["Profile", "mass", "depth", "width", *LENGTH_POWERS],
        ["", mass, size, size, *(f"{length}{power}" for power in LENGTH_POWERS.values())],
    ]


def _row(profile: Profile, inches: bool) -> list[str]:
    constants = profile.constants
    size, length = (LENGTH_UNITS[unit] for unit in (("in", "in") if inches else ("mm", "cm")))
    numbers = [
        profile.mass_per_length / (_POUNDS_PER_FOOT if inches else 1),
        constants.depth / size,
        constants.width / size,
        *(getattr(constants, key) / length**power for key, power in LENGTH_POWERS.items()),
    ]
    return [profile.name, *(f"{float(f'{number:.4g}'):.10g}" for number in numbers)]


def _aligned(rows: list[list[str]]) -> str:
    first, *widths = (max(map(len, column)) for column in zip(*rows, strict=True))
    return "\n".join("  ".join([name.ljust(first), *map(str.rjust, cells, widths)]) for name, *cells in rows)
