"""The objects of a native IFC project, whose beams and columns are read from the project's IFC file.

An object stands for all that is in it, whether or not FreeCAD has expanded it in the tree.
"""

from typing import Any, NamedTuple

import numpy as np

from freecad.strutwork.bim.axis import MILLIMETRE, Axis, Element, mismatch_of
from freecad.strutwork.document.stubs import ForeignObject
from strutwork.files.ifc.elements import ElementAxis, ElementReader, name_of
from strutwork.files.neutral.frame import NeutralFrame
from strutwork.files.neutral.notes import Note

_LINES = ("IfcAnnotation", "IfcGrid", "IfcGridAxis")
_MAX_REMEMBERED = 2000


class _Contents(NamedTuple):
    """The axes in an entity, each with its element's identity and name, and the frame of their sections."""

    axes: list[tuple[str, str, ElementAxis]]
    frame: NeutralFrame


# Reading takes a second, and a recompute asks many times. The key is the file's content, and the entity.
_remembered: dict[tuple[int, int], _Contents] = {}


def is_native(obj: ForeignObject) -> bool:
    return hasattr(obj, "StepId") and hasattr(obj, "Shape") and getattr(obj, "Class", _LINES[0]) not in _LINES


def axes(obj: ForeignObject) -> list[Axis]:
    """The axes of all beams, columns and members in the object, in its own coordinates."""
    found, frame = _contents(obj)
    to_own = np.reshape(obj.Placement.inverse().toMatrix().A, (4, 4))
    return [_axis(obj, key, name, axis, frame).placed(to_own) for key, name, axis in found]


def notes(obj: ForeignObject) -> list[Note]:
    """The notes of what is left out of the object, or is in doubt."""
    return [note for note in _contents(obj).frame.notes if note.left_out or note.is_doubt]


def _axis(obj: ForeignObject, key: str, name: str, axis: ElementAxis, frame: NeutralFrame) -> Axis:
    material = frame.materials[axis.material]
    section = frame.sections[axis.section]
    return Axis(
        obj,
        axis.points / MILLIMETRE,
        axis.depth,
        section,
        axis.size / MILLIMETRE,
        eccentricity=0.0,
        is_symmetric=axis.is_symmetric,
        mismatch=mismatch_of(axis.named, section),
        element=Element(key, name, (axis.material, material) if material.keys() & {"grade", "E"} else None),
    )


def _contents(obj: ForeignObject) -> _Contents:
    file = _file_of(obj)
    if file is None:
        return _Contents([], NeutralFrame())
    key = hash(file.to_string()), obj.StepId
    if key not in _remembered:
        if len(_remembered) > _MAX_REMEMBERED:
            _remembered.clear()
        _remembered[key] = _read(file, obj.StepId)
    return _remembered[key]


def _file_of(obj: ForeignObject) -> Any:
    """The project's IFC file; None if this FreeCAD cannot open it."""
    try:
        from nativeifc import ifc_tools

        return ifc_tools.get_ifcfile(obj)
    except Exception:  # without ifcopenshell, or with the file gone, it raises errors of many kinds
        return None


def _read(file: Any, number: int) -> _Contents:
    reader = ElementReader(file)
    found = [
        (f"{element.GlobalId}.{index}", name_of(element), axis)
        for element in reader.elements_in(number)
        for index, axis in enumerate(reader.axes(element))
    ]
    return _Contents(found, reader.frame)
