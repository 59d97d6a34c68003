"""The everyday kinds of field."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from strutwork_panels.form import Editor, Field, Values
from strutwork_panels.host import Host
from strutwork_panels.measures import NUMBER, Measure
from strutwork_panels.qt import Qt, QtWidgets, tr
from strutwork_panels.quantity_box import QuantityBox, QuantityListBox, Range
from strutwork_panels.widgets import plain_label

Options = Mapping[Any, str]


@dataclass(frozen=True)
class Quantity(Field):
    """A float in SI units. If `empty` is given, the box shows those words for the value `blank`."""

    measure: Measure = NUMBER
    above: float | None = None
    least: float | None = None
    most: float | None = None
    empty: str = ""
    blank: float = 0.0

    def editor(self, host: Host) -> Editor:
        blank = self.blank if self.empty else None
        allowed = Range(self.above, self.least, self.most, blank)
        return QuantityBox(host, self.key, self.measure, allowed, self.empty)


@dataclass(frozen=True)
class QuantityList(Field):
    """One float or more in SI units, none of them negative."""

    measure: Measure = NUMBER

    def editor(self, host: Host) -> Editor:
        return QuantityListBox(host, self.measure)


@dataclass(frozen=True)
class Count(Field):
    """A whole number. If `empty` is given, the box shows those words in place of the least."""

    least: int = 0
    most: int = 1_000_000
    empty: str = ""

    def editor(self, host: Host) -> Editor:
        spin = QtWidgets.QSpinBox()
        spin.setRange(self.least, self.most)
        spin.setSpecialValueText(self.empty)
        return _Wrapped(spin, spin.value, spin.setValue, spin.valueChanged)


@dataclass(frozen=True)
class Flag(Field):
    row_label = ""

    def editor(self, host: Host) -> Editor:
        tick = QtWidgets.QCheckBox(self.label)
        return _Wrapped(tick, tick.isChecked, tick.setChecked, tick.toggled)


@dataclass(frozen=True)
class Waiver(Flag):
    """A tick that sets its option to false. Unticked, it leaves the option to another field."""


@dataclass(frozen=True)
class Text(Field):
    empty: str = ""

    def editor(self, host: Host) -> Editor:
        line = QtWidgets.QLineEdit()
        line.setPlaceholderText(self.empty)
        return _Wrapped(line, lambda: line.text().strip(), line.setText, line.textChanged)


class _Wrapped(Editor):
    def __init__(self, widget: Any, get: Callable[[], Any], put: Callable[[Any], None], changed: Any) -> None:
        super().__init__(widget)
        self._get = get
        self._put = put
        changed.connect(self.notify)

    def value(self) -> Any:
        return self._get()

    def set_value(self, value: Any) -> None:
        self.blockSignals(True)
        self._put(value)
        self.blockSignals(False)


@dataclass(frozen=True)
class Choice(Field):
    """One of `options`, which maps each value to its words, and may depend on the other fields."""

    options: Options | Callable[[Values], Options]

    def editor(self, host: Host) -> Editor:
        return _ChoiceEditor(self)


class _ChoiceEditor(Editor):
    def __init__(self, field: Choice) -> None:
        self._combo = QtWidgets.QComboBox()
        self._combo.setSizeAdjustPolicy(QtWidgets.QComboBox.AdjustToMinimumContentsLengthWithIcon)
        self._combo.setMinimumContentsLength(8)
        super().__init__(self._combo)
        self._source = field.options
        self._options: Options = {} if callable(field.options) else field.options
        self._chosen: Any = None
        self._fill()
        self._combo.currentIndexChanged.connect(self._choose)

    def value(self) -> Any:
        if self._chosen not in self._options:
            raise ValueError(tr("Choose one."))
        return self._chosen

    def set_value(self, value: Any) -> None:
        self._chosen = value
        self._fill()

    def follow(self, values: Values) -> None:
        if callable(self._source) and (options := self._source(values)) != self._options:
            self._options = options
            self._fill()

    def _fill(self) -> None:
        self._combo.blockSignals(True)
        self._combo.clear()
        self._combo.addItems(list(self._options.values()))
        self._combo.setCurrentIndex(
            next((i for i, each in enumerate(self._options) if each == self._chosen), -1)
        )
        self._combo.view().setMinimumWidth(self._combo.view().sizeHintForColumn(0) + 24)
        self._combo.blockSignals(False)

    def _choose(self, index: int) -> None:
        self._chosen = list(self._options)[index]
        self.notify()


@dataclass(frozen=True)
class Ticks(Field):
    """A list of any of `options`, each with a tick box."""

    options: Options | Callable[[Values], Options]

    def editor(self, host: Host) -> Editor:
        return _TicksEditor(self)


class _TicksEditor(Editor):
    def __init__(self, field: Ticks) -> None:
        self.list = QtWidgets.QListWidget()
        super().__init__(self.list)
        self._source = field.options
        self._ticked: list[Any] = []
        self._fill({} if callable(field.options) else field.options)
        self.list.itemChanged.connect(self._tick)

    def value(self) -> list[Any]:
        return [each for each in self._options if each in self._ticked]

    def set_value(self, value: list[Any]) -> None:
        self._ticked = list(value)
        self.list.blockSignals(True)
        for index, each in enumerate(self._options):
            self.list.item(index).setCheckState(Qt.Checked if each in value else Qt.Unchecked)
        self.list.blockSignals(False)

    def follow(self, values: Values) -> None:
        if callable(self._source) and (options := self._source(values)) != self._options:
            self._fill(options)

    def _fill(self, options: Options) -> None:
        self._options = options
        self.list.clear()
        self.list.addItems(list(options.values()))
        self.set_value(self._ticked)
        self.list.setFixedHeight(max(1, min(len(options), 6)) * max(self.list.sizeHintForRow(0), 18) + 8)

    def _tick(self, _: object) -> None:
        states = (self.list.item(index).checkState() for index in range(self.list.count()))
        self._ticked = [
            each for each, state in zip(self._options, states, strict=True) if state == Qt.Checked
        ]
        self.notify()


@dataclass(frozen=True)
class Note(Field):
    """Words to read, which may follow the other fields."""

    words: str | Callable[[Values], str]

    def editor(self, host: Host) -> Editor:
        return _NoteEditor(self.words)


class Display(Editor):
    """Shows something of the form's values, and has none of its own."""

    def value(self) -> None:
        return None

    def set_value(self, value: Any) -> None:
        pass


class _NoteEditor(Display):
    def __init__(self, words: str | Callable[[Values], str]) -> None:
        self._words = words
        self._label = plain_label(wrap=True)
        super().__init__(self._label)

    def follow(self, values: Values) -> None:
        self._label.setText(self._words(values) if callable(self._words) else self._words)


@dataclass(frozen=True)
class Custom(Field):
    """A field with an editor of its own, which `make` builds."""

    make: Callable[[Host], Editor]

    def editor(self, host: Host) -> Editor:
        return self.make(host)
