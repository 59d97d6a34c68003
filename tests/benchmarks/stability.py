"""The six buildings beside OpenSees: `python -m benchmarks.stability` prints the manual's table."""

import time

import numpy as np

import strutwork
from support.buildings import BUILDINGS, building
from support.opensees import OpenSeesFrame, bare_sections, lumped

# OpenSees holds no spin by itself, so these feet are given it.
_HELD_FEET = {"tower": {"fix": ["ux", "uy", "uz", "rz"]}}
# Its eigensolver fails where the last mode sought is one of many that are equal.
_MODES_SOUGHT = {"mezzanine": 10}


def _peer(name, content, load, /, **options):
    peer = lumped(content, load) | {"analyses": {"it": options}}
    if name in _HELD_FEET:
        peer["supports"] = dict.fromkeys(peer["supports"], _HELD_FEET[name])
    return OpenSeesFrame(peer, "it")


def frequency_gap(name):
    """Of the lowest modes, without warping and restraints, which OpenSees lacks, as it does twisting mass."""
    content = building(name, plain=True)
    content["sections"] = bare_sections(content)
    modes = strutwork.run(strutwork.from_dict(content), "modal").details["modes"]
    ours = [mode["frequency"] for mode in modes if not mode["name"].startswith("twisting")]
    theirs = _peer(name, content, "mass", type="modal", modes=_MODES_SOUGHT.get(name, 6)).frequencies()
    return float(np.abs(ours / theirs[: len(ours)] - 1).max())


def path_gap(name):
    """The largest difference in a joint's translation at factor 1, beside the largest; and both CPU times."""
    content = building(name)
    model, load = strutwork.from_dict(content), content["analyses"]["nonlinear"]["load"]
    began = time.process_time()
    ours = strutwork.run(model, "nonlinear").sample().node_displacements[:, : model.dimension]
    between = time.process_time()
    moved = (
        _peer(name, content, load, type="nonlinear", load="main", steps=10, tolerance=1e-6)
        .solve()
        .displacements()
    )
    theirs = np.array([list(moved[node].values())[: model.dimension] for node in model.nodes])
    return (
        float(np.abs(ours - theirs).max() / np.abs(theirs).max()),
        between - began,
        time.process_time() - between,
    )


if __name__ == "__main__":
    print("| Building | Frequencies | Path | `nonlinear` | OpenSees |")
    print("| --- " * 5 + "|")
    for name in BUILDINGS:
        gap, *times = path_gap(name)
        cells = [
            name,
            f"{100 * frequency_gap(name):.2f} %",
            f"{100 * gap:.2f} %",
            *(f"{each:.2f} s" for each in times),
        ]
        print("|", " | ".join(cells), "|", flush=True)
