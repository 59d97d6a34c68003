"""Published worked examples, each value within 2 % or its printed digits. `EXPLAINED` holds the others."""

import json
from dataclasses import replace
from itertools import pairwise
from pathlib import Path

import numpy as np
import pytest

from strutwork.codes.en1993.buckling import curves, flexural_buckling
from strutwork.codes.en1993.resistances import Classified
from strutwork.codes.members import Forces
from strutwork.codes.terms import given
from strutwork.eigen.segment import Placed, SegmentProblem
from strutwork.eigen.segment_mesh import segment_mesh
from strutwork.structure.restraints.records import LineRestraint
from support.code_members import AISC, EN, Checked, diagram, steel

EXAMPLES = json.loads(Path(__file__).with_name("examples.json").read_text(encoding="utf-8"))["examples"]
KIP, FOOT, INCH = 4448.2216, 0.3048, 0.0254
EXPLAINED = {
    ("AISC-D.1", "Pt_rupture"): "The net section belongs to the connection, which is not checked.",
    ("AISC-D.4", "Pt_rupture"): "The net section belongs to the connection, which is not checked.",
}


class Example:
    """With its forces in SI units, on the segment whose moment is greatest."""

    def __init__(self, data):
        self.data, self.options, self.european = data, data.get("options", {}), data["id"].startswith("EN")
        self.force, self.metre, self.stress = (1e3, 1, 1e6) if self.european else (KIP, FOOT, KIP / INCH**2)
        self.steel = steel(data["profile"], *(data[key] * self.stress for key in ("fy", "E", "G")))
        self.span, self.loads = data.get("length", 1e-3), data.get("loads", {})
        self.held = data["lateral_restraints"] == "continuous"
        forks = [0, self.span] if self.held else data["lateral_restraints"]
        bays = pairwise(forks)
        self.segment = max(bays, key=lambda segment: abs(self.moments("major", *segment)).max().round())

    def moments(self, axis, start, stop, count=9):
        return self.moments_at(axis, np.linspace(start, stop, count))

    def moments_at(self, axis, x):
        loads, span = self.loads.get(axis, {}), self.span
        moments = np.interp(x, [0, span], loads.get("end_moments", [loads.get("peak_moment", 0)] * 2))
        moments += loads.get("udl", 0) * x * (span - x) / 2
        for at, force in loads.get("point_loads", []):
            moments += force * np.minimum(x * (span - at), at * (span - x)) / span
        return moments * self.force * self.metre

    def uniform_critical_moment(self, lever=0.0):
        of, length = self.steel, np.ptp(self.segment) * self.metre
        euler = np.pi**2 * of.E.value * of.I_z.value / length**2
        twisting = of.I_w.value / of.I_z.value + of.G.value * of.I_t.value / euler
        return euler * (np.sqrt(twisting + lever**2) - lever)

    def critical_moment(self):
        """The example's own, or by its own C1 and C2, or else from the eigenproblem."""
        if self.held:
            return np.inf
        if "Mcr" in self.options:
            return self.options["Mcr"] * 1e3
        if "C1" in self.options or not self.european or "major" not in self.loads:
            lever = self.options.get("C2", 0) * self.data["load_height"]
            return self.options.get("C1", 1) * self.uniform_critical_moment(lever)
        length = np.ptp(self.segment)
        forks = tuple(
            LineRestraint(start=at, stop=at, source="stated", k_lateral=np.inf, k_twist=np.inf)
            for at in (0, length)
        )
        mesh = segment_mesh(length, forks, (), (), ())
        moments = np.append(self.moments_at("major", self.segment[0] + mesh.points), 0 * mesh.points)
        factor = SegmentProblem(mesh, (Placed(self.steel, 1),)).factors(moments[None], axial=False)[0]
        return factor * abs(self.moments("major", *self.segment, 49)).max()

    def checked(self, **probes):
        """`probes` are small forces, which bring out resistances that the example's loads do not call on."""
        major, lengths = self.loads.get("major", {}), self.data.get("buckling_lengths", {})
        L_cr, L_cr_minor, L_T = (
            max(lengths.get(key, 0) * self.metre, 1e-3) for key in ("major", "minor", "torsion")
        )
        forces = {
            "N": self.loads.get("compression", 0) * self.force,
            "tension": self.loads.get("tension", 0) * self.force,
            "M_y": abs(self.moments("major", 0, self.span, 49)).max(),
            "M_z": abs(self.moments("minor", 0, self.span, 49)).max(),
            "V_z": major.get("peak_shear", major.get("point_loads", [[0, 0]])[0][1]) * self.force,
        }
        quarters = abs(self.moments("major", *self.segment, 5))
        kc = self.options.get("kc")
        segment = {
            "length": 1e-3 if self.held else np.ptp(self.segment) * self.metre,
            "held": self.held,
            "torsional_length": L_T,
            "M_cr": self.critical_moment(),
            "C_1": self.options["C1"] if isinstance(kc, str) else (kc or 1) ** -2,
            "quarter_moments": [quarters.max(), *quarters[1:4]],
            "least_tension": forces["tension"],
        }
        return Checked(
            self.steel,
            self.code,
            L=self.span * self.metre,
            segment=segment,
            L_cr=L_cr,
            L_cr_minor=L_cr_minor,
            major=diagram(self.moments("major", 0, self.span), L_cr),
            minor=diagram(self.moments("minor", *self.segment), L_cr_minor),
            lateral=diagram(self.moments("major", *self.segment)),
            **forces | {name: forces.get(name) or probe for name, probe in probes.items()},
        )

    @property
    def code(self):
        if not self.european:
            return replace(AISC, order=2) if "B1_Cm" in self.options else AISC
        method = "rolled" if self.options.get("ltb") == "6.3.2.3" else "general"
        return replace(EN, lateral_torsional=method, **self.data["partial_factors"])


def european(example):
    """By the names of the published values, in kN and m."""
    checked = example.checked(M_y=1, V_z=1) if "major" in example.loads else example.checked(V_z=1)
    strut = example.checked(N=1)["compression"]
    every = example.checked(N=1, M_y=1, M_z=1e-3, V_z=1)
    resistance = {
        check.clause + check.name: check.resistance.value.item() / 1e3 for check in every.checks[:7]
    }
    beam = checked["bending"] if checked.applies("bending") else {}
    section = checked["section"]
    combined = checked["interaction"] if checked.applies("interaction") else {}
    found = {
        "class": section["class"],
        "Nc_Rd": resistance["6.2.4compression"],
        "Nb_Rd": strut["R"] / 1e3,
        "u_buckling": strut["u"],
        "Mc_y_Rd": resistance["6.2.5bending"],
        "Mc_z_Rd": resistance["6.2.5bending_minor"],
        "Vpl_Rd": resistance["6.2.6shear"],
        "u_shear": checked["shear"]["u"],
        "u_section": section["u"],
        "Mcr_uniform": example.uniform_critical_moment() / 1e3,
        "C1": example.critical_moment() / example.uniform_critical_moment(),
    }
    values = strut | section | combined | beam
    in_kilonewtons = {"Nb_y_Rd": "N_b_y_Rd", "Ncr_y": "N_cr_y", "Ncr_z": "N_cr_z", "Ncr_T": "N_cr_T"}
    in_kilonewtons |= {
        "Ncr_TF": "N_cr_TF",
        "Mcr": "M_cr",
        "Mb_Rd": "R",
        "MN_y_Rd": "M_N_y_Rd",
        "MN_z_Rd": "M_N_z_Rd",
    }
    ratios = {"chi_LT_mod": "chi_LT", "chi_LT": "chi_LT_0", "u_LT": "u", "eq_6.41": "u_biaxial"}
    ratios |= {"eq_6.61": "u_y", "eq_6.62": "u_z", "Cmy": "C_my", "CmLT": "C_mLT"}
    ratios |= {f"k{pair}": f"k_{pair}" for pair in ("yy", "yz", "zy", "zz")}
    found |= {name: values[key] / 1e3 for name, key in in_kilonewtons.items() if values.get(key)}
    found |= {name: values[key] for name, key in ratios.items() if key in values}
    # The check keeps the worse of flexure about z and twist. The examples give each.
    forces = Forces.of(np.array([0, 1, 0, 0, example.loads.get("major") is not None, 0, 0]), np.array(False))
    classified = Classified.of(example.steel, forces, example.code)
    for mode in filter(lambda mode: f"N_cr_{mode}" in strut, "zT"):
        slenderness = np.sqrt(strut["A_c"] * example.steel.f_y.value / strut[f"N_cr_{mode}"])
        one = flexural_buckling(classified, given("λ", slenderness), curves(example.steel)[1], mode)
        found |= {
            f"lambda_{mode}": slenderness,
            f"chi_{mode}": one.chi.value,
            f"Nb_{mode}_Rd": one.N_b_Rd.value / 1e3,
        }
    return values | found


def american(example):
    """By the names of the published values, in kips, feet, ksi and square inches."""
    every = example.checked(N=1, M_y=1, M_z=1, V_z=1, T=1, tension=1e-9)
    strut, beam, moment = every["compression"], every["bending"], KIP * FOOT
    combined = every["interaction"]
    # The example's B1 takes the whole EI, and the direct analysis 0.8 of it.
    amplifiers = [1 / (1 - 0.8 * (1 - 1 / combined.get(f"B_1{axis}", 1))) for axis in "xy"]
    return {
        "Pt_yield": every["tension"]["R"] / KIP,
        "Pc": strut["R"] / KIP,
        "Fe": strut["F_e"] / example.stress,
        "Fn": strut["F_n"] / example.stress,
        "A_eff": strut["A_e"] / INCH**2,
        "u_axial": strut["u"],
        "Cb": beam["C_b"],
        "Lp": beam.get("L_p", 0) / FOOT,
        "Lr": beam.get("L_r", 0) / FOOT,
        "Mn": beam["M_nx"] / moment,
        "Mc_y": beam["R"] / moment,
        "Mc_z": every["bending_minor"]["R"] / moment,
        "Vc": every["shear"]["R"] / KIP,
        "Vc_minor": example.checked(V_y=1e9)["shear"]["R"] / KIP,
        "Tc": every["torsion"]["R"] / moment,
        "B1_y": amplifiers[0],
        "B1_z": amplifiers[1],
        "H1": combined["u"],
    }


@pytest.mark.parametrize("data", EXAMPLES, ids=lambda data: data["id"])
def test_a_published_example_is_reproduced(data):
    example = Example(data)
    found = european(example) if example.european else american(example)
    misses = {}
    for name, published in data["published"].items():
        last_digit = 10.0 ** -len(str(published).partition(".")[2])
        if (data["id"], name) not in EXPLAINED and found.get(name) != pytest.approx(
            published, rel=0.02, abs=last_digit / 2
        ):
            misses[name] = found.get(name), published
    assert not misses
