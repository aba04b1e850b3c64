"""A machine put together with the commands and the panels."""

import csv
from pathlib import Path

import FreeCAD
import FreeCADGui
from driving import (
    answered,
    choose_file,
    click,
    field,
    fill,
    message,
    pause,
    pick,
    picture,
    press,
    run,
    type_in,
)
from FreeCAD import Vector
from freecad.screwcad import insert
from helpers import DUTY, box, change, datum, housing, member, near, same
from PySide import QtCore
from PySide6.QtTest import QTest

_AXIS = {"stroke": "200", "duty.mass": "10", "duty.speed": "30", "duty.acceleration_time": "0.1"}


def _insert(face, values, across="0"):
    pick(face)
    panel = run("Insert")
    type_in(panel.code, "SFU1605")
    type_in(panel.place.across.lineEdit(), across)
    fill(panel, _AXIS | values)
    answered(panel)
    heights = panel.place.heights.text()
    press("Ok")
    return FreeCADGui.Selection.getSelection()[0], heights


def _at(axis, name):
    return datum(axis, name).getGlobalPlacement().Base


def _look(name):
    FreeCADGui.activeView().viewIsometric()
    FreeCADGui.activeView().fitAll()
    picture(name)


def twin_screws_carry_a_gantry_with_an_axis_on_it():
    base = box((0, -200, -20), (500, 400, 20), "Base")
    (left, heights), (right, _) = (
        _insert((base, "Face6"), {"nut_block.table_height": "70"}, across) for across in ("150", "-150")
    )
    # A BK12's axis is 25 mm above its foot.
    same(heights, "Above the base: axis 25 mm, housing 70 mm")
    same([round(_at(each, "fixed_mount").y, 6) for each in (left, right)], [150, -150])
    block = member(left, "nut_block").Shape.BoundBox.Center.x + housing(left).Placement.Base.x
    gantry = box((block - 50, -230, 70), (100, 460, 15), "Gantry")
    upper, _ = _insert((gantry, "Face6"), {})
    pick(left)
    run("Pair")
    assert "two screws" in message()
    pick(left, right)
    run("Pair")
    pick(left, gantry, (member(upper, "shaft"), "Face1"))
    panel = run("Carriage")
    same(panel.parts, [gantry, housing(upper)])
    press("Ok")
    same((right.Screws, right.Mass), (2, left.Mass))

    pick()
    panel = run("Jog")
    same(len(panel.sliders), 2)
    steps, start = base.Document.UndoCount, _at(upper, "fixed_mount")
    slider = panel.sliders[0].slider
    slider.setSliderDown(True)
    for notch in (600, 800, 1000):
        slider.setValue(notch)
    slider.setSliderDown(False)
    same((right.Position.Value, base.Document.UndoCount), (200, steps + 1))
    near((_at(upper, "fixed_mount") - start).distanceToPoint(Vector(100, 0, 0)), 0)
    for text, position in (("50", 50), ("900", 50)):
        type_in(panel.sliders[1].field.lineEdit(), text)
        QTest.keyClick(panel.sliders[1].field, QtCore.Qt.Key_Return)
        near(upper.Position, position)
    assert "outside the stroke" in panel.state.text()
    _look("jog")
    for _ in range(2):
        base.Document.undo()
    pause(0.1)
    same([each.slider.value() for each in panel.sliders], [500, 500])
    press("Close")

    choose_file("machine.csv")
    run("ExportMachineList")
    rows = csv.DictReader(Path("machine.csv").read_text("utf-8-sig").splitlines())
    same([row["quantity"] for row in rows if row["model"] == "BK12"], ["3"])
    run("Unpair")
    same(right.Screws, 1)
    run("MachineList")
    same(base.Document.PartsList.get("A1"), "Model")
    picture("parts-list")


def an_axis_is_landed_cut_and_released():
    base, axis = (
        box((0, -100, -20), (500, 200, 20), "Base"),
        insert({"screw": "SFU1605", "stroke": 200, "duty": DUTY}),
    )
    pick((base, "Face6"))
    run("Land")
    assert _at(axis, "fixed_mount").x < 250
    run("Land")
    assert _at(axis, "fixed_mount").x > 250
    pick(base)
    panel = run("CutOptions")
    panel.holes.setCurrentText("Tapped")
    type_in(panel.depth.lineEdit(), "=Base.Height / 2")
    picture("cut")
    press("Ok")
    cut = base.Document.MountingCut
    same((cut.Holes, cut.Depth.Value), ("tapped", 10))
    # M6 takes a 5 mm tap drill.
    same(
        {round(face.Surface.Radius, 6) for face in cut.Shape.Faces if hasattr(face.Surface, "Radius")}, {2.5}
    )

    lump = box(_at(axis, "far_mount") + Vector(-5, -5, 2), (10, 10, 5), "Lump")
    pick()
    panel = run("Edit")
    answered(panel)
    assert panel.checks.headline.text().startswith("Fails"), panel.checks.headline.text()
    fill(panel, {"duty.mass": "15", "drawing.number": "100-20"})
    answered(panel)
    assert "Lump" in panel.checks.headline.text(), panel.checks.headline.text()
    panel.tabs.setCurrentWidget(panel.housing.widget)
    _look("housing")
    press("Ok")
    same(axis.DrawingNumber, "100-20")
    panel = run("Fit")
    assert panel.summary.text() == "Faults: 1" and "Lump" in panel.list.item(0).text(), panel.summary.text()
    picture("fit")
    pick(lump)
    click(panel.leave)
    pause(0.1)
    same((axis.Verdict, panel.left_out.text()), ("pass", "Left out: Lump"))
    press("Close")
    pick()
    run("Release")
    change(base, Height=15)
    near(_at(axis, "fixed_mount").z, 0)


def a_span_keeps_its_faces_through_an_edit():
    first, second = (
        box((-10, -50, -50), (10, 100, 100), "Front"),
        box((400, -50, -50), (10, 100, 100), "Back"),
    )
    axis = insert(
        {"screw": "SFU1605", "length": 300, "supports": {"fixed": "FK12", "far": "FF12"}, "duty": DUTY}
    )
    pick((first, "Face2"))
    run("Span")
    assert "two faces" in message()
    pick((first, "Face1"), (second, "Face2"))
    run("Span")
    near(_at(axis, "far_mount").x - _at(axis, "fixed_mount").x, 420)
    pick()
    panel = run("Edit")
    answered(panel)
    same(panel.place.where.text(), "It spans from Front to Back.")
    assert not field(panel, "length").isEnabled() and panel.preview.root is None
    fill(panel, {"supports.fixed": "FK10", "supports.far": "FF10"})
    answered(panel)
    order = panel.checks.code.text()
    press("Ok")
    same(order, f"To order: {axis.Designation}")
    near(_at(axis, "far_mount").x - _at(axis, "fixed_mount").x, 420)
    same(FreeCAD.ActiveDocument.UndoNames[:2], ["Edit screw", "Span"])
