"""The recording of states as the steps of a Result."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from strutwork.arrays import Array
from strutwork.elements.rotations import rotate
from strutwork.messages import message
from strutwork.model.axes import local_axes
from strutwork.nonlinear.formulation import bending_rotations
from strutwork.nonlinear.structure import DeformedState, NonlinearStructure
from strutwork.results import Steps
from strutwork.structure import Structure
from strutwork.structure.mesh import chord

# Whole frames are thinned out beyond this many numbers in all, but never to fewer than this many frames.
MAX_NUMBERS = 30_000_000
MIN_FRAMES = 50


@dataclass(frozen=True)
class RecordedState:
    row: int
    displacements: Array
    basic_forces: Array
    factors: Array
    reactions: Array
    pinned: bool


class Recording:
    """Keeps about `most` states at most: evenly spread ones, the last, and those pinned.

    `cases` (patterns, load cases) gives each of the deformable's patterns as factors on the load cases.
    """

    def __init__(self, deformable: NonlinearStructure, cases: Array, most: int = 5000) -> None:
        self.deformable = deformable
        self.cases = cases
        structure = deformable.structure
        model = deformable.structure.model
        self.frames: list[RecordedState] = []
        self.rows = 0
        self._most = max(
            min(most, MAX_NUMBERS // (len(structure.mesh.ends) * 7 * structure.dimension)), MIN_FRAMES
        )
        self._stride = 1
        self._supported = [model.node_index[node] for node in model.supports]
        beam_ends = structure.mesh.ends[~structure.properties.bar]
        self._hinged = bool(structure.freedoms.idle[beam_ends].any())

    def add(self, state: DeformedState, pinned: bool = False, inertia: Array | float = 0.0) -> RecordedState:
        """The next row. `inertia` (nodes, freedoms) is what the nodes need beside the elements' forces."""
        reactions = self.deformable.structure.supports.reactions(state.resisted + inertia - state.applied)
        displacements = _with_hinge_rotations(self.deformable, state) if self._hinged else state.displacements
        frame = RecordedState(
            self.rows, displacements, state.basic_forces, state.factors, reactions[self._supported], pinned
        )
        if self.frames and not self._wanted(self.frames[-1]):
            self.frames.pop()
        if self.rows > self._most * self._stride:
            self._stride *= 2
            self.frames = list(filter(self._wanted, self.frames))
        self.frames.append(frame)
        self.rows += 1
        return frame

    def step_of(self, row: int) -> int:
        """The last frame that is not later than `row`."""
        return int(np.searchsorted([frame.row for frame in self.frames], row, side="right")) - 1

    def steps(self, kind: str, values: Array, label: Callable[[float], str], **more: Any) -> Steps:
        """`values` (rows,) are the load factors or times. `more` are further fields of `Steps`."""
        structure = self.deformable.structure
        frames = self.frames
        rows = np.array([frame.row for frame in frames])
        large = self.deformable.formulation.name != "linear"
        turning = large and structure.dimension == 3
        return Steps(
            structure=structure,
            kind=kind,
            labels=tuple(label(value) for value in values[rows]),
            displacements=np.array([frame.displacements for frame in frames]),
            basic_forces=np.array([frame.basic_forces for frame in frames]),
            case_factors=np.array([frame.factors for frame in frames]) @ self.cases,
            reactions=np.array([frame.reactions for frame in frames]),
            values=values[rows],
            rows=rows if len(rows) < self.rows else None,
            large=large,
            axes=np.array([turned_axes(structure, frame.displacements) for frame in frames])
            if turning
            else None,
            **more,
        )

    def _wanted(self, frame: RecordedState) -> bool:
        return frame.pinned or frame.row % self._stride == 0


def turned_axes(structure: Structure, displacements: Array) -> Array:
    """The local axes: x along each chord, and y carried by the nodes that twist with it: (elements, 3, 3)."""
    mesh = structure.mesh
    along = chord((mesh.points + displacements[:, : mesh.dimension])[mesh.ends])[1]
    if mesh.dimension == 2:
        return local_axes(along, mesh.axes[:, 1])
    rotations = np.ascontiguousarray(displacements[mesh.ends, 3:].T) * ~structure.properties.bar
    x, y = rotate(rotations[:, None], mesh.axes[:, :2].T[:, :, None]).swapaxes(0, 1)
    # Each node's y, swung the shortest way from the node's x on to the chord.
    halfway = x + along.T[:, None]
    y = y - 2 * halfway * (y * halfway).sum(axis=0) / np.maximum((halfway**2).sum(axis=0), 1e-300)
    rotation_weight = np.where(np.isinf(structure.joints[:, [3, 9]]), 1.0, 1e-9).T
    return local_axes(along, (y * rotation_weight).sum(axis=1).T)


def _with_hinge_rotations(deformable: NonlinearStructure, state: DeformedState) -> Array:
    """Where only hinged beams meet, the node is given the rotation of the one that turns most."""
    structure = deformable.structure
    displacements = state.displacements
    mesh = structure.mesh
    freedoms = structure.freedoms
    beams = np.flatnonzero(~structure.properties.bar)
    before = mesh.axes[beams]
    after = turned_axes(structure, displacements)[beams]
    normal = np.cross(before[:, 0], after[:, 0])
    sine = np.linalg.norm(normal, axis=1) + 1e-300
    swing = normal * (np.arctan2(sine, (before[:, 0] * after[:, 0]).sum(axis=1)) / sine)[:, None]
    bent = (bending_rotations(structure, state.basic_forces) + deformable.free_deformations(state.factors))[
        beams
    ]
    bending = bent[:, 1:3, None] * after[:, None, 2]
    if mesh.dimension == 3:
        bending -= bent[:, 3:5, None] * after[:, None, 1]
    turns = (swing[:, None] + bending * [[-1], [1]]).reshape(-1, 3)
    order = np.argsort(np.linalg.norm(turns, axis=1), kind="stable")
    of_beams = np.zeros_like(displacements)
    of_beams[mesh.ends[beams].ravel()[order], mesh.dimension :] = turns[
        order, 0 if mesh.dimension == 3 else 2 :
    ]
    return displacements + freedoms.to_global(freedoms.to_own(of_beams - displacements) * freedoms.idle)


def load_factor_label(load_factor: float) -> str:
    return message("Load factor {load_factor}", load_factor=f"{load_factor:.5g}")
