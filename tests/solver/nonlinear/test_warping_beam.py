"""The corotational beam with warping, on seats and under restraints."""

import numpy as np
import pytest

import strutwork
from strutwork.nonlinear.structure import NonlinearStructure
from strutwork.nonlinear.tangents import Tangents
from strutwork.nonlinear.twisting import as_it_twists
from strutwork.structure import Structure
from support.buildings import building
from support.forked_beams import FORKS, SPAN, TEE, UDL, beam, by_series, split
from support.models import answer

DECK = [{"flange": "top"}]


@pytest.mark.parametrize("section", [{"profile": "IPE 300"}, {"profile": "UPN 200"}, TEE])
def test_the_tangent_is_the_derivative_of_the_forces(section):
    """A purlin sits on the beam, a deck holds half of it, and a load acts on its top."""
    data = split(beam(UDL, section=section, divisions=2), 3, restraints=DECK)
    data["nodes"]["P"] = [3, 2, 0]
    purlin = {"nodes": ["C", "P"], "releases": {"start": ["M", "M_minor"]}}
    data["members"]["CP"] = data["members"]["AB"] | purlin
    data["supports"] = FORKS | {"P": "fixed"}
    structure = as_it_twists(Structure(strutwork.from_dict(data)).divided(2))
    cases = structure.case_factors("main")[None]
    deformable = NonlinearStructure(structure, [structure.loading("main")], cases=cases)
    random, factors, size = np.random.default_rng(2), np.ones(1), structure.freedoms.size
    assert len(structure.seats) and len(structure.restraint_rows)

    state = deformable.advanced(deformable.at_rest(), random.uniform(-0.05, 0.05, size), factors)
    step = 1e-6 * random.normal(size=size)
    before, after = (deformable.advanced(state, sign * step, factors).residual for sign in (-1, 1))
    # Turns do not commute, so the moment m at a node changes by a further half of turn × m.
    turned = np.zeros(structure.nodal_shape)
    turned[:, 3:] = np.cross(structure.freedoms.scatter(step)[:, 3:], state.resisted[:, 3:]) / 2
    tangent = Tangents(structure, deformable.twisting, True).sparse(
        state, deformable.stiffness(state), 0 * step
    )
    foreseen = tangent @ step + structure.freedoms.gather(turned)
    assert (before - after) / 2 == pytest.approx(foreseen, abs=1e-7 * np.abs(foreseen).max())


def test_a_path_and_buckling_agree_on_a_decked_beam_under_uplift():
    """The beam is made stiff in its plane, since a path would otherwise feel the deflection first."""
    data = beam(UDL | {"qz": 10}, restraints=DECK)
    expected = by_series(lambda x: -5 * x * (SPAN - x), raised=1.5, held=np.linspace(0, SPAN, 61))
    data["sections"]["s"]["I"] = 1e-2
    path = answer(data, "nonlinear", stop={"load_factor": 1.2 * expected})
    assert answer(data, "buckling")["load_factors"][0] == pytest.approx(expected, rel=0.005)
    assert path["critical_points"][0]["load_factor"] == pytest.approx(expected, rel=0.01)


def test_a_deck_does_not_lock_the_joints_that_its_beam_runs_through():
    """The ties of the mezzanine twist as the main beams turn the columns' heads."""
    data = building("mezzanine")
    data["combinations"] = {"light": {"live": 0.01}}
    linear = answer(data, "linear", load="light")["displacements"]
    path = answer(data, "nonlinear", load="light", strategy="load-control", steps=1)["displacements"]
    assert path["N26"]["uz"] == pytest.approx(linear["N26"]["uz"], rel=2e-3)


def test_a_deck_does_not_brace_a_frame_whose_beams_carry_joists():
    """The girders of the office twist as its columns sway. Their decks must let them, on a fine mesh too."""
    data = building("office")
    for member in (each for each in data["members"].values() if "type" not in each):
        member["divisions"] = 8 if member["section"] == "primary" else 1
    data["combinations"] = {"light": {"wind y": 0.01}}
    linear = answer(data, "linear", load="light")["displacements"]
    path = answer(data, "nonlinear", load="light", strategy="load-control", steps=1)["displacements"]
    top = max(linear, key=lambda node: linear[node]["uy"])
    assert path[top]["uy"] == pytest.approx(linear[top]["uy"], rel=0.01)
