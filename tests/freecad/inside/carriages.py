"""What moves with a nut, and what it weighs: stacked axes, twin screws and parts made from one another."""

from contextlib import contextmanager
from pathlib import Path

import FreeCAD
import Part
from FreeCAD import Placement, Rotation, Vector
from freecad.screwcad import carry, cut_mounting, insert, jog, land, machine, pair, unpair
from freecad.screwcad.client import Worker
from helpers import (
    DUTY,
    ROOT,
    SHORT,
    body,
    box,
    change,
    datum,
    housing,
    member,
    near,
    refused,
    reopened,
    same,
    settled,
)

ACROSS, UPRIGHT = Rotation(Vector(0, 0, 1), 90), Rotation(Vector(0, 1, 0), -90)
#: Without friction, and at 1 m/s², a kilogram takes a newton.
FREE = SHORT | {"duty": DUTY | {"friction": 0}}
#: In kg, of a steel cube of 100 mm.
CUBE = 7.85


def _axis(corner=(0, 0, 0), rotation=None, spec=FREE):
    """Clear of the origin, where the next one appears."""
    axis = insert(spec)
    change(housing(axis), Placement=Placement(Vector(*corner) + Vector(2000, 0, 0), rotation or Rotation()))
    return axis


def _cube(corner, name="Block"):
    return box(corner, (100, 100, 100), name)


def _centre(obj):
    return Part.getShape(obj).BoundBox.Center


@contextmanager
def _moving(by):
    """Each object goes by its vector meanwhile."""
    starts = {obj: _centre(obj) for obj in by}
    yield
    for obj, way in by.items():
        went = _centre(obj) - starts[obj]
        assert went.isEqual(Vector(*way), 1e-5), f"{obj.Name} went {went}, not {way}"


@contextmanager
def _no_work():
    """Meanwhile no worker is asked, nothing is weighed or cut, and no verdict changes."""
    done, submit, weigh = [], Worker._submit, machine.moving_mass

    class Watch:
        def slotRecomputedObject(self, obj):
            done.extend(
                [obj.Name] * (getattr(obj, "ScrewcadKind", "") in ("Axis", "Component", "MountingCut"))
            )

        def slotChangedObject(self, obj, name):
            done.extend([name] * (name in ("Verdict", "Mass")))

    watch = Watch()
    FreeCAD.addDocumentObserver(watch)
    Worker._submit = lambda self, name, **arguments: (done.append(name), submit(self, name, **arguments))[1]
    machine.moving_mass = lambda axis: (done.append("weighing"), weigh(axis))[1]
    try:
        yield
    finally:
        Worker._submit, machine.moving_mass = submit, weigh
        FreeCAD.removeDocumentObserver(watch)
    same(done, [])


def _steel(axis):
    parts = [obj for obj in housing(axis).Group if hasattr(obj, "Density") and obj.Shape.Solids]
    return sum(obj.Shape.Volume * obj.Density.Value for obj in parts)


def _newtons(axis):
    return axis.MaxAxialLoad.getValueAs("N")


def _twins():
    left, right = _axis(), _axis((0, 500, 0))
    gantry = body((datum(left, "nut_flange").getGlobalPlacement().Base.x, -50, -40), (30, 600, 80), "Gantry")
    for axis in (left, right):
        cut_mounting(axis, gantry)
    carry(left, [gantry])
    pair(left, right)
    return left, right, gantry


def stacked_axes_move_and_weigh_to_any_depth():
    # The lowest is neither the oldest nor the newest.
    z, y, x = _axis((0, 0, 900), UPRIGHT), _axis(), _axis((0, 0, 400), ACROSS)
    head, saddle = _cube((300, 0, 900), "Head"), _cube((300, 0, 600), "Saddle")
    carry(z, [head], payload="3 kg", density="1 kg/dm^3")
    carry(x, [saddle, housing(z)], payload="5 kg")
    on_x = CUBE + 5 + _steel(z) + 1 + 3
    near(carry(y, [housing(x)]), _steel(x) + on_x, 1e-5)
    near(x.Mass, on_x, 1e-5)
    near(carry(y, [housing(x), head, housing(z)]), _steel(x) + on_x, 1e-5)
    with _moving(dict.fromkeys((head, saddle, housing(z), housing(x)), (100, 0, 0))):
        change(y, Position=250)
    with _moving({head: (0, 20, 50), saddle: (0, 20, 0)}):
        x.Position = 170
        change(z, Position=200)
    z.Payload = "9000 kg"
    same(y.Verdict, "stale")
    z.Document.recompute()
    near(y.Mass, _steel(x) + on_x + 8997, 1e-4)
    same(y.Verdict, "fail")
    change(z, Payload=3, Screw="WTF2550-2", FixedSupport="", FarSupport="", Stroke=400)
    near(y.Mass, _steel(x) + CUBE + 5 + _steel(z) + 1 + 3, 1e-5)
    settled(y.Document)
    change(z, Length=-1)
    same(y.Verdict, "stale")


def a_typed_mass_and_each_linked_copy_weigh_on_the_axis_below():
    lower, upper = _axis(), _axis((0, 0, 400), ACROSS)
    near(carry(lower, [housing(upper)]), _steel(upper) + 20, 1e-5)
    head = _cube((0, 0, 600))
    carry(upper, [head], payload=2)
    link = lower.Document.addObject("App::Link", "Second")
    change(link, LinkedObject=housing(upper))
    near(carry(lower, [housing(upper), link]), 2 * (_steel(upper) + CUBE + 2), 1e-5)


def axes_that_carry_each_other_are_refused():
    first, second = _axis(), _axis((0, 0, 400), ACROSS)
    carry(first, [housing(second)])
    with refused("in a ring"):
        carry(second, [housing(first)])
    same((second.MovingParts, second.Verdict), ([], "pass"))
    change(second, MovingParts=[housing(first)])
    assert second.Verdict == "error" and "in a ring" in second.Error, second.Error
    assert first.Verdict != "pass"
    change(second, MovingParts=[], Mass=20)
    same((first.Verdict, second.Verdict), ("pass", "pass"))


def parts_made_from_one_another_slide_once():
    import Draft

    axis = _axis((0, 0, 0), ACROSS)
    document, cheek = axis.Document, box((200, 40, 0), (10, 20, 30), "Cheek")
    parts = [cheek]

    def add(kind, **values):
        parts.append(document.addObject(kind, kind.partition("::")[2]))
        change(parts[-1], **values)
        return parts[-1]

    mirror = add("Part::Mirroring", Source=cheek, Normal=Vector(1, 0, 0))
    add("Part::Mirroring", Source=mirror, Normal=Vector(0, 1, 0))
    add("App::Link", LinkedObject=cheek, LinkTransform=True, Placement=Placement(Vector(0, 0, 99), ACROSS))
    add("App::Link", LinkedObject=cheek, Placement=Placement(Vector(300, 0, 0), Rotation()))
    add("PartDesign::SubShapeBinder", Support=[(cheek, "")])
    add("Part::Fuse", Base=cheek, Tool=box((205, 50, 0), (10, 20, 30)))
    parts += [Draft.make_clone(cheek), Draft.make_ortho_array(cheek, n_x=2, n_y=1, n_z=1)]
    group = document.addObject("App::DocumentObjectGroup", "Small")
    group.addObject(loose := box((300, 300, 0), (5, 5, 5)))
    document.recompute()
    mass = carry(axis, [*parts, group]).Value
    for position in (250, 200):
        with _moving(dict.fromkeys([*parts, loose], (0, position - axis.Position.Value, 0))):
            change(axis, Position=position)
    with _moving(dict.fromkeys([*parts, loose], (0, -100, 0))):
        change(axis, Stroke=100)
    near(axis.Mass, mass)
    settled(document)


def a_step_asks_nobody_and_lands_where_the_core_would_put_it():
    for spec in (
        SHORT,
        {"screw": "BLR2020-3.6", "stroke": 300},
        {"screw": "SFU1605", "stroke": 300, "bracket": "DSG16H"},
    ):
        axis = insert(spec)
        document, ours = axis.Document, [obj for obj in axis.InList if hasattr(obj, "Role")]
        with _no_work():
            for position in (0, 300, 77.7):
                change(axis, Position=position)
        settled(document)
        stepped = [obj.Placement.Matrix for obj in ours]
        axis.touch()
        document.recompute()
        for obj, matrix in zip(ours, stepped, strict=True):
            near(max(map(abs, (obj.Placement.Matrix - matrix).A)), 0, 1e-6)


def a_step_is_undone_saved_and_read_by_expressions():
    left, right, gantry = _twins()
    document, volume = left.Document, gantry.Shape.Volume
    with _no_work(), _moving({gantry: (-100, 0, 0), member(right, "nut"): (-100, 0, 0)}):
        document.openTransaction("jog")
        jog(right, by="-10 cm")
        document.commitTransaction()
    for step, way, position in ((document.undo, 100, 150), (document.redo, -100, 50)):
        with _moving({gantry: (way, 0, 0), member(left, "nut"): (way, 0, 0)}):
            step()
            same((left.Verdict, left.Position.Value, right.Position.Value), ("pass", position, position))
            document.recompute()
    flag = box((0, 900, 0), (5, 5, 5), "Flag")
    flag.setExpression("Length", f"{right.Name}.Position")
    document.recompute()
    same(jog(left, by=999), 300)
    near(flag.Shape.BoundBox.XLength, 300)
    for wrong, words in ((301, "outside the stroke"), ("3 kg", "give a length"), (None, "either")):
        with refused(words):
            jog(left, wrong)
    document = reopened(document)
    left, right, gantry = document.ScrewAxis, document.ScrewAxis001, document.Gantry
    same((left.Verdict, right.Verdict), ("pass", "pass"))
    with _moving({gantry: (-290, 0, 0)}):
        jog(left, 10)
    change(right, Speed=50)
    near(left.Speed, 50)
    near(gantry.Shape.Volume, volume, 1e-3)
    near(gantry.Placement.Base.x, datum(right, "nut_flange").getGlobalPlacement().Base.x)


def a_pair_has_one_duty_and_half_the_load_each():
    left, right, gantry = _twins()
    document, mass = left.Document, gantry.Shape.Volume * 7.85e-6
    change(right, Payload=10)
    for axis in (left, right):
        near(_newtons(axis), (mass + 10) / 2, 1e-3)
        assert any("2 screws share" in line for line in axis.Assumptions)
    sheet = document.addObject("Spreadsheet::Sheet", "Given")
    sheet.set("A1", "=100 N")
    right.setExpression("ProcessForce", "Given.A1")
    document.recompute()
    near(_newtons(left), (mass + 110) / 2, 1e-3)
    left.setExpression("ProcessForce", "1 N")
    document.recompute()
    assert left.Error.startswith("ProcessForce:"), left.Error
    left.setExpression("ProcessForce", None)
    document.recompute()
    near(_newtons(left), (mass + 110) / 2, 1e-3)
    change(right, Screw="WTF2550-2", FixedSupport="", FarSupport="", Stroke=400)
    same((left.Designation, left.Verdict), (right.Designation, "pass"))
    for axis in (left, right):
        near(gantry.Placement.Base.x, datum(axis, "nut_flange").getGlobalPlacement().Base.x)
    settled(document)
    whole = gantry.Shape.Volume * 7.85e-6 + 110
    document.openTransaction("unpair")
    unpair(left)
    document.commitTransaction()
    near(_newtons(right), whole, 1e-3)
    document.undo()
    document.recompute()
    near(_newtons(right), whole / 2, 1e-3)
    copy = document.copyObject(left)
    document.recompute()
    same((copy.Screws, copy.Partner, left.Screws), (1, None, 2))
    document.removeObject(left.Name)
    same(right.Verdict, "stale")
    document.recompute()
    same((right.Screws, right.Partner), (1, None))


def axes_that_cannot_be_a_pair_are_refused():
    left, right = _axis(), _axis()
    with refused("itself"):
        pair(left, left)
    with refused("not a screw axis"):
        pair(left, housing(right))
    with refused("not one of a pair"):
        unpair(left)
    for place, words in (
        (Placement(), "one line"),
        (Placement(Vector(0, 500, 0), ACROSS), "not parallel"),
        (Placement(Vector(0, 500, 0), ACROSS * ACROSS), "opposite ways"),
    ):
        housing(right).Placement = place
        with refused(words):
            pair(left, right)
    housing(right).Placement = Placement(Vector(0, 500, 0), Rotation())
    right.Stroke = 200
    with refused("differ in stroke"):
        pair(left, right)
    change(right, Stroke=300, Position=20)
    pair(left, right)
    near(right.Position, 150)
    near(_newtons(right), 10, 1e-3)
    with refused("paired already"):
        pair(_axis((0, 900, 0)), right)
    change(housing(right), Placement=Placement(Vector(0, 500, 0), ACROSS))
    same((left.Verdict, right.Verdict), ("error", "error"))


def a_pair_carries_axes_and_weighs_once_on_the_one_below():
    left, right, gantry = _twins()
    upper, lower, head = _axis((0, 0, 400), ACROSS), _axis((0, 0, -400), ACROSS), _cube((0, 0, 600))
    carry(upper, [head])
    on_pair = carry(right, [gantry, housing(upper)], payload=10).Value
    near(on_pair, gantry.Shape.Volume * 7.85e-6 + 10 + _steel(upper) + CUBE, 1e-5)
    near(carry(lower, [housing(left)]), 2 * _steel(left) + on_pair, 1e-5)
    with _moving({head: (10, 30, 0), gantry: (10, 30, 0), housing(right): (0, 30, 0)}), _no_work():
        jog(lower, by=30)
        jog(right, by=10)


def a_table_stays_on_its_housing_and_an_axis_on_the_table():
    spec = {"screw": "SFU1605", "stroke": 300, "bracket": "DSG16H", "duty": DUTY}
    base, lower = box((-200, -200, -20), (1000, 400, 20), "Base"), insert(spec)
    land(lower, base, "Face6")

    def top():
        return datum(lower, "bracket_mount").getGlobalPlacement().Base

    table = box(top() - Vector(60, 400, 0), (120, 800, 20), "Table")
    upper = insert(spec)
    land(upper, table, "Face6")
    near(carry(lower, [table]), table.Shape.Volume * 7.85e-6 + _steel(upper) + 20, 1e-4)
    height = top().z
    with _no_work():
        jog(lower, 10)
    for obj, values in (
        (table, {"Height": 30}),
        (lower, {"Screw": "SFU2505", "Bracket": "DSG25H", "FixedSupport": "", "FarSupport": ""}),
        (lower, {"Stroke": 400}),
        (base, {"Height": 35}),
    ):
        change(obj, **values)
        near((table.Placement.Base + Vector(60, 400, 0)).distanceToPoint(top()), 0)
        foot = datum(upper, "fixed_mount").getGlobalPlacement().Base
        near(foot.z, table.Shape.BoundBox.ZMax)
        near(foot.x, top().x)
        settled(lower.Document)
    assert top().z > height + 15


def an_axis_stays_upright_in_another_file_after_that_is_closed():
    axis = _axis()
    module, path = axis.Document, str(Path("machine.FCStd").absolute())
    change(axis, OrientationFromPlacement=True)
    module.saveAs(str(Path("module.FCStd").absolute()))
    whole = FreeCAD.newDocument("Whole")
    whole.saveAs(path)
    link = whole.addObject("App::Link", "Upright")
    link.LinkedObject, link.Placement = housing(axis), Placement(Vector(), UPRIGHT)
    same(axis.Verdict, "stale")
    whole.recompute()
    near(_newtons(axis), 20 * 10.80665, 0.01)
    whole.save()
    FreeCAD.closeDocument(whole.Name)
    axis = reopened(module, "module.FCStd").ScrewAxis
    change(axis, Stroke=310)
    near(axis.Orientation, 90)
    assert "90° in machine, which is closed" in axis.Warnings[0], axis.Warnings
    change(axis, OrientationFromPlacement=False)
    change(axis, OrientationFromPlacement=True)
    near(axis.Orientation, 0)
    whole = FreeCAD.openDocument(path)
    whole.recompute()
    near(axis.Orientation, 90)
    whole.removeObject("Upright")
    axis.Document.recompute()
    near(axis.Orientation, 0)


def a_released_document_steps_and_pairs():
    document = FreeCAD.openDocument(str(ROOT / "tests" / "frozen" / "axis-1.FCStd"))
    axis = document.ScrewAxis
    same(axis.Partner, None)
    with _moving({member(axis, "nut"): (20, 0, 0)}):
        jog(axis, by=10)
        with _no_work():
            jog(axis, by=10)
    twin = document.copyObject(housing(axis), True)
    twin.Placement.move(Vector(0, 900, 0))
    pair(axis, document.ScrewAxis001)
    same((axis.Screws, axis.Error), (2, ""))
