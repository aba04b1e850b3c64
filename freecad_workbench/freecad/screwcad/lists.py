"""The machine's parts list as a spreadsheet that follows the document, and as CSV."""

import csv
import io
import os
from pathlib import Path
from typing import Any

from . import properties
from .core import ScrewcadError, translate
from .purchases import Row, brought_up_to_date, parts_list, rows_of
from .stored import is_replaying

_COLUMNS = ("model", "description", "quantity", "status", "maker", "used_in", "note")
_WIDTHS = (260, 220, 70, 160, 90, 200, 700)
_LETTERS = "ABCDEFG"


def _sheets(document: Any) -> list[Any]:
    return [obj for obj in document.findObjects("Spreadsheet::Sheet") if hasattr(obj, "ScrewcadRows")]


def _fill(sheet: Any, rows: list[Row]) -> None:
    headings = [
        translate("screwcad", "Model"),
        translate("screwcad", "Description"),
        translate("screwcad", "Quantity"),
        translate("screwcad", "Status"),
        translate("screwcad", "Maker"),
        translate("screwcad", "Used in"),
        translate("screwcad", "Note"),
    ]
    table = [headings, *([row[column] for column in _COLUMNS] for row in rows)]
    if table == (before := properties.stored(sheet, "ScrewcadRows", [])):
        return
    if len(before) > len(table):
        sheet.clear(f"A{len(table) + 1}:{_LETTERS[-1]}{len(before)}")
    for number, cells in enumerate(table, 1):
        for letter, cell in zip(_LETTERS, cells, strict=True):
            # The apostrophe keeps a text from being read as a formula or a quantity.
            text = f"'{cell}" if cell and isinstance(cell, str) else str(cell)
            if sheet.getContents(address := f"{letter}{number}") != text:
                sheet.set(address, text)
    sheet.setStyle(f"A1:{_LETTERS[-1]}1", "bold")
    properties.store(sheet, "ScrewcadRows", table)
    sheet.recompute()


def refresh(document: Any) -> None:
    for sheet in _sheets(document):
        _fill(sheet, rows_of(document))
        if not sheet.InList:
            sheet.purgeTouched()


def parts_sheet(document: Any = None) -> Any:
    """The spreadsheet of the parts list, made if the document has none. Each recompute renews it."""
    document = brought_up_to_date(document)
    if not _sheets(document):
        sheet = document.addObject("Spreadsheet::Sheet", "PartsList")
        sheet.Label = translate("screwcad", "Parts list")
        properties.add(sheet, "text", "ScrewcadRows", "State", "", properties.STATE)
        for letter, width in zip(_LETTERS, _WIDTHS, strict=True):
            sheet.setColumnWidth(letter, width)
    refresh(document)
    return _sheets(document)[0]


def _text(cell: Any) -> Any:
    """A spreadsheet would run a cell that starts like a formula."""
    return f"'{cell}" if isinstance(cell, str) and cell.lstrip().startswith(("=", "+", "-", "@")) else cell


def export_parts_list(path: str | os.PathLike[str], document: Any = None) -> str:
    """Write the parts list as CSV, and return the file."""
    text = io.StringIO()
    writer = csv.writer(text, quoting=csv.QUOTE_NONNUMERIC)
    writer.writerow(_COLUMNS)
    writer.writerows([_text(row[column]) for column in _COLUMNS] for row in parts_list(document))
    target = Path(path).absolute()
    draft = target.parent / f".{target.name}.{os.getpid()}"
    try:
        # Without the byte order mark, Excel misreads UTF-8.
        draft.write_bytes(text.getvalue().encode("utf-8-sig"))
        try:
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise ScrewcadError(error.strerror or str(error), str(path)) from None
    return str(target)


class Observer:
    def slotChangedObject(self, obj: Any, name: str) -> None:
        if name == "Verdict" and not is_replaying(obj) and not obj.Document.Recomputing:
            refresh(obj.Document)

    def slotRecomputedDocument(self, document: Any) -> None:
        refresh(document)
