"""An axis stays on its face, and between the two faces of its span."""

import FreeCAD
import Part
from FreeCAD import Placement, Rotation, Vector
from freecad.screwcad import carry, cut_mounting, export, insert, insert_unit, land, release, span
from helpers import DUTY, body, box, change, datum, housing, member, near, refused, reopened, same, settled

SFU = {"screw": "SFU1605", "stroke": 300, "duty": DUTY}
FLANGED = {"screw": "SFU1605", "supports": {"fixed": "FK12", "far": "FF12"}, "duty": DUTY}


def _at(axis, name):
    return datum(axis, name).getGlobalPlacement().Base


def _stands(axis, top, height=None):
    """The solids of both supports end on the plane z = `top`."""
    for role in ("fixed_support", "far_support"):
        shape = member(axis, role).Shape.copy()
        shape.Placement = member(axis, role).getGlobalPlacement()
        near(shape.BoundBox.ZMin, top, 1e-4)
    if height:
        near(_at(axis, "axis").z, top + height)
        near(axis.AxisHeight, height)
    same(axis.Verdict, "pass")
    settled(axis.Document)


def _top(obj, z):
    faces = enumerate(obj.Shape.Faces, 1)
    return next(f"Face{n}" for n, face in faces if abs(face.BoundBox.ZMin - z) + face.BoundBox.ZLength < 1e-6)


def _holes(obj):
    faces = [face for face in obj.Shape.Faces if isinstance(face.Surface, Part.Cylinder)]
    return sorted({round(face.Surface.Center.y, 3) for face in faces})


def it_stays_on_a_plate_that_it_cuts():
    for make in (box, body):
        plate = make((0, 0, 0), (900, 200, 20))
        stock = getattr(plate, "Tip", plate)
        axis = insert(SFU)
        land(axis, plate, "Face6")
        cut = cut_mounting(axis, plate)
        drilled = plate if make is body else cut
        # BK12 has its axis 25 high and its holes 46 apart, and BK17 39 and 68.
        _stands(axis, 20, 25)
        same(_holes(drilled), [77, 123])
        change(axis, Screw="SFU2505")
        _stands(axis, 20, 39)
        same(_holes(drilled), [66, 134])
        start = _at(axis, "fixed_mount").x
        change(stock, Height=35, Length=1000)
        _stands(axis, 35, 39)
        near(_at(axis, "fixed_mount").x, start)
        change(plate, Placement=Placement(Vector(10, 500, 100), Rotation()))
        _stands(axis, 135)
        near(_at(axis, "fixed_mount").x, start + 10)
        same(_holes(drilled), [566, 634])
        # On the face as the cut has numbered it.
        land(axis, drilled, _top(drilled, 135))
        change(axis, Screw="SFU1605")
        change(stock, Height=10)
        _stands(axis, 110, 25)
        FreeCAD.newDocument()


def it_can_be_shifted_lifted_and_released():
    plate, axis = box((0, 0, 0), (900, 200, 20)), insert(SFU)
    land(axis, plate, "Face6")
    container = housing(axis)
    container.Placement.Base += Vector(15, 30, 0)
    start = _at(axis, "axis")
    change(axis, Screw="SFU2505")
    near(_at(axis, "axis").distanceToPoint(start + Vector(0, 0, 14)), 0)
    container.setExpression(".Placement.Base.y", "Block.Width / 4")
    change(plate, Width=240, Height=30)
    near(_at(axis, "axis").y, 60)
    _stands(axis, 30)
    container.Placement.Base += Vector(0, 0, 5)
    axis.Document.recompute()
    assert any("moved off" in each for each in axis.Warnings), axis.Warnings
    release(axis)
    change(plate, Height=10)
    near(_at(axis, "fixed_mount").z, 35)
    assert axis.LandedOn is None and not any("moved off" in each for each in axis.Warnings)


def a_lost_face_is_never_a_pass():
    document = FreeCAD.ActiveDocument
    plate = body((0, 0, 0), (900, 200, 20))
    boss = plate.newObject("PartDesign::AdditiveBox", "Boss")
    change(boss, Length=700, Width=100, Height=30)
    axis = insert(SFU)
    land(axis, plate, _top(plate, 30))
    change(boss, Height=40)
    _stands(axis, 40)
    for step in (
        lambda: setattr(boss, "Height", 10),
        lambda: (plate.removeObject(boss), document.removeObject("Boss")),
        lambda: document.removeObject("Plate"),
    ):
        document.openTransaction("lose it")
        step()
        document.recompute()
        document.commitTransaction()
        same(axis.Verdict, "stale")
        with refused("is gone"):
            export(axis, "axis.yaml")
        document.undo()
        document.recompute()
        _stands(axis, 40)
    change(axis, FixedSupport="FK12", FarSupport="FF12")
    same(axis.Verdict, "stale")
    assert any("no longer bolted on" in each for each in axis.Warnings)


def it_follows_a_plain_shape_whose_faces_are_numbered_anew():
    plate = FreeCAD.ActiveDocument.addObject("Part::Feature", "Plate")
    plate.Shape = Part.makeBox(900, 200, 20)
    axis = insert(SFU)
    land(axis, plate, "Face6")
    change(plate, Shape=Part.makeBox(900, 200, 30).cut(Part.makeBox(20, 20, 10, Vector(5, 5, 25))))
    _stands(axis, 30)
    change(plate, Shape=Part.makeSphere(10))
    same(axis.Verdict, "stale")


def undo_redo_and_reopening_keep_it_on_its_face():
    plate, axis = body((0, 0, 0), (900, 200, 20)), insert(SFU)
    document = axis.Document
    for step in (
        lambda: land(axis, plate, "Face6"),
        lambda: cut_mounting(axis, plate),
        lambda: change(axis, Screw="SFU2505"),
    ):
        document.openTransaction("step")
        step()
        document.commitTransaction()
    for step, height in ((document.undo, 25), (document.redo, 39)):
        step()
        near(_at(axis, "axis").z, 20 + height)
        document.recompute()
        _stands(axis, 20, height)
    for _ in range(3):
        document.undo()
    assert axis.LandedOn is None and housing(axis).Placement.isIdentity()
    for _ in range(3):
        document.redo()
    document.recompute()
    document = reopened(document)
    same(document.ScrewAxis.Verdict, "pass")
    change(document.Blank, Height=25)
    _stands(document.ScrewAxis, 25, 39)


def it_rides_on_a_carriage():
    lower, upper = insert(SFU), insert(SFU)
    saddle = box((0, -300, 100), (100, 600, 20), "Saddle")
    land(upper, saddle, "Face6")
    cut = cut_mounting(upper, saddle)
    mass = carry(lower, [cut]).Value
    assert mass > cut.Shape.Volume * 7.85e-6 + 1, "the upper axis weighs too"
    change(lower, Position=lower.Position.Value + 40)
    near(_at(upper, "axis").x, 90)
    change(saddle, Height=30)
    _stands(upper, 130)
    change(lower, Position=lower.Position.Value + 10)
    change(cut, Placement=Placement(cut.Placement.Base + Vector(3, 0, 7), Rotation()))
    _stands(upper, 137)
    near(_at(upper, "axis").x, 103)
    change(lower, Position=lower.Position.Value + 10)
    housing(upper).Placement.Base += Vector(5, 0, 0)
    change(upper, Screw="SFU2005")
    _stands(upper, 137)
    near(_at(upper, "axis").x, 118)


def it_stays_on_a_link_a_rim_and_its_risers():
    document = FreeCAD.ActiveDocument
    plate = box((0, 0, -500), (900, 200, 20))
    link = document.addObject("App::Link", "Copy")
    link.LinkedObject, link.Placement.Base = plate, Vector(0, 0, 100)
    axis = insert(SFU | {"bracket": "DSG16H"})
    land(axis, link, "Face6")
    change(plate, Height=30)
    _stands(axis, 130, 25)
    # DSG16H is 40 high, about its middle.
    near(axis.NutHousingHeight, 45)
    change(axis, RisersAxisHeight=60)
    near(_at(axis, "fixed_mount").z, 130)
    near(_at(axis, "axis").z, 190)
    near(axis.NutHousingHeight, 80)

    disc = document.addObject("Part::Cylinder", "Disc")
    change(disc, Radius=50, Height=10, Placement=Placement(Vector(0, 900, 0), Rotation()))
    nut = insert_unit("SFU1605")
    edges = enumerate(disc.Shape.Edges, 1)
    land(nut, disc, next(f"Edge{n}" for n, edge in edges if edge.BoundBox.ZMin > 9))
    change(disc, Radius=60, Height=25)
    change(nut, Model="SFU2505")
    near(_at(nut, "nut_flange").distanceToPoint(Vector(0, 900, 25)), 0)


def a_bare_rod_keeps_its_place_while_the_nut_slides():
    wall, rod = (
        box((0, 0, 0), (10, 100, 100)),
        insert({"screw": "SFU1605", "length": 400, "supports": "none"}),
    )
    land(rod, wall, "Face2")
    start = _at(rod, "axis")
    change(rod, Position=10)
    change(wall, Length=15)
    near(_at(rod, "axis").distanceToPoint(start + Vector(5, 0, 0)), 0)


def a_span_between_end_plates_follows_the_frame():
    left, right = body((0, 0, 0), (15, 100, 100), "Left"), box((600, 0, 0), (15, 100, 100), "Right")
    axis = insert(FLANGED)
    document = axis.Document

    def fits(first, second):
        near(_at(axis, "fixed_mount").distanceToPoint(Vector(first, 50, 50)), 0, 1e-5)
        near(_at(axis, "far_mount").distanceToPoint(Vector(second, 50, 50)), 0, 1e-5)
        settled(axis.Document)

    span(axis, left, "Face1", right, "Face2")
    cut_mounting(axis, left)
    cut_mounting(axis, right)
    fits(0, 615)
    length = axis.Length.Value
    document.openTransaction("widen")
    change(right, Placement=Placement(Vector(700, 0, 0), Rotation()))
    document.commitTransaction()
    fits(0, 715)
    near(axis.Length, length + 100)
    document.undo()
    document.recompute()
    fits(0, 615)
    change(axis, Screw="SFU2005", FixedSupport="FK15", FarSupport="FF15")
    fits(0, 615)
    document = reopened(document)
    axis, left, right = document.ScrewAxis, document.Left, document.Right
    change(left, Placement=Placement(Vector(-50, 0, 0), Rotation()))
    fits(-50, 615)
    same(axis.Verdict, "pass")
    change(right, Placement=Placement(Vector(0, 0, 0), Rotation()))
    same(axis.Verdict, "stale")
    assert any("too short" in each for each in axis.Warnings), axis.Warnings
    change(right, Placement=Placement(Vector(500, 0, 0), Rotation()))
    fits(-50, 515)
    change(axis, Stroke=600)
    same(axis.Verdict, "fail")
    release(axis)
    length = axis.Length.Value
    change(right, Length=16)
    near(axis.Length, length)


def a_span_turns_flanges_to_the_inner_faces():
    low, high = box((0, 0, 0), (100, 100, 15)), box((0, 0, 500), (100, 100, 15))
    axis = insert(FLANGED)
    span(axis, high, "Face5", low, "Face6")
    assert axis.FixedSupportReversed and axis.FarSupportReversed
    near(_at(axis, "fixed_mount").z, 500, 1e-5)
    near(_at(axis, "far_mount").z, 15, 1e-5)
    with refused("parallel"):
        span(axis, high, "Face5", low, "Face1")
    with refused("apart"):
        span(axis, high, "Face5", high, "Face5")
    axis.Document.removeObject(low.Name)
    same(axis.Verdict, "stale")
    axis.Document.recompute()
    same(axis.Verdict, "stale")


def a_span_on_feet_keeps_its_base():
    base, axis = box((0, 0, 0), (200, 700, 20)), insert(SFU)
    land(axis, base, "Face6")
    span(axis, base, "Face4", base, "Face3")
    change(base, Width=800, Height=30)
    _stands(axis, 30)
    near(_at(axis, "drive_end").distanceToPoint(Vector(100, 800, 55)), 0, 1e-5)
    near(Part.getShape(housing(axis)).BoundBox.YMin, 0, 1e-3)

    first, second = box((1000, 0, 0), (60, 200, 40)), box((1600, 0, 0), (60, 200, 40))
    span(axis, first, "Face6", second, "Face6")
    change(second, Placement=Placement(Vector(1700, 0, 0), Rotation()))
    near(_at(axis, "fixed_mount").distanceToPoint(Vector(1030, 100, 40)), 0, 1e-5)
    near(_at(axis, "far_mount").distanceToPoint(Vector(1730, 100, 40)), 0, 1e-5)
    change(second, Height=41)
    same(axis.Verdict, "stale")


def a_frame_that_grows_with_its_own_span_does_not_pass():
    base, axis = box((0, 0, 0), (700, 200, 20)), insert(SFU)
    span(axis, base, "Face1", base, "Face2")
    base.setExpression("Length", f"{axis.Name}.Length + 50 mm")
    axis.Document.recompute()
    assert axis.Verdict != "pass"
    assert any("come to rest" in each for each in axis.Warnings), axis.Warnings
