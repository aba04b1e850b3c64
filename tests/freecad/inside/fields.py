"""What the panels' fields take, and what is in sight before OK."""

import json
from contextlib import contextmanager

import FreeCAD
import FreeCADGui
from driving import (
    answered,
    cells,
    click,
    entries,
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
from freecad.screwcad import carry, insert
from helpers import SHORT, box, housing, member, near, same
from pivy import coin
from PySide import QtCore, QtWidgets
from PySide6.QtTest import QTest

POUND, INCH = 0.45359237, 25.4
_DUTY = {"stroke": "300", "duty.mass": "20", "duty.speed": "50", "duty.acceleration_time": "0.1"}


@contextmanager
def _schema(name):
    FreeCAD.Units.setSchema({"Internal": 0, "Imperial": 2, "ImperialDecimal": 3}[name])
    try:
        yield
    finally:
        FreeCAD.Units.setSchema(0)


def _sheet(**values):
    sheet = FreeCAD.ActiveDocument.addObject("Spreadsheet::Sheet", "Sizes")
    for number, (alias, value) in enumerate(values.items(), start=1):
        sheet.set(f"A{number}", value)
        sheet.setAlias(f"A{number}", alias)
    sheet.Document.recompute()
    return sheet


def _in_sight(widget):
    return widget.isVisible() and widget.visibleRegion().boundingRect() == widget.rect()


def _scroll_to_end(panel):
    pause(0.05)
    panel.reveal(panel.checks.notes)
    pause(0.05)


def _previewed(panel):
    """The least and the greatest x, y and z."""
    action = coin.SoGetBoundingBoxAction(coin.SbViewportRegion(100, 100))
    action.apply(panel.preview.root)
    bounds = action.getBoundingBox()
    return [*bounds.getMin().getValue(), *bounds.getMax().getValue()]


def _type_steps(view, *steps):
    for index, step in enumerate(steps):
        click(view.add)
        for key, text in step.items():
            view.table.setItem(list(view.steps.fields).index(key), index, QtWidgets.QTableWidgetItem(text))


def a_bare_payload_has_the_unit_of_its_label():
    axis = insert(SHORT)
    carry(axis, [box((0, 100, 0), (10, 10, 10))])
    _sheet(load="=7 kg")
    for schema, text, payload in (
        ("Internal", "5", 5),
        ("ImperialDecimal", "5", 5 * POUND),
        ("Imperial", "2*300 g", 0.6),
        ("Internal", "=Sizes.load", 7),
    ):
        with _schema(schema):
            pick()
            panel = run("Carriage")
            type_in(panel.payload.lineEdit(), text)
            press("Ok")
        near(axis.Payload, payload)
        near(axis.DefaultDensity, 7.85e-6, 1e-15)
    same(axis.ExpressionEngine, [("Payload", "Sizes.load")])
    panel = run("Carriage")
    for text in ("5 mm", "1,200", "much"):
        type_in(panel.payload.lineEdit(), text)
        assert panel.total.text().startswith("Payload: "), panel.total.text()
    type_in(panel.payload.lineEdit(), "1")
    type_in(panel.density.lineEdit(), "2700")
    picture("carriage-fields")
    assert _in_sight(panel.total)
    press("Ok")
    near(axis.Mass, 1.0027)


def the_verdict_is_in_sight_on_every_tab():
    for command in ("Insert", "Size"):
        panel = run(command)
        fill(panel, _DUTY)
        if command == "Insert":
            type_in(panel.code, "SFU1605")
        answered(panel)
        for index, page in enumerate(panel.tabs.pages):
            panel.tabs.setCurrentWidget(page)
            pause(0.05)
            panel.reveal(panel.tabs.buttons.button(0))
            assert all(map(_in_sight, (panel.checks.headline, *panel.tabs.buttons.buttons())))
            picture(f"{command}-{index}")
            _scroll_to_end(panel)
            if command == "Insert" and index == 3:
                fill(panel, {"duty.speed": "5000"})
                answered(panel)
                picture("scrolled")
            assert _in_sight(panel.checks.headline) and not panel.checks.notes.visibleRegion().isEmpty()
        press("Cancel")
    texts = [
        each.text() for each in FreeCADGui.getMainWindow().findChildren(QtWidgets.QLabel) if each.isVisible()
    ]
    assert not [text for text in texts if "Find" in text or "Passes" in text], texts


def typing_starts_in_the_search_field():
    FreeCADGui.getMainWindow().activateWindow()
    # The new document's view takes the focus once the window is active.
    pause(0.5)
    panel = run("Insert")
    answered(panel)
    search = FreeCADGui.getMainWindow().focusWidget()
    same(search, panel.catalogue.search)
    QTest.keyClicks(search, "sfu 1605")
    same(panel.code.text(), "SFU1605")
    type_in(search, "2040 wtf")
    same(panel.code.text(), "")
    for _ in range(2):
        QTest.keyClick(search, QtCore.Qt.Key_Down)
    same(panel.code.text(), "WTF2040-3")
    type_in(search, "WTF2040-2+800LC7T")
    press("Ok")
    near(FreeCAD.ActiveDocument.ScrewAxis.Length, 800)


def the_preview_stands_where_the_part_lands_and_leaves_nothing():
    wall = box((0, 0, 0), (20, 200, 600), "Wall")
    document, scene = wall.Document, FreeCADGui.activeView().getSceneGraph()
    FreeCADGui.activeView().viewIsometric()
    FreeCADGui.activeView().fitAll()
    before = scene.getNumChildren(), document.Objects, document.UndoCount
    for button in ("Cancel", "Ok"):
        pick((wall, "Face2"))
        panel = run("Insert")
        type_in(panel.code, "SFU1605")
        fill(panel, _DUTY)
        answered(panel)
        seen = _previewed(panel)
        picture("preview")
        same((document.Objects, document.UndoCount), before[1:])
        press(button)
        same(scene.getNumChildren(), before[0])
        if button == "Cancel":
            same((document.Objects, document.UndoCount), before[1:])
    bounds = housing(document.ScrewAxis).Shape.optimalBoundingBox(False)
    for found, name in zip(seen, ("XMin", "YMin", "ZMin", "XMax", "YMax", "ZMax"), strict=True):
        near(found, getattr(bounds, name), 0.3)
    panel = run("Edit")
    answered(panel)
    assert panel.preview.root is None
    fill(panel, {"stroke": "400"})
    answered(panel)
    longer = _previewed(panel)
    near(longer[5] - longer[2], seen[5] - seen[2] + 100, 0.3)
    FreeCAD.closeDocument(document.Name)
    pause(0.1)


def a_spreadsheet_drives_what_is_typed_as_an_expression():
    sheet = _sheet(travel="350", model="SFU1605", push="200")
    panel = run("Insert")
    type_in(panel.code, "=Sizes.model")
    for values, said in (
        ({"stroke": "=Sizes.nothing"}, "Stroke: FreeCAD cannot"),
        ({"stroke": "=travel"}, "Stroke: name the object"),
        ({"stroke": "=Sizes.model"}, "Stroke: its expression must give a figure"),
        (
            {"duty.process_force": "=Sizes.push"},
            "Process force: its expression must give a value with a unit",
        ),
        (
            {"duty.process_force": "=Sizes.push * 1 N", "stroke": "=Sizes.travel + 50", "duty.mass": "2*15"},
            "Passes",
        ),
    ):
        fill(panel, _DUTY | values)
        answered(panel)
        assert panel.checks.headline.text().startswith(said), panel.checks.headline.text()
    press("Ok")
    axis = sheet.Document.ScrewAxis
    same((axis.Stroke.Value, axis.Mass.Value, axis.Verdict), (400, 30, "pass"))
    sheet.set("travel", "250")
    sheet.set("model", "SFU2005")
    sheet.Document.recompute()
    same((axis.Stroke.Value, member(axis, "nut").Model[:7]), (300, "SFU2005"))
    panel = run("Edit")
    same((panel.code.text(), field(panel, "stroke").text()), ("=Sizes.model", "=Sizes.travel + 50"))
    fill(panel, {"stroke": "320"})
    press("Ok")
    same((axis.Stroke.Value, sorted(dict(axis.ExpressionEngine))), (320, ["ProcessForce", "Screw"]))
    axis.Document.undo()
    same(len(axis.ExpressionEngine), 3)


def the_fields_follow_an_imperial_schema():
    moves = [{"to": to, "speed": "37 mm/s", "acceleration": "0.5 m/s2"} for to in ("100 mm", "0 mm")]
    axis = insert(
        {
            "screw": {"like": "SFU1605", "nut": {"length": 50.8}},
            "stroke": 254,
            "duty": {"mass": 20, "moves": moves},
        }
    )
    with _schema("Imperial"):
        panel = run("Edit")
        same([field(panel, key).text() for key in ("stroke", "screw.nut.length")], ["10 in", "2 in"])
        same(panel.forms[0].layout.labelForField(field(panel, "stroke")).text(), "Stroke, in")
        fill(panel, {"stroke": "12 1/2", "duty.mass": "100"})
        panel.moves.table.item(0, 0).setText("8")
        answered(panel)
        assert next(row for row in cells(panel.checks.table) if row[0] == "Buckling")[2].endswith(" lbf")
        picture("imperial")
        press("Ok")
    near(axis.Stroke, 12.5 * INCH)
    near(axis.Mass, 100 * POUND)
    first = json.loads(axis.OtherKeys)["duty"]["moves"][0]
    same((first["to"], first["speed"]), ("203.2 mm", "37 mm/s"))


def grade_clearance_and_ends_need_no_json():
    panel = run("Insert")
    fill(panel, {"length": "800"})
    type_in(panel.code, "WTF2040-2")
    answered(panel)
    same(sorted(entries(field(panel, "grade"))), ["C10", "C7", "C8"])
    type_in(panel.code, "BNF2005-5")
    answered(panel)
    fill(panel, {"grade": "C3", "clearance": "G1", "ends.far.form": "K", "supports.fixed": "BK15"})
    answered(panel)
    press("Ok")
    axis = FreeCAD.ActiveDocument.ScrewAxis
    same((axis.Grade, axis.Clearance, axis.FarEnd), ("C3", "G1", "K"))
    panel = run("Edit")
    panel.tabs.setCurrentWidget(panel.ends.widget)
    seat = {
        "diameter": "12",
        "length": "30",
        "keyway.width": "4",
        "keyway.depth": "2.5",
        "keyway.length": "20",
    }
    _type_steps(
        panel.own_ends["drive"],
        {"diameter": "15", "length": "28", "fit": "h6"},
        {"thread": "M15x1", "length": "12"},
        seat | {"keyway.length": "40"},
    )
    answered(panel)
    assert panel.checks.headline.text().startswith("Own drive end, step 3"), panel.checks.headline.text()
    panel.own_ends["drive"].table.item(7, 2).setText("20")
    _type_steps(panel.own_ends["far"], {"diameter": "15", "length": "13"})
    answered(panel)
    picture("ends")
    press("Ok")
    ends = json.loads(axis.OtherKeys)["ends"]
    same(
        (ends["drive"]["steps"][2]["keyway"]["width"], len(ends["far"]["steps"]), axis.FarEnd),
        ("4 mm", 1, ""),
    )
    same(run("Edit").own_ends["drive"].table.item(2, 1).text(), "M15x1")


def an_own_screw_needs_no_json():
    panel = run("Insert")
    panel.tabs.setCurrentWidget(panel.own.widget)
    figures = {"model": "My 2505", "diameter": "25", "lead": "5", "static_load": "28 kN", "nut.length": "50"}
    figures |= {"nut.hole_count": "4", "nut.hole_angles": "45 135 225 315", "nut.bolt_circle": "51"}
    fill(panel, _DUTY | {f"screw.{key}": text for key, text in figures.items()} | {"screw.lead": "5 kg"})
    answered(panel)
    assert panel.checks.headline.text().startswith("Lead: "), panel.checks.headline.text()
    press("Ok")
    assert "kg" in message()
    fill(panel, {"screw.lead": "5"})
    answered(panel)
    # 50 mm/s on a lead of 5.
    same(next(row for row in cells(panel.checks.table) if row[0] == "Critical speed")[1], "600")
    press("Ok")
    axis = FreeCAD.ActiveDocument.ScrewAxis
    near(member(axis, "nut").Shape.BoundBox.XLength, 50, 0.01)
    panel = run("Edit")
    same(field(panel, "screw.model").text(), "My 2505")
    type_in(panel.code, "SFU1605")
    same(field(panel, "screw.diameter").text(), "")
    press("Ok")
    same((axis.Screw, "screw" in json.loads(axis.OtherKeys)), ("SFU1605", False))
