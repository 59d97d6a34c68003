"""Every element, at random large states."""

import numpy as np
import pytest
from scipy.spatial.transform import Rotation

import strutwork
from strutwork.nonlinear.formulation import Formulation
from strutwork.nonlinear.structure import NonlinearStructure
from strutwork.nonlinear.tangents import skew_stiffness
from strutwork.structure import Structure
from support.models import answer, model, table

THEORIES, NAMES = ("euler-bernoulli", "timoshenko"), (None, "corotational", "total-lagrangian")
ELEMENTS = [
    *((2, "beam", name, theory, "engineering") for name in NAMES for theory in THEORIES),
    *((3, "beam", name, theory, "engineering") for name in NAMES[:2] for theory in THEORIES),
    *(
        (dimension, "truss", None, THEORIES[0], strain)
        for dimension in (2, 3)
        for strain in ("engineering", "green")
    ),
]
pytestmark = pytest.mark.parametrize("element", ELEMENTS, ids=lambda each: "-".join(map(str, each)))


def skew_member(dimension, kind, supports, loads=(), divisions=1):
    nodes = {"A": [0.0] * dimension, "B": [1.0, 0.7, -0.5][:dimension]}
    options = {"type": kind, "roll": 25 * (dimension == 3), "divisions": divisions}
    data = model(nodes, {"AB": options}, supports, loads)
    data["sections"]["s"] |= {"shear_factor": 0.5, "J": 2e-5, "I_minor": 3e-5}
    return data


def free_element(dimension, kind, name, theory, strain):
    structure = Structure(strutwork.from_dict(skew_member(dimension, kind, {})), theory=theory)
    return NonlinearStructure(structure, [], Formulation.of(structure, name, strain))


def rigidly_moved(deformable, random, name):
    points = deformable.structure.mesh.points
    dimension = points.shape[1]
    # The total-Lagrangian Euler-Bernoulli beam ends at a quarter turn.
    turn = random.uniform(-1, 1, 3) * (0.8 if name == "total-lagrangian" else 1.6 if dimension == 3 else 9)
    turn[: 2 * (dimension == 2)] = 0
    moved = points @ Rotation.from_rotvec(turn).as_matrix()[:dimension, :dimension].T - points
    return np.hstack([moved + random.normal(size=dimension), np.tile(turn[2 * (dimension == 2) :], (2, 1))])


def test_a_rigid_motion_gives_no_force(element):
    deformable, random = free_element(*element), np.random.default_rng(0)
    for displacements in [
        np.zeros(deformable.structure.nodal_shape),
        *(rigidly_moved(deformable, random, element[2]) for _ in range(5)),
    ]:
        assert deformable.at(displacements, np.zeros(0)).resisted == pytest.approx(0, abs=1e-7)


def test_the_tangent_is_the_derivative_of_the_forces(element):
    deformable, random, none = free_element(*element), np.random.default_rng(1), np.zeros(0)
    structure = deformable.structure
    for _ in range(5):
        strained = rigidly_moved(deformable, random, element[2]) + random.uniform(
            -0.1, 0.1, structure.nodal_shape
        )
        state, step = deformable.at(strained, none), 1e-6 * random.normal(size=structure.freedoms.size)
        change = (
            deformable.advanced(state, -step, none).residual - deformable.advanced(state, step, none).residual
        )
        tangent = deformable.stiffness(state) + (skew_stiffness(state) if element[0] == 3 else 0)
        foreseen = structure.assembly.sparse(tangent, 0 * step) @ step
        assert change / 2 == pytest.approx(foreseen, abs=1e-6 * np.abs(foreseen).max())


def test_small_loads_give_the_linear_answer_in_stretch_bending_and_twist(element):
    dimension, kind, name, theory, strain = element
    along = [1.0, 0.7, -0.5][:dimension]
    loads = [dict(zip(("fx", "fy", "fz"), along, strict=False))]
    supports = {"A": "pinned", "B": {"fix": ["uy", "uz"][: dimension - 1]}}
    if kind == "beam":
        supports = {"A": "fixed"}
        loads += [{"mz": 1}, *[dict(zip(("mx", "my", "mz"), along, strict=False))] * (dimension == 3)]
    for load in loads:
        data = skew_member(
            dimension, kind, supports, [{"node": "B", **{key: 1e-3 * each for key, each in load.items()}}]
        )
        linear = table(answer(data, theory=theory)["displacements"])
        large = answer(
            data, "nonlinear", stop={"load_factor": 1}, formulation=name, theory=theory, strain=strain
        )
        assert table(large["displacements"]) == pytest.approx(linear, abs=1e-4 * np.abs(linear).max())
