"""How a plane model buckles out of its plane, where it has only the holds that a check would list."""

from dataclasses import dataclass

import numpy as np

from strutwork.analyses.mode_report import NamedModes
from strutwork.eigen.buckling import lowest_mode
from strutwork.eigen.modes import Modes
from strutwork.eigen.prestress import Prestress
from strutwork.elements.freedoms import NODE_ROTATION
from strutwork.messages import message, number
from strutwork.monitor import Monitor, Quiet
from strutwork.structure import Structure
from strutwork.structure.framing import Framing
from strutwork.structure.restraints.lifting import can_be_lifted, lifted

HOLDS = message(
    "Out of its plane, the frame is taken as held at its supports, at its stated restraints, and where a "
    "column meets a beam."
)


@dataclass(frozen=True)
class OutOfPlaneMode:
    load_factor: float
    name: str
    """What moves, such as "lateral-torsional buckling of beam 'AB'"."""
    member: str

    def warning(self) -> str:
        return message(
            "The frame would buckle out of its plane first, at a load factor of {factor}, by {name}. State "
            "what holds it sideways, or use a section that is stiffer about its minor axis.",
            factor=number(self.load_factor),
            name=self.name,
        )


def out_of_plane_mode(prestress: Prestress, below: float, monitor: Monitor) -> OutOfPlaneMode | None:
    """The first mode of the lifted model, if its factor is `below` this and it leaves the plane."""
    model = prestress.whole.model
    if not can_be_lifted(model):
        return None
    modes = lowest_mode(prestress.in_space(Structure(lifted(Framing(model)))), Quiet(monitor), below)
    if modes is None or not _leaves_the_plane(modes):
        return None
    named = NamedModes(modes, "buckling", modes.values)
    return OutOfPlaneMode(float(modes.values[0]), named.names[0], named.members[0])


def _leaves_the_plane(modes: Modes) -> bool:
    """Whether the mode turns its nodes more about the axes in the plane, x and z, than about its normal."""
    about_x, about_y, about_z = np.linalg.norm(modes.displacements[0][:, NODE_ROTATION], axis=0)
    return bool(np.hypot(about_x, about_z) > about_y)
