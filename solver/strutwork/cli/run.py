"""`strutwork run`: perform the analyses in a model file."""

import argparse
import json
import sys
from collections.abc import Mapping
from pathlib import Path

from strutwork.analyses.batch import run_all
from strutwork.cli import design, outputs, workers
from strutwork.cli.keeping import write_aside
from strutwork.cli.status import UNFINISHED, WRONG_INPUT, complain
from strutwork.cli.summary import summary
from strutwork.cli.terminal import watching
from strutwork.errors import InputError, Problem
from strutwork.files.atomic import write_file
from strutwork.files.formats import import_file
from strutwork.model import Model
from strutwork.results import Result

RESULT_FORMAT = 1


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "model", metavar="MODEL", type=Path, help="a model file in JSON or TOML, or a SAF or IFC file"
    )
    parser.add_argument("--analysis", metavar="NAME", action="append", help="only this one; may be repeated")
    parser.add_argument("--json", metavar="FILE", help="write the results as JSON; - for standard output")
    for options in (outputs, design, workers):
        options.add_arguments(parser)


def execute(arguments: argparse.Namespace) -> int:
    imported = import_file(arguments.model)
    sys.stderr.writelines(f"{note}\n" for note in imported.notes)
    model = imported.model
    if not model.analyses:
        example = '{"static": {"type": "linear", "load": "..."}}'
        raise InputError(Problem(("analyses",), f"there is none to run; add one such as {example}"))
    if arguments.json and Path(arguments.json).resolve() == arguments.model.resolve():
        raise InputError("--json names the model file, which the results would replace")
    outputs.check(arguments)
    design.check(arguments, model)
    with workers.executor_for(arguments) as executor, watching() as monitor:
        outcomes = run_all(model, arguments.analysis, monitor, executor)
    results = {name: outcome for name, outcome in outcomes.items() if isinstance(outcome, Result)}
    refusals = [
        problem for each in outcomes.values() if isinstance(each, InputError) for problem in each.problems
    ]
    for name, outcome in outcomes.items():
        if not isinstance(outcome, Result | InputError):
            print(f"{name}: {outcome}", file=sys.stderr)
    for name, result in results.items():
        if result.status != "completed":
            print(f"{name}: {result.verdict} {result.details.get('remarks', '')}".rstrip(), file=sys.stderr)
        if arguments.json == "-":
            sys.stderr.writelines(f"{name}: warning: {warning}\n" for warning in result.warnings)
    if results:
        is_whole = len(results) == len(outcomes) and all(
            each.status != "cancelled" for each in results.values()
        )
        _keep_good_files(arguments, results, is_whole)
        _write(arguments, model, results)
        outputs.write(arguments, model, results)
        design.write(arguments, results)
    if refusals:
        complain(InputError(*dict.fromkeys(refusals)))
        return WRONG_INPUT
    finished = [name for name, result in results.items() if result.status == "completed"]
    return 0 if len(finished) == len(outcomes) else UNFINISHED


def _keep_good_files(arguments: argparse.Namespace, results: Mapping[str, Result], is_whole: bool) -> None:
    """Results that tell of a mechanism or a failure do replace older ones, which might say all is well."""
    if not is_whole:
        write_aside(arguments, ("json", *outputs.OPTIONS))
    if not is_whole or design.design_among(results).status != "completed":
        write_aside(arguments, design.OPTIONS)


def _write(arguments: argparse.Namespace, model: Model, results: Mapping[str, Result]) -> None:
    if arguments.json != "-":
        print("\n\n".join(map(summary, results.values())), flush=True)
    if arguments.json:
        units = {"length": model.units.length, "force": model.units.force}
        analyses = {name: result.to_dict() for name, result in results.items()}
        text = json.dumps({"format": RESULT_FORMAT, "units": units, "analyses": analyses}, allow_nan=False)
        if arguments.json == "-":
            print(text)
        else:
            write_file(arguments.json, text + "\n")
