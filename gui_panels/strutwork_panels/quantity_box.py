"""The box in which a quantity is typed.

FreeCAD's own spin box would show a moment in kJ and a section modulus in ml, round what it is given, and
drop wrong text without a word. This one keeps a value exactly until the user types another.
"""

import math
import re
from dataclasses import dataclass

from strutwork.errors import InputError
from strutwork_panels.form import Editor
from strutwork_panels.host import Host
from strutwork_panels.measures import Measure
from strutwork_panels.qt import QtCore, QtWidgets, tr

_THOUSANDS = re.compile(r"(?<![0-9])[1-9][0-9]{0,2},[0-9]{3}(?![0-9])")


@dataclass(frozen=True)
class Range:
    """The values that a box takes. `blank` is what it gives when left empty, if it may be."""

    above: float | None = None
    least: float | None = None
    most: float | None = None
    blank: float | None = None


class _Line(QtWidgets.QLineEdit):
    """Selects its text on the first click, so that typing replaces it."""

    def focusInEvent(self, event: object) -> None:
        super().focusInEvent(event)
        self._select = QtCore.QTimer(self, singleShot=True, timeout=self.selectAll)
        self._select.start(0)


class QuantityBox(Editor):
    """Takes `5`, `0,3 m`, `2 kip`, a sum such as `1.5 * 4 kN`, or `=Sheet.span / 2` to follow a formula."""

    def __init__(self, host: Host, key: str, measure: Measure, allowed: Range, empty: str = "") -> None:
        self.line = _Line()
        super().__init__(self.line)
        self._host = host
        self._key = key
        self._measure = measure
        self._allowed = allowed
        self._value = 0.0
        self._fault = ""
        self.line.setPlaceholderText(empty)
        self.line.setMinimumWidth(50)
        self.line.textEdited.connect(self._read)
        self.line.editingFinished.connect(self._finish)

    def value(self) -> float:
        if fault := self._fault or self._out_of_range():
            raise ValueError(fault)
        return self._value

    def set_value(self, value: float) -> None:
        self._value = value
        self._fault = ""
        self._show()

    def _show(self) -> None:
        written = self._host.notation.write(self._value, self._measure)
        formula = self._host.formula(self._key)
        self.line.setText(f"={formula}" if formula else "" if self._value == self._allowed.blank else written)
        self.line.setToolTip(written if formula else "")
        self.line.setCursorPosition(0)

    def _read(self, text: str) -> None:
        try:
            self._value = self._evaluate(text.strip())
            self._fault = ""
        except ValueError as error:
            self._fault = str(error)
        # Half-typed text is not refused until the user leaves the box.
        if not (self._fault or self._out_of_range()):
            self.notify()

    def _finish(self) -> None:
        if self._fault or self._out_of_range():
            self.notify()
        elif self.line.isModified():
            self._show()

    def _evaluate(self, text: str) -> float:
        formula = text[1:].strip() if text.startswith("=") else ""
        if formula:
            value = self._host.calculate(formula, self._measure)
        elif text:
            value = _plain(self._host, text, self._measure)
        elif self._allowed.blank is not None:
            value = self._allowed.blank
        else:
            raise ValueError(tr("Enter a value."))
        if not math.isfinite(value):
            raise ValueError(tr("This number is too large."))
        self._host.set_formula(self._key, formula, self._measure)
        return value

    def _out_of_range(self) -> str:
        allowed = self._allowed
        value = self._value
        if value == allowed.blank:
            return ""
        if allowed.above is not None and value <= allowed.above:
            message = tr("Must be more than {limit}.")
            limit = allowed.above
        elif allowed.least is not None and value < allowed.least:
            message = tr("Must be at least {limit}.")
            limit = allowed.least
        elif allowed.most is not None and value > allowed.most:
            message = tr("Must be at most {limit}.")
            limit = allowed.most
        else:
            return ""
        return message.format(limit=self._host.notation.write(limit, self._measure))


class QuantityListBox(Editor):
    """Takes quantities with semicolons between them, since a comma may be a decimal mark."""

    def __init__(self, host: Host, measure: Measure) -> None:
        self.line = _Line()
        super().__init__(self.line)
        self._host = host
        self._measure = measure
        self._values: list[float] = []
        self._fault = ""
        example = "; ".join(host.notation.number(each) for each in (0, 1.5, 4))
        self.line.setPlaceholderText(tr("such as {example}").format(example=example))
        self.line.textEdited.connect(self._read)
        self.line.editingFinished.connect(self._finish)

    def value(self) -> list[float]:
        if self._fault or not self._values:
            raise ValueError(self._fault or tr("Enter a value."))
        return self._values

    def set_value(self, value: list[float]) -> None:
        self._values = list(value)
        self._fault = ""
        self.line.setText("; ".join(self._host.notation.write(each, self._measure) for each in value))

    def _read(self, text: str) -> None:
        try:
            values = [
                _plain(self._host, each.strip(), self._measure) for each in text.split(";") if each.strip()
            ]
        except ValueError as error:
            self._fault = str(error)
            return
        is_sound = all(0 <= each < math.inf for each in values)
        self._values = values
        self._fault = "" if is_sound else tr("Must be at least {limit}.").format(limit=0)
        if values and is_sound:
            self.notify()

    def _finish(self) -> None:
        if self._fault:
            self.notify()
        elif self.line.isModified():
            self.set_value(self._values)


def _plain(host: Host, text: str, measure: Measure) -> float:
    if host.notation.decimal_point == "." and _THOUSANDS.search(text):
        raise ValueError(tr("This comma could mark thousands or decimals. Leave it out, or use a point."))
    try:
        return host.notation.read(text, measure)
    except InputError:
        return host.calculate(text, measure)
