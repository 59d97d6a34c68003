"""From the loads on a surface to loads on the frame."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from strutwork.arrays import Array
from strutwork.model.loads import LineLoad, NodeLoad, PointLoad, SurfaceLoad
from strutwork.model.members import Member
from strutwork.model.surfaces.surface import Surface
from strutwork.model.surfaces.tributary import Tributary

_WHOLE = 0.99


class SlabBeam(NamedTuple):
    """A beam that is fixed along a rigid floor, whose unit normal is `normal`."""

    nodes: Sequence[str]
    length: float
    normal: Array


def slab_beams(
    nodes: Mapping[str, Sequence[float]], members: Mapping[str, Member], surfaces: Mapping[str, Surface]
) -> dict[str, SlabBeam]:
    """The members that lie wholly in a surface which is rigid and holds flanges."""
    names = list(members)
    ends = np.array([[nodes[node] for node in each.nodes] for each in members.values()], float)
    found = {}
    for slab in (each.polygon(nodes) for each in surfaces.values() if each.rigid and each.restrains):
        lying, stretches = slab.stretches_in(ends)
        shares = np.bincount(lying, np.ptp(stretches, axis=1))
        for index in np.flatnonzero(shares > _WHOLE):
            length = float(np.linalg.norm(ends[index, 1] - ends[index, 0]))
            found[names[index]] = SlabBeam(members[names[index]].nodes, length, slab.normal)
    return found


def force_per_area(load: SurfaceLoad, normal: Array) -> Array:
    """The force in global axes, per area of a surface with this unit normal: (3,)."""
    given = np.array([load.qx, load.qy, load.qz])
    return np.asarray(given * (np.abs(normal) if load.axes == "projected" else 1) - load.pressure * normal)


def handed_down(
    load: SurfaceLoad, tributary: Tributary, in_slabs: Mapping[str, SlabBeam]
) -> Iterator[LineLoad | PointLoad | NodeLoad]:
    """The loads on the frame. On beams `in_slabs`, the part in the plane of the slab goes to the nodes."""
    force = force_per_area(load, tributary.polygon.normal)
    across = {
        name: in_slabs[name].normal * (force @ in_slabs[name].normal)
        for name in tributary.areas
        if name in in_slabs
    }
    for strip in tributary.strips:
        parts = across.get(strip.member, force).tolist()
        qx, qy, qz = ((part * strip.widths[0], part * strip.widths[1]) for part in parts)
        yield LineLoad(member=strip.member, start=strip.start, stop=strip.stop, qx=qx, qy=qy, qz=qz)
    for patch in tributary.patches:
        fx, fy, fz = (across.get(patch.member, force) * patch.area).tolist()
        yield PointLoad(member=patch.member, at=patch.at, fx=fx, fy=fy, fz=fz)
    for name, on_the_beam in across.items():
        at_the_end = tributary.first_moments[name] / in_slabs[name].length
        areas = tributary.areas[name] - at_the_end, at_the_end
        for node, area in zip(in_slabs[name].nodes, areas, strict=True):
            yield _on_node(node, (force - on_the_beam) * area)
    for node, area in tributary.couple.items():
        yield _on_node(node, force * area)


def _on_node(node: str, force: Array) -> NodeLoad:
    fx, fy, fz = force.tolist()
    return NodeLoad(node=node, fx=fx, fy=fy, fz=fz)
