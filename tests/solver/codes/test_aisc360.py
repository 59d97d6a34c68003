"""Each rule of AISC 360-22 that no published example reaches, worked here from the clause in N and m."""

from dataclasses import replace
from math import pi, sqrt

import numpy as np
import pytest

from strutwork.codes.elastic import torsional_modulus
from support.code_members import AISC, Checked, diagram, shape, steel

FY, E, G = 355e6, 210e9, 81e9
K = sqrt(E / FY)
NOMINAL = replace(AISC, phi=1.0)


def near(expected, rel=1e-5):
    return pytest.approx(expected, rel=rel, abs=1e-15)


def nominal(section, check, **given):
    force = {"compression": "N", "bending": "M_y", "bending_minor": "M_z", "shear": "V_z", "torsion": "T"}[
        check
    ]
    return Checked(section, NOMINAL, **({} if "V_y" in given else {force: 9}) | given)[check]["R"]


def line(high, low, at, first, last):
    return np.interp(at, [first, last], [high, low])


def constants(section):
    return (each.value for each in (section.W_el_y, section.W_pl_y, section.I_z, section.I_t, section.A))


@pytest.mark.parametrize("ratio", [0.3, 2.2, 2.3])
def test_the_column_curve(ratio):
    bar = steel(shape("circle", d=40))
    expected = 0.658**ratio * FY if ratio < 2.25 else 0.877 * FY / ratio
    assert nominal(bar, "compression", L=0.01 * pi * K * sqrt(ratio)) == near(expected * bar.A.value)


@pytest.mark.parametrize(
    ("profile", "fy", "parts"),
    [
        (
            shape("i", b=400, h=420, tw=10, tf=10),
            FY,
            [(4, 200, 10, 0.64 * sqrt(4 / sqrt(40)), 0.22), (1, 400, 10, 1.49, 0.18)],
        ),
        (shape("tee", b=400, h=300, tw=10, tf=10), FY, [(2, 200, 10, 0.56, 0.22), (1, 300, 10, 0.75, 0.22)]),
        (shape("box", b=520, h=620, t=10), FY, [(2, 500, 10, 1.49, 0.18), (2, 600, 10, 1.49, 0.18)]),
        ("RHS 400x200x8", 900e6, [(2, 376, 8, 1.4, 0.2), (2, 176, 8, 1.4, 0.2)]),
        ("L 200x100x10", 900e6, [(1, 200, 10, 0.45, 0.22), (1, 100, 10, 0.45, 0.22)]),
        ("UPN 200", 2500e6, [(2, 75, 11.5, 0.56, 0.22), (1, 153, 8.5, 1.49, 0.18)]),
    ],
)
def test_slender_elements_lose_width(profile, fy, parts):
    section = steel(profile, fy)
    values, area = Checked(section, AISC, L=0.3, N=9)["compression"], section.A.value
    for count, width, t, limit, c_1 in parts:
        x = {0.22: 1.49, 0.18: 1.31, 0.2: 1.38}[c_1] * limit * sqrt(E / values["F_n"]) * t / width
        area -= count * width * t * 1e-6 * (1 - min(x * (1 - c_1 * x), 1)) * (x * c_1 < 0.5 and x < 1.6)
    assert values["A_e"] == near(area, 2e-3)


@pytest.mark.parametrize("ratio", [0.068, 0.072, 0.109, 0.12, 0.30, 0.32, 0.44])
def test_round_tubes(ratio):
    slenderness = ratio * K**2
    tube = steel(shape("tube", d=slenderness * 4, t=4))
    (S, Z, _, _, A), d = constants(tube), slenderness * 0.004
    assert nominal(tube, "compression") == near(A * FY * (1 if ratio < 0.11 else 0.038 / ratio + 2 / 3))
    moment = Z * FY if ratio < 0.07 else S * FY * (1 + 0.021 / ratio if ratio < 0.31 else 0.33 / ratio)
    assert nominal(tube, "bending") == nominal(tube, "bending_minor") == near(min(moment, Z * FY))
    for length in (9.0, 90.0):
        short, long = E / sqrt(length / d) / slenderness**1.25, E / slenderness**1.5
        assert nominal(tube, "shear", L=length) == near(min(max(1.6 * short, 0.78 * long), 0.6 * FY) * A / 2)
        stress = min(max(1.23 * short, 0.6 * long), 0.6 * FY)
        assert nominal(tube, "torsion", L=length) == near(stress * pi * (d - 0.004) ** 2 * 0.002)


@pytest.mark.parametrize("s", [40, 79, 85, 130, 140])
def test_an_angle_in_a_web_takes_the_slenderness_of_e5(s):
    angle = steel("L 100x100x10", 235e6)
    length = s * sqrt(angle.profile.constants.I / angle.A.value)
    plain = length / sqrt(angle.I_z.value / angle.A.value)
    effective = 72 + 0.75 * s if s < 80 else 32 + 1.25 * s
    for in_web, slenderness in (
        (True, effective if effective < 200 else max(effective, plain)),
        (False, plain),
    ):
        assert Checked(angle, AISC, L=length, N=9, in_web=in_web)["compression"]["F_e"] == near(
            pi**2 * E / slenderness**2
        )


def test_only_a_thin_angle_is_checked_for_twisting():
    stocky, thin = (
        Checked(steel("L 200x100x10", fy), AISC, L=1, N=9)["compression"] for fy in (260e6, 270e6)
    )
    assert stocky["N_cr"] == stocky["P_ey"] > thin["N_cr"] == thin["N_cr_TF"]


def lateral(length, plastic, S, L_p, r, j, C_b=1.0):
    L_r = 1.95 * r * E / (0.7 * FY) * sqrt(j + sqrt(j**2 + 6.76 * (0.7 * FY / E) ** 2))
    if length < L_r:
        return C_b * line(plastic, 0.7 * FY * S, length, L_p, L_r)
    return C_b * S * pi**2 * E * (r / length) ** 2 * sqrt(1 + 0.078 * j * (length / r) ** 2)


@pytest.mark.parametrize("length", [4.0, 12.0])
def test_a_channel_buckles_laterally_by_f2(length):
    channel = steel("UPN 300")
    (S, Z, I, J, A), Cw = constants(channel), channel.I_w.value
    j = J * 0.142 * sqrt(I / Cw) / (S * 0.284)
    C_b = 12.5 / (2.5 + 3 * 0.9 + 4 * 0.8 + 3 * 0.7)
    expected = lateral(length, Z * FY, S, 1.76 * sqrt(I / A) * K, sqrt(sqrt(I * Cw) / S), j, C_b)
    assert nominal(channel, "bending", L=length, segment={"quarter_moments": [1, 0.9, 0.8, 0.7]}) == near(
        expected
    )


@pytest.mark.parametrize("flange", [0.37, 0.4, 0.6, 0.98, 1.05])
@pytest.mark.parametrize("web", [1.0, 3.7, 3.85, 5.6, 5.8, 7.0])
def test_a_welded_girder(web, flange):
    b, depth = 0.02 * flange * K, 0.005 * web * K
    girder = steel(shape("i", b=b * 1e3, h=depth * 1e3 + 20, tw=5, tf=10))
    (S, Z, _, J, _), k_c = constants(girder), np.clip(4 / sqrt(web * K), 0.35, 0.76)
    a_w = depth * 0.005 / (b * 0.01)
    r_t, plateau = b / sqrt(12 + 2 * a_w), line(Z * FY, S * FY, web, 3.76, 5.7)
    R_pg = min(1 - a_w / (1200 + 300 * a_w) * (web - 5.7) * K, 1)
    slender = 0.95 * sqrt(k_c / 0.7)
    local = (
        line(plateau, 0.7 * FY * S, flange, 0.38, slender)
        if flange < slender
        else 0.9 * FY * k_c * S / flange**2
    )
    assert nominal(girder, "bending") == near(R_pg * local)
    for length in (2.5 * r_t * K, 6 * r_t * K) if web > 3.76 and flange < 0.38 else ():
        expected = lateral(length, plateau, S, 1.1 * r_t * K, r_t, J / (S * (depth + 0.01)))
        if web > 5.7:
            inelastic = line(FY, 0.7 * FY, length / r_t / K, 1.1, pi / sqrt(0.7))
            expected = R_pg * S * (inelastic if length < 3 * r_t * K else pi**2 * E * (r_t / length) ** 2)
        C_b = 12.5 / (2.5 + 9.7)
        assert nominal(girder, "bending", L=length, segment={"quarter_moments": [1, 1, 1, 0.9]}) == near(
            C_b * expected
        )

    S, Z = girder.W_el_z.value, girder.W_pl_z.value
    sideways = (
        line(FY * min(Z, 1.6 * S), 0.7 * FY * S, flange, 0.38, 1) if flange < 1 else 0.7 * FY * S / flange**2
    )
    assert nominal(girder, "bending_minor") == near(sideways)
    assert nominal(girder, "shear") == near(
        0.6 * FY * (depth + 0.02) * 0.005 * min(1.1 * sqrt(5.34) / web, 1)
    )


def test_only_a_stocky_rolled_web_has_a_phi_of_one():
    for ratio, phi in ((2.23, 1), (2.25, 0.9)):
        fy = E * (ratio / (248.6 / 7.1)) ** 2
        assert Checked(steel("IPE 300", fy), AISC, V_z=9)["shear"]["R"] == near(phi * 0.6 * fy * 0.3 * 0.0071)


def C_v2(x):
    return min(1.1 / x, 1) if x < 1.37 else 1.51 / x**2


@pytest.mark.parametrize(
    ("flange", "web"), [(1.1, 2.4), (1.15, 1), (1.45, 1), (1.55, 1), (1, 2.5), (1, 3.0), (1, 3.2), (1, 5.6)]
)
def test_a_welded_box(flange, web):
    b, h = 0.005 * flange * K, 0.005 * web * K
    box, turned = (
        steel(shape("box", b=one * 1e3 + 10, h=other * 1e3 + 10, t=5)) for one, other in ((b, h), (h, b))
    )
    S, Z, *_ = constants(box)
    lost = (b - 1.92 * 0.005 * K * (1 - 0.34 / flange)) * 0.005
    effective = (box.I_y.value - 2 * lost * (h / 2 + 0.0025) ** 2) / (h / 2 + 0.005)
    local = line(Z, S, flange, 1.12, 1.49) if flange < 1.49 else effective
    assert nominal(box, "bending") == near(FY * min(local, line(Z, S, web, 2.42, 5.7)))
    assert nominal(turned, "bending_minor") == near(nominal(box, "bending"))
    assert nominal(box, "shear") == near(0.6 * FY * 2 * h * 0.005 * C_v2(web / sqrt(5)))
    assert nominal(turned, "shear", V_y=9) == near(nominal(box, "shear"))
    stress = 0.6 * FY * min(2.45 / max(web, flange), 1) if web < 3.07 else 0.458 * pi**2 * FY / web**2
    assert nominal(box, "torsion") == near(
        stress * (0.01 * (b + 0.005) * (h + 0.005) - 4.5 * (4 - pi) * 0.005**3)
    )


@pytest.mark.parametrize("length", [30.0, 150.0])
def test_a_deep_hollow_section_buckles_laterally(length):
    box = steel("RHS 200x100x8")
    S, Z, I, J, _ = constants(box)
    rigidity, C_b = E * sqrt(I * J), 12.5 / 12.2
    L_p, L_r = 0.13 * rigidity / (Z * FY), 2 * rigidity / (0.7 * S * FY)
    expected = line(Z * FY, 0.7 * S * FY, length, L_p, L_r) if length < L_r else 2 * rigidity / length
    assert nominal(box, "bending", L=length, segment={"quarter_moments": [1, 1, 1, 0.9]}) == near(
        C_b * expected
    )


@pytest.mark.parametrize(("flange", "stem"), [(0.37, 0.82), (0.4, 0.87), (0.9, 1.5), (2.5, 1.55)])
def test_a_tee(flange, stem):
    b, d = 0.02 * flange * K, 0.01 * stem * K
    tee = steel(shape("tee", b=b * 1e3, h=d * 1e3, tw=10, tf=10))
    S, Z, I, J, A = constants(tee)
    S_xc, plastic = tee.I_y.value / (d - tee.I_y.value / S), FY * min(Z, 1.6 * S)
    local = min(
        line(plastic, 0.7 * FY * S_xc, flange, 0.38, 1) if flange < 1 else 0.7 * FY * S_xc / flange**2,
        plastic,
    )
    of_stem = FY * S * (1 if stem < 0.84 else 1.43 - 0.515 * stem if stem < 1.52 else 1.52 / stem**2)
    assert Checked(tee, NOMINAL, M_y=9)["bending"]["M_FLB"] == near(local)
    assert nominal(tee, "bending", hogging=True, segment={"plain": False}) == near(min(of_stem, local))
    assert nominal(tee, "shear") == near(0.6 * FY * d * 0.01 * C_v2(stem / sqrt(1.2)))
    assert nominal(tee, "shear", V_y=9) == near(0.6 * FY * b * 0.01 * C_v2(flange / sqrt(1.2)))
    L_r = 1.95 * K**2 * sqrt(I * J) / S * sqrt(2.36 * d * S / J / K**2 + 1)
    for length, sign in ((0.7 * L_r, 1), (1.5 * L_r, 1), (L_r, -1)) if flange < 0.5 else ():
        B = sign * 2.3 * d / length * sqrt(I / J)
        expected = 1.95 * E / length * sqrt(I * J) * (B + sqrt(1 + B**2))
        if length < L_r:
            expected = line(plastic, FY * S, length, 1.76 * sqrt(I / A) * K, L_r)
        assert Checked(tee, AISC, M_y=9, L=length, hogging=sign < 0)["bending"]["M_LTB"] == near(expected)


@pytest.mark.parametrize("leg", [0.53, 0.56, 0.89, 0.93])
def test_an_angle_in_bending(leg):
    fy = E * (leg / 20) ** 2
    angle = steel("L 200x100x10", fy)
    share = 1.5 if leg < 0.54 else 2.43 - 1.72 * leg if leg < 0.91 else 0.71 / leg**2
    M_y = fy * angle.W_el_y.value
    assert nominal(angle, "bending") == near(share * M_y)
    assert nominal(angle, "bending_minor") == near(share * fy * angle.W_el_z.value)
    assert nominal(angle, "bending", segment={"M_cr": 1.05 * M_y}) == near((1.92 - 1.17 / sqrt(1.05)) * M_y)
    assert nominal(angle, "bending", segment={"M_cr": 0.95 * M_y}) == near((0.92 - 0.17 * 0.95) * 0.95 * M_y)
    assert nominal(angle, "shear") == near(0.6 * fy * 0.002)
    checked = Checked(angle, AISC, N=1e4, M_y=1e3)
    assert checked["interaction"]["u"] == near(checked["compression"]["u"] + checked["bending"]["u"])


@pytest.mark.parametrize("ratio", [0.07, 0.3, 1.85, 2.0])
def test_solid_bars(ratio):
    bar, rod, S = steel(shape("rectangle", b=10, h=100)), steel(shape("circle", d=20)), 1e-4 / 6
    share = 12.5 / 12.2 * (1.52 - 0.274 * ratio if ratio < 1.9 else 1.9 / ratio)
    segment = {"quarter_moments": [1, 1, 1, 0.9]}
    assert nominal(bar, "bending", L=ratio * K**2 * 1e-3, segment=segment) == near(min(share, 1.5) * FY * S)
    assert nominal(bar, "bending_minor") == near(1.5 * FY * S / 10)
    assert nominal(rod, "bending") == near(1.6 * FY * pi * 0.02**3 / 32)
    assert nominal(bar, "shear") == near(0.6 * FY * 1e-3)
    assert nominal(bar, "torsion") == near(0.6 * FY * torsional_modulus(bar).value)


@pytest.mark.parametrize("p", [0.19, 0.21])
def test_axial_force_with_flexure_and_with_torsion(p):
    box = steel("RHS 200x100x8")
    shares = {
        "N": ("compression", p),
        "M_y": ("bending", 0.3),
        "M_z": ("bending_minor", 0.1),
        "V_z": ("shear", 0.15),
    }
    forces = {force: 0.9 * share * nominal(box, check) for force, (check, share) in shares.items()}
    twisted, less = (Checked(box, AISC, T=0.9 * t * nominal(box, "torsion"), **forces) for t in (0.21, 0.19))
    assert twisted["interaction"]["u"] == near(p + 3.2 / 9 if p > 0.2 else p / 2 + 0.4)
    assert twisted["section"]["u"] == near(p + 0.4 + 0.36**2)
    assert not less.applies("section")


def test_the_direct_analysis_amplifies_the_moments_between_joints():
    column, bowed = steel("HEB 200"), [0, 0.44, 0.75, 0.94, 1, 0.94, 0.75, 0.44, 0]
    P_x, P_y = (pi**2 * 0.8 * E * each.value / 36 for each in (column.I_y, column.I_z))
    diagrams = {"major": diagram(bowed, 6), "minor": diagram((1, 0.5), 6)}
    values = Checked(column, replace(AISC, order=2), L=6, N=5e5, M_y=1e4, M_z=1e3, **diagrams)["interaction"]
    B_x, B_y = 1 / (1 - 5e5 / P_x), 0.8 / (1 - 5e5 / P_y)
    assert values["m"] == near(B_x * 1e4 / values["M_cx"] + B_y * 1e3 / values["M_cy"])
    reversed_ends = Checked(column, replace(AISC, order=2), L=6, N=5e5, M_y=1e4, major=diagram((1, -1), 6))
    assert reversed_ends["interaction"]["B_1x"] == 1


@pytest.mark.parametrize(
    ("profile", "hogging"), [("IPE 300", False), (shape("tee", b=99, h=150, tw=9, tf=9), True)]
)
def test_a_bay_that_is_not_plain_takes_the_length_that_has_its_critical_moment(profile, hogging):
    section = steel(profile)
    euler, half = pi**2 * E * section.I_z.value / 25, abs(section.offsets.beta_y) / 2
    uniform = euler * (
        sqrt(section.I_w.value / section.I_z.value + G * section.I_t.value / euler + half**2) - half
    )
    segment = {"plain": False, "M_cr": 1.3 * uniform, "C_1": 1.3}
    values = Checked(section, AISC, L=9, M_y=9, hogging=hogging, segment=segment)["bending"]
    assert (values["L_b"], values["C_b"]) == near((5, 1.3))
    for length, expected in ((4.9, 5), (4.99, 4.99)):
        assert Checked(section, AISC, L=length, M_y=9, hogging=hogging, segment=segment | {"plain": True})[
            "bending"
        ]["L_b"] == near(expected)


@pytest.mark.parametrize(
    ("covered", "beyond", "forces"),
    [
        (shape("tube", d=0.44 * K**2, t=1), shape("tube", d=0.46 * K**2, t=1), {"N": 9}),
        (shape("box", b=20, h=5.6 * K + 2, t=1), shape("box", b=20, h=5.8 * K + 2, t=1), {"M_y": 9}),
        (shape("box", h=20, b=5.6 * K + 2, t=1), shape("box", h=20, b=5.8 * K + 2, t=1), {"M_z": 9}),
        ("L 150x90x10", "L 200x100x10", {"N": 9, "in_web": True}),
    ],
)
def test_what_the_code_does_not_cover_is_named(covered, beyond, forces):
    assert [len(Checked(steel(each), AISC, **forces).omitted) for each in (covered, beyond)] == [0, 1]
    assert not Checked(steel(beyond), AISC, tension=9).omitted


def test_a_compact_element_has_the_plastic_moment_and_no_more():
    for profile, keys, clause in (
        ("IPE 300", ["M_FLB"], "F2"),
        ("RHS 200x100x8", ["M_FLB_x", "M_WLB_x"], "F7"),
    ):
        checked = Checked(steel(profile), AISC, M_y=9)
        assert {checked["bending"][key] for key in keys} == {checked["bending"]["M_px"]}
        assert checked.worst("bending").clause == clause


def test_a_squat_tee_loses_moment_to_its_flange_and_none_to_its_stem():
    tee = steel(shape("tee", b=18 * K, h=60, tw=200, tf=10))
    S, Z, *_ = constants(tee)
    S_xc = tee.I_y.value / (0.06 - tee.I_y.value / S)
    values = Checked(tee, AISC, M_y=9, hogging=True)["bending"]
    assert values["M_FLB"] == near(FY * line(min(Z, 1.6 * S), 0.7 * S_xc, 0.9, 0.38, 1))
    assert values["F_cr"] == FY


def test_a_strut_buckles_once_it_is_slender_and_a_nearly_straight_diagram_counts_as_straight():
    column, order_2 = steel("HEB 200"), replace(AISC, order=2)
    assert [Checked(column, AISC, L=length, N=9).worst("compression").buckles[0] for length in (0.1, 3)] == [
        False,
        True,
    ]
    moments = 1e4 * np.linspace(1, 0, 9) + [0, 0, 0, 0, 100, 0, 0, 0, 0]
    assert (
        Checked(column, order_2, L=3, N=9, M_y=1e4, major=diagram(moments, 3))["interaction"]["C_mx"] == 0.6
    )


def test_a_channel_bent_sideways_stops_at_1_6_times_its_yield_moment():
    channel = steel("UPN 200")
    assert channel.W_pl_z.value > 1.8 * channel.W_el_z.value
    assert nominal(channel, "bending_minor") == near(1.6 * FY * channel.W_el_z.value)


def test_a_girder_with_tiny_flanges_counts_its_web_as_ten_of_them():
    girder = steel(shape("i", b=60, h=1016, tw=6, tf=8))
    R_pg = 1 - 10 / (1200 + 3000) * (1000 / 6 - 5.7 * K)
    assert nominal(girder, "bending") == near(R_pg * FY * girder.W_el_y.value)


@pytest.mark.parametrize(
    ("profile", "force", "count", "width"),
    [
        ("L 100x100x10", "V_z", 1, 0.1),
        ("L 100x100x10", "V_y", 1, 0.1),
        (shape("i", b=200, h=60, tw=10, tf=10), "V_y", 4, 0.1),
    ],
)
def test_an_outstand_buckles_in_shear_with_a_k_v_of_1_2(profile, force, count, width):
    fy = 4000e6  # No real steel makes such a leg slender.
    C_v2 = 1.10 * sqrt(1.2 * E / fy) / (width / 0.01)
    found = Checked(steel(profile, fy), NOMINAL, **{force: 9})["shear"]["R"]
    assert found == near(0.6 * fy * count * width * 0.01 * C_v2)
