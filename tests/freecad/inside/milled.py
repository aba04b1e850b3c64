"""The example's mill, put together on its frame with the commands and the panels."""

import FreeCAD
import FreeCADGui
from driving import answered, cells, field, fill, pause, pick, picture, press, run, type_in
from helpers import housing, near, same
from the_mill import EXAMPLE, SAVED, axes, bolts_together, bought, opened, passes, weighs_right

_EVERY_AXIS = {
    "duty.mass": "10",
    "duty.speed": "40",
    "duty.acceleration_time": "0.2",
    "duty.process_force": "200",
    "motor.model": "23HS30-2804S",
    "motor.supply": "48",
    "coupling.model": "auto",
    "nut_angle": "90",
}
_X = {"stroke": "400", "risers.axis_height": "40", "nut_block.table_height": "80"}
_Y = {"stroke": "320", "supports.fixed": "FK12", "supports.far": "FF12", "bracket": "DSG16H"}
_Z = {"stroke": "120", "risers.axis_height": "35", "nut_block.table_height": "70"}


def _look(name):
    view = FreeCADGui.activeView()
    view.viewIsometric()
    view.fitAll()
    picture(name)


def _insert(name, face, layout, along="0", across="0", flip=False):
    pick(face)
    panel = run("Insert")
    type_in(panel.code, "SFU1605")
    answered(panel)
    fill(panel, _EVERY_AXIS | layout)
    type_in(panel.place.along.lineEdit(), along)
    type_in(panel.place.across.lineEdit(), across)
    panel.place.flip.setChecked(flip)
    panel.tabs.setCurrentWidget(panel.housing.widget)
    answered(panel)
    if name == "Y":
        _look("mill-insert")
    press("Ok")
    axis = FreeCADGui.Selection.getSelection()[0]
    axis.Label, housing(axis).Label = name, f"{name} assembly"
    return axis


def _cut(axis, bodies, holes, depth="0", bore="0"):
    pick(axis, *bodies)
    panel = run("CutOptions")
    panel.holes.setCurrentText(holes)
    type_in(panel.depth.lineEdit(), depth)
    type_in(panel.bore.lineEdit(), bore)
    press("Ok")


def _carry(axis, parts, payload="0"):
    pick(axis, *parts)
    panel = run("Carriage")
    type_in(panel.payload.lineEdit(), payload)
    pause(0.1)
    total = panel.total.text()
    press("Ok")
    same(total, f"Moving mass: {axis.Mass.Value:.4g} kg")


def the_mill_is_built_through_the_panels():
    document = FreeCAD.ActiveDocument
    gantry, saddle, head = EXAMPLE["frame"](document)
    left = _insert("X left", (document.Bed, "Face6"), _X, along="-25", across="-320")
    right = _insert("X right", (document.Bed, "Face6"), _X, along="-25", across="320")
    y = _insert("Y", (document.LeftCheek, "Face3"), _Y, along="80")
    pick(y, (document.LeftCheek, "Face3"), (document.RightCheek, "Face4"))
    run("Span")
    z = _insert("Z", (document.Saddle, "Face2"), _Z, flip=True)
    for axis, base in ((left, document.Bed), (right, document.Bed), (z, document.Saddle)):
        _cut(axis, [base], "Tapped", depth="16")
    _cut(y, [document.LeftCheek, document.RightCheek], "Tapped", bore="0.1")
    for axis, plate in ((left, "LeftFoot"), (right, "RightFoot"), (y, "Saddle"), (z, "Slide")):
        _cut(axis, [document.getObject(plate)], "Counterbored")
    same(
        *(
            [round(each, 2) for each in body.ViewObject.ShapeColor]
            for body in (document.Bed.Tip, document.Beam)
        )
    )
    _carry(z, head, "1.5")
    _carry(y, saddle)
    _carry(left, gantry)
    pick(left, right)
    run("Pair")
    passes(document)
    document.saveCopy(str(SAVED))


def the_mill_is_changed_and_jogged_through_the_panels():
    document = opened()
    _, right, y, _ = axes(document)
    pick(right)
    panel = run("Edit")
    type_in(panel.code, "SFU2005")
    fill(panel, {"stroke": "460"})
    answered(panel)
    assert not field(panel, "duty.mass").isEnabled()
    same(panel.place.where.text(), "It stays on Bed. Its twin, X left, changes with it.")
    _look("mill-edit")
    press("Ok")
    same([each.Screw for each in axes(document)], ["SFU2005", "SFU2005", "SFU1605", "SFU1605"])

    pick()
    panel = run("Jog")
    for each, notch in zip(panel.sliders, (700, 250, 300), strict=True):
        each.slider.setValue(notch)
    near(right.Position, 0.7 * 460)
    _look("mill-jog")
    press("Close")
    bolts_together(document)
    weighs_right(document)
    passes(document)
    same([bought(document)[model] for model in ("BK15", "BK12", "FK12")], [2, 1, 1])
    pick(y)
    panel = run("Collisions")
    same(cells(panel.table), [])
    press("Close")
    run("Fit")
    picture("mill-fit")
    press("Close")
    run("MachineList")
    picture("mill-parts")
