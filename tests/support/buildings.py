"""Eight ordinary steel structures as model files, with the same names for their analyses.

`building("hall")` is the file's content. The six `BUILDINGS` are built here, in m and kN, and `scale`
multiplies the bays of the hall, office and mezzanine. The carport and the shed were drawn in the workbench.
"""

import json
from collections import Counter, defaultdict
from itertools import pairwise, product
from pathlib import Path

BAR = {"type": "truss"}
ROD = {"type": "truss", "only": "tension"}
HINGE = ["M", "M_minor"]
PINNED_ENDS = {"releases": {"start": HINGE, "end": HINGE}}
UNDER_DECK = {"restraints": [{"flange": "top"}]}
# ψ0 of EN 1990, table A1.1.
_ACCOMPANYING = {"live": 0.7, "snow": 0.5, "wind": 0.6}


def stayed_at(distance):
    return {"restraints": [{"flange": "both", "at": [distance]}]}


class Steelwork:
    """A model that is built by coordinates. Members are named after their section: "rafter3"."""

    def __init__(self, title, sections, dimension=3, grade="S355"):
        self.title, self.sections, self.grade = title, sections, grade
        self.members, self.supports, self.loads = {}, {}, defaultdict(list)
        self.loads["dead"].append({"gravity": [0] * (dimension - 1) + [-9.81]})
        self._names, self._used = {}, Counter()

    def node_at(self, point):
        place = tuple(round(coordinate, 4) for coordinate in point)
        if place not in self._names:
            self._names[place] = f"N{len(self._names) + 1}"
        return self._names[place]

    def line(self, section, points, **options):
        """Members from point to point. Returns their names."""
        names = []
        for ends in pairwise(points):
            self._used[section] += 1
            names.append(f"{section}{self._used[section]}")
            nodes = list(map(self.node_at, ends))
            self.members[names[-1]] = {"nodes": nodes, "section": section, "material": "steel", **options}
        return names

    def crossed(self, section, corners, **options):
        for diagonal in (corners[0::2], corners[1::2]):
            self.line(section, diagonal, **options)

    def support(self, point, held):
        self.supports[self.node_at(point)] = held

    def on_members(self, case, names, **intensity):
        self.loads[case] += [{"member": name, **intensity} for name in names]

    def on_node(self, case, point, **force):
        self.loads[case].append({"node": self.node_at(point), **force})

    def content(self):
        sections = {
            name: section if isinstance(section, dict) else {"profile": section}
            for name, section in self.sections.items()
        }
        return {
            "format": 1,
            "title": self.title,
            "units": {"length": "m", "force": "kN"},
            "nodes": {name: list(place) for place, name in self._names.items()},
            "materials": {"steel": {"grade": self.grade}},
            "sections": sections,
            "members": self.members,
            "supports": self.supports,
            "load_cases": dict(self.loads),
            "combinations": _combinations(list(self.loads)),
        }

    def with_analyses(self, load, lost, families, **limits):
        content = self.content()
        strength = [name for name in content["combinations"] if name.startswith("ULS")]
        service = [name for name in content["combinations"] if name.startswith("SLS")]
        design = {"loads": strength, "service_loads": service, "limits": {"code": "EN 1993-1-1", **limits}}
        offered = {section: {"family": family} for section, family in families.items()}
        content["analyses"] = {
            "linear": {"type": "linear", "load": strength + service},
            "buckling": {"type": "buckling", "load": load},
            "modal": {"type": "modal", "mass_from": "mass"},
            "collapse1": {"type": "collapse", "load": load},
            "collapse2": {"type": "collapse", "load": load, "order": 2},
            "limit": {"type": "limit", "load": load},
            "nonlinear": {"type": "nonlinear", "load": load},
            "loss": {"type": "member-loss", "load": "mass", "members": [lost], "damping": {"ratio": 0.02}},
            "check": {"type": "check", **design},
            "sizing": {"type": "sizing", **design, "sections": offered},
        }
        return content


def _combinations(cases):
    """EN 1990 (6.10) and (6.14b). Each gravity load acts alone, and all act with each wind in turn."""
    winds = [case for case in cases if case.startswith("wind")]
    gravity = [case for case in cases if case in ("live", "snow")]
    orders = [(case,) for case in gravity + winds]
    for wind in winds if gravity else ():
        together = [*gravity, wind]
        orders += [(first, *(case for case in together if case != first)) for first in together]
    made = {"mass": {"dead": 1, "live": 0.3} if "live" in cases else {"dead": 1}}
    for state, permanent, variable in (("ULS", 1.35, 1.5), ("SLS", 1, 1)):
        for order in orders:
            factors = {case: round(variable * _ACCOMPANYING[case.split()[0]], 2) for case in order}
            made[f"{state} {'+'.join(order)}"] = {"dead": permanent, **factors, order[0]: variable}
    for wind in winds:
        made[f"ULS uplift {wind}"] = {"dead": 1, wind: 1.5}
    return made


def _tributary(place, places):
    """The width that one of equally spaced `places` carries."""
    spacing = places[1] - places[0]
    return spacing / 2 if place in (places[0], places[-1]) else spacing


def hall(scale):
    """Pinned portals of 20 m at 6 m, with sheeted purlins, stays, and crossed rods in both end bays."""
    sections = {"column": "IPE 500", "rafter": "IPE 450", "purlin": "IPE 180", "strut": "SHS 120x120x5"}
    steel = Steelwork("Portal hall", sections | {"rod": {"shape": "circle", "d": 0.02}})
    frames, purlins = range(0, 30 * scale + 1, 6), [2.5 * line for line in range(9)]

    def on_roof(x, y):
        return x, y, 7 - abs(x - 10) / 10

    for y in frames:
        steel.line("rafter", [on_roof(x, y) for x in purlins], **stayed_at(0))
        for x, wind in ((0, 0.45), (20, 0.2)):
            column = steel.line("column", [(x, y, 0), (x, y, 6)], **stayed_at(4.5))
            steel.on_members("wind x", column, qx=wind * _tributary(y, frames))
            steel.support((x, y, 0), "pinned")
    for bay, x in product(pairwise(frames), purlins):
        section = "strut" if x in (0, 20) else "purlin"
        purlin = steel.line(section, [on_roof(x, y) for y in bay], **PINNED_ENDS, **UNDER_DECK)
        pressures = {"dead": -0.25, "snow": -0.6, "wind x": 0.4 if x < 10 else 0.25, "wind y": 0.4}
        for case, pressure in pressures.items():
            steel.on_members(case, purlin, qz=pressure * _tributary(x, purlins))
    posts = purlins[::2]
    for near, far in (frames[:2], frames[-2:]):
        for left, right in pairwise(posts):
            panel = [on_roof(left, near), on_roof(right, near), on_roof(right, far), on_roof(left, far)]
            steel.crossed("rod", panel, **ROD)
        for x in (0, 20):
            steel.crossed("rod", [(x, near, 0), (x, far, 0), (x, far, 6), (x, near, 6)], **ROD)
    for x, (y, wind) in product(posts, ((0, 0.45), (frames[-1], 0.2))):
        top = on_roof(x, y)
        steel.on_node("wind y", top, fy=wind * _tributary(x, posts) * top[2] / 2)
    families = {"column": "IPE", "rafter": "IPE", "purlin": "IPE", "strut": "SHS"}
    return steel.with_analyses("ULS snow", "rod17", families, deflection=200, drift=150)


def hall_on_a_site():
    """The hall with gable posts and cladding. Its loads and combinations come from its site."""
    content = hall(1)
    node = {tuple(point): name for name, point in content["nodes"].items()}
    for x, y in product((5, 10, 15), (0, 30)):
        foot = f"foot {x}/{y}"
        content["nodes"][foot] = [x, y, 0]
        content["members"][f"post {x}/{y}"] = {
            "nodes": [foot, node[x, y, 7 - abs(x - 10) / 10]],
            "section": "post",
            "material": "steel",
            "roll": 90,
            "releases": {"end": HINGE},
        }
    feet = [name for name, point in content["nodes"].items() if not point[2]]
    content["supports"] = {foot: {"fix": ["ux", "uy", "uz", "rz"]} for foot in feet}
    content["sections"]["post"] = {"profile": "IPE 240"}
    content["analyses"]["sizing"]["sections"]["post"] = {"family": "IPE"}

    outline = [(0, 0), (0, 6), (10, 7), (20, 6), (20, 0)]
    surfaces = {
        f"gable {y}": {"nodes": [node[x, y, z] for x, z in outline], "span": [1, 0, 0]} for y in (0, 30)
    }
    for name, (near, far) in zip(("wall A", "roof A", "roof B", "wall B"), pairwise(outline), strict=True):
        corners = [node[x, y, z] for (x, z), y in ((near, 0), (far, 0), (far, 30), (near, 30))]
        surfaces[name] = {"nodes": corners, "span": [1, 0, 0] if "roof" in name else [0, 1, 0]}
    sheeting = [{"surface": name, "qz": -0.25} for name in ("roof A", "roof B")]
    loads = {"loads": ["ULS *", "EQU *"], "service_loads": ["SLS *"]}
    analyses = {name: content["analyses"][name] | loads for name in ("check", "sizing")}
    return content | {
        "surfaces": surfaces,
        "load_cases": {"dead": [{"gravity": [0, 0, -9.81]}, *sheeting]},
        "case_kinds": {"dead": "dead"},
        "site": {"code": "EN 1991", "wind": {"speed": 25, "terrain": "III"}, "snow": {"ground": 0.75}},
        "combination_rule": "EN 1990",
        "combinations": {},
        "analyses": analyses,
    }


def office(scale):
    """Four storeys with simple joints and a braced bay in each face. Bars in plan stand for the slabs."""
    sections = {"column": "HEB 240", "primary": "IPE 500", "secondary": "IPE 300", "brace": "CHS 168.3x4"}
    steel = Steelwork("Braced office", sections | {"plan": "CHS 88.9x4"})
    joists, rows = [2.5 * line for line in range(9 * scale + 1)], [0, 6, 12]
    columns, levels = joists[::3], [3.6 * storey for storey in range(5)]
    for x, y in product(columns, rows):
        steel.line("column", [(x, y, z) for z in levels])
        steel.support((x, y, 0), {"fix": ["ux", "uy", "uz", "rz"]})
    thirds = [{"releases": {"start": HINGE}}, {}, {"releases": {"end": HINGE}}]
    for floor, z in pairwise(levels):
        case, imposed, wall = ("snow", 0.8, 1.8) if z == levels[-1] else ("live", 3.0, 3.6)
        for y, (index, span) in product(rows, enumerate(pairwise(joists))):
            steel.line("primary", [(x, y, z) for x in span], **thirds[index % 3], **UNDER_DECK)
        for x, span in product(joists, pairwise(rows)):
            beam = steel.line("secondary", [(x, y, z) for y in span], **PINNED_ENDS, **UNDER_DECK)
            steel.on_members("dead", beam, qz=-4.0 * _tributary(x, joists))
            steel.on_members(case, beam, qz=-imposed * _tributary(x, joists))
        for xs, ys in product(pairwise(joists), pairwise(rows)):
            steel.line("plan", [(x, y, z) for x, y in zip(xs, ys, strict=True)], **BAR)
        for x, y in product(columns[1::3], (0, 12)):
            steel.line("brace", [(x, y, floor), (x + 7.5, y, z)], **BAR)
        for x in columns[::3]:
            steel.line("brace", [(x, 0, floor), (x, 6, z)], **BAR)
        for sign, wind in (("", 0.9 * wall), ("-", -0.9 * wall)):
            for y in rows:
                steel.on_node(f"wind {sign}x", (0, y, z), fx=wind * _tributary(y, rows))
            for x in columns:
                steel.on_node(f"wind {sign}y", (x, 0, z), fy=wind * _tributary(x, columns))
    families = {"column": "HEB", "primary": "IPE", "secondary": "IPE", "brace": "CHS"}
    return steel.with_analyses("ULS live+snow+wind y", "column17", families, deflection=250, drift=300)


def mezzanine(scale):
    """One deck on pinned feet, rigid both ways, in bays of 6 by 4 m. Its "wind" is a notional push."""
    sections = {"column": "HEB 200", "main": "IPE 330", "tie": "IPE 240", "joist": "IPE 200"}
    steel = Steelwork("Mezzanine", sections)
    joists, rows, deck = [1.5 * line for line in range(8 * scale + 1)], [0, 4, 8], 3.2
    for x, y in product(joists[::4], rows):
        steel.line("column", [(x, y, 0), (x, y, deck)])
        steel.support((x, y, 0), "pinned")
        steel.on_node("wind x", (x, y, deck), fx=1.0)
        steel.on_node("wind y", (x, y, deck), fy=1.0)
    for y in rows:
        steel.line("main", [(x, y, deck) for x in joists])
    for x, span in product(joists, pairwise(rows)):
        section, joints = ("tie", {}) if x in joists[::4] else ("joist", PINNED_ENDS)
        beam = steel.line(section, [(x, y, deck) for y in span], **joints, **UNDER_DECK)
        steel.on_members("dead", beam, qz=-0.6 * _tributary(x, joists))
        steel.on_members("live", beam, qz=-5.0 * _tributary(x, joists))
    families = dict.fromkeys(sections, "IPE") | {"column": "HEB"}
    return steel.with_analyses("ULS live+wind y", "column2", families, deflection=250, drift=300)


def truss(scale):
    """A plane Pratt truss of 24 m on fixed columns, one of a row at 6 m."""
    sections = {"column": "HEA 240", "top": "SHS 120x120x5", "bottom": "SHS 100x100x5", "web": "SHS 60x60x4"}
    steel = Steelwork("Roof truss", sections, dimension=2)
    panels = range(0, 25, 3)
    upper, lower = {x: (x, 8.1 - abs(x - 12) / 20) for x in panels}, {x: (x, 6) for x in panels}
    roof = steel.line("top", upper.values(), **stayed_at(0))
    steel.line("bottom", lower.values(), buckling_length_minor=6)
    for left, right in pairwise(panels):
        steel.line("web", [upper[left], lower[right]] if left < 12 else [lower[left], upper[right]], **BAR)
    for x in panels[1:-1]:
        steel.line("web", [lower[x], upper[x]], **BAR)
    for x, wind in ((0, 2.7), (24, 1.2)):
        steel.on_members("wind", steel.line("column", [(x, 0), lower[x], upper[x]]), qx=wind)
        steel.support((x, 0), "fixed")
    steel.on_members("dead", roof, qy=-2.1)
    steel.on_members("snow", roof, qy=-4.2, axes="projected")
    steel.on_members("wind", roof, qy=3.3, axes="local")
    families = dict.fromkeys(sections, "SHS") | {"column": "HEA"}
    return steel.with_analyses("ULS snow", "web3", families, deflection=250, drift=150)


def tower(scale):
    """Twelve crossed panels of angles, 30 m high, that taper from 4 to 1.5 m. The legs are continuous."""
    sections = {"leg": "L 130x130x12", "upper": "L 90x90x9", "diagonal": "L 80x80x7", "ring": "L 60x60x6"}
    steel = Steelwork("Lattice tower", sections, grade="S235")

    def corner(index, level):
        height = 2.5 * level
        half = 2 - height / 24
        return half * (1, -1, -1, 1)[index], half * (1, 1, -1, -1)[index], height

    for panel in range(12):
        wind = 0.6 + 0.02 * panel + (1.5 if panel == 11 else 0)
        for leg in range(4):
            face = [corner(leg - side, panel + up) for side, up in ((1, 0), (0, 0), (0, 1), (1, 1))]
            steel.line("leg" if panel < 6 else "upper", face[1:3])
            steel.line("ring", [face[3], face[2]], **BAR)
            steel.crossed("diagonal", face, **BAR)
            steel.on_node("wind face", face[2], fx=wind)
            steel.on_node("wind corner", face[2], fx=0.85 * wind, fy=0.85 * wind)
        if panel % 3 == 2:
            steel.line("ring", [corner(0, panel + 1), corner(2, panel + 1)], **BAR)
    for leg in range(4):
        steel.support(corner(leg, 0), "pinned")
        steel.on_node("dead", corner(leg, 12), fz=-2.0)
    return steel.with_analyses("ULS wind corner", "diagonal1", dict.fromkeys(sections, "L"), displacement=0.2)


def bridge(scale):
    """A welded half-through footbridge of 30 m, whose top chords are held by U-frames alone."""
    squares = {"top": "SHS 160x160x8", "bottom": "SHS 150x150x6.3", "post": "SHS 120x120x6.3"}
    squares["diagonal"] = "SHS 80x80x4"
    steel = Steelwork("Pony-truss footbridge", squares | {"floor": "RHS 200x100x6.3", "plan": "CHS 76.1x4"})
    panels = range(0, 31, 3)
    for y in (0, 3):
        steel.on_members("wind", steel.line("bottom", [(x, y, 0) for x in panels]), qy=0.35)
        arch = [(x, y, 2 if 0 < x < 30 else 0) for x in panels]
        steel.on_members("wind", steel.line("top", arch), qy=0.35)
        for x in panels[1:-1]:
            steel.line("post", [(x, y, 0), (x, y, 2)])
            if x != 15:
                steel.line("diagonal", [(x, y, 2), (x + 3 if x < 15 else x - 3, y, 0)])
        for x in (0, 30):
            guides = [direction for direction, at in (("ux", x), ("uy", y)) if at == 0]
            steel.support((x, y, 0), {"fix": ["uz", *guides]})
    for x in panels:
        beam = steel.line("floor", [(x, 0, 0), (x, 3, 0)])
        steel.on_members("dead", beam, qz=-1.0 * _tributary(x, panels))
        steel.on_members("live", beam, qz=-5.0 * _tributary(x, panels))
    steel.line("plan", [(x, x % 6, 0) for x in panels], **BAR)
    families = dict.fromkeys(squares, "SHS") | {"floor": "RHS", "plan": "CHS"}
    return steel.with_analyses("ULS live", "diagonal2", families, deflection=300)


BUILDINGS = {build.__name__: build for build in (hall, office, mezzanine, truss, tower, bridge)}
STRUCTURES = (*BUILDINGS, "carport", "shed")


def _drawn(name):
    return json.loads((Path(__file__).parent / "structures" / f"{name}.json").read_text())


def building(name, scale=1, *, plain=False, pinned=False):
    """`plain` has no restraints, and simple limits in place of the code. `pinned` has every foot pinned."""
    content = BUILDINGS[name](scale) if name in BUILDINGS else _drawn(name)
    if pinned:
        content["supports"] = dict.fromkeys(content["supports"], "pinned")
    if plain:
        for member in content["members"].values():
            member.pop("restraints", None)
        limits = content["analyses"]["check"]["limits"]
        limits.pop("code")
        limits.update(stress=True, shear=True, member_buckling=True, section_class=True)
    return content
