"""Frames and holes, measured against the solids."""

import math

import cadquery as cq
import pytest

import screwcad

AXIS = {"screw": "SFU1605", "length": "500 mm"}
TURNED = AXIS | {"nut_angle": "30 deg"}
RAISED = AXIS | {"nut_block": {"height": "30 mm"}, "risers": {"axis_height": "80 mm"}}
#: A frame, and the role that is bolted on there.
MATES = [
    (AXIS, None, "nut_flange", "nut"),
    (AXIS, 37, "nut_flange", "nut"),
    (AXIS, None, "far_mount", "far_support"),
    (AXIS | {"bracket": "DSG16H"}, 80, "bracket_mount", "bracket"),
    (AXIS | {"supports": {"fixed": "FK12", "far": "FF12"}}, None, "far_mount", "far_support"),
    (AXIS | {"motor": {"frame": "NEMA 17"}}, None, "motor_mount_foot", "motor_mount"),
    (AXIS | {"motor": {"frame": "NEMA 17"}}, None, "motor_flange", "motor"),
    ("templates/starters/belt-servo-axis.yaml", 0, "motor_flange", "motor"),
    ({"screw": "BLR2020-3.6", "length": "500 mm"}, 33, "nut_flange", "nut_housing"),
    ({"screw": "BLR2020-3.6", "length": "500 mm"}, 33, "nut_hub", "nut"),
    (TURNED, 5, "nut_flange", "nut"),
    (TURNED | {"bracket": "DSG16H"}, 5, "bracket_mount", "bracket"),
    (RAISED, 5, "bracket_mount", "nut_block"),
    (RAISED, 5, "far_mount", "far_riser"),
    ("BK12", None, "fixed_mount", "fixed_support"),
    ("FK12", None, "fixed_mount", "fixed_support"),
    ("23HS30-2804S", None, "motor_flange", "motor"),
]


@pytest.fixture(autouse=True)
def in_the_checkout(request, monkeypatch):
    monkeypatch.chdir(request.config.rootpath)


def placed(assembly, name):
    child = assembly.objects[name]
    return cq.Compound.makeCompound(child.shapes).moved(child.loc)


@pytest.mark.parametrize(("spec", "position", "frame", "role"), MATES)
def test_each_hole_continues_one_in_the_solid_and_leads_out_of_it(spec, position, frame, role):
    design = screwcad.design(spec, position=position)
    solid, frame = placed(design.assembly(), role).Solids()[0], design.frames[frame]
    assert len(design.holes[role]) >= 2
    for hole in design.holes[role]:
        center, way = cq.Vector(hole.center), cq.Vector(hole.direction)
        assert hole.direction == frame.normal
        assert any((edge.arcCenter() - center).Length < 1e-6 for edge in solid.edges("%CIRCLE").Edges())
        beside = center + cq.Vector(frame.x_direction) * (hole.diameter_mm / 2 + 0.1)
        assert solid.isInside(beside - way * 0.2) and not solid.isInside(beside + way * 0.2)


def plate_for(design, frame, role, bore):
    """As a user draws it: on the XY plane, 8 mm thick."""
    frame, holes = design.frames[frame], design.holes[role]
    plate = cq.Workplane().rect(90, 90).pushPoints([frame.local(hole.center)[:2] for hole in holes])
    plate = plate.circle(holes[0].diameter_mm / 2).extrude(8)
    return plate.cut(cq.Workplane().circle(bore / 2).extrude(8)) if bore else plate


def rims(shape):
    return {
        tuple(round(x, 3) + 0 for x in edge.arcCenter().toTuple()) for edge in shape.edges("%CIRCLE").Edges()
    }


@pytest.mark.parametrize(
    ("spec", "position", "frame", "role", "bore", "bolts"),
    [
        (AXIS, 37, "nut_flange", "nut", 28.2, 6),
        (AXIS | {"bracket": "DSG16H"}, 0, "bracket_mount", "bracket", 0, 4),
        (AXIS, None, "fixed_mount", "fixed_support", 0, 4),
        ("BF12", None, "far_mount", "far_support", 0, 2),
    ],
)
def test_a_plate_mates_by_location(spec, position, frame, role, bore, bolts):
    design = screwcad.design(spec, position=position)
    plate = plate_for(design, frame, role, bore)
    assembly = design.assembly().add(plate, name="plate", loc=design.frames[frame].location)
    plate, part = placed(assembly, "plate"), placed(assembly, role)
    assert plate.distance(part) < 1e-6
    assert plate.intersect(part).Volume() < 1e-6
    assert len({at for at in rims(plate) & rims(part) if math.hypot(*at[1:]) > 1}) == bolts


def test_a_plate_turns_with_the_nut_and_still_meets_its_holes():
    plate = plate_for(screwcad.design(AXIS), "nut_flange", "nut", 28.2).val()
    turned = screwcad.design(TURNED, position=5)
    shared = rims(plate.moved(turned.frames["nut_flange"].location)) & rims(placed(turned.assembly(), "nut"))
    assert len({at for at in shared if math.hypot(*at[1:]) > 1}) == 6


def test_a_cutter_stands_where_the_nut_does():
    design = screwcad.design(TURNED, position=5)
    blank = cq.Workplane().rect(60, 60).extrude(8).val().moved(design.frames["nut_flange"].location)
    plate = blank.cut(design.cutter("nut", holes="tapped", bore_clearance=0.2))
    # The tap drill for M5 is Ø4.2.
    assert plate.Volume() == pytest.approx(8 * (60**2 - math.pi / 4 * (28.2**2 + 6 * 4.2**2)))
    assert {tuple(round(x, 3) for x in hole.center) for hole in design.holes["nut"]} <= rims(plate)


def test_a_plate_mates_by_constraints():
    design = screwcad.design(AXIS, position=37)
    plate = plate_for(design, "nut_flange", "nut", 28.2)
    face = cq.Face.makePlane(10, 10).moved(design.frames["nut_flange"].location)
    stage = cq.Assembly().add(design.assembly(), name="axis").add(plate, name="plate")
    stage.constrain("axis", face, "plate", plate.faces("<Z").val(), "Plane").solve()
    box = placed(stage, "plate").BoundingBox()
    # The flange of an SFU1605 is 10 mm thick.
    back = placed(design.assembly(), "nut").BoundingBox().xmin + 10
    assert (box.xmin, box.xmax, box.center.y, box.center.z) == pytest.approx((back, back + 8, 0, 0), abs=1e-3)
