"""Posts, braces and links that meet a beam where nothing holds it sideways."""

import numpy as np
import pytest

from support.code_members import member_checks_of
from support.forked_beams import SPAN, UDL, E, beam, by_series, in_millimetres, near, split, values
from support.models import answer

LIGHT = {"section": "s", "material": "m"}


def central(x):
    return 5 * np.minimum(x, SPAN - x)


def with_members(data, nodes, members, **options):
    added = {name: {"nodes": list(name), **LIGHT, **options} for name in members}
    return data | {"nodes": data["nodes"] | nodes, "members": data["members"] | added}


@pytest.mark.parametrize(
    ("nodes", "members"),
    [
        ({"P": [3, 0, 0.8]}, ["CP"]),
        ({"P": [3, 0, 0.8]}, ["PC"]),
        ({"Q": [3, 0, 0.3], "P": [3, 0, 0.8]}, ["QC", "QP"]),
        ({"Q": [3.5, 0, 0.3], "P": [3, 0, 0.8]}, ["CQ", "PQ"]),
        ({"Q": [3, 0.4, 1.5], "P": [3, 0, 0.8]}, ["CQ", "QP"]),
    ],
    ids=["plumb", "drawn downwards", "split", "cranked along the beam", "cranked across it"],
)
def test_a_load_on_a_post_acts_at_its_top(nodes, members):
    data = with_members(split(beam({"node": "P", "fz": -10}), 3), nodes, members)
    # The post is so stiff that it turns with the beam as one body.
    data["materials"]["stiff"] = data["materials"]["m"] | {"E": 1e3 * E, "G": 1e3 * E}
    for name in members:
        data["members"][name] |= {"material": "stiff", "load_height": "centre"}
    assert values(data, "bending")["M_cr"] == near(15 * by_series(central, point=(3, -8)))


def test_a_load_beside_a_post_still_acts_on_the_flange():
    data = split(beam({"node": "P", "fz": -4}, {"node": "C", "fz": -6}), 3)
    found = values(with_members(data, {"P": [3, 0, 1]}, ["CP"]), "bending")
    assert found["M_cr"] == near(15 * by_series(central, point=(3, -4 - 6 * 0.15)))


def test_a_hanger_is_not_counted_on_to_steady_a_beam():
    data = with_members(split(beam({"node": "P", "fz": -10}), 3), {"P": [3, 0, -1]}, ["CP"])
    assert values(data, "bending")["M_cr"] == near(15 * by_series(central))


def chevron(force, dimension=2, section=None, **options):
    """Two bars of 5 m prop the middle of the beam, which a uniform moment of 10 kNm bends besides."""
    up, turn = ("fy", {"mz": -10}) if dimension == 2 else ("fz", {"my": 10})
    moments = {"node": "A", **turn}, {"node": "B", **{key: -each for key, each in turn.items()}}
    data = beam({"node": "C", up: -force}, *moments, section=section, load_height="centre", **options)
    data = with_members(
        split(data, 3), {"D": [0, 0, -4], "E": [6, 0, -4]}, ["DC", "CE"], type="truss", section="strut"
    )
    data["sections"]["strut"] = {"profile": "SHS 200x200x8"}
    data = with_members(data, {}, ["DA", "EB"], type="truss")
    data["supports"] = data["supports"] | {"D": "pinned", "E": "pinned"}
    if dimension == 2:
        data["nodes"] = {name: [x, z] for name, (x, _, z) in data["nodes"].items()}
        data["supports"] |= {"A": "pinned", "B": {"fix": ["uy"]}}
    return data


@pytest.mark.parametrize("dimension", [2, 3])
@pytest.mark.parametrize("force", [300, -300])
def test_struts_push_the_apex_of_a_chevron_sideways_and_ties_do_not_hold_it(force, dimension):
    data = chevron(force, dimension)
    members = answer(data)["members"]
    moment, strut = members["AB"]["M"]["end"], members["DC"]["N"]["mid"]

    def bending(x):
        return 10 + (moment - 10) * central(x) / 15

    factor = by_series(bending, push=(3, min(2 * strut / 5, 0)))
    assert values(data, "bending")["M_cr"] == near(factor * max(abs(moment), 10), 0.01)


@pytest.mark.parametrize("force", [400, 600])
def test_a_square_tube_that_a_chevron_pushes_over_does_not_pass(force):
    """Its stiffness sideways, 48EI/L³, is 130 kN/m, and the struts take P/4 for each metre."""
    data = chevron(force, section={"profile": "SHS 100x100x5"})
    found = answer(data, "check", loads=["main"], limits={"code": "EN 1993-1-1"})
    assert found["buckling"]["load_factor"] == near(4 * 130 / force, 0.04)
    assert (found["limits"]["code"]["utilisation"] > 1) == (force > 4 * 130)


@pytest.mark.parametrize("held", [None, {"flange": "top"}, {"flange": "both", "at": [3]}])
def test_a_restraint_keeps_the_apex_from_buckling_the_frame(held):
    """Bare, the beam's 48EI/L³ of 282 kN/m gives way to 1300 kN on struts that are 4 m high."""
    data = chevron(1300, 3)
    for member in ("AB", "CB") if held else ():
        data["members"][member]["restraints"] = [
            held | {"at": [0]} if "at" in held and member == "CB" else held
        ]
    reasons = answer(data, "check", loads=["main"], limits={"code": "EN 1993-1-1"})["notes"][-1]
    assert ("structure buckles elastically" in reasons) == (held is None)


def test_a_bar_in_line_with_a_beam_is_no_overhang():
    data = with_members(beam({"member": "AB", "qy": UDL["qz"]}), {}, ["BL", "FL"], type="truss")
    data["nodes"] = {"A": [0, 0], "B": [SPAN, 0], "L": [10, 0], "F": [10, -3]}
    data["supports"] = {"A": "pinned", "B": {"fix": ["uy"]}, "F": "pinned"}
    factor = by_series(lambda x: 5 * x * (SPAN - x), raised=-1.5)
    assert values(data, "bending")["M_cr"] == near(45 * factor)


def test_the_post_of_an_underslung_beam_pushes_it_sideways():
    """The series holds the post's foot, which the ties cannot do, so it is an upper bound."""
    data = split(beam({"node": "C", "fy": -20}, load_height="centre"), 3)
    data = with_members(data, {}, ["CK", "AK", "KB"], type="truss")
    data["nodes"] = {"A": [0, 0], "B": [SPAN, 0], "C": [3, 0], "K": [3, -1]}
    data["supports"] = {"A": "pinned", "B": {"fix": ["uy"]}}
    forces = answer(data)["members"]
    moment, post = forces["AB"]["M"]["end"], forces["CK"]["N"]["mid"]
    factor = by_series(lambda x: moment * central(x) / 15, push=(3, post / 1))
    check = answer(data, "check", loads=["main"], limits={"code": "EN 1993-1-1", "proof": False})
    assert 0 < check["buckling"]["load_factor"] < factor
    assert check["limits"]["code"]["utilisation"] > 0.99 / check["buckling"]["load_factor"]


def test_a_stated_length_says_that_something_holds_the_apex():
    stated = chevron(300, buckling_length_minor=3)
    moment = answer(stated)["members"]["AB"]["M"]["end"]
    factor = by_series(lambda x: 10 + (moment - 10) * central(x) / 15)
    assert values(stated, "bending")["M_cr"] == near(factor * 10, 0.01)


def test_the_ties_of_an_underslung_beam_tip_its_post_over_under_uplift():
    """The post, in tension, must not be counted as steadying them by more than its share of the load."""
    data = split(beam({"node": "C", "fy": 20}, load_height="centre"), 3)
    data = with_members(with_members(data, {}, ["CK"], section="post"), {}, ["AK", "KB"], type="truss")
    data["sections"]["post"] = {"shape": "circle", "d": 0.025}
    data["nodes"] = {"A": [0, 0], "B": [SPAN, 0], "C": [3, 0], "K": [3, -1]}
    data["supports"] = {"A": "pinned", "B": {"fix": ["uy"]}}
    checks = member_checks_of(data)
    found = checks.details()["AK"]["compression"]
    assert found["values"]["N_cr"] / found["demand"] == near(checks.stability.lowest.factor, 0.01)


def test_a_chevron_is_the_same_in_millimetres():
    plain, small = (values(data, "bending")["M_cr"] for data in (chevron(300), in_millimetres(chevron(300))))
    assert small == near(1000 * plain)


@pytest.mark.parametrize("at", [2.999999, 3])
def test_a_stay_at_the_apex_takes_the_push_of_the_struts(at):
    data = chevron(300, section={"profile": "SHS 100x100x5"})
    data["members"]["AB"]["restraints"] = [{"flange": "both", "at": [at]}]
    assert member_checks_of(data).stability.ratios.values[0] == near(1)


def test_a_load_along_a_post_acts_at_its_middle():
    data = with_members(split(beam({"member": "CP", "qz": -10}), 3), {"P": [3, 0, 1]}, ["CP"])
    assert values(data, "bending")["M_cr"] == near(15 * by_series(central, point=(3, -5)))


def test_a_force_along_the_beam_on_a_raking_post_does_not_twist_it():
    """The post's load and its moment about C are taken out again, so only the central load bends the beam."""
    loads = {"node": "P", "fx": 4}, {"node": "C", "fx": -4, "my": -4, "fz": -10}
    data = with_members(split(beam(*loads), 3), {"P": [2, 0, 1]}, ["CP"])
    assert values(data, "bending")["M_cr"] == near(15 * by_series(central, point=(3, -1.5)))
