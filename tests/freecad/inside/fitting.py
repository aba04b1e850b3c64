"""The standing checks of an axis against the user's parts. Sizes are those of the catalogues."""

from contextlib import contextmanager

import FreeCAD
import Part
from FreeCAD import Placement, Rotation, Vector
from freecad.screwcad import carry, cut_mounting, insert, land
from helpers import DUTY, body, box, change, datum, housing, member, reopened, same, settled

#: On BK12 and BF12, whose axis is 25 above the base. BK17 has 39.
SMALL = {"screw": "SFU1605", "stroke": 400, "duty": DUTY}
FLANGED = SMALL | {"supports": {"fixed": "FK12", "far": "FF12"}}


def _line(axis, check):
    return next((line for line in axis.Checks if line.startswith(f"{check}:")), None)


def _says(axis, verdict, check, *words):
    line = _line(axis, check) or ""
    # A part's label goes on to name its model.
    for part in (each for each in axis.InList if hasattr(each, "Role")):
        line = line.replace(part.Label, part.Role.replace("_", " ").capitalize())
    assert axis.Verdict == verdict and all(each in line for each in words), (axis.Verdict, axis.Checks[-2:])


def _base(top=-25):
    return box((-200, -100, top - 20), (1000, 200, 20), "Plate")


def _block(axis):
    return body((datum(axis, "nut_flange").Placement.Base.x, -30, -24.5), (30, 60, 60), "Block")


def _drilled(plate, axis, diameter, offset):
    """BK12's holes are 46 apart across the screw, and 13 along it."""
    x = datum(axis, "fixed_mount").Placement.Base.x + offset
    places = [Vector(x + along, y, -60) for along in (-6.5, 6.5) for y in (-23, 23)]
    plate.Shape = Part.makeBox(1000, 200, 20, Vector(-200, -100, -45)).cut(
        [Part.makeCylinder(diameter / 2, 50, at) for at in places]
    )
    axis.Document.recompute()


@contextmanager
def _counted(module, name):
    calls, function = [], getattr(module, name)
    setattr(module, name, lambda *given: (calls.append(given), function(*given))[1])
    try:
        yield calls
    finally:
        setattr(module, name, function)


def a_larger_screw_sinks_and_a_smaller_one_floats():
    axis, plate = insert(SMALL), _base()
    _says(axis, "pass", "interference", "pass")
    change(axis, Screw="SFU2505")
    _says(axis, "fail", "interference", "fail", "Fixed support sits inside Plate", "× 86 × 14 mm")
    assert any(f"{member(axis, 'far_support').Label} sits inside Plate" in each for each in axis.Warnings)
    plate.Visibility = False
    change(plate, Placement=Placement(Vector(-200, -100, -58), Rotation()))
    _says(axis, "fail", "interference", "× 86 × 1 mm")
    plate.Placement.Base.z = -59
    same(axis.Verdict, "stale")
    axis.Document.recompute()
    same(axis.Verdict, "pass")
    settled(axis.Document)
    change(axis, Screw="SFU1605", Thread="helical")
    _says(axis, "fail", "bolts", "Fixed support stands 14 mm off Plate")
    axis = reopened(axis.Document).ScrewAxis
    _says(axis, "fail", "bolts", "Far support stands 14 mm off Plate")
    axis.Document.removeObject("Plate")
    axis.Document.recompute()
    same((axis.Verdict, _line(axis, "bolts")), ("pass", None))


def a_support_stands_through_a_thin_sheet():
    axis = insert(SMALL)
    box((-200, -100, -20), (1000, 200, 2), "Sheet")
    _says(axis, "fail", "interference", "Fixed support sits inside Sheet", "× 2 mm")


def a_longer_stroke_hangs_past_the_edge():
    plate, axis = box((0, 0, 0), (700, 200, 20), "Plate"), insert(SMALL)
    land(axis, plate, "Face6")
    same(axis.Verdict, "pass")
    change(axis, Stroke=700)
    _says(axis, "fail", "bolts", "Far support misses Plate")
    change(plate, Length=1600)
    same(axis.Verdict, "pass")


def a_foot_whose_base_is_not_modelled_yet_is_not_checked():
    axis = insert(SMALL)
    foot = datum(axis, "far_mount").Placement.Base
    box((foot.x - 30, -60, foot.z - 10), (60, 120, 10), "Pad")
    _says(axis, "incomplete", "bolts", "Fixed support is not bolted to anything yet")


def a_bolt_needs_material_a_hole_or_a_slot():
    axis = insert(SMALL)
    plate = axis.Document.addObject("Part::Feature", "Plate")
    for diameter, offset, verdict in ((2, 0, "pass"), (5, 0, "pass"), (6.6, 0, "pass"), (5, 2, "fail")):
        _drilled(plate, axis, diameter, offset)
        same((diameter, offset, axis.Verdict), (diameter, offset, verdict))
    _says(axis, "fail", "bolts", "Fixed support is out of line with 4 of the holes in Plate")
    whole = Part.makeBox(1000, 200, 20, Vector(-200, -100, -45))
    for width, verdict in ((8, "pass"), (20, "fail")):
        slots = [Part.makeBox(1000, width, 9, Vector(-200, y - width / 2, -34)) for y in (-23, 23)]
        change(plate, Shape=whole.cut(slots))
        same(axis.Verdict, verdict)
    # The edge runs 1 beside the bolts' axes.
    change(plate, Shape=Part.makeBox(1000, 124, 20, Vector(-200, -100, -45)))
    _says(axis, "fail", "bolts", "Fixed support misses Plate with 2 of its 4")


def a_half_built_model_keeps_its_verdict():
    axis = insert(SMALL)
    alone = list(axis.Checks)
    far = box((0, 300, 0), (50, 50, 50), "Far")
    same((axis.Verdict, axis.Checks), ("pass", alone))
    change(far, Placement=Placement(Vector(50, 0, 0), Rotation()))
    _says(axis, "pass", "interference", "not checked", "Shaft sits inside Far")
    _base()
    _says(axis, "fail", "interference", "Shaft sits inside Far")
    change(axis, FitExcludes=[far])
    _says(axis, "pass", "interference", "pass", "left out: Far")
    block = _block(axis)
    _says(axis, "pass", "interference", "not checked", "Block is not bored for Nut yet")
    carry(axis, [block])
    _says(axis, "pass", "interference", "not checked", "Block is not bored for Nut yet")
    cut_mounting(axis, block, ["nut"])
    _says(axis, "pass", "interference", "pass")
    _says(axis, "pass", "bolts", "pass", "6 × M5 of Nut in Block")
    change(axis, FitExcludes=[], CheckFit=False)
    _says(axis, "pass", "bolts", "not checked", "CheckFit is off")


def a_bore_that_is_too_small_fails():
    axis = insert(SMALL)
    block = _block(axis)
    bore = block.newObject("PartDesign::SubtractiveCylinder", "Bore")
    bore.Radius, bore.Height = 14, 30
    bore.Placement = Placement(Vector(0, 30, 24.5), Rotation(Vector(0, 1, 0), 90))
    carry(axis, [block])
    _says(axis, "pass", "interference", "pass")
    change(bore, Radius=13)
    _says(axis, "fail", "interference", "Nut sits inside Block", "30 × 28 × 28 mm")


def a_flange_with_no_wall_is_incomplete():
    axis = insert(FLANGED)
    walls = []
    for role in ("fixed_mount", "far_mount"):
        at = datum(axis, role).Placement
        start = at.Base.x if at.Rotation.multVec(Vector(0, 0, 1)).x > 0 else at.Base.x - 15
        walls.append(box((start, -50, -50), (15, 100, 100), "Wall"))
        if role == "fixed_mount":
            _says(axis, "incomplete", "bolts", "Far support is not bolted to anything yet")
    _says(axis, "pass", "interference", "Wall001 is not bored for Far support yet")
    for wall in walls:
        cut_mounting(axis, wall)
    _says(axis, "pass", "interference", "pass")
    change(axis, FitExcludes=[member(axis, "far_support")])
    _says(axis, "pass", "bolts", "left out: Far support")


def a_table_must_lie_on_the_bracket():
    axis = insert(SMALL | {"bracket": "DSG16H"})
    top = datum(axis, "bracket_mount").Placement.Base
    table = box((top.x - 50, -50, top.z), (100, 100, 10), "Table")
    carry(axis, [table])
    _says(axis, "pass", "bolts", "not checked", "Fixed support is not bolted to anything yet")
    _base()
    _says(axis, "pass", "bolts", "Bracket in Table")
    change(table, Placement=Placement(Vector(top.x - 50, -50, top.z + 3), Rotation()))
    _says(axis, "fail", "bolts", "Bracket stands 3 mm off Table")


def nothing_is_worked_out_twice():
    from freecad.screwcad import bolting, neighbours, seating

    frame = FreeCAD.ActiveDocument.addObject("App::Part", "Frame")
    axis, plate = insert(SMALL, container=frame), _base()
    block = _block(axis)
    frame.addObjects([plate, block])
    carry(axis, [block])
    cut_mounting(axis, block, ["nut"])
    with _counted(seating, "examine") as checks:
        change(axis, Position=31)
    same((checks, axis.Verdict), ([], "pass"))
    change(axis, Speed="50 mm/s")
    # Every question to the kernel starts by moving a solid.
    with _counted(neighbours, "moved") as moves, _counted(bolting, "probe") as probes:
        change(axis, Position=77)
        change(axis, Speed="60 mm/s")
        box((0, 500, 0), (5, 5, 5))
    same((len(moves), probes, axis.Verdict), (0, [], "pass"))
    change(frame, Placement=Placement(Vector(5, 6, 7), Rotation(Vector(0, 0, 1), 33)))
    _says(axis, "pass", "bolts", "pass")
    housing(axis).Placement.Base.z = -1
    axis.Document.recompute()
    _says(axis, "fail", "interference", "Plate")


def undo_takes_a_fault_back():
    axis, plate = insert(SMALL), _base()
    axis.Document.openTransaction("thicker")
    change(plate, Height=21)
    axis.Document.commitTransaction()
    same(axis.Verdict, "fail")
    axis.Document.undo()
    axis.Document.recompute()
    same(axis.Verdict, "pass")
    axis.Document.redo()
    assert axis.Verdict in ("fail", "stale")


def two_new_axes_at_the_origin_are_no_fault():
    first, second = insert(SMALL), insert(SMALL | {"screw": "SFU2005"})
    same([(each.Verdict, _line(each, "interference")) for each in (first, second)], [("pass", None)] * 2)
    _base()
    _says(first, "fail", "interference", "sits inside", f"({second.Label})")
    same(_line(first, "interference").count("sits inside"), 1)
