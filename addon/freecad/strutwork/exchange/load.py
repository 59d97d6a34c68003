"""A load object as the entries of a model file, on whatever its members have been divided into."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from scipy.spatial import ConvexHull

from freecad.strutwork.document.properties import trimmed, without
from freecad.strutwork.document.stubs import LoadObject
from freecad.strutwork.exchange.geometry import Geometry, Stretch
from freecad.strutwork.objects.load import limits_of, load_data
from freecad.strutwork.objects.places import place_property
from strutwork.model.members import OVERSHOOT
from strutwork.model.surfaces.polygon import clipped
from strutwork.model.surfaces.region import Region
from strutwork.model.surfaces.surface import Surface
from strutwork_panels.qt import tr

Entry = dict[str, Any]


class Misplaced(Exception):
    """A load or a restraint does not fit the member as that now is."""

    def __init__(self, cause: str, member: str) -> None:
        super().__init__(cause)
        self.member = member


def surface_load_entries(load: LoadObject, names: Iterable[str], model: Mapping[str, Any]) -> Iterator[Entry]:
    """The entries of a load on those surfaces of the `model`'s data, cut down to its limits."""
    limits = limits_of(load)
    for name in names:
        entry = {"surface": name, **load_data(load)}
        if not limits:
            yield entry
        elif name in model["surfaces"]:
            polygon = Surface(**model["surfaces"][name]).polygon(model["nodes"])
            corners = polygon.in_space(polygon.corners[ConvexHull(polygon.corners).vertices])
            for axis, (low, high) in limits.items():
                corners = clipped(corners, corners[:, axis] - low)
                corners = clipped(corners, high - corners[:, axis])
            if len(corners) > 2 and Region.on(polygon, corners).moments[2] > 1e-6 * polygon.area:
                yield without(entry, "factors") | {
                    "region": [list(map(trimmed, each)) for each in corners.round(9)]
                }


def load_entries(load: LoadObject, geometry: Geometry) -> Iterator[Entry]:
    """The entries of a load that is not on surfaces."""
    data = load_data(load)
    history = geometry.history
    if load.Kind == "gravity":
        yield data
    elif place_property(load) == "Nodes":
        yield from ({"node": node, **data} for name in load.Nodes for node in history.nodes_now([name]))
    else:
        if load.Kind == "pressure":
            data = _as_line_load(data, history.wireframe.frame.plane)
        place = {"point": _at_point, "temperature": _all_over, "pretension": _all_over}.get(load.Kind, _along)
        for name in filter(history.is_whole, load.Members):
            stretches = geometry.stretches(name)
            if any(each.is_backwards for each in stretches) and (
                data.get("axes") == "local" or "gradient" in data
            ):
                raise Misplaced(tr("is in the axes of a member that now runs the other way"), name)
            yield from place(dict(data), stretches, name)


def _as_line_load(pressure: Mapping[str, Any], is_plane: bool) -> Entry:
    intensity = trimmed(-pressure.get("pressure", 0.0) * pressure.get("width", 0.0))
    if pressure["acts"] == "normal":
        return {"qy": intensity, "axes": "local"}
    axes = {"axes": "projected"} if pressure["acts"] == "projected" else {}
    return {"qy" if is_plane else "qz": intensity, **axes}


def _distance(position: float, is_fraction: bool, stretches: list[Stretch], name: str) -> float:
    total = stretches[-1].offset + stretches[-1].length
    distance = position * total if is_fraction else position
    if not 0 <= distance <= total * (1 + OVERSHOOT):
        raise Misplaced(tr("lies beyond the end of its member"), name)
    return min(distance, total)


def _at_point(data: Entry, stretches: list[Stretch], name: str) -> Iterator[Entry]:
    distance = _distance(data.pop("at"), data.pop("relative", False), stretches, name)
    stretch = next(each for each in reversed(stretches) if each.offset <= distance)
    yield {"member": stretch.member, "at": stretch.distance(distance), **data}


def _all_over(data: Entry, stretches: list[Stretch], name: str) -> Iterator[Entry]:
    for stretch in stretches:
        if stretch.length < stretch.member_length * (1 - OVERSHOOT):
            raise Misplaced(tr("is now on only a part of a member"), name)
        yield {"member": stretch.member, **data}


def _along(data: Entry, stretches: list[Stretch], name: str) -> Iterator[Entry]:
    is_fraction = data.pop("relative", False)
    start = _distance(data.pop("from", 0.0), is_fraction, stretches, name)
    has_end = "to" in data
    stop = _distance(data.pop("to", 1.0), is_fraction or not has_end, stretches, name)
    if stop <= start:
        raise Misplaced(tr("ends before it begins"), name)
    for stretch in stretches:
        ends = [max(start, stretch.offset), min(stop, stretch.offset + stretch.length)]
        if ends[1] - ends[0] <= 2e-6 * stretch.member_length:
            continue
        ends.sort(key=stretch.distance)
        entry = {"member": stretch.member, **data}
        for key, value in data.items():
            if isinstance(value, list):
                slope = (value[1] - value[0]) / (stop - start)
                entry[key] = [trimmed(value[0] + slope * (each - start)) for each in ends]
        first, last = map(stretch.distance, ends)
        if first > 0:
            entry["from"] = first
        if last < stretch.member_length * (1 - 1e-9):
            entry["to"] = last
        yield entry
