"""Writing that leaves either the whole new file or the old one."""

import errno
import io
import os
import secrets
import shutil
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from strutwork.errors import InputError
from strutwork.messages import message
from strutwork.text.decoding import FilePath


@contextmanager
def replacing(path: FilePath) -> Iterator[Path]:
    """A path to write to, with the same suffix, which takes the place of `path` if the block succeeds."""
    target = Path(path)
    try:
        if target.exists() and not target.is_file():
            yield target  # a pipe or a device must be written to, never replaced
            return
        target = target.resolve()
        target.parent.mkdir(parents=True, exist_ok=True)
        draft = target.with_name(f".{secrets.token_hex(4)}{target.suffix}")
        try:
            yield draft
            with suppress(FileNotFoundError):
                shutil.copymode(target, draft)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(
            message("cannot write '{path}': {reason}", path=path, reason=error.strerror or error)
        ) from None


def write_archive(path: FilePath, save: Callable[[BinaryIO], object]) -> None:
    """Write what `save` zips in memory, since a ZipFile on a full disk prints a traceback as it dies."""
    with replacing(path) as draft:
        content = io.BytesIO()
        try:
            save(content)
        except Exception as error:
            # The ZipFile must die before its content does.
            traceback.clear_frames(error.__traceback__)
            # openpyxl drafts each sheet in a temporary file, where lxml has its own error for a full disk.
            if type(error).__name__ != "SerialisationError":
                raise
            raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC)) from error
        draft.write_bytes(content.getvalue())


def write_file(path: FilePath, content: str | bytes) -> None:
    with replacing(path) as draft:
        draft.write_bytes(content.encode() if isinstance(content, str) else content)
