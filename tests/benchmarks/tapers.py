"""The true collapse of tapered and haunched beams beside solids in CalculiX: the table of docs/haunches.md.

It needs `ccx`, from Debian's calculix-ccx. The exit status is 1 where the two are over 8 % apart.
"""

import sys

from scipy.optimize import brentq

from support.calculix import Loads, SolidBeam, collapse_factor
from support.tapered_frames import beam, girder, run

AGREEMENT = 0.08
CODES = ("EN 1993-1-1", "AISC 360")
IPE_300 = {"b": 150, "tw": 7.1, "tf": 10.7, "fy": 235}
PLATES = {"b": 180, "tw": 10, "tf": 14, "fy": 235}
# Each load is more than its beam carries.
CASES = {
    "Prismatic, 300 deep, 4 m, uniform moment": (
        SolidBeam(4000, (300, 300), **IPE_300),
        Loads(moments=(120e6, 120e6)),
    ),
    "300 to 600 deep, 6 m, line load on top": (SolidBeam(6000, (300, 600), **PLATES), Loads(line=50)),
    "Cantilever, 500 to 250 deep, 5 m, tip load on top": (
        SolidBeam(5000, (500, 250), **PLATES, cantilever=True),
        Loads(tip=70e3),
    ),
    "600 to 300 deep, 5 m, compressed, and bent at the deep end": (
        SolidBeam(5000, (600, 300), **PLATES),
        Loads(moments=(300e6, 0), compression=300e3),
    ),
    "300 deep, 6 m, haunch of 2 m by 280, hogging at the heel": (
        SolidBeam(6000, (300, 300), **IPE_300, haunch=(2000, 280)),
        Loads(moments=(200e6, 0)),
    ),
}


def as_a_model(solid, loads):
    start, end = (girder(depth, solid.b, solid.tw, solid.tf) for depth in solid.depths)
    options = {"load_height": "top"}
    if solid.haunch:
        options["haunches"] = {"start": dict(zip(("length", "depth"), solid.haunch, strict=True))}
    acting = [
        {"member": "AB", "qz": -loads.line},
        {"member": "AB", "at": solid.length, "fz": -loads.tip},
        {"node": "A", "my": -loads.moments[0]},
        {"node": "B", "my": loads.moments[1], "fx": -loads.compression},
    ]
    data = beam(start, None if start == end else end, acting, solid.length, solid.cantilever, **options)
    data["materials"] = {"m": data["materials"]["m"] | {"fy": solid.fy}}
    return data


def allowed_by(code, data):
    """The share of the loads at which the check just passes."""

    def excess(factor):
        scaled = data | {"combinations": {"scaled": {"main": factor}}}
        result = run(scaled, type="check", loads=["scaled"], limits={"code": code, "proof": False})
        return result.details["limits"]["code"]["utilisation"] - 1

    return brentq(excess, 0.2, 1.2, xtol=1e-3)


def main(words):
    print("| Beam | Solid | True collapse | Difference | " + " | ".join(CODES) + " |\n" + "| --- " * 6 + "|")
    differences = []
    for name, case in CASES.items():
        if all(word in name for word in words):
            data = as_a_model(*case)
            theirs = collapse_factor(*case)
            ours = run(data, type="collapse", load="main", order=2, sway=False).details["load_factor"]
            allowed = " | ".join(f"{allowed_by(code, data):.2f}" for code in CODES)
            differences.append(ours / theirs - 1)
            print(
                f"| {name} | {theirs:.3f} | {ours:.3f} | {100 * differences[-1]:+.1f} % | {allowed} |",
                flush=True,
            )
    return int(max(map(abs, differences)) > AGREEMENT)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
