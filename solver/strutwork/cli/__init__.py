"""The command line. Each command is a module with `configure(parser)` and `execute(arguments) -> status`."""

import argparse
import io
import os
import sys
from collections.abc import Sequence

from strutwork import __version__
from strutwork.cli import convert, run, sections
from strutwork.cli.status import UNFINISHED, WRONG_INPUT, complain
from strutwork.errors import InputError, is_out_of_space, unforeseen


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
        _drop_output()  # the reader has all that it wants
        return 0
    except Exception as error:
        print(unforeseen(error), file=sys.stderr)
        if is_out_of_space(error):
            _drop_output()
        return UNFINISHED
    return status


def _drop_output() -> None:
    """Python must not try to flush the rest of the standard output as it exits."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="strutwork", description="How frames and trusses bend, buckle, vibrate and collapse."
    )
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for module in (run, sections, convert):
        purpose = (module.__doc__ or "").partition(": ")[2]
        command = commands.add_parser(module.__name__.rpartition(".")[2], help=purpose, description=purpose)
        module.configure(command)
        command.set_defaults(execute=module.execute)
    return parser
