"""No input is misread or ignored, and no pass outlasts what it stood on."""

import json
from pathlib import Path

import FreeCAD
from freecad.screwcad import carry, export, insert
from helpers import SHORT, WHIRLING, box, change, near, other_freecad, refused, reopened, same, shaft_length


def a_negative_friction_is_refused():
    axis = insert(SHORT)
    for _ in ("new", "reopened"):
        change(axis, Friction=-0.1)
        same((axis.Verdict, axis.Error.partition(":")[0]), ("error", "Friction"))
        change(axis, Friction=0.003)
        axis = reopened(axis.Document).ScrewAxis
        same((axis.Verdict, axis.Friction), ("pass", 0.003))


def an_expression_in_the_wrong_unit_is_refused():
    axis = insert(SHORT)
    for name, bad, good in (
        ("ProcessForce", "20000", "200 N"),
        ("ProcessForce", "2000 kg", "0.1 kN"),
        ("Mass", "5 mm", "20"),
        ("MotorInertia", "0.001", "0.001 kg * 1 m^2"),
        ("RequiredLifeHours", "20 h", "20"),
    ):
        axis.setExpression(name, bad)
        axis.Document.recompute()
        same((axis.Verdict, axis.Error.partition(":")[0]), ("error", name))
        axis.setExpression(name, good)
        axis.Document.recompute()
        same((axis.Verdict, axis.Error), ("pass", ""))
    near(axis.Mass.getValueAs("kg"), 20)
    near(axis.ProcessForce.getValueAs("N"), 100)


def an_expression_in_error_stays_stale():
    axis = insert(SHORT)
    document = axis.Document
    given = document.addObject("Spreadsheet::Sheet", "Given")
    given.set("A1", "=30 kg")
    axis.setExpression("Mass", "Given.A1")
    document.recompute()
    given.set("A1", "=Missing.Mass")
    document.recompute()
    FreeCAD.newDocument("Other")
    FreeCAD.setActiveDocument(document.Name)
    same(axis.Verdict, "stale")
    with refused("not checked"):
        export(axis, "report.html")
    same(reopened(document).ScrewAxis.Verdict, "stale")


def _sheet(document):
    sheet = document.addObject("Spreadsheet::Sheet", "Given")
    sheet.set("A1", "=20 kg")
    document.recompute()
    return sheet


def a_new_expression_is_stale_until_recomputed():
    axis = insert(SHORT)
    axis.setExpression("Mass", "9000 kg")
    same(axis.Verdict, "stale")


def an_edited_spreadsheet_stays_stale_until_recomputed():
    axis = insert(SHORT)
    document, sheet = axis.Document, _sheet(axis.Document)
    axis.setExpression("Mass", "Given.A1")
    document.recompute()
    sheet.set("A1", "=9000 kg")
    FreeCAD.newDocument("Other")
    FreeCAD.setActiveDocument(document.Name)
    same(axis.Verdict, "stale")
    document = reopened(document)
    same(document.ScrewAxis.Verdict, "stale")
    document.recompute()
    same(document.ScrewAxis.Verdict, "fail")


def a_spreadsheet_in_another_file_is_followed():
    axis = insert(SHORT)
    path, shared = str(Path("saved.FCStd").absolute()), FreeCAD.newDocument("Shared")
    sheet = _sheet(shared)
    shared.saveAs(str(Path("Shared.FCStd").absolute()))
    axis.Document.saveAs(path)
    axis.setExpression("Mass", "Shared#Given.A1")
    axis.Document.recompute()
    axis.Document.save()
    same(axis.Verdict, "pass")
    sheet.set("A1", "=9000 kg")
    same(axis.Verdict, "stale")
    FreeCAD.closeDocument(axis.Document.Name)
    shared.recompute()
    shared.save()
    FreeCAD.closeDocument(shared.Name)
    axis = FreeCAD.openDocument(path).ScrewAxis
    same(axis.Verdict, "stale")
    axis.Document.recompute()
    same((axis.Verdict, axis.Mass.Value), ("fail", 9000))


def an_expression_that_the_model_would_override_is_refused():
    axis = insert(SHORT)
    axis.setExpression("Mass", "9000 kg")
    carry(axis, [box((0, 100, 0), (100, 100, 100))])
    assert axis.Verdict == "error" and "MovingParts" in axis.Error, axis.Error
    axis.setExpression("Mass", None)
    axis.setExpression("Orientation", "90 deg")
    change(axis, OrientationFromPlacement=True)
    assert axis.Error.startswith("Orientation:"), axis.Error


def a_carriage_that_is_edited_or_in_error_is_no_pass():
    axis, block = insert(SHORT), box((0, 100, 0), (100, 100, 100))
    carry(axis, [block])
    block.Visibility, block.Label = False, "Table"
    same(axis.Verdict, "pass")
    block.Height = 1e5
    same(axis.Verdict, "stale")
    change(block, Width=0)
    same(axis.Verdict, "stale")
    change(block, Width=100)
    same(axis.Verdict, "fail")
    # The same mass as before, so the axis itself has nothing to recompute.
    change(block, Width=50, Length=200)
    same(axis.Verdict, "fail")


def a_carriage_saved_before_its_recompute_is_stale():
    axis, block = insert(SHORT), box((0, 100, 0), (100, 100, 100))
    document = axis.Document
    fusion = document.addObject("Part::MultiFuse", "Fusion")
    fusion.Shapes = [block, box((0, 100, 0), (10, 10, 10))]
    document.recompute()
    carry(axis, [fusion])
    document.openTransaction("edit")
    block.Height = 1e5
    document.commitTransaction()
    document.undo()
    same(axis.Verdict, "pass")
    document.redo()
    document = reopened(document)
    same(document.ScrewAxis.Verdict, "stale")
    document.recompute()
    same(document.ScrewAxis.Verdict, "fail")


def a_payload_without_a_carriage_is_refused():
    axis = insert(SHORT)
    change(axis, Payload=5000)
    same((axis.Verdict, axis.Error.partition(":")[0]), ("error", "Payload"))
    change(axis, Payload=0)
    same(axis.Verdict, "pass")


def a_mass_that_the_property_editor_took_in_micrograms_is_refused():
    axis = insert(SHORT)
    change(axis, Mass="5000 ug")
    same((axis.Verdict, axis.Error.partition(":")[0]), ("error", "Mass"))
    change(axis, Mass="5 kg")
    same(axis.Verdict, "pass")
    carry(axis, [box((0, 200, 0), (10, 10, 10))], payload="5 ug")
    same((axis.Verdict, axis.Error.partition(":")[0]), ("error", "Payload"))


def a_key_given_twice_is_refused():
    axis = insert(SHORT | {"require": {"life": "1e15 cycles"}})
    same(axis.Verdict, "fail")
    change(axis, RequiredLifeHours=10)
    assert axis.Verdict == "error" and "require.life" in axis.Error, axis.Error
    change(axis, OtherKeys="")
    same(axis.Verdict, "pass")


def the_beam_models_objection_is_a_property():
    axis = insert(WHIRLING)
    near(axis.Speed.getValueAs("m/min"), 10)
    assert axis.Designation.startswith(f"{axis.OrderCode}, {shaft_length(axis):.0f} mm long")
    axis = reopened(axis.Document).ScrewAxis
    same((axis.Verdict, axis.BeamExceeded), ("incomplete", True))
    change(axis, Beam="advisory")
    same((axis.Verdict, axis.BeamExceeded), ("pass", True))
    change(axis, Speed="50 mm/s")
    same((axis.Verdict, axis.BeamExceeded), ("pass", False))


def a_forgotten_unit_in_a_file_is_pointed_out():
    phases = [{"force": force, "rpm": 100, "share": "50 %"} for force in ("1 kN", 2)]
    Path("in.json").write_text(json.dumps(SHORT | {"duty": {"phases": phases}}))
    other_freecad(
        "from freecad.screwcad import insert; answer = insert('in.json').Verdict", FreeCAD.getUserAppDataDir()
    )
    assert "phase 2 has no unit" in Path("other.txt").read_text()


def bad_input_prints_no_traceback():
    script = """
import sys
from freecad.screwcad import insert
axis = insert("SFU1605")
axis.Length = -5
axis.Document.recompute()
answer = ["Invalid" in axis.State, hasattr(sys, "tracebacklimit")]
axis.recompute()
answer.append(hasattr(sys, "tracebacklimit"))
"""
    same(other_freecad(script, FreeCAD.getUserAppDataDir()), [True, False, False])
    output = Path("other.txt").read_text()
    assert "above zero" in output and "Traceback" not in output, output
