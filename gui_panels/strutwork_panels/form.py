"""A panel declared as a list of fields: it shows a dictionary of values, and reports each edit."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Any

from strutwork_panels.host import Host
from strutwork_panels.qt import Qt, QtWidgets, Signal
from strutwork_panels.widgets import Fold, Notice, plain_label

Values = Mapping[str, Any]


class Editor(QtWidgets.QWidget):
    """The widget of one field. It emits `edited` when the user changes it, never from `set_value`."""

    edited = Signal()

    def __init__(self, *parts: Any, vertical: bool = False) -> None:
        super().__init__()
        self.box = (QtWidgets.QVBoxLayout if vertical else QtWidgets.QHBoxLayout)(self)
        self.box.setContentsMargins(0, 0, 0, 0)
        for part in parts:
            self.box.addWidget(part)

    def value(self) -> Any:
        """Raises ValueError, with a message for the user, if what was entered is wrong."""
        raise NotImplementedError

    def set_value(self, value: Any) -> None:
        raise NotImplementedError

    def validate(self) -> bool:
        """Whether the forms inside this editor, if it has any, are filled in correctly."""
        return True

    def follow(self, values: Values) -> None:
        """Called with all of the form's values after each edit, for editors that depend on others."""

    def notify(self, *_: Any) -> None:
        self.edited.emit()


@dataclass(frozen=True)
class Field:
    """A row of a form. Without a label it takes the whole width; with `when` it shows only at times."""

    key: str
    label: str
    _: KW_ONLY
    tip: str = ""
    when: Callable[[Values], bool] | None = None

    def editor(self, host: Host) -> Editor:
        raise NotImplementedError

    @property
    def row_label(self) -> str:
        return self.label


@dataclass(frozen=True)
class Group:
    title: str
    fields: Sequence[Field]
    folded: bool = False


class _Row:
    def __init__(self, field: Field, host: Host, grid: Any) -> None:
        self.field = field
        self.editor = field.editor(host)
        self.editor.setObjectName(field.key)
        self.editor.setToolTip(field.tip)
        self.refusal = Notice()
        self.label = plain_label(field.row_label)
        self.label.setToolTip(field.tip)
        self.shown = True
        line = grid.rowCount()
        column = 1 if field.row_label else 0
        if field.row_label:
            grid.addWidget(self.label, line, 0)
        grid.addWidget(self.editor, line, column, 1, 2 - column)
        grid.addWidget(self.refusal, line + 1, 0, 1, 2)

    def follow(self, values: Values) -> None:
        self.shown = self.field.when is None or self.field.when(values)
        self.editor.setVisible(self.shown)
        if self.field.row_label:
            self.label.setVisible(self.shown)
        if self.shown:
            self.editor.follow(values)
        else:
            self.refusal.clear()


class Form(QtWidgets.QWidget):
    """`check` finds what is wrong between fields, as a message for each key that is to blame."""

    edited = Signal(str)

    def __init__(
        self,
        host: Host,
        items: Sequence[Field | Group],
        values: Values,
        check: Callable[[Values], Mapping[str, str]] = lambda values: {},
    ) -> None:
        super().__init__()
        self.values = dict(values)
        self._check = check
        self._rows: dict[str, _Row] = {}
        self._folds: list[tuple[Fold, list[_Row]]] = []
        self._page = _grid(self)
        for item in items:
            if isinstance(item, Group):
                self._add_group(item, host)
            else:
                self._add_row(item, host, self._page)
        self._page.setRowStretch(self._page.rowCount(), 1)
        self.set_values(values)

    def editor(self, key: str) -> Any:
        return self._rows[key].editor

    def refusal(self, key: str) -> str:
        return self._rows[key].refusal.text()

    def refuse(self, key: str, text: str) -> None:
        self._rows[key].refusal.refuse(text)

    def set_values(self, values: Values) -> None:
        self.values.update(values)
        for key in values.keys() & self._rows.keys():
            self._rows[key].editor.set_value(values[key])
        self._follow()

    def enter(self, key: str, value: Any) -> None:
        """Set a value as if the user had entered it."""
        self.set_values({key: value})
        self.edited.emit(key)

    def validate(self) -> bool:
        """Whether all that shows is right. What is not is refused beside its field."""
        shown = {key: row for key, row in self._rows.items() if row.shown}
        problems = dict(self._unreadable(shown)) or self._check(self.values)
        wrong = {*problems, *(key for key, row in shown.items() if not row.editor.validate())}
        for key, row in shown.items():
            row.refusal.refuse(problems.get(key, ""))
        for fold, rows in self._folds:
            if any(row.field.key in wrong for row in rows):
                fold.unfold()
        return not wrong

    @staticmethod
    def _unreadable(rows: Mapping[str, _Row]) -> Iterator[tuple[str, str]]:
        for key, row in rows.items():
            try:
                row.editor.value()
            except ValueError as error:
                yield key, str(error)

    def _add_group(self, group: Group, host: Host) -> None:
        fold = Fold(group.title, group.folded)
        self._page.addWidget(fold, self._page.rowCount(), 0, 1, 2)
        grid = _grid(fold.body)
        self._folds.append((fold, [self._add_row(field, host, grid) for field in group.fields]))

    def _add_row(self, field: Field, host: Host, grid: Any) -> _Row:
        row = self._rows[field.key] = _Row(field, host, grid)
        row.editor.edited.connect(lambda: self._take(row))
        return row

    def _take(self, row: _Row) -> None:
        try:
            self.values[row.field.key] = row.editor.value()
        except ValueError as error:
            row.refusal.refuse(str(error))
            return
        row.refusal.clear()
        self._follow()
        self.edited.emit(row.field.key)

    def _follow(self) -> None:
        for row in self._rows.values():
            row.follow(self.values)
        for fold, rows in self._folds:
            fold.setVisible(any(row.shown for row in rows))


def _grid(parent: Any) -> Any:
    grid = QtWidgets.QGridLayout(parent)
    grid.setContentsMargins(0, 0, 0, 0)
    grid.setVerticalSpacing(4)
    grid.setColumnStretch(1, 1)
    grid.setAlignment(Qt.AlignTop)
    return grid
