"""When a structure goes from plane to space or gets another up, what is on it keeps its direction."""

import FreeCAD
import numpy as np

from freecad.strutwork.objects.analysis import options_of, set_options, with_freedoms
from freecad.strutwork.objects.properties import DocumentObject
from freecad.strutwork.objects.tree import children
from freecad.strutwork.wireframe.types import Frame
from strutwork.arrays import Array
from strutwork_panels.qt import tr

_VECTORS = ("F{}", "M{}", "Q{}", "Q{}End", "G{}")
_IN_SUPPORT_AXES = ("U{}", "R{}")


def keep_directions(structure: DocumentObject, before: Frame, after: Frame) -> None:
    turn = after.axes @ before.axes.T
    if before.plane == after.plane and np.allclose(turn, np.eye(3)):
        return
    # A support turns only about z. The rest of the turn must be an exchange of axes.
    angle = np.arctan2(turn[1, 0], turn[0, 0]) if np.abs(turn[:2, 0]).max() < 1 - 1e-9 else 0.0
    about_z = np.array([[np.cos(angle), -np.sin(angle), 0], [np.sin(angle), np.cos(angle), 0], [0, 0, 1]])
    exchange = np.round(about_z.T @ turn)
    new_axis = {old: "xyz"[np.abs(exchange[:, k]).argmax()] for k, old in enumerate("xyz")}
    is_exact = np.allclose(about_z @ exchange, turn)
    doubtful = []
    for support in children(structure, "Support"):
        if not is_exact or support.Angle.Value:
            doubtful.append(support)
        _turn_support(support, new_axis, np.degrees(angle), before.plane)
    for load in children(structure, "Load"):
        is_local = load.Axes == "local" and load.Kind in ("point", "line")
        if is_local or (load.Kind == "pressure" and load.Acts == "normal") or load.Gradient.Value:
            doubtful.append(load)
        else:
            _turn_vectors(load, _VECTORS, turn)
            _turn_vectors(load, _IN_SUPPORT_AXES, exchange)
    for analysis in children(structure, "Analysis"):
        options = with_freedoms(options_of(analysis), lambda node, old: f"{node}.{old[0]}{new_axis[old[1]]}")
        set_options(analysis, options)
    if doubtful:
        text = tr("The axes of the model have changed. Check the directions of: {names}.")
        FreeCAD.Console.PrintWarning(text.format(names=", ".join(each.Label for each in doubtful)) + "\n")


def _turn_vectors(load: DocumentObject, patterns: tuple[str, ...], turn: Array) -> None:
    for pattern in patterns:
        names = [pattern.format(axis) for axis in "xyz"]
        if any(vector := [getattr(load, name).Value for name in names]):
            for name, value in zip(names, (turn.round(12) @ vector).tolist(), strict=True):
                setattr(load, name, value)


def _turn_support(support: DocumentObject, new_axis: dict[str, str], angle: float, was_plane: bool) -> None:
    if was_plane:
        support.Uz = "fixed"
        support.Rx = support.Ry = "fixed" if support.Rz == "fixed" else "free"
    values = {
        f"{letter}{new}{suffix}": getattr(support, f"{letter}{old}{suffix}")
        for letter in "UR"
        for old, new in new_axis.items()
        for suffix in ("", "Spring")
    }
    for name, value in values.items():
        setattr(support, name, value)
    support.Angle = support.Angle.Value + angle
