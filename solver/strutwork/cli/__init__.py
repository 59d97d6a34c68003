"""The command line. Each command is a module with `configure(parser)` and `execute(arguments) -> status`."""

import argparse
import io
import os
import sys
from collections.abc import Sequence

from strutwork.cli import convert, run, sections
from strutwork.cli.status import UNFINISHED, WRONG_INPUT, complain
from strutwork.errors import InputError, unforeseen


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    arguments = _parser().parse_args(argv)
    try:
        status: int = arguments.execute(arguments)
        sys.stdout.flush()
    except InputError as error:
        complain(error)
        return WRONG_INPUT
    except KeyboardInterrupt:
        print("Interrupted.", file=sys.stderr)
        return UNFINISHED
    except BrokenPipeError:
        # The reader has all that it wants. Python must not try to flush the rest as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except Exception as error:
        print(unforeseen(error), file=sys.stderr)
        return UNFINISHED
    return status


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="strutwork", description="How frames and trusses bend, buckle, vibrate and collapse."
    )
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for module in (run, sections, convert):
        purpose = (module.__doc__ or "").partition(": ")[2]
        command = commands.add_parser(module.__name__.rpartition(".")[2], help=purpose, description=purpose)
        module.configure(command)
        command.set_defaults(execute=module.execute)
    return parser
