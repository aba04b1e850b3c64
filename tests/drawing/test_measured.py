"""The dimensions in the DXF, measured against the solids."""

import math
import re

import numpy as np
import pytest
from pytest import approx

from screwcad.geometry.solids import cutter, solid


def shown(text):
    return float(re.search(r"[0-9]+(\.[0-9]+)?", text)[0])


def horizontal(dimensions):
    return [(size, text) for size, text in dimensions if not size.dxf.angle]


def chained(dimensions):
    """The true x of every dimensioned point, by its x on paper, counted from the leftmost."""
    spans = [
        (*sorted(round(point.x, 4) for point in (size.dxf.defpoint2, size.dxf.defpoint3)), shown(text))
        for size, text in horizontal(dimensions)
    ]
    true = {min(spans)[0]: 0}
    for _ in spans:
        for left, right, value in spans:
            if left in true:
                assert true.setdefault(right, true[left] + value) == approx(true[left] + value, abs=2e-3)
            elif right in true:
                true[left] = true[right] - value
    assert {x for span in spans for x in span[:2]} == set(true), "some dimensions hang on nothing"
    return dict(sorted(true.items())), len(spans)


def walls(shaft):
    """The x of every face square to the axis, and of the ends of keyways."""
    xs = set()
    for face in shaft.Faces():
        box = face.BoundingBox()
        if face.geomType() == "PLANE" and box.xlen < 1e-4:
            xs.add(round(box.xmin, 3))
        elif face.geomType() == "PLANE" and box.zlen < 1e-4:
            xs |= {round(box.xmin, 3), round(box.xmax, 3)}
    return xs


def round_at(shaft, x):
    """The diameters of the solid's turned faces at x."""
    faces = [face for face in shaft.Faces() if face.geomType() == "CYLINDER"]
    turned = [(face.BoundingBox(), face._geomAdaptor().Cylinder()) for face in faces]
    return [
        2 * cylinder.Radius()
        for box, cylinder in turned
        if box.xmin <= x <= box.xmax and abs(cylinder.Axis().Direction().X()) > 0.99
    ]


def test_the_shaft_is_as_dimensioned(any_kind, layout_of, sheets_of):
    layout, (sheet, _) = layout_of(any_kind), sheets_of(any_kind)
    shaft = solid(layout.shaft.part("shaft").shape)
    box, dimensioned = shaft.BoundingBox(), set()
    whole = sheet.dimensions("SHAFT")
    assert max(shown(text) for _, text in horizontal(whole)) == approx(box.xlen, abs=1e-3)
    across = sorted(shown(text) for size, text in whole if size.dxf.angle)
    assert across == approx(sorted(set(round_at(shaft, layout.nut_x()))))
    if layout.far:
        assert approx(layout.far.placement.x) in [shown(text) for _, text in horizontal(whole)]

    for view, steps in (("DRIVE", layout.shaft.drive_steps), ("FAR", layout.shaft.far_steps)):
        if not steps:
            continue
        dimensions = sheet.dimensions(view)
        true, count = chained(dimensions)
        assert count == len(true) - 1, "a closed chain gives one length twice"
        origin = box.xmin if view == "DRIVE" else box.xmax - max(true.values())
        dimensioned |= {round(origin + x, 3) for x in true.values()}
        diameters = set()
        for size, text in dimensions:
            if size.dxf.angle:
                x = origin + np.interp(size.dxf.defpoint2.x, list(true), list(true.values()))
                assert shown(text) == approx(max(round_at(shaft, x)), abs=1e-3)
                diameters.add(shown(text))
        assert diameters == {round(step.diameter, 3) for step in steps}

    faces = walls(shaft) | {round(box.xmin, 3), round(box.xmax, 3)}
    ends = {round(x, 3) for x in (layout.shaft.raceway.start, layout.shaft.raceway.end)}
    assert faces - ends <= dimensioned, "a face has no dimension"
    # Where a thread or a raceway merely ends, the smooth solid has no face.
    threads = {round(x, 3) for step in layout.shaft.steps if step.thread for x in (step.start, step.end)}
    assert dimensioned <= faces | ends | threads


def test_every_dimension_measures_what_it_shows(any_kind, sheets_of):
    measured = 0
    for sheet in sheets_of(any_kind):
        assert not sheet.paper.query("DIMENSION")
        for size in sheet.document.modelspace().query("DIMENSION"):
            value = shown(size.get_geometry_block().query("MTEXT")[0].plain_text())
            assert size.override().get("dimlfac") == 1
            assert size.get_measurement() == approx(value, abs=1e-3)
            measured += "<>" in size.dxf.text
    assert measured >= 4


def test_sections_give_the_keyway_and_the_flats_of_the_solid(kinds, layout_of, sheets_of):
    spec = kinds["keyway"]
    shaft, (sheet, _) = solid(layout_of(spec).shaft.part("shaft").shape), sheets_of(spec)
    keyway, flats = (
        {size.dxf.angle: shown(text) for size, text in sheet.dimensions(view)} for view in ("D_D", "E_E")
    )
    depth, width, across = keyway[0], keyway[90], flats[0]
    x = shaft.BoundingBox().xmin + 5
    floor = max(round_at(shaft, x)) / 2 - depth
    for y, z in ((0, floor - 0.01), (width / 2 + 0.01, floor + 0.5)):
        assert shaft.isInside((x, y, z))
    assert not shaft.isInside((x, width / 2 - 0.01, floor + 0.01))
    for side in (1, -1):
        assert shaft.isInside((10, 0, side * (across / 2 - 0.01)))
        assert not shaft.isInside((10, 0, side * (across / 2 + 0.01)))
    # THK's table of H ends, for Ø20: G, T and J.
    assert (width, depth, across) == (4, 2.5, 16)


def drilled(layout, role):
    part = next(part for part in layout.parts() if part.role == role)
    return [hole.BoundingBox() for hole in cutter(part).Solids()]


@pytest.mark.parametrize("kind", ["keyway", "finished", "fixed-fixed"])
def test_the_base_has_the_holes_of_the_supports(kind, kinds, layout_of, sheets_of):
    layout, (_, sheet) = layout_of(kinds[kind]), sheets_of(kinds[kind])
    supports = [drilled(layout, role) for role in ("fixed_support", "far_support")]
    dimensions = sheet.dimensions("BASE")
    true, _ = chained(dimensions)
    rows = sorted({round(hole.center.x, 3) for holes in supports for hole in holes})
    assert [layout.shaft.start + x for x in true.values()][1:] == approx(rows, abs=2e-3)
    spacings = [2 * max(hole.center.y for hole in holes) for holes in supports]
    assert [shown(text) for size, text in dimensions if size.dxf.angle] == approx(spacings)
    for holes, mounted in zip(supports, layout.supports, strict=True):
        assert f"{len(holes)}× Ø{round(holes[0].xlen, 3):g}" in sheet.texts
        assert f"face, {mounted.support.model} {-round(holes[0].zmax, 3):g} " in sheet.words


@pytest.mark.parametrize("flange", ["drive", "far"])
def test_the_bracket_has_the_holes_of_the_nut_as_seen_from_the_nut(flange, layout_of, sheets_of):
    # Uneven holes, so that a mirror image would not fit.
    nut = {"flange_form": "round", "hole_angles": ["10 deg", "100 deg", "225 deg"]}
    spec = {"screw": {"model": "DIK2004-6", "nut": nut}, "stroke": 200, "flange": flange}
    layout, (_, sheet) = layout_of(spec), sheets_of(spec)
    bore, *holes = sorted(drilled(layout, "nut"), key=lambda box: -box.ylen)
    circle = 2 * math.hypot(holes[0].center.y, holes[0].center.z)
    assert [shown(text) for _, text in sheet.dimensions("BRACKET")] == approx([bore.ylen, circle], abs=1e-3)
    assert f"seen from the {flange} end" in sheet.words
    # Looking along +X with Z up, +Y is on the left.
    right = -1 if flange == "drive" else 1
    cells = [text.replace("−", "-").rstrip("*") for text in sheet.texts]
    start = cells.index("Up") + 1
    table = [tuple(map(float, cells[start + 4 * row + 2 : start + 4 * row + 4])) for row in range(len(holes))]
    wanted = sorted((right * hole.center.y, hole.center.z) for hole in holes)
    assert np.array(sorted(table)) == approx(np.array(wanted), abs=0.006)
