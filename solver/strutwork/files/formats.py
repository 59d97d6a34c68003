"""Models from and to files of any format, which the suffix tells."""

import warnings
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from strutwork.codes.combinations import KINDS
from strutwork.files import model_file
from strutwork.files.ifc.reading import read_ifc
from strutwork.files.ifc.writing import write_ifc
from strutwork.files.neutral.from_model import from_model
from strutwork.files.neutral.notes import Note
from strutwork.files.neutral.to_model import Imported, to_model
from strutwork.files.saf.reading import read_saf
from strutwork.files.saf.writing import write_saf
from strutwork.model import Model
from strutwork.text.decoding import FilePath

_READERS = {".xlsx": read_saf, ".ifc": read_ifc}
_WRITERS = {".xlsx": write_saf, ".ifc": write_ifc}
SUFFIXES = (".json", ".toml", *_READERS)


class ExchangeWarning(UserWarning):
    """Something was left out or changed on the way from or to another program's format."""


def import_file(path: FilePath) -> Imported:
    """A model file, a SAF workbook (.xlsx) or an IFC file (.ifc), with notes of what could not be taken."""
    reader = _READERS.get(Path(path).suffix.lower())
    if reader:
        return to_model(reader(path))
    model = model_file.load(path)
    return Imported(
        model,
        kinds={name: kind for name, kind in model.case_kinds.items() if kind in KINDS} | dict(model.purposes),
    )


def export_file(model: Model, path: FilePath, kinds: Mapping[str, str] | None = None) -> tuple[Note, ...]:
    """Write the model as its suffix asks, and return notes of what that format cannot hold.

    `kinds` are those of load cases and combinations, as `Imported` has them.
    """
    writer = _WRITERS.get(Path(path).suffix.lower())
    if writer is None:
        purposes = {name: kind for name, kind in (kinds or {}).items() if name in model.combinations}
        model_file.save(replace(model, purposes={**model.purposes, **purposes}) if purposes else model, path)
        return ()
    outgoing = from_model(model, kinds)
    writer(outgoing, path)
    return tuple(outgoing.frame.notes)


def load(path: FilePath) -> Model:
    """Read a model. Raises InputError, which lists all that is wrong in it. Notes become warnings."""
    imported = import_file(path)
    warn_of(imported.notes)
    return imported.model


def save(model: Model, path: FilePath, kinds: Mapping[str, str] | None = None) -> None:
    """Write TOML, SAF (.xlsx) or IFC if the suffix says so, and else JSON. Notes become warnings."""
    warn_of(export_file(model, path, kinds))


def warn_of(notes: tuple[Note, ...]) -> None:
    if notes:
        warnings.warn("\n".join(map(str, notes)), ExchangeWarning, stacklevel=3)
