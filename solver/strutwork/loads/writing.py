"""The cases of a site as ordinary loads, in the model's units."""

from collections.abc import Iterator

import numpy as np

from strutwork.loads.cases import SiteCase, Zone
from strutwork.model import LineLoad, Load, Model, SurfaceLoad
from strutwork.units import LENGTH, LINE_LOAD, STRESS


class LoadWriter:
    def __init__(self, model: Model) -> None:
        self._units = model.units
        self._polygons = {name: surface.polygon(model.nodes) for name, surface in model.surfaces.items()}

    def loads(self, case: SiteCase) -> Iterator[Load]:
        yield from (self._on_surface(zone) for zone in case.zones if np.abs(zone.intensities).max() > 1e-6)
        for member, force in case.on_members.items():
            qx, qy, qz = (force / self._units.si(LINE_LOAD)).tolist()
            yield LineLoad(member=member, qx=qx, qy=qy, qz=qz)

    def _on_surface(self, zone: Zone) -> SurfaceLoad:
        facet = zone.facet
        polygon = self._polygons[facet.surface]
        metres = self._units.si(LENGTH)
        intensities = zone.intensities / self._units.si(STRESS)
        peak = float(intensities[np.abs(intensities).argmax()])
        factors = tuple((intensities / peak).tolist()) if np.ptp(intensities) > 1e-9 * abs(peak) else ()
        is_whole = facet.area > (1 - 1e-9) * polygon.area * metres**2 and not factors
        region = () if is_whole else tuple(map(tuple, (facet.corners / metres).tolist()))
        if zone.direction is None:
            pressure = peak if facet.normal @ polygon.normal > 0 else -peak
            return SurfaceLoad(surface=facet.surface, pressure=pressure, region=region, factors=factors)
        qx, qy, qz = (peak * zone.unit_force + 0.0).tolist()
        return SurfaceLoad(surface=facet.surface, qx=qx, qy=qy, qz=qz, region=region, factors=factors)
