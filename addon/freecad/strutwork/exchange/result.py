"""A stored result against its structure as that now stands: whether it still holds, and where it lies."""

import numpy as np

from freecad.strutwork.document.stubs import ResultObject
from freecad.strutwork.document.tree import analysis_of, owning_structure, structure_of
from freecad.strutwork.exchange.fingerprint import fingerprint
from freecad.strutwork.objects.analysis import DESIGNING
from freecad.strutwork.objects.result import RUN_FORMAT, origin_of, scale_of
from freecad.strutwork.wireframe.following import wireframe_of
from freecad.strutwork.wireframe.types import Frame
from strutwork.arrays import Array
from strutwork.results import Result
from strutwork.structure.restraints.lifting import LIFT
from strutwork_panels.qt import tr


def is_out_of_date(obj: ResultObject) -> bool:
    return bool(why_out_of_date(obj))


def why_out_of_date(obj: ResultObject) -> str:
    """A sentence for the user; empty while the result holds."""
    origin = origin_of(obj)
    analysis = analysis_of(obj)
    if origin and analysis and structure_of(analysis):
        if origin.format < RUN_FORMAT and analysis.Type in DESIGNING:
            return tr("Out of date: the release that ran this could miss a failure. Run it again.")
        if origin.fingerprint == fingerprint(analysis, origin.format):
            return ""
    return tr("Out of date: the model has changed since this was run.")


def frame_of(obj: ResultObject) -> Frame:
    """A result goes along when the whole sketch is moved, since the model is still the same."""
    if not is_out_of_date(obj):
        return wireframe_of(owning_structure(obj)).frame
    origin = origin_of(obj)
    return origin.frame if origin else Frame()


def lowering(obj: ResultObject, shown: Result) -> Array:
    """The matrix (3, 3) that takes rows of points of one of its results to the axes of its structure.

    They differ where a plane structure was followed in space.
    """
    return LIFT if frame_of(obj).plane and shown.model.dimension == 3 else np.eye(3)


def to_document(obj: ResultObject, points: Array) -> Array:
    return frame_of(obj).to_document(np.asarray(points) * scale_of(obj))
