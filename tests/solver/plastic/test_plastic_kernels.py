import numpy as np
import pytest
from scipy.optimize import nnls

from strutwork.plastic.cholesky import GrowingCholesky
from strutwork.plastic.projection import project
from strutwork.plastic.surfaces import facets, utilisation


@pytest.mark.parametrize("space", [False, True])
def test_facets_are_the_surfaces_of_the_model_format(space):
    ratios = np.random.default_rng(1).uniform(-1, 1, (200, 3)) * (1, 1, space)
    n, major, minor = np.abs(ratios).T
    m = major + minor
    formulas = {
        "aisc": np.maximum(n + 8 * m / 9, n / 2 + m),
        "linear": n + m,
        "none": np.maximum(major, minor),
    }
    for name, expected in formulas.items():
        assert (ratios @ facets(name, space).T).max(axis=1) == pytest.approx(expected)
        assert utilisation(name, ratios) == pytest.approx(expected)


def test_cholesky_follows_rows_that_come_and_go():
    random = np.random.default_rng(2)
    root = random.normal(size=(90, 90))
    matrix = root @ root.T + np.eye(90)
    factor, rows = GrowingCholesky(), []
    for row in range(90):
        column = factor.forward(matrix[rows, row])
        factor.append(column, matrix[row, row] - column @ column)
        rows.append(row)
        if row % 3 == 2:
            index = int(random.integers(len(rows)))
            factor.remove(index)
            del rows[index]
        load = random.normal(size=len(rows))
        assert factor.solve(load) == pytest.approx(np.linalg.solve(matrix[np.ix_(rows, rows)], load))


def end_sections(interaction, count):
    n, m, minor = facets(interaction, space=True).T
    zero = np.zeros_like(n)
    rows = np.concatenate([np.c_[n, m, zero, minor, zero, zero], np.c_[n, zero, m, zero, minor, zero]])
    bending = np.array([[4.0, -2], [-2, 4]])
    stiffness = np.diag([30.0, 0, 0, 0, 0, 1])
    stiffness[1:3, 1:3], stiffness[3:5, 3:5] = bending, bending / 3
    return np.tile(stiffness, (count, 1, 1)), np.tile(rows, (count, 1, 1)), np.ones((count, len(rows)))


@pytest.mark.parametrize("interaction", ["aisc", "linear", "none"])
def test_projection_satisfies_the_conditions_of_plastic_flow(interaction):
    stiffness, normals, limits = end_sections(interaction, 150)
    trial = np.random.default_rng(3).normal(size=(150, 6)) * np.geomspace(0.2, 30, 150)[:, None]
    deformation = project(trial, stiffness, normals, limits).deformation
    forces = trial - deformation @ stiffness[0]
    reached = forces @ normals[0].T
    assert reached.max() < 1 + 1e-9
    for flow, values in zip(deformation, reached, strict=True):
        touching = np.vstack([normals[0][values > 1 - 1e-9], np.zeros(6)])
        assert nnls(touching.T, flow, maxiter=1000)[1] < 1e-8


def test_projection_tangent_matches_finite_differences():
    stiffness, normals, limits = end_sections("aisc", 40)
    random = np.random.default_rng(4)
    strain, nudge = random.normal(size=(2, 40, 6)) * 0.05

    def respond(strain):
        returned = project(strain @ stiffness[0], stiffness, normals, limits)
        return (strain - returned.deformation) @ stiffness[0], returned.tangent()

    change = (respond(strain + 1e-6 * nudge)[0] - respond(strain - 1e-6 * nudge)[0]) / 2e-6
    assert np.einsum("nab,nb->na", respond(strain)[1], nudge) == pytest.approx(change, abs=1e-7)


def test_projection_marks_an_element_that_no_forces_can_satisfy():
    normals = np.tile([[1.0], [-1.0]], (2, 1, 1))
    deformation = project(
        np.full((2, 1), 3.0), np.ones((2, 1, 1)), normals, np.array([[1.0, 1], [1, -2]])
    ).deformation
    assert deformation[0] == pytest.approx([2])
    assert np.isnan(deformation[1]).all()
