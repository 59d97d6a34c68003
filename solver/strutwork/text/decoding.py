"""Text from a file, in whichever encoding people's editors and spreadsheets saved it."""

import codecs
import os
from pathlib import Path

from strutwork import limits
from strutwork.errors import InputError
from strutwork.messages import message

FilePath = str | os.PathLike[str]

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)


def read_text(path: FilePath) -> str:
    try:
        with Path(path).open("rb") as file:
            content = file.read(limits.FILE_BYTES + 1)
    except OSError as error:
        raise InputError(
            message("cannot read '{path}': {reason}", path=path, reason=error.strerror)
        ) from None
    if len(content) > limits.FILE_BYTES:
        raise InputError(
            message(
                "'{path}' is larger than the limit of {limit} MB", path=path, limit=limits.FILE_BYTES // 10**6
            )
        )
    return decode(content)


def decode(content: bytes) -> str:
    """Text with plain line ends. Unmarked text that is not UTF-8 is taken as Windows-1252."""
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), None)
    if encoding is None and b"\0" in content[:2]:
        encoding = "utf-16-be" if content[0] == 0 else "utf-16-le"
    try:
        text = content.decode(encoding or "utf-8")
    except UnicodeDecodeError:
        if encoding:
            raise InputError(
                message("the file begins as {encoding} text but does not go on so", encoding=encoding.upper())
            ) from None
        text = content.decode("cp1252", "replace")
    text = text.lstrip("\ufeff").rstrip("\0\x1a")
    if "\0" in text:
        raise InputError(message("this is not a text file"))
    return text.replace("\r\n", "\n").replace("\r", "\n")
