"""The task panels and commands, driven in the window."""

import json
from pathlib import Path

import FreeCAD
import FreeCADGui
import Mesh
from driving import (
    answered,
    cells,
    choose_file,
    click,
    entries,
    field,
    fill,
    message,
    pick,
    picture,
    press,
    run,
    type_in,
    until,
)
from FreeCAD import Vector
from freecad.screwcad import carry, insert
from helpers import (
    DUTY,
    SHORT,
    TRANSFER,
    WHIRLING,
    body,
    box,
    change,
    command_line,
    datum,
    housing,
    member,
    near,
    same,
    shaft_length,
)
from PySide import QtWidgets
from PySide6.QtTest import QTest

ROUTER = {
    "stroke": "600",
    "duty.mass": "25",
    "duty.speed": "6 m/min",
    "duty.acceleration_time": "0.1",
    "duty.process_force": "200",
    "require.life": "20000",
}


def _axis():
    return FreeCAD.ActiveDocument.ScrewAxis


def _row(panel, title):
    return next(row for row in cells(panel.checks.table) if row[0] == title)


def the_catalogue_is_searched_and_filtered():
    panel = run("Insert")
    answered(panel)
    catalogue = panel.catalogue
    assert catalogue.table.topLevelItemCount() > 1000
    catalogue.filters["maker"].setCurrentText("THK")
    catalogue.filters["series"].setCurrentText("WTF")
    catalogue.filters["diameter"].setCurrentText("20")
    same(
        cells(catalogue.table),
        [["WTF2040-2", "THK", "20", "40", "5.4"], ["WTF2040-3", "THK", "20", "40", "6.6"]],
    )
    type_in(catalogue.search, "2040 -3")
    same(len(cells(catalogue.table)), 1)
    catalogue.table.setCurrentItem(catalogue.table.topLevelItem(0))
    same(panel.code.text(), "WTF2040-3")
    press("Cancel")
    same(FreeCAD.ActiveDocument.Objects, [])


def insert_checks_live_and_is_one_step_of_undo():
    panel = run("Insert")
    answered(panel)
    type_in(panel.catalogue.search, "sfu 16")
    type_in(panel.code, "SFU1605")
    answered(panel)
    assert panel.checks.headline.text().startswith("Incomplete")
    fill(panel, ROUTER | {"duty.speed": "1 m/s"})
    same(panel.checks.headline.text(), "Checking…")
    answered(panel)
    assert "Critical speed" in panel.checks.headline.text(), panel.checks.headline.text()
    # 1000 mm/s over a lead of 5 mm.
    same(_row(panel, "Critical speed")[1], "12000")
    fill(panel, {"duty.speed": "3 kg"})
    answered(panel)
    assert panel.checks.headline.text().startswith("Speed: 'kg'") and not cells(panel.checks.table)
    press("Ok")
    assert "kg" in message() and FreeCADGui.Control.activeDialog()
    fill(panel, ROUTER)
    answered(panel)
    same(panel.checks.headline.text(), "Passes every check")
    picture("insert")
    press("Ok")
    axis = _axis()
    same((axis.Verdict, axis.Stroke.Value, axis.OrientationFromPlacement), ("pass", 600, True))
    assert not FreeCADGui.Control.activeDialog()
    axis.Document.undo()
    same(FreeCAD.ActiveDocument.Objects, [])


def only_supports_and_ends_that_fit_are_offered():
    panel = run("Insert")
    type_in(panel.code, "WTF2040-2")
    answered(panel)
    fixed = entries(field(panel, "supports.fixed"))
    assert {"EK15", "BK15", "FK12"} <= set(fixed) and not {"BK25", "EK20", "EF15"} & set(fixed), fixed
    fill(panel, {"supports.fixed": "BK15"})
    answered(panel)
    same(entries(field(panel, "ends.drive.form")), ["J1", "J2", "J3"])
    same(field(panel, "supports.far").currentText(), "automatic: BF15")
    fill(panel, {"mounting": "fixed-free", "ends.drive.form": "J2"})
    answered(panel)
    same(entries(field(panel, "supports.far")), [])
    press("Ok")
    same((_axis().FixedSupport, _axis().Mounting, _axis().DriveEnd), ("BK15", "fixed-free", "J2"))


def it_lands_on_the_selected_face_in_the_active_container():
    frame = FreeCAD.ActiveDocument.addObject("App::Part", "Frame")
    frame.Placement.Base = Vector(0, 1000, 0)
    wall = box((0, 0, 0), (20, 200, 900), "Wall")
    FreeCADGui.ActiveDocument.ActiveView.setActiveObject("part", frame)
    panel = run("Insert")
    type_in(panel.code, "SFU1605")
    fill(panel, ROUTER | {"duty.process_force": "0", "duty.friction": "0"})
    pick((wall, "Face2"))
    answered(panel)
    # On the wall it lifts its 25 kg, at 1 m/s².
    near(float(_row(panel, "Buckling")[1]), 25 * 10.80665, 0.2)
    press("Ok")
    axis = _axis()
    same((axis.Orientation.Value, frame.Group), (90, [housing(axis)]))
    foot = datum(axis, "fixed_mount").getGlobalPlacement().Base
    near(foot.x, 20)
    near(foot.y, 100)


def a_nut_alone_lands_on_the_selected_edge():
    boss = FreeCAD.ActiveDocument.addObject("Part::Cylinder", "Boss")
    boss.Document.recompute()
    rim = next(n for n, edge in enumerate(boss.Shape.Edges) if edge.isClosed())
    pick((boss, f"Edge{rim + 1}"))
    panel = run("Insert")
    panel.catalogue.kind.setCurrentText("Nut alone")
    type_in(panel.code, "SFU1605")
    answered(panel)
    press("Ok")
    seat = datum(FreeCAD.ActiveDocument.ScrewUnit, "nut_flange").getGlobalPlacement().Base
    near(seat.distanceToPoint(boss.Shape.Edges[rim].Curve.Center), 0)


def a_double_click_edits_and_leaves_other_keys_alone():
    axis = insert(TRANSFER)
    axis.setExpression("Mass", "80 kg")
    axis.Document.recompute()
    FreeCADGui.activeView().viewIsometric()
    FreeCADGui.activeView().fitAll()
    axis.ViewObject.doubleClicked()
    from freecad.screwcad.gui.commands import COMMANDS

    panel = COMMANDS["Screwcad_Edit"].panel
    answered(panel)
    same(field(panel, "duty.mass").text(), "=80 kg")
    fill(panel, {"length": "1.4 m"})
    answered(panel)
    picture("edit")
    press("Ok")
    near(shaft_length(axis), 1400)
    same((axis.BucklingLength.Value, axis.Verdict, len(axis.ExpressionEngine)), (1100, "pass", 1))
    axis.Document.undo()
    near(shaft_length(axis), 1200)


def size_ranks_candidates_and_inserts_or_replaces():
    panel = run("Size")
    answered(panel)
    click(panel.find)
    answered(panel)
    assert "needs a duty" in panel.checks.headline.text()
    fill(panel, ROUTER)
    click(panel.find)
    answered(panel)
    assert len(cells(panel.table)) > 10
    panel.table.setCurrentItem(panel.table.topLevelItem(1))
    code = panel.checks.code.text().removeprefix("To order: ")
    picture("size")
    press("Ok")
    axis = _axis()
    same((axis.Designation, axis.Verdict), (code, "pass"))
    nut = member(axis, "nut")
    change(axis, ProcessForce="3 kN")
    same(axis.Verdict, "fail")
    pick(axis)
    panel = run("Size")
    answered(panel)
    panel.maker.setCurrentText("THK")
    click(panel.find)
    answered(panel)
    press("Ok")
    same((axis.Verdict, member(axis, "nut"), axis.Stroke.Value), ("pass", nut, 600))
    assert axis.Designation != code


def size_judges_a_screw_as_it_will_stand_on_the_selection():
    wall = box((0, 0, 0), (20, 200, 900), "Wall")
    pick((wall, "Face2"))
    panel = run("Size")
    answered(panel)
    fill(panel, ROUTER | {"duty.process_force": "0", "duty.friction": "0", "require.life": "500000 cycles"})
    click(panel.find)
    answered(panel)
    # On the wall it lifts its 25 kg, at 1 m/s².
    near(float(_row(panel, "Buckling")[1]), 25 * 10.80665, 0.2)
    same({panel.slope(each) for each in panel.candidates}, {(90, "bottom")})
    press("Ok")
    same((_axis().Verdict, _axis().Orientation.Value), ("pass", 90))
    assert "500000 cycles" in _axis().OtherKeys
    Path("level.json").write_text(json.dumps(SHORT))
    pick((wall, "Face1"))
    choose_file("level.json")
    run("Import")
    near(FreeCAD.ActiveDocument.ScrewAxis001.Orientation, 90)


def size_filters_by_type():
    panel = run("Size")
    answered(panel)
    fill(panel, ROUTER)
    panel.type.setCurrentText("Roller screws")
    click(panel.find)
    answered(panel)
    same({each["maker"] for each in panel.candidates}, {"Ewellix"})
    panel.type.setCurrentText("Rolled ball screws")
    same(cells(panel.table), [])
    click(panel.find)
    answered(panel)
    assert len(panel.candidates) > 20 and "Ewellix" not in {each["maker"] for each in panel.candidates}
    assert all(any(key.startswith("beam") for key in each["values"]) for each in panel.candidates)


def the_beam_models_objection_stands_beside_the_verdict():
    axis = insert(WHIRLING)
    panel = run("Edit")
    answered(panel)
    assert "exceeds the beam model" in panel.checks.headline.text(), panel.checks.headline.text()
    assert f"{shaft_length(axis):.0f} mm long" in panel.checks.code.text()
    picture("beam")
    fill(panel, {"duty.speed": "3 m/min"})
    answered(panel)
    same(panel.checks.headline.text(), "Passes every check")


def a_search_can_be_stopped_and_a_new_duty_clears_it():
    panel = run("Size")
    answered(panel)
    fill(panel, ROUTER)
    click(panel.find)
    same(panel.find.text(), "Stop")
    click(panel.find)
    same((panel.find.text(), panel.busy, cells(panel.table)), ("Find", False, []))
    panel.maker.setCurrentText("Nidec Sankyo")
    click(panel.find)
    answered(panel)
    assert cells(panel.table)
    fill(panel, {"duty.mass": "2500"})
    same(cells(panel.table), [])
    press("Ok")
    assert "Find" in message()


def files_are_imported_and_exported_from_the_toolbar():
    choose_file(TRANSFER)
    run("Import")
    same(_axis().Verdict, "pass")
    for command, name, written in (
        ("ExportStep", "axis", "axis.step"),
        ("ExportStl", "axis", "axis-nut.stl"),
        ("Report", "axis", "axis.html"),
        ("PartsList", "axis", "axis.csv"),
        ("Drawing", "axis.dxf", "axis.dxf"),
        ("ExportAxis", "axis", "axis.yaml"),
    ):
        choose_file(name)
        run(command)
        assert Path(written).stat().st_size > 100, command
    Path("duty.json").write_text(json.dumps({"stroke": 300, "duty": DUTY}))
    choose_file("duty.json")
    same(field(run("Import"), "duty.mass").text(), "20 kg")


def the_carriage_is_cut_weighed_and_swept():
    axis = insert(SHORT)
    flange = datum(axis, "nut_flange").Placement.Base.x
    plate = body((flange, -45, -28), (20, 90, 68), "Bracket")
    table = box((flange - 50, -70, 40), (120, 140, 12), "Table")
    box((-70, -90, -45), (560, 180, 15), "Base").ViewObject.ShapeColor = (0.55, 0.6, 0.65)
    box((flange + 180, 55, -30), (25, 30, 90), "Sensor").ViewObject.ShapeColor = (0.9, 0.5, 0.1)
    FreeCADGui.activeView().viewIsometric()
    FreeCADGui.activeView().fitAll()
    pick((plate, "Blank.Face1"))
    run("Cut")
    same(plate.Tip.Roles, ["nut"])
    assert plate.Tip.Visibility and not plate.Group[0].Visibility
    pick((plate, f"{plate.Tip.Name}.Face1"), table)
    panel = run("Carriage")
    same([row[0] for row in cells(panel.table)], ["Bracket", "Table"])
    type_in(panel.payload.findChild(QtWidgets.QLineEdit), "10 kg")
    mass = 10 + (plate.Shape.Volume + 120 * 140 * 12) * 7.85e-6
    until(lambda: f"{mass:.4g}" in panel.total.text(), 5)
    picture("carriage")
    press("Ok")
    near(axis.Mass, mass)
    panel = run("Collisions")
    same(cells(panel.table), [["Table", "Sensor", "260.0", "300.0"]])
    panel.table.setCurrentItem(panel.table.topLevelItem(0))
    same({obj.Name for obj in FreeCADGui.Selection.getSelection()}, {"Table", "Sensor"})
    click(panel.go)
    near(axis.Position, 260)
    near(table.Placement.Base.x, flange + 60)
    same(panel.summary.text(), "Collisions: 1")
    picture("collisions")
    press("Close")


def a_clear_sweep_says_what_it_left_out_and_ends_with_an_edit():
    axis, table = insert(SHORT), box((0, 100, 0), (10, 10, 10), "Table")
    carry(axis, [table])
    table.Visibility = False
    axis.Document.addObject("Mesh::Feature", "Guard").Mesh = Mesh.createBox(10, 10, 10)
    panel = run("Collisions")
    same(panel.summary.text(), "No collision over the stroke.")
    until(panel.left_out.isVisible, 5)
    assert panel.left_out.text().endswith("Guard, Table"), panel.left_out.text()
    box((150, -50, -50), (10, 100, 100))
    assert "Sweep again" in panel.summary.text(), panel.summary.text()
    click(panel.again)
    same(panel.summary.text(), "Collisions: 1")


def an_open_panel_follows_edits_made_beside_it():
    axis = insert(SHORT)
    panel = run("Edit")
    fill(panel, {"stroke": "400"})
    answered(panel)
    change(axis, Mass=9000, Screw="WTF2040-3")
    answered(panel)
    assert panel.checks.headline.text().startswith("Fails"), panel.checks.headline.text()
    press("Ok")
    same((axis.Mass.Value, axis.Screw, axis.Stroke.Value), (9000, "WTF2040-3", 400))
    change(axis, Mass=20)
    pick(axis)
    panel = run("Size")
    answered(panel)
    panel.maker.setCurrentText("Generic")
    click(panel.find)
    answered(panel)
    assert cells(panel.table)
    change(axis, Mass=9000)
    answered(panel)
    same((cells(panel.table), field(panel, "duty.mass").text()), ([], "9000 kg"))


def _type_phase(panel, line, index, text):
    table = panel.phases.table
    table.setCurrentCell(line, index)
    editor = table.indexWidget(table.currentIndex())
    editor.selectAll()
    QTest.keyClicks(editor, text)
    answered(panel)


def a_press_stands_upright_and_its_phases_are_edited():
    command_line("new", "roller-screw-press", "press.yaml")
    choose_file("press.yaml")
    run("Import")
    axis = _axis()
    # Its drive end is at the top.
    near(housing(axis).Placement.Rotation.multVec(Vector(1, 0, 0)).z, -1)
    panel = run("Edit")
    panel.tabs.setCurrentWidget(panel.phases.widget)
    answered(panel)
    same(panel.phases.table.item(0, 1).text(), "2000 .. 40000")
    FreeCADGui.activeView().viewIsometric()
    FreeCADGui.activeView().fitAll()
    picture("phases")
    _type_phase(panel, 0, 1, "2 .. 300 kN")
    same(_row(panel, "Static load")[1], "300000")
    click(panel.phases.add)
    _type_phase(panel, 0, 2, "5 mm")
    assert panel.checks.headline.text().startswith("Phase 3, Force: 'mm'"), panel.checks.headline.text()
    click(panel.phases.remove)
    answered(panel)
    press("Ok")
    phases = json.loads(axis.OtherKeys)["duty"]["phases"]
    same((axis.Verdict, len(phases), phases[1]["force"]), ("fail", 4, ["2000 N", "300000 N"]))


def a_new_screw_stands_as_its_duty_says_or_is_checked_as_it_stands():
    panel = run("Insert")
    type_in(panel.code, "SFU1605")
    fill(panel, ROUTER | {"duty.orientation": "30"})
    press("Ok")
    near(housing(_axis()).Placement.Rotation.multVec(Vector(1, 0, 0)).z, 0.5)
    pick((box((0, 0, 0), (20, 200, 900), "Wall"), "Face2"))
    panel = run("Insert")
    type_in(panel.code, "SFU1605")
    fill(panel, ROUTER | {"duty.orientation": "horizontal"})
    answered(panel)
    assert "stands at 90°" in panel.checks.headline.text(), panel.checks.headline.text()
    press("Cancel")
    Path("level.json").write_text(json.dumps(SHORT))
    pick()
    choose_file("level.json")
    run("Import")
    axis = FreeCAD.ActiveDocument.ScrewAxis001
    change(housing(axis), Placement=FreeCAD.Placement(Vector(), Vector(0, 1, 0), 90))
    near(axis.Orientation, 90)


def the_checks_that_matter_come_first_and_say_what_they_lack():
    axis = insert({"screw": "SFU1605", "stroke": 300, "duty": DUTY, "require": {"backlash": 0.05}})
    panel = run("Edit")
    answered(panel)
    first, *rest = cells(panel.checks.table)
    same(first[0], "Backlash")
    margins = [float(row[3][:-1]) for row in rest if row[3] != "–"]
    same(margins, sorted(margins))
    reason = next(line for line in axis.Checks if "not checked" in line).partition("(")[2][:-1]
    assert reason in panel.checks.notes.toPlainText()


def a_bracket_that_fits_is_offered():
    panel = run("Insert")
    type_in(panel.code, "BNK1510-5.6G0+321LC5Y")
    answered(panel)
    same(entries(field(panel, "bracket")), ["MC1408"])
    fill(panel, {"bracket": "MC1408"})
    press("Ok")
    same(member(_axis(), "bracket").Model, "MC1408")


def a_command_asks_which_screw_is_meant():
    first, second = insert(SHORT), insert(SHORT | {"stroke": 200})
    pick()
    run("Edit")
    assert "several" in message()
    pick(member(second, "nut"))
    assert run("Edit").axis == second != first


def a_motor_and_moves_are_given_in_the_panel():
    axis = insert({"screw": "SFU1605", "stroke": 300})
    panel = run("Edit")
    answered(panel)
    panel.tabs.setCurrentWidget(panel.drive.widget)
    fill(panel, {"duty.mass": "20", "motor.model": "23HS30-2804S", "motor.supply": "48"})
    fill(panel, {"coupling.model": "auto"})
    for index, to in enumerate(("300", "0")):
        click(panel.moves.add)
        for line, text in ((0, to), (2, "40"), (4, "0.5")):
            panel.moves.table.setItem(line, index, QtWidgets.QTableWidgetItem(text))
    answered(panel)
    # 40 mm/s on a lead of 5.
    same(_row(panel, "Critical speed")[1], "480")
    assert "Greatest speed" in panel.checks.notes.toPlainText()
    press("Ok")
    same((axis.MotorModel, len(json.loads(axis.OtherKeys)["duty"]["moves"])), ("23HS30-2804S", 2))
    assert all(member(axis, role).Shape.isValid() for role in ("motor", "coupling", "motor_mount"))
    assert "23HS30-2804S" in axis.Rows
    panel = run("Edit")
    panel.tabs.setCurrentWidget(panel.drive.widget)
    answered(panel)
    FreeCADGui.activeView().viewIsometric()
    FreeCADGui.activeView().fitAll()
    picture("drive")
