"""The formats that can be written, and what the optional ones need."""

import importlib.util
import os
import shutil
import sys
from dataclasses import dataclass
from pathlib import Path

from strutwork.errors import InputError
from strutwork.messages import message
from strutwork.text.decoding import FilePath

# Those of Homebrew, MacPorts, winget, Scoop and Chocolatey.
_FFMPEG_PLACES = (
    "/opt/homebrew/bin",
    "/usr/local/bin",
    "/opt/local/bin",
    "$LOCALAPPDATA/Microsoft/WinGet/Links",
    "$USERPROFILE/scoop/shims",
    "$PROGRAMDATA/chocolatey/bin",
)


@dataclass(frozen=True)
class Formats:
    """The first of the `suffixes` is the usual one."""

    noun: str
    suffixes: tuple[str, ...]

    def of(self, path: FilePath) -> str:
        """The format that a file's name asks for. Raises InputError unless it can be written."""
        suffix = Path(path).suffix.lower().removeprefix(".")
        self.check(suffix)
        return suffix

    def check(self, suffix: str) -> None:
        if suffix not in self.suffixes:
            known = ", ".join(f".{each}" for each in self.suffixes)
            raise InputError(
                message(
                    "{noun} cannot be written as '.{suffix}'; choose one of {known}",
                    noun=self.noun,
                    suffix=suffix,
                    known=known,
                )
            )
        if missing := _missing_for(suffix):
            raise InputError(
                message(
                    "writing .{suffix} needs {missing}; .{usual} needs nothing more",
                    suffix=suffix,
                    missing=missing,
                    usual=self.suffixes[0],
                )
            )


PICTURES = Formats(message("a picture"), ("png", "svg", "pdf"))
ANIMATIONS = Formats(message("an animation"), ("gif", "mp4", "webm"))
TABLES = Formats(message("a table"), ("csv", "dat", "xlsx"))
REPORTS = Formats(message("a report"), ("html",))


def find_ffmpeg() -> str | None:
    """A program that is started from the desktop lacks the shell's PATH, so the usual places are tried."""
    places = (os.path.expandvars(place) for place in _FFMPEG_PLACES)
    folders = [*os.get_exec_path(), str(Path(sys.executable).parent), *places]
    # With its folder given, Windows does not look in the current one first.
    program = "ffmpeg.exe" if sys.platform == "win32" else "ffmpeg"
    found = (shutil.which(str(Path(folder, program))) for folder in folders if Path(folder).is_absolute())
    return next(filter(None, found), None)


def _missing_for(suffix: str) -> str | None:
    if suffix == "xlsx" and not importlib.util.find_spec("openpyxl"):
        return message("the Python package openpyxl (pip install openpyxl)")
    if suffix in ("mp4", "webm") and not find_ffmpeg():
        return message("the program ffmpeg on the PATH")
    return None
