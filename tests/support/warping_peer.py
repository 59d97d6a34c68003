"""The peak load of a frame in space in OpenSees, whose I sections are `dispBeamColumnWarping` elements.

The element is that of Zhang and Rasmussen. Joints have six freedoms, and each physical member warps alone.
A load at a height stands on a stiff post. All else is as in `fibre_peer`.
"""

import numpy as np
import openseespy.opensees as ops

from strutwork.structure.framing import Framing
from support.fibre_peer import FibreFrame, fibres_of

_HARDENING = 1e-4


class WarpingFrame(FibreFrame):
    """Once its fibres yield, the element's tangent is too rough for Newton's method to pass a peak."""

    ALGORITHM = ("KrylovNewton", "-maxDim", 100)
    ITERATIONS = 150

    def _highest(self):
        """The highest load at which it finds an equilibrium, to a third of a per cent."""
        ours = float(self.result.steps.values.max())
        step = ours / 10
        while step > ours / 400:
            if self.is_late:
                return None
            ops.integrator("LoadControl", step)
            if ops.analyze(1):
                step /= 3
            elif ops.getTime() > 0.69 * ours:
                step = min(step, ours / 30)
        return ops.getTime()

    def build(self):
        structure, members = self.structure, self.model.members.values()
        is_open = np.array([self.model.section_of(each).profile.shape == "i" for each in members])
        self._warps = is_open[structure.mesh.member] & ~structure.properties.bar
        self._inner = set((structure.mesh.ends[self._warps] + 1).ravel().tolist())
        self._inner -= set(range(len(self.model.nodes) + 1))
        self._piece_of, self._warping_twins = Framing(self.model).piece_of, {}
        super().build()

    def _freedoms(self, node):
        return 7 if node in self._inner else 6

    def _add_beam(self, element):
        if not self._warps[element]:
            return super()._add_beam(element)
        member = self.structure.mesh.member[element]
        ends = [self._warping_node(node, self._piece_of[member]) for node in self._ends(element)]
        return self._add_element(ends, self.structure.mesh.axes[element, 2], self._warping_section(member))

    def _warping_node(self, node, piece):
        if node in self._inner:
            return node
        if (node, piece) not in self._warping_twins:
            twin = self._warping_twins[node, piece] = self._twin(node, 7)
            fixed = self.structure.supports.fixed
            if node <= len(fixed) and fixed[node - 1].all():
                ops.fix(twin, *[1] * 7)
            else:
                ops.equalDOF(node, twin, 1, 2, 3, 4, 5, 6)
        return self._warping_twins[node, piece]

    def _add_element(self, ends, width, section):
        tag = next(self._tags)
        ops.model("basic", "-ndm", 3, "-ndf", 7)
        ops.geomTransf("Corotational", tag, *map(float, width))
        ops.beamIntegration("Lobatto", tag, section, 3)
        ops.element("dispBeamColumnWarping", tag, *ends, tag, tag)
        ops.model("basic", "-ndm", 3, "-ndf", 6)

    def _warping_section(self, member, elastic=False):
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

    def _carriers(self, loads):
        structure, mesh = self.structure, self.structure.mesh
        heights, carriers = np.zeros(len(mesh.points)), super()._carriers(loads)
        stated = [each.load_height or 0.0 for each in self.model.members.values()]
        heights[mesh.ends[:, 1]] = np.take(stated, mesh.member)
        heights[structure.supports.supported] = 0
        for element, node in enumerate(mesh.ends[:, 1].tolist()):
            if heights[node] and loads[node].any():
                carriers[node], foot = next(self._tags), self._twin(node + 1, 7)
                head = mesh.points[node] + heights[node] * mesh.axes[element, 1]
                ops.node(carriers[node], *head.tolist(), "-ndf", 7)
                ops.equalDOF(node + 1, foot, 1, 2, 3, 4, 5, 6)
                section = self._warping_section(mesh.member[element], elastic=True)
                self._add_element([foot, carriers[node]], mesh.axes[element, 0], section)
        return carriers
