"""From the loads on a surface to loads on the frame."""

from collections.abc import Iterator

import numpy as np

from strutwork.arrays import Array
from strutwork.model.loads import LineLoad, NodeLoad, PointLoad, SurfaceLoad
from strutwork.model.surfaces.tributary import Tributary


def force_per_area(load: SurfaceLoad, normal: Array) -> Array:
    """The force in global axes, per area of a surface with this unit normal: (3,)."""
    given = np.array([load.qx, load.qy, load.qz])
    return np.asarray(given * (np.abs(normal) if load.axes == "projected" else 1) - load.pressure * normal)


def handed_down(load: SurfaceLoad, tributary: Tributary) -> Iterator[LineLoad | PointLoad | NodeLoad]:
    x, y, z = force_per_area(load, tributary.polygon.normal).tolist()
    for strip in tributary.strips:
        qx, qy, qz = ((part * strip.widths[0], part * strip.widths[1]) for part in (x, y, z))
        yield LineLoad(member=strip.member, start=strip.start, stop=strip.stop, qx=qx, qy=qy, qz=qz)
    for patch in tributary.patches:
        yield PointLoad(
            member=patch.member, at=patch.at, fx=x * patch.area, fy=y * patch.area, fz=z * patch.area
        )
    for node, area in tributary.couple.items():
        yield NodeLoad(node=node, fx=x * area, fy=y * area, fz=z * area)
