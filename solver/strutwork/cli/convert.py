"""`strutwork convert`: write a model file from a TRUSS_2D file or a `.dat` frame file."""

import argparse
import sys
from pathlib import Path

from strutwork.errors import InputError
from strutwork.files.legacy import read_legacy
from strutwork.files.model_file import as_json, save
from strutwork.model import Model
from strutwork.units import FORCE_UNITS, LENGTH_UNITS, STRESS, Units


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, help="a TRUSS_2D input file, or a .dat frame file")
    parser.add_argument(
        "-o", "--output", type=Path, help="the .json or .toml file to write (default: print JSON)"
    )
    parser.add_argument("--length", choices=LENGTH_UNITS, default="m", help="the file's unit (default: m)")
    parser.add_argument("--force", choices=FORCE_UNITS, default="kN", help="the file's unit (default: kN)")
    parser.add_argument("--fy", help="the yield stress, such as '240 MPa'; adds a collapse analysis")


def execute(arguments: argparse.Namespace) -> int:
    units = Units(arguments.length, arguments.force)
    if arguments.output and arguments.output.resolve() == arguments.file.resolve():
        raise InputError(f"the model would be written over '{arguments.file}': give another --output")
    model = read_legacy(arguments.file, units, _yield_stress(arguments.fy, units))
    if arguments.output:
        save(model, arguments.output)
    else:
        # JSON is UTF-8, whatever the terminal's encoding.
        sys.stdout.buffer.write(f"{as_json(model.to_dict())}\n".encode())
    print(_what_was_assumed(model), file=sys.stderr)
    return 0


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
    units, material = model.units, next(iter(model.materials.values()))
    stresses = {"E": material.E, "fy": material.fy}
    stated = [
        f"{name} = {value * units.si(STRESS) / 1e6:.6g} MPa" for name, value in stresses.items() if value
    ]
    return (
        f"Read {len(model.nodes)} nodes and {len(model.members)} members in {units.length} and "
        f"{units.force}, so that {' and '.join(stated)}. If that is wrong, give --length and --force."
    )
