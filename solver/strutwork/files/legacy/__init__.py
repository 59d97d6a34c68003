"""The input files of the programs by Sousa 2017 (TRUSS_2D) and Oliveira 2010 (`.dat`)."""

import re

from strutwork.errors import InputError
from strutwork.files.legacy.frame import frame_data
from strutwork.files.legacy.truss import truss_data
from strutwork.loads import from_dict
from strutwork.messages import message
from strutwork.model import Model
from strutwork.text.decoding import FilePath, read_text
from strutwork.units import Units


def read_legacy(path: FilePath, units: Units, fy: float | None = None) -> Model:
    """The model in an older file, which has no units or yield stress. `fy` adds a collapse analysis."""
    return parse_legacy(read_text(path), units, fy)


def parse_legacy(text: str, units: Units, fy: float | None = None) -> Model:
    if re.search(r"^[ \t]*#[ \t]*coordenadas", text, re.IGNORECASE | re.MULTILINE):
        data = frame_data(text, units)
    elif re.search("NDVINC", text, re.IGNORECASE):
        data = truss_data(text)
    else:
        raise InputError(
            message(
                "this is neither a TRUSS_2D file, which has the heading 'NNOS NELEM NDVINC NDCARG', nor "
                "a frame file, which has the heading '#coordenadas'"
            )
        )
    data["units"] = {"length": units.length, "force": units.force}
    data["analyses"] = {"static": {"type": "linear", "load": "main"}}
    if fy is not None:
        for material in data["materials"].values():
            material["fy"] = fy
        data["analyses"]["collapse"] = {"type": "collapse", "load": "main"}
    return from_dict(data)
