"""The solver's messages in the user's language.

A result holds each as an English template with its values, so a document reads the same whoever saved it.
"""

from strutwork.messages import Message
from strutwork_panels.qt import tr


def said(text: str) -> str:
    """`text` as it is where there is no translation."""
    return text.translated(tr) if isinstance(text, Message) else tr(text)


def as_sentence(cause: str) -> str:
    """A cause such as "it is not flat", translated, with a capital and a full stop."""
    text = said(cause)
    return f"{text[:1].upper()}{text[1:].removesuffix('.')}."
