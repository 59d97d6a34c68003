"""The members' real profiles, swept along the shape in which they are drawn."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.catalogue import Profile, outline
from strutwork.figures.figure import Faces, Figure
from strutwork.figures.shapes import Shape
from strutwork.segments import unit_vectors
from strutwork.structure import Structure
from strutwork.units import LENGTH

# A profile under this share of the structure's size is less than a pixel wide, and so is also given a line.
_FINEST = 1 / 600
_SHADE = 0.3


def swept_profiles(
    structure: Structure, shape: Shape, twist: Array, colours: Array, width: float, enlargement: float = 1.0
) -> Figure:
    """The members as solids in `colours` (stations, 3), each section turned by its `twist` (stations,).

    A member of no known shape is a line.
    """
    model = structure.model
    owner = shape.stations.member
    profiles = [model.section_of(member).profile for member in model.members.values()]
    depthwise, sideways = (enlargement * each for each in _section_axes(structure, shape, twist))
    solids = []
    for stations, rims, onward in _sweeps(structure, shape, profiles):
        z, y = np.moveaxis(rims / model.units.si(LENGTH), -1, 0)[..., None]
        points = shape.points[stations, None] + y * depthwise[stations, None] + z * sideways[stations, None]
        count = len(onward)
        here = np.flatnonzero((np.diff(owner[stations]) == 0) & (np.diff(stations) == 1))[:, None] * count
        a = here + np.arange(count)
        b = here + onward
        walls = np.stack([a, a + count, b + count, a, b + count, b], axis=-1).reshape(-1, 3)
        # The web lies in the shade of its flanges, which tells them apart in any light.
        light = 1 - _SHADE * (1 - np.abs(z) / np.abs(z).max())
        solids.append(Faces(points.reshape(-1, 3), walls, (colours[stations, None] * light).reshape(-1, 3)))
    shapeless = np.array([each is None for each in profiles])
    finest = _FINEST * structure.mesh.extent * model.units.si(LENGTH)
    fine = np.array([each is not None and each.constants.depth < finest for each in profiles])
    lines = shape.lines(colours, width, shapeless), shape.lines(colours, 1.0, fine)
    return Figure(solids=tuple(solids), lines=lines)


class _Sweep(NamedTuple):
    """An outline at some `stations`: its corners (z, y) in metres, and which of them follows each."""

    stations: Indices
    rims: Array
    """The corners, (corners, 2) if they are the same at every station, and else (stations, corners, 2)."""
    onward: Indices


def _sweeps(structure: Structure, shape: Shape, profiles: list[Profile | None]) -> Iterator[_Sweep]:
    """One for each profile, and one for each part of a taper or of a haunch's cutting."""
    owner = shape.stations.member
    sections = structure.tapers.sections
    fractions = shape.stations.at / structure.mesh.member_length[owner]
    prismatic = shape.present.copy()
    for member, span in structure.tapers.spans:
        stations = np.flatnonzero((owner == member) & (abs(fractions - fractions.clip(*span[1:3])) < 1e-6))
        if not (shape.present[member] and len(stations)):
            continue
        start, stop = span.outlines(sections, _segments(span.taper.profile(sections, 0.0)))
        shares = (fractions[stations, None, None] - span.start) / (span.stop - span.start)
        yield _Sweep(stations, (1 - shares) * np.vstack(start) + shares * np.vstack(stop), _onward(start))
        prismatic[member] = span.taper.is_haunch
    for profile in dict.fromkeys(filter(None, profiles)):
        members = np.array([each == profile for each in profiles]) & prismatic
        if len(stations := np.flatnonzero(members[owner])):
            loops = outline(profile, _segments(profile))
            yield _Sweep(stations, np.vstack(loops), _onward(loops))


def _segments(profile: Profile) -> int:
    return 3 if profile.shape in ("circle", "tube") else 1


def _onward(loops: list[Array]) -> Indices:
    places = np.split(np.arange(sum(map(len, loops))), np.cumsum([len(loop) for loop in loops])[:-1])
    return np.concatenate([np.roll(each, -1) for each in places])


def _section_axes(structure: Structure, shape: Shape, twist: Array) -> tuple[Array, Array]:
    """The directions (stations, 3) of the sections' depth and width, square to the drawn shape."""
    stations = shape.stations
    axes = structure.mesh.axes[stations.element]
    chords = np.diff(shape.points, axis=0) * (np.diff(stations.member) == 0)[:, None]
    along = np.pad(chords, ((1, 0), (0, 0))) + np.pad(chords, ((0, 1), (0, 0)))
    along = unit_vectors(along + 1e-9 * structure.mesh.extent * axes[:, 0])
    sideways = unit_vectors(np.cross(along, axes[:, 1]))
    depthwise = np.cross(sideways, along)
    angle = twist
    if structure.dimension == 2:
        angle = twist + np.radians(structure.model.columns.roll)[stations.member]
    cosine, sine = np.cos(angle)[:, None], np.sin(angle)[:, None]
    return cosine * depthwise + sine * sideways, cosine * sideways - sine * depthwise
