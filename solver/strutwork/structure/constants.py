"""The members' constants as arrays, and the refusal of a model that lacks one that is needed."""

import numpy as np
from numpy.typing import ArrayLike

from strutwork.arrays import Array, Mask
from strutwork.catalogue import Offsets
from strutwork.elements.properties import Properties
from strutwork.errors import InputError, Problem
from strutwork.messages import message
from strutwork.model import Model, Section
from strutwork.model.sections import SECTION_CONSTANTS
from strutwork.structure.mesh import Mesh

_OF_MATERIAL = ("E", "G", "density", "fy", "alpha")
_YIELD_STRESS = _OF_MATERIAL.index("fy")
_TWO_AXES = ("I", "W", "Z", "shear_factor")
_IMMENSE = 1e20
_OF_RIGID = {"density": 0.0, "fy": None, "alpha": 0.0, "shear_factor": 1.0, "shear_factor_minor": 1.0}


def member_properties(model: Model) -> Properties:
    """The constants of each member: of one that tapers, at its least section."""
    columns = model.columns
    table = np.array([_constants(model, each.section, each.material) for each in columns.examples], float)
    table = table[columns.kind]
    for name, spans in model.tapers.spans.items():
        if not (taper := spans[0].taper).is_haunch:
            shallow, deep = (
                np.array(_constants(model, each, model.members[name].material), float)
                for each in (taper.shallow, taper.deep)
            )
            shallow[_YIELD_STRESS] = np.minimum(shallow, deep)[_YIELD_STRESS]
            table[model.member_index[name]] = shallow
    names = (*_OF_MATERIAL, *SECTION_CONSTANTS, "Iw", *Offsets._fields)
    constants = dict(zip(names, np.ascontiguousarray(table.T), strict=True))
    along_width = constants["shear_factor_minor"]
    constants["shear_factor_minor"] = np.where(np.isnan(along_width), constants["shear_factor"], along_width)
    if (turned := on_their_sides(model)).any():
        for major in _TWO_AXES:
            minor = f"{major}_minor"
            both = np.array([constants[major], constants[minor]])
            constants[major], constants[minor] = np.where(turned, both[::-1], both)
    elastic = columns.elastic | columns.rigid
    constants["flare"] = np.zeros(len(elastic))
    return Properties(bar=columns.bar, rigid=columns.rigid, elastic=elastic, only=columns.only, **constants)


def within_stiffness(compliances: Array, stiffest: float, mesh: Mesh, of: Properties) -> Array:
    """The compliances, raised so that no element is stiffer than `stiffest`.

    Each stretches and shears by 1/`stiffest` at least, and turns so at full arm.
    """
    length = mesh.length[:, None]
    count = compliances.shape[1]
    least = 1 / (stiffest * length)
    arms = np.array([1, np.inf, mesh.extent, np.inf, mesh.extent, mesh.extent])[:count]
    capped = np.maximum(compliances, least / arms**2)
    capped[:, 1:4:2] = np.maximum(capped[:, 1:4:2], least - capped[:, 2::2] * length**2 / 12)
    capped[of.bar, 1:] = 0
    return np.where(of.rigid[:, None], compliances, capped)


def on_their_sides(model: Model) -> Mask:
    """The members of a plane model that are rolled to bend about their minor axis."""
    if model.dimension == 3:
        return np.zeros(len(model.members), bool)
    return np.rint(model.columns.roll / 90) % 2 == 1


def other_axis(constant: str) -> str:
    """The name of the same constant about the section's other axis, if it has one."""
    return f"{constant}_minor" if constant in _TWO_AXES else constant.removesuffix("_minor")


def require(model: Model, properties: Properties, purpose: str, **needs: ArrayLike) -> None:
    """Raise InputError for each constant that is named and that a member which needs it lacks."""
    problems: dict[tuple[str, ...], Problem] = {}
    for constant, needed in needs.items():
        lacking = np.flatnonzero(
            np.isnan(getattr(properties, constant)) & np.asarray(needed) & ~properties.rigid
        )
        if not len(lacking):
            continue
        names = list(model.members)
        turned = on_their_sides(model)
        for index in lacking[::-1]:
            place = _place(model, names[index], constant, turned[index])
            problems[place] = Problem(place, _cause(model, place, names[index], purpose))
    if problems:
        raise InputError(*sorted(problems.values(), key=lambda problem: problem.place))


def _constants(model: Model, section_name: str, material_name: str) -> list[float | None]:
    if not section_name:
        return [
            *(_OF_RIGID.get(name, _IMMENSE) for name in (*_OF_MATERIAL, *SECTION_CONSTANTS)),
            None,
            *Offsets(),
        ]
    section = model.sections[section_name]
    material = model.materials[material_name]
    fy = material.yield_stress(section, model.units)
    of_material = [material.E, material.shear_modulus, material.density, fy, material.alpha]
    of_section = [getattr(section, name) for name in SECTION_CONSTANTS]
    if section.resistances and fy:
        moduli = _makers_moduli(section, fy)
        of_section = [
            own or moduli.get(name) for name, own in zip(SECTION_CONSTANTS, of_section, strict=True)
        ]
    return [*of_material, *of_section, section.Iw, *section.offsets(model.units)]


def _makers_moduli(section: Section, fy: float) -> dict[str, float]:
    """The moduli with which a bought-in section yields at its maker's resistances."""
    assert section.resistances
    major = max(section.resistances.M, section.resistances.M_uplift)
    minor = section.resistances.M_minor or major
    return {"W": major / fy, "Z": major / fy, "W_minor": minor / fy, "Z_minor": minor / fy}


def _place(model: Model, member: str, constant: str, turned: bool) -> tuple[str, ...]:
    if constant in _OF_MATERIAL:
        return "materials", model.members[member].material, constant
    return "sections", model.members[member].section, other_axis(constant) if turned else constant


def _cause(model: Model, place: tuple[str, ...], member: str, purpose: str) -> str:
    cause = message(
        "is missing, and {purpose} needs it for member '{member}'", purpose=purpose, member=member
    )
    if place[2] == "fy" and (grade := model.materials[place[1]].grade):
        thick = message(" for a section this thick") if grade.strengths else ""
        return message(
            "{cause}: {name} has no yield stress{thick}", cause=cause, name=grade.name, thick=thick
        )
    return cause
