"""Beams that are pitched, cranked or curved in their own plane, and held only at their ends."""

import numpy as np
import pytest

from support.forked_beams import FORKS, IPE, SPAN, E, G, beam, by_series, in_millimetres, near, values
from support.models import answer

NARROW = {"shape": "rectangle", "b": 0.02, "h": 0.3}


def chain(points, *loads, backwards=(), **options):
    """From A to B through the points (x, z). The members are named by their numbers."""
    data, names = beam(*loads, **options), ["A", *map(str, range(1, len(points) - 1)), "B"]
    member = data["members"]["AB"]
    return data | {
        "nodes": {name: [x, 0, z] for name, (x, z) in zip(names, points, strict=True)},
        "members": {
            str(index): member | {"nodes": names[index : index + 2][:: -1 if index in backwards else 1]}
            for index in range(len(points) - 1)
        },
    }


def factor(data, check="bending", member="0"):
    found = answer(data, "check", loads=["main"], limits={"code": {"name": "EN 1993-1-1", "order": 1}})
    entry = found["design"][member][check]
    return entry["values"]["M_cr" if check == "bending" else "N_cr"] / entry["demand"]


def in_the_plane(data):
    """Its forks are then square to the members at its ends."""
    nodes = {name: [x, z] for name, (x, _, z) in data["nodes"].items()}
    return data | {"nodes": nodes, "supports": {"A": "pinned", "B": {"fix": ["uy"]}}}


def together(data, member):
    """The factor at which λ/λ_N + (λ/λ_M)² = 1, from the critical loads in a member's check."""
    return np.roots([factor(data, member=member) ** -2, 1 / factor(data, "compression", member), -1]).max()


def arc(angle, chords=96):
    """A length of 6 m, which subtends the angle."""
    turns = np.linspace(-angle / 2, angle / 2, chords + 1)
    return (SPAN / angle * np.column_stack([np.sin(turns), np.cos(turns)])).tolist()


@pytest.mark.parametrize("sense", [1, -1])
@pytest.mark.parametrize("angle", [0.3, 1.0])
def test_an_arch_in_pure_bending_has_timoshenkos_critical_moments(angle, sense):
    """Theory of Elastic Stability, 7.13. A sagging moment opens the arch, and is the lower of the two."""
    moments = {"node": "A", "mz": -sense * 10}, {"node": "B", "mz": sense * 10}
    data = in_the_plane(chain(arc(angle), *moments, section=NARROW))
    EI, GJ = E * 0.3 * 0.02**3 / 12, G * 0.3 * 0.02**3 / 3 * (1 - 0.63 * 0.02 / 0.3)
    radius = SPAN / angle
    root = np.hypot((EI - GJ) / (2 * radius), np.sqrt(EI * GJ) * np.pi / SPAN)
    assert values(data, "bending", "0")["M_cr"] == near(root - sense * (EI + GJ) / (2 * radius), 0.01)


@pytest.mark.parametrize("backwards", [(), (1,), (0, 1)])
@pytest.mark.parametrize(("pitch", "expected"), [(0.05, 0.76), (0.1, 0.57)])
def test_a_ridge_that_nothing_holds_weakens_a_beam_as_in_opensees(pitch, expected, backwards):
    """There a flat 10 m IPE 300 had 1.04, with corotational elements and J raised for warping."""
    loads = [{"member": name, "qz": -1, "axes": "projected"} for name in "01"]
    flat, pitched = (
        chain([(0, 0), (5, rise), (10, 0)], *loads, backwards=backwards) for rise in (0, 5 * pitch)
    )
    assert factor(pitched) == near(answer(pitched, "buckling")["load_factors"][0], 0.02)
    raised = {"A": IPE.A, "I": IPE.I, "I_minor": IPE.I_minor, "J": IPE.J + np.pi**2 * E * IPE.Iw / (100 * G)}
    flat, pitched = (answer(each | {"sections": {"s": raised}}, "buckling") for each in (flat, pitched))
    assert pitched["load_factors"][0] / flat["load_factors"][0] == near(expected / 1.04, 0.06)


def test_a_cranked_stringer_is_no_stronger_than_its_buckling_analysis_finds():
    points = [(0, 0), (1.2, 0), (4.2, 2), (5.4, 2)]
    data = chain(points, *({"member": name, "qz": -5} for name in "012"))
    assert (
        0.9
        < min(factor(data, member=name) for name in "012") / answer(data, "buckling")["load_factors"][0]
        < 1.03
    )


def test_a_deck_is_not_counted_on_to_stop_a_ridge_twisting():
    loads = {"node": "A", "my": -10}, {"node": "B", "my": -10}
    data = chain([(0, 0), (3, 0.1), (SPAN, 0)], *loads, restraints=[{"flange": "top"}])
    straight = by_series(lambda x: 10 * (2 * x / SPAN - 1), held=np.linspace(0.1, 5.9, 30))
    assert values(data, "bending", "0")["M_cr"] == near(10 * straight, 0.02)


def test_a_pitched_strut_twists_as_it_buckles_sideways():
    """The ridge turns part of the moment into a torque, so it is weaker than a straight one."""
    data = chain([(0, 0), (3, 0.6), (SPAN, 0)], {"node": "1", "fz": -10}) | {
        "supports": FORKS | {"B": FORKS["A"]}
    }
    assert values(data, "compression", "0")["N_cr"] < 0.7 * np.pi**2 * E * IPE.I_minor / SPAN**2


GABLE = [(0, 0), (2.5, 0.5), (SPAN, 0)]


@pytest.mark.parametrize("units", [lambda data: data, in_millimetres], ids=["m", "mm"])
def test_a_gable_beyond_a_hinge_and_a_fork_buckles_as_it_would_alone(units):
    alone = in_the_plane(chain(GABLE, {"node": "1", "fy": -10}))
    data = chain([(-2, -0.4), *GABLE], {"node": "2", "fy": -10})
    data["members"]["0"]["releases"] = {"end": ["M"]}
    data = in_the_plane(data)
    data["supports"] |= {"1": {"fix": ["uy"]}}
    found = values(units(data), "bending", "1")
    assert found["M_cr"] / found["M_y_Ed"] == near(factor(alone))


def test_a_stay_at_the_ridge_leaves_two_straight_rafters():
    data = chain([(0, 0), (4.8, 3.6), (9.6, 0)], {"node": "A", "my": 10}, {"node": "B", "my": -10})
    data["members"]["0"]["restraints"] = [{"flange": "both", "at": [SPAN]}]
    assert factor(data) == near(by_series(lambda x: 0 * x + 10))


def test_a_sharp_gable_is_as_weak_as_its_buckling_analysis_finds():
    """Both take no bimoment round the corner."""
    points = [(0, 0), (0.5, 0), (2.5, 1), (5.5, 0), (SPAN, 0)]
    data = chain(points, {"member": "1", "at": np.hypot(2, 1), "fz": -10})
    assert answer(data, "buckling")["load_factors"][0] == near(together(data, "1"), 0.01)


@pytest.mark.parametrize(
    "prop", [{"springs": {"uz": 1.0}}, {"springs": {"uy": 0.01}}], ids=["up", "sideways"]
)
def test_a_soft_support_at_a_sharp_ridge_is_no_fork(prop):
    bare = chain([(0, 0), (4.8, 2.4), (9.6, 0)], {"node": "1", "fz": -10})
    assert factor(bare | {"supports": FORKS | {"1": prop}}) == near(factor(bare), 0.02)


def test_a_prop_under_a_sharp_ridge_does_not_hold_it_sideways():
    data = chain([(0, 0), (4.8, 2.4), (9.6, 0)], *({"member": name, "qz": -5} for name in "01"))
    data["supports"] = FORKS | {"1": {"fix": ["uz"]}}
    assert factor(data) < 1.15 * answer(data, "buckling")["load_factors"][0]


@pytest.mark.parametrize("member", "01")
def test_a_rafter_up_to_a_stayed_ridge_takes_the_moment_gradient_of_a_straight_beam(member):
    """AISC 360, F1-1, for a moment that falls evenly to nothing."""
    data = chain([(0, 0), (4.8, 3.6), (9.6, 0)], {"node": "1", "fz": -10})
    data["members"]["0"]["restraints"] = [{"flange": "both", "at": [SPAN]}]
    found = answer(data, "check", loads=["main"], limits={"code": {"name": "AISC 360", "order": 1}})
    assert found["design"][member]["bending"]["values"]["C_b"] == near(12.5 / 7.5)
