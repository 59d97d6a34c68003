"""What `buckling` and `modal` both say of their modes: names, tables, and what was assumed."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from strutwork.arrays import Array
from strutwork.eigen.modes import Modes
from strutwork.eigen.naming import EQUAL, ModeKind, kinds_of
from strutwork.messages import listing, message
from strutwork.model import FREEDOMS
from strutwork.results import Column, Steps, Table
from strutwork.results.as_json import by_name

_ROLES = {
    "column": message("column"),
    "beam": message("beam"),
    "rafter": message("rafter"),
    "chord": message("chord"),
    "web": message("web member"),
    "brace": message("brace"),
    "purlin": message("purlin"),
}
_OF_FRAME = {
    "sway x": message("sway in x"),
    "sway y": message("sway in y"),
    "sway": message("sway in x and y"),
    "turn": message("twist of the frame in plan"),
}


class NamedModes:
    """`shown` are the numbers that stand for the modes' values: load factors, or frequencies."""

    def __init__(self, modes: Modes, kind: str, shown: Array, kinds: list[ModeKind] | None = None) -> None:
        self.modes, self.kind, self.shown = modes, kind, shown
        self.kinds = kinds_of(modes) if kinds is None else kinds
        self.pieces = [modes.field.framing.pieces[each.piece] for each in self.kinds]
        self.members = [modes.field.framing.member_names[min(piece.members)] for piece in self.pieces]
        self.names = [self._name(index) for index in range(len(self.kinds))]

    def steps(self, values_in_words: list[str]) -> Steps:
        labels, picked = [], np.zeros((len(self.kinds), len(self.modes.structure.model.members)), bool)
        for index, (kind, value) in enumerate(zip(self.kinds, values_in_words, strict=True)):
            more = message(" ({count} alike)", count=kind.count) if kind.count > 1 else ""
            labels.append(
                message(
                    "Mode {mode}: {value}, {name}{more}",
                    mode=index + 1,
                    value=value,
                    name=self.names[index],
                    more=more,
                )
            )
            picked[index, list(self.pieces[index].members)] = kind.motion not in _OF_FRAME
        return replace(self.modes.steps(self.kind, tuple(labels), self.shown), picked=picked)

    def table(self, title: str, columns: tuple[Column, ...], values: Array) -> Table:
        """`values` (modes, columns) stand between each mode's number and its kind."""
        rows = (
            (index + 1, *row, self.names[index], self.kinds[index].count)
            for index, row in enumerate(values.tolist())
        )
        columns = (Column("Mode"), *columns, Column("Kind"), Column("Modes alike"))
        return Table(title, columns, tuple(rows), tuple(range(len(values))), tuple(self.members))

    def summaries(self, key: str) -> list[dict[str, Any]]:
        """For the JSON, with each mode's value under `key`."""
        return [
            {key: value, "name": name, "member": member, "local": kind.local, "count": kind.count}
            for value, name, member, kind in zip(
                self.shown, self.names, self.members, self.kinds, strict=True
            )
        ]

    def entries(self, key: str, **columns: Any) -> list[dict[str, Any]]:
        """`summaries`, with each mode's values of `columns`, and its shape."""
        model, entries = self.modes.structure.model, self.summaries(key)
        steps = self.modes.steps(self.kind, tuple(self.names), self.shown)
        for index, entry in enumerate(entries):
            del entry["count"]
            entry |= {name: column[index] for name, column in columns.items()}
            entry["displacements"] = by_name(
                model.nodes, FREEDOMS[model.dimension], steps.sample(index).node_displacements
            )
        return entries

    def notes(self) -> Iterator[str]:
        structure, field = self.modes.structure, self.modes.field
        if any(kind.count > 1 for kind in self.kinds):
            yield message(
                "Local modes of like members that lie within {share} of each other are shown as one, "
                "with their count.",
                share=f"{EQUAL if self.kind == 'buckling' else EQUAL / 2:.0%}",
            )
        if halved := structure.member_names((self.modes.shares > 0) & self.modes.slack):
            yield message(
                "This load leaves {members} slack. Since one of each opposed pair takes up as soon as "
                "the frame moves, each counts with up to half its stiffness.",
                members=listing("member", halved),
            )
        if left_out := structure.member_names(self.modes.shares == 0):
            yield message(
                "This load leaves {members} slack with no opposite one to take up. They give no stiffness.",
                members=listing("member", left_out),
            )
        if field.walls and any(member.restraints for member in structure.model.members.values()):
            yield message(
                "Restraints hold each flange in line with its member's joints. They do not brace the frame."
            )
        bare = np.isnan(structure.properties.Iw) & ~structure.properties.bar & ~structure.properties.rigid
        if field.walls and bare.any():
            yield message(
                "No warping constant Iw is known for {members}, so an I-shape there would twist too easily.",
                members=listing("member", structure.member_names(bare)),
            )

    def _name(self, index: int) -> str:
        motion, piece, buckling = self.kinds[index].motion, self.pieces[index], self.kind == "buckling"
        member = message("{role} '{name}'", role=_ROLES.get(piece.role, message("member")), name=piece.name)
        if motion in _OF_FRAME:
            return _OF_FRAME[motion]
        if self.modes.structure.dimension == 2 and motion == "major":
            motion = "plane"
        names = _buckling_names(member) if buckling else _vibration_names(member)
        return names[motion]


def _buckling_names(member: str) -> dict[str, str]:
    return {
        "plane": message("flexural buckling of {member}", member=member),
        "major": message("buckling of {member} about its major axis", member=member),
        "minor": message("buckling of {member} about its minor axis", member=member),
        "twist": message("torsional buckling of {member}", member=member),
        "lateral-torsional": message("lateral-torsional buckling of {member}", member=member),
        "flexural-torsional": message("flexural-torsional buckling of {member}", member=member),
        **dict.fromkeys(
            ("axial", "vertical", "other"), message("buckling of the frame around {member}", member=member)
        ),
    }


def _vibration_names(member: str) -> dict[str, str]:
    return {
        "plane": message("bending of {member}", member=member),
        "major": message("bending of {member} about its major axis", member=member),
        "minor": message("bending of {member} about its minor axis", member=member),
        "axial": message("stretching of {member}", member=member),
        "twist": message("twisting of {member}", member=member),
        "vertical": message("vertical motion, most in {member}", member=member),
        "other": message("motion of the frame around {member}", member=member),
        **dict.fromkeys(
            ("lateral-torsional", "flexural-torsional"),
            message("sideways bending and twisting of {member}", member=member),
        ),
    }
