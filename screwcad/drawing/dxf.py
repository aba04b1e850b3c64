"""A sheet as a DXF file: each view at true size and full length in model space, and the sheet as a layout.

A broken view has a viewport for each stretch between its breaks. An annotation that crosses a break fits in
none of them, so the viewports hide it and the paper has a picture of it.
"""

import io
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

import ezdxf
from ezdxf.document import Drawing
from ezdxf.layouts.layout import Paperspace
from ezdxf.math import Vec2
from ezdxf.tools.juliandate import juliandate
from msgspec.structs import replace

from screwcad.drawing.entities import Pen, blank
from screwcad.drawing.lettering import HEADING
from screwcad.drawing.sheet import Sheet
from screwcad.drawing.view import Circle, Dimension, Hatch, Label, Line, Mark, Point, Rect, View
from screwcad.messages.measures import METRIC, System
from screwcad.reading.epoch import NO_DATE, source_date

_MODEL_ONLY = "MODEL_ONLY"
_VIEWPORTS = "VIEWPORTS"
#: On paper: from a view to its viewport's edge, and between two views in the model.
_RIM = 1.4
_APART = 20
_DATES = re.compile(r"^(\$TDU?(?:CREATE|UPDATE)\n *40\n).*", re.MULTILINE)


def _left_out(view: View, x: float) -> float:
    """Before this x of the paper."""
    return sum(gap.left_out for gap in view.breaks if gap.x < x)


def _unbroken(view: View, point: Point, anchor: Point | None = None) -> Point:
    """Where a point lies in the view at full length. It keeps its distance from the `anchor`."""
    return point[0] + _left_out(view, (anchor or point)[0]), point[1]


def _points(mark: Mark) -> Sequence[Point]:
    """They span the mark, and the first is where it is attached."""
    match mark:
        case Label():
            return mark.at, *mark.box.ring
        case Dimension():
            return mark.first, mark.second, *mark.line, *mark.label.box.ring
        case Hatch():
            return mark.loops[0]
    return mark.points


def _moved(view: View, mark: Mark, anchor: Point | None) -> Mark:
    match mark:
        case Line():
            return replace(mark, points=tuple(_unbroken(view, point, anchor) for point in mark.points))
        case Circle():
            return replace(mark, center=_unbroken(view, mark.center))
        case Label():
            return replace(mark, at=_unbroken(view, mark.at, anchor))
        case Hatch():
            return Hatch(tuple(tuple(_unbroken(view, at, anchor) for at in loop) for loop in mark.loops))
    first, second = _unbroken(view, mark.first), _unbroken(view, mark.second)
    if mark.label.upright:
        level, at = _unbroken(view, (mark.level, 0), anchor)[0], _unbroken(view, mark.label.at, anchor)
    else:
        (low, high), (x, y), level = mark.span, mark.label.at, mark.level
        share = min(max((x - low) / (high - low), 0), 1) if high > low else 0
        at = x + (1 - share) * _left_out(view, low) + share * _left_out(view, high), y
    return replace(mark, first=first, second=second, level=level, label=replace(mark.label, at=at))


def _crosses_a_break(view: View, group: Sequence[Mark]) -> bool:
    reach = Rect.around(point for mark in group for point in _points(mark)).grown(0.5)
    return any(reach.left < gap.sides[1] and gap.sides[0] < reach.right for gap in view.breaks)


def _levelled(mark: Mark) -> Iterator[Mark]:
    """A dimension between two points at one level, and the rest of its longer extension line.

    FreeCAD shows the size along the line, but gives the straight distance between the points as its value.
    """
    if isinstance(mark, Dimension) and len(mark.extensions) == 2:
        across, level = 0 if mark.label.upright else 1, mark.level
        near, far = sorted((mark.first, mark.second), key=lambda point: abs(point[across] - level))
        if (near[across] - level) * (far[across] - near[across]) > 1e-9:
            moved = (near[0], far[1]) if mark.label.upright else (far[0], near[1])
            whole, mark = replace(mark, first=near, second=far), replace(mark, first=near, second=moved)
            yield mark
            yield Line((whole.extensions[1][0], mark.extensions[1][0]))
            return
    yield mark


def _draw(view: View, model: Pen, paper: Pen) -> None:
    for line in view.drawn:
        if line.layer == "BREAK":
            paper.draw(line)
        else:
            model.draw(_moved(view, line, None))
    for group in view.groups:
        hidden = _crosses_a_break(view, group)
        for mark in group:
            # A hole belongs to the part, and keeps its layer.
            if hidden and not isinstance(mark, Circle):
                paper.draw(mark)
            pen = replace(model, layer=_MODEL_ONLY) if hidden and not isinstance(mark, Circle) else model
            for piece in _levelled(_moved(view, mark, _points(group[0])[0])):
                pen.draw(piece)


def _add_viewports(sheet: Paperspace, view: View, model: Pen, paper: Pen) -> None:
    box = view.bounds.grown(_RIM)
    edges = [box.left, *(x for gap in view.breaks for x in gap.sides), box.right]
    for left, right in zip(edges[::2], edges[1::2], strict=True):
        middle = (left + right) / 2, (box.bottom + box.top) / 2
        viewport = sheet.add_viewport(
            center=paper.at(middle),
            size=(right - left, box.height),
            view_center_point=model.at(_unbroken(view, middle)),
            view_height=box.height * model.zoom,
            status=len(sheet.viewports()) + 1,
            dxfattribs={"layer": _VIEWPORTS},
        )
        viewport.frozen_layers = [_MODEL_ONLY]
        viewport.set_flag_state(ezdxf.const.VSF_LOCK_ZOOM, True)


def _in_model(view: View, zoom: float) -> Rect:
    """The room that the view takes about its own origin. An annotation may reach across a break."""
    box = view.bounds.grown(_APART / 2)
    corners = (box.left, box.bottom), _unbroken(view, (box.right, box.top))
    return Rect.around((x * zoom, y * zoom) for x, y in corners)


def _paper(document: Drawing, size: tuple[float, float]) -> Paperspace:
    document.layouts.rename("Layout1", "Sheet")
    paper = document.paperspace("Sheet")
    paper.page_setup(size, margins=(0, 0, 0, 0), units="mm")
    document.layers.add(_MODEL_ONLY, lineweight=18)
    # Off as well, as not every program knows what is not to be plotted.
    document.layers.add(_VIEWPORTS, plot=False).off()
    return paper


def _document(sheet: Sheet, system: System) -> Drawing:
    """The first view has its origin at the model's. The others stand in a row below it."""
    document = blank(system)
    space, page, unit = document.modelspace(), _paper(document, sheet.size), system.value(1, "mm")
    taken: list[Rect] = []
    for view, origin in sheet.views:
        paper = Pen(page, Vec2(origin))
        if view.scale is None:
            for mark in view.marks:
                paper.draw(mark)
            continue
        box, x, y = _in_model(view, unit / view.scale), 0.0, 0.0
        if taken:
            x, y = (taken[-1].right if taken[1:] else taken[0].left) - box.left, taken[0].bottom - box.top
        taken.append(Rect(box.left + x, box.bottom + y, box.right + x, box.top + y))
        model, before = Pen(space, Vec2(x, y), unit / view.scale, system), len(space)
        _draw(view, model, paper)
        _add_viewports(page, view, model, paper)
        # A group lets a CAD user pick a view up as a whole.
        name = re.sub("[^A-Z0-9]+", "_", view.name.upper())[:60]
        if name and name not in document.groups:
            document.groups.new(name).set_data(list(space)[before:])
    if taken:
        whole = Rect.around(corner for box in taken for corner in box.ring)
        # Many programs import no layout, and their users must not miss these.
        above = Pen(space, Vec2(whole.left, whole.top), unit, layer=_MODEL_ONLY)
        for line, alert in enumerate(reversed(sheet.alerts), 1):
            above.draw(Label(alert, (_APART / 2, 2 * HEADING * line), HEADING, centered=False))
        space.reset_limits((whole.left, whole.bottom), (whole.right, whole.top))
        middle = (whole.left + whole.right) / 2, (whole.bottom + whole.top) / 2
        document.set_modelspace_vport(max(1.3 * whole.height, whole.width / 1.5), middle)
    return document


@contextmanager
def _without_clock() -> Iterator[None]:
    """ezdxf then writes neither the time nor random ids."""
    before = ezdxf.options.write_fixed_meta_data_for_testing
    ezdxf.options.write_fixed_meta_data_for_testing = True
    try:
        yield
    finally:
        ezdxf.options.write_fixed_meta_data_for_testing = before


def dxf_bytes(sheet: Sheet, system: System = METRIC) -> bytes:
    text, day = io.StringIO(), juliandate(source_date() or NO_DATE)
    with _without_clock():
        document = _document(sheet, system)
        # Left to ezdxf, they come in the order of a set.
        for kind in sorted(document.entitydb.dxf_types_in_use()):
            document.classes.add_class(kind)
        document.write(text)
    return document.encode(_DATES.sub(rf"\g<1>{day!r}", text.getvalue(), count=4))
