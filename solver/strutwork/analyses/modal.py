"""Natural frequencies and modes, with or without a preload."""

import numpy as np

from strutwork.arrays import Array
from strutwork.eigen.modes import (
    Modes,
    mode_entries,
)
from strutwork.eigen.vibration import natural_modes
from strutwork.messages import message, number
from strutwork.model import Model
from strutwork.model.options.elastic import Modal
from strutwork.monitor import Monitor
from strutwork.results import Column, Result, Table
from strutwork.structure import Structure
from strutwork.structure.inertia import Inertia
from strutwork.units import FREQUENCY, RATIO


def analyse(model: Model, options: Modal, monitor: Monitor) -> Result:
    modes = natural_modes(Structure(model, theory=options.theory), options, monitor)
    frequencies = np.sqrt(modes.values) / (2 * np.pi)
    labels = tuple(
        message("Mode {mode}: {frequency} Hz", mode=mode, frequency=number(frequency))
        for mode, frequency in enumerate(frequencies, 1)
    )
    steps = modes.steps("vibration", labels, frequencies)
    inertia = Inertia.of(modes.structure, options.mass, options.mass_from)
    shares, axes = _participating_mass(inertia, steps.displacements), "xyz"[: model.dimension]
    columns = (
        Column("Mode"),
        Column("Frequency", FREQUENCY),
        *(Column(message("Share of mass, {axis}", axis=axis), RATIO) for axis in axes),
    )
    rows = tuple((mode, *row) for mode, row in enumerate(np.column_stack([frequencies, shares]).tolist(), 1))
    by_axis = [dict(zip(axes, row, strict=True)) for row in shares]
    return Result(
        steps=steps,
        verdict=message("The lowest natural frequency is {frequency} Hz.", frequency=number(frequencies[0])),
        notes=_notes(modes, options),
        tables={"modes": Table("Natural modes", columns, rows, tuple(range(len(rows))))},
        details={
            "frequencies": frequencies,
            "mass": inertia.total,
            "modes": mode_entries(steps, frequency=frequencies, participating_mass=by_axis),
        },
    )


def _participating_mass(inertia: Inertia, shapes: Array) -> Array:
    """(modes, axes): the effective mass of each mode, as a share of the whole."""
    excited = [
        (shapes * inertia.carried_along(axis)).sum(axis=(1, 2)) for axis in range(inertia.structure.dimension)
    ]
    modal = np.array([(shape * inertia.forces(shape)).sum() for shape in shapes])
    return np.column_stack(excited) ** 2 / modal[:, None] / inertia.total


def _notes(modes: Modes, options: Modal) -> tuple[str, ...]:
    members = modes.structure.members
    notes = {
        message("The structure has only {count} modes with mass.", count=len(modes.values)): len(modes.values)
        < options.modes,
        message(
            "Bars stay straight, so their own sideways vibration is not among these modes."
        ): members.bar.any(),
        message(
            "With no preload, every tension-only and compression-only member counts as taut."
        ): members.only.any() and not options.preload,
    }
    return tuple(note for note, applies in notes.items() if applies)
