"""Where a member is cut into segments and lengths, and what each is told of its holds."""

from dataclasses import replace

import numpy as np
import pytest

from strutwork.catalogue import find_profile, shape_profile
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


def in_millimetres(data):
    """Of a model whose only sizes are its nodes, a profile, stated lengths and loads on nodes."""
    lengths = ("buckling_length", "buckling_length_minor")
    return data | {
        "units": {"length": "mm", "force": "kN"},
        "nodes": {name: [1000 * each for each in point] for name, point in data["nodes"].items()},
        "materials": {"m": {key: each / 1e6 for key, each in data["materials"]["m"].items()}},
        "members": {
            name: member | {key: 1000 * member[key] for key in lengths if key in member}
            for name, member in data["members"].items()
        },
        "load_cases": {
            "main": [
                load | {"my": 1000 * load["my"]} if "my" in load else load
                for load in data["load_cases"]["main"]
            ]
        },
    }


EITHER_UNIT = pytest.mark.parametrize("written", [dict, in_millimetres], ids=["m", "mm"])


def test_a_stretch_that_is_held_all_along_is_a_segment_which_cannot_buckle():
    data = split(beam(THRUST, *end_moments(20, 20)), 4, restraints=[{"flange": "both"}])
    assert values(data, "compression")["N_cr"] == near(EULER * (SPAN / 4) ** 2)


def test_stretches_that_are_held_all_along_join_up():
    data = split(beam(UDL, restraints=[{"flange": "both"}]), 4)
    assert checks(data).details()["AB"]["bending"]["resistance"] == near(IPE.Z * FY)


@pytest.mark.parametrize("free", "AB")
def test_a_length_that_is_free_to_twist_at_one_end_twists_as_half_of_a_longer_one(free):
    data = beam(THRUST, buckling_length_minor=1)
    data["supports"] = FORKS | {free: {"fix": FORKS[free]["fix"][:-1]}}
    assert values(data, "compression")["L_T"] == near(2 * SPAN)


@pytest.mark.parametrize(
    ("name", "end", "backwards"), [("AB", "end", False), ("CB", "start", False), ("CB", "end", True)]
)
def test_a_pin_lies_at_its_node_whichever_member_has_it(name, end, backwards):
    data = split(beam(THRUST), 4, backwards)
    data["members"][name]["releases"] = {end: ["M_minor"]}
    data["supports"] = FORKS | {"C": {"fix": ["uy"]}}
    assert values(data, "compression")["N_cr"] == near(EULER * (SPAN / 4) ** 2)


def test_a_segment_that_starts_along_its_line_has_its_own_sections():
    """The second segment is 4 m of IPE 300 and then 1 m of IPE 400: Timoshenko and Gere, 2.14."""
    data = split(beam(THRUST, restraints=[{"flange": "both", "at": [1]}]), 5, section="stout", restraints=[])
    data["sections"] |= {"stout": {"profile": "IPE 400"}}
    critical = values(data, "compression")["N_cr"]
    slim, stout = (
        np.sqrt(critical / (E * each.I_minor)) for each in (IPE, find_profile("IPE 400").constants)
    )
    assert slim / np.tan(4 * slim) == near(-stout / np.tan(stout), 0.01)


@EITHER_UNIT
@pytest.mark.parametrize(("stated", "C_m"), [(2.9, 1), (3.1, 0.6), (6.05, 0.6), (6.1, 0.9)])
def test_a_diagram_counts_less_for_a_length_that_sways_or_buckles_in_short_waves(written, stated, C_m):
    data = beam(THRUST, *end_moments(20, 0), buckling_length=stated)
    assert values(written(data), "interaction")["C_my"] == near(C_m)


@EITHER_UNIT
def test_a_short_span_beside_a_long_one_does_not_sway_for_taking_its_length(written):
    data = split(beam(THRUST, {"node": "A", "my": 90}, buckling_length=4), 2)
    data["supports"] = FORKS | {"C": {"fix": ["uy", "uz", "rx"]}}
    # Three moments: 2 M_C (2 + 4) = −2 M_A
    assert values(written(data), "interaction")["C_my"] == near(0.6 - 0.4 / 6)


def test_a_stated_length_on_one_member_of_a_segment_counts_for_it():
    data = split(beam(THRUST), 2, buckling_length_minor=9)
    assert values(data, "compression")["N_cr"] == near(EULER * (SPAN / 9) ** 2)


def test_a_channel_twists_about_its_shear_centre_between_rails():
    channel = find_profile("UPN 200").constants
    data = beam(THRUST, section={"profile": "UPN 200"}, restraints=[{"flange": "top", "every": 0.75}])
    polar = (channel.I + channel.I_minor) / channel.A + channel.offsets.z0**2
    twisting = G * channel.J + np.pi**2 * E * (channel.Iw + channel.I_minor * 0.1**2) / SPAN**2
    found = checks(data).mode("AB", "compression")
    assert 100 * found.factor == near(twisting / (polar + 0.1**2), 0.01)  # Timoshenko and Gere, 5.6


@pytest.mark.parametrize("moment", [1, 400])
def test_a_mode_is_drawn_at_a_twentieth_of_the_span_or_half_a_radian(moment):
    data = beam(THRUST) if moment == 1 else beam(*end_moments(moment, moment))
    mode = checks(data).mode("AB", "compression" if moment == 1 else "bending")
    sizes = abs(mode.displacements).max() / (SPAN / 20), abs(mode.twist).max() / 0.5
    assert sizes == pytest.approx((1, 0) if moment == 1 else (np.sqrt(TORSION / EULER) / 0.6, 1), abs=1e-3)
    assert mode.fraction == pytest.approx(np.linspace(0, 1, 25), abs=2e-5)


def test_a_tee_held_by_its_flange_turns_about_it():
    tee = shape_profile("tee", {key: size for key, size in TEE.items() if key != "shape"}).constants
    mode = checks(beam(THRUST, section=TEE, restraints=[{"flange": "top"}])).mode("AB", "compression")
    middle = len(mode.twist) // 2
    # A twist about x moves the top towards −y, and so the centroid, below a top that is held, towards +y.
    assert mode.displacements[middle, 1] / mode.twist[middle] == near(tee.offsets.y0 + tee.offsets.top)


def test_a_beam_in_tension_buckles_later_when_all_its_forces_grow_together():
    """Under AISC 360, H1.2, the tension that raises C_b grows with the moment."""
    pull = THRUST | {"fx": 100}
    factor = checks(beam(UDL, pull), AISC).buckling_factors()[0, 0]
    at_limit = checks(beam(UDL | {"qz": -10 * factor}, pull | {"fx": 100 * factor}), AISC)
    assert at_limit.buckling_utilisations[0, 0] == near(1, 1e-4)


def test_only_the_least_tension_along_a_segment_steadies_it():
    data = beam(UDL, THRUST | {"fx": 100}, {"member": "AB", "qx": 5})
    found = checks(data, AISC).details()["AB"]["interaction"]["values"]
    assert (found["P_rt"], found["P_min"]) == near((130, 100))


def test_a_length_for_aiscs_amplification_is_that_between_its_holds():
    data = beam(UDL, THRUST, {"member": "AB", "qy": 1}, restraints=[{"flange": "both", "at": [2]}])
    data["members"]["AB"]["buckling_length_minor"] = 5
    found = checks(data, replace(AISC, order=2)).details()["AB"]["interaction"]["values"]
    assert (found["L_1x"], found["L_1y"]) == near((SPAN, 4))


@pytest.mark.parametrize(("torque", "counts"), [(1e-4, False), (2e-4, True)])
def test_a_torque_of_less_than_a_millionth_of_fy_a_root_a_is_rounding(torque, counts):
    design = checks(beam(UDL, {"member": "AB", "at": 3, "mx": 2 * torque})).details()["AB"]
    assert ("torsion" in design) == counts


def test_a_thin_tube_buckles_in_torsion_over_its_whole_length():
    data = beam({"member": "AB", "at": 3, "mx": 1}, section={"shape": "tube", "d": 0.5, "t": 0.003})
    assert checks(data, AISC).details()["AB"]["torsion"]["values"]["L"] == near(SPAN)
    data = in_millimetres(data) | {"sections": {"s": {"shape": "tube", "d": 500, "t": 3}}}
    assert checks(data, AISC).details()["AB"]["torsion"]["values"]["L"] == near(1000 * SPAN)


@pytest.mark.parametrize("load", [THRUST, UDL, {"member": "AB", "qy": 3}, {"member": "AB", "at": 3, "mx": 1}])
def test_a_section_with_no_shape_is_unchecked_under_any_force_but_tension(load):
    section = {"A": 1e-2, "I": 1e-4, "I_minor": 1e-5, "J": 1e-6}
    assert list(checks(beam(load, section=section)).not_checked.values()) == [["AB"]]


def stepped(*loads, backwards=False, **options):
    """IPE 300 from A to C, 2 m along, and IPE 500 from there."""
    data = split(beam(*loads), 2, backwards, section="stout", **options)
    data["sections"] |= {"stout": {"profile": "IPE 500"}}
    return data


def test_each_part_of_a_stepped_beam_is_checked_with_its_own_section_and_forces():
    data = stepped(*end_moments(0, 60))
    demands = [values(data, "bending", member)["M_y_Ed"] for member in ("AB", "CB")]
    assert demands == near([20, 60])


def test_a_step_at_a_stay_leaves_two_plain_segments():
    data = stepped(*end_moments(20, 20), restraints=[{"flange": "both", "at": [0]}])
    euler = EULER * (SPAN / 2) ** 2
    assert values(data, "bending")["M_cr"] == near(euler * np.sqrt(IPE.Iw / IPE.I_minor + G * IPE.J / euler))


def test_a_purlin_on_a_stepped_beam_is_at_the_top_of_its_own_section():
    data = stepped(*end_moments(-20, -20))
    data["members"]["AB"]["restraints"] = [{"flange": "top", "at": [1.5]}]
    mirrored = data | {
        "nodes": {name: [SPAN - x, y, z] for name, (x, y, z) in reversed(data["nodes"].items())}
    }
    mirrored["members"] = {
        "CB": data["members"]["CB"] | {"nodes": ["B", "C"]},
        "AB": data["members"]["AB"] | {"nodes": ["C", "A"], "restraints": [{"flange": "top", "at": [0.5]}]},
    }
    mirrored["load_cases"] = {"main": list(end_moments(20, 20))}
    assert values(mirrored, "bending")["M_cr"] == near(values(data, "bending")["M_cr"], 1e-3)


@pytest.mark.parametrize("start", [0, 3])
def test_the_peak_under_a_triangular_load_is_found(start):
    data = beam({"member": "AB", "from": start, "qz": [0, -10]})
    reaction = 10 * (SPAN - start) ** 2 / 6 / SPAN
    run = np.sqrt(reaction * (SPAN - start) / 5)
    assert values(data, "bending")["M_y_Ed"] == near(reaction * (start + 2 * run / 3), 2e-4)


def test_a_tee_that_is_turned_over_half_way_buckles_the_same_from_either_end():
    """The line takes its top from its first member, so each half is upside down in one of the two."""
    data = split(
        beam(UDL | {"qz": -1}, {"member": "CB", "qz": -1}, {"member": "AB", "qx": -5}, section=TEE),
        3,
        roll=180,
    )
    other = data | {
        "members": {
            name: each | {"nodes": each["nodes"][::-1]} for name, each in reversed(data["members"].items())
        }
    }
    other["load_cases"] = {"main": [*data["load_cases"]["main"][:2], {"member": "AB", "qx": -5}]}
    for check, name in (("bending", "M_cr"), ("compression", "N_cr_minor")):
        assert values(other, check)[name] == near(values(data, check)[name], 1e-4)


@pytest.mark.parametrize(("thrust", "spread"), [(0.1, 0.1), (100, 100)])
def test_a_compression_that_doubles_along_a_segment_is_not_taken_as_uniform(thrust, spread):
    data = beam(THRUST | {"fx": -thrust}, {"member": "AB", "qx": -spread / SPAN})
    assert values(data, "compression")["N_cr"] == near(2 * by_series(force=lambda x: x / SPAN - 2))


@pytest.mark.parametrize("sign", [1, -1])
def test_c_1_of_a_tee_is_measured_against_a_uniform_moment_of_its_own_sign(sign):
    tee = shape_profile("tee", {key: size for key, size in TEE.items() if key != "shape"}).constants
    uniform, straight = (
        by_series(lambda x, slope=slope: sign * (1 - slope * x), of=tee) for slope in (0, 1 / SPAN)
    )
    found = checks(beam(*end_moments(sign, 0), section=TEE))
    cases = next(found._verdicts(np.array([0]), np.array([0])))[1].cases
    assert near([straight / uniform], 0.01) == cases.member.segment.C_1


@EITHER_UNIT
def test_a_prop_in_one_direction_cuts_a_segment_into_lengths(written):
    data = split(beam(THRUST), 2) | {"supports": FORKS | {"C": {"fix": ["uz"]}}}
    data["sections"] = {"s": {"profile": "SHS 100x100x5"}}
    data["members"] = {name: each | {"buckling_length_minor": 1} for name, each in data["members"].items()}
    metre = written(data)["nodes"]["B"][0] / SPAN
    assert values(written(data), "compression")["L_cr"] == near(4 * metre)
