"""One structure, described in several ways, has one calculation."""

import numpy as np
import pytest

from support.code_members import AISC, EN
from support.code_members import member_checks_of as checks

SPAN = 9.0
FORKS = {"A": {"fix": ["ux", "uy", "uz", "rx"]}, "B": {"fix": ["uy", "uz", "rx"]}}
SECTIONS = {"I": "IPE 300", "angle": "L 200x100x14", "channel": "UPN 300"}


def near(expected, rel):
    return pytest.approx(expected, rel=rel, abs=1e-9)


def beam_column(profile, metre=1, force=1, mirrored=False, beside_another=False):
    """Three bays under a moment, a thrust, and loads that are spread or at points, in both planes."""

    def at(distance):
        return (SPAN - distance if mirrored else distance) * metre

    def spread(start, stop, **load):
        low, high = sorted((at(start), at(stop)))
        return {"member": "AB", "from": low, "to": high} | {
            key: each * force / metre for key, each in load.items()
        }

    sense, (fixed, free) = (-1, "BA") if mirrored else (1, "AB")
    holds = [{"flange": "both", "at": sorted([at(1.5), at(4)])}, {"flange": "top", "at": [at(7.9)]}]
    member = {"nodes": ["A", "B"], "section": "s", "material": "m"}
    nodes = {"A": [0, 0, 0], "B": [SPAN * metre, 0, 0]}
    members = {"AB": member | {"restraints": holds, "load_height": 0.2 * metre}}
    supports = {fixed: FORKS["A"], free: FORKS["B"]}
    if beside_another:
        nodes = {"C": [0, -5 * metre, 0], "D": [2 * metre, -5 * metre, 0]} | nodes
        members, supports = {"CD": member | {"nodes": ["C", "D"]}} | members, supports | {"C": "fixed"}
    loads = [
        spread(2, 8.5, qz=-3),
        spread(0, 9, qy=0.2),
        {"member": "AB", "at": at(6.3), "fz": -4 * force, "fy": 0.5 * force},
        {"node": fixed, "my": -sense * 25 * force * metre},
        {"node": free, "fx": -sense * 30 * force},
    ]
    return {
        "format": 1,
        "units": {"length": "m" if metre == 1 else "mm", "force": "kN" if force == 1 else "N"},
        "nodes": nodes,
        "materials": {"m": {"grade": "S275"}},
        "sections": {"s": {"profile": profile}},
        "members": members,
        "supports": supports,
        "load_cases": {"main": loads},
    }


def ratios(data, code):
    """What has no unit, in the working of each check."""
    wanted = ("C_", "k_", "chi", "lambda", "u")
    return {
        (check, name): value
        for check, found in checks(data, code).details()["AB"].items()
        for name, value in (found["values"] | {"utilisation": found["utilisation"]}).items()
        if name.startswith(wanted) and value is not None
    }


@pytest.mark.parametrize("code", [EN, AISC], ids=["EN", "AISC"])
@pytest.mark.parametrize("section", SECTIONS)
@pytest.mark.parametrize(
    "how",
    [{"mirrored": True}, {"metre": 1000, "force": 1000, "beside_another": True}],
    ids=["mirrored", "in mm, beside another"],
)
def test_the_working_is_the_same(how, section, code):
    expected = ratios(beam_column(SECTIONS[section]), code)
    assert len(expected) > 5
    assert ratios(beam_column(SECTIONS[section], **how), code) == near(expected, 3e-3)


def test_the_places_and_the_mode_are_the_same_in_other_units():
    plain, other = (checks(beam_column("IPE 300", *units)) for units in ((1, 1), (1000, 1000, False, True)))
    places = [[(each.start, each.stop) for each in found.calculation("AB")] for found in (plain, other)]
    assert np.array(places[1]) == pytest.approx(1000 * np.array(places[0]), abs=0.01)
    mode, same = (found.mode("AB", "bending") for found in (plain, other))
    assert mode.fraction[[0, -1]] == near([4 / SPAN, 1], 1e-4)
    assert same.fraction == near(mode.fraction, 1e-6)
    assert abs(same.displacements).max() == near(1000 * abs(mode.displacements).max(), 1e-4)


def grillage(metre, force):
    """A girder with an overhang and a pin, on a soft spring and a slender cross beam."""
    nodes = {"A": (0, 0), "C": (2, 0), "D": (5, 0), "B": (9, 0), "T": (11, 0), "E": (5, 4), "P": (7, 0)}
    girder = {"section": "girder", "material": "m", "load_height": 0.1 * metre}
    members = {name: girder | {"nodes": list(name)} for name in ("AC", "CD", "DP", "PB", "BT")}
    members["PB"] |= {"releases": {"start": ["M_minor"]}}
    members["AC"] |= {"restraints": [{"flange": "top", "at": [metre]}]}
    members["DE"] = {"nodes": ["D", "E"], "section": "cross", "material": "m"}
    loads = [{"member": name, "qz": -4 * force / metre} for name in members]
    return {
        "format": 1,
        "units": {"length": "m" if metre == 1 else "mm", "force": "kN" if force == 1 else "N"},
        "nodes": {name: [x * metre, y * metre, 0] for name, (x, y) in nodes.items()},
        "materials": {"m": {"grade": "S355"}},
        "sections": {"girder": {"profile": "IPE 300"}, "cross": {"profile": "IPE 100"}},
        "members": members,
        "supports": FORKS | {"E": "pinned", "C": {"springs": {"uy": 150 * force / metre}}},
        "load_cases": {"main": [*loads, {"node": "T", "fx": -40 * force, "fz": -3 * force}]},
    }


@pytest.mark.parametrize("code", [EN, AISC], ids=["EN", "AISC"])
def test_units_change_nothing_where_joints_are_springs(code):
    assert checks(grillage(1000, 1000), code).utilisations == near(
        checks(grillage(1, 1), code).utilisations, 1e-4
    )
    assert checks(grillage(1000, 1), code).utilisations == near(
        checks(grillage(1, 1), code).utilisations, 1e-4
    )


@pytest.mark.parametrize("roll", [90, 270])
def test_a_rolled_angle_is_the_same_in_the_plane_as_in_space(roll):
    def beam(nodes, supports, load):
        member = {"nodes": ["A", "B"], "section": "s", "material": "m", "roll": roll}
        return beam_column(SECTIONS["angle"]) | {
            "nodes": nodes,
            "members": {"AB": member},
            "supports": supports,
            "load_cases": {"main": [{"member": "AB", load: -2}]},
        }

    plane = beam({"A": [0, 0], "B": [4, 0]}, {"A": "pinned", "B": {"fix": ["uy"]}}, "qy")
    space = beam({"A": [0, 0, 0], "B": [4, 0, 0]}, FORKS, "qz")
    assert ratios(plane, EN) == near(ratios(space, EN), 3e-3)


@pytest.mark.parametrize("code", [EN, AISC], ids=["EN", "AISC"])
def test_a_web_angle_is_the_same_in_other_units(code):
    def strut(metre):
        data = beam_column("L 200x200x20", metre)
        data["members"] = {"AB": {"nodes": ["A", "B"], "section": "s", "material": "m", "role": "web"}}
        return data | {"load_cases": {"main": [{"node": "B", "fx": -50}]}}

    assert ratios(strut(1000), code) == near(ratios(strut(1), code), 1e-6)
