"""A check of an IFC file's text, before ifcopenshell is given it.

That passes over a damaged record, leaves a wrong value empty, and may take the whole process down.
"""

import re
from collections.abc import Callable, Iterator
from functools import cache
from typing import Any

from strutwork import limits
from strutwork.errors import InputError
from strutwork.files.neutral.frame import as_name
from strutwork.messages import message

# A token, a list of values, or the name of a type with its one value.
Value = Any

_STRINGS_AND_COMMENTS = re.compile(r"(?:'[^']*')+|/\*[^*]*\*+(?:[^/*][^*]*\*+)*/")
_RECORD = re.compile(r"\s*#(\d{1,9})\s*=\s*(\w+)\s*(\(.*\))\s*", re.DOTALL | re.ASCII)
_TOKEN = re.compile(r"[(),]|[^(),\s]+")
_NUMBER = re.compile(r"[-+]?\d{1,99}(\.\d*)?([Ee][-+]?0*(\d{1,2}|[12]\d\d))?", re.ASCII)
_PLAIN_HEADER = "FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');"
_SIMPLE: dict[str, Callable[[str], object]] = {
    "real": _NUMBER.fullmatch,
    "number": _NUMBER.fullmatch,
    "integer": re.compile(r"[-+]?\d{1,10}", re.ASCII).fullmatch,
    "boolean": (".T.", ".F.").__contains__,
    "logical": (".T.", ".F.", ".U.").__contains__,
    "string": "''".__eq__,
    "binary": re.compile('"[0-9A-F]*"').fullmatch,
}


def checked(text: str, schema_named: Callable[[str], Any]) -> str:
    """The text under a plain header, once each record has been found to have the form that IFC gives it."""
    start = re.search(r"ENDSEC\s*;\s*DATA\s*;", text)
    version = start and re.search(r"FILE_SCHEMA[\s(]*'(\w+)'", text[: start.start()])
    if not (start and version):
        raise InputError(message("the file's header is damaged"))
    try:
        schema = schema_named(version[1].upper())
    except RuntimeError:
        raise InputError(
            message("the file's version of IFC, {version}, is not known", version=version[1][:20])
        ) from None
    data = text[start.end() :].rpartition("ENDSEC")[0]
    plain = _STRINGS_AND_COMMENTS.sub(lambda found: "''" if found[0][0] == "'" else "", data)
    forms = _Forms(schema)
    numbers = set()
    for statement in filter(str.strip, plain.split(";")):
        number = _check_record(statement, forms)
        if number in numbers:
            raise InputError(message("the file defines #{number} twice", number=number))
        numbers.add(number)
    if missing := forms.references - numbers:
        raise InputError(message("the file refers to #{number}, but does not define it", number=min(missing)))
    header = f"{_PLAIN_HEADER}FILE_SCHEMA(('{version[1].upper()}'));"
    return f"ISO-10303-21;HEADER;{header}ENDSEC;DATA;{data}ENDSEC;END-ISO-10303-21;\n"


def _check_record(statement: str, forms: "_Forms") -> int:
    try:
        if not (record := _RECORD.fullmatch(statement)):
            raise ValueError
        tokens = iter(_TOKEN.findall(record[3])[1:])
        values = _list(tokens, 0)
        if next(tokens, None):
            raise ValueError
    except (ValueError, StopIteration):
        raise InputError(
            message("the file is damaged at '{text}'", text=as_name(statement.strip()[:60]))
        ) from None
    attributes = forms.attributes(record[2])
    if attributes is None:
        raise InputError(message("#{number} is not an entity of the file's version of IFC", number=record[1]))
    if len(values) != len(attributes):
        raise InputError(
            message(
                "#{number} {entity} has {found} attributes, and needs {needed}",
                number=record[1],
                entity=record[2],
                found=len(values),
                needed=len(attributes),
            )
        )
    for value, (name, fits) in zip(values, attributes, strict=True):
        if value not in ("$", "*") and not fits(value):
            raise InputError(
                message(
                    "#{number} {entity}: its {name} is not as IFC prescribes",
                    number=record[1],
                    entity=record[2],
                    name=name,
                )
            )
    return int(record[1])


def _list(tokens: Iterator[str], depth: int) -> list[Value]:
    """The values up to the bracket that closes a list."""
    values: list[Value] = []
    while (token := next(tokens)) != ")" or values:
        if token in ",)" or depth > limits.NESTING:
            raise ValueError
        if token == "(":
            values.append(_list(tokens, depth + 1))
        elif token[0].isalpha() and next(tokens) == "(":
            (inner,) = _list(tokens, depth + 1)
            values.append((token, inner))
        else:
            values.append(token)
        if (following := next(tokens)) == ")":
            break
        if following != ",":
            raise ValueError
    return values


class _Forms:
    """Tests of whether values are of a schema's types. They gather the `references` that they meet."""

    def __init__(self, schema: Any) -> None:
        self.references: set[int] = set()
        self._declared = {each.name().upper(): each for each in schema.declarations()}
        self.attributes = cache(self._attributes)
        self._named = cache(self._test_of_name)

    def _attributes(self, entity: str) -> list[tuple[str, Callable[[Value], object]]] | None:
        declared = self._declared.get(entity.upper())
        if declared is None or not hasattr(declared, "all_attributes"):
            return None
        return [(each.name(), self._test(each.type_of_attribute())) for each in declared.all_attributes()]

    def _test_of_name(self, name: str) -> Callable[[Value], object]:
        declared = self._declared.get(name.upper())
        if declared is None:
            # AxisVM writes numbers as IFCDOUBLE, in properties that nothing here reads.
            return lambda value: name == "IFCDOUBLE" and isinstance(value, str) and _NUMBER.fullmatch(value)
        return (lambda _: False) if hasattr(declared, "all_attributes") else self._test(declared)

    def _test(self, kind: Any) -> Callable[[Value], object]:
        if isinstance(kind, str):
            return lambda value: isinstance(value, str) and _SIMPLE[kind](value)
        if hasattr(kind, "declared_type"):
            return self._test(kind.declared_type())
        if hasattr(kind, "type_of_element"):
            fits = self._test(kind.type_of_element())
            return lambda value: isinstance(value, list) and all(map(fits, value))
        if hasattr(kind, "enumeration_items"):
            return [f".{each}." for each in kind.enumeration_items()].__contains__
        if hasattr(kind, "select_list"):
            return lambda value: (
                self._named(value[0])(value[1]) if isinstance(value, tuple) else self._refers(value)
            )
        return self._refers

    def _refers(self, value: Value) -> bool:
        is_reference = isinstance(value, str) and re.fullmatch(r"#\d{1,9}", value, re.ASCII) is not None
        if is_reference:
            self.references.add(int(value[1:]))
        return is_reference
