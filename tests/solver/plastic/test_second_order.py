"""Second-order collapse with fibre sections."""

import numpy as np
import pytest
from pytest import approx

import strutwork
from strutwork.plastic.spread import SpreadPlasticity
from strutwork.structure import Structure
from support.models import FY, E, answer, beam, model, portal, run
from support.random_frames import random_frame

ROLLER = {"fix": ["uy"]}


def rolled(data, profile):
    return data | {"sections": {"s": {"profile": profile}}}


# The radii of gyration and the area of HEB 200 are those of the tables; the factors are EN 1993-1-1's.
@pytest.mark.parametrize(("roll", "radius", "curve"), [(0, 0.0854, 0.597), (90, 0.0507, 0.540)])
def test_a_rolled_strut_lies_just_above_the_code_s_curve_about_each_axis(roll, radius, curve):
    length, squash = np.pi * np.sqrt(E / FY) * radius, 78.1e-4 * FY
    data = rolled(beam("pinned", ROLLER, [{"node": "B", "fx": -squash}], length, roll=roll), "HEB 200")
    assert curve < answer(data, "collapse", order=2)["load_factor"] < 1.13 * curve


def test_a_bare_beam_buckles_sideways_near_the_code_s_resistance_and_a_decked_one_does_not():
    """IPE 300 over 6 m has Z = 628.4 cm³, and under uniform moment M_cr = 90 kNm at E = 210 GPa."""
    supports = {"A": {"fix": ["ux", "uy", "uz", "rx"]}, "B": {"fix": ["uy", "uz", "rx"]}}
    loads = [{"member": "AB", "qz": -8 / 36}]
    nodes, plastic = {"A": [0, 0, 0], "B": [6, 0, 0]}, 628.4e-6 * FY
    bare, decked = (
        answer(rolled(model(nodes, {"AB": options}, supports, loads), "IPE 300"), "collapse", order=2)[
            "load_factor"
        ]
        for options in ({"load_height": 0}, {"restraints": [{"flange": "top"}]})
    )
    critical = 1.13 * 90 * E / 210e6
    assert 0.75 * critical < bare < critical
    assert decked == approx(plastic, rel=0.02)


def test_sway_leans_the_frame_the_way_that_it_is_pushed():
    loads = [{"node": "B", "fx": -0.01, "fy": -1}, {"node": "C", "fy": -1}]
    plumb, leaning = (
        answer(portal(loads, "pinned"), "collapse", order=2, sway=sway) for sway in (False, True)
    )
    # EN 1993-1-1 (5.5) for two columns of 4 m. Notional loads of that share of the weight do the same.
    angle = np.sqrt(0.75) / 200
    assert leaning["sway"] == {"axis": "x", "angle": approx(-angle)}
    notional = answer(portal([*loads, {"node": "B", "fx": -2 * angle}], "pinned"), "collapse", order=2)
    assert plumb["load_factor"] > leaning["load_factor"] == approx(notional["load_factor"], rel=5e-3)


def test_only_members_at_risk_are_divided():
    data = portal([{"member": "BC", "qy": -1}])
    data["nodes"]["E"] = [-1, 4]
    data["members"]["BE"] = data["members"]["BC"] | {"nodes": ["B", "E"]}
    counts = np.diff(run(data, "collapse", order=2).steps.structure.mesh.first)
    assert counts[1] >= 8
    assert counts[-1] == 1


@pytest.mark.parametrize("profile", ["IPE 300", "SHS 100x100x5", "CHS 88.9x4"])
def test_the_fibres_tangent_matches_finite_differences(profile):
    data = rolled(model({"A": [0, 0, 0], "B": [0.5, 0, 0]}, ["AB"], {"A": "fixed"}), profile)
    structure = Structure(strutwork.from_dict(data))
    response = SpreadPlasticity(structure, structure.basic.stiffness, "aisc", [structure.loading(None)])
    strain, nudge = np.random.default_rng(0).normal(size=(2, 1, 6)) * [4e-4, 5e-3, 5e-3, 5e-3, 5e-3, 1e-3]
    here, ahead, behind = (
        response.resist(strain + step * nudge, None, np.zeros(1)) for step in (0, 1e-4, -1e-4)
    )
    assert here.history.plastic.any()
    assert here.tangent()[0] @ nudge[0] == approx(
        (ahead.forces - behind.forces)[0] / 2e-4, rel=2e-3, abs=1e-2
    )


def test_a_random_frame_agrees_with_fibre_sections_in_opensees():
    pytest.importorskip("openseespy.opensees")
    from support.fibre_peer import FibreFrame

    data = random_frame(6)
    data["analyses"]["collapse"]["order"] = 2
    result = strutwork.run(strutwork.from_dict(data), "collapse")
    assert result.details["load_factor"] == approx(FibreFrame(result).peak(), rel=0.02)
