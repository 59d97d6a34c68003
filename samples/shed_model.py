"""Writes shed.json: two spans and a lean-to, with haunches, bought-in purlins and the loads of its site.

python samples/shed_model.py
"""

import json
import math
from itertools import pairwise
from pathlib import Path

SLOPE = math.tan(math.radians(10))
FRAMES = (0, 6, 12, 18, 24)
COLUMNS = (0, 15, 30, 36)
RIDGES = (7.5, 22.5)
EAVES = 5
# Across the building: the purlins, and those of them that are struts of the roof's bracing.
PURLINS = (*(1.875 * step for step in range(17)), 32, 34, 36)
STRUTS = (*(3.75 * step for step in range(9)), 36)
POSTS = (3.75, 7.5, 11.25, 18.75, 22.5, 26.25)
DOOR, DOOR_HEIGHT = (3.75, 11.25), 4.5
HAUNCH = {"length": 1.5}
PINNED = {"M": 0, "M_minor": 0}
BASE_PLATE = {"fix": ["ux", "uy", "uz", "rz"]}

# The figures are typical of such a zed on 6 m. Take real ones from the maker's tables.
ZED = {
    "A": "8.1 cm2",
    "I": "700 cm4",
    "I_minor": "55 cm4",
    "J": "0.11 cm4",
    "resistances": {"M": "19 kN*m", "M_uplift": "12 kN*m", "V": "30 kN", "compression": "50 kN"},
}
SECTIONS = {
    "Columns": {"profile": "IPE 330"},
    "Rafters": {"profile": "IPE 300"},
    "Struts": {"profile": "IPE 180"},
    "Z 240x2": ZED,
    "Gable posts": {"profile": "IPE 220"},
    "Door head": {"profile": "UPN 260"},
    "Rods": {"shape": "circle", "d": 0.02},
}

nodes, members = {}, {}


def node(*point):
    return nodes.setdefault(tuple(round(each, 9) for each in point), f"N{len(nodes) + 1}")


def foot(x, y):
    return node(x, y, 0)


def roof(x, y):
    ridge = min(RIDGES, key=lambda each: abs(x - each))
    return node(x, y, EAVES + SLOPE * (RIDGES[0] - abs(x - ridge)))


def piece(section, through, **options):
    """One piece of steel through some nodes. Returns its members."""
    made = [{"nodes": ends, "section": section, "material": "S355", **options} for ends in pairwise(through)]
    names = [f"M{len(members) + 1 + index}" for index in range(len(made))]
    for name, member in zip(names, made, strict=True):
        members[name] = member | {"physical": names[0]}
    return [members[name] for name in names]


def rafter(start, end, y):
    made = piece("Rafters", [roof(x, y) for x in PURLINS if start <= x <= end])
    is_inner = FRAMES[0] < y < FRAMES[-1]
    if is_inner and start in COLUMNS[:2]:
        made[0]["haunches"] = {"start": HAUNCH}
    if is_inner and end in COLUMNS[1:3]:
        made[-1]["haunches"] = {"end": HAUNCH}


def cross(first, second):
    """Two rods across the panel between two pairs of nodes."""
    for ends in zip(first, second[::-1], strict=True):
        piece("Rods", ends, type="truss", only="tension")


for y in FRAMES:
    for x in COLUMNS:
        piece("Columns", [foot(x, y), roof(x, y)])
    for start, end in pairwise(sorted(COLUMNS + RIDGES)):
        rafter(start, end, y)

for bay in pairwise(FRAMES):
    for x in PURLINS:
        section = "Struts" if x in STRUTS else "Z 240x2"
        upright = {} if x in COLUMNS else {"roll": "slope"}
        piece(section, [roof(x, y) for y in bay], releases={"start": PINNED, "end": PINNED}, **upright)

front, rear = FRAMES[0], FRAMES[-1]
for x, y in ((x, y) for y in (front, rear) for x in POSTS):
    if y == front and DOOR[0] < x < DOOR[1]:
        continue
    head = [node(x, y, DOOR_HEIGHT)] if y == front and x in DOOR else []
    piece("Gable posts", [foot(x, y), *head, roof(x, y)], roll=90)[-1]["releases"] = {"end": PINNED}
piece(
    "Door head",
    [node(x, front, DOOR_HEIGHT) for x in DOOR],
    roll=90,
    releases={"start": PINNED, "end": PINNED},
)

for bay in (FRAMES[:2], FRAMES[-2:]):
    for panel in pairwise(STRUTS):
        cross(*([roof(x, y) for x in panel] for y in bay))
    for x in COLUMNS:
        cross(*([foot(x, y), roof(x, y)] for y in bay))

corners = (0, RIDGES[0], 15, RIDGES[1], 36)
surfaces = {
    f"Roof {number}": {
        "nodes": [roof(left, front), roof(right, front), roof(right, rear), roof(left, rear)],
        "span": [1, 0, 0],
        "restrains": True,
    }
    for number, (left, right) in enumerate(pairwise(corners), 1)
}
cladding = [{"surface": name, "qz": -0.15} for name in surfaces]
for name, y, order in (("Front wall", front, 1), ("Rear wall", rear, -1)):
    outline = [foot(0, y), foot(36, y), *(roof(x, y) for x in corners[::-1])]
    surfaces[name] = {"nodes": outline[::order], "span": [1, 0, 0]}
for name, x, order in (("Left wall", 0, -1), ("Right wall", 30, 1)):
    outline = [foot(x, front), foot(x, rear), roof(x, rear), roof(x, front)]
    surfaces[name] = {"nodes": outline[::order], "span": [0, 1, 0]}

model = {
    "format": 1,
    "title": "Two-span shed with a lean-to",
    "units": {"length": "m", "force": "kN"},
    "nodes": {name: point for point, name in nodes.items()},
    "materials": {"S355": {"grade": "S355"}},
    "sections": SECTIONS,
    "members": members,
    "supports": {name: BASE_PLATE for point, name in nodes.items() if not point[2]},
    "surfaces": surfaces,
    "load_cases": {"dead": [{"gravity": [0, 0, -9.81]}, *cladding]},
    "case_kinds": {"dead": "dead"},
    "site": {"code": "EN 1991", "wind": {"speed": 24, "terrain": "III"}, "snow": {"ground": 0.65}},
    "combination_rule": "EN 1990",
    "analyses": {
        "check": {
            "type": "check",
            "loads": ["ULS *", "EQU *"],
            "service_loads": ["SLS *"],
            "limits": {"code": "EN 1993-1-1", "proof": 1, "deflection": 200, "drift": 150},
        }
    },
}


def as_text(value):
    """A line for each entry of a table."""
    if not (
        isinstance(value, dict) and any(isinstance(each, dict | list | tuple) for each in value.values())
    ):
        return json.dumps(value)
    entries = (f"    {json.dumps(name)}: {json.dumps(entry)}" for name, entry in value.items())
    return "{\n" + ",\n".join(entries) + "\n  }"


text = ",\n".join(f"  {json.dumps(key)}: {as_text(value)}" for key, value in model.items())
Path(__file__).with_name("shed.json").write_text("{\n" + text + "\n}\n")
