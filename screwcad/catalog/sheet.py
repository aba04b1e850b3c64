"""A catalogue as a spreadsheet holds it: a line of headings, then a row for each record."""

import re
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import islice
from typing import Any, NamedTuple

from msgspec import Struct

from screwcad import limits
from screwcad.catalog.columns import Column, column, is_blank, put
from screwcad.catalog.headings import bare_unit, heading_key, is_unclear, names_the_model, split_heading
from screwcad.catalog.kinds import KINDS
from screwcad.catalog.records import Record, Screw
from screwcad.catalog.tables import Collector, require_version
from screwcad.errors import InputError, all_of, placed, quoted, suggestion
from screwcad.reading import units
from screwcad.reading.fields import Path

_MARKS = {"point": ".", "comma": ","}
_SETTING = re.compile(r"#?\s*(screwcad_catalog|kind|maker|decimal)\s*[:=]\s*(\S.*)", re.IGNORECASE)
TITLE_ROWS = 100
_NEVER_LEFT_OFF = ("model", "diameter", "lead", "dynamic_load", "static_load")


class Numeral(str):
    """A cell that a workbook holds as a number, so that its point is a decimal point."""


class Unusable(str):
    """A workbook's cell that holds no figure and no text. It does no harm among remarks."""

    cause: str

    @classmethod
    def because(cls, cause: str) -> "Unusable":
        cell = cls("?")
        cell.cause = cause
        return cell


class Row(NamedTuple):
    line: int
    cells: list[str]

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]


def heading_rank(row: Row) -> tuple[bool, int]:
    """How like the headings a row is: whether it names the model's column, and how many it names."""
    cells = row.filled[: limits.CATALOG_COLUMNS]
    named = len(cells) > 1 and any(map(names_the_model, cells))
    # Most rows are figures, and need no closer look.
    words = [cell for cell in cells if cell[0].isalpha()]
    found = {each[0] for cell in words if (each := split_heading(Screw, cell))}
    count = len(found) + sum(map(is_unclear, words))
    return named, count if named or count > 1 else 0


def no_headings(origin: str, *, empty: bool) -> InputError:
    cause = "the file is empty" if empty else "no line of headings has a `model` column and others beside it"
    return InputError(f"{cause}. `screwcad new catalog-csv` writes one to start from.", origin)


def _kind(word: str) -> type[Record]:
    for name, kind in KINDS.items():
        if heading_key(name) == heading_key(word):
            return kind
    raise InputError(f"{quoted(word)} is no kind of record. {suggestion(word, KINDS)}")


def _is_aside(row: Row) -> bool:
    """A comment, or a row of totals, whose sums would make a screw. A spreadsheet's #REF! is neither."""
    first = row.filled[0]
    if first.startswith("#"):
        return not re.fullmatch(r"#[A-Z/0]+[!?]|#N/A", first)
    return heading_key(first) in ("TOTAL", "TOTALS", "SUM", "AVERAGE")


def letter(index: int) -> str:
    """A spreadsheet's name for a column."""
    return (letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


class _Settings(Struct):
    """What the lines above the headings state."""

    kind: type[Record] = Screw
    maker: str = "own"
    mark: str | None = None

    def read(self, row: Row) -> None:
        first, *rest = row.filled
        # `kind: support` in one cell, or in two.
        setting = _SETTING.fullmatch(first) or _SETTING.fullmatch(f"{first.rstrip(':')}: {' '.join(rest)}")
        if not setting:
            return
        key, value = setting[1].lower(), setting[2]
        if key == "screwcad_catalog":
            require_version(value)
        elif key == "kind":
            self.kind = _kind(value)
        elif key == "maker":
            self.maker = value
        elif value.lower() in _MARKS:
            self.mark = _MARKS[value.lower()]
        else:
            raise InputError(f"{quoted(value)} is no decimal mark. {suggestion('', _MARKS)}")


class Sheet:
    """`delimiter` is that of a CSV file. A workbook has none."""

    def __init__(self, lines: Iterable[Row], header_line: int, origin: str, delimiter: str = "") -> None:
        self.origin, self.delimiter = origin, delimiter
        self.settings = _Settings()
        rows = iter(lines)
        for row in rows:
            if row.line >= header_line:
                self.header = row
                break
            with placed(self.place(row)):
                self.settings.read(row)
        else:
            raise InputError("a quotation mark above the headings is not closed.", origin)
        if len(self.header.filled) > limits.CATALOG_COLUMNS:
            raise InputError(
                f"a table has at most {limits.CATALOG_COLUMNS} columns.", self.place(self.header)
            )
        self.headings = {index: cell for index, cell in enumerate(self.header.cells) if cell}
        self.kind_at = next((at for at, cell in self.headings.items() if cell.lower() == "kind"), None)
        self.rows = self._body(rows)
        #: Of the headings, by column.
        self.faults: dict[int, InputError] = {}
        self._take_units()
        self.columns = self._columns()
        self._require_load_units()
        if not any(map(names_the_model, self.header.filled)):
            cause = "no column is headed `model`. Give that heading to the one that holds the names."
            self.faults[-1] = InputError(cause, self.place(self.header))
        if self.faults:
            raise all_of([self.faults[index] for index in sorted(self.faults)])

    def place(self, row: Row, index: int | None = None) -> str:
        where = f"{self.origin}:{row.line}"
        if index is None:
            return where
        heading = self.header.cells[index : index + 1]
        return f"{where}: column {letter(index)}" + (f" {quoted(heading[0])}" if any(heading) else "")

    def _body(self, rows: Iterator[Row]) -> list[Row]:
        """Less comments, headings that are repeated, and notes that an empty row sets off below the table."""
        body = list(islice(rows, limits.CATALOG_ROWS + 1))
        if len(body) > limits.CATALOG_ROWS:
            raise InputError(f"a catalogue has at most {limits.CATALOG_ROWS} rows.", self.place(body[-1]))
        notes = len(body)
        while notes and len(body[notes - 1].filled) == 1:
            notes -= 1
        if 0 < notes < len(body) and body[notes].line > body[notes - 1].line + 1:
            del body[notes:]
        return [row for row in body if not _is_aside(row) and row.filled != self.header.filled]

    def _take_units(self) -> None:
        """Join a row of units to the headings above it."""
        if not self.rows:
            return
        given = {
            index: bare_unit(cell)
            for index, cell in enumerate(self.rows[0].cells)
            if not is_blank(bare_unit(cell)) and heading_key(cell) not in ("UNIT", "UNITS", "TEXT")
        }
        if not given or not all(units.dimension_of(unit) for unit in given.values()):
            return
        row = self.rows.pop(0)
        for index, unit in given.items():
            heading = self.headings.get(index, "")
            stated = next(
                (found[1] for kind in KINDS.values() if (found := split_heading(kind, heading))), ""
            )
            if not heading or (stated and not units.same_unit(stated, unit)):
                cause = f"the heading does not agree with {quoted(unit)}."
                self.faults[index] = InputError(cause, self.place(row, index))
                continue
            self.headings[index] = heading if stated else f"{heading} [{unit}]"

    def kind(self, row: Row) -> type[Record]:
        if self.kind_at is None or not any(row.cells[self.kind_at : self.kind_at + 1]):
            return self.settings.kind
        with placed(self.place(row, self.kind_at)):
            return _kind(row.cells[self.kind_at])

    def _columns(self) -> dict[type[Record], dict[int, Column]]:
        """The columns of each kind of record in the sheet. A heading must mean something to one of them."""
        kinds = dict.fromkeys(map(self.kind, self.rows)) or [self.settings.kind]
        columns: dict[type[Record], dict[int, Column]] = {kind: {} for kind in kinds}
        unknown = None
        for index, heading in self.headings.items():
            if index == self.kind_at or heading.startswith("#"):
                continue
            faults = []
            for kind, known in columns.items():
                try:
                    new = column(kind, heading)
                except InputError as error:
                    faults.append(error.cause)
                    continue
                if twin := [at for at, other in known.items() if other.name == new.name]:
                    cause = f"{new.name} is given twice; the first is column {letter(twin[0])}."
                    self.faults[index] = InputError(cause, self.place(self.header, index))
                known[index] = new
            if len(faults) == len(columns):
                self.faults[index] = InputError(faults[0], self.place(self.header, index))
                unknown = unknown if any(split_heading(kind, heading) for kind in kinds) else index
        if unknown is not None:
            last = self.faults[unknown]
            self.faults[unknown] = InputError(
                f"{last.cause} A heading that starts with # is skipped.", last.place
            )
        return columns

    def _require_load_units(self) -> None:
        """A load whose first figure has no unit lacks it in its heading."""
        for kind, columns in self.columns.items():
            for index, each in columns.items():
                if each.unit or not each.quantity or each.quantity.dimension != "force":
                    continue
                cells = (
                    (row, "".join(row.cells[index : index + 1]))
                    for row in self.rows
                    if self.kind(row) is kind
                )
                for row, cell in islice((pair for pair in cells if pair[1][:1].isdigit()), 1):
                    try:
                        each.read(units.with_mark(cell, "."))
                    except InputError as error:
                        self.faults.setdefault(index, InputError(error.cause, self.place(row, index)))

    def decimal_mark(self) -> str | None:
        """As stated, or as the sheet's own numbers show. `None` if they show neither mark, or both."""
        if self.settings.mark:
            return self.settings.mark
        marks = {
            units.decimal_mark(row.cells[index])
            for row in self.rows
            for index, each in self.columns[self.kind(row)].items()
            if each.quantity
            and not each.many
            and index < len(row.cells)
            and not isinstance(row.cells[index], Numeral)
        } - {None}
        return marks.pop() if len(marks) == 1 else None

    def _require_shape(self, row: Row, columns: dict[int, Column]) -> None:
        """A cell too many or too few moves every figure after it into the wrong column."""
        cells, width = len(row.cells), len(self.header.cells)
        too_long = cells > width and (self.delimiter == "," or any(row.cells[width:]))
        if too_long or any(at >= cells and each.name in _NEVER_LEFT_OFF for at, each in columns.items()):
            cause = f"the row has {cells} cells for {width} columns."
            if too_long and self.delimiter == ",":
                cause += " Write decimals with a point, or put such a cell in quotes."
            elif len(row.filled) == 1:
                cause += " If it is a note, start it with #."
            raise InputError(cause, self.place(row))

    def fields(self, row: Row, mark: str | None) -> dict[str, Any]:
        kind = self.kind(row)
        columns = self.columns[kind]
        self._require_shape(row, columns)
        data: dict[str, Any] = {}
        for index, cell in enumerate(row.cells):
            if is_blank(cell) or index == self.kind_at or self.headings.get(index, "").startswith("#"):
                continue
            with placed(self.place(row, index)):
                if index not in self.headings:
                    raise InputError(f"{quoted(cell)} stands under no heading.")
                if index not in columns:
                    raise InputError(f"a {kind.kind.replace('_', ' ')} has no such figure.")
                each = columns[index]
                if isinstance(cell, Unusable):
                    if each.path[0] == "other":
                        continue
                    raise InputError(cell.cause)
                if each.quantity and not each.many and not isinstance(cell, Numeral):
                    # Between commas, a point is a decimal point unless the sheet shows otherwise.
                    point = mark is None and self.delimiter == "," and "," not in cell
                    cell = units.with_mark(cell, "." if point else mark)
                put(data, each.path, each.read(str(cell)))
        return data

    def field_place(self, row: Row, path: Path) -> str:
        name = ".".join(key for key in path if isinstance(key, str))
        for index, each in self.columns[self.kind(row)].items():
            if each.name == name:
                return self.place(row, index)
        return ": ".join(filter(None, (self.place(row), name)))

    def collect(self, collector: Collector) -> None:
        """Add a record for each row."""
        mark = self.decimal_mark()
        for row in self.rows:
            heading = {"maker": self.settings.maker, "catalogue": self.origin, "line": str(row.line)}
            collector.add(self.kind(row), heading | self.fields(row, mark), partial(self.field_place, row))
