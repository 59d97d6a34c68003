"""A column of two sections in its plane, against Timoshenko and Gere, Theory of Elastic Stability, 2.14."""

import numpy as np
import pytest
from scipy.optimize import brentq

from strutwork.catalogue import find_profile
from support.forked_beams import E, beam, near, values
from support.models import answer

LOWER, UPPER = 6.0, 3.0
HEAVY, LIGHT = (find_profile(name).constants for name in ("HEB 400", "HEA 200"))


def column(supports, on_top, on_step, downwards=False, **of_upper):
    data = beam({"node": "T", "fy": -on_top}, {"node": "S", "fy": -on_step})
    order = -1 if downwards else 1
    members = {
        "low": {"nodes": ["F", "S"][::order], "section": "heavy", "material": "m"},
        "up": {"nodes": ["S", "T"][::order], "section": "light", "material": "m", **of_upper},
    }
    return data | {
        "nodes": {"F": [0, 0], "S": [0, LOWER], "T": [0, LOWER + UPPER]},
        "sections": {"heavy": {"profile": "HEB 400"}, "light": {"profile": "HEA 200"}},
        "members": dict(list(members.items())[::order]),
        "supports": supports,
    }


def lowest_root(equation):
    factors = np.geomspace(0.1, 300, 3000)
    first = np.flatnonzero(np.diff(np.sign(equation(factors))))[0]
    return brentq(equation, *factors[first : first + 2])


def critical(data, member):
    """In the plane of the model, to which a rolled member turns its minor axis."""
    return values(data, "compression", member)["N_cr" if "roll" in data["members"][member] else "N_cr_y"]


@pytest.mark.parametrize("downwards", [False, True])
@pytest.mark.parametrize(("options", "I_upper"), [({}, LIGHT.I), ({"roll": 90}, LIGHT.I_minor)])
def test_a_crane_column(options, I_upper, downwards):
    def equation(factor):
        k1, k2 = np.sqrt(300 * factor / (E * I_upper)), np.sqrt(900 * factor / (E * HEAVY.I))
        sines, cosines = (each(k1 * UPPER) * each(k2 * LOWER) for each in (np.sin, np.cos))
        return sines - 3 * k1 / k2 * cosines

    data, factor = column({"F": "fixed"}, 300, 600, downwards, **options), lowest_root(equation)
    # Neither part is given more than the cantilever of its own section has, which is on the safe side here.
    assert 0.85 * factor < min(critical(data, "low") / 900, critical(data, "up") / 300) < 1.003 * factor
    assert answer(data, "buckling")["load_factors"][0] == near(factor)
    if not options:
        assert critical(data, "up") == near(300 * factor, 0.02)


def test_a_light_top_weakens_a_heavy_strut():
    def equation(factor):
        k1, k2 = np.sqrt(300 * factor / (E * np.array([[LIGHT.I], [HEAVY.I]])))
        return (
            k2 * np.sin(k1 * UPPER) * np.cos(k2 * LOWER) + k1 * np.cos(k1 * UPPER) * np.sin(k2 * LOWER)
        ).squeeze()

    data = column({"F": "pinned", "T": {"fix": ["ux"]}}, 300, 0)
    assert critical(data, "up") == near(300 * lowest_root(equation))
    assert critical(data, "up") <= critical(data, "low") < np.pi**2 * E * HEAVY.I / (LOWER + UPPER) ** 2 / 2


def test_a_stated_length_overrides_it():
    data = column({"F": "fixed"}, 300, 600, buckling_length=7)
    assert critical(data, "up") == near(np.pi**2 * E * LIGHT.I / 49)
