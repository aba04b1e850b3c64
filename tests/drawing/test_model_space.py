"""A DXF has the part at true size in its model, and its layout shows what the PDF shows."""

import re

import numpy as np
import pytest
from ezdxf import bbox
from pytest import approx

from screwcad.drawing.entities import flat_document
from screwcad.drawing.hole_sheet import hole_sheet
from screwcad.drawing.shaft_sheet import shaft_sheet
from screwcad.drawing.view import Dimension, Label
from screwcad.messages.measures import INCHES, METRIC

DRIVEN = {
    "screw": "WTF2040-2ZZ+1200LC7T-H2K",
    "motor": {"model": "23HS30-2804S", "supply": "48 V"},
    "coupling": "auto",
    "risers": {"axis_height": 50},
    "nut_block": {"table_height": 90},
}


@pytest.mark.parametrize(("system", "unit", "code"), [(METRIC, 1, 4), (INCHES, 25.4, 1)])
def test_the_model_is_at_true_size_and_full_length(system, unit, code, sheets_of):
    sheets = sheets_of(DRIVEN, system=system, failed=True)
    assert len(sheets) == 6
    outline = [line for line in sheets[0].document.groups.get("SHAFT") if line.dxf.layer == "OUTLINE"]
    box = bbox.extents(outline)
    assert (box.extmin.x, box.size.x * unit, box.size.y * unit) == approx((0, 1200, 20), abs=1e-6)
    # THK's H and K ends leave 1200 - 84 - 13 of raceway, and each crest is one line.
    assert [line.dxftype() for line in outline if abs(bbox.extents([line]).size.x * unit) > 1000] == [
        "LWPOLYLINE"
    ] * 2
    for sheet in sheets:
        model = sheet.document.modelspace()
        assert sheet.document.header["$INSUNITS"] == code
        assert any("FAILS ITS CHECKS" in text.dxf.text for text in model.query("TEXT"))
        assert not sheet.overlaps()
        sizes = model.query("DIMENSION")
        assert len(sizes) > 3
        for size in sizes:
            text = size.get_geometry_block().query("MTEXT")[0].plain_text()
            figure = float(re.search("[0-9.]+", text)[0]) / (unit if text[0] == "M" else 1)
            assert size.get_measurement() == approx(figure, abs=1e-3 / unit**0.8)
            assert size.override().get("dimlfac") == 1


def _farthest(strokes, others):
    """From the ends and middles of some strokes to the nearest of the others."""
    points = np.vstack([strokes[:, :2], strokes[:, 2:], (strokes[:, :2] + strokes[:, 2:]) / 2])[:, None]
    start, run = others[:, :2], others[:, 2:] - others[:, :2]
    share = (((points - start) * run).sum(-1) / (run**2).sum(-1).clip(1e-12)).clip(0, 1)
    return np.linalg.norm(start + share[..., None] * run - points, axis=-1).min(1).max()


@pytest.mark.parametrize(
    ("kind", "system"), [("own ends", METRIC), ("largest ball", METRIC), ("keyway", INCHES)]
)
def test_the_layout_shows_what_is_printed(kind, system, kinds, layout_of, sheets_of, segments_of):
    layout = layout_of(kinds[kind])
    for read, make in zip(sheets_of(kinds[kind], system=system), (shaft_sheet, hole_sheet), strict=True):
        sheet = make(layout, failed=False, system=system)
        assert make is hole_sheet or any(view.breaks for view, _ in sheet.views)
        marks = [
            mark.label if isinstance(mark, Dimension) else mark
            for view, _ in sheet.views
            for mark in view.marks
        ]
        printed = [mark.text for mark in marks if isinstance(mark, Label)]
        assert sorted(text.replace("−", "-") for text in read.texts) == sorted(
            text.replace("−", "-") for text in printed
        )
        seen, flat = read.segments(), segments_of(flat_document(sheet).modelspace())
        assert max(_farthest(seen, flat), _farthest(flat, seen)) < 0.05
