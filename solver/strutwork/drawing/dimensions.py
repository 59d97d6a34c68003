"""Dimension lines with oblique ticks, as building drawings have them."""

from collections.abc import Sequence
from itertools import groupby, pairwise

import numpy as np

from strutwork.drawing.conventions import Convention
from strutwork.drawing.paper import NORMAL, Block, Caption, Pen, text_width

Bay = tuple[float, float, str]  # where it begins and ends on the paper, and what is written on it


def dimension(block: Block, bays: Sequence[Bay], level: float, reach: float, upright: bool = False) -> None:
    """A chain along x at y = `level`, or along y at x = `level`. Extension lines come from `reach`."""

    def line(*points: tuple[float, float], pen: Pen = Pen.DIMENSION) -> None:
        block.line(np.array(points)[:, :: -1 if upright else 1], pen)

    beyond = level + np.copysign(1.5, level - reach)
    line((bays[0][0] - 1.5, level), (bays[-1][1] + 1.5, level))
    for station in [bays[0][0], *(end for _, end, _ in bays)]:
        line((station, reach), (station, beyond))
        line((station - 0.8, level - 0.8), (station + 0.8, level + 0.8), pen=Pen.SUPPORT)
    for start, end, text in bays:
        middle = (start + end) / 2
        align = 0.5
        if len(bays) == 1 and not _fits((start, end, text)):
            middle = end + 1.5
            align = 0.0
        place = (level - 0.9, middle) if upright else (middle, level + 0.9)
        block.write([Caption(text, *place, NORMAL, align, 90 if upright else 0)])


def chains(choices: Sequence[Sequence[float]], to_paper: float, convention: Convention) -> list[list[Bay]]:
    """The overall dimension, after the finest of these sets of stations whose figures can be read.

    Stations are in metres, and each set holds the two extremes.
    """
    origin = min(choices[0])
    step = convention.precision

    def bay(start: int, end: int, count: int = 1) -> Bay:
        text = (f"{count} × " if count > 1 else "") + convention.distance((end - start) / count * step)
        return (origin + start * step) * to_paper, (origin + end * step) * to_paper, text

    # Rounding the stations, and not the bays, makes the bays add up to the whole.
    rounded = [sorted({round((station - origin) / step) for station in each}) for each in choices]
    if len(rounded[0]) < 2:
        return []
    overall = [bay(rounded[0][0], rounded[0][-1])]
    for stations in rounded:
        runs = [list(run) for _, run in groupby(pairwise(stations), lambda pair: pair[1] - pair[0])]
        single = [bay(*pair) for pair in pairwise(stations)]
        for chain in single, [bay(run[0][0], run[-1][1], len(run)) for run in runs]:
            if len(stations) > 2 and all(map(_fits, chain)):
                return [chain, overall]
    return [overall]


def _fits(bay: Bay) -> bool:
    start, end, text = bay
    return text_width(text) + 0.6 < end - start
