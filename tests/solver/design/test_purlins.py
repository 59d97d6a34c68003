import math

import pytest
from pytest import approx

import strutwork
from strutwork.drawing.schedule import schedule_of
from support.tapered_frames import beam, run

ZED = {
    "A": 640,
    "I": 3.9e6,
    "I_minor": 4.5e5,
    "J": 700,
    "resistances": {"M": 12e6, "M_uplift": 7e6, "V": 20e3},
}
SHEETED = {"restraints": [{"flange": "top"}]}


def _checked(loads, section=ZED, **member):
    return run(
        beam(section, None, loads, **member), type="check", loads=["main"], limits={"code": "EN 1993-1-1"}
    )


@pytest.mark.parametrize(("load", "resistance"), [(-1.5, 12e6), (1.5, 7e6)])
def test_a_bought_in_purlin_is_held_to_its_makers_moment(load, resistance):
    result = _checked([{"member": "AB", "qz": load}], **SHEETED)
    checks = result.details["design"]["AB"]
    assert result.details["passed"]
    assert checks["bending"]["utilisation"] == approx(1.5 * 6000**2 / 8 / resistance, rel=1e-3)
    assert checks["shear"]["utilisation"] == approx(4500 / 20e3, rel=1e-3)


@pytest.mark.parametrize("order", [1, 2])
def test_a_collapse_under_uplift_is_usable_up_to_the_makers_moment(order):
    data = beam(ZED, None, [{"member": "AB", "qz": 1.5}], **SHEETED)
    usable = run(data, type="collapse", load="main", order=order).details["usable_load_factor"]
    assert usable == approx(7e6 / (1.5 * 6000**2 / 8), rel=0.01)


def test_a_force_that_the_maker_gives_no_resistance_to_does_not_pass():
    loads = [{"member": "AB", "qz": -1}, {"node": "B", "fx": -2000}]
    assert not _checked(loads, **SHEETED).details["passed"]
    strut = {**ZED, "resistances": {**ZED["resistances"], "compression": 20e3}}
    checks = _checked(loads, strut, **SHEETED).details["design"]["AB"]
    assert checks["interaction"]["utilisation"] == approx(0.1 + 4.5 / 12, rel=0.02)
    assert not _checked([{"member": "AB", "qy": 0.01}]).details["passed"]


def test_it_is_scheduled_by_its_name_and_its_area():
    (item,) = schedule_of(strutwork.from_dict(beam(ZED, None, []))).items
    assert (item.profile, item.mass) == ("start", approx(640 * 6000 * 7.85e-6))


def test_purlins_and_rails_stand_square_to_what_carries_them():
    frame = [(0, 0), (0, 2), (0, 4), (3, 5), (6, 6), (9, 5), (12, 4), (12, 2), (12, 0)]
    nodes = {f"{bay}{k}": [x, y, z] for bay, y in (("a", 0), ("b", 5)) for k, (x, z) in enumerate(frame)}
    steel = {"section": "s", "material": "m"}
    members = {
        f"{bay}{k}": {"nodes": [f"{bay}{k}", f"{bay}{k + 1}"], **steel} for bay in "ab" for k in range(8)
    }
    members |= {str(k): {"nodes": [f"a{k}", f"b{k}"], "roll": "slope", **steel} for k in range(1, 8)}
    data = {"units": {"length": "m", "force": "kN"}, "nodes": nodes, "members": members}
    model = strutwork.from_dict(
        data | {"sections": {"s": {"profile": "IPE 160"}}, "materials": {"m": {"E": 1}}}
    )
    pitch = math.degrees(math.atan(1 / 3))
    expected = [-90, -pitch, -pitch, 0, pitch, pitch, 90]
    assert [model.members[str(k)].roll for k in range(1, 8)] == approx(expected)


def test_a_point_load_that_lifts_is_held_to_the_moment_in_uplift():
    loads = [{"member": "AB", "qz": -0.1}, {"member": "AB", "at": 3000, "fz": 4000}]
    assert _checked(loads, **SHEETED).details["design"]["AB"]["bending"]["resistance"] == approx(7e6)


def test_a_sheeted_purlin_deflects_along_its_web_alone():
    data = beam(ZED, None, [{"member": "AB", "qz": -1}], roll=20, **SHEETED)
    result = run(data, type="check", loads=["main"], service_loads=["main"], limits={"deflection": 200})
    sag = 5 * math.cos(math.radians(20)) * 6000**4 / (384 * 210e3 * ZED["I"])
    assert result.details["limits"]["deflection"]["utilisation"] == approx(sag / 30, rel=1e-3)


def test_an_export_says_that_it_leaves_out_the_makers_resistances(tmp_path):
    pytest.importorskip("openpyxl")
    with pytest.warns(UserWarning, match="makers' resistances"):
        strutwork.save(strutwork.from_dict(beam(ZED, None, [])), tmp_path / "purlin.xlsx")
