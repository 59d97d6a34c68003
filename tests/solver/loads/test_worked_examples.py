"""The worked values of examples.json, each with its source there. Most come from whole model files."""

import json
import math
from collections import defaultdict
from functools import cache
from pathlib import Path

import numpy as np
import pytest

import strutwork
from strutwork.codes.combinations import CaseRole, combinations_by_rule
from strutwork.loads import site_actions
from strutwork.loads.snow.asce7 import AsceSnow
from strutwork.loads.wind.asce7 import slope_coefficients
from strutwork.loads.wind.en1991 import canopy_coefficients
from strutwork.model.site import CombinationRule, Snow
from support.clad_buildings import Shell, arc, canopy, closed, model_of, resultant, roof_line, stepped

EXAMPLES = json.loads(Path(__file__).with_name("examples.json").read_text(encoding="utf-8"))["examples"]
FOOT = 0.3048
PSF = 47.880259
POUND = 4.4482216e-3
SIDES = {"+x": "left", "-x": "right", "+y": "front"}
# The example rounds the mean height of 20.17 ft to 20, which shifts a small difference of two slopes.
ROUNDED = {("asce-gable-resultant", "roof"): 0.005}
WORKED = {}


def works(*beginnings):
    return lambda function: WORKED.update(dict.fromkeys(beginnings, function)) or function


def action(shell, code="EN 1991", **parts):
    return action_in(json.dumps(shell.data({"code": code, **parts})))


@cache
def action_in(text):
    model = strutwork.from_dict(json.loads(text))
    (found,) = site_actions(model)
    return model, found, {case.name: case for case in found.cases}


def worked(found, title):
    return next(line.value for line in found.working if line.title == title)


def by_zone(case):
    """The area of each zone, and its outside coefficient and pressure in kPa."""
    zones = defaultdict(lambda: {"area": 0.0})
    for zone in case.zones:
        zones[zone.name]["area"] += zone.facet.area
        if "outside" in zone.terms:
            outside = zone.terms["outside"]
            zones[zone.name] |= {"cpe": outside, "net": outside * zone.terms["q"] / 1000}
    return zones


def case_name(cases, label):
    """Such as "+x max-min −0.3": the windward and the leeward slope, and the inside."""
    side, roof, inside = label.split()
    own = [name for name in cases if name.startswith(f"wind {SIDES[side]}")]
    ways = ["min", "max"] if len(own) < 8 else ["min-min", "min-max", "max-min", "max-max"]
    return own[2 * ways.index(roof) + (inside == "-0.3")]


def building(given):
    line = roof_line(given["roof"], given["span"], given["eaves"], given.get("pitch", 0))
    wind = {"speed": given["vb"], "terrain": given["terrain"], "friction": given.get("cfr", 0)}
    wind["correlation"] = given.get("correlation", False)
    return action(closed(line, given["length"], given.get("parapet", 0)), wind=wind)


@works("en-qp")
def peak_pressure(given, key):
    sizes = {"roof": "flat", "span": 50, "length": 50, "eaves": given["z"]}
    return worked(building(given | sizes)[1], "Peak pressure") / 1000


@works("en-wall-zones", "en-duopitch-10", "en-duopitch-25", "en-flat", "en-duopitch-res", "en-monopitch-res")
def closed_building(given, key):
    model, found, cases = building(given)
    label, what, *rest = key.split("/")
    name = case_name(cases, label)
    drag = sum(each.facet.area * each.intensity for each in cases[name].zones if each.is_drag) / 1000
    if what == "force":
        return resultant(model, name)[0] - drag * cases[name].wind
    if what == "friction":
        return drag
    if what == "e":
        return worked(found, "Size of the zones, from the front")
    return by_zone(cases[name])[rest[0]][rest[1]]


@works("en-wall-two-strips")
def strips(given, key):
    zones = building(given)[2]["wind left 1"].zones
    lower, upper = sorted(each.terms["q"] * each.terms["outside"] for each in zones if each.name == "D")
    return (lower if "D1" in key else upper) / 1000


@works("en-friction-hall")
def friction(given, key):
    # A duopitch with its ridge at 8 m, whose girth is 44.2 m where the publication rounds it to 45.
    _, found, cases = action(closed([(0, 6), (16, 8), (32, 6)], 60), wind={"speed": 26, "terrain": "III"})
    force = sum(each.facet.area * each.intensity for each in cases["wind front 1"].zones if each.is_drag)
    return (
        force * given["qp"] / worked(found, "Peak pressure") * given["girth"] / (12 + 2 * math.hypot(16, 2))
    )


@works("en-dominant-door")
def door(given, key):
    wind = {"speed": 26, "terrain": "III", "door": {"surface": "front gable", "ratio": given["ratio"]}}
    cases = action(closed(roof_line("flat", 20, 8), 60), wind=wind)[2]
    return cases["wind left 5"].zones[0].terms["inside"]


@works("en-monopitch-20")
def monopitch(given, key):
    cases = building(given | {"vb": 25, "terrain": "II", "span": 12, "length": 30, "eaves": 5})[2]
    return by_zone(cases[f"wind {SIDES[given['direction']]} 1"])[key.split("/")[1]]["cpe"]


@works("en-canopy-cf")
def monopitch_canopy(given, key):
    return canopy_coefficients(given["pitch"], given["blockage"], duopitch=False)[key == "min"]


@works("en-duopitch-canopy")
def duopitch_canopy(given, key):
    wind = {"speed": 25, "terrain": "II", "blockage": given["blockage"]}
    cases = action(canopy(roof_line("duopitch", 8, 3, given["pitch"]), 10), wind=wind)[2]
    return cases["wind left 2" if key == "min" else "wind left 1"].zones[0].terms["net"]


@works("en-canopy-resultants")
def carport(given, key):
    wind = {"speed": given["vb"], "terrain": "II", "blockage": given["blockage"], "members": False}
    line = roof_line("monopitch", given["span"], given["eaves"], given["pitch"])
    model = action(canopy(line, given["length"]), wind=wind)[0]
    force, moment = resultant(model, "wind left 1" if "max" in key else "wind right 2")
    if key.endswith("force"):
        return force
    nearest = np.cross(force, moment) / (force @ force)
    return nearest + force * (([0, 0, given["eaves"]] - nearest) @ force) / (force @ force)


@works("en-snow-duopitch", "en-snow-steep")
def duopitch_snow(given, key):
    shell = canopy(roof_line("duopitch", given["span"], 5, given["pitch"]), given["length"])
    model, _, cases = action(shell, snow={"ground": given["sk"], "exposure": given.get("ce", 1)})
    number, what = key.split("/")
    name = {"i": "snow even", "ii": "snow right", "iii": "snow left"}[number]
    force, moment = resultant(model, name)
    loads = [each.intensities[0] / 1000 for each in cases[name].zones]
    return {"loads": loads, "force": force, "x": -moment[1] / force[2]}[what]


def peak(case):
    return max(each.intensities.max() for each in case.zones) / 1000


@works("en-snow-valley")
def valley(given, key):
    one, other = (5 * math.tan(math.radians(given[each])) for each in ("pitch1", "pitch2"))
    line = [(0, 5), (5, 5 + one), (10, 5), (15, 5 + other), (20, 5)]
    return peak(action(canopy(line, 10), snow={"ground": 1})[2]["snow drift"])


@works("en-snow-step")
def step(given, key):
    upper = roof_line("duopitch", given["upper"], 4 + given["h"], given["upper_pitch"])
    shell = stepped(upper, [(given["upper"], 4), (given["upper"] + given["lower"], 4)], 30)
    _, found, cases = action(shell, snow={"ground": given["sk"]})
    if key in ("peak", "reach"):
        return peak(cases["snow drift"]) if key == "peak" else worked(found, "It reaches")
    blown = peak(cases["snow drift"]) / given["sk"]
    if given["upper_pitch"] > 15:
        blown = step(given | {"upper_pitch": 0}, "mu_w")
    return blown if key == "mu_w" else peak(cases["snow drift"]) / given["sk"] - blown


@works("en-snow-parapet")
def parapet(given, key):
    _, found, cases = action(closed(roof_line("flat", 30, 6), 20, given["h"]), snow={"ground": given["sk"]})
    return peak(cases["snow drift"]) if key == "peak" else worked(found, "It reaches")


@works("en-snow-cylinder")
def cylinder(given, key):
    model, _, cases = action(canopy(arc(given["span"], given["rise"], 3, 8), 1), snow={"ground": given["sk"]})
    zones = cases["snow right"].zones
    peaks = [max(each.intensities.max() for each in zones if each.name == name) for name in ("μ3 / 2", "μ3")]
    return {
        "mu3": peaks[1] / 1000,
        "peaks": np.divide(peaks, 1000),
        "drifted_total": -resultant(model, "snow right")[0][2],
        "undrifted_total": -resultant(model, "snow even")[0][2],
    }[key]


def factors(kinds, name, **options):
    roles = {kind: CaseRole(kind) for kind in kinds}
    found = combinations_by_rule(CombinationRule(code="EN 1990", **options), roles)
    return np.array([next(each for each in found if each.name == name).factors[kind] for kind in kinds])


@works("en-combinations-hall")
def hall_combinations(given, key):
    return factors(
        ("dead", "snow", "wind"), "ULS snow + wind" if key == "snow_leading" else "ULS wind + snow"
    )


@works("en-combinations-office")
def office_combinations(given, key):
    name = {"6.10": "ULS office", "6.10a": "ULS a office", "6.10b": "ULS b office", "accidental_psi1": "ACC"}
    equation = "6.10ab" if key in ("6.10a", "6.10b") else "6.10"
    share = 0.8 if key.endswith("0.8") else 1
    return factors(("dead", "office"), name.get(key, "QP"), equation=equation) @ (
        given["G"],
        share * given["Q"],
    )


@works("asce-partially")
def partially_enclosed(given, key):
    line = [
        (0, given["eaves"]),
        (given["L"] / 2, 2 * given["mean_height"] - given["eaves"]),
        (given["L"], given["eaves"]),
    ]
    wind = {"speed": given["V"], "exposure": given["exposure"], "door": "left 1"}
    _, found, cases = action(closed(line, given["B"]), "ASCE 7", altitude=given["elevation"], wind=wind)
    wall = "leeward wall" if key == "leeward_net" else "windward wall"
    tops = [[each for each in cases[f"wind left {k}"].zones if each.name == wall][-1] for k in (2, 1)]
    if key.endswith("net"):
        return [each.intensity / 1000 for each in tops]
    return (worked(found, "Velocity pressure") if key == "qh" else tops[0].terms["q"] / 0.85) / 1000


@works("asce-roof-cp")
def roof_coefficients(given, key):
    *windward, leeward = slope_coefficients(given["pitch"], given["h_over_L"])
    return windward if key == "windward" else leeward


@works("asce-gable")
def gable(given, key):
    span = given["across_ft"] * FOOT
    eaves = given["eaves_ft"] * FOOT
    shell = closed(roof_line("duopitch", span, eaves, given["pitch"]), given["along_ft"] * FOOT)
    speed = "85 mph" if key == "minimum" else f"{given['V_mph']} mph"
    model, _, cases = action(
        shell, "ASCE 7", wind={"speed": speed, "exposure": "B" if key == "minimum" else "C"}
    )

    def drag(name, part):
        zones = [each for each in cases[name].zones if part in each.name]
        return sum(each.facet.area * each.intensity * each.unit_force[0] for each in zones) / 1000 / POUND

    if key == "minimum":
        return drag("wind left 6", "least load")
    roof = [drag(f"wind left {k}", "roof") for k in (1, 3)]
    return {
        "walls": drag("wind left 1", "wall"),
        "roof": roof,
        "total": resultant(model, "wind left 3")[0][0] / POUND,
    }[key]


@works("asce-carport")
def free_roof(given, key):
    eaves = given["mean_height_ft"] * FOOT - 4 * math.tan(math.radians(given["pitch"]))
    wind = {"speed": f"{given['V_mph']} mph", "exposure": given["exposure"], "blockage": 0}
    _, found, cases = action(
        canopy(roof_line("monopitch", 8, eaves, given["pitch"]), 12), "ASCE 7", wind=wind
    )
    if key == "qh":
        return worked(found, "Velocity pressure") / PSF
    case = cases[f"wind {'right' if key.startswith('high') else 'left'} {'AB'.index(key[-1]) + 1}"]
    return [
        next(z.intensity for z in case.zones if z.name == f"{half} half") / PSF
        for half in ("windward", "leeward")
    ]


@works("asce-flat-snow")
def flat_snow(given, key):
    cases = action(canopy(roof_line("flat", 20, 5), 20), "ASCE 7", snow={"ground": f"{given['pg_psf']} psf"})[
        2
    ]
    return 1000 * peak(cases["snow even"]) / PSF


@works("asce-step")
def leeward_drift(given, key):
    fetch = given["fetch_ft"] * FOOT
    shell = stepped(roof_line("flat", fetch, 8), [(fetch, 4), (fetch + 10, 4)], 30)
    _, found, cases = action(shell, "ASCE 7", snow={"ground": f"{given['pg_psf']} psf"})
    rules = AsceSnow(Snow(ground=given["pg_psf"] * PSF))
    return {
        "density": rules.unit_weight * FOOT / PSF,
        "hd": rules.drift_height(fetch) / FOOT,
        "width": worked(found, "It reaches") / FOOT,
        "peak": 1000 * (peak(cases["snow drift"]) - peak(cases["snow even"])) / PSF,
    }[key]


@works("asce-unbalanced")
def unbalanced(given, key):
    run = given["eave_to_ridge_ft"] * FOOT
    line = [(0, 5), (run, 5 + run / given["run_per_rise"]), (2 * run, 5)]
    cases = action(canopy(line, 10), "ASCE 7", snow={"ground": f"{given['pg_psf']} psf"})[2]
    zones = {each.name: each for each in cases["snow right"].zones}
    loads = {name: zone.intensities[0] / PSF for name, zone in zones.items()}
    return {
        "windward": loads["0.3 ps"],
        "leeward": loads["ps"],
        "surcharge": loads["drift"] - loads["ps"],
        "reach": np.ptp(zones["drift"].facet.corners[:, 0]) / FOOT,
    }[key]


@pytest.mark.parametrize(
    "example", [each for each in EXAMPLES if each["id"] != "en-lattice"], ids=lambda each: each["id"]
)
def test_worked_example(example):
    (work,) = (function for beginning, function in WORKED.items() if example["id"].startswith(beginning))
    for key, expected in example["expected"].items():
        share = ROUNDED.get((example["id"], key), example["tolerance"])
        tolerance = pytest.approx(expected["value"], rel=share, abs=1e-6)
        assert np.asarray(work(example["inputs"], key)).tolist() == tolerance, key


def test_a_lattice_takes_more_than_its_chart_gives_since_each_member_counts_alone():
    (example,) = (each for each in EXAMPLES if each["id"] == "en-lattice")
    shell = Shell()
    for ends in ((0, 0, 0), (0, 0, 2)), ((0, 0, 2), (0, 10, 2)), ((0, 10, 2), (0, 10, 0)):
        shell.beam(*ends)
    model = model_of(shell, {"code": "EN 1991", "wind": {"speed": 25, "terrain": "II"}})
    pressure = worked(site_actions(model)[0], "Peak pressure") / 1000
    coefficient = resultant(model, "wind left")[0][0] / (pressure * 14 * 0.2)
    assert coefficient == pytest.approx(2.0)
    assert coefficient > example["expected"]["cf0"]["value"]
