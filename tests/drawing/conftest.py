"""Drawings read back from their DXF, without the code that placed their marks."""

from dataclasses import dataclass
from functools import cache
from itertools import combinations, pairwise

import ezdxf
import numpy as np
import pytest
from ezdxf import disassemble, path
from matplotlib.font_manager import FontProperties
from matplotlib.textpath import text_to_path

from screwcad.axis.reader import load
from screwcad.catalog.index import Catalog
from screwcad.drawing import write_drawing
from screwcad.layout.resolve import resolve

_FONT = FontProperties(family="DejaVu Sans", size=100)
_CAPITAL = text_to_path.get_text_width_height_descent("H", _FONT, False)[1]


@cache
def _width(text):
    return text_to_path.get_text_width_height_descent(text, _FONT, False)[0] / _CAPITAL


def _labels(entities):
    return [entity for entity in entities if entity.dxftype() in ("TEXT", "MTEXT")]


def segments(entities):
    entities = disassemble.recursive_decompose(entities)
    strokes = (entity for entity in entities if entity.dxftype() in ("LINE", "LWPOLYLINE", "CIRCLE", "SOLID"))
    chains = (
        entity.vertices(range(0, 361, 10))
        if entity.dxftype() == "CIRCLE"
        else path.make_path(entity).control_vertices()
        for entity in strokes
    )
    return np.array([(a.x, a.y, b.x, b.y) for chain in chains for a, b in pairwise(chain)]).reshape(-1, 4)


@dataclass
class Read:
    """The sheet as it is printed: what lies on its paper, and what its viewports show of the model."""

    document: ezdxf.document.Drawing

    def __post_init__(self):
        self.paper = self.document.paperspace("Sheet")
        self.viewports = [viewport for viewport in self.paper.viewports() if viewport.dxf.id != 1]
        (frozen,) = {tuple(viewport.frozen_layers) for viewport in self.viewports} or [()]
        shown = (entity for entity in self.document.modelspace() if entity.dxf.layer not in frozen)
        self._model = list(disassemble.recursive_decompose(shown))
        self.labels, self._windows = _labels(self.paper), {}
        for viewport in self.viewports:
            left, bottom, right, top = viewport.get_modelspace_limits()
            for label in _labels(self._model):
                at = label.dxf.insert if label.dxftype() == "MTEXT" else label.dxf.align_point
                if left < at.x < right and bottom < at.y < top:
                    self.labels.append(label.copy().transform(viewport.get_transformation_matrix()))
                    self._windows[self.labels[-1]] = viewport.clipping_rect()

    @property
    def texts(self):
        return [label.plain_text().replace("\u200b", "") for label in self.labels]

    @property
    def words(self):
        return " ".join(self.texts)

    def dimensions(self, view):
        """Each dimension of a view, with the text that it shows."""
        (group,) = [group for name, group in self.document.groups if name.upper().startswith(view)]
        sizes = [entity for entity in group if entity.dxftype() == "DIMENSION"]
        # A group is read back in no fixed order.
        sizes.sort(key=lambda size: int(size.dxf.handle, 16))
        return [(size, size.get_geometry_block().query("MTEXT")[0].plain_text()) for size in sizes]

    def _box(self, label, text):
        if label.dxftype() == "MTEXT":
            at, height, centered = label.dxf.insert, label.dxf.char_height, True
            upright = round(label.get_rotation()) == 90
        else:
            at, height, centered, upright = label.dxf.align_point, label.dxf.height, label.dxf.halign, False
        length = _width(text) * height
        start = -length / 2 if centered else 0
        if upright:
            return at.x - height / 2, at.y + start, at.x + height / 2, at.y + start + length
        return at.x + start, at.y - height / 2, at.x + start + length, at.y + height / 2

    def segments(self):
        """Every stroke on the paper, as (x0, y0, x1, y1)."""
        found, model = [segments(self.paper)], segments(self._model)
        for viewport in self.viewports:
            limits = np.reshape(viewport.get_modelspace_limits(), (2, 2))
            start, run = model[:, :2], model[:, 2:] - model[:, :2]
            # The shares of each segment at which it passes the window's sides.
            passes = (limits[:, None] - start) / np.where(run == 0, 1e-300, run)
            first, last = passes.min(0).max(1).clip(0, 1), passes.max(0).min(1).clip(0, 1)
            ends = [(start + run * share[:, None])[first < last] for share in (first, last)]
            corner = tuple(viewport.clipping_rect()[0])
            found.append(np.hstack([(end - limits[0]) * viewport.get_scale() + corner for end in ends]))
        return np.vstack(found)

    def overlaps(self):
        """Every text that touches another text or a line, or leaves the frame."""
        boxes = [(text, self._box(label, text)) for label, text in zip(self.labels, self.texts, strict=True)]
        found = [
            f"{first!r} on {second!r}"
            for (first, a), (second, b) in combinations(boxes, 2)
            if a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]
        ]
        for label, (text, box) in zip(self.labels, boxes, strict=True):
            low, high = self._windows.get(label, (box[:2], box[2:]))
            if box[0] < low[0] or box[1] < low[1] or box[2] > high[0] or box[3] > high[1]:
                found.append(f"{text!r} cut by its viewport")
        x0, y0, x1, y1 = self.segments().T
        width, height = self.paper.dxf.paper_width, self.paper.dxf.paper_height
        for text, (left, bottom, right, top) in boxes:
            near = (np.maximum(x0, x1) > left) & (np.minimum(x0, x1) < right)
            near &= (np.maximum(y0, y1) > bottom) & (np.minimum(y0, y1) < top)
            sides = [
                (x1 - x0) * (y - y0) - (y1 - y0) * (x - x0) for x in (left, right) for y in (bottom, top)
            ]
            if (near & (np.min(sides, 0) < 0) & (np.max(sides, 0) > 0)).any():
                found.append(f"{text!r} on a line")
            if left < 20 or bottom < 10 or right > width - 10 or top > height - 10:
                found.append(f"{text!r} outside the frame")
        return found


@pytest.fixture(scope="session")
def catalog():
    return Catalog.load()


@pytest.fixture(scope="session")
def layout_of(catalog):
    return lambda spec: resolve(load(spec, catalog=catalog))


@pytest.fixture(scope="session")
def sheets_of(layout_of, tmp_path_factory):
    """Both sheets of an axis. Those of the kinds below are drawn once, so a test must not change them."""
    kept = {}

    def sheets(spec, **options):
        key = repr((spec, options))
        if key not in kept:
            files = write_drawing(layout_of(spec), tmp_path_factory.mktemp("sheets") / "axis.dxf", **options)
            kept[key] = [Read(ezdxf.readfile(file)) for file in files]
        return kept[key] if spec in _KINDS.values() else kept.pop(key)

    return sheets


_OWN_ENDS = {
    "drive": [
        {"diameter": 19, "length": 14, "flats": {"width": 17, "length": 8, "offset": 3}},
        {"diameter": 15, "length": 30, "fit": "js5"},
        {"thread": "M15x1", "length": 14},
        {"diameter": 13, "length": 150},
        {
            "diameter": 12,
            "length": 34,
            "chamfer": 1,
            "keyway": {"width": 4, "depth": 2.5, "length": 18, "offset": 8},
            "groove": {"diameter": 11.5, "width": 1.1, "offset": 3},
        },
    ],
    "far": [
        {"diameter": 15, "length": 16, "groove": {"diameter": 14.3, "width": 1.15, "offset": 5}},
        {"diameter": 10, "length": 20, "flats": {"width": 9, "length": 12, "pattern": "single"}},
        {"thread": "M6", "length": 10},
    ],
}
_KINDS = {
    "keyway": "WTF2040-2ZZ+1200LC7T-H2K",
    "flats": {"screw": "SFU1605", "stroke": 400, "ends": {"drive": "J3"}, "supports": {"far": "FF12"}},
    "finished": "BNK1202-3RRG0+254LC5Y",
    "smallest": {"screw": "DC0301", "stroke": 30},
    "fixed-free": {"screw": "MDK0401-3", "stroke": 50},
    "fixed-fixed": {"screw": "BNF4010-5", "stroke": 2000, "mounting": "fixed-fixed", "ends": {"drive": "J2"}},
    "largest ball": {"screw": "BNFN10020A-5", "stroke": 3000},
    "flanged units": {"screw": "SRF30x5", "stroke": 400, "mounting": "fixed-fixed"},
    "keyed nut": {"screw": "SRC99x20", "stroke": 900},
    "largest roller": {"screw": "HRF240x50", "stroke": 1000},
    "hollow quill": {"screw": "BNS2020A", "stroke": 200},
    "inverted": {"screw": "ISR21x6", "stroke": 100},
    "block nut": {"screw": "BNT2505-2.6", "stroke": 300, "mounting": "supported-supported"},
    "bracket": {"screw": "BNK1520-3", "stroke": 200, "bracket": "MC1408"},
    "reversed": {
        "screw": "BIF2005-5",
        "stroke": 300,
        "flange": "far",
        "hand": "left",
        "supports": {"fixed": "FK15", "fixed_reversed": True, "far": "FF15"},
    },
    "own ends": {"screw": "SFU2005", "stroke": 500, "ends": _OWN_ENDS},
}


@pytest.fixture(params=_KINDS)
def any_kind(request):
    """One axis of each kind that the drawing treats differently."""
    return _KINDS[request.param]


@pytest.fixture
def segments_of():
    return segments


@pytest.fixture
def kinds():
    return _KINDS
