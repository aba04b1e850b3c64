"""What all sheets say."""

from collections.abc import Iterable, Sequence

from screwcad.axis.title_block import Finish
from screwcad.drawing.lettering import ESTIMATED, HEADING
from screwcad.drawing.sheet import Cell
from screwcad.drawing.view import Dimension, Label, View
from screwcad.layout.model import Layout
from screwcad.messages.measures import System

FAILED = "THIS DESIGN FAILS ITS CHECKS. Do not order or machine it."
SAMPLE = "THE LENGTH IS A SAMPLE: the design gives neither a length nor a stroke."
INCHES = "SIZES ARE IN INCHES; [square brackets] hold millimetres."
STILL_METRIC = "Threads, fits and bolts are metric, and so are the rules and sources in these notes."


def _row(*entries: tuple[str, str | None, float]) -> list[list[Cell]]:
    """Of the entries that are given, if any is. A long one takes more of the row."""
    cells = [
        Cell(caption, text, min(max(share, len(text) / 14), 2.4)) for caption, text, share in entries if text
    ]
    return [cells] if cells else []


def tolerances(layout: Layout, usual: str) -> str:
    """For a note on the general tolerances, which must not contradict the title block."""
    return "as in the title block" if layout.axis.drawing.general_tolerance else usual


def sheet_names(layout: Layout) -> list[str]:
    """In the order of their pages. All but the first end the name of a sheet's own file."""
    made = ["mount"] if layout.motor_mount else []
    made += ["nut_block"] if layout.axis.nut_block else []
    return ["shaft", "holes", *made, *(riser.parts[0].role for riser in layout.risers)]


def title_rows(
    layout: Layout, title: str, page: int, finish: Finish | None = None, material: str | None = None
) -> list[list[Cell]]:
    """`finish` is that of the part that the sheet shows, and `material` stands where that names none."""
    given, finish = layout.axis.drawing, finish or Finish()
    return [
        *_row(
            ("Material", finish.material or material, 1.4),
            ("Hardness", finish.hardness, 1),
            ("Roughness", finish.roughness, 1),
            ("General tolerance", given.general_tolerance, 1),
        ),
        [Cell("Order code", layout.order_code, height=HEADING + 0.5)],
        [
            Cell("Project", layout.axis.name or "–", 2.6),
            Cell("Title", title, 1.7),
            Cell("Made with" if given.author else "Drawn by", "screwcad", 0.85),
            Cell("Sheet", f"{page}/{len(sheet_names(layout))}", 0.45),
        ],
        *_row(
            ("Drawing number", given.number, 1.5),
            ("Revision", given.revision, 0.6),
            ("Date", given.date, 1),
            ("Drawn by", given.author, 1.3),
        ),
    ]


def rules(estimates: Iterable[tuple[str, str]]) -> list[str]:
    """A note for each rule, with all the dimensions that it gave."""
    given: dict[str, dict[str, None]] = {}
    for dimension, rule in estimates:
        given.setdefault(rule.rstrip("."), {})[dimension.removeprefix("shaft: ")] = None
    notes = [f"{', '.join(names)}: {rule}." for rule, names in given.items()]
    return [f"{ESTIMATED} {note[0].upper()}{note[1:]}" for note in notes]


def has_estimates(views: Sequence[View]) -> bool:
    labels = [mark.label if isinstance(mark, Dimension) else mark for view in views for mark in view.marks]
    return any(ESTIMATED in label.text for label in labels if isinstance(label, Label))


def alerts(layout: Layout, *, failed: bool, estimated: bool, before: str, system: System) -> list[str]:
    confirm = f"Figures marked {ESTIMATED} are ESTIMATED: they must be confirmed before {before}."
    applies = {FAILED: failed, SAMPLE: layout.length_assumed, confirm: estimated, INCHES: not system.metric}
    return [alert for alert in applies if applies[alert]]
