"""The capacities of torsion and of joints, against closed forms."""

import numpy as np
import pytest
from pytest import approx

import strutwork
from support.models import FY, MP, E, I, answer, beam, model, run

BOTH = pytest.mark.parametrize("analysis", ["collapse", "limit"])
D, WALL = 0.2, 0.01
TUBE_TORQUE = np.pi / 12 * (D**3 - (D - 2 * WALL) ** 3) * FY / np.sqrt(3)
TUBE_MOMENT = (D**3 - (D - 2 * WALL) ** 3) / 6 * FY


def shaft(section, **load):
    data = model({"A": [0, 0, 0], "B": [1, 0, 0]}, ["AB"], {"A": "fixed"}, [{"node": "B", **load}])
    return data | {"sections": {"s": section}}


def jointed(start, end=None, **options):
    joints = {"start": start, "end": start if end is None else end}
    return beam("fixed", "fixed", [{"member": "AB", "qy": -1}], joints=joints, **options)


@BOTH
def test_a_tube_yields_at_its_plastic_torque(analysis):
    result = answer(shaft({"shape": "tube", "d": D, "t": WALL}, mx=1), analysis)
    assert result["load_factor"] == approx(TUBE_TORQUE, rel=2e-3)
    assert len(result["hinges"]) == 1


@BOTH
def test_torque_and_moment_share_a_tube_a_little_inside_the_circle_of_von_mises(analysis):
    data = shaft({"shape": "tube", "d": D, "t": WALL}, mx=TUBE_TORQUE, fz=-TUBE_MOMENT)
    assert 0.87 < answer(data, analysis)["load_factor"] * np.sqrt(2) < 1


def test_an_open_section_has_the_torque_of_its_sand_heap():
    data = shaft({"shape": "i", "b": 0.2, "h": 0.3, "tw": 0.01, "tf": 0.01}, mx=1)
    assert answer(data, "limit")["load_factor"] == approx(0.68 * 0.01**2 / 2 * FY / np.sqrt(3), rel=0.02)


def test_a_sudden_torque_twists_a_tube_for_good():
    """Under three quarters of its strength, an elastic-plastic oscillator goes to twice its yield."""
    data = shaft({"shape": "tube", "d": D, "t": WALL}, mx=0.75 * TUBE_TORQUE)
    data["members"]["AB"]["divisions"] = 1
    result = run(data, "dynamic", loads=[{"load": "main"}], plastic=True, duration=2e-3, track=["B.rx"])
    rigidity = E / 2.6 * np.pi / 32 * (D**4 - (D - 2 * WALL) ** 4)
    assert result.history["B.rx"].max() == approx(2 * TUBE_TORQUE / rigidity, rel=0.01)


@BOTH
@pytest.mark.parametrize(("share", "counts"), [(0.5, 0.5), (2, 1)])
def test_a_hinge_forms_in_the_weaker_of_joint_and_member(analysis, share, counts):
    result = answer(jointed({"M": share * MP}), analysis, interaction="none")
    assert result["load_factor"] == approx(8 * (1 + counts) * MP / 16, rel=1e-3)


def test_a_joint_yields_in_an_elastic_member_and_to_second_order():
    data = beam("fixed", None, [{"member": "AB", "qy": -1}], elastic=True, joints={"start": {"M": 8}})
    assert answer(data, "collapse")["load_factor"] == approx(1, rel=1e-3)
    assert answer(data, "collapse", order=2)["load_factor"] == approx(1, rel=0.02)


def test_a_joint_breaks_at_its_rotation():
    """Once the ends have yielded at 12·M/L², each further load turns them by q·L³/24EI."""
    result = answer(jointed({"M": MP / 2, "rotation": 0.002}), "collapse", interaction="none")
    assert result["usable_load_factor"] == approx(6 * MP / 16 + 0.002 * 24 * E * I / 64, rel=1e-3)
    assert result["verdict"].endswith("breaks at its joint.")


def test_all_the_turn_of_a_pin_counts():
    data = jointed({"rotation": 0.005}, {}, releases={"start": ["M"], "end": ["M"]})
    assert answer(data, "collapse")["usable_load_factor"] == approx(0.005 * 24 * E * I / 64, rel=1e-3)


def test_a_joint_tears_at_its_tension_with_the_load_along_its_member():
    data = beam("fixed", None, [{"member": "AB", "qx": 1}], joints={"start": {"N": 100}})
    result = answer(data, "collapse")
    assert result["load_factor"] == approx(25)
    assert [each["kind"] for each in result["failures"]][:1] == ["joint"]
    assert "cannot tell when a joint breaks" in run(data, "limit").warnings[0]


def test_an_elastic_analysis_warns_of_a_joint_that_it_overloads():
    assert "stated resistance" in run(jointed({"M": 1.3})).warnings[0]
    assert not run(jointed({"M": 1.4})).warnings


def test_a_type_of_joint_takes_its_rotation_from_the_depth():
    data = jointed({"type": "welded-flanges"}) | {"sections": {"s": {"profile": "IPE 400"}}}
    read = strutwork.from_dict(data)
    rotation = read.members["AB"].joints.start.greatest_rotation(read.sections["s"])
    assert rotation == approx(0.0284 - 0.0004 * 400 / 25.4)


@pytest.mark.parametrize(
    ("joint", "words"),
    [
        ({"rotation": 3}, "radians"),
        ({"M": 0}, "joints.start.M"),
        ({"type": "shear-tab"}, "needs the depth"),
        ({"type": "shear-tab", "rotation": 0.1}, "not both"),
    ],
)
def test_a_wrong_joint_is_refused(joint, words):
    with pytest.raises(strutwork.InputError, match=words):
        strutwork.from_dict(jointed(joint))
