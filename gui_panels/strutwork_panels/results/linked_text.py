"""Text in which the name of a piece of steel is a link."""

import re
from collections.abc import Mapping
from html import escape

from strutwork.figures.result_figure import ResultFigures
from strutwork_panels.qt import Qt, QtWidgets, Signal
from strutwork_panels.widgets import accent


class LinkedText(QtWidgets.QLabel):
    """A wrapped label that takes no room while it is empty. All but its links stays plain text."""

    member_clicked = Signal(str)

    def __init__(self, style: str = "", link_colour: str = "") -> None:
        super().__init__()
        self.plain = ""
        self._members: list[str] = []
        self._link_colour = link_colour
        self.setTextFormat(Qt.RichText)
        self.setWordWrap(True)
        self.setStyleSheet(f"QLabel {{ {style} }}")
        self.setTextInteractionFlags(Qt.TextBrowserInteraction)
        self.linkActivated.connect(lambda index: self.member_clicked.emit(self._members[int(index)]))
        self.hide()

    def say(self, text: str, members: Mapping[str, str]) -> None:
        """`members` holds a member for each name that may occur in the text."""
        self.plain = text
        html, self._members = linked(text, members, self._link_colour or accent(self).name())
        self.setText(html)
        self.setVisible(bool(text))


def members_by_name(figures: ResultFigures) -> dict[str, str]:
    """The first member of each piece, by the piece's name in the user's language."""
    return {figures.units.translated(name): member for name, member in figures.names.member_called.items()}


def linked(text: str, members: Mapping[str, str], colour: str) -> tuple[str, list[str]]:
    """The text as HTML, and the members that its links, which are numbered from 0, stand for."""
    names = sorted((name for name in members if name in text), key=len, reverse=True)
    parts = re.split(f"({'|'.join(map(re.escape, names))})", text) if names else [text]
    html = [escape(part) for part in parts]
    for link, index in enumerate(range(1, len(parts), 2)):
        html[index] = f'<a href="{link}" style="color: {colour}; text-decoration: none">{html[index]}</a>'
    return "".join(html).replace("\n", "<br>"), [members[name] for name in parts[1::2]]
