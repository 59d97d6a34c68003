"""The mesh of a member loss: fine where hinges may form inside members, and coarse elsewhere."""

import numpy as np

from strutwork.arrays import Array, Indices, Mask
from strutwork.plastic.capacities import Capacities, yielding_forces
from strutwork.plastic.response import with_nodes_for_hinges
from strutwork.structure import Loading, Structure
from strutwork.structure.pieces import highest

# A structure of no more beams than this is divided throughout.
FEW_BEAMS = 30
# A beam is divided once it uses this share of its capacity, if its own load takes this share.
_AT_RISK, _LOADED = 0.8, 0.02


def divided_for_loss(whole: Structure, lost: Mask, divisions: Indices | int) -> Structure:
    """A lost member is one element, so that it leaves no loose nodes behind."""
    mesh = with_nodes_for_hinges(whole, divisions).mesh
    inner = (mesh.fractions[:, 0] > 0) & ~lost[mesh.member]
    return whole.on(whole.mesh.cut(mesh.member[inner], mesh.fractions[inner, 0]))


class SpanWatch:
    """Tells which beams may want a hinge between the nodes of a mesh. Arrays are (members,)."""

    def __init__(self, structure: Structure, loading: Loading, interaction: str) -> None:
        self._structure = structure
        self._loading = loading
        self._gradients = Capacities.of(structure, interaction).gradients()[structure.pieces.element]
        self._member = structure.mesh.member[structure.pieces.element]
        own = self._gradients[..., 1:3] @ yielding_forces(loading.span)[:, 1:3]
        self._loaded = np.flatnonzero(highest(own)[0].max(axis=1) > _LOADED)

    def at_risk(self, basic_forces: Array) -> Mask:
        """The beams whose forces peak inside an element, near to their capacity."""
        return self._peaks(basic_forces) > _AT_RISK

    def overloaded(self, basic_forces: Array) -> Mask:
        return self._peaks(basic_forces) > 1 + _LOADED

    def _peaks(self, basic_forces: Array) -> Array:
        forces = yielding_forces(self._structure.forces_along(basic_forces, self._loading))[self._loaded]
        used, place = highest(self._gradients[self._loaded] @ forces)
        peaks = np.zeros(len(self._structure.members.bar))
        inside = np.where((place > 0) & (place < 1), used, 0).max(axis=1, initial=0)
        np.maximum.at(peaks, self._member[self._loaded], inside)
        return peaks
