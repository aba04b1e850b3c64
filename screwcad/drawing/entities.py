"""Marks as DXF entities."""

import re
from collections.abc import Iterator
from typing import cast

import ezdxf
from ezdxf.document import Drawing
from ezdxf.entities.dimension import Dimension as DimensionEntity
from ezdxf.entities.dxfgfx import DXFGraphic
from ezdxf.enums import TextEntityAlignment
from ezdxf.layouts.layout import Layout as Space
from ezdxf.math import Vec2
from msgspec import Struct
from msgspec.structs import replace

from screwcad.drawing.lettering import FONT_FILE, SIZE, width
from screwcad.drawing.sheet import Sheet
from screwcad.drawing.sizes import decimals
from screwcad.drawing.view import (
    ARROW,
    EXTENSION_GAP,
    EXTENSION_OVER,
    TEXT_GAP,
    Break,
    Circle,
    Dimension,
    Hatch,
    Label,
    Line,
    Mark,
    Point,
)
from screwcad.messages.measures import METRIC, System

_STYLE = "SCREWCAD"
#: Each layer's line type, and its weight in hundredths of a millimetre.
_LAYERS = {
    "FRAME": ("CONTINUOUS", 70),
    "OUTLINE": ("CONTINUOUS", 50),
    "THIN": ("CONTINUOUS", 18),
    "BREAK": ("CONTINUOUS", 18),
    "CENTER": ("CENTER", 18),
    "HIDDEN": ("HIDDEN", 25),
    "PHANTOM": ("PHANTOM", 18),
    "HATCH": ("CONTINUOUS", 13),
    "DIMENSIONS": ("CONTINUOUS", 18),
    "TEXT": ("CONTINUOUS", 25),
}
_DASHES = {"CENTER": [8, -1, 0.6, -1], "HIDDEN": [2.5, -1], "PHANTOM": [5, -0.7, 0.4, -0.7, 0.4, -0.7]}
_CODE_START = re.compile(r"%(?=[%<])|\\(?=[UM]\+)", re.IGNORECASE)


def _literal(text: str) -> str:
    """Readers differ on how %% and \\U+ are escaped; a zero-width space breaks such codes in all of them."""
    return _CODE_START.sub(lambda start: start[0] + "\u200b", text).replace("^", "^ ")


def _literal_mtext(text: str) -> str:
    return re.sub(r"[\\{}]", lambda sign: "\\" + sign[0], _literal(text))


def blank(system: System = METRIC) -> Drawing:
    """With our layers and styles. Its model space counts in the system's unit of length."""
    document = ezdxf.new("R2013", units=ezdxf.units.MM if system.metric else ezdxf.units.IN)
    document.header["$LWDISPLAY"] = 1
    for name, dashes in _DASHES.items():
        document.linetypes.add(name, [sum(map(abs, dashes)), *dashes])
    for name, (linetype, weight) in _LAYERS.items():
        document.layers.add(name, linetype=linetype, lineweight=weight)
    document.styles.add(_STYLE, font=FONT_FILE)
    style = {"dimtxsty": _STYLE, "dimtxt": SIZE, "dimgap": TEXT_GAP, "dimtad": 1, "dimtih": 0, "dimtoh": 0}
    style |= {"dimasz": ARROW, "dimtsz": 0, "dimexo": EXTENSION_GAP, "dimexe": EXTENSION_OVER, "dimtofl": 1}
    style |= {"dimdec": decimals(system), "dimzin": 8, "dimdsep": ord("."), "dimlfac": 1, "dimdle": 0}
    document.dimstyles.add(_STYLE, dxfattribs=style).set_arrows(blk=ezdxf.ARROWS.closed_filled)
    return document


class Pen(Struct, frozen=True):
    """Draws a view's marks in one space of a document."""

    space: Space
    origin: Vec2
    #: The space's units for a millimetre of paper.
    zoom: float = 1
    #: That the space counts in, if it shows the part at true size. Only there can a dimension measure.
    system: System | None = None
    #: In place of the marks' own.
    layer: str | None = None

    def at(self, point: Point) -> Vec2:
        return self.origin + Vec2(point) * self.zoom

    def _on(self, layer: str) -> dict[str, str]:
        return {"layer": self.layer or layer}

    def _measures(self, size: Dimension) -> bool:
        """Not so a metric thread's name among inches."""
        low, high = size.span
        return self.system == size.system and abs(high - low - size.value * size.scale) < 1e-4

    def _dimension(self, size: Dimension) -> DimensionEntity:
        override: dict[str, float] = {"dimscale": self.zoom}
        if not size.extensions:
            override |= {"dimse1": 1, "dimse2": 1}
        # The other way round, ezdxf turns the arrows outwards.
        first, second = sorted((size.first, size.second), key=lambda point: point[size.label.upright])
        entity = self.space.add_linear_dim(
            base=self.at(size.line[0]),
            p1=self.at(first),
            p2=self.at(second),
            location=self.at(size.label.at),
            text=_literal_mtext(size.pattern if self._measures(size) else size.label.text),
            angle=90 if size.label.upright else 0,
            dimstyle=_STYLE,
            override=override,
            dxfattribs=self._on("DIMENSIONS"),
        )
        entity.render()
        block = entity.dimension.get_geometry_block()
        assert block is not None
        for start, end in size.runs_on:
            block.add_line(self.at(start), self.at(end), dxfattribs={"color": ezdxf.const.BYBLOCK})
        return entity.dimension

    def _picture_of(self, size: Dimension) -> None:
        """Plain lines and text, which no reader can take for a measure of the paper."""
        dimension, blocks = self._dimension(size), self.space.doc.blocks
        block = dimension.dxf.geometry
        for entity in dimension.explode():
            if entity.dxftype() == "POINT":
                self.space.delete_entity(cast(DXFGraphic, entity))
            else:
                entity.update_dxf_attribs(self._on("DIMENSIONS"))
                for name in ("color", "lineweight", "linetype"):
                    entity.dxf.discard(name)
        blocks.delete_block(block, safe=False)

    def _text(self, label: Label) -> None:
        attributes = self._on("TEXT") | {"style": _STYLE}
        text = self.space.add_text(
            _literal(label.text), height=label.height * self.zoom, dxfattribs=attributes
        )
        align = TextEntityAlignment.MIDDLE_CENTER if label.centered else TextEntityAlignment.MIDDLE_LEFT
        text.set_placement(self.at(label.at), align=align)
        # Where its baseline starts, for readers that know no alignment, such as FreeCAD.
        x, y = label.at
        left = x - width(label.text, label.height) / 2 if label.centered else x
        text.dxf.insert = self.at((left, y - label.height / 2))

    def draw(self, mark: Mark) -> None:
        space = self.space
        match mark:
            case Line(filled=True):
                space.add_solid(list(map(self.at, mark.points[:3])), dxfattribs=self._on(mark.layer))
            case Line():
                space.add_lwpolyline(list(map(self.at, mark.points)), dxfattribs=self._on(mark.layer))
            case Circle():
                space.add_circle(self.at(mark.center), mark.radius * self.zoom, self._on(mark.layer))
            case Hatch():
                hatch = space.add_hatch(dxfattribs=self._on("HATCH"))
                # ezdxf has its patterns in the document's units.
                unit = self.system.value(1, "mm") if self.system else 1
                hatch.set_pattern_fill("ANSI31", color=ezdxf.const.BYLAYER, scale=0.6 * self.zoom / unit)
                for index, loop in enumerate(mark.loops):
                    hatch.paths.add_polyline_path(list(map(self.at, loop)), flags=16 if index else 1)
            case Label():
                self._text(mark)
            case Dimension() if self.system:
                self._dimension(mark)
            case Dimension():
                self._picture_of(mark)


def _parted(line: Line, breaks: list[Break]) -> Iterator[Line]:
    """A straight line of the part, less what the breaks leave out."""
    if len(line.points) != 2:
        yield line
        return
    (left, low), (right, high) = sorted(line.points)
    sides = [x for gap in breaks if left < gap.x < right for x in gap.sides]
    inner = [(x, low + (high - low) * (x - left) / (right - left)) for x in sides]
    points = [(left, low), *inner, (right, high)]
    for ends in zip(points[::2], points[1::2], strict=True):
        yield replace(line, points=ends) if inner else line


def flat_document(sheet: Sheet) -> Drawing:
    """The sheet as it is printed, all in model space."""
    document = blank()
    for view, origin in sheet.views:
        pen = Pen(document.modelspace(), Vec2(origin))
        for line in view.drawn:
            for piece in _parted(line, view.breaks):
                pen.draw(piece)
        for group in view.groups:
            for mark in group:
                pen.draw(mark)
    return document
