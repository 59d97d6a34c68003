"""A result, stored inside the document as one compressed file."""

import json
import uuid
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import ClassVar

import numpy as np

import strutwork
from freecad.strutwork.document import events
from freecad.strutwork.document.properties import Table, output
from freecad.strutwork.document.stubs import DocumentObject, ResultObject
from freecad.strutwork.document.transactions import untouched
from freecad.strutwork.document.tree import units_of
from freecad.strutwork.objects.base import Proxy
from freecad.strutwork.wireframe.types import Frame
from strutwork.files.atomic import write_file
from strutwork.units import LENGTH

# Runs of format 1 knew neither physical members nor restraints, and the checks of format 2 left out the
# buckling of the whole structure.
RUN_FORMAT = 3


class Result(Proxy[ResultObject]):
    properties: ClassVar[Table] = {
        "Status": output("String", "How the analysis ended", shown=True),
        "Verdict": output("String", "What it found, in a sentence", shown=True),
        "Data": output("FileIncluded", "The result itself"),
        "Run": output("String", "Which run it is, of what model, and where that lay in the document"),
    }


@dataclass(frozen=True)
class Origin:
    """What a result was computed from. `scale` is the model's unit of length in millimetres."""

    fingerprint: str
    frame: Frame
    scale: float
    format: int = RUN_FORMAT


@dataclass(frozen=True)
class _CachedResult:
    """What is in memory while the object's Run is `run`. A live result is not yet in the document."""

    run: str
    origin: Origin
    result: "strutwork.Result | None" = None
    is_live: bool = False


_cache: dict[DocumentObject, _CachedResult] = {}


def result_of(obj: ResultObject) -> "strutwork.Result | None":
    """The result that the object holds; None before the first run, or if it cannot be read."""
    held = _cached_result(obj)
    if held and held.result is None:
        try:
            held = _cache[obj] = replace(held, result=strutwork.Result.from_bytes(_stored(obj)))
        except (OSError, strutwork.StrutworkError):
            return None
    return held.result if held else None


def origin_of(obj: ResultObject) -> Origin | None:
    held = _cached_result(obj)
    return held.origin if held else None


def scale_of(obj: ResultObject) -> float:
    """The result's unit of length, in millimetres."""
    held = _cached_result(obj)
    return held.origin.scale if held else 1e3 * units_of(obj).si(LENGTH)


def hold(obj: ResultObject, result: "strutwork.Result", origin: Origin) -> None:
    """Show a live result. The document and its undo stack stay as they are, until it is saved."""
    _cache[obj] = _CachedResult(obj.Run, origin, result, is_live=True)
    events.result_changed.emit(obj)


def store(obj: ResultObject, result: "strutwork.Result", origin: Origin) -> None:
    _write(obj, result, origin)
    events.result_changed.emit(obj)


def store_live(obj: ResultObject) -> None:
    held = _cached_result(obj)
    if held and held.is_live and held.result is not None:
        _write(obj, held.result, held.origin)


def forget(obj: DocumentObject) -> None:
    _cache.pop(obj, None)


def _write(obj: ResultObject, result: "strutwork.Result", origin: Origin) -> None:
    run = {
        "format": origin.format,
        "id": uuid.uuid4().hex,
        "fingerprint": origin.fingerprint,
        "frame": [origin.frame.origin.tolist(), origin.frame.axes.tolist(), origin.frame.plane],
        "scale": origin.scale,
    }
    # FreeCAD takes over a file that lies in the document's own scratch folder.
    path = Path(obj.Document.TransientDir) / f"{run['id']}.strutwork"
    write_file(path, result.to_bytes())
    with untouched(obj):
        obj.Data = str(path)
        obj.Status = result.status
        obj.Verdict = result.verdict
        obj.Run = json.dumps(run)
    _cache[obj] = _CachedResult(obj.Run, origin, result)


def _stored(obj: ResultObject) -> bytes:
    """A document declares its own properties, so Data could be made to name any file."""
    path = Path(str(obj.Data)).resolve()
    if not path.is_relative_to(Path(obj.Document.TransientDir).resolve()):
        raise FileNotFoundError(path)
    return path.read_bytes()


def _cached_result(obj: ResultObject) -> _CachedResult | None:
    if obj not in _cache or _cache[obj].run != obj.Run:
        forget(obj)
        # A Run that is empty or damaged stands for no result.
        with suppress(ValueError, LookupError, TypeError):
            run = json.loads(obj.Run)
            origin, axes, plane = run["frame"]
            frame = Frame(np.array(origin), np.array(axes), plane)
            _cache[obj] = _CachedResult(
                obj.Run, Origin(run["fingerprint"], frame, run["scale"], run.get("format", 1))
            )
    return _cache.get(obj)
