"""A model's own tables, for a report."""

from collections import defaultdict

from strutwork.figures.display_units import Converter, mark
from strutwork.figures.model_words import entry_in_words, support_in_words
from strutwork.figures.result_tables import Column, filled, sheet_of
from strutwork.figures.sheet import Sheet
from strutwork.model import Model
from strutwork.model.sections import SECTION_CONSTANTS
from strutwork.structure.mesh import Mesh
from strutwork.units import DENSITY, EXPANSION, FORCE, LENGTH, MASS, MOMENT, RATIO, STRESS

_MATERIAL_CONSTANTS = {
    "E": STRESS,
    "nu": RATIO,
    "G": STRESS,
    "fy": STRESS,
    "density": DENSITY,
    "alpha": EXPANSION,
}
_RESISTANCES = {
    "M": (mark("Moment"), MOMENT),
    "M_uplift": (mark("Moment in uplift"), MOMENT),
    "M_minor": (mark("Minor moment"), MOMENT),
    "V": (mark("Shear"), FORCE),
    "compression": (mark("Compression"), FORCE),
    "tension": (mark("Tension"), FORCE),
}
_HEADINGS = {
    "W": mark("W elastic"),
    "Z": mark("Z plastic"),
    "I_minor": mark("I, minor"),
    "W_minor": mark("W, minor"),
    "Z_minor": mark("Z, minor"),
    "shear_factor": mark("Shear factor"),
    "shear_factor_minor": mark("Shear factor, minor"),
    "nu": mark("Poisson's ratio"),
    "density": mark("Density"),
    "alpha": mark("Thermal expansion"),
}


def model_sheets(model: Model, units: Converter) -> list[Sheet]:
    """The tables of a model. Entries that are listed as they were given keep the model's own units."""
    tr = units.tr
    data = model.to_dict()
    members = model.members.values()
    sections = model.sections.values()
    materials = model.materials.values()
    bought_in = {name: each.resistances for name, each in model.sections.items() if each.resistances}
    loads = [(case, load) for case, listed in data.get("load_cases", {}).items() for load in listed]
    as_given = tr("As given ({length}, {force})").format(length=model.units.length, force=model.units.force)
    tables: dict[str, list[Column]] = {
        tr("Nodes"): [
            (tr("Node"), None, list(model.nodes)),
            *zip("xyz", [LENGTH] * 3, zip(*model.nodes.values(), strict=True), strict=False),
            (tr("Mass"), MASS, [model.masses.get(node) for node in model.nodes]),
        ],
        tr("Members"): [
            (tr("Member"), None, list(model.members)),
            (tr("From"), None, [member.nodes[0] for member in members]),
            (tr("To"), None, [member.nodes[1] for member in members]),
            (tr("Length"), LENGTH, Mesh.of(model).member_length),
            (tr("Section"), None, [member.section for member in members]),
            (tr("Material"), None, [member.material for member in members]),
            (
                as_given,
                None,
                [entry_in_words(each, "nodes", "section", "material") for each in data["members"].values()],
            ),
        ],
        tr("Sections"): [
            (tr("Section"), None, list(model.sections)),
            (tr("Profile"), None, [each.profile.name if each.profile else None for each in sections]),
            *(
                (tr(_HEADINGS.get(name, name)), unit, [getattr(each, name) for each in sections])
                for name, unit in SECTION_CONSTANTS.items()
            ),
        ],
        tr("Bought-in sections: design resistances"): [
            (tr("Section"), None, list(bought_in)),
            *(
                (tr(heading), unit, [getattr(each, name) for each in bought_in.values()])
                for name, (heading, unit) in _RESISTANCES.items()
            ),
        ],
        tr("Materials"): [
            (tr("Material"), None, list(model.materials)),
            (tr("Grade"), None, [each.grade.name if each.grade else None for each in materials]),
            *(
                (tr(_HEADINGS.get(name, name)), unit, [getattr(each, name) for each in materials])
                for name, unit in _MATERIAL_CONSTANTS.items()
            ),
        ],
        tr("Loads"): [
            (tr("Load case"), None, [case for case, _ in loads]),
            (as_given, None, [entry_in_words(load) for _, load in loads]),
        ],
    }
    alike = defaultdict(list)
    for node, support in model.supports.items():
        alike[support_in_words(support, model.dimension, units)].append(node)
    tables[tr("Supports")] = [
        (tr("Support"), None, list(alike)),
        (tr("Nodes"), None, [", ".join(nodes) for nodes in alike.values()]),
    ]
    for title, key in (
        (tr("Combinations"), "combinations"),
        (tr("Analyses"), "analyses"),
    ):
        given = data.get(key, {})
        tables[title] = [
            (tr("Name"), None, list(given)),
            (as_given, None, [entry_in_words(each) for each in given.values()]),
        ]
    return [
        sheet_of(title, filled(columns), units=units)
        for title, columns in tables.items()
        if len(columns[0][2])
    ]
