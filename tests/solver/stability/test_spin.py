"""A spin that nothing drives is held; a real mechanism is refused, with its likeliest cure."""

import numpy as np
import pytest

from support.models import I_MINOR, E, answer, model, run

HINGE = ["M", "M_minor"]
GUIDED = {"A": "pinned", "C": {"fix": ["ux", "uy"]}}


def column(loads, kink=0.0, supports=GUIDED):
    return model({"A": [0, 0, 0], "B": [kink, 0, 2], "C": [0, 0, 4]}, ["AB", "BC"], supports, loads)


@pytest.mark.parametrize("kink", [0, 1e-4, 0.01])
def test_a_pinned_column_is_held_and_says_so(kink):
    result = run(column([{"node": "C", "fz": -1}], kink), "buckling")
    assert result.details["load_factors"][0] == pytest.approx(np.pi**2 * E * I_MINOR / 16, rel=0.01)
    assert any("'AB' and 'BC'" in note and "spin" in note for note in result.notes)


def test_a_torque_on_it_is_refused_and_the_support_is_named():
    result = run(column([{"node": "B", "mz": 1}]))
    assert result.status == "mechanism"
    assert "twists on its support: fix rz at node" in result.verdict


def test_a_moment_across_it_is_carried():
    assert answer(column([{"node": "B", "mx": 4}]))["reactions"]["A"]["fy"] == pytest.approx(-1)


def test_a_bent_member_swings_about_its_chord():
    assert run(column([{"node": "C", "fz": -1}], kink=1)).status == "mechanism"


def test_pinned_beams_that_only_twist_each_other_are_held():
    nodes = {"A": [0, 0, 0], "B": [4, 0, 0], "C": [7, 3, 0]}
    members = {name: {"releases": {"start": HINGE, "end": HINGE}} for name in ("AB", "BC")}
    supports = {"A": {"fix": ["ux", "uy", "uz", "rz"]}, "B": "pinned", "C": "pinned"}
    found = answer(model(nodes, members, supports, [{"member": "AB", "qz": -1}]))
    assert found["members"]["AB"]["M"]["max"] == pytest.approx(2)


def test_a_post_that_is_not_joined_to_the_beam_it_touches_is_named():
    nodes = {"A": [0, 3], "B": [6, 3], "C": [3, 0], "D": [3, 3]}
    result = run(model(nodes, ["AB", "CD"], dict.fromkeys("ABC", "pinned")))
    assert "'CD' and 'AB' meet but are not joined" in result.verdict


def test_the_release_too_many_is_named():
    nodes = {"A": [0, 0], "B": [3, 0], "C": [6, 0]}
    result = run(
        model(nodes, {"AB": {"releases": {"end": ["M"]}}, "BC": {}}, {"A": "pinned", "C": {"fix": ["uy"]}})
    )
    assert "the release of M in member 'AB' at node 'B'" in result.verdict
