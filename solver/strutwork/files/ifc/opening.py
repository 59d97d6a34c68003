"""An IFC file, opened only if it is whole."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from strutwork.errors import InputError
from strutwork.files.extras import extra
from strutwork.files.ifc.syntax import checked
from strutwork.files.neutral.frame import as_name
from strutwork.messages import message
from strutwork.text.decoding import FilePath, read_text

Entity = Any


def open_ifc(path: FilePath) -> Any:
    text = read_text(path)
    if "ISO-10303-21" not in text[:1000]:
        raise InputError(
            message("'{path}' is not an IFC file: it does not begin with ISO-10303-21", path=path)
        )
    if "END-ISO-10303-21" not in text[-1000:]:
        raise InputError(message("'{path}' is cut short: it does not end with END-ISO-10303-21", path=path))
    ifcopenshell = extra("ifcopenshell", "IFC")
    text = checked(text, ifcopenshell.ifcopenshell_wrapper.schema_by_name)
    try:
        return ifcopenshell.file.from_string(text)
    except Exception as error:  # its parser has no common class of errors
        raise InputError(
            message("'{path}' cannot be read as IFC: {reason}", path=path, reason=error)
        ) from None


@contextmanager
def reading(entity: Entity) -> Iterator[None]:
    """A context that names the entity in any error. Any attribute may be missing, or of a wrong type."""
    place = f"#{entity.id()} {entity.is_a()}"
    try:
        yield
    except InputError as error:
        raise (
            error
            if str(error).startswith("#")
            else InputError(message("{place}: {reason}", place=place, reason=error))
        ) from None
    except (AttributeError, TypeError, ValueError, LookupError, ArithmeticError, RuntimeError):
        raise InputError(
            message("{place}: it, or something that it refers to, is not as IFC prescribes", place=place)
        ) from None


def instances(file: Any, kind: str) -> list[Entity]:
    """The entities of a kind, in the file's order; none if the file's version lacks that kind."""
    try:
        return sorted(file.by_type(kind), key=lambda entity: entity.id())
    except RuntimeError:
        return []


def label(entity: Entity) -> str:
    return as_name(getattr(entity, "Name", None)) or f"#{entity.id()}"


def relations(file: Any, kind: str, attribute: str) -> dict[int, list[Entity]]:
    """The relations of a kind, under the number of each entity that they name in this attribute."""
    found = defaultdict(list)
    for relation in instances(file, kind):
        with reading(relation):
            named = getattr(relation, attribute)
            for entity in named if isinstance(named, tuple) else [named]:
                found[entity.id()].append(relation)
    return found
