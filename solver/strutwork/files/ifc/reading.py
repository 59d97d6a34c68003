"""An IFC file as a frame: its structural analysis model, or else the columns and beams of its building."""

from pathlib import Path
from typing import Any

import numpy as np

from strutwork.errors import InputError
from strutwork.files.ifc.building import read_building
from strutwork.files.ifc.loads import LoadReader
from strutwork.files.ifc.measures import Measures
from strutwork.files.ifc.opening import Entity, instances, label, open_ifc, reading
from strutwork.files.ifc.shapes import axes_of
from strutwork.files.ifc.structure import StructureReader
from strutwork.files.neutral.fields import fields_of
from strutwork.files.neutral.frame import RIGID, WRITER, BoundaryCondition, NeutralFrame, as_name
from strutwork.messages import message
from strutwork.text.decoding import FilePath

# The freedoms that each kind of plane model does not have, where its plane is that of x and y.
_HELD = {"IN_PLANE_LOADING_2D": (2, 3, 4), "OUT_PLANE_LOADING_2D": (0, 1, 5)}


def read_ifc(path: FilePath) -> NeutralFrame:
    file = open_ifc(path)
    if instances(file, "IfcStructuralCurveMember"):
        return _analysis_model(file)
    frame = read_building(file)
    slabs = instances(file, "IfcStructuralSurfaceMember")
    if frame.bars:
        for slab in slabs:
            frame.notes.left_out(
                message("the slabs and walls of an analysis model with no beams"), label(slab)
            )
        return frame
    if slabs:
        text = message(
            "The analysis model of '{name}' has only slabs and walls ({count}). Strutwork analyses beams, "
            "columns and bars.",
            name=Path(path).name,
            count=len(slabs),
        )
    else:
        text = message(
            "'{name}' holds no structural analysis model, and no beam or column whose axis can be found.",
            name=Path(path).name,
        )
    raise InputError(text, *(str(note) for note in frame.notes if note.left_out and not slabs))


def _analysis_model(file: Any) -> NeutralFrame:
    frame = NeutralFrame()
    models = instances(file, "IfcStructuralAnalysisModel")
    for model in models[:1]:
        with reading(model):
            frame.title = as_name(model.Name)
            frame.exact = model.Description == f"Written by {WRITER}"
    for model in models[1:]:
        frame.notes.changed(
            message("further analysis models are taken together with the first"), label(model)
        )
    structure = StructureReader(file, Measures(file), frame)
    for model in models[:1]:
        with reading(model):
            _keep_in_its_plane(model, structure)
    LoadReader(file, structure)
    _note_leftovers(file, frame)
    return frame


def _keep_in_its_plane(model: Entity, structure: StructureReader) -> None:
    """Mark a frame that stands in x and z as plane. Hold the nodes of any other plane model as it implies."""
    frame = structure.frame
    if model.PredefinedType not in _HELD or not frame.bars:
        return
    nodes = list(dict.fromkeys(node for bar in frame.bars.values() for node in bar.nodes))
    points = frame.points(nodes)
    axes = axes_of(model.OrientationOf2DPlane) @ structure.axes
    is_in_plane = np.ptp(points @ axes[2]) < 1e-6
    # Earlier releases, and other programs, leave the plane at x and y for a frame in x and z.
    is_upright = np.ptp(points[:, 1]) < 1e-9 and (
        abs(axes[2, 1]) > 1 - 1e-9 or not is_in_plane or frame.exact
    )
    if model.PredefinedType == "IN_PLANE_LOADING_2D" and is_upright:
        frame.plane = True
    elif is_in_plane:
        stiffness = np.zeros(6)
        stiffness[list(_HELD[model.PredefinedType])] = RIGID
        frame.supports += [BoundaryCondition(node, stiffness, axes) for node in nodes]
        for node in nodes:
            frame.notes.changed(message("the nodes of a plane model are held as its kind implies"), node)
    else:
        frame.notes.doubt(message("a frame that the file calls plane is taken in space"), label(model))


def _note_leftovers(file: Any, frame: NeutralFrame) -> None:
    for kind, attribute, treatment in fields_of(__package__):
        for entity in instances(file, kind) if treatment == "reported" else ():
            with reading(entity):
                value = getattr(entity, attribute, None)
                if getattr(value, "wrappedValue", value):
                    text = message("the attribute {attribute} of {entity}", attribute=attribute, entity=kind)
                    frame.notes.left_out(text, label(entity))
    for results in instances(file, "IfcStructuralResultGroup"):
        frame.notes.left_out(message("stored results"), label(results))
    for element in instances(file, "IfcElement"):
        frame.notes.left_out(message("the solids of building elements"), element.is_a())
