"""How a load, or the ground, moves in time: a function or a record, with its preview."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from strutwork.arrays import Array
from strutwork.errors import InputError
from strutwork.model.options import functions
from strutwork.text.time_records import ACCELERATION_UNITS, parse_record, read_record
from strutwork_panels import measures
from strutwork_panels.analysis.entries import Entries
from strutwork_panels.editing.outline import Outline, Problems, Sheet, when
from strutwork_panels.fields import Choice, Count, Custom, Display, Quantity
from strutwork_panels.form import Editor, Field, Form, Values
from strutwork_panels.host import Host
from strutwork_panels.qt import QtWidgets, Signal, tr
from strutwork_panels.sentences import said
from strutwork_panels.sketches import CurveSketch
from strutwork_panels.widgets import button


def load_histories(host: Host, outline: Outline) -> Entries:
    fields = [
        Choice("load", tr("Load"), outline.loadings),
        Quantity("factor", tr("Times")),
        *_function(measures.NUMBER),
    ]
    return Entries(host, outline.units, Sheet(fields, _wrong), {"factor": 1.0})


def ground_histories(host: Host, outline: Outline) -> Entries:
    tip = tr("The acceleration at which the function is 1, such as 1 g")
    fields = [
        Choice("direction", tr("Direction"), {axis: axis for axis in outline.axes}),
        Quantity("factor", tr("Times"), measures.ACCELERATION, tip=tip),
        *_function(measures.ACCELERATION),
    ]

    def tie(form: Form) -> None:
        form.editor("function.points").unit_read.connect(lambda size: form.enter("factor", size))

    return Entries(host, outline.units, Sheet(fields, _wrong), {"factor": 1.0}, tie)


def _function(measure: measures.Measure) -> list[Field]:
    kinds = {
        "step": tr("Sudden, then held"),
        "ramp": tr("Ramp, then held"),
        "triangle": tr("Triangular pulse"),
        "sine": tr("Sine"),
        "table": tr("Table or record"),
    }

    def time(key: str, label: str, kind: str) -> Field:
        return Quantity(f"function.{key}", label, measures.TIME, above=0, when=when("function.kind", kind))

    return [
        Choice("function.kind", tr("In time"), kinds),
        time("rise", tr("Rise time"), "ramp"),
        time("duration", tr("Pulse length"), "triangle"),
        time("period", tr("Period"), "sine"),
        Custom("function.points", "", PointsEditor, when=when("function.kind", "table")),
        Custom("preview", "", lambda host: Preview(host, measure)),
    ]


def _wrong(values: Values) -> Problems:
    if not values["factor"]:
        return {"factor": tr("Enter what the function is multiplied by. For a record in g, that is 1 g.")}
    return {}


def _curve(values: Values) -> tuple[Array, Array]:
    """Enough of the function to recognise it; nothing while it is incomplete."""
    kind = values["function.kind"]
    if kind == "table":
        times, sizes = np.reshape(values["function.points"] or (), (-1, 2)).T
        return times, sizes
    function: functions.Function
    match kind:
        case "ramp":
            function = functions.Ramp(rise=values["function.rise"])
            span = 2 * values["function.rise"]
        case "triangle":
            function = functions.Triangle(duration=values["function.duration"])
            span = 2 * values["function.duration"]
        case "sine":
            function = functions.Sine(period=values["function.period"])
            span = 2 * values["function.period"]
        case _:
            function = functions.Step()
            span = 1.0
    times = np.linspace(0, span, 129 if span > 0 else 0)
    return times, function(times)


class Preview(Display):
    def __init__(self, host: Host, measure: measures.Measure) -> None:
        self.sketch = CurveSketch(host.notation)
        super().__init__(self.sketch)
        self._size = host.notation.size(measure)
        self._title = host.notation.symbol(measure) or tr("factor on the load")

    def follow(self, values: Values) -> None:
        times, sizes = _curve(values)
        self.sketch.plot(times, sizes * values["factor"] / self._size, tr("time (s)"), self._title)


class PointsEditor(Editor):
    """Times and values: typed, pasted or read from a file. The points are kept, and not the file's name.

    `unit_read` gives the size in m/s² of a file's unit, or zero if the file does not say it.
    """

    unit_read = Signal(float)

    def __init__(self, host: Host) -> None:
        self._points: list[list[float]] = []
        self._fault = ""
        self._path: Path | None = None
        self.text = QtWidgets.QPlainTextEdit()
        self.text.setPlaceholderText(tr("A time in seconds and a value on each line"))
        self.text.setFixedHeight(4 * self.text.fontMetrics().height() + 12)
        self.text.setTabChangesFocus(True)
        layout = [
            Quantity("step", tr("Time step"), measures.TIME, above=0, empty=tr("from the file")),
            Count("column", tr("Column"), most=1000, empty=tr("automatic")),
        ]
        self.file_layout = Form(host, layout, {"step": 0.0, "column": 0})
        read = button(tr("Read a record…"), self._ask_for_file, tr("CSV, text or PEER AT2"))
        super().__init__(read, self.file_layout, self.text, vertical=True)
        self.file_layout.hide()
        self.file_layout.edited.connect(lambda _: self._path and self.read(self._path))
        self.text.textChanged.connect(self._typed)

    def value(self) -> list[list[float]]:
        if self._fault or not self._points:
            raise ValueError(self._fault or tr("Enter at least two points, or read a record."))
        return self._points

    def set_value(self, value: Sequence[Sequence[Any]] | None) -> None:
        self._points = [list(point) for point in value or ()]
        self._fault = ""
        self.text.blockSignals(True)
        self.text.setPlainText("\n".join(f"{time:.10g}\t{size:.10g}" for time, size in self._points))
        self.text.blockSignals(False)

    def read(self, path: Path) -> None:
        self._path = path
        chosen = self.file_layout.values
        self.file_layout.show()
        try:
            record = read_record(path, chosen["step"] or None, None, chosen["column"] or None)
        except InputError as error:
            self._fault = f"{path.name}: {said(str(error))}"
        else:
            size = ACCELERATION_UNITS[record.unit] if record.unit else 0.0
            self.set_value(np.column_stack([record.times, record.values / (size or 1)]).tolist())
            self.unit_read.emit(size)
        self.notify()

    def _ask_for_file(self) -> None:
        path, _ = QtWidgets.QFileDialog.getOpenFileName(self, tr("Read a record…"))
        if path:
            self.read(Path(path))

    def _typed(self) -> None:
        try:
            record = parse_record(self.text.toPlainText())
            size = ACCELERATION_UNITS[record.unit] if record.unit else 1.0
            self._points = np.column_stack([record.times, record.values / size]).tolist()
            self._fault = ""
            if record.unit:
                self.unit_read.emit(size)
        except InputError as error:
            self._fault = str(error)
        self.notify()
