"""Textbook answers, among them one for each fault that users of frame programs report."""

import numpy as np
import pytest
from pytest import approx

from support.models import DENSITY, I_MINOR, A, E, I, answer, beam, model, portal, run

L, ROLLER = 4.0, {"fix": ["uy"]}


def test_an_unstable_model_gives_no_numbers_in_any_units():
    for scale in (1e-3, 1, 1e4):
        data = portal([{"node": "B", "fy": -1}], "pinned", 6 * scale, 4 * scale)
        data["members"]["BC"]["releases"] = {"start": ["M"], "end": ["M"]}
        result = run(data)
        assert result.status == "mechanism"
        assert "B (ux), C (ux)" in result.verdict
        assert "displacements" not in result.to_dict()


@pytest.mark.parametrize("inertia", [1e-14, 1e3])
def test_a_very_slender_or_very_stiff_structure_is_sound(inertia):
    data = model({"A": [0, 0], "B": [3, 4]}, ["AB"], {"A": "fixed"}, [{"node": "B", "mz": 1}])
    data["sections"]["s"]["I"] = inertia
    assert answer(data)["displacements"]["B"]["rz"] == approx(5 / (E * inertia))


def test_a_released_end_turns_and_leaves_the_matrix_regular():
    data = beam("pinned", ROLLER, [{"member": "AB", "qy": -10}], releases={"start": ["M"], "end": ["M"]})
    result = answer(data)
    assert result["members"]["AB"]["M"]["max"] == approx(10 * L**2 / 8)
    assert result["displacements"]["B"]["rz"] == approx(10 * L**3 / (24 * E * I))


@pytest.mark.parametrize(("roll", "inertia", "moment"), [(0, I, "M"), (90, I_MINOR, "M_minor")])
def test_a_vertical_member_bends_about_the_axis_that_its_roll_gives(roll, inertia, moment):
    data = model(
        {"A": [0, 0, 0], "B": [0, 0, L]}, {"AB": {"roll": roll}}, {"A": "fixed"}, [{"node": "B", "fx": 2}]
    )
    result = answer(data)
    assert result["displacements"]["B"]["ux"] == approx(2 * L**3 / (3 * E * inertia))
    assert abs(result["members"]["AB"][moment]["start"]) == approx(2 * L)


@pytest.mark.parametrize(
    ("load", "direction", "tip"),
    [
        ({"qy": 3, "to": 2}, "uy", 3 * 2**3 * (4 * L - 2) / (24 * E * I)),
        ({"qy": [3, 0]}, "uy", 3 * L**4 / (30 * E * I)),
        ({"qx": 3}, "ux", 3 * L**2 / (2 * E * A)),
        ({"at": 1, "mz": 3}, "uy", 3 * (L - 0.5) / (E * I)),
        ({"at": 1, "fx": 3}, "ux", 3 / (E * A)),
    ],
)
def test_each_load_along_a_cantilever(load, direction, tip):
    assert answer(beam("fixed", None, [{"member": "AB", **load}]))["displacements"]["B"][direction] == approx(
        tip
    )


def test_shear_adds_to_a_timoshenko_beams_deflection():
    data = beam("fixed", None, [{"node": "B", "fy": 1}], length=1)
    data["sections"]["s"]["shear_factor"] = 0.4
    tip = answer(data, theory="timoshenko")["displacements"]["B"]["uy"]
    assert tip == approx(1 / (3 * E * I) + 2.6 / (0.4 * E * A))


def test_a_combination_keeps_its_span_loads_and_the_envelope_covers_all():
    data = beam("pinned", ROLLER, [{"member": "AB", "qy": -2}])
    data["combinations"] = {"down": {"main": 1.5}, "up": {"main": -1}}
    result = answer(data, load=["down", "up"])
    assert result["loads"]["down"]["members"]["AB"]["M"]["mid"] == approx(3 * L**2 / 8)
    moment = result["envelope"]["AB"]["M"]
    assert (moment["min"], moment["max"], moment["min_load"]) == (approx(-4), approx(6), "up")


def test_a_slack_brace_shows_no_force():
    data = portal([{"node": "B", "fx": 10}], "pinned", 4, 3)
    bar = {"section": "s", "material": "steel", "type": "truss"}
    data["members"] = {name: bar | {"nodes": list(name)} for name in ("AB", "BC", "CD")}
    data["members"] |= {name: bar | {"nodes": list(name), "only": "tension"} for name in ("AC", "BD")}
    members = answer(data)["members"]
    assert (members["AC"]["N"]["mid"], members["BD"]["N"]["min"]) == (approx(12.5), 0)


def test_the_reactions_of_a_spring_and_of_an_inclined_roller():
    sprung = beam("fixed", {"springs": {"uy": 3 * E * I / L**3}}, [{"node": "B", "fy": -8}])
    assert answer(sprung)["reactions"]["B"]["fy"] == approx(4)
    inclined = answer(beam("pinned", ROLLER | {"angle": 45}, [{"member": "AB", "qy": -2}]))["reactions"]["B"]
    assert (inclined["fx"], inclined["fy"]) == approx((-4, 4))


def test_buckling_converges_with_no_divisions_given():
    factors = answer(beam("pinned", ROLLER, [{"node": "B", "fx": -1}]), "buckling", modes=3)["load_factors"]
    assert factors == approx(np.array([1, 4, 9]) * np.pi**2 * E * I / L**2, rel=2e-3)


def test_a_plane_model_warns_of_buckling_out_of_its_plane():
    result = answer(beam("pinned", ROLLER, [{"node": "B", "fx": -1}]), "buckling")
    (first,) = result["member_buckling"]["buckles_first"]
    assert first["load_factor"] == result["out_of_plane"]["load_factor"]
    assert first["load_factor"] == approx(np.pi**2 * E * I_MINOR / L**2, rel=2e-3)
    assert "minor" in result["warnings"][0]


def test_a_cantilevers_frequency_and_participating_mass():
    result = answer(beam("fixed", None), "modal", modes=1)
    assert result["frequencies"][0] == approx(
        1.87510**2 / (2 * np.pi * L**2) * np.sqrt(E * I / (DENSITY * A)), rel=2e-3
    )
    assert result["modes"][0]["participating_mass"]["y"] == approx(0.6131, rel=5e-3)
