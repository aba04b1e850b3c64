"""Cuts: their kinds of hole, and bodies that expressions place."""

import math
import shutil

import FreeCAD
import Part
from FreeCAD import Vector
from freecad.screwcad import carry, collisions, cut_mounting, insert, jog, land
from helpers import DUTY, ROOT, body, box, change, datum, member, near, refused, reopened, same, settled

SFU = {"screw": "SFU1605", "stroke": 300, "duty": DUTY}


def _bores(obj):
    return [face for face in obj.Shape.Faces if isinstance(face.Surface, Part.Cylinder)]


def _diameters(obj):
    return sorted({round(2 * face.Surface.Radius, 3) for face in _bores(obj)})


def _flange_plate(axis, thickness=20):
    return body((datum(axis, "nut_flange").Placement.Base.x, -40, -40), (thickness, 80, 80))


def a_cut_follows_a_body_that_an_expression_places():
    axis = insert(SFU)
    riser, plate = body((0, -40, -45), (60, 80, 20), "Riser"), box((0, -30, -24), (30, 60, 48))
    box((-30, -40, -45), (30, 80, 20), "Foot")
    riser.setExpression(".Placement.Base.x", "FarMountDatum.Placement.Base.x - 30 mm")
    plate.setExpression(".Placement.Base.x", "NutFlangeDatum.Placement.Base.x")
    axis.Document.recompute()
    cuts = cut_mounting(axis, riser), cut_mounting(axis, plate)
    carry(axis, [cuts[1]])
    volumes = [cut.Shape.Volume for cut in cuts]
    for values in ({"Stroke": 500}, {"Position": 10}, {"Stroke": 200, "Position": 190}):
        change(axis, **values)
        settled(axis.Document)
        same(axis.Verdict, "pass")
        for face in _bores(riser):
            near(face.Surface.Center.x, datum(axis, "far_mount").Placement.Base.x)
        near(cuts[1].Shape.BoundBox.XMin, datum(axis, "nut_flange").Placement.Base.x)
        for cut, volume in zip(cuts, volumes, strict=True):
            near(cut.Shape.Volume, volume, 1e-3)


def a_cut_in_error_is_never_under_a_pass():
    base, axis = body((0, 0, 0), (600, 200, 20)), insert(SFU)
    land(axis, base, "Face6")
    cut_mounting(axis, base)
    change(axis, Stroke=500)
    same(axis.Verdict, "stale")
    assert any("far_support no longer meet" in each for each in axis.Warnings), axis.Warnings
    with refused("far_support no longer meet"):
        collisions(axis)
    document = reopened(axis.Document)
    same(document.ScrewAxis.Verdict, "stale")
    change(document.Blank, Length=800)
    same(document.ScrewAxis.Verdict, "pass")
    settled(document)


def holes_are_clearance_tapped_or_counterbored():
    axis = insert(SFU)
    plate = _flange_plate(axis)
    blank = plate.Shape.Volume
    # SFU1605 has a Ø28 body and six M5 bolts, whose tap drill is Ø4.2 and whose counterbore is Ø10.
    cut = cut_mounting(axis, plate, holes="tapped")
    same(_diameters(plate), [4.2, 28])
    change(cut, Depth=12, BoreClearance=0.2)
    near(blank - plate.Shape.Volume, math.pi / 4 * (20 * 28.2**2 + 6 * 12 * 4.2**2), 1e-3)
    axis.Document.openTransaction("holes")
    change(cut, Holes="clearance")
    axis.Document.commitTransaction()
    same(_diameters(plate), [5.5, 28.2])
    axis.Document.undo()
    document = reopened(axis.Document)
    change(document.MountingCut, BoreClearance=0)
    same(_diameters(document.Plate), [4.2, 28])
    change(document.MountingCut, BoreClearance=8)
    assert "BoreClearance" in document.MountingCut.getStatusString()
    same(document.ScrewAxis.Verdict, "stale")


def among_tapped_holes_a_tapped_part_gets_clearance():
    wall = body((0, -100, -100), (20, 200, 200), "Wall")
    axis = insert(SFU | {"supports": {"fixed": "FK12", "far": "FF12"}, "motor": {"model": "23HS30-2804S"}})
    land(axis, wall, "Face1")
    cut_mounting(axis, wall, holes="tapped", depth=10)
    # FK12 has a Ø36 spigot and four M4 bolts. The mount's four M5 come through the wall.
    near(200 * 200 * 20 - wall.Shape.Volume, math.pi * (20 * 18**2 + 10 * 3.3**2 + 20 * 5.5**2), 1e-3)


def a_solid_that_is_cut_still_answers_to_its_name():
    axis = insert(SFU | {"bracket": "DSG16H"})
    top = datum(axis, "bracket_mount").Placement.Base
    table = box(top - Vector(50, 50, 0), (100, 100, 12), "Table")
    land(unit := insert("BF12"), table, "Face6")
    first, second = cut_mounting(unit, table), cut_mounting(axis, table)
    same((second.Base, first.Visibility, first.Label), (first, False, "Table with holes"))
    same(_diameters(second), [5.5, 6.6])
    carry(axis, [table])
    same(axis.MovingParts, [second])
    # As the property editor would.
    change(axis, MovingParts=[table])
    jog(axis, by=50)
    near(second.Shape.BoundBox.XMin, top.x)
    near(datum(unit, "far_mount").getGlobalPlacement().Base.x, top.x + 50)
    change(axis, Stroke=320)
    settled(axis.Document)
    same((axis.Verdict, len(_bores(second))), ("pass", 6))
    one, other = (each.Surface.Center.x for each in _bores(second) if each.Surface.Radius > 3)
    near((one + other) / 2, datum(unit, "far_mount").getGlobalPlacement().Base.x)


def an_edit_that_moves_no_hole_cuts_nothing():
    axis = insert(SFU)
    cut = cut_mounting(axis, _flange_plate(axis))
    before = cut.Shape
    change(axis, Mass=30)
    assert cut.Shape.isPartner(before)
    change(axis, Screw="SFU2005")
    same(_diameters(cut), [6.6, 36])


def counterbores_follow_the_far_side():
    axis = insert(SFU | {"bracket": "DSG16H"})
    top = datum(axis, "bracket_mount").Placement.Base
    table = body(top - Vector(50, 50, 0), (100, 100, 12))
    count = len(axis.Document.Objects)
    with refused("itself tapped"):
        cut_mounting(axis, table, holes="tapped")
    with refused("clearance, tapped or counterbored"):
        cut_mounting(axis, table, holes="reamed")
    same(len(axis.Document.Objects), count)
    cut = cut_mounting(axis, table, holes="counterbored")
    for thickness in (12, 50):
        change(axis.Document.Blank, Height=thickness)
        # DIN 974-1 for M5: Ø10, and a little deeper than the head's 5.
        near(1e4 * thickness - table.Shape.Volume, math.pi * (5.4 * 10**2 + (thickness - 5.4) * 5.5**2), 1e-3)
    change(axis.Document.Blank, Height=5)
    assert "too thin" in cut.getStatusString(), cut.getStatusString()


def the_nuts_angle_turns_its_datum_and_its_holes():
    axis = insert(SFU)
    plate = _flange_plate(axis)
    cut_mounting(axis, plate)

    def turned():
        centers = [face.Surface.Center for face in _bores(plate)]
        up = datum(axis, "nut_flange").Placement.Rotation.multVec(Vector(1, 0, 0))
        size = member(axis, "nut").Shape.optimalBoundingBox()
        return {(round(at.y, 3), round(at.z, 3)) for at in centers}, up, (size.YLength, size.ZLength)

    holes, up, (width, height) = turned()
    change(axis, NutAngle=90)
    same(turned()[0], {(-z, y) for y, z in holes})
    assert turned()[0] != holes
    near(turned()[1].distanceToPoint(Vector(0, -up.z, up.y)), 0)
    near(turned()[2][0], height, 1e-3)
    near(turned()[2][1], width, 1e-3)


def the_drive_and_the_housing_are_parts_with_datums_and_cuts():
    base = body((0, 0, 0), (900, 200, 20))
    axis = insert(SFU | {"bracket": "DSG16H", "motor": {"model": "23HS30-2804S"}})
    land(axis, base, "Face6")
    for role in ("motor", "coupling", "motor_mount", "bracket"):
        assert member(axis, role).Shape.Solids
    for role in ("motor_flange", "coupling_face", "bracket_mount"):
        assert datum(axis, role).Present
    near(datum(axis, "motor_mount_foot").getGlobalPlacement().Base.z, 20)
    cut = cut_mounting(axis, base, holes="tapped")
    same(sorted(cut.Roles), ["far_support", "fixed_support", "motor_mount"])
    settled(axis.Document)


def a_cut_goes_over_to_the_risers_and_back():
    base, axis = body((0, 0, 0), (900, 200, 20)), insert(SFU)
    land(axis, base, "Face6")
    cut_mounting(axis, base)
    volume = base.Shape.Volume
    for height in (80, 0):
        change(axis, RisersAxisHeight=height)
        settled(axis.Document)
        same(axis.Verdict, "pass")
        assert base.Shape.Volume < 900 * 200 * 20 - 1
    near(base.Shape.Volume, volume, 1e-3)


def a_released_cut_gains_the_new_properties():
    document = FreeCAD.openDocument(shutil.copy(ROOT / "tests" / "frozen" / "axis-1.FCStd", "."))
    cut = next(obj for obj in document.Objects if getattr(obj, "ScrewcadKind", "") == "MountingCut")
    same((cut.Holes, cut.Depth.Value, cut.Owner.LandedOn), ("clearance", 0, None))
    before = _diameters(cut)
    change(cut, Holes="tapped")
    assert _diameters(cut)[0] < before[0]
    settled(document)
