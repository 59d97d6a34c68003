"""Analytic sensitivities against central differences, and predicted steps against their designs."""

import numpy as np
import pytest

import strutwork
from strutwork.design.criteria import Criteria
from strutwork.sizing.journal import Journal
from strutwork.sizing.problem import SizingProblem
from support.sizing_frames import building

STATIC = {
    "stress": True,
    "combined_forces": True,
    "shear": True,
    "member_buckling": True,
    "displacement": 0.02,
    "deflection": 250,
    "drift": 300,
}
ALONG_HEA = {"area": [0.002, 0.02], "family": "HEA"}


def awkward_frame(space):
    """With a release, a spring joint, a rolled member, a slack brace, and every kind of load."""
    model = building(np.random.default_rng(3), space=space)
    members, up = model["members"], "z" if space else "y"
    members["001-101"]["releases"] = {"start": ["M"], "end": {"M": 9000}}
    members["101-102"]["roll"] = 30 if space else 90
    for start, end in (("000", "101"), ("100", "001")):
        members[f"{start}x{end}"] = {
            "nodes": [start, end],
            "section": "brace",
            "material": "steel",
            "only": "tension",
        }
    model["sections"]["brace"] = {"shape": "circle", "d": 0.016}
    model["supports"]["100"] = {"fix": ["uy", "uz"][: 1 + space], "springs": {"ux": 4e4}, "angle": 20}
    model["load_cases"]["wind"] += [
        {"member": "002-102", "at": 1.5, f"f{up}": -12, "fx": 3},
        {"member": "002-102", "temperature": 20, "gradient": 30},
        {"member": "001-002", "qx": [1, 4], "from": 0.5},
        {"node": "000", f"u{up}": -0.004},
        {"node": "102", "fy": -7},
    ]
    return model


def problem_of(model, limits, group=ALONG_HEA, **options):
    groups = dict.fromkeys(model["sections"], group) | {"brace": {"area": [1e-4, 1e-3]}}
    analysis = {"type": "sizing", "loads": ["sway"], "sections": groups, "limits": limits, **options}
    model = strutwork.from_dict(model | {"analyses": {"size": analysis}})
    return SizingProblem(
        model, Criteria.of(model, model.analyses["size"]), Journal(strutwork.Monitor(), model.units)
    )


def at_areas(problem, areas):
    return [offer.law.at(area) for offer, area in zip(problem.offers, areas, strict=True)]


def some_areas(problem):
    return np.array([3e-4 if name == "brace" else 0.005 + 0.0007 * i for i, name in enumerate(problem.names)])


def central_differences(function, areas, step=1e-4):
    moves = np.exp(step * np.eye(len(areas)))
    return np.array([(function(areas * move) - function(areas / move)) / (2 * step) for move in moves])


@pytest.mark.parametrize("space", [False, True], ids=["plane", "space"])
@pytest.mark.parametrize(
    "limits", [STATIC, {"buckling": 5}, {"frequency": 2}], ids=["static", "buckling", "frequency"]
)
def test_sensitivities_equal_central_differences(space, limits):
    problem = problem_of(awkward_frame(space), limits, mass_from="dead")
    areas = some_areas(problem)
    trial = problem.estimate(at_areas(problem, areas))
    rows = np.flatnonzero(trial.utilisation > 1e-3)
    analytic = trial.sensitivities(problem.rates(trial, list(range(len(areas)))), rows)
    numeric = central_differences(
        lambda each: problem.estimate(at_areas(problem, each)).utilisation[rows], areas
    )
    assert {trial.locate(row)[0].limit for row in rows} - {"stability"} == set(limits)
    assert analytic / trial.utilisation[rows] == pytest.approx(numeric / trial.utilisation[rows], abs=1e-4)


@pytest.mark.parametrize("space", [False, True], ids=["plane", "space"])
@pytest.mark.parametrize("interaction", ["none", "aisc"])
def test_the_dual_of_the_limit_program_gives_the_collapse_factors_sensitivity(space, interaction):
    model = awkward_frame(space)
    problem = problem_of(model, {"collapse": 1}, interaction=interaction)
    areas = some_areas(problem)
    trial = problem.try_out(at_areas(problem, areas))
    analytic = trial.sensitivities(problem.rates(trial, list(range(len(areas)))), trial.first_rows[-2:-1])[
        :, 0
    ]

    def inverse_of_limit_factor(areas):
        chosen = zip(problem.names, at_areas(problem, areas), strict=True)
        sections = {
            name: {key: value for key, value in vars(each.section).items() if value} for name, each in chosen
        }
        limit = {"type": "limit", "load": "sway", "interaction": interaction}
        fresh = strutwork.from_dict(model | {"sections": sections, "analyses": {"limit": limit}})
        return 1 / strutwork.run(fresh, "limit").details["load_factor"]

    assert analytic == pytest.approx(central_differences(inverse_of_limit_factor, areas, 2e-3), abs=2e-3)


def test_the_step_of_one_group_to_another_profile_is_foreseen():
    problem = problem_of(awkward_frame(space=False), STATIC, {"family": "HEA"})
    chosen = [offer.candidates[6] for offer in problem.offers]
    trial = problem.estimate(chosen)
    rows = np.flatnonzero(trial.utilisation > 0.3)
    sensitivities = trial.sensitivities(problem.steps(trial, [np.array([5])] * len(chosen)), rows)
    for group, offer in enumerate(problem.offers):
        stepped = problem.estimate([*chosen[:group], offer.candidates[5], *chosen[group + 1 :]])
        assert trial.utilisation[rows] + sensitivities[group] == pytest.approx(
            stepped.utilisation[rows], rel=0.01
        )
