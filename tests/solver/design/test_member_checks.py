"""Members in a model, beside closed forms and a sine series that shares no code with the eigenproblem."""

import json
from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import brentq

from strutwork.catalogue import find_profile, shape_profile
from strutwork.design.member_checks import CHECKS
from strutwork.model import Section
from support.code_members import AISC
from support.code_members import member_checks_of as checks
from support.forked_beams import (
    EULER,
    FORKS,
    FY,
    IPE,
    SPAN,
    TEE,
    THRUST,
    TORSION,
    UDL,
    E,
    G,
    beam,
    by_series,
    end_moments,
    near,
    split,
    values,
)


def parabola(x):
    return 5 * x * (SPAN - x)


def test_a_uniform_moment_between_forks_has_timoshenkos_critical_value():
    found = values(beam(*end_moments(20, 20)), "bending")
    assert (found["M_cr"], found["C_1"]) == near((np.sqrt(EULER * TORSION), 1), 2e-4)


@pytest.mark.parametrize(("height", "lever"), [("top", 0.15), ("centre", 0), ("bottom", -0.15), (0.4, 0.4)])
def test_the_height_of_the_load_counts(height, lever):
    found = values(beam(UDL, load_height=height), "bending")
    assert found["M_cr"] == near(45 * by_series(parabola, raised=-10 * lever))
    assert found["C_1"] == near(45 * by_series(parabola) / np.sqrt(EULER * TORSION))


@pytest.mark.parametrize("form", ["along", "at a node", "backwards", "upside down"])
def test_a_point_load_acts_on_the_top_however_it_is_modelled(form):
    data = beam({"member": "AB", "at": 2.2, "fz": -10})
    if form != "along":
        turned = {"roll": 180, "load_height": "bottom"} if form == "upside down" else {}
        data = split(beam({"node": "C", "fz": -10}), 2.2, form == "backwards", **turned)
    factor = by_series(lambda x: np.minimum(3.8 * x, 2.2 * (SPAN - x)) / 0.6, point=(2.2, -1.5))
    assert values(data, "bending")["M_cr"] == near(factor * 2.2 * 3.8 / 0.6)


def test_the_default_height_never_steadies_a_force_at_a_node():
    lifted, central = (
        split(beam({"node": "C", "fz": 10}, load_height=each), 3) for each in ("top", "centre")
    )
    assert values(lifted, "bending")["M_cr"] == near(values(central, "bending")["M_cr"])


def test_a_deck_holds_the_compressed_flange_under_gravity_and_the_wrong_one_under_uplift():
    deck = {"restraints": [{"flange": "top"}]}
    gravity = checks(beam(UDL, **deck))
    assert gravity.details()["AB"]["bending"]["resistance"] == near(IPE.Z * FY, 1e-6)
    assert gravity.mode("AB", "bending") is None and np.isinf(gravity.buckling_factors()).all()
    uplift = values(beam(UDL | {"qz": 10}, **deck), "bending")
    factor = by_series(lambda x: -parabola(x), raised=1.5, held=np.linspace(0, SPAN, 61))
    assert uplift["M_cr"] == near(45 * factor)


@pytest.mark.parametrize(("flange", "height"), [("top", 0.15), ("bottom", -0.15)])
def test_purlins_hold_one_flange_of_a_beam_with_hogging_ends(flange, height):
    data = beam(UDL, *end_moments(-30, -30), restraints=[{"flange": flange, "every": 1.5}])
    found = values(data, "bending")
    assert found["M_cr"] == near(
        30 * by_series(lambda x: parabola(x) - 30, None, -1.5, held=[1.5, 3, 4.5], height=height)
    )
    assert 1 <= found["C_1"] <= 12.5 * 30 / (2.5 * 30 + 6 * 3.75 + 4 * 15) + 1e-6


def test_a_column_on_rails_twists_about_them():
    found = values(beam(THRUST, restraints=[{"flange": "top", "every": 1.5}]), "compression")
    assert found["N_cr"] == near(by_series(force=lambda x: 0 * x - 1, held=[1.5, 3, 4.5]))


def test_a_compression_that_grows_along_the_member_has_timoshenkos_critical_value():
    found = values(beam({"member": "AB", "qx": -10}), "compression")
    assert found["N_cr"] == near(18.57 * EULER / np.pi**2)


@pytest.mark.parametrize(("sign", "roll"), [(1, 0), (-1, 0), (-1, 180)])
def test_a_tee_is_stronger_with_its_flange_compressed(sign, roll):
    tee = shape_profile("tee", {key: size for key, size in TEE.items() if key != "shape"}).constants
    data = beam(*end_moments(sign, sign), {"member": "AB", "qx": -10}, section=TEE, roll=roll)
    sagging = sign * (-1 if roll else 1)
    assert values(data, "bending")["M_cr"] == near(by_series(lambda x: 0 * x + sagging, of=tee))
    assert values(data, "compression")["N_cr_minor"] == near(by_series(force=lambda x: x / SPAN - 1, of=tee))


@pytest.mark.parametrize(("load", "factor"), [({"at": SPAN, "fz": -0.1}, 4.013), ({"qz": -0.1}, 12.85 / 2)])
def test_a_narrow_cantilever_has_prandtls_critical_moment(load, factor):
    bar = shape_profile("rectangle", {"b": 0.02, "h": 0.2}).constants
    data = beam(
        {"member": "AB", **load},
        THRUST,
        section={"shape": "rectangle", "b": 0.02, "h": 0.2},
        load_height="centre",
    )
    data["supports"] = {"A": "fixed"}
    assert values(data, "bending")["M_cr"] == near(factor * np.sqrt(E * bar.I_minor * G * bar.J) / SPAN)
    assert values(data, "compression")["N_cr"] == near(np.pi**2 * E * bar.I_minor / (2 * SPAN) ** 2)
    assert values(data, "interaction")["C_my"] == 0.9


def test_each_segment_between_stays_is_checked_on_its_own():
    data = beam(THRUST, *end_moments(20, 20), restraints=[{"flange": "both", "at": [2]}])
    euler = EULER * (SPAN / 4) ** 2
    assert values(data, "bending")["M_cr"] == near(euler * np.sqrt(IPE.Iw / IPE.I_minor + G * IPE.J / euler))
    found = values(data, "compression")
    assert (found["N_cr"], found["L_cr"], found["L_cr_minor"], found["L_T"]) == near((euler, SPAN, 4, 4))
    assert [
        (each.start, each.stop) for each in checks(data).calculation("AB") if each.check == "bending"
    ] == [(2, 6)]


def test_a_stated_length_overrides_flexure_but_not_twist():
    found = values(beam(THRUST, buckling_length_minor=1.5), "compression")
    assert (found["N_cr_z"], found["N_cr"]) == near((16 * EULER, TORSION * IPE.A / (IPE.I + IPE.I_minor)))


def test_a_stepped_strut_buckles_as_one():
    data = split(beam(THRUST), 3, section="stout")
    data["sections"] |= {"stout": {"profile": "IPE 400"}}
    critical = values(data, "compression")["N_cr"]
    slim, stout = (
        np.sqrt(critical / (E * each.I_minor)) for each in (IPE, find_profile("IPE 400").constants)
    )
    assert slim / np.tan(3 * slim) == near(-stout / np.tan(3 * stout), 0.01)  # Timoshenko and Gere, 2.14


def test_the_peak_between_stations_is_found_with_the_forces_that_act_there():
    found = checks(beam(UDL, *end_moments(0, -21), restraints=[{"flange": "both"}]))
    assert found.details()["AB"]["bending"]["demand"] == near(26.5**2 / 20, 1e-6)
    assert found.details()["AB"]["shear"]["demand"] == near(33.5, 1e-5)
    assert [each.start for each in found.calculation("AB") if each.check == "section"] == [2.65]


def test_a_plane_beam_on_its_side_bends_about_its_minor_axis():
    data = beam({"member": "AB", "qy": -10}, roll=90)
    data |= {"nodes": {"A": [0, 0], "B": [SPAN, 0]}, "supports": {"A": "pinned", "B": {"fix": ["uy"]}}}
    design = checks(data).details()["AB"]
    assert "bending" not in design and design["bending_minor"]["utilisation"] == near(45 / (IPE.Z_minor * FY))


def test_an_angle_bends_about_both_principal_axes():
    design = checks(
        beam(UDL | {"qz": -1}, {"member": "AB", "qy": 0.5}, section={"profile": "L 100x100x10"})
    ).details()
    # The load along +y of the model is along −z of the section.
    demands = [design["AB"][name]["demand"] for name in ("bending", "bending_minor")]
    assert demands == near([2.25 / np.sqrt(2), 6.75 / np.sqrt(2)])


def test_units_change_nothing():
    data = beam(
        UDL,
        THRUST,
        {"member": "AB", "at": 2, "fz": -5, "mx": 0.1},
        restraints=[{"flange": "top", "at": [4]}],
        load_height=0.2,
    )
    loads = [UDL, THRUST | {"fx": -1e5}, {"member": "AB", "at": 2e3, "fz": -5e3, "mx": 1e5}]
    other = beam(
        *loads,
        material={"E": 210e3, "G": 81e3, "fy": 355},
        restraints=[{"flange": "top", "at": [4e3]}],
        load_height=200,
    )
    other |= {"units": {"length": "mm", "force": "N"}, "nodes": {"A": [0, 0, 0], "B": [6e3, 0, 0]}}
    assert checks(other).utilisations == near(checks(data).utilisations, 1e-5)


def test_a_trial_gives_what_a_fresh_check_of_that_section_gives():
    data = beam(UDL, THRUST)
    data["load_cases"]["other"] = [UDL | {"qz": 4}]
    found, fresh = checks(data), checks(data | {"sections": {"s": {"profile": "HEA 200"}}})
    sections = [
        Section.of(each, found.model.units)
        for each in (find_profile("HEA 200"), shape_profile("tube", {"d": 1, "t": 0.005}))
    ]
    assert found.trial([0], [1, 0], {"s": sections[0]}) == near(fresh.utilisations[:, ::-1], 1e-6)
    assert np.isinf(found.trial([0], [0], {"s": sections[1]})).all()
    entry = json.loads(json.dumps(found.details(), allow_nan=False))["AB"]["bending"]
    assert (entry["load"], entry["by_load"]) == (
        "main",
        found.utilisations[0, :, CHECKS.index("bending")].round(3).tolist(),
    )
    assert {each.load for each in found.calculation("AB", "other")} == {"other"}


def test_the_forces_times_the_buckling_factor_use_the_member_up():
    factor = checks(beam(UDL, THRUST)).buckling_factors()[0, 0]
    at_limit = checks(beam(UDL | {"qz": -10 * factor}, THRUST | {"fx": -100 * factor}))
    assert at_limit.buckling_utilisations[0, 0] == near(1, 1e-4)


def test_the_compressed_flange_moves_farthest_in_the_mode():
    mode = checks(beam(*end_moments(20, 20))).mode("AB", "bending")
    assert mode.factor == near(np.sqrt(EULER * TORSION) / 20)
    assert mode.twist / mode.twist[12] == pytest.approx(np.sin(np.pi * mode.fraction), abs=1e-3)
    # A twist about x moves the top towards −y.
    assert mode.displacements[12] / mode.twist[12] == pytest.approx(
        [0, -np.sqrt(TORSION / EULER), 0], rel=1e-3
    )


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"material": {"grade": "6061-T6"}}, "steel alone"),
        ({"material": {"E": 70e6, "fy": 2e5}}, "steel alone"),
        ({"material": {"E": 290e6, "fy": 2e5}}, "steel alone"),
        ({"material": {"E": E}}, "no yield stress"),
        ({"section": {"A": 1e-2, "I": 1e-4, "I_minor": 1e-5, "J": 1e-6}}, "tension alone"),
        ({"section": {"shape": "rectangle", "b": 0.3, "h": 0.02}}, "roll it"),
    ],
)
def test_what_the_rules_do_not_cover_is_not_checked_by_name(changes, reason):
    ((said, names),) = checks(beam({"member": "AB", "qy": 3}, **changes)).not_checked.items()
    assert reason in said and names == ["AB"]


def test_a_tie_needs_no_shape():
    found = checks(beam(THRUST | {"fx": 71}, section={"A": 1e-3}, type="truss"))
    assert not found.not_checked and found.details()["AB"]["tension"]["utilisation"] == near(0.2)


def test_the_notes_say_what_was_assumed():
    assert len(checks(beam(THRUST)).notes) == 1
    assert "upper flange of a beam" in checks(beam(UDL)).notes[1]
    notes = checks(beam(UDL, {"member": "AB", "at": 3, "mx": 1}, section={"profile": "UPN 200"})).notes
    assert "act at its centroid and twist it" in notes[2]


def test_a_pin_inside_a_segment_passes_no_sideways_moment():
    data = split(beam(THRUST), 4, releases={"start": ["M_minor"]})
    data["supports"] = FORKS | {"C": {"fix": ["uy"]}}
    assert values(data, "compression")["N_cr"] == near(EULER * (SPAN / 4) ** 2)


def test_a_tee_on_rails_twists_about_its_flange():
    tee = shape_profile("tee", {key: size for key, size in TEE.items() if key != "shape"}).constants
    data = beam(THRUST, section=TEE, restraints=[{"flange": "bottom", "at": [3]}])
    expected = by_series(force=lambda x: 0 * x - 1, held=[3], height=tee.offsets.bottom, of=tee)
    assert values(data, "compression")["N_cr_minor"] == near(expected, 0.01)


def test_aisc_is_told_the_lengths_and_the_quarter_points_of_the_governing_segment():
    data = beam(UDL, THRUST, restraints=[{"flange": "both", "at": [1]}], load_height="centre")
    found = checks(data, replace(AISC, order=2)).details()["AB"]["interaction"]["values"]
    quarters = parabola(np.array([2.25, 3.5, 4.75]))
    assert (found["L_b"], found["L_1x"], found["C_b"]) == near(
        (5, SPAN, 562.5 / (112.5 + quarters @ [3, 4, 3]))
    )


def test_a_plane_tee_that_is_rolled_over_has_its_stem_on_top():
    plane = {"nodes": {"A": [0, 0], "B": [SPAN, 0]}, "supports": {"A": "pinned", "B": {"fix": ["uy"]}}}
    rolled, lifted = (
        beam({"member": "AB", "qy": load}, section=TEE, roll=roll, load_height="centre") | plane
        for load, roll in ((-1, 180), (1, 0))
    )
    assert checks(rolled).utilisations == near(checks(lifted).utilisations, 1e-6)


def test_the_peak_is_found_on_a_member_that_runs_against_its_line():
    loads = UDL, UDL | {"member": "CB"}, *end_moments(0, -21)
    assert values(split(beam(*loads), 1, backwards=True), "bending")["M_y_Ed"] == near(26.5**2 / 20, 1e-6)


@pytest.mark.parametrize("share", [0.15, 0.17])
def test_a_flat_section_is_covered_while_its_moment_is_under_a_sixth_of_the_critical_one(share):
    flat = shape_profile("rectangle", {"b": 0.3, "h": 0.02}).constants
    moment = share * np.pi / SPAN * np.sqrt(E * flat.I * G * flat.J)
    data = beam({"node": "A", "mz": moment}, section={"shape": "rectangle", "b": 0.3, "h": 0.02})
    assert bool(checks(data).not_checked) == (share > 0.16)


@pytest.mark.parametrize("share", [0.2, 0.6])
def test_a_strut_on_a_soft_spring_has_timoshenkos_critical_force(share):
    spring = share * 16 * EULER / SPAN
    data = split(beam(THRUST), 3)
    data["supports"] = FORKS | {"C": {"springs": {"uy": spring}}}

    def critical(stiffness):  # Timoshenko and Gere, 2.6, with u = L/2 · √(P/EI)
        u = brentq(
            lambda u: 16 * EULER * u**3 / (np.pi**2 * (u - np.tan(u))) - stiffness * SPAN, 1.571, np.pi
        )
        return EULER * (2 * u / np.pi) ** 2

    assert values(data, "compression")["N_cr"] == near(critical(spring), 1e-3)


@pytest.mark.parametrize("stiffness", [2.0, 15.0])
def test_a_joint_that_is_soft_in_twist_is_no_fork(stiffness):
    data = split(beam(*end_moments(20, 20)), 2)
    data["supports"] = FORKS | {"C": {"springs": {"uy": 1e-3, "rx": stiffness}}}
    expected = by_series(lambda x: 0 * x + 1, spring=(2, stiffness))
    assert values(data, "bending")["M_cr"] == near(expected)


def test_an_angle_buckles_under_its_moment_about_the_major_principal_axis():
    """Equal legs have their principal axes at 45°, so the end moments here bend about the minor one alone."""
    angle, spread = {"profile": "L 100x100x10"}, {"member": "AB", "qz": -1, "qy": -1}
    minor = [{"node": "A", "my": 3, "mz": 3}]
    plain, bent = (beam(spread, *more, section=angle, load_height="centre") for more in ([], minor))
    assert "bending_minor" not in checks(plain).details()["AB"]
    assert values(bent, "bending")["M_cr"] == near(values(plain, "bending")["M_cr"])


def test_a_rod_that_takes_tension_alone_is_never_a_strut():
    """Its mean force is 0.4 kN, and a load of 6 kN along it would compress one end."""
    rod = {"shape": "circle", "d": 0.01}
    data = beam({"member": "AB", "qx": -1}, {"node": "B", "fx": 3.4}, section=rod, only="tension")
    assert set(checks(data).details()["AB"]) >= {"tension"}
    assert "compression" not in checks(data).details()["AB"]


@pytest.mark.parametrize(("lift", "force", "covered"), [(-1, -100, True), (1, -100, False), (1, -40, True)])
def test_a_strut_that_leaves_a_support_is_not_checked_on_its_length(lift, force, covered):
    """Over twice the 6 m, 0.04·N_cr is 48 kN."""
    data = split(beam({"node": "C", "fz": lift}, {"node": "B", "fx": force}), 3)
    data["supports"] = FORKS | {"C": {"fix": ["uz"], "only": "compression"}}
    assert (not checks(data).not_checked) == covered
