"""The hinges that a designer would count, gathered from the sections that yield."""

from collections import defaultdict
from collections.abc import Callable, Collection, Hashable, Sequence
from dataclasses import dataclass

import numpy as np

from strutwork.arrays import Array, Indices, Mask
from strutwork.results import Hinge
from strutwork.results.steps import Kinks
from strutwork.structure import Structure

# Stands for the flow of a section that has only just yielded, and tells which way it is about to go.
ONSET = 1e-100


@dataclass
class _Zone:
    """Neighbouring sections of one member that have yielded. `places` are fractions of its length."""

    member: int
    row: int
    places: list[float]
    twin: int | None


class HingeLog:
    """Sections are known by numbers, which `locate` turns into elements and positions along them.

    Sections of a member that are nearer than its `near` fraction belong to one hinge, as do those for which
    `peak_of` names the same peak. Rows are those of the analysis's history. Deformations are an extension,
    two rotations and a twist, with the signs of N, M, M_minor and T.
    """

    def __init__(
        self,
        structure: Structure,
        locate: Callable[[Indices], tuple[Indices, Array]],
        near: Array,
        peak_of: Callable[[int], Hashable] = lambda section: None,
    ) -> None:
        self._peak_of = peak_of
        self._at_peak: dict[Hashable, int] = {}
        self._structure = structure
        self._locate = locate
        self._near = near
        self._zones: list[_Zone] = []
        self._of_member: dict[int, list[int]] = defaultdict(list)
        self._of_section: dict[int, int] = {}
        self._at_knee: dict[tuple[int, int], int] = {}
        self._knees = _knees(structure)
        self._jointed = structure.model.columns.jointed
        # For each zone: its deformation, and then its rotation as one number.
        self._deformation = np.zeros((0, 5))
        self._place = np.zeros(0)
        self._last_row = np.zeros(0, int)
        self._kept: dict[int, tuple[Array, Array, Mask]] = {}

    def add(self, row: int, sections: Indices, deformation: Array, moments: Array | None = None) -> bool:
        """Note the `sections` that are at yield, and what they have flowed. True if a hinge has formed.

        Given their `moments` (k, 3), a hinge's rotation counts only the turn on which they do work.
        """
        before = len(self._zones)
        numbers = sections.tolist()
        members, places = self._fractions(sections)
        unknown = [index for index, section in enumerate(numbers) if section not in self._of_section]
        # Of two ends that are one hinge, the first gives it its name: that should be the one with a joint.
        for index in sorted(unknown, key=lambda each: not self._jointed[members[each]]):
            if numbers[index] not in self._of_section:
                self._of_section[numbers[index]] = self._zone_for(
                    row, numbers[index], int(members[index]), float(places[index])
                )
        if new := len(self._zones) - before:
            self._deformation = np.vstack([self._deformation, np.zeros((new, 5))])
            self._place, self._last_row = (
                np.append(each, [0] * new) for each in (self._place, self._last_row)
            )
        zones = np.fromiter(map(self._of_section.__getitem__, numbers), int, len(numbers))
        order = np.argsort(np.abs(deformation[:, 1:]).sum(axis=1), kind="stable")
        np.add.at(self._deformation[:, :4], zones, deformation)
        if moments is None:
            self._deformation[zones, 4] = np.linalg.norm(self._deformation[zones, 1:4], axis=1)
        else:
            axes = moments / np.maximum(np.linalg.norm(moments, axis=1, keepdims=True), 1e-300)
            np.add.at(self._deformation[:, 4], zones, (axes * deformation[:, 1:]).sum(axis=1))
        self._place[zones[order]] = places[order]
        self._last_row[zones] = row
        return bool(new)

    def keep(self, row: int) -> None:
        """Remember how the hinges stand now, which is at `row`."""
        self._kept[row] = self._deformation.copy(), self._place.copy(), self._last_row == row

    def keep_only(self, rows: Collection[int]) -> None:
        self._kept = {row: self._kept[row] for row in rows if row in self._kept}

    def hinges(self, rows: Sequence[int], values: Array, in_time: bool = False) -> tuple[Hinge, ...]:
        """The hinges at the kept `rows`. `values` are the load factors, or the times, of all rows."""
        deformation, places, flowing = self._at(rows)
        structure = self._structure
        names = list(self._structure.model.members)
        bar = structure.members.bar[[zone.member for zone in self._zones]]
        amounts = np.where(bar, deformation[..., 0], np.abs(deformation[..., 4]))
        senses = amounts[np.argmax(amounts != 0, axis=0), np.arange(len(bar))]
        amounts[np.abs(amounts) < ONSET**0.5] = 0
        last_row = self._last_row.copy()
        for index, zone in enumerate(self._zones):
            if zone.twin is not None:
                amounts[:, zone.twin] += amounts[:, index]
                flowing[:, zone.twin] |= flowing[:, index]
                last_row[zone.twin] = last_row[[zone.twin, index]].max()

        def hinge(index: int, zone: _Zone) -> Hinge:
            length = structure.mesh.member_length[zone.member]
            value = float(values[zone.row])
            start, end = (
                np.array(structure.model.nodes[node])
                for node in structure.model.members[names[zone.member]].nodes
            )
            return Hinge(
                member=names[zone.member],
                at=float(zone.places[0] * length),
                point=tuple((start + zone.places[0] * (end - start)).tolist()),
                kind="hinge" if not bar[index] else "tension" if senses[index] > 0 else "compression",
                load_factor=None if in_time else value,
                time=value if in_time else None,
                step=min(int(np.searchsorted(rows, zone.row)), len(rows) - 1),
                closed=None if flowing[-1, index] else float(values[last_row[index]]),
                rotations=amounts[:, index],
                open=flowing[:, index],
                places=places[:, index] * length,
            )

        return tuple(hinge(index, zone) for index, zone in enumerate(self._zones) if zone.twin is None)

    def kinks(self, rows: Sequence[int]) -> Kinks:
        """The kinks of the hinges that lie between a member's ends at some time."""
        deformation, places, _ = self._at(rows)
        mesh = self._structure.mesh
        members = np.array([zone.member for zone in self._zones], int)
        inside = ((places > 0) & (places < 1)).any(axis=0) & ~self._structure.members.bar[members]
        at = places * mesh.member_length[members]
        return Kinks(members[inside], at[:, inside], deformation[:, inside, 1 : mesh.dimension])

    def _at(self, rows: Sequence[int]) -> tuple[Array, Array, Mask]:
        shape = len(rows), len(self._zones)
        deformation = np.zeros((*shape, 5))
        flowing = np.zeros(shape, bool)
        places = np.tile([zone.places[0] for zone in self._zones], (len(rows), 1))
        for step, row in enumerate(rows):
            for whole, part in zip((deformation, places, flowing), self._kept[row], strict=True):
                whole[step, : len(part)] = part
        return deformation, places, flowing

    def _fractions(self, sections: Indices) -> tuple[Indices, Array]:
        mesh = self._structure.mesh
        (element, position) = self._locate(sections)
        start, stop = mesh.fractions.take(element, axis=0).T
        fraction = start * (1 - position) + stop * position
        return mesh.member[element], np.where(self._structure.properties.bar[element], 0.5, fraction)

    def _zone_for(self, row: int, section: int, member: int, place: float) -> int:
        nearby = (
            index
            for index in self._of_member[member]
            if min(abs(place - other) for other in self._zones[index].places) <= self._near[member]
        )
        index = next(nearby, len(self._zones))
        if (peak := self._peak_of(section)) is not None:
            index = self._at_peak.setdefault(peak, index)
        if index < len(self._zones):
            self._zones[index].places.append(place)
            return index
        twin = None
        mesh = self._structure.mesh
        if place in (0, 1):
            node = (
                mesh.ends[mesh.first[member], 0] if place == 0 else mesh.ends[mesh.first[member + 1] - 1, 1]
            )
            if self._knees[node] and (first := self._at_knee.setdefault((int(node), row), index)) != index:
                twin = first
        self._zones.append(_Zone(member, row, [place], twin))
        self._of_member[member].append(index)
        return index


def _knees(structure: Structure) -> Mask:
    """The nodes at which two beams alone meet: if both ends yield there at once, that is one hinge."""
    mesh = structure.mesh
    meeting = np.bincount(mesh.ends[~structure.properties.bar].ravel(), minlength=len(mesh.points))
    in_bending = structure.supports.holding[:, mesh.dimension :]
    return (meeting == 2) & ~in_bending.all(axis=1)
