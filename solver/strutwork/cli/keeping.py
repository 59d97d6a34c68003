"""Where an unfinished run writes, so that it never replaces the files of a finished one."""

import argparse
import sys
from collections.abc import Iterable
from pathlib import Path


def write_aside(arguments: argparse.Namespace, options: Iterable[str]) -> None:
    """Turn each of these options from a file or folder that is there already to a new name beside it."""
    for option in options:
        given = getattr(arguments, option)
        if given in (None, "-") or not _holds_something(path := Path(given)):
            continue
        whole = path.resolve() if path.name in ("", "..") else path
        aside = whole.with_name(f"{whole.stem}.unfinished{whole.suffix}")
        setattr(arguments, option, aside)
        print(f"Kept {path}. What this run reached goes to {aside}", file=sys.stderr)


def _holds_something(path: Path) -> bool:
    return any(path.iterdir()) if path.is_dir() else path.is_file() and path.stat().st_size > 0
