"""The restraints that someone must build: their symbols on a view, and their note."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import zip_longest

import numpy as np

from strutwork.arrays import Array
from strutwork.drawing.conventions import Convention
from strutwork.drawing.paper import Block, Pen, wrapped
from strutwork.drawing.pieces import Piece
from strutwork.drawing.schedule import Schedule
from strutwork.drawing.tables import TextTable
from strutwork.model import Model
from strutwork.model.members import SIDES, Fibre
from strutwork.structure.framing import Framing
from strutwork.structure.framing.connectivity import Connectivity
from strutwork.structure.restraints.plane import held_joints
from strutwork.units import LENGTH

_CELL_WIDTH = 68.0

_ARM = 1.1
_OFFSET = 0.9
_FLANGES: dict[Fibre, str] = {"top": "top flange", "bottom": "bottom flange", "centre": "both flanges"}
_HEIGHTS = {0: "at the shear centre", -1: "on the bottom flange"}


def draw_restraints(block: Block, piece: Piece, projection: Array, half_depth: float) -> None:
    """A cross where both flanges are held, a triangle on one that is held alone, and dashes all along.

    `projection` (3, 2) takes metres to the paper, on which the flanges are `half_depth` from the centre.
    """
    # The depth turns with a curve, so it stays on the side of the line on which it starts.
    first_chord = (piece.points[1] - piece.points[0]) @ projection
    depth_is_right = [-first_chord[1], first_chord[0]] @ (piece.section_axes[1] @ projection) < -1e-6
    for restraint in piece.restraints:
        count = max(int((restraint.stop - restraint.start) * np.linalg.norm(projection, 2) / 3), 1)
        for start, stop in _dashes(restraint.start, restraint.stop, count):
            nudge = 1e-3 * piece.length
            before, *ends, after = piece.at(np.array([start - nudge, start, stop, stop + nudge])) @ projection
            along = (after - before) / (np.linalg.norm(after - before) or 1.0)
            across = np.array([-along[1], along[0]])
            across *= -1 if depth_is_right != (restraint.side < 0) else 1
            if stop > start:
                for side in (1, -1) if restraint.flange == "centre" else (1,):
                    block.line(np.array(ends) + side * (half_depth + _OFFSET) * across, Pen.DIMENSION)
            elif restraint.flange == "centre":
                for arm in (along + across, along - across):
                    block.line([ends[0] - _ARM * arm, ends[0] + _ARM * arm], Pen.SUPPORT)
            else:
                corners = [0 * along, 1.6 * across + 0.8 * along, 1.6 * across - 0.8 * along, 0 * along]
                block.line(ends[0] + half_depth * across + np.array(corners), Pen.DIMENSION, "#000000")


def _dashes(start: float, stop: float, count: int) -> list[tuple[float, float]]:
    pitch = (stop - start) / count
    return [(start + (step + 0.2) * pitch, start + (step + 0.8) * pitch) for step in range(count)]


def restraint_notes(model: Model, schedule: Schedule) -> Iterator[str]:
    marks: dict[str, dict[str, None]] = defaultdict(dict)
    for item in schedule.items:
        for piece in item.pieces:
            if words := _stated(piece, schedule):
                marks[words][item.mark] = None
    if marks:
        listed = " ".join(f"{', '.join(names)}: {words}." for words, names in marks.items())
        yield (
            "RESTRAINTS TO BE BUILT. A cross marks a hold on both flanges, a triangle one on that flange "
            f"alone, and dashes one all along. {listed}"
        )
    if lengths := list(_stated_lengths(model, schedule)):
        yield " ".join(["RESTRAINTS TO BE BUILT must give these assumed buckling lengths.", *lengths])
    if heights := list(_stated_heights(model, schedule)):
        yield " ".join(["LOADS are taken to act at these heights, and must not act higher.", *heights])
    if model.dimension == 2 and model.supports:
        yield ("RESTRAINTS TO BE BUILT. Each place in the table of holds must be held sideways and in twist.")


def holds_table(model: Model, convention: Convention) -> TextTable:
    """Where a plane frame is taken to be held out of its plane, by height."""
    framing = Framing(model)
    connectivity = framing.connectivity
    points = connectivity.points[:, :2] * model.units.si(LENGTH)
    points = points - points[np.unique(connectivity.mesh.ends)].min(axis=0)
    supported = connectivity.supported
    rows: list[list[str]] = []
    for kind, held in (("Supports", supported), ("Joints", held_joints(framing) & ~supported)):
        at_heights = defaultdict(list)
        for x, y in sorted(points[held].round(6).tolist(), key=lambda point: point[::-1]):
            at_heights[convention.distance(y)].append(convention.distance(x))
        alike = defaultdict(list)
        for height, places in at_heights.items():
            alike[", ".join(places)].append(height)
        for listed, heights in alike.items():
            cells = [kind], wrapped(", ".join(heights), _CELL_WIDTH), wrapped(listed, _CELL_WIDTH)
            rows += map(list, zip_longest(*cells, fillvalue=""))
    return TextTable("Holds out of the plane", [["At", "Heights", "From the left"], *rows], (1, 3, 3), 3)


def _stated_lengths(model: Model, schedule: Schedule) -> Iterator[str]:
    for item in schedule.items:
        members = [model.members[name] for piece in item.pieces for name in piece.members]
        for axis, key in (("major", "buckling_length"), ("minor", "buckling_length_minor")):
            if stated := sorted({getattr(each, key) for each in members} - {None}):
                lengths = ", ".join(
                    schedule.convention.distance(each * model.units.si(LENGTH)) for each in stated
                )
                yield f"{item.mark}: {lengths} about the {axis} axis."


def _stated_heights(model: Model, schedule: Schedule) -> Iterator[str]:
    """The notes on load heights other than the upper flange, which is the usual place."""
    upper = Connectivity(model).upper_sides
    for item in schedule.items:
        phrases = set()
        for name in (name for piece in item.pieces for name in piece.members):
            height = model.members[name].load_height
            up = upper[model.member_index[name]] or 1
            if isinstance(height, str):
                phrases.add(_HEIGHTS.get(SIDES[height] * up, ""))
            elif height is not None:
                size = schedule.convention.distance(abs(height) * model.units.si(LENGTH))
                phrases.add(f"{size} {'above' if height * up >= 0 else 'below'} the shear centre")
        if phrases := phrases - {""}:
            yield f"{item.mark}: {' and '.join(sorted(phrases))}."


def _stated(piece: Piece, schedule: Schedule) -> str:
    distance = schedule.convention.distance
    phrases = []
    for flange, name in _FLANGES.items():
        held = [each for each in piece.restraints if each.hold.source == "stated" and each.flange == flange]
        for each in (each for each in held if each.stop > each.start):
            whole = each.stop - each.start > 0.999 * piece.length
            phrases.append(
                f"{name} {'all along' if whole else f'from {distance(each.start)} to {distance(each.stop)}'}"
            )
        places = sorted(each.start for each in held if each.stop == each.start)
        if len(places) > 2:
            phrases.append(f"{name} as marked, at most {distance(np.diff(places).max())} apart")
        elif places:
            phrases.append(f"{name} at {' and '.join(map(distance, places))}")
    return "; ".join(phrases)
