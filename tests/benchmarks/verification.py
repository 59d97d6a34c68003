"""Prints docs/verification.md: each reference value beside ours."""

import argparse
import re
from fnmatch import fnmatch

import strutwork
from support import cases
from support.sizing_frames import gap_to_enumeration, random_sizing

# Santana 2015, table 5.1. The paper read them from the paths of an imperfect column.
COUNTS = (1, 2, 3, 4, 6, 8, 10)
COLUMN = {
    ("corotational", "euler-bernoulli"): (3.0020, 2.5930, 2.5203, 2.4950, 2.4768, 2.4703, 2.4762),
    ("corotational", "timoshenko"): (3.9547, 2.7312, 2.5623, 2.5109, 2.4750, 2.4626, 2.4568),
    ("total-lagrangian", "euler-bernoulli"): (3.0064, 2.6071, 2.5384, 2.5074, 2.4809, 2.4795, 2.4784),
    ("total-lagrangian", "timoshenko"): (3.9373, 2.7125, 2.5572, 2.5061, 2.4704, 2.4580, 2.4522),
}
# Santana 2015, 5.2 and 5.3: the case, the analysis, the kind of point, and the paper's value.
LIMIT_LOADS = [
    ("path-two-bar-snap", "corotational", "load-limit", 2.4574e-5),
    ("path-two-bar-bifurcation", "path", "bifurcation", 0.5742),
    ("path-shallow-arch", "perfect", "load-limit", 1.2861),
    ("path-shallow-arch", "imperfect", "load-limit", 1.1979),
]


WORDS = {
    "min": "least",
    "max": "greatest",
    "-1": "last",
    "len": "count",
    "mass_kg": "mass",
    "members": "member",
}


def table(headings, rows):
    return "\n".join(f"| {' | '.join(row)} |" for row in (headings, ["---"] * len(headings), *rows))


def written(value):
    if isinstance(value, list):
        return ", ".join(f"({written(each)})" if isinstance(each, list) else written(each) for each in value)
    return value if isinstance(value, str) else f"{0 if abs(value) < 1e-11 else value:.6g}"


def results_of(data):
    return {name: result.to_dict() for name, result in strutwork.run_all(strutwork.from_dict(data)).items()}


def quantity_at(address, data):
    """Such as "Displacement of B, uy (m)", for "linear/displacements/B/uy"."""
    analysis, *steps = address.split("/")
    length, force = data["units"]["length"], data["units"]["force"]
    units = {
        r"u[xyz]|.*\.u[xyz]|point|at": length,
        r"r[xyz]|.*\.r[xyz]": "rad",
        r"f[xyz]|N|V|V_minor": force,
        r"m[xyz]|M|M_minor|T": f"{force}·{length}",
        "frequencies": "Hz",
        "mass_kg": "kg",
        "time": "s",
        "A": f"{length}²" if steps[0] == "sections" else "",
    }
    unit = next(
        (unit for step in steps[::-1] for key, unit in units.items() if unit and re.fullmatch(key, step)), ""
    )
    counted = steps[0] in ("load_factors", "frequencies", "hinges", "critical_points", "modes")
    words = [
        f"no. {int(step) + 1}"
        if counted and step.isdigit()
        else WORDS.get(step, step.rpartition("=")[2].replace("_", " "))
        for step in steps
    ]
    text = f"{words[0].capitalize()}{': ' if words[1:] else ''}{', '.join(words[1:])}"
    return (
        text
        + (f" ({unit})" if unit else "")
        + (f", in *{analysis}*" if data["analyses"].keys() - {analysis} else "")
    )


def reference_cases(pattern):
    for name, expected in cases.EXPECTED.items():
        if "checks" in expected and fnmatch(name, pattern):
            data = cases.model_of(name)
            results, rows = results_of(data), []
            for check in expected["checks"]:
                ours, reference, agree = cases.compared(results, check)
                rows.append(
                    [
                        quantity_at(check["at"], data),
                        written(reference),
                        written(ours) + " **differs**" * (not agree),
                    ]
                )
            yield f"### {data['title']}\n\n`{name}`. Source: {expected['source']}."
            yield table(["Quantity", "Reference", "Strutwork"], rows)


def column_table():
    data = cases.model_of("path-column-10-elements")
    (member,) = data["members"].values()
    for (formulation, theory), published in COLUMN.items():
        options = {"formulation": formulation, "theory": theory, "stop": {"load_factor": 5}}
        data["analyses"] = {"it": {"type": "nonlinear", "load": "main", **options}}
        ours = []
        for member["divisions"] in COUNTS:
            ours.append(results_of(data)["it"]["critical_points"][0]["load_factor"])
        yield [f"{formulation}, {theory}", "paper", *(f"{each:.4f}" for each in published)]
        yield ["", "ours", *(f"{each:.4f}" for each in ours)]


def limit_loads():
    for name, analysis, kind, published in LIMIT_LOADS:
        points = results_of(cases.model_of(name))[analysis]["critical_points"]
        ours = next(each["load_factor"] for each in points if each["kind"] == kind)
        yield [f"`{name}`, {analysis}", kind, written(published), written(ours)]


def sizing_of_random_frames(count):
    for code in (None, "EN 1993-1-1", "AISC 360"):
        limits = code and {"code": code, "deflection": 250}
        found = (gap_to_enumeration(random_sizing(seed, choices=4, limits=limits)) for seed in range(count))
        gaps = [gap for gap in found if gap is not None]
        yield [
            code or "Stress, collapse and others",
            str(count),
            str(len(gaps)),
            str(gaps.count(0)),
            f"{max(gaps, default=0):.2%}",
        ]


def page(sizings, pattern):
    yield "# Verification"
    yield (
        "`scripts/verify > docs/verification.md` makes this page. "
        "Every reference value comes from a closed form, a publication or another program. "
        "The models are in `tests/cases`, and the papers are listed in [Sources](methods.md#sources)."
    )
    yield (
        "[Collapse](collapse.md#measured), [stability](stability.md), "
        "[member checks](design-checks.md), [site loads](site.md#what-was-verified), "
        "[sections](sections.md), [haunches](haunches.md) and "
        "[other programs](exchange.md#what-was-verified) have their figures on their own pages."
    )
    yield "## Sizing of random frames"
    yield "Seeded small frames with four profiles a group, beside trying every design."
    headings = ["Limits", "Frames", "With a design that passes", "Lightest found in", "Heavier by at most"]
    yield table(headings, sizing_of_random_frames(sizings))
    yield "## Santana's column and limit loads"
    yield (
        "Santana's thesis of 2015 compares plane beam elements for large displacements. Its table 5.1 gives "
        "the critical load of a cantilever column by the number of elements. Euler's is 2.4674."
    )
    yield table(["Element", "", *map(str, COUNTS)], column_table())
    yield (
        "The paper read its values from the paths of an imperfect column; ours are located bifurcations. "
        "Its total-Lagrangian Euler-Bernoulli values for few elements do not follow from its equation 2.60, "
        "and ours do."
    )
    yield table(["Case", "Point", "Paper", "Strutwork"], limit_loads())
    yield "## Reference cases"
    yield from reference_cases(pattern)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(prog="scripts/verify", description=__doc__)
    parser.add_argument("--sizings", type=int, default=5, help="random frames to size")
    parser.add_argument("--cases", dest="pattern", default="*", help="only the reference cases of this name")
    print("\n\n".join(page(**vars(parser.parse_args()))))
