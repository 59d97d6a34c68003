"""Tapered beams and haunched portals, in mm and N."""

import strutwork

STEEL = {"E": 210000.0, "nu": 0.3, "fy": 355, "density": 7.85e-9}


def girder(h, b=180, tw=8, tf=12):
    return {"shape": "i", "h": h, "b": b, "tw": tw, "tf": tf}


def beam(start, end, loads, length=6000, cantilever=False, **member):
    """One member in space, between forks or built in at its start."""
    forks = {"A": {"fix": ["ux", "uy", "uz", "rx"]}, "B": {"fix": ["uy", "uz", "rx"]}}
    tapering = {"section_end": "end"} if end else {}
    return {
        "units": {"length": "mm", "force": "N"},
        "materials": {"m": STEEL},
        "nodes": {"A": [0, 0, 0], "B": [length, 0, 0]},
        "sections": {"start": start, "end": end or start},
        "members": {"AB": {"nodes": ["A", "B"], "section": "start", "material": "m", **tapering, **member}},
        "supports": {"A": "fixed"} if cantilever else forks,
        "load_cases": {"main": loads},
    }


def portal(haunch=None, load=12.0, **rafter):
    """A pinned portal of 30 m, with both flanges held all along."""
    held = {"material": "m", "restraints": [{"flange": "both"}]}

    def haunches(side):
        return {"haunches": {side: haunch}} if haunch else {}

    return {
        "units": {"length": "mm", "force": "N"},
        "materials": {"m": STEEL},
        "nodes": {"A": [0, 0], "B": [0, 7000], "C": [15000, 8500], "D": [30000, 7000], "E": [30000, 0]},
        "sections": {"column": {"profile": "IPE 600"}, "rafter": {"profile": "IPE 450"}},
        "members": {
            "AB": {"nodes": ["A", "B"], "section": "column", **held},
            "BC": {"nodes": ["B", "C"], "section": "rafter", **held, **haunches("start"), **rafter},
            "CD": {"nodes": ["C", "D"], "section": "rafter", **held, **haunches("end"), **rafter},
            "ED": {"nodes": ["E", "D"], "section": "column", **held},
        },
        "supports": {"A": "pinned", "E": "pinned"},
        "load_cases": {"main": [{"member": each, "qy": -load, "axes": "projected"} for each in ("BC", "CD")]},
    }


def run(data, **analysis):
    return strutwork.run(strutwork.from_dict({**data, "analyses": {"it": analysis}}), "it")
