"""The members of a model, or one length in SI units, put straight to the rules of a code."""

from dataclasses import replace

import numpy as np

import strutwork
from strutwork.catalogue import find_profile, shape_profile
from strutwork.codes.members import BeamColumn, Forces, MomentDiagram, SegmentStability
from strutwork.codes.registry import design_code
from strutwork.codes.sections import steel_of
from strutwork.codes.working import Working
from strutwork.design.member_checks import MemberChecks
from strutwork.design.stability import WholeStability
from strutwork.model import Material, Section
from strutwork.model.options.sizing import Code
from strutwork.structure.restraints.measured import Restraints
from strutwork.units import Units

SI = Units("m", "N")
EN, AISC = Code(name="EN 1993-1-1", order=1), Code(name="AISC 360", order=1)
_FORCES = ("tension", "N", "V_z", "V_y", "M_y", "M_z", "T")


def shape(kind, **millimetres):
    return shape_profile(kind, {key: size / 1000 for key, size in millimetres.items()})


def steel(profile, fy=355e6, E=210e9, G=81e9):
    profile = find_profile(profile) if isinstance(profile, str) else profile
    return steel_of(Section.of(profile, SI), Material(E=E, G=G, fy=fy), SI)


def diagram(moments, length=1.0, sways=False, irregular=0.0):
    """From nine moments, or from the two at the ends of a straight diagram."""
    nine = np.linspace(*moments, 9) if len(moments) == 2 else np.array(moments, float)
    return MomentDiagram(nine[None], np.array([length]), np.array([sways]), np.array([irregular], float))


def member_checks_of(data, code=EN):
    loads = list(data["load_cases"])
    model = strutwork.from_dict(data | {"analyses": {"linear": {"type": "linear", "load": loads}}})
    steps = strutwork.run(model, "linear").steps
    forces = {load: steps.sample(at) for at, load in enumerate(loads)}
    return MemberChecks(WholeStability(Restraints(steps.structure), forces), code, forces)


class Checked:
    """`checked["bending"]` has the values of the worst check of that name. Diagrams are uniform."""

    def __init__(self, section, code, L=1e-3, hogging=False, in_web=False, segment=(), **given):
        forces = Forces.of(np.array([[float(given.pop(name, 0))] for name in _FORCES]), np.array([hogging]))
        between_forks = {
            "length": L,
            "held": False,
            "plain": True,
            "torsional_length": L,
            "N_cr": np.nan,
            "M_cr": np.inf,
            "C_1": 1.0,
            "quarter_moments": [1.0] * 4,
            "least_tension": 0.0,
        }
        uniform, length = diagram((1, 1), L), np.array([L])
        segment = SegmentStability(
            **{name: np.array([value]) for name, value in (between_forks | dict(segment)).items()}
        )
        member = BeamColumn(
            forces, length, length, length, segment, uniform, uniform, uniform, np.array([in_web])
        )
        given = {name: each if isinstance(each, tuple) else np.array([each]) for name, each in given.items()}
        self.rules = design_code(code)
        with np.errstate(all="ignore"):
            self.checks, omissions = self.rules.member_checks(section, replace(member, **given))
            self.checks += self.rules.section_checks(section, forces, forces)
        self.omitted = [each.reason for each in omissions if each.cases[0]]

    def worst(self, name):
        applying = [check for check in self.checks if check.name == name and check.applies[0]]
        return max(applying, key=lambda check: check.utilisation.value[0])

    def applies(self, name):
        return any(check.name == name and check.applies[0] for check in self.checks)

    def working(self, check):
        return Working((*check.also, check.utilisation), (0,), self.rules.symbols)

    def __getitem__(self, name):
        check = self.worst(name)
        working = self.working(check)
        resistance = {} if check.resistance is None else {"R": working.in_units(check.resistance, SI)}
        return working.values(SI) | resistance
