"""The peak load of I sections in space in OpenSees, with `dispBeamColumnWarping` (Zhang and Rasmussen).

It takes the crooked geometry of one of our results, and halves every element. Each member warps on its own.
A load at a height stands on a stiff post. Models have rigid joints, plain supports and no restraints.
"""

from itertools import count

import numpy as np
import openseespy.opensees as ops

from support.fibre_peer import FibreFrame, fibres_of

_HARDENING = 1e-4


class WarpingFrame(FibreFrame):
    ALGORITHMS = ("KrylovNewton",)
    ITERATIONS = 40
    TOLERANCE = 1e-5

    def build(self):
        structure, mesh = self.structure, self.structure.mesh
        ops.model("basic", "-ndm", 3, "-ndf", 7)
        self._tags = count(len(mesh.points) + 1)
        for node, point in enumerate(mesh.points.tolist(), 1):
            ops.node(node, *point)
        fixed, first_at = structure.supports.fixed, {}
        for node in np.flatnonzero(fixed.any(axis=1)).tolist():
            ops.fix(node + 1, *map(int, fixed[node]), int(fixed[node, 3:].all()))
        for element, member in enumerate(mesh.member.tolist()):
            ends = [
                node + 1 if first_at.setdefault(node, member) == member else self._free_to_warp(node + 1)
                for node in mesh.ends[element].tolist()
            ]
            self._add_element(ends, mesh.axes[element, 2], self._section(member))

    def _free_to_warp(self, node):
        twin = self._twin(node)
        ops.equalDOF(node, twin, 1, 2, 3, 4, 5, 6)
        return twin

    def _add_element(self, ends, width, section):
        tag = next(self._tags)
        ops.geomTransf("Corotational", tag, *map(float, width))
        ops.beamIntegration("Legendre", tag, section, 3)
        ops.element("dispBeamColumnWarping", tag, *ends, tag, tag)

    def _section(self, member, elastic=False):
        sections = self.structure.members
        profile = self.model.section_of(list(self.model.members.values())[member]).profile
        if (profile, elastic) not in self._sections:
            self._sections[profile, elastic] = tag = next(self._tags)
            modulus, fy = float(sections.E[member]), float(sections.fy[member])
            steel = self._material(
                "Steel02", 100 * fy if elastic else fy, modulus, _HARDENING, 40.0, 0.0, 0.15
            )
            fibres = np.array(fibres_of(profile))
            fibres[:, 3] -= np.average(fibres[:, 3], weights=fibres[:, 2])
            stresses = (fibres[:, 3].round(6) * min(self.mild_steel, fy)).tolist()
            materials = {
                each: self._material("InitStrainMaterial", steel, each / modulus) for each in set(stresses)
            }
            ops.section("FiberWarping", tag, "-GJ", float(sections.G[member] * sections.J[member]))
            for (y, z, area, _), stress in zip((fibres * self.metre).tolist(), stresses, strict=True):
                ops.fiber(y, z, area * self.metre, materials[stress], y * z)
        return self._sections[profile, elastic]

    def _add_load(self, load):
        structure, mesh = self.structure, self.structure.mesh
        loads, heights = structure.loading(load).nodal, np.zeros(len(mesh.points))
        stated = [each.load_height or 0.0 for each in self.model.members.values()]
        heights[mesh.ends[:, 1]] = np.take(stated, mesh.member)
        heights[structure.supports.supported] = 0
        carriers = list(range(1, len(loads) + 1))
        for element, node in enumerate(mesh.ends[:, 1].tolist()):
            if heights[node] and loads[node].any():
                carriers[node] = next(self._tags)
                ops.node(
                    carriers[node], *(mesh.points[node] + heights[node] * mesh.axes[element, 1]).tolist()
                )
                section = self._section(mesh.member[element], elastic=True)
                self._add_element(
                    [self._free_to_warp(node + 1), carriers[node]], mesh.axes[element, 0], section
                )
        tag = next(self._tags)
        ops.timeSeries("Linear", tag)
        ops.pattern("Plain", tag, tag)
        for node, forces in zip(carriers, loads.tolist(), strict=True):
            ops.load(node, *forces, 0.0)
