"""Warping, load height and restraints against closed forms; and the names and counts of modes."""

import numpy as np
import pytest

import strutwork
from strutwork.eigen.buckling import lowest_factor
from strutwork.structure import Structure
from support.models import DENSITY, A, E, I, answer, beam, model, portal, run

L, G = 6.0, E / 2.6
FORKS = {"A": {"fix": ["ux", "uy", "uz", "rx"]}, "B": {"fix": ["uy", "uz", "rx"]}}
PUSH = [{"node": "B", "fx": -1}]


def moments(size):
    """Uniform, and sagging where positive."""
    return [{"node": "A", "my": size}, {"node": "B", "my": -size}]


def span(loads, profile="IPE 300", supports=FORKS, members=("AB",), **options):
    nodes = {"A": [0, 0, 0], "B": [L, 0, 0]} | ({"C": [L / 3, 0, 0]} if len(members) > 1 else {})
    data = model(nodes, dict.fromkeys(members, options), supports, loads)
    return data | {"sections": {"s": {"profile": profile}}}


def factor(data):
    return answer(data, "buckling", modes=1)["load_factors"][0]


def section(profile="IPE 300"):
    return strutwork.from_dict(span([], profile)).sections["s"]


IPE = section()
EULER = np.pi**2 * E * IPE.I_minor / L**2


def torsional(length=L, of=IPE):
    return G * of.J + np.pi**2 * E * of.Iw / length**2


@pytest.mark.parametrize("members", [["AB"], ["AC", "CB"], ["CA", "CB"], ["AC", "BC"]], ids="-".join)
class TestHoweverItIsDrawn:
    """Timoshenko and Gere, Theory of Elastic Stability, chapters 5 and 6."""

    def test_uniform_moment(self, members):
        assert factor(span(moments(1), members=members)) == pytest.approx(
            np.sqrt(EULER * torsional()), rel=1e-3
        )

    def test_a_strut_held_by_one_flange_turns_about_it(self, members):
        expected = (EULER * 0.15**2 + torsional()) / (0.15**2 + (IPE.I + IPE.I_minor) / IPE.A)
        assert factor(span(PUSH, members=members, restraints=[{"flange": "top"}])) == pytest.approx(
            expected, rel=1e-3
        )

    def test_a_deck_on_the_tension_flange_helps_a_little(self, members):
        data = span(moments(-1), members=members, restraints=[{"flange": "top"}])
        assert factor(data) == pytest.approx((EULER * 0.15**2 + torsional()) / 0.3, rel=1e-3)


def test_a_deck_on_the_compression_flange_stops_lateral_buckling():
    data = span([{"member": "AB", "qz": -1}], restraints=[{"flange": "top"}])
    assert min(answer(data, "buckling", modes=1)["load_factors"], default=np.inf) > 50 * factor(
        span([{"member": "AB", "qz": -1}])
    )


@pytest.mark.parametrize("bays", [2, 3])
def test_stays_shorten_the_length(bays):
    data = span(moments(1), restraints=[{"flange": "both", "every": L / bays}])
    assert factor(data) == pytest.approx(bays * np.sqrt(EULER * torsional(L / bays)), rel=2e-3)


@pytest.mark.parametrize(("height", "above"), [("top", 0.15), ("centre", 0), ("bottom", -0.15), (0.1, 0.1)])
@pytest.mark.parametrize(
    ("load", "moment", "C1", "C2"),
    [({"qz": -1}, L**2 / 8, 1.127, 0.454), ({"at": L / 2, "fz": -1}, L / 4, 1.348, 0.553)],
)
def test_the_height_of_a_load(height, above, load, moment, C1, C2):
    """The three-factor formula of ENV 1993-1-1, annex F, which is good to about 2 %."""
    critical = C1 * EULER * (np.sqrt(torsional() / EULER + (C2 * above) ** 2) - C2 * above)
    assert factor(span([{"member": "AB", **load}], load_height=height)) == pytest.approx(
        critical / moment, rel=0.02
    )


def test_a_channel_buckles_by_bending_and_twisting_together():
    of, data = section("UPN 200"), span(PUSH, "UPN 200")
    z0 = of.offsets(strutwork.from_dict(data).units).z0
    polar = (of.I + of.I_minor) / of.A + z0**2
    bending, twisting = np.pi**2 * E * of.I / L**2, torsional(L, of) / polar
    coupled = np.roots([1 - z0**2 / polar, -(bending + twisting), bending * twisting]).min()
    modes = answer(data, "buckling", modes=4)["modes"]
    assert next(
        mode["load_factor"] for mode in modes if "flexural-torsional" in mode["name"]
    ) == pytest.approx(coupled, rel=2e-3)


def test_warping_raises_the_frequency_of_twist():
    modes = answer(span([]), "modal")["modes"]
    expected = np.sqrt(torsional() / (DENSITY * (IPE.I + IPE.I_minor))) / (2 * L)
    assert next(mode["frequency"] for mode in modes if "twisting" in mode["name"]) == pytest.approx(
        expected, rel=1e-3
    )


@pytest.mark.parametrize("kind", ["buckling", "nonlinear"])
def test_a_restraint_is_no_support(kind):
    """A free-standing column sways between Euler's load and that of a straight one, 3EI/L²."""
    data = span([{"node": "B", "fz": -400}], supports={"A": "fixed"}, restraints=[{"flange": "both"}])
    data["nodes"]["B"] = [0, 0, L]
    found = answer(data, kind)
    critical = 400 * (
        found["load_factors"][0] if kind == "buckling" else found["critical_points"][0]["load_factor"]
    )
    assert 0.99 * EULER / 4 < critical < 1.01 * 3 * EULER / np.pi**2


def test_a_restraint_takes_no_load_from_a_path():
    data = span([{"member": "AB", "qy": 0.1}], restraints=[{"flange": "both"}])
    assert run(data, "nonlinear").sample().largest_displacement[0] == pytest.approx(
        0.5 * L**4 / (384 * E * IPE.I_minor), rel=1e-3
    )


def test_a_path_honours_stays():
    data = span([{"node": "B", "fx": -5 * EULER}], "HEB 100", restraints=[{"flange": "both", "at": [L / 2]}])
    expected = 4 * np.pi**2 * E * section("HEB 100").I_minor / L**2
    data["sections"]["s"] |= {"I": 1e-4, "J": 1e-5}
    assert answer(data, "nonlinear")["critical_points"][0]["load_factor"] * 5 * EULER == pytest.approx(
        expected, rel=0.01
    )


def posts(count):
    """Equal pin-ended struts, and a stockier one."""
    nodes = {f"{end}{index}": [index, 4 * (end == "T")] for index in range(count + 1) for end in "FT"}
    data = model(
        nodes,
        [],
        {},
        [{"node": f"T{index}", "fy": -1 if index < count else -0.5} for index in range(count + 1)],
    )
    for index in range(count + 1):
        data["members"][f"post{index}"] = {
            "nodes": [f"F{index}", f"T{index}"],
            "section": "s",
            "material": "steel",
        }
        data["supports"] |= {f"F{index}": "pinned", f"T{index}": {"fix": ["ux"]}}
    return data


@pytest.mark.parametrize("asked", [3, 8])
def test_equal_modes_are_all_found_and_shown_once(asked):
    result, euler = run(posts(30), "buckling", modes=asked), np.pi**2 * E * I / 16
    assert result.details["load_factors"] == pytest.approx([euler] * asked, rel=1e-3)
    distinct = result.details["distinct_modes"][:3]
    assert [mode["count"] for mode in distinct] == [30, 1, 30]
    assert [mode["load_factor"] for mode in distinct] == pytest.approx(
        [euler, 2 * euler, 4 * euler], rel=1e-3
    )
    assert distinct[1]["name"] == "flexural buckling of column 'post30'"
    assert np.flatnonzero(result.steps.picked[1]).tolist() == [30]


@pytest.mark.parametrize("space", [False, True])
def test_a_structure_without_supports_vibrates_freely(space):
    data = beam(None, None)
    if space:
        data["nodes"] = {"A": [0, 0, 0], "B": [0, 4, 0]}
        data["sections"]["s"] |= {"I_minor": 4 * I, "J": 4 * I}
    expected = 4.73004**2 * np.sqrt(E * I / (DENSITY * A)) / (2 * np.pi * 4**2)
    assert answer(data, "modal")["frequencies"][0] == pytest.approx(expected, rel=1e-3)


def test_a_floating_mechanism_is_refused():
    data = model({"A": [0, 0], "B": [2, 0], "C": [4, 0]}, {"AB": {"releases": {"end": ["M"]}}, "BC": {}}, {})
    assert run(data, "modal").status == "mechanism"


def test_the_quick_factor():
    data = portal([{"node": "B", "fy": -1}, {"node": "C", "fy": -1}], "pinned")
    whole, exact = Structure(strutwork.from_dict(data)), factor(data)
    assert lowest_factor(whole, "main", strutwork.Monitor(), below=1.01 * exact) == pytest.approx(
        exact, rel=1e-3
    )
    assert lowest_factor(whole, "main", strutwork.Monitor(), below=0.99 * exact) == np.inf
