"""What a bought-in purlin or rail must be good for, so that the fabricator can order it."""

from collections import defaultdict
from collections.abc import Iterator

from strutwork.drawing.schedule import Schedule
from strutwork.figures.display_units import IMPERIAL, METRIC, Converter
from strutwork.model import Model, Section
from strutwork.units import FORCE, LENGTH, LENGTH_UNITS, MOMENT

_RESISTANCES = {
    "M": ("in bending", MOMENT),
    "M_uplift": ("in uplift", MOMENT),
    "M_minor": ("sideways", MOMENT),
    "V": ("in shear", FORCE),
    "compression": ("in compression", FORCE),
    "tension": ("in tension", FORCE),
}


def bought_in_note(model: Model, schedule: Schedule) -> Iterator[str]:
    marks = defaultdict(list)
    for item in schedule.items:
        if item.section.resistances:
            needs = _needs(model, item.section, schedule.convention.imperial)
            marks[f"({item.profile}): {needs}."].append(item.mark)
    if marks:
        listed = " ".join(f"{', '.join(each)} {needs}" for needs, each in marks.items())
        yield f"BOUGHT IN, with at least these design resistances for their spans and restraints. {listed}"


def _needs(model: Model, section: Section, is_imperial: bool) -> str:
    units = Converter(model.units, IMPERIAL if is_imperial else METRIC)
    needs = [
        f"{units.text(value, dimension)} {words}"
        for name, (words, dimension) in _RESISTANCES.items()
        if (value := getattr(section.resistances, name))
    ]
    if section.I:
        unit = "in" if is_imperial else "cm"
        needs.append(f"I = {section.I * (model.units.si(LENGTH) / LENGTH_UNITS[unit]) ** 4:.4g} {unit}⁴")
    return ", ".join(needs)
