"""A beam between forks, in m and kN, and a sine series for its critical loads."""

import numpy as np
import pytest
from scipy.linalg import eigh

from strutwork.catalogue import find_profile
from support.code_members import member_checks_of

E, G, FY, SPAN = 210e6, 81e6, 355e3, 6.0
IPE = find_profile("IPE 300").constants
TEE = {"shape": "tee", "b": 0.15, "h": 0.15, "tw": 0.012, "tf": 0.016}
FORKS = {"A": {"fix": ["ux", "uy", "uz", "rx"]}, "B": {"fix": ["uy", "uz", "rx"]}}
EULER = np.pi**2 * E * IPE.I_minor / SPAN**2
TORSION = G * IPE.J + np.pi**2 * E * IPE.Iw / SPAN**2
UDL, THRUST = {"member": "AB", "qz": -10}, {"node": "B", "fx": -100}


def beam(*loads, section=None, material=None, **options):
    return {
        "format": 1,
        "units": {"length": "m", "force": "kN"},
        "nodes": {"A": [0, 0, 0], "B": [SPAN, 0, 0]},
        "materials": {"m": material or {"E": E, "G": G, "fy": FY}},
        "sections": {"s": section or {"profile": "IPE 300"}},
        "members": {"AB": {"nodes": ["A", "B"], "section": "s", "material": "m", **options}},
        "supports": FORKS,
        "load_cases": {"main": list(loads)},
    }


def split(data, at, backwards=False, **of_second):
    """With a node C, from which member CB goes on."""
    first = data["members"]["AB"]
    second = first | {"nodes": ["B", "C"] if backwards else ["C", "B"], **of_second}
    return data | {
        "nodes": data["nodes"] | {"C": [at, 0, 0]},
        "members": {"AB": first | {"nodes": ["A", "C"]}, "CB": second},
    }


def values(data, check, member="AB"):
    return member_checks_of(data).details()[member][check]["values"]


def end_moments(start, end):
    return {"node": "A", "my": start}, {"node": "B", "my": -end}


def by_series(
    moment=None,
    force=None,
    raised=0.0,
    point=(0, 0),
    held=(),
    height=0.15,
    of=IPE,
    spring=(0, 0),
    push=(0, 0),
):
    """The critical factor between forks. `held` are the places at which the fibre at `height` cannot move.

    `spring` is a place and its stiffness in twist, and `push` a place and its geometric stiffness sideways.
    """
    x, waves = (np.arange(600) + 0.5) * SPAN / 600, np.arange(1, 25) * np.pi / SPAN
    sine, slope = np.sin(np.outer(x, waves)), np.cos(np.outer(x, waves)) * waves
    stiffness = (
        np.diag(np.append(E * of.I_minor * waves**4, G * of.J * waves**2 + E * of.Iw * waves**4)) * SPAN / 2
    )
    turned = np.kron([0, 1], np.sin(spring[0] * waves))
    stiffness += spring[1] * np.outer(turned, turned)
    holds = np.kron([1, height], np.sin(np.outer(held, waves)))
    M, N, dx = moment(x) if moment else 0 * x, force(x) if force else 0 * x, SPAN / 600
    y0, at_point = of.offsets.y0, np.sin(point[0] * waves)
    coupling = -(sine * waves**2).T * M @ sine * dx - slope.T * N * y0 @ slope * dx
    twisting = slope.T * (N * ((of.I + of.I_minor) / of.A + y0**2) - M * of.offsets.beta_y) @ slope * dx
    twisting += raised * sine.T @ sine * dx + point[1] * np.outer(at_point, at_point)
    geometric = np.block([[slope.T * N @ slope * dx, coupling], [coupling.T, twisting]])
    pushed = np.kron([1, 0], np.sin(push[0] * waves))
    geometric += push[1] * np.outer(pushed, pushed)
    return 1 / eigh(-geometric, stiffness + 1e10 * holds.T @ holds, eigvals_only=True)[-1]


def near(expected, rel=3e-3):
    return pytest.approx(expected, rel=rel)


def in_millimetres(data):
    """Of a model with profiles, stays, and loads on nodes or along whole members."""
    scales = {"qx": 1e-3, "qy": 1e-3, "qz": 1e-3, "mx": 1e3, "my": 1e3, "mz": 1e3}
    members = {
        name: member
        | {
            "restraints": [
                each | {"at": [1e3 * at for at in each["at"]]} for each in member.get("restraints", [])
            ]
        }
        for name, member in data["members"].items()
    }
    loads = [
        load | {key: scales[key] * load[key] for key in scales.keys() & load}
        for load in data["load_cases"]["main"]
    ]
    return data | {
        "units": {"length": "mm", "force": "kN"},
        "nodes": {name: [1e3 * each for each in point] for name, point in data["nodes"].items()},
        "materials": {"m": {key: each / 1e6 for key, each in data["materials"]["m"].items()}},
        "members": members,
        "load_cases": {"main": loads},
    }
