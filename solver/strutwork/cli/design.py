"""The options of `strutwork run` that write the design: the sized model, its schedule and its drawing."""

import argparse
import sys
from collections.abc import Mapping
from pathlib import Path

from strutwork.drawing.rates import Rates
from strutwork.errors import InputError
from strutwork.files.model_file import save
from strutwork.model import Model
from strutwork.results import Result

_SUFFIXES = {
    "sized_model": (".json", ".toml"),
    "schedule": (".csv", ".dat", ".xlsx"),
    "drawing": (".pdf", ".svg", ".dxf"),
}
OPTIONS = tuple(_SUFFIXES)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("the design", "as the last sizing leaves it, or else the last check")
    for name, suffixes in _SUFFIXES.items():
        help_text = f"write the {name.replace('_', ' ')}, as {', '.join(suffixes)}"
        group.add_argument(_option(name), metavar="FILE", type=Path, help=help_text)
    group.add_argument("--author", metavar="NAME", default="", help="the name on the drawing and the report")
    for name, what in ("price", "the price of a tonne"), ("carbon", "kg CO2e embodied in a tonne"):
        help_text = f"{what} of steel, to total on the drawing, in the workbook and in the report"
        group.add_argument(f"--tonne-{name}", metavar="RATE", type=float, default=0.0, help=help_text)


def rates_of(arguments: argparse.Namespace) -> Rates:
    return Rates(arguments.tonne_price, arguments.tonne_carbon)


def check(arguments: argparse.Namespace, model: Model) -> None:
    """Refuse wrong output paths before the analyses, so that none is run in vain."""
    rates_of(arguments)
    wanted = (each for name, each in model.analyses.items() if name in (arguments.analysis or [name]))
    if arguments.sized_model and all(each.tag != "sizing" for each in wanted):
        raise InputError("--sized-model needs an analysis of the type 'sizing', and none is to be run")
    for name, suffixes in _SUFFIXES.items():
        if (path := getattr(arguments, name)) is None:
            continue
        if path.suffix.lower() not in suffixes:
            raise InputError(f"{_option(name)} writes {', '.join(suffixes)}, not '{path.name}'")
        if path.resolve() == arguments.model.resolve():
            raise InputError(f"{_option(name)} names the model file, which it would replace")


def design_among(results: Mapping[str, Result]) -> Result:
    """The result whose model is drawn: the last sizing, or else the last check."""
    return sorted(results.values(), key=lambda each: {"sizing": 2, "check": 1}.get(each.type, 0))[-1]


def title_block(arguments: argparse.Namespace, title: str) -> dict[str, str]:
    return {"Title": title, "Drawn by": arguments.author}


def write(arguments: argparse.Namespace, results: Mapping[str, Result]) -> None:
    if not any(getattr(arguments, name) for name in _SUFFIXES):
        return
    from strutwork.drawing.composition import lay_out
    from strutwork.drawing.export import title_blocks, write_drawing
    from strutwork.drawing.notes import checked_schedule, checks_in
    from strutwork.reports.tables import write_schedule

    result = design_among(results)
    model = result.model
    checks = checks_in(result)
    if arguments.schedule:
        write_schedule(arguments.schedule, checked_schedule(model, checks), rates_of(arguments))
    if arguments.drawing:
        drawing = lay_out(model, checks, rates=rates_of(arguments))
        write_drawing(arguments.drawing, drawing, title_blocks(drawing, title_block(arguments, model.title)))
    if arguments.sized_model and result.type == "sizing" and "sections" in result.details:
        save(model, arguments.sized_model)
    elif arguments.sized_model:
        print("Wrote no sized model, since the sizing reached no design.", file=sys.stderr)


def _option(name: str) -> str:
    return "--" + name.replace("_", "-")
