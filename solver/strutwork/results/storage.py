"""A result as bytes: a zip of arrays beside a JSON description. Nothing is pickled.

The keys of the stored classes and the names of their fields are part of the format. A new field needs a
default; any other change needs a new FORMAT and a migration.
"""

import io
import json
import math
import re
import zipfile
import zlib
from collections.abc import Mapping
from dataclasses import fields
from typing import Any

import numpy as np

from strutwork import limits, units
from strutwork.errors import InputError
from strutwork.messages import Message, message
from strutwork.model import Model
from strutwork.model.reader import read_model
from strutwork.results.findings import Column, CriticalPoint, Envelope, Hinge, MemberMap, Table, Wreck
from strutwork.results.result import Motion, Result
from strutwork.results.steps import Kinks, Steps
from strutwork.structure import Mesh, Structure

# Format 2 adds messages, and reads all that format 1 stored.
FORMAT = 2
_DESCRIPTION = "result.json"
# The keys are stored. They stay as they are, whatever the classes come to be called.
_CLASSES: dict[str, Any] = {
    "Result": Result,
    "Steps": Steps,
    "Kinks": Kinks,
    "Motion": Motion,
    "Mesh": Mesh,
    "Hinge": Hinge,
    "CriticalPoint": CriticalPoint,
    "Column": Column,
    "Table": Table,
    "MemberMap": MemberMap,
    "Envelope": Envelope,
    "Wreck": Wreck,
    "Dimension": units.Dimension,
}
_KEYS = {stored: key for key, stored in _CLASSES.items()}
# Callers tell an angle from a ratio by identity.
_DIMENSIONS = {each: each for each in vars(units).values() if isinstance(each, units.Dimension)}


def pack(result: Result) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        description = {
            "format": FORMAT,
            "model": result.model.written_out(),
            "result": _described(result, archive, result.model),
        }
        archive.writestr(_DESCRIPTION, json.dumps(description))
    return buffer.getvalue()


def unpack(content: bytes, is_trusted: bool = False) -> Result:
    """The result stored in `content`.

    It reads no file, and unless `is_trusted` takes memory only in proportion to its own size.
    """
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as zipped:
            archive = _Archive(zipped, math.inf if is_trusted else _allowance(content, zipped))
            description = json.loads(archive.read(_DESCRIPTION))
            if description["format"] > FORMAT:
                raise InputError(message("this result was stored by a newer Strutwork"))
            model = read_model(description["model"], folder=None)
            result: Result = _restored(description["result"], archive, model)
    except (
        zipfile.BadZipFile,
        zlib.error,
        AttributeError,
        LookupError,
        TypeError,
        ValueError,
        EOFError,
        RuntimeError,
        OSError,
    ):
        raise InputError(message("the stored result is damaged; run the analysis again")) from None
    return result


def _allowance(content: bytes, zipped: zipfile.ZipFile) -> int:
    """The bytes that a result may unpack to.

    The content is compressed once more, as it is in a document, where padding costs nothing.
    """
    if 2 * sum(entry.file_size for entry in zipped.infolist()) < limits.RESULT_BYTES:
        return limits.RESULT_BYTES
    return limits.RESULT_BYTES + limits.RESULT_EXPANSION * len(zlib.compress(content, 1))


class _Archive:
    """The entries of a zip, within an allowance of bytes."""

    def __init__(self, zipped: zipfile.ZipFile, allowance: float) -> None:
        self._zipped, self._allowance = zipped, allowance

    def spend(self, size: int) -> None:
        self._allowance -= size
        if self._allowance < 0:
            raise InputError(
                message(
                    "the stored result unpacks to more than {limit} times its size; run the analysis again",
                    limit=limits.RESULT_EXPANSION,
                )
            )

    def read(self, name: str) -> bytes:
        entry = self._zipped.getinfo(name)
        # Python unpacks the other methods whole, however little is asked for.
        if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise zipfile.BadZipFile(name)
        self.spend(entry.file_size)
        with self._zipped.open(entry) as file:
            return file.read(entry.file_size)

    def array(self, name: str) -> np.ndarray:
        content = self.read(name)
        file = io.BytesIO(content)
        np.lib.format.read_magic(file)
        shape, _, dtype = np.lib.format.read_array_header_1_0(file)
        if math.prod(shape) * max(dtype.itemsize, 1) > len(content):
            raise EOFError(name)
        # An empty array takes no room, but its other sides are looped over.
        self.spend(0 if all(shape) else max(shape))
        return np.lib.format.read_array(io.BytesIO(content), allow_pickle=False)


def _described(value: Any, archive: zipfile.ZipFile, model: Model) -> Any:
    """`value` for JSON, its arrays put in `archive`. Each JSON object has one key, which tells what it is."""
    if isinstance(value, Result) and value.model is not model:
        return {"Of another model": [value.model.written_out(), _described(value, archive, value.model)]}
    if isinstance(value, np.ndarray):
        name = f"{len(archive.filelist)}.npy"
        with archive.open(name, "w", force_zip64=value.nbytes > 2**30) as file:
            np.lib.format.write_array(file, value, allow_pickle=False)
        return {"array": name}
    if isinstance(value, Message):
        return {"Message": _described([value.template, value.values], archive, model)}
    if isinstance(value, Structure):
        return {"Structure": _described([value.mesh, value.theory], archive, model)}
    if isinstance(value, Mapping):
        return {"table": {key: _described(item, archive, model) for key, item in value.items()}}
    if isinstance(value, list | tuple):
        return [_described(item, archive, model) for item in value]
    if kind := _KEYS.get(type(value)):
        return {
            kind: {
                field.name: _described(getattr(value, field.name), archive, model) for field in fields(value)
            }
        }
    return value.item() if isinstance(value, np.generic) else value


def _restored(value: Any, archive: _Archive, model: Model) -> Any:
    if isinstance(value, list):
        return tuple(_restored(item, archive, model) for item in value)
    if not isinstance(value, dict):
        return value
    [(kind, content)] = value.items()
    if kind == "array":
        return archive.array(content)
    if kind == "Message":
        template, values = _restored(content, archive, model)
        # Messages nest, and each may repeat its values.
        archive.spend(sum(len(values.get(gap, "")) for gap in re.findall(r"{(\w+)}", template)))
        return Message(template, values)
    if kind == "Of another model":
        return _restored(content[1], archive, read_model(content[0], folder=None))
    if kind == "Structure":
        return Structure(model, *_restored(content, archive, model))
    parts = {key: _restored(item, archive, model) for key, item in content.items()}
    if kind == "table":
        return parts
    restored = _CLASSES[kind](**parts)
    return _DIMENSIONS.get(restored, restored) if kind == "Dimension" else restored
