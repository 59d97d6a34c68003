"""The figures, animations, tables and report that `strutwork run` can write."""

import argparse
import sys
from collections.abc import Mapping
from pathlib import Path

from strutwork.cli import design
from strutwork.errors import InputError
from strutwork.figures.display_units import IMPERIAL, METRIC
from strutwork.figures.view import View
from strutwork.model import Model
from strutwork.reports.formats import ANIMATIONS, PICTURES, TABLES
from strutwork.results import Result

OPTIONS = ("report", "figures", "animations", "tables")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    files = parser.add_argument_group("files to write")
    files.add_argument(
        "--report", metavar="FILE", type=Path, help="one HTML file with the model and all results"
    )
    for name, what, formats in (
        ("figure", "pictures and plots", PICTURES.suffixes),
        ("animation", "animations", ANIMATIONS.suffixes),
        ("table", "tables", TABLES.suffixes),
    ):
        files.add_argument(f"--{name}s", metavar="FOLDER", type=Path, help=f"write {what} here")
        files.add_argument(
            f"--{name}-format",
            choices=formats,
            type=str.lower,
            default=formats[0],
            help=f"default: {formats[0]}",
        )
    looks = parser.add_argument_group("what they show")
    looks.add_argument(
        "--show",
        metavar="VIEW",
        action="append",
        help="only this view, such as M or mechanism; may be repeated",
    )
    looks.add_argument(
        "--plot",
        metavar=("X", "Y"),
        nargs=2,
        action="append",
        help="such as B.uy load_factor; may be repeated",
    )
    looks.add_argument("--step", metavar="N", type=int, help="only this step, load or mode, counted from 0")
    looks.add_argument(
        "--scale", metavar="FACTOR", type=float, help="magnify displacements by this; 1 is true"
    )
    looks.add_argument("--on", choices=("deformed", "undeformed"), help="the shape that diagrams stand on")
    looks.add_argument(
        "--only",
        metavar="PART",
        action="append",
        help="a frame (y=6), a level (z=3.6), 'failing' or a member's name; may be repeated",
    )
    looks.add_argument(
        "--seen-from",
        choices=("x", "y", "z", "corner"),
        help="default: square on to a flat part, else a corner",
    )
    looks.add_argument("--profiles", action="store_true", help="draw real profiles, with the yielded zones")
    looks.add_argument(
        "--all-hinges", action="store_true", help="number every hinge, not only the mechanism's"
    )
    looks.add_argument("--display-units", choices=("metric", "imperial"), help="default: the model's own")


def check(arguments: argparse.Namespace) -> None:
    """Refuses, before anything is solved, what could not be written afterwards."""
    if arguments.scale is not None and not 0 <= arguments.scale < 1e12:
        raise InputError("--scale must be a number from 0 up")
    if arguments.step is not None and arguments.step < 0:
        raise InputError("--step counts from 0")
    if arguments.plot and not arguments.figures:
        raise InputError("--plot needs --figures FOLDER to write to")
    for option in ("show", "only"):
        if getattr(arguments, option) and not (arguments.figures or arguments.animations):
            raise InputError(f"--{option} needs --figures FOLDER or --animations FOLDER to write to")
    if arguments.report and arguments.report.resolve() == arguments.model.resolve():
        raise InputError("--report names the model file, which the report would replace")
    for option in ("figures", "animations", "tables"):
        if (folder := getattr(arguments, option)) and folder.exists() and not folder.is_dir():
            raise InputError(f"--{option} needs a folder, but '{folder}' is a file")
    if arguments.tables:
        TABLES.check(arguments.table_format)
    if arguments.animations:
        ANIMATIONS.check(arguments.animation_format)


def write(arguments: argparse.Namespace, model: Model, results: Mapping[str, Result]) -> None:
    if not (arguments.report or arguments.figures or arguments.animations or arguments.tables):
        return
    # These bring matplotlib, which takes longer to load than most analyses take to run.
    from strutwork.drawing.notes import checked_schedule, checks_in
    from strutwork.reports.folders import Exporter
    from strutwork.reports.project import Project
    from strutwork.reports.report import write_report

    units = {"metric": METRIC, "imperial": IMPERIAL}.get(arguments.display_units)
    on_deformed = None if arguments.on is None else arguments.on == "deformed"
    view = View(
        step=arguments.step,
        magnification=arguments.scale,
        on_deformed=on_deformed,
        profiles=arguments.profiles,
        all_hinges=arguments.all_hinges,
    )
    exporter = Exporter(
        model,
        list(results.values()),
        units,
        view,
        arguments.show or (),
        arguments.plot or (),
        arguments.only or (),
        arguments.seen_from,
    )
    if arguments.tables:
        _tell(exporter.write_tables(arguments.tables, arguments.table_format), "table", arguments.tables)
    if arguments.figures:
        _tell(exporter.write_figures(arguments.figures, arguments.figure_format), "figure", arguments.figures)
    if arguments.animations:
        written = exporter.write_animations(arguments.animations, arguments.animation_format)
        _tell(written, "animation", arguments.animations)
    if arguments.report:
        drawn = design.design_among(results)
        schedule = checked_schedule(drawn.model, checks_in(drawn))
        project = Project(design.title_block(arguments, model.title), schedule, design.rates_of(arguments))
        write_report(arguments.report, model, list(results.values()), units, project)
        print(f"Wrote the report to {arguments.report}", file=sys.stderr)
    exporter.refuse_unmet()


def _tell(count: int, noun: str, folder: Path) -> None:
    print(f"Wrote {count} {noun}{'s' * (count != 1)} to {folder}", file=sys.stderr)
