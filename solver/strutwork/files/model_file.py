"""Model files, in JSON or TOML."""

import json
import re
import tomllib
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from strutwork import limits
from strutwork.errors import InputError, Place, Problem
from strutwork.files.atomic import write_file
from strutwork.loads import from_dict
from strutwork.messages import message
from strutwork.model import Model
from strutwork.text.decoding import FilePath, read_text

_LINE_WIDTH = 110


def load(path: FilePath) -> Model:
    """Read a model file. Raises InputError, which lists all that is wrong in it."""
    return parse(read_text(path), Path(path).suffix.lower() == ".toml", Path(path).parent)


def save(model: Model, path: FilePath) -> None:
    """Write a model file, as TOML if `path` ends in .toml and else as JSON."""
    data = model.to_dict()
    write_file(path, _as_toml(data) if Path(path).suffix.lower() == ".toml" else as_json(data) + "\n")


def parse(text: str, toml: bool = False, folder: FilePath = ".") -> Model:
    data = _parsed(text, toml)
    problems = list(_structural_problems(data, ()))
    try:
        model = from_dict(data, folder)
    except InputError as error:
        raise InputError(*problems, *error.problems) from None
    if problems:
        raise InputError(*problems)
    return model


def as_json(value: Any, indent: str = "") -> str:
    """JSON for people to read: whatever fits on a line stands on one."""
    if indent or not isinstance(value, dict):
        line = json.dumps(value, ensure_ascii=False)
        if len(indent) + len(line) <= _LINE_WIDTH - 20 or not isinstance(value, dict | list):
            return line
    inner = indent + "  "
    if isinstance(value, list):
        return "[\n" + ",\n".join(inner + as_json(item, inner) for item in value) + f"\n{indent}]"
    lines = (f"{inner}{as_json(key)}: {as_json(item, inner)}" for key, item in value.items())
    return "{\n" + ",\n".join(lines) + f"\n{indent}}}"


class _Table(dict[str, Any]):
    """A JSON object that remembers the keys that stood in it more than once."""

    def __init__(self, pairs: list[tuple[str, Any]]) -> None:
        super().__init__(pairs)
        counts = Counter(key for key, _ in pairs) if len(self) < len(pairs) else {}
        self.repeated = [key for key, count in counts.items() if count > 1]


def _parsed(text: str, toml: bool) -> Any:
    if not text.strip():
        raise InputError(message("the file is empty"))
    try:
        return tomllib.loads(text) if toml else json.loads(text, object_pairs_hook=_Table)
    except json.JSONDecodeError as error:
        place = message("line {line}, column {column}", line=error.lineno, column=error.colno)
        raise InputError(
            message("{place}: this is not JSON: {reason}", place=place, reason=_json_fault(text, error))
        ) from None
    except tomllib.TOMLDecodeError as error:
        raise InputError(message("this is not TOML: {reason}", reason=error)) from None
    except RecursionError:
        raise InputError(
            message("lists and tables are nested more than {limit} deep", limit=limits.NESTING)
        ) from None
    except ValueError:
        raise InputError(message("a number in the file has too many digits")) from None


def _json_fault(text: str, error: json.JSONDecodeError) -> str:
    """The likely cause, in the words of someone who typed the file."""
    before, after = text[: error.pos].rstrip()[-40:], text[error.pos : error.pos + 40]
    if re.match(r",\s*[\]}]", after) or (before.endswith(",") and after.startswith(("]", "}"))):
        return message("take out the comma before the closing bracket")
    if after.startswith(("//", "/*", "#")):
        return message("it cannot hold comments; a .toml file can")
    if after.startswith(tuple("'‘’“”„")):
        return message('text must stand in straight double quotes, "like this"')
    if re.search(r"[0-9],$", before) and after[:1].isdigit():
        return message('write a decimal point, or put the number in quotes: "0,3"')
    if not after:
        return message("the file ends before its brackets are closed")
    return message(
        "{fault}, at {text}", fault=error.msg.removesuffix(" at").lower(), text=repr(after.splitlines()[0])
    )


def _structural_problems(value: Any, place: Place) -> Iterator[Problem]:
    if len(place) > limits.NESTING:
        raise InputError(
            Problem(
                place[:3], message("lists and tables are nested more than {limit} deep", limit=limits.NESTING)
            )
        )
    for key in getattr(value, "repeated", ()):
        yield Problem((*place, key), message("stands twice; only one of a name can count"))
    if isinstance(value, dict | list):
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            if isinstance(item, dict | list):
                yield from _structural_problems(item, (*place, key))


def _as_toml(data: dict[str, Any]) -> str:
    lines = [_toml_pair(key, value) for key, value in data.items() if not isinstance(value, dict)]
    for name, table in data.items():
        if isinstance(table, dict):
            lines += ["", f"[{name}]", *(_toml_pair(key, value) for key, value in table.items())]
    return "\n".join(lines) + "\n"


def _toml_pair(key: str, value: Any) -> str:
    return f"{key if re.fullmatch('[A-Za-z0-9_-]+', key) else _toml_value(key)} = {_toml_value(value)}"


def _toml_value(value: Any) -> str:
    if isinstance(value, dict):
        return "{ " + ", ".join(_toml_pair(key, item) for key, item in value.items()) + " }"
    if isinstance(value, list):
        return "[" + ", ".join(map(_toml_value, value)) + "]"
    return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")
