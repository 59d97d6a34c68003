"""English text that keeps its template and its values, so that it can be translated later."""

import re
from collections.abc import Callable, Iterable, Mapping
from typing import Any, Self

_GAP = re.compile(r"{(\w+)}")
_QUOTED_GAP = re.compile(r"(?:[Mm]ember )?'{(\w+)}'")


class Message(str):
    """The English text of `template`, whose gaps `values` fill. A value may be a Message itself."""

    template: str
    values: Mapping[str, str]

    def __new__(cls, template: str, values: Mapping[str, str]) -> Self:
        text = super().__new__(cls, _filled(_unquoted(template, values), values))
        text.template = template
        text.values = values
        return text

    def __str__(self) -> str:
        """Itself, so that `str(error)` loses nothing."""
        return self

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.template, self.values)

    def translated(self, translate: Callable[[str], str | None]) -> str:
        """The message with each template put through `translate`.

        Other values, such as users' names, stay.
        """
        values = {
            gap: value.translated(translate) if isinstance(value, Message) else value
            for gap, value in self.values.items()
        }
        return _filled(_unquoted(translate(self.template) or self.template, self.values), values)


class Title(Message):
    """A name that says what it names, such as "Column C1". A message sets no quotes or noun round it."""


def _unquoted(template: str, values: Mapping[str, str]) -> str:
    if not any(isinstance(value, Title) for value in values.values()):
        return template
    return _QUOTED_GAP.sub(
        lambda gap: f"{{{gap[1]}}}" if isinstance(values.get(gap[1]), Title) else gap[0], template
    )


def _filled(template: str, values: Mapping[str, str]) -> str:
    # Not `str.format`, which would let a stored template reach into its values and pad them without limit.
    return _GAP.sub(lambda gap: values.get(gap[1], gap[0]), template)


def message(template: str, /, **values: object) -> str:
    """`template` must be a literal, for the translators to find. Format numbers before they come here."""
    return Message(template, {gap: str(value) for gap, value in values.items()})


def joined(separator: str, parts: Iterable[str]) -> str:
    """The parts joined by `separator`, so that they can still be translated. Empty ones are left out."""
    values = {f"part{index}": part for index, part in enumerate(parts) if part}
    return Message(separator.join(f"{{{gap}}}" for gap in values), values)
