"""The example's mill is rebuilt and changed, and then measured on its solids."""

from unittest.mock import patch

from FreeCAD import Vector
from freecad.screwcad import collisions, jog
from helpers import change, member, near, reopened, same
from the_mill import (
    GANTRY,
    HEAD,
    SADDLE,
    axes,
    bolted,
    bolts_together,
    bought,
    built,
    opened,
    parts_of,
    passes,
    places,
    runs_clear,
    solid,
    weighs_right,
)


def _is_sound(document):
    bolts_together(document)
    weighs_right(document)
    passes(document)


def _has(document, wanted):
    found = bought(document)
    same({model: found[model] for model in wanted}, wanted)
    return found


def _shafts(document):
    """The order codes that the solids' lengths call for."""
    lengths = (member(axis, "shaft").Shape.optimalBoundingBox().XLength for axis in axes(document))
    return [
        f"{axis.Screw}-4, {length:.10g} mm long"
        for axis, length in zip(axes(document), (round(each, 3) for each in lengths), strict=True)
    ]


def _step(document, axis, **values):
    document.openTransaction("Step")
    change(axis, **values)
    document.commitTransaction()


def _moved(document, before):
    ways = {name: at - before[name] for name, at in places(document).items() if name in before}
    return {
        name: tuple(round(each, 5) + 0.0 for each in way) for name, way in ways.items() if way.Length > 1e-6
    }


def a_larger_screw_and_a_longer_stroke_leave_a_sound_machine():
    with patch("FreeCAD.Console.PrintWarning") as warned:
        document = built()
    # Each new screw stands inside the bed until it has landed.
    same(warned.call_args_list, [])
    left, right, _, z = axes(document)
    _is_sound(document)
    _has(document, {"SFU1605-4": 4, "BK12": 3, "BF12": 3, "FK12": 1, "FF12": 1, "DSG16H": 1})
    before, length = places(document), left.Length.Value

    change(right, Screw="SFU2005")
    change(left, Stroke=460)
    change(z, Screw="SFU1204")
    same([(each.Screw, each.Stroke.Value) for each in (left, right)], [("SFU2005", 460)] * 2)
    # BK15 and BF15 take 10 mm more of the shaft.
    near(right.Length, length + 60 + 10)
    bolts_together(document)
    weighs_right(document)
    same([each.Verdict for each in axes(document)], ["pass"] * 4)
    runs_clear(document)
    # The gantry goes with its nuts, which are a little longer. Nothing leaves its rails.
    same({way[1] for name, way in _moved(document, before).items() if name in GANTRY + SADDLE + HEAD}, {0})
    twin, _, across, upright = _shafts(document)
    found = _has(
        document,
        {twin: 2, across: 1, upright: 1, "BK15": 2, "BF15": 2, "BK10": 1, "BF10": 1, "BK12": 0, "BF12": 0}
        | {"SFU2005-4": 2, "SFU1605-4": 1, "SFU1204-4": 1, "FK12": 1, "DSG16H": 1, "23HS30-2804S": 4},
    )
    # Each axis has 6 in the nut, 4 on its housing, 4 in the motor and 4 in its mount. Feet take 6, flanges 8.
    same(sum(count for model, count in found.items() if model.startswith("ISO 4762")), 4 * 18 + 3 * 6 + 8)
    sheet = document.PartsList
    listed = [sheet.get(cell) for cell in sheet.getNonEmptyCells() if cell[0] == "A" and cell != "A1"]
    same(set(listed), set(found))


def an_overload_on_the_spindle_fails_each_axis_that_cannot_take_it():
    document = opened()
    left, right, y, z = axes(document)
    # Lifting 150 kg with a lead of 5 mm takes 1.2 Nm before any loss, which is all that the motor has.
    change(z, Payload="150 kg")
    weighs_right(document, payload=150)
    same([each.Verdict for each in (left, right, y, z)], ["pass", "pass", "pass", "fail"])
    force = (
        z.Mass.Value * (9.80665 + 0.2) + 200,
        y.Mass.Value * 0.2 + 200,
        (left.Mass.Value * 0.2 + 200) / 2,
    )
    for axis, least in zip((z, y, left), force, strict=True):
        # The rest is the friction of the guides.
        assert 0 <= axis.MaxAxialLoad.getValueAs("N").Value - least < 0.02 * 9.81 * axis.Mass.Value
    change(z, Payload="9000 kg")
    same([each.Verdict for each in axes(document)], ["fail"] * 4)
    change(z, Payload="1.5 kg")
    passes(document)


def the_saved_mill_is_jogged_changed_and_undone():
    document = opened()
    left, right, y, z = axes(document)
    passes(document)
    runs_clear(document)
    start = places(document)
    for axis, way, bodies, riders in (
        (right, Vector(150, 0, 0), GANTRY + SADDLE + HEAD, (y, z)),
        (y, Vector(0, -100, 0), SADDLE + HEAD, (z,)),
        (z, Vector(0, 0, -50), HEAD, ()),
    ):
        before = places(document)
        document.openTransaction("Jog")
        jog(axis, by=-100 if axis == y else way.Length)
        document.commitTransaction()
        drive = (left, right) if axis == right else (axis,)
        nuts = [
            part for each in drive for part in parts_of(each) if part.Role in ("nut", "nut_block", "bracket")
        ]
        parts = [*nuts, *(part for each in riders for part in parts_of(each))]
        same(_moved(document, before), dict.fromkeys([*bodies, *(each.Name for each in parts)], tuple(way)))
    # The gantry stands beyond the end of this stroke, and must come back with its nuts.
    _step(document, left, Stroke=300, Screw="SFU2005")
    near(right.Position, 300)
    _step(document, y, Screw="SFU1610")
    _is_sound(document)
    changed = places(document)
    for _ in range(5):
        document.undo()
    same(_moved(document, start), {})
    document.recompute()
    same(_moved(document, start), {})
    _is_sound(document)
    for _ in range(5):
        document.redo()
    document = reopened(document)
    same(_moved(document, changed), {})
    passes(document)
    _has(document, {"BK15": 2, "BK12": 1})


def the_cross_screw_follows_its_cheeks():
    document = opened()
    y = axes(document)[2]
    length = y.Length.Value
    document.LeftCheek.Placement.Base.y -= 10
    document.LeftCheek.Group[0].Width = 30
    change(document.RightCheek.Group[0], Width=25)
    near(y.Length, length + 15)
    _is_sound(document)
    _has(document, {f"SFU1605-4, {length + 15:g} mm long": 1})
    before = places(document)
    change(y, Screw="SFU2005", Bracket="DSG20H", FixedSupport="FK15", FarSupport="FF15")
    # DSG20H's face is 22 mm from the axis, and DSG16H's 20. All that the saddle carries goes along.
    same({_moved(document, before)[name][0] for name in SADDLE + HEAD}, {2})
    bolted(document)
    passes(document)


def a_change_that_does_not_fit_is_no_pass():
    document = opened()
    left, right, y, z = axes(document)
    # The far supports would stand beyond the bed.
    change(left, Stroke=600)
    assert "pass" not in (left.Verdict, right.Verdict)
    change(left, Stroke=400)
    # The saddle would run into both cheeks.
    change(y, Stroke=420)
    assert {"LeftCheek", "RightCheek"} <= {hit.obstacle.Name for hit in collisions(y)}
    change(y, Stroke=320)
    # This support is wider than the room between the rails.
    change(z, RisersAxisHeight=45, NutBlockTableHeight=100, Screw="SFU4005")
    assert z.Verdict != "pass"
    change(z, RisersAxisHeight=35, NutBlockTableHeight=70, Screw="SFU1605")
    _is_sound(document)
    near(solid(document.Slide).BoundBox.XMin, solid(document.LeftZGuide).BoundBox.XMax)
