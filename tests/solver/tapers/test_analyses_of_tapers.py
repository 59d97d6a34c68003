import math

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import quad

import strutwork
from strutwork.catalogue import shape_profile
from strutwork.catalogue.tapers import with_cutting
from support.tapered_frames import beam, girder, portal, run

LOADS = [{"member": "AB", "qz": -10}, {"node": "B", "fx": -50_000}]
CODE = {"code": "EN 1993-1-1", "proof": False}


def sag(result):
    return result.steps.sample(-1).largest_displacement[0]


def detail(key):
    return lambda result: np.ravel(result.to_dict()[key])[0]


def utilisation(result, member="AB"):
    return max(each["utilisation"] for each in result.details["design"][member].values())


ANALYSES = {
    "linear": ({"type": "linear", "load": "main"}, sag),
    "shear": ({"type": "linear", "load": "main", "theory": "timoshenko"}, sag),
    "buckling": ({"type": "buckling", "load": "main"}, detail("load_factors")),
    "modal": ({"type": "modal"}, detail("frequencies")),
    "nonlinear": ({"type": "nonlinear", "load": "main", "stop": {"load_factor": 1}}, sag),
    "dynamic": (
        {
            "type": "dynamic",
            "loads": [{"load": "main", "function": {"kind": "step"}}],
            "duration": 0.01,
            "dt": 0.001,
        },
        sag,
    ),
    "limit": ({"type": "limit", "load": "main"}, detail("load_factor")),
    "collapse": ({"type": "collapse", "load": "main"}, detail("load_factor")),
    "true collapse": ({"type": "collapse", "load": "main", "order": 2}, detail("load_factor")),
    "check": ({"type": "check", "loads": ["main"], "limits": CODE}, utilisation),
    "AISC": ({"type": "check", "loads": ["main"], "limits": {**CODE, "code": "AISC 360"}}, utilisation),
}


@pytest.mark.parametrize("name", ANALYSES)
def test_a_taper_with_ends_that_are_all_but_equal_is_the_prismatic_member(name):
    """Ends that are quite equal make no taper at all, which would test nothing."""
    options, read = ANALYSES[name]
    tapered, prismatic = (
        read(run(beam(girder(400), end, LOADS, divisions=8), **options)) for end in (girder(400.001), None)
    )
    # The general method has no factors for the shape of the moment diagram.
    assert tapered == approx(prismatic, rel=0.03 if options["type"] == "check" else 3e-3)


def test_equal_ends_are_no_taper():
    assert not strutwork.from_dict(beam(girder(400), girder(400), LOADS)).tapers


def test_a_tapered_bar_stretches_under_its_own_weight_as_the_integral_says():
    ends = [{"shape": "rectangle", "b": 50, "h": h} for h in (300, 100)]
    data = beam(*ends, [{"gravity": [9810, 0, 0]}], cantilever=True)

    def area(x):
        return 50 * (300 - x / 30)

    stretch = quad(lambda x: 7.85e-9 * 9810 * quad(area, x, 6000)[0] / (210e3 * area(x)), 0, 6000)[0]
    assert sag(run(data, type="linear", load="main")) == approx(stretch, rel=1e-3)


def test_a_wedge_vibrates_as_kirchhoff_found():
    """ω = 5.315·√(EI/ρA)/L² at the root's section."""
    ends = [{"shape": "rectangle", "b": 3000, "h": h} for h in (200, 0.2)]
    result = run(beam(*ends, [], cantilever=True, divisions=16), type="modal", modes=1)
    expected = 5.315 * math.sqrt(210e3 * 200**2 / 12 / 7.85e-9) / 6000**2 / (2 * math.pi)
    assert detail("frequencies")(result) == approx(expected, rel=0.01)


def test_a_hinge_forms_inside_a_taper_where_the_moment_first_meets_the_resistance():
    """Under a tip load, P·x / (fy·b·h²/4) is greatest where h is twice that of the tip."""
    ends = [{"shape": "rectangle", "b": 400, "h": h} for h in (400, 100)]
    result = run(beam(*ends, [{"node": "B", "fz": -1000}], cantilever=True), type="limit", load="main")
    expected = 355 * 400 * 200**2 / 4 / 2000 / 1000
    assert 0.94 * expected < detail("load_factor")(result) <= expected


def test_the_constants_of_a_haunch_are_those_of_its_three_flanges():
    plates = {"b": 0.2, "h": 0.41, "tw": 0.008, "tf": 0.01}
    constants = with_cutting(shape_profile("i", plates), 0.4).constants
    assert approx(3 * 0.2 * 0.01 + 0.78 * 0.008) == constants.A
    assert approx(2 * 0.2 * 0.01 * 0.4**2 + 0.008 * (0.8**3 - 0.01**3) / 12, rel=0.02) == constants.I
    assert constants.Iw == approx(2 * 0.01 * 0.2**3 / 12 * 0.4**2)
    assert constants.offsets.y0 == approx(0, abs=1e-9)


def _cantilever():
    """Beyer and others, 2015: it buckles under 44.55 kN on its top flange."""
    ends = girder(610, tf=10), girder(305, tf=10)
    return beam(*ends, [{"member": "AB", "at": 4000, "fz": -1000}], 4000, cantilever=True, load_height="top")


def test_the_check_has_the_published_critical_load_of_a_taper():
    result = run(_cantilever(), type="check", loads=["main"], limits=CODE)
    bending = result.details["design"]["AB"]["bending"]
    assert bending["values"]["M_cr"] / bending["demand"] == approx(44.55, rel=0.03)


def test_a_path_branches_at_the_published_critical_load_of_a_taper():
    result = run(_cantilever(), type="nonlinear", load="main", stop={"load_factor": 50})
    assert result.to_dict()["critical_points"][0]["load_factor"] == approx(44.55, rel=0.04)


def _purlined_portal():
    holds = [{"flange": "top", "every": 15075 / 10}]
    return portal({"length": 4000}, load=4, restraints=holds)


def _answers(data):
    check = run(data, type="check", loads=["main"], limits=CODE)
    buckling = run(data, type="buckling", load="main")
    return utilisation(check, "BC"), detail("load_factors")(buckling), check.details["mass_kg"]


def test_a_haunch_is_the_same_however_its_rafter_is_drawn_and_divided():
    data = _purlined_portal()
    expected = _answers(data)
    rafter = data["members"].pop("BC")
    data["nodes"]["F"] = [3000, 7300]
    upside_down = {**rafter, "restraints": [{"flange": "bottom", "every": 15075 / 10}]}
    data["members"]["BC"] = {**upside_down, "nodes": ["F", "B"], "haunches": {"end": {"length": 4000}}}
    data["members"]["FC"] = {**rafter, "nodes": ["F", "C"], "haunches": {}}
    data["load_cases"]["main"].append({"member": "FC", "qy": -4, "axes": "projected"})
    assert _answers(data) == approx(expected, rel=0.02)


def test_each_section_has_its_own_class():
    """A web of 8 mm in S355 is of class 1 at a depth of 400 mm, and of class 4 at 1000 mm."""
    found = {}
    for name, moment in (("A", 1e8), ("B", 1e8)):
        data = beam(girder(400, tf=16), girder(1000, tf=16), [{"node": name, "my": moment}], 600)
        data["members"]["AB"]["restraints"] = [{"flange": "both"}]
        result = run(data, type="check", loads=["main"], limits=CODE)
        found[name] = result.details["design"]["AB"]["bending"]["resistance"] / 355
    shallow, deep = (
        shape_profile("i", {"h": h, "b": 0.18, "tw": 0.008, "tf": 0.016}).constants for h in (0.4, 1)
    )
    assert found["A"] == approx(shallow.Z * 1e9, rel=1e-3)
    assert found["B"] < deep.W * 1e9


def test_a_limit_on_stress_is_held_at_the_worst_section():
    ends = [{"shape": "rectangle", "b": 400, "h": h} for h in (400, 100)]
    data = beam(*ends, [{"node": "B", "fz": -1e5}], cantilever=True)
    result = run(data, type="check", loads=["main"], limits={"stress": 100})
    assert result.details["utilisation"]["AB"] == approx(1e5 * 2000 / (400 * 200**2 / 6) / 100, rel=0.06)


@pytest.mark.parametrize(
    ("end", "member", "words"),
    [
        ({"shape": "box", "b": 100, "h": 200, "t": 5}, {}, "the same shape"),
        ({"A": 100, "I": 1000}, {}, "the same shape"),
        (girder(500), {"type": "truss"}, "is for a beam"),
        (girder(500), {"haunches": {"start": {"length": 100}}}, "not both"),
        (None, {"haunches": {"start": {"length": 7000}}}, "more than the length"),
        (None, {"haunches": {"start": {"length": 4000}, "end": {"length": 4000}}}, "overlap"),
    ],
)
def test_what_cannot_be_made_is_refused(end, member, words):
    with pytest.raises(strutwork.InputError, match=words):
        strutwork.from_dict(beam(girder(400), end, LOADS, **member))
