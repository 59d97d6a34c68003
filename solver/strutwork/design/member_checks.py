"""Every physical member of a structure under every load, by the rules of a design code."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from strutwork.arrays import Array, Indices
from strutwork.codes.materials import material_kind
from strutwork.codes.members import CHECKS
from strutwork.codes.working import WorkingLine
from strutwork.design.members.bars import HARMLESS_WEIGHT
from strutwork.design.members.cases import Actions, Cases, cases_in_batches
from strutwork.design.members.general_method import TaperVerdicts
from strutwork.design.members.modes import BucklingMode, buckling_mode, mode_along
from strutwork.design.members.verdicts import Governing, Verdicts
from strutwork.design.stability import WholeStability
from strutwork.eigen.naming import kinds_of
from strutwork.messages import message
from strutwork.model import Section
from strutwork.model.options.sizing import Code
from strutwork.results import StepResult

__all__ = ["CHECKS", "TITLES", "BucklingMode", "Calculation", "MemberChecks", "WorkingLine"]

TITLES = {
    "tension": message("tension"),
    "compression": message("compression"),
    "bending": message("bending"),
    "bending_minor": message("bending about the minor axis"),
    "shear": message("shear"),
    "torsion": message("torsion"),
    "section": message("the cross-section under combined forces"),
    "interaction": message("bending with axial force"),
    "warping": message("bending with torsion"),
}
_MAX_FACTOR, _BISECTIONS = 1e6, 20


@dataclass(frozen=True)
class Calculation:
    """One check of a physical member under one load, from `start` to `stop` along it."""

    check: str
    title: str
    load: str
    clause: str
    utilisation: float
    start: float
    stop: float
    lines: list[WorkingLine]


class MemberChecks:
    """Each part is worked out when first asked for. `forces` are by their loads' labels, on any mesh."""

    def __init__(self, stability: WholeStability, code: Code, forces: Mapping[str, StepResult]) -> None:
        self.stability = stability
        self.code = code
        self.framing = stability.restraints.framing
        self.model = stability.restraints.structure.model
        self.pieces = self.framing.pieces
        self.loads = list(forces)
        self._samples = list(forces.values())
        self._members = list(self.model.members.values())

    def extended(self, forces: Mapping[str, StepResult]) -> "MemberChecks":
        """The same with more `forces`, which alone are worked out anew."""
        more = MemberChecks(self.stability, self.code, forces)
        both = MemberChecks(
            self.stability, self.code, dict(zip(self.loads, self._samples, strict=True)) | {**forces}
        )
        old, new = self._everything, more._everything
        omitted = {
            reason: old[2].get(reason, set()) | new[2].get(reason, set()) for reason in old[2] | new[2]
        }
        both._everything = np.hstack([old[0], new[0]]), np.hstack([old[1], new[1]]), omitted
        return both

    @cached_property
    def utilisations(self) -> Array:
        """(pieces, loads, CHECKS): zero where a check does not apply."""
        return self._by_piece(self._everything[0])

    @cached_property
    def buckling_utilisations(self) -> Array:
        """(pieces, loads): of the resistances that a member's buckling sets."""
        return self._by_piece(self._everything[1])

    @property
    def not_checked(self) -> dict[str, list[str]]:
        """The physical members that the rules do not cover, by the reason."""
        return {
            reason: [self.pieces[each].name for each in sorted(own)]
            for reason, own in self._everything[2].items()
        }

    @property
    def notes(self) -> list[str]:
        """What the rules assumed or left out."""
        used = dict(zip(CHECKS, self.utilisations.max(axis=1).T, strict=True))
        sections = [self._actions.steel(piece.members[0], {}) for piece in self.pieces]
        shapes, is_open = (
            np.array([each.shape for each in sections]),
            np.array([each.is_open for each in sections]),
        )
        notes = [message("Connections, net sections at holes, and webs under point loads are not checked.")]
        if (self._actions.of_pieces[1] & (shapes == "angle") & (used["compression"] > 0)).any():
            notes.append(
                message(
                    "Angles in a web or a brace are taken as joined by their longer leg, with welds or "
                    "at least two bolts at each end."
                )
            )
        if any(each.resistances for each in sections):
            notes.append(
                message(
                    "Bought-in sections are held to their makers' resistances, which must be those for their "
                    "spans and restraints. Their sheeting is taken to carry any load along the slope."
                )
            )
        if self.model.tapers:
            notes.append(
                message(
                    "Tapers and haunches are checked by the general method, section by section, each with "
                    "its own class. The flange in the middle of a haunch adds to its stiffness, but not to "
                    "its resistance."
                )
            )
        if (shapes == "double_angle").any():
            notes.append(
                message(
                    "Double angles are taken to act as one. EN 1993-1-1 asks for packs at most 15 times an "
                    "angle's least radius of gyration apart. AISC 360 allows 40 times, if they are welded or "
                    "pretensioned and an angle between them has at most 3/4 of the member's slenderness."
                )
            )
        if (is_open & (used["bending"] > 0)).any():
            notes.append(
                message(
                    "Where no height is stated, loads act on the upper flange of a beam, and on the worse "
                    "flange of a column."
                )
            )
        if ((shapes == "channel") & (used["bending"] > 0.1)).any():
            notes.append(
                message(
                    "Loads on a channel act at its centroid and twist it, unless it has a restraint or they "
                    "are stated to act at its shear centre."
                )
            )
        if ((shapes == "angle") & (used["bending"] > 0.1)).any():
            notes.append(message("Loads on angles are taken to pass through their shear centres."))
        if self.model.columns.bar.any():
            notes.append(
                message(
                    "The bending of a bar under its own weight is left out up to {share} % of its yield "
                    "moment, and that of a rod always.",
                    share=f"{100 * HARMLESS_WEIGHT:g}",
                )
            )
        if any(member.only == "tension" for member in self._members):
            notes.append(message("Members that take tension alone are not checked for loads along them."))
        return notes

    def trial(
        self, pieces: Sequence[int] | Indices, loads: Sequence[int] | Indices, sections: Mapping[str, Section]
    ) -> Array:
        """(pieces, loads, CHECKS) with other `sections` under the same forces; inf where not covered."""
        own = np.flatnonzero(np.isin(self._piece, pieces))
        found = np.zeros((len(own), len(loads), len(CHECKS)))
        rows, columns = np.indices(found.shape[:2]).reshape(2, -1)
        for batch, verdicts in self._verdicts(own[rows], np.asarray(loads, int)[columns], sections):
            uncovered = np.any(
                [np.zeros(len(batch), bool), *(each.cases for each in verdicts.omissions)], axis=0
            )
            found[rows[batch], columns[batch]] = np.where(uncovered[:, None], np.inf, verdicts.utilisations)
        return self._by_piece(found, own)[np.asarray(pieces, int)]

    def buckling_factors(self) -> Array:
        """(pieces, loads): the factor on the forces that reaches a buckling resistance, or inf."""
        inverse = np.zeros(self._everything[1].shape)
        lengths, loads = np.nonzero(self._everything[1])
        for batch, verdicts in self._verdicts(lengths, loads):
            # No utilisation is far from proportional, so each root lies near that of a straight line.
            low, high = np.outer([1 / 64, 8], np.minimum(1 / verdicts.buckling(), _MAX_FACTOR))
            high = np.maximum(high, 1.0)
            for _ in range(_BISECTIONS):
                middle = np.sqrt(low * high)
                fails = verdicts.buckling(middle) > 1
                low, high = np.where(fails, low, middle), np.where(fails, middle, high)
            inverse[lengths[batch], loads[batch]] = 1 / high
        worst = self._by_piece(inverse)
        return np.divide(1, worst, out=np.full(worst.shape, np.inf), where=worst > 0)

    def details(self) -> dict[str, dict[str, dict[str, Any]]]:
        """Member → check → its governing case, as plain values in the model's units."""
        units = self.model.units
        entries: list[dict[str, dict[str, Any]]] = [{} for _ in self.pieces]
        for piece, name, load, verdicts, case in self._governing(range(len(self.pieces))):
            governing = verdicts.governing(case, name)
            check, working = governing.check, verdicts.working(governing)
            by_load = self.utilisations[piece, :, CHECKS.index(name)]
            utilisation = float(by_load[load])
            entries[piece][name] = {
                "utilisation": utilisation,
                "demand": utilisation if check.demand is None else working.in_units(check.demand, units),
                "resistance": 1.0 if check.resistance is None else working.in_units(check.resistance, units),
                "load": self.loads[load],
                "clause": check.clause,
                "values": working.values(units),
                "by_load": by_load.round(3).tolist(),
            }
        ordered = [{name: each[name] for name in CHECKS if name in each} for each in entries]
        owners = zip(self.model.members.items(), self.framing.piece_of, strict=True)
        return {name: ordered[piece] for (name, member), piece in owners if not member.is_rigid}

    def calculation(self, member: str, load: str | None = None) -> list[Calculation]:
        """Of each check that applies to a member's physical member: under `load`, or under its worst."""
        found = {}
        for _, name, index, verdicts, case in self._governing([self._piece_named(member)], load):
            governing = verdicts.governing(case, name)
            found[name] = Calculation(
                name,
                TITLES[name],
                self.loads[index],
                governing.check.clause,
                float(verdicts.utilisations[case, CHECKS.index(name)]),
                *self._extent(verdicts.cases, case, governing),
                verdicts.working(governing).lines(self.model.units),
            )
        return [found[name] for name in CHECKS if name in found]

    def mode(self, member: str, check: str, load: str | None = None) -> BucklingMode | None:
        """Out of its plane, for "bending" or "compression": under `load`, or under the worst."""
        for _, name, index, verdicts, case in self._governing([self._piece_named(member)], load):
            if name == check and name in ("bending", "compression"):
                cases, length = verdicts.cases, int(verdicts.cases.lengths[case])
                if whole := self.stability.mode_of(length) or (
                    name == "compression" and self.stability.mode_of(length, in_plane=True)
                ):
                    line = self.framing.lines[self.framing.line_of[self.model.member_index[member]]]
                    return mode_along(line, whole.modes, self.stability.is_lifted)
                one = Cases(cases.actions, cases.steel, cases.steel_of, np.array([index]), np.array([length]))
                return buckling_mode(one, axial=name == "compression")
        return None

    def lowest_mode(self) -> BucklingMode | None:
        """The first mode of the whole structure, along the line of the member that moves most in it."""
        if not (lowest := self.stability.lowest):
            return None
        member = lowest.modes.field.framing.pieces[kinds_of(lowest.modes)[0].piece].members[0]
        line = self.framing.lines[self.framing.line_of[member]]
        return mode_along(line, lowest.modes, self.stability.is_lifted)

    @cached_property
    def _actions(self) -> Actions:
        return Actions(self.stability.restraints, self._samples)

    @cached_property
    def _piece(self) -> Indices:
        """Of each length."""
        return self._actions.lengths.column("piece").astype(int)

    @cached_property
    def _everything(self) -> tuple[Array, Array, dict[str, set[int]]]:
        """By length and load, the utilisations and those of buckling; and the pieces that are not covered."""
        shape = len(self._piece), len(self.loads)
        utilisations, buckling = np.zeros((*shape, len(CHECKS))), np.zeros(shape)
        omitted: dict[str, set[int]] = {}
        lengths, loads = np.indices(shape).reshape(2, -1)
        for batch, verdicts in self._verdicts(lengths, loads):
            cases = lengths[batch], loads[batch]
            utilisations[cases], buckling[cases] = verdicts.utilisations, verdicts.buckling()
            for reason, uncovered in verdicts.omissions:
                if uncovered.any():
                    omitted.setdefault(reason, set()).update(self._piece[cases[0][uncovered]].tolist())
        return utilisations, buckling, omitted

    def _piece_named(self, member: str) -> int:
        return int(self.framing.piece_of[self.model.member_index[member]])

    def _verdicts(
        self, lengths: Indices, loads: Indices, sections: Mapping[str, Section] | None = None
    ) -> Iterator[tuple[Indices, Verdicts]]:
        """Batches of the cases, each of one section and material."""
        for batch, cases in cases_in_batches(self._actions, lengths, loads, self.stability.ratios, sections):
            member = self._members[self._actions.examples[cases.lengths[0]]]
            judge = TaperVerdicts if self._actions.lengths.all[cases.lengths[0]].tapers else Verdicts
            yield (
                batch,
                judge(cases, material_kind(self.model.material_of(member), self.model.units), self.code),
            )

    def _by_piece(self, values: Array, lengths: Indices | slice = slice(None)) -> Array:
        """The greatest of each physical member's lengths."""
        found = np.zeros((len(self.pieces), *values.shape[1:]))
        pieces, first = np.unique(self._piece[lengths], return_index=True)
        found[pieces] = np.maximum.reduceat(values, first)
        return found

    def _governing(
        self, pieces: Sequence[int], load: str | None = None
    ) -> Iterator[tuple[int, str, int, Verdicts, int]]:
        """For each check that applies: the piece, its name, the load, and the verdicts with its case."""
        loads = np.arange(len(self.loads)) if load is None else np.array([self.loads.index(load)])
        wanted = []
        for piece in pieces:
            first, last = np.searchsorted(self._piece, [piece, piece + 1])
            own = self._everything[0][first:last, loads].reshape(-1, len(CHECKS))
            for check in np.flatnonzero(own.any(axis=0)):
                length, index = divmod(int(own[:, check].argmax()), len(loads))
                wanted.append((first + length, loads[index], check))
        lengths, chosen, checks = np.array(wanted, int).reshape(-1, 3).T
        for batch, verdicts in self._verdicts(lengths, chosen):
            for case, row in enumerate(batch.tolist()):
                yield int(self._piece[lengths[row]]), CHECKS[checks[row]], int(chosen[row]), verdicts, case

    def _extent(self, cases: Cases, case: int, governing: Governing) -> tuple[float, float]:
        """Along the physical member, from its first node, in the model's units."""
        axis, length = self._actions.lengths.axis, self._actions.lengths.all[cases.lengths[case]]
        places = [length.start, length.stop]
        if governing.station is not None:
            places = [self._actions.diagrams.stations[1][cases.loads[case], governing.station]]
        piece = self.pieces[length.piece]
        first = piece.members[0]
        forwards = self._members[first].nodes[0] == self.framing.node_names[piece.nodes[0]]
        distances = abs(np.array(places) - (axis.starts if forwards else axis.stops)[first]) / axis.metre
        return round(float(distances.min()), 4), round(float(distances.max()), 4)
