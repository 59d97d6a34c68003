"""An IFC file's structural analysis model as a frame."""

from strutwork.files.ifc.loads import LoadReader
from strutwork.files.ifc.measures import Measures
from strutwork.files.ifc.opening import instances, label, open_ifc, reading
from strutwork.files.ifc.structure import StructureReader
from strutwork.files.neutral.frame import WRITER, NeutralFrame, as_name
from strutwork.messages import message
from strutwork.text.decoding import FilePath


def read_ifc(path: FilePath) -> NeutralFrame:
    file, frame = open_ifc(path), NeutralFrame()
    for index, model in enumerate(instances(file, "IfcStructuralAnalysisModel")):
        with reading(model):
            if index:
                frame.notes.changed(
                    message("further analysis models are taken together with the first"), label(model)
                )
            else:
                frame.title, frame.plane = as_name(model.Name), model.PredefinedType == "IN_PLANE_LOADING_2D"
                frame.exact = model.Description == f"Written by {WRITER}"
    LoadReader(file, StructureReader(file, Measures(file), frame))
    for results in instances(file, "IfcStructuralResultGroup"):
        frame.notes.left_out(message("stored results"), label(results))
    for element in instances(file, "IfcElement"):
        frame.notes.left_out(message("the solids of building elements"), element.is_a())
    return frame
