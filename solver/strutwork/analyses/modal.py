"""Natural frequencies and modes, with or without a preload."""

from collections.abc import Iterator

import numpy as np

from strutwork.analyses.mode_report import NamedModes
from strutwork.arrays import Array
from strutwork.eigen.modes import Modes
from strutwork.eigen.naming import distinct_modes
from strutwork.eigen.vibration import Vibration
from strutwork.errors import InputError
from strutwork.messages import message, number
from strutwork.model import Model
from strutwork.model.options.elastic import Modal
from strutwork.monitor import Monitor, Progress
from strutwork.results import Column, Result
from strutwork.structure import Structure
from strutwork.structure.inertia import Inertia
from strutwork.units import FREQUENCY, RATIO


def analyse(model: Model, options: Modal, monitor: Monitor) -> Result:
    monitor.report(Progress(None, message("{count} elements", count=len(model.members))))
    vibration = Vibration(Structure(model, theory=options.theory), options, monitor)
    every, differing, kinds = distinct_modes(vibration.refinement(), options.modes)
    if not len(every.values):
        raise InputError(message("nothing can vibrate: all the mass lies on the supports"))
    lowest = NamedModes(every, "vibration", _in_hertz(every))
    distinct = NamedModes(differing, "vibration", _in_hertz(differing), kinds)
    axes = "xyz"[: model.dimension]
    total = Inertia.of(every.structure, "lumped", options.mass_from).total
    columns = (
        Column("Frequency", FREQUENCY),
        *(Column(message("Share of mass, {axis}", axis=axis), RATIO) for axis in axes),
    )
    rows = np.column_stack([distinct.shown, vibration.effective_masses(differing) / total])
    by_axis = [dict(zip(axes, row, strict=True)) for row in vibration.effective_masses(every) / total]
    return Result(
        steps=distinct.steps([message("{frequency} Hz", frequency=number(each)) for each in distinct.shown]),
        verdict=message(
            "The lowest natural frequency is {frequency} Hz: {name}.",
            frequency=number(distinct.shown[0]),
            name=distinct.names[0],
        ),
        notes=(*_notes(vibration, every, options), *distinct.notes()),
        tables={"modes": distinct.table("Natural modes", columns, rows)},
        details={
            "frequencies": lowest.shown,
            "mass": total,
            "modes": lowest.entries("frequency", participating_mass=by_axis),
            "distinct_modes": distinct.summaries("frequency"),
        },
    )


def _in_hertz(modes: Modes) -> Array:
    return np.sqrt(modes.values) / (2 * np.pi)


def _notes(vibration: Vibration, modes: Modes, options: Modal) -> Iterator[str]:
    members = modes.structure.members
    if len(modes.values) < options.modes:
        yield message("The structure has only {count} modes with mass.", count=len(modes.values))
    if vibration.floating:
        yield message("The structure has no supports. Its rigid motions, at 0 Hz, are left out.")
    if vibration.hanging:
        yield message(
            "Only tension makes this structure stiff. It vibrates about the shape that its preload gives it."
        )
    if members.bar.any():
        yield message("Bars stay straight, so their own sideways vibration is not among these modes.")
    if not options.preload and (members.only.any() or modes.structure.freedoms.one_way.any()):
        yield message(
            "With no preload, every one-way member counts as taut and every support as bearing. Give the "
            "permanent load as the preload to let rods go slack."
        )
