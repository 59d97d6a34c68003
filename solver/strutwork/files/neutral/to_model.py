"""The model of a frame that a reader has filled."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from strutwork.arrays import Array
from strutwork.files.neutral.frame import (
    END_FORCES,
    GRAVITY,
    OUT_OF_PLANE,
    RIGID,
    UNITS,
    UPRIGHT,
    Action,
    AreaAction,
    Bar,
    Case,
    Entry,
    Heating,
    LineAction,
    NeutralFrame,
    NodeAction,
    Panel,
    PointAction,
    SupportMovement,
    in_axes,
    reordered,
    tidy,
)
from strutwork.files.neutral.joining import BarPart, join
from strutwork.files.neutral.notes import Note
from strutwork.files.neutral.panels import Carrying, weigh_slabs
from strutwork.files.neutral.supports import about_z, support_entry, supports_by_node
from strutwork.files.neutral.turning import roll_with_sections
from strutwork.loads import from_dict
from strutwork.messages import message
from strutwork.model import FREEDOMS, MEMBER_FORCES, NODE_FORCES, Member, Model
from strutwork.model.axes import cross, roll_between, rolled_axes
from strutwork.model.surfaces.surface import Surface, outline_fault
from strutwork.model.surfaces.tributary import Carriers, Uncarried


@dataclass(frozen=True)
class Imported:
    """A model from a file, with `notes` of all in the file that it lacks or has in another form.

    `kinds` says what the file knows of each load case ("dead", "live", "snow", "wind" or "other") and
    combination ("strength" or "service").
    """

    model: Model
    notes: tuple[Note, ...] = ()
    kinds: Mapping[str, str] = field(default_factory=dict)


def to_model(frame: NeutralFrame) -> Imported:
    """The frame as a model with one linear analysis: of the combinations, or else of the load cases."""
    roll_with_sections(frame)
    weigh_slabs(frame)
    data = _Translation(frame).data()
    kinds = {name: case.kind for name, case in frame.cases.items()}
    kinds |= {name: each.purpose for name, each in frame.combinations.items() if each.purpose}
    return Imported(from_dict(data), tuple(frame.notes), kinds)


class _Translation:
    def __init__(self, frame: NeutralFrame) -> None:
        self.frame = frame
        self.joined = join(frame)
        self.nodes = self.joined.nodes()
        self.held = supports_by_node(frame, self.joined.same, self.nodes)
        self.dimension = 2 if self._is_plane() else 3
        if frame.plane and self.dimension == 3:
            frame.notes.doubt(
                message("a frame that the file calls plane is taken in space"), frame.title or "structure"
            )
        self.view = UPRIGHT if self.dimension == 2 else np.eye(3)
        self.members = dict(self._members())
        self.supports: dict[str, Entry] = {}
        self.surfaces: dict[str, Entry] = {}
        self._carrying: dict[str, Carrying] = {}
        self._middles = np.array([frame.points(bar.nodes).mean(axis=0) for bar in frame.bars.values()])

    def data(self) -> dict[str, Any]:
        frame = self.frame
        members = self.members
        self._note_loose_members()
        for node, support in self.held.items():
            if entry := support_entry(support, self.view, self.dimension):
                self.supports[node] = entry
            elif entry is None:
                frame.notes.left_out(message("supports that are tilted out of the vertical"), node)
        for name, panel in frame.panels.items():
            if panel.rigid or panel.restrains:
                self._carried(name)
        cases = {name: list(self._loads(name, case)) for name, case in frame.cases.items()}
        combinations = {name: each.factors for name, each in frame.combinations.items() if each.factors}
        loaded = [name for name, factors in combinations.items() if any(map(cases.get, factors))]
        loaded = loaded or [name for name, loads in cases.items() if loads]
        return {
            "title": frame.title,
            "units": {"length": UNITS.length, "force": UNITS.force},
            "nodes": {name: self._vector(point) for name, point in frame.nodes.items() if name in self.nodes},
            "materials": _used(frame.materials, members, "material"),
            "sections": _used(frame.sections, members, "section")
            | _used(frame.sections, members, "section_end"),
            "members": members,
            "supports": self.supports,
            **({"surfaces": self.surfaces} if self.surfaces else {}),
            "load_cases": cases,
            "case_kinds": {name: case.kind for name, case in frame.cases.items()},
            "combinations": combinations,
            "purposes": {
                name: purpose for name in combinations if (purpose := frame.combinations[name].purpose)
            },
            "analyses": {"static": {"type": "linear", "load": loaded}} if loaded else {},
        }

    def _note_loose_members(self) -> None:
        frame = self.frame
        if not self.held:
            frame.notes.doubt(message("the structure has no supports"), frame.title or "structure")
            return
        for name in self.joined.loose_bars(self.held):
            frame.notes.doubt(message("loose members, which are joined to nothing that is supported"), name)

    def _is_plane(self) -> bool:
        """Whether the frame is said to be plane, and does lie and is loaded in an upright plane along x."""
        frame = self.frame
        pieces = (piece for each in self.joined.pieces.values() for piece in each)
        return bool(
            frame.plane
            and np.ptp(frame.points(list(self.nodes))[:, 1]) < 1e-9
            and all(np.abs(piece.axes[1:, 1]).max() > 1 - 1e-9 for piece in pieces)
            and not any(case.weight[1] for case in frame.cases.values())
            and all(self._is_in_plane(load) for case in frame.cases.values() for load in case.loads)
        )

    def _is_in_plane(self, load: Action) -> bool:
        axes = (
            self.joined.pieces[load.bar][0].axes
            if isinstance(load, PointAction | LineAction | Heating)
            else None
        )
        to_global = axes.T if axes is not None and getattr(load, "axes", "local") == "local" else np.eye(3)
        match load:
            case NodeAction(_, six) | SupportMovement(_, six) | PointAction(_, _, six):
                outside = in_axes(to_global, six)[OUT_OF_PLANE]
            case LineAction():
                outside = load.intensities @ to_global[1]
            case Heating():
                outside = load.gradient * to_global[1, 1:2]
            case _:
                return False
        return bool(np.abs(outside).max() < 1e-9)

    def _vector(self, vector: Array) -> list[float]:
        return [tidy(each) for each in (self.view @ vector)[: self.dimension]]

    def _named(self, names: Mapping[int, tuple[str, ...]], six: Array) -> Entry:
        values = dict(zip(names[3], map(tidy, six), strict=True))
        return {name: values[name] for name in names[self.dimension] if values[name]}

    def _local(self, piece: BarPart) -> Array:
        """The matrix from the bar's local axes to the model's, which in a plane do not roll."""
        if self.dimension == 3:
            return np.eye(3)
        along = piece.axes[0]
        normal = UPRIGHT[2]
        return np.array([along, cross(normal, along), normal]) @ piece.axes.T

    def _members(self) -> Iterator[tuple[str, Entry]]:
        for name, pieces in self.joined.pieces.items():
            bar = self.frame.bars[name]
            for piece in pieces:
                yield (
                    piece.name,
                    self._member(bar, pieces, piece) | ({"physical": name} if pieces[1:] else {}),
                )
        for name, ends in self.joined.links.items():
            yield name, {"nodes": list(ends), "type": "rigid"}

    def _member(self, bar: Bar, pieces: list[BarPart], piece: BarPart) -> Entry:
        entry: Entry = {"nodes": list(piece.nodes), "section": bar.section, "material": bar.material}
        middle = (piece.start + piece.stop) / 2 / pieces[-1].stop
        if span := next((each for each in bar.spans if each.stop > middle), None):
            entry["section"] = span.section
            entry |= {"section_end": span.section_end} if span.section_end != span.section else {}
        releases = reordered(self._local(piece), bar.releases)
        if bar.kind == "rigid":
            entry = {"nodes": list(piece.nodes), "type": "rigid"}
        elif bar.kind in ("tension", "compression"):
            entry |= {"type": "truss", "only": bar.kind}
        elif bar.kind == "truss" and len(pieces) == 1:
            entry["type"] = "truss"
        elif bar.kind == "truss":
            # Pins inside it would make a mechanism, so it is a beam between two pins.
            releases[:, 4:] = 0.0
        if self.dimension == 3:
            entry["roll"] = roll_between(rolled_axes(piece.axes[0], 0.0), piece.axes[1])
        else:
            entry["roll"] = round(roll_between(np.eye(3), self._local(piece)[:, 1]))
        for end, outer, stiffness in zip(("start", "end"), (pieces[0], pieces[-1]), releases, strict=True):
            springs = dict(zip(END_FORCES, map(tidy, stiffness), strict=True))
            released = {
                name: springs[name] for name in MEMBER_FORCES[self.dimension] if springs[name] != RIGID
            }
            if piece is outer and released and entry.get("type") != "truss":
                entry.setdefault("releases", {})[end] = released
        return entry

    def _loads(self, name: str, case: Case) -> Iterator[Entry]:
        if case.weight.any():
            yield {"gravity": self._vector(GRAVITY * case.weight)}
        for load in case.loads:
            yield from self._entries(load, name)

    def _entries(self, load: Action, case: str) -> Iterator[Entry]:
        match load:
            case NodeAction() if self.joined.same[load.node] not in self.nodes:
                self.frame.notes.left_out(message("loads on nodes that are on no member"), load.node)
            case NodeAction():
                forces = self._named(NODE_FORCES, in_axes(self.view, load.forces))
                yield from [{"node": self.joined.same[load.node], **forces}] if forces else []
            case SupportMovement():
                yield from self._settlement(load)
            case PointAction():
                yield from self._point_load(load)
            case LineAction():
                yield from self._line_load(load)
            case Heating() if self.frame.bars[load.bar].kind == "rigid":
                self.frame.notes.left_out(message("loads on rigid links"), case)
            case Heating():
                if abs(load.gradient_across) > 1e-9:
                    self.frame.notes.left_out(
                        message("temperature gradients across a section's width"), load.bar
                    )
                for piece in self.joined.pieces[load.bar]:
                    gradient = tidy(load.gradient * self._local(piece)[1, 1])
                    yield {"member": piece.name, "temperature": tidy(load.temperature), "gradient": gradient}
            case AreaAction():
                yield from self._area_load(load, case)

    def _settlement(self, load: SupportMovement) -> Iterator[Entry]:
        node = self.joined.same[load.node]
        support = self.supports.get(node, {})
        movements = self._named(
            FREEDOMS, in_axes(about_z(support.get("angle", 0.0)) @ self.view, load.movements)
        )
        fixed = {name: value for name, value in movements.items() if name in support.get("fix", ())}
        if any(abs(movements[name]) > 1e-9 for name in movements.keys() - fixed.keys()):
            self.frame.notes.left_out(message("settlements in directions that no support fixes"), node)
        if fixed:
            yield {"node": node, **fixed}

    def _point_load(self, load: PointAction) -> Iterator[Entry]:
        pieces = self.joined.pieces[load.bar]
        piece = next((each for each in pieces if load.at <= each.stop), pieces[-1])
        axes = self._local(piece) if load.axes == "local" else self.view
        if forces := self._named(NODE_FORCES, in_axes(axes, load.forces)):
            yield {"member": piece.name, "at": _on(piece, load.at), "axes": load.axes, **forces}

    def _line_load(self, load: LineAction) -> Iterator[Entry]:
        for piece in self.joined.pieces[load.bar]:
            start, stop = max(load.start, piece.start), min(load.stop, piece.stop)
            if stop - start <= 2e-6 * piece.length:
                continue
            shares = (np.array([start, stop])[:, None] - load.start) / (load.stop - load.start)
            ends = load.intensities[0] + shares * (load.intensities[1] - load.intensities[0])
            axes = self._local(piece) if load.axes == "local" else self.view
            entry: Entry = {}
            for axis, pair in zip("xyz"[: self.dimension], axes @ ends.T, strict=False):
                first, second = map(tidy, pair)
                if first or second:
                    entry[f"q{axis}"] = first if first == second else [first, second]
            if entry:
                entry |= {"from": _on(piece, start)} if start - piece.start > 1e-9 else {}
                entry |= {"to": _on(piece, stop)} if piece.stop - stop > 1e-9 else {}
                yield {"member": piece.name, "axes": load.axes, **entry}

    def _area_load(self, load: AreaAction, case: str) -> Iterator[Entry]:
        carrying = self._carried(load.panel)
        if load.panel in self.surfaces:
            yield {
                "surface": load.panel,
                **dict(zip(("qx", "qy", "qz"), self._vector(load.intensity), strict=True)),
            }
        else:
            for each in carrying.loads(load.intensity, self.nodes):
                yield from self._entries(each, case)

    def _carried(self, name: str) -> Carrying:
        if name not in self._carrying:
            panel = self.frame.panels[name]
            carrying = self._carrying[name] = Carrying(self.frame, self.joined, name, self._middles)
            if carrying.is_a_surface(self.nodes) and (self.frame.exact or self._is_carried(panel)):
                self.surfaces[name] = {
                    "nodes": [self.joined.same[node] for node in panel.nodes],
                    "span": None if panel.span is None else self._vector(panel.span),
                    "rigid": panel.rigid,
                    "restrains": panel.restrains,
                }
            else:
                text = message("the loads of surfaces are point loads on the nearest members")
                self.frame.notes.changed(text, name)
        return self._carrying[name]

    def _is_carried(self, panel: Panel) -> bool:
        """Whether the model's own rules for surfaces find a beam for every part of it."""
        nodes = tuple(self.joined.same[node] for node in panel.nodes)
        if outline_fault(nodes, self.frame.points(list(nodes))):
            return False
        surface = Surface(nodes=nodes, span=None if panel.span is None else tuple(panel.span))
        try:
            self._carriers.tributary(surface.polygon(self._places), one_way=panel.span is not None)
        except Uncarried:
            return False
        return True

    @cached_property
    def _places(self) -> dict[str, tuple[float, ...]]:
        return {name: tuple(point) for name, point in self.frame.nodes.items() if name in self.nodes}

    @cached_property
    def _carriers(self) -> Carriers:
        kinds = {
            name: Member(nodes=tuple(each["nodes"]), type=each.get("type", "beam"))
            for name, each in self.members.items()
        }
        return Carriers(self._places, kinds)


def _on(piece: BarPart, distance: float) -> float:
    """The distance along the piece that a distance along its bar comes to."""
    return tidy(piece.length * min(max((distance - piece.start) / (piece.stop - piece.start), 0.0), 1.0))


def _used(table: dict[str, Entry], members: dict[str, Entry], key: str) -> dict[str, Entry]:
    wanted = {member.get(key) for member in members.values()}
    return {name: entry for name, entry in table.items() if name in wanted}
