"""The buckling of the whole structure in a check, and what it does to each member's critical loads.

A plane model is lifted into space for it. A few loads stand for them all: for each length and each of its
forces, one that comes near to the greatest.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np
from scipy.sparse import csr_matrix

from strutwork.arrays import Array, Indices
from strutwork.design.members.cases import Actions, cases_in_batches
from strutwork.design.members.lengths import Lengths, lengths_of
from strutwork.design.members.ratios import BY_SIGN, HOGGING, MINOR, SAGGING, CriticalRatios
from strutwork.eigen.critical_loads import BENDING, IN_PLANE, OUT_OF_PLANE, CriticalLoads, Parts, SwayRelief
from strutwork.eigen.field import ModeField
from strutwork.eigen.modes import Modes, stop_if_cancelled
from strutwork.eigen.prestress import Prestress
from strutwork.messages import message
from strutwork.monitor import Monitor
from strutwork.results import StepResult
from strutwork.structure import Structure
from strutwork.structure.constants import on_their_sides
from strutwork.structure.framing import Framing, Line
from strutwork.structure.restraints.lifting import LIFT, can_be_lifted, lifted
from strutwork.structure.restraints.measured import Restraints
from strutwork.structure.restraints.rows import with_nodes_at_restraints
from strutwork.structure.rounding import conditioned_unless_loose

# Modes are sought up to this many times the load that first yields a member, where λ̄ is 0.25.
_CEILING = 16.0
# A load stands for the others in a length where its force is at least this share of theirs.
_NEARLY = 0.7
_MAX_LOADS = 6
# Elements between two joints, in a short line and in one of many joints.
_DIVISIONS = 4
_DIVISIONS_IF_MANY = 2


@dataclass(frozen=True)
class LowestMode:
    load: str
    modes: Modes

    @property
    def factor(self) -> float:
        return float(self.modes.values[0])


class WholeStability:
    """The structure of `restraints` under first-order `forces`, by their loads.

    Without `bending`, N alone counts. For `is_amplified`, see `CriticalRatios`.
    """

    def __init__(
        self,
        restraints: Restraints,
        forces: Mapping[str, StepResult],
        bending: bool = True,
        is_amplified: bool = False,
        monitor: Monitor | None = None,
    ) -> None:
        self.restraints = restraints
        self._forces = forces
        self._bending = bending
        self._is_amplified = is_amplified
        self._monitor = monitor or Monitor()
        self._poll = partial(stop_if_cancelled, self._monitor)
        self._lengths: Lengths = lengths_of(restraints)
        self._problems: dict[int, CriticalLoads] = {}
        self._modes: dict[tuple[int, int], tuple[float, LowestMode]] = {}

    @cached_property
    def ratios(self) -> CriticalRatios:
        """Where the loads differ in them, each ratio is that of the loads that come nearest to buckling."""
        if not self._governing:
            ones = np.ones((len(self._lengths.all), 4))
            return CriticalRatios(ones, ones, ones, self._is_amplified)
        forces, own, found, ratios = np.stack([self._under(load) for load in self._governing], axis=1)
        greatest = found.max(axis=0, initial=1e-300)
        heaviest = own.max(axis=0) / greatest
        # A load that is further from buckling than another counts ever less.
        least = np.minimum(heaviest, (ratios / np.maximum(found / greatest, 1e-9) ** 4).min(axis=0))
        of_heaviest = np.take_along_axis(forces, own.argmax(axis=0)[None], axis=0)[0]
        return CriticalRatios(_filled(heaviest), _filled(least), of_heaviest, self._is_amplified)

    def _under(self, load: int) -> Array:
        """The lengths' forces, their own inverse factors, the whole's, and the ratios: (4, lengths, 4)."""
        self._monitor.announce(message("Finding what buckles under '{load}'", load=list(self._forces)[load]))
        allowed = np.where(self._parts.exempt, 1.0, np.vstack([self._lengths.allowances, np.ones(3)]))
        forces, own = self._between_rigid_holds(load)
        problem = self._problem(load)
        found = problem.inverses(own, allowed, _CEILING / self._usage.max(), self._relief(load))
        self._keep_modes(load, problem)
        ratios = np.divide(own, found, out=allowed, where=own > 0)
        forces, own, found, ratios = (each[:-1, BY_SIGN] for each in (forces, own, found, ratios))
        is_hogging = self._usage[load, :, HOGGING] > self._usage[load, :, SAGGING]
        applies = own > 0
        applies[:, BENDING:] &= np.column_stack([~is_hogging, is_hogging])
        return np.array([forces, own * applies, found * applies, ratios])

    @cached_property
    def lowest(self) -> LowestMode | None:
        """The structure's first mode under any of the loads, unless that lies too high to matter.

        The loads that others stand for are tried too, where one of them could buckle it.
        """
        found = None
        others = [load for load in range(len(self._forces)) if load not in self._governing]
        for load in self._governing + others if self._governing else ():
            if load in others and not (found and found.factor < 1 / _NEARLY):
                break
            problem = self._problem(load) if load in self._governing else self._posed(load)
            if modes := problem.lowest(found.factor if found else _CEILING / self._usage.max()):
                found = LowestMode(list(self._forces)[load], modes)
        return found

    @cached_property
    def buckling_lengths(self) -> Array:
        """The effective lengths about the major and the minor axis: (members, 2)."""
        lengths, stated = self.restraints.buckling_lengths, self.restraints.stated_lengths
        return np.where(np.isnan(stated), lengths / np.sqrt(self.least_ratios[:, :BENDING]), stated)

    @cached_property
    def slenderness(self) -> Array:
        """Numbers that grow as a member's holds weaken: its two buckling lengths, and one for its moments."""
        return np.column_stack([self.buckling_lengths, self.least_ratios[:, BENDING:].min(axis=1) ** -0.5])

    @cached_property
    def least_ratios(self) -> Array:
        """The least of each ratio along each member: (members, 4)."""
        if not self._governing:
            return np.ones((len(self.restraints.buckling_lengths), 4))
        least = np.full((len(self.restraints.buckling_lengths), 4), np.inf)
        of_parts = np.vstack([self.ratios.values, np.ones(4)])
        np.minimum.at(least, self._field.structure.mesh.member, of_parts[self._parts.owner])
        return least

    def mode_of(self, length: int, in_plane: bool = False) -> LowestMode | None:
        """The mode of the whole structure that sets a critical load of a length, if one does."""
        return self._modes.get((length, int(not in_plane)), (0, None))[1] if self.ratios else None

    @property
    def is_lifted(self) -> bool:
        return self._field.structure.dimension > self.restraints.structure.dimension

    @cached_property
    def _actions(self) -> Actions:
        return Actions(self.restraints, list(self._forces.values()))

    @cached_property
    def _usage(self) -> Array:
        """The share of its elastic resistance that each force of each length uses: (loads, lengths, 4)."""
        return self._actions.usage() * [1, 1, self._bending, self._bending]

    @cached_property
    def _governing(self) -> list[int]:
        """The loads that stand for them all, the one that covers most first."""
        if not (self._forces and self._lengths.all and self._usage.any()):
            return []
        greatest = self._usage.max(axis=0)
        covers = self._usage >= _NEARLY * greatest
        uncovered = greatest**2
        chosen: list[int] = []
        slight = (greatest.max() / _CEILING) ** 2
        while len(chosen) < _MAX_LOADS and uncovered.max() > slight:
            # Among loads that cover alike, the heavier.
            chosen.append(
                int(((covers + self._usage / greatest.max()) * uncovered).sum(axis=(1, 2)).argmax())
            )
            if not uncovered[covers[chosen[-1]]].any():
                chosen[-1] = int((covers * uncovered).sum(axis=(1, 2)).argmax())
            uncovered = uncovered * ~covers[chosen[-1]]
        return chosen

    def _between_rigid_holds(self, load: int) -> Array:
        """The forces of each part, and one over the factors at which it buckles alone: (2, parts, 3)."""
        everyone = np.arange(len(self._lengths.all))
        found = np.zeros((2, len(everyone) + 1, 3))
        for batch, cases in cases_in_batches(self._actions, everyone, np.full(len(everyone), load)):
            found[:, batch] = cases.buckling_forces, cases.own_inverses(self._bending)
        return found

    @cached_property
    def _field(self) -> ModeField:
        whole, framing = self._whole, self.restraints.framing
        divided = with_nodes_at_restraints(whole, _divisions(framing), in_each_gap=2)
        if whole is self.restraints.structure:
            return ModeField(conditioned_unless_loose(divided), framing)
        return ModeField(divided, Framing(whole.model))

    @cached_property
    def _whole(self) -> Structure:
        structure = self.restraints.structure
        return Structure(lifted(self.restraints.framing)) if can_be_lifted(structure.model) else structure

    @cached_property
    def _parts(self) -> Parts:
        """The lengths, and after them one more part for the rigid links."""
        mesh, lengths, framing = self._field.structure.mesh, self._lengths, self.restraints.framing
        owner = lengths.at(mesh.member, mesh.fractions.mean(axis=1))
        exempt = np.zeros((len(lengths.all) + 1, 3), bool)
        np.logical_or.at(exempt[:, :BENDING], owner, ~np.isnan(self.restraints.stated_lengths[mesh.member]))
        exempt[:, BENDING] = not self._bending
        line = np.append(lengths.of_segments("line")[lengths.column("segment")], len(framing.lines))
        return Parts(owner, line, exempt, self._is_turned[mesh.member])

    @cached_property
    def _is_turned(self) -> np.ndarray:
        """The members of a model that stays plane, and that bend in it about their minor axis."""
        return on_their_sides(self._whole.model)

    def _problem(self, load: int) -> CriticalLoads:
        if load not in self._problems:
            self._problems[load] = self._posed(load)
        return self._problems[load]

    def _posed(self, load: int) -> CriticalLoads:
        return CriticalLoads(self._field, self._prestress(load), self._parts, self._poll)

    def _prestress(self, load: int) -> Prestress:
        prestress = Prestress.in_sample(self.restraints.structure, list(self._forces.values())[load])
        return prestress.in_space(self._whole) if self.is_lifted else prestress

    def _keep_modes(self, load: int, problem: CriticalLoads) -> None:
        for key, modes in problem.modes.items():
            if modes.values[0] < self._modes.get(key, (np.inf, None))[0]:
                self._modes[key] = modes.values[0], LowestMode(list(self._forces)[load], modes)

    def _relief(self, load: int) -> SwayRelief:
        """A load P that enters a column at a height H leans it with a stiffness of −P/H, if the frame sways.

        The frame's own analysis has that, so its columns keep their storeys' heights.
        """
        rows, part, plane, below, above, height = self._storey_joints
        axial = self._problem(load).axial_forces
        entering = np.maximum(np.append(axial, 0.0)[above].clip(max=0) - axial[below], 0)
        return SwayRelief(rows, entering / height * ~self._parts.exempt[part, plane], part, plane)

    @cached_property
    def _storey_joints(self) -> tuple[csr_matrix, Indices, Indices, Indices, Indices, Array]:
        """The joints of the frames' columns: their drifts, parts, planes, members, and heights."""
        framing, field = self.restraints.framing, self._field
        connectivity, dimension = framing.connectivity, field.structure.dimension
        found, directions = [], []
        for line in (each for each in framing.lines if (framing.roles[list(each.members)] == "column").all()):
            upwards = 1 if line.axes[0, 0, connectivity.up] > 0 else -1
            foot, *joints = line.joints[::upwards]
            for station in joints:
                below, above = (*line.beside(station)[::upwards], -1)[:2]
                for plane in (IN_PLANE, OUT_OF_PLANE):
                    direction = connectivity.section_axes[below, 1 + plane]
                    if _sways_as_a_frame(framing, line, station, direction):
                        height = abs(line.distances[station] - line.distances[foot])
                        found.append((line.nodes[station], line.nodes[foot], plane, below, above, height))
                        directions.append((LIFT @ direction if self.is_lifted else direction)[:dimension])
        *numbers, height = np.reshape(found, (-1, 6)).T
        node, foot, plane, below, above = np.array(numbers, int)
        columns = dimension * np.column_stack([node, foot])[..., None] + np.arange(dimension)
        values = np.reshape(directions, (-1, 1, dimension)) * [[1], [-1]]
        places = np.repeat(np.arange(len(node)), 2 * dimension), columns.ravel()
        drifts = (
            csr_matrix((values.ravel(), places), (len(node), field.translations.shape[0]))
            @ field.translations
        )
        return drifts, self._lengths.at(below, np.full(len(below), 0.5)), plane, below, above, height


def _filled(ratios: Array) -> Array:
    """Out of the plane, a force that no governing load has fares as the worst of the others in its length."""
    worst = np.where(ratios[:, MINOR:] > 0, ratios[:, MINOR:], 1.0).min(axis=1).clip(max=1)
    return np.where(ratios > 0, ratios, np.column_stack([np.ones(len(worst)), worst, worst, worst]))


def _sways_as_a_frame(framing: Framing, line: Line, station: int, direction: Array) -> bool:
    """Whether a beam is rigidly joined to a column from a direction, or others hold a column of bars."""
    connectivity, node = framing.connectivity, line.nodes[station]
    others = framing.others(line, station)
    if not connectivity.bar[list(line.members)].all():
        others = [each for each in others if connectivity.joint(each, node, "M")]
    return connectivity.points_along(others, direction)


def _divisions(framing: Framing) -> Indices:
    """For each member, its share of the elements between the two joints that it lies between."""
    divisions = np.ones(len(framing.line_of), int)
    members = list(framing.model.members.values())
    for line in framing.lines:
        is_decked = any(
            not (each.at or each.every) for own in line.members for each in members[own].restraints
        )
        count = _DIVISIONS_IF_MANY if len(line.joints) > 3 and not is_decked else _DIVISIONS
        gaps = np.repeat(np.diff(line.joint_distances), np.diff(line.joints))
        divisions[list(line.members)] = np.ceil(count * np.diff(line.distances) / gaps - 1e-6)
    return divisions
