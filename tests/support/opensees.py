"""A model file's frame in OpenSeesPy, the peer that tests and benchmarks compare us with.

Numbers must be bare and sections given by their constants. Whatever cannot be translated raises
NotImplementedError. OpenSees holds one model a process, so only the newest frame is alive.
"""

from collections import defaultdict
from itertools import count, pairwise

import numpy as np
import openseespy.opensees as ops

import strutwork

_DIRECTIONS = {2: ("ux", "uy", "rz"), 3: ("ux", "uy", "uz", "rx", "ry", "rz")}
_ACTIONS = {2: ("fx", "fy", "mz"), 3: ("fx", "fy", "fz", "mx", "my", "mz")}
# Our sign for each of OpenSees's local forces at an element's start; at its end the signs turn.
_START_SIGNS = {
    2: {"N": -1, "V": 1, "M": -1},
    3: {"N": -1, "V": 1, "V_minor": 1, "T": -1, "M_minor": 1, "M": -1},
}
_MAX_ITERATIONS = 200
_MAX_ARC_STEPS = 2000


class OpenSeesFrame:
    """Builds the frame of `model`; each analysis method then runs on it, once."""

    def __init__(self, model, analysis, system="UmfPack", algorithm="Newton", numberer="RCM"):
        self.model, self.options = model, model["analyses"][analysis]
        self.solver = {"system": system, "algorithm": algorithm, "numberer": numberer}
        self.points = {name: np.array(point, float) for name, point in model["nodes"].items()}
        self.dim = len(next(iter(self.points.values())))
        self.directions, self.actions = _DIRECTIONS[self.dim], _ACTIONS[self.dim]
        self.large = (
            self.options["type"] not in ("linear", "modal") and self.options.get("geometry") != "linear"
        )
        self._tags = count(1)
        ops.wipe()
        ops.model("basic", "-ndm", self.dim, "-ndf", len(self.directions))
        self.nodes = {name: self._add_node(point) for name, point in self.points.items()}
        self.elements = {name: self._add_member(member) for name, member in model["members"].items()}
        self._add_supports()
        for node, mass in model.get("masses", {}).items():
            ops.mass(self.nodes[node], *(float(mass) * (way[0] == "u") for way in self.directions))
        actions = self.options.get("loads") or [self.options] if self.options["type"] != "modal" else []
        self.load_norm = float(np.linalg.norm([self._add_pattern(action) for action in actions]))

    def solve(self):
        """A linear analysis, or a nonlinear one in equal steps up to a load factor of 1."""
        steps = self.options.get("steps", 1)
        self._prepare("Static", "LoadControl", 1 / steps)
        self._advance(steps)
        return self

    def frequencies(self):
        """The lowest, in Hz."""
        self._prepare("Static", "LoadControl", 1.0)
        return np.sqrt(ops.eigen(self.options.get("modes", 6))) / (2 * np.pi)

    def follow_arc(self, arc_length, displacement, value):
        """Arc-length steps until `displacement` passes `value`: the load factor and it, a row a step."""
        self._prepare("Static", "ArcLength", arc_length, 0.0)
        path = [(0.0, 0.0)]
        while path[-1][1] / value < 1:
            if len(path) > _MAX_ARC_STEPS:
                raise RuntimeError("OpenSees doubled back on the path")
            self._advance(1)
            path.append((ops.getTime(), self.displacement(displacement)))
        return np.array(path)

    def integrate(self, track=()):
        """Average-acceleration Newmark steps from rest: each tracked history, starting at time zero."""
        damping = self.options.get("damping", {})
        _refuse_others(damping, "mass", "stiffness")
        if damping:
            ops.rayleigh(damping.get("mass", 0.0), 0.0, damping.get("stiffness", 0.0), 0.0)
        self._prepare("Transient", "Newmark", 0.5, 0.25)
        history = {name: [0.0] for name in track}
        for _ in range(round(self.options["duration"] / self.options["dt"])):
            self._advance(1, self.options["dt"])
            for name in track:
                history[name].append(self.displacement(name))
        return {name: np.array(values) for name, values in history.items()}

    def displacement(self, name):
        node, direction = name.rsplit(".", 1)
        return ops.nodeDisp(self.nodes[node], self.directions.index(direction) + 1)

    def displacements(self):
        return {
            node: dict(zip(self.directions, ops.nodeDisp(tag), strict=True))
            for node, tag in self.nodes.items()
        }

    def reactions(self):
        ops.reactions()
        return {
            node: dict(zip(self.actions, ops.nodeReaction(self.nodes[node]), strict=True))
            for node in self.model["supports"]
        }

    def local_forces(self):
        """Each element's end forces, as OpenSees gives them."""
        return [ops.eleResponse(tag, "localForce") for tags in self.elements.values() for tag in tags]

    def members(self):
        """{member: {force: {"start", "end"}}} in our signs."""
        return {name: self._end_forces(name) for name in self.elements}

    def _end_forces(self, name):
        tags, signs = self.elements[name], _START_SIGNS[self.dim]
        if self.model["members"][name].get("type") == "truss":
            return {"N": dict.fromkeys(("start", "end"), ops.basicForce(tags[0])[0])}
        start, end = ops.eleResponse(tags[0], "localForce"), ops.eleResponse(tags[-1], "localForce")
        return {
            force: {"start": sign * start[index], "end": -sign * end[len(signs) + index]}
            for index, (force, sign) in enumerate(signs.items())
        }

    def _add_node(self, point):
        tag = next(self._tags)
        ops.node(tag, *map(float, point))
        return tag

    def _add_member(self, member):
        _refuse_others(
            member, "nodes", "section", "material", "type", "roll", "releases", "divisions", "only"
        )
        section, material = (
            self.model["sections"][member["section"]],
            self.model["materials"][member["material"]],
        )
        first, last = (self.nodes[node] for node in member["nodes"])
        area, modulus = float(section["A"]), float(material["E"])
        line_mass = area * material.get("density", 0.0)
        consistent = self.options.get("mass") != "lumped"
        shared = next(self._tags)
        if member.get("type") == "truss":
            # A trace of stiffness in compression keeps a bay of slack rods from being singular.
            slack = member.get("only") == "tension" and self.options["type"] != "modal"
            ops.uniaxialMaterial("Elastic", shared, modulus, 0.0, modulus * (1e-6 if slack else 1))
            kind = "corotTruss" if self.large else "Truss"
            ops.element(
                kind,
                shared,
                first,
                last,
                area,
                shared,
                "-rho",
                line_mass,
                "-cMass",
                int(consistent),
                "-doRayleigh",
                1,
            )
            return [shared]

        minor_axis = self._axes(member)[2] if self.dim == 3 else ()
        ops.geomTransf("Corotational" if self.large else "Linear", shared, *map(float, minor_axis))
        constants = [area, modulus, section["I"]]
        if self.dim == 3:
            shear_modulus = material.get("G", modulus / (2 + 2 * material.get("nu", 0.3)))
            constants[2:2] = [shear_modulus, section["J"], section["I_minor"]]
        points = np.linspace(*(self.points[node] for node in member["nodes"]), member.get("divisions", 1) + 1)
        chain = [first, *map(self._add_node, points[1:-1]), last]
        tags = []
        for ends in pairwise(chain):
            tags.append(next(self._tags))
            flags = self._release_flags(member, ends[0] == first, ends[1] == last)
            flags += ["-mass", line_mass] + ["-cMass"] * consistent
            ops.element("elasticBeamColumn", tags[-1], *ends, *map(float, constants), shared, *flags)
        return tags

    def _release_flags(self, member, at_start, at_end):
        releases = member.get("releases", {})
        for freed in releases.values():
            if isinstance(freed, dict):
                raise NotImplementedError("end springs")
            _refuse_others(freed, "M", "M_minor")
        start, end = releases.get("start", []) * at_start, releases.get("end", []) * at_end
        names = {"M": "-release"} if self.dim == 2 else {"M": "-releasez", "M_minor": "-releasey"}
        codes = {flag: (moment in start) + 2 * (moment in end) for moment, flag in names.items()}
        return [word for flag, code in codes.items() if code for word in (flag, code)]

    def _axes(self, member):
        """The local axes as rows, written from the format's words and not from the solver's code."""
        start, end = (self.points[node] for node in member["nodes"])
        x = (end - start) / np.linalg.norm(end - start)
        if self.dim == 2:
            return np.array([x, [-x[1], x[0]]])
        y = np.eye(3)[0] if np.hypot(*x[:2]) < np.sin(np.radians(2)) else np.eye(3)[2] - x[2] * x
        y = y / np.linalg.norm(y)
        roll = np.radians(member.get("roll", 0))
        y = np.cos(roll) * y + np.sin(roll) * np.cross(x, y)
        return np.array([x, y, np.cross(x, y)])

    def _add_supports(self):
        beams = [member for member in self.model["members"].values() if member.get("type") != "truss"]
        turning = {node for beam in beams for node in beam["nodes"]}
        translations, rotations = self.directions[: self.dim], self.directions[self.dim :]
        for node, tag in self.nodes.items():
            support = self.model["supports"].get(node, {"fix": []})
            if isinstance(support, str):
                support = {"fix": {"fixed": self.directions, "pinned": translations}[support]}
            _refuse_others(support, "fix")
            held = {*support["fix"], *(() if node in turning else rotations)}
            if held:
                ops.fix(tag, *(int(direction in held) for direction in self.directions))

    def _add_pattern(self, action):
        """Adds one load with its function of time, and returns the norm of its nodal forces."""
        tag = next(self._tags)
        _add_time_series(tag, action.get("function"))
        ops.pattern("Plain", tag, tag)
        nodal = []
        for case, share in (
            self.model.get("combinations", {}).get(action["load"], {action["load"]: 1}).items()
        ):
            factor = float(share * action.get("factor", 1))
            for load in self.model["load_cases"][case]:
                if "node" in load:
                    _refuse_others(load, "node", *self.actions)
                    nodal.append([factor * load.get(key, 0) for key in self.actions])
                    ops.load(self.nodes[load["node"]], *nodal[-1])
                else:
                    self._add_uniform_load(load, factor)
        return np.linalg.norm(nodal)

    def _add_uniform_load(self, load, factor):
        _refuse_others(load, "member", "qx", "qy", "qz", "axes")
        _refuse_others([load.get("axes", "global")], "global", "local")
        intensity = factor * np.array([float(load.get(key, 0)) for key in ("qx", "qy", "qz")[: self.dim]])
        if load.get("axes") != "local":
            intensity = self._axes(self.model["members"][load["member"]]) @ intensity
        along, *across = map(float, intensity)
        ops.eleLoad("-ele", *self.elements[load["member"]], "-type", "-beamUniform", *across, along)

    def _prepare(self, kind, *integrator):
        ops.constraints("Plain")
        ops.numberer(self.solver["numberer"])
        ops.system(self.solver["system"])
        ops.test(
            "NormUnbalance", self.options.get("tolerance", 1e-8) * (self.load_norm or 1), _MAX_ITERATIONS
        )
        ops.algorithm(self.solver["algorithm"] if self.large else "Linear")
        ops.integrator(*integrator)
        ops.analysis(kind)

    def _advance(self, *steps):
        if ops.analyze(*steps) != 0:
            raise RuntimeError("OpenSees did not converge")


def lumped(content, load, divisions=8):
    """A model file's `content` as OpenSees can take it, with `load` as the case "main" and as `masses`.

    Beams are cut into members, and their uniform loads and weight go to the nodes, since its corotational
    beam takes no load along it. It has no restraints either: ten times J keeps a decked beam upright.
    """
    model = strutwork.from_dict(content)
    points, up = {name: np.array(point) for name, point in model.nodes.items()}, model.dimension - 1
    forces, along = defaultdict(lambda: np.zeros(up + 1)), defaultdict(lambda: np.zeros(up + 1))
    for case, factor in model.case_factors(load).items():
        for each in content["load_cases"][case]:
            if "node" in each:
                forces[each["node"]] += factor * np.array(
                    [each.get(f"f{axis}", 0) for axis in "xyz"[: up + 1]]
                )
            for name in model.members if "gravity" in each else [each["member"]] if "member" in each else []:
                along[name] += factor * _intensity(model, name, each)
    members, sections = {}, bare_sections(content)
    for name, member in content["members"].items():
        count, (start, end) = 1 if member.get("type") == "truss" else divisions, member["nodes"]
        chain = [start, *(f"{name}/{index}" for index in range(1, count)), end]
        points |= zip(chain, np.linspace(points[start], points[end], count + 1), strict=True)
        own = {key: member[key] for key in ("section", "material", "type", "roll", "only") if key in member}
        if {"flange": "top"} in member.get("restraints", ()):
            bare = sections[member["section"]]
            own["section"], sections[name] = name, bare | {"J": 10 * bare["J"]}
        for index, ends in enumerate(pairwise(chain)):
            sides = {"start": index == 0, "end": index == count - 1}
            releases = {side: freed for side, freed in member.get("releases", {}).items() if sides[side]}
            members[f"{name}:{index}"] = {"nodes": list(ends), "releases": releases, **own}
            for node in ends:
                forces[node] += along[name] * np.linalg.norm(points[ends[1]] - points[ends[0]]) / 2
    return {
        "nodes": points,
        "sections": sections,
        "materials": {name: {"E": each.E, "G": each.shear_modulus} for name, each in model.materials.items()},
        "members": members,
        "supports": content["supports"],
        "masses": {node: -force[up] / 9.81 for node, force in forces.items()},
        "load_cases": {
            "main": [
                {"node": node, **dict(zip(("fx", "fy", "fz"), force, strict=False))}
                for node, force in forces.items()
            ]
        },
    }


def bare_sections(content):
    """By their constants alone, so that they neither warp nor have a top to be loaded on."""
    sections = strutwork.from_dict(content).sections
    return {
        name: {key: getattr(each, key) for key in ("A", "I", "I_minor", "J")}
        for name, each in sections.items()
    }


def _intensity(model, name, load):
    member = model.members[name]
    if "gravity" in load:
        return np.array(load["gravity"]) * model.section_of(member).A * model.material_of(member).density
    _refuse_others(load, "member", "qx", "qy", "qz", "axes")
    _refuse_others([load.get("axes", "global")], "global", "projected")
    span = np.subtract(*(model.nodes[node] for node in member.nodes))
    shown = np.sqrt(1 - span**2 / (span @ span)) if load.get("axes") == "projected" else 1
    return shown * np.array([load.get(f"q{axis}", 0) for axis in "xyz"[: len(span)]])


def _add_time_series(tag, function):
    match function:
        case None:
            ops.timeSeries("Linear", tag)
        case {"kind": "sine", "period": period}:
            ops.timeSeries("Trig", tag, 0.0, 1e9, float(period))
        case {"kind": "ramp", "rise": rise}:
            _add_time_series(tag, {"kind": "table", "points": [[0, 0], [rise, 1], [1e9, 1]]})
        case {"kind": "triangle", "duration": duration}:
            _add_time_series(tag, {"kind": "table", "points": [[0, 0], [duration / 2, 1], [duration, 0]]})
        case {"kind": "table", "points": [[_, 0], *_] as points}:
            times, values = np.array(points, float).T.tolist()
            ops.timeSeries("Path", tag, "-time", *times, "-values", *values)
        case _:
            raise NotImplementedError("OpenSees starts with no acceleration, so a load must start from zero")


def _refuse_others(keys, *known):
    if others := set(keys) - set(known):
        raise NotImplementedError(", ".join(sorted(others)))
