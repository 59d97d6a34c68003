"""The table of a format's fields, which says what its reader does with each.

A field is "used"; or "reported", in a note, wherever it has a value; or "covered" by the note on another
field or on the whole thing; or it is "inert", since it cannot change a result.
"""

import csv
from functools import cache
from importlib.resources import files
from typing import Literal, NamedTuple, cast

Treatment = Literal["used", "reported", "covered", "inert"]


class FormatField(NamedTuple):
    """A column of a SAF sheet, or an attribute of an IFC entity, which is its `owner`."""

    owner: str
    name: str
    treatment: Treatment


@cache
def fields_of(package: str) -> tuple[FormatField, ...]:
    """The fields in the file fields.csv of a reader's package, where a row lists several alike."""
    lines = (files(package) / "fields.csv").read_text(encoding="utf-8").splitlines()
    return tuple(
        FormatField(owner, name, cast(Treatment, row["treatment"]))
        for row in csv.DictReader(line for line in lines if not line.startswith("#"))
        for owner in row["owner"].split("|")
        for name in row["fields"].split("|")
    )
