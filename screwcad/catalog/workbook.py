"""A catalogue in an Excel workbook. Every visible sheet that has headings is read."""

import io
import re
import warnings
from collections.abc import Iterator
from datetime import date, time, timedelta
from pathlib import Path
from typing import Any
from zipfile import ZipFile

from openpyxl import Workbook, load_workbook
from openpyxl.worksheet.worksheet import Worksheet

from screwcad import limits
from screwcad.catalog.likeness import Finder
from screwcad.catalog.records import Record
from screwcad.catalog.sheet import TITLE_ROWS, Numeral, Row, Sheet, Unusable, heading_rank, no_headings
from screwcad.catalog.tables import Collector
from screwcad.errors import InputError, all_of
from screwcad.reading import units
from screwcad.reading.textfile import read_bytes

_DATE = "the spreadsheet has made a date of this. Format the cell as text, and type it again."
_UNCALCULATED = "this formula has no saved result. Open the workbook in a spreadsheet, and save it."


def _open(data: bytes, origin: str, *, results: bool) -> Workbook:
    try:
        with ZipFile(io.BytesIO(data)) as archive:
            size = sum(entry.file_size for entry in archive.infolist())
        if size <= limits.WORKBOOK_BYTES:
            # It warns of styles and extensions that it drops.
            with warnings.catch_warnings(action="ignore"):
                return load_workbook(io.BytesIO(data), data_only=results, keep_links=False)
    except Exception:  # openpyxl has no error of its own for a broken file.
        cause = "this is no .xlsx workbook, or it has a password. Save the sheet as CSV, or anew as .xlsx."
        raise InputError(cause, origin) from None
    raise InputError(
        f"unpacked, the workbook is larger than {limits.WORKBOOK_BYTES // 1_000_000} MB.", origin
    )


def _shown_unit(number_format: str) -> str:
    """The unit that a format such as `0.0 "kN"` shows after the number."""
    tail = re.split(r"[0#?]|General", number_format.partition(";")[0])[-1]
    unit = "".join(text or sign for text, sign in re.findall(r'\\(.)|"([^"]*)"', tail)).strip()
    return unit if unit and units.dimension_of(unit) else ""


def _text(cell: Any, written: Any) -> str:
    """`written` is the same cell with its formula."""
    value = cell.value
    if value is None:
        # A formula whose result is an empty text is marked as text.
        return Unusable.because(_UNCALCULATED) if written.data_type == "f" and cell.data_type == "n" else ""
    if isinstance(value, date | time | timedelta):
        return Unusable.because(_DATE)
    if isinstance(value, int | float) and not isinstance(value, bool):
        return Numeral(f"{value:.15g} {_shown_unit(cell.number_format)}".strip())
    return str(value).replace("\u200b", "").strip()


def _rows(sheet: Worksheet, formulas: Worksheet, origin: str) -> Iterator[Row]:
    if sheet.max_row * sheet.max_column > limits.WORKBOOK_CELLS:
        cause = f"the sheet spans more than {limits.WORKBOOK_CELLS} cells. Delete its empty rows and columns."
        raise InputError(cause, origin)
    for line, (cells, written) in enumerate(zip(sheet.rows, formulas.rows, strict=True), 1):
        if any(texts := list(map(_text, cells, written))):
            yield Row(line, texts)


def _spread_merged(sheet: Worksheet, rows: list[Row], header_line: int) -> None:
    """A cell that is merged downwards holds for each of its rows."""
    by_line = {row.line: row.cells for row in rows}
    for merged in sheet.merged_cells.ranges:
        if merged.min_row > header_line and merged.min_row in by_line:
            for line in by_line.keys() & range(merged.min_row, merged.max_row + 1):
                by_line[line][merged.min_col - 1] = by_line[merged.min_row][merged.min_col - 1]


def read_workbook(path: Path, find: Finder) -> list[Record]:
    """The records of one workbook. An error names the bad headings of all its sheets."""
    data = read_bytes(path, limits.CATALOG_FILE_BYTES)
    book, formulas = (_open(data, str(path), results=results) for results in (True, False))
    visible = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
    sheets, empty = [], True
    faults: list[InputError] = []
    nameless: list[InputError] = []
    for each in visible:
        origin = f"{path} [{each.title}]" if len(visible) > 1 else str(path)
        rows = list(_rows(each, formulas[each.title], origin))
        empty = empty and not rows
        header = max(rows[:TITLE_ROWS], key=heading_rank, default=Row(0, []))
        named, count = heading_rank(header)
        if not count:
            continue
        _spread_merged(each, rows, header.line)
        try:
            sheets.append(Sheet(rows, header.line, origin))
        except InputError as error:
            (faults if named else nameless).append(error)
    # Beside a catalogue, a sheet that names no models is taken for someone's sums.
    if faults := faults or ([] if sheets else nameless):
        raise all_of(faults)
    if not sheets:
        raise no_headings(str(path), empty=empty)
    collector = Collector(find, own=True)
    for sheet in sheets:
        sheet.collect(collector)
    return collector.records
