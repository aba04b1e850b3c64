"""Sheets as PDF and SVG. The lines are the DXF's; the words are set as text, so that they can be searched."""

import io
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import cache

from ezdxf.addons.drawing import Frontend, RenderContext, config
from ezdxf.addons.drawing.matplotlib import MatplotlibBackend
from matplotlib import font_manager, style
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.figure import Figure

from screwcad.drawing.entities import flat_document
from screwcad.drawing.lettering import CAP_HEIGHT, FONT, in_font
from screwcad.drawing.sheet import Sheet
from screwcad.drawing.view import Dimension, Label
from screwcad.reading.epoch import source_date

_INCH = 25.4
_POINTS = 72 / _INCH
_LINES_ONLY = config.Configuration(
    text_policy=config.TextPolicy.IGNORE,
    color_policy=config.ColorPolicy.BLACK,
    background_policy=config.BackgroundPolicy.WHITE,
    line_policy=config.LinePolicy.ACCURATE,
    lineweight_scaling=_POINTS,
)


@cache
def _font_with(character: str) -> str | None:
    """An installed font for a letter that ours lacks."""
    for entry in sorted(font_manager.fontManager.ttflist, key=lambda entry: entry.name):
        plain = (
            entry.style == "normal" and entry.weight in (400, "normal") and "Last Resort" not in entry.name
        )
        with suppress(OSError, RuntimeError):
            if plain and font_manager.get_font(entry.fname).get_char_index(ord(character)):
                return entry.name
    return None


def _fonts(text: str) -> list[str]:
    others = (_font_with(character) for character in text if not in_font(character))
    return [FONT, *dict.fromkeys(filter(None, others)), "sans-serif"]


def _figure(sheet: Sheet) -> Figure:
    width, height = sheet.size
    figure = Figure(figsize=(width / _INCH, height / _INCH))
    axes = figure.add_axes((0, 0, 1, 1))
    document = flat_document(sheet)
    backend = MatplotlibBackend(axes, adjust_figure=False)
    Frontend(RenderContext(document), backend, _LINES_ONLY).draw_layout(document.modelspace())
    for view, (left, bottom) in sheet.views:
        for mark in view.marks:
            label = mark.label if isinstance(mark, Dimension) else mark
            if isinstance(label, Label):
                x, y = left + label.at[0], bottom + label.at[1]
                axes.text(
                    *((x + label.height / 2, y) if label.upright else (x, y - label.height / 2)),
                    label.text,
                    size=label.height / CAP_HEIGHT * _POINTS,
                    family=_fonts(label.text),
                    ha="center" if label.centered else "left",
                    rotation=90 * label.upright,
                    rotation_mode="anchor",
                    parse_math=False,
                )
    axes.set(xlim=(0, width), ylim=(0, height), aspect="auto")
    return figure


@contextmanager
def _settings() -> Iterator[None]:
    """The user's own matplotlib settings stay out of the sheet."""
    ours = {"pdf.fonttype": 42, "svg.fonttype": "none", "svg.hashsalt": "screwcad", "path.snap": False}
    with style.context(["default", ours]), warnings.catch_warnings():
        # A letter that no installed font has shows as a box, and still copies as itself.
        warnings.filterwarnings("ignore", "Glyph .* missing")
        yield


def pdf_bytes(sheets: Sequence[Sheet], title: str) -> bytes:
    file = io.BytesIO()
    with (
        _settings(),
        PdfPages(
            file, metadata={"Title": title, "Creator": "screwcad", "CreationDate": source_date()}
        ) as pages,
    ):
        for sheet in sheets:
            pages.savefig(_figure(sheet))
    return file.getvalue()


def svg_bytes(sheet: Sheet) -> bytes:
    file = io.BytesIO()
    with _settings():
        _figure(sheet).savefig(file, format="svg", metadata={"Creator": "screwcad", "Date": source_date()})
    return file.getvalue()
