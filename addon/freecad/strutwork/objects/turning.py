"""When a structure goes from plane to space or gets another up, what is on it keeps its direction."""

import math

import FreeCAD
import numpy as np
from scipy.optimize import linear_sum_assignment

from freecad.strutwork.document.stubs import LoadObject, StructureObject, StrutworkObject, SupportObject
from freecad.strutwork.document.tree import children
from freecad.strutwork.objects.analysis import options_of, set_options, with_freedoms
from freecad.strutwork.objects.places import nodes_of
from freecad.strutwork.wireframe.types import Frame
from strutwork.arrays import Array
from strutwork_panels.qt import tr


def keep_directions(structure: StructureObject, before: Frame, after: Frame) -> None:
    turn = after.axes @ before.axes.T
    if before.plane == after.plane and np.allclose(turn, np.eye(3)):
        return
    # In space the depth of an upright member lies along x, whatever plane it was drawn in.
    to_review: list[StrutworkObject] = []
    to_review += [] if np.isclose(abs(turn[0, 0]), 1) else children(structure, "Section")
    to_review += [each for each in children(structure, "Restraint") if each.Flange != "both"]
    to_review += children(structure, "Surface")
    exchanges: dict[str, Array] = {}
    for support in children(structure, "Support"):
        axes = turn @ _about_z(support.Angle.Value)
        angle, exchange = _nearest_support_axes(axes)
        if support.Only != "both" or not np.allclose(_about_z(angle) @ exchange, axes):
            to_review.append(support)
        _turn_support(support, angle, exchange, before.plane)
        exchanges |= dict.fromkeys(nodes_of(support), exchange)
    for load in children(structure, "Load"):
        is_local = load.Axes == "local" and load.Kind in ("point", "line")
        if is_local or (load.Kind == "pressure" and load.Acts == "normal") or load.Gradient.Value:
            to_review.append(load)
        elif load.Kind == "settlement":
            _turn_vectors(load, ("U{}", "R{}"), exchanges.get(next(iter(nodes_of(load)), ""), turn))
        else:
            _turn_vectors(load, ("F{}", "M{}", "Q{}", "Q{}End", "G{}", "P{}"), turn)
    new_axis = _new_axes(_nearest_support_axes(turn)[1])
    for analysis in children(structure, "Analysis"):
        options = with_freedoms(options_of(analysis), lambda node, old: f"{node}.{old[0]}{new_axis[old[1]]}")
        set_options(analysis, options)
    if to_review:
        text = tr("The axes of the model have changed. Check the directions of: {names}.")
        FreeCAD.Console.PrintWarning(text.format(names=", ".join(each.Label for each in to_review)) + "\n")


def _about_z(degrees: float) -> Array:
    cosine, sine = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    return np.array([[cosine, -sine, 0], [sine, cosine, 0], [0, 0, 1]])


def _nearest_support_axes(axes: Array) -> tuple[float, Array]:
    """A support turns only about z. So: an angle, and an exchange of axes, that come nearest to `axes`."""
    level = axes[:, np.abs(axes[2]).argmin()]
    angle = round(math.remainder(math.degrees(math.atan2(level[1], level[0])), 90), 9)
    rest = _about_z(-angle) @ axes
    rows, columns = linear_sum_assignment(np.abs(rest), maximize=True)
    exchange = np.zeros((3, 3))
    exchange[rows, columns] = np.sign(rest[rows, columns])
    return angle, exchange


def _new_axes(exchange: Array) -> dict[str, str]:
    return {old: "xyz"[np.abs(exchange[:, k]).argmax()] for k, old in enumerate("xyz")}


def _turn_vectors(load: LoadObject, patterns: tuple[str, ...], turn: Array) -> None:
    for pattern in patterns:
        names = [pattern.format(axis) for axis in "xyz"]
        if any(vector := [getattr(load, name).Value for name in names]):
            for name, value in zip(names, ((turn @ vector).round(9)).tolist(), strict=True):
                setattr(load, name, value)


def _turn_support(support: SupportObject, angle: float, exchange: Array, was_plane: bool) -> None:
    if was_plane:
        support.Uz = "fixed"
        support.Rx = support.Ry = "fixed" if support.Rz == "fixed" else "free"
    values = {
        f"{letter}{new}{suffix}": getattr(support, f"{letter}{old}{suffix}")
        for letter in "UR"
        for old, new in _new_axes(exchange).items()
        for suffix in ("", "Spring")
    }
    for name, value in values.items():
        setattr(support, name, value)
    support.Angle = angle
