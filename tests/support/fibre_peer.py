"""The peak load of a frame in OpenSees, with force-based fibre elements and residual stresses.

It takes the crooked geometry of one of our second-order results, so that both programs analyse the same
frame, and halves every beam element. Sections, materials, elements and the path are its own. These elements
do not warp, so they suit plane frames and tubes; `warping_peer` has those that do. Models have no restraints.
"""

import os
import time
from itertools import count, product

import numpy as np
import openseespy.opensees as ops

from strutwork.plastic.refinement import with_beams_for
from strutwork.structure import Structure
from strutwork.units import LENGTH, STRESS

_STEPS_TO_PEAK, _MAX_STEPS, _MAX_CUTS = 20, 120, 4
_HARDENING = 1e-4


class FibreFrame:
    ALGORITHM = ("Newton",)
    ITERATIONS = 15

    def __init__(self, result, split=2, seconds=np.inf):
        """Each beam element is `split` into so many, and the path is given up after so many `seconds`."""
        self.result, self.model = result, result.model
        self.options = self.model.analyses[result.name]
        self._deadline = time.process_time() + seconds
        shown = result.steps.structure
        bent_bars = shown.members.bar & (np.diff(shown.mesh.first) > 1)
        coarse = Structure(with_beams_for(Structure(self.model), bent_bars).model, shown.mesh)
        self.structure = structure = coarse.on(coarse.mesh.divided(np.where(coarse.properties.bar, 1, split)))
        self.space, self.size = structure.dimension == 3, structure.nodal_shape[1]
        self.metre = 1 / self.model.units.si(LENGTH)
        self.stiff = 1e3 * float(
            np.median((structure.properties.E * structure.properties.A) / structure.mesh.length)
        )
        self._tags, self._sections = count(len(structure.mesh.points) + 1), {}
        self.mild_steel = 235e6 / self.model.units.si(STRESS)
        ops.wipe()
        ops.logFile(os.devnull, "-noEcho")
        self.build()

    def build(self):
        structure = self.structure
        ops.model("basic", "-ndm", structure.dimension, "-ndf", self.size)
        for node, point in enumerate(structure.mesh.points.tolist(), 1):
            ops.node(node, *point, "-ndf", self._freedoms(node))
        self._add_supports()
        for element in range(len(structure.mesh.ends)):
            (self._add_bar if structure.properties.bar[element] else self._add_beam)(element)

    @property
    def is_late(self):
        return time.process_time() > self._deadline

    def _freedoms(self, node):
        return self.size

    def peak(self):
        """The highest load factor, or None if the path was lost before it fell or went as far as ours."""
        ops.constraints("Plain")
        ops.numberer("RCM")
        ops.system("UmfPack")
        ops.test("NormDispIncr", 1e-6 * self.metre, self.ITERATIONS)
        ops.algorithm(*self.ALGORITHM)
        ops.integrator("LoadControl", 0.1)
        ops.analysis("Static")
        if self.options.constant_load:
            self._add_load(self.options.constant_load)
            if ops.analyze(10):
                return None
            ops.loadConst("-time", 0.0)
        self._add_load(self.options.load)
        return self._highest()

    def _highest(self):
        node, direction, farthest = self._steered()
        start, highest = ops.nodeDisp(node, direction), 0.0
        steps = self.result.steps
        moved = (
            steps.displacements[:, node - 1, direction - 1] - steps.displacements[0, node - 1, direction - 1]
        )
        # Steering starts only once our path moves one way for good.
        turning = np.flatnonzero(np.diff(moved[: steps.values.argmax() + 1]) * farthest <= 0)
        loaded = max(
            0.97 * steps.values[min(turning[-1] + 2, steps.values.argmax())] if len(turning) else 0,
            0.5 * steps.values.max(),
        )
        ops.integrator("LoadControl", float(loaded) / 8)
        if any(self.is_late or ops.analyze(1) for _ in range(8)):
            return None
        longest = step = (
            float(max(abs(moved[steps.values.argmax()]), abs(farthest) / 4) * np.sign(farthest))
            / _STEPS_TO_PEAK
        )
        step /= 8
        for _ in range(_MAX_STEPS):
            if self.is_late:
                return None
            if taken := self._advance(node, direction, step):
                step = min(2 * taken, longest, key=abs)
            elif ops.getTime() < highest:
                return highest
            elif not self._raise_load(0.02 * float(steps.values.max())):
                return None
            if not highest and ops.getTime() < loaded:
                return None
            highest = max(highest, ops.getTime())
            if ops.getTime() < 0.98 * highest or (ops.nodeDisp(node, direction) - start) / farthest > 1:
                return highest
        return None

    def _advance(self, node, direction, step):
        """The step that succeeded, or 0."""
        for cuts, algorithm in product(range(_MAX_CUTS), ("Newton", "NewtonLineSearch")):
            if self.is_late:
                break
            ops.algorithm(algorithm)
            ops.integrator("DisplacementControl", node, direction, step / 3**cuts)
            if ops.analyze(1) == 0:
                return step / 3**cuts
        return 0

    def _raise_load(self, step):
        """For where the steered node hardly moves."""
        ops.integrator("LoadControl", step)
        return ops.analyze(1) == 0

    def _steered(self):
        """The node and direction that move most around our peak, and how far our path takes them."""
        steps = self.result.steps
        peak, moved = int(steps.values.argmax()), steps.displacements[..., : self.structure.dimension]
        motion = np.abs(moved[min(peak + 1, len(steps) - 1)] - moved[max(peak - 3, 0)])
        node, direction = np.unravel_index(motion.argmax(), motion.shape)
        history = self.result.steps.displacements[:, node, direction]
        return int(node) + 1, int(direction) + 1, float(history[-1] - history[0])

    def _add_load(self, load):
        loads = self.structure.loading(load).nodal
        carriers = self._carriers(loads)
        tag = next(self._tags)
        ops.timeSeries("Linear", tag)
        ops.pattern("Plain", tag, tag)
        for node, forces in zip(carriers, loads.tolist(), strict=True):
            ops.load(node, *forces, *[0.0] * (ops.getNDF(node)[0] - len(forces)))

    def _carriers(self, loads):
        """The node on which the load of each node stands."""
        return list(range(1, len(loads) + 1))

    def _add_supports(self):
        """A trace of a spring holds each joint's rotations, where nothing else may."""
        structure, supports = self.structure, self.structure.supports
        for node in range(len(self.model.nodes)):
            ops.fix(node + 1, *map(int, supports.fixed[node]))
            ground, springs = self._twin(node + 1), supports.springs[node].copy()
            ops.fix(ground, *[1] * self.size)
            springs[structure.dimension :] += 1e-11 * self.stiff * self.metre**2
            self._join(ground, node + 1, springs, np.eye(3))

    def _twin(self, node, freedoms=None):
        tag = next(self._tags)
        ops.node(tag, *ops.nodeCoord(node), "-ndf", freedoms or self.size)
        return tag

    def _join(self, one, other, springs, axes):
        directions = np.flatnonzero(springs)
        materials = [self._material("Elastic", float(springs[each])) for each in directions]
        orientation = map(float, axes[:2].ravel())
        ops.element(
            "zeroLength",
            next(self._tags),
            one,
            other,
            "-mat",
            *materials,
            "-dir",
            *map(int, directions + 1),
            "-orient",
            *orientation,
        )

    def _material(self, kind, *constants):
        tag = next(self._tags)
        ops.uniaxialMaterial(kind, tag, *constants)
        return tag

    def _add_bar(self, element):
        of = self.structure.properties
        modulus, fy, area = (float(each[element]) for each in (of.E, of.fy, of.A))
        if of.only[element]:
            material = self._material("ElasticPPGap", modulus, fy, 0.0, _HARDENING, "damage")
        else:
            material = self._material("Steel01", fy, modulus, _HARDENING)
        ops.element(
            "corotTruss", next(self._tags), *map(int, self.structure.mesh.ends[element] + 1), area, material
        )

    def _add_beam(self, element):
        structure, nodes, tag = self.structure, self._ends(element), next(self._tags)
        ops.geomTransf(
            "Corotational", tag, *(map(float, structure.mesh.axes[element, 2]) if self.space else ())
        )
        ops.beamIntegration("Lobatto", tag, self._section(structure.mesh.member[element]), 3)
        ops.element("forceBeamColumn", tag, *nodes, tag, tag, "-iter", 20, 1e-8)

    def _ends(self, element):
        """The element's nodes. A released end has one of its own, on springs."""
        structure, nodes = self.structure, []
        for node, joint in zip(
            (structure.mesh.ends[element] + 1).tolist(), structure.joints[element].reshape(2, -1), strict=True
        ):
            nodes.append(node if np.isinf(joint).all() else self._twin(node))
            if nodes[-1] != node:
                self._join(node, nodes[-1], np.minimum(joint, self.stiff), structure.mesh.axes[element])
        return nodes

    def _section(self, member):
        of, profile = (
            self.structure.members,
            self.model.section_of(list(self.model.members.values())[member]).profile,
        )
        key = profile, *(float(each[member]) for each in (of.E, of.fy, of.G * of.J if self.space else of.E))
        if key not in self._sections:
            _, modulus, fy, torsion = key
            self._sections[key] = tag = next(self._tags)
            fibres = np.array(fibres_of(profile))
            steel = self._material("Steel02", fy, modulus, _HARDENING, 40.0, 0.0, 0.15)
            fibres[:, 2] *= profile.constants.A / fibres[:, 2].sum()
            for column in (0, 1, 3):
                fibres[:, column] -= np.average(fibres[:, column], weights=fibres[:, 2])
            stresses = fibres[:, 3].round(6) * min(self.mild_steel, fy)
            materials = {
                each: self._material("InitStrainMaterial", steel, each / modulus)
                for each in set(stresses.tolist())
            }
            ops.section("Fiber", tag, *(("-GJ", torsion) if self.space else ()))
            for (y, z, area, _), stress in zip(fibres.tolist(), stresses.tolist(), strict=True):
                ops.fiber(y * self.metre, z * self.metre, area * self.metre**2, materials[stress])
        return self._sections[key]


def _plate(y, z, high, wide, rows, columns, residual=lambda up, across: 0.0):
    """Fibres (y, z, area, residual stress). `residual` takes places from −1 to 1 in the plate."""
    places = product(*((2 * np.arange(number) + 1) / number - 1 for number in (rows, columns)))
    area = high * wide / rows / columns
    return [(y + up * high / 2, z + across * wide / 2, area, residual(up, across)) for up, across in places]


def fibres_of(profile):
    """In metres, with ECCS's residual stresses in I sections, as shares of 235 MPa."""
    size, sides = profile.dimensions, (1, -1)
    if profile.shape == "i":
        b, h, tw, tf = (size[name] for name in ("b", "h", "tw", "tf"))
        peak, root = 0.5 if h <= 1.2 * b else 0.3, size.get("r", 0.0)
        fibres = _plate(0, 0, h - 2 * tf, tw, 16, 1, lambda up, _: peak * (2 * abs(up) - 1))
        for side in sides:
            fibres += _plate(
                side * (h - tf) / 2, 0, tf, b, 2, 16, lambda _, across: peak * (1 - 2 * abs(across))
            )
            fibres.append((side * (h / 2 - tf - 0.22 * root), 0, (2 - np.pi / 2) * root**2, 0.0))
        return fibres
    if profile.shape == "box":
        b, h, t, fibres = size["b"], size["h"], size["t"], []
        for side in sides:
            fibres += _plate(
                side * (h - t) / 2, 0, t, b - t, 1, 12, lambda _, across: 0.15 * (2 * abs(across) - 1)
            )
            fibres += _plate(0, side * (b - t) / 2, h - t, t, 12, 1, lambda up, _: 0.15 * (2 * abs(up) - 1))
        return fibres
    if profile.shape == "tube":
        radius, turns = (size["d"] - size["t"]) / 2, np.arange(24) * np.pi / 12
        return [(radius * np.cos(each), radius * np.sin(each), radius * size["t"], 0.0) for each in turns]
    if profile.shape == "channel":
        b, h, tw, tf = (size[name] for name in ("b", "h", "tw", "tf"))
        flanges = [fibre for side in sides for fibre in _plate(side * (h - tf) / 2, b / 2, tf, b, 2, 8)]
        return flanges + _plate(0, tw / 2, h - 2 * tf, tw, 16, 1)
    if profile.shape == "angle":
        b, h, t = size["b"], size["h"], size["t"]
        return _plate(h / 2, t / 2, h, t, 16, 2) + _plate(t / 2, (b + t) / 2, t, b - t, 2, 16)
    raise NotImplementedError(profile.shape)
