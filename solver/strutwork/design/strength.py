"""The limits on a section and on the forces in it, wherever along a member they are worst."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import product

import numpy as np

from strutwork.arrays import Array
from strutwork.codes.en1993 import section_class
from strutwork.design.limit_check import LimitCheck
from strutwork.design.load_effects import LoadEffects
from strutwork.design.resistances import Resistances, along_tapers
from strutwork.design.sections import Design
from strutwork.messages import message, quantity, share_of
from strutwork.model import MEMBER_FORCES, Model
from strutwork.structure.constants import on_their_sides
from strutwork.structure.pieces import evaluate, highest
from strutwork.units import FORCE, LENGTH, STRESS

_EITHER = (1, -1)
_TENSION = (1,)
_COMPRESSION = (-1,)


@dataclass(frozen=True)
class Formula:
    """A sum of forces, each with the signs in which it counts and the name of what resists it."""

    limit: str
    subject: str
    terms: Mapping[str, tuple[tuple[int, ...], str]]

    def holds_in(self, dimension: int) -> bool:
        return any(force in MEMBER_FORCES[dimension] for force in self.terms)


def _fibre(side: str, subject: str, signs: tuple[int, ...]) -> Formula:
    terms = {"N": (signs, f"{side}_A"), "M": (_EITHER, f"{side}_W"), "M_minor": (_EITHER, f"{side}_W_minor")}
    return Formula("stress", subject, terms)


def _strut(limit: str, subject: str, resistance: str) -> Formula:
    return Formula(limit, subject, {"N": (_COMPRESSION, resistance)})


_MAJOR = message("buckling about the major axis")
_MINOR = message("buckling about the minor axis")
FORMULAS = (
    _fibre("tension", message("the stress in tension"), _TENSION),
    _fibre("compression", message("the stress in compression"), _COMPRESSION),
    Formula(
        "combined_forces",
        message("axial force with bending"),
        {"N": (_EITHER, "Np"), "M": (_EITHER, "Mp"), "M_minor": (_EITHER, "Mp_minor")},
    ),
    Formula("shear", message("shear"), {"V": (_EITHER, "Vp")}),
    Formula("shear", message("shear across the width"), {"V_minor": (_EITHER, "Vp_minor")}),
    _strut("member_buckling", _MAJOR, "Nb"),
    _strut("member_buckling", _MINOR, "Nb_minor"),
    _strut("stability", _MAJOR, "euler"),
    _strut("stability", _MINOR, "euler_minor"),
)
_CLASS = _strut("section_class", message("the compression that its class allows"), "N_class")


class SectionCheck(LimitCheck):
    """A row at both ends of each piece, and at its summit where a load bends it. `factor` scales forces.

    Each row is `at` a place along its `piece`, and is the sum of `weights` times the `values` of `forces`.
    """

    def __init__(
        self, formula: Formula, effects: LoadEffects, resistances: Resistances, factor: float = 1.0
    ) -> None:
        structure = effects.structure
        names = MEMBER_FORCES[effects.structure.dimension]
        self._formula = formula
        self.effects = effects
        terms = {names.index(force): term for force, term in formula.terms.items() if force in names}
        self.forces = list(terms)
        self.resisted_by = [name for _, name in terms.values()]
        element = structure.pieces.element
        span = effects.loading.span[:, self.forces]
        resistance = np.column_stack(
            [along_tapers(resistances, name, structure) for name in self.resisted_by]
        )
        signs = np.array(list(product(*(signs for signs, _ in terms.values()))))
        weights = factor * signs * np.nan_to_num(1 / resistance)[:, None]
        polynomials = effects.sample.force_polynomials[:, self.forces]
        sums = weights @ polynomials

        bends = any(force in formula.terms for force in ("M", "M_minor"))
        uneven = span[..., 1:].any(axis=(1, 2)) | (bends & ~structure.properties.bar[element])
        varies = np.flatnonzero(uneven)
        curved = np.flatnonzero(span[..., 2:].any(axis=(1, 2)))
        summits, places = highest(sums[curved]) if len(curved) else (np.empty((0, 1)),) * 2
        self.piece = np.concatenate([np.arange(len(element)), varies, curved])
        inner = places[np.arange(len(curved)), summits.argmax(axis=1)]
        self.at = np.concatenate([np.zeros(len(element)), np.ones(len(varies)), inner])
        values = evaluate(sums[self.piece], self.at)
        self.weights = weights[self.piece, values.argmax(axis=1)]
        self.values = evaluate(polynomials[self.piece], self.at)
        super().__init__(formula.limit, effects.load, np.maximum(values.max(axis=1), 0), element[self.piece])

        acts = (signs[:, None] * self.values).max(axis=0) > 1e-9 * np.abs(effects.state.basic_forces).max()
        self.unknown = np.unique(self.member[(acts & np.isnan(resistance[self.piece])).any(axis=1)])

    def describe(self, row: int) -> str:
        structure = self.effects.structure
        member = self.member[row]
        piece = self.piece[row]
        model = structure.model
        pieces = structure.pieces
        subject = self._formula.subject
        if on_their_sides(model)[member]:
            subject = {_MAJOR: _MINOR, _MINOR: _MAJOR}.get(subject, subject)
        what = message("{subject} in member '{member}'", subject=subject, member=list(model.members)[member])
        if len(self.forces) == 1:
            allowed = 1 / (abs(self.weights[row, 0]) or 1 / np.finfo(float).max)
            share = share_of(abs(self.values[row, 0]), allowed, FORCE, model.units)
            return message("{what}: {share}", what=what, share=share)
        if structure.members.bar[member]:
            return what
        distance = pieces.start[piece] * structure.mesh.length[member] + self.at[row] * pieces.length[piece]
        return message(
            "{what}, {distance} along it", what=what, distance=quantity(distance, LENGTH, model.units)
        )


class CeilingCheck(LimitCheck):
    """What each member's section is, against the most that it may be. A rule that is kept uses nothing up."""

    def __init__(self, limit: str, load: str, model: Model, found: Array, most: Array) -> None:
        self._model = model
        self._found = found
        self._most = most
        broken = found > most * (1 + 1e-9)
        super().__init__(limit, load, np.where(broken, found / most, 0.0), np.arange(len(found)))
        self.unknown = np.flatnonzero(np.isnan(found))


class DepthCheck(CeilingCheck):
    def __init__(self, model: Model, depth: Array, most: Array) -> None:
        super().__init__("depth", "", model, depth, most)

    def describe(self, row: int) -> str:
        depth, most = (quantity(each[row], LENGTH, self._model.units) for each in (self._found, self._most))
        name = list(self._model.members)[row]
        return message(
            "member '{member}' is {depth} deep, and may be {most}", member=name, depth=depth, most=most
        )


class ClassCheck(CeilingCheck):
    """The check of each section's class under `factor` times the axial force.

    `compression` tells how near the next class is.
    """

    def __init__(
        self, design: Design, effects: LoadEffects, resistances: Resistances, needed: Array, factor: float
    ) -> None:
        structure = effects.structure
        found = resistances["class"].copy()
        model = structure.model
        members = structure.members
        self.compression = check = SectionCheck(_CLASS, effects, resistances, factor)
        stated = list(model.members.values())
        minor = on_their_sides(model) | (model.dimension == 3)
        for row in np.flatnonzero(check.utilisation > 1):
            member = check.member[row]
            profile = design[stated[member].section].section.profile
            fy = members.fy[member]
            assert profile
            squash = factor * abs(check.values[row, 0]) / (members.A[member] * fy)
            under_load = section_class(profile, fy * model.units.si(STRESS), squash, minor[member])
            if structure.tapers.members[member]:
                under_load = needed[member] + 1  # at its deep end, by which the row was found
            found[member] = max(found[member], under_load)
        super().__init__("section_class", effects.load, model, found, needed)

    def describe(self, row: int) -> str:
        return message(
            "member '{member}' is of class {found}, and needs class {needed}",
            member=list(self._model.members)[row],
            found=int(self._found[row]),
            needed=int(self._most[row]),
        )
