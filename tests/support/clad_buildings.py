"""Model files of buildings with their surfaces, for the rules of a site. Units are m and kN."""

import math
from itertools import pairwise, product

import numpy as np

import strutwork
from strutwork.model import LineLoad, NodeLoad, PointLoad

EUROPE = {"code": "EN 1991", "wind": {"speed": 25, "terrain": "II"}, "snow": {"ground": 0.9}}


class Shell:
    """Surfaces by their corners, each with a beam along every edge that is not on the ground."""

    def __init__(self):
        self.nodes, self.members, self.surfaces = {}, {}, {}

    def node(self, point):
        return self.nodes.setdefault(tuple(round(each, 9) + 0.0 for each in point), f"N{len(self.nodes) + 1}")

    def beam(self, start, end):
        ends = self.node(start), self.node(end)
        if ends[::-1] not in self.members:
            self.members.setdefault(ends, f"M{len(self.members) + 1}")

    def face(self, name, *corners, **keys):
        for start, end in pairwise([*corners, corners[0]]):
            if start[2] or end[2]:
                self.beam(start, end)
        self.surfaces[name] = {"nodes": [self.node(each) for each in corners], **keys}
        return self

    def sweep(self, name, section, length, start=0.0):
        """A surface along y for each side of a line of points (x, z)."""
        for index, ((x, z), (far, high)) in enumerate(pairwise(section), 1):
            corners = (x, start, z), (far, start, high), (far, start + length, high), (x, start + length, z)
            self.face(f"{name} {index}", *corners, span=[0, 1, 0])
        return self

    def ends(self, name, section, length):
        for side, y in (("front", 0), ("rear", length)):
            self.face(f"{side} {name}", *((x, y, z) for x, z in section), span=[1, 0, 0])
        return self

    def data(self, site, **more):
        return {
            "units": {"length": "m", "force": "kN"},
            "nodes": {name: list(point) for point, name in self.nodes.items()},
            "materials": {"steel": {"grade": "S355"}},
            "sections": {"s": {"profile": "HEB 200"}},
            "members": {
                name: {"nodes": list(ends), "section": "s", "material": "steel"}
                for ends, name in self.members.items()
            },
            "supports": {name: "fixed" for point, name in self.nodes.items() if not point[2]},
            "surfaces": self.surfaces,
            "site": site,
            **more,
        }


def roof_line(form, span, eaves, pitch=0.0):
    rise = span * math.tan(math.radians(pitch))
    ridge = [(span / 2, eaves + rise / 2)] if form == "duopitch" else []
    return [(0, eaves), *ridge, (span, eaves + (rise if form == "monopitch" else 0))]


def arc(span, rise, eaves, facets):
    radius = (span**2 / 4 + rise**2) / (2 * rise)
    angles = math.asin(min(span / 2 / radius, 1)) * np.linspace(-1, 1, facets + 1)
    return [(span / 2 + radius * math.sin(a), eaves + rise - radius * (1 - math.cos(a))) for a in angles]


def closed(line, length, parapet=0.0):
    """A building under a roof line (x, z). Its walls may rise above a flat roof."""
    tops = [(x, z + parapet) for x, z in line]
    feet = [[(x, 0)] if z > 1e-9 else [] for x, z in (line[0], line[-1])]
    shell = Shell().sweep("roof", line, length).ends("gable", [*feet[0], *tops, *feet[1]], length)
    for name, foot, top in (("left", feet[0], tops[0]), ("right", feet[1], tops[-1])):
        shell.sweep(name, [*foot, top], length)
    return shell


def canopy(line, length):
    shell = Shell().sweep("roof", line, length)
    for x, z in (line[0], line[-1]):
        for y in (0, length):
            shell.beam((x, y, 0), (x, y, z))
    return shell


def stepped(upper, lower, length):
    """A closed lean-to along the right of a higher building. Both are roof lines (x, z)."""
    outline = [(upper[0][0], 0), *upper, *lower, (lower[-1][0], 0)]
    shell = Shell().sweep("upper", upper, length).sweep("lower", lower, length).ends("gable", outline, length)
    shell.sweep("left", outline[:2], length).sweep("right", outline[-2:], length)
    return shell.sweep("step", [upper[-1], lower[0]], length)


def model_of(shell, site, **more):
    return strutwork.from_dict(shell.data(site, **more))


def resultant(model, case):
    """The force and the moment about the origin of what a case puts on the frame."""
    force, moment = np.zeros(3), np.zeros(3)
    for point, part in _point_forces(model, case):
        force += part
        moment += np.cross(point, part)
    return force, moment


def _point_forces(model, case):
    for load in model.frame_loads(case):
        if isinstance(load, NodeLoad):
            yield model.nodes[load.node], load.components()[:3]
            continue
        start, end = (np.array(model.nodes[node]) for node in model.members[load.member].nodes)
        length = math.dist(start, end)
        if isinstance(load, PointLoad):
            yield start + (end - start) * load.at / length, load.components()[:3]
        elif isinstance(load, LineLoad):
            reach = (load.stop or length) - load.start
            for intensity, share in zip(np.transpose(load.intensities()), (1 / 3, 2 / 3), strict=True):
                yield start + (end - start) * (load.start + share * reach) / length, intensity * reach / 2


def framed(line, bays, purlins=1, posts=(), bay=5.0):
    """Frames under a roof line (x, z), with a purlin at every so many points, and gable posts at some."""
    shell = Shell()
    places = [bay * index for index in range(bays + 1)]
    for y in places:
        for start, end in pairwise([(line[0][0], 0), *line, (line[-1][0], 0)]):
            if math.dist(start, end) > 1e-6:
                shell.beam((start[0], y, start[1]), (end[0], y, end[1]))
    for (y, far), (x, z) in product(pairwise(places), line[::purlins]):
        if z > 1e-6:
            shell.beam((x, y, z), (x, far, z))
    for y, (x, z) in product((0, places[-1]), (line[index] for index in posts)):
        shell.beam((x, y, 0), (x, y, z))
    return shell
