"""Floors, roofs and walls: where they lie, which way they span, who carries them, and their loads."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from contextlib import suppress

import numpy as np

from strutwork.arrays import Array
from strutwork.figures import symbols
from strutwork.figures.display_units import Converter
from strutwork.figures.figure import Colour, Faces, Figure, Labels, Lines
from strutwork.figures.model_geometry import ModelGeometry
from strutwork.model.loads import SurfaceLoad
from strutwork.model.surfaces.handing_down import force_per_area
from strutwork.model.surfaces.polygon import Polygon
from strutwork.model.surfaces.tributary import Tributary
from strutwork.units import LENGTH

_ARROWS = 16


def sheet(polygon: Polygon, colour: Colour, opacity: float) -> Figure:
    return Figure(faces=(_quadrilaterals(polygon.in_space(polygon.trapezoids()), colour, opacity),))


def span_mark(polygon: Polygon, one_way: bool, name: str, size: float, colour: Colour) -> Figure:
    """A double arrow along its first axis, or along both, with its name."""
    middle = _middle(polygon)
    ways = polygon.axes[: 1 if one_way else 2]
    reach = min(2 * size, 0.2 * polygon.size, 0.4 * float(np.ptp(polygon.corners[:, 0]))) * np.vstack(
        [ways, -ways]
    )
    return Figure(
        lines=(Lines.from_segments(symbols.arrows(middle + reach, reach, 0.5 * size), colour, 2.0),),
        labels=(Labels(middle[None], [name], np.full(1, 12.0), polygon.axes[2:], colour),),
    )


def shares(layout: ModelGeometry, tributary: Tributary, units: Converter, colour: Colour) -> Figure:
    """A diagram on each beam as high as the width that it carries, and the area of each piece of steel."""
    strips, normal = tributary.strips, tributary.polygon.normal
    members = layout.member_indices(each.member for each in strips)
    reach = np.array([(each.start, each.stop) for each in strips]).reshape(-1, 2, 1)
    widths = np.array([each.widths for each in strips]).reshape(-1, 2, 1)
    feet = layout.ends[members, :1] + reach * layout.along[members, None]
    tops = feet + 1.2 * layout.size * normal * widths / np.abs(widths).max(initial=1e-9)
    pieces: dict[str, list[str]] = defaultdict(list)
    for name in tributary.areas:
        pieces[layout.members[name].get("physical", name)].append(name)
    areas = np.array([sum(map(tributary.areas.__getitem__, names)) for names in pieces.values()])
    middles = np.array(
        [layout.ends[layout.member_indices(each)].mean(axis=(0, 1)) for each in pieces.values()]
    )
    texts = [area_text(area, units) for area in areas.tolist()]
    return Figure(
        faces=(_quadrilaterals(np.concatenate([feet, tops[:, ::-1]], axis=1), colour, 0.45),),
        lines=(Lines.from_segments(tops, colour, 1.5),),
        labels=(Labels(middles, texts, 10 + areas / areas.max(), np.tile(normal, (len(texts), 1)), colour),),
    )


def loads(
    given: Sequence[SurfaceLoad],
    polygons: Mapping[str, Polygon],
    size: float,
    units: Converter,
    colour: Colour,
) -> Figure:
    """Arrows all over each surface, always on its outside: those that push end on it, the others begin."""
    forces: dict[tuple[str, str], Array] = defaultdict(lambda: np.zeros(3))
    texts: dict[tuple[str, str], list[str]] = defaultdict(list)
    loaded = {}
    for load in given:
        whole = polygons[load.surface]
        key = load.surface, str(load.region)
        with suppress(ValueError):
            loaded[key] = (
                Polygon.through(whole.in_space(load.region_on(whole).outline)) if load.region else whole
            )
            forces[key] += force_per_area(load, whole.normal)
            stated = (float(np.linalg.norm([load.qx, load.qy, load.qz])), load.pressure)
            texts[key] += [units.pressure(each) for each in stated if each]
    strengths = {key: float(np.linalg.norm(force)) for key, force in forces.items() if force.any()}
    figure = Figure()
    for key, strength in strengths.items():
        polygon = loaded[key]
        share = strength / max(strengths.values())
        reach = size * (1 + share) * forces[key] / strength
        outward = reach if reach @ polygon.normal > 0 else -reach
        tips = _grid(polygon) + (reach + outward) / 2
        shafts = symbols.arrows(tips, np.tile(reach, (len(tips), 1)), 0.45 * size)
        point = _middle(polygon) + outward
        text = " + ".join(texts[key])
        figure += sheet(polygon, colour, 0.1) + Figure(
            lines=(Lines.from_segments(shafts, colour, 1.6),),
            labels=(Labels(point[None], [text], np.full(1, 1 + share), outward[None] / size, colour),),
        )
    return figure


def area_text(area: float, units: Converter) -> str:
    """An area in the square of the unit of spans, not in that of sections."""
    return f"{units.number(area * units.factor(LENGTH) ** 2)} {units.symbol(LENGTH)}²"


def _quadrilaterals(corners: Array, colour: Colour, opacity: float) -> Faces:
    triangles = 4 * np.arange(len(corners))[:, None, None] + np.array([[0, 1, 2], [0, 2, 3]])
    return Faces(
        corners.reshape(-1, 3), triangles.reshape(-1, 3), np.tile(colour, (corners.size // 3, 1)), opacity
    )


def _middle(polygon: Polygon) -> Array:
    """A point in it, near its centroid."""
    places = np.vstack([polygon.centroid, polygon.trapezoids().mean(axis=1)])
    places = places[polygon.covers(places)]
    return polygon.in_space(places[np.linalg.norm(places - polygon.centroid, axis=1).argmin()])


def _grid(polygon: Polygon) -> Array:
    low, sizes = polygon.corners.min(axis=0), np.ptp(polygon.corners, axis=0)
    counts = np.clip(np.round(sizes / np.sqrt(polygon.area / _ARROWS)), 2, _ARROWS)
    shares = np.stack(np.meshgrid(*((np.arange(count) + 0.5) / count for count in counts)), axis=-1)
    places = low + sizes * shares.reshape(-1, 2)
    inside = polygon.in_space(places[polygon.covers(places)])
    return inside if len(inside) else _middle(polygon)[None]
