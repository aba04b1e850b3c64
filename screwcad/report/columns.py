"""Tables and lists in plain text."""

import shutil
import textwrap
from collections.abc import Iterable, Sequence
from typing import NamedTuple


class Table(NamedTuple):
    #: The first is the heading.
    rows: Sequence[Sequence[str]]
    #: `<` or `>` for each column.
    align: str


def table(rows: Iterable[Sequence[str]], align: str) -> str:
    """Columns that are aligned as `align` says, one `<` or `>` for each."""
    rows = list(rows)
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    cells = (zip(row, align, widths, strict=True) for row in rows)
    return "\n".join(
        "  ".join(f"{cell:{side}{width}}" for cell, side, width in row).rstrip() for row in cells
    )


def section(title: str, items: Iterable[str]) -> str:
    """A heading over wrapped items; nothing if there are none."""
    width = min(max(shutil.get_terminal_size().columns, 60), 110)
    lines = [
        textwrap.fill(item, width, initial_indent="  - ", subsequent_indent="    ", break_on_hyphens=False)
        for item in items
    ]
    return "\n".join([title, *lines]) if lines else ""


def paragraphs(*blocks: str) -> str:
    return "\n\n".join(block for block in blocks if block)
