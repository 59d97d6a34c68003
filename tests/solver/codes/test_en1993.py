"""Each rule of EN 1993-1-1 that no published example reaches, worked here from the clause in N and m."""

from dataclasses import replace
from math import pi, sqrt

import numpy as np
import pytest

from strutwork.catalogue import find_profile
from strutwork.codes import en1993
from strutwork.codes.elastic import euler_load, torsion_modulus
from strutwork.codes.en1993.effective import buckling_factor, effective_section
from strutwork.codes.en1993.interaction import equivalent_moment_factor
from strutwork.codes.en1993.plates import plates
from support.code_members import EN, Checked, diagram, shape, steel

FY, E, G, EPSILON = 355e6, 210e9, 81e9, sqrt(235 / 355)
FACTORED = replace(EN, gamma_M0=1.05, gamma_M1=1.2)
GIRDER = shape("i", b=400, h=1000, tw=8, tf=12)
BOX, TEE = shape("box", b=200, h=300, t=10), shape("tee", b=200, h=150, tw=10, tf=14)


def near(expected, rel=1e-5):
    return pytest.approx(expected, rel=rel, abs=1e-15)


def chi(slenderness, alpha):
    phi = (1 + alpha * (slenderness - 0.2) + slenderness**2) / 2
    return min(1 / (phi + sqrt(phi**2 - slenderness**2)), 1)


def class_of(profile, **forces):
    return Checked(steel(profile, 235e6), EN, **forces)["section"]["class"]


def web(ratio):
    return shape("i", b=100, h=10 * ratio + 40, tw=10, tf=20)


SLENDERNESSES = {
    "outstand": (lambda ratio: shape("i", b=20 * ratio + 10, h=200, tw=10, tf=10), {"M_y": 9}, (9, 10, 14)),
    "bent web": (web, {"M_y": 99}, (72, 83, 124)),
    "compressed web": (web, {"N": 99}, (33, 38, 42)),
    "flange of a box": (lambda ratio: shape("box", b=10 * ratio + 20, h=99, t=10), {"M_y": 99}, (33, 38, 42)),
    "side of a box": (lambda ratio: shape("box", h=10 * ratio + 20, b=99, t=10), {"M_z": 99}, (33, 38, 42)),
    "tube": (lambda ratio: shape("tube", d=10 * ratio, t=10), {"N": 99}, (50, 70, 90)),
    "stem": (lambda ratio: shape("tee", b=99, h=10 * ratio + 10, tw=10, tf=10), {"N": 9}, (9, 10, 14)),
}


@pytest.mark.parametrize("part", SLENDERNESSES)
@pytest.mark.parametrize("fy", [235e6, 355e6])
def test_each_class_ends_at_its_limit_of_table_5_2(part, fy):
    profile, forces, limits = SLENDERNESSES[part]
    scale = sqrt(235e6 / fy) ** (2 if part == "tube" else 1)
    for number, limit in enumerate(limits, 1):
        on, beyond = (Checked(steel(profile(limit * scale * more), fy), EN, **forces) for more in (1, 1.002))
        assert (on["section"]["class"], beyond["section"]["class"]) == (number, number + 1)


@pytest.mark.parametrize(("ratio", "number"), [(50, 1), (50, 2), (70, 3)])
def test_a_web_loses_its_class_at_the_axial_force_that_the_table_gives(ratio, number):
    c, area, slenderness = ratio / 100, ratio * 1e-4 + 4e-3, ratio / EPSILON
    if number < 3:
        force = ((396, 456)[number - 1] / slenderness + 1) / 13 * 2 * c * 0.01 * FY - c * 0.01 * FY
    else:
        force = ((42 / slenderness - 0.67) / 0.33 + 1) / 2 * area * FY
    found = [
        Checked(steel(web(ratio)), EN, N=force * more, M_y=1e5)["section"]["class"] for more in (0.999, 1.001)
    ]
    assert found == [number, number + 1]


def test_a_sideways_moment_compresses_the_web_of_a_box():
    box = steel(shape("box", b=200, h=1020, t=10))
    values = Checked(box, EN, N=1e5, M_y=1e6, M_z=2e4)["section"]
    assert values["alpha_w"] == near(0.5 + (1e5 + 2 * 2e4 / 0.2) / (4 * 1.0 * 0.01 * FY))
    assert values["psi_w"] == near(2 * (1e5 / box.A.value + 2e4 / box.W_el_z.value) / FY - 1)


def test_a_stem_counts_only_where_it_is_compressed():
    tee = shape("tee", b=100, h=200, tw=10, tf=10)
    assert (class_of(tee, M_y=9), class_of(tee, M_y=9, hogging=True)) == (1, 4)


@pytest.mark.parametrize(
    ("name", "fy", "forces", "number"),
    [
        ("L 100x100x10", 310, {"N": 9}, 1),  # (b + h)/2t = 10 ≤ 11.5ε = 10.01
        ("L 100x100x10", 312, {"N": 9}, 4),
        ("L 200x100x14", 258, {"N": 9}, 3),  # h/t = 14.29 ≤ 15ε = 14.32
        ("L 200x100x14", 260, {"N": 9}, 4),
        *(
            ("L 100x100x10", fy, {"M_y": 9}, n)
            for fy, n in ((312, 1), (314, 2), (386, 2), (387, 3), (757, 3), (758, 4))
        ),
    ],
)
def test_the_class_of_an_angle(name, fy, forces, number):
    assert Checked(steel(name, fy * 1e6), EN, **forces)["section"]["class"] == number


def rho(ratio, k_sigma, offset):
    slenderness = ratio / (28.4 * EPSILON * sqrt(k_sigma))
    return min((slenderness - offset) / slenderness**2, 1)


def test_the_effective_section_of_a_girder():
    girder, c, depth = steel(GIRDER), 0.196, 0.976
    tips = 2 * (1 - rho(c / 0.012, 0.43, 0.188)) * c * 0.012
    A, I = girder.A.value, girder.I_y.value
    values = Checked(girder, EN, N=1e5)["compression"]
    assert values["A_c"] == near(A - 2 * tips - (1 - rho(122, 4, 0.22)) * depth * 0.008)

    axis = -tips * 0.494 / (A - tips)
    compressed = depth / 2 - axis
    psi = 1 - depth / compressed
    share = rho(122, 7.81 - 6.29 * psi + 9.78 * psi**2, 0.055 * (3 + psi))
    gap = (1 - share) * compressed
    middle, hole = depth / 2 - 0.4 * share * compressed - gap / 2, gap * 0.008
    axis = -(tips * 0.494 + hole * middle) / (A - tips - hole)
    inertia = I - tips * 0.494**2 - hole * (middle**2 + gap**2 / 12) - (A - tips - hole) * axis**2
    assert Checked(girder, EN, M_y=1e5)["bending"]["R"] == near(inertia / (0.5 - axis) * FY)

    psi = 0.004 / 0.2
    gap = (1 - rho(c / 0.012, 0.57 - 0.21 * psi + 0.07 * psi**2, 0.188)) * c
    middle, hole = 0.2 - gap / 2, 2 * gap * 0.012
    # The web lies on the neutral axis, and so loses nothing.
    axis = -hole * middle / (A - hole)
    inertia = girder.I_z.value - hole * (middle**2 + gap**2 / 12) - (A - hole) * axis**2
    assert Checked(girder, EN, M_z=1e3)["bending_minor"]["R"] == near(inertia / (0.2 - axis) * FY)


@pytest.mark.parametrize(
    ("psi", "outstand", "tip_leads", "factor"),
    [
        *((psi, False, False, k) for psi, k in ((1, 4), (0.5, 5.29), (0, 7.81), (-1, 23.9), (-2, 53.82))),
        *((psi, True, True, k) for psi, k in ((1, 0.43), (0, 0.57), (-1, 0.85), (-3, 1.83))),
        *(
            (psi, True, False, k)
            for psi, k in ((1, 0.431), (0.5, 0.688), (0, 1.7), (-0.5, 8.475), (-1, 23.8))
        ),
    ],
)
def test_buckling_factors_are_those_of_tables_4_1_and_4_2(psi, outstand, tip_leads, factor):
    assert buckling_factor(psi, outstand, tip_leads) == near(factor, 1e-3)


def test_a_slender_stem_shifts_the_centroid_and_so_bends_a_strut():
    tee = steel(shape("tee", b=200, h=314, tw=10, tf=14))
    gap = (1 - rho(30, 0.43, 0.188)) * 0.3
    A, tip = tee.A.value, (0.003 * 0.15 + 0.0028 * 0.307) / 0.0058
    shift = gap * 0.01 * (tip - gap / 2) / (A - gap * 0.01)
    effective = effective_section(tee)
    assert (effective.e_y.value, effective.e_z.value) == near((shift, 0))
    values = Checked(tee, EN, N=1e5)["section"]
    assert values["u"] == near(
        1e5 / ((A - gap * 0.01) * FY) + 1e5 * shift / (effective.W_y_sagging.value * FY)
    )
    assert effective.W_y.value < 0.8 * effective.W_y_sagging.value


def test_an_angle_loses_the_toes_of_its_whole_legs():
    angle = steel("L 200x200x16", 460e6)
    slenderness = 12.5 / (28.4 * sqrt(235 / 460 * 0.43))
    gap = 0.2 * (1 - (slenderness - 0.188) / slenderness**2)
    area = angle.A.value - 2 * gap * 0.016
    # The centroid is 55.2 mm from the back of each leg.
    shift = 2 * gap * 0.016 * (0.2 - gap / 2 + 0.008 - 2 * 0.0552) / sqrt(2) / area
    effective = effective_section(angle)
    assert (effective.A.value, effective.e_y.value, effective.e_z.value) == near((area, 0, shift), 3e-3)
    loose, in_web = (Checked(angle, EN, L=2, N=1e5, in_web=flag) for flag in (False, True))
    assert loose["interaction"]["m_z"] == near(1e5 * shift / (effective.W_z.value * 460e6), 3e-3)
    assert not in_web.applies("interaction")


@pytest.mark.parametrize(
    ("profile", "areas", "modulus"),
    [
        (BOX, (2 * 280 * 10, 4000), 2 * 190 * 290 * 10),
        (TEE, (10 * 143, 2800), TEE.constants.J * 1e12 / 14),
        (shape("rectangle", b=50, h=100), (5000, 5000), 100 * 50**2 / 3.9),
        (shape("tube", d=200, t=10), (3800, 3800), pi * (200**4 - 180**4) / 16 / 200),
        (shape("circle", d=20), (100 * pi, 100 * pi), pi * 20**3 / 16),
        (find_profile("L 200x100x10"), (1800, 900), find_profile("L 200x100x10").constants.J * 1e12 / 10),
        (find_profile("RHS 200x100x8"), (4475.33 * 2 / 3, 4475.33 / 3), 2 * 92 * 192 * 8),
    ],
)
def test_shear_areas_and_torsional_moduli(profile, areas, modulus):
    assert np.multiply(en1993.shear_areas(profile), 1e6) == near(areas, 1e-4)
    assert np.multiply(en1993.shear_resistances(profile, FY), 1e6 * sqrt(3) / FY) == near(areas, 1e-4)
    assert torsion_modulus(profile) * 1e9 == near(modulus)


def test_partial_factors_divide_their_own_resistances():
    beam = steel("IPE 300")
    forces = {"L": 3, "N": 1e3, "tension": 1e3, "M_y": 1e4, "M_z": 1e3, "V_z": 1e3, "segment": {"M_cr": 2e5}}
    plain, factored = (Checked(beam, code, **forces) for code in (EN, FACTORED))
    for name, factor in {
        "tension": 1.05,
        "bending_minor": 1.05,
        "shear": 1.05,
        "compression": 1.2,
        "bending": 1.2,
    }.items():
        assert plain[name]["R"] / factored[name]["R"] == near(factor)
    assert factored["interaction"]["m_z"] == near(1e3 * 1.2 / (beam.W_pl_z.value * FY))
    assert Checked(beam, FACTORED, M_y=1e4)["bending"]["R"] == near(beam.W_pl_y.value * FY / 1.05)
    assert Checked(beam, FACTORED, tension=1e4)["section"]["u"] == near(1e4 * 1.05 / (beam.A.value * FY))
    assert Checked(beam, replace(EN, gamma_M0=1.1), N=9, M_y=9)["compression"]["R"] == near(
        beam.A.value * FY / 1.1
    )


@pytest.mark.parametrize(("profile", "walls"), [(web(60), 1), (shape("box", b=99, h=620, t=10), 2)])
def test_a_web_beyond_72_epsilon_buckles_in_shear(profile, walls):
    reduction = 0.83 * 86.4 * EPSILON / 60
    assert Checked(steel(profile), FACTORED, V_z=9)["shear"]["R"] == near(
        walls * reduction * 0.006 * FY / sqrt(3) / 1.2
    )
    assert Checked(steel(profile, 338e6), FACTORED, V_z=9)["shear"]["R"] == near(
        walls * 0.006 * 338e6 / sqrt(3) / 1.05
    )


@pytest.mark.parametrize(("profile", "left"), [(BOX, 0.6), (web(30), sqrt(1 - 0.4 / 1.25))])
def test_a_torque_takes_its_share_of_the_shear_resistance(profile, left):
    torque = 0.4 * torsion_modulus(profile) * FY / sqrt(3) / 1.05
    checked = Checked(steel(profile), FACTORED, V_y=9, T=torque)
    assert checked["torsion"]["u"] == near(0.4)
    assert checked["shear"]["R"] == near(left * en1993.shear_resistances(profile, FY)[1] / 1.05)


@pytest.mark.parametrize(
    ("profile", "web_area", "depth"), [(web(30), 0.003, 0.3), (BOX, 0.0056, 0.28), (TEE, None, None)]
)
def test_high_shear_lowers_the_other_resistances(profile, web_area, depth):
    section, (V_z, V_y) = steel(profile), en1993.shear_resistances(profile, FY)
    A, Z, Z_minor = (each.value for each in (section.A, section.W_pl_y, section.W_pl_z))
    whole = [A * FY, Z * FY, Z_minor * FY]

    def resistances(**shear):
        values = Checked(section, EN, tension=9, M_y=9, **shear)["section"]
        return [values[key] for key in ("N_Rd", "M_y_Rd", "M_z_Rd")]

    assert resistances(V_z=0.5 * V_z) == near(whole)
    assert resistances(V_y=0.52 * V_y) == near([each * (1 - 0.04**2) for each in whole])
    expected = [0.64 * each for each in whole]
    if web_area:
        expected[:2] = (A - 0.36 * web_area) * FY, (Z - 0.36 * web_area * depth / 4) * FY
    if profile.shape == "i":
        expected[2] = whole[2]
    assert resistances(V_z=0.8 * V_z) == near(expected)


def test_a_torque_lowers_the_yield_stress_of_a_hollow_section():
    values = Checked(steel(BOX), EN, M_y=9, T=0.6 * torsion_modulus(BOX) * FY / sqrt(3))["section"]
    assert values["f_d"] == near(0.8 * FY)


@pytest.mark.parametrize("n", [0.1, 0.5, 0.78, 0.85])
@pytest.mark.parametrize("kind", ["i", "box", "tube", "rectangle"])
def test_plastic_sections_under_combined_forces(kind, n):
    profile, a = {
        "i": (web(30), 3 / 7),
        "box": (BOX, 0.5),
        "tube": (shape("tube", d=200, t=10), 0),
        "rectangle": (shape("rectangle", b=50, h=100), 0),
    }[kind]
    left_y, left_z, alpha, beta = {
        "i": (min((1 - n) / (1 - a / 2), 1), 1 - (max(n - a, 0) / (1 - a)) ** 2, 2, max(5 * n, 1)),
        "box": (
            min((1 - n) / 0.75, 1),
            min((1 - n) / (1 - 0.375 / 2), 1),
            *[min(1.66 / (1 - 1.13 * n**2), 6)] * 2,
        ),
        "tube": (1 - n**1.7, 1 - n**1.7, 2, 2),
        "rectangle": (1 - n**2, 1 - n**2, 1, 1),
    }[kind]
    section = steel(profile)
    N, M_y, M_z = (
        n * section.A.value * FY,
        left_y * section.W_pl_y.value * FY,
        left_z * section.W_pl_z.value * FY,
    )
    biaxial = Checked(section, EN, tension=N, M_y=0.9 * M_y, M_z=0.8 * M_z)["section"]
    assert biaxial["u_biaxial"] == near(0.9**alpha + 0.8**beta)
    assert biaxial["u"] == near(min(max(0.9**alpha + 0.8**beta, 0.9), n + 0.9 * left_y + 0.8 * left_z))
    assert Checked(section, EN, tension=N, M_z=0.95 * M_z)["section"]["u"] == near(0.95)


def test_other_sections_sum_their_ratios():
    channel = steel("UPN 200")
    forces = {
        "tension": 0.2 * channel.A.value,
        "M_y": 0.3 * channel.W_pl_y.value,
        "M_z": 0.4 * channel.W_pl_z.value,
    }
    assert Checked(channel, EN, **{name: each * FY for name, each in forces.items()})["section"]["u"] == near(
        0.9
    )
    squashed = steel(BOX)
    assert Checked(squashed, EN, N=1.2 * squashed.A.value * FY, M_y=9)["section"]["u"] == near(1.2, 1e-4)


@pytest.mark.parametrize(
    "profile", [TEE, find_profile("UPN 200"), find_profile("L 100x100x10"), find_profile("L 200x100x14")]
)
def test_the_critical_force_is_the_lowest_root_of_timoshenkos_cubic(profile):
    section = steel(profile)
    y0, z0 = section.offsets[:2]
    N_y, N_z, warping = (pi**2 * E * each.value / 1.2**2 for each in (section.I_y, section.I_z, section.I_w))
    polar = (section.I_y.value + section.I_z.value) / section.A.value + y0**2 + z0**2
    N = np.polynomial.Polynomial([0, 1])
    cubic = (N_y - N) * (N_z - N) * (G * section.I_t.value + warping - polar * N)
    roots = (cubic - N**2 * ((N_y - N) * y0**2 + (N_z - N) * z0**2)).roots()
    values = Checked(section, EN, L=1.2, N=9)["compression"]
    assert values["N_cr"] == near(roots.real.min())
    assert values.get("N_cr_TF") == near(min(roots.real, key=lambda root: abs(root - values["N_cr_TF"])))


@pytest.mark.parametrize("length", [0.5, 3.0])
def test_an_angle_in_a_web_takes_the_slenderness_of_annex_bb(length):
    angle = steel("L 100x100x10", 235e6)
    values = Checked(angle, EN, L=length, N=9, in_web=True)["compression"]
    about_leg = 0.5 + 0.7 * length / 0.03037 / (pi * sqrt(E / 235e6))
    weakest = 0.35 + 0.7 * sqrt(angle.A.value * 235e6 / values["N_cr_minor"])
    assert (values["lambda_y"], values["lambda_z"]) == near((about_leg, weakest), 1e-4)
    assert values["R"] == near(chi(max(about_leg, weakest), 0.34) * angle.A.value * 235e6, 1e-3)


@pytest.mark.parametrize(
    ("profile", "method", "alpha"),
    [
        (BOX, "rolled", 0.76),
        (web(16), "general", 0.49),
        (web(17), "general", 0.76),
        ("IPE 300", "general", 0.21),
        ("IPE 330", "general", 0.34),
    ],
)
def test_the_general_method_takes_the_curves_of_table_6_4(profile, method, alpha):
    section, code = steel(profile), replace(EN, lateral_torsional=method)
    plastic = section.W_pl_y.value * FY
    for slenderness, expected in ((0.4, 1), (0.41, chi(0.41, alpha)), (1.3, chi(1.3, alpha))):
        checked = Checked(section, code, M_y=99, segment={"M_cr": plastic / slenderness**2})
        assert checked["bending"]["R"] == near(expected * plastic)
        assert np.any(checked.worst("bending").buckles) == (expected < 1)


@pytest.mark.parametrize(
    ("slenderness", "C_1"), [(0.5, 1.0), (0.6, 2.0), (1.1, 4.0), (1.3, 2.5), (1.7, 2.0), (3.0, 1.0)]
)
def test_the_method_for_rolled_sections(slenderness, C_1):
    section = steel("IPE 300")
    phi = (1 + 0.34 * (slenderness - 0.4) + 0.75 * slenderness**2) / 2
    plain = min(1 / (phi + sqrt(phi**2 - 0.75 * slenderness**2)), slenderness**-2)
    f = min(1 - (1 - max(C_1**-0.5, 0.6)) * (1 - 2 * (slenderness - 0.8) ** 2) / 2, 1)
    segment = {"M_cr": section.W_pl_y.value * FY / slenderness**2, "C_1": C_1}
    values = Checked(section, EN, M_y=99, segment=segment)["bending"]
    assert (values["chi_LT_0"], values["chi_LT"]) == near((plain, min(plain / f, 1, slenderness**-2)))


X = np.linspace(0, 1, 9)


@pytest.mark.parametrize(
    ("start", "end", "middle", "uniform", "pointed"),
    [
        (1, 1, 1, 1, 1),
        (1, -1, 0, 0.4, 0.4),
        (0.5, 1, 0.7, 0.76, 0.76),
        (1, 0.5, -0.8, 0.74, 0.64),
        (-1, 0.25, 0.9, None, 0.77),
        (0.4, 0.2, 1, 0.97, 0.94),
        (-0.4, -0.4, 1, 0.93, 0.86),
        (-0.4, 0.1, 1, 0.94, 0.88),
    ],
)
def test_equivalent_moment_factors_are_those_of_table_b_3(start, end, middle, uniform, pointed):
    line, rise = start + (end - start) * X, middle - (start + end) / 2
    with np.errstate(all="ignore"):
        for free, expected in ((4 * X * (1 - X), uniform), (1 - abs(2 * X - 1), pointed)):
            moments = line + rise * free
            if expected is None:
                expected = 0.1 * 1.25 + 0.8 * moments.max()
            assert equivalent_moment_factor(diagram(-7 * moments), "y").value == near(expected)


def test_a_length_that_sways_or_buckles_in_short_waves_gains_little_from_its_diagram():
    factors = [
        equivalent_moment_factor(diagram((1, 0), **{flag: True}), "y").value
        for flag in ("sways", "irregular")
    ]
    assert np.ravel(factors).tolist() == [0.9, 1]


@pytest.mark.parametrize("length", [1.2, 1.62, 3.0, 12.0])
@pytest.mark.parametrize("kind", ["plastic", "elastic", "held", "held elastic", "hollow", "tee"])
def test_interaction_factors_are_those_of_tables_b_1_and_b_2(kind, length):
    elastic = kind in ("elastic", "held elastic", "tee")
    section = steel(
        {"hollow": BOX, "tee": TEE}.get(kind, "HEA 300" if elastic else "HEB 200"),
        235e6 if kind == "tee" else FY,
    )
    diagrams = {"major": diagram((1, 0.5)), "minor": diagram((1, 0.25)), "lateral": diagram((1, 0))}
    checked = Checked(
        section, EN, L=length, N=8e4, M_y=2e4, M_z=3e3, segment={"held": "held" in kind}, **diagrams
    )
    values, fy = checked["interaction"], section.f_y.value
    n_y, n_z = 8e4 / values["N_b_y_Rd"], 8e4 / values["N_b_z_Rd"]
    y, z = min(values["lambda_y"], 1), min(values["lambda_z"], 1)
    k_yy = 0.8 * (1 + (0.6 * y if elastic else y - 0.2) * n_y)
    k_zz = 0.7 * (1 + (0.6 * z if elastic else z - 0.2 if kind == "hollow" else 2 * z - 0.6) * n_z)
    k_zy = 1 - (0.05 if elastic else 0.1) * z * n_z / 0.35
    if "held" in kind or kind == "hollow":
        k_zy = (0.8 if elastic else 0.6) * k_yy
    elif z < 0.4 and not elastic:
        k_zy = min(0.6 + z, k_zy)
    m_y = 2e4 / ((section.W_el_y if elastic else section.W_pl_y).value * fy)
    m_z = 3e3 / ((section.W_el_z if elastic else section.W_pl_z).value * fy)
    in_plane, out_of_plane = (
        n_y + k_yy * m_y + (1 if elastic else 0.6) * k_zz * m_z,
        n_z + k_zy * m_y + k_zz * m_z,
    )
    assert [values[key] for key in ("u_y", "u_z", "u")] == near(
        [in_plane, out_of_plane, max(in_plane, out_of_plane)]
    )
    assert checked.worst("interaction").buckles[0] == (z > 0.2)


def test_what_the_code_does_not_cover_is_named():
    thin = steel(shape("tube", d=700, t=10))
    assert all("class 4" in Checked(thin, EN, **{force: 9}).omitted[0] for force in ("N", "M_y", "M_z", "T"))
    assert not Checked(thin, EN, tension=9).omitted
    assert [len(Checked(steel("IPE 300", fy), EN).omitted) for fy in (460e6, 470e6)] == [0, 1]


def test_the_elasticity_of_the_buckling_resistance_is_its_logarithmic_slope():
    critical = np.array([0.3, 1.0, 4.0])
    (resistance, slope), (more, _) = (
        en1993.buckling_resistance(2.0, critical * each, 0.34) for each in (1, 1 + 1e-7)
    )
    assert slope == near((more / resistance - 1) / 1e-7, 1e-4)


@pytest.mark.parametrize(("share", "number"), [(0.99, 1), (1.01, 4)])
def test_the_wall_of_a_box_that_is_the_flange_of_the_greater_stress_is_compressed_uniformly(share, number):
    box = shape("box", b=200, h=520, t=10)
    assert class_of(box, M_y=1e6 * box.constants.W, M_z=1e6 * share * box.constants.W_minor) == number


def test_a_plate_loses_width_as_soon_as_it_passes_its_limit():
    flange, wall = 0.76 * 28.4 * EPSILON * sqrt(0.43), 0.68 * 28.4 * EPSILON * 2
    girder = steel(shape("i", b=20 * flange + 10, h=10 * wall + 20, tw=10, tf=10))
    lost = 4 * flange * (1 - rho(flange, 0.43, 0.188)) + wall * (1 - rho(wall, 4, 0.22))
    assert girder.A.value - effective_section(girder).A.value == near(lost * 1e-4)


def test_a_web_angle_with_a_long_stated_length_buckles_about_its_major_axis():
    angle = steel("L 100x100x10", 235e6)
    values = Checked(angle, EN, L=1, L_cr=4.0, N=9, in_web=True)["compression"]
    assert values["lambda_y"] == near(0.5 + 0.7 * sqrt(angle.A.value * 235e6 / values["N_cr_y"]))


@pytest.mark.parametrize(
    ("profile", "flange", "web"),
    [
        # From root to tip, in mm from the centroid: 20.1 from the channel's back, 31.5 under the tee's top.
        ("UPN 200", (0.4 + 94.25j, 54.9 + 94.25j), (-15.85 - 76.5j, -15.85 + 76.5j)),
        (TEE, (-5 + 24.5j, -100 + 24.5j), (17.5j, -118.5j)),
        (BOX, (-90 + 145j, 90 + 145j), (95 - 140j, 95 + 140j)),
        ("L 200x100x10", (-20.1 - 64.3j, 79.9 - 64.3j), (-15.1 - 69.3j, -15.1 + 130.7j)),
    ],
)
def test_plates_lie_where_the_drawing_has_them(profile, flange, web):
    found = [1000 * end for plate in plates(steel(profile)) for end in plate.places[0]]
    assert found == pytest.approx([*flange, *web], abs=0.1)


def test_the_effective_modulus_of_a_tee_whose_stem_is_compressed():
    tee = steel(shape("tee", b=200, h=314, tw=10, tf=14))
    A, tip = tee.A.value, (0.003 * 0.15 + 0.0028 * 0.307) / 0.0058
    psi = 1 - 0.3 / tip
    gap = (1 - rho(30, 0.57 - 0.21 * psi + 0.07 * psi**2, 0.188)) * tip
    hole, middle = 0.01 * gap, tip - gap / 2
    shift = hole * middle / (A - hole)
    inertia = tee.I_y.value - hole * (middle**2 + gap**2 / 12) - (A - hole) * shift**2
    assert Checked(tee, EN, M_y=9, hogging=True)["bending"]["R"] == near(FY * inertia / (tip + shift))


def test_eulers_load():
    assert euler_load(8.0, 4.0) == near(4.934802)


def test_a_plastic_channel_is_a_beam_column_with_its_elastic_moduli():
    channel = steel("UPN 200")
    values = Checked(channel, FACTORED, L=2, N=1e4, M_y=1e4, M_z=1e3)["interaction"]
    assert (values["m_y"], values["m_z"]) == near(
        (1.2e4 / channel.W_el_y.value / FY, 1.2e3 / channel.W_el_z.value / FY)
    )


def test_the_span_moment_of_table_b_3_is_the_summit_even_off_the_middle():
    # A propped cantilever: 9/16 of the end moment, at 5/8
    with np.errstate(all="ignore"):
        factor = equivalent_moment_factor(diagram(-1 + 4 * X * (1 - X) + X), "y").value
    assert factor == near(0.1 + 0.8 * 9 / 16)


def test_an_angles_effective_moduli_are_about_its_principal_axes():
    """Bending about the minor axis of equal legs strains both alike: ψ at the heel, and 1 at the tips."""
    angle = steel("L 200x200x16", fy=900e6)
    A, b, t, rise = angle.A.value, 0.2, 0.016, sqrt(0.5)
    centroid = -plates(angle)[0].places[0][0].real
    heel, tip = ((along + t / 2 - 2 * centroid) * rise for along in (0, b))
    psi, slenderness = heel / tip, b / t / (28.4 * sqrt(235 / 900))
    slenderness /= sqrt(0.57 - 0.21 * psi + 0.07 * psi**2)
    gap = (1 - (slenderness - 0.188) / slenderness**2) * tip
    hole, middle = 2 * t * gap / rise, tip - gap / 2
    shift = hole * middle / (A - hole)
    inertia = angle.I_z.value - hole * (middle**2 + gap**2 / 12) - (A - hole) * shift**2
    corner = 2 * centroid * rise
    assert effective_section(angle).W_z.value == near(inertia / max(corner - shift, tip + shift), 0.03)


@pytest.mark.parametrize("slenderness", [0.66, 0.68])
def test_a_wall_is_whole_up_to_a_slenderness_of_0_673(slenderness):
    width = slenderness * 28.4 * EPSILON * 2 * 10
    box = steel(shape("box", b=width + 20, h=width + 20, t=10))
    c, lost = plates(box)[0].c.value, box.A.value - effective_section(box).A.value
    reached = c / 0.01 / (28.4 * EPSILON * 2)
    assert reached == near(slenderness)
    assert lost == near(4 * c * 0.01 * (1 - (reached - 0.22) / reached**2) * (slenderness > 0.673))


@pytest.mark.parametrize(
    ("profile", "fy", "alpha"),
    [
        ("SHS 100x100x10", 460e6, 0.13),
        (shape("i", b=300, h=400, tw=20, tf=40), FY, 0.49),
        (shape("i", b=300, h=400, tw=20, tf=41), FY, 0.76),
    ],
)
def test_a_strong_tube_takes_curve_a0_and_a_welded_flange_over_40_mm_curve_d(profile, fy, alpha):
    strut = steel(profile, fy)
    squash = strut.A.value * fy
    length = pi * sqrt(E * strut.I_z.value / squash)
    assert Checked(strut, EN, L=length, N=9)["compression"]["R"] == near(chi(1, alpha) * squash)


def test_a_section_of_class_3_adds_its_stresses():
    section = steel(shape("i", b=210, h=200, tw=10, tf=10))
    values = Checked(section, EN, tension=5e5, M_y=5e4)["section"]
    assert values["class"] == 3
    assert values["u"] == near((5e5 / section.A.value + 5e4 / section.W_el_y.value) / FY)
