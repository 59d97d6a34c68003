"""The tables of what a frame was checked for, and of what its foundations and connections must carry."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from strutwork.design.connection_forces import Ranges
from strutwork.drawing.conventions import Convention
from strutwork.drawing.grid import Grid
from strutwork.drawing.joints import joint_tables
from strutwork.drawing.notes import Checks
from strutwork.drawing.paper import wrapped
from strutwork.drawing.restraints import holds_table
from strutwork.drawing.schedule import Item, Schedule
from strutwork.drawing.tables import TextTable
from strutwork.figures.display_units import IMPERIAL, METRIC, Converter
from strutwork.messages import message
from strutwork.model import MEMBER_FORCES, LineLoad, Load, Model, NodeLoad, PointLoad, SelfWeight, SurfaceLoad
from strutwork.units import FORCE, LENGTH, LINE_LOAD, MOMENT, Dimension

_LOADS_WIDTH = 135.0
_ENDS_AND_ALONG = (
    "Ends: at the two ends of a piece. Along: anywhere in it, for splices and inner joints. All: both. "
    "What a joint passes to another member is in that member's row. A row's values need not act together."
)
BY_RULE = message(
    "Each case of a kind is taken in turn. A load in brackets is also left out where it would relieve."
)
_SIDEWAYS = "They act sideways, in either sense. Whatever the restraint is fixed to must carry them away."
_ENDS_ALONE = (
    "At the two ends of each piece only. Splices and inner joints may carry more: check again for those."
)


def force_tables(
    model: Model, schedule: Schedule, checks: Checks | None, grid: Grid | None = None
) -> Iterator[TextTable]:
    """The tables of loads, reactions and connection forces. A `grid` gives each support its reference."""
    units = _units(model, schedule.convention)
    if rows := list(_load_rows(model, checks.unchecked_cases if checks else (), units)):
        yield TextTable("Loads", [["Load case", "Greatest loads"], *rows], (1, 4), 2)
    if checks and checks.loads:
        rows = list(_combination_rows(model, checks.loads))
        remark = BY_RULE if model.derived.combinations else ""
        yield TextTable(
            "Combinations",
            [["Name", "Factors", "Checked for"], *rows],
            (3, 4, 1.5) if not remark else (1.5, 6, 1.5),
            3,
            remark=remark,
        )
    if checks and checks.reactions:
        yield _reactions(model, checks, units, grid)
    if checks and checks.end_forces:
        yield _connection_forces(model, schedule, checks, units)
    yield from joint_tables(model, schedule, checks.joint_rotations if checks else {}, units)
    if model.dimension == 2 and model.supports:
        yield holds_table(model, schedule.convention)
    if checks and checks.restraint_forces:
        yield _restraint_forces(schedule, checks, units)


def _load_rows(model: Model, unchecked: Sequence[str], units: Converter) -> Iterator[list[str]]:
    """The rows of each stated load case, and those of each action of the site, whatever its cases."""
    derived = model.derived
    stated = {
        name: loads for name, loads in model.load_cases.items() if loads and name not in derived.load_cases
    }
    said = {
        name: ("NOT CHECKED. " if name in unchecked else "") + _described(stated[name], units)
        for name in stated
    }
    for (action, count), basis in zip(_families(derived.load_cases).items(), derived.basis, strict=False):
        said[f"{action} *"] = f"{basis} {count} case{'s' if count > 1 else ''}."
    for name, words in said.items():
        yield from (
            ["" if row else name, line] for row, line in enumerate(wrapped(words, _LOADS_WIDTH) or [""])
        )


def _combination_rows(model: Model, purposes: Mapping[str, str]) -> Iterator[list[str]]:
    """A family of the rule that was checked whole has its formulas. Any other combination has a row."""
    listed = dict(purposes)
    for family, formulas in model.derived.rules.items():
        names = [name for name in model.derived.combinations if name.partition(" ")[0] == family]
        if len(names) > 1 and len(used := {purposes.get(name) for name in names}) == 1 and None not in used:
            yield [f"{family} ({len(names)})", formulas[0], purposes[names[0]]]
            yield from (["", each, ""] for each in formulas[1:])
            listed = {name: purpose for name, purpose in listed.items() if name not in names}
    yield from ([name, _formula(model.case_factors(name)), purpose] for name, purpose in listed.items())


def _families(names: Sequence[str]) -> Counter[str]:
    """How many of the names begin with each word."""
    return Counter(name.partition(" ")[0] for name in names)


def reaction_lines(model: Model, checks: Checks, convention: Convention) -> dict[str, list[str]]:
    """What is written at each support of a space frame: the greatest of each reaction that is not nil."""
    units = _units(model, convention)
    lines = {}
    for node, ranges in checks.reactions.items():
        values = {"down": ranges["fz"][1], "up": -ranges["fz"][0]}
        values |= {f"±{name.title()}": max(map(abs, ranges[name])) for name in ("fx", "fy", "mx", "my", "mz")}
        written = {
            name: _rounded_up(value, MOMENT if "M" in name else FORCE, units)
            for name, value in values.items()
        }
        lines[node] = [f"{name} {text}" for name, text in written.items() if text != "–"] or ["nil"]
    return lines


def _units(model: Model, convention: Convention) -> Converter:
    return Converter(model.units, IMPERIAL if convention.imperial else METRIC)


def _on_surfaces(loads: Sequence[SurfaceLoad], units: Converter) -> Iterator[str]:
    """The pressures in kN/m² or psf, each with the surfaces that it is on."""
    surfaces = defaultdict(list)
    for load in loads:
        if size := math.hypot(load.qx, load.qy, load.qz):
            surfaces[size, " in projection" if load.axes == "projected" else ""].append(load.surface)
        if load.pressure:
            surfaces[abs(load.pressure), " pressure" if load.pressure > 0 else " suction"].append(
                load.surface
            )
    for (size, how), names in surfaces.items():
        yield f"{units.pressure(size)}{how} on {', '.join(names)}"


def _described(loads: Sequence[Load], units: Converter) -> str:
    phrases = ["self-weight"] if any(isinstance(load, SelfWeight) for load in loads) else []
    phrases += _on_surfaces([load for load in loads if isinstance(load, SurfaceLoad)], units)
    spread = [load for load in loads if isinstance(load, LineLoad)]
    concentrated = [load for load in loads if isinstance(load, NodeLoad | PointLoad)]
    if spread:
        sizes = [max(map(abs, end)) for load in spread for end in zip(*load.intensities(), strict=True)]
        count = len({load.member for load in spread})
        phrases.append(f"{_greatest(sizes, LINE_LOAD, units)} along {count} member{'s' if count > 1 else ''}")
    for part, dimension in ((slice(3), FORCE), (slice(3, 6), MOMENT)):
        sizes = [size for load in concentrated if (size := math.hypot(*load.components()[part]))]
        if sizes:
            phrases.append(
                f"{_greatest(sizes, dimension, units)} at {len(sizes)} point{'s' if sizes[1:] else ''}"
            )
    others = (
        load
        for load in loads
        if not isinstance(load, SelfWeight | LineLoad | NodeLoad | PointLoad | SurfaceLoad)
    )
    return "; ".join([*phrases, *dict.fromkeys(type(load).__name__.lower() for load in others)])


def _greatest(sizes: Sequence[float], dimension: Dimension, units: Converter) -> str:
    least, most = (units.text(each, dimension) for each in (min(sizes), max(sizes)))
    return most if least == most else f"up to {most}"


def _formula(factors: Mapping[str, float]) -> str:
    return " + ".join(f"{factor:g} {case}" for case, factor in factors.items())


def _reactions(model: Model, checks: Checks, units: Converter, grid: Grid | None) -> TextTable:
    up, across = ("fy", ["fx"]) if model.dimension == 2 else ("fz", ["fx", "fy"])
    moments = [
        name
        for name in (["mz"] if model.dimension == 2 else ["mx", "my", "mz"])
        if model.dimension == 2 or any(any(ranges[name]) for ranges in checks.reactions.values())
    ]
    in_rows = sorted(checks.reactions.items(), key=lambda each: model.nodes[each[0]][::-1])
    corner = [min(each) for each in zip(*model.nodes.values(), strict=True)]
    headings = [
        "Support",
        units.heading(f"At {', '.join('xyz'[: model.dimension])}", LENGTH),
        *(
            units.heading(title, FORCE)
            for title in ("Down", "Uplift", *(f"±{each.title()}" for each in across))
        ),
        *(units.heading(f"±{each.title()}", MOMENT) for each in moments),
    ]
    rows = [
        [
            f"{grid.reference(np.array(model.nodes[node]) * model.units.si(LENGTH))} {node}"
            if grid
            else node,
            ", ".join(
                units.number(each - least, LENGTH)
                for each, least in zip(model.nodes[node], corner, strict=True)
            ),
            _rounded_up(ranges[up][1], FORCE, units),
            _rounded_up(-ranges[up][0], FORCE, units),
            *(_rounded_up(max(map(abs, ranges[each])), FORCE, units) for each in across),
            *(_rounded_up(max(map(abs, ranges[each])), MOMENT, units) for each in moments),
        ]
        for node, ranges in in_rows
    ]
    shares = (0.9, 1.4, *[1] * (len(headings) - 2))
    return TextTable("Base reactions: greatest factored values", [headings, *rows], shares, 2)


def _connection_forces(model: Model, schedule: Schedule, checks: Checks, units: Converter) -> TextTable:
    forces = {name: FORCE if name[0] == "V" else MOMENT for name in MEMBER_FORCES[model.dimension][1:]}
    headings = ["Mark", "Where", "Tension", "Compression", *(f"±{name.replace('_', ' ')}" for name in forces)]

    def greatest(item: Item, by_member: Mapping[str, Ranges]) -> list[str]:
        found = [by_member[piece.members[0]] for piece in item.pieces if piece.members[0] in by_member]
        if not found:
            return []
        axial = max(each["N"][1] for each in found), -min(each["N"][0] for each in found)
        others = (
            (max(abs(value) for each in found for value in each[name]), forces[name]) for name in forces
        )
        return [
            *(_rounded_up(each, FORCE, units) for each in axial),
            *(_rounded_up(*each, units) for each in others),
        ]

    rows = []
    for item in schedule.items:
        ends = greatest(item, checks.end_forces)
        along = greatest(item, checks.force_ranges)
        if ends and ends == along:
            rows.append([item.mark, "all", *ends])
        else:
            rows += [
                [item.mark, where, *cells] for where, cells in (("ends", ends), ("along", along)) if cells
            ]
    symbols = ", ".join(map(units.symbol, (FORCE, MOMENT)))
    return TextTable(
        f"Forces for the connections: greatest factored values ({symbols})",
        [headings, *rows],
        (0.7, 0.85, 1.05, 1.55, *(1.3 if "_" in name else 0.9 for name in forces)),
        2,
        remark=_ENDS_AND_ALONG if checks.force_ranges else _ENDS_ALONE,
    )


def _restraint_forces(schedule: Schedule, checks: Checks, units: Converter) -> TextTable:
    rows = []
    for item in schedule.items:
        found = list(filter(None, (checks.restraint_forces.get(piece.members[0]) for piece in item.pieces)))
        if found:
            at_a_point, per_length = np.max(found, axis=0)
            rows.append(
                [item.mark, _rounded_up(at_a_point, FORCE, units), _rounded_up(per_length, LINE_LOAD, units)]
            )
    headings = ["Mark", units.heading("At each point", FORCE), units.heading("All along", LINE_LOAD)]
    return TextTable(
        "Forces for the restraints: factored values", [headings, *rows], (1, 2, 2), 1, remark=_SIDEWAYS
    )


def _rounded_up(value: float, dimension: Dimension, units: Converter) -> str:
    tenths = math.ceil(10 * value * units.factor(dimension) - 1e-3)
    return f"{tenths / 10:.1f}" if tenths > 0 else "–"
