"""A rigid link or a stub holds a member no better than what is at its far end."""

import numpy as np
import pytest
from scipy.optimize import brentq

from strutwork.catalogue import find_profile
from support.forked_beams import FORKS, IPE, SPAN, E, beam, by_series, near, values
from support.models import answer

CODE = {"code": {"name": "EN 1993-1-1", "order": 1}}
STEEL = {"section": "s", "material": "m"}
PINNED = STEEL | {"releases": dict.fromkeys(("start", "end"), ("M", "M_minor"))}
OFFSETS = {"link": {"type": "rigid"}, "stub": STEEL}


def members(**options):
    return {name: {"nodes": list(name), **own} for name, own in options.items()}


def bent(load):
    return lambda x: load / 2 * x * (SPAN - x)


def on_an_offset(load, offset):
    """A beam A-C-B, on whose middle an offset C-P stands."""
    data = beam(*({"member": name, "qz": -load} for name in ("AC", "CB")))
    return data | {
        "nodes": data["nodes"] | {"C": [3, 0, 0], "P": [3, 0, 0.15]},
        "members": members(AC=STEEL, CB=STEEL, CP=OFFSETS[offset]),
    }


@pytest.mark.parametrize("offset", OFFSETS)
def test_twin_beams_under_a_pinned_joist_buckle_together(offset):
    data = on_an_offset(10, offset)
    data["nodes"] |= {"D": [0, 3, 0], "F": [3, 3, 0], "E": [SPAN, 3, 0], "Q": [3, 3, 0.15]}
    data["members"] |= members(DF=STEEL, FE=STEEL, FQ=OFFSETS[offset], PQ=PINNED)
    data["supports"] = FORKS | {"D": FORKS["A"], "E": FORKS["B"]}
    data["load_cases"]["main"] += [{"member": name, "qz": -10} for name in ("DF", "FE")]
    assert values(data, "bending", "AC")["M_cr"] == near(45 * by_series(bent(10), raised=-1.5), 0.01)


@pytest.mark.parametrize("offset", OFFSETS)
def test_a_pinned_tie_on_an_offset_holds_one_flange_at_most(offset):
    data = on_an_offset(-10, offset)
    data["nodes"]["W"], data["supports"] = [3, 3, 0.15], FORKS | {"W": "pinned"}
    data["members"] |= members(PW=PINNED)
    bare, held = (45 * by_series(bent(-10), raised=1.5, held=at) for at in ([], [3]))
    assert 0.99 * bare < values(data, "bending", "AC")["M_cr"] < 1.01 * held


@pytest.mark.parametrize("offset", OFFSETS)
def test_an_offset_hands_on_the_fixity_of_its_far_end(offset):
    data = on_an_offset(10, offset)
    data["supports"] = FORKS | {"P": {"fix": ["uy", "rx"]}}
    assert values(data, "bending", "AC")["M_cr"] > 3 * 45 * by_series(bent(10), raised=-1.5)


def test_columns_that_a_pinned_beam_ties_by_offsets_keep_their_whole_length():
    nodes = {"A": [0, 0], "C": [0, 4], "B": [0, 8], "P": [0.15, 4], "Q": [4.85, 4]}
    nodes |= {"D": [5, 0], "F": [5, 4], "E": [5, 8]}
    tie = STEEL | {"releases": {"start": ["M"], "end": ["M"]}}
    data = beam({"node": "B", "fy": -100}, {"node": "E", "fy": -100}, section={"profile": "HEB 200"}) | {
        "nodes": nodes,
        "members": members(
            AC=STEEL, CB=STEEL, DF=STEEL, FE=STEEL, PQ=tie, CP=OFFSETS["link"], FQ=OFFSETS["link"]
        ),
        "supports": {"A": "pinned", "D": "pinned", "B": {"fix": ["ux"]}, "E": {"fix": ["ux"]}},
    }
    euler = np.pi**2 * E * find_profile("HEB 200").constants.I / 64
    assert values(data, "compression", "AC")["N_cr_y"] == near(euler)


def test_a_link_on_a_rafter_does_not_make_a_brace_of_it():
    nodes = {"A": [0, 0], "B": [0, 4], "C": [5, 5], "D": [10, 4], "E": [10, 0], "P": [0, 4.15]}
    data = beam({"node": "C", "fy": -1}) | {
        "nodes": nodes,
        "members": members(AB=STEEL, BC=STEEL, CD=STEEL, DE=STEEL, BP=OFFSETS["link"]),
        "supports": {"A": "pinned", "E": "pinned"},
    }
    pieces = answer(data, "check", loads=["main"], limits=CODE)["physical_members"]
    assert {each["name"]: each["role"] for each in pieces}["BC"] == "rafter"


def in_the_plane(nodes, own, supports, *loads):
    return beam(*loads) | {"nodes": nodes, "members": members(**own), "supports": supports}


def minor_length(data, member):
    return values(data, "compression", member)["L_cr_minor"]


@pytest.mark.parametrize("offset", OFFSETS)
def test_a_step_in_a_column_is_no_fork(offset):
    nodes, supports = (
        {"A": [0, 0], "B": [0, 5], "C": [0.1, 5], "D": [0.1, 8]},
        {"A": "pinned", "D": {"fix": ["ux"]}},
    )
    data = in_the_plane(
        nodes, {"AB": STEEL, "BC": OFFSETS[offset], "CD": STEEL}, supports, {"node": "D", "fy": -9}
    )
    assert minor_length(data, "AB") >= 0.99 * 8


@pytest.mark.parametrize(("foot", "plinth"), [("pinned", 0.1), ("pinned", 2), ("fixed", 2)])
def test_a_long_link_on_a_pin_does_not_hold_a_columns_foot(foot, plinth):
    """On a rigid link of length a that is pinned at its foot, tan kL = −ka."""
    root = brentq(lambda each: np.tan(each) + each * plinth / 4, 1.6, np.pi) if foot == "pinned" else np.pi
    nodes, supports = {"A": [0, -plinth], "B": [0, 0], "C": [0, 4]}, {"A": foot, "C": {"fix": ["ux"]}}
    data = in_the_plane(nodes, {"AB": OFFSETS["link"], "BC": STEEL}, supports, {"node": "C", "fy": -9})
    assert minor_length(data, "BC") == near(4 * np.pi / root, 0.025)


def test_a_beam_on_a_stub_holds_its_column_as_it_would_without():
    nodes = {"A": [0, 0], "B": [0, 4], "P": [0.15, 4], "C": [6, 4], "D": [6, 0]}
    own = {"AB": STEEL, "BP": OFFSETS["link"], "PC": STEEL, "CD": STEEL}
    data = in_the_plane(nodes, own, {"A": "fixed", "D": "fixed"}, {"member": "PC", "qy": -5})
    assert [minor_length(data, each) for each in ("AB", "PC")] == pytest.approx([4, 5.85])


def test_a_post_is_no_fork_for_the_tip_of_a_cantilever():
    nodes, load = {"A": [0, 0], "B": [4, 0]}, {"node": "B", "fy": -10}
    bare = in_the_plane(nodes, {"AB": STEEL}, {"A": "fixed"}, load)
    railed = in_the_plane(nodes | {"P": [4, 1.1]}, {"AB": STEEL, "BP": STEEL}, {"A": "fixed"}, load)
    assert values(railed, "bending")["M_cr"] == near(values(bare, "bending")["M_cr"])


def test_a_load_on_a_link_above_a_flagpole_buckles_it_sooner():
    """kL·tan kL = L/a: Timoshenko and Gere, 2.2."""
    nodes, own = {"A": [0, 0], "B": [0, 3], "P": [0, 5]}, {"AB": STEEL, "BP": OFFSETS["link"]}
    data = in_the_plane(nodes, own, {"A": "fixed"}, {"node": "P", "fy": -10})
    root = brentq(lambda each: each * np.tan(each) - 1.5, 0, 1.5)
    assert values(data, "compression")["N_cr_minor"] == near(root**2 * E * IPE.I_minor / 9)
