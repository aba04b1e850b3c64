"""`nut_angle` turns the nut, and all that reads it follows."""

import math

import pytest
from msgspec.structs import replace
from pytest import approx

import screwcad
from screwcad import parts
from screwcad.drawing.hole_sheet import hole_sheet
from screwcad.drawing.view import Label
from screwcad.geometry.solids import location, solid
from screwcad.geometry.verify import verify
from screwcad.layout.resolve import resolve


def axis(angle, screw="SFU1605", **keys):
    return {"screw": screw, "stroke": "100 mm", "nut_angle": f"{angle} deg", **keys}


def laid_out(*arguments, **keys):
    return resolve(screwcad.load(axis(*arguments, **keys)))


def turned(point, angle):
    x, y, z = point
    cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    return x, y * cos - z * sin, y * sin + z * cos


@pytest.mark.parametrize("flange", ["drive", "far"])
def test_holes_and_frames_turn_right_handed_about_the_axis(flange):
    before, after = (laid_out(angle, bracket="DSG16H", flange=flange).placed_nut() for angle in (0, 70))
    for old, new in zip(before.parts, after.parts, strict=True):
        for at in old.holes.centers:
            assert new.placement.point(at) == approx(turned(old.placement.point(at), 70))
    for old, new in zip(before.frames, after.frames, strict=True):
        for name in ("origin", "x_axis", "z_axis"):
            assert getattr(new.placement, name) == approx(turned(getattr(old.placement, name), 70))


def test_the_solid_and_its_cutter_turn():
    # The flange is Ø48, and 40 across its flats; its holes are Ø5.5 at 0° and ±45° on Ø38.
    nut, cutter = parts.nut(axis(90)).BoundingBox(), parts.cutter(axis(90)).BoundingBox()
    assert (nut.zlen, cutter.ylen, cutter.zlen) == approx((40, 43.5, 38 * math.sqrt(0.5) + 5.5), abs=1e-3)


@pytest.mark.parametrize(
    ("screw", "keys"),
    [("SFU1605", {}), ("SFU1605", {"bracket": "DSG16H"}), ("BNT1404-3.6", {}), ("BNK1510-5.6", {})],
)
@pytest.mark.parametrize("angle", [20, 90, 225])
def test_the_depth_is_that_of_the_solids(screw, keys, angle):
    layout = laid_out(angle, screw, **keys)
    # The port may bite into the rim at its lowest point.
    shapes = [
        replace(part.shape, cuts=tuple(cut for cut in part.shape.cuts if not hasattr(cut, "diameter")))
        for part in layout.nut.parts
    ]
    boxes = [
        solid(shape).moved(location(part.placement)).BoundingBox()
        for shape, part in zip(shapes, layout.nut.parts, strict=True)
    ]
    assert layout.nut.depth == approx(-min(box.zmin for box in boxes), abs=1e-3)


def test_flats_down_clear_a_base_that_the_round_flange_does_not():
    def below(angle):
        layout = laid_out(angle, supports={"fixed": "BK10", "far": "BF10"})
        return "nut_below_feet" in [each.id for each in layout.notices]

    assert (below(0), below(90)) == (True, False)


@pytest.mark.parametrize("keys", [{}, {"hand": "left"}, {"flange": "far"}, {"screw": "BLR1616-3.6"}])
@pytest.mark.parametrize("position", [None, 13.7])
def test_the_grooves_stay_in_phase(keys, position):
    shaft, nut = laid_out(70, **keys).parts(position)[:2]
    raceway = shaft.shape.raceway
    turn = 360 * (nut.placement.x - raceway.phase) / raceway.lead * (-1 if raceway.left_hand else 1)
    assert math.remainder(shaft.placement.roll + turn - nut.placement.roll, 360) == approx(0, abs=1e-6)
    if position is None:
        assert math.remainder(shaft.placement.roll, 360) == approx(0, abs=1e-6)


def test_a_turned_housing_is_sound():
    assert all(each.passed for each in verify(laid_out(135, bracket="DSG16H")))


def words(layout):
    marks = [mark for view, _ in hole_sheet(layout, failed=False).views for mark in view.marks]
    labels = [getattr(mark, "label", mark) for mark in marks]
    return [label.text for label in labels if isinstance(label, Label)]


def test_the_hole_sheet_follows():
    assert {"10°", "55°", "325°"} <= set(words(laid_out(10)))
    # The housing's holes are 40 by 24 apart, from wherever it is seen.
    assert {"40", "24"} <= set(words(laid_out(60, bracket="DSG16H")))
    assert any("at 30°" in text for text in words(laid_out(30, "HBN3210-5")))
