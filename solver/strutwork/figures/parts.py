"""The parts that a result can be cut down to, and the direction from which each is seen square on."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from strutwork.arrays import Array, Mask
from strutwork.figures.display_units import Converter
from strutwork.figures.shapes import member_ends
from strutwork.model import Model
from strutwork.plastic.secondary import falling_members
from strutwork.results import Result
from strutwork.structure.mesh import Mesh, in_space
from strutwork.units import LENGTH

# Points that are nearer to a plane than this share of the structure's size lie in it.
_IN_PLANE = 1e-4


@dataclass(frozen=True)
class Part:
    """`members` are names, for `View.members`."""

    title: str
    members: tuple[str, ...]


def parts_of(result: Result, units: Converter) -> dict[str, Part]:
    """The parts of a structure that can be shown alone, by key.

    The keys are "failing", then in space the frames and levels, such as "y=6" and "z=3.6" in model units.
    """
    model = result.model
    tr = units.tr
    parts = {}
    if (failing := failing_members(result)).any():
        parts["failing"] = Part(tr("The part that fails"), _names(model, failing))
    if model.dimension == 2:
        return parts
    mesh = Mesh.of(model)
    for axis, name in enumerate("xyz"):
        for place, members in _planes(mesh, axis):
            title = tr("Level {place}") if name == "z" else tr("Frame {place}")
            where = f"{name} = {units.text(place, LENGTH)}"
            parts[f"{name}={place:g}"] = Part(title.format(place=where), _names(model, members))
    return parts


def failing_members(result: Result) -> Mask:
    """The members that fall or yield in the mechanism, fail before it, or are used beyond capacity."""
    model = result.model
    failing = np.zeros(len(model.members), bool)
    if result.mechanism:
        failing |= falling_members(result.mechanism)
        if kinks := result.mechanism.shape.kinks:
            turns = np.abs(kinks.rotations[0]).sum(axis=1)
            failing[kinks.member[turns > 0.1 * turns.max(initial=0)]] = True
    for failure in result.details.get("failures", ()):
        if failure["member"]:
            failing[model.member_index[failure["member"]]] = True
    for key in {"utilisation", "harm"} & result.maps.keys():
        failing |= (np.atleast_2d(result.maps[key].values) > 1).any(axis=0)
    return failing


def square_on(model: Model, members: Sequence[str]) -> Array | None:
    """The screen's right, up and outward directions (3, 3) for these members, if they lie in one plane."""
    if model.dimension == 2:
        return np.eye(3)
    points = np.array(
        [model.nodes[node] for name in members or model.members for node in model.members[name].nodes]
    )
    points -= points.mean(axis=0)
    sizes, directions = np.linalg.eigh(points.T @ points)
    if sizes[0] > _IN_PLANE**2 * sizes[2]:
        return None
    if sizes[1] > _IN_PLANE**2 * sizes[2]:
        return facing(directions[:, 0])
    # Members in one line are seen in the upright plane through it.
    across = np.cross(directions[:, 2], [0, 0, 1])
    return facing(across if np.linalg.norm(across) > _IN_PLANE else np.array([0.0, 1, 0]))


def facing(normal: Array) -> Array:
    """The screen's axes for a plane: seen from above, from the front (−y) or from the right, with z up."""
    outward = normal / np.linalg.norm(normal)
    outward *= np.sign(outward @ [1e-3, -1e-2, 1]) or 1
    right = np.cross([0, 0, 1], outward)
    right = right / size if (size := np.linalg.norm(right)) > _IN_PLANE else np.array([1.0, 0, 0])
    return np.array([right, np.cross(outward, right), outward])


def _planes(mesh: Mesh, axis: int) -> list[tuple[float, Mask]]:
    """The places along an axis at which members form a plane square to it, and those members."""
    ends = in_space(mesh.points)[member_ends(mesh)]
    tolerance = _IN_PLANE * mesh.extent
    lying = np.abs(ends[:, 0, axis] - ends[:, 1, axis]) <= tolerance
    places = np.sort(ends[lying, 0, axis])
    found = []
    for place in places[np.diff(places, prepend=-np.inf) > tolerance].tolist():
        members = lying & (np.abs(ends[:, 0, axis] - place) <= tolerance)
        spread = np.delete(np.ptp(ends[members].reshape(-1, 3), axis=0), axis)
        has_column = np.abs(mesh.axes[members, 0, 2]).max() > 0.5
        if (spread > tolerance).all() and (has_column or _is_framed(mesh, members, axis)):
            found.append((float(f"{place:.6g}") + 0.0, members))
    return found


def _is_framed(mesh: Mesh, members: Mask, axis: int) -> bool:
    """Whether a level has members in more than one direction, as a pair of purlins has not."""
    along = mesh.axes[members, 0]
    return axis == 2 and bool(np.abs(along @ along[0]).min() < 0.99)


def _names(model: Model, members: Mask) -> tuple[str, ...]:
    return tuple(name for name, chosen in zip(model.members, members, strict=True) if chosen)
