"""The members' real profiles, swept along the shape in which they are drawn."""

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.catalogue import Profile, outline
from strutwork.figures.figure import Faces, Figure
from strutwork.figures.shapes import Shape
from strutwork.structure import Structure
from strutwork.units import LENGTH

# A profile under this share of the structure's size is less than a pixel wide, and so is also given a line.
_FINEST = 1 / 600
_SHADE = 0.3


def swept_profiles(structure: Structure, shape: Shape, twist: Array, colours: Array, width: float) -> Figure:
    """The members as solids in `colours` (stations, 3), each section turned by its `twist` (stations,).

    A member of no known shape is a line.
    """
    model = structure.model
    owner = shape.stations.member
    profiles = [model.section_of(member).profile for member in model.members.values()]
    depthwise, sideways = _section_axes(structure, shape, twist)
    solids = []
    for profile in dict.fromkeys(filter(None, profiles)):
        members = np.array([each == profile for each in profiles]) & shape.present
        if len(stations := np.flatnonzero(members[owner])):
            rim, onward = _rim(profile)
            z, y = (rim / model.units.si(LENGTH)).T[..., None]
            points = (
                shape.points[stations, None] + y * depthwise[stations, None] + z * sideways[stations, None]
            )
            here = np.flatnonzero(np.diff(owner[stations]) == 0)[:, None] * len(rim)
            a = here + np.arange(len(rim))
            b = here + onward
            walls = np.stack([a, a + len(rim), b + len(rim), a, b + len(rim), b], axis=-1).reshape(-1, 3)
            # The web lies in the shade of its flanges, which tells them apart in any light.
            light = 1 - _SHADE * (1 - np.abs(z) / np.abs(z).max())
            solids.append(
                Faces(points.reshape(-1, 3), walls, (colours[stations, None] * light).reshape(-1, 3))
            )
    shapeless = np.array([each is None for each in profiles])
    finest = _FINEST * structure.mesh.extent * model.units.si(LENGTH)
    fine = np.array([each is not None and each.constants.depth < finest for each in profiles])
    lines = shape.lines(colours, width, shapeless), shape.lines(colours, 1.0, fine)
    return Figure(solids=tuple(solids), lines=lines)


def _rim(profile: Profile) -> tuple[Array, Indices]:
    """The corners (z, y) of its outline, in metres, and which of them follows each."""
    loops = outline(profile, segments=3 if profile.shape in ("circle", "tube") else 1)
    places = np.split(np.arange(sum(map(len, loops))), np.cumsum([len(loop) for loop in loops])[:-1])
    return np.vstack(loops), np.concatenate([np.roll(each, -1) for each in places])


def _section_axes(structure: Structure, shape: Shape, twist: Array) -> tuple[Array, Array]:
    """The directions (stations, 3) of the sections' depth and width, square to the drawn shape."""
    stations = shape.stations
    axes = structure.mesh.axes[stations.element]
    chords = np.diff(shape.points, axis=0) * (np.diff(stations.member) == 0)[:, None]
    along = np.pad(chords, ((1, 0), (0, 0))) + np.pad(chords, ((0, 1), (0, 0)))
    along = _unit(along + 1e-9 * structure.mesh.extent * axes[:, 0])
    sideways = _unit(np.cross(along, axes[:, 1]))
    depthwise = np.cross(sideways, along)
    angle = twist
    if structure.dimension == 2:
        angle = twist + np.radians(structure.model.columns.roll)[stations.member]
    cosine, sine = np.cos(angle)[:, None], np.sin(angle)[:, None]
    return cosine * depthwise + sine * sideways, cosine * sideways - sine * depthwise


def _unit(vectors: Array) -> Array:
    return vectors / np.maximum(np.linalg.norm(vectors, axis=1, keepdims=True), 1e-300)
