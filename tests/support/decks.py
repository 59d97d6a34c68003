"""Small models of a surface on beams, in m and kN."""

import numpy as np

HINGES = {"releases": {"start": ["M", "M_minor"], "end": ["M", "M_minor"]}}


def deck(corners, beams, loads=({"qz": -1},), place=lambda point: (*point, 0), **surface):
    """The surface "deck" within `corners`, on `beams` (pairs of points) that are pinned to fixed supports.

    `place` takes each point into space. The members are "b0", "b1" and so on.
    """
    names = {}

    def node(point):
        return names.setdefault(tuple(map(float, point)), f"n{len(names)}")

    members = {
        f"b{index}": {"nodes": list(map(node, ends)), "section": "s", "material": "m", **HINGES}
        for index, ends in enumerate(beams)
    }
    supports = dict.fromkeys(names.values(), "fixed")
    outline = list(map(node, corners))
    return {
        "units": {"length": "m", "force": "kN"},
        "nodes": {name: np.array(place(point), float).tolist() for point, name in names.items()},
        "materials": {"m": {"grade": "S355"}},
        "sections": {"s": {"profile": "IPE 300"}},
        "members": members,
        "supports": supports,
        "surfaces": {"deck": {"nodes": outline, **surface}},
        "load_cases": {"main": [{"surface": "deck", **load} for load in loads]},
        "analyses": {"static": {"type": "linear", "load": "main"}},
    }


def rectangle(width, depth):
    return [(0, 0), (width, 0), (width, depth), (0, depth)]


def round_about(corners):
    return list(zip(corners, [*corners[1:], corners[0]], strict=True))
