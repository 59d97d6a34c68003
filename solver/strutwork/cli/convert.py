"""`strutwork convert`: turn a model, or an older input file, into JSON, TOML, SAF or IFC."""

import argparse
import sys
from pathlib import Path

from strutwork.errors import InputError
from strutwork.files.formats import SUFFIXES, export_file, import_file
from strutwork.files.legacy import read_legacy
from strutwork.files.model_file import as_json
from strutwork.files.neutral.to_model import Imported
from strutwork.model import Model
from strutwork.units import FORCE_UNITS, LENGTH_UNITS, STRESS, Units


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file", type=Path, help="a model file, a SAF .xlsx, an .ifc, a TRUSS_2D file or a .dat frame"
    )
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        help="the .json, .toml, .xlsx or .ifc file to write (default: print JSON)",
    )
    parser.add_argument("--length", choices=LENGTH_UNITS, help="an older file's unit (default: m)")
    parser.add_argument("--force", choices=FORCE_UNITS, help="an older file's unit (default: kN)")
    parser.add_argument(
        "--fy", help="an older file's yield stress, such as '240 MPa'; adds a collapse analysis"
    )


def execute(arguments: argparse.Namespace) -> int:
    if arguments.output and arguments.output.resolve() == arguments.file.resolve():
        raise InputError(f"the model would be written over '{arguments.file}': give another --output")
    imported, remarks = _read(arguments)
    model = imported.model
    if arguments.output:
        remarks += map(str, export_file(model, arguments.output, imported.kinds))
    else:
        # JSON is UTF-8, whatever the terminal's encoding.
        sys.stdout.buffer.write(f"{as_json(model.to_dict())}\n".encode())
    print(*remarks, sep="\n", file=sys.stderr)
    return 0


def _read(arguments: argparse.Namespace) -> tuple[Imported, list[str]]:
    """The model, and what there is to say of it."""
    if arguments.file.suffix.lower() not in SUFFIXES:
        units = Units(arguments.length or "m", arguments.force or "kN")
        model = read_legacy(arguments.file, units, _yield_stress(arguments.fy, units))
        return Imported(model), [_what_was_assumed(model)]
    if arguments.length or arguments.force or arguments.fy:
        raise InputError("--length, --force and --fy are for older input files; this one states its own")
    imported = import_file(arguments.file)
    model = imported.model
    counts = {
        "nodes": model.nodes,
        "members": model.members,
        "supports": model.supports,
        "load cases": model.load_cases,
        "combinations": model.combinations,
    }
    read = ", ".join(f"{name} {len(table)}" for name, table in counts.items())
    return imported, [f"Read: {read}.", *map(str, imported.notes)]


def _yield_stress(text: str | None, units: Units) -> float | None:
    try:
        stress = None if text is None else units.read(text, STRESS)
    except InputError as error:
        raise InputError(f"--fy: {error}") from None
    if stress is not None and stress <= 0:
        raise InputError("--fy: the yield stress must be greater than zero")
    return stress


def _what_was_assumed(model: Model) -> str:
    """The first material in familiar units, where a wrong choice of units shows at a glance."""
    units = model.units
    material = next(iter(model.materials.values()))
    stresses = {"E": material.E, "fy": material.fy}
    stated = [
        f"{name} = {value * units.si(STRESS) / 1e6:.6g} MPa" for name, value in stresses.items() if value
    ]
    return (
        f"Read {len(model.nodes)} nodes and {len(model.members)} members in {units.length} and "
        f"{units.force}, so that {' and '.join(stated)}. If that is wrong, give --length and --force."
    )
