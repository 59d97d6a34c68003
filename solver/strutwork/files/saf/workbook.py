"""The sheets of a SAF workbook as rows, whose cells are found by their headings and read with their units."""

import re
import warnings
import zipfile
from collections.abc import Container, Iterator, Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from strutwork import limits
from strutwork.errors import InputError, nearest
from strutwork.files.extras import extra
from strutwork.files.neutral.frame import UNITS, as_name
from strutwork.messages import message
from strutwork.numerals import read_number
from strutwork.text.decoding import FilePath
from strutwork.units import (
    ANGLE,
    AREA,
    DENSITY,
    EXPANSION,
    FORCE,
    LENGTH,
    LINE_LOAD,
    MOMENT,
    RATIO,
    ROTATION,
    SECOND_MOMENT,
    SECTION_MODULUS,
    STRESS,
    TEMPERATURE,
    WARPING_CONSTANT,
    Dimension,
)

T = TypeVar("T")
Cells = tuple[Any, ...]

_SHORTEST_CUT = 25
_UNCALCULATED = object()
# Other spellings that programs write, and the documented ones.
_SPELLINGS = {"behavior": "behaviour", "center": "centre", "loadmultiplier": "multiplier"}
_SYSTEMS = {
    f"{name}{suffix}": name == "Imperial" for suffix in ("", " units") for name in ("Metric", "Imperial")
}


class Measure(NamedTuple):
    """The unit of a column in each of SAF's two systems."""

    dimension: Dimension
    metric: str
    imperial: str


PLAIN = Measure(RATIO, "", "")
DISTANCE = Measure(LENGTH, "m", "ft")
SIZE = Measure(LENGTH, "mm", "in")
DEGREES = Measure(ANGLE, "deg", "deg")
TURN = Measure(ROTATION, "mrad", "deg")
UNIT_MASS = Measure(DENSITY, "kg/m3", "lb/ft3")
MODULUS = Measure(STRESS, "MPa", "ksi")
PER_DEGREE = Measure(EXPANSION, "1/K", "1/°F")
WARMING = Measure(TEMPERATURE, "°C", "°F")
LENGTH_2 = Measure(AREA, "m2", "ft2")
LENGTH_3 = Measure(SECTION_MODULUS, "m3", "ft3")
LENGTH_4 = Measure(SECOND_MOMENT, "m4", "ft4")
LENGTH_6 = Measure(WARPING_CONSTANT, "m6", "ft6")
POINT_FORCE = Measure(FORCE, "kN", "kip")
POINT_MOMENT = Measure(MOMENT, "kNm", "kip ft")
PER_LENGTH = Measure(LINE_LOAD, "kN/m", "kip/ft")
PER_AREA = Measure(STRESS, "kN/m2", "kip/ft2")
SLIDING = Measure(LINE_LOAD, "MN/m", "kip/ft")
TURNING = Measure(MOMENT, "MNm/rad", "kip ft/deg")


@lru_cache(maxsize=4096, typed=True)
def key(text: object) -> str:
    """A heading or a choice without its unit, case, spaces and marks."""
    plain = re.sub(r"\[.*|[\W_]", "", as_name(text).casefold())
    for other, documented in _SPELLINGS.items():
        plain = plain.replace(other, documented)
    return plain


class SheetColumn(NamedTuple):
    """A column's place among the cells of a row, and its heading."""

    place: int
    heading: str

    @property
    def title(self) -> str:
        return self.heading.partition("[")[0].strip()[:60]

    @property
    def unit(self) -> str:
        return self.heading.partition("[")[2].rpartition("]")[0]


@dataclass(frozen=True)
class SheetRow:
    """A row of a sheet. Its `columns` stand under the keys of their headings."""

    sheet: str
    line: int
    columns: Mapping[str, SheetColumn]
    cells: Cells
    is_imperial: bool = False

    @property
    def name(self) -> str:
        return self.text("Name")

    def wrong(self, column: str, cause: str) -> InputError:
        return InputError(
            message(
                "sheet {sheet}, row {line}, column '{column}': {cause}",
                sheet=self.sheet,
                line=self.line,
                column=column,
                cause=cause,
            )
        )

    def has(self, column: str) -> bool:
        return as_name(self._cell(column)) != ""

    def raw(self, column: str) -> str:
        """The cell as text, whatever it holds."""
        place = self.columns[key(column)].place
        return as_name(self.cells[place]) if place < len(self.cells) else ""

    def numbers_of(self, *columns: str) -> list[int]:
        """The numbers that follow these headings, as in "Load factor 1" and "Load factor 2"."""
        pattern = re.compile(rf"(?:{'|'.join(map(key, columns))})([0-9]{{1,6}})")
        return sorted({int(found[1]) for each in self.columns if (found := pattern.fullmatch(each))})

    def text(self, column: str, default: str | None = None) -> str:
        if self.has(column) or default is None:
            return as_name(self._needed(column))
        return default

    def texts(self, column: str) -> list[str]:
        """The items of a list, which may be empty."""
        return list(filter(None, (each.strip() for each in self.text(column, "").split(";"))))

    def choice(self, column: str, choices: Mapping[str, T], default: str | None = None) -> T:
        given = self.text(column, default)
        for name, value in choices.items():
            if key(name) == key(given):
                return value
        raise self.wrong(
            column,
            message("'{given}' is not known.{nearest}", given=given[:40], nearest=nearest(given, choices)),
        )

    def reference(self, column: str, known: Container[str]) -> str:
        return self._known(column, self.text(column), known)

    def references(self, column: str, known: Container[str]) -> list[str]:
        return [self._known(column, name, known) for name in self.texts(column)]

    def number(self, column: str, measure: Measure = PLAIN, default: float | None = None) -> float:
        """The cell's number in the frame's units."""
        if self.has(column) or default is None:
            return self.parsed(column, self._needed(column)) * self._scale(column, measure)
        return default

    def numbers(self, column: str, measure: Measure) -> list[float]:
        """The numbers of a list such as "(1; 0; 2)"."""
        scale = self._scale(column, measure)
        return [
            self.parsed(column, each) * scale
            for each in self.text(column).strip("()").split(";")
            if each.strip()
        ]

    def parsed(self, column: str, value: object) -> float:
        if isinstance(value, str):
            try:
                value = read_number(value.strip())
            except InputError as error:
                raise self.wrong(column, str(error)) from None
        if isinstance(value, bool) or not isinstance(value, int | float):
            raise self.wrong(column, message("'{value}' is not a number", value=value))
        if not abs(value) < limits.LARGEST_NUMBER:
            raise self.wrong(column, message("the number is too large"))
        return float(value)

    def _known(self, column: str, name: str, known: Container[str]) -> str:
        if name not in known:
            raise self.wrong(column, message("the workbook defines no '{name}'", name=name[:40]))
        return name

    def _cell(self, column: str) -> object:
        found = self.columns.get(key(column))
        value = self.cells[found.place] if found and found.place < len(self.cells) else None
        if value is _UNCALCULATED:
            raise self.wrong(column, message("the formula has no value. Open the workbook and save it again"))
        return value

    def _needed(self, column: str) -> object:
        if not self.has(column):
            raise self.wrong(
                column,
                message("is empty") if key(column) in self.columns else message("there is no such column"),
            )
        return self._cell(column)

    def _scale(self, column: str, measure: Measure) -> float:
        usual = measure.imperial if self.is_imperial else measure.metric
        stated = self.columns.get(key(column), SheetColumn(0, "")).unit.replace("kipft", "kip ft")
        if not usual or stated in ("", "-", usual):
            return _size(usual, measure.dimension)
        if stated in (measure.metric, measure.imperial):
            system = "Imperial" if self.is_imperial else "Metric"
            raise self.wrong(
                column,
                message(
                    "the heading says {stated}, but the sheet Model says {system}",
                    stated=stated,
                    system=system,
                ),
            )
        try:
            return _size(stated, measure.dimension)
        except InputError as error:
            raise self.wrong(
                column, message("the unit in the heading is not understood: {reason}", reason=error)
            ) from None


@cache
def _size(unit: str, dimension: Dimension) -> float:
    return UNITS.read(f"1 {unit}", dimension)


class Workbook:
    """The sheets of a workbook. `read` has the rows of those that have been asked for."""

    def __init__(self, path: FilePath) -> None:
        self._sheets = _sheets(Path(path))
        self._unread = dict.fromkeys(self._sheets)
        if self._title("StructuralCurveMember") is None:
            raise InputError(
                message("this workbook holds no frame in SAF: it has no sheet StructuralCurveMember")
            )
        self.model = self._model()
        self.read = {"Model": [self.model]}
        self._is_imperial = self.model.choice("System of units", _SYSTEMS)

    def rows(self, sheet: str) -> list[SheetRow]:
        if sheet not in self.read:
            title = self._title(sheet)
            self._unread.pop(title or "", None)
            self.read[sheet] = self._under_headings(title) if title else []
        return self.read[sheet]

    def named(self, sheet: str) -> dict[str, SheetRow]:
        """The rows of a sheet that others refer to, so that no two may have one name."""
        found: dict[str, SheetRow] = {}
        for row in self.rows(sheet):
            if found.setdefault(row.name, row) is not row:
                raise row.wrong(
                    "Name",
                    message(
                        "'{name}' is the name of row {line} too",
                        name=row.name[:40],
                        line=found[row.name].line,
                    ),
                )
        return found

    def unread(self) -> Iterator[tuple[str, str]]:
        """The sheet and the name of every row that nobody has asked for."""
        for title in self._unread:
            for line, cells in list(self._sheets[title].items())[1:]:
                yield title, as_name(cells[0] if isinstance(cells[0], str) else line)

    def _title(self, sheet: str) -> str | None:
        """The sheet's title in this workbook. Excel limits its length, so programs cut long ones short."""
        wanted = key(sheet)
        return next(
            (each for each in self._sheets if key(each) == wanted[: max(len(key(each)), _SHORTEST_CUT)]), None
        )

    def _model(self) -> SheetRow:
        """The sheet Model, whose headings stand at the left, as one row."""
        title = self._title("Model")
        if title is None:
            raise InputError(
                message("the workbook has no sheet Model, which would give its units and its axes")
            )
        del self._unread[title]
        pairs = [
            [each for each in cells if each is not None] + [None] for cells in self._sheets[title].values()
        ]
        columns = {
            key(pair[0]): SheetColumn(place, as_name(pair[0]).partition("[")[0])
            for place, pair in enumerate(pairs)
        }
        return SheetRow(title, 1, columns, tuple(pair[1] for pair in pairs))

    def _under_headings(self, title: str) -> list[SheetRow]:
        lines = self._sheets[title]
        first = next((line for line, cells in lines.items() if "name" in map(key, cells)), None)
        if first is None:
            if len(lines) > 1:
                raise InputError(
                    message("sheet {title} has no row of headings, with 'Name' among them", title=title)
                )
            return []
        columns: dict[str, SheetColumn] = {}
        for place, heading in enumerate(lines[first]):
            if (
                key(heading)
                and columns.setdefault(key(heading), SheetColumn(place, as_name(heading))).place != place
            ):
                raise InputError(
                    message("sheet {title} has two columns '{heading}'", title=title, heading=heading)
                )
        return [
            SheetRow(title, line, columns, cells, self._is_imperial)
            for line, cells in lines.items()
            if line > first
        ]


def _sheets(path: Path) -> dict[str, dict[int, Cells]]:
    """The rows that hold anything, by their numbers."""
    openpyxl = extra("openpyxl", "SAF")
    try:
        with zipfile.ZipFile(path) as archive:
            if sum(each.file_size for each in archive.infolist()) > limits.FILE_BYTES:
                raise InputError(
                    message(
                        "'{path}' unpacks to more than the limit of {limit} MB",
                        path=path,
                        limit=limits.FILE_BYTES // 10**6,
                    )
                )
        written = _cells(openpyxl, path, calculated=False)
        if not any(_is_formula(each) for rows in written.values() for row in rows.values() for each in row):
            return written
        values = _cells(openpyxl, path, calculated=True)
    except InputError:
        raise
    except OSError as error:
        raise InputError(
            message(
                "cannot read '{path}': {reason}", path=path, reason=error.strerror or message("it is damaged")
            )
        ) from None
    except Exception:  # openpyxl passes on whatever its zip, XML and number parsers raise
        raise InputError(
            message("'{path}' is not an Excel workbook (.xlsx), or it is damaged", path=path)
        ) from None
    return {
        title: {line: _calculated(cells, values[title].get(line, ())) for line, cells in rows.items()}
        for title, rows in written.items()
    }


def _cells(openpyxl: Any, path: Path, calculated: bool) -> dict[str, dict[int, Cells]]:
    found: dict[str, dict[int, Cells]] = {}
    with warnings.catch_warnings(action="ignore"), path.open("rb") as file:
        room = limits.FILE_BYTES // 5
        for sheet in openpyxl.load_workbook(file, read_only=True, data_only=calculated, keep_links=False):
            sheet.reset_dimensions()
            rows = found[sheet.title] = {}
            for line, cells in enumerate(sheet.iter_rows(values_only=True), start=1):
                if (room := room - len(cells) - 8) < 0:
                    raise InputError(
                        message("sheet {sheet} has more cells than any model needs", sheet=sheet.title)
                    )
                if any(each is not None and str(each).strip() for each in cells):
                    rows[line] = tuple(cells)
    return found


def _is_formula(value: object) -> bool:
    return isinstance(value, str) and value.startswith("=")


def _calculated(written: Cells, values: Cells) -> Cells:
    padded = zip(written, [*values, *[None] * len(written)], strict=False)
    return tuple(_UNCALCULATED if value is None and _is_formula(cell) else value for cell, value in padded)
