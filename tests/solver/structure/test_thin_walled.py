"""The thin-walled element beside the closed forms of Timoshenko and Gere, for a beam between forks."""

import numpy as np
import pytest
from scipy.linalg import eigh

from strutwork.elements import thin_walled
from strutwork.elements.interpolation import GAUSS_POINTS, GAUSS_WEIGHTS, shape_functions
from strutwork.elements.thin_walled import BeamShapes, TwistConstants, integral

COUNT, SPAN, EI, EI_MINOR, GJ, EIW = 8, 6.0, 17500.0, 1270.0, 16.3, 26.4
LENGTH = np.full(COUNT, SPAN / COUNT)
EULER, EULER_MINOR = (np.pi**2 * rigidity / SPAN**2 for rigidity in (EI, EI_MINOR))
TORSION = GJ + np.pi**2 * EIW / SPAN**2
WEIGHTS = LENGTH[:, None] * GAUSS_WEIGHTS
# Each of v, w and φ is a cubic with four freedoms of its own. An index counts its derivatives.
V, W, PHI = (
    [np.kron(field, shape_functions(LENGTH, GAUSS_POINTS, order)) for order in range(3)]
    for field in np.eye(3)
)
SHAPES = BeamShapes(V[1], W[1], PHI[0], PHI[1], -W[1], V[1], -W[2], V[2])


def assembled(matrices):
    total = np.zeros((3, 2 * COUNT + 2, 3, 2 * COUNT + 2))
    for element, matrix in enumerate(matrices):
        span = slice(2 * element, 2 * element + 4)
        total[:, span, :, span] += matrix.reshape(3, 4, 3, 4)
    free = np.delete(np.arange(2 * COUNT + 2), [0, 2 * COUNT])
    return total[:, free][..., free].reshape(3 * len(free), -1)


def critical(springs=0, EI=EI, N=0, M=0, M_minor=0, load_times_height=0, **constants):
    section = TwistConstants(*(np.array(constants.get(name, 0.0)) for name in TwistConstants._fields))
    elastic = integral(V[2], EI * WEIGHTS, V[2]) + integral(W[2], EI_MINOR * WEIGHTS, W[2]) + springs
    elastic += thin_walled.twisting_stiffness(PHI[1], PHI[2], GJ * WEIGHTS, EIW * WEIGHTS)
    geometric = (
        thin_walled.axial_in_plane(SHAPES, N * WEIGHTS)
        + thin_walled.axial_out_of_plane(SHAPES, N * WEIGHTS, section)
        + thin_walled.axial_coupling(SHAPES, N * WEIGHTS, section)
        + thin_walled.major_bending(SHAPES, M * WEIGHTS, section)
        + thin_walled.minor_bending_and_torque(SHAPES, M_minor * WEIGHTS, 0 * WEIGHTS, section)
        + thin_walled.raised_loads(PHI[0], load_times_height * WEIGHTS)
    )
    return 1 / eigh(-assembled(geometric), assembled(elastic))[0][-1]


@pytest.mark.parametrize(("sign", "beta"), [(1, 0), (1, -0.2), (-1, -0.2)])
def test_uniform_moment_with_monosymmetry(sign, beta):
    expected = EULER_MINOR * (np.sqrt(TORSION / EULER_MINOR + beta**2 / 4) - sign * beta / 2)
    assert critical(M=sign, beta_y=beta) == pytest.approx(expected, rel=1e-4)


def test_a_minor_moment_does_the_same_about_the_other_axis():
    expected = EULER * (np.sqrt(TORSION / EULER + 0.01) - 0.1)
    assert critical(M_minor=1, beta_z=0.2) == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize(("offset", "euler"), [("y0", EULER_MINOR), ("z0", EULER)])
def test_flexural_torsional_buckling(offset, euler):
    polar = 0.05 + 0.1**2
    expected = np.roots([polar - 0.1**2, -(euler * polar + TORSION), euler * TORSION]).min()
    assert critical(N=-1, polar=polar, **{offset: 0.1}) == pytest.approx(min(expected, EULER_MINOR), rel=1e-4)


@pytest.mark.parametrize(("offset", "moment"), [("y0", "M"), ("z0", "M_minor")])
def test_a_thrust_through_the_shear_centre_bends_without_twisting(offset, moment):
    forces = {"N": -1, "polar": 1e-3 + 0.05**2, offset: 0.05, moment: 0.05}
    assert critical(EI=EI_MINOR, **forces) == pytest.approx(EULER_MINOR, rel=1e-4)


@pytest.mark.parametrize("height", [0.15, 0, -0.15])
def test_load_height_agrees_with_the_three_factor_formula(height):
    x = (np.arange(COUNT)[:, None] + GAUSS_POINTS) * SPAN / COUNT
    peak = critical(M=x * (SPAN - x) / 2, load_times_height=-height) * SPAN**2 / 8
    lever = 0.454 * height
    expected = 1.127 * EULER_MINOR * (np.sqrt(TORSION / EULER_MINOR + lever**2) - lever)
    assert peak == pytest.approx(expected, rel=0.01)


def test_a_held_tension_flange_enforces_the_axis_of_twist():
    flange = W[0] + 0.15 * PHI[0]
    springs = integral(flange, 1e8 * WEIGHTS, flange) + integral(PHI[0], 2.0 * WEIGHTS, PHI[0])
    expected = (TORSION + EULER_MINOR * 0.15**2 + 2.0 * SPAN**2 / np.pi**2) / (2 * 0.15)
    assert critical(springs, M=-1) == pytest.approx(expected, rel=1e-3)
