"""The picture of a mechanism: what falls is coloured by how far it moves, and what stays is grey."""

from dataclasses import replace

import numpy as np

from strutwork.analyses.answer import Answer
from strutwork.arrays import Mask
from strutwork.figures import fields
from strutwork.figures.colours import FALLING, against, palette, shade
from strutwork.figures.display_units import Converter
from strutwork.figures.figure import Figure, Legend
from strutwork.figures.mechanism import BUCKLING, bowed, buckled_by
from strutwork.figures.painter import THICK, THIN, MemberPainter
from strutwork.figures.scales import visible_movement
from strutwork.figures.view import View
from strutwork.results import StepResult

# A mechanism is drawn this many times as large as a mode, unless a member would then turn by more.
_BOLDER = 2.4
_STEEPEST = 0.4
# What moves by less than this share of the most stays.
_STILL = 0.03
_MAX_THICK = 80


def mechanism_figure(
    painter: MemberPainter, sample: StepResult, view: View, units: Converter, answer: Answer
) -> Figure:
    result = painter.result
    hinges = painter.hinges
    factor = painter.swing(sample, view) if result.status == "mechanism" else view.size * _bold(sample)
    pose = painter.pose(sample, factor * view.phase, view)
    buckled = _buckled(painter)
    pose = replace(pose, shape=bowed(pose.shape, sample.structure, buckled, view.phase))
    moved = fields.movement(sample).values
    ramp = against(FALLING, view.dark)
    moved = moved / (moved.max() or 1.0)
    shades = shade(ramp, np.sqrt(moved) * (moved > _STILL))
    shades[buckled[sample.stations.member]] = palette(view.dark).hinge
    falls = (np.maximum.reduceat(moved, sample.stations.first[:-1]) > _STILL) | buckled

    # In space, the undeformed lines would double a picture that is crowded already.
    figure = painter.backdrop(pose, view, displaced=result.model.dimension == 2 or bool(view.members))
    figure += painter.members(pose.only(~falls), view, shades, THIN)
    figure += painter.members(pose.only(falls), view, shades, THICK if falls.sum() <= _MAX_THICK else 2.5)
    if result.status == "mechanism":
        figure += painter.twist_marks(pose, factor, view)
    if hinges and view.show_hinges:
        figure += hinges.in_mechanism(pose.shape, view)
    if answer.governing and answer.governing.member:
        figure += painter.named(answer.governing.member, pose.shape, view)
    remark = units.translated(answer.text) if answer.governing else units.tr("what stays is grey")
    ticks = [(0.0, units.tr("stays")), (1.0, units.tr("moves most"))]
    legend = Legend(units.tr("Movement"), shade(ramp, np.sqrt(np.linspace(0, 1, 33))), ticks)
    return replace(figure, legend=legend, caption=(units.tr("Mechanism"), remark))


def _bold(sample: StepResult) -> float:
    stations = sample.stations
    moved = sample.displacements
    steps = np.flatnonzero(
        (np.diff(stations.member) == 0) & (np.diff(stations.at) > 1e-3 * stations.at.max())
    )
    slopes = np.linalg.norm(moved[steps + 1] - moved[steps], axis=1) / np.diff(stations.at)[steps]
    farthest = fields.movement(sample).values.max() / visible_movement(sample.structure.mesh)
    size = max(farthest / _BOLDER, min(slopes.max(initial=0) / _STEEPEST, 2 * farthest))
    return 1 / size if size else 0.0


def _buckled(painter: MemberPainter) -> Mask:
    """The struts that buckle first, and those that the mechanism shortens."""
    result = painter.result
    factors = [each["load_factor"] for each in result.details.get("failures", ()) if each["kind"] in BUCKLING]
    buckled = buckled_by(result, 1.001 * min(factors, default=-1.0))
    if hinges := painter.hinges and painter.hinges.of_mechanism:
        buckled[hinges.member[hinges.stretch < 0]] = True
    return buckled
