"""A sheet of paper: its frame, title block, table and notes, and views set out in rows above them."""

from collections.abc import Sequence

from msgspec import Struct

from screwcad.drawing.lettering import HEADING, SIZE, SMALL, wrap
from screwcad.drawing.view import Label, Line, Point, Rect, View

#: ISO 216, landscape.
PAPERS: dict[str, tuple[float, float]] = {
    "A3": (420, 297),
    "A2": (594, 420),
    "A1": (841, 594),
    "A0": (1189, 841),
}
_MARGIN = 10
_BINDING = 20
_BLOCK = 180
_SPACE = 6
_LEADING = 1.65


class Cell(Struct, frozen=True):
    caption: str
    text: str
    #: Its share of the row, in proportion to the others'.
    share: float = 1
    height: float = SIZE


class Legend(Struct, frozen=True):
    """The words on a sheet."""

    #: The title block, from the top.
    rows: Sequence[Sequence[Cell]]
    #: What nobody may miss.
    alerts: Sequence[str]
    notes: Sequence[str]


class Sheet(Struct, frozen=True):
    size: tuple[float, float]
    #: Each view, and where its origin lies on the paper.
    views: tuple[tuple[View, Point], ...]
    alerts: tuple[str, ...] = ()


def _paragraph(view: View, text: str, at: Point, room: float, height: float) -> float:
    """From `at` downwards. Returns the y below it."""
    x, y = at
    for line in wrap(text, room, height):
        view.add(Label(line, (x, y - height * _LEADING / 2), height, centered=False))
        y -= height * _LEADING
    return y


def _title_block(legend: Legend, paper: str) -> View:
    view, top = View(), 0.0
    for alert in legend.alerts:
        bottom = _paragraph(view, alert, (2, top - 1.2), _BLOCK - 4, SIZE) - 1.2
        view.add(Line(Rect(0, bottom, _BLOCK, top).ring, "FRAME"))
        top = bottom
    for row in (*legend.rows[:-1], [*legend.rows[-1], Cell("Size", paper, 0.4)]):
        edges, bottom, total = [0.0], top, sum(cell.share for cell in row)
        for cell in row:
            room = _BLOCK * cell.share / total
            y = _paragraph(view, cell.caption, (edges[-1] + 1.2, top - 0.4), room - 2.4, 1.6)
            bottom = min(bottom, _paragraph(view, cell.text, (edges[-1] + 1.2, y), room - 2.4, cell.height))
            edges.append(edges[-1] + room)
        bottom -= 0.4
        view.add(*(Line(((x, top), (x, bottom))) for x in edges[1:-1]), Line(((0, bottom), (_BLOCK, bottom))))
        top = bottom
    view.add(Line(Rect(0, top, _BLOCK, 0).ring, "FRAME"))
    return view


def _notes(notes: Sequence[str], room: float) -> View:
    view = View()
    y = _paragraph(view, "NOTES", (0, 0), room, SIZE)
    for count, note in enumerate(notes, 1):
        _paragraph(view, f"{count}.", (0, y), room, SMALL)
        y = _paragraph(view, note, (6, y), room - 6, SMALL) - 0.3
    return view


def table(view: View, rows: Sequence[Sequence[str]], at: Point, column: float) -> None:
    """Centred on `at`, and downwards from it."""
    left, top = at[0] - column * len(rows[0]) / 2, at[1]
    bottom, right = top - 4 * len(rows), left + column * len(rows[0])
    view.add(Line(Rect(left, bottom, right, top).ring), Line(((left, top - 4), (right, top - 4))))
    for line, row in enumerate(rows):
        for index, text in enumerate(row):
            view.add(Label(text, (left + column * (index + 0.5), top - 4 * line - 2), SMALL))


def message(text: str) -> View:
    view = View()
    _paragraph(view, text, (0, 0), 250, HEADING)
    return view


def width_within(size: tuple[float, float]) -> float:
    return size[0] - _BINDING - _MARGIN - 2 * _SPACE


def _rows(groups: Sequence[Sequence[View]], room: float) -> list[list[tuple[View, Rect]]]:
    rows: list[list[tuple[View, Rect]]] = []
    for group in groups:
        used = room
        for view in group:
            bounds = view.bounds
            if used + bounds.width > room:
                rows.append([])
                used = 0.0
            rows[-1].append((view, bounds))
            used += bounds.width + _SPACE
    return rows


def compose(groups: Sequence[Sequence[View]], legend: Legend, paper: str | None) -> Sheet | None:
    """Each group starts a row. `None` if they do not fit; without a `paper`, the sheet is cut to fit."""
    widest = max(view.bounds.width for group in groups for view in group)
    width, height = PAPERS[paper] if paper else (max(PAPERS["A0"][0], widest + 50), 0)
    room = width_within((width, height))
    block, notes = _title_block(legend, paper or "–"), _notes(legend.notes, min(room - _BLOCK, 300))
    floor = _MARGIN + max(block.bounds.height, notes.bounds.height + 4)
    rows = _rows(groups, room)
    # The views of a row share one centre line.
    tops = [max(bounds.top for _, bounds in row) for row in rows]
    bottoms = [min(bounds.bottom for _, bounds in row) for row in rows]
    needed = floor + sum(tops) - sum(bottoms) + _MARGIN
    height = height or needed + 2 * _SPACE * (len(rows) + 1)
    between = (height - needed) / (len(rows) + 1)
    if between < _SPACE / 2 or widest > room:
        return None

    frame = View()
    frame.add(Line(Rect(_BINDING, _MARGIN, width - _MARGIN, height - _MARGIN).ring, "FRAME"))
    placed = [
        (frame, (0.0, 0.0)),
        (block, (width - _MARGIN - _BLOCK, _MARGIN - block.bounds.bottom)),
        (notes, (_BINDING + 4, _MARGIN + 3 - notes.bounds.bottom)),
    ]
    y = height - _MARGIN
    for row, top, bottom in zip(rows, tops, bottoms, strict=True):
        y -= between + top
        gap = (room + 2 * _SPACE - sum(bounds.width for _, bounds in row)) / (len(row) + 1)
        x = float(_BINDING)
        for view, bounds in row:
            placed.append((view, (x + gap - bounds.left, y)))
            x += gap + bounds.width
        y += bottom
    return Sheet((width, height), tuple(placed), tuple(legend.alerts))
