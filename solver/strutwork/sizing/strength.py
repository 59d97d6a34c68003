"""The limits on the forces in a section, wherever along a member they are worst."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import product

import numpy as np

from strutwork.arrays import Array, Indices, Mask
from strutwork.messages import message, number, quantity
from strutwork.model import MEMBER_FORCES, Model
from strutwork.sizing.response import Response
from strutwork.sizing.rows import Rows
from strutwork.sizing.traits import Change, Traits
from strutwork.structure.constants import on_their_sides
from strutwork.structure.pieces import evaluate, highest
from strutwork.units import FORCE, LENGTH

_EITHER, _TENSION, _COMPRESSION = (1, -1), (1,), (-1,)


@dataclass(frozen=True)
class Formula:
    """A sum of forces, each with the signs in which it counts and the trait that resists it."""

    limit: str
    subject: str
    terms: Mapping[str, tuple[tuple[int, ...], str]]

    def holds_in(self, dimension: int) -> bool:
        return any(force in MEMBER_FORCES[dimension] for force in self.terms)


def _fibre(side: str, signs: tuple[int, ...]) -> Formula:
    terms = {"N": (signs, f"{side}_A"), "M": (_EITHER, f"{side}_W"), "M_minor": (_EITHER, f"{side}_W_minor")}
    return Formula("stress", message("the stress in {side}", side=side), terms)


FORMULAS = (
    _fibre("tension", _TENSION),
    _fibre("compression", _COMPRESSION),
    Formula(
        "combined_forces",
        message("axial force with bending"),
        {"N": (_EITHER, "Np"), "M": (_EITHER, "Mp"), "M_minor": (_EITHER, "Mp_minor")},
    ),
    Formula("shear", "shear", {"V": (_EITHER, "Vp")}),
    Formula("shear", message("shear across the width"), {"V_minor": (_EITHER, "Vp_minor")}),
    Formula("member_buckling", message("buckling about the major axis"), {"N": (_COMPRESSION, "Nb")}),
    Formula("member_buckling", message("buckling about the minor axis"), {"N": (_COMPRESSION, "Nb_minor")}),
    Formula(
        "section_class", message("the compression that its class allows"), {"N": (_COMPRESSION, "N_class")}
    ),
)


class SectionRows(Rows):
    """A row at both ends of each piece, and at its summit where a load bends it. `factor` scales forces."""

    def __init__(self, formula: Formula, response: Response, traits: Traits, factor: float = 1.0) -> None:
        structure, names = response.structure, MEMBER_FORCES[response.structure.dimension]
        self._formula, self._response = formula, response
        terms = {names.index(force): term for force, term in formula.terms.items() if force in names}
        self._forces, self._resistances = list(terms), [trait for _, trait in terms.values()]
        element, span = structure.pieces.element, response.loading.span[:, self._forces]
        resistance = np.column_stack([traits[name] for name in self._resistances])[element]
        signs = np.array(list(product(*(signs for signs, _ in terms.values()))))
        weights = factor * signs * np.nan_to_num(1 / resistance)[:, None]
        polynomials = response.sample.force_polynomials[:, self._forces]
        sums = weights @ polynomials

        bends = any(force in formula.terms for force in ("M", "M_minor"))
        uneven = span[..., 1:].any(axis=(1, 2)) | (bends & ~structure.properties.bar[element])
        varies, curved = np.flatnonzero(uneven), np.flatnonzero(span[..., 2:].any(axis=(1, 2)))
        summits, places = highest(sums[curved]) if len(curved) else (np.empty((0, 1)),) * 2
        self._piece = np.concatenate([np.arange(len(element)), varies, curved])
        inner = places[np.arange(len(curved)), summits.argmax(axis=1)]
        self._at = np.concatenate([np.zeros(len(element)), np.ones(len(varies)), inner])
        values = evaluate(sums[self._piece], self._at)
        self._weights = weights[self._piece, values.argmax(axis=1)]
        self._values = evaluate(polynomials[self._piece], self._at)
        super().__init__(
            formula.limit, response.load, np.maximum(values.max(axis=1), 0), element[self._piece]
        )
        self.unknown: Mask = np.zeros(len(structure.members.bar), bool)
        """The members that have such a force, and lack what resists it."""
        acts = (signs[:, None] * self._values).max(axis=0) > 1e-9 * np.abs(polynomials).max()
        self.unknown[self.member[(acts & np.isnan(resistance[self._piece])).any(axis=1)]] = True

    def effects(self, change: Change, rows: Indices) -> Array:
        weights = self._weights[rows, :, None]
        shifts = self._response.force_shifts(change, self._piece[rows], self._at[rows])[:, self._forces]
        stronger = np.stack([change.growth[name].T[self.member[rows]] for name in self._resistances], axis=1)
        effects = change.quotient(weights * self._values[rows, :, None], weights * shifts, stronger).sum(
            axis=1
        )
        return effects.T * (self.utilisation[rows] > 0)

    def describe(self, row: int) -> str:
        structure, member, piece = self._response.structure, self.member[row], self._piece[row]
        model, pieces, subject = structure.model, structure.pieces, self._formula.subject
        if on_their_sides(model)[member]:
            subject = (
                subject.replace("major", "minor") if "major" in subject else subject.replace("minor", "major")
            )
        if len(self._forces) > 1:
            distance = (
                pieces.start[piece] * structure.mesh.length[member] + self._at[row] * pieces.length[piece]
            )
            where = (
                ""
                if structure.members.bar[member]
                else message(", {distance} along it", distance=quantity(distance, LENGTH, model.units))
            )
            return message(
                "{subject} in {named}{where}", subject=subject, named=_named(model, member), where=where
            )
        force, allowed = (
            abs(self._values[row, 0]),
            1 / (abs(self._weights[row, 0]) or 1 / np.finfo(float).max),
        )
        return message(
            "{subject} in {named}: {force} of {allowed}",
            subject=subject,
            named=_named(model, member),
            force=number(force),
            allowed=quantity(allowed, FORCE, model.units),
        )


class RuleRows(Rows):
    """What a section is, against the most that it may be. A rule that is kept uses nothing up."""

    def __init__(self, limit: str, model: Model, found: Array, most: Array) -> None:
        self._model, self._found, self._most = model, found, most
        self.unknown = np.isnan(found)
        broken = found > most * (1 + 1e-9)
        super().__init__(limit, "", np.where(broken, found / most, 0.0), np.arange(len(found)))

    def effects(self, change: Change, rows: Indices) -> Array:
        return np.zeros((len(change), len(rows)))

    def describe(self, row: int) -> str:
        member, found, most = _named(self._model, row), self._found[row], self._most[row]
        if self.limit == "section_class":
            return message(
                "{member} is of class {found}, and needs class {most}",
                member=member,
                found=f"{found:.0f}",
                most=f"{most:.0f}",
            )
        return message(
            "{member} is {found} deep, and may be {most}",
            member=member,
            found=quantity(found, LENGTH, self._model.units),
            most=number(most),
        )


def rule_rows(model: Model, traits: Traits, most_depth: Array, needed_class: Array) -> Iterator[RuleRows]:
    if "depth" in traits:
        yield RuleRows("depth", model, traits["depth"], most_depth)
    if (needed_class < 4).any():
        yield RuleRows("section_class", model, traits["class"], needed_class)


def _named(model: Model, member: int) -> str:
    return message("member '{member}'", member=list(model.members)[member])
