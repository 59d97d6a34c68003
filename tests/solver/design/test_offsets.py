"""A rigid link or a stub holds a member no better than what is at its far end."""

import numpy as np
import pytest

from strutwork.catalogue import find_profile
from support.forked_beams import FORKS, SPAN, E, beam, by_series, near, values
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
