import numpy as np
import pytest
from pytest import approx

import strutwork
from strutwork.figures.result_figure import ResultFigures
from strutwork.figures.view import View
from support import cases
from support.models import FY, MP, A, E, I, W, Z, answer, beam, model, portal, run
from support.random_frames import errors_of_collapse

LINE, ROLLER = [{"member": "AB", "qy": -1}], {"fix": ["uy"]}


# The last three near their limit so gradually that rounding errors rule their last hinges.
@pytest.mark.parametrize("seed", [*range(24), 123, 511, 907])
def test_random_frames_collapse_at_their_limit_load_and_stay_within_their_surfaces(seed):
    assert max(errors_of_collapse(seed)) < 1e-3


def test_a_clamped_beam_from_first_yield_to_collapse():
    result = answer(beam("fixed", "fixed", LINE), "collapse")
    assert result["first_yield"] == approx(12 * FY * W / 16)
    assert result["plastic_reserve"] == approx(4 / 3 * Z / W)
    assert [each["load_factor"] for each in result["hinges"]] == approx([12 * MP / 16] * 2 + [MP])
    # The ends turn as those of a simple beam do under the last third of the first hinge's load.
    assert abs(result["hinges"][0]["rotation"]) == approx(MP * 4 / (6 * E * I))
    assert result["gap"] < 1e-5


def test_the_table_gives_the_moments_at_each_event():
    rows = run(beam("fixed", "fixed", LINE), "collapse").tables["moments"].rows
    assert np.array(rows)[:, 1:] / MP == approx(np.array([[-1, -1, 0.5], [-1, -1, 1]]))


def test_two_members_that_yield_at_one_knee_have_one_hinge():
    result = answer(portal([{"node": "B", "fx": 1}], "pinned"), "collapse", interaction="none")
    assert sorted(each["point"] for each in result["hinges"]) == [[0, 4], [6, 4]]
    assert result["load_factor"] == approx(2 * MP / 4)


def test_a_hinge_that_unloads_is_closed():
    result = strutwork.run(strutwork.from_dict(cases.model_of("collapse-hinge-unloads")), "collapse")
    (closed,) = (each for each in result.hinges if each.closed)
    assert closed.load_factor < closed.closed < 17
    assert not closed.open[-1]


def test_a_partial_mechanism_moves_only_its_own_members():
    result = run(portal([{"member": "BC", "qy": -1}]), "collapse", interaction="none")
    assert result.details["load_factor"] == approx(16 * MP / 36)
    assert abs(result.mechanism.shape.displacements[..., :2]).max() == approx(0, abs=1e-9)


@pytest.mark.parametrize("kind", ["collapse", "limit"])
def test_a_constant_load_comes_first_and_may_be_too_much(kind):
    data = beam("pinned", ROLLER, LINE)
    data["combinations"] = {"half": {"main": MP / 4}, "double": {"main": MP}}
    assert answer(data, kind, constant_load="half")["load_factor"] == approx(MP / 4)
    too_much = run(data, kind, constant_load="double")
    assert (too_much.status, too_much.details["load_factor"]) == ("stopped", 0)
    assert "50.0%" in too_much.verdict


@pytest.mark.parametrize("kind", ["collapse", "limit"])
def test_a_load_that_never_causes_collapse(kind):
    result = answer(beam("fixed", "fixed", [{"member": "AB", "temperature": 10}]), kind)
    assert result["load_factor"] is None
    assert "never" in result["verdict"]


def test_a_forgotten_yield_stress_is_refused_unless_the_member_is_elastic():
    data = portal([{"node": "B", "fx": 1}])
    data["materials"]["timber"] = {"E": 1e7}
    data["members"]["BC"]["material"] = "timber"
    with pytest.raises(strutwork.InputError, match=r"timber.*fy"):
        run(data, "collapse")
    data["members"]["BC"]["elastic"] = True
    assert answer(data, "collapse", interaction="none")["load_factor"] == approx(MP)


def test_a_strut_that_buckles_first_heads_the_verdict():
    result = run(beam("pinned", ROLLER, [{"node": "B", "fx": -1}], type="truss"), "collapse")
    assert result.verdict.startswith("It fails at 740.22 times the load,") and result.verdict.endswith(
        "buckles."
    )
    assert [each.kind for each in result.hinges] == ["compression"]


def test_slender_frames_and_short_beams_are_warned_of():
    slender = portal([{"node": "B", "fx": 1, "fy": -30}, {"node": "C", "fy": -30}], "pinned")
    assert any("order 2" in each for each in answer(slender, "collapse")["warnings"])
    assert (
        "shear"
        in answer(beam("fixed", None, [{"node": "B", "fy": 1}], length=0.1), "collapse")["warnings"][0]
    )


@pytest.mark.parametrize(
    ("slenderness", "least", "most"), [(0.2, 0.95, 1.0), (1.0, 0.597, 1.0), (2.5, 0.14, 0.16)]
)
def test_to_second_order_a_strut_lies_above_curve_b_and_below_the_perfect_one(slenderness, least, most):
    """The lower bounds are EN 1993-1-1's curve b; the upper are yield, and Euler's load."""
    length = slenderness * np.pi * np.sqrt(E * I / (A * FY))
    result = answer(beam("pinned", ROLLER, [{"node": "B", "fx": -A * FY}], length), "collapse", order=2)
    assert least < result["load_factor"] < most


def test_to_second_order_a_perfect_portal_sways_and_goes_down_the_falling_branch():
    result = run(portal([{"node": node, "fy": -1} for node in "BC"], "pinned", height=8), "collapse", order=2)
    critical = answer(portal([{"node": node, "fy": -1} for node in "BC"], "pinned", height=8), "buckling")[
        "load_factors"
    ][0]
    assert 0.75 * critical < result.details["load_factor"] < critical
    assert result.history["load_factor"][-1] < 0.95 * result.details["load_factor"]


def test_to_second_order_the_gain_from_pulling_taut_is_not_counted():
    assert answer(beam("pinned", "pinned", LINE, divisions=4), "collapse", order=2)["load_factor"] == approx(
        MP / 2, rel=1e-3
    )


def test_to_second_order_a_space_column_buckles_about_its_weak_axis():
    supports = {"A": {"fix": ["ux", "uy", "uz", "rz"]}, "B": {"fix": ["ux", "uy"]}}
    data = model({"A": [0, 0, 0], "B": [0, 0, 8]}, ["AB"], supports, [{"node": "B", "fz": -1}])
    euler = np.pi**2 * E * data["sections"]["s"]["I_minor"] / 64
    assert 0.88 * euler < answer(data, "collapse", order=2)["load_factor"] < euler


def test_a_rotation_beyond_what_sections_can_give_is_warned_of():
    data = beam("fixed", "fixed", LINE)
    data["materials"]["steel"]["E"] = E / 32
    # The ends turn by Mp·L/6EI, here 0.2 rad, between three quarters of the collapse load and all of it.
    assert any("the last 12.5%" in each for each in answer(data, "collapse")["warnings"])


def test_the_mechanism_shows_only_the_hinges_that_turn_in_it():
    result = strutwork.run(strutwork.from_dict(cases.model_of("collapse-six-storeys")), "collapse")
    figure = ResultFigures(result).figure(View("mechanism", phase=0))
    (markers,) = (each for each in figure.markers if each.hinges is not None)
    # The ground storey sways: its three columns turn at both ends.
    assert sorted(np.round(markers.points[:, 1] / 3.75)) == [0, 0, 0, 1, 1, 1]


def test_to_second_order_a_load_that_goes_straight_into_a_support_does_nothing():
    assert answer(beam("fixed", None, [{"node": "A", "fy": 1}]), "collapse", order=2)["load_factor"] is None
