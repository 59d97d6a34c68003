"""Seeded beams, beam-columns and frames in space, of bare I sections that may tip over."""

import numpy as np

PROFILES = ("IPE 200", "IPE 300", "IPE 450", "HEA 200", "HEA 300", "HEB 200")
KINDS = ("beam", "cantilever", "beam-column", "portal", "table")
_FORK, _ROLLING_FORK = {"fix": ["ux", "uy", "uz", "rx"]}, {"fix": ["uy", "uz", "rx"]}


def tipping_frame(seed):
    """The content of a model file. Seeds go round the `KINDS`."""
    random, kind = np.random.default_rng(seed), KINDS[seed % len(KINDS)]
    profile, other = random.choice(PROFILES, 2).tolist()
    depth = int(profile.split()[1]) / 1000
    span, height = random.uniform(12, 28) * depth, random.uniform(3, 5)
    load_height = random.choice([-depth / 2, 0, depth / 2]).item()
    nodes, supports = {"A": [0, 0, 0], "B": [span, 0, 0]}, {"A": _FORK, "B": _ROLLING_FORK}
    members, loads = {"AB": ("beam", load_height)}, [{"member": "AB", "qz": -10.0}]
    if kind == "beam":
        loads.append({"node": "A", "my": random.uniform(-1, 1) * span**2})
    elif kind == "cantilever":
        nodes["B"][0] /= 2
        supports = {"A": "fixed"}
    elif kind == "beam-column":
        moments = random.uniform(-1, 1, 2) * 20
        members, loads = {"AB": ("beam", 0.0)}, [{"node": "A", "my": 20.0, "mz": moments[0] / 10}]
        loads.append({"node": "B", "my": moments[1], "fx": -random.uniform(50, 300)})
    else:
        nodes, supports, members, loads = {}, {}, {}, []
        for y, (A, B, C, D) in ((0, "ABCD"), (random.uniform(3, 6), "EFGH"))[: 1 + (kind == "table")]:
            nodes |= {A: [0, y, 0], B: [0, y, height], C: [span, y, height], D: [span, y, 0]}
            supports |= {A: "fixed", D: "fixed"}
            members |= {A + B: ("column", 0.0), B + C: ("beam", 0.0), D + C: ("column", 0.0)}
            loads += [{"member": B + C, "qz": -10.0}, {"node": B, "fx": random.uniform(1, 10), "fy": 0.2}]
            loads += [{"node": node, "fz": -random.uniform(0, 100)} for node in (B, C)]
        if kind == "table":
            members |= {"BF": ("beam", 0.0), "CG": ("beam", 0.0)}
    return {
        "units": {"length": "m", "force": "kN"},
        "nodes": nodes,
        "materials": {"steel": {"grade": random.choice(["S235", "S355"]).item()}},
        "sections": {"beam": {"profile": profile}, "column": {"profile": other}},
        "members": {
            name: {"nodes": list(name), "section": section, "material": "steel", "load_height": above}
            for name, (section, above) in members.items()
        },
        "supports": supports,
        "load_cases": {"main": loads},
        "analyses": {"collapse": {"type": "collapse", "load": "main", "order": 2}},
    }
