"""The factors on a load at which the elastic structure buckles, and the shapes in which it does."""

import numpy as np

from strutwork.analyses.linear import static_steps
from strutwork.analyses.member_buckling import check_members, compression
from strutwork.arrays import Array, Mask
from strutwork.eigen.buckling import beyond_all_buckling, buckling_modes
from strutwork.eigen.modes import (
    mode_entries,
)
from strutwork.messages import message, number
from strutwork.model import Model
from strutwork.model.options.elastic import Buckling
from strutwork.monitor import Monitor
from strutwork.results import Column, Result, Steps, Table
from strutwork.structure import Structure
from strutwork.structure.statics import Statics
from strutwork.units import RATIO


def analyse(model: Model, options: Buckling, monitor: Monitor) -> Result:
    whole = Structure(model, theory=options.theory)
    state = Statics(whole).solve(whole.loading(options.load))
    modes = buckling_modes(whole, options.load, options.modes, monitor)
    factors = modes.values
    labels = tuple(
        message("Mode {mode}: factor {factor}", mode=mode, factor=number(factor))
        for mode, factor in enumerate(factors, 1)
    )
    steps = modes.steps("buckling", labels, factors)
    torsional = _purely_torsional(steps)

    reach = np.array([0, factors[0] if len(factors) else beyond_all_buckling(whole, state, options.load)])
    unit = compression(static_steps(whole, (options.load,), [state]).sample())
    members = check_members(whole, reach[:, None] * unit, reach, hidden_only=True)
    rows = tuple(
        (mode, factor, message("purely torsional") if twist else "")
        for mode, (factor, twist) in enumerate(zip(factors.tolist(), torsional.tolist(), strict=True), 1)
    )
    columns = (Column("Mode"), Column("Load factor", RATIO), Column("Kind"))
    return Result(
        steps=steps,
        verdict=_verdict(factors, torsional, members.first),
        warnings=members.warnings,
        notes=(*members.notes, *_notes(model, torsional)),
        tables={"modes": Table("Buckling modes", columns, rows, tuple(range(len(rows))))},
        details={
            "load_factors": factors,
            "modes": mode_entries(steps, load_factor=factors, torsional=torsional),
            **members.details,
        },
    )


def _purely_torsional(steps: Steps) -> Mask:
    structure = steps.structure
    if structure.dimension == 2 or not len(steps):
        return np.zeros(len(steps), bool)
    energies = np.array([structure.deformations(shape) for shape in steps.displacements]) * steps.basic_forces
    return np.asarray(energies[:, :, 5].sum(axis=1) > 0.95 * energies.sum(axis=(1, 2)))


def _verdict(factors: Array, torsional: Mask, member: tuple[str, float] | None) -> str:
    if member:
        whole = (
            message("; the structure as modelled does at {factor}", factor=number(factors[0]))
            if len(factors)
            else ""
        )
        return message(
            "Member '{member}' buckles on its own at {factor} times the load{whole}.",
            member=member[0],
            factor=number(member[1]),
            whole=whole,
        )
    if not len(factors):
        return message("The structure as modelled does not buckle under this load, however large.")
    twist = message(", by pure twisting") if torsional[0] else ""
    unsafe = message(": it cannot carry the load") if factors[0] < 1 else ""
    return message(
        "The structure buckles at {factor} times the load{twist}{unsafe}.",
        factor=number(factors[0]),
        twist=twist,
        unsafe=unsafe,
    )


def _notes(model: Model, torsional: Mask) -> list[str]:
    notes = [message("These factors hold for a perfect, elastic structure. A real one fails sooner.")]
    if model.dimension == 3:
        notes.append(
            message(
                "Warping and the height of loads above the shear centre are not modelled. Warping would "
                "raise the lateral-torsional factors of I-shapes; a load on the top flange would lower "
                "them."
            )
        )
    if torsional.any():
        notes.append(
            message("Purely torsional modes come from leaving warping out, so they are too low for I-shapes.")
        )
    return notes
