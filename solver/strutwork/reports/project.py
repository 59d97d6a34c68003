"""What a report says of its project: the title block, the units, and the marks of the drawing."""

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import cycle, pairwise

import numpy as np
from scipy.spatial.distance import cdist

from strutwork.arrays import Array
from strutwork.drawing.pieces import Piece
from strutwork.drawing.rates import NO_RATES, Rates
from strutwork.drawing.schedule import Schedule
from strutwork.figures.colours import CATEGORIES, LIGHT
from strutwork.figures.display_units import Converter
from strutwork.figures.figure import Colour, Figure, Labels, Lines
from strutwork.figures.sheet import Sheet
from strutwork.model import Model
from strutwork.units import DISPLACEMENT, FORCE, LENGTH, MASS, MOMENT, STRESS

# With more pieces than this, the key picture labels one of each mark.
_MAX_LABELLED = 30
# The last two categories are too pale for text.
_COLOURS = [tuple(colour) for colour in CATEGORIES[:-2].tolist()]


@dataclass(frozen=True)
class Project:
    """The facts about a report that the model and the results do not hold."""

    title_block: Mapping[str, str] = field(default_factory=dict)
    """The fields of the drawing's title block, such as "Title" and "Drawn by"."""
    schedule: Schedule | None = None
    """The schedule of the drawing, if it is not that of the model and the checks in the report."""
    rates: Rates = NO_RATES
    left_out: Sequence[str] = ()
    """The analyses that have no result for the model as it stands."""


def particulars(project: Project, model: Model, units: Converter) -> dict[str, str]:
    """The lines under the title, by their headings. The date is the day on which the report is written."""
    tr = units.tr
    given = project.title_block
    lines = {
        tr("Date"): datetime.date.today().isoformat(),
        tr("Author"): given.get("Drawn by", ""),
        tr("Company"): given.get("Company", ""),
        tr("Drawing number"): given.get("Drawing number", ""),
        tr("Revision"): given.get("Revision", ""),
        tr("Units"): tr(
            "Lengths are in {length}, displacements in {displacement}, forces in {force}, moments in "
            "{moment}, stresses in {stress} and masses in {mass}, unless a heading says otherwise."
        ).format(
            length=units.symbol(LENGTH),
            displacement=units.symbol(DISPLACEMENT),
            force=units.symbol(FORCE),
            moment=units.symbol(MOMENT),
            stress=units.symbol(STRESS),
            mass=units.symbol(MASS),
        ),
        tr("Axes"): tr("{axis} is up.").format(axis="xyz"[model.dimension - 1]),
    }
    return {heading: words for heading, words in lines.items() if words}


def key_figure(schedule: Schedule, model: Model, units: Converter, axes: Array) -> Figure:
    """The frame with its marks, seen along `axes`. A labelled piece has the colour of its label."""
    metre = model.units.si(LENGTH)
    pieces = [piece for item in schedule.items for piece in item.pieces]
    figure = Figure(lines=(_lines(pieces, metre, LIGHT.faint, 1.0),), caption=(units.tr("Key to the marks"),))
    taken: list[Array] = []
    # The marks of few pieces have the least choice of a place, so they choose first.
    for item, colour in zip(sorted(schedule.items, key=lambda each: len(each.pieces)), cycle(_COLOURS)):
        middles = np.vstack([piece.at(np.array([piece.length / 2])) for piece in item.pieces]) / metre
        shown = list(range(len(middles)))
        if len(pieces) > _MAX_LABELLED:
            on_page = middles @ axes[:2].T
            gaps = cdist(on_page, taken).min(axis=1) if taken else middles @ axes[2]
            shown = [int(gaps.argmax())]
            taken.append(on_page[shown[0]])
        places = middles[shown]
        figure += Figure(
            lines=(_lines([item.pieces[index] for index in shown], metre, colour, 3.0),),
            labels=(Labels(places, [item.mark] * len(shown), np.ones(len(shown)), 0 * places, colour),),
        )
    return figure


def _lines(pieces: Sequence[Piece], metre: float, colour: Colour, width: float) -> Lines:
    chords = [chord for piece in pieces for chord in pairwise(piece.points)]
    return Lines.from_segments(np.reshape(chords, (-1, 2, 3)) / metre, colour, width)


def members_by_mark(schedule: Schedule, units: Converter) -> Sheet:
    names = [", ".join(name for piece in item.pieces for name in piece.members) for item in schedule.items]
    headings = units.tr("Mark"), units.tr("Members")
    return Sheet(units.tr("Members of each mark"), headings, ([item.mark for item in schedule.items], names))
